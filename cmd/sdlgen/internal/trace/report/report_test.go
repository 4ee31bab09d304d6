package report

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/evidence"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/sdl"
)

func dial(t *testing.T) *review.Review {
	t.Helper()
	paths := []string{"../../../testdata/review/dial"}
	p, err := project.Open(paths, project.Models|project.Scenarios)
	if err != nil {
		t.Fatal(err)
	}
	r, err := evidence.Review(t.Context(), p, evidence.Options{Paths: paths, NoRuns: true, Output: io.Discard, Progress: func(string) {}})
	if err != nil {
		t.Fatal(err)
	}
	row, err := r.Entry("DOC 5.2")
	if err != nil {
		t.Fatal(err)
	}
	signOff := &requirements.SignOff{Ref: sdl.Ref{Text: "doc 5.2"}, By: "<script>alert(4)</script>", Date: "2026-01-01"}
	r.SignOffs = []*review.SignOff{{SignOff: signOff, Row: row, Changed: []string{"symbols", "tests"}}}
	return r
}

func render(t *testing.T, r *review.Review, format string) []byte {
	t.Helper()
	out, err := Render(r, format)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestTheSameFilesGiveTheSameBytes(t *testing.T) {
	first, second := dial(t), dial(t)
	for _, format := range []string{"html", "json", "csv", "markdown"} {
		out := render(t, first, format)
		if !bytes.Equal(out, render(t, second, format)) {
			t.Errorf("%s differs", format)
		}
		if format != "csv" && bytes.Contains(out, []byte("<script>alert")) {
			t.Errorf("%s has a user's words as markup", format)
		}
	}
}

func TestMarkdown(t *testing.T) {
	out := string(render(t, dial(t), "markdown"))
	for _, want := range []string{
		"| shall | 0 | 6 | 1 | 1 | 0 |\n| of these, only through see | 0 | 1 | 0 | 0 | 0 |\n",
		"| dial.Caller | 0 | 8 | 16 | 7 | 1 | 1 |  |  |\n",
		"| 2026-01-01 | stale: its symbols and tests changed |\n",
	} {
		if !strings.Contains(out, want) {
			t.Errorf("no %q in\n%s", want, out)
		}
	}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	records, err := csv.NewReader(bytes.NewReader(render(t, dial(t), "csv"))).ReadAll()
	if err != nil || !slices.ContainsFunc(records, func(record []string) bool { return strings.HasPrefix(record[3], "'=SUM(A1)") }) {
		t.Errorf("got %q, %v", records, err)
	}
}

func TestJSON(t *testing.T) {
	var got jsonReview
	if err := json.Unmarshal(render(t, dial(t), "json"), &got); err != nil {
		t.Fatal(err)
	}
	see := slices.DeleteFunc(got.Standards[0].Requirements, func(row jsonRow) bool { return !row.ThroughSee })
	if len(see) != 1 || see[0].Clause != "DOC 4" {
		t.Errorf("through see: %+v", see)
	}
	if p := got.Processes[0]; p.Symbols["added"] != 1 || len(p.Host) != 1 || !strings.HasSuffix(p.Host[0].At, "dial/host.go:7") {
		t.Errorf("the process: %+v", p)
	}
	if s := got.SignOffs[0]; s.Clause != "DOC 5.2" || s.Stale == "" {
		t.Errorf("the sign-off: %+v", s)
	}
}

func TestTheGridSaysWhatEachStateDoes(t *testing.T) {
	g := newPageData(dial(t)).Processes[0].Grids[0]
	var got []string
	for i, signal := range g.Signals {
		got = append(got, signal+": "+strings.Join(each(g.Cells[i], func(c cell) string { return c.Does + strings.Join(c.Next, "/") }), " "))
	}
	want := []string{"Dial: inputIdle/Waiting save", "Answer: drop inputIdle", "T1: drop inputWaiting/Idle", "any other signal: drop drop"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
