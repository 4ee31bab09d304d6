package play

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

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

// IsOfAnother reports whether a scenario is known to play some other package than pkg.
func IsOfAnother(s *scenariofile.Scenario, pkg *runtime.Package) bool {
	path := importPath(s.Dir)
	return path != "" && path != pkg.Path
}

// Files gives those in or below root whose name has the suffix.
func Files(root, suffix string) (files []string, err error) {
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
