package sourcemap_test

import (
	"strings"
	"testing"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/gen/sourcemap"
	"example.com/sdlgen/sdl"
)

func TestSymbolsLeadToTheirLines(t *testing.T) {
	pkg, findings := sdl.Load("../../runtime/internal/marked")
	if pkg == nil {
		t.Fatal(findings)
	}
	files, err := gen.Go(pkg)
	if err != nil {
		t.Fatal(err)
	}
	places, err := sourcemap.New(pkg, files)
	if err != nil {
		t.Fatal(err)
	}
	// By the line in the model: in a function, in a plain transition, a silent label and answer, and after a call that waits.
	wanted := map[int]string{7: "12 / p.N", 31: "ShareIn(", 25: ".is(", 30: "ShareIn(", 33: "Stay()", 51: "Return()"}
	for _, unit := range pkg.Files[0].Units() {
		if len(places.Process(unit)) != 1 {
			t.Errorf("%s has no declaration", unit.Name)
		}
		for _, symbol := range unit.Symbols {
			spans := places.Symbol(symbol)
			// Go's coverage cannot tell that an empty answer ran, so no line may claim it.
			if isEmpty := symbol.Pos.Line == 29; isEmpty != (len(spans) == 0) {
				t.Errorf("%v: %s has the lines %v", symbol.Pos, symbol.Kind, spans)
			}
			for _, span := range spans {
				if line := strings.Split(string(files[span.File]), "\n")[span.First-1]; !strings.Contains(line, wanted[symbol.Pos.Line]) {
					t.Errorf("%v: %s leads to %s", symbol.Pos, symbol.Kind, line)
				}
			}
		}
	}
}
