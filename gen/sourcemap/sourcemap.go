// Package sourcemap finds the parts of a model in the Go that is generated from it.
package sourcemap

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"slices"
	"strconv"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// Span is some lines of a file, the last included.
type Span struct {
	File        string
	First, Last int
}

// Map knows where things are in the generated files of one package.
type Map struct {
	fset  *token.FileSet
	names *gonames.Table
	types map[string]*ast.TypeSpec
	// methods are by the name of their receiver's type.
	methods   map[string][]*ast.FuncDecl
	functions map[string]*ast.FuncDecl
	symbols   map[*sdl.Symbol][]Span
}

// New reads the files that gen.Go gives for the package. Spans name them by their keys.
func New(pkg *sdl.Package, files map[string][]byte) (*Map, error) {
	m := &Map{
		fset: token.NewFileSet(), names: gonames.New(pkg),
		types: map[string]*ast.TypeSpec{}, methods: map[string][]*ast.FuncDecl{},
		functions: map[string]*ast.FuncDecl{}, symbols: map[*sdl.Symbol][]Span{},
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file, err := parser.ParseFile(m.fset, name, files[name], parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		ast.Inspect(file, m.collect)
	}
	for _, file := range pkg.Files {
		for _, process := range file.Units() {
			m.findSymbols(process)
		}
	}
	return m, nil
}

func (m *Map) collect(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.TypeSpec:
		m.types[node.Name.Name] = node
	case *ast.FuncDecl:
		if node.Recv != nil {
			receiver := typeName(node.Recv.List[0].Type)
			m.methods[receiver] = append(m.methods[receiver], node)
		} else {
			m.functions[node.Name.Name] = node
		}
		return false
	}
	return true
}

func typeName(e ast.Expr) string {
	if star, ok := e.(*ast.StarExpr); ok {
		e = star.X
	}
	if name, ok := e.(*ast.Ident); ok {
		return name.Name
	}
	return ""
}

// base gives the type that one is made from: a procedure's frame embeds the
// machine of its process, and that is defined as the process's own type.
func (m *Map) base(name string) string {
	spec := m.types[name]
	if spec == nil {
		return name
	}
	inner := spec.Type
	if fields, ok := inner.(*ast.StructType); ok && fields.Fields.NumFields() > 0 && fields.Fields.List[0].Names == nil {
		inner = fields.Fields.List[0].Type
	}
	if next := typeName(inner); next != "" && next != name {
		return m.base(next)
	}
	return name
}

func (m *Map) span(node ast.Node) Span {
	first := m.fset.Position(node.Pos())
	return Span{first.Filename, first.Line, m.fset.Position(node.End()).Line}
}

func (m *Map) declaration(name string) []Span {
	if spec := m.types[name]; spec != nil {
		return []Span{m.span(spec)}
	}
	return nil
}

// Symbol gives the lines that run when the symbol does.
func (m *Map) Symbol(symbol *sdl.Symbol) []Span { return m.symbols[symbol] }

// Process gives the declaration of the process's type, or of a function.
func (m *Map) Process(process *sdl.Process) []Span {
	if process.Function != nil {
		return []Span{m.span(m.functions[m.names.Process(process).Type].Type)}
	}
	return m.declaration(m.names.Process(process).Type)
}

// Type gives the declaration of a type or signal of the package.
func (m *Map) Type(t *sdl.Type) []Span { return m.declaration(m.names.TypeName(t)) }

func (m *Map) codec(table *sdl.Table) []*ast.FuncDecl {
	return slices.DeleteFunc(slices.Clone(m.methods[m.names.TypeName(table.Type)]), func(method *ast.FuncDecl) bool {
		return method.Name.Name != "DecodeBits" && method.Name.Name != "EncodeBits"
	})
}

// Table gives the methods that decode and encode a PDU or an element.
func (m *Map) Table(table *sdl.Table) []Span {
	var spans []Span
	for _, method := range m.codec(table) {
		spans = append(spans, m.span(method))
	}
	return spans
}

// Row gives the lines of a table's codec that name the row or, if none does, the whole codec.
func (m *Map) Row(table *sdl.Table, row *sdl.Row) []Span {
	var spans []Span
	for _, method := range m.codec(table) {
		ast.Inspect(method, func(node ast.Node) bool {
			if literal, ok := node.(*ast.BasicLit); ok && literal.Value == strconv.Quote(row.Name) {
				spans = append(spans, m.span(literal))
			}
			return !readsPresence(node)
		})
	}
	if len(spans) == 0 {
		return m.Table(table)
	}
	return spans
}

// readsPresence recognizes the reading of a P-bit, which happens whether or not its row is there.
func readsPresence(node ast.Node) bool {
	if call, ok := node.(*ast.CallExpr); ok {
		method, ok := call.Fun.(*ast.SelectorExpr)
		return ok && method.Sel.Name == "Present"
	}
	return false
}
