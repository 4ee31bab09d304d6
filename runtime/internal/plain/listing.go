package plain

import (
	"errors"
	"fmt"
	"reflect"
	"unsafe"
)

// Listing is the state that a value has named.
type Listing struct {
	Slots    []Slot
	Rebuilds []func()
	Unstored []Place
	Err      error
}

// Place is a variable.
type Place struct {
	Type reflect.Type
	At   unsafe.Pointer
}

// Slot is one named piece of state: a variable, or else a pair of functions that convert.
type Slot struct {
	Name string
	Place
	Get func() (unsafe.Pointer, error)
	Set func(unsafe.Pointer) error
	// Owner tells apart the slots that have no variable: it is the part that named them, if that has an identity.
	Owner Place
	Leaf  string // the name that the owner gave
}

// Read gives the slot's value, which is not to be changed.
func (s *Slot) Read() (unsafe.Pointer, error) {
	if s.Get != nil {
		return s.Get()
	}
	return s.At, nil
}

// Write gives the slot a value that nothing else refers to.
func (s *Slot) Write(value unsafe.Pointer) error {
	if s.Set != nil {
		return s.Set(value)
	}
	Copy(s.Type, s.At, value)
	return nil
}

// Copy is an assignment.
func Copy(t reflect.Type, to, from unsafe.Pointer) { at(t, to).Set(at(t, from)) }

func at(t reflect.Type, p unsafe.Pointer) reflect.Value { return reflect.NewAt(t, p).Elem() }

// listing has the value of a custom type name its fields.
func (l *Language) listing(t *Type, p unsafe.Pointer) (*Listing, error) {
	listing := new(Listing)
	l.List(reflect.NewAt(t.Go, p), listing)
	same := len(listing.Slots) == len(t.Fields)
	for n := 0; same && n < len(t.Fields); n++ {
		same = listing.Slots[n].Name == t.Fields[n].Name && listing.Slots[n].Type == t.Fields[n].Type.Go
	}
	if !same {
		return nil, errors.Join(listing.Err, fmt.Errorf("%v names other fields than its zero value does", t.Go))
	}
	return listing, listing.Err
}
