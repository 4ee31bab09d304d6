package sdl

import (
	"cmp"
	"slices"
	"strings"

	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
)

// typeNamed reads the type of a literal.
func (s *scope) typeNamed(n *syntax.Node) *Type {
	if n.Kind == syntax.ListType {
		return listOf(s.typeNamed(n.Args[0]))
	}
	if dotted(n) == "" {
		return s.fail(s.pos(n), "a type's name must come before {").Type
	}
	return s.c.parseType(s.process(), dotted(n), s.pos(n), 0)
}

func (s *scope) composite(n *syntax.Node, t *Type) *Expr {
	pos, elements := s.pos(n), n.Args[1:]
	if n.Args[0] != nil {
		t = s.typeNamed(n.Args[0])
	}
	switch {
	case t == typeInvalid:
		s.c.mention(s.text)
		return invalid(pos)
	case t.isOneOf(KindStruct, KindSignal, KindChoice):
		f := &filling{s: s, t: t, what: "field", values: map[int]*Expr{}}
		for _, element := range elements {
			name, value := "", element
			if element.Kind == syntax.Keyed && element.Text != "" {
				name, value = element.Text, element.Args[0]
			} else if t.Kind == KindChoice && element.Kind == syntax.Name {
				name, value = element.Text, &syntax.Node{Kind: syntax.Composite, Offset: element.Offset, Args: []*syntax.Node{nil}}
			} else if t.Kind == KindChoice {
				return s.fail(s.pos(element), "a choice needs the name of its alternative, as in %s{name: value}", t.literalName())
			}
			f.put(name, s.pos(element), func(hint *Type) *Expr { return s.expr(value, hint) })
		}
		fields, values := f.inOrder()
		return s.record(t, pos, fields, values)
	case t.is(KindMap):
		return s.mapOf(len(elements), pos, t, func(i int) (key, value *Expr) {
			if elements[i].Kind != syntax.Keyed {
				key = s.fail(s.pos(elements[i]), "an entry of a map is written key: value")
				return key, key
			}
			return s.expr(elements[i].Args[1], t.Key), s.expr(elements[i].Args[0], t.Elem)
		})
	case n.Args[0] == nil, t.isOneOf(KindList, KindArray, KindBytes):
		return s.list(len(elements), pos, t, func(i int, hint *Type) *Expr { return s.expr(elements[i], hint) })
	}
	return s.fail(pos, "type %s has no { } form", t)
}

// record makes a struct, a signal or a choice.
func (s *scope) record(t *Type, pos Position, fields []*Field, values []*Expr) *Expr {
	if t.Kind != KindChoice {
		s.needNonZero(t, pos, func(f *Field) bool { return slices.Contains(fields, f) })
	} else if len(fields) > 1 {
		return s.fail(pos, "choice %q holds one alternative, not both %q and %q", t.Name, fields[0].Name, fields[1].Name)
	}
	return &Expr{Kind: ExprStruct, Type: t, Pos: pos, Fields: fields, Args: values}
}

// list makes a list of count elements, or the array or bytes that the hint asks for. Without a hint it has the type of the first.
func (s *scope) list(count int, pos Position, hint *Type, element func(i int, hint *Type) *Expr) *Expr {
	e := &Expr{Kind: ExprList, Pos: pos}
	var elem *Type
	if hint.isOneOf(KindList, KindArray, KindBytes) {
		elem = hint.element()
	}
	for i := range count {
		value := element(i, elem)
		elem = cmp.Or(elem, value.Type.plain())
		e.Args = append(e.Args, s.convert(value, elem, "an element of the list"))
	}
	switch {
	case elem == nil:
		return s.fail(pos, "the type of an empty list cannot be told here; write it as in []int{}")
	case hint.is(KindBytes):
		e.Type = typeBytes
	case hint.is(KindArray) && (count == 0 || count == hint.Length):
		e.Type = hint
	default:
		e.Type = listOf(elem)
	}
	return e
}

func (s *scope) mapOf(count int, pos Position, t *Type, entry func(i int) (key, value *Expr)) *Expr {
	e, seen := &Expr{Kind: ExprMap, Type: t, Pos: pos}, map[string]bool{}
	for i := range count {
		key, value := entry(i)
		key, value = s.convert(key, t.Key, "a key of the map"), s.convert(value, t.Elem, "a value of the map")
		if key.Kind == ExprLiteral {
			if seen[key.literalText()] {
				s.c.errorf(key.Pos, "duplicate key %s", key)
			}
			seen[key.literalText()] = true
		}
		e.Args = append(e.Args, key, value)
	}
	return e
}

// mapKey reads the key of a YAML map, where a bare word is a string itself, as in an answer.
func (s *scope) mapKey(n *node, t *Type) *Expr {
	if t.Kind == KindString && n.Kind == yamlfile.Scalar && !strings.HasPrefix(n.Text, `"`) {
		return &Expr{Type: typeString, Pos: at(n), Text: n.Text}
	}
	return s.infer(n, t)
}

// IsAlternative reports whether e selects a part of a choice.
func (e *Expr) IsAlternative() bool {
	return e.Kind == ExprField && e.Args[0].Type.Kind == KindChoice
}

func which(choice *Expr) *Expr {
	return &Expr{Kind: ExprCall, Type: choice.Type.Which, Pos: choice.Pos, Op: "which", Args: []*Expr{choice}}
}

// asList gives the elements of an array as a list, and any other value as it is.
func asList(e *Expr) *Expr {
	if e.Type.Kind == KindArray {
		return conversion(e, listOf(e.Type.Elem))
	}
	return e
}

// elementsOf gives what a loop runs over.
func elementsOf(e *Expr) *Expr {
	switch e.Type.Kind {
	case KindMap:
		return &Expr{Kind: ExprCall, Type: listOf(e.Type.Key), Pos: e.Pos, Op: "keys", Args: []*Expr{e}}
	case KindBytes:
		return conversion(e, listOf(typeOctet))
	}
	return asList(e)
}

// knownLength gives the length of an array or a literal.
func (e *Expr) knownLength() (length int64, known bool) {
	switch {
	case e.Type.Kind == KindArray:
		return int64(e.Type.Length), true
	case e.Kind == ExprLiteral && e.Type.element() != nil:
		return int64(len(e.Text)), true
	case e.Kind == ExprConvert && e.Args[0].Type.Kind == KindArray && e.Type.Kind == KindList:
		return e.Args[0].knownLength()
	}
	return int64(len(e.Args)), e.Kind == ExprList
}

func (s *scope) length(x *Expr, pos Position) *Expr {
	e := &Expr{Kind: ExprCall, Type: typeInt, Pos: pos, Op: "len", Args: []*Expr{x}}
	// The elements of a list that is written out may fault, so they are evaluated.
	if length, known := x.knownLength(); known && (x.Kind != ExprList || x.Constant != nil || x.Type.Kind == KindArray) {
		return workedOut(e, s.c.numberLiteral(typeInt, length, pos))
	}
	return e
}

func (s *scope) subscript(n *syntax.Node) *Expr {
	whole := unwrapped(s.expr(n.Args[0], nil))
	if whole.Type.Kind == KindMap && n.Kind == syntax.Index {
		key := s.typed(n.Args[1], whole.Type.Key, "a key of the map")
		if anyInvalid(key) {
			return key
		}
		return &Expr{Kind: ExprIndex, Type: whole.Type.Elem, Pos: whole.Pos, Args: []*Expr{whole, key}}
	}
	length, known := whole.knownLength()
	known = known && (whole.Kind != ExprList || whole.Type.Kind == KindArray || whole.Constant != nil)
	e := &Expr{Kind: ExprSlice, Pos: whole.Pos, Args: []*Expr{whole}}
	for _, written := range n.Args[1:] {
		var index *Expr
		if written != nil {
			switch index = s.typed(written, typeInt, "an index"); {
			case index.Kind != ExprLiteral:
			case index.Int < 0:
				index = s.fail(index.Pos, "index %d is negative; the first element is 0", index.Int)
			case known && (index.Int > length || index.Int == length && n.Kind == syntax.Index):
				index = s.fail(index.Pos, "index %d is out of range: %.80s has length %d", index.Int, whole, length)
			}
		}
		e.Args = append(e.Args, index)
	}
	switch {
	case anyInvalid(e.Args...):
		return invalid(e.Pos)
	case whole.Type.element() == nil:
		return s.fail(s.pos(n), "%s has type %s, which has no elements", whole, whole.Type)
	case n.Kind == syntax.Index:
		e.Kind, e.Type = ExprIndex, whole.Type.element()
	case whole.Type.Kind == KindMap:
		return s.fail(s.pos(n), "a map has no slices")
	case allLiterals(e.Args[1:]...) && e.Args[1].Int > e.Args[2].Int:
		return s.fail(s.pos(n), "the slice starts at %d, after its end at %d", e.Args[1].Int, e.Args[2].Int)
	default:
		e.Args[0] = asList(whole)
		e.Type = e.Args[0].Type.plain()
	}
	return e
}

// listCall reads append, contains or remove. The last two also take a map and a key.
func (s *scope) listCall(function string, args []*syntax.Node, pos Position, hint *Type) *Expr {
	list := asList(unwrapped(s.expr(args[0], hint.required().operand())))
	elem := typeInvalid
	switch {
	case list.Type.isOneOf(KindList, KindBytes):
		elem = list.Type.element()
	case list.Type.Kind == KindMap && function != "append":
		elem = list.Type.Key
	case list.Type != typeInvalid:
		list = s.fail(list.Pos, "%s needs a list first, but %s has type %s", function, list, list.Type)
	}
	if function != "append" && list.Type.Kind != KindBytes && elem != typeInvalid {
		elem = elem.plain() // what is out of range is just not there
	}
	e := &Expr{Kind: ExprCall, Type: list.Type.plain(), Pos: pos, Op: function, Args: []*Expr{list}}
	for _, arg := range args[1:] {
		e.Args = append(e.Args, s.typed(arg, elem, "an element of the list"))
	}
	switch {
	case anyInvalid(e.Args...):
		return invalid(pos)
	case function != "append" && !elem.canEquate():
		return s.fail(pos, "%s compares elements, but values of type %s cannot be compared", function, elem)
	case function == "contains":
		e.Type = typeBool
	}
	return e
}
