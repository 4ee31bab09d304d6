package ss

import (
	"fmt"

	"example.com/sdlgen/runtime/bits"
)

// Mask says to which users of a list or range a reply applies. Index 0 is the
// first user, who has the least significant bit on the wire.
type Mask []bool

// Count returns the number of users to whom the reply applies.
func (m Mask) Count() int {
	count := 0
	for _, applies := range m {
		count += bits.Code(applies)
	}
	return count
}

// DecodeBits reads as many bits as the row has.
//
// ref: SS table 9, SS 8.3.2
func (m *Mask) DecodeBits(r *bits.Reader) {
	wire := r.Bits("Users", r.Left())
	*m = make(Mask, wire.Len())
	for i := range *m {
		(*m)[i] = wire.Bit(wire.Len() - 1 - i)
	}
	r.Describe("the last bit is the first user")
}

// EncodeBits writes what DecodeBits reads.
func (m *Mask) EncodeBits(w *bits.Writer) {
	if users := w.Left(); users >= 0 && users != len(*m) {
		w.Failf("Users", "the mask has %d bits for %d users", len(*m), users)
	}
	for i := len(*m) - 1; i >= 0; i-- {
		w.Flag((*m)[i])
	}
}

// RangeSize returns the number of identities from first to last. It fails if
// they are of different networks or in the wrong order.
//
// ref: SS 8.3.1
func RangeSize(first, last Identity) (int, error) {
	switch {
	case !first.Valid() || !last.Valid():
		return 0, errIdentity
	case first>>ssiBits != last>>ssiBits:
		return 0, fmt.Errorf("the range %v to %v is not within one network", first, last)
	case first > last:
		return 0, fmt.Errorf("the range %v to %v runs backwards", first, last)
	}
	return int(last-first) + 1, nil
}
