package bits

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"strings"
	"unicode"
)

// String is a string of bits. The zero value is empty. Its text form is 0s and 1s.
type String struct {
	data []byte // first bit highest; the last byte may have bits to spare
	n    int
}

// Of gives the first n bits of data, most significant first, without copying them.
// It fails if data does not hold that many.
func Of(data []byte, n int) (String, error) {
	if n < 0 || n > 8*len(data) {
		return String{}, fmt.Errorf("a length of %d bits, but the data has %d", n, 8*len(data))
	}
	if n == 0 {
		return String{}, nil
	}
	return String{data[:bytesFor(n)], n}, nil
}

// Parse reads 0s and 1s, with any white space between them.
func Parse(text string) (String, error) {
	var s String
	for _, digit := range text {
		switch {
		case digit == '0' || digit == '1':
			if s.n%8 == 0 {
				s.data = append(s.data, 0)
			}
			s.data[s.n/8] |= byte(digit-'0') << (7 - s.n%8)
			s.n++
		case !unicode.IsSpace(digit):
			return String{}, fmt.Errorf("%q at bit %d is not 0 or 1", digit, s.n)
		}
	}
	return s, nil
}

// ParseHex reads the first n bits of hexadecimal digits, with any white space between them.
// What follows those bits must be zeros that fill the last byte at most.
func ParseHex(text string, n int) (String, error) {
	digits := strings.TrimPrefix(strings.ToLower(strings.Join(strings.Fields(text), "")), "0x")
	for i, digit := range digits {
		if !unicode.Is(unicode.ASCII_Hex_Digit, digit) {
			return String{}, fmt.Errorf("%q at bit %d is not a hexadecimal digit", digit, 4*i)
		}
	}
	if n < 0 || n > 4*len(digits) || len(digits) > 2*bytesFor(n) {
		return String{}, fmt.Errorf("a length of %d bits, but the digits hold %d", n, 4*len(digits))
	}
	data, err := hex.DecodeString(digits + strings.Repeat("0", len(digits)%2))
	if err != nil {
		return String{}, err
	}
	if n%8 != 0 && data[n/8]<<(n%8) != 0 {
		return String{}, fmt.Errorf("the padding after bit %d is not zero", n)
	}
	return Of(data, n)
}

// Len gives the number of bits.
func (s String) Len() int { return s.n }

// Bit reports whether bit i, counted from 0, is 1. It panics if there is no such bit.
func (s String) Bit(i int) bool {
	if i < 0 || i >= s.n {
		panic(fmt.Sprintf("bits: bit %d of a string of %d", i, s.n))
	}
	return s.data[i/8]<<(i%8)&0x80 != 0
}

// Bytes gives the bits, with zeros to fill the last byte. It may share memory with s.
func (s String) Bytes() []byte {
	if s.n%8 == 0 || s.data[s.n/8]<<(s.n%8) == 0 {
		return s.data
	}
	return s.Slice(0, s.n).data
}

// Hex gives Bytes as hexadecimal digits.
func (s String) Hex() string { return hex.EncodeToString(s.Bytes()) }

// Slice gives a copy of the bits from one offset up to another. It panics if they are out of range.
func (s String) Slice(from, to int) String {
	if from < 0 || from > to || to > s.n {
		panic(fmt.Sprintf("bits: bits %d to %d of a string of %d", from, to, s.n))
	}
	if from == to {
		return String{}
	}
	part := String{make([]byte, bytesFor(to-from)), to - from}
	for i := range part.data {
		n := min(8, part.n-8*i)
		part.data[i] = byte(extract(s.data, from+8*i, n) << (8 - n))
	}
	return part
}

// Equal reports whether s and t hold the same bits.
func (s String) Equal(t String) bool { return s.n == t.n && bytes.Equal(s.Bytes(), t.Bytes()) }

// String gives the bits as 0s and 1s.
func (s String) String() string {
	text := bytes.Repeat([]byte{'0'}, s.n)
	for i := range text {
		if s.Bit(i) {
			text[i] = '1'
		}
	}
	return string(text)
}

// MarshalText writes 0s and 1s.
func (s String) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText reads what Parse does.
func (s *String) UnmarshalText(text []byte) (err error) {
	*s, err = Parse(string(text))
	return err
}

func bytesFor(n int) int { return (n + 7) / 8 }

// extract gives the n bits at an offset, for n up to 64.
func extract(data []byte, offset, n int) (value uint64) {
	for n > 0 {
		used := offset & 7
		take := min(8-used, n)
		value = value<<take | uint64(data[offset>>3]<<used>>(8-take))
		offset += take
		n -= take
	}
	return value
}
