package scenario

import (
	"os"
	"slices"
	"testing"
	"testing/fstest"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/sample"
)

func TestTestRunsOnlyItsPackagesScenarios(t *testing.T) {
	file := func(text string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(text)} }
	marks := func(name string) string { return "scenario: S\nsetup: Mark\nsteps: []\nconfig: " + name + "\n" }
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", fstest.MapFS{
		"go.mod":                  file("// A comment.\nmodule " + sample.Package.Path + "\n"),
		"own.sdl.yaml":            file(""),
		"a.scenario.yaml":         file(marks("first") + "---\n" + marks("second")),
		"below/b.scenario.yaml":   file(marks("below")),
		".hidden/c.scenario.yaml": file(marks("hidden")),
		"other/other.sdl.yaml":    file(""),
		"other/d.scenario.yaml":   file(marks("other") + "---\n" + marks("pointing") + "package: .."),
	}); err != nil {
		t.Fatal(err)
	}
	var ran []string
	Test(t, sample.Package, Setup("Mark", func(_ *runtime.System, name string) { ran = append(ran, name) }))
	if want := []string{"first", "second", "below", "pointing"}; !slices.Equal(ran, want) {
		t.Errorf("ran %q, want %q", ran, want)
	}
}
