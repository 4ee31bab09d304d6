package diagram

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

func load(t *testing.T, model string) *sdl.File {
	t.Helper()
	pkg, diagnostics := sdl.LoadSource("p", map[string]string{"p/p.sdl.yaml": model})
	if pkg == nil {
		t.Fatal(diagnostics)
	}
	return pkg.Files[0]
}

func oneTransition(t *testing.T, name, body string) *sdl.Process {
	t.Helper()
	return load(t, "sdl: 1\nsignals: [Go]\nprocess: "+name+"\nvariables: {n: int}\nstart: {nextstate: S}\n"+
		"states: [{state: S, transitions: [{input: Go, do: "+body+"}]}]").Processes[0]
}

func repeated(n int, format string) string {
	items := make([]string, n)
	for i := range items {
		items[i] = strings.ReplaceAll(format, "#", fmt.Sprint(i))
	}
	return strings.Join(items, ", ")
}

func TestLargeModelsFitTheirSheets(t *testing.T) {
	const end = "{nextstate: S}"
	for name, c := range map[string]struct {
		body string
		most int // sheets
	}{
		"Long":   {"[" + repeated(300, "{task: T#}") + ", " + end + "]", 6},
		"Wide":   {"[{decision: N, value: n, answers: {" + repeated(100, "#: [{task: T#}]") + ", else: []}}, " + end + "]", 7},
		"Ending": {"[{decision: N, value: n, answers: {" + repeated(100, "#: [{task: T#}, "+end+"]") + ", else: [" + end + "]}}]", 7},
		"Deep":   {strings.Repeat("[{decision: Q, answers: {yes: ["+end+"], no: ", 25) + "[" + end + "]" + strings.Repeat("}}]", 25), 3},
		"Loop":   {"[{for: i, in: 1..3, do: [{for: j, in: 1..3, do: [" + repeated(80, "{task: T#}") + "]}]}, " + end + "]", 2},
	} {
		if b := checkSheets(t, oneTransition(t, name, c.body), Options{}); len(b.leaves) > c.most {
			t.Errorf("%s takes %d sheets, and should fit %d", name, len(b.leaves), c.most)
		}
	}
	for seed := range uint64(12) {
		m := &randomModel{Rand: rand.New(rand.NewPCG(seed, 1)), moreAnswers: int(seed % 4 * 2)}
		checkSheets(t, oneTransition(t, fmt.Sprint("P", seed), "["+m.body(4, false)+", "+m.body(3, true)+"]"), Options{})
	}
}

func TestASymbolLargerThanASheetIsShrunk(t *testing.T) {
	process := oneTransition(t, "P", "[{task: A, note: "+strings.Repeat("many words ", 400)+"}, {nextstate: S}]")
	b := processBook(process, Options{})
	checkLeaves(t, b)
	if !slices.ContainsFunc(b.leaves, func(l *leaf) bool { return l.scale < 1 }) {
		t.Error("no sheet is shrunk")
	}
}

func TestTheStandardsSheets(t *testing.T) {
	process := load(t, `
sdl: 1
signals: [Go, Halt, Ask]
process: P
start: {nextstate: One}
states:
  - state: One
    sheet: 1
    transitions:
      - {input: Go, do: [{task: Before}, {label: L, sheet: 4}, {task: After}, {nextstate: Two}]}
      - {input: Halt, sheet: 3, do: [{join: C}]}
      - {input: Ask, do: [{call: R}, {join: L}]}
  - {state: Two, sheet: 2, transitions: [{input: Go, do: [{task: Second}, {nextstate: One}]}]}
  - {state: Two, sheet: 1, transitions: [{input: Halt, do: [{task: First}, {nextstate: One}]}]}
connectors: [{connector: C, do: [{task: Joined}, stop]}]
procedures: [{procedure: R, start: [{task: Called}, return]}]
`).Processes[0]
	var got []string
	for _, l := range checkSheets(t, process, Options{}).leaves {
		words := l.onSheet + ":"
		for _, e := range l.elements {
			if e.shape == shapeTask || e.shape == shapeStart || e.shape == shapeCall {
				words += " " + joinFilled("", e.symbol.Text, strings.TrimSuffix(strings.TrimSuffix(e.symbol.Kind, "task"), "call"))
			}
		}
		got = append(got, words)
	}
	if got, want := strings.Join(got, "; "), "1: start Before First; 2: Second; 3: R Joined; 4: After; : Called"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	sheets := Sheets(process, Options{})
	if len(sheets) != 6 || sheets[0].Number != 0 || !strings.Contains(sheets[0].SVG, `<g data-sheet="5"><text`) || !strings.Contains(sheets[1].SVG, ">sheet 4<") {
		t.Errorf("%d sheets, whose index or connectors do not lead to the others", len(sheets))
	}
}

func TestMarks(t *testing.T) {
	process := everySymbol(t)
	options := Options{Marks: map[*sdl.Symbol]Mark{}}
	for _, symbol := range process.Symbols {
		options.Marks[symbol] = Mark{Class: `a"b`, Colour: "pink", Label: "<changed>"}
	}
	checkElements(layOut(process, options).elements, t.Errorf)
	checkSheets(t, process, options)
	for _, want := range []string{`class="a&#34;b"`, `fill="pink"`, ">&lt;changed&gt;</text>"} {
		if got := strings.Count(SVG(process, options), want); got != len(process.Symbols) {
			t.Errorf("%d of %d symbols have %s", got, len(process.Symbols), want)
		}
	}
}

// checkSheets demands that every symbol is on one sheet at full size, that each connector has its other end and names that sheet, and that
// the connectors lead where the model does.
func checkSheets(t *testing.T, process *sdl.Process, options Options) book {
	t.Helper()
	b := processBook(process, options)
	checkLeaves(t, b)
	drawn, arrives, leaves, named := map[*sdl.Symbol]int{}, map[place][]int{}, map[place]int{}, map[string]place{}
	for n, l := range b.leaves {
		if l.scale != 1 {
			t.Errorf("%s: sheet %d is shrunk to %.2f", b.title, n+1, l.scale)
		}
		for _, e := range l.elements {
			drawn[e.symbol]++
			switch {
			case e.shape != shapeConnector:
				continue
			case e.end == arriving:
				arrives[e.link] = append(arrives[e.link], n+1)
			default:
				leaves[e.link]++
			}
			if name := e.text[0].text; !e.link.isLabel() {
				if first, taken := named[name]; taken && first != e.link {
					t.Errorf("%s: two connectors are named %s", b.title, name)
				}
				named[name] = e.link
			}
		}
	}
	for _, symbol := range process.Symbols {
		if drawn[symbol] != 1 {
			t.Errorf("%s: %s %s is drawn %d times", b.title, symbol.Kind, symbol.Text, drawn[symbol])
		}
	}
	for to := range arrives {
		if leaves[to] == 0 && !to.isLabel() {
			t.Errorf("%s: nothing leads to the connector before %s", b.title, to.symbol.Text)
		}
	}
	for n, l := range b.leaves {
		for _, e := range l.elements {
			if e.shape == shapeReference && !slices.Equal(arrives[e.link], []int{e.sheet}) {
				t.Errorf("%s: sheet %d leads to %d, and the other end is on %v", b.title, n+1, e.sheet, arrives[e.link])
			}
		}
	}
	checkFlow(t, process, b)
	return b
}

func checkLeaves(t *testing.T, b book) {
	t.Helper()
	for n, l := range slices.Concat(b.index, b.leaves) {
		fail := func(format string, args ...any) {
			t.Helper()
			t.Errorf("%s, page %d: %s", b.title, n+1, fmt.Sprintf(format, args...))
		}
		checkElements(l.elements, fail)
		checkElements(b.furniture(l, "sheet 100 of 100").elements, fail)
		for _, e := range l.elements {
			beyond := slack
			if e.shape == shapeFlow {
				beyond += framePadding
			}
			if e.box.left < -beyond || e.box.top < -slack || e.box.right*l.scale > sheetRoom.x+beyond || e.box.bottom*l.scale > sheetRoom.y+slack {
				fail("%v at %v is off the sheet", e.text, e.box)
			}
		}
	}
}
