package bits_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"example.com/sdlgen/runtime/bits"
)

// Fields of every width at every alignment, against a string of 0s and 1s made by fmt.
func TestFieldsOfAnyWidth(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		var widths, values []int
		var want strings.Builder
		w := bits.NewWriter()
		for range random.IntN(40) {
			n := random.IntN(strconv.IntSize) >> random.IntN(4)
			value := int(random.Uint64() >> (64 - n))
			widths, values = append(widths, n), append(values, value)
			w.Int("field", n, value)
			want.WriteString(fmt.Sprintf("%064b", value)[64-n:])
		}
		wire, err := w.Finish(nil)
		if err != nil || wire.String() != want.String() {
			t.Fatalf("widths %v: wrote %v, %v; want %s", widths, wire, err, &want)
		}
		r := bits.NewReader(wire)
		for i, n := range widths {
			if random.IntN(5) == 0 {
				start := r.Offset()
				if got := r.Bits("field", n).String(); got != want.String()[start:start+n] {
					t.Fatalf("widths %v: field %d is %s", widths, i, got)
				}
			} else if got := r.Int("field", n); got != values[i] {
				t.Fatalf("widths %v: field %d is %d, want %d", widths, i, got, values[i])
			}
		}
		if err := r.Finish(); err != nil {
			t.Fatal(err)
		}
	}
}

func TestFirstErrorSticks(t *testing.T) {
	r := bits.NewReader(parse(t, "1111 11"))
	r.Int("first", 4)
	if r.Int("second", 3) != 0 || r.Flag("third") || r.Left() != 0 || r.Bits("fourth", 1).Len() != 0 {
		t.Error("read on after an error")
	}
	r.Failf("fifth", "is wrong")
	var failure *bits.Error
	if err := r.Finish(); !errors.As(err, &failure) || failure.Element != "second" || failure.Offset != 4 {
		t.Errorf("got %v", err)
	}
}

func TestLengthBoundsReading(t *testing.T) {
	r := bits.NewReader(parse(t, "1 1111 1111"))
	r.Flag("flag")
	scope := r.Enter("row", 2)
	scope = r.Limit(scope, 3)
	r.Int("field", 4)
	r.Leave(scope)
	wantError(t, r.Finish(), "row[2]: field at bit 1: needs 4 bits, 3 left")
}

func TestWriterNeverTruncates(t *testing.T) {
	for _, value := range []int{8, -1} {
		buffer := []byte{0x55}
		w := bits.NewWriter()
		w.Flag(true)
		w.Int("field", 3, value)
		wire, err := w.Finish(buffer)
		wantError(t, err, fmt.Sprintf("field at bit 1: %d does not fit in 3 bits", value))
		if wire.Len() != 0 || buffer[0] != 0x55 {
			t.Errorf("a failed write gave %v and left the buffer %x", wire, buffer)
		}
	}
}

func TestWriterIgnoresWhatTheBufferHeld(t *testing.T) {
	buffer := []byte{0xff, 0xff}
	w := bits.NewWriter()
	w.Int("field", 9, 1)
	if wire, err := w.Finish(buffer); err != nil || wire.Hex() != "0080" || buffer[1] != 0x80 {
		t.Errorf("got %v, %v in %x", wire, err, buffer)
	}
}
