package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"sdlgen": main}) }

func TestScripts(t *testing.T) { testscript.Run(t, scripts(t, "testdata/script")) }

// goEnv fills the module cache, which is all that the scripts have of the network,
// and gives the settings that let them share the caches.
var goEnv = sync.OnceValues(func() (map[string]string, error) {
	if out, err := exec.Command("go", "mod", "download").CombinedOutput(); err != nil {
		return nil, fmt.Errorf("go mod download: %w\n%s", err, out)
	}
	names := []string{"GOCACHE", "GOMODCACHE", "GOROOT"}
	out, err := exec.Command("go", append([]string{"env"}, names...)...).Output()
	if err != nil {
		return nil, err
	}
	env := map[string]string{"GOPROXY": "off", "GOSUMDB": "off", "GOTOOLCHAIN": "local", "GORACE": "atexit_sleep_ms=0"}
	for i, value := range strings.Split(strings.TrimSpace(string(out)), "\n") {
		env[names[i]] = value
	}
	return env, nil
})

// scripts runs the scripts of dir with $SDLGEN as this module's folder, and with these commands:
//
//	newmodule [PATH]     make the current folder a module that replaces this one, with no go.sum
//	status N PROGRAM...  as exec, and the exit status must be N
//	snapshot FILE        list the files in and below the current folder, with their times and sums
//	edit FILE OLD NEW    replace the first OLD in FILE; \n is a new line
func scripts(t *testing.T, dir string) testscript.Params {
	env, err := goEnv()
	if err != nil {
		t.Fatal(err)
	}
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	return testscript.Params{
		Dir: dir,
		Setup: func(e *testscript.Env) error {
			for name, value := range env {
				e.Setenv(name, value)
			}
			e.Setenv("SDLGEN", root)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"newmodule": newModule, "status": status, "snapshot": snapshot, "edit": edit,
		},
	}
}

func newModule(ts *testscript.TestScript, _ bool, args []string) {
	path := append(args, "example.org/mine")[0]
	text := fmt.Sprintf("module %s\n\ngo 1.26.0\n\nrequire %s v0.0.0\n\nreplace %[2]s => %q\n", path, gomod.SelfPath, ts.Getenv("SDLGEN"))
	ts.Check(os.WriteFile(ts.MkAbs("go.mod"), []byte(text), 0o666))
}

func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

func snapshot(ts *testscript.TestScript, _ bool, args []string) {
	var list strings.Builder
	ts.Check(filepath.WalkDir(ts.MkAbs("."), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			fmt.Fprintln(&list, path)
			return err
		}
		info, err := entry.Info()
		if err == nil {
			fmt.Fprintf(&list, "%s %v %x\n", path, info.ModTime(), sha256.Sum256([]byte(ts.ReadFile(path))))
		}
		return err
	}))
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(list.String()), 0o666))
}

func edit(ts *testscript.TestScript, _ bool, args []string) {
	lines := strings.NewReplacer(`\n`, "\n")
	before, after, found := strings.Cut(ts.ReadFile(args[0]), lines.Replace(args[1]))
	if !found {
		ts.Fatalf("%s has no %q", args[0], args[1])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(before+lines.Replace(args[2])+after), 0o666))
}
