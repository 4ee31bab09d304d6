package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

// valuesPerStep is the least that the runtime charges for.
const valuesPerStep = 256

// inInstance is false where constants are worked out: there is no step budget there.
func (f *frame) inInstance() bool { return f.usedIn != nil }

// charged calls a helper that takes its cost from the step budget.
func (f *frame) charged(helper string, args ...jen.Code) *jen.Statement {
	payer := jen.Nil()
	if f.inInstance() {
		payer = f.corePointer(unmarked)
	}
	return impl(helper).Call(append([]jen.Code{payer}, args...)...)
}

// read writes a value that Go will compare or hash by itself.
func (f *frame) read(x *sdl.Expr) *jen.Statement {
	if isConstant(x) || !holdsStrings(x.Type) {
		return f.expr(x)
	}
	return f.charged("Read", f.expr(x))
}

// searched writes a map in which a key is looked up.
func (f *frame) searched(m *sdl.Expr) *jen.Statement {
	if m.Type.Key.Kind == sdl.KindPId {
		return f.charged("Scanned", f.expr(m))
	}
	return f.operand(m, precPrimary)
}

func holdsStrings(t *sdl.Type) bool {
	return t.Holds(func(t *sdl.Type) bool { return t.Kind == sdl.KindString })
}

// comparesCheaply reports whether Go's == applies to t, and takes a time that the model's text bounds.
func comparesCheaply(t *sdl.Type, operands ...*sdl.Expr) bool {
	return t.CanCompare() && (slices.ContainsFunc(operands, isConstant) || !holdsStrings(t))
}

// isConstant reports whether x is a short value that is written out.
func isConstant(x *sdl.Expr) bool {
	switch x.Kind {
	case sdl.ExprLiteral, sdl.ExprZero:
		return len(x.Text) < valuesPerStep
	case sdl.ExprStruct, sdl.ExprList, sdl.ExprConvert:
		return !slices.ContainsFunc(x.Args, func(arg *sdl.Expr) bool { return !isConstant(arg) })
	}
	return false
}

// isLarge reports whether a copy of a t costs steps.
func isLarge(t *sdl.Type) bool { return valuesIn(t) >= valuesPerStep }

// valuesIn counts no further than it takes to be large.
func valuesIn(t *sdl.Type) int {
	if t.Kind == sdl.KindArray || t.Kind == sdl.KindOptional {
		return min(max(t.Length, 1)*valuesIn(t.Elem), valuesPerStep)
	}
	count := 0
	for _, field := range t.Fields {
		if count += valuesIn(field.Type); count >= valuesPerStep {
			break
		}
	}
	return max(count, 1)
}

// partsOf counts the values that a constant is made of.
func partsOf(x *sdl.Expr) int {
	if x == nil {
		return 0
	}
	parts := 1 + len(x.Text)
	for _, arg := range x.Args {
		parts += partsOf(arg)
	}
	return parts
}

// isWrittenOut reports whether x is a struct literal in Go too, and so has an address.
func isWrittenOut(x *sdl.Expr) bool {
	return x.Kind == sdl.ExprStruct && x.Constant == nil && !isLarge(x.Type)
}
