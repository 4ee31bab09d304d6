package sdl

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func loadText(text string) (*Package, Diagnostics) {
	return LoadSource(".", map[string]string{"m" + Suffix: text})
}

func samples(t testing.TB, pattern string) map[string]string {
	paths, _ := filepath.Glob(pattern)
	texts := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts[filepath.Base(path)] = string(data)
	}
	if len(texts) == 0 {
		t.Fatalf("nothing matches %s", pattern)
	}
	return texts
}

// TestFindings holds each sample to its comments, "# error: PART OF THE MESSAGE @ LINE OF THE SECOND PLACE".
// There may be no other finding, so a mistake that cascades fails the test.
func TestFindings(t *testing.T) {
	for name, text := range samples(t, "testdata/findings/*"+Suffix) {
		t.Run(name, func(t *testing.T) { expectFindings(t, text) })
	}
}

func expectFindings(t *testing.T, text string) {
	t.Helper()
	_, findings := loadText(text)
	for i, line := range strings.Split(text, "\n") {
		for _, comment := range strings.Split(line, " # ")[1:] {
			severity, wanted, _ := strings.Cut(comment, ": ")
			if severity != "error" && severity != "warning" {
				continue
			}
			message, second, _ := strings.Cut(wanted, " @ ")
			found := slices.IndexFunc(findings, func(d Diagnostic) bool {
				return d.Pos.Line == i+1 && d.Line == line && d.Severity.String() == severity && strings.Contains(d.Message, message) &&
					(second == "" || len(d.Related) > 0 && strconv.Itoa(d.Related[0].Pos.Line) == second)
			})
			if found < 0 {
				t.Errorf("line %d: no %s", i+1, comment)
			} else {
				findings = slices.Delete(findings, found, found+1)
			}
		}
	}
	if len(findings) > 0 {
		t.Errorf("not expected:\n%s", findings)
	}
}

func process1(t *testing.T, text string) *Process {
	t.Helper()
	pkg, findings := loadText(text)
	if pkg == nil {
		t.Fatal(findings)
	}
	return pkg.Files[0].Processes[0]
}

func TestTypeOfInAtLabels(t *testing.T) {
	p := process1(t, `
sdl: 1
signals: [A, B]
process: P
start: [{join: Nothing}]
states:
  - state: S
    transitions:
      - {input: A, do: [{label: Same}, {decision: any, answers: {x: [{join: Same}], y: [{join: Mixed}]}}]}
      - {input: B, do: [{join: Mixed}]}
connectors:
  - {connector: Mixed, do: [{join: Chained}]}
  - {connector: Chained, do: [{join: Nothing}]}
  - {connector: Nothing, do: [{nextstate: S}]}
`)
	same := p.States[0].Transitions[0].Body[0].(*Label)
	if same.In.Name != "A" || p.Connectors[0].Label.In != typeAnySignal || p.Connectors[1].Label.In != typeAnySignal || p.Connectors[2].Label.In != nil {
		t.Errorf("got %v, %v, %v, %v", same.In, p.Connectors[0].Label.In, p.Connectors[1].Label.In, p.Connectors[2].Label.In)
	}
}

func TestSuspendsReachesCallers(t *testing.T) {
	p := process1(t, `
sdl: 1
process: P
start: [stop]
procedures:
  - {procedure: Outer, start: [{call: Middle}, return]}
  - {procedure: Middle, start: [{call: Outer}, {call: Waits}, return]}
  - {procedure: Waits, start: [{nextstate: S}], states: [S]}
  - {procedure: Stops, start: [stop]}
  - {procedure: Plain, start: [{call: Plain}, return]}
`)
	for _, procedure := range p.Procedures {
		if procedure.Suspends == (procedure.Name == "Plain") {
			t.Errorf("%s: Suspends is %v", procedure.Name, procedure.Suspends)
		}
	}
}

func TestOtherWaysToWriteOneThing(t *testing.T) {
	symbols := func(actions string) string {
		p := process1(t, `
sdl: 1
x-shared: &both [{assign: n = 1}, {assign: n = n + 1}]
signals: [{signal: A, params: {n: int, m: int}}, B]
process: P
variables: {n: int}
timers: {T: 1s}
start: `+actions)
		return joinNames(p.Symbols, func(s *Symbol) string { return s.Kind + " " + s.Text })
	}
	for _, same := range [][]string{
		{"[stop]", "stop", "[{stop: }]", "[{stop: true}]", "[{STOP: null}]", "[{stop: {}}]", "{do: [stop], ref: X 1}"},
		{"[*both, stop]", "[{assign: n := 1; n++}, stop]", "[{assign: [n = 1, N += 1]}, stop]", "[{assign: {n: 1}}, {assign: n = (n) + 01}, stop]"},
		{"[{output: A, with: {n: 1, m: 2}}, stop]", "[{output: a, with: {M: 2, N: 1}}, stop]", "[{output: A, with: [1, 2]}, stop]"},
		{"[{output: A}, {output: B}, stop]", "[{output: [A, B]}, stop]"},
		{"[{set: T, after: 1.5s}, stop]", "[{set: t, after: 1500 ms}, stop]", "[{set: [T], after: 3 * 500ms}, stop]"},
		{"[{decision: Q, answers: {yes: [stop], no: []}}, stop]", "[{decision: Q, answers: [{answer: YES, do: stop}, {No: }]}, stop]"},
	} {
		for _, other := range same[1:] {
			if got, want := symbols(other), symbols(same[0]); got != want {
				t.Errorf("%s gives %s, not %s", other, got, want)
			}
		}
	}
}
