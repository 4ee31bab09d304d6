package bits_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"example.com/sdlgen/runtime/bits"
)

// The later rounds outgrow a writer's own room, and each finds the bits of the last in it.
func TestWriterPacksFieldsOfAnyWidthAtAnyOffset(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for fields := range 200 {
		w := bits.NewWriter()
		var want strings.Builder
		for range fields {
			width := 1 + random.IntN(strconv.IntSize-1)
			value := random.Int() >> (strconv.IntSize - 1 - width)
			flag, reserved := random.IntN(2), random.IntN(8)*random.IntN(20)
			w.Int("field", width, value)
			w.Flag(flag == 1)
			w.Reserve(reserved)
			fmt.Fprintf(&want, "%0*b%d%s", width, value, flag, strings.Repeat("0", reserved))
		}
		if got, err := w.Finish(nil); err != nil || got.String() != want.String() {
			t.Fatalf("%d fields gave %v, %v; want %s", fields, got, err, &want)
		}
	}
}

func TestAZeroWriterWrites(t *testing.T) {
	w := new(bits.Writer)
	w.Flag(true)
	w.Int("field", 3, 2)
	if got, err := w.Finish(nil); err != nil || got.String() != "1010" {
		t.Errorf("got %v, %v; want 1010", got, err)
	}
}
