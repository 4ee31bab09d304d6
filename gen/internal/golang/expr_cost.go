package golang

import (
	"math"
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
func isLarge(t *sdl.Type) bool { return valuesIn(t, valuesPerStep) >= valuesPerStep }

// valuesIn counts no further than most.
func valuesIn(t *sdl.Type, most int) int {
	if t.Kind == sdl.KindArray || t.Kind == sdl.KindOptional {
		length := max(t.Length, 1)
		return min(length*valuesIn(t.Elem, most/length+1), most)
	}
	count := 0
	for _, field := range t.Fields {
		if count += valuesIn(field.Type, most-count); count >= most {
			break
		}
	}
	return max(count, 1)
}

// mostValues is more than the checker lets one type hold.
const mostValues = 1 << 20

// valuesOf counts those in the parameters and variables of a graph.
func valuesOf(graph *sdl.Graph) (count int) {
	for _, v := range slices.Concat(graph.Params, graph.Variables) {
		count = min(count+valuesIn(v.Type, mostValues), math.MaxInt32-mostValues)
	}
	return count
}

// valuesMade counts those that an action makes, even if it gives none of them.
func valuesMade(action sdl.Action) int {
	switch a := action.(type) {
	case *sdl.Output:
		if a.Value == nil {
			return valuesIn(a.Signals[0].Type, mostValues)
		}
	case *sdl.SetTimer:
		return valuesIn(a.Timer.Signal.Type, mostValues)
	case *sdl.ResetTimer:
		return valuesIn(a.Timer.Signal.Type, mostValues)
	case *sdl.Create:
		return valuesOf(&a.Process.Graph)
	}
	return 0
}

// making adds the charge for so many new values to code, and gives what is left of the marks of p.
func making(code []jen.Code, p receiver, values int) ([]jen.Code, receiver) {
	if values < valuesPerStep {
		return code, p
	}
	return append(code, p.core("Charge").Call(jen.Lit(values/valuesPerStep))), unmarked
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
