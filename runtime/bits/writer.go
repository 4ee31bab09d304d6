package bits

import (
	"encoding/binary"
	"errors"
	"fmt"
	"sync"
)

// Writer writes fields to a bit string. Its first error sticks: later writes do nothing.
type Writer struct {
	word     uint64 // the bits after data, in its low end
	vacant   int    // how many more it takes; 0 after an error and in a zero Writer, so that the usual write tests nothing else
	data     []byte // whole words
	pos      int
	end      int // of the innermost scope, or -1 if it has no length
	err      *Error
	carriers int  // PDUs around the one being written
	goesOn   bool // another item follows the one being written
	room     [256]byte
}

// A writer reaches carried PDUs through an interface, so it lives on the heap. Sharing
// writers, and copying out at the end, lets the caller's buffer stay on its stack.
var writers = sync.Pool{New: func() any { return new(Writer) }}

// NewWriter gives an empty writer, to be used until its Finish.
func NewWriter() *Writer {
	w := writers.Get().(*Writer)
	w.start()
	return w
}

func (w *Writer) start() {
	if w.data == nil {
		w.data = w.room[:0]
	}
	w.data, w.vacant, w.pos, w.end, w.err, w.carriers, w.goesOn = w.data[:0], 64, 0, -1, nil, 0, false
}

// Finish copies what was written over buffer, or into new memory if that is too small. After an
// error it leaves buffer alone. The writer must not be used again.
func (w *Writer) Finish(buffer []byte) (String, error) {
	s, err := w.copyTo(buffer)
	writers.Put(w)
	return s, err
}

func (w *Writer) copyTo(buffer []byte) (String, error) {
	if w.err != nil || w.pos == 0 {
		return String{}, w.Err()
	}
	return String{append(buffer[:0], w.written()[:bytesFor(w.pos)]...), w.pos}, nil
}

// written gives all bits so far, and zeros up to a whole word. A change to them counts after reread.
func (w *Writer) written() []byte {
	all := binary.BigEndian.AppendUint64(w.data, w.word<<(64-w.pos&63))
	w.data = all[:len(w.data)]
	return all
}

func (w *Writer) reread(written []byte) {
	w.word = binary.BigEndian.Uint64(written[len(w.data):]) >> (64 - w.pos&63)
}

// overwrite changes n bits that have been written.
func (w *Writer) overwrite(offset, n int, value uint64) {
	written := w.written()
	overwrite(written, offset, n, value)
	w.reread(written)
}

// Err gives the first error, an *Error, or nil.
func (w *Writer) Err() error {
	if w.err == nil {
		return nil
	}
	return w.err
}

// Offset gives the number of bits written.
func (w *Writer) Offset() int { return w.pos }

// Left gives the number of bits that the row's length still calls for, or -1 if it has none in advance.
func (w *Writer) Left() int {
	if w.end < 0 {
		return -1
	}
	return max(w.end-w.pos, 0)
}

// Int writes value in n bits, at most 63, and fails if it does not fit.
func (w *Writer) Int(name string, n, value int) {
	if uint(n) < uint(w.vacant) && uint64(value)>>(n&63) == 0 {
		w.word, w.vacant, w.pos = w.word<<(n&63)|uint64(value), w.vacant-n, w.pos+n
		return
	}
	w.slowInt(name, n, value)
}

func (w *Writer) slowInt(name string, n, value int) {
	if uint(n) > widest || uint64(value)>>(n&63) != 0 {
		w.Fail(name, misfit(value, n))
		return
	}
	w.put(uint64(value), n)
}

func misfit(value, n int) error {
	return fmt.Errorf("%d does not fit in %s", value, amount(n, "bit"))
}

// Flag writes one bit.
func (w *Writer) Flag(set bool) {
	if w.vacant > 1 {
		w.word, w.vacant, w.pos = w.word<<1|uint64(Code(set)), w.vacant-1, w.pos+1
		return
	}
	w.put(uint64(Code(set)), 1)
}

// Code gives the bit of a flag.
func Code(set bool) int {
	if set {
		return 1
	}
	return 0
}

// Bits writes a bit string.
func (w *Writer) Bits(s String) {
	for i, b := range s.data {
		n := min(8, s.n-8*i)
		w.put(uint64(b>>(8-n)), n)
	}
}

// Octets writes bytes.
func (w *Writer) Octets(octets []byte) { w.Bits(String{octets, 8 * len(octets)}) }

// put writes at most 64 bits.
func (w *Writer) put(value uint64, n int) {
	if w.err != nil {
		return
	}
	value &= 1<<n - 1
	vacant := 64 - w.pos&63
	if n < vacant {
		w.word = w.word<<n | value
	} else {
		w.data, w.word = binary.BigEndian.AppendUint64(w.data, w.word<<vacant|value>>(n-vacant)), value
	}
	w.pos += n
	w.vacant = 64 - w.pos&63
}

// Fail refuses the field that would be written next.
func (w *Writer) Fail(name string, err error) { w.failAt(w.pos, name, err) }

// Failf is Fail with a formatted cause.
func (w *Writer) Failf(name, format string, args ...any) {
	if w.err == nil {
		w.Fail(name, fmt.Errorf(format, args...))
	}
}

// Refuse fails because the next field would hold code, and not one of the allowed.
func (w *Writer) Refuse(name string, code int, allowed string) {
	w.Fail(name, notAllowed(code, allowed))
}

// Unselected fails because a selector has no code for the rows that are given.
func (w *Writer) Unselected(name string) {
	w.Fail(name, errors.New("has no code that selects the rows that are given"))
}

// Missing fails because a row is absent where its condition holds.
func (w *Writer) Missing(name, condition string) {
	w.Fail(name, errors.New("is missing, but needed when "+condition))
}

// Unwanted fails because a row has a value where its condition does not hold.
func (w *Writer) Unwanted(name, condition string) {
	w.Fail(name, errors.New("is given, but sent only when "+condition))
}

// Count fails unless a list has as many items as the rows above it call for.
func (w *Writer) Count(name string, has, wanted int) {
	if has != wanted {
		w.Fail(name, fmt.Errorf("has %s, but needs %d", amount(has, "item"), wanted))
	}
}

// Pair gives the code of a count row: the number of items, or code if they are a pair.
func (w *Writer) Pair(name string, items int, pair bool, code int) int {
	switch {
	case pair && items != 2:
		w.Fail(name, fmt.Errorf("stands for 2 items, but there are %d", items))
	case pair:
		return code
	case items == code:
		w.Fail(name, fmt.Errorf("cannot count %d items: that code stands for a pair", items))
	}
	return items
}

// Figure gives a count or a length from a hand-written method, which is not called after an error.
func (w *Writer) Figure(name string, method func() (int, error)) int {
	if w.err != nil {
		return 0
	}
	n, err := figure(method)
	if err != nil {
		w.Fail(name, err)
	}
	return n
}

func (w *Writer) failAt(offset int, name string, err error) {
	if w.err == nil {
		w.err, w.vacant = &Error{name, offset, err}, 0
	}
}

// Enter begins a row, or the item of one that has an index. Leave must follow.
func (w *Writer) Enter(name string, index int) Scope {
	s := Scope{name, w.end, int32(index), scopeState{failed: w.err != nil}}
	w.end = -1
	return s
}

// Limit gives the rest of a scope a length, all of which must be written.
func (w *Writer) Limit(s Scope, n int) Scope {
	s.state.limited, w.end = true, w.pos+n
	return s
}

// Leave ends a scope.
func (w *Writer) Leave(s Scope) {
	if s.state.limited || w.err != nil {
		w.leave(s)
	}
	w.end = s.outer
}

func (w *Writer) leave(s Scope) {
	switch {
	case !s.state.limited || w.pos == w.end:
	case w.pos > w.end:
		w.failAt(w.end, "", fmt.Errorf("is %s longer than its length", amount(w.pos-w.end, "bit")))
	default:
		w.Fail("", fmt.Errorf("is %s shorter than its length", amount(w.end-w.pos, "bit")))
	}
	s.claim(w.err)
}

// Reserve leaves room for a length of n bits, and gives its offset for Measure.
func (w *Writer) Reserve(n int) (offset int) {
	offset = w.pos
	for ; n > 0; n -= widest {
		w.put(0, min(n, widest))
	}
	return offset
}

// Measure fills in a reserved length with the number of bits written after it.
func (w *Writer) Measure(name string, offset, n int) {
	if w.err != nil {
		return
	}
	length := w.pos - offset - n
	if length>>n != 0 {
		w.failAt(offset, name, misfit(length, n))
		return
	}
	w.overwrite(offset, n, uint64(length))
}
