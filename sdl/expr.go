package sdl

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
)

// scope says what the names in an expression mean. Where a function takes a hint, that
// is the type expected, or nil: it gives a meaning to bare enum values and untyped literals.
type scope struct {
	c        *checker
	g        *graph   // nil where only constants are allowed
	stretch  *stretch // nil outside a transition
	loop     *loop
	inSystem bool
	unset    map[*Variable]bool // in an initial value: the variables that have none yet
	text     *node              // that is being typed
}

func (g *graph) scope(at *stretch) *scope { return &scope{c: g.c, g: g, stretch: at} }

// in gives the scope for the formal text at n.
func (s *scope) in(n *node) *scope {
	inner := *s
	inner.text = n
	return &inner
}

func (s *scope) pos(n *syntax.Node) Position { return offsetIn(s.text, n.Offset) }

func offsetIn(text *node, offset int) Position {
	pos := at(text)
	if pos.Column += offset; text.Quoted {
		pos.Column++
	}
	return pos
}

func parseText[T any](c *checker, n *node, what string, parse func(string) (T, *syntax.Error)) (parsed T, ok bool) {
	if n.Name(what) == "" {
		c.mention(n)
		return parsed, false
	}
	result, err := parse(n.Text)
	if err != nil {
		c.errorf(offsetIn(n, err.Offset), "%s", err.Message)
		c.mention(n)
		return parsed, false
	}
	return result, true
}

// invalid stands for an expression that has been reported as wrong.
func invalid(pos Position) *Expr { return &Expr{Kind: ExprZero, Type: typeInvalid, Pos: pos} }

func anyInvalid(list ...*Expr) bool {
	return slices.ContainsFunc(list, func(e *Expr) bool { return e != nil && e.Type == typeInvalid })
}

func (s *scope) fail(pos Position, format string, args ...any) *Expr {
	s.c.errorf(pos, format, args...)
	return invalid(pos)
}

// value reads an expression that is given to what, and converts it to want.
func (s *scope) value(n *node, want *Type, what string) *Expr {
	return s.convert(s.infer(n, want), want, what)
}

func (s *scope) typed(n *syntax.Node, want *Type, what string) *Expr {
	return s.convert(s.expr(n, want), want, what)
}

// infer reads formal text, or a YAML list or map as a literal.
func (s *scope) infer(n *node, hint *Type) *Expr {
	pos, wanted := at(n), hint.required()
	switch {
	case n.Kind == yamlfile.Empty && hint == typeNothing:
		return &Expr{Kind: ExprStruct, Type: hint, Pos: pos}
	case n.Kind == yamlfile.Empty && hint.is(KindOptional):
		return &Expr{Kind: ExprZero, Type: hint, Pos: pos}
	case n.Kind >= yamlfile.List && wanted == typeInvalid:
		s.c.mention(n)
		return invalid(pos)
	case n.Kind == yamlfile.List:
		return s.list(len(n.Items), pos, wanted, func(i int, hint *Type) *Expr { return s.infer(n.Items[i], hint) })
	case n.Kind == yamlfile.Map && wanted.isOneOf(KindStruct, KindSignal, KindChoice):
		fields, values := s.fieldValues(n, wanted, "field")
		return s.record(wanted, pos, fields, values)
	case n.Kind == yamlfile.Map && wanted.is(KindMap):
		return s.mapOf(len(n.Pairs), pos, wanted, func(i int) (key, value *Expr) {
			return s.mapKey(n.Pairs[i].Key, wanted.Key), s.infer(n.Pairs[i].Value, wanted.Elem)
		})
	case n.Kind == yamlfile.Map:
		s.c.mention(n)
		return s.fail(pos, "a map is a struct's value, and no struct is expected here; put an expression that holds a colon in quotes")
	}
	if e := s.wholeName(n, hint); e != nil {
		return e
	}
	if wanted.is(KindDuration) && strings.Contains(n.Text, " ") && !strings.ContainsAny(n.Text, "+-") {
		if length, err := time.ParseDuration(strings.ReplaceAll(n.Text, " ", "")); err == nil {
			return s.c.numberLiteral(typeDuration, int64(length), pos)
		}
	}
	if wanted.is(KindString) && n.Quoted && n.Text == "" {
		return &Expr{Kind: ExprLiteral, Type: wanted, Pos: pos}
	}
	if wanted.is(KindString) && n.Text != "" && !strings.ContainsAny(n.Text, "\"'`+[(") {
		if _, err := syntax.Expression(n.Text); err != nil {
			s.c.mention(n)
			return s.fail(pos, `this is no expression; a string needs quotes inside YAML's own: '%.60q'`, n.Text)
		}
	}
	parsed, ok := parseText(s.c, n, "the expression", syntax.Expression)
	if !ok {
		return invalid(pos)
	}
	return s.in(n).expr(parsed, hint)
}

// wholeName lets a text that is just a variable or an enum value be written as it was
// declared, though that is no identifier. It gives nil for any other text.
func (s *scope) wholeName(n *node, hint *Type) *Expr {
	if syntax.IsWord(n.Text) {
		return nil
	}
	if v := s.variable(n.Text); v != nil && !s.readsAsExpression(n.Text) {
		return s.use(v, at(n))
	}
	if e := s.enumValue(n.Text, hint.required(), at(n)); e != nil || s.readsAsExpression(n.Text) {
		return e
	}
	return s.namedConstant(n.Text, at(n))
}

// readsAsExpression reports whether text, such as 1 or a-b, has a meaning of its own.
func (s *scope) readsAsExpression(text string) bool {
	var known func(n *syntax.Node) bool
	known = func(n *syntax.Node) bool {
		if n != nil && n.Kind == syntax.Name {
			return s.variable(n.Text) != nil || s.namedConstant(n.Text, Position{}) != nil
		}
		if n != nil && (n.Kind == syntax.Real || n.Kind == syntax.If || n.Kind == syntax.Binary && n.Text == "mod") {
			return false // 5.10 and "a mod b" may be names
		}
		return n == nil || !slices.ContainsFunc(n.Args, func(arg *syntax.Node) bool { return !known(arg) })
	}
	parsed, err := syntax.Expression(text)
	return err == nil && known(parsed)
}

// enumValue reads "value" or "Enum.value" as a value of t. It gives nil if it is neither.
func (s *scope) enumValue(text string, t *Type, pos Position) *Expr {
	if !t.is(KindEnum) {
		return nil
	}
	values := s.c.valuesOf(t)
	v, ok := values.find(text)
	for i := 0; !ok && i < min(len(text), 4*len(t.Name)+100); i++ {
		if text[i] != '.' {
			continue
		}
		if v, ok = values.find(text[i+1:]); ok {
			qualifier := strings.TrimSpace(text[:i])
			ok = !s.hasField(qualifier, text[i+1:]) && s.c.findDeclaredType(nil, qualifier, pos) == t
		}
	}
	if !ok {
		return nil
	}
	return enumLiteral(t, v, pos)
}

// target reads what an into key or an assignment changes.
func (s *scope) target(n *node) *Expr {
	if n.Kind >= yamlfile.List {
		s.c.mention(n)
		return s.fail(at(n), "into names one variable, which takes the whole value; read a signal's parameters as in.name")
	}
	return s.assignable(s.infer(n, nil))
}

func (s *scope) assignable(e *Expr) *Expr {
	root := e
	for root.Kind == ExprField || root.Kind == ExprIndex {
		if root.Args[0].Type.Kind == KindString {
			return s.fail(e.Pos, "cannot assign to a byte of the string %s; join its slices, or use bytes", root.Args[0])
		}
		root = root.Args[0]
	}
	switch {
	case e.Type == typeInvalid:
		return e
	case root.Constant != nil:
		return s.fail(e.Pos, "cannot assign to the constant %q", root.Constant.Name)
	case root.Kind == ExprConvert && root.Args[0].Type.Kind == KindOptional:
		return s.fail(e.Pos, "cannot assign to a part of the optional %s; assign to the whole of it", root.Args[0])
	case root.Kind != ExprVariable:
		return s.fail(e.Pos, "cannot assign to %s; only to a variable, or a field or element of one", e)
	case root.Variable.Scope == ScopeLoop:
		return s.fail(e.Pos, "cannot assign to %q, the variable of a for loop", root.Variable.Name)
	}
	return e
}

// filling collects the values of a struct's fields, which may be written in any order.
type filling struct {
	s      *scope
	t      *Type
	what   string
	places []int
	values map[int]*Expr
}

// put gives a value to the named field or, if name is empty, to the next.
func (f *filling) put(name string, pos Position, value func(hint *Type) *Expr) {
	c, place, ok := f.s.c, len(f.places), len(f.places) < len(f.t.Fields)
	if name != "" {
		index := c.fieldsOf(f.t)
		if place, ok = index.find(name); !ok && strings.HasSuffix(name, ")") && c.hasErrors() {
			return // the rest of an expression that YAML cut at a comma, as the part before has shown
		} else if !ok {
			c.unknown(pos, f.what, name, ` of "`+f.t.Name+`"`, index.names)
		}
	} else if !ok {
		c.errorf(pos, "too many values: %q has %d %ss", f.t.Name, len(f.t.Fields), f.what)
	}
	if !ok {
		value(typeInvalid)
		return
	}
	field := f.t.Fields[place]
	if f.values[place] != nil {
		c.errorf(pos, "duplicate %s %q", f.what, field.Name)
		return
	}
	f.places, f.values[place] = append(f.places, place), f.s.convert(value(field.Type), field.Type, field.Name)
}

func (f *filling) inOrder() (fields []*Field, values []*Expr) {
	slices.Sort(f.places)
	for _, place := range f.places {
		fields, values = append(fields, f.t.Fields[place]), append(values, f.values[place])
	}
	return fields, values
}

// fieldValues reads a YAML map of the fields of t, or a list of their values.
func (s *scope) fieldValues(n *node, t *Type, what string) ([]*Field, []*Expr) {
	if n.IsNull() {
		return nil, nil
	}
	f := &filling{s: s, t: t, what: what, values: map[int]*Expr{}}
	if n.Kind != yamlfile.Map {
		for _, item := range n.List() {
			f.put("", at(item), func(hint *Type) *Expr { return s.infer(item, hint) })
		}
	}
	for _, pair := range n.Pairs {
		f.put(cmp.Or(names.Clean(pair.Key.Text), `""`), at(pair.Key), func(hint *Type) *Expr { return s.infer(pair.Value, hint) })
	}
	return f.inOrder()
}
