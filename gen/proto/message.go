package proto

import (
	"fmt"
	"strings"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

type message struct {
	name, path string // the path has the names of the messages around it too
	comment    string
	choice     bool // its fields are one oneof
	scope      scope
	fields     []*field
	nested     []*message
}

type field struct {
	label, typeName, name string
	form                  string // on the wire
	number                int
	comment               string
	tie
	of     *owner    // of a member of a union
	value  *sdl.Type // of one value
	holder *sdl.Type // the list, array or map that a repeated field is
}

// tie says where Go keeps a field: under a name, at a place among arguments, or, in a
// message that only wraps a value, nowhere but in that value.
type tie struct {
	goName string
	index  int
}

func (s *Schema) message(name, spelling string, source *sdl.Source) *message {
	m := &message{name: name, path: name, comment: spelling + gonames.Citation(source), scope: scope{}}
	s.messages = append(s.messages, m)
	return m
}

// declared gives the message of a struct, a choice or a signal.
func (s *Schema) declared(t *sdl.Type) string {
	switch name, known := s.types[t]; {
	case known:
		return name
	case t.Name == "":
		return "Nothing"
	case t.Signal != nil && t.Signal.Timer != nil:
		return s.record(t, s.typeName(s.timers[t.Signal.Timer], ""))
	}
	return s.record(t, s.typeName(owner{pkg: t.Package, name: t.Name}, ""))
}

func (s *Schema) record(t *sdl.Type, name string) string {
	s.types[t] = name
	m := s.message(name, t.Name, &t.Source)
	m.choice = t.Kind == sdl.KindChoice
	for _, f := range t.Fields {
		s.field(m, f.Name, f.Type, f.Pos, tie{goName: s.goNames.Field(f)})
	}
	return name
}

// field adds a value of any type to a message.
func (s *Schema) field(m *message, name string, t *sdl.Type, pos sdl.Position, to tie) {
	f := &field{tie: to, value: t, comment: describe(t)}
	switch {
	case m.choice:
	case t.Kind == sdl.KindOptional:
		f.label, f.value = "optional ", t.Elem
	case t.Kind == sdl.KindList, t.Kind == sdl.KindArray, t.Kind == sdl.KindMap:
		f.label, f.value, f.holder = "repeated ", t.Elem, t
	}
	if f.holder != nil && t.Kind == sdl.KindMap {
		entry := m.nest(name, "Entry")
		s.field(entry, "key", t.Key, pos, tie{goName: "Key"})
		s.field(entry, "value", t.Elem, pos, tie{goName: "Value"})
		f.typeName, f.form, f.value = entry.name, "entry", nil
	} else {
		f.typeName, f.form = s.single(m, name, f.value, pos)
	}
	s.add(m, f, name, name, pos)
}

// single gives the type of a field that holds just one value, and its form on the wire.
func (s *Schema) single(m *message, name string, t *sdl.Type, pos sdl.Position) (typeName, form string) {
	switch t.Kind {
	case sdl.KindBool:
		return "bool", "bool"
	case sdl.KindInt:
		return "int64", "int"
	case sdl.KindDuration:
		return "int64", "duration"
	case sdl.KindReal:
		return "double", "real"
	case sdl.KindString, sdl.KindNative, sdl.KindPId:
		return "string", "string"
	case sdl.KindBytes:
		return "bytes", "bytes"
	case sdl.KindBits:
		return "Bits", "bits"
	case sdl.KindAnySignal:
		return "Signal", "message"
	case sdl.KindEnum:
		return s.enum(t)
	case sdl.KindStruct, sdl.KindSignal, sdl.KindChoice:
		return s.declared(t), "message"
	}
	// Protobuf has no list of lists, and no optional one.
	wrapper := m.nest(name, "Value")
	s.field(wrapper, "value", t, pos, tie{})
	return wrapper.name, "wrapper"
}

func (m *message) nest(field, suffix string) *message {
	name := m.scope.claim(camel(field) + suffix)
	if name[0] <= '9' {
		name = m.scope.claim("X" + name)
	}
	inner := &message{name: name, path: m.path + "." + name, scope: scope{}}
	m.nested = append(m.nested, inner)
	return inner
}

// describe says what the type in the .proto file leaves out.
func describe(t *sdl.Type) string {
	telling := t.Range != nil || t.Kind == sdl.KindArray || t.Kind == sdl.KindMap
	for inner := t; inner != nil; inner = inner.Elem {
		telling = telling || inner.Range != nil || inner.Kind == sdl.KindDuration || inner.Kind == sdl.KindPId || inner.Kind == sdl.KindNative
	}
	if telling {
		return t.Definition()
	}
	return ""
}

func (s *Schema) add(m *message, f *field, words, identity string, pos sdl.Position) {
	if f.holder != nil {
		f.form = "repeated " + f.form
	}
	f.name, f.number = m.scope.claim(snake(words)), fieldNumber(identity, f.form)
	for _, other := range m.fields {
		if other.number == f.number {
			s.clash(pos, m.path, other.name, f.name)
		}
	}
	m.fields = append(m.fields, f)
}

func (s *Schema) clash(pos sdl.Position, in, first, second string) {
	s.problems = append(s.problems, fmt.Errorf("%s: in %s, the names %s and %s happen to give the same number; spell the newer one otherwise", pos, in, first, second))
}

func (m *message) write(w *strings.Builder, indent string) {
	if m.comment != "" {
		fmt.Fprintf(w, "%s// %s\n", indent, gonames.OneLine(m.comment))
	}
	if len(m.fields) == 0 {
		fmt.Fprintf(w, "%smessage %s {}\n", indent, m.name)
		return
	}
	fmt.Fprintf(w, "%smessage %s {\n", indent, m.name)
	inside := indent + "  "
	for _, inner := range m.nested {
		inner.write(w, inside)
	}
	if m.choice {
		fmt.Fprintf(w, "%soneof %s {\n", inside, m.scope.free("kind"))
		inside += "  "
	}
	for _, f := range m.fields {
		fmt.Fprintf(w, "%s%s%s %s = %d;%s\n", inside, f.label, f.typeName, f.name, f.number, trailing(f.comment))
	}
	if m.choice {
		fmt.Fprintf(w, "%s  }\n", indent)
	}
	fmt.Fprintf(w, "%s}\n", indent)
}

func trailing(comment string) string {
	if comment == "" {
		return ""
	}
	return " // " + gonames.OneLine(comment)
}
