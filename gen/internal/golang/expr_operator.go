package golang

import (
	"go/token"
	"math"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

// Where a function here takes wide, that asks for arithmetic on ints to be done in int64.

// wide writes an int as an int64, or as a constant without a type.
func (f *frame) wide(x *sdl.Expr) (*jen.Statement, int) {
	switch {
	case isConstantCall(x):
	case x.Kind == sdl.ExprLiteral:
		return f.literal(x)
	case x.Kind == sdl.ExprUnary:
		return f.unary(x, true)
	case x.Kind == sdl.ExprBinary:
		return f.binary(x, true)
	case x.Kind == sdl.ExprIf:
		return f.conditional(x, true), precPrimary
	case x.Kind == sdl.ExprCall && slices.Contains([]string{"min", "max", "abs"}, x.Op):
		return f.builtin(x, true), precPrimary
	case x.Kind == sdl.ExprConvert && x.Args[0].Type.Kind != sdl.KindOptional:
		return f.toWide(x.Args[0], x.Type)
	}
	if x.Type.Wide {
		return f.form(x)
	}
	return jen.Int64().Call(bound(precLiteral)(f.form(x))), precPrimary
}

// narrowed works x out in 64 bits, and gives it in its own type.
func (f *frame) narrowed(x *sdl.Expr) (*jen.Statement, int) {
	code, prec := f.wide(x)
	if x.Type.Wide {
		return code, prec
	}
	low, high, _ := x.Bounds()
	return toInt(code, low, high), precPrimary
}

func toInt(wide jen.Code, low, high int64) *jen.Statement {
	if low >= math.MinInt32 && high <= math.MaxInt32 {
		return jen.Int().Call(wide)
	}
	return impl("Int").Call(wide)
}

func (f *frame) number(x *sdl.Expr, wide bool, least int) *jen.Statement {
	if wide && x.Type.Kind == sdl.KindInt {
		return bound(least)(f.wide(x))
	}
	return f.operand(x, least)
}

// natural writes an int as an int or an int64, whichever it is worked out in.
func (f *frame) natural(x *sdl.Expr, least int) *jen.Statement {
	return f.number(x, x.Needs64Bits(), least)
}

// settled is natural for the inside of a conversion, whose type the constant in 1<<n would take.
func (f *frame) settled(x *sdl.Expr) *jen.Statement {
	if shiftsConstant(x) && !x.Needs64Bits() {
		return jen.Int().Call(f.expr(x))
	}
	return f.natural(x, precLiteral)
}

func isShift(x *sdl.Expr) bool { return x.Kind == sdl.ExprBinary && (x.Op == "<<" || x.Op == ">>") }

func shiftsConstant(x *sdl.Expr) bool {
	return x != nil && (isShift(x) && x.Args[0].Kind == sdl.ExprLiteral || slices.ContainsFunc(x.Args, shiftsConstant))
}

var opposites = map[string]string{"==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}

// not writes the opposite of a condition, fit for the header of an if.
func (f *frame) not(x *sdl.Expr) *jen.Statement { return bound(precLiteral + 1)(f.negation(x)) }

func (f *frame) negation(x *sdl.Expr) (*jen.Statement, int) {
	if x.Constant != nil {
		return jen.Op("!").Add(f.operand(x, precPrimary)), precUnary
	}
	switch {
	case x.Kind == sdl.ExprUnary:
		return f.write(x.Args[0])
	case x.Kind == sdl.ExprBinary && opposites[x.Op] != "":
		return f.comparison(x.Args[0], opposites[x.Op], x.Args[1])
	case x.Kind == sdl.ExprBinary:
		operator := map[string]string{"&&": "||", "||": "&&"}[x.Op]
		prec := precedences[operator]
		return bound(prec)(f.negation(x.Args[0])).Op(operator).Add(bound(prec + 1)(f.negation(x.Args[1]))), prec
	}
	return jen.Op("!").Add(f.operand(x, precPrimary)), precUnary
}

func (f *frame) unary(x *sdl.Expr, wide bool) (*jen.Statement, int) {
	switch x.Type.Kind {
	case sdl.KindBool:
		return f.negation(x.Args[0])
	case sdl.KindReal:
		return f.real(x), precPrimary
	case sdl.KindBytes:
		return f.charged("Invert", f.expr(x.Args[0])), precPrimary
	case sdl.KindBits:
		return f.charged("InvertBits", f.expr(x.Args[0])), precPrimary
	}
	return jen.Op(x.Op).Add(f.number(x.Args[0], wide, precPrimary)), precUnary
}

func (f *frame) binary(x *sdl.Expr, wide bool) (*jen.Statement, int) {
	left, right, prec := x.Args[0], x.Args[1], precedences[x.Op]
	switch kind := x.Type.Kind; {
	case opposites[x.Op] != "":
		return f.comparison(left, x.Op, right)
	case kind == sdl.KindString:
		return f.charged("Concat", f.exprs(joined(x))...), precPrimary
	case kind == sdl.KindList, kind == sdl.KindBytes, kind == sdl.KindBits:
		return f.combined(x), precPrimary
	case kind == sdl.KindReal:
		return f.real(x), precPrimary
	case x.Op == "mod":
		return impl("Mod").Call(f.number(left, wide, precLiteral), f.number(right, wide, precLiteral)), precPrimary
	case kind == sdl.KindDuration:
		return f.timed(left, prec).Op(x.Op).Add(f.timed(right, prec+1)), prec
	case left.Type.Kind == sdl.KindDuration:
		return jen.Int64().Call(f.operand(left, prec).Op(x.Op).Add(f.operand(right, prec+1))), precPrimary
	case isShift(x) && wide && left.Kind == sdl.ExprLiteral:
		return jen.Int64().Call(f.number(left, wide, precLiteral)).Op(x.Op).Add(f.natural(right, prec+1)), prec
	case isShift(x):
		return f.number(left, wide, prec).Op(x.Op).Add(f.natural(right, prec+1)), prec
	}
	return f.number(left, wide, prec).Op(x.Op).Add(f.number(right, wide, prec+1)), prec
}

// timed writes an operand of arithmetic on durations.
func (f *frame) timed(x *sdl.Expr, least int) *jen.Statement {
	if x.Type.Kind == sdl.KindInt && x.Kind != sdl.ExprLiteral {
		return jen.Qual("time", "Duration").Call(f.natural(x, precLiteral))
	}
	return f.number(x, true, least)
}

// joined gives the strings that a chain of + joins.
func joined(x *sdl.Expr) []*sdl.Expr {
	if x.Kind != sdl.ExprBinary || x.Constant != nil {
		return []*sdl.Expr{x}
	}
	return append(joined(x.Args[0]), joined(x.Args[1])...)
}

// combined writes an operator on lists, bytes or bits.
func (f *frame) combined(x *sdl.Expr) *jen.Statement {
	left, right, isBits := f.expr(x.Args[0]), x.Args[1], x.Type.Kind == sdl.KindBits
	switch {
	case x.Op == "+" && isBits:
		return f.charged("JoinBits", left, f.expr(right))
	case x.Op == "+":
		return f.charged("Append", left, f.expr(right).Op("..."))
	case isBits:
		return f.charged("BitwiseBits", left, jen.LitRune(rune(x.Op[0])), f.expr(right))
	}
	return f.charged("Bitwise", left, jen.LitRune(rune(x.Op[0])), f.expr(right))
}

func (f *frame) comparison(left *sdl.Expr, operator string, right *sdl.Expr) (*jen.Statement, int) {
	t, prec, helper := left.Type, token.EQL.Precedence(), "Equal"
	switch {
	case comparesCheaply(t, left, right):
		wide := left.Needs64Bits() || right.Needs64Bits()
		side := func(x, other *sdl.Expr, least int) *jen.Statement {
			if x.Kind == sdl.ExprLiteral && t.Kind == sdl.KindDuration && x.Int == 0 && x.Constant == nil && other.Kind != sdl.ExprLiteral {
				return jen.Lit(0)
			}
			return f.number(x, wide, least)
		}
		return side(left, right, prec).Op(operator).Add(side(right, left, prec+1)), prec
	case operator != "==" && operator != "!=":
		return f.charged("Compare", f.expr(left), f.expr(right)).Op(operator).Lit(0), prec
	case t.Kind == sdl.KindString:
		helper = "EqualStrings"
	case t.Kind == sdl.KindBytes, t.Kind == sdl.KindList && comparesCheaply(t.Elem):
		helper = "EqualLists"
	}
	call := f.charged(helper, f.expr(left), f.expr(right))
	if operator == "!=" {
		return jen.Op("!").Add(call), precUnary
	}
	return call, precPrimary
}

// real writes arithmetic on reals, and checks its result once.
func (f *frame) real(x *sdl.Expr) *jen.Statement {
	code, _ := f.unchecked(x)
	if x.Op == "/" {
		return code
	}
	return impl("Real").Call(code)
}

func (f *frame) unchecked(x *sdl.Expr) (*jen.Statement, int) {
	switch {
	case x.Constant != nil, x.Kind != sdl.ExprUnary && x.Kind != sdl.ExprBinary:
		return f.write(x)
	case x.Kind == sdl.ExprUnary:
		return jen.Op(x.Op).Add(bound(precPrimary)(f.unchecked(x.Args[0]))), precUnary
	case x.Op == "/":
		return impl("Divide").Call(bound(precLiteral)(f.unchecked(x.Args[0])), bound(precLiteral)(f.unchecked(x.Args[1]))), precPrimary
	}
	prec := precedences[x.Op]
	side := func(arg *sdl.Expr, least int) *jen.Statement {
		// Without the conversion, some machines would round a product and a sum only once.
		if x.Op != "*" && arg.Constant == nil && (arg.Op == "*" || arg.Kind == sdl.ExprUnary && arg.Args[0].Kind != sdl.ExprVariable) {
			return jen.Float64().Call(bound(precLiteral)(f.unchecked(arg)))
		}
		return bound(least)(f.unchecked(arg))
	}
	return side(x.Args[0], prec).Op(x.Op).Add(side(x.Args[1], prec+1)), prec
}

// conditional evaluates only the branch that is taken, unless neither has any cost or effect.
func (f *frame) conditional(x *sdl.Expr, wide bool) *jen.Statement {
	of := f.names.Type(x.Type)
	if wide {
		of = jen.Int64()
	}
	condition, yes, no := f.expr(x.Args[0]), f.number(x.Args[1], wide, precLiteral), f.number(x.Args[2], wide, precLiteral)
	switch {
	case !isAtHand(x.Args[1]) || !isAtHand(x.Args[2]) || !isPure(x.Args[0]):
		return jen.Func().Params().Add(of).Block(jen.If(condition).Block(jen.Return(yes)), jen.Return(no)).Call()
	case wide:
		return impl("If").Types(of).Call(condition, yes, no)
	}
	return impl("If").Call(condition, yes, no)
}

func isAtHand(x *sdl.Expr) bool {
	for x.Kind == sdl.ExprField && !x.IsAlternative() {
		x = x.Args[0]
	}
	return (isGoConstant(x) || x.Kind == sdl.ExprVariable) && !isLarge(x.Type)
}

// isPure reports whether x is made only of the forms that change no variable.
func isPure(x *sdl.Expr) bool {
	return x == nil || x.Kind <= sdl.ExprRemaining && !slices.ContainsFunc(x.Args, func(arg *sdl.Expr) bool { return !isPure(arg) })
}

// mathName gives the function of Go's package math for a built-in on reals.
func mathName(function string) string {
	if function == "power" {
		return "Pow"
	}
	return strings.ToUpper(function[:1]) + function[1:]
}
