package sdlimpl

import (
	"encoding/binary"
	"slices"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// BytesOf is a model's bytes of a string.
func BytesOf(c *Core, text string) runtime.Bytes {
	spend(c, int64(len(text)))
	return append(runtime.Bytes(nil), text...)
}

// StringOf is a model's string of bytes.
func StringOf(c *Core, octets runtime.Bytes) string {
	spend(c, int64(len(octets)))
	return string(octets)
}

// Pack is a model's bytes of a list.
func Pack[T integer](c *Core, numbers []T) runtime.Bytes {
	spend(c, int64(len(numbers)))
	octets := slices.Grow(runtime.Bytes(nil), len(numbers))
	for _, number := range numbers {
		octets = append(octets, byte(InRange(number, 0, 255)))
	}
	return octets
}

// Unpack gives bytes as a list, for a loop.
func Unpack(c *Core, octets runtime.Bytes) []int {
	spend(c, int64(len(octets)))
	numbers := slices.Grow([]int(nil), len(octets))
	for _, octet := range octets {
		numbers = append(numbers, int(octet))
	}
	return numbers
}

// WithByte is WithElement for bytes.
func WithByte(c *Core, octets runtime.Bytes, index, value int) runtime.Bytes {
	return WithElement(c, octets, index, byte(value))
}

// Bitwise is a model's &, | or ^ on bytes.
func Bitwise(c *Core, a runtime.Bytes, operator byte, b runtime.Bytes) runtime.Bytes {
	needSameLength(len(a), operator, len(b))
	spend(c, int64(len(a)))
	result := slices.Clone(a)
	for i, octet := range b {
		switch operator {
		case '&':
			result[i] &= octet
		case '|':
			result[i] |= octet
		default:
			result[i] ^= octet
		}
	}
	return result
}

func needSameLength(a int, operator byte, b int) {
	if a != b {
		failf("the operands of %c have the lengths %d and %d", operator, a, b)
	}
}

// Invert is a model's ^ before bytes.
func Invert(c *Core, octets runtime.Bytes) runtime.Bytes {
	spend(c, int64(len(octets)))
	result := slices.Clone(octets)
	for i := range result {
		result[i] ^= 0xff
	}
	return result
}

// firstBits takes over data, and clears the bits after the first n.
func firstBits(data []byte, n int) bits.String {
	if n%8 != 0 {
		data[n/8] &^= 0xff >> (n % 8)
	}
	s, err := bits.Of(data, n)
	if err != nil {
		failf("%w", err)
	}
	return s
}

// Bits is a literal of 0s and 1s.
func Bits(digits string) bits.String {
	s, err := bits.Parse(digits)
	if err != nil {
		failf("%w", err)
	}
	return s
}

// BitsOf is a model's bits of bytes.
func BitsOf(octets runtime.Bytes) bits.String { return firstBits(octets, 8*len(octets)) }

// BytesOfBits is a model's bytes of bits.
func BytesOfBits(c *Core, s bits.String) runtime.Bytes {
	spend(c, int64(s.Len()/8))
	return s.Bytes()
}

// BitsOfNumber is a model's bits(number, count).
func BitsOfNumber(number int64, count int) bits.String {
	if number < 0 || number>>count != 0 {
		failf("%d does not fit in %d bits", number, count)
	}
	return firstBits(binary.BigEndian.AppendUint64(nil, uint64(number)<<(64-count)), count)
}

// NumberOf is a model's int of bits.
func NumberOf(s bits.String) (number int64) {
	if s.Len() > 64 || s.Len() == 64 && s.Bit(0) {
		failf("%d bits do not fit in an int", s.Len())
	}
	for i := range s.Len() {
		if number <<= 1; s.Bit(i) {
			number |= 1
		}
	}
	return number
}

// Bit is a model's s[index].
func Bit(s bits.String, index int) bool {
	if index < 0 || index >= s.Len() {
		failf("index out of range [%d] with length %d", index, s.Len())
	}
	return s.Bit(index)
}

// WithBit gives a copy of s that has value at index.
func WithBit(c *Core, s bits.String, index int, value bool) bits.String {
	if Bit(s, index) == value {
		return s
	}
	data := slices.Clone(BytesOfBits(c, s))
	data[index/8] ^= 0x80 >> (index % 8)
	return firstBits(data, s.Len())
}

// SliceBits is a model's s[from:to].
func SliceBits(c *Core, s bits.String, from, to int) bits.String {
	if from < 0 || from > to || to > s.Len() {
		failf("slice bounds out of range [%d:%d] with length %d", from, to, s.Len())
	}
	spend(c, int64(to-from))
	return s.Slice(from, to)
}

// BitsFrom is a model's s[from:].
func BitsFrom(c *Core, s bits.String, from int) bits.String { return SliceBits(c, s, from, s.Len()) }

// JoinBits is a model's + on bits.
func JoinBits(c *Core, a, b bits.String) bits.String {
	spend(c, int64(a.Len())+int64(b.Len()))
	data, used := make([]byte, a.Len()/8+b.Len()/8+2), a.Len()%8
	copy(data, a.Bytes())
	for i, octet := range b.Bytes() {
		data[a.Len()/8+i] |= octet >> used
		data[a.Len()/8+i+1] = octet << (8 - used)
	}
	return firstBits(data, a.Len()+b.Len())
}

// BitwiseBits is Bitwise for bits.
func BitwiseBits(c *Core, a bits.String, operator byte, b bits.String) bits.String {
	needSameLength(a.Len(), operator, b.Len())
	return firstBits(Bitwise(c, a.Bytes(), operator, b.Bytes()), a.Len())
}

// InvertBits is Invert for bits.
func InvertBits(c *Core, s bits.String) bits.String { return firstBits(Invert(c, s.Bytes()), s.Len()) }

// SizedBits is Sized for bits.
func SizedBits(s bits.String, least, most int) bits.String {
	checkLength(s.Len(), least, most)
	return s
}
