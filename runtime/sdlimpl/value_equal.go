package sdlimpl

import (
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// EqualStrings is a model's == on strings.
func EqualStrings(c *Core, a, b string) bool {
	if len(a) == len(b) {
		spend(c, int64(len(a)))
	}
	return a == b
}

// Compare orders two strings.
func Compare(c *Core, a, b string) int {
	spend(c, int64(min(len(a), len(b))))
	return strings.Compare(a, b)
}

// EqualLists is a model's == on bytes, and on lists whose elements have one size.
func EqualLists[S ~[]T, T comparable](c *Core, a, b S) bool {
	if len(a) == len(b) {
		spendOn[T](c, len(a))
	}
	return slices.Equal(a, b)
}

// Equal is a model's == on any other values that hold strings, lists, maps, bytes or bits.
func Equal[T any](c *Core, a, b T) bool {
	return (&comparison{core: c}).equal(reflect.ValueOf(&a).Elem(), reflect.ValueOf(&b).Elem(), 0)
}

const (
	// visitCost is how many values can be copied in the time that reflection looks at one.
	visitCost = 8
	// deepestValue keeps a struct that holds itself through a list from overflowing the stack.
	deepestValue = 10_000
)

// comparison pays as it goes: values share their parts, so one may be far larger than memory.
type comparison struct {
	core *Core
	owed int64
}

func (c *comparison) owe(values int) {
	if c.owed += int64(values); c.owed >= copiedPerStep {
		spend(c.core, c.owed)
		c.owed %= copiedPerStep
	}
}

func (c *comparison) equal(a, b reflect.Value, depth int) bool {
	if depth > deepestValue {
		failf("a value that is nested more than %d deep cannot be compared", deepestValue)
	}
	c.owe(visitCost)
	switch a.Kind() {
	case reflect.String:
		if a.Len() == b.Len() {
			c.owe(a.Len())
		}
	case reflect.Slice, reflect.Array:
		if a.Len() != b.Len() {
			return false
		}
		if a.Kind() == reflect.Slice && a.Type().Elem().Kind() == reflect.Uint8 {
			c.owe(a.Len())
			return slices.Equal(a.Bytes(), b.Bytes())
		}
		if isMapOfPIds(a.Type()) {
			return c.equalEntries(a, b, depth+1)
		}
		for i := range a.Len() {
			if !c.equal(a.Index(i), b.Index(i), depth+1) {
				return false
			}
		}
		return true
	case reflect.Struct:
		if x, ok := bitsIn(a); ok {
			y, _ := bitsIn(b)
			c.owe(x.Len() / 8)
			return x.Equal(y)
		}
		for i := range a.NumField() {
			if !c.equal(a.Field(i), b.Field(i), depth+1) {
				return false
			}
		}
		return true
	}
	return a.Equal(b)
}

func isMapOfPIds(t reflect.Type) bool {
	pid := reflect.TypeFor[runtime.PId]()
	return t.PkgPath() == pid.PkgPath() && strings.HasPrefix(t.Name(), "Map[") && t.Elem().Field(0).Type == pid
}

// equalEntries compares two maps of one size, whose pids may have been added in different orders.
func (c *comparison) equalEntries(a, b reflect.Value, depth int) bool {
	places := make(map[uint64]int, b.Len())
	for i := range b.Len() {
		c.owe(visitCost)
		places[b.Index(i).Field(0).Uint()] = i
	}
	for i := range a.Len() {
		place, found := places[a.Index(i).Field(0).Uint()]
		if !found || !c.equal(a.Index(i).Field(1), b.Index(place).Field(1), depth) {
			return false
		}
	}
	return true
}

func bitsIn(v reflect.Value) (bits.String, bool) {
	if v.Type() != reflect.TypeFor[bits.String]() {
		return bits.String{}, false
	}
	return reflect.TypeAssert[bits.String](v)
}

// equalTo gives a test for the elements of a list that is searched.
func equalTo[T any](c *Core, value T) func(T) bool {
	var element T
	search, a, b := comparison{core: c}, reflect.ValueOf(&element).Elem(), reflect.ValueOf(&value).Elem()
	return func(next T) bool {
		element = next
		return search.equal(a, b, 0)
	}
}
