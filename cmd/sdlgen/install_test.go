//go:build !race

// What these scripts run is built by the go command, so the race detector would see none of it.

package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
)

// TestInstalling has one more command:
//
//	publish DIR VERSION  put this module, as it is now, in the module proxy folder DIR
func TestInstalling(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds the commands twice")
	}
	params := scripts(t, "testdata/install")
	params.Cmds["publish"] = publish
	testscript.Run(t, params)
}

func publish(ts *testscript.TestScript, _ bool, args []string) {
	dir, version := filepath.Join(ts.MkAbs(args[0]), gomod.SelfPath, "@v"), args[1]
	ts.Check(os.MkdirAll(dir, fs.ModePerm))
	for name, text := range map[string]string{
		"list":            version + "\n",
		version + ".info": `{"Version": "` + version + `"}`,
		version + ".mod":  ts.ReadFile(filepath.Join(ts.Getenv("SDLGEN"), "go.mod")),
	} {
		ts.Check(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
	archive, err := os.Create(filepath.Join(dir, version+".zip"))
	ts.Check(err)
	err = zip.CreateFromDir(archive, module.Version{Path: gomod.SelfPath, Version: version}, ts.Getenv("SDLGEN"))
	ts.Check(errors.Join(err, archive.Close()))
}
