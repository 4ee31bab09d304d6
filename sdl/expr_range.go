package sdl

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Ends gives the Int of each end. Those that are open, as both of a nil range are, lie at the ends of int64.
func (r *Range) Ends() (low, high int64) {
	low, high = math.MinInt64, math.MaxInt64
	if r != nil && r.Low != nil {
		low = r.Low.Int
	}
	if r != nil && r.High != nil {
		high = r.High.Int
	}
	return low, high
}

func (r *Range) includes(low, high int64) bool {
	least, most := r.Ends()
	return least <= low && high <= most
}

// fitsNarrowInt reports whether the ends that are written have 32 bits.
func (r *Range) fitsNarrowInt() bool {
	return r == nil || (r.Low == nil || fitsNarrowInt(r.Low.Int)) && (r.High == nil || fitsNarrowInt(r.High.Int))
}

func (r *Range) text() string {
	if r.Low == r.High {
		return r.Low.String()
	}
	return r.Low.String() + ".." + r.High.String()
}

// A real's Int is its place among all reals, so that answers and ranges treat it as they do an int.
func realLiteral(value float64, pos Position) *Expr {
	place := int64(math.Float64bits(math.Abs(value)))
	if value < 0 {
		place = -place
	}
	return &Expr{Type: typeReal, Pos: pos, Int: place, Real: realAt(place)}
}

func realAt(place int64) float64 {
	if place < 0 {
		return -math.Float64frombits(uint64(-place))
	}
	return math.Float64frombits(uint64(place))
}

func (s *scope) realConstant(value float64, pos Position) *Expr {
	if math.IsInf(value, 0) || math.IsNaN(value) {
		return s.fail(pos, "the constant is no finite real")
	}
	return realLiteral(value, pos)
}

func realText(value float64) string {
	format := byte('f')
	if size := math.Abs(value); size != 0 && (size < 1e-6 || size >= 1e15) {
		format = 'e'
	}
	digits, exponent, scaled := strings.Cut(strconv.FormatFloat(value, format, -1, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if scaled {
		return digits + "e" + exponent
	}
	return digits
}

func highestOf(t *Type) int64 {
	if t.Kind == KindReal {
		return int64(math.Float64bits(math.MaxFloat64))
	}
	return math.MaxInt64
}

func lowestOf(t *Type) int64 {
	if t.Kind == KindReal {
		return -highestOf(t)
	}
	return math.MinInt64
}

// Bounds gives the least and the greatest Int that a number can have, going by the ranges of its operands.
// It is not known for one that depends on an int without a range, or with an open one.
func (e *Expr) Bounds() (low, high int64, known bool) {
	low, high = e.Type.Range.Ends()
	switch {
	case !e.Type.isOneOf(KindInt, KindReal):
		return math.MinInt64, math.MaxInt64, false
	case e.Kind == ExprLiteral:
		return e.Int, e.Int, true
	case e.Type.Range != nil:
		return low, high, e.Type.Range.Low != nil && e.Type.Range.High != nil
	case e.Type.Kind == KindReal:
	case e.Kind == ExprConvert && e.Args[0].Type.Kind == KindInt:
		return e.Args[0].Bounds()
	case e.Kind == ExprIf:
		return hull(e.Args[1:])
	case e.Kind == ExprCall && (e.Op == "min" || e.Op == "max"):
		return hull(e.Args)
	case e.Kind == ExprBinary && e.Args[0].Type.Kind == KindInt:
		return e.binaryBounds()
	case e.Kind == ExprUnary, e.Kind == ExprCall && e.Op == "abs":
		if least, most, ok := e.Args[0].Bounds(); ok && least > math.MinInt64 {
			switch e.Op {
			case "-":
				return -most, -least, true
			case "^":
				return ^most, ^least, true
			}
			return 0, max(most, -least), true
		}
	}
	return low, high, false
}

func hull(values []*Expr) (low, high int64, known bool) {
	low, high, known = math.MaxInt64, math.MinInt64, true
	for _, x := range values {
		least, most, ok := x.Bounds()
		low, high, known = min(low, least), max(high, most), known && ok
	}
	return low, high, known
}

func (e *Expr) binaryBounds() (low, high int64, known bool) {
	xLow, xHigh, xKnown := e.Args[0].Bounds()
	yLow, yHigh, yKnown := e.Args[1].Bounds()
	switch known = xKnown && yKnown; {
	case e.Op == "mod" && yKnown && yLow > math.MinInt64:
		return 0, max(yHigh, -yLow, 1) - 1, true
	case e.Op == "&" && yKnown && yLow >= 0:
		return 0, yHigh, true
	case !known:
	case e.Op == "%" && yLow > 0 && xLow >= 0:
		return 0, min(xHigh, yHigh-1), true
	case e.Op == "+", e.Op == "-", e.Op == "*", e.Op == "/" && yLow > 0, (e.Op == "<<" || e.Op == ">>") && yLow >= 0 && yHigh < 64:
		var corners []int64
		for _, pair := range [][2]int64{{xLow, yLow}, {xLow, yHigh}, {xHigh, yLow}, {xHigh, yHigh}} {
			if corner := arithmetic[e.Op](new(big.Int), big.NewInt(pair[0]), big.NewInt(pair[1])); corner.IsInt64() {
				corners = append(corners, corner.Int64())
			}
		}
		if len(corners) == 4 {
			return slices.Min(corners), slices.Max(corners), true
		}
	case e.Op != "<<" && e.Op != ">>":
		// No other result has more bits than its operands and a sign.
		most := int64(1)
		for most < math.MaxInt64 && (most < max(xHigh, yHigh) || -most > min(xLow, yLow)) {
			most = most<<1 | 1
		}
		if min(xLow, yLow) >= 0 {
			return 0, most, true
		}
		return ^most, most, true
	}
	return math.MinInt64, math.MaxInt64, known
}

// Needs64Bits reports whether an int has to be worked out in 64 bits to mean the same on every target.
func (e *Expr) Needs64Bits() bool {
	if e.Type.Kind != KindInt {
		return false
	}
	var operands []*Expr
	switch {
	case e.Type.Wide:
		return true
	case e.Kind == ExprConvert:
		return e.Type.Range == nil && e.Args[0].Type.isOneOf(KindDuration, KindPId, KindReal, KindBits)
	case e.Kind == ExprBinary && e.Args[0].Type.Kind == KindDuration:
		return true
	case e.Kind == ExprBinary && (e.Op == "<<" || e.Op == ">>"):
		operands = e.Args[:1]
	case e.Kind == ExprIf, e.Kind == ExprUnary, e.Kind == ExprBinary, e.Kind == ExprCall && slices.Contains([]string{"min", "max", "abs", "power"}, e.Op):
		operands = e.Args
	case e.Kind != ExprLiteral:
		return false
	}
	low, high, known := e.Bounds()
	return known && !(fitsNarrowInt(low) && fitsNarrowInt(high)) || slices.ContainsFunc(operands, (*Expr).Needs64Bits)
}

// IsSurelyIn reports whether e needs no check to be given to a t of its own kind. What a signal or a host
// has brought may be out of its range, so only variables, which are checked when assigned, are taken at their word.
func (e *Expr) IsSurelyIn(t *Type) bool {
	switch low, high, _ := e.Bounds(); {
	case t.Range == nil:
		return true
	case e.Kind == ExprIf:
		return e.Args[1].IsSurelyIn(t) && e.Args[2].IsSurelyIn(t)
	case !t.isOneOf(KindInt, KindReal):
		length, known := e.knownLength()
		return known && t.Range.includes(length, length)
	case e.Kind == ExprLiteral, e.Kind == ExprVariable && e.Variable.Scope != ScopeLoop, e.Kind == ExprConvert && e.Args[0].Type.Kind == t.Kind && e.Type.Range != nil,
		e.Kind == ExprIndex && e.Type == typeOctet, e.Kind == ExprBinary && (e.Op == "mod" || e.Op == "&") && e.Args[1].Kind == ExprLiteral:
		return t.Range.includes(low, high)
	}
	return false
}

// asked gives what the answers of a decision are compared with.
func (s *scope) asked(value *Expr) *Expr {
	switch {
	case value.Type.Kind == KindChoice:
		return which(value)
	case value.Needs64Bits():
		s.c.wide.absorb(value)
		return conversion(value, typeInt64)
	}
	return value
}
