package plain

import (
	"cmp"
	"hash/maphash"
	"math"
	"reflect"
	"slices"
	"strings"
	"unsafe"
)

// Imprint remembers all that can be reached from some values, plain data or not, to tell later where it has changed.
// It cannot see what a func holds.
type Imprint struct {
	// Skip says what is not looked at. The place's At is nil for a value that has no address.
	Skip func(Place) bool
	// Mutable says that something was reached that can change at all.
	Mutable bool

	marks     []uint64
	next      int
	comparing bool
	seen      map[Place]int
	path      []string
	changed   bool
}

var seed = maphash.MakeSeed()

// Take makes the imprint.
func (m *Imprint) Take(values []reflect.Value) {
	m.marks, m.comparing, m.seen = nil, false, map[Place]int{}
	for _, value := range values {
		m.walk(value)
	}
}

// Changed gives the index of the first value that has changed, or -1, and the fields that lead to the change.
func (m *Imprint) Changed(values []reflect.Value) (index int, path string) {
	m.next, m.comparing, m.changed, m.path = 0, true, false, m.path[:0]
	clear(m.seen)
	for n, value := range values {
		if m.walk(value); m.changed {
			slices.Reverse(m.path)
			return n, strings.Join(m.path[:min(len(m.path), shownPath)], ".")
		}
	}
	return -1, ""
}

func (m *Imprint) mark(mark uint64) {
	if !m.comparing {
		m.marks = append(m.marks, mark)
	} else if !m.changed {
		m.changed = m.next >= len(m.marks) || m.marks[m.next] != mark
		m.next++
	}
}

// firstVisit marks what a pointer or a map is, as far as that shows without following it.
func (m *Imprint) firstVisit(v reflect.Value) bool {
	if v.IsNil() {
		m.mark(0)
		return false
	}
	place := Place{v.Type(), v.UnsafePointer()}
	number, seen := m.seen[place]
	if !seen {
		number = len(m.seen) + 1
		m.seen[place] = number
	}
	m.mark(uint64(number))
	return !seen
}

func (m *Imprint) walk(v reflect.Value) {
	if m.changed || !v.IsValid() {
		return
	}
	place := Place{Type: v.Type()}
	if v.CanAddr() {
		place.At = unsafe.Pointer(v.UnsafeAddr())
	}
	if m.Skip(place) {
		return
	}
	m.Mutable = m.Mutable || v.CanAddr() && place.Type.Size() > 0 || v.Kind() == reflect.Map || v.Kind() == reflect.Chan
	switch v.Kind() {
	case reflect.Struct:
		for n := 0; n < v.NumField() && !m.changed; n++ {
			if m.walk(v.Field(n)); m.changed {
				m.path = append(m.path, v.Type().Field(n).Name)
			}
		}
	case reflect.Slice, reflect.Array:
		m.mark(uint64(v.Len()))
		for n := range v.Len() {
			m.walk(v.Index(n))
		}
	case reflect.Pointer:
		if m.firstVisit(v) {
			m.walk(v.Elem())
		}
	case reflect.Interface:
		if v.IsNil() {
			m.mark(0)
		} else {
			m.mark(maphash.Comparable(seed, v.Elem().Type()))
			m.walk(v.Elem())
		}
	case reflect.Map:
		if m.firstVisit(v) {
			m.entries(v)
		}
	default:
		m.mark(digest(v))
	}
}

func (m *Imprint) entries(v reflect.Value) {
	type entry struct {
		key   uint64
		value reflect.Value
	}
	entries := make([]entry, 0, v.Len())
	for key, value := range v.Seq2() {
		entries = append(entries, entry{digest(key), value})
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.key, b.key) })
	m.mark(uint64(len(entries)))
	for _, e := range entries {
		m.mark(e.key)
		m.walk(e.value)
	}
}

// digest hashes a value without following its pointers.
func digest(v reflect.Value) (sum uint64) {
	add := func(part reflect.Value) { sum = maphash.Comparable(seed, [2]uint64{sum, digest(part)}) }
	switch kind := v.Kind(); {
	case v.CanInt():
		return uint64(v.Int())
	case v.CanUint():
		return v.Uint()
	case v.CanFloat():
		return math.Float64bits(v.Float())
	case v.CanComplex():
		return math.Float64bits(real(v.Complex())) + 3*math.Float64bits(imag(v.Complex()))
	case kind == reflect.String:
		return maphash.String(seed, v.String())
	case kind == reflect.Bool && v.Bool():
		return 1
	case kind == reflect.Chan:
		return uint64(uintptr(v.UnsafePointer())) + uint64(v.Len())
	case kind == reflect.Pointer, kind == reflect.Func, kind == reflect.UnsafePointer:
		return uint64(uintptr(v.UnsafePointer()))
	case kind == reflect.Interface:
		add(v.Elem())
	case kind == reflect.Struct:
		for n := range v.NumField() {
			add(v.Field(n))
		}
	case kind == reflect.Array:
		for n := range v.Len() {
			add(v.Index(n))
		}
	}
	return sum
}
