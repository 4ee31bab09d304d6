package exporter_test

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/exporter"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/importer"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeldiff"
	"example.com/sdlgen/sdl"
)

const root = "../../../../.."

func load(t *testing.T, dir string) (modeldiff.Side, []*sdl.Package) {
	t.Helper()
	p, err := project.Open([]string{filepath.Join(dir, "...")}, project.Models)
	if err != nil || p.Findings.HasErrors() {
		t.Fatal(err, p.Findings)
	}
	side := modeldiff.Side{Name: dir, Packages: map[string]*sdl.Package{}, Path: func(file string) string { return file }}
	for _, pkg := range p.Packages {
		folder, err := filepath.Rel(dir, pkg.Dir)
		if err != nil {
			t.Fatal(err)
		}
		side.Packages[folder] = pkg
	}
	return side, p.Packages
}

func TestEveryModelSurvivesExportAndImport(t *testing.T) {
	for _, dir := range []string{"fe", "examples", "cmd/sdlgen/internal/conformance/testdata"} {
		t.Run(filepath.Base(dir), func(t *testing.T) {
			before, packages := load(t, filepath.Join(root, dir))
			exported, _ := exporter.Export(packages)
			var sources []importer.Source
			for _, name := range slices.Sorted(maps.Keys(exported)) {
				sources = append(sources, importer.Source{Path: name, Text: exported[name]})
			}
			files, findings := importer.Import(sources, importer.Options{})
			if findings.HasErrors() {
				t.Fatal(findings)
			}
			again := filepath.Join(t.TempDir(), "again")
			files["go.mod"] = "module again\n"
			for name, text := range files {
				path := filepath.Join(again, name)
				if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
					t.Fatal(err)
				}
				if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			after, _ := load(t, again)
			diff := modeldiff.Compare(before, after)
			if behaviour, other := diff.Count(); behaviour+other > 0 {
				text, _ := diff.Render("text")
				t.Errorf("%.5000s", text)
			}
		})
	}
}

func TestWhatOnlyCommentsSayIsWarnedOf(t *testing.T) {
	_, packages := load(t, filepath.Join(root, "fe/pc"))
	files, warnings := exporter.Export(packages)
	if !strings.Contains(warnings.String(), "cannot say the layout of Definition, ASSIGN, ASSIGN ACK") || warnings.HasErrors() {
		t.Errorf("the warnings are:\n%s", warnings)
	}
	if !strings.Contains(files["pc.pr"], "/* sdlgen ref: PC 5.2.4 */") || files["ss.pr"] == "" {
		t.Errorf("pc.pr lacks its citations, or ss.pr is not among %v", slices.Collect(maps.Keys(files)))
	}
}
