package sdl

import (
	"cmp"
	"math/big"
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
)

func allLiterals(list ...*Expr) bool {
	return !slices.ContainsFunc(list, func(e *Expr) bool { return e == nil || e.Kind != ExprLiteral })
}

func (s *scope) unary(op string, pos Position, x *Expr) *Expr {
	switch kind := x.Type.Kind; {
	case kind == kindInvalid:
		return x
	case op == "!" && kind == KindBool, op != "!" && kind == KindInt, (op == "-" || op == "+") && (kind == KindDuration || kind == KindReal):
	case op == "^" && (kind == KindBytes || kind == KindBits):
		return &Expr{Kind: ExprUnary, Type: x.Type.plain(), Pos: pos, Op: op, Args: []*Expr{x}}
	default:
		return s.fail(pos, "operator %s does not apply to %s, which has type %s", op, x, x.Type)
	}
	e := &Expr{Kind: ExprUnary, Type: x.Type.plain(), Pos: pos, Op: op, Args: []*Expr{x}}
	switch {
	case op == "+":
		return x
	case x.Kind != ExprLiteral:
		return e
	case op == "!":
		return workedOut(e, boolLiteral(x.Int == 0, pos))
	}
	s.c.wide.absorb(x)
	if op == "^" {
		return workedOut(e, s.c.numberLiteral(e.Type, ^x.Int, pos))
	}
	return workedOut(e, s.constant(new(big.Int).Neg(big.NewInt(x.Int)), e.Type, pos))
}

// workedOut gives the result of an operation on literals, which keeps the names of constants among them.
func workedOut(operation, result *Expr) *Expr {
	if result.Kind == ExprLiteral && slices.ContainsFunc(operation.Args, func(x *Expr) bool { return x.Constant != nil || x.Written != nil }) {
		result.Written = operation
	}
	return result
}

func (s *scope) constant(n *big.Int, t *Type, pos Position) *Expr {
	if !n.IsInt64() {
		return s.fail(pos, "the constant %s overflows %s", n, t)
	}
	return s.c.numberLiteral(t, n.Int64(), pos)
}

// pair types two operands, each with the other's type as its hint. The first to be typed has outer.
func (s *scope) pair(a, b *syntax.Node, outer *Type) (left, right *Expr) {
	if s.needsHint(a) && !s.needsHint(b) {
		right = s.expr(b, outer)
		return s.expr(a, right.Type.operand()), right
	}
	left = s.expr(a, outer)
	return left, s.expr(b, left.Type.operand())
}

// operand gives the type of a literal that is combined with a t, which may be nil.
func (t *Type) operand() *Type {
	switch {
	case t == nil:
		return nil
	case t.Kind == KindArray:
		return listOf(t.Elem)
	}
	return t.plain()
}

func (s *scope) needsHint(n *syntax.Node) bool {
	if n.Kind == syntax.Name && s.variable(n.Text) == nil && s.namedConstant(n.Text, Position{}) == nil {
		key := names.Key(n.Text)
		_, builtin := instanceValues[key]
		return !builtin && key != "in"
	}
	if n.Kind == syntax.Binary && n.Text == "+" || n.Kind == syntax.If {
		return s.needsHint(n.Args[len(n.Args)-1]) && s.needsHint(n.Args[len(n.Args)-2])
	}
	return n.Kind == syntax.Composite && n.Args[0] == nil
}

// commonType gives the type, without a range, that the values convert to; or else that of the first.
func commonType(values ...*Expr) *Type {
	t := values[0].Type.plain()
	for i, x := range values[1:] {
		u := x.Type.plain()
		switch {
		case t.Kind == KindInt && u.Wide:
			t = u
		case t.Kind == KindArray && !u.fits(t) && u.isOneOf(KindArray, KindList):
			if t = listOf(t.Elem); t.Elem.fits(u.Elem) {
				t = listOf(u.Elem)
			}
		case widen(x, t) == nil && !slices.ContainsFunc(values[:i+1], func(before *Expr) bool { return widen(before, u) == nil }):
			t = u
		}
	}
	return t
}

// unify converts two operands to one type, if they have one.
func (s *scope) unify(op string, x, y *Expr) (*Expr, *Expr) {
	if op == "+" {
		x, y = asList(x), asList(y)
	}
	if op == "<<" || op == ">>" {
		return x, y
	}
	t := commonType(x, y)
	if widen(x, t) == nil || widen(y, t) == nil || (op == "*" || op == "/") && t.Kind == KindDuration {
		return x, y
	}
	return s.convert(x, t, op), s.convert(y, t, op)
}

// operate applies a binary operator, and works it out if both operands are literals.
func (s *scope) operate(op string, pos Position, x, y *Expr) *Expr {
	if anyInvalid(x, y) {
		return invalid(x.Pos)
	}
	if e := presenceTest(op, x, y); e != nil {
		return e
	}
	if x, y = s.unify(op, x, y); anyInvalid(x, y) {
		return invalid(x.Pos)
	}
	t := resultType(op, x.Type.plain(), y.Type.plain())
	e := &Expr{Kind: ExprBinary, Type: t, Pos: x.Pos, Op: op, Args: []*Expr{x, y}}
	switch {
	case t == nil && x.Type.plain().Identical(y.Type.plain()):
		return s.fail(pos, "operator %s does not apply to type %s", op, x.Type)
	case t == nil:
		return s.fail(pos, "operator %s cannot combine %.80s, of type %s, with %.80s, of type %s", op, x, x.Type, y, y.Type)
	case y.Kind != ExprLiteral:
	case (op == "/" || op == "%" || op == "mod") && y.Int == 0:
		return s.fail(pos, "division by zero")
	case (op == "<<" || op == ">>") && (y.Int < 0 || y.Int > 63):
		return s.fail(pos, "a shift is by 0 to 63 bits, not %d", y.Int)
	case x.Kind == ExprLiteral && (op == "+" || !t.isOneOf(KindBytes, KindBits)):
		s.c.wide.absorb(x, y)
		return workedOut(e, s.fold(op, t, x, y))
	}
	if t.Kind == KindDuration {
		s.c.wide.absorb(x, y)
	}
	if !e.Needs64Bits() {
		s.warnWideShift(op, pos, y)
	}
	return e
}

// presenceTest reads x == absent as !present(x), which any optional allows. It gives nil for other operations.
func presenceTest(op string, x, y *Expr) *Expr {
	if x.Kind == ExprZero {
		x, y = y, x
	}
	if op != "==" && op != "!=" || y.Kind != ExprZero || y.Type.Kind != KindOptional || !x.Type.Identical(y.Type) {
		return nil
	}
	e := &Expr{Kind: ExprCall, Type: typeBool, Pos: x.Pos, Op: "present", Args: []*Expr{x}}
	if op == "==" {
		return &Expr{Kind: ExprUnary, Type: typeBool, Pos: x.Pos, Op: "!", Args: []*Expr{e}}
	}
	return e
}

// resultType gives nil if the operator does not apply.
func resultType(op string, x, y *Type) *Type {
	if op == "*" && x.Kind == KindInt && y.Kind == KindDuration || (op == "*" || op == "/") && x.Kind == KindDuration && y.Kind == KindInt {
		return typeDuration
	}
	if op == "/" && x.Kind == KindDuration && y.Kind == KindDuration {
		return typeInt
	}
	result, applies := x, x.Kind == KindInt
	switch op {
	case "==", "!=":
		result, applies = typeBool, x.canEquate()
	case "<", "<=", ">", ">=":
		result, applies = typeBool, x.isOrdered()
	case "&&", "||":
		applies = x.Kind == KindBool
	case "+":
		applies = x.isOneOf(KindInt, KindReal, KindDuration, KindString, KindBytes, KindBits, KindList)
	case "-":
		applies = x.isOneOf(KindInt, KindReal, KindDuration)
	case "*", "/":
		applies = x.isOneOf(KindInt, KindReal)
	case "%", "mod":
		applies = x.isOneOf(KindInt, KindDuration)
	case "&", "|", "^":
		applies = x.isOneOf(KindInt, KindBytes, KindBits)
	case "<<", ">>":
		if applies && y.Kind == KindInt {
			return x
		}
	}
	if !x.fits(y) && !y.fits(x) || !applies {
		return nil
	}
	if result == x && !y.fits(x) {
		return y
	}
	return result
}

func compareLiterals(x, y *Expr) int {
	return cmp.Or(cmp.Compare(x.Int, y.Int), cmp.Compare(x.Text, y.Text))
}

var arithmetic = map[string]func(z, x, y *big.Int) *big.Int{
	"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "/": (*big.Int).Quo, "%": (*big.Int).Rem, "mod": (*big.Int).Mod,
	"&": (*big.Int).And, "|": (*big.Int).Or, "^": (*big.Int).Xor, "&^": (*big.Int).AndNot,
	"&&": (*big.Int).And, "||": (*big.Int).Or,
	"<<": func(z, x, y *big.Int) *big.Int { return z.Lsh(x, uint(y.Uint64())) },
	">>": func(z, x, y *big.Int) *big.Int { return z.Rsh(x, uint(y.Uint64())) },
}

func (s *scope) fold(op string, t *Type, x, y *Expr) *Expr {
	switch t.Kind {
	case KindString, KindBytes, KindBits:
		return &Expr{Type: t, Pos: x.Pos, Text: x.Text + y.Text}
	case KindReal:
		return s.realConstant(map[string]float64{"+": x.Real + y.Real, "-": x.Real - y.Real, "*": x.Real * y.Real, "/": x.Real / y.Real}[op], x.Pos)
	}
	if apply := arithmetic[op]; apply != nil {
		return s.constant(apply(new(big.Int), big.NewInt(x.Int), big.NewInt(y.Int)), t, x.Pos)
	}
	order := compareLiterals(x, y)
	holds := map[string]bool{"==": order == 0, "!=": order != 0, "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0}
	return boolLiteral(holds[op], x.Pos)
}
