package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestReview runs draw and trace on the package dial, which follows a made-up standard.
func TestReview(t *testing.T) {
	params := scripts(t, "testdata/review")
	setUp := params.Setup
	params.Setup = func(e *testscript.Env) error {
		// The package's own tests are built, so the go command has to complete go.mod and go.sum.
		e.Setenv("GOFLAGS", "-mod=mod")
		if err := os.CopyFS(filepath.Join(e.WorkDir, "dial"), os.DirFS("testdata/review/dial")); err != nil {
			return err
		}
		return setUp(e)
	}
	testscript.Run(t, params)
}
