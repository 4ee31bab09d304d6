// Package plain turns Go values into bytes and back, by plans that are made once for each type.
//
// The bytes hold no names. A [Type] describes them, and can be stored beside them; [Matcher]
// then makes a plan that reads them by name into types that have been edited since.
// Equal values give equal bytes.
package plain

import (
	"cmp"
	"encoding"
	"fmt"
	"reflect"
	"strings"
	"unsafe"
)

// Kind says how a value is written. Stored schemas hold these numbers.
type Kind uint8

// The kinds.
const (
	Bool     Kind = iota + 1
	Int           // a zigzag varint
	Uint          // a varint
	Float         // the bits of a float64, as a varint
	String        // the length and the bytes
	Enum          // as Int
	PId           // as Refs has it
	Signal        // as Refs has it
	Struct        // each field in turn
	Optional      // 0, or 1 and the value
	List          // the length and the elements
	Array         // the elements
	Map           // 0 for nil, or 1 more than the length and the entries in order
	Binary        // as String
	lastKind = Binary
)

var kindNames = [...]string{Bool: "a bool", Int: "an int", Uint: "an unsigned int", Float: "a float", String: "a string",
	Enum: "an enum", PId: "a pid", Signal: "a signal", Struct: "a struct", Optional: "an optional value",
	List: "a list", Array: "an array", Map: "a map", Binary: "bytes of its own making"}

func (k Kind) String() string { return kindNames[k] }

// Type describes the bytes of a value.
type Type struct {
	Kind      Kind
	Fields    []Field
	Elem, Key *Type
	Len       int // of an array
	Values    []EnumValue

	// The rest is not stored.
	Go      reflect.Type
	size    uintptr
	present uintptr // where an Optional that is no pointer has its flag; the value is first
	pointer bool    // an Optional that is a Go pointer
	custom  bool    // a Struct whose fields the value lists itself
	refs    bool    // it may hold a pid or a signal
}

// Field is a field of a Struct.
type Field struct {
	Name   string
	Type   *Type
	GoName string
	offset uintptr
}

// EnumValue is a named value of an Enum.
type EnumValue struct {
	Code int64
	Name string
}

// In gives the field of the struct at p.
func (f *Field) In(p unsafe.Pointer) reflect.Value { return at(f.Type.Go, unsafe.Add(p, f.offset)) }

// Language tells a Compiler of the types that the runtime defines.
type Language struct {
	PId, Signal reflect.Type
	IsOptional  func(reflect.Type) bool
	// Reorder is given each list that was read from an edited type, as its order may rest on an enum's codes.
	Reorder func(pointer reflect.Value)
	Enum    func(reflect.Type) (values []EnumValue, ok bool)
	// Lister is the interface of values that list their own fields, and List has one do so.
	Lister reflect.Type
	List   func(pointer reflect.Value, into *Listing)
}

// Compiler makes the Type of Go types. Like all that it makes, it is for one goroutine at a time.
type Compiler struct {
	language *Language
	types    map[reflect.Type]*Type
}

// NewCompiler makes a compiler that has met no type.
func NewCompiler(language *Language) *Compiler {
	return &Compiler{language, map[reflect.Type]*Type{}}
}

// Type fails, naming the field, if the type holds a func, a channel or an interface other than a signal.
func (c *Compiler) Type(goType reflect.Type) (*Type, error) {
	if t := c.types[goType]; t != nil {
		return t, nil
	}
	// Until it is known, a type that holds itself is taken to hold refs.
	t := &Type{Go: goType, size: goType.Size(), refs: true}
	c.types[goType] = t
	if err := c.fill(t); err != nil {
		// Others may have been made of the unfinished one.
		clear(c.types)
		return nil, err
	}
	t.refs = t.Kind == PId || t.Kind == Signal || t.Elem != nil && t.Elem.refs || t.Key != nil && t.Key.refs
	for _, field := range t.Fields {
		t.refs = t.refs || field.Type.refs
	}
	return t, nil
}

// Struct is Type for a struct of which some fields are left out.
func (c *Compiler) Struct(goType reflect.Type, leftOut func(reflect.StructField) bool) (*Type, error) {
	t := &Type{Go: goType, size: goType.Size(), refs: true}
	return t, c.fillStruct(t, leftOut)
}

type binaryValue interface {
	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
}

func (c *Compiler) fill(t *Type) (err error) {
	goType, language := t.Go, c.language
	var isEnum bool
	if t.Values, isEnum = language.Enum(goType); isEnum {
		t.Kind = Enum
		return nil
	}
	switch pointer := reflect.PointerTo(goType); {
	case goType == language.PId:
		t.Kind = PId
	case goType.Kind() == reflect.Interface && goType.Implements(language.Signal):
		t.Kind = Signal
	case language.IsOptional(goType):
		t.Kind, t.present = Optional, goType.Field(1).Offset
		t.Elem, err = c.Type(goType.Field(0).Type)
	case pointer.Implements(language.Lister) && goType.Kind() == reflect.Struct:
		err = c.fillCustom(t)
	case pointer.Implements(reflect.TypeFor[binaryValue]()):
		t.Kind = Binary
	default:
		err = c.fillByKind(t)
	}
	return err
}

func (c *Compiler) fillByKind(t *Type) (err error) {
	switch goType := t.Go; goType.Kind() {
	case reflect.Bool:
		t.Kind = Bool
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64:
		t.Kind = Int
	case reflect.Uint, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Uint64:
		t.Kind = Uint
	case reflect.Float32, reflect.Float64:
		t.Kind = Float
	case reflect.String:
		t.Kind = String
	case reflect.Struct:
		err = c.fillStruct(t, func(reflect.StructField) bool { return false })
	case reflect.Pointer:
		t.Kind, t.pointer = Optional, true
		t.Elem, err = c.Type(goType.Elem())
	case reflect.Slice:
		t.Kind = List
		t.Elem, err = c.Type(goType.Elem())
	case reflect.Array:
		t.Kind, t.Len = Array, goType.Len()
		t.Elem, err = c.Type(goType.Elem())
	case reflect.Map:
		t.Kind = Map
		if t.Key, err = c.Type(goType.Key()); err == nil {
			t.Elem, err = c.Type(goType.Elem())
		}
	default:
		err = fmt.Errorf("%v is not plain data", goType)
	}
	return err
}

func (c *Compiler) fillStruct(t *Type, leftOut func(reflect.StructField) bool) error {
	t.Kind = Struct
	for field := range t.Go.Fields() {
		if field.Name == "_" || leftOut(field) {
			continue
		}
		name := cmp.Or(field.Tag.Get("sdl"), jsonName(field), field.Name)
		inner, err := c.Type(field.Type)
		if err != nil {
			return Within(name, err)
		}
		t.Fields = append(t.Fields, Field{name, inner, field.Name, field.Offset})
	}
	return nil
}

func jsonName(field reflect.StructField) string {
	if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); name != "-" {
		return name
	}
	return ""
}

func (c *Compiler) fillCustom(t *Type) error {
	t.Kind, t.custom = Struct, true
	var listing Listing
	c.language.List(reflect.New(t.Go), &listing)
	for _, slot := range listing.Slots {
		inner, err := c.Type(slot.Type)
		if err != nil {
			return Within(slot.Name, err)
		}
		t.Fields = append(t.Fields, Field{Name: slot.Name, Type: inner})
	}
	return listing.Err
}

// placed is an error in a part of a value.
type placed struct {
	path []string // innermost first
	err  error
}

// shownPath keeps the message for a deeply nested value short.
const shownPath = 12

// Within says in which field an error is.
func Within(name string, err error) error {
	p, ok := err.(*placed)
	if !ok {
		return &placed{[]string{name}, err}
	}
	inner := p.path[max(len(p.path)-shownPath, 0):]
	return &placed{append(inner[:len(inner):len(inner)], name), p.err}
}

func (p *placed) Error() string {
	path := p.path[0]
	for _, outer := range p.path[1:] {
		path = outer + "." + path
	}
	return path + ": " + p.err.Error()
}

func (p *placed) Unwrap() error { return p.err }
