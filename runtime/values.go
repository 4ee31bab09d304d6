package runtime

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/sdlgen/runtime/internal/link"
)

// Optional is a model's "optional T". Its zero value is absent.
type Optional[T any] struct {
	Value   T // zero while absent
	Present bool
}

// Some gives an Optional that holds value.
func Some[T any](value T) Optional[T] { return Optional[T]{value, true} }

// Get gives the value and whether it is present.
func (o Optional[T]) Get() (T, bool) { return o.Value, o.Present }

// Or gives the value if it is present, and fallback if not.
func (o Optional[T]) Or(fallback T) T {
	if o.Present {
		return o.Value
	}
	return fallback
}

var errAbsent = errors.New("an optional value is absent")

// Must gives the value, and panics if it is absent.
func (o Optional[T]) Must() T {
	if !o.Present {
		panic(link.Fault{Err: errAbsent})
	}
	return o.Value
}

// IsZero reports whether the value is absent, so that omitzero leaves it out of JSON.
func (o Optional[T]) IsZero() bool { return !o.Present }

// String gives the value as fmt prints it, or "absent".
func (o Optional[T]) String() string {
	if !o.Present {
		return "absent"
	}
	return fmt.Sprint(o.Value)
}

// MarshalJSON writes the value, or null.
func (o Optional[T]) MarshalJSON() ([]byte, error) {
	if !o.Present {
		return []byte("null"), nil
	}
	return json.Marshal(&o.Value)
}

// UnmarshalJSON reads a value, or null. It refuses keys that T does not have.
func (o *Optional[T]) UnmarshalJSON(text []byte) error {
	*o = Optional[T]{}
	if string(text) == "null" {
		return nil
	}
	decoder := json.NewDecoder(strings.NewReader(string(text)))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&o.Value); err != nil {
		return err
	}
	o.Present = true
	return nil
}

// Enum holds the names of a generated enum's values.
type Enum struct {
	Name   string
	Values []EnumValue
	Open   bool // a code that has no name is a value too
}

// EnumValue is one named value of an Enum.
type EnumValue struct {
	Code int
	Name string
}

// Format gives the code's name, or its number if it has none.
func (e *Enum) Format(code int) string {
	for _, value := range e.Values {
		if value.Code == code {
			return value.Name
		}
	}
	return strconv.Itoa(code)
}

// Parse gives the code of a name, in any spelling that a model allows, or of a number.
func (e *Enum) Parse(text string) (int, error) {
	for _, value := range e.Values {
		if value.Name == text {
			return value.Code, nil
		}
	}
	known := make([]string, len(e.Values))
	for n, value := range e.Values {
		if sameWords(value.Name, text) && !strings.HasPrefix(text, "-") {
			return value.Code, nil
		}
		known[n] = value.Name
	}
	if code, err := strconv.Atoi(text); err == nil && e.has(code) {
		return code, nil
	}
	return 0, fmt.Errorf("%q is not a value of %s, which has %s", text, e.Name, strings.Join(known, ", "))
}

func (e *Enum) has(code int) bool {
	return e.Open || slices.ContainsFunc(e.Values, func(v EnumValue) bool { return v.Code == code })
}

// EnumType is satisfied by a generated enum.
type EnumType interface {
	~int
	Enum() *Enum
}

// ToEnum is a model's conversion of a number. It panics if code is not a value of the enum.
//
// Deprecated: Generated code calls package sdlimpl.
func ToEnum[E EnumType](code int) E {
	if enum := E(code).Enum(); !enum.has(code) {
		panic(faultf("%d is not a value of %s", code, enum.Name))
	}
	return E(code)
}

// ParseEnum is a generated enum's UnmarshalText.
//
// Deprecated: Generated code calls package sdlimpl.
func ParseEnum[E EnumType](value *E, text []byte) error {
	code, err := (*value).Enum().Parse(string(text))
	if err == nil {
		*value = E(code)
	}
	return err
}

// Append gives a longer list that shares no spare room with list, since lists are values.
func Append[T any](list []T, more ...T) []T { return append(slices.Clip(list), more...) }

// Remove is a model's remove: a copy of list without the elements that equal value.
func Remove[T comparable](list []T, value T) []T {
	return slices.DeleteFunc(slices.Clone(list), func(element T) bool { return element == value })
}

// AsSignal makes a signal of a copy of value.
//
// Deprecated: Generated code calls package sdlimpl.
func AsSignal[T any, P SignalPointer[T]](value T) Signal { return P(&value) }

// SignalPointer is satisfied by a pointer to a generated signal struct.
type SignalPointer[T any] interface {
	*T
	Signal
}

// FromSignal gives the parameters of signal, and panics if it is not a T.
//
// Deprecated: Generated code calls package sdlimpl.
func FromSignal[T any, P SignalPointer[T]](signal Signal) T {
	typed, ok := signal.(P)
	if !ok {
		panic(faultf("the value holds %s, not %s", nameOf(signal), P(new(T)).SignalType().Name))
	}
	return *typed
}

// ToAddress is a model's address(number). It panics if number is out of range.
//
// Deprecated: Generated code calls package sdlimpl.
func ToAddress(number int) PId {
	if number < 0 || uint64(number) > MaxAddress {
		panic(faultf("%d is not an address: the range is 0 to %d", number, uint64(MaxAddress)))
	}
	return External(uint64(number))
}

// AddressOf is a model's int(pid). It panics unless pid is an address in the environment.
//
// Deprecated: Generated code calls package sdlimpl.
func AddressOf(pid PId) int {
	address, ok := pid.Address()
	if !ok {
		panic(faultf("%v is not an address in the environment", pid))
	}
	if address > math.MaxInt {
		panic(faultf("the address of %v does not fit an int on this target", pid))
	}
	return int(address)
}

func nameOf(signal Signal) string {
	if signal == nil {
		return "no signal"
	}
	return signal.SignalType().Name
}

// sameWords reports whether two names differ only in letter case and in what stands between their words.
func sameWords(a, b string) bool {
	between := func(r rune) bool { return r == '_' || unicode.IsSpace(r) || unicode.In(r, unicode.Pd) }
	return slices.EqualFunc(strings.FieldsFunc(a, between), strings.FieldsFunc(b, between), strings.EqualFold)
}
