package bits

import (
	"fmt"
	"math"
)

// Length is the form of a row that holds a length.
type Length struct {
	Name   string
	Bits   int
	Unit   int // the bits that it counts as one
	Little bool
}

func (r *Reader) number(name string, n int, little bool) int {
	if little {
		return r.Little(name, n)
	}
	return r.Int(name, n)
}

// Length reads a length, and gives it in bits.
func (r *Reader) Length(l Length) int {
	n := r.number(l.Name, l.Bits, l.Little)
	if n > math.MaxInt/l.Unit {
		r.Failf(l.Name, "%d is longer than any PDU", n)
		return 0
	}
	return n * l.Unit
}

// End gives the offset at which the row's length, or else the PDU, ends.
func (r *Reader) End() int { return r.end }

// Bound keeps the reader within n bits of start, and gives the offset at which those end.
// outer is the End of the table. Unlike scopes, bounds need not lie one inside another.
func (r *Reader) Bound(name string, start, n, outer int) (end int) {
	switch {
	case r.err != nil:
	case n > outer-start:
		r.failAt(r.pos, name, fmt.Errorf("stands for %s, but there are only %d", amount(n, "bit"), outer-start))
	case start+n < r.pos:
		r.failAt(r.pos, name, fmt.Errorf("stands for %s, but %d come before its own end", amount(n, "bit"), r.pos-start))
	default:
		r.end = min(r.end, start+n)
		r.quick = min(r.quick, r.end)
		return start + n
	}
	return outer
}

// Unbound ends a bound, all of which must have been read. next is the nearest of the ends that still hold.
func (r *Reader) Unbound(name string, end, next int) {
	if r.err == nil && r.pos != end {
		r.failAt(r.pos, name, fmt.Errorf("stands for %s more than its rows take", amount(end-r.pos, "bit")))
	}
	r.end = next
}

// Fill sets the length that was reserved at an offset to the size of what was written since start.
func (w *Writer) Fill(l Length, offset, start int) {
	size := w.pos - start
	length := uint64(size / l.Unit)
	switch {
	case w.err != nil:
	case size%l.Unit != 0:
		w.failAt(offset, l.Name, fmt.Errorf("counts in units of %d bits, but stands for %d", l.Unit, size))
	case length>>l.Bits != 0:
		w.failAt(offset, l.Name, misfit(int(length), l.Bits))
	case l.Little:
		w.overwrite(offset, l.Bits, swap(length, l.Bits))
	default:
		w.overwrite(offset, l.Bits, length)
	}
}
