package importer

import (
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/sdl"
)

// How tightly the forms of the language's expressions bind.
const (
	conditional = iota
	disjunction
	conjunction
	comparison
	sum
	product
	prefix
	operand
)

var bindings = map[string]int{
	"||": disjunction, "&&": conjunction, "==": comparison, "!=": comparison, "<": comparison, "<=": comparison, ">": comparison, ">=": comparison,
	"+": sum, "-": sum, "|": sum, "^": sum, "*": product, "/": product, "%": product, "mod": product, "&": product, "&^": product, "<<": product, ">>": product,
}

// value is an expression in the language's words.
type value struct {
	text     string
	binds    int
	sort     *sort
	constant bool
	number   *big.Rat // of a constant number, duration in seconds, or Boolean as 0 or 1
	calls    bool     // it calls a procedure

	name  string  // of a named constant
	home  *output // likewise
	owner *graph  // of the variable that it is, or is a part of
	bare  string  // its text where its type is known, if that is shorter
}

func word(text string, t *sort) value { return value{text: text, binds: operand, sort: t} }

func fixed(text string, t *sort) value {
	v := word(text, t)
	if v.constant = true; strings.HasPrefix(text, "-") {
		v.binds = prefix
	}
	return v
}

func whole(n int64) value {
	v := fixed(strconv.FormatInt(n, 10), sortInt)
	if v.number = big.NewRat(n, 1); n == math.MinInt64 {
		v.text, v.binds = "-9223372036854775807 - 1", sum
	}
	return v
}

func truth(holds bool) value {
	v := fixed(strconv.FormatBool(holds), sortBool)
	if v.number = new(big.Rat); holds {
		v.number.SetInt64(1)
	}
	return v
}

func realNumber(n *big.Rat) value {
	f, _ := n.Float64()
	text := strconv.FormatFloat(max(-math.MaxFloat64, min(f, math.MaxFloat64)), 'g', -1, 64)
	if mantissa, exponent, found := strings.Cut(text, "e"); !strings.Contains(mantissa, ".") {
		if text = mantissa + ".0"; found {
			text += "e" + exponent
		}
	}
	v := fixed(text, sortReal)
	v.number = n
	return v
}

func seconds(n *big.Rat) value {
	nanoseconds, _ := clamp64(new(big.Rat).Mul(n, big.NewRat(1e9, 1)))
	text := time.Duration(nanoseconds).String()
	if strings.HasSuffix(text, "m0s") {
		text = strings.TrimSuffix(text, "0s")
	}
	v := fixed(strings.Replace(text, "µ", "u", 1), sortDuration)
	v.number = n
	return v
}

// within gives the text where something that binds at least so tightly is needed.
func (v value) within(weakest int) string {
	if v.binds < weakest {
		return "(" + v.text + ")"
	}
	return v.text
}

// short gives the text for a place that has a type.
func (v value) short() string {
	if v.bare != "" {
		return v.bare
	}
	return v.text
}

// madeOf makes a value that is constant if its parts are.
func madeOf(text string, binds int, t *sort, parts ...value) value {
	v := value{text: text, binds: binds, sort: t, constant: true}
	for _, part := range parts {
		v.constant, v.calls = v.constant && part.constant, v.calls || part.calls
	}
	return v
}

func call(result *sort, function string, args ...value) value {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = arg.text
	}
	return madeOf(function+"("+strings.Join(texts, ", ")+")", operand, result, args...)
}

func infix(result *sort, x value, op string, y value) value {
	v := madeOf(x.within(bindings[op])+" "+op+" "+y.within(bindings[op]+1), bindings[op], result, x, y)
	if x.number != nil && y.number != nil {
		v.number = fold(op, x.number, y.number, result.kind != sdl.KindReal && result.kind != sdl.KindDuration)
	}
	return v
}

func unary(op string, x value) value { return madeOf(op+x.within(operand), prefix, x.sort.plain(), x) }

func negated(x value) value {
	v := unary("!", x)
	if x.number != nil {
		v.number = truth(x.number.Sign() == 0).number
	}
	return v
}

func choose(condition, yes, no value) value {
	v := madeOf("if "+condition.within(disjunction)+" then "+yes.within(disjunction)+" else "+no.text, conditional, yes.sort.plain(), condition, yes, no)
	if condition.number != nil {
		if v.number = no.number; condition.number.Sign() != 0 {
			v.number = yes.number
		}
	}
	return v
}

// fold gives nil for what has no value, or too large a one. The checker says why.
func fold(op string, x, y *big.Rat, whole bool) *big.Rat {
	const mostBits = 2200
	if x.Num().BitLen()+x.Denom().BitLen()+y.Num().BitLen()+y.Denom().BitLen() > mostBits {
		return nil
	}
	order, z := x.Cmp(y), new(big.Rat)
	if holds, ok := map[string]bool{"==": order == 0, "!=": order != 0, "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0}[op]; ok {
		return truth(holds).number
	}
	a, b, n := x.Num(), y.Num(), new(big.Int)
	switch {
	case op == "+":
		return z.Add(x, y)
	case op == "-":
		return z.Sub(x, y)
	case op == "*":
		return z.Mul(x, y)
	case op == "&", op == "&&":
		return z.SetInt(n.And(a, b))
	case op == "|", op == "||":
		return z.SetInt(n.Or(a, b))
	case op == "^":
		return z.SetInt(n.Xor(a, b))
	case op == "&^":
		return z.SetInt(n.AndNot(a, b))
	case op == "<<" && b.IsUint64() && b.Uint64() < 64:
		return z.SetInt(n.Lsh(a, uint(b.Uint64())))
	case op == ">>" && b.IsUint64() && b.Uint64() < 64:
		return z.SetInt(n.Rsh(a, uint(b.Uint64())))
	case y.Sign() == 0:
	case op == "/" && !whole:
		return z.Quo(x, y)
	case op == "/":
		return z.SetInt(n.Quo(a, b))
	case op == "%":
		return z.SetInt(n.Rem(a, b))
	case op == "mod":
		return z.SetInt(n.Mod(a, b))
	}
	return nil
}

// plus adds a small number, and keeps a literal one.
func plus(v value, n int64) value {
	switch known, err := strconv.ParseInt(v.text, 10, 32); {
	case n == 0:
		return v
	case err == nil:
		return whole(known + n)
	case n < 0:
		return infix(sortInt, v, "-", whole(-n))
	}
	return infix(sortInt, v, "+", whole(n))
}

var (
	plainWord  = regexp.MustCompile(`^[\pL_][\pL\pN_]*$`)
	wordJoiner = strings.NewReplacer(" ", "_", "-", "_")
)

// identifier gives a name as an expression writes it.
func identifier(name string) string {
	if joined := wordJoiner.Replace(name); plainWord.MatchString(joined) {
		return joined
	}
	return "`" + name + "`"
}

// convert writes out the conversions that the source implies and the language does not.
// A value that does not fit is left for the checker to refuse.
func (s *scope) convert(v value, want *sort) value {
	if want == nil || v.sort.kind == sdl.KindOptional && want.kind == sdl.KindOptional {
		return v
	}
	want, v = want.required(), unwrapped(v)
	switch from := v.sort; {
	case want.kind == sdl.KindDuration && from.is(sdl.KindInt, sdl.KindReal):
		if v.number != nil && v.name == "" {
			return seconds(v.number)
		} else if from.kind == sdl.KindInt {
			return infix(sortDuration, v, "*", seconds(big.NewRat(1, 1)))
		}
		return call(sortDuration, "duration", call(sortInt, "int64", infix(sortReal, v, "*", realNumber(big.NewRat(1e9, 1)))))
	case want.kind == sdl.KindReal && from.kind == sdl.KindInt && v.number != nil && v.name == "":
		return realNumber(v.number)
	case want.kind == sdl.KindReal && from.kind == sdl.KindInt && v.number == nil:
		return call(sortReal, "real", v)
	case want.kind == sdl.KindBytes && from.kind == sdl.KindString:
		return call(sortBytes, "bytes", v)
	case want.kind == sdl.KindString && from.kind == sdl.KindBytes:
		return call(sortString, "string", v)
	case want.kind == sdl.KindInt && from.kind == sdl.KindBytes && from.fixedLength() == 1:
		return madeOf(v.within(operand)+"[0]", operand, sortOctet, v)
	}
	return v
}

func unwrapped(v value) value {
	if v.sort.kind == sdl.KindOptional {
		return call(v.sort.elem, "value", v)
	}
	return v
}

func (s *scope) typed(e *syntax.Expr, want *sort) value { return s.convert(s.expr(e, want), want) }
