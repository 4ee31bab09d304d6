package main

import (
	"strings"
	"testing"
)

// The cases are also the tests of what OpenGEODE's dialect does when it runs. One, slip, expects what it does not print.
func TestCasesAreBuiltRunAndCounted(t *testing.T) {
	var report strings.Builder
	if err := run(&report, "testdata", t.TempDir()); err != nil {
		t.Fatal(err)
	}
	want := `DIFFERS slip: line 1 is "one", not "two"
5 of 5 cases are right
3 of 4 print their expected output
`
	if report.String() != want {
		t.Errorf("got:\n%s\nwant:\n%s", &report, want)
	}
}
