package sdl

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
)

// schemas are the validators, by the end of the names of their files.
type schemas map[string]func(*yamlfile.File) error

func loadSchemas(t *testing.T) schemas {
	return schemas{
		Suffix: validate(t, modelSchema), scenariofile.Suffix: validate(t, scenarioSchema), scenariofile.SearchSuffix: validate(t, searchSchema),
	}
}

// eachProjectFile leaves out the models that are wrong on purpose.
func eachProjectFile(t *testing.T, suffix string, visit func(path string)) {
	count := 0
	err := filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{".git", "findings"}, entry.Name()):
			return fs.SkipDir
		case strings.HasSuffix(path, suffix):
			count++
			visit(path)
		}
		return nil
	})
	if err != nil || count == 0 {
		t.Errorf("%d %s files: %v", count, suffix, err)
	}
}

func TestSchemasAcceptTheProjectsFiles(t *testing.T) {
	for suffix, check := range loadSchemas(t) {
		eachProjectFile(t, suffix, func(path string) {
			if err := check(yamlfile.Read(path)); err != nil {
				t.Errorf("%s: %.1500v", path, err)
			}
		})
	}
}

// A sample may be a part of a file. It must fit in one of these places.
var samplePlaces = []struct{ suffix, before string }{
	{Suffix, ""},
	{Suffix, "sdl: 1\n"},
	{Suffix, "sdl: 1\nstart:\n"},
	{Suffix, "sdl: 1\nstates:\n"},
	{Suffix, "sdl: 1\ntypes:\n"},
	{Suffix, "sdl: 1\nstates:\n- state: S\n  transitions:\n  "},
	{Suffix, "sdl: 1\npdus:\n- pdu: P\n  rows:\n  "},
	{scenariofile.SearchSuffix, ""},
	{scenariofile.SearchSuffix, "verify: S\n"},
	{scenariofile.Suffix, ""},
	{scenariofile.Suffix, "scenario: S\n"},
	{scenariofile.Suffix, "scenario: S\nsteps:\n"},
}

var (
	yamlSample = regexp.MustCompile("(?ms)^```yaml\n(.*?)^```")
	// Workflows, requirements lists, errata registers and sign-offs have no schema here.
	otherFormat = regexp.MustCompile(`(?m)^(jobs|standard|requirements|errata|signoff):`)
)

func TestSchemasAcceptTheSamplesInTheDocs(t *testing.T) {
	check := loadSchemas(t)
	eachProjectFile(t, ".md", func(path string) {
		page, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range yamlSample.FindAllStringSubmatch(string(page), -1) {
			sample, fits := match[1], otherFormat.MatchString(match[1])
			for _, place := range samplePlaces {
				indent := place.before[strings.LastIndex(place.before, "\n")+1:]
				file := yamlfile.Parse(path, []byte(place.before+strings.ReplaceAll(sample, "\n", "\n"+indent)))
				fits = fits || len(file.Problems) == 0 && check[place.suffix](file) == nil
			}
			if !fits {
				t.Errorf("%s: no schema accepts\n%s", path, sample)
			}
		}
	})
}
