package sdl

import (
	"encoding/hex"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/sdlgen/internal/syntax"
)

// libraryNames are the functions that give way to a type or a procedure of the name.
var libraryNames = []string{
	"remaining", "which", "keys", "get", "text", "hex", "int64", "real", "string", "bytes", "bits",
	"abs", "power", "round", "floor", "ceil", "trunc", "sqrt", "exp", "log", "sin", "cos", "tan", "atan",
}

// exactFunctions have the same result on every machine, so they can be worked out here.
var exactFunctions = map[string]func(float64) float64{
	"abs": math.Abs, "round": math.Round, "floor": math.Floor, "ceil": math.Ceil, "trunc": math.Trunc, "sqrt": math.Sqrt,
}

// libraryCall gives nil if function is not one of the library's.
func (s *scope) libraryCall(function string, args []*syntax.Node, pos Position) *Expr {
	if !slices.Contains(libraryNames, function) {
		return nil
	}
	switch count := len(args); {
	case function == "remaining" && count > 0:
		return s.timerCall(function, args, pos)
	case function == "power" && count == 2:
		return s.power(args, pos)
	case function == "get" && count == 3:
		return s.get(args, pos)
	case function == "bits" && count == 2:
		return s.libraryResult(function, typeBits, pos, s.typed(args[0], typeInt64, "the number"), s.typed(args[1], typeWidth, "the count of bits"))
	case count != 1, function == "power", function == "get":
		s.c.mention(s.text)
		return s.fail(pos, "%s cannot take %d arguments", function, count)
	}
	to := yieldingTypes[function]
	if function == "string" {
		to = typeString
	}
	x := s.expr(args[0], to)
	switch kind := x.Type.Kind; {
	case kind == kindInvalid:
		return x
	case (function == "hex" || function == "bits") && kind == KindString:
		return s.digits(function, x)
	case to != nil:
		return s.explicit(x, to)
	case function == "which" && x.Type.required().Kind == KindChoice:
		return which(unwrapped(x))
	case function == "keys" && x.Type.required().Kind == KindMap:
		return elementsOf(unwrapped(x))
	case function == "text" && kind == KindString:
		return x
	case function == "text" && (x.Type.isOrdered() || x.Type.isOneOf(KindBool, KindPId, KindBytes, KindBits)):
		return s.libraryResult(function, typeString, pos, x)
	case function == "abs" && (kind == KindInt || kind == KindDuration):
		if x.Kind == ExprLiteral {
			s.c.wide.absorb(x)
			return s.constant(new(big.Int).Abs(big.NewInt(x.Int)), x.Type.plain(), pos)
		}
		return s.libraryResult(function, x.Type.plain(), pos, x)
	case slices.Index(libraryNames, function) >= slices.Index(libraryNames, "abs"):
		if x = s.convert(x, typeReal, function); x.Kind == ExprLiteral && exactFunctions[function] != nil {
			return s.realConstant(exactFunctions[function](x.Real), pos)
		}
		return s.libraryResult(function, typeReal, pos, x)
	}
	return s.fail(pos, "%s does not apply to %s, which has type %s", function, x, x.Type)
}

// typeWidth is how many bits a number can be written in.
var typeWidth = &Type{Kind: KindInt, Range: &Range{&Expr{Type: typeInt}, &Expr{Type: typeInt, Int: 64}}}

func (s *scope) libraryResult(function string, t *Type, pos Position, args ...*Expr) *Expr {
	if anyInvalid(args...) {
		return invalid(pos)
	}
	return &Expr{Kind: ExprCall, Type: t, Pos: pos, Op: function, Args: args}
}

// digits reads hex("0a ff") or bits("0110").
func (s *scope) digits(function string, x *Expr) *Expr {
	digits := strings.Join(strings.Fields(x.Text), "")
	octets, err := hex.DecodeString(digits)
	switch {
	case x.Kind != ExprLiteral:
		return s.fail(x.Pos, "%s takes digits in quotes, and %s is no constant", function, x)
	case function == "hex" && err != nil:
		return s.fail(x.Pos, "hex takes two hexadecimal digits for each byte, not %.40q", x.Text)
	case function == "hex":
		return &Expr{Type: typeBytes, Pos: x.Pos, Text: string(octets)}
	case strings.Trim(digits, "01") != "":
		return s.fail(x.Pos, "bits takes 0s and 1s, not %.40q", x.Text)
	}
	return &Expr{Type: typeBits, Pos: x.Pos, Text: digits}
}

func (s *scope) power(args []*syntax.Node, pos Position) *Expr {
	x, y := s.expr(args[0], nil), s.expr(args[1], nil)
	if anyInvalid(x, y) {
		return invalid(pos)
	}
	if x.Type.Kind != KindInt || y.Type.Kind == KindReal {
		if y.Type.Kind == KindInt {
			y = s.explicit(y, typeReal)
		}
		return s.libraryResult("power", typeReal, pos, s.convert(x, typeReal, "power"), s.convert(y, typeReal, "the exponent"))
	}
	switch y = s.convert(y, typeInt, "the exponent"); {
	case y.Kind == ExprLiteral && y.Int < 0:
		return s.fail(y.Pos, "the exponent of an int cannot be negative; write real(%s) for the base", x)
	case allLiterals(x, y) && y.Int < 64:
		s.c.wide.absorb(x)
		return s.constant(new(big.Int).Exp(big.NewInt(x.Int), big.NewInt(y.Int), nil), x.Type.plain(), pos)
	}
	return s.libraryResult("power", typeInt64, pos, s.convert(x, typeInt64, "power"), y)
}

func (s *scope) get(args []*syntax.Node, pos Position) *Expr {
	m := unwrapped(s.expr(args[0], nil))
	if m.Type.Kind != KindMap {
		s.c.mention(s.text)
		if m.Type == typeInvalid {
			return m
		}
		return s.fail(m.Pos, "get needs a map first, but %s has type %s", m, m.Type)
	}
	t := m.Type.Elem.plain()
	return s.libraryResult("get", t, pos, m, s.typed(args[1], m.Type.Key.plain(), "a key of the map"), s.typed(args[2], t, "the fallback"))
}
