package runner

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/internal/outcome"
)

const (
	model = `sdl: 1
signals: [{signal: Ping}, {signal: Pong}]
process: Echo
start: [{nextstate: Idle}]
states: [{state: Idle, transitions: [{input: Ping, do: [{output: Pong}, {nextstate: "-"}]}]}]
`
	host = `package echo

import (
	"fmt"
	"os"

	"example.com/sdlgen/runtime"
)

func Chatter(*runtime.System) error { fmt.Println("{\"not\": a result"); return nil }
func Leave(*runtime.System) error   { os.Exit(0); return nil }
`
	scenarios = `{scenario: passes, process: Echo, setup: Chatter, steps: [{send: Ping}, {expect: Pong}]}
---
{scenario: fails, process: Echo, steps: [{send: Ping}, {expect: Ping}]}
---
{scenario: leaves, process: Echo, setup: Leave, steps: [{state: Idle}]}
---
{scenario: is never reached, process: Echo, steps: [{state: Idle}]}
`
)

// newModule writes files, and what makes a module of them.
func newModule(t *testing.T, files map[string]string) (dir string) {
	t.Helper()
	root, err := filepath.Abs("../../../..")
	if err != nil {
		t.Fatal(err)
	}
	sums, err := os.ReadFile(filepath.Join(root, "go.sum"))
	if err != nil {
		t.Fatal(err)
	}
	dir, files["go.sum"] = t.TempDir(), string(sums)
	files["go.mod"] = fmt.Sprintf("module example.org/echo\ngo 1.26.0\nrequire example.com/sdlgen v0.0.0\nreplace example.com/sdlgen => %q\n", root)
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// One build serves all: results come in order, host code's output apart, an early end is told, and no file changes.
func TestRun(t *testing.T) {
	files := map[string]string{"echo.sdl.yaml": model, "host.go": host, "echo.scenario.yaml": scenarios}
	dir := newModule(t, files)
	p, err := project.Open([]string{dir}, project.Models|project.Scenarios)
	if err != nil || p.Findings.HasErrors() {
		t.Fatal(p, err)
	}
	var printed strings.Builder
	var told []string
	results, err := Run(t.Context(), p, Options{Output: &printed, OnResult: func(r outcome.Result) { told = append(told, fmt.Sprint(r.Name, " ", r.Passed)) }})
	if want := []string{"passes true", "fails false", "leaves false"}; !slices.Equal(told, want) || len(results) != len(want) {
		t.Fatalf("got %q, %v; want %q", told, err, want)
	}
	if err == nil || !strings.Contains(err.Error(), "not run: 1") || !strings.Contains(results[2].Failure, "os.Exit") {
		t.Errorf("the early end is told as %v and %q", err, results[2].Failure)
	}
	if len(results[0].Ran) != 1 || len(results[0].Ran[0].Symbols) != 5 {
		t.Errorf("the first scenario ran %+v, want all five symbols", results[0].Ran)
	}
	if !strings.Contains(printed.String(), `{"not": a result`) {
		t.Errorf("the host printed %q", &printed)
	}
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if text, err := os.ReadFile(filepath.Join(dir, entry.Name())); err != nil || string(text) != files[entry.Name()] {
			t.Errorf("%s was written", entry.Name())
		}
	}
}
