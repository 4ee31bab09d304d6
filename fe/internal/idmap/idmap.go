// Package idmap finds a pointer by a subscriber's identity. A call does so some fifty times, and Go's map
// then takes a tenth of it; here neighbouring identities also share a cache line.
package idmap

import (
	"iter"

	"example.com/sdlgen/fe/ss"
)

// Map is empty at first. Nothing is ever taken out.
type Map[T any] struct {
	slots  []slot[T] // a power of two, at most half of them taken
	length int
}

type slot[T any] struct {
	id    ss.Identity
	value *T // nil if the slot is vacant
}

const neighbours = 4 // to a cache line

func (m *Map[T]) find(id ss.Identity) *slot[T] {
	const golden = 0x9e3779b97f4a7c15
	for n := uint(uint64(id/neighbours)*golden>>32)*neighbours + uint(id%neighbours); ; n++ {
		if s := &m.slots[n&uint(len(m.slots)-1)]; s.id == id || s.value == nil {
			return s
		}
	}
}

// Get gives nil for an identity that has no value.
func (m *Map[T]) Get(id ss.Identity) *T {
	if len(m.slots) == 0 {
		return nil
	}
	return m.find(id).value
}

// Ensure is Get that adds a zero value if there is none.
func (m *Map[T]) Ensure(id ss.Identity) (value *T, added bool) {
	if value = m.Get(id); value != nil {
		return value, false
	}
	if m.length++; 2*m.length > len(m.slots) {
		old := *m
		m.slots = make([]slot[T], max(2*len(old.slots), 2*neighbours))
		for id, value := range old.All() {
			*m.find(id) = slot[T]{id, value}
		}
	}
	value = new(T)
	*m.find(id) = slot[T]{id, value}
	return value, true
}

// All gives the values in no useful order.
func (m *Map[T]) All() iter.Seq2[ss.Identity, *T] {
	return func(yield func(ss.Identity, *T) bool) {
		for _, s := range m.slots {
			if s.value != nil && !yield(s.id, s.value) {
				return
			}
		}
	}
}
