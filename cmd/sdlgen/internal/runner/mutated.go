package runner

import (
	"context"
	"path/filepath"
	"reflect"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/runtime/sdlimpl/mutant/trial"
	"example.com/sdlgen/sdl"
)

// Importing the package puts it in the vendor folder of a module that has sdlgen as a tool.
var trialPackage = reflect.TypeFor[trial.Program]().PkgPath()

// BuildTrial makes the program that runs some tests of one module against mutants. Mutated has
// the Go that stands in for that of some packages. The caller closes the builder.
func BuildTrial(ctx context.Context, p *project.Project, module *gomod.Module, tests []project.Scenario,
	mutated map[*sdl.Package]map[string][]byte) (builder *Builder, binary string, err error) {
	program := &program{project: p, module: module, library: trialPackage}
	for _, test := range tests {
		program.add(test)
	}
	if builder, err = NewBuilder(ctx, p, module, trialPackage, program.packages()); err != nil {
		return nil, "", err
	}
	for pkg, files := range mutated {
		for name, content := range files {
			builder.files[filepath.Join(builder.folder(ctx, pkg), name)] = content
		}
	}
	if binary, err = builder.Build(ctx, program.source()); err != nil {
		builder.Close()
		return nil, "", err
	}
	return builder, binary, nil
}
