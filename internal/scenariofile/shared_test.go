package scenariofile

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

func TestWrongSharingAndRepetitionIsRefused(t *testing.T) {
	const head = "scenario: S\nprocess: P\n"
	for text, want := range map[string]string{
		"shared: Base\n---\n" + head + "given: Bas":                                                              `has shared: Bas; did you mean "Base"?`,
		"{shared: A, given: B}\n---\n{shared: B, given: A}\n---\n" + head + "given: A":                           "is given itself",
		"shared: A\n---\n" + head + "given: $from\ncases: [{from: A}, {from: B}]":                                "has shared: B",
		"shared: A\n---\nshared: a\n---\n" + head + "given: A":                                                   "shared twice",
		"{shared: A, ref: DOC 1}":                                                                                `unknown key "ref" in a shared set-up`,
		head + "cases: []\nsteps: []":                                                                            "cases needs a row",
		head + "cases: [{a: 1}]\nsteps: []":                                                                      "nothing uses $a",
		head + "cases: [{a: X}, {}]\nsteps: [send: $a]":                                                          "no value for $a",
		head + "steps: [repeat: 2]":                                                                              "repeat needs steps",
		head + "steps: [{repeat: 9999, steps: [{repeat: 9999, steps: [wait: 1s]}]}]":                             "limit of 1000000 steps",
		head + "steps: [any_order: [send: A]]":                                                                   "not send",
		head + "steps: [any_order: [{expect: A, times: 1..2}]]":                                                  "times must be one number",
		head + "steps: [{seen: A, times: -1}]":                                                                   "a whole number from 0",
		head + "steps: [{timer: T, running: no, left: 1s}]":                                                      "nothing left",
		head + "unlisted: skip\nsteps: []":                                                                       "ignore or fail",
		head + "cases: [" + strings.Repeat("{},", 3000) + "]\nsteps: [" + strings.Repeat("wait: 1s,", 300) + "]": "limit of 2000000 values",
	} {
		_, problems := Parse(filepath.Join(t.TempDir(), "s"+Suffix), []byte(text))
		if got := fmt.Sprint(problems); !strings.Contains(got, want) {
			t.Errorf("%.200s\ngives %s, want %s", text, got, want)
		}
	}
}

func TestCasesHaveNamesOfTheirOwn(t *testing.T) {
	scenarios, problems := Parse("s", []byte("scenario: S\nprocess: P\ncases: [{a: X}, {a: X}]\nsteps: [{send: $a, note: $a for $$5}]"))
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	if got := scenarios[0].Name + "; " + scenarios[1].Name + "; " + scenarios[1].Steps[0].Note; got != "S (a: X); S (a: X) (case 2); X for $5" {
		t.Error(got)
	}
}
