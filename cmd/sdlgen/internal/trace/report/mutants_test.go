package report

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
)

// limitAsserted gives dial's review, and a function that has a test notice a mutant of DOC 5.2#limit.
func limitAsserted(t *testing.T) (*review.Review, func()) {
	r := dial(t)
	rows := r.Standards[0].Rows
	row := rows[slices.IndexFunc(rows, func(row *review.Row) bool { return row.Citation() == "DOC 5.2#limit" })]
	row.Status = review.Verified
	return r, func() {
		at := row.Parts[0].Pos
		r.AddMutants([]*review.Mutant{
			{Pos: at, Of: at, Change: "output Failed: left out", Fate: review.Killed, Killer: "Gives up"},
			{Pos: at, Of: at, Change: "output Failed: Setup is sent instead", Fate: review.Survived},
			{Pos: at, Of: at, Change: "output Failed: sent later", Fate: review.Excused, Excuse: "<script>alert(5)</script>"},
		})
		row.Notices[0].By = row.Cited[0]
	}
}

func TestMutantsOnlyAddALastSectionToTheMarkdown(t *testing.T) {
	r, mutate := limitAsserted(t)
	plain := render(t, r, "markdown")
	mutate()
	rest, same := bytes.CutPrefix(render(t, r, "markdown"), plain)
	if !same || !bytes.HasPrefix(rest, []byte("\n## Asserted\n")) ||
		!bytes.Contains(rest, []byte("| DOC 5.2#limit | shall | asserted | 1 of 2 | Gives up notices output Failed: left out |")) {
		t.Errorf("after the plain matrix (%t) comes\n%s", same, rest)
	}
}

func TestEveryFormatSaysWhatIsAsserted(t *testing.T) {
	r, mutate := limitAsserted(t)
	for _, format := range []string{"json", "csv", "markdown"} {
		if out := string(render(t, r, format)); strings.Contains(out, "asserted") || strings.Contains(out, "mutants") {
			t.Errorf("%s speaks of mutants, and none was tried", format)
		}
	}
	mutate()
	var got jsonReview
	if err := json.Unmarshal(render(t, r, "json"), &got); err != nil {
		t.Fatal(err)
	}
	asserted := slices.DeleteFunc(got.Standards[0].Requirements, func(row jsonRow) bool { return row.Status != review.Asserted })
	if len(asserted) != 1 || asserted[0].Mutants != 2 || len(asserted[0].AssertedBy) != 1 || asserted[0].AssertedBy[0].By != "Gives up" {
		t.Errorf("asserted are %+v", asserted)
	}
	if len(got.Mutants) != 3 || got.Mutants[1].Fate != review.Survived || got.Mutants[2].Excuse == "" {
		t.Errorf("the mutants are %+v", got.Mutants)
	}
	if out := string(render(t, r, "csv")); !strings.Contains(out, "attempts.,asserted,") || !strings.Contains(out, ",2,1,Gives up notices output Failed: left out\n") {
		t.Errorf("the csv is\n%s", out)
	}
	for _, format := range []string{"html", "markdown"} {
		if bytes.Contains(render(t, r, format), []byte("<script>alert(5)")) {
			t.Errorf("%s has an excuse as markup", format)
		}
	}
}
