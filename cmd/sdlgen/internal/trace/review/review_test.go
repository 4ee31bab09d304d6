package review

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/gen/sourcemap"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

const model = `sdl: 1
signals: [{signal: Ring}, {signal: Lift}, {signal: Tone}]
process: Phone
ref: DOC figure 1
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - {input: Ring, ref: "DOC 2#ring", do: [{task: Flash the lamp, origin: added, note: Ours.}, {nextstate: "-"}]}
      - {input: Lift, ref: DOC 3, origin: text, do: [{output: Tone}, {nextstate: "-"}]}
`

const list = `standard: DOC
requirements:
  1: {shall ring: {summary: As below., see: "2#ring"}, shall all: {summary: As below., see: 2}}
  2: {shall ring: Ring., shall mute: Be quiet.}
  3: {shall tone: Give a tone., shall cord: {summary: Have a cord., embedder: It is hardware.}}
  4: Notes
  5: {may look: {summary: As drawn., see: figure 2}}
  figure 2: {title: Cord, not obtained: Our copy has no such page.}
  figure 1: Phone
`

// input has one scenario that cites clauses 2 and 3, and runs the symbols on some lines of the model.
func input(t *testing.T, passed bool, lines ...int) Input {
	t.Helper()
	return inputOf(t, model, passed, lines...)
}

func TestAConstantIsRunByTheSymbolsThatUseIt(t *testing.T) {
	const model = `sdl: 1
constants: {Tick: {value: 1s, ref: DOC 3}, Patience: 2 * Tick}
process: Phone
variables: {wait: duration}
start:
  - assign: wait = Patience
  - stop
`
	for line, want := range map[int]int{6: 1, 7: 0} {
		parts := Build(inputOf(t, model, true, line)).Parts
		at := slices.IndexFunc(parts, func(part *Part) bool { return part.Kind == "constant" })
		if at < 0 || len(parts[at].RanBy) != want {
			t.Errorf("after line %d, the constant (part %d) should have %d runs", line, at, want)
		}
	}
}

func inputOf(t *testing.T, model string, passed bool, lines ...int) Input {
	t.Helper()
	pkg, findings := sdl.LoadSource("phone", map[string]string{"phone/phone.sdl.yaml": model})
	if pkg == nil {
		t.Fatal(findings)
	}
	generated, err := gen.Go(pkg)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for name, text := range generated {
		files[filepath.Join("phone", name)] = text
	}
	places, err := sourcemap.New(pkg, files)
	if err != nil {
		t.Fatal(err)
	}
	run := &Run{Name: "Rings", Passed: passed, Refs: []sdl.Ref{{Text: "DOC 2"}, {Text: "DOC 3"}}, Symbols: map[*sdl.Symbol]bool{}}
	for _, symbol := range pkg.Files[0].Processes[0].Symbols {
		for _, line := range lines {
			run.Symbols[symbol] = run.Symbols[symbol] || symbol.Pos.Line == line
		}
	}
	return Input{Packages: []Package{{pkg, places}}, Lists: requirements.ReadLists(yamlfile.Parse("doc.requirements.yaml", []byte(list))), Runs: []*Run{run}}
}

func statuses(r *Review) map[string]Status {
	all := map[string]Status{}
	for _, row := range r.Standards[0].Rows {
		all[row.Citation()] = row.Status
	}
	return all
}

func TestOnlyWhatACitingRunReachedIsVerified(t *testing.T) {
	got := statuses(Build(input(t, true, 5, 9)))
	for citation, want := range map[string]Status{
		"DOC 2#ring": Verified, "DOC 2#mute": Unaccounted, "DOC 2": Unaccounted,
		"DOC 3#tone": Implemented, "DOC 3#cord": Embedder,
		"DOC 1#ring": Verified, "DOC 1#all": Unaccounted,
		"DOC 4": NoObligation, "DOC figure 1": Implemented,
		"DOC figure 2": NotObtained, "DOC 5#look": Unaccounted,
	} {
		if got[citation] != want {
			t.Errorf("%s is %s, want %s", citation, got[citation], want)
		}
	}
	if got := statuses(Build(input(t, false, 5, 9))); got["DOC 2#ring"] != Implemented {
		t.Errorf("a failed run left it %s", got["DOC 2#ring"])
	}
}

func TestFindings(t *testing.T) {
	r := Build(input(t, true, 5, 9))
	for _, want := range []string{"unaccounted shall: DOC 2#mute", "unaccounted shall: DOC 1#all", "no scenario takes this branch: phone.Phone: input Lift"} {
		if !strings.Contains(r.Findings.String(), want) || len(r.Findings) != 3 {
			t.Errorf("want three, with %q:\n%s", want, r.Findings)
		}
	}
}

func TestCounts(t *testing.T) {
	in := input(t, true, 5, 9, 10)
	in.GoFiles = []*GoFile{{
		Methods: []GoMethod{
			{Span{First: 1, Last: 5}, "FlashTheLamp", "PhoneData", "phone"},
			{Span{First: 7, Last: 9}, "FlashTheLamp", "PhoneData", "other"},
			{Span{First: 7, Last: 9}, "FlashTheLamp", "", ""},
		},
		Blocks: []Block{{2, 2, true, true}, {3, 1, false, true}, {4, 4, false, false}, {8, 8, true, true}},
	}}
	r := Build(in)
	if got := r.Processes[0].HostCoverage(); got != (Coverage{7, 2, 3}) {
		t.Errorf("the host has %+v", got)
	}
	want := `DOC: 6 shall, 3 verified, 1 embedder's duty, 2 unaccounted
branches: 3 of 3 taken
verified in DOC: 2 directly, 1 only through see
symbols: 4 drawn, 3 from the text, 1 added
hand-written Go: 15 statements, 10 run by scenarios, 1 more by citing tests
`
	if got := r.Summary(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
