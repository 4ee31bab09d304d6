package bits

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Charset is a way to put characters on the wire.
type Charset uint8

// The charsets.
const (
	ASCII        Charset = iota // an octet each, below 128
	ASCII7                      // 7 bits each
	ShiftedASCII                // in the upper 7 bits of an octet, as in an HDLC address
	Latin1                      // ISO 8859-1
	UTF8                        // counted and padded in octets
	BCD                         // a digit in each half of an octet, the upper first
	TBCD                        // the lower half first, and with * # a b c
)

const (
	digits = "0123456789*#abc"
	filler = 0xf // the half of an octet that holds no digit
)

// String gives the charset as a model writes it.
func (c Charset) String() string {
	return [...]string{"ascii", "ascii-7", "shifted-ascii", "latin-1", "utf-8", "bcd", "tbcd"}[c]
}

// Width gives the bits of one code.
func (c Charset) Width() int { return [...]int{8, 7, 8, 8, 8, 4, 4}[c] }

// character gives what a code stands for, or -1. A code of UTF-8 stands for itself.
func (c Charset) character(code int) rune {
	switch {
	case c == ShiftedASCII && code%2 == 0:
		return rune(code / 2)
	case c == BCD && code < 10, c == TBCD && code < filler:
		return rune(digits[code])
	case c == ASCII && code < 0x80, c == ASCII7, c == Latin1, c == UTF8:
		return rune(code)
	}
	return -1
}

// code is the reverse of character.
func (c Charset) code(character rune) int {
	code := int(character)
	switch c {
	case ShiftedASCII:
		code *= 2
	case BCD, TBCD:
		code = strings.IndexRune(digits, character)
	}
	if code < 0 || code>>c.Width() != 0 || c.character(code) != character {
		return -1
	}
	return code
}

// Text is the form of a row of characters.
type Text struct {
	Charset    Charset
	Padded     bool // Mark fills the row's length; digits are filled with 0xf
	Terminated bool // Mark follows the text
	Mark       rune
}

func (t Text) isDigits() bool { return t.Charset == BCD || t.Charset == TBCD }

func (t Text) markCode() int {
	if t.isDigits() {
		return filler
	}
	return t.Charset.code(t.Mark)
}

// Text reads characters up to their terminator, or else all that is left.
func (r *Reader) Text(t Text) string {
	width, mark := t.Charset.Width(), t.markCode()
	start, n := r.pos, r.Left()/width
	code := func(i int) int {
		if t.Charset == TBCD {
			i ^= 1
		}
		return int(extract(r.data, start+i*width, width))
	}
	size := r.Left()
	switch {
	case t.Terminated:
		limit := n
		for n = 0; n < limit && code(n) != mark; {
			n++
		}
		if size = (n + 1) * width; n == limit {
			r.failAt(start, "", fmt.Errorf("does not end with the character %d", t.Mark))
		}
	case size%8 != 0 && (t.Charset == TBCD || t.Charset == BCD && !t.Padded):
		r.failAt(start, "", notOctets(size))
	case size%width != 0:
		r.failAt(start, "", fmt.Errorf("has %s, but a character has %d", amount(size, "bit"), width))
	case t.Padded:
		for n > 0 && code(n-1) == mark {
			n--
		}
	case t.isDigits() && n > 0 && code(n-1) == filler:
		n--
	}
	if !r.take("", size) {
		return ""
	}
	var text strings.Builder
	text.Grow(n)
	for i := range n {
		switch character := t.Charset.character(code(i)); {
		case character < 0:
			r.failAt(start+i*width, "", fmt.Errorf("the code %#x is no character of %v", code(i), t.Charset))
			return ""
		case t.Charset == UTF8:
			text.WriteByte(byte(character))
		default:
			text.WriteRune(character)
		}
	}
	if !utf8.ValidString(text.String()) {
		r.Fail("", errNotUTF8)
		return ""
	}
	if r.log != nil {
		r.log.add("", start, size, String{r.data, r.end}.Slice(start, r.pos).String())
		r.log.fields[len(r.log.fields)-1].Meaning = strconv.Quote(text.String())
	}
	return text.String()
}

var errNotUTF8 = errors.New("is not UTF-8")

// Text writes characters, and what pads or ends them.
func (w *Writer) Text(t Text, text string) {
	switch {
	case !utf8.ValidString(text):
		w.Fail("", errNotUTF8)
	case t.Terminated && strings.ContainsRune(text, t.Mark):
		w.Failf("", "%q holds the character that ends it", text)
	case t.Padded && !t.isDigits() && strings.HasSuffix(text, string(t.Mark)):
		w.Failf("", "%q ends with the character that pads it", text)
	}
	start, width := w.pos, t.Charset.Width()
	if t.Charset == UTF8 {
		WriteOctets(w, text)
	} else {
		for _, character := range text {
			code := t.Charset.code(character)
			if code < 0 {
				w.Failf("", "%q is no character of %v", character, t.Charset)
			}
			w.put(uint64(code), width)
		}
	}
	marks := Code(t.Terminated || t.isDigits() && len(text)%2 == 1)
	if t.Padded {
		marks = w.Left() / width
	}
	for range marks {
		w.put(uint64(t.markCode()), width)
	}
	if t.Charset == TBCD {
		w.swapHalves(start)
	}
}

// swapHalves exchanges the halves of each octet written since an offset.
func (w *Writer) swapHalves(from int) {
	if (w.pos-from)%8 != 0 {
		w.failAt(from, "", notOctets(w.pos-from))
	}
	for ; w.err == nil && from < w.pos; from += 8 {
		octet := extract(w.written(), from, 8)
		w.overwrite(from, 8, octet<<4|octet>>4)
	}
}

// ReadOctets reads a copy of all that is left.
func ReadOctets[T ~string | ~[]byte](r *Reader) (octets T) {
	if r.Left()%8 != 0 {
		r.failAt(r.pos, "", notOctets(r.Left()))
	}
	if s := r.Bits("", r.Left()); s.n > 0 {
		return T(s.data)
	}
	return octets
}

// WriteOctets writes octets in order.
func WriteOctets[T ~string | ~[]byte](w *Writer, octets T) {
	for ; len(octets) >= 8; octets = octets[8:] {
		var word [8]byte
		copy(word[:], octets)
		w.put(binary.BigEndian.Uint64(word[:]), 64)
	}
	for i := range len(octets) {
		w.put(uint64(octets[i]), 8)
	}
}
