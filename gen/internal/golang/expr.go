package golang

import (
	"fmt"
	"go/token"
	"slices"
	"strconv"
	"time"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

// frame is what an expression can see at one place in a generated function.
type frame struct {
	*emitter
	in     *sdl.Type // of the Go variable "in"; nil if there is none
	usedIn *bool
	loops  []*loop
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

func corePointer() *jen.Statement { return jen.Op("&").Id("p").Dot("sdl") }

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
	code, prec := f.write(x)
	if prec < least {
		return jen.Parens(code)
	}
	return code
}

func (f *frame) not(x *sdl.Expr) *jen.Statement {
	if x.Kind == sdl.ExprUnary && x.Op == "!" {
		return f.expr(x.Args[0])
	}
	return jen.Op("!").Add(f.operand(x, precPrimary))
}

func (f *frame) write(x *sdl.Expr) (code *jen.Statement, prec int) {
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
		return rt("TimerActive").Call(corePointer(), expiry), precPrimary
	case sdl.ExprField:
		if base := x.Args[0]; base.Kind == sdl.ExprIn {
			return f.consumed(base.Type).Dot(f.names.Field(x.Fields[0])), precPrimary
		}
		return f.operand(x.Args[0], precPrimary).Dot(f.names.Field(x.Fields[0])), precPrimary
	case sdl.ExprIndex:
		return f.operand(x.Args[0], precPrimary).Index(f.expr(x.Args[1])), precPrimary
	case sdl.ExprSlice:
		return f.slice(x), precPrimary
	case sdl.ExprUnary:
		return jen.Op(x.Op).Add(f.operand(x.Args[0], precPrimary)), precUnary
	case sdl.ExprBinary:
		return f.binary(x)
	case sdl.ExprCall:
		return f.builtin(x), precPrimary
	case sdl.ExprList:
		return f.names.Type(x.Type).Values(f.exprs(x.Args)...), precPrimary
	case sdl.ExprStruct:
		return f.composite(x.Type, x.Fields, x.Args), precLiteral
	case sdl.ExprConvert:
		return f.convert(x.Args[0], x.Type), precPrimary
	}
	reader, ok := coreReaders[x.Kind]
	if !ok {
		panic(fmt.Sprintf("%v: expression of unknown kind %d", x.Pos, x.Kind))
	}
	return core(reader).Call(), precPrimary
}

func number(value int64) (*jen.Statement, int) {
	if value < 0 {
		return jen.Id(strconv.FormatInt(value, 10)), precUnary
	}
	return jen.Id(strconv.FormatInt(value, 10)), precPrimary
}

var durationUnits = []struct {
	name   string
	length time.Duration
}{
	{"Hour", time.Hour}, {"Minute", time.Minute}, {"Second", time.Second},
	{"Millisecond", time.Millisecond}, {"Microsecond", time.Microsecond},
}

func (f *frame) literal(x *sdl.Expr) (*jen.Statement, int) {
	switch x.Type.Kind {
	case sdl.KindBool:
		return jen.Lit(x.Int != 0), precPrimary
	case sdl.KindString:
		return jen.Lit(x.Text), precPrimary
	case sdl.KindInt:
		return number(x.Int)
	case sdl.KindDuration:
		for _, unit := range durationUnits {
			if x.Int != 0 && x.Int%int64(unit.length) == 0 {
				count, _ := number(x.Int / int64(unit.length))
				return count.Op("*").Qual("time", unit.name), token.MUL.Precedence()
			}
		}
	}
	if x.Value != nil {
		return f.names.Value(x.Type, x.Value), precPrimary
	}
	code, _ := number(x.Int)
	return f.names.Type(x.Type).Call(code), precPrimary
}

func (f *frame) zero(of *sdl.Type) (*jen.Statement, int) {
	switch of.Kind {
	case sdl.KindPId:
		return rt("Null"), precPrimary
	case sdl.KindList, sdl.KindAnySignal:
		return f.names.Type(of).Call(jen.Nil()), precPrimary
	case sdl.KindOptional, sdl.KindStruct, sdl.KindSignal:
		return f.names.Type(of).Values(), precLiteral
	case sdl.KindNative:
		return jen.Op("*").New(f.names.Type(of)), precUnary
	}
	return f.literal(&sdl.Expr{Kind: sdl.ExprLiteral, Type: of})
}

func (f *frame) variable(v *sdl.Variable) *jen.Statement {
	switch v.Scope {
	case sdl.ScopeProcess:
		return jen.Id("p.data." + f.names.Variable(v))
	case sdl.ScopeProcedure:
		return jen.Id("p").Dot(f.names.Variable(v))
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
	case x.Kind == sdl.ExprStruct:
		return jen.Op("&").Add(f.expr(x))
	}
	return rt("AsSignal").Call(f.expr(x))
}

// asSignal gives x as exactly a runtime.Signal, which generic functions need.
func (f *frame) asSignal(x *sdl.Expr) *jen.Statement {
	if x.Kind == sdl.ExprStruct || x.Kind == sdl.ExprIn && (f.in == nil || f.in.Kind != sdl.KindAnySignal) {
		return rt("Signal").Call(f.signal(x))
	}
	return f.signal(x)
}

func (f *frame) composite(of *sdl.Type, fields []*sdl.Field, values []*sdl.Expr) *jen.Statement {
	items := make([]jen.Code, len(values))
	for n, value := range values {
		items[n] = keyed(f.names.Field(fields[n]), f.expr(value))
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

func (f *frame) slice(x *sdl.Expr) *jen.Statement {
	bounds := []jen.Code{jen.Empty(), jen.Empty()}
	for n, bound := range x.Args[1:] {
		if bound != nil {
			bounds[n] = f.expr(bound)
		}
	}
	// Go lets a bound pass the length as long as it is within the capacity.
	return jen.Qual("slices", "Clip").Call(f.expr(x.Args[0])).Index(bounds...)
}

func (f *frame) binary(x *sdl.Expr) (*jen.Statement, int) {
	if x.Type.Kind == sdl.KindString && readsData(x) {
		return core("Concat").Call(f.exprs(joined(x))...), precPrimary
	}
	prec := precedences[x.Op]
	timed := x.Args[0].Type.Kind == sdl.KindDuration || x.Args[1].Type.Kind == sdl.KindDuration
	side := func(arg *sdl.Expr, least int) *jen.Statement {
		if timed && arg.Type.Kind == sdl.KindInt && arg.Kind != sdl.ExprLiteral {
			return jen.Qual("time", "Duration").Call(f.expr(arg))
		}
		return f.operand(arg, least)
	}
	code := side(x.Args[0], prec).Op(x.Op).Add(side(x.Args[1], prec+1))
	if timed && x.Type.Kind == sdl.KindInt {
		return jen.Int().Call(code), precPrimary
	}
	return code, prec
}

func (f *frame) builtin(x *sdl.Expr) *jen.Statement {
	switch x.Op {
	case "append":
		if readsData(x) {
			return rt("Grow").Call(append([]jen.Code{corePointer()}, f.exprs(x.Args)...)...)
		}
		return rt("Append").Call(f.exprs(x.Args)...)
	case "remove":
		return rt("Remove").Call(f.exprs(x.Args)...)
	case "contains":
		return jen.Qual("slices", "Contains").Call(f.exprs(x.Args)...)
	case "present":
		return f.operand(x.Args[0], precPrimary).Dot("Present")
	}
	return jen.Id(x.Op).Call(f.exprs(x.Args)...)
}

func (f *frame) convert(x *sdl.Expr, to *sdl.Type) *jen.Statement {
	from := x.Type
	switch {
	case to.Kind == sdl.KindOptional && to.Elem.Identical(from):
		return rt("Some").Call(f.expr(x))
	case from.Kind == sdl.KindOptional:
		return f.operand(x, precPrimary).Dot("Must").Call()
	case to.Kind == sdl.KindAnySignal:
		return f.asSignal(x)
	case from.Kind == sdl.KindAnySignal:
		return rt("FromSignal").Types(f.names.Type(to)).Call(f.expr(x))
	case to.Kind == sdl.KindPId:
		return rt("ToAddress").Call(f.expr(x))
	case from.Kind == sdl.KindPId:
		return rt("AddressOf").Call(f.expr(x))
	case to.Kind == sdl.KindEnum && !to.Open:
		return rt("ToEnum").Types(f.names.Type(to)).Call(f.expr(x))
	}
	return f.names.Type(to).Call(f.expr(x))
}

// readsData reports whether x can be of any size. Such an expression is always within a transition.
func readsData(x *sdl.Expr) bool { return mentions(x, sdl.ExprVariable, sdl.ExprIn) }

// joined gives the strings that a chain of + joins.
func joined(x *sdl.Expr) []*sdl.Expr {
	if x.Kind != sdl.ExprBinary {
		return []*sdl.Expr{x}
	}
	return append(joined(x.Args[0]), joined(x.Args[1])...)
}

// mentions reports whether x or a part of it is of one of the kinds.
func mentions(x *sdl.Expr, kinds ...sdl.ExprKind) bool {
	if x == nil {
		return false
	}
	return slices.Contains(kinds, x.Kind) ||
		slices.ContainsFunc(x.Args, func(arg *sdl.Expr) bool { return mentions(arg, kinds...) })
}
