package gen_test

import (
	"flag"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

var edits = flag.Int("edits", 4000, "how many edited examples to check")

// examples are those of the language reference.
func examples(t testing.TB) (texts []string) {
	page, err := os.ReadFile("../docs/language.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, match := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(page, -1) {
		texts = append(texts, string(match[1]))
	}
	return texts
}

// runtimeImporter imports the runtime, and all that generated code needs with it, as the go command has compiled them.
func runtimeImporter(t testing.TB) types.Importer {
	out, err := exec.Command("go", "list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}", gonames.RuntimePath+"/bits", gonames.RuntimePath+"/sdlimpl").Output()
	if err != nil {
		t.Fatal(err)
	}
	compiled := map[string]string{}
	for line := range strings.Lines(string(out)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		compiled[path] = file
	}
	return importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
}

// typeCheck reports whether text passes check, and fails the test if its Go then has a type error.
func typeCheck(t *testing.T, imports types.Importer, text string) bool {
	defer func() {
		if failure := recover(); failure != nil {
			t.Log(text)
			panic(failure)
		}
	}()
	pkg, _ := sdl.LoadSource("m", map[string]string{"m/m.sdl.yaml": text, "m/host.go": "package m"})
	if pkg == nil {
		return false
	}
	generated, err := gen.Go(pkg)
	set := token.NewFileSet()
	var files []*ast.File
	for name, code := range generated {
		file, _ := parser.ParseFile(set, name, code, parser.SkipObjectResolution)
		files = append(files, file)
		if strings.Contains(string(code), "\n//go:build") {
			t.Errorf("%s has a build constraint, from\n%s", name, text)
		}
	}
	if err == nil {
		_, err = (&types.Config{Importer: imports}).Check("m", set, files, nil)
	}
	if err != nil {
		t.Fatalf("%v\nin the Go of\n%s", err, text)
	}
	return true
}

func FuzzGo(f *testing.F) {
	for _, text := range examples(f) {
		f.Add(text)
	}
	imports := runtimeImporter(f)
	f.Fuzz(func(t *testing.T, text string) { typeCheck(t, imports, text) })
}

// TestEditedExamples makes the slips that keep a file YAML, which a fuzzer seldom does.
func TestEditedExamples(t *testing.T) {
	var (
		texts, imports = examples(t), runtimeImporter(t)
		random         = rand.New(rand.NewPCG(*firstSeed, 0))
		places         = []*regexp.Regexp{
			regexp.MustCompile(`\w+`), regexp.MustCompile(`(?m)^.*\n`), regexp.MustCompile(`(?m): .*$`), regexp.MustCompile(`\{[^{}]*\}|\[[^\[\]]*\]`),
		}
		oddities = []string{"", `""`, "[]", "{}", "~", "[[]]", "[~]", `"*"`, "0", "-1", "null", "in", "{a: b}", "x[0]"}
		passed   = 0
	)
	pick := func(from []string) string { return from[random.IntN(len(from))] }
	for range *edits {
		text := pick(texts)
		for range 1 + random.IntN(2) {
			place := places[random.IntN(len(places))]
			spans := place.FindAllStringIndex(text, -1)
			if len(spans) == 0 {
				continue
			}
			span, odd := spans[random.IntN(len(spans))], pick(oddities)
			if text[span[0]] == ':' {
				odd = ": " + odd
			}
			from := pick([]string{text, text, pick(texts)})
			text = text[:span[0]] + pick([]string{odd, pick(slices.Concat(place.FindAllString(from, -1), []string{odd}))}) + text[span[1]:]
		}
		if typeCheck(t, imports, text) {
			passed++
		}
	}
	if passed < *edits/50 {
		t.Errorf("only %d of %d edited models pass check, which tests too little", passed, *edits)
	}
}
