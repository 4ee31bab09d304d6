package golang

import (
	"fmt"
	"go/token"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

func number(value int64) (*jen.Statement, int) { return signed(strconv.FormatInt(value, 10)) }

func signed(digits string) (*jen.Statement, int) {
	if strings.HasPrefix(digits, "-") {
		return jen.Id(digits), precUnary
	}
	return jen.Id(digits), precPrimary
}

var durationUnits = []struct {
	name   string
	length time.Duration
}{
	{"Hour", time.Hour}, {"Minute", time.Minute}, {"Second", time.Second},
	{"Millisecond", time.Millisecond}, {"Microsecond", time.Microsecond},
}

func isGoConstant(x *sdl.Expr) bool {
	return x.Kind == sdl.ExprLiteral && x.Type.Kind != sdl.KindBytes && x.Type.Kind != sdl.KindBits
}

// isConstantCall reports whether x names a constant that is a function in Go.
func isConstantCall(x *sdl.Expr) bool { return x.Constant != nil && !isGoConstant(x) }

func (f *frame) constantName(constant *sdl.Constant) *jen.Statement {
	return f.names.In(constant.Package, f.names.Constant(constant))
}

func (f *frame) constantCall(x *sdl.Expr) *jen.Statement {
	call := f.constantName(x.Constant).Call()
	if parts := partsOf(x); parts >= valuesPerStep && f.inInstance() {
		return f.charged("Costing", jen.Lit(parts), call)
	}
	return call
}

func (f *frame) literal(x *sdl.Expr) (*jen.Statement, int) {
	if x.Constant != nil && x.Constant.Value.Type.Kind == x.Type.Kind && isGoConstant(x) {
		return f.constantName(x.Constant), precPrimary
	}
	// Go works out these as the checker did, so the constants in them keep their names.
	if sum := x.Written; sum != nil && sum.Kind == sdl.ExprBinary && strings.Contains("+-*/", sum.Op) &&
		(x.Type.Kind == sdl.KindDuration || x.Type.Kind == sdl.KindInt && sum.Args[0].Type.Kind == sdl.KindInt) {
		prec := precedences[sum.Op]
		return bound(prec)(f.literal(sum.Args[0])).Op(sum.Op).Add(bound(prec + 1)(f.literal(sum.Args[1]))), prec
	}
	switch x.Type.Kind {
	case sdl.KindBool:
		return jen.Lit(x.Int != 0), precPrimary
	case sdl.KindString:
		return jen.Lit(x.Text), precPrimary
	case sdl.KindInt:
		return number(x.Int)
	case sdl.KindReal:
		return signed((&sdl.Expr{Type: x.Type, Int: x.Int, Real: x.Real}).String())
	case sdl.KindBytes:
		return rt("Bytes").ValuesFunc(func(g *jen.Group) {
			for _, octet := range []byte(x.Text) {
				g.Id(fmt.Sprintf("0x%02x", octet))
			}
		}), precLiteral
	case sdl.KindBits:
		return impl("Bits").Call(jen.Lit(x.Text)), precPrimary
	case sdl.KindDuration:
		for _, unit := range durationUnits {
			if x.Int == int64(unit.length) {
				return jen.Qual("time", unit.name), precPrimary
			} else if x.Int != 0 && x.Int%int64(unit.length) == 0 {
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
	case sdl.KindList, sdl.KindMap, sdl.KindBytes, sdl.KindAnySignal:
		return f.names.Type(of).Call(jen.Nil()), precPrimary
	case sdl.KindOptional, sdl.KindStruct, sdl.KindSignal, sdl.KindChoice, sdl.KindArray, sdl.KindBits:
		return f.names.Type(of).Values(), precLiteral
	case sdl.KindNative:
		return jen.Op("*").New(f.names.Type(of)), precUnary
	}
	return f.literal(&sdl.Expr{Kind: sdl.ExprLiteral, Type: of})
}

func (f *frame) list(x *sdl.Expr) (*jen.Statement, int) {
	items := make([]jen.Code, len(x.Args))
	for n, item := range x.Args {
		items[n] = f.element(x.Type, item)
	}
	if x.Type.Alias || x.Type.Kind == sdl.KindBytes {
		return f.names.Type(x.Type).Values(items...), precLiteral
	}
	return f.names.Type(x.Type).Values(items...), precPrimary
}

// element writes x as an element of a list, an array or bytes.
func (f *frame) element(of *sdl.Type, x *sdl.Expr) *jen.Statement {
	if of.Kind == sdl.KindBytes && x.Kind != sdl.ExprLiteral {
		return jen.Byte().Call(f.settled(x))
	}
	return f.expr(x)
}

func (f *frame) entries(x *sdl.Expr) (*jen.Statement, int) {
	var items []jen.Code
	for entry := range slices.Chunk(x.Args, 2) {
		items = append(items, jen.Values(keyed("Key", f.read(entry[0])), keyed("Value", f.expr(entry[1]))))
	}
	code := f.names.Type(x.Type).Add(braces(items))
	if len(items) > 1 {
		return impl("Sorted").Call(code), precPrimary
	}
	return code, precLiteral
}

// some wraps code in an optional. Go would take a constant for an int.
func (f *frame) some(of *sdl.Type, code jen.Code) *jen.Statement {
	if of.Wide {
		return rt("Some").Types(jen.Int64()).Call(code)
	}
	return rt("Some").Call(code)
}
