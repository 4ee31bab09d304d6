package mutation

import (
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/sdlgen/sdl"
)

// ExprSwitch is true while the mutant with the number Int is on. With a Type of int it is 1 then.
const ExprSwitch sdl.ExprKind = 255

var (
	typeBool = &sdl.Type{Kind: sdl.KindBool}
	typeInt  = &sdl.Type{Kind: sdl.KindInt}
)

func literal(of *sdl.Type, value int64) *sdl.Expr {
	x := &sdl.Expr{Kind: sdl.ExprLiteral, Type: of, Int: value}
	if n := slices.IndexFunc(of.Values, func(v *sdl.EnumValue) bool { return int64(v.Code) == value }); n >= 0 {
		x.Value = of.Values[n]
	}
	return x
}

func operation(of *sdl.Type, op string, args ...*sdl.Expr) *sdl.Expr {
	kind := sdl.ExprBinary
	if len(args) == 1 {
		kind = sdl.ExprUnary
	}
	return &sdl.Expr{Kind: kind, Type: of, Op: op, Args: args}
}

func choice(condition, yes, no *sdl.Expr) *sdl.Expr {
	return &sdl.Expr{Kind: sdl.ExprIf, Type: no.Type, Pos: no.Pos, Args: []*sdl.Expr{condition, yes, no}}
}

// either is wrong while a mutant is on, and otherwise right.
func either(number int, wrong, right *sdl.Expr) *sdl.Expr {
	return choice(&sdl.Expr{Kind: ExprSwitch, Type: typeBool, Int: int64(number)}, wrong, right)
}

var otherOperator = map[string]string{
	"==": "!=", "!=": "==", "<": "<=", "<=": "<", ">": ">=", ">=": ">", "&&": "||", "||": "&&",
}

// within gives x with switches for its constants, comparisons and connectives. Expressions may be shared, so it copies.
func (s *site) within(x *sdl.Expr) *sdl.Expr {
	if x != nil && x.Kind == sdl.ExprLiteral {
		if wrong, words := otherValue(x); wrong != nil {
			return either(s.add(x.Pos, "constant", "%s", words), wrong, x)
		}
	}
	changed := s.below(x)
	if x == nil || x.Kind != sdl.ExprBinary || otherOperator[x.Op] == "" {
		return changed
	}
	name, other := "comparison", otherOperator[x.Op]
	if x.Op == "&&" || x.Op == "||" {
		name = "connective"
	}
	return either(s.add(x.Pos, name, "%s in place of %s", other, x.Op), operation(x.Type, other, x.Args...), changed)
}

// below is within for the operands of x alone.
func (s *site) below(x *sdl.Expr) *sdl.Expr {
	if x == nil || len(x.Args) == 0 || x.Constant != nil || x.Kind == sdl.ExprMap {
		return x
	}
	changed := *x
	changed.Args = make([]*sdl.Expr, len(x.Args))
	for n, arg := range x.Args {
		changed.Args[n] = s.within(arg)
	}
	return &changed
}

// value gives x with a switch for a wrong value, or one for each field that it spells out.
func (s *site) value(name string, x *sdl.Expr) *sdl.Expr {
	changed := *x
	switch {
	case x.Constant != nil:
	case x.Kind == sdl.ExprConvert && x.Type.Kind == sdl.KindOptional && x.Args[0].Type.Kind != sdl.KindOptional && !isEmpty(x.Args[0]):
		changed.Args = []*sdl.Expr{s.value(name, x.Args[0])}
		return &changed
	case x.Kind == sdl.ExprStruct && x.Type.Kind != sdl.KindChoice && len(x.Args) > 0:
		changed.Args = make([]*sdl.Expr, len(x.Args))
		for n, arg := range x.Args {
			changed.Args[n] = s.value(name+"."+x.Fields[n].Name, arg)
		}
		return &changed
	}
	wrong, words := otherValue(x)
	if wrong == nil {
		return s.below(x)
	}
	number := s.add(x.Pos, name, "%s: %s", name, words)
	if isEquality(x) {
		return either(number, wrong, s.below(x))
	}
	if x.Kind == sdl.ExprLiteral {
		return either(number, wrong, x)
	}
	return either(number, wrong, s.within(x))
}

// isEquality reports whether the mutant of x's operator would be the same as its negation.
func isEquality(x *sdl.Expr) bool { return x.Kind == sdl.ExprBinary && (x.Op == "==" || x.Op == "!=") }

func isEmpty(x *sdl.Expr) bool {
	switch x.Kind {
	case sdl.ExprZero:
		return true
	case sdl.ExprList, sdl.ExprStruct, sdl.ExprMap:
		return len(x.Args) == 0
	case sdl.ExprConvert:
		return x.Type.Kind != sdl.KindAnySignal && isEmpty(x.Args[0])
	}
	return x.Kind == sdl.ExprLiteral && x.Text == "" && !isNumber(x.Type)
}

func isNumber(of *sdl.Type) bool {
	return slices.Contains([]sdl.Kind{sdl.KindBool, sdl.KindInt, sdl.KindDuration, sdl.KindEnum, sdl.KindReal}, of.Kind)
}

// otherValue gives an expression whose value differs from that of x, or nil if it knows none.
func otherValue(x *sdl.Expr) (wrong *sdl.Expr, words string) {
	of := x.Type
	if x.Kind == sdl.ExprLiteral && isNumber(of) {
		return otherLiteral(x)
	}
	switch of.Kind {
	case sdl.KindBool:
		return operation(of, "!", x), "the opposite"
	case sdl.KindInt:
		return operation(of, "+", x, literal(of, 1)), "one more"
	case sdl.KindDuration:
		return operation(of, "+", x, literal(of, int64(time.Second))), "a second more"
	case sdl.KindEnum:
		if len(of.Values) < 2 {
			return nil, ""
		}
		first, second := literal(of, int64(of.Values[0].Code)), literal(of, int64(of.Values[1].Code))
		return choice(operation(typeBool, "==", x, first), second, first), "another value"
	}
	if isEmpty(x) || (of.Kind == sdl.KindStruct || of.Kind == sdl.KindSignal) && len(of.Fields) == 0 {
		return nil, ""
	}
	return &sdl.Expr{Kind: sdl.ExprZero, Type: of}, "no value"
}

func otherLiteral(x *sdl.Expr) (wrong *sdl.Expr, words string) {
	of := x.Type
	switch of.Kind {
	case sdl.KindBool:
		return literal(of, 1-x.Int), fmt.Sprintf("%t in place of %t", x.Int == 0, x.Int != 0)
	case sdl.KindReal:
		other := x.Real/2 + 1
		if other == x.Real {
			other++
		}
		return &sdl.Expr{Kind: sdl.ExprLiteral, Type: of, Real: other}, fmt.Sprintf("%g in place of %g", other, x.Real)
	case sdl.KindDuration:
		other := x.Int / 2
		if other == x.Int {
			other = int64(time.Second)
		}
		return literal(of, other), fmt.Sprintf("%v in place of %v", time.Duration(other), time.Duration(x.Int))
	case sdl.KindEnum:
		next := of.Values[(slices.Index(of.Values, x.Value)+1)%len(of.Values)]
		switch {
		case int64(next.Code) == x.Int:
			return nil, ""
		case x.Value == nil:
			return literal(of, int64(next.Code)), fmt.Sprintf("%s in place of %d", next.Name, x.Int)
		}
		return literal(of, int64(next.Code)), next.Name + " in place of " + x.Value.Name
	}
	other := x.Int + 1
	if x.Int == math.MaxInt32 || x.Int == math.MaxInt64 || of.Range != nil && of.Range.High != nil && x.Int == of.Range.High.Int {
		other = x.Int - 1
	}
	return literal(of, other), fmt.Sprintf("%d in place of %d", other, x.Int)
}
