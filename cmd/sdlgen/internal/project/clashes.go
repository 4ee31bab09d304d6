package project

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"strings"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// CheckGoNames adds to the Findings each hand-written Go name that the generated code has or needs too.
func (p *Project) CheckGoNames() error {
	for _, pkg := range p.Packages {
		own := gofiles.ReadDir(pkg.Dir)
		if len(own.Files) == 0 {
			continue
		}
		files, err := gen.Go(pkg)
		if err != nil {
			return fmt.Errorf("generating %s: %w", pkg.Dir, err)
		}
		p.Findings = append(p.Findings, clashes(own, files)...)
	}
	p.Findings = p.Findings.Sorted()
	return nil
}

// clashes reads the generated text itself, so it holds whatever the generator comes to write.
func clashes(own gofiles.Package, generated map[string][]byte) (findings sdl.Diagnostics) {
	if len(own.Files) == 0 {
		return nil
	}
	declaredBy, imported, builtins := map[string]string{}, map[string]bool{}, map[string]bool{}
	for name, text := range generated {
		file, _ := parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
		for _, d := range declarations(file) {
			declaredBy[d.name] = name
		}
		for _, d := range imports(file) {
			imported[d.name] = true
		}
		addBuiltins(builtins, file)
	}
	lines := map[string]*yamlfile.File{}
	refuse := func(d declaration, format string, args ...any) {
		at := own.FileSet.PositionFor(d.pos, false)
		if lines[at.Filename] == nil {
			lines[at.Filename] = yamlfile.Read(at.Filename)
		}
		findings = append(findings, sdl.Diagnostic{
			Pos:     sdl.Position{File: at.Filename, Line: at.Line, Column: at.Column},
			Message: fmt.Sprintf(format, args...),
			Line:    lines[at.Filename].Line(at.Line),
		})
	}
	for _, file := range own.Files {
		for _, d := range declarations(file.File) {
			switch {
			case declaredBy[d.name] != "":
				refuse(d, "the Go name %s is taken by %s; rename it here, or in the model", d.name, declaredBy[d.name])
			case imported[d.name]:
				refuse(d, "the Go name %s is taken by an import of the generated code; rename it here", d.name)
			case builtins[d.name]:
				refuse(d, "the Go name %s hides Go's own, which the generated code needs; rename it here", d.name)
			}
		}
		for _, d := range imports(file.File) {
			if by := declaredBy[d.name]; by != "" {
				refuse(d, "the Go name %s is taken by %s; import the package under another", d.name, by)
			}
		}
	}
	return findings
}

// addBuiltins adds the predeclared names that a file uses.
func addBuiltins(used map[string]bool, file *ast.File) {
	members := map[*ast.Ident]bool{file.Name: true}
	for node := range ast.Preorder(file) {
		switch n := node.(type) {
		case *ast.SelectorExpr:
			members[n.Sel] = true
		case *ast.FuncDecl:
			members[n.Name] = true
		case *ast.Field:
			for _, name := range n.Names {
				members[name] = true
			}
		case *ast.Ident:
			if types.Universe.Lookup(n.Name) != nil && !members[n] {
				used[n.Name] = true
			}
		}
	}
}

func imports(file *ast.File) (all []declaration) {
	for _, spec := range file.Imports {
		name := path.Base(strings.Trim(spec.Path.Value, "\"`"))
		if spec.Name != nil {
			name = spec.Name.Name
		}
		all = append(all, declaration{name, spec.Pos()})
	}
	return all
}

// declaration is a name of the package, or a field or method as Type.Name.
type declaration struct {
	name string
	pos  token.Pos
}

func declarations(file *ast.File) (all []declaration) {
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
