package evidence

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/sdl"
)

// goFolder is the hand-written Go of one folder.
type goFolder struct {
	dir     string
	fset    *token.FileSet
	files   []*ast.File       // without the tests
	texts   map[string][]byte // by path
	goFiles []*review.GoFile
	code    []*review.Part
	tests   []*review.Run
	// scenarioTests name the tests that run scenarios.
	scenarioTests []string
}

// readGo finds the citations in a folder's Go, and keeps the files that have any, or host code, among the sources.
func readGo(dir string, sources map[string]string) (*goFolder, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	f := &goFolder{dir: dir, fset: token.NewFileSet(), texts: map[string][]byte{}}
	var all []*ast.File
	for _, entry := range entries {
		name := entry.Name()
		if entry.IsDir() || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, ".sdl.go") || name[0] == '.' || name[0] == '_' {
			continue
		}
		text, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return nil, err
		}
		if gofiles.Aside(text) {
			continue
		}
		file, err := parser.ParseFile(f.fset, filepath.Join(dir, name), text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		all, f.texts[filepath.Join(dir, name)] = append(all, file), text
		if !strings.HasSuffix(name, "_test.go") {
			f.files = append(f.files, file)
		}
	}
	for _, file := range all {
		before := len(f.code) + len(f.tests) + len(f.goFiles)
		if slices.Contains(f.files, file) {
			f.readCode(file)
			if described := f.goFile(file); described != nil {
				f.goFiles = append(f.goFiles, described)
			}
		} else {
			f.readTests(file)
		}
		if path := f.position(file.Pos()).File; len(f.code)+len(f.tests)+len(f.goFiles) > before {
			sources[path] = string(f.texts[path])
		}
	}
	return f, nil
}

var citingComment = regexp.MustCompile(`^//\s*(ref|erratum):\s*(.*\S)`)

// citations reads the lines "// ref: A, B" and "// erratum: C" of a comment.
func (f *goFolder) citations(group *ast.CommentGroup) (refs, errata []sdl.Ref) {
	for _, comment := range group.List {
		match := citingComment.FindStringSubmatch(comment.Text)
		if match == nil {
			continue
		}
		for text := range strings.SplitSeq(strings.Trim(match[2], "[]."), ",") {
			ref := sdl.Ref{Text: strings.TrimSpace(text), Pos: f.position(comment.Pos())}
			if match[1] == "ref" {
				refs = append(refs, ref)
			} else {
				errata = append(errata, ref)
			}
		}
	}
	return refs, errata
}

func (f *goFolder) position(pos token.Pos) sdl.Position {
	p := f.fset.PositionFor(pos, false)
	return sdl.Position{File: p.Filename, Line: p.Line, Column: p.Column}
}

func (f *goFolder) span(node ast.Node) review.Span {
	first := f.position(node.Pos())
	return review.Span{File: first.File, First: first.Line, Last: f.position(node.End()).Line}
}

// declarationAt gives the declaration that a comment is in or above.
func declarationAt(file *ast.File, group *ast.CommentGroup) ast.Decl {
	for _, decl := range file.Decls {
		if decl.End() > group.Pos() && group.Pos() > file.Package {
			return decl
		}
	}
	return nil
}

func (f *goFolder) readCode(file *ast.File) {
	for _, group := range file.Comments {
		refs, errata := f.citations(group)
		if len(refs)+len(errata) == 0 {
			continue
		}
		part := &review.Part{
			Source: sdl.Source{Pos: slices.Concat(refs, errata)[0].Pos, Refs: refs, Errata: errata, Origin: sdl.OriginText},
			Kind:   "package", Text: file.Name.Name, Owner: file.Name.Name + "/" + filepath.Base(f.position(file.Pos()).File),
		}
		switch decl := declarationAt(file, group).(type) {
		case *ast.FuncDecl:
			part.Kind, part.Text = "func", strings.TrimPrefix(receiver(decl)+"."+decl.Name.Name, ".")
			part.Go = []review.Span{f.span(f.statementAt(decl, group))}
		case *ast.GenDecl:
			part.Kind, part.Text = decl.Tok.String(), f.nameAt(decl, group)
			part.Go = append([]review.Span{f.span(decl)}, f.uses(part.Text)...)
		}
		if decl := declarationAt(file, group); decl != nil {
			part.Content = f.goContent(decl)
		}
		f.code = append(f.code, part)
	}
}

// statementAt gives the statement that a comment inside a function is beside or above, or else the function.
func (f *goFolder) statementAt(decl *ast.FuncDecl, group *ast.CommentGroup) ast.Node {
	var found ast.Node = decl
	if group.Pos() < decl.Pos() {
		return found
	}
	line := f.position(group.Pos()).Line
	ast.Inspect(decl, func(node ast.Node) bool {
		if statement, ok := node.(ast.Stmt); ok && found == ast.Node(decl) && f.position(statement.Pos()).Line >= line {
			found = statement
		}
		return found == ast.Node(decl)
	})
	return found
}

// nameAt gives the name that a comment in or above a declaration is about: a type, a value or a field.
func (f *goFolder) nameAt(decl *ast.GenDecl, group *ast.CommentGroup) string {
	name, line := "", f.position(group.Pos()).Line
	consider := func(names ...*ast.Ident) {
		if name == "" && len(names) > 0 && f.position(names[0].Pos()).Line >= line {
			name = names[0].Name
		}
	}
	ast.Inspect(decl, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.TypeSpec:
			consider(node.Name)
		case *ast.ValueSpec:
			consider(node.Names...)
		case *ast.Field:
			consider(node.Names...)
		}
		return name == ""
	})
	return name
}

// uses gives the code that stands for a declaration when something runs: its methods, and the lines that name it.
func (f *goFolder) uses(name string) []review.Span {
	var spans []review.Span
	for _, file := range f.files {
		ast.Inspect(file, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.FuncDecl:
				if name != "" && receiver(node) == name {
					spans = append(spans, f.span(node))
				}
			case *ast.Ident:
				if node.Name == name {
					spans = append(spans, f.span(node))
				}
			}
			return true
		})
	}
	return spans
}

func receiver(decl *ast.FuncDecl) string {
	name := ""
	if decl.Recv != nil && len(decl.Recv.List) > 0 {
		ast.Inspect(decl.Recv.List[0].Type, func(node ast.Node) bool {
			if ident, ok := node.(*ast.Ident); ok && name == "" {
				name = ident.Name
			}
			return true
		})
	}
	return name
}

var testName = regexp.MustCompile(`^(?:Test|Example|Fuzz)(?:$|\P{Ll})`)

func (f *goFolder) readTests(file *ast.File) {
	for _, decl := range file.Decls {
		fn, ok := decl.(*ast.FuncDecl)
		if !ok || fn.Recv != nil || !testName.MatchString(fn.Name.Name) || fn.Name.Name == "TestMain" {
			continue
		}
		if runsScenarios(fn) {
			f.scenarioTests = append(f.scenarioTests, fn.Name.Name)
		}
		run := &review.Run{Name: fn.Name.Name, Package: strings.TrimSuffix(file.Name.Name, "_test"), Pos: f.position(fn.Pos()), GoTest: true}
		for _, group := range file.Comments {
			if declarationAt(file, group) == decl {
				refs, errata := f.citations(group)
				run.Refs, run.Errata = append(run.Refs, refs...), append(run.Errata, errata...)
			}
		}
		if len(run.Refs)+len(run.Errata) > 0 {
			run.Content = f.goContent(fn)
			f.tests = append(f.tests, run)
		}
	}
}

func runsScenarios(fn *ast.FuncDecl) (found bool) {
	ast.Inspect(fn, func(node ast.Node) bool {
		if call, ok := node.(*ast.SelectorExpr); ok && call.Sel.Name == "Test" {
			pkg, ok := call.X.(*ast.Ident)
			found = found || ok && pkg.Name == "scenario"
		}
		return !found
	})
	return found
}
