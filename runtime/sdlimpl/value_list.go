package sdlimpl

import (
	"cmp"
	"slices"
	"strings"

	"example.com/sdlgen/runtime"
)

// Append is a model's append, and its + on lists and bytes. A list that grows in a loop is not copied each round.
func Append[S ~[]T, T any](c *Core, list S, more ...T) S {
	spendOn[T](c, len(more))
	if c != nil && len(list) >= copiedPerStep {
		return grow(c, list, more)
	}
	spendOn[T](c, len(list))
	return append(slices.Clip(list), more...)
}

// Concat is a model's + on strings.
func Concat(c *Core, parts ...string) string {
	if c != nil {
		return c.Concat(parts...)
	}
	return strings.Join(parts, "")
}

// Contains is a model's contains, where the elements have one size.
func Contains[S ~[]T, T comparable](c *Core, list S, value T) bool {
	place := slices.Index(list, value)
	if place < 0 {
		spendOn[T](c, len(list))
		return false
	}
	spendOn[T](c, place+1)
	return true
}

// ContainsEqual is Contains for elements that need Equal.
func ContainsEqual[T any](c *Core, list []T, value T) bool {
	return slices.ContainsFunc(list, equalTo(c, value))
}

// Remove is a model's remove: a copy of list without the elements that equal value.
func Remove[S ~[]T, T comparable](c *Core, list S, value T) S {
	spendOn[T](c, len(list))
	return slices.DeleteFunc(slices.Clone(list), func(element T) bool { return element == value })
}

// RemoveEqual is Remove for elements that need Equal.
func RemoveEqual[T any](c *Core, list []T, value T) []T {
	spendOn[T](c, len(list))
	return slices.DeleteFunc(slices.Clone(list), equalTo(c, value))
}

// WithElement gives a copy of list that has value at index.
func WithElement[S ~[]T, T any](c *Core, list S, index int, value T) S {
	spendOn[T](c, len(list))
	list = slices.Clone(list)
	list[index] = value
	return list
}

// Sized gives a list or bytes, and faults if its length is out of range.
func Sized[S ~[]T, T any](list S, least, most int) S {
	checkLength(len(list), least, most)
	return list
}

// SizedString is Sized for a string.
func SizedString(text string, least, most int) string {
	checkLength(len(text), least, most)
	return text
}

func checkLength(length, least, most int) {
	if length < least || length > most {
		failf("the length %d is out of the range %d..%d", length, least, most)
	}
}

// Scanned gives a map whose keys are pids, and charges for a search, which goes through them all.
func Scanned[V any](c *Core, m runtime.Map[runtime.PId, V]) runtime.Map[runtime.PId, V] {
	spend(c, int64(len(m)))
	return m
}

// Lookup is a model's m[key]. It faults if the map lacks the key.
func Lookup[K cmp.Ordered, V any](m runtime.Map[K, V], key K) V {
	value, found := m.Get(key)
	if !found {
		failf("the map has no key %v", key)
	}
	return value
}

// Get is a model's get.
func Get[K cmp.Ordered, V any](m runtime.Map[K, V], key K, fallback V) V {
	if value, found := m.Get(key); found {
		return value
	}
	return fallback
}

// WithKey gives a copy of m in which key has this value.
func WithKey[K cmp.Ordered, V any](c *Core, m runtime.Map[K, V], key K, value V) runtime.Map[K, V] {
	spendOn[runtime.Entry[K, V]](c, len(m))
	return m.With(key, value)
}

// WithoutKey is a model's remove on a map.
func WithoutKey[K cmp.Ordered, V any](c *Core, m runtime.Map[K, V], key K) runtime.Map[K, V] {
	spendOn[runtime.Entry[K, V]](c, len(m))
	return m.Without(key)
}

// Keys is a model's keys.
func Keys[K cmp.Ordered, V any](c *Core, m runtime.Map[K, V]) []K {
	spend(c, int64(len(m)))
	keys := slices.Grow([]K(nil), len(m))
	for _, entry := range m {
		keys = append(keys, entry.Key)
	}
	return keys
}

// Sorted gives a map that a model has written out, with its keys in order.
func Sorted[K cmp.Ordered, V any](m runtime.Map[K, V]) runtime.Map[K, V] {
	m.Sort()
	return m
}

// Chosen gives an alternative of a choice, and faults if the choice holds another.
func Chosen[T any](alternative runtime.Optional[T], name string) T {
	if !alternative.Present {
		failf("the choice does not hold %s", name)
	}
	return alternative.Value
}

// If is a conditional expression whose branches cost nothing and cannot fault.
func If[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
