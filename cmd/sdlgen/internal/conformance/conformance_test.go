package conformance

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/internal/outcome"
)

// run generates, builds and runs the scenarios in some folders, as one program.
func run(t *testing.T, dirs ...string) ([]outcome.Result, error) {
	t.Helper()
	p, err := project.Open(dirs, project.Models|project.Scenarios)
	if err != nil {
		t.Fatal(err)
	}
	if p.CheckScenarios(); p.Findings.HasErrors() {
		t.Fatal(p.Findings)
	}
	return runner.Run(t.Context(), p, runner.Options{Output: t.Output()})
}

func TestConformance(t *testing.T) {
	dirs, err := filepath.Glob("testdata/*")
	if err != nil {
		t.Fatal(err)
	}
	results, err := run(t, dirs...)
	if err != nil {
		t.Fatal(err)
	}
	cases := map[string]int{}
	for _, result := range results {
		t.Run(result.Name, func(t *testing.T) {
			if !result.Passed {
				t.Errorf("\n%s\n\n%s", result.Failure, result.Chart.Text(0))
			}
		})
		for _, ref := range result.Refs {
			cases[ref]++
		}
	}
	for rule := 1; rule <= 12; rule++ {
		if count := cases[fmt.Sprint("rule ", rule)]; count < 3 {
			t.Errorf("rule %d has %d cases, want at least 3", rule, count)
		}
	}
}

// without copies a package of testdata into a module of its own, less some text of one file.
func without(t *testing.T, pkg, file, text string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), pkg)
	if err := os.CopyFS(dir, os.DirFS(filepath.Join("testdata", pkg))); err != nil {
		t.Fatal(err)
	}
	whole, err := os.ReadFile(filepath.Join(dir, file))
	before, after, found := strings.Cut(string(whole), text)
	if !found {
		t.Fatalf("%s lacks %q: %v", file, text, err)
	}
	root, err := filepath.Abs("../../../..")
	if err != nil {
		t.Fatal(err)
	}
	sums, err := os.ReadFile(filepath.Join(root, "go.sum"))
	if err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string]string{
		file:     before + after,
		"go.mod": fmt.Sprintf("module example.org/%s\ngo 1.26.0\nrequire example.com/sdlgen v0.0.0\nreplace example.com/sdlgen => %q\n", pkg, root),
		"go.sum": string(sums),
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestRemovingAnOutputFailsAScenario(t *testing.T) {
	results, err := run(t, without(t, "caller", "caller.sdl.yaml", "- output: Failed\n                  with: {cause: Cause.silence}\n                "))
	if err != nil || !slices.ContainsFunc(results, func(result outcome.Result) bool {
		return !result.Passed && strings.Contains(result.Failure, "expected: expect: Failed (cause: silence)\n  happened: nothing")
	}) {
		t.Errorf("got %+v, %v", results, err)
	}
}

func TestRemovingAHostMethodFailsTheBuild(t *testing.T) {
	_, err := run(t, without(t, "rules", "hosts.go", "func (counter) IsItEven(data *OrderData) bool { return data.N%2 == 0 }"))
	if err == nil || !strings.Contains(err.Error(), "missing method IsItEven") {
		t.Errorf("got %v", err)
	}
}
