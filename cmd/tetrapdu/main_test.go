package main

import (
	"errors"
	"io"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"tetrapdu": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "testdata/script",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

func TestInputWithAByteOrderMark(t *testing.T) {
	for _, saved := range []string{"01\n", "\ufeff01\n", "\xff\xfe0\x001\x00\n\x00", "\xfe\xff\x000\x001\x00\n"} {
		if got, err := io.ReadAll(asUTF8(strings.NewReader(saved))); string(got) != "01\n" || err != nil {
			t.Errorf("%q is read as %q, %v", saved, got, err)
		}
	}
}

// exits runs "exits STATUS ARG..." as tetrapdu ARG..., which must end with that status.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	exit, failed := errors.AsType[*exec.ExitError](ts.Exec("tetrapdu", args[1:]...))
	if !failed || strconv.Itoa(exit.ExitCode()) != args[0] {
		ts.Fatalf("got %v, want exit status %s", exit, args[0])
	}
}
