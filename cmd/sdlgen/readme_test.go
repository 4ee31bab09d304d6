package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

// sample gives the README's first block in a language.
func sample(t *testing.T, language string) string {
	t.Helper()
	page, err := os.ReadFile("../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, block := range codeBlock.FindAllStringSubmatch(string(page), -1) {
		if block[2] == language {
			return block[3]
		}
	}
	t.Fatalf("the README has no %s sample", language)
	return ""
}

// Each block of text is what the first command of the block before it prints.
func TestTheREADMEShowsWhatItsCommandsPrint(t *testing.T) {
	page, err := os.ReadFile("../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	blocks, shown := codeBlock.FindAllStringSubmatch(string(page), -1), 0
	for n, block := range blocks {
		if block[2] == "text" {
			line, _, _ := strings.Cut(blocks[n-1][3], "\n")
			requirePrints(t, line, block[3])
			shown++
		}
	}
	if shown < 2 {
		t.Errorf("the README shows the output of %d commands", shown)
	}
}

func requirePrints(t *testing.T, line, text string) {
	t.Helper()
	args, found := strings.CutPrefix(line, "go run ./cmd/sdlgen ")
	if !found {
		t.Fatalf("the command is %s", line)
	}
	command := exec.Command("sdlgen", strings.Fields(args)...)
	command.Dir = "../.."
	out, err := command.CombinedOutput()
	if (err != nil) != strings.HasPrefix(text, "FAIL ") {
		t.Fatalf("%s ends with %v after\n%s", line, err, out)
	}
	// The README may leave rows of the chart out.
	rest := strings.Split(string(out), "\n")
	for shown := range strings.Lines(text) {
		at := slices.IndexFunc(rest, func(line string) bool { return strings.TrimRight(line, " ") == strings.TrimRight(shown, " \n") })
		if at < 0 {
			t.Fatalf("this line is not, or not in its place,\n%sin\n%s", shown, out)
		}
		rest = rest[at+1:]
	}
}

// aroundTheSample makes a whole model of the README's transition.
const aroundTheSample = `sdl: 1
types: [{enum: Cause, values: [busy]}]
signals: [{signal: Dial}, {signal: Failed, params: {cause: Cause}}]
process: Caller
start: [{nextstate: Idle}]
states:
  - state: Waiting
  - state: Idle
    transitions:
      SAMPLE
              true: [{nextstate: Waiting}]
`

func TestTheREADMEShowsTheGoOfItsYAML(t *testing.T) {
	model := strings.Replace(aroundTheSample, "SAMPLE", strings.ReplaceAll(strings.TrimSpace(sample(t, "yaml")), "\n", "\n      "), 1)
	pkg, findings := sdl.LoadSource("caller", map[string]string{"caller/caller.sdl.yaml": model})
	if pkg == nil {
		t.Fatal(findings)
	}
	files, err := gen.Go(pkg)
	if err != nil {
		t.Fatal(err)
	}
	unindented := func(text string) string { return regexp.MustCompile(`(?m)^\t+`).ReplaceAllString(text, "") }
	if got := string(files["caller.sdl.go"]); !strings.Contains(unindented(got), unindented(sample(t, "go"))) {
		t.Errorf("the README's Go is no part of\n%s", got)
	}
}

func TestLinksInTheDocsLeadToFiles(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	link := regexp.MustCompile(`\]\(([\w./-]+)[#)]`)
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		prose := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`").ReplaceAllString(string(text), "")
		for _, match := range link.FindAllStringSubmatch(prose, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}
