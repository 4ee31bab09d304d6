package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// codeBlock matches a block's language and text, and the name of a file if that ends the paragraph before.
var codeBlock = regexp.MustCompile("(?s)(?:`([^`\n]+)`:\n\n)?```(\\w+)\n(.*?)```")

// TestTutorial saves the tutorial's files and types its commands. A line "..." stands for any output.
func TestTutorial(t *testing.T) {
	page, err := os.ReadFile("../../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	script, files := "newmodule\nmkdir door\n", ""
	for i, block := range codeBlock.FindAllStringSubmatch(string(page), -1) {
		if name := block[1]; name != "" {
			script, files = script+fmt.Sprintf("cp _%d %s\n", i, name), files+fmt.Sprintf("-- _%d --\n%s", i, block[3])
		} else if block[2] == "console" {
			for _, typed := range strings.Split("\n"+block[3], "\n$ ")[1:] {
				command, shown, _ := strings.Cut(typed, "\n")
				script += fmt.Sprintf("shows '%s' %s\n", strings.ReplaceAll(shown, "\n", `\n`), strings.ReplaceAll(command, `"`, "'"))
			}
		}
	}
	if !strings.Contains(script, "--check") {
		t.Fatal("the tutorial never comes to a review")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "tutorial.txtar"), []byte(script+files), 0o666); err != nil {
		t.Fatal(err)
	}
	params := scripts(t, dir)
	params.Cmds["shows"] = shows
	testscript.Run(t, params)
}

var findingLine = regexp.MustCompile(`^\S+:\d+:\d+: `)

// shows runs a command, which must print what is given, and fail just if that starts with a finding.
func shows(ts *testscript.TestScript, _ bool, args []string) {
	want := strings.TrimSpace(strings.ReplaceAll(args[0], `\n`, "\n"))
	err := ts.Exec(args[1], args[2:]...)
	if (err != nil) != findingLine.MatchString(want) {
		ts.Fatalf("it ended with %v", err)
	}
	got := ts.ReadFile("stdout")
	if err != nil {
		got = findingsOnly(ts.ReadFile("stderr")) + got
	}
	pattern := strings.ReplaceAll(regexp.QuoteMeta(want), `\.\.\.`, ".*")
	if !regexp.MustCompile("(?s)^" + pattern + "$").MatchString(filepath.ToSlash(strings.TrimSpace(got))) {
		ts.Fatalf("the tutorial shows\n%s", want)
	}
}

// findingsOnly drops the lines of progress that a slow machine adds.
func findingsOnly(stderr string) string {
	return regexp.MustCompile(`(?m)^sdlgen: .*\n`).ReplaceAllString(stderr, "")
}
