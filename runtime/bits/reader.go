package bits

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
)

// widest is the most bits that a number can have.
const widest = 63

// Reader reads fields from a bit string. Its first error sticks: later reads give zero.
type Reader struct {
	// A field that ends by quick lies in word, the aligned 64 bits around pos. quick is
	// -1 after an error and while explaining, so that the usual read tests nothing else.
	word     uint64
	pos      int
	quick    int
	last     int // where the field read last begins
	end      int // of the innermost length
	data     []byte
	err      *Error
	log      *explanation
	carriers int // PDUs around the one being read
	chain    Chain
	ownsData bool // data is a copy, which Reverse may change
}

// NewReader gives a reader at the start of wire.
func NewReader(wire String) Reader {
	var r Reader
	r.Start(wire)
	return r
}

// Start puts a zero Reader at the start of wire. It spares the copy that NewReader makes.
func (r *Reader) Start(wire String) {
	r.data, r.end, r.quick = wire.data, wire.n, min(wire.n, 64)
	r.word = r.load(0)
}

// Finish gives the reader's error, or one for bits that are left over.
func (r *Reader) Finish() error {
	if r.pos != r.end {
		r.failLeftOver()
	}
	return r.Err()
}

// Err gives the first error, an *Error, or nil.
func (r *Reader) Err() error {
	if r.err == nil {
		return nil
	}
	return r.err
}

// Offset gives the number of bits read.
func (r *Reader) Offset() int { return r.pos }

// Left gives the number of bits up to the end of the row's length, or else of the PDU. It is 0 after an error.
func (r *Reader) Left() int {
	if r.err != nil {
		return 0
	}
	return r.end - r.pos
}

// Int reads a number of n bits, at most 63.
func (r *Reader) Int(name string, n int) int {
	if r.inWord(n) {
		return r.quickInt(n)
	}
	return r.slowInt(name, n)
}

// Flag reads one bit.
func (r *Reader) Flag(name string) bool {
	if r.inWord(1) {
		return r.quickInt(1) != 0
	}
	return r.slowInt(name, 1) != 0
}

// inWord and quickInt are inlined, so that each kind of field costs one call.
func (r *Reader) inWord(n int) bool { return n > 0 && n < strconv.IntSize && r.pos+n <= r.quick }

func (r *Reader) quickInt(n int) int {
	pos := r.pos
	r.last, r.pos = pos, pos+n
	return int(r.word << (pos & 63) >> (-n & 63))
}

func (r *Reader) slowInt(name string, n int) int {
	if n < 0 || n > widest {
		r.failAt(r.pos, name, fmt.Errorf("a number cannot have %d bits", n))
	}
	if !r.take(name, n) {
		return 0
	}
	value := r.load(r.last) << (r.last & 63) >> (64 - n)
	r.word, r.quick = r.load(r.pos), min(r.pos&^63+64, r.end)
	if r.pos>>6 != r.last>>6 {
		value |= r.word >> (64 - r.pos&63)
	}
	if int(value) < 0 || uint64(int(value)) != value {
		r.Failf(name, "%d is too large for an int on this machine", value)
		return 0
	}
	if r.log != nil {
		r.quick = -1
		r.log.add(name, r.last, n, strconv.FormatUint(value, 10))
	}
	return int(value)
}

// load gives the aligned 64 bits that hold an offset, with zeros past the data.
func (r *Reader) load(offset int) (word uint64) {
	rest := r.data[offset>>6<<3:]
	if len(rest) >= 8 {
		return binary.BigEndian.Uint64(rest)
	}
	if n := len(r.data); n >= 8 {
		return binary.BigEndian.Uint64(r.data[n-8:]) << (64 - 8*len(rest))
	}
	if n := len(rest); n >= 4 {
		return uint64(binary.BigEndian.Uint32(rest))<<32 | uint64(binary.BigEndian.Uint32(rest[n-4:]))<<((64-8*n)&63)
	}
	for i, b := range rest {
		word |= uint64(b) << ((56 - 8*i) & 63)
	}
	return word
}

// take moves past n bits if they are there.
func (r *Reader) take(name string, n int) bool {
	if r.err != nil || n < 0 || n > r.end-r.pos {
		r.failShort(name, n)
		return false
	}
	r.last, r.pos = r.pos, r.pos+n
	return true
}

// Bits reads a copy of n bits.
func (r *Reader) Bits(name string, n int) String {
	if !r.take(name, n) {
		return String{}
	}
	s := String{r.data, r.end}.Slice(r.last, r.pos)
	if r.log != nil {
		r.log.add(name, r.last, n, s.String())
	}
	return s
}

// Octets reads a copy of all that is left, which must be whole octets.
func (r *Reader) Octets(name string) []byte {
	n := r.Left()
	if n%8 != 0 {
		r.failAt(r.pos, name, notOctets(n))
	}
	if !r.take(name, n) {
		return nil
	}
	octets := String{r.data, r.end}.Slice(r.last, r.pos).data
	if r.log != nil {
		r.log.add(name, r.last, n, hex.EncodeToString(octets))
	}
	return octets
}

// Enum is a generated enum type.
type Enum interface {
	~int
	fmt.Stringer
}

// ReadEnum reads a value of an enum from n bits.
func ReadEnum[T Enum](r *Reader, name string, n int) T {
	if r.inWord(n) {
		return T(r.quickInt(n))
	}
	value := T(r.slowInt(name, n))
	if r.log != nil {
		r.Describe(value.String())
	}
	return value
}

// Fail refuses the field that was read last.
func (r *Reader) Fail(name string, err error) { r.failAt(r.last, name, err) }

// Failf is Fail with a formatted cause.
func (r *Reader) Failf(name, format string, args ...any) {
	if r.err == nil {
		r.Fail(name, fmt.Errorf(format, args...))
	}
}

// Refuse fails because the field read last holds code, and not one of the allowed.
func (r *Reader) Refuse(name string, code int, allowed string) {
	r.Fail(name, notAllowed(code, allowed))
}

func notAllowed(code int, allowed string) error {
	return fmt.Errorf("is %d, but must be %s", code, allowed)
}

func (r *Reader) failAt(offset int, name string, err error) {
	if r.err == nil {
		r.err, r.quick = &Error{name, offset, err}, -1
	}
}

func (r *Reader) failShort(name string, n int) {
	if r.err == nil {
		r.failAt(r.pos, name, fmt.Errorf("needs %s, %d left", amount(n, "bit"), r.Left()))
	}
}

func (r *Reader) failLeftOver() {
	if r.err == nil {
		r.failAt(r.pos, "", fmt.Errorf("%s left over", amount(r.Left(), "bit")))
	}
}

// Enter begins a row, or the item of one that has an index. Leave must follow.
func (r *Reader) Enter(name string, index int) Scope {
	if r.log != nil {
		r.log.enter(name, index)
	}
	return Scope{name, r.end, int32(index), scopeState{failed: r.err != nil}}
}

// Limit gives the rest of a scope a length, all of which must be read.
func (r *Reader) Limit(s Scope, n int) Scope {
	if n < 0 || n > r.Left() {
		r.failShort("", n)
		return s
	}
	s.state.limited = true
	r.end = r.pos + n
	r.quick = min(r.quick, r.end)
	return s
}

// Leave ends a scope.
func (r *Reader) Leave(s Scope) {
	if s.state.limited || r.err != nil || r.log != nil {
		r.leave(s)
	}
}

func (r *Reader) leave(s Scope) {
	if s.state.limited && r.pos != r.end {
		r.failLeftOver()
	}
	r.end = s.outer
	s.claim(r.err)
	if r.log != nil {
		r.log.leave()
	}
}

// FinishTable is Finish for a reader that held one table, whose name an error for bits left over gets.
func (r *Reader) FinishTable(name string) error {
	if r.err == nil && r.pos != r.end {
		r.failLeftOver()
		r.err.Element = name
	}
	return r.Err()
}

// More reports whether item i of a list is to be read, given that the list says so. It ends
// the list at an error, and keeps items that take no bits from going on for ever.
func (r *Reader) More(name string, i int, wanted bool) bool {
	if wanted && i > r.pos {
		r.failAt(r.pos, name, errors.New("has more items than bits"))
	}
	return wanted && r.err == nil
}

// Figure gives a count or a length from a hand-written method, which is not called after an error.
func (r *Reader) Figure(name string, method func() (int, error)) int {
	if r.err != nil {
		return 0
	}
	n, err := figure(method)
	if err != nil {
		r.failAt(r.pos, name, err)
	}
	return n
}

func figure(method func() (int, error)) (int, error) {
	n, err := method()
	if err != nil {
		return 0, err
	}
	if n < 0 {
		return 0, fmt.Errorf("cannot have a size of %d", n)
	}
	return n, nil
}
