package proto

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

func schemaOf(t *testing.T, model string) (*Schema, error) {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "m")
	if err := os.Mkdir(dir, 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "a.sdl.yaml"), []byte("sdl: 1\n"+model), 0o666); err != nil {
		t.Fatal(err)
	}
	pkg, findings := new(sdl.Loader).Load(dir)
	if pkg == nil {
		t.Fatal(findings)
	}
	return New(pkg)
}

var numbered = regexp.MustCompile(`(\w+) = (\d+);`)

// numbers gives those of the model's own fields and values, by name.
func numbers(t *testing.T, model string) map[string]string {
	t.Helper()
	schema, err := schemaOf(t, model)
	if err != nil {
		t.Fatal(err)
	}
	_, own, _ := strings.Cut(string(schema.Proto()), service)
	found := map[string]string{}
	for _, match := range numbered.FindAllStringSubmatch(own, -1) {
		found[match[1]] = match[2]
	}
	return found
}

const first = `
types:
  - {enum: Colour, values: [red, green]}
  - {enum: Cause, open: true, values: {busy: 2}}
signals:
  - {signal: Paint, params: {colour: Colour, coats: int, Dry-Time: duration, cause: Cause, label: int}}
  - Wipe
`

func TestAnEditMovesNoNumber(t *testing.T) {
	before, after := numbers(t, first), numbers(t, `
types:
  - {enum: Cause, open: true, values: {absent user: 1, busy: 2}}
  - {enum: Colour, values: [blue, green, red]}
signals:
  - Mix
  - {signal: Paint, params: {gloss: bool, dry time: duration, coats: optional int 1..3, colour: Colour, cause: Cause, label: string}}
`)
	for _, name := range strings.Fields("paint colour coats dry_time cause M_COLOUR_RED M_COLOUR_GREEN M_CAUSE_BUSY") {
		if before[name] == "" || before[name] != after[name] {
			t.Errorf("%s had %q and has %q", name, before[name], after[name])
		}
	}
	if before["label"] == after["label"] || before["wipe"] == after["mix"] {
		t.Error("a number is used again for something else")
	}
}

// Clients have been built with these.
func TestTheNumbersAreThoseOfEveryVersion(t *testing.T) {
	got := numbers(t, first)
	for name, want := range map[string]string{"colour": "285508989", "cause": "493339254", "M_COLOUR_RED": "249300489", "M_CAUSE_BUSY": "2", "none": "74684786"} {
		if got[name] != want {
			t.Errorf("%s is %s, want %s", name, got[name], want)
		}
	}
}

func TestNamesThatProtocWouldConfuseStayApart(t *testing.T) {
	got := numbers(t, "signals: [{signal: S, params: {a b: int, ab: int, 1st: int, é: int}}]")
	for _, name := range []string{"a_b", "ab_2", "x1st", "u00e9"} {
		if got[name] == "" {
			t.Errorf("there is no %s among %v", name, got)
		}
	}
}

func TestTwoNamesWithOneNumberAreRefused(t *testing.T) {
	seen := map[int]string{}
	for n := 0; ; n++ {
		name := fmt.Sprint("f", n)
		twin, found := seen[fieldNumber(name, "int")]
		if seen[fieldNumber(name, "int")] = name; found {
			_, err := schemaOf(t, fmt.Sprintf("signals: [{signal: S, params: {%s: int, %s: int}}]", twin, name))
			if err == nil || !strings.Contains(err.Error(), twin+" and "+name) {
				t.Errorf("got %v", err)
			}
			return
		}
	}
}
