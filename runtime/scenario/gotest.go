package scenario

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// Test runs each scenario of pkg in or below the current folder as a subtest of
// the same name. Those of other packages are left to their own tests. It fails
// if it finds none.
func Test(t *testing.T, pkg *runtime.Package, setups ...SetupFunc) {
	t.Helper()
	files, err := scenarioFiles(".")
	if err != nil {
		t.Fatal(err)
	}
	found := false
	for _, file := range files {
		scenarios, err := read(file)
		if err != nil {
			t.Error(err)
		}
		for _, s := range scenarios {
			if other := importPath(s.Dir); other != "" && other != pkg.Path {
				continue
			}
			found = true
			t.Run(s.Name, func(t *testing.T) {
				t.Helper()
				if result := play(s, pkg, setups); !result.Passed {
					t.Errorf("\n%s\n\n%s", result.Failure, result.Chart.Text(0))
				}
			})
		}
	}
	if !found && !t.Failed() {
		t.Errorf("no *%s file in or below this folder has a scenario of %s", scenariofile.Suffix, pkg.Path)
	}
}

func scenarioFiles(root string) (files []string, err error) {
	err = filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case file != root && strings.ContainsAny(entry.Name()[:1], "._"):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case !entry.IsDir() && strings.HasSuffix(file, scenariofile.Suffix):
			files = append(files, file)
		}
		return nil
	})
	return files, err
}

var moduleLine = regexp.MustCompile(`(?m)^\s*module\s+"?([^\s"]+)`)

// importPath gives the Go import path of a folder, or "" if it has none.
func importPath(dir string) string {
	absolute, err := filepath.Abs(dir)
	if dir == "" || err != nil {
		return ""
	}
	for below := ""; ; absolute = filepath.Dir(absolute) {
		if text, err := os.ReadFile(filepath.Join(absolute, "go.mod")); err == nil {
			if match := moduleLine.FindSubmatch(text); match != nil {
				return path.Join(string(match[1]), below)
			}
		}
		if filepath.Dir(absolute) == absolute {
			return ""
		}
		below = path.Join(filepath.Base(absolute), below)
	}
}
