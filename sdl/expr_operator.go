package sdl

import (
	"cmp"
	"math/big"
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl/internal/syntax"
)

func allLiterals(list ...*Expr) bool {
	return !slices.ContainsFunc(list, func(e *Expr) bool { return e == nil || e.Kind != ExprLiteral })
}

func (s *scope) unary(op string, pos Position, x *Expr) *Expr {
	switch kind := x.Type.Kind; {
	case kind == kindInvalid:
		return x
	case op == "!" && kind == KindBool, op != "!" && kind == KindInt, (op == "-" || op == "+") && kind == KindDuration:
	default:
		return s.fail(pos, "operator %s does not apply to %s, which has type %s", op, x, x.Type)
	}
	switch {
	case op == "+":
		return x
	case x.Kind != ExprLiteral:
		return &Expr{Kind: ExprUnary, Type: x.Type, Pos: pos, Op: op, Args: []*Expr{x}}
	case op == "!":
		return boolLiteral(x.Int == 0, pos)
	}
	s.c.wide.absorb(x)
	if op == "^" {
		return s.c.numberLiteral(typeInt, ^x.Int, pos)
	}
	return s.constant(new(big.Int).Neg(big.NewInt(x.Int)), x.Type, pos)
}

func (s *scope) constant(n *big.Int, t *Type, pos Position) *Expr {
	if !n.IsInt64() {
		return s.fail(pos, "the constant %s overflows %s", n, t)
	}
	return s.c.numberLiteral(t, n.Int64(), pos)
}

// pair types two operands, each with the other's type as its hint.
func (s *scope) pair(a, b *syntax.Node) (left, right *Expr) {
	if s.needsHint(a) && !s.needsHint(b) {
		right = s.expr(b, nil)
		return s.expr(a, right.Type), right
	}
	left = s.expr(a, nil)
	return left, s.expr(b, left.Type)
}

func (s *scope) needsHint(n *syntax.Node) bool {
	if n.Kind == syntax.Name && s.variable(n.Text) == nil {
		key := names.Key(n.Text)
		_, builtin := instanceValues[key]
		return !builtin && key != "in"
	}
	return n.Kind == syntax.Composite && n.Args[0] == nil
}

// operate applies a binary operator, and works it out if both operands are literals.
func (s *scope) operate(op string, pos Position, x, y *Expr) *Expr {
	if anyInvalid(x, y) {
		return invalid(x.Pos)
	}
	if e := presenceTest(op, x, y); e != nil {
		return e
	}
	scaling := op == "*" || op == "/"
	if !scaling {
		if wider := widen(y, x.Type); wider != nil {
			y = wider
		} else if wider := widen(x, y.Type); wider != nil {
			x = wider
		}
	}
	t := resultType(op, x.Type, y.Type)
	switch {
	case t == nil && x.Type.Identical(y.Type):
		return s.fail(pos, "operator %s does not apply to type %s", op, x.Type)
	case t == nil:
		return s.fail(pos, "operator %s cannot combine %.80s, of type %s, with %.80s, of type %s", op, x, x.Type, y, y.Type)
	case y.Kind != ExprLiteral:
	case (op == "/" || op == "%") && y.Int == 0:
		return s.fail(pos, "division by zero")
	case (op == "<<" || op == ">>") && (y.Int < 0 || y.Int > 63):
		return s.fail(pos, "a shift is by 0 to 63 bits, not %d", y.Int)
	case x.Kind == ExprLiteral:
		s.c.wide.absorb(x, y)
		return s.fold(op, t, x, y)
	}
	if t.Kind == KindDuration {
		s.c.wide.absorb(x, y)
	}
	s.warnWideShift(op, pos, y)
	return &Expr{Kind: ExprBinary, Type: t, Pos: x.Pos, Op: op, Args: []*Expr{x, y}}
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
		result, applies = typeBool, x.CanCompare()
	case "<", "<=", ">", ">=":
		result, applies = typeBool, x.isOrdered()
	case "&&", "||":
		applies = x.Kind == KindBool
	case "+":
		applies = applies || x.Kind == KindDuration || x.Kind == KindString
	case "-", "%":
		applies = applies || x.Kind == KindDuration
	}
	if !applies || !x.Identical(y) {
		return nil
	}
	return result
}

func compareLiterals(x, y *Expr) int {
	return cmp.Or(cmp.Compare(x.Int, y.Int), cmp.Compare(x.Text, y.Text))
}

var arithmetic = map[string]func(z, x, y *big.Int) *big.Int{
	"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "/": (*big.Int).Quo, "%": (*big.Int).Rem,
	"&": (*big.Int).And, "|": (*big.Int).Or, "^": (*big.Int).Xor, "&^": (*big.Int).AndNot,
	"&&": (*big.Int).And, "||": (*big.Int).Or,
	"<<": func(z, x, y *big.Int) *big.Int { return z.Lsh(x, uint(y.Uint64())) },
	">>": func(z, x, y *big.Int) *big.Int { return z.Rsh(x, uint(y.Uint64())) },
}

func (s *scope) fold(op string, t *Type, x, y *Expr) *Expr {
	if t.Kind == KindString {
		return &Expr{Type: t, Pos: x.Pos, Text: x.Text + y.Text}
	}
	if apply := arithmetic[op]; apply != nil {
		return s.constant(apply(new(big.Int), big.NewInt(x.Int), big.NewInt(y.Int)), t, x.Pos)
	}
	order := compareLiterals(x, y)
	holds := map[string]bool{"==": order == 0, "!=": order != 0, "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0}
	return boolLiteral(holds[op], x.Pos)
}
