package sdl

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
)

// lateDeclarations are the syntypes and constants. They may use one another in any order, so each is read at its first use.
type lateDeclarations struct {
	unreadTypes     map[*Type]func()
	unreadConstants map[*Constant]func()
	reading         []*Source // innermost last

	measure    func(*Type) int // counts the values in a type; nil until all fields are known
	unmeasured []func()        // checks that wait for it
}

// readLate runs read unless that would go round in a circle, which it reports.
func (c *checker) readLate(source *Source, name string, read func()) {
	switch {
	case slices.Contains(c.reading, source):
		c.errorf(source.Pos, "%q is defined by itself", name)
	case len(c.reading) >= syntax.MaxDepth:
		c.errorf(source.Pos, "the definition of %q goes through more than the limit of %d others", name, syntax.MaxDepth)
	default:
		c.reading = append(c.reading, source)
		read()
		c.reading = c.reading[:len(c.reading)-1]
	}
}

// declareSyntype gives a type another name.
func (c *checker) declareSyntype(file *File, t *Type, is *node) {
	t.Kind, t.Alias = kindInvalid, true
	if !c.declareType(file, t) {
		return
	}
	if c.unreadTypes == nil {
		c.unreadTypes = map[*Type]func(){}
	}
	c.unreadTypes[t] = func() {
		meant := c.typeOf(is)
		delete(c.unreadTypes, t)
		if meant.Name != "" && !meant.Alias {
			// A declared type is one pointer, so the second name leads to it and is no type itself.
			t.standsFor = meant
			file.Types = slices.DeleteFunc(file.Types, func(declared *Type) bool { return declared == t })
			return
		}
		t.Kind, t.Elem, t.Key, t.Length, t.Range, t.Wide = meant.Kind, meant.Elem, meant.Key, meant.Length, meant.Range, meant.Wide
		depth := 0
		for inner := t; inner.Elem != nil; inner = inner.Elem {
			depth++
		}
		if depth > deepestType {
			c.errorf(t.Pos, "the type's nesting is deeper than the limit of %d levels", deepestType)
			t.Kind, t.Elem = kindInvalid, nil
		}
	}
	c.definitions = append(c.definitions, func() { c.define(t) })
}

func (c *checker) define(syntype *Type) {
	if read := c.unreadTypes[syntype]; read != nil {
		c.readLate(&syntype.Source, syntype.Name, read)
	}
}

// meaningOf gives the type that a declared name means.
func (c *checker) meaningOf(t *Type) *Type {
	switch c.define(t); {
	case t.standsFor != nil:
		c.used[t] = true
		return t.standsFor
	case t.Kind == kindInvalid:
		c.used[t] = true
		return typeInvalid
	}
	return t
}

func (c *checker) readAlternatives(t *Type, n *node) {
	t.Fields = c.readFields(c.need(n, "fields", "a choice"), "alternative", t.Source)
	if len(t.Fields) == 0 && !c.hasErrors() {
		c.errorf(t.Pos, "choice %q has no alternatives", t.Name)
	}
	t.Which = &Type{Source: t.inherited(t.Pos), Kind: KindEnum, Name: t.Name, Package: t.Package}
	for i, f := range t.Fields {
		t.Which.Values = append(t.Which.Values, &EnumValue{Source: t.inherited(f.Pos), Name: f.Name, Code: i + 1})
		if f.Type.Kind == KindOptional {
			c.errorf(f.Pos, "an alternative cannot be optional; add one without a type for the absent case")
		}
	}
}

// inPlace gives the type that t holds within its own memory, through arrays and optionals.
func (t *Type) inPlace() *Type {
	for t.isOneOf(KindArray, KindOptional) {
		t = t.Elem
	}
	return t
}

// cutWord cuts text at the first place where the word stands alone.
func cutWord(text, word string) (before, after string, found bool) {
	words := strings.Fields(text)
	i := slices.IndexFunc(words, func(w string) bool { return strings.EqualFold(w, word) })
	if i < 0 || i == len(words)-1 {
		return text, "", false
	}
	return strings.Join(words[:i], " "), strings.Join(words[i+1:], " "), true
}

// parseCompound reads a map, an array or a type with a range. It gives nil for any other text.
func (c *checker) parseCompound(p *process, text string, pos Position, depth int) *Type {
	head, rest := text, ""
	if i := strings.IndexAny(text, " ("); i > 0 {
		head, rest = names.Key(text[:i]), strings.TrimSpace(text[i:])
	}
	size, elem, hasElem := cutWord(rest, "of")
	base := builtinTypes[head]
	if base == nil {
		base = yieldingTypes[head]
	}
	switch {
	case head == "map" && hasElem && size == "":
		return c.parseMap(p, elem, pos, depth)
	case head == "array" && hasElem:
		return c.arrayOf(c.parseType(p, elem, pos, depth+1), size, pos)
	case head == "list" && hasElem:
		return c.withRange(listOf(c.parseType(p, elem, pos, depth+1)), size, pos)
	case rest != "" && base.isOneOf(KindInt, KindReal, KindString, KindBytes, KindBits):
		return c.withRange(base, rest, pos)
	case strings.Contains(text, ".."):
		return c.withRange(typeInt, text, pos)
	}
	return nil
}

func (c *checker) parseMap(p *process, text string, pos Position, depth int) *Type {
	keyText, elemText, ok := cutWord(text, "to")
	if !ok {
		c.errorf(pos, "a map is written as: map of KEY to VALUE")
		return typeInvalid
	}
	// The name of the key's type may itself hold the word.
	for key, rest := keyText, elemText; c.findType(p, keyText, pos) == nil && ok && len(key) < 1000; {
		var more string
		if more, rest, ok = cutWord(rest, "to"); ok {
			if key += " to " + more; c.findType(p, key, pos) != nil {
				keyText, elemText = key, rest
			}
		}
	}
	key, elem := c.parseType(p, keyText, pos, depth+1), c.parseType(p, elemText, pos, depth+1)
	switch {
	case key == typeInvalid, elem == typeInvalid:
	case !key.isOneOf(KindInt, KindString, KindDuration, KindEnum, KindPId):
		c.errorf(pos, "a map's key is an int, a string, a duration, an enum or a pid, not %s", key)
	default:
		return &Type{Kind: KindMap, Key: key, Elem: elem}
	}
	return typeInvalid
}

func (c *checker) arrayOf(elem *Type, length string, pos Position) *Type {
	r := c.readRange(length, typeInt, pos)
	switch {
	case r == nil, elem == typeInvalid:
		return typeInvalid
	case r.Low != r.High || r.Low.Int < 1 || r.Low.Int > largestType:
		c.errorf(pos, "an array has one length, from 1 to %d, as in array 8 of int", largestType)
		return typeInvalid
	}
	t := &Type{Kind: KindArray, Elem: elem, Length: int(r.Low.Int)}
	check := func() {
		if c.measure(t) > largestType {
			c.errorf(pos, "type %q holds more than the limit of %d values", t, largestType)
		}
	}
	if c.measure == nil {
		c.unmeasured = append(c.unmeasured, check)
	} else {
		check()
	}
	return t
}

func (c *checker) withRange(base *Type, text string, pos Position) *Type {
	of := typeInt64
	if base.Kind == KindReal {
		of = typeReal
	}
	r := c.readRange(text, of, pos)
	if r == nil || base == typeInvalid {
		return typeInvalid
	}
	t := &Type{Kind: base.Kind, Elem: base.Elem, Range: r, Wide: base.Kind == KindInt && (base.Wide || !r.fitsNarrowInt())}
	if !t.isOneOf(KindInt, KindReal) && (!r.fitsNarrowInt() || r.Low != nil && r.Low.Int < 0 || r.High != nil && r.High.Int < 0) {
		c.errorf(pos, "a length is from 0 to 2147483647, and %s is not", r.text())
		return typeInvalid
	}
	return t
}

// readRange reads 1..N, one with an open end, or a single value. It gives nil for a wrong one.
func (c *checker) readRange(text string, of *Type, pos Position) *Range {
	if inner, ok := strings.CutPrefix(text, "("); ok && strings.HasSuffix(inner, ")") {
		if _, err := syntax.Sequence(text); err != nil {
			text = inner[:len(inner)-1]
		}
	}
	n := &node{Kind: yamlfile.Scalar, Text: text, Pos: yamlfile.Position(pos)}
	parsed, err := syntax.Sequence(text)
	if err != nil {
		c.errorf(pos, "%q is no range such as 0..7: %s", text, err.Message)
		return nil
	}
	s, ok := (&scope{c: c}).in(n), true
	end := func(n *syntax.Node) *Expr {
		if n == nil {
			return nil
		}
		e := s.typed(n, of, "a range")
		if e.Kind != ExprLiteral && e.Type != typeInvalid {
			c.errorf(pos, "a range needs constants, and %s is none", e)
		}
		ok = ok && e.Kind == ExprLiteral
		return e
	}
	var r Range
	if parsed.Kind == syntax.Range {
		r.Low, r.High = end(parsed.Args[0]), end(parsed.Args[1])
	} else {
		r.Low = end(parsed)
		r.High = r.Low
	}
	if low, high := r.Ends(); ok && low > high {
		c.errorf(pos, "the range %s is empty; write the lower end first", r.text())
	} else if ok {
		return &r
	}
	return nil
}

// lacksZero reports whether t is a number whose range leaves out 0.
func (t *Type) lacksZero() bool { return t.isOneOf(KindInt, KindReal) && !t.Range.includes(0, 0) }

// startOf gives the first value of a variable that has no initial one: nil for zero, or else the end of its range that is nearest to that.
func (c *checker) startOf(t *Type, pos Position) *Expr {
	if !t.lacksZero() {
		return nil
	}
	low, high := t.Range.Ends()
	return c.numberLiteral(t, min(max(low, 0), high), pos)
}

// needNonZero refuses to leave out a field that cannot be zero.
func (s *scope) needNonZero(t *Type, pos Position, given func(*Field) bool) {
	for _, f := range t.Fields {
		if f.Type.lacksZero() && !given(f) && !s.c.hasErrors() {
			s.c.errorf(pos, "%q of %q needs a value, since 0 is not in its range %s", f.Name, t.Name, f.Type.Range.text())
		}
	}
}
