package runner

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/mod/module"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/runtime/scenario"
	"example.com/sdlgen/sdl"
)

// Importing the package puts what it needs in the go.sum, and the vendor folder, of
// a module that has sdlgen as a tool.
var scenarioPackage = reflect.TypeFor[scenario.Suite]().PkgPath()

// program is what runs the scenarios of one module.
type program struct {
	project *project.Project
	module  *gomod.Module
	suites  []*suite
}

// suite is the scenarios of one package.
type suite struct {
	pkg       *sdl.Package
	scenarios []project.Scenario
}

func (p *program) add(s project.Scenario) {
	i := slices.IndexFunc(p.suites, func(other *suite) bool { return other.pkg == s.Package })
	if i < 0 {
		i, p.suites = len(p.suites), append(p.suites, &suite{pkg: s.Package})
	}
	p.suites[i].scenarios = append(p.suites[i].scenarios, s)
}

// build makes the program in the folder scratch and gives its path.
func (p *program) build(ctx context.Context, scratch string) (string, error) {
	env, err := p.module.Env(ctx)
	if err != nil {
		return "", err
	}
	files, err := p.generate(env)
	if err != nil {
		return "", err
	}
	for _, s := range p.suites {
		if err := module.CheckImportPath(s.pkg.Path); err != nil {
			return "", fmt.Errorf("%s: Go cannot build a package in a folder of this name; rename it: %w", s.pkg.Dir, err)
		}
		if err := files.makeImportable(s.pkg); err != nil {
			return "", err
		}
	}
	main := p.writeMain(files)
	overlayFile, realNames, err := files.write(scratch)
	if err != nil {
		return "", err
	}
	requirements, err := p.requirementFlags(ctx, env, scratch)
	if err != nil {
		return "", err
	}
	binary := filepath.Join(scratch, "scenarios.exe")
	// Leaving out the debugger's tables shortens the link; stack traces need none of them.
	_, err = p.module.Go(ctx, slices.Concat([]string{"build"}, requirements,
		[]string{"-overlay=" + overlayFile, "-buildvcs=false", "-ldflags=-s -w", "-o=" + binary, main})...)
	if failure, ok := errors.AsType[*gomod.CommandError](err); ok {
		return "", fmt.Errorf("the Go code does not build:\n%s", p.fromHere(failure.Output, realNames))
	}
	return binary, err
}

// generate gives the overlay that brings up to date all that the suites take in,
// but for packages in the module cache, which are built as they were published.
func (p *program) generate(env gomod.Env) (overlay, error) {
	var roots []*sdl.Package
	for _, s := range p.suites {
		roots = append(roots, s.pkg)
	}
	packages, err := p.project.Reach(p.module, roots)
	if err != nil {
		return nil, err
	}
	changes, err := project.ChangesOf(slices.DeleteFunc(packages, func(pkg *sdl.Package) bool {
		_, cached := within(gomod.RealPath(env.ModCache), gomod.RealPath(pkg.Dir))
		return cached
	}))
	files := overlay{}
	for _, change := range changes {
		files.put(change.Path, change.Content)
	}
	return files, err
}

// within gives the way from dir down to path, if there is one.
func within(dir, path string) (string, bool) {
	rel, err := filepath.Rel(dir, path)
	return rel, err == nil && filepath.IsLocal(rel)
}

// requirementFlags let the build find the scenario runner and what that imports,
// which a module that only embeds generated code has no reason to list.
func (p *program) requirementFlags(ctx context.Context, env gomod.Env, scratch string) ([]string, error) {
	if p.module.Vendors(scenarioPackage) || env.Workspace || p.module.Path == gomod.SelfPath {
		return nil, nil
	}
	requirements, err := p.module.CopyRequirements(ctx, scratch)
	return requirements.Flags(), err
}

// fromHere rewrites the compiler's paths, which start at the module's root or in
// the overlay, as paths from the working folder.
func (p *program) fromHere(output string, realNames map[string]string) string {
	lines := strings.Split(output, "\n")
	for i, line := range lines {
		name, rest, found := strings.Cut(line, ".go:")
		if !found || strings.HasPrefix(line, "\t") || strings.Contains(name, ": ") {
			continue
		}
		if name += ".go"; !filepath.IsAbs(name) {
			name = filepath.Join(p.module.Root, name)
		}
		if real, ok := realNames[name]; ok {
			name = real
		}
		if rel, ok := within(gomod.RealPath("."), name); ok {
			name = rel
		}
		lines[i] = name + ":" + rest
	}
	return strings.Join(lines, "\n")
}
