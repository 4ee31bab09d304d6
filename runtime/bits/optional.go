package bits

import (
	"errors"
	"fmt"
	"slices"
)

// The rules of the annex-e encoding for what follows the O-bit.
const (
	idBits     = 4
	lengthBits = 11
	countBits  = 6

	idName     = "Element identifier"
	lengthName = "Length indicator"
	countName  = "Number of repeated elements"
)

// Element is a type 3, type 4 or tagged element that a table does not list.
type Element struct {
	ID       int    `json:"id"`
	Contents String `json:"contents"`
}

// Present reads the P-bit of a type 2 row.
func (r *Reader) Present(name string) bool {
	if r.inWord(1) {
		return r.quickInt(1) != 0
	}
	if r.log == nil && r.pos < r.end {
		return r.slowInt(name, 1) != 0
	}
	return r.slowInt("P-bit of "+name, 1) != 0
}

// EndOptional refuses an O-bit of 1, which ended at start, if only its P-bits and M-bit followed.
// Encoding would not give those bits back.
func (r *Reader) EndOptional(start, flags int) {
	if r.pos == start+flags {
		r.failAt(start-1, "O-bit", errNothingOptional)
	}
}

var errNothingOptional = errors.New("is 1, but no optional element follows")

// NextElement reads an M-bit and gives the id after it, or -1 at the end.
// previous is what it gave last, or -1 at first.
func (r *Reader) NextElement(previous int) int {
	if !r.Flag("M-bit") {
		return -1
	}
	id := r.Int(idName, idBits)
	if id < previous {
		r.Fail(idName, outOfOrder(id, previous))
	}
	if r.err != nil {
		return -1
	}
	return id
}

func outOfOrder(id, previous int) error {
	return fmt.Errorf("%d comes after %d, but ids must ascend", id, previous)
}

// Once refuses the element whose id was just read if the PDU has had one already.
func (r *Reader) Once(name string, seen bool) {
	if seen {
		r.Fail(name, errors.New("comes twice, but may not repeat"))
	}
}

// EnterElement is Enter for a type 3 or type 4 element. It reads the length.
func (r *Reader) EnterElement(name string, index int) Scope {
	s := r.Enter(name, index)
	return r.Limit(s, r.Int(lengthName, lengthBits))
}

// ElementCount reads the number of items in a type 4 element. One that has none is refused,
// since an empty list is not sent.
func (r *Reader) ElementCount() int {
	n := r.Int(countName, countBits)
	if n == 0 {
		r.Refuse(countName, n, "at least 1")
	}
	return n
}

// UnknownElement reads the length and contents of an element that the table does not list.
func (r *Reader) UnknownElement(id int) Element {
	s := r.EnterElement(unknownNames[id], Single)
	contents := r.Bits("", r.Left())
	r.Leave(s)
	return Element{id, contents}
}

var unknownNames = func() (names [1 << idBits]string) {
	for id := range names {
		names[id] = fmt.Sprintf("Unknown element %d", id)
	}
	return names
}()

// BeginElement writes the M-bit and id of a type 3 or type 4 element, and gives the offset of its length for EndElement.
func (w *Writer) BeginElement(id int) (offset int) {
	w.Flag(true)
	w.Int(idName, idBits, id)
	return w.Reserve(lengthBits)
}

// ElementCount writes the number of items in a type 4 element.
func (w *Writer) ElementCount(n int) { w.Int(countName, countBits, n) }

// EndElement fills in the length of an element.
func (w *Writer) EndElement(offset int) { w.Measure(lengthName, offset, lengthBits) }

// UnknownElements writes those of the elements that go before the id of a listed row, and gives the rest.
func (w *Writer) UnknownElements(elements []Element, before int) []Element {
	if len(elements) == 0 {
		return nil
	}
	n := slices.IndexFunc(elements, func(e Element) bool { return e.ID >= before })
	if n < 0 {
		n = len(elements)
	}
	w.writeUnknown(elements, n)
	if n < len(elements) && elements[n].ID == before {
		w.Fail("Unknown elements", fmt.Errorf("id %d is that of a row of the table", before))
	}
	return elements[n:]
}

// EndElements writes the last of the unknown elements, and the M-bit that closes a PDU.
func (w *Writer) EndElements(elements []Element) {
	if len(elements) > 0 {
		w.writeUnknown(elements, len(elements))
	}
	w.Flag(false)
}

func (w *Writer) writeUnknown(elements []Element, n int) {
	for i := 1; i < len(elements); i++ {
		if elements[i].ID < elements[i-1].ID {
			w.Fail("Unknown elements", outOfOrder(elements[i].ID, elements[i-1].ID))
		}
	}
	for _, element := range elements[:n] {
		s := w.Enter("Unknown elements", Single)
		offset := w.BeginElement(element.ID)
		w.Bits(element.Contents)
		w.EndElement(offset)
		w.Leave(s)
	}
}
