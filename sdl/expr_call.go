package sdl

import (
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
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
		if e := s.procedureCall(name, args, pos); e != nil {
			return e
		}
		if e := s.libraryCall(function, args, pos); e != nil {
			return e
		}
		return s.unknownFunction(name, pos)
	}
	if len(args) < arity[0] || arity[1] >= 0 && len(args) > arity[1] {
		s.c.mention(s.text)
		return s.fail(pos, "%s cannot take %d arguments", function, len(args))
	}
	switch function {
	case "active":
		return s.timerCall(function, args, pos)
	case "min", "max":
		return s.extreme(function, args, pos)
	case "append", "contains", "remove":
		return s.listCall(function, args, pos, hint)
	}
	x := s.expr(args[0], nil)
	switch kind := x.Type.Kind; {
	case kind == kindInvalid:
		return x
	case function == "len" && x.Type.required().element() != nil:
		return s.length(unwrapped(x), pos)
	case function == "present" && (kind == KindOptional || x.IsAlternative()):
		return &Expr{Kind: ExprCall, Type: typeBool, Pos: pos, Op: function, Args: []*Expr{x}}
	case function == "value" && kind == KindOptional:
		return unwrapped(x)
	case function == "int":
		return s.explicit(x, typeInt)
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
		return s.fail(pos, "only a procedure, a built-in function or a type can be called")
	}
	candidates := append(visibleNames(s.c, typesOf, name), functionNames)
	if s.g != nil {
		candidates = append(candidates, s.procedureNames(name)...)
	}
	s.c.undeclared(pos, "function", name, append(candidates, libraryNames)...)
	return invalid(pos)
}

// cast converts to or from int.
func (s *scope) cast(x *Expr, to *Type) *Expr {
	switch {
	case x.Type.Kind == to.Kind:
		return s.convert(x, to, to.String())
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
	return s.explicit(s.expr(args[0], to), to)
}

func (s *scope) extreme(function string, args []*syntax.Node, pos Position) *Expr {
	e := &Expr{Kind: ExprCall, Pos: pos, Op: function, Args: []*Expr{s.expr(args[0], nil)}}
	for _, arg := range args[1:] {
		e.Args = append(e.Args, s.expr(arg, e.Args[0].Type))
	}
	if anyInvalid(e.Args...) {
		return invalid(pos)
	}
	e.Type = commonType(e.Args...)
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

// timerCall reads active(T), active(T, 3) or active(T(3)), and remaining likewise.
func (s *scope) timerCall(function string, args []*syntax.Node, pos Position) *Expr {
	if args[0].Kind == syntax.Call && len(args) == 1 {
		args = args[0].Args
	}
	name := hyphenated(args[0])
	if s.g == nil || name == "" {
		return s.fail(pos, "%s takes a timer of the process, as in %[1]s(T1)", function)
	}
	t := s.g.p.timerNamed(name, s.pos(args[0]))
	if t == nil {
		s.c.mention(s.text)
		return invalid(pos)
	}
	params := t.Signal.Type.Fields
	if len(args)-1 != len(params) {
		s.c.mention(s.text)
		return s.fail(pos, "%s takes timer %q and a value for each of its parameters: %d, not %d", function, t.Name, len(params), len(args)-1)
	}
	e := &Expr{Kind: ExprActive, Type: typeBool, Pos: pos, Timer: t}
	if function == "remaining" {
		e.Kind, e.Type = ExprRemaining, typeDuration
	}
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
