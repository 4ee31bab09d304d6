package importer

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// expr translates an expression. The sort that is wanted, which may be nil, gives literals theirs.
func (s *scope) expr(e *syntax.Expr, want *sort) value {
	if e.Name.Sort != "" {
		want = s.sortNamed(syntax.Name{Text: e.Name.Sort, Package: e.Name.Package, Pos: e.Pos})
		unqualified := *e
		unqualified.Name.Sort, unqualified.Name.Package = "", ""
		if l := want.literals[e.Name.Key()]; e.Form == syntax.Word && l != nil {
			return s.literal(want, l)
		}
		return s.typed(&unqualified, want)
	}
	switch e.Form {
	case syntax.Word:
		return s.word(e.Name, want)
	case syntax.Number:
		return s.number(e)
	case syntax.Text:
		return fixed(strconv.Quote(e.Text), sortString)
	case syntax.Hex, syntax.Binary:
		return s.digits(e, want.required())
	case syntax.Brackets:
		return s.expr(e.Args[0], want)
	case syntax.Prefix:
		return s.prefix(e, want.required())
	case syntax.Infix:
		return s.infix(e, want.required())
	case syntax.Field:
		return s.field(e)
	case syntax.Apply:
		return s.apply(e, want)
	case syntax.Call:
		if p := find(s, proceduresOf, e.Name); p != nil {
			return s.valueOfCall(e.Pos, p, e.Args)
		}
		return s.operator(e.Name, e.Args, want)
	case syntax.Conditional:
		return s.conditional(e, want)
	case syntax.Braces:
		return s.braces(e, want.required())
	case syntax.Structure:
		return s.structure(e, want.required())
	case syntax.Alternative:
		return s.alternative(e, want.required())
	}
	fail(e.Pos, "%q is given as a field, and no struct is expected here", e.Name.Text)
	return value{}
}

var instanceValues = map[string]*sort{
	"self": sortPId, "sender": sortPId, "parent": sortPId, "offspring": sortPId, "addressee": sortPId, "now": sortDuration, "copy": sortInt,
}

func (s *scope) named(l *lazy[value]) value {
	v := l.get(s.importer)
	if v.name != "" {
		v.home.named[v.name] = true
		v.text = s.qualified(v.home, v.name, constantNames, identifier)
	}
	return v
}

func (s *scope) word(name syntax.Name, want *sort) value {
	key, wanted, datum := name.Key(), want.required(), find(s, dataOf, name)
	if wanted != nil && wanted.literals[key] != nil && !s.isSDLs(name) && wanted.kind != sdl.KindBits {
		// A variable of the sort comes before its literal, but a constant may be defined by the literal.
		if datum == nil || datum.started && !datum.done || s.named(datum).sort.required().kind != wanted.kind || wanted.kind == sdl.KindInt && datum.result.constant {
			return s.literal(wanted, wanted.literals[key])
		}
	}
	if datum != nil {
		return s.named(datum)
	}
	switch {
	case key == "true", key == "false":
		return truth(key == "true")
	case instanceValues[key] != nil:
		return word(key, instanceValues[key])
	case key == "null" && wanted.is(sdl.KindStruct):
		return s.recordValue(wanted, nil)
	case key == "null":
		return fixed(key, sortPId)
	case key == "absent":
		return fixed(key, cmp.Or(want, sortUnknown))
	case key == "emptystring" && wanted.isSequence():
		return s.list(wanted, nil)
	case key == "signal":
		return word("in", sortAnySignal)
	}
	if t := find(s, literalsOf, name); t != nil {
		return s.literal(t, t.literals[key])
	}
	if p := find(s, proceduresOf, name); p != nil {
		return s.valueOfCall(name.Pos, p, nil)
	}
	switch key {
	case "state":
		refuse(name.Pos, "the expression state", "keep what it is needed for in a variable")
	case "plus_infinity", "minus_infinity":
		refuse(name.Pos, "an infinite real", "use the largest value of its range")
	}
	fail(name.Pos, "unknown name %q%s", name.Text, s.literalHint(name))
	return value{}
}

// literalHint gives the end of the message for an unknown name: the literal that was perhaps meant.
func (s *scope) literalHint(name syntax.Name) string {
	var known []string
	for ; s != nil; s = s.parent {
		for _, visible := range append([]*scope{s}, s.uses...) {
			for key, t := range visible.literals {
				if l := t.literals[key]; l != nil {
					known = append(known, l.name)
				}
			}
		}
	}
	slices.Sort(known)
	for n, written := range known {
		known[n] = strings.ReplaceAll(written, "-", "_")
		// In SDL a hyphen is a minus, so the name has ended there.
		if first, _, cut := strings.Cut(written, "-"); cut && strings.EqualFold(first, name.Text) {
			return fmt.Sprintf("; ASN.1's %s is written %s here", written, known[n])
		}
	}
	return yamlfile.DidYouMean(name.Text, known)
}

// needsHint reports whether only its place can give e a sort.
func (s *scope) needsHint(e *syntax.Expr) bool {
	switch e.Form {
	case syntax.Word:
		return e.Name.Sort == "" && find(s, dataOf, e.Name) == nil && instanceValues[e.Name.Key()] == nil && !e.Is("signal")
	case syntax.Brackets, syntax.Prefix:
		return s.needsHint(e.Args[0])
	case syntax.Infix:
		return e.Text == "//" && s.needsHint(e.Args[1]) && s.needsHint(e.Args[0])
	case syntax.Conditional:
		return s.needsHint(e.Args[1]) && s.needsHint(e.Args[2])
	case syntax.Apply:
		return e.Applies("mkstring")
	}
	return e.Form != syntax.Field && e.Form != syntax.Call && e.Name.Sort == ""
}

// pair translates two operands, each with the other's sort as its hint. The first to be translated has want.
func (s *scope) pair(a, b *syntax.Expr, want *sort) (x, y value) {
	hint := func(v value) *sort {
		if v.sort.is(sdl.KindList, sdl.KindArray) {
			return v.sort.plain()
		}
		return v.sort
	}
	if s.needsHint(a) && !s.needsHint(b) {
		y = s.expr(b, want)
		return s.expr(a, hint(y)), y
	}
	if x = s.expr(a, want); s.needsHint(a) && want != nil {
		return x, s.expr(b, want)
	}
	return x, s.expr(b, hint(x))
}

// unify converts the one of two operands whose sort gives way to the other's.
func (s *scope) unify(x, y value) (value, value) {
	x, y = unwrapped(x), unwrapped(y)
	if y.sort.is(sdl.KindDuration, sdl.KindReal, sdl.KindBytes) && x.sort.kind != sdl.KindDuration {
		x = s.convert(x, y.sort)
	}
	return x, s.convert(y, x.sort)
}

// guarded gives a scope for what may not be evaluated, and so cannot have actions put before it.
func (s *scope) guarded() *scope {
	inner := s.inner()
	inner.before = nil
	return inner
}

func (s *scope) conditional(e *syntax.Expr, want *sort) value {
	condition := s.typed(e.Args[0], sortBool)
	if want != nil {
		v := choose(condition, s.guarded().typed(e.Args[1], want), s.guarded().typed(e.Args[2], want))
		if want.kind == sdl.KindOptional {
			v.sort = want
		}
		return v
	}
	yes, no := s.unify(s.guarded().pair(e.Args[1], e.Args[2], nil))
	return choose(condition, yes, no)
}

func (s *scope) prefix(e *syntax.Expr, want *sort) value {
	x := unwrapped(s.expr(e.Args[0], want))
	switch t := x.sort; {
	case e.Text == "+":
		return x
	case e.Text == "-":
		v := unary("-", x)
		if x.number != nil {
			if v.number = new(big.Rat).Neg(x.number); x.text == "9223372036854775808" {
				return whole(-1 << 63)
			}
		}
		return v
	case t.is(sdl.KindList, sdl.KindArray):
		return s.callHelper(t.plain(), s.eachHelper("not", "!a[i]"), x)
	case t.kind == sdl.KindInt && !s.out.exported && t.high != nil && t.low != nil && t.low.number.Sign() >= 0:
		mask := fixed("0x"+strconv.FormatUint(1<<t.high.number.Num().BitLen()-1, 16), sortInt)
		return infix(t, x, "^", mask)
	case t.is(sdl.KindInt, sdl.KindBytes, sdl.KindBits):
		return unary("^", x)
	}
	return negated(x)
}

var (
	operators = map[string]string{"=": "==", "/=": "!=", "rem": "%", "//": "+"}
	// The logical operators on Booleans, and on numbers and strings of bits.
	logical = map[string][2]string{"and": {"&&", "&"}, "or": {"||", "|"}, "xor": {"!=", "^"}, "=>": {"||", "|"}}
)

func (s *scope) infix(e *syntax.Expr, want *sort) value {
	op, a, b := e.Text, e.Args[0], e.Args[1]
	switch {
	case op == "in":
		return s.membership(a, b)
	case op == "//":
		return s.joined(a, b, want)
	case logical[op][0] != "":
		return s.logic(e, want)
	case syntax.Precedence(op) == syntax.Precedence("="):
		if choice, f := s.presentAlternative(a, b); f != nil && (op == "=" || op == "/=") {
			test := call(sortBool, "present", s.part(choice, f))
			if op == "/=" {
				return negated(test)
			}
			return test
		}
		x, y := s.pair(a, b, nil)
		return s.compare(x, op, y)
	}
	if operators[op] != "" {
		op = operators[op]
	}
	x, y := s.pair(a, b, nil)
	if x, y = unwrapped(x), unwrapped(y); (op == "*" || op == "/") && (x.sort.kind == sdl.KindDuration || y.sort.kind == sdl.KindDuration) {
		return scaled(x, op, y)
	}
	x, y = s.unify(x, y)
	return infix(x.sort.plain(), x, op, y)
}

// scaled multiplies or divides where an operand is a duration.
func scaled(x value, op string, y value) value {
	if x.sort.kind == y.sort.kind {
		return infix(sortInt, x, op, y)
	}
	if x.sort.kind != sdl.KindReal && y.sort.kind != sdl.KindReal {
		return infix(sortDuration, x, op, y)
	}
	asReal := func(v value) value {
		if v.sort.kind == sdl.KindDuration {
			return call(sortReal, "real", call(sortInt, "int64", v))
		}
		return v
	}
	return call(sortDuration, "duration", call(sortInt, "int64", infix(sortReal, asReal(x), op, asReal(y))))
}

func (s *scope) compare(x value, op string, y value) value {
	if operators[op] != "" {
		op = operators[op]
	}
	if op != "==" && op != "!=" || x.sort.kind != sdl.KindOptional && y.sort.kind != sdl.KindOptional {
		x, y = s.unify(x, y)
	}
	if x.sort.kind == sdl.KindReal && s.openGEODE() && (op == "==" || op == "!=") {
		near := s.callHelper(sortBool, s.helper("Nearly equal", nearlyEqual), x, y)
		if op == "!=" {
			return negated(near)
		}
		return near
	}
	if y.bare != "" && x.bare == "" {
		y.text = y.bare
	}
	return infix(sortBool, x, op, y)
}

// presentAlternative reads present(choice) and the name of one of its alternatives. The field is nil for anything else.
func (s *scope) presentAlternative(a, b *syntax.Expr) (value, *field) {
	if !a.Applies("present") || len(a.Args) != 2 || a.Args[1] == nil || b.Form != syntax.Word {
		return value{}, nil
	}
	if datum := find(s, dataOf, b.Name); datum != nil && s.named(datum).sort.selects != nil {
		return value{}, nil
	}
	s.spend(a.Pos, 10) // it may be read again
	choice := s.guarded().expr(a.Args[1], nil)
	return choice, s.fieldNamed(choice.sort.required(), b.Name)
}

func (s *scope) logic(e *syntax.Expr, want *sort) value {
	x := unwrapped(s.expr(e.Args[0], want))
	right, forms := s, logical[e.Text]
	if x.sort.kind == sdl.KindBool {
		right = s.guarded()
	}
	y := right.typed(e.Args[1], x.sort.plain())
	switch {
	case x.sort.is(sdl.KindList, sdl.KindArray) && e.Text == "=>":
		return s.callHelper(x.sort.plain(), s.eachHelper("implies", "!a[i] || b[i]"), x, y)
	case x.sort.is(sdl.KindList, sdl.KindArray):
		return s.callHelper(x.sort.plain(), s.eachHelper(e.Text, "a[i] "+forms[0]+" b[i]"), x, y)
	case x.sort.kind == sdl.KindBool && e.Text == "=>":
		return infix(sortBool, negated(x), "||", y)
	case x.sort.kind == sdl.KindBool:
		return infix(sortBool, x, forms[0], y)
	case e.Text == "=>":
		x = unary("^", x)
	}
	return infix(x.sort.plain(), x, forms[1], y)
}

func (s *scope) membership(element, list *syntax.Expr) value {
	if list.Form == syntax.Braces && list.Name.Sort == "" {
		x := unwrapped(s.expr(element, nil))
		t := x.sort
		if t.name == "" || t.kind == sdl.KindInt {
			t = t.plain()
		}
		return call(sortBool, "contains", s.elements(list.Pos, list.Args, &sort{kind: sdl.KindList, elem: t}), x)
	}
	whole := s.expr(list, nil)
	t := whole.sort.required()
	if t.kind == sdl.KindMap {
		return call(sortBool, "contains", whole, s.typed(element, t.key))
	}
	return call(sortBool, "contains", whole, s.typed(element, t.element()))
}

func (s *scope) joined(a, b *syntax.Expr, want *sort) value {
	if !want.isSequence() {
		want = nil
	}
	x, y := s.pair(a, b, want.plain())
	x, y = s.unify(x, y)
	if y.bare != "" && x.bare == "" {
		y.text = y.bare
	}
	return infix(x.sort.plain(), x, "+", y)
}

func (s *scope) part(whole value, f *field) value {
	v := madeOf(whole.within(operand)+"."+identifier(f.name), operand, f.sort, whole)
	v.owner = whole.owner
	return v
}

func (s *scope) field(e *syntax.Expr) value {
	whole := s.expr(e.Args[0], nil)
	t := whole.sort.required()
	if t.kind == sdl.KindAnySignal {
		return s.part(whole, s.commonField(e.Name))
	}
	// SDL-2000 asks whether a field is there with fieldPresent, and which alternative with Present.
	if s.fieldNamed(t, e.Name) == nil {
		const suffix = len("present")
		if stem := len(e.Name.Text) - suffix; stem >= 0 && (syntax.Name{Text: e.Name.Text[stem:]}).Key() == "present" {
			if f := s.fieldNamed(t, syntax.Name{Text: e.Name.Text[:stem]}); f != nil {
				return call(sortBool, "present", s.part(whole, f))
			} else if stem == 0 && t.kind == sdl.KindChoice {
				return s.selected(whole)
			}
		}
	}
	return s.part(whole, s.needField(t, e.Name))
}

// commonField gives a parameter of the signals that the graph inputs. The checker sees that all which matter have it.
func (s *scope) commonField(name syntax.Name) *field {
	if s.graph != nil {
		for _, signal := range s.graph.consuming {
			if f := s.fieldNamed(signal.sort, name); f != nil {
				return f
			}
		}
	}
	return &field{name: name.Text, sort: sortUnknown}
}

func (s *scope) selected(choice value) value {
	t := s.selectionOf(choice.sort.required())
	return call(t, s.literalName(t), plus(call(sortInt, "int", call(nil, "which", choice)), -1))
}

// offset translates e + n, and takes n from a number that e adds.
func (s *scope) offset(e *syntax.Expr, n int64) value {
	if e.Form == syntax.Infix && e.Text == "+" && e.Args[1].Form == syntax.Number && e.Args[1].Text == strconv.FormatInt(-n, 10) && n != 0 ||
		e.Form == syntax.Infix && e.Text == "-" && e.Args[1].Form == syntax.Number && e.Args[1].Text == strconv.FormatInt(n, 10) && n != 0 {
		return s.typed(e.Args[0], sortInt)
	}
	return plus(s.typed(e, sortInt), n)
}

func (s *scope) firstIndex(t *sort) int64 {
	if s.out.exported && t.is(sdl.KindList, sdl.KindString) {
		return 1
	}
	return t.first
}

func (s *scope) apply(e *syntax.Expr, want *sort) value {
	head, args := e.Args[0], e.Args[1:]
	if head.Form == syntax.Word {
		datum := find(s, dataOf, head.Name)
		if datum == nil || s.named(datum).sort.required().element() == nil && (!datum.result.sort.isRecord() || len(args) != 1) {
			if p := find(s, proceduresOf, head.Name); p != nil {
				return s.valueOfCall(e.Pos, p, args)
			}
			return s.operator(head.Name, args, want)
		}
	}
	return s.subscript(e, s.expr(head, nil), false)
}

// subscript reads an element, a field in brackets, or OpenGEODE's substring with both ends included.
func (s *scope) subscript(e *syntax.Expr, whole value, assigned bool) value {
	t, args := whole.sort.required(), e.Args[1:]
	if len(args) == 0 || len(args) > 2 || args[0] == nil || args[len(args)-1] == nil {
		fail(e.Pos, "an element has one index, and a substring two")
	}
	if t.isRecord() && len(args) == 1 && args[0].Form == syntax.Word {
		return s.part(whole, s.needField(t, args[0].Name))
	}
	if t.element() == nil {
		fail(e.Pos, "%s has the sort %s, which has no elements", whole.text, s.describe(t))
	}
	first := s.firstIndex(t)
	if len(args) == 2 {
		return slice(whole, s.offset(args[0], -first), s.offset(args[1], 1-first))
	}
	var index value
	switch {
	case t.kind == sdl.KindMap:
		if index = s.typed(args[0], t.key); t.total && !assigned {
			return call(t.elem, "get", whole, index, s.zero(t.elem))
		}
	case t.key.is(sdl.KindEnum):
		index = call(sortInt, "int", s.typed(args[0], t.key))
	default:
		index = s.offset(args[0], -first)
	}
	if t.kind == sdl.KindString && !t.asn1 && !s.out.exported {
		character := slice(whole, index, s.offset(args[0], 1-first))
		character.sort = sortCharacter
		return character
	}
	v := madeOf(whole.within(operand)+"["+index.text+"]", operand, t.element(), whole, index)
	v.owner = whole.owner
	return v
}

func slice(whole, from, to value) value {
	return madeOf(whole.within(operand)+"["+from.text+":"+to.text+"]", operand, whole.sort.required().plain(), whole, from, to)
}
