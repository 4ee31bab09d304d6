package diagram

import (
	"slices"
	"testing"

	"example.com/sdlgen/sdl"
)

func TestTheTextSymbolDefinesWhatItNames(t *testing.T) {
	pkg, findings := sdl.LoadSource("m", map[string]string{"go.mod": "module m", "m/m.sdl.yaml": `
sdl: 1
constants: {Tick: 1s, Patience: 3 * Tick, Modulus: 8}
types: [{syntype: Sequence, is: int 0..Modulus - 1}]
process: P
variables: {window: list of Sequence, next: Sequence}
timers: {T1: Patience}
start: [stop]`})
	if pkg == nil {
		t.Fatal(findings)
	}
	p, times := pkg.Files[0].Processes[0], []string{"synonym Tick = 1s;", "synonym Patience = 3 * Tick;"}
	for detail, want := range map[bool][]string{false: times, true: append([]string{"synonym Modulus = 8;", "syntype Sequence = int 0..Modulus - 1;"}, times...)} {
		if got := definitions(&p.Graph, p.Timers, detail); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
