package play

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// Checked gives what was read of a file, or nothing and all its problems.
func Checked[T any](read []T, problems []scenariofile.Problem) ([]T, error) {
	if len(problems) == 0 {
		return read, nil
	}
	errs := make([]error, len(problems))
	for n, problem := range problems {
		errs[n] = problem
	}
	return nil, errors.Join(errs...)
}

// SameFolder reports whether two paths lead to one folder.
func SameFolder(a, b string) bool {
	infoA, errA := os.Stat(filepath.Clean(a))
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// Test runs, each as a subtest, what the files in or below the current folder
// hold for pkg. It fails if that is nothing.
func Test(t *testing.T, pkg *runtime.Package, suffix string,
	read func(path string) ([]*scenariofile.Scenario, []scenariofile.Problem), run func(*testing.T, *scenariofile.Scenario)) {
	t.Helper()
	files, err := filesBelow(".", suffix)
	if err != nil {
		t.Fatal(err)
	}
	if only, err := os.Stat(os.Getenv(outcome.OnlyFile)); err == nil {
		files = slices.DeleteFunc(files, func(file string) bool {
			info, err := os.Stat(file)
			return err == nil && !os.SameFile(info, only)
		})
		if len(files) == 0 {
			return
		}
	}
	found := false
	for _, file := range files {
		scenarios, err := Checked(read(file))
		if err != nil {
			t.Error(err)
		}
		for _, s := range scenarios {
			if other := importPath(s.Dir); other == "" || other == pkg.Path {
				found = true
				t.Run(s.Name, func(t *testing.T) {
					t.Helper()
					run(t, s)
				})
			}
		}
	}
	if !found && !t.Failed() {
		t.Errorf("no *%s file in or below this folder runs %s", suffix, pkg.Path)
	}
}

func filesBelow(root, suffix string) (files []string, err error) {
	err = filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case file != root && strings.ContainsAny(entry.Name()[:1], "._"):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case !entry.IsDir() && strings.HasSuffix(file, suffix):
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
