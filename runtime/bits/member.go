package bits

import (
	"bytes"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/runtime"
)

// Member ties a key of a JSON object to a row of a generated struct.
type Member struct {
	key   string
	stage stage
	get   func() ([]byte, error) // gives nil for one that is absent
	set   func(text []byte) error
}

// stage orders the reading of members.
type stage uint8

const (
	ordinary stage = iota
	identifying
	derived
)

// What the method of a selector gives in place of a code.
const (
	Absent  = -1 // the row is not sent; also the code of any row that is not there
	NoMatch = -2 // no code selects the rows that are present
)

// Named is the member that holds a PDU's name.
func Named(name string) Member {
	return Member{nameKey, identifying, func() ([]byte, error) { return json.Marshal(name) }, func(text []byte) error {
		var given string
		if json.Unmarshal(text, &given) != nil || !names.Equal(given, name) {
			return fmt.Errorf("is %.40s, but must be %q", text, name)
		}
		return nil
	}}
}

// Fixed is a row with a fixed value. If it accepts other codes too, other is where it keeps one.
func Fixed[T ~int](key string, value T, other *runtime.Optional[T], also ...Span) Member {
	get := func() ([]byte, error) {
		if other != nil {
			return marshal(other.Or(value))
		}
		return marshal(value)
	}
	return Member{key, identifying, get, func(text []byte) error {
		given, err := unmarshal[T](text)
		switch {
		case err != nil || given == value:
			return err
		case slices.ContainsFunc(also, func(s Span) bool { return s.Low <= int(given) && int(given) <= s.High }):
			*other = runtime.Some(given)
			return nil
		}
		return fmt.Errorf("is %v, but must be %v", given, value)
	}}
}

// Selector is a row whose code a method works out. reserved is nil if it has no reserved codes.
func Selector[T ~int](key string, code func() int, reserved *runtime.Optional[T]) Member {
	get := func() ([]byte, error) {
		switch {
		case reserved != nil && reserved.Present:
			return marshal(reserved.Value)
		case code() < 0:
			return nil, nil
		}
		return marshal(T(code()))
	}
	return Member{key, derived, get, func(text []byte) error {
		if isNull(text) {
			return nil
		}
		given, err := unmarshal[T](text)
		if err != nil {
			return err
		}
		if code() != int(given) && reserved != nil {
			*reserved = runtime.Some(given)
		}
		if given < 0 || code() != int(given) {
			return fmt.Errorf("is %v, which does not select the rows that are given; it may be left out", given)
		}
		return nil
	}}
}

// One is a row that is always there.
func One[T any](key string, field *T) Member {
	return Member{key: key, get: func() ([]byte, error) { return marshal(*field) }, set: func(text []byte) (err error) {
		*field, err = unmarshal[T](text)
		return err
	}}
}

// Conditional is a row with a plain field, which is zero unless the row is there.
func Conditional[T any](key string, field *T, there bool) Member {
	return One(key, field).unless(func() bool { return !there && IsZero(field) }, func() {})
}

// IsZero reports whether a field has the zero value of its type.
func IsZero[T any](field *T) bool { return reflect.ValueOf(field).Elem().IsZero() }

// Maybe is an optional row.
func Maybe[T any](key string, field *runtime.Optional[T]) Member {
	return One(key, &field.Value).unless(func() bool { return !field.Present }, func() { field.Present = true })
}

// Many is a row that repeats.
func Many[T any](key string, field *[]T) Member { return list(key, field, marshal[T], unmarshal[T]) }

// One is a row that carries a member of the family, or nil.
func (f *Family) One(key string, field *runtime.Signal) Member {
	m := Member{key: key, get: func() ([]byte, error) { return f.marshal(*field) }, set: func(text []byte) (err error) {
		*field, err = f.unmarshal(text)
		return err
	}}
	return m.unless(func() bool { return *field == nil }, func() {})
}

// Many is a row that carries members of the family.
func (f *Family) Many(key string, field *[]runtime.Signal) Member {
	return list(key, field, f.marshal, f.unmarshal)
}

func (f *Family) marshal(signal runtime.Signal) ([]byte, error) {
	pdu, err := f.member(signal)
	if err != nil {
		return nil, err
	}
	return pdu.MarshalJSON()
}

func (f *Family) unmarshal(text []byte) (runtime.Signal, error) { return f.ParseJSON(text) }

// unless makes a member one that is left out while absent, and that null leaves alone.
func (m Member) unless(absent func() bool, given func()) Member {
	get := func() ([]byte, error) {
		if absent() {
			return nil, nil
		}
		return m.get()
	}
	return Member{key: m.key, get: get, set: func(text []byte) error {
		if isNull(text) {
			return nil
		}
		given()
		return m.set(text)
	}}
}

func list[T any](key string, field *[]T, write func(T) ([]byte, error), read func([]byte) (T, error)) Member {
	get := func() ([]byte, error) {
		items := make([][]byte, len(*field))
		for i, item := range *field {
			var err error
			if items[i], err = write(item); err != nil {
				return nil, fmt.Errorf("item %d: %w", i, err)
			}
		}
		return slices.Concat([]byte("["), bytes.Join(items, []byte(",")), []byte("]")), nil
	}
	m := Member{key: key, get: get, set: func(text []byte) error {
		var items []json.RawMessage
		if json.Unmarshal(text, &items) != nil {
			return fmt.Errorf("needs a JSON array, not %.40q", text)
		}
		for i, item := range items {
			value, err := read(item)
			if err != nil {
				return fmt.Errorf("item %d: %w", i, err)
			}
			*field = append(*field, value)
		}
		return nil
	}}
	return m.unless(func() bool { return len(*field) == 0 }, func() {})
}

// marshal is json.Marshal, but for the codes of an enum that have no name, which it writes as numbers.
func marshal[T any](value T) ([]byte, error) {
	text, err := json.Marshal(&value)
	if err == nil && isEnum[T]() {
		if code := strconv.FormatInt(reflect.ValueOf(value).Int(), 10); string(text) == strconv.Quote(code) {
			return []byte(code), nil
		}
	}
	return text, err
}

// unmarshal is json.Unmarshal that refuses null and unknown keys, and takes a number for an enum.
func unmarshal[T any](text []byte) (value T, err error) {
	if isNull(text) {
		return value, errors.New("cannot be null")
	}
	if _, err := strconv.Atoi(string(text)); err == nil && isEnum[T]() {
		text = strconv.AppendQuote(nil, string(text))
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&value)
	if wrong, ok := err.(*json.UnmarshalTypeError); ok && wrong.Field == "" {
		err = fmt.Errorf("%.40s is not a value of type %s", text, wrong.Type)
	}
	return value, err
}

func isEnum[T any]() bool {
	_, ok := any(new(T)).(encoding.TextUnmarshaler)
	return ok && reflect.TypeFor[T]().Kind() == reflect.Int
}

func isNull(text []byte) bool { return string(text) == "null" }
