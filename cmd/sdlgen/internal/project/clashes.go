package project

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// CheckGoNames adds to the Findings each hand-written Go name that the generated code has too.
func (p *Project) CheckGoNames() error {
	for _, pkg := range p.Packages {
		if len(handWritten(pkg.Dir)) == 0 {
			continue
		}
		files, err := gen.Go(pkg)
		if err != nil {
			return fmt.Errorf("generating %s: %w", pkg.Dir, err)
		}
		p.Findings = append(p.Findings, clashes(pkg.Dir, files)...)
	}
	p.Findings = p.Findings.Sorted()
	return nil
}

// handWritten gives the Go files that are built with the generated ones.
func handWritten(dir string) []string {
	pkg, _ := build.ImportDir(dir, 0)
	return slices.DeleteFunc(slices.Concat(pkg.GoFiles, pkg.CgoFiles), func(name string) bool {
		return strings.HasSuffix(name, genfiles.Suffix)
	})
}

// clashes takes what it can from files with errors, which a build will report.
func clashes(dir string, generated map[string][]byte) (findings sdl.Diagnostics) {
	own := handWritten(dir)
	if len(own) == 0 {
		return nil
	}
	fileSet, takenBy := token.NewFileSet(), map[string]string{}
	for name, text := range generated {
		file, _ := parser.ParseFile(fileSet, name, text, parser.SkipObjectResolution)
		for _, d := range declarations(file) {
			takenBy[d.name] = name
		}
		for _, imported := range file.Imports {
			as := path.Base(strings.Trim(imported.Path.Value, `"`))
			if imported.Name != nil {
				as = imported.Name.Name
			}
			takenBy[as] = "an import of the generated code"
		}
	}
	for _, name := range own {
		file, _ := parser.ParseFile(fileSet, filepath.Join(dir, name), nil, parser.SkipObjectResolution)
		for _, d := range declarations(file) {
			if by, taken := takenBy[d.name]; taken {
				at := fileSet.PositionFor(d.pos, false)
				findings = append(findings, sdl.Diagnostic{
					Pos:     sdl.Position{File: at.Filename, Line: at.Line, Column: at.Column},
					Message: fmt.Sprintf("the Go name %s is taken by %s; rename it here, or in the model", d.name, by),
					Line:    yamlfile.Read(at.Filename).Line(at.Line),
				})
			}
		}
	}
	return findings
}

// declaration is a name of the package, or a field or method as Type.Name.
type declaration struct {
	name string
	pos  token.Pos
}

func declarations(file *ast.File) (all []declaration) {
	if file == nil {
		return nil
	}
	add := func(prefix string, names ...*ast.Ident) {
		for _, id := range names {
			if id.Name != "_" && prefix+id.Name != "init" {
				all = append(all, declaration{prefix + id.Name, id.Pos()})
			}
		}
	}
	ast.Inspect(file, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.File, *ast.GenDecl:
			return true
		case *ast.ValueSpec:
			add("", n.Names...)
		case *ast.FuncDecl:
			prefix := ""
			if n.Recv.NumFields() == 1 {
				prefix = strings.TrimPrefix(types.ExprString(n.Recv.List[0].Type), "*") + "."
			}
			add(prefix, n.Name)
		case *ast.TypeSpec:
			add("", n.Name)
			if structure, ok := n.Type.(*ast.StructType); ok {
				for _, field := range structure.Fields.List {
					add(n.Name.Name+".", field.Names...)
				}
			}
		}
		return false
	})
	return all
}
