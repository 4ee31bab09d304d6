package project

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"path"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

const (
	setupForm     = "func %s(system *runtime.System, config C) error, with or without config"
	conditionForm = "func %s(system *runtime.System) error, or the same with a bool"
)

// setups are the functions of a package's hand-written Go, by name.
type setups map[string]function

type function struct {
	pos       token.Position
	signature *ast.FuncType
}

// CheckSetup says why the scenario's setup function, or a condition that it names, cannot be called.
func (p *Project) CheckSetup(s Scenario) (problems sdl.Diagnostics) {
	for _, function := range s.Functions() {
		problems = append(problems, p.checkFunction(s, function)...)
	}
	return problems
}

func (p *Project) checkFunction(s Scenario, wanted scenariofile.Name) sdl.Diagnostics {
	name, what, form, fits := wanted.Text, "setup", setupForm, function.canSetUp
	if wanted != s.Setup {
		what, form, fits = "condition", conditionForm, function.isCondition
	}
	known, ok := p.setups[s.Package]
	if !ok {
		known = readFunctions(s.Package.Dir)
		p.setups[s.Package] = known
	}
	f, found := known[name]
	var message string
	switch {
	case !found:
		message = fmt.Sprintf("package %s has no %s function %s", s.Package.Name, what, name)
		if hint := yamlfile.DidYouMean(name, slices.Sorted(maps.Keys(known))); hint != "" {
			message += hint
		} else {
			message += fmt.Sprintf("; write "+form, name)
		}
	case strings.HasSuffix(f.pos.Filename, "_test.go"):
		message = fmt.Sprintf(what+" function %s is in a test file, which only go test builds; move it to another", name)
	case !token.IsExported(name):
		message = fmt.Sprintf(what+" function %s must be exported", name)
	case !fits(f):
		message = fmt.Sprintf(what+" function %s must be "+form, name, name)
	default:
		return nil
	}
	d := p.errorAt(wanted.Pos, message)
	if found {
		declared := sdl.Position{File: f.pos.Filename, Line: f.pos.Line, Column: f.pos.Column}
		d.Related = []sdl.Place{{Pos: declared, Message: "declared here"}}
	}
	return sdl.Diagnostics{d}
}

// SetupNames gives the setup functions that every build of a package has.
func SetupNames(pkg *sdl.Package) (names []string) {
	for _, file := range gofiles.ReadDir(pkg.Dir).Files {
		if file.Test || file.Conditional() {
			continue
		}
		system := "*" + importName(file.File, gomod.SelfPath+"/runtime") + ".System"
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv == nil && f.Name.IsExported() &&
				(function{signature: f.Type}).canSetUp() && types.ExprString(f.Type.Params.List[0].Type) == system {
				names = append(names, f.Name.Name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func importName(file *ast.File, importPath string) string {
	for _, spec := range file.Imports {
		if spec.Path.Value[1:len(spec.Path.Value)-1] == importPath && spec.Name != nil {
			return spec.Name.Name
		}
	}
	return path.Base(importPath)
}

// canSetUp goes by the form alone: the types are the compiler's to judge.
func (f function) canSetUp() bool {
	params, results := f.signature.Params, f.signature.Results
	return f.signature.TypeParams == nil && params.NumFields() >= 1 && params.NumFields() <= 2 &&
		results.NumFields() == 1 && types.ExprString(results.List[0].Type) == "error"
}

func (f function) isCondition() bool {
	params, results := f.signature.Params, f.signature.Results
	return f.signature.TypeParams == nil && params.NumFields() == 1 && results.NumFields() == 1 &&
		slices.Contains([]string{"error", "bool"}, types.ExprString(results.List[0].Type))
}

// readFunctions takes what it can from files with errors, which a build will report.
func readFunctions(dir string) setups {
	known, code := setups{}, gofiles.ReadDir(dir)
	for _, file := range code.Files {
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv == nil && (!file.Test || known[f.Name.Name].signature == nil) {
				known[f.Name.Name] = function{code.FileSet.Position(f.Name.Pos()), f.Type}
			}
		}
	}
	return known
}
