package sdl

import (
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl/internal/syntax"
)

// highestAddress is the last number that names a party in the environment.
const highestAddress = 1<<62 - 1

// arities gives the fewest and the most arguments of each built-in function; -1 is any number.
var arities = map[string][2]int{
	"len": {1, 1}, "min": {1, -1}, "max": {1, -1}, "append": {2, -1}, "contains": {2, 2}, "remove": {2, 2},
	"present": {1, 1}, "value": {1, 1}, "active": {1, -1}, "int": {1, 1}, "duration": {1, 1}, "address": {1, 1},
}

var functionNames = []string{"len", "min", "max", "append", "contains", "remove", "present", "value", "active", "int", "duration", "address"}

func (s *scope) call(n *syntax.Node, hint *Type) *Expr {
	name, args, pos := dotted(n.Args[0]), n.Args[1:], s.pos(n)
	function := names.Key(name)
	arity, builtin := arities[function]
	// As with types, a built-in's name means a declared one only in that one's own spelling.
	if name != function || !builtin {
		if t := s.c.findDeclaredType(s.process(), name, pos); t != nil && (!builtin || t.Name == name) {
			s.c.used[t] = true
			return s.conversionCall(t, args, pos)
		}
	}
	if !builtin {
		return s.unknownFunction(name, pos)
	}
	if len(args) < arity[0] || arity[1] >= 0 && len(args) > arity[1] {
		s.c.mention(s.text)
		return s.fail(pos, "%s cannot take %d arguments", function, len(args))
	}
	switch function {
	case "active":
		return s.active(args, pos)
	case "min", "max":
		return s.extreme(function, args, pos)
	case "append", "contains", "remove":
		return s.listCall(function, args, pos, hint)
	}
	x := s.expr(args[0], nil)
	switch kind := x.Type.Kind; {
	case kind == kindInvalid:
		return x
	case function == "len" && kind == KindString && x.Kind == ExprLiteral:
		return s.c.numberLiteral(typeInt, int64(len(x.Text)), pos)
	case function == "len" && (kind == KindString || x.Type.required().Kind == KindList):
		return &Expr{Kind: ExprCall, Type: typeInt, Pos: pos, Op: function, Args: []*Expr{unwrapped(x)}}
	case function == "present" && kind == KindOptional:
		return &Expr{Kind: ExprCall, Type: typeBool, Pos: pos, Op: function, Args: []*Expr{x}}
	case function == "value" && kind == KindOptional:
		return unwrapped(x)
	case function == "int" && (kind == KindInt || kind == KindEnum || kind == KindDuration || kind == KindPId):
		return s.cast(x, typeInt)
	case function == "duration" && (kind == KindInt || kind == KindDuration):
		return s.cast(x, typeDuration)
	case function == "address" && kind == KindInt:
		return s.cast(x, typePId)
	}
	return s.fail(pos, "%s does not apply to %s, which has type %s", function, x, x.Type)
}

func (s *scope) unknownFunction(name string, pos Position) *Expr {
	s.c.mention(s.text)
	if name == "" {
		return s.fail(pos, "only a built-in function or a type can be called")
	}
	if p := s.process(); p != nil {
		if _, ok := p.procedures.find(name); ok {
			return s.fail(pos, "a procedure cannot be called inside an expression; write - call: %s with into", name)
		}
	}
	s.c.undeclared(pos, "function", name, append(visibleNames(s.c, typesOf, name), functionNames)...)
	return invalid(pos)
}

// cast converts to or from int.
func (s *scope) cast(x *Expr, to *Type) *Expr {
	switch {
	case x.Type == to:
		return x
	case x.Kind != ExprLiteral:
		s.warnWideCast(x, to)
	case to.Kind != KindPId:
		s.c.wide.absorb(x)
		e := s.c.numberLiteral(to, x.Int, x.Pos)
		if to.Kind == KindEnum && e.Value == nil && !to.Open {
			return s.fail(x.Pos, "enum %s has no value with code %d", to.Name, x.Int)
		}
		return e
	case x.Int < 0 || x.Int > highestAddress:
		return s.fail(x.Pos, "an address is from 0 to 2^62-1, not %d", x.Int)
	}
	return conversion(x, to)
}

func (s *scope) conversionCall(to *Type, args []*syntax.Node, pos Position) *Expr {
	if len(args) != 1 {
		s.c.mention(s.text)
		return s.fail(pos, "a conversion to %s takes one value; a struct is written as %s{field: value}", to, identifier(to.Name))
	}
	switch x := s.expr(args[0], to); {
	case x.Type == typeInvalid, x.Type == to:
		return x
	case to.Kind == KindEnum && x.Type.Kind == KindInt:
		return s.cast(x, to)
	case to.Kind == KindSignal && x.Type.Kind == KindAnySignal:
		return conversion(x, to)
	default:
		return s.fail(pos, "cannot convert %s, of type %s, to %s", x, x.Type, to)
	}
}

func (s *scope) extreme(function string, args []*syntax.Node, pos Position) *Expr {
	e := &Expr{Kind: ExprCall, Pos: pos, Op: function, Args: []*Expr{s.expr(args[0], nil)}}
	for _, arg := range args[1:] {
		e.Args = append(e.Args, s.expr(arg, e.Args[0].Type))
	}
	if anyInvalid(e.Args...) {
		return invalid(pos)
	}
	if e.Type = e.Args[0].Type; slices.ContainsFunc(e.Args, func(x *Expr) bool { return x.Type == typeDuration }) {
		e.Type = typeDuration
	}
	for i, x := range e.Args {
		e.Args[i] = s.convert(x, e.Type, function)
	}
	switch {
	case anyInvalid(e.Args...):
		return invalid(pos)
	case !e.Type.isOrdered():
		return s.fail(pos, "%s does not apply to type %s", function, e.Type)
	case len(e.Args) > 1 && !allLiterals(e.Args...):
		return e
	case function == "min":
		return slices.MinFunc(e.Args, compareLiterals)
	}
	return slices.MaxFunc(e.Args, compareLiterals)
}

func (s *scope) listCall(function string, args []*syntax.Node, pos Position, hint *Type) *Expr {
	list := unwrapped(s.expr(args[0], hint))
	elem := typeInvalid
	if list.Type.Kind == KindList {
		elem = list.Type.Elem
	} else if list.Type != typeInvalid {
		list = s.fail(list.Pos, "%s needs a list first, but %s has type %s", function, list, list.Type)
	}
	e := &Expr{Kind: ExprCall, Type: list.Type, Pos: pos, Op: function, Args: []*Expr{list}}
	for _, arg := range args[1:] {
		e.Args = append(e.Args, s.typed(arg, elem, "an element of the list"))
	}
	switch {
	case anyInvalid(e.Args...):
		return invalid(pos)
	case function != "append" && !elem.CanCompare():
		return s.fail(pos, "%s compares elements, but values of type %s cannot be compared", function, elem)
	case function == "contains":
		e.Type = typeBool
	}
	return e
}

// active reads active(T), active(T, 3) or active(T(3)).
func (s *scope) active(args []*syntax.Node, pos Position) *Expr {
	if args[0].Kind == syntax.Call && len(args) == 1 {
		args = args[0].Args
	}
	name := hyphenated(args[0])
	if s.g == nil || name == "" {
		return s.fail(pos, "active takes a timer of the process, as in active(T1)")
	}
	t := s.g.p.timerNamed(name, s.pos(args[0]))
	if t == nil {
		s.c.mention(s.text)
		return invalid(pos)
	}
	params := t.Signal.Type.Fields
	if len(args)-1 != len(params) {
		s.c.mention(s.text)
		return s.fail(pos, "active takes timer %q and a value for each of its parameters: %d, not %d", t.Name, len(params), len(args)-1)
	}
	e := &Expr{Kind: ExprActive, Type: typeBool, Pos: pos, Timer: t}
	for i, param := range params {
		e.Args = append(e.Args, s.typed(args[i+1], param.Type, param.Name))
	}
	return e
}

// hyphenated reads T-wait or T-301 as the name that it must be where no number is expected.
func hyphenated(n *syntax.Node) string {
	switch {
	case n.Kind == syntax.Int:
		return (&Expr{Type: typeInt, Int: n.Int}).String()
	case n.Kind == syntax.Binary && n.Text == "-":
		return hyphenated(n.Args[0]) + "-" + hyphenated(n.Args[1])
	}
	return dotted(n)
}
