package bits

import (
	"fmt"
	"slices"
	"strconv"
)

// swap reverses the octets of a number of n bits.
func swap(value uint64, n int) (swapped uint64) {
	for range n / 8 {
		swapped, value = swapped<<8|value&0xff, value>>8
	}
	return swapped
}

func notOctets(n int) error {
	return fmt.Errorf("has %s, which is no whole number of octets", amount(n, "bit"))
}

// Little reads a number of n bits: whole octets, the least significant first.
func (r *Reader) Little(name string, n int) int {
	if n%8 != 0 || n > widest {
		r.failAt(r.pos, name, fmt.Errorf("a little-endian number cannot have %d bits", n))
	}
	if !r.take(name, n) {
		return 0
	}
	value := swap(extract(r.data, r.last, n), n)
	if int(value) < 0 || uint64(int(value)) != value {
		r.Failf(name, "%d is too large for an int on this machine", value)
		return 0
	}
	if r.log != nil {
		r.log.add(name, r.last, n, strconv.FormatUint(value, 10))
	}
	return int(value)
}

// ReadLittleEnum is ReadEnum with the least significant octet first.
func ReadLittleEnum[T Enum](r *Reader, name string, n int) T {
	value := T(r.Little(name, n))
	if r.log != nil {
		r.Describe(value.String())
	}
	return value
}

// Little writes value in n bits: whole octets, the least significant first.
func (w *Writer) Little(name string, n, value int) {
	if n%8 != 0 {
		w.Failf(name, "a little-endian number cannot have %d bits", n)
	}
	from := w.pos
	w.Int(name, n, value)
	w.Reverse(from)
}

// Reverse turns round the octets that are left of the row's length, until Restore is given its result.
func (r *Reader) Reverse() (from int) {
	if r.err != nil {
		return -1
	}
	if !r.ownsData {
		r.data, r.ownsData = slices.Clone(r.data), true
	}
	r.Restore(r.pos)
	return r.pos
}

// Restore undoes Reverse, since a family may have the same bits read twice.
func (r *Reader) Restore(from int) {
	if from >= 0 {
		reverseOctets(r.data, from, r.end)
		r.quick = -1
	}
}

// Reverse turns round the octets written since an offset.
func (w *Writer) Reverse(from int) {
	if w.err == nil {
		written := w.written()
		reverseOctets(written, from, w.pos)
		w.reread(written)
	}
}

// reverseOctets works between two bit offsets, which need not be aligned.
func reverseOctets(data []byte, from, to int) {
	for to -= 8; from+8 <= to; from, to = from+8, to-8 {
		first, last := extract(data, from, 8), extract(data, to, 8)
		overwrite(data, from, 8, last)
		overwrite(data, to, 8, first)
	}
}

// overwrite is the reverse of extract.
func overwrite(data []byte, offset, n int, value uint64) {
	for at := offset + n - 1; at >= offset; at, value = at-1, value>>1 {
		shift := 7 - at&7
		data[at>>3] = data[at>>3]&^(1<<shift) | byte(value&1)<<shift
	}
}
