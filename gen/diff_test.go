package gen_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

// entities gives the files that the services' models are loaded from, by their paths from the module's root.
func entities(t *testing.T) map[string]string {
	files := map[string]string{"go.mod": "module example.com/sdlgen\n"}
	for _, pattern := range []string{"../fe/*/*.sdl.yaml", "../fe/*/*/*.sdl.yaml", "../fe/*/*.go", "../fe/*/*/*.go"} {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			if strings.HasSuffix(path, ".sdl.go") || strings.HasSuffix(path, "_test.go") {
				continue
			}
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			files[strings.TrimPrefix(filepath.ToSlash(path), "../")] = string(text)
		}
	}
	return files
}

func generateFrom(t *testing.T, dir string, files map[string]string) map[string][]byte {
	t.Helper()
	pkg, findings := sdl.LoadSource(dir, files)
	if pkg == nil {
		t.Fatal(findings)
	}
	generated, err := gen.Go(pkg)
	if err != nil {
		t.Fatal(err)
	}
	return generated
}

// changedLines gives the lines that are added and those that are removed.
func changedLines(before, after map[string][]byte) (changed []string) {
	for name := range after {
		for line := range strings.Lines(udiff.Unified("", "", string(before[name]), string(after[name]))) {
			if (line[0] == '+' || line[0] == '-') && line != "--- \n" && line != "+++ \n" {
				changed = append(changed, line)
			}
		}
	}
	return changed
}

var firstAction = regexp.MustCompile(`(?s)\nstates:.*?\n +do:\n( +)`)

func TestASmallEditGivesASmallDiff(t *testing.T) {
	files := entities(t)
	for _, path := range []string{"fe/ppc/cc_fe21.sdl.yaml", "fe/network/call.sdl.yaml"} {
		dir, model := filepath.Dir(path), files[path]
		before := generateFrom(t, dir, files)
		edited := func(text string) []string {
			files[path] = text
			defer func() { files[path] = model }()
			return changedLines(before, generateFrom(t, dir, files))
		}

		flag := regexp.MustCompile(`(?s)\nvariables:.*?(\w+): (?:\{type: )?bool\b`).FindStringSubmatch(model)[1]
		at := firstAction.FindStringSubmatchIndex(model)
		inserted := model[:at[2]] + model[at[2]:at[3]] + "- assign: " + flag + " = !" + flag + "\n" + model[at[2]:]
		changed := edited(inserted)
		t.Logf("one assign in %s changes %d lines:\n%s", path, len(changed), strings.Join(changed, ""))
		if len(changed) == 0 || len(changed) > 12 {
			t.Fail()
		}
		processes := strings.Count(model, "\nprocess:")
		if changed := edited("# A comment.\n" + model); len(changed) > 2*processes {
			t.Errorf("a comment in %s changes more than a line for each process:\n%s", path, strings.Join(changed, ""))
		}
	}
}

const caller = `sdl: 1
signals: [A, B]
process: P
variables: {n: int}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - {input: A, do: [{call: Wait}, {output: B}, {nextstate: "-"}]}
procedures:
  - procedure: Wait
    start: [{nextstate: Waiting}]
    states: [{state: Waiting, transitions: [{input: B, do: [return]}]}]
`

func editedCaller(t *testing.T, pairs ...string) map[string][]byte {
	return generateFrom(t, "p", map[string]string{"p/p.sdl.yaml": strings.NewReplacer(pairs...).Replace(caller)})
}

// The package's file is then right beside the other files of either run.
func TestAnEditOfAProcessLeavesThePackagesFile(t *testing.T) {
	before, after := editedCaller(t), editedCaller(t, "do: [{call", "do: [{output: A}, {call", "  - state: Idle", "  - state: New\n  - state: Idle")
	if string(before["package.sdl.go"]) != string(after["package.sdl.go"]) {
		t.Error(changedLines(before, after))
	}
}

func TestACallerFromBeforeAFunctionsParametersWereReorderedDoesNotCompile(t *testing.T) {
	run := func(params string) map[string][]byte {
		return generateFrom(t, "p", map[string]string{
			"p/less.sdl.yaml": "sdl: 1\nprocedures: [{procedure: Less, params: " + params + ", returns: int, start: [{return: a - b}]}]",
			"p/p.sdl.yaml":    strings.Replace(caller, "{output: B}", "{output: B}, {call: Less, with: {a: 3, b: 1}, into: n}", 1),
		})
	}
	compile := func(files map[string][]byte) error {
		set := token.NewFileSet()
		var parsed []*ast.File
		for name, code := range files {
			file, _ := parser.ParseFile(set, name, code, parser.SkipObjectResolution)
			parsed = append(parsed, file)
		}
		_, err := (&types.Config{Importer: runtimeImporter(t)}).Check("p", set, parsed, nil)
		return err
	}
	files := run("{a: int, b: int}")
	if err := compile(files); err != nil {
		t.Fatal(err)
	}
	files["less.sdl.go"] = run("{b: int, a: int}")["less.sdl.go"]
	if err := compile(files); err == nil || !strings.Contains(err.Error(), "LessTakesAB") {
		t.Errorf("got %v", err)
	}
}

func TestAReturnPointKeepsItsNameOrLosesIt(t *testing.T) {
	const name = `"Idle, input A, call Wait"`
	for _, c := range []struct {
		old, new string
		kept     bool
	}{
		{"{call: Wait}", "{assign: n = 1}, {call: Wait}", true},
		{"{call: Wait}", "{decision: New, value: n > 0, answers: {yes: [{call: Wait}], no: []}}", true},
		{"input: A,", "input: [A, B], provided: n == 0,", true},
		{"    transitions:\n", "    transitions:\n      - {input: B, do: [{call: Wait}, stop]}\n", true},
		// Nothing tells which of the two an older snapshot means.
		{"{call: Wait}", "{call: Wait}, {call: Wait}", false},
	} {
		if kept := strings.Contains(string(editedCaller(t, c.old, c.new)["p.sdl.go"]), name); kept != c.kept {
			t.Errorf("with %s, kept is %v", c.new, kept)
		}
	}
}

func TestGeneratedGoIsQuiet(t *testing.T) {
	noise := map[string]*regexp.Regexp{
		"an else that holds only a mark": regexp.MustCompile(`else \{\n\s*p\.at\(\w+\)\n\s*\}`),
		"a numbered method":              regexp.MustCompile(`\) after\w*[a-z][2-9]\(`),
		"a negated comparison":           regexp.MustCompile(`!\([\w.]+ [=!]= [\w.]+\)`),
	}
	byID := regexp.MustCompile(`At[0-9a-f]{4,}\(`)
	paths, _ := filepath.Glob("../fe/*/*.sdl.go")
	if len(paths) == 0 {
		t.Fatal("found no generated files")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for what, pattern := range noise {
			if found := pattern.Find(byID.ReplaceAll(text, []byte("("))); found != nil {
				t.Errorf("%s has %s: %s", path, what, found)
			}
		}
		lines := strings.Split(strings.ReplaceAll(string(text), "\t", "    "), "\n")
		if n := slices.IndexFunc(lines, func(line string) bool { return len([]rune(line)) > 120 }); n >= 0 {
			t.Errorf("%s:%d is over 120 columns", path, n+1)
		}
	}
}
