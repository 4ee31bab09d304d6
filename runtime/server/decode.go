package server

import (
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/reflect/protoreflect"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

var (
	pidType     = reflect.TypeFor[runtime.PId]()
	signalType  = reflect.TypeFor[runtime.Signal]()
	bitsType    = reflect.TypeFor[bits.String]()
	messageType = reflect.TypeFor[message]()
	encodedType = reflect.TypeFor[encoded]()
)

// converter turns messages into Go values and back. Pids need the roster, and so the session's turn.
type converter struct {
	*catalog
	roster *roster
}

// fieldError is a fault at some depth in a message.
type fieldError struct {
	path  []string // innermost first
	cause error
}

func (e *fieldError) Error() string {
	steps := slices.Clone(e.path[:min(len(e.path), 32)])
	slices.Reverse(steps)
	return strings.ReplaceAll(strings.Join(steps, "."), ".[", "[") + ": " + e.cause.Error()
}

func within(step string, err error) error {
	if err == nil {
		return nil
	}
	inner, ok := err.(*fieldError)
	if !ok {
		inner = &fieldError{cause: err}
	}
	inner.path = append(inner.path, step)
	return inner
}

// read fills the struct that request points to.
func (c converter) read(m message, request any) error {
	if err := c.decode(m, reflect.ValueOf(request).Elem()); err != nil {
		return invalid("%v", err)
	}
	return nil
}

// place gives the part of a Go value that a field stands for.
func (c converter) place(field fieldInfo, in reflect.Value) reflect.Value {
	if name := c.ties[field].Go; name != "" {
		return in.FieldByName(name)
	}
	return in
}

func (c converter) decode(m message, into reflect.Value) error {
	return c.decodeEach(m, func(field fieldInfo) reflect.Value { return c.place(field, into) })
}

// decodeEach passes over the fields for which place gives no value.
func (c converter) decodeEach(m message, place func(fieldInfo) reflect.Value) error {
	if err := allKnown(m); err != nil {
		return err
	}
	for field := range fieldsOf(m.Descriptor()) {
		if into := place(field); into.IsValid() {
			if err := c.decodeField(m, field, into); err != nil {
				return within(string(field.Name()), err)
			}
		}
	}
	return nil
}

// allKnown keeps what a client says from being dropped in silence.
func allKnown(m message) error {
	if rest := m.GetUnknown(); len(rest) > 0 {
		number, _, _ := protowire.ConsumeTag(rest)
		return fmt.Errorf("%s has no field with the number %d and that form; the client's .proto file is of another model", m.Descriptor().Name(), number)
	}
	return nil
}

// decodeField replaces a value and never writes into it, since lists are shared.
func (c converter) decodeField(m message, field fieldInfo, into reflect.Value) error {
	into.SetZero()
	switch {
	case field.IsList():
		return c.decodeList(field, m.Get(field).List(), into)
	case field.HasPresence() && !m.Has(field):
		return nil
	case field.ContainingOneof() != nil:
		into.Field(1).SetBool(true)
		into = into.Field(0)
	}
	return c.decodeValue(field, m.Get(field), into)
}

func (c converter) decodeList(field fieldInfo, list protoreflect.List, into reflect.Value) error {
	tie, count := c.ties[field], list.Len()
	switch {
	case !tie.Items.holds(int64(count)):
		return fmt.Errorf("%d items are not a %s", count, tie.Items.Text)
	case count == 0:
		return nil
	case into.Kind() == reflect.Slice:
		into.Set(reflect.MakeSlice(into.Type(), count, count))
	case count != into.Len():
		return fmt.Errorf("the array takes %d items or none, not %d", into.Len(), count)
	}
	for n := range count {
		if err := c.decodeValue(field, list.Get(n), into.Index(n)); err != nil {
			return within(fmt.Sprintf("[%d]", n), err)
		}
	}
	if tie.Map {
		if into.Addr().Interface().(interface{ Sort() }).Sort(); into.Len() < count {
			return errors.New("the map has a key twice")
		}
	}
	return nil
}

func (r *Range) holds(n int64) bool { return r == nil || r.Low <= n && n <= r.High }

func (r *Range) checkLength(n int) error {
	if !r.holds(int64(n)) {
		return fmt.Errorf("its length of %d is not that of a %s", n, r.Text)
	}
	return nil
}

func (c converter) decodeValue(field fieldInfo, v protoreflect.Value, into reflect.Value) error {
	tie := c.ties[field]
	switch kind := field.Kind(); {
	case tie.Native:
		return parseNative(v.String(), into)
	case into.Type() == pidType:
		pid, err := c.roster.pid(v.String())
		into.SetUint(uint64(pid))
		return err
	case into.Type() == messageType:
		into.Set(reflect.ValueOf(v.Message()))
	case into.Type() == signalType:
		return c.decodeSignal(v.Message(), into)
	case into.Type() == bitsType:
		wire, err := decodeBits(v.Message())
		if into.Set(reflect.ValueOf(wire)); err != nil {
			return err
		}
		return tie.Values.checkLength(wire.Len())
	case kind == protoreflect.MessageKind:
		return c.decode(v.Message(), into)
	case kind == protoreflect.EnumKind:
		return c.decodeEnum(field.Enum(), v.Enum(), into)
	case kind == protoreflect.BoolKind:
		into.SetBool(v.Bool())
	case kind == protoreflect.StringKind:
		into.SetString(v.String())
		return tie.Values.checkLength(len(v.String()))
	case kind == protoreflect.BytesKind:
		into.SetBytes(v.Bytes())
		return tie.Values.checkLength(len(v.Bytes()))
	case kind == protoreflect.Uint64Kind:
		into.SetUint(v.Uint())
	case kind == protoreflect.DoubleKind:
		if x := v.Float(); math.IsNaN(x) || math.IsInf(x, 0) {
			return fmt.Errorf("%v is not a finite number", x)
		} else if r := tie.Values; r != nil && (x < r.Least || x > r.Most) {
			return fmt.Errorf("%v is outside %s", x, r.Text)
		}
		into.SetFloat(v.Float())
	case !tie.Values.holds(v.Int()):
		return fmt.Errorf("%d is outside %s", v.Int(), tie.Values.Text)
	case into.OverflowInt(v.Int()):
		return fmt.Errorf("%d does not fit this machine's int", v.Int())
	default:
		into.SetInt(v.Int())
	}
	return nil
}

// chosen gives the one field of a union that is set, or nil.
func chosen(m message) (field fieldInfo, err error) {
	m.Range(func(f fieldInfo, _ protoreflect.Value) bool { field = f; return false })
	return field, allKnown(m)
}

func (c converter) decodeSignal(m message, into reflect.Value) error {
	field, err := chosen(m)
	if field == nil || err != nil {
		return err
	}
	signal := reflect.ValueOf(c.signals[field].New())
	into.Set(signal)
	return within(string(field.Name()), c.decode(m.Get(field).Message(), signal.Elem()))
}

func decodeBits(m message) (bits.String, error) {
	fields := m.Descriptor().Fields()
	data, length, digits := m.Get(fields.ByName("data")).Bytes(), m.Get(fields.ByName("length")).Int(), m.Get(fields.ByName("digits")).String()
	switch all := 8 * int64(len(data)); {
	case len(m.GetUnknown()) > 0:
		return bits.String{}, allKnown(m)
	case digits != "" && (all > 0 || length != 0):
		return bits.String{}, errors.New("give digits, or data and length, but not both")
	case digits != "":
		return bits.Parse(digits)
	case length < 0 || length > all:
		return bits.String{}, fmt.Errorf("the length is %d, and data has %d bits", length, all)
	case length == 0:
		length = all
	}
	return bits.Of(data, int(length))
}

func enumOf(v reflect.Value) *runtime.Enum {
	if enum, ok := v.Interface().(interface{ Enum() *runtime.Enum }); ok {
		return enum.Enum()
	}
	return nil
}

func (c converter) decodeEnum(enum protoreflect.EnumDescriptor, number protoreflect.EnumNumber, into reflect.Value) error {
	own, value := enumOf(into), enum.Values().ByNumber(number)
	switch {
	case own != nil && own.Open, own == nil && value != nil:
		into.SetInt(int64(number))
	case value == nil:
		return fmt.Errorf("%d is no value of %s", number, enum.Name())
	default:
		into.SetInt(int64(c.Codes[string(value.Name())]))
	}
	return nil
}

// hasText reports whether a native type has a text of its own. Any other travels as JSON.
func hasText(t reflect.Type) bool {
	pointer := reflect.PointerTo(t)
	return pointer.Implements(reflect.TypeFor[encoding.TextMarshaler]()) && pointer.Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

func parseNative(text string, into reflect.Value) error {
	switch {
	case text == "":
		return nil
	case hasText(into.Type()):
		return into.Addr().Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(text))
	case into.Kind() == reflect.String:
		into.SetString(text)
		return nil
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(into.Addr().Interface())
	if err == nil && !json.Valid([]byte(text)) {
		err = errors.New("more follows the value")
	}
	if err != nil {
		return fmt.Errorf("%.80q is no %s in JSON: %w", text, into.Type(), err)
	}
	return nil
}

func validText(text string) string { return strings.ToValidUTF8(text, string(utf8.RuneError)) }
