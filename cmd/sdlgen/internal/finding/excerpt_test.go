package finding

import (
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

func TestALongLineIsNotRepeatedWhole(t *testing.T) {
	line := strings.Repeat("é", 1<<20)
	for _, format := range []Format{Text, JSON} {
		for _, column := range []int{5, 1 << 19} {
			var out strings.Builder
			err := Write(&out, format, sdl.Diagnostics{{Pos: sdl.Position{File: "f", Line: 1, Column: column}, Message: "wrong", Line: line}})
			if err != nil || out.Len() > 2*longestLine || format == Text && strings.Contains(out.String(), "^") != (column == 5) {
				t.Errorf("%v at column %d: %d bytes, %v", format, column, out.Len(), err)
			}
		}
	}
}
