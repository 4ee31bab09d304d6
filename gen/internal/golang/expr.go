package golang

import (
	"fmt"
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/mutation"
	"example.com/sdlgen/sdl"
)

// frame is what an expression can see at one place in a generated function.
type frame struct {
	*emitter
	process *processWriter // nil where constants are worked out
	in      *sdl.Type      // of the Go variable "in"; nil if there is none
	usedIn  *bool
	loops   []*loop
}

// Jennifer knows no precedence, so each expression is written with its own.
const (
	// precLiteral is that of a composite literal, which needs brackets in the header of an if.
	precLiteral = token.LowestPrec
	precUnary   = token.UnaryPrec
	precPrimary = token.HighestPrec
)

var precedences = func() map[string]int {
	table := map[string]int{}
	for operator := token.ADD; operator <= token.GEQ; operator++ {
		table[operator.String()] = operator.Precedence()
	}
	return table
}()

func core(method string) *jen.Statement { return jen.Id("p.sdl." + method) }

// corePointer refers to the core, which an instance holds and a function points to.
func (f *frame) corePointer(p receiver) *jen.Statement {
	if f.process.Function != nil {
		return p.dot("sdl")
	}
	return p.corePointer()
}

var coreReaders = map[sdl.ExprKind]string{
	sdl.ExprSelf: "Self", sdl.ExprSender: "Sender", sdl.ExprAddressee: "Addressee",
	sdl.ExprParent: "Parent", sdl.ExprOffspring: "Offspring", sdl.ExprNow: "Now",
}

func (f *frame) expr(x *sdl.Expr) *jen.Statement { return f.operand(x, precLiteral) }

func (f *frame) exprs(list []*sdl.Expr) []jen.Code {
	codes := make([]jen.Code, len(list))
	for n, x := range list {
		codes[n] = f.expr(x)
	}
	return codes
}

// operand writes x so that it binds at least as tightly as least.
func (f *frame) operand(x *sdl.Expr, least int) *jen.Statement {
	if f.inInstance() && isLarge(x.Type) {
		return f.charged("Copy", bound(precLiteral)(f.write(x)))
	}
	return bound(least)(f.write(x))
}

// whole writes a value of which only a part is used, so that it is not copied.
func (f *frame) whole(x *sdl.Expr) *jen.Statement {
	if x.Kind == sdl.ExprVariable || x.Kind == sdl.ExprField && !x.IsAlternative() || x.Kind == sdl.ExprIndex && x.Args[0].Type.Kind != sdl.KindMap {
		return bound(precPrimary)(f.write(x))
	}
	return f.operand(x, precPrimary)
}

// bound gives a function that puts brackets round code that binds less tightly than least.
func bound(least int) func(code *jen.Statement, prec int) *jen.Statement {
	return func(code *jen.Statement, prec int) *jen.Statement {
		if prec < least {
			return jen.Parens(code)
		}
		return code
	}
}

func (f *frame) write(x *sdl.Expr) (code *jen.Statement, prec int) {
	if x.Needs64Bits() && !isConstantCall(x) {
		return f.narrowed(x)
	}
	return f.form(x)
}

// form writes x in the Go type of its own type, with no thought for the width of an int.
func (f *frame) form(x *sdl.Expr) (code *jen.Statement, prec int) {
	if isConstantCall(x) {
		return f.constantCall(x), precPrimary
	}
	switch x.Kind {
	case sdl.ExprLiteral:
		return f.literal(x)
	case sdl.ExprZero:
		return f.zero(x.Type)
	case sdl.ExprVariable:
		return f.variable(x.Variable), precPrimary
	case sdl.ExprIn:
		if x.Type.Kind == sdl.KindAnySignal {
			return f.asSignal(x), precPrimary
		}
		return jen.Op("*").Add(f.consumed(x.Type)), precUnary
	case sdl.ExprCopy:
		return jen.Id("blockCopy"), precPrimary
	case sdl.ExprActive:
		expiry := f.composite(x.Timer.Signal.Type, x.Timer.Signal.Type.Fields, x.Args)
		return impl("TimerActive").Call(f.corePointer(unmarked), expiry), precPrimary
	case sdl.ExprRemaining:
		return f.charged("TimerLeft", f.composite(x.Timer.Signal.Type, x.Timer.Signal.Type.Fields, x.Args)), precPrimary
	case sdl.ExprField:
		if x.IsAlternative() {
			return impl("Chosen").Call(f.field(x), jen.Lit(x.Fields[0].Name)), precPrimary
		}
		return f.field(x), precPrimary
	case sdl.ExprIndex:
		return f.index(x), precPrimary
	case sdl.ExprSlice:
		return f.slice(x), precPrimary
	case sdl.ExprUnary:
		return f.unary(x, false)
	case sdl.ExprBinary:
		return f.binary(x, false)
	case sdl.ExprIf:
		return f.conditional(x, false), precPrimary
	case sdl.ExprCall:
		return f.builtin(x, false), precPrimary
	case sdl.ExprList:
		return f.list(x)
	case sdl.ExprMap:
		return f.entries(x)
	case sdl.ExprStruct:
		return f.composite(x.Type, x.Fields, x.Args), precLiteral
	case sdl.ExprConvert:
		return f.convert(x.Args[0], x.Type)
	case sdl.ExprProcedure:
		args := make([]jen.Code, len(x.Args))
		for n, arg := range x.Args {
			args[n] = f.argument(x.Procedure, x.Procedure.Params[n], arg)
		}
		return f.callOf(unmarked, x.Procedure, args), precPrimary
	case mutation.ExprSwitch:
		return mutantSwitch(x), precPrimary
	case sdl.ExprCommon:
		return f.common(x), precPrimary
	}
	reader, ok := coreReaders[x.Kind]
	if !ok {
		panic(fmt.Sprintf("%v: expression of unknown kind %d", x.Pos, x.Kind))
	}
	f.process.reads[x.Kind] = true
	return core(reader).Call(), precPrimary
}

// field selects a field of Go's struct, which for a choice is an optional.
func (f *frame) field(x *sdl.Expr) *jen.Statement {
	if base := x.Args[0]; base.Kind == sdl.ExprIn {
		return f.consumed(base.Type).Dot(f.names.Field(x.Fields[0]))
	}
	return f.whole(x.Args[0]).Dot(f.names.Field(x.Fields[0]))
}

func (f *frame) variable(v *sdl.Variable) *jen.Statement { return f.variableOf(unmarked, v) }

func (f *frame) variableOf(p receiver, v *sdl.Variable) *jen.Statement {
	switch v.Scope {
	case sdl.ScopeProcess:
		return p.dot("data." + f.names.Variable(v))
	case sdl.ScopeProcedure:
		return p.dot(f.names.Variable(v))
	}
	for _, l := range f.loops {
		if l.Variable == v {
			return l.current()
		}
	}
	panic(fmt.Sprintf("%v: %s is used outside its loop", v.Pos, v.Name))
}

// consumed gives the consumed signal as a pointer to want, or as it is for any signal.
func (f *frame) consumed(want *sdl.Type) *jen.Statement {
	if f.in == nil || want.Kind == sdl.KindSignal && f.in.Kind == sdl.KindSignal && want != f.in {
		// Only a way that cannot be taken has no such signal.
		return jen.Parens(f.inType(want)).Call(jen.Nil())
	}
	*f.usedIn = true
	if want.Kind == sdl.KindSignal && f.in.Kind == sdl.KindAnySignal {
		return jen.Id("in").Assert(f.inType(want))
	}
	return jen.Id("in")
}

// inType gives the Go type of "in".
func (e *emitter) inType(of *sdl.Type) *jen.Statement {
	if of.Kind == sdl.KindAnySignal {
		return rt("Signal")
	}
	return jen.Op("*").Add(e.names.Type(of))
}

// signal gives x as something that can be assigned to a runtime.Signal, without a copy where none is needed.
func (f *frame) signal(x *sdl.Expr) *jen.Statement {
	switch {
	case x.Kind == sdl.ExprIn:
		return f.consumed(x.Type)
	case x.Type.Kind == sdl.KindAnySignal:
		return f.expr(x)
	case isWrittenOut(x):
		return jen.Op("&").Add(f.expr(x))
	}
	return impl("AsSignal").Call(f.expr(x))
}

// asSignal gives x as exactly a runtime.Signal, which generic functions need.
func (f *frame) asSignal(x *sdl.Expr) *jen.Statement {
	if x.Kind == sdl.ExprIn && f.process.Batch {
		return f.kept(f.signal(x))
	}
	return f.asBorrowedSignal(x)
}

func (f *frame) asBorrowedSignal(x *sdl.Expr) *jen.Statement {
	if isWrittenOut(x) || x.Kind == sdl.ExprIn && (f.in == nil || f.in.Kind != sdl.KindAnySignal) {
		return rt("Signal").Call(f.signal(x))
	}
	return f.signal(x)
}

func (f *frame) composite(of *sdl.Type, fields []*sdl.Field, values []*sdl.Expr) *jen.Statement {
	items := make([]jen.Code, len(values))
	for n, value := range values {
		code := f.expr(value)
		if of.Kind == sdl.KindChoice {
			code = f.some(value.Type, code)
		} else if of.Signal != nil && of.Signal.Timer != nil {
			code = f.read(value)
		}
		items[n] = keyed(f.names.Field(fields[n]), code)
	}
	return f.names.Type(of).Add(braces(items))
}

// braces gives the items of a keyed literal, on one line if they are few.
func braces(items []jen.Code) *jen.Statement {
	if len(items) > 2 {
		return lines(items...)
	}
	return jen.Values(items...)
}

// mentions reports whether x or a part of it is of one of the kinds.
func mentions(x *sdl.Expr, kinds ...sdl.ExprKind) bool {
	if x == nil {
		return false
	}
	return slices.Contains(kinds, x.Kind) ||
		slices.ContainsFunc(x.Args, func(arg *sdl.Expr) bool { return mentions(arg, kinds...) })
}
