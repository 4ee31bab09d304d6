package plain

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"reflect"
	"unsafe"
)

// ErrDamaged says that no Encoder can have written the bytes.
var ErrDamaged = errors.New("it is damaged")

// RefReader reads what a RefWriter wrote.
type RefReader interface {
	ReadPId(d *Decoder) uint64
	ReadSignal(d *Decoder, into unsafe.Pointer)
}

// Decoder reads values from Bytes. After a failure it reads zeros.
//
// It never writes through a slice, a map or a pointer that it finds in a variable,
// so a shallow copy of that variable stays as it was.
type Decoder struct {
	Bytes    []byte // those left
	Err      error  // the first
	Language *Language
	Refs     RefReader
	// InPlace lifts that promise for the outermost lists, which are then written over.
	InPlace  bool
	elements int // that may yet be made
	depth    int
}

// Reset begins on new bytes.
func (d *Decoder) Reset(data []byte) { d.Bytes, d.Err, d.elements, d.depth = data, nil, len(data), 0 }

// Fail notes an error unless there is one already.
func (d *Decoder) Fail(err error) {
	if d.Bytes = nil; d.Err == nil {
		d.Err = err
	}
}

// Finish gives the error, which is also one if bytes are left.
func (d *Decoder) Finish() error {
	if len(d.Bytes) > 0 {
		d.Fail(ErrDamaged)
	}
	return d.Err
}

// Uint reads a varint.
func (d *Decoder) Uint() uint64 {
	if len(d.Bytes) == 0 || d.Bytes[0] >= 0x80 {
		return d.longUint()
	}
	v := d.Bytes[0]
	d.Bytes = d.Bytes[1:]
	return uint64(v)
}

func (d *Decoder) longUint() uint64 {
	v, n := binary.Uvarint(d.Bytes)
	if n <= 0 {
		d.Fail(ErrDamaged)
		return 0
	}
	d.Bytes = d.Bytes[n:]
	return v
}

// Int reads a zigzag varint.
func (d *Decoder) Int() int64 {
	v := d.Uint()
	return int64(v>>1) ^ -int64(v&1)
}

// Below reads a varint that must be less than limit.
func (d *Decoder) Below(limit int) int {
	v := d.Uint()
	if v >= uint64(limit) {
		d.Fail(ErrDamaged)
		return 0
	}
	return int(v)
}

// Count reads the number of things that follow, each of a byte at least.
func (d *Decoder) Count() int { return d.claim(d.Uint()) }

// claim keeps what is made in step with the input, even if lists in lists each claim all that is left.
func (d *Decoder) claim(count uint64) int {
	if count > uint64(min(len(d.Bytes), d.elements)) {
		d.Fail(ErrDamaged)
		return 0
	}
	d.elements -= int(count)
	return int(count)
}

// Chunk reads a length and as many bytes, without copying them.
func (d *Decoder) Chunk() []byte {
	length := d.Uint()
	if length > uint64(len(d.Bytes)) {
		d.Fail(ErrDamaged)
		return nil
	}
	chunk := d.Bytes[:length:length]
	d.Bytes = d.Bytes[length:]
	return chunk
}

// Value reads into the variable at p. Fields that were not stored keep their values.
func (d *Decoder) Value(plan *Plan, p unsafe.Pointer) {
	into := plan.into
	switch plan.kind {
	case 0:
		d.Fail(plan.err)
	case Struct:
		if into.custom {
			d.nested(plan, p)
			return
		}
		for n := range plan.fields {
			field := &plan.fields[n]
			inner, q := field.plan, unsafe.Add(p, field.offset)
			if inner.same && (inner.kind == Int || inner.kind == Enum) && inner.into.size == 8 {
				*(*int64)(q) = d.Int()
			} else if d.Err != nil {
				return
			} else if d.Value(inner, q); d.Err != nil {
				d.Err = Within(field.name, d.Err)
				return
			}
		}
	case Bool:
		*(*bool)(p) = d.Below(2) == 1
	case Int:
		v := d.Int()
		d.number(into, p, uint64(v), v < 0)
	case Uint:
		d.number(into, p, d.Uint(), false)
	case Enum:
		code := d.code(plan)
		d.number(into, p, uint64(code), code < 0)
	case Float:
		at(into.Go, p).SetFloat(math.Float64frombits(d.Uint()))
	case String:
		if text := d.Chunk(); *(*string)(p) != string(text) {
			*(*string)(p) = string(text)
		}
	case PId:
		*(*uint64)(p) = d.Refs.ReadPId(d)
	case Optional:
		if into.pointer {
			d.nested(plan, p)
			return
		}
		present := (*bool)(unsafe.Add(p, into.present))
		if plan.wraps || d.Below(2) == 1 {
			*present = true
			d.Value(plan.elem, p)
		} else if *present {
			at(into.Go, p).SetZero()
		}
	case Array:
		d.each(plan.elem, p, into.Len)
	default:
		d.nested(plan, p)
	}
}

func (d *Decoder) number(into *Type, p unsafe.Pointer, v uint64, negative bool) {
	switch into.size {
	case 8:
		*(*uint64)(p) = v
	case 4:
		*(*uint32)(p) = uint32(v)
	case 2:
		*(*uint16)(p) = uint16(v)
	default:
		*(*uint8)(p) = uint8(v)
	}
	fits := !negative && loadUint(p, into.size) == v
	if into.Kind != Uint {
		fits = loadInt(p, into.size) == int64(v) && int64(v) < 0 == negative
	}
	if !fits && negative {
		d.Fail(fmt.Errorf("%d does not fit %v", int64(v), into.Go))
	} else if !fits {
		d.Fail(fmt.Errorf("%d does not fit %v", v, into.Go))
	}
}

func (d *Decoder) code(plan *Plan) int64 {
	code := d.Int()
	now, named := plan.codes[code]
	if now.gone {
		d.Fail(&Gone{"value", now.name})
	}
	if named {
		return now.code
	}
	return code
}

func (d *Decoder) nested(plan *Plan, p unsafe.Pointer) {
	if d.depth >= maxDepth {
		d.Fail(errTooDeep)
	}
	if d.Err != nil {
		return
	}
	d.depth++
	switch into := plan.into; plan.kind {
	case List:
		d.list(plan, p)
	case Signal:
		d.signal(into, p)
	case Optional:
		var to unsafe.Pointer
		if plan.wraps || d.Below(2) == 1 {
			to = reflect.New(into.Elem.Go).UnsafePointer()
			d.Value(plan.elem, to)
		}
		*(*unsafe.Pointer)(p) = to
	case Map:
		d.entries(plan, at(into.Go, p))
	case Binary:
		value := reflect.New(into.Go)
		if err := value.Interface().(binaryValue).UnmarshalBinary(bytes.Clone(d.Chunk())); err != nil {
			d.Fail(err)
		}
		at(into.Go, p).Set(value.Elem())
	case Struct:
		d.custom(plan, p)
	}
	d.depth--
}

func (d *Decoder) list(plan *Plan, p unsafe.Pointer) {
	list := (*sliceHeader)(p)
	length := d.Count()
	if d.InPlace && d.depth == 1 && length <= list.cap {
		list.len = length
		d.each(plan.elem, list.data, length)
		return
	}
	if length == 0 {
		*list = sliceHeader{}
		return
	}
	if length == list.len && plan.same {
		d.sameLength(plan, list)
		return
	}
	*list = sliceHeader{}
	at(plan.into.Go, p).Grow(length)
	list.len, list.cap = length, length
	if d.each(plan.elem, list.data, length); !plan.same && d.Err == nil {
		d.Language.Reorder(reflect.NewAt(plan.into.Go, p))
	}
}

// sameLength reads over a copy of a list, and keeps the list itself if that changes nothing, as it mostly does.
func (d *Decoder) sameLength(plan *Plan, list *sliceHeader) {
	spare := at(plan.into.Go, unsafe.Pointer(&plan.spare))
	plan.spare.len = 0
	spare.Grow(list.len)
	plan.spare.len = list.len
	reflect.Copy(spare, at(plan.into.Go, unsafe.Pointer(list)))
	// A list of this type may be among its own elements.
	read := plan.spare
	plan.spare = sliceHeader{}
	d.each(plan.elem, read.data, read.len)
	size := uintptr(read.len) * plan.into.Elem.size
	if bytes.Equal(unsafe.Slice((*byte)(read.data), size), unsafe.Slice((*byte)(list.data), size)) {
		plan.spare = read
	} else {
		*list = sliceHeader{read.data, read.len, read.len}
	}
}

func (d *Decoder) each(plan *Plan, first unsafe.Pointer, length int) {
	for n := uintptr(0); n < uintptr(length) && d.Err == nil; n++ {
		before := len(d.Bytes)
		if d.Value(plan, unsafe.Add(first, n*plan.into.size)); len(d.Bytes) == before {
			d.Below(1)
		}
	}
}

func (d *Decoder) signal(into *Type, p unsafe.Pointer) {
	if into.Go == d.Language.Signal {
		d.Refs.ReadSignal(d, p)
		return
	}
	signal := reflect.New(d.Language.Signal)
	d.Refs.ReadSignal(d, signal.UnsafePointer())
	switch held := signal.Elem().Elem(); {
	case !held.IsValid():
		at(into.Go, p).SetZero()
	case held.Type().Implements(into.Go):
		at(into.Go, p).Set(held)
	default:
		d.Fail(fmt.Errorf("%v is no %v", held.Type(), into.Go))
	}
}

func (d *Decoder) entries(plan *Plan, variable reflect.Value) {
	stored := d.Uint()
	if stored == 0 {
		variable.SetZero()
		return
	}
	length := d.claim(stored - 1)
	variable.Set(reflect.MakeMapWithSize(plan.into.Go, length))
	if length == 0 {
		return
	}
	key, value := reflect.New(plan.into.Key.Go), reflect.New(plan.into.Elem.Go)
	for range length {
		key.Elem().SetZero()
		value.Elem().SetZero()
		d.each(plan.key, key.UnsafePointer(), 1)
		if d.Value(plan.elem, value.UnsafePointer()); d.Err != nil {
			return
		}
		variable.SetMapIndex(key.Elem(), value.Elem())
	}
}

// custom fills a new value, since the old one's fields may lie behind pointers that others share.
func (d *Decoder) custom(plan *Plan, p unsafe.Pointer) {
	fresh := reflect.New(plan.into.Go).UnsafePointer()
	listing, err := d.Language.listing(plan.into, fresh)
	if err != nil {
		d.Fail(err)
		return
	}
	for _, field := range plan.fields {
		if d.Slot(field.plan, &listing.Slots[field.index]); d.Err != nil {
			d.Err = Within(field.name, d.Err)
			return
		}
	}
	for _, rebuild := range listing.Rebuilds {
		rebuild()
	}
	Copy(plan.into.Go, p, fresh)
}

// Slot reads the value of a slot.
func (d *Decoder) Slot(plan *Plan, slot *Slot) {
	if slot.Set == nil {
		d.Value(plan, slot.At)
		return
	}
	value := reflect.New(slot.Type).UnsafePointer()
	if d.Value(plan, value); d.Err == nil {
		if err := slot.Set(value); err != nil {
			d.Fail(err)
		}
	}
}
