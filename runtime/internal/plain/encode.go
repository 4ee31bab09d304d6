package plain

import (
	"bytes"
	"cmp"
	"errors"
	"math"
	"reflect"
	"slices"
	"unsafe"
)

// maxDepth bounds how far lists, pointers and signals nest, and so ends a cycle.
const maxDepth = 10_000

var errTooDeep = errors.New("it holds itself, or nests too deeply")

// RefWriter writes what only the runtime understands.
type RefWriter interface {
	WritePId(e *Encoder, pid uint64)
	// WriteSignal is given the address of a variable of the language's signal type.
	WriteSignal(e *Encoder, signal unsafe.Pointer)
}

// Encoder appends values to Bytes. After a failure the bytes mean nothing.
type Encoder struct {
	Bytes    []byte
	Err      error // the first
	Language *Language
	Refs     RefWriter
	// Pointer, if set, is told of what each pointer leads to.
	Pointer func(Place)
	depth   int
}

// Fail notes an error unless there is one already.
func (e *Encoder) Fail(err error) {
	if e.Err == nil {
		e.Err = err
	}
}

// Uint writes a varint.
func (e *Encoder) Uint(v uint64) {
	for ; v >= 0x80; v >>= 7 {
		e.Bytes = append(e.Bytes, byte(v)|0x80)
	}
	e.Bytes = append(e.Bytes, byte(v))
}

// Int writes a zigzag varint.
func (e *Encoder) Int(v int64) { e.Uint(uint64(v<<1) ^ uint64(v>>63)) }

// String writes a length and the bytes.
func (e *Encoder) String(s string) {
	e.Uint(uint64(len(s)))
	e.Bytes = append(e.Bytes, s...)
}

type sliceHeader struct {
	data     unsafe.Pointer
	len, cap int
}

// Value writes the t at p.
func (e *Encoder) Value(t *Type, p unsafe.Pointer) {
	switch t.Kind {
	case Struct:
		if t.custom {
			e.nested(t, p)
			return
		}
		for n := range t.Fields {
			field := &t.Fields[n]
			inner, q := field.Type, unsafe.Add(p, field.offset)
			switch {
			case inner.Kind == Bool:
				e.Bytes = append(e.Bytes, *(*byte)(q))
			case (inner.Kind == Int || inner.Kind == Enum) && inner.size == 8:
				e.Int(*(*int64)(q))
			case e.Err != nil:
				return
			default:
				if e.Value(inner, q); e.Err != nil {
					e.Err = Within(field.Name, e.Err)
					return
				}
			}
		}
	case Bool:
		e.Bytes = append(e.Bytes, *(*byte)(p))
	case Int, Enum:
		e.Int(loadInt(p, t.size))
	case Uint:
		e.Uint(loadUint(p, t.size))
	case Float:
		e.Uint(math.Float64bits(at(t.Go, p).Float()))
	case String:
		e.String(*(*string)(p))
	case PId:
		e.Refs.WritePId(e, *(*uint64)(p))
	case Optional:
		if t.pointer {
			e.nested(t, p)
			return
		}
		present := *(*byte)(unsafe.Add(p, t.present))
		if e.Bytes = append(e.Bytes, present); present != 0 {
			e.Value(t.Elem, p)
		}
	case Array:
		e.elements(t.Elem, p, t.Len)
	default:
		e.nested(t, p)
	}
}

// nested writes the kinds by which a value can hold itself.
func (e *Encoder) nested(t *Type, p unsafe.Pointer) {
	if e.depth >= maxDepth {
		e.Fail(errTooDeep)
	}
	if e.Err != nil {
		return
	}
	e.depth++
	switch t.Kind {
	case List:
		list := (*sliceHeader)(p)
		e.Uint(uint64(list.len))
		e.elements(t.Elem, list.data, list.len)
	case Signal:
		if t.Go != e.Language.Signal {
			signal := reflect.New(e.Language.Signal)
			if held := at(t.Go, p); !held.IsNil() {
				signal.Elem().Set(held.Elem())
			}
			p = signal.UnsafePointer()
		}
		e.Refs.WriteSignal(e, p)
	case Optional:
		e.pointer(t, *(*unsafe.Pointer)(p))
	case Map:
		e.entries(t, at(t.Go, p))
	case Binary:
		e.binary(reflect.NewAt(t.Go, p).Interface().(binaryValue))
	case Struct:
		e.custom(t, p)
	}
	e.depth--
}

func (e *Encoder) elements(t *Type, first unsafe.Pointer, length int) {
	for n := range uintptr(length) {
		before := len(e.Bytes)
		// Every element takes a byte, so that a length can be held against the bytes that are left.
		if e.Value(t, unsafe.Add(first, n*t.size)); len(e.Bytes) == before {
			e.Bytes = append(e.Bytes, 0)
		}
	}
}

func (e *Encoder) pointer(t *Type, to unsafe.Pointer) {
	if to == nil {
		e.Uint(0)
		return
	}
	if e.Pointer != nil {
		e.Pointer(Place{t.Elem.Go, to})
	}
	e.Uint(1)
	e.Value(t.Elem, to)
}

func (e *Encoder) binary(value binaryValue) {
	data, err := value.MarshalBinary()
	if err != nil {
		e.Fail(err)
	}
	e.Uint(uint64(len(data)))
	e.Bytes = append(e.Bytes, data...)
}

func (e *Encoder) custom(t *Type, p unsafe.Pointer) {
	listing, err := e.Language.listing(t, p)
	if err != nil {
		e.Fail(err)
		return
	}
	for n, field := range t.Fields {
		if e.Slot(field.Type, &listing.Slots[n]); e.Err != nil {
			e.Err = Within(field.Name, e.Err)
			return
		}
	}
}

// Slot writes the value of a slot.
func (e *Encoder) Slot(t *Type, slot *Slot) {
	if value, err := slot.Read(); err != nil {
		e.Fail(err)
	} else {
		e.Value(t, value)
	}
}

// entries writes a map in the order of its keys' bytes.
func (e *Encoder) entries(t *Type, m reflect.Value) {
	if m.IsNil() {
		e.Uint(0)
		return
	}
	length := m.Len()
	if e.Uint(uint64(length) + 1); length == 0 {
		return
	}
	keys := reflect.MakeSlice(reflect.SliceOf(t.Key.Go), length, length)
	values := reflect.MakeSlice(reflect.SliceOf(t.Elem.Go), length, length)
	type entry struct {
		key, value unsafe.Pointer
		from, to   int // of the key's bytes
	}
	entries, start := make([]entry, 0, length), len(e.Bytes)
	for iterator := m.MapRange(); iterator.Next(); {
		key, value := keys.Index(len(entries)), values.Index(len(entries))
		key.SetIterKey(iterator)
		value.SetIterValue(iterator)
		entries = append(entries, entry{key: key.Addr().UnsafePointer(), value: value.Addr().UnsafePointer()})
	}
	// A RefWriter may number pids as it meets them, so it must not meet them in the map's own order.
	if t.Key.refs {
		slices.SortFunc(entries, func(a, b entry) int { return compare(at(t.Key.Go, a.key), at(t.Key.Go, b.key)) })
	}
	for n := range entries {
		entries[n].from = len(e.Bytes) - start
		e.elements(t.Key, entries[n].key, 1)
		entries[n].to = len(e.Bytes) - start
	}
	written := bytes.Clone(e.Bytes[start:])
	slices.SortFunc(entries, func(a, b entry) int { return bytes.Compare(written[a.from:a.to], written[b.from:b.to]) })
	e.Bytes = e.Bytes[:start]
	for _, entry := range entries {
		e.Bytes = append(e.Bytes, written[entry.from:entry.to]...)
		e.Value(t.Elem, entry.value)
	}
}

// compare orders keys by the unsigned numbers in them, which include the pids.
func compare(a, b reflect.Value) int {
	order := 0
	switch {
	case a.CanUint():
		order = cmp.Compare(a.Uint(), b.Uint())
	case a.Kind() == reflect.Struct:
		for n := 0; order == 0 && n < a.NumField(); n++ {
			order = compare(a.Field(n), b.Field(n))
		}
	case a.Kind() == reflect.Array:
		for n := 0; order == 0 && n < a.Len(); n++ {
			order = compare(a.Index(n), b.Index(n))
		}
	}
	return order
}

func loadInt(p unsafe.Pointer, size uintptr) int64 {
	switch size {
	case 8:
		return *(*int64)(p)
	case 4:
		return int64(*(*int32)(p))
	case 2:
		return int64(*(*int16)(p))
	}
	return int64(*(*int8)(p))
}

func loadUint(p unsafe.Pointer, size uintptr) uint64 {
	switch size {
	case 8:
		return *(*uint64)(p)
	case 4:
		return uint64(*(*uint32)(p))
	case 2:
		return uint64(*(*uint16)(p))
	}
	return uint64(*(*uint8)(p))
}
