package requirements

import (
	"strings"
	"testing"

	"example.com/sdlgen/internal/yamlfile"
)

func TestClauseDisposalIsInherited(t *testing.T) {
	file := yamlfile.Parse("x", []byte(`
standard: DOC
requirements:
  5.10:
    embedder: No screen.
    shall a: Show it.
    may B: {summary: Hide it., see: table 1}
`))
	entry := ReadLists(file)[0].Entries[0]
	a, b := entry.Obligation("a"), entry.Obligation("b")
	if file.Err() != nil || entry.Place.Number != "5.10" || a.Embedder != "No screen." || b.Embedder != "" || len(b.See) != 1 {
		t.Errorf("got %+v, %+v, %+v, %v", entry, a, b, file.Err())
	}
}

func TestFaults(t *testing.T) {
	for entry, want := range map[string]string{
		"the start: Title":                           "is no clause, table or figure",
		"1: {status: verified}":                      "status is computed",
		"1: {ought a: Do.}":                          `unknown key "ought a"`,
		"1: {shall a: Do., may a: Do.}":              "two obligations",
		"1: {shall a: ''}":                           "needs a summary",
		"1: {not obtained: Why., shall a: Do.}":      "lists obligations",
		"1: {embedder: true}":                        "embedder needs a reason",
		"1: {not applicable: ''}":                    "not applicable needs a reason",
		"1: {embedder: Why., not applicable: Why.}":  "only one of",
		"1: {shall a: {summary: Do., verified: me}}": `"verified"`,
	} {
		file := yamlfile.Parse("x", []byte("standard: DOC\nrequirements:\n  "+entry))
		ReadLists(file)
		if err := file.Err(); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "x:3:") {
			t.Errorf("%s: got %v, want %q on line 3", entry, err, want)
		}
	}
}

func TestErratumNeedsADecision(t *testing.T) {
	file := yamlfile.Parse("x", []byte("errata: [{erratum: a, ref: DOC 1, trouble: Unclear.}]"))
	ReadErrata(file)
	if err := file.Err(); err == nil || !strings.Contains(err.Error(), "decision is missing") {
		t.Errorf("got %v", err)
	}
}

func TestKeyWordsOfRFC2119(t *testing.T) {
	file := yamlfile.Parse("a.yaml", []byte("standard: DOC\nrequirements:\n  1: {MUST a: A, must not b: B, required c: C, recommended d: D, optional e: E, shall not: F}"))
	got := ""
	for _, o := range ReadLists(file)[0].Entries[0].Obligations {
		got += o.Level + " " + o.Name + ","
	}
	if want := "shall a,shall b,shall c,should d,may e,shall not,"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
