package sdl

import (
	"math"

	"example.com/sdlgen/internal/syntax"
)

func conversion(e *Expr, to *Type) *Expr {
	return &Expr{Kind: ExprConvert, Type: to, Pos: e.Pos, Args: []*Expr{e}}
}

// widen makes the conversions that a model need not write. It gives nil if none leads to want.
func widen(e *Expr, want *Type) *Expr {
	from, isNumber := e.Type, e.Kind == ExprLiteral && e.Type.Kind == KindInt
	switch {
	case isNumber && want.Kind == KindInt && from != want:
		retyped := *e
		retyped.Type = want
		return &retyped
	case from.fits(want) && e.IsSurelyIn(want):
		return e
	case from.Kind == KindInt && want.Kind == KindInt, want.Range != nil && from.plain().fits(want.plain()):
		if from.Wide == want.Wide && e.IsSurelyIn(want) {
			return e
		}
		return conversion(e, want)
	case isNumber && want.Kind == KindReal:
		number := realLiteral(float64(e.Int), e.Pos)
		number.Constant = e.Constant
		return widen(number, want)
	case isNumber && want.Kind == KindDuration && e.Int == 0:
		return &Expr{Type: want, Pos: e.Pos}
	case want.Kind == KindAnySignal && from.Kind == KindSignal:
		return conversion(e, want)
	case from.Kind == KindArray && want.Kind == KindList && from.Elem.fits(want.Elem):
		return widen(asList(e), want)
	case from.Kind == KindList && want.Kind == KindArray && from.Elem.fits(want.Elem):
		return conversion(e, want)
	case want.Kind == KindOptional:
		if inner := widen(e, want.Elem); inner != nil {
			return conversion(inner, want)
		}
	}
	return nil
}

func (s *scope) convert(e *Expr, want *Type, what string) *Expr {
	if e.Type == typeInvalid || want == typeInvalid {
		return invalid(e.Pos)
	}
	if converted := widen(e, want); converted != nil {
		if want = want.required(); want.Wide || want.Kind == KindReal {
			s.c.wide.absorb(e)
		}
		return s.checkRange(e, converted, want, what)
	}
	got, wanted, advice := e.Type.String(), want.String(), ""
	switch {
	case got == wanted && e.Type.Package != want.Package && e.Type.Package != nil && want.Package != nil:
		got, wanted = e.Type.Package.Name+"."+got, want.Package.Name+"."+wanted
	case e.Type.Kind == KindOptional && e.Type.Elem.Kind == want.Kind:
		advice = "; write value(" + e.String() + ")"
	case e.Type.Kind == KindInt && want.Kind == KindDuration:
		advice = "; give it a unit, as in 2s or n * 1ms"
	case converts(e.Type, want):
		advice = "; write " + want.literalName() + "(" + e.String() + ")"
	case e.Type.Kind == want.Kind && want.Elem != nil && e.Type.Elem.Kind == want.Elem.Kind && e.Type.Elem.Kind == KindInt:
		advice = "; the elements differ in range, so assign them one by one"
	}
	return s.fail(e.Pos, "%s needs type %s, but %.80s has type %s%s", what, wanted, e, got, advice)
}

// checkRange refuses a constant that want does not hold, and otherwise gives converted.
func (s *scope) checkRange(e, converted *Expr, want *Type, what string) *Expr {
	length, known := e.knownLength()
	switch {
	case want.Kind == KindArray && known && length != int64(want.Length):
		return s.fail(e.Pos, "%s needs %d elements, not %d", what, want.Length, length)
	case want.Range == nil:
	case known && !want.Range.includes(length, length):
		return s.fail(e.Pos, "%s needs a length of %s, not %d", what, want.Range.text(), length)
	case e.Kind == ExprLiteral && want.isOneOf(KindInt, KindReal):
		if place := widen(e, want.plain()).Int; !want.Range.includes(place, place) {
			return s.fail(e.Pos, "%s needs a value in the range %s, not %s", what, want.Range.text(), e.literalText())
		}
	}
	return converted
}

// converts reports whether a model may write the conversion from one kind to another.
func converts(from, to *Type) bool {
	switch to.Kind {
	case KindInt:
		return from.isOneOf(KindEnum, KindDuration, KindPId, KindReal, KindBits)
	case KindEnum, KindReal, KindDuration:
		return from.Kind == KindInt
	case KindSignal:
		return from.Kind == KindAnySignal
	case KindBytes:
		return from.isOneOf(KindString, KindBits) || from.isOneOf(KindList, KindArray) && from.Elem.Kind == KindInt
	case KindString, KindBits:
		return from.Kind == KindBytes
	}
	return false
}

// explicit makes a conversion that the model has written.
func (s *scope) explicit(x *Expr, to *Type) *Expr {
	switch {
	case x.Type == typeInvalid, to == typeInvalid:
		return invalid(x.Pos)
	case widen(x, to) != nil:
		e := s.convert(x, to, to.String())
		if e.Type != typeInvalid && e.Type.Wide != x.Type.Wide && e.Kind == ExprConvert {
			e.Op = "written"
		}
		return e
	case !converts(x.Type, to):
		return s.fail(x.Pos, "cannot convert %s, of type %s, to %s", x, x.Type, to)
	case to.Range != nil:
		return s.convert(s.explicit(x, to.plain()), to, to.String())
	case x.Kind == ExprLiteral && x.Type.Kind == KindReal:
		if math.Abs(x.Real) >= 1<<63 {
			return s.fail(x.Pos, "the constant %s overflows int", x)
		}
		return s.c.numberLiteral(to, int64(x.Real), x.Pos)
	case x.Kind == ExprLiteral && x.Type.isOneOf(KindString, KindBytes) && to.Kind != KindBits:
		return &Expr{Type: to, Pos: x.Pos, Text: x.Text}
	case x.Type.isOneOf(KindEnum, KindDuration, KindPId) && !to.Wide, to.isOneOf(KindEnum, KindDuration):
		return s.cast(x, to)
	case x.Kind == ExprLiteral && x.Type.isOneOf(KindEnum, KindDuration):
		return s.c.numberLiteral(to, x.Int, x.Pos)
	}
	return conversion(asList(x), to)
}

// conditional has the type of its branches, which each convert to the hint if they can.
func (s *scope) conditional(n *syntax.Node, hint *Type) *Expr {
	condition := s.typed(n.Args[0], typeBool, "the condition")
	var yes, no *Expr
	if hint != nil {
		yes, no = s.expr(n.Args[1], hint), s.expr(n.Args[2], hint)
	} else {
		yes, no = s.pair(n.Args[1], n.Args[2], nil)
	}
	if anyInvalid(condition, yes, no) {
		return invalid(s.pos(n))
	}
	t := commonType(yes, no)
	if (widen(yes, t) == nil || widen(no, t) == nil || hint.required().is(KindReal)) && hint != nil && widen(yes, hint) != nil && widen(no, hint) != nil {
		t = hint.plain()
	}
	yes, no = s.convert(yes, t, "then"), s.convert(no, t, "else")
	switch {
	case anyInvalid(yes, no):
		return invalid(s.pos(n))
	case !allLiterals(condition, yes, no):
		return &Expr{Kind: ExprIf, Type: t, Pos: s.pos(n), Args: []*Expr{condition, yes, no}}
	case condition.Int != 0:
		return yes
	}
	return no
}
