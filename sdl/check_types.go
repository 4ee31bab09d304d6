package sdl

import (
	"go/token"
	"math"
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

const (
	deepestType = 32      // lists and optionals inside one another
	largestType = 100_000 // values in one struct, those of the structs inside it included
)

func (c *checker) declareTypes(d *document) {
	for _, entry := range d.node.Get("types").Entries() {
		form, n := c.form(entry, "a type", typeForms)
		if n == nil {
			continue
		}
		t := &Type{Source: c.source(n, d.source), Name: n.Get(form).Name("the type's name"), Package: c.pkg}
		switch form {
		case "enum":
			t.Kind = KindEnum
			t.Open, _ = n.Get("open").Bool("open")
			c.readEnumValues(t, c.need(n, "values", "an enum"))
		case "struct":
			t.Kind = KindStruct
			c.definitions = append(c.definitions, func() { t.Fields = c.readFields(n.Get("fields"), "field", t.Source) })
		case "native":
			t.Kind = KindNative
			c.readNative(t, n)
		case "choice":
			t.Kind = KindChoice
			c.definitions = append(c.definitions, func() { c.readAlternatives(t, n) })
		case "syntype":
			c.declareSyntype(d.file, t, c.need(n, "is", "a syntype"))
			continue
		}
		c.declareType(d.file, t)
	}
}

// declareType adds a type to the package, unless its name is taken.
func (c *checker) declareType(file *File, t *Type) bool {
	t.Package = c.pkg
	if !c.declared.types.declare(c, "type", t.Name, t.Pos, t) {
		return false
	}
	file.Types = append(file.Types, t)
	return true
}

func (c *checker) readNative(t *Type, n *node) {
	t.Comparable, _ = n.Get("comparable").Bool("comparable")
	t.GoName = t.Name
	if name := n.Get("go"); name != nil {
		t.GoName = name.Name("go")
	}
	t.lacksCodec = c.seesHostCode() && !(c.host.hasMethod(t.GoName, "DecodeBits") && c.host.hasMethod(t.GoName, "EncodeBits"))
	switch {
	case t.GoName == "":
	case !token.IsIdentifier(t.GoName) || !token.IsExported(t.GoName):
		c.errorf(t.Pos, "%q is not an exported Go name; give the Go type's name under go", t.GoName)
	case !c.host.types[t.GoName] && c.seesHostCode():
		t.lacksCodec = false
		c.errorf(t.Pos, "no hand-written Go file in this folder declares type %s", t.GoName)
	}
}

// seesHostCode reports whether what the folder's hand-written Go lacks is really missing.
func (c *checker) seesHostCode() bool {
	_, onDisk := c.loader.files.(disk)
	return !c.host.unsure && (onDisk || c.host.seen)
}

// readEnumValues reads a list of names, a map from names to codes, or a list of entries.
// A value without a code has the one after the last.
func (c *checker) readEnumValues(t *Type, list *node) {
	if list == nil {
		return
	}
	var declared namespace[*EnumValue]
	codes, next := map[int]*EnumValue{}, 0
	add := func(name, details *node) {
		v := &EnumValue{Source: t.inherited(at(name)), Name: name.Name("an enum value"), Code: next}
		code := details
		if details != nil && details.Kind == yamlfile.Map {
			v.Source, code = c.source(details, t.Source), details.Get("code")
		}
		if !code.IsNull() {
			if number, ok := code.Int("a code"); ok && (number < math.MinInt32 || int64(number) > math.MaxUint32) {
				code.Errorf("code %d does not fit in 32 bits", number)
			} else if ok {
				v.Code = number
			}
		}
		if !declared.declare(c, "enum value", v.Name, v.Pos, v) {
			return
		}
		if first := codes[v.Code]; first != nil {
			c.errorf(v.Pos, "%q has code %d, and so has %q", v.Name, v.Code, first.Name)
			c.also(first.Pos, "%q is declared here", first.Name)
		}
		codes[v.Code], next = v, v.Code+1
		t.Values = append(t.Values, v)
	}
	for _, item := range list.List() {
		if item.Kind != yamlfile.Map {
			add(item, nil)
		} else if item != list && item.Get("value") != nil {
			add(item.Get("value"), c.keys(item, "an enum value", enumValueKeys))
		} else {
			for _, pair := range item.Pairs {
				if pair.Value.Kind == yamlfile.Map {
					pair.Value = c.keys(pair.Value, "an enum value", enumValueKeys[1:])
				}
				add(pair.Key, pair.Value)
			}
		}
	}
	if len(list.Items)+len(list.Pairs) == 0 && list.Kind != yamlfile.Scalar && !t.Open {
		list.Errorf("enum %q has no values", t.Name)
	}
}

// namedEntries gives the pairs of a map, or of a list of maps.
func (c *checker) namedEntries(n *node, what string) (pairs []yamlfile.Pair) {
	for _, item := range n.Entries() {
		if item.Kind != yamlfile.Map {
			c.skip(item)
		}
		pairs = append(pairs, item.Map(what)...)
	}
	return pairs
}

// declaredIn reads an item such as {timer: T, after: 1s} as T: {after: 1s}.
func declaredIn(item *node, key string) yamlfile.Pair {
	details := *item
	details.Pairs = slices.DeleteFunc(slices.Clone(item.Pairs), func(pair yamlfile.Pair) bool { return pair.Name == key })
	return yamlfile.Pair{Key: item.Get(key), Value: &details}
}

// typedEntries is namedEntries where a list may also hold items such as {variable: n, type: int}.
func (c *checker) typedEntries(n *node, what string) (pairs []yamlfile.Pair) {
	for _, item := range n.Entries() {
		naming := slices.IndexFunc(item.Pairs, func(pair yamlfile.Pair) bool {
			return slices.Contains([]string{"name", "variable", "param", "parameter", "field"}, pair.Name)
		})
		if item != n && naming >= 0 && item.Get("type") != nil {
			pairs = append(pairs, declaredIn(item, item.Pairs[naming].Name))
		} else {
			pairs = append(pairs, c.namedEntries(item, "the "+what+"s")...)
		}
	}
	return pairs
}

func (c *checker) readFields(n *node, what string, parent Source) []*Field {
	var fields namespace[*Field]
	for _, pair := range c.typedEntries(n, what) {
		f, initial := c.readField(pair, what, fieldKeys, parent, nil)
		if initial != nil {
			initial.Errorf("only a variable, or a parameter of a process or procedure, has an initial value")
		}
		fields.declare(c, what, f.Name, f.Pos, f)
	}
	return fields.values
}

// readField reads name: type, name: type = initial, or name: {type, initial, ref...}.
func (c *checker) readField(pair yamlfile.Pair, what string, keys []string, parent Source, p *process) (f *Field, initial *node) {
	f = &Field{Source: parent.inherited(at(pair.Key)), Name: pair.Key.Name("a name")}
	written := pair.Value
	if written.Kind == yamlfile.Map {
		details := c.keys(written, "a "+what, keys)
		f.Source = c.source(details, parent)
		f.Pos = at(pair.Key)
		written, initial = c.need(details, "type", "a "+what), details.Get("initial")
	} else if before, after, found := strings.Cut(written.Text, "="); found && !c.namesType(written) {
		typePart, valuePart := *written, *written
		typePart.Text, valuePart.Text = before, after
		valuePart.Pos.Column += len([]rune(before)) + 1
		written, initial = &typePart, &valuePart
	}
	if what == "alternative" && written != nil && written.IsNull() {
		f.Type = typeNothing
	} else {
		f.Type = c.typeIn(p, written)
	}
	return f, initial
}

// namesType reports whether n ends in the name of a type, which may hold an = sign.
func (c *checker) namesType(n *node) bool {
	text := n.Text
	for range deepestType {
		if c.findType(nil, text, at(n)) != nil {
			return true
		}
		_, text, _ = strings.Cut(text, " ")
	}
	return false
}

// typeOf reads a type. It gives typeInvalid for one that is wrong or left out.
func (c *checker) typeOf(n *node) *Type { return c.typeIn(nil, n) }

// typeIn is typeOf inside a process, whose timers are types as signals are.
func (c *checker) typeIn(p *process, n *node) *Type {
	text := n.Name("the type")
	if text == "" {
		return typeInvalid
	}
	return c.parseType(p, text, at(n), 0)
}

func (c *checker) lookupType(text string, pos Position) *Type { return c.parseType(nil, text, pos, 0) }

func (c *checker) parseType(p *process, text string, pos Position, depth int) *Type {
	if depth > deepestType {
		c.errorf(pos, "the type's nesting is deeper than the limit of %d levels", deepestType)
		return typeInvalid
	}
	if t := c.findType(p, text, pos); t != nil {
		return t
	}
	for _, prefix := range []string{"list of ", "[]", "optional "} {
		if len(text) <= len(prefix) || !names.Equal(text[:len(prefix)]+"x", prefix+"x") {
			continue
		}
		elem := c.parseType(p, text[len(prefix):], pos, depth+1)
		if prefix != "optional " {
			return listOf(elem)
		}
		if elem.Kind == KindOptional {
			c.errorf(pos, "%s is optional already", elem)
			return elem
		}
		return optionalOf(elem)
	}
	if t := c.parseCompound(p, text, pos, depth); t != nil {
		return t
	}
	if strings.HasPrefix(text, "map[") {
		c.errorf(pos, "a map is written as: map of KEY to VALUE")
		return typeInvalid
	}
	if meant := foreignTypes[names.Key(text)]; meant != "" {
		c.errorf(pos, "unknown type %q; did you mean %q?", text, meant)
		return typeInvalid
	}
	candidates := append(visibleNames(c, typesOf, text), visibleNames(c, signalsOf, text)...)
	c.undeclared(pos, "type", text, append(candidates, builtinTypeNames)...)
	return typeInvalid
}

// foreignTypes are what Z.100 and Go call the built-in types.
var foreignTypes = map[string]string{
	"boolean": "bool", "integer": "int", "natural": "int", "float": "real", "float64": "real", "octet_string": "bytes", "bit_string": "bits", "uint": "int", "charstring": "string", "time": "duration",
}

// findType gives the type that has this name, or nil. A built-in name means a declared
// type only when spelt exactly as that is, with a capital.
func (c *checker) findType(p *process, name string, pos Position) *Type {
	if t := builtinTypes[name]; t != nil {
		return t
	}
	t := c.findDeclaredType(p, name, pos)
	if builtin := builtinTypes[names.Key(name)]; builtin != nil && (t == nil || t.Name != name) {
		return builtin
	}
	if t == nil {
		return yieldingTypes[names.Key(name)]
	}
	c.used[t] = true
	return t
}

func (c *checker) findDeclaredType(p *process, name string, pos Position) *Type {
	if t, ok := c.declared.types.find(name); ok {
		return c.meaningOf(t)
	}
	if set, ok := c.declared.signals.find(name); ok && !set.isList {
		return set.signals[0].Type
	}
	if p != nil {
		if timer, ok := p.timers.find(name); ok {
			return timer.Signal.Type
		}
	}
	if t, ok := visible(c, typesOf, name, pos); ok {
		return c.meaningOf(t)
	}
	if set, ok := visible(c, signalsOf, name, pos); ok && !set.isList {
		return set.signals[0].Type
	}
	return nil
}

// checkRecursion refuses a struct that holds itself other than through a list, or is too large for Go.
func (c *checker) checkRecursion() {
	const measuring = -1
	sizes := map[*Type]int{}
	var measure func(t *Type) int
	measure = func(t *Type) int {
		if t.isOneOf(KindArray, KindOptional) {
			return min(max(t.Length, 1)*measure(t.Elem), largestType+1)
		}
		if size := sizes[t]; size != 0 || len(t.Fields) == 0 {
			return max(size, 1)
		}
		sizes[t] = measuring
		size := 0
		for _, f := range t.Fields {
			if inner := f.Type.inPlace(); sizes[inner] == measuring {
				c.errorf(f.Pos, "type %q is recursive: it holds itself through %q, and may do so only through a list", inner.Name, f.Name)
				c.also(inner.Pos, "%q is declared here", inner.Name)
			} else {
				size += measure(f.Type)
			}
		}
		if size > largestType {
			c.errorf(t.Pos, "type %q holds more than the limit of %d values", t.Name, largestType)
			size = 1
		}
		sizes[t] = max(size, 1)
		return sizes[t]
	}
	for _, file := range c.pkg.Files {
		for _, t := range file.Types {
			measure(t)
		}
		for _, s := range file.Signals {
			measure(s.Type)
		}
	}
	c.measure = measure
	for _, check := range c.unmeasured {
		check()
	}
}

// fieldsOf gives the place of each field of t by name.
func (c *checker) fieldsOf(t *Type) *namespace[int] {
	index := c.fieldIndex[t]
	if index == nil {
		index = new(namespace[int])
		for i, f := range t.Fields {
			index.add(f.Name, f.Pos, i)
		}
		c.fieldIndex[t] = index
	}
	return index
}

// enumIndex finds the values of an enum by name and by code.
type enumIndex struct {
	namespace[*EnumValue]
	codes map[int64]*EnumValue
}

func (e *enumIndex) include(v *EnumValue) {
	e.add(v.Name, v.Pos, v)
	e.codes[int64(v.Code)] = v
}

func (c *checker) valuesOf(t *Type) *enumIndex {
	index := c.valueIndex[t]
	if index == nil {
		index = &enumIndex{codes: map[int64]*EnumValue{}}
		for _, v := range t.Values {
			index.include(v)
		}
		c.valueIndex[t] = index
	}
	return index
}
