package runtime

import (
	"cmp"
	"encoding/json"
	"iter"
	"slices"
)

// Map is a model's "map of K to V": its entries by rising key, each key once. Pids have no order, so
// they stand as they were added. It is a value: its methods give a new map and leave the old.
// Build one with [MapOf] or [Map.With], which keep the order.
type Map[K cmp.Ordered, V any] []Entry[K, V]

// Entry is a key of a Map, and its value.
type Entry[K cmp.Ordered, V any] struct {
	Key   K `json:"key"`
	Value V `json:"value"`
}

// MapOf makes a map of entries in any order. Of two with one key, the later stays.
func MapOf[K cmp.Ordered, V any](entries ...Entry[K, V]) Map[K, V] {
	m := Map[K, V](slices.Clone(entries))
	m.Sort()
	return m
}

// Sort puts entries that were added directly in order. Of two with one key, the later stays.
func (m *Map[K, V]) Sort() {
	if m.hasPIds() {
		places, all := map[K]int{}, *m
		*m = all[:0]
		for _, e := range all {
			if place, seen := places[e.Key]; seen {
				(*m)[place] = e
			} else {
				places[e.Key], *m = len(*m), append(*m, e)
			}
		}
		return
	}
	slices.Reverse(*m)
	slices.SortStableFunc(*m, func(a, b Entry[K, V]) int { return cmp.Compare(a.Key, b.Key) })
	*m = slices.CompactFunc(*m, func(a, b Entry[K, V]) bool { return a.Key == b.Key })
}

func (Map[K, V]) hasPIds() bool {
	_, ok := any((*K)(nil)).(*PId)
	return ok
}

func (m Map[K, V]) find(key K) (place int, found bool) {
	if m.hasPIds() {
		if place = slices.IndexFunc(m, func(e Entry[K, V]) bool { return e.Key == key }); place < 0 {
			return len(m), false
		}
		return place, true
	}
	return slices.BinarySearchFunc(m, key, func(e Entry[K, V], key K) int { return cmp.Compare(e.Key, key) })
}

// Get gives the value of a key, and whether the map has it.
func (m Map[K, V]) Get(key K) (value V, found bool) {
	if place, found := m.find(key); found {
		return m[place].Value, true
	}
	return value, false
}

// Has reports whether the map has a key.
func (m Map[K, V]) Has(key K) bool {
	_, found := m.find(key)
	return found
}

// With gives a copy in which key has this value.
func (m Map[K, V]) With(key K, value V) Map[K, V] {
	place, found := m.find(key)
	rest := m[place:]
	if found {
		rest = rest[1:]
	}
	return slices.Concat(m[:place], Map[K, V]{{key, value}}, rest)
}

// Without gives a map that lacks key.
func (m Map[K, V]) Without(key K) Map[K, V] {
	if place, found := m.find(key); found {
		return slices.Concat(m[:place], m[place+1:])
	}
	return m
}

// All gives the keys and values, in order.
func (m Map[K, V]) All() iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for _, e := range m {
			if !yield(e.Key, e.Value) {
				return
			}
		}
	}
}

// UnmarshalJSON reads a list of entries in any order.
func (m *Map[K, V]) UnmarshalJSON(text []byte) error {
	var entries []Entry[K, V]
	if err := json.Unmarshal(text, &entries); err != nil {
		return err
	}
	*m = entries
	m.Sort()
	return nil
}
