package compat

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// corrections are the steps of released scenarios that assert a wrong result, each with the right one.
var corrections = []struct{ file, wrong, right string }{
	// A full queue is not the fault of whoever sends to it.
	{"f5377a0/systems/routing.scenario.yaml", "{error: queue is full, of: Switch}", "{lost: Drop, from: Switch, to: Gate}"},
}

// enterCorrected moves the test into a copy of this module in which the corrections are made.
func enterCorrected(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	product, err := filepath.Abs(*root)
	if err = errors.Join(err, os.CopyFS(dir, os.DirFS("."))); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	if out, err := exec.Command("go", "mod", "edit", "-replace", "example.com/sdlgen="+product).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for _, c := range corrections {
		path := filepath.Join("testdata", c.file)
		text := string(read(t, path))
		if strings.Count(text, c.wrong) != 1 {
			t.Fatalf("%s does not have %s once", c.file, c.wrong)
		}
		if err := os.WriteFile(path, []byte(strings.Replace(text, c.wrong, c.right, 1)), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
