package golang

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

// store assigns to a target. Lists, maps, bytes and bits share their memory with their copies, so
// one on the way to the target is replaced, not changed. So is a choice, which loses its other alternative.
func (f *frame) store(p receiver, target *sdl.Expr, value jen.Code) []jen.Code {
	if isInPlace(target) {
		root := target
		for root.Kind != sdl.ExprVariable {
			root = root.Args[0]
		}
		return []jen.Code{f.path(f.variableOf(p, root.Variable), root, target).Op("=").Add(value)}
	}
	whole := target.Args[0]
	switch whole.Type.Kind {
	case sdl.KindChoice:
		return f.store(p, whole, f.names.Type(whole.Type).Values(keyed(f.names.Field(target.Fields[0]), f.some(target.Type, value))))
	case sdl.KindMap:
		return f.store(p, whole, f.charged("WithKey", f.changing(whole), f.read(target.Args[1]), value))
	case sdl.KindBits:
		return f.store(p, whole, f.charged("WithBit", f.changing(whole), f.expr(target.Args[1]), value))
	case sdl.KindBytes:
		return f.store(p, whole, f.charged("WithByte", f.changing(whole), f.expr(target.Args[1]), value))
	case sdl.KindList:
		return f.store(p, whole, f.charged("WithElement", f.changing(whole), f.expr(target.Args[1]), value))
	}
	// A part of a struct or an array within one of those is changed in a copy.
	root := whole
	for isDirectPart(root) {
		root = root.Args[0]
	}
	const name = "changed"
	changed := jen.Func().Params(jen.Id(name).Add(f.names.Type(root.Type))).Add(f.names.Type(root.Type)).
		Block(f.path(jen.Id(name), root, target).Op("=").Add(value), jen.Return(jen.Id(name)))
	return f.store(p, root, changed.Call(f.changing(root)))
}

// isDirectPart reports whether x is a field of a struct or an element of an array.
func isDirectPart(x *sdl.Expr) bool {
	return x.Kind == sdl.ExprField && !x.IsAlternative() || x.Kind == sdl.ExprIndex && x.Args[0].Type.Kind == sdl.KindArray
}

func isInPlace(x *sdl.Expr) bool {
	return x.Kind == sdl.ExprVariable || isDirectPart(x) && isInPlace(x.Args[0])
}

// path writes x, a direct part of root, with code in the place of root.
func (f *frame) path(code *jen.Statement, root, x *sdl.Expr) *jen.Statement {
	switch {
	case x == root:
		return code
	case x.Kind == sdl.ExprField:
		return f.path(code, root, x.Args[0]).Dot(f.names.Field(x.Fields[0]))
	}
	return f.path(code, root, x.Args[0]).Index(f.expr(x.Args[1]))
}

// changing reads what is about to be changed. An alternative that a choice does not hold is zero there.
func (f *frame) changing(x *sdl.Expr) *jen.Statement {
	root := x
	for isDirectPart(root) {
		root = root.Args[0]
	}
	if !root.IsAlternative() {
		return f.expr(x)
	}
	return f.path(f.changing(root.Args[0]).Dot(f.names.Field(root.Fields[0])).Dot("Value"), root, x)
}
