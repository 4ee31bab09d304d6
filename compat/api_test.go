package compat

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"example.com/sdlgen/compat/internal/api"
)

var (
	record = flag.String("record", "", "write the records of a new release to testdata/`NAME`")
	root   = flag.String("root", "..", "the checkout to examine")
)

// recorded gives the file of that name from each release. With -record it first adds one.
func recorded(t *testing.T, name string, current []byte) map[string][]byte {
	t.Helper()
	if *record != "" {
		dir := filepath.Join("testdata", *record)
		if err := os.MkdirAll(dir, 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(dir, name), current, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	paths, _ := filepath.Glob(filepath.Join("testdata", "*", name))
	if len(paths) == 0 {
		t.Fatalf("no release has a %s", name)
	}
	records := map[string][]byte{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		records[path] = text
	}
	return records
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
	for path, released := range recorded(t, "api.txt", current) {
		breaks, err := api.Breaks(*root, released, current)
		if err != nil {
			t.Fatal(err)
		}
		for _, message := range breaks {
			t.Errorf("%s: %s", path, message)
		}
	}
}
