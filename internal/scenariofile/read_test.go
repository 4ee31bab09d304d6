package scenariofile

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const head = "scenario: S\nprocess: P\n"

var wrong = map[string]string{
	"":                                         "1:1: the file holds no scenario",
	"- send: A":                                "1:1: a scenario must be a map",
	"process: P\nsteps: []":                    "starts with its name",
	"scenario: S\nsteps: []":                   "needs a process, a system or a setup",
	head:                                       "needs steps",
	head + "system: Q\nsteps: []":              "3:1: a scenario runs a process or a system, not both",
	head + "config: {}\nsteps: []":             "there is no setup",
	head + "sdl: 2\nsteps: []":                 "reads format 1",
	head + "package: nowhere\nsteps: []":       "3:10: there is no *.sdl.yaml file in nowhere",
	head + "limits: {queue: 0}\nsteps: []":     "at least 1",
	head + "addresses: {a: -1}\nsteps: []":     "at least 0",
	head + "answers: {Q: []}\nsteps: []":       "needs an answer",
	head + "chart: {colums: []}\nsteps: []":    `did you mean "columns"?`,
	head + "steps: [expcet: A]":                `3:9: unknown key "expcet" in a step; did you mean "expect"?`,
	head + "steps: [A]":                        "a step must be a map",
	head + "steps: [with: {}]":                 "a step must be a map with a key that says what it does",
	head + "steps: [{send: A, expect: B}]":     "send and expect are two steps",
	head + "steps: [{wait: 1s, with: {}}]":     `unknown key "with" in this wait step`,
	head + "steps: [{note: N, with: {}}]":      `unknown key "with" in this note step`,
	head + "steps: [{send: A, with: 7}]":       "with must be a map",
	head + "steps: [expect: []]":               "expect needs a name",
	head + "steps: [wait: 5]":                  "duration with a unit",
	head + "steps: [wait: -5s]":                "cannot be negative",
	head + "steps: [together: [expect: A]]":    "only send steps, not expect",
	head + "steps: [together: [together: []]]": "only send steps, not together",
}

func TestEachProblemIsReportedOnce(t *testing.T) {
	for text, want := range wrong {
		if _, problems := Parse("s.yaml", []byte(text)); len(problems) != 1 || !strings.Contains(problems[0].Error(), want) {
			t.Errorf("%q gives %v, want one problem with %q", text, problems, want)
		}
	}
}

func TestAListOfSignalsIsAStepForEach(t *testing.T) {
	scenarios, problems := Parse("s.yaml", []byte(head+"STEPS: [{Expect: [NULL, 5.10], to: 007}]\n---\n"+head+"steps:"))
	if len(problems) > 0 || len(scenarios) != 2 {
		t.Fatal(scenarios, problems)
	}
	var got string
	for _, step := range scenarios[0].Steps {
		got += fmt.Sprintln(step.Pos, step.Kind, step.Subject.Text, step.To.Text)
	}
	if want := "s.yaml:3:19 expect NULL 007\ns.yaml:3:25 expect 5.10 007\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestThePackageIsFoundAboveOrByItsPath(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, file := range []string{"outer.sdl.yaml", "m/go.mod", "m/p/p.sdl.yaml", "m/p/deep/er/x", "m/q/x"} {
		if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file, nil, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct{ file, key, want string }{
		{"m/p/s", "", "m/p"}, {"m/p/deep/er/s", "", "m/p"}, {"m/q/s", "package: ../p", "m/p"}, {"m/q/s", "", ""},
	} {
		scenarios, problems := Parse(filepath.FromSlash(c.file), []byte(head+"steps: []\n"+c.key))
		if got := filepath.ToSlash(scenarios[0].Dir); got != c.want || len(problems) > 0 {
			t.Errorf("%s with %q: got %q and %v, want %q", c.file, c.key, got, problems, c.want)
		}
	}
}

func TestPatterns(t *testing.T) {
	for pattern, want := range map[string]bool{
		"tncc setup": true, "TNCC-*": true, "*": true, "*-SETUP": true, "T*C*P": true,
		"TNCC": false, "*-ALERT": false, "TNCC-S*SETUP": false, "T*X*P": false,
	} {
		if got := Among([]Name{{Text: pattern}}, "TNCC-SETUP"); got != want {
			t.Errorf("%q: got %v", pattern, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range wrong {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		scenarios, problems := Parse("s.yaml", []byte(text))
		if len(scenarios)+len(problems) == 0 {
			t.Error("neither a scenario nor a problem")
		}
	})
}
