package sdl

import (
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
)

// instanceValues are the built-in names that only a running instance has.
var instanceValues = map[string]ExprKind{
	"self": ExprSelf, "sender": ExprSender, "addressee": ExprAddressee, "parent": ExprParent, "offspring": ExprOffspring, "now": ExprNow,
}

var builtinValueNames = []string{"in", "self", "sender", "addressee", "parent", "offspring", "now", "null", "absent", "true", "false"}

// expr types a parsed expression.
func (s *scope) expr(n *syntax.Node, hint *Type) *Expr {
	pos := s.pos(n)
	switch n.Kind {
	case syntax.Int:
		return s.c.numberLiteral(typeInt, n.Int, pos)
	case syntax.Duration:
		return s.c.numberLiteral(typeDuration, n.Int, pos)
	case syntax.Real:
		return realLiteral(n.Real, pos)
	case syntax.If:
		return s.conditional(n, hint)
	case syntax.String:
		return &Expr{Type: typeString, Pos: pos, Text: n.Text}
	case syntax.Name:
		return s.name(n.Text, pos, hint)
	case syntax.Select:
		return s.selection(n, hint.required())
	case syntax.Index, syntax.Slice:
		return s.subscript(n)
	case syntax.Composite:
		return s.composite(n, hint.required())
	case syntax.Call:
		return s.call(n, hint)
	case syntax.Unary:
		return s.unary(n.Text, pos, s.expr(n.Args[0], hint))
	case syntax.Binary:
		if n.Text != "+" || !hint.required().isOneOf(KindList, KindArray, KindBytes, KindBits) {
			hint = nil
		}
		left, right := s.pair(n.Args[0], n.Args[1], hint.required().operand())
		return s.operate(n.Text, pos, left, right)
	}
	return s.fail(pos, "this is not a value; a list is written as []int{1, 2}, and only a struct has named fields")
}

func (c *checker) numberLiteral(t *Type, n int64, pos Position) *Expr {
	e := &Expr{Type: t, Pos: pos, Int: n}
	switch t.Kind {
	case KindEnum:
		e.Value = c.valuesOf(t).codes[n]
	case KindReal:
		e.Real = realAt(n)
	}
	c.wide.note(e)
	return e
}

func enumLiteral(t *Type, v *EnumValue, pos Position) *Expr {
	return &Expr{Type: t, Pos: pos, Int: int64(v.Code), Value: v}
}

func boolLiteral(truth bool, pos Position) *Expr {
	e := &Expr{Type: typeBool, Pos: pos}
	if truth {
		e.Int = 1
	}
	return e
}

// variable finds the innermost variable of this name, or nil.
func (s *scope) variable(name string) *Variable {
	for l := s.loop; l != nil; l = l.outer {
		if names.Equal(l.variable.Name, name) {
			return l.variable
		}
	}
	if s.g == nil {
		return nil
	}
	v, ok := s.g.variables.find(name)
	if !ok && s.g.procedure != nil {
		v, _ = s.g.p.main.variables.find(name)
	}
	return v
}

func (s *scope) use(v *Variable, pos Position) *Expr {
	s.g.p.touched[v] = true
	if s.unset[v] {
		return s.fail(pos, "an initial value may use only the variables above it, and %q is not one", v.Name)
	}
	return &Expr{Kind: ExprVariable, Type: v.Type, Pos: pos, Variable: v}
}

func (s *scope) name(name string, pos Position, hint *Type) *Expr {
	v, wanted := s.variable(name), hint.required()
	if v == nil || v.Type.required() != wanted {
		if e := s.enumValue(name, wanted, pos); e != nil {
			return e
		}
	}
	if v != nil {
		return s.use(v, pos)
	}
	if e := s.namedConstant(name, pos); e != nil {
		return e
	}
	if e := s.builtinValue(names.Key(name), pos, hint); e != nil {
		return e
	}
	if hint == typeInvalid && !s.nearVariable(name) { // it may be a value of the type that is unknown
		return invalid(pos)
	}
	s.unknownName(name, pos, wanted)
	return invalid(pos)
}

func (s *scope) unknownName(name string, pos Position, wanted *Type) {
	candidates, context := [][]string{builtinValueNames}, ""
	if s.g != nil {
		candidates = [][]string{s.g.variables.names, s.g.p.main.variables.names, builtinValueNames}
	}
	candidates = append(candidates, visibleNames(s.c, constantsOf, name)...)
	for l := s.loop; l != nil; l = l.outer {
		candidates = append(candidates, []string{l.variable.Name})
	}
	switch {
	case wanted.is(KindEnum):
		candidates, context = append([][]string{s.c.valuesOf(wanted).names}, candidates...), ", which is no variable and no value of enum "+wanted.Name
	case wanted.is(KindChoice):
		context = choiceAdvice(wanted)
	case wanted.is(KindString):
		context = ` (a string needs quotes inside YAML's own: '"` + name + `"')`
	case wanted.is(KindPId):
		context = " (a pid is expected, such as sender; via picks a channel)"
	case s.c.partial: // it may be an enum that could not be read
		s.c.failed = true
		return
	}
	s.c.unknown(pos, "name", name, context, candidates...)
}

func choiceAdvice(choice *Type) string {
	return " (a choice's value is written " + choice.Name + "{ALTERNATIVE} or " + choice.Name + "{ALTERNATIVE: VALUE})"
}

// builtinValue gives nil if key is no built-in name.
func (s *scope) builtinValue(key string, pos Position, hint *Type) *Expr {
	kind, ofInstance := instanceValues[key]
	truth, isTruth := truthWords[key]
	switch {
	case key == "true", key == "false", isTruth && hint.required().is(KindBool):
		return boolLiteral(truth, pos)
	case key == "copy" && s.inSystem:
		return &Expr{Kind: ExprCopy, Type: typeInt, Pos: pos}
	case key == "null", key == "nil", key == "absent":
		return s.nothing(key, pos, hint)
	case key != "in" && !ofInstance:
		return nil
	case s.g == nil:
		return s.fail(pos, "%s has no value here, where only constants are allowed", key)
	case key == "in":
		return s.consumed(pos)
	case kind == ExprNow:
		return &Expr{Kind: kind, Type: typeDuration, Pos: pos}
	}
	return &Expr{Kind: kind, Type: typePId, Pos: pos}
}

func (s *scope) nothing(word string, pos Position, hint *Type) *Expr {
	switch {
	case word == "null" && hint.required().is(KindPId):
	case hint.is(KindOptional), hint.is(KindAnySignal), hint == typeInvalid:
		return &Expr{Kind: ExprZero, Type: hint, Pos: pos}
	case word == "nil" && hint.is(KindList):
		return &Expr{Kind: ExprList, Type: hint, Pos: pos}
	case word == "absent":
		return s.fail(pos, "absent is the value of an optional type, and none is expected here")
	}
	return &Expr{Kind: ExprZero, Type: typePId, Pos: pos}
}

func (s *scope) consumed(pos Position) *Expr {
	switch at := s.stretch; {
	case at != nil && at.in != nil:
		return &Expr{Kind: ExprIn, Type: at.in, Pos: pos}
	case at != nil && !at.entered && s.c.hasErrors():
		return invalid(pos)
	case at != nil && !at.entered:
		return s.fail(pos, `"in" has no type here, because no transition leads here`)
	}
	return s.fail(pos, `"in" is the consumed signal, but a way leads here that consumes none; keep it in a variable with into`)
}

// dotted gives a name or a qualified name as text, and "" for anything else.
func dotted(n *syntax.Node) string {
	switch {
	case n.Kind == syntax.Name:
		return n.Text
	case n.Kind == syntax.Select && n.Args[0].Kind == syntax.Name:
		return n.Args[0].Text + "." + n.Text
	}
	return ""
}

// hasField reports whether a variable, or "in", has a field.
func (s *scope) hasField(variable, field string) bool {
	var t *Type
	if v := s.variable(variable); v != nil {
		t = v.Type.required()
	} else if s.stretch != nil && names.Equal(variable, "in") {
		t = s.stretch.in
	} else if e := s.namedConstant(variable, Position{}); e != nil {
		t = e.Type.required()
	}
	if t == nil {
		return false
	}
	_, ok := s.c.fieldsOf(t).find(field)
	return ok
}

// enumNamed gives the enum that the part of a selection before the dot names, or nil.
// A variable often has its type's name, and wins only if it has the field.
func (s *scope) enumNamed(n *syntax.Node) *Type {
	path, of := dotted(n.Args[0]), n.Args[0]
	if path == "" || of.Kind == syntax.Name && s.hasField(path, n.Text) || of.Kind == syntax.Select && s.hasField(of.Args[0].Text, of.Text) {
		return nil
	}
	if t := s.c.findDeclaredType(nil, path, s.pos(of)); t.is(KindEnum) {
		s.c.used[t] = true
		return t
	}
	return nil
}

func (s *scope) selection(n *syntax.Node, wanted *Type) *Expr {
	c, pos, first := s.c, s.pos(n), n.Args[0]
	if enum := s.enumNamed(n); enum != nil {
		if v, ok := c.valuesOf(enum).resolve(c, "value", n.Text, " of enum "+enum.Name, pos); ok {
			return enumLiteral(enum, v, s.pos(first))
		}
		return invalid(pos)
	}
	if first.Kind == syntax.Name && !s.hasField(first.Text, n.Text) && c.packageNamed(first.Text) != nil {
		if e := s.namedConstant(dotted(n), s.pos(first)); e != nil {
			return e
		}
	}
	if first.Kind == syntax.Name && wanted.is(KindChoice) && names.Equal(first.Text, wanted.Name) && s.variable(first.Text) == nil && s.namedConstant(first.Text, Position{}) == nil {
		return s.fail(s.pos(first), "%q is a type%s", wanted.Name, choiceAdvice(wanted))
	}
	if first.Kind == syntax.Name && s.misspeltEnum(first.Text) {
		c.undeclared(s.pos(first), "name", first.Text, visibleNames(c, typesOf, first.Text)...)
		return invalid(pos)
	}
	of := unwrapped(s.expr(first, nil))
	switch of.Type.Kind {
	case kindInvalid:
		return of
	case KindAnySignal:
		if of.Kind == ExprIn {
			return s.common(of, n)
		}
		return s.fail(pos, "%s may be one of several signals, so it has no field %q; tell which by a decision on it, and then write Signal(%[1]s).%[2]s", of, n.Text)
	case KindStruct, KindSignal, KindChoice:
		index := c.fieldsOf(of.Type)
		place, ok := index.find(n.Text)
		if !ok {
			c.unknown(pos, "field", n.Text, ` of "`+of.Type.Name+`"`, index.names)
			return invalid(pos)
		}
		fields := of.Type.Fields[place : place+1 : place+1]
		return &Expr{Kind: ExprField, Type: fields[0].Type, Pos: of.Pos, Args: []*Expr{of}, Fields: fields}
	}
	return s.fail(pos, "%s has type %s, which has no field %q", of, of.Type, n.Text)
}

func (s *scope) nearVariable(name string) bool {
	return s.g != nil && s.c.nearest(name, s.g.variables.names, s.g.p.main.variables.names) != ""
}

// misspeltEnum reports whether name is unknown, and nearer to a type than to a variable.
func (s *scope) misspeltEnum(name string) bool {
	if names.Equal(name, "in") || s.variable(name) != nil || s.namedConstant(name, Position{}) != nil || s.nearVariable(name) {
		return false
	}
	nearest := s.c.nearest(name, visibleNames(s.c, typesOf, name)...)
	return nearest != "" && !names.Equal(nearest, name)
}

// unwrapped gives the value inside an optional, and any other as it is.
func unwrapped(e *Expr) *Expr {
	if e.Type.Kind == KindOptional {
		return conversion(e, e.Type.Elem)
	}
	return e
}

func (s *scope) process() *process {
	if s.g == nil {
		return nil
	}
	return s.g.p
}
