package evidence

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/sdl"
)

// dial reviews a copy of that package, after each edit: a file, a text in it, and what takes its place.
func dial(t *testing.T, signOffs string, edits ...string) *review.Review {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "dial")
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	check(os.CopyFS(dir, os.DirFS("../../../testdata/review/dial")))
	check(os.WriteFile(filepath.Join(dir, "doc.signoffs.yaml"), []byte(signOffs), 0o666))
	check(os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module example.org/dial\ngo 1.26.0\n"), 0o666))
	for edit := range slices.Chunk(edits, 3) {
		text, err := os.ReadFile(filepath.Join(dir, edit[0]))
		if check(err); !strings.Contains(string(text), edit[1]) {
			t.Fatalf("%s has no %q", edit[0], edit[1])
		}
		check(os.WriteFile(filepath.Join(dir, edit[0]), []byte(strings.Replace(string(text), edit[1], edit[2], 1)), 0o666))
	}
	p, err := project.Open([]string{dir}, project.Models|project.Scenarios)
	if check(err); p.Findings.HasErrors() {
		t.Fatal(p.Findings)
	}
	r, err := Review(t.Context(), p, Options{Paths: []string{dir}, NoRuns: true, Output: io.Discard, Progress: func(string) {}})
	check(err)
	return r
}

func sign(t *testing.T, r *review.Review, by, date string, entries ...string) (text string) {
	t.Helper()
	for _, entry := range entries {
		row, err := r.Entry("DOC " + entry)
		if err != nil {
			t.Fatal(err)
		}
		text += (&requirements.SignOff{Ref: sdl.Ref{Text: row.Entry}, By: by, Date: date, Digest: r.Digest(row)}).YAML()
	}
	return text
}

func stale(r *review.Review) string {
	var all []string
	for _, s := range r.SignOffs {
		if s.Stale() != "" {
			all = append(all, strings.TrimSpace(strings.TrimPrefix(s.Ref.Text, "DOC ")+" "+strings.Join(s.Changed, "+")))
		}
	}
	return strings.Join(all, ", ")
}

func TestWhatMakesASignOffStale(t *testing.T) {
	const (
		model, scenarios, list = "caller.sdl.yaml", "caller.scenario.yaml", "doc.requirements.yaml"
		answer                 = "      - input: Answer\n        ref: DOC 5.10\n        do:\n          - reset: T1\n          - nextstate: Idle\n"
		retry                  = "    shall retry: Try again when the timer runs out.\n"
	)
	signed := sign(t, dial(t, ""), "A", "2026-01-01", "4", "5.1", "5.2", "5.10", "table 2", "figure 3")
	for _, c := range []struct {
		name, want string
		edits      []string
	}{
		{"comments", "", []string{model, "process:", "# So.\nprocess:", scenarios, "steps:", "# So.\nsteps:", "host.go", "return false", "return false // so", "host_test.go", "system.Run()", "// So.\n\n\tsystem.Run()"}},
		{"notes", "", []string{model, "- reset: T1", "- {reset: T1, note: So.}", scenarios, "  - wait: 4s", "  - note: So.\n  - {wait: 4s, note: So.}"}},
		{"layout", "", []string{model, "tries < 2", "(tries<2)", scenarios, "4s", "4000ms", "host_test.go", "{Number: 7}", "{\nNumber: 7,\n}"}},
		{"order", "", []string{model, answer, "", model, "connectors:", answer + "connectors:", list, retry, "", list, "  5.10:", retry + "  5.10:"}},
		{"a scenario's name", "", []string{scenarios, "Gives up", "Stops trying"}},
		{"a scenario that cites nothing", "", []string{scenarios, "  - send: Answer\n  - state: Idle", "  - state: Waiting"}},
		{"a symbol", "4 symbols, 5.2 symbols, figure 3 symbols", []string{model, "tries < 2", "tries < 3"}},
		{"a symbol left out", "5.10 symbols, figure 3 symbols", []string{model, "          - reset: T1\n", ""}},
		{"the order of symbols", "figure 3 symbols", []string{model, "- output: Setup\n      - set: T1", "- set: T1\n      - output: Setup"}},
		{"a save", "figure 3 symbols", []string{model, "    save: [Dial]\n", ""}},
		{"a row that cites another table", "table 2 symbols", []string{"pdus.sdl.yaml", "length: 6", "length: 7"}},
		{"host code", "5.1 symbols", []string{"host.go", "999", "99"}},
		{"a scenario", "4 tests, 5.2 tests, 5.10 tests, figure 3 tests", []string{scenarios, "  - expect: Failed\n", ""}},
		{"a value in a scenario", "5.1 tests", []string{scenarios, "number: 0", "number: -1"}},
		{"a Go test", "table 2 tests", []string{"host_test.go", " || back.Cause != 1", ""}},
		{"a summary", "5.10 summary", []string{list, "Stop the timer.", "Stop all timers."}},
		{"an erratum", "4 summary, 5.2 summary, figure 3 summary", []string{"doc.errata.yaml", "The text holds", "The figure holds"}},
		{"an entry that is gone", "table 2", []string{list, "  table 2: Release\n", ""}},
	} {
		if got := stale(dial(t, signed, c.edits...)); got != c.want {
			t.Errorf("%s: stale are %q, want %q", c.name, got, c.want)
		}
	}
}

func TestSigningAgainMendsOnlyOnesOwn(t *testing.T) {
	before, edit := dial(t, ""), []string{"host.go", "999", "99"}
	text := sign(t, before, "A", "2026-01-01", "5.1") + sign(t, before, "B", "2026-01-01", "5.1") + sign(t, dial(t, "", edit...), "A", "2026-01-02", "5.1")
	if all := dial(t, text, edit...).SignOffs; len(all) != 2 || all[0].Date != "2026-01-02" || all[0].Stale() != "" || all[1].Stale() != "its symbols changed" {
		t.Errorf("got %+v", all)
	}
}

// Users have committed such digests. If this fails, their sign-offs go stale for no change of theirs.
func TestDigestsStayTheSame(t *testing.T) {
	kept, err := os.ReadFile("testdata/dial.signoffs.yaml")
	if err != nil {
		t.Fatal(err)
	}
	if r := dial(t, string(kept)); len(r.SignOffs) != 3 || stale(r) != "" {
		t.Errorf("of %d, these are stale: %s", len(r.SignOffs), stale(r))
	}
}
