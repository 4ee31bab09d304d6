package sourcemap

import (
	"cmp"
	"go/ast"
	"maps"
	"slices"
	"strconv"

	"example.com/sdlgen/gen/internal/marks"
	"example.com/sdlgen/sdl"
)

// findSymbols looks for the marks in the methods of a process's machine, frames and return points, or of a function's frame.
func (m *Map) findSymbols(process *sdl.Process) {
	table, symbols := marks.New(process), map[marks.ID]*sdl.Symbol{}
	for _, symbol := range process.Symbols {
		symbols[table.Of(symbol).ID] = symbol
	}
	owner := m.names.Process(process).Type
	if process.Function != nil {
		owner = assertedOrMade(m.functions[m.names.Process(process).In])
	}
	add := func(symbol *sdl.Symbol, node ast.Node) { m.symbols[symbol] = append(m.symbols[symbol], m.span(node)) }
	for _, receiver := range slices.Sorted(maps.Keys(m.methods)) {
		for _, method := range m.methods[receiver] {
			graph := receiver
			if method.Name.Name == "Resume" {
				graph = assertedOrMade(method)
			}
			if m.base(graph) != owner {
				continue
			}
			ast.Inspect(method, func(node ast.Node) bool {
				if symbol := symbols[markOf(node)]; symbol != nil {
					add(symbol, node)
					if symbol.Index > 0 && table.Of(process.Symbols[symbol.Index-1]).Silent {
						add(process.Symbols[symbol.Index-1], node)
					}
				}
				for decision, next := range ifsThatReturn(node) {
					if symbol := symbols[decision]; symbol != nil && table.Of(symbol).Otherwise != nil {
						add(&table.Of(symbol).Otherwise.Symbol, &ast.Ident{NamePos: next.Pos()})
					}
				}
				return true
			})
		}
	}
}

// assertedOrMade gives the first type that a function asserts or makes: the graph of a Resume, or the frame of a function.
func assertedOrMade(function *ast.FuncDecl) (name string) {
	ast.Inspect(function.Body, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.TypeAssertExpr:
			name = cmp.Or(name, typeName(node.Type))
		case *ast.CompositeLit:
			name = cmp.Or(name, typeName(node.Type))
		}
		return name == ""
	})
	return name
}

// markOf gives the id in a call at(ID), and 0 for any other node.
func markOf(node ast.Node) marks.ID {
	call, ok := node.(*ast.CallExpr)
	if !ok || len(call.Args) != 1 {
		return 0
	}
	method, isMethod := call.Fun.(*ast.SelectorExpr)
	number, isLiteral := call.Args[0].(*ast.BasicLit)
	if !isMethod || !isLiteral || method.Sel.Name != "at" {
		return 0
	}
	id, _ := strconv.ParseUint(number.Value, 0, 32)
	return marks.ID(id)
}

// ifsThatReturn gives, by its last mark, the statement that follows each if of a block that always returns. That is where
// an empty answer runs. After any other if it has no line of its own, and Go's coverage cannot tell whether it ran.
func ifsThatReturn(node ast.Node) (found map[marks.ID]ast.Stmt) {
	var list []ast.Stmt
	switch node := node.(type) {
	case *ast.BlockStmt:
		list = node.List
	case *ast.CaseClause:
		list = node.Body
	}
	for n := 1; n < len(list); n++ {
		test, ok := list[n-1].(*ast.IfStmt)
		if !ok || len(test.Body.List) == 0 {
			continue
		}
		if _, returns := test.Body.List[len(test.Body.List)-1].(*ast.ReturnStmt); !returns {
			continue
		}
		var id marks.ID
		ast.Inspect(test.Cond, func(node ast.Node) bool {
			id = cmp.Or(id, markOf(node))
			return id == 0
		})
		if found == nil {
			found = map[marks.ID]ast.Stmt{}
		}
		found[id] = list[n]
	}
	return found
}
