package evidence

import (
	"cmp"
	"go/ast"
	"maps"
	"slices"

	"golang.org/x/tools/cover"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
)

// goFile describes a file, or gives nil if it has no function.
func (f *goFolder) goFile(file *ast.File) *review.GoFile {
	described := &review.GoFile{Path: f.position(file.Pos()).File, Package: file.Name.Name}
	functions := 0
	for _, decl := range file.Decls {
		fn, ok := decl.(*ast.FuncDecl)
		if !ok {
			continue
		}
		if functions++; fn.Recv == nil || len(fn.Type.Params.List) == 0 {
			continue
		}
		pointer, ok := fn.Type.Params.List[0].Type.(*ast.StarExpr)
		if !ok {
			continue
		}
		method := review.GoMethod{Span: f.span(fn), Name: fn.Name.Name}
		switch data := pointer.X.(type) {
		case *ast.Ident:
			if !mentions(fn.Recv, data.Name) {
				method.Data, method.DataPackage = data.Name, file.Name.Name
			}
		case *ast.SelectorExpr:
			if pkg, ok := data.X.(*ast.Ident); ok {
				method.Data, method.DataPackage = data.Sel.Name, pkg.Name
			}
		default:
			continue
		}
		described.Methods = append(described.Methods, method)
	}
	if functions == 0 || ast.IsGenerated(file) {
		return nil
	}
	return described
}

func mentions(within ast.Node, name string) bool {
	for node := range ast.Preorder(within) {
		if ident, ok := node.(*ast.Ident); ok && ident.Name == name {
			return true
		}
	}
	return false
}

// blockPlace tells a block from the others of its file.
type blockPlace struct{ line, column int }

// tally adds what one run reached to what all have.
func (c *coverage) tally(binary *testBinary, profiles []*cover.Profile, scenarios bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	for _, profile := range profiles {
		file := binary.path(profile)
		if c.blocks[file] == nil {
			c.blocks[file] = map[blockPlace]review.Block{}
		}
		for _, b := range profile.Blocks {
			place := blockPlace{b.StartLine, b.StartCol}
			before := c.blocks[file][place]
			c.blocks[file][place] = review.Block{
				Line: b.StartLine, Statements: b.NumStmt, Ran: before.Ran || b.Count > 0, ByScenario: before.ByScenario || scenarios && b.Count > 0,
			}
		}
	}
}

func (c *coverage) fillIn(files []*review.GoFile) {
	for _, file := range files {
		file.Blocks = slices.SortedFunc(maps.Values(c.blocks[file.Path]), func(a, b review.Block) int { return cmp.Compare(a.Line, b.Line) })
	}
}
