package gen_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

const privateModel = `sdl: 1
signals: [Open]
---
sdl: 1
private: true
types: [{enum: Mood, values: [calm]}]
signals: [{signal: Inner, params: {mood: Mood}}]
process: Clerk
start: [{nextstate: Ready}]
states:
  - state: Ready
    transitions:
      - input: [Open, Inner]
        do: [{decision: Which way, answers: {left: [], right: []}}, stop]
---
sdl: 1
private: true
system: Office
blocks: [{block: Room, instances: [{process: Clerk}]}]
channels: [{channel: Door, from: env, to: Clerk, signals: [Open, Inner]}]
`

func TestPrivateDocumentsExportNothing(t *testing.T) {
	pkg, findings := sdl.LoadSource("p", map[string]string{"p/p.sdl.yaml": privateModel})
	if pkg == nil {
		t.Fatal(findings)
	}
	files, err := gen.Go(pkg)
	if err != nil {
		t.Fatal(err)
	}
	var exported []string
	for name, text := range files {
		file, err := parser.ParseFile(token.NewFileSet(), name, text, 0)
		if err != nil {
			t.Fatal(err)
		}
		for name := range file.Scope.Objects {
			if ast.IsExported(name) {
				exported = append(exported, name)
			}
		}
	}
	if slices.Sort(exported); !slices.Equal(exported, []string{"Open", "Package"}) {
		t.Fatalf("exported: %v", exported)
	}
}

func TestPrivateNamesStayInTheirPackage(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"q/q", "use: ../p\ntypes: [{struct: S, fields: {m: Mood}}]", `"Mood" is private to package p`},
		{"q/q", "use: ../p\nprocess: P\nstart: [{output: p.Inner}, stop]", `"p.Inner" is private to package p`},
		{"q/q", "use: ../p\nprocess: P\nstart: [{create: Clerk}, stop]", `"Clerk" is private to package p`},
		{"p/more", "signals: [{signal: Leak, params: {all: list of Mood}}]", `"Leak" is not private, so it cannot hold the private type "Mood"`},
		{"p/more", "private: true\npdus: []", "PDU tables cannot be private"},
	} {
		_, findings := sdl.LoadSource(c.file[:1], map[string]string{
			"go.mod": "module m", "p/p.sdl.yaml": privateModel, c.file + sdl.Suffix: "sdl: 1\n" + c.text,
		})
		if !slices.ContainsFunc(findings, func(d sdl.Diagnostic) bool { return strings.Contains(d.Message, c.want) }) {
			t.Errorf("%s\ngave %v, want %s", c.text, findings, c.want)
		}
	}
}
