package sdlimpl

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/sdlgen/runtime"
)

type integer interface{ ~int | ~int64 }

// InRange gives a number, and faults if it is out of range.
func InRange[T cmp.Ordered](number, least, most T) T {
	if !(least <= number && number <= most) { // so a NaN from outside is refused too
		failf("%v is out of the range %v..%v", number, least, most)
	}
	return number
}

// AtLeast is InRange without an upper end.
func AtLeast[T cmp.Ordered](number, least T) T {
	if cmp.Less(number, least) {
		failf("%v is out of the range %v..", number, least)
	}
	return number
}

// AtMost is InRange without a lower end.
func AtMost[T cmp.Ordered](number, most T) T {
	if cmp.Less(most, number) {
		failf("%v is out of the range ..%v", number, most)
	}
	return number
}

// Int gives a number as an int. Where that has 32 bits, it faults rather than lose the others.
func Int(number int64) int {
	if int64(int(number)) != number {
		failf("%d does not fit in an int of %d bits", number, strconv.IntSize)
	}
	return int(number)
}

// Mod is a model's mod: the remainder that is never negative.
func Mod[T integer](number, modulus T) T {
	remainder := number % modulus
	if remainder < 0 {
		return remainder + Abs(modulus)
	}
	return remainder
}

// Abs is a model's abs of an int or a duration.
func Abs[T integer](number T) T { return max(number, -number) }

// Power is a model's power of ints. It wraps as multiplication does.
func Power(base int64, exponent int) int64 {
	if exponent < 0 {
		failf("the exponent %d of an int is negative", exponent)
	}
	result := int64(1)
	for ; exponent > 0; exponent, base = exponent/2, base*base {
		if exponent%2 == 1 {
			result *= base
		}
	}
	return result
}

// Real gives the result of arithmetic on reals. It faults on what is not finite and drops the
// sign of zero, so that reals are ordered, and equal ones have the same bits.
func Real(number float64) float64 {
	switch {
	case math.IsInf(number, 0), math.IsNaN(number):
		failf("the result, %v, is no finite real", number)
	case number == 0:
		return 0
	}
	// The conversion keeps a machine from fusing a product with the caller's next sum.
	return float64(number)
}

// Divide is a model's / on reals.
func Divide(dividend, divisor float64) float64 {
	if divisor == 0 {
		failf("division by zero")
	}
	return Real(dividend / Real(divisor))
}

// Truncate is a model's int of a real.
func Truncate(number float64) int64 {
	if !(number >= -1<<63 && number < 1<<63) {
		failf("%v does not fit in an int", number)
	}
	return int64(number)
}

// Address is a model's address(number).
func Address(number int64) runtime.PId {
	if number < 0 || uint64(number) > runtime.MaxAddress {
		failf("%d is not an address: the range is 0 to %d", number, uint64(runtime.MaxAddress))
	}
	return runtime.External(uint64(number))
}

// AddressOf is a model's int of a pid.
func AddressOf(pid runtime.PId) int64 {
	address, ok := pid.Address()
	if !ok {
		failf("%v is not an address in the environment", pid)
	}
	return int64(address)
}

// ToEnum is a model's conversion of a number to an enum that is not open.
func ToEnum[E runtime.EnumType](code int) E {
	enum := E(code).Enum()
	for _, value := range enum.Values {
		if value.Code == code {
			return E(code)
		}
	}
	failf("%d is not a value of %s", code, enum.Name)
	return 0
}

// Text is a model's text.
func Text[T any](c *Core, value T) string {
	if number, ok := any(value).(float64); ok {
		return realText(number)
	}
	text := fmt.Sprint(value)
	spend(c, int64(len(text)))
	return text
}

// realText writes a real as a model does.
func realText(number float64) string {
	format := byte('f')
	if size := math.Abs(number); size != 0 && (size < 1e-6 || size >= 1e15) {
		format = 'e'
	}
	digits, exponent, scaled := strings.Cut(strconv.FormatFloat(number, format, -1, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if scaled {
		return digits + "e" + exponent
	}
	return digits
}
