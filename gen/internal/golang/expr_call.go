package golang

import (
	"math"
	"strings"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

func impl(name string) *jen.Statement { return jen.Qual(gonames.RuntimePath+"/sdlimpl", name) }

func (f *frame) index(x *sdl.Expr) *jen.Statement {
	whole, index := x.Args[0], x.Args[1]
	switch whole.Type.Kind {
	case sdl.KindMap:
		return impl("Lookup").Call(f.searched(whole), f.read(index))
	case sdl.KindBits:
		return impl("Bit").Call(f.expr(whole), f.expr(index))
	case sdl.KindBytes, sdl.KindString:
		return jen.Int().Call(f.whole(whole).Index(f.expr(index)))
	}
	return f.whole(whole).Index(f.expr(index))
}

func (f *frame) slice(x *sdl.Expr) *jen.Statement {
	whole, bounds := x.Args[0], []jen.Code{jen.Empty(), jen.Empty()}
	if x.Type.Kind == sdl.KindBits {
		bounds[0] = jen.Lit(0)
	}
	for n, bound := range x.Args[1:] {
		if bound != nil {
			bounds[n] = f.expr(bound)
		}
	}
	switch toEnd := x.Args[2] == nil; {
	case x.Type.Kind == sdl.KindBits && toEnd:
		return f.charged("BitsFrom", f.expr(whole), bounds[0])
	case x.Type.Kind == sdl.KindBits:
		return f.charged("SliceBits", f.expr(whole), bounds[0], bounds[1])
	case x.Type.Kind == sdl.KindString, toEnd:
		return f.operand(whole, precPrimary).Index(bounds...)
	}
	// Go lets the end pass the length as long as it is within the capacity.
	return jen.Qual("slices", "Clip").Call(f.expr(whole)).Index(bounds...)
}

func (f *frame) builtin(x *sdl.Expr, wide bool) *jen.Statement {
	first := x.Args[0]
	switch x.Op {
	case "append", "contains", "remove":
		return f.listCall(x)
	case "keys":
		return f.charged("Keys", f.expr(first))
	case "get":
		return impl("Get").Call(f.searched(first), f.read(x.Args[1]), f.expr(x.Args[2]))
	case "which":
		return f.operand(first, precPrimary).Dot("Which").Call()
	case "present":
		if first.IsAlternative() {
			return f.field(first).Dot("Present")
		}
		return f.whole(first).Dot("Present")
	case "len":
		if first.Type.Kind == sdl.KindBits {
			return f.operand(first, precPrimary).Dot("Len").Call()
		}
		return jen.Len(f.expr(first))
	case "text":
		if first.Kind == sdl.ExprLiteral && first.Needs64Bits() {
			return f.charged("Text", jen.Int64().Call(f.natural(first, precLiteral)))
		}
		return f.charged("Text", f.natural(first, precLiteral))
	case "bits":
		return impl("BitsOfNumber").Call(f.exprs(x.Args)...)
	case "min", "max":
		return jen.Id(x.Op).CallFunc(func(g *jen.Group) {
			for _, arg := range x.Args {
				if arg.Type.Kind == sdl.KindString {
					g.Add(f.read(arg))
				} else {
					g.Add(f.number(arg, wide, precLiteral))
				}
			}
		})
	}
	switch {
	case x.Type.Kind == sdl.KindReal:
		return impl("Real").Call(jen.Qual("math", mathName(x.Op)).Call(f.exprs(x.Args)...))
	case x.Op == "abs":
		return impl("Abs").Call(f.number(first, wide, precLiteral))
	}
	return impl("Power").Call(f.exprs(x.Args)...)
}

func (f *frame) listCall(x *sdl.Expr) *jen.Statement {
	list, helper := x.Args[0], strings.ToUpper(x.Op[:1])+x.Op[1:]
	switch {
	case list.Type.Kind == sdl.KindMap && x.Op == "contains":
		return f.searched(list).Dot("Has").Call(f.read(x.Args[1]))
	case list.Type.Kind == sdl.KindMap:
		return f.charged("WithoutKey", f.expr(list), f.read(x.Args[1]))
	case x.Op != "append" && list.Type.Kind == sdl.KindList && !comparesCheaply(list.Type.Elem, x.Args[1]):
		helper += "Equal"
	}
	args := []jen.Code{f.expr(list)}
	for _, arg := range x.Args[1:] {
		args = append(args, f.element(list.Type, arg))
	}
	return f.charged(helper, args...)
}

func (f *frame) convert(x *sdl.Expr, to *sdl.Type) (*jen.Statement, int) {
	switch from := x.Type; {
	case to.Kind == sdl.KindOptional:
		return f.some(to.Elem, f.expr(x)), precPrimary
	case from.Kind == sdl.KindOptional:
		return f.operand(x, precPrimary).Dot("Must").Call(), precPrimary
	case from.Kind == sdl.KindInt && to.Kind == sdl.KindInt && x.Needs64Bits():
		low, high := to.Range.Ends()
		if to.Range == nil {
			low, high, _ = x.Bounds()
		}
		code, _ := f.toWide(x, to)
		return toInt(code, low, high), precPrimary
	case from.Kind == to.Kind && x.IsSurelyIn(to):
		return f.write(x)
	case from.Kind == to.Kind:
		return f.inRange(f.expr(x), to), precPrimary
	}
	return f.recast(x, to), precPrimary
}

// toWide converts x to an int of some range, and gives that as an int64.
func (f *frame) toWide(x *sdl.Expr, to *sdl.Type) (*jen.Statement, int) {
	switch x.Type.Kind {
	case sdl.KindPId:
		return impl("AddressOf").Call(f.expr(x)), precPrimary
	case sdl.KindReal:
		return impl("Truncate").Call(f.expr(x)), precPrimary
	case sdl.KindBits:
		return impl("NumberOf").Call(f.expr(x)), precPrimary
	case sdl.KindEnum, sdl.KindDuration:
		return jen.Int64().Call(f.expr(x)), precPrimary
	}
	code, prec := f.wide(x)
	if x.Kind == sdl.ExprLiteral {
		code, prec = jen.Int64().Call(code), precPrimary
	}
	if x.IsSurelyIn(to) {
		return code, prec
	}
	return f.inRange(code, to), precPrimary
}

// inRange checks the value or the length of code.
func (f *frame) inRange(code jen.Code, to *sdl.Type) *jen.Statement {
	end := func(x *sdl.Expr, open int) *jen.Statement {
		if x == nil {
			return jen.Lit(open)
		}
		return bound(precLiteral)(f.literal(x))
	}
	low, high := end(to.Range.Low, 0), end(to.Range.High, math.MaxInt32)
	switch {
	case to.Kind == sdl.KindString:
		return impl("SizedString").Call(code, low, high)
	case to.Kind == sdl.KindBits:
		return impl("SizedBits").Call(code, low, high)
	case to.Kind == sdl.KindList, to.Kind == sdl.KindBytes:
		return impl("Sized").Call(code, low, high)
	case to.Range.High == nil:
		return impl("AtLeast").Call(code, low)
	case to.Range.Low == nil:
		return impl("AtMost").Call(code, high)
	}
	return impl("InRange").Call(code, low, high)
}

// packers make bytes of each kind.
var packers = map[sdl.Kind]string{sdl.KindString: "BytesOf", sdl.KindBits: "BytesOfBits", sdl.KindList: "Pack"}

// recast converts x to another kind.
func (f *frame) recast(x *sdl.Expr, to *sdl.Type) *jen.Statement {
	switch from := x.Type; {
	case to.Kind == sdl.KindAnySignal:
		return f.asSignal(x)
	case from.Kind == sdl.KindAnySignal:
		return impl("FromSignal").Types(f.names.Type(to)).Call(f.expr(x))
	case to.Kind == sdl.KindPId:
		return impl("Address").Call(f.number(x, true, precLiteral))
	case to.Kind == sdl.KindEnum:
		code := f.expr(x)
		if x.Type.Wide {
			code = impl("Int").Call(code)
		}
		if to.Open {
			return f.names.Type(to).Call(code)
		}
		return impl("ToEnum").Types(f.names.Type(to)).Call(code)
	case to.Kind == sdl.KindBytes:
		return f.charged(packers[from.Kind], f.expr(x))
	case to.Kind == sdl.KindBits:
		return impl("BitsOf").Call(f.expr(x))
	case to.Kind == sdl.KindString:
		return f.charged("StringOf", f.expr(x))
	case from.Kind == sdl.KindBytes:
		return f.charged("Unpack", f.expr(x))
	case from.Kind == sdl.KindArray:
		return jen.New(f.expr(x)).Index(jen.Empty(), jen.Empty())
	case to.Kind == sdl.KindArray:
		return f.names.Type(to).Call(impl("Sized").Call(f.expr(x), jen.Lit(to.Length), jen.Lit(to.Length)))
	case to.Kind == sdl.KindReal:
		return jen.Float64().Call(f.settled(x))
	}
	return f.names.Type(to).Call(f.natural(x, precLiteral))
}
