package bits

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Lead is a part of what stands before the key in every member of a family.
type Lead func(r *Reader)

// LeadBits is a lead of n bits.
func LeadBits(n int) Lead { return func(r *Reader) { r.Bits("Bits before the key", n) } }

// LeadElement is a lead that is as long as a T turns out to be.
func LeadElement[T any, P interface {
	*T
	Codec
}](name string) Lead {
	return func(r *Reader) {
		s := r.Enter(name, Single)
		P(new(T)).DecodeBits(r)
		r.Leave(s)
	}
}

// After says what stands before the key, and gives f. Generated code calls it during initialization.
func (f *Family) After(leads ...Lead) *Family {
	f.leads = leads
	return f
}

// KeyPart is one of the rows with which a member covers the key of its family.
type KeyPart struct {
	Length int
	Little bool
	Codes  []Span
}

// keysOf lists the keys that a member accepts.
func keysOf(parts []KeyPart) []int {
	keys := []int{0}
	for _, part := range parts {
		var longer []int
		for _, key := range keys {
			for _, span := range part.Codes {
				for code := span.Low; code <= span.High; code++ {
					sent := code
					if part.Little {
						sent = int(swap(uint64(code), part.Length))
					}
					longer = append(longer, key<<part.Length|sent)
				}
			}
		}
		keys = longer
	}
	return keys
}

// keyed gives the member whose key the reader stands at, or nil.
func (f *Family) keyed(r *Reader) *member {
	if r.inWord(f.width) {
		return f.byKey[r.word<<(r.pos&63)>>(-f.width&63)]
	}
	if f.width > r.Left() {
		return nil
	}
	return f.byKey[extract(r.data, r.pos, f.width)]
}

// scout is keyed for a key that comes after leads. It leaves the reader where it is.
func (f *Family) scout(r *Reader) *member {
	lent := readers.Get().(*Reader)
	*lent = *r
	lent.log = nil
	f.readLeads(lent)
	m := f.keyed(lent)
	*lent = Reader{}
	readers.Put(lent)
	return m
}

func (f *Family) readLeads(r *Reader) {
	for _, lead := range f.leads {
		lead(r)
	}
}

// refuseKey reads as far as the key, to say what is wrong with it or before it.
func (f *Family) refuseKey(r *Reader) {
	s := r.Enter(f.name, Single)
	if f.leads != nil {
		lent := *r // so that r stays off the heap
		f.readLeads(&lent)
		*r = lent
	}
	start, key := r.pos, 0
	for _, row := range f.key {
		key = key<<row.Length | r.Int(row.Name, row.Length)
	}
	r.failAt(start, f.key[0].Name, errors.New("no known PDU has "+f.describe(key)))
	r.Leave(s)
}

func (f *Family) describe(key int) string {
	parts := make([]string, len(f.key))
	for i, row := range slices.Backward(f.key) {
		parts[i] = fmt.Sprintf("%s %d", row.Name, key&(1<<row.Length-1))
		key >>= row.Length
	}
	return strings.Join(parts, " and ")
}
