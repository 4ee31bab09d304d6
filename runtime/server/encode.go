package server

import (
	"encoding"
	"encoding/json"
	"fmt"
	"reflect"

	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// write gives one of the service's messages, from its struct.
func (c converter) write(name protoreflect.Name, value any) (encoded, error) {
	m := c.newMessage(name)
	if err := c.encode(m, reflect.ValueOf(value)); err != nil {
		return nil, err
	}
	return proto.Marshal(m.Interface())
}

func (c converter) encode(m message, from reflect.Value) error {
	return c.encodeEach(m, func(field fieldInfo) reflect.Value { return c.place(field, from) })
}

func (c converter) encodeEach(m message, place func(fieldInfo) reflect.Value) error {
	for field := range fieldsOf(m.Descriptor()) {
		if err := c.encodeField(m, field, place(field)); err != nil {
			return within(string(field.Name()), err)
		}
	}
	return nil
}

func (c converter) encodeField(m message, field fieldInfo, from reflect.Value) error {
	switch {
	case field.IsList():
		for n := range from.Len() {
			if from.Index(n).Type() == encodedType {
				splice(m, field, from.Index(n).Bytes())
				continue
			}
			list := m.Mutable(field).List()
			v, err := c.encodeValue(field, from.Index(n), list.NewElement())
			if err != nil {
				return within(fmt.Sprintf("[%d]", n), err)
			}
			list.Append(v)
		}
		return nil
	case field.ContainingOneof() != nil:
		if !from.Field(1).Bool() {
			return nil
		}
		from = from.Field(0)
	case field.Message() != nil && from.Kind() != reflect.Struct && from.IsZero(), from.Type() == bitsType && !c.ties[field].Native && from.IsZero():
		return nil
	case from.Type() == encodedType:
		splice(m, field, from.Bytes())
		return nil
	}
	v, err := c.encodeValue(field, from, m.NewField(field))
	if err == nil {
		m.Set(field, v)
	}
	return err
}

// splice adds a field that is encoded already. It counts as unknown until the message is read again.
func splice(m message, field fieldInfo, inner []byte) {
	m.SetUnknown(protowire.AppendBytes(protowire.AppendTag(m.GetUnknown(), field.Number(), protowire.BytesType), inner))
}

// encodeValue fills blank if the field is a message.
func (c converter) encodeValue(field fieldInfo, from reflect.Value, blank protoreflect.Value) (protoreflect.Value, error) {
	switch kind := field.Kind(); {
	case c.ties[field].Native:
		text, err := formatNative(from)
		return protoreflect.ValueOfString(validText(text)), err
	case from.Type() == pidType:
		return protoreflect.ValueOfString(validText(c.roster.name(runtime.PId(from.Uint())))), nil
	case from.Type() == messageType:
		return protoreflect.ValueOfMessage(from.Interface().(message)), nil
	case from.Type() == signalType:
		return blank, c.encodeSignal(blank.Message(), from)
	case from.Type() == bitsType:
		m, wire := blank.Message(), from.Interface().(bits.String)
		m.Set(m.Descriptor().Fields().ByName("data"), protoreflect.ValueOfBytes(wire.Bytes()))
		m.Set(m.Descriptor().Fields().ByName("length"), protoreflect.ValueOfInt64(int64(wire.Len())))
		return blank, nil
	case kind == protoreflect.MessageKind:
		return blank, c.encode(blank.Message(), from)
	case kind == protoreflect.EnumKind:
		number, err := c.encodeEnum(field.Enum(), from)
		return protoreflect.ValueOfEnum(number), err
	case kind == protoreflect.BoolKind:
		return protoreflect.ValueOfBool(from.Bool()), nil
	case kind == protoreflect.StringKind:
		return protoreflect.ValueOfString(validText(from.String())), nil
	case kind == protoreflect.BytesKind:
		return protoreflect.ValueOfBytes(from.Bytes()), nil
	case kind == protoreflect.Uint64Kind:
		return protoreflect.ValueOfUint64(from.Uint()), nil
	case kind == protoreflect.DoubleKind:
		return protoreflect.ValueOfFloat64(from.Float()), nil
	}
	return protoreflect.ValueOfInt64(from.Int()), nil
}

func (c converter) encodeSignal(m message, from reflect.Value) error {
	if from.IsNil() {
		return nil
	}
	kind := from.Interface().(runtime.Signal).SignalType()
	field := c.members[member{union: "Signal", signal: kind}]
	if field == nil {
		return fmt.Errorf("the signal %s is of no package that the model uses", kind.Name)
	}
	return within(string(field.Name()), c.encode(m.Mutable(field).Message(), reflect.Indirect(from.Elem())))
}

func (c converter) encodeEnum(enum protoreflect.EnumDescriptor, from reflect.Value) (protoreflect.EnumNumber, error) {
	code := from.Int()
	if own := enumOf(from); own == nil || own.Open {
		if int64(int32(code)) == code {
			return protoreflect.EnumNumber(code), nil
		}
		return 0, fmt.Errorf("the code %d is too large for an enum of protobuf's", code)
	}
	for values, n := enum.Values(), 1; n < values.Len(); n++ {
		if int64(c.Codes[string(values.Get(n).Name())]) == code {
			return values.Get(n).Number(), nil
		}
	}
	if code != 0 {
		return 0, fmt.Errorf("%d is no code of %s", code, enum.Name())
	}
	return 0, nil
}

func formatNative(from reflect.Value) (string, error) {
	pointer := reflect.New(from.Type())
	pointer.Elem().Set(from)
	var text []byte
	var err error
	switch {
	case hasText(from.Type()):
		text, err = pointer.Interface().(encoding.TextMarshaler).MarshalText()
	case from.Kind() == reflect.String:
		return from.String(), nil
	default:
		text, err = json.Marshal(pointer.Interface())
	}
	if err != nil && from.IsZero() {
		return "", nil
	}
	return string(text), err
}
