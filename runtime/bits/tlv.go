package bits

import (
	"fmt"
	"slices"
	"strconv"
)

const (
	tagName       = "Tag"
	tagLengthName = "Length"
	unlistedName  = "Unknown elements"
)

// TLV is the form of a table's tagged rows: a tag, a length and a value.
type TLV struct {
	Tag, Length int  // bits
	Unit        int  // the bits that the length counts as one
	Inclusive   bool // the length counts the tag and itself too
	AnyOrder    bool
	Little      bool
}

func (f TLV) length() Length {
	return Length{tagLengthName, f.Length, f.Unit, f.Little && f.Length > 8}
}

// uncounted gives the bits from the start of the tag that the length leaves out.
func (f TLV) uncounted() int {
	if f.Inclusive {
		return 0
	}
	return f.Tag + f.Length
}

// NextTag reads a tag, or gives -1 at the end. previous is what it gave last, or -1 at first.
func (r *Reader) NextTag(f TLV, previous int) int {
	if r.Left() == 0 {
		return -1
	}
	tag := r.number(tagName, f.Tag, f.Little && f.Tag > 8)
	if tag < previous && !f.AnyOrder {
		r.Fail(tagName, tagOutOfOrder(tag, previous))
	}
	if r.err != nil {
		return -1
	}
	return tag
}

func tagOutOfOrder(tag, previous int) error {
	return fmt.Errorf("%d comes after %d, but tags must ascend", tag, previous)
}

// EnterTagged is Enter for the row whose tag was just read. It reads the length,
// which must be that of a value of wanted bits unless that is 0.
func (r *Reader) EnterTagged(f TLV, name string, index, wanted int) Scope {
	s := r.Enter(name, index)
	n := r.Length(f.length()) - (f.Tag + f.Length - f.uncounted())
	switch {
	case n < 0:
		r.Failf(tagLengthName, "is too short even for the tag and itself")
	case wanted > 0 && n != wanted:
		r.Failf(tagLengthName, "stands for a value of %s, but the row has %d", amount(n, "bit"), wanted)
	}
	return r.Limit(s, n)
}

// Unlisted reads the length and value of a tag that the table does not list.
func (r *Reader) Unlisted(f TLV, tag int) Element {
	s := r.EnterTagged(f, "Unknown element "+strconv.Itoa(tag), Single, 0)
	contents := r.Bits("", r.Left())
	r.Leave(s)
	return Element{tag, contents}
}

// BeginTagged writes a tag, and gives its offset for EndTagged.
func (w *Writer) BeginTagged(f TLV, tag int) (offset int) {
	offset = w.pos
	if f.Little && f.Tag > 8 {
		w.Little(tagName, f.Tag, tag)
	} else {
		w.Int(tagName, f.Tag, tag)
	}
	w.Reserve(f.Length)
	return offset
}

// EndTagged fills in the length after a tag.
func (w *Writer) EndTagged(f TLV, offset int) { w.Fill(f.length(), offset+f.Tag, offset+f.uncounted()) }

// CheckUnlisted refuses unknown elements that would not decode as such.
func (w *Writer) CheckUnlisted(f TLV, elements []Element, listed ...int) {
	for i, e := range elements {
		switch {
		case e.ID < 0 || e.ID>>f.Tag != 0:
			w.Fail(unlistedName, misfit(e.ID, f.Tag))
		case slices.Contains(listed, e.ID):
			w.Failf(unlistedName, "tag %d is that of a row of the table", e.ID)
		case i > 0 && e.ID < elements[i-1].ID && !f.AnyOrder:
			w.Fail(unlistedName, tagOutOfOrder(e.ID, elements[i-1].ID))
		}
	}
}

// Unlisted writes the unknown elements that go before a tag, or all if that is -1, and gives the rest.
func (w *Writer) Unlisted(f TLV, elements []Element, before int) []Element {
	for ; len(elements) > 0 && (before < 0 || elements[0].ID < before); elements = elements[1:] {
		s := w.Enter(unlistedName, Single)
		offset := w.BeginTagged(f, elements[0].ID)
		w.Bits(elements[0].Contents)
		w.EndTagged(f, offset)
		w.Leave(s)
	}
	return elements
}
