package compat

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"example.com/sdlgen/compat/internal/api"
)

var (
	record = flag.String("record", "", "write the API of a new release to this `file`")
	root   = flag.String("root", "..", "the checkout to examine")
)

func releases(t *testing.T) []string {
	t.Helper()
	dirs, _ := filepath.Glob("testdata/*")
	if len(dirs) == 0 {
		t.Fatal("testdata has no release")
	}
	return dirs
}

// watchSources keeps go test from reusing a result after a change that only a child process would see.
func watchSources(t *testing.T) {
	t.Helper()
	err := filepath.WalkDir(*root, func(path string, entry os.DirEntry, err error) error {
		if err == nil && entry.Name() == ".git" && entry.IsDir() {
			return filepath.SkipDir
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestReleasedAPIIsKept(t *testing.T) {
	watchSources(t)
	current, err := api.Record(*root)
	if err != nil {
		t.Fatal(err)
	}
	if *record != "" {
		if err := os.WriteFile(*record, current, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, release := range releases(t) {
		breaks, err := api.Breaks(*root, read(t, filepath.Join(release, "api.txt")), current)
		if err != nil {
			t.Fatal(err)
		}
		for _, message := range breaks {
			t.Errorf("%s: %s", release, message)
		}
	}
}
