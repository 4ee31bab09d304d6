package sdlimpl

import (
	"reflect"
	"sync"
)

// copiedPerStep is how many values or bytes cost one step to copy, search or compare. Without that
// cost, a loop over a long value would run out of time or memory long before it ran out of steps.
const copiedPerStep = 256

// spend charges for work on so many values or bytes. There is no core where a constant is worked out.
func spend(c *Core, values int64) {
	if values >= copiedPerStep && c != nil {
		charge(c, int(min(values/copiedPerStep, 1<<30)))
	}
}

// spendOn charges for work on so many of T. It counts values and not bytes, which differ among targets.
func spendOn[T any](c *Core, count int) {
	if t := reflect.TypeFor[T](); int64(count)*int64(t.Size()) >= copiedPerStep {
		spend(c, int64(count)*valuesIn(t))
	}
}

var valueCounts sync.Map // of reflect.Type to int64

func valuesIn(t reflect.Type) int64 {
	switch t.Kind() {
	case reflect.Array:
		return int64(t.Len()) * valuesIn(t.Elem())
	case reflect.Struct:
		if known, ok := valueCounts.Load(t); ok {
			return known.(int64)
		}
		var count int64
		for field := range t.Fields() {
			count += valuesIn(field.Type)
		}
		valueCounts.Store(t, count)
		return count
	}
	return 1
}

// Copy gives a large array or struct, and charges for it.
func Copy[T any](c *Core, value T) T {
	spendOn[T](c, 1)
	return value
}

// Costing gives a large constant, and charges for the values that were made for it.
func Costing[T any](c *Core, values int64, value T) T {
	spend(c, values)
	return value
}

// Read gives a value that holds strings, and charges for reading them all.
func Read[T any](c *Core, value T) T {
	if text, ok := any(value).(string); ok {
		spend(c, int64(len(text)))
	} else {
		Equal(c, value, value)
	}
	return value
}
