package marks

import (
	"fmt"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

// ids gives those of a process whose start has some symbols, by their text.
func ids(t *testing.T, actions string) map[string]ID {
	model := "sdl: 1\nprocess: P\nvariables: {n: int}\nstart:\n" + actions + "  - stop\n"
	pkg, findings := sdl.LoadSource("p", map[string]string{"p/p.sdl.yaml": model})
	if pkg == nil {
		t.Fatal(findings)
	}
	process := pkg.Files[0].Processes[0]
	table, byText, taken := New(process), map[string]ID{}, map[ID]bool{0: true}
	for _, symbol := range process.Symbols {
		id := table.Of(symbol).ID
		if taken[id] {
			t.Errorf("%s %s has the id %v, which is taken", symbol.Kind, symbol.Text, id)
		}
		byText[symbol.Kind+symbol.Text], taken[id] = id, true
	}
	return byText
}

func TestIDsDifferAndStay(t *testing.T) {
	var actions strings.Builder
	for n := range 2000 {
		fmt.Fprintf(&actions, "  - assign: n = %d\n", n)
	}
	actions.WriteString("  - assign: [n = 0]\n  - assign: n = 0\n")
	before, after := ids(t, actions.String()), ids(t, "  - assign: n = -1\n"+actions.String())
	long, moved := 0, 0
	for text, id := range before {
		if id > 0xffff {
			long++
		}
		if after[text] != id {
			moved++
		}
	}
	// Only a symbol that the new one collides with may change.
	if long == 0 || long > 200 || moved > 1 {
		t.Errorf("%d ids are long, and %d have moved", long, moved)
	}
}
