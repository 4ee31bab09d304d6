package runtime

import (
	"encoding"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

// Storable is a host that holds state, or a native type that is not plain data.
// Snapshots and searches take in what it names, and leave its other fields as
// they are. A host without state needs no such method, and one that has
// MarshalBinary and UnmarshalBinary needs none either.
type Storable interface {
	// StoreFields names the state, with Field, Converted and the methods of Fields.
	// It serves both to store and to load, and names the same variables at every call.
	StoreFields(*Fields)
}

// Fields takes the names of a Storable's state.
type Fields struct {
	listing *plain.Listing
	prefix  string
	parts   []plain.Place // those being listed, outermost first
	// seen, unless it is nil, holds the parts that are listed already and need no second name.
	seen map[plain.Place]bool
}

// Field names a variable of plain data: numbers, strings, pids, signals, and the
// structs, slices, maps and pointers of these, exported or not. No two pointers
// may lead to the same thing. A snapshot finds the variable again by its name.
func Field[T any](f *Fields, name string, variable *T) {
	f.add(name, plain.Slot{Place: plain.Place{Type: reflect.TypeFor[T](), At: unsafe.Pointer(variable)}})
}

// Converted names state that is not plain data, by a function that gives it as
// such and one that takes it back. Set may refuse a value.
func Converted[T any](f *Fields, name string, get func() T, set func(T) error) {
	f.add(name, plain.Slot{
		Place: plain.Place{Type: reflect.TypeFor[T]()},
		Get:   func() (unsafe.Pointer, error) { return unsafe.Pointer(new(get())), nil },
		Set:   func(value unsafe.Pointer) error { return set(*(*T)(value)) },
	})
}

// Unstored names a variable that changes without bearing on behaviour, such as
// a cache or a log. A search then does not take it for state that was left out.
func Unstored[T any](f *Fields, variable *T) {
	f.listing.Unstored = append(f.listing.Unstored, plain.Place{Type: reflect.TypeFor[T](), At: unsafe.Pointer(variable)})
}

// Derived has rebuild called once the fields are loaded, to make indexes again.
func (f *Fields) Derived(rebuild func()) { f.listing.Rebuilds = append(f.listing.Rebuilds, rebuild) }

// Part takes in the state of something that the host uses, if that is a Storable
// or marshals itself. What several hosts share is stored once.
func (f *Fields) Part(name string, part any) {
	switch part.(type) {
	case Storable, binaryPart:
	default:
		return
	}
	value := reflect.ValueOf(part)
	var identity plain.Place
	if kind := value.Kind(); kind == reflect.Pointer || kind == reflect.Map {
		identity = plain.Place{Type: value.Type(), At: value.UnsafePointer()}
		if identity.At == nil || f.seen[identity] || slices.Contains(f.parts, identity) {
			return
		}
		if f.seen != nil {
			f.seen[identity] = true
		}
	}
	inner := Fields{f.listing, f.prefix + name + "/", append(slices.Clip(f.parts), identity), f.seen}
	switch part := part.(type) {
	case Storable:
		first := len(f.listing.Slots)
		if part.StoreFields(&inner); identity.At == nil && len(f.listing.Slots) > first {
			inner.refuseCopies(part, f.listing.Slots[first:])
		}
	case binaryPart:
		inner.add("binary", plain.Slot{
			Place: plain.Place{Type: reflect.TypeFor[string]()},
			Get: func() (unsafe.Pointer, error) {
				data, err := part.MarshalBinary()
				return unsafe.Pointer(new(string(data))), err
			},
			Set: func(data unsafe.Pointer) error { return part.UnmarshalBinary([]byte(*(*string)(data))) },
		})
	}
}

type binaryPart interface {
	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
}

// refuseCopies finds the fields of a value receiver, which are elsewhere at each call.
func (f Fields) refuseCopies(part Storable, slots []plain.Slot) {
	listing, again := f.listing, new(plain.Listing)
	f.listing = again
	part.StoreFields(&f)
	for _, slot := range again.Slots {
		if n := slices.IndexFunc(slots, func(first plain.Slot) bool { return first.Name == slot.Name }); n >= 0 && slots[n].At != slot.At {
			listing.Err = fmt.Errorf("%s is a field of a copy: StoreFields of %T needs a pointer receiver", slot.Name, part)
			return
		}
	}
}

func (f *Fields) add(name string, slot plain.Slot) {
	slot.Name, slot.Leaf = f.prefix+name, name
	if len(f.parts) > 0 {
		slot.Owner = f.parts[len(f.parts)-1]
	}
	f.listing.Slots = append(f.listing.Slots, slot)
}

// language tells the codec of this package's types.
var language = plain.Language{
	PId:    reflect.TypeFor[PId](),
	Signal: reflect.TypeFor[Signal](),
	Lister: reflect.TypeFor[Storable](),
	List: func(pointer reflect.Value, into *plain.Listing) {
		pointer.Interface().(Storable).StoreFields(&Fields{listing: into})
	},
	IsOptional: func(t reflect.Type) bool { return isGeneric(t, "Optional") },
	Reorder: func(pointer reflect.Value) {
		if isGeneric(pointer.Type().Elem(), "Map") {
			pointer.Interface().(interface{ Sort() }).Sort()
		}
	},
	Enum: func(t reflect.Type) (values []plain.EnumValue, ok bool) {
		if t.Kind() != reflect.Int {
			return nil, false
		}
		named, ok := reflect.Zero(t).Interface().(interface{ Enum() *Enum })
		if ok {
			for _, value := range named.Enum().Values {
				values = append(values, plain.EnumValue{Code: int64(value.Code), Name: value.Name})
			}
		}
		return values, ok
	},
}

func isGeneric(t reflect.Type, name string) bool {
	return t.PkgPath() == reflect.TypeFor[PId]().PkgPath() && strings.HasPrefix(t.Name(), name+"[")
}
