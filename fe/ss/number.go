package ss

import (
	"strings"

	"example.com/sdlgen/runtime/bits"
)

// MaxDigits is the most digits that an external number has.
const MaxDigits = 24

const (
	// erratum: ss-reserved-digits
	digitAlphabet = "0123456789*#+DEF"

	digitRow, digitBits           = "Digit", 4
	digitCountRow, digitCountBits = "Number of digits", 5
)

// ExternalNumber is a number outside TETRA as an SS PDU holds it, with a count in
// front. Its characters are 0 to 9, *, # and +; D, E and F stand for the reserved codes.
type ExternalNumber string

// DecodeBits reads the count and the digits.
//
// ref: SS table 20, SS 8.4.3
func (n *ExternalNumber) DecodeBits(r *bits.Reader) {
	r.Table("SS table 20")
	*n = ExternalNumber(readDigits(r, r.Int(digitCountRow, digitCountBits)))
}

// EncodeBits writes what DecodeBits reads.
func (n *ExternalNumber) EncodeBits(w *bits.Writer) {
	checkDigitCount(w, string(*n))
	w.Int(digitCountRow, digitCountBits, len(*n))
	writeDigits(w, string(*n))
}

// Digits is an ExternalNumber as a call control PDU holds it: the length of its
// type 3 element stands for the count.
type Digits string

// DecodeBits reads digits up to the end of the element.
func (d *Digits) DecodeBits(r *bits.Reader) { *d = Digits(readDigits(r, r.Left()/digitBits)) }

// EncodeBits writes what DecodeBits reads.
func (d *Digits) EncodeBits(w *bits.Writer) {
	checkDigitCount(w, string(*d))
	writeDigits(w, string(*d))
}

const tooManyDigits = "is %d, and a number has at most %d digits"

func readDigits(r *bits.Reader, count int) string {
	if count > MaxDigits {
		r.Failf(digitCountRow, tooManyDigits, count, MaxDigits)
		return ""
	}
	var digits [MaxDigits]byte
	for i := range count {
		code := r.Int(digitRow, digitBits)
		digits[i] = digitAlphabet[code]
		r.Describe(digitAlphabet[code : code+1])
	}
	return string(digits[:count])
}

func checkDigitCount(w *bits.Writer, digits string) {
	if len(digits) > MaxDigits {
		w.Failf(digitCountRow, tooManyDigits, len(digits), MaxDigits)
	}
}

func writeDigits(w *bits.Writer, digits string) {
	for _, digit := range digits {
		code := strings.IndexRune(digitAlphabet, digit)
		if code < 0 {
			w.Failf(digitRow, "%q is not a digit, *, # or +", digit)
		}
		w.Int(digitRow, digitBits, code)
	}
}
