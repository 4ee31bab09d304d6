package sdl

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestCallerModel(t *testing.T) {
	pkg, findings := Load("testdata/caller")
	if len(findings) > 0 {
		t.Fatal(findings)
	}
	if pkg.Name != "caller" || !strings.HasSuffix(pkg.Path, "/sdl/testdata/caller") {
		t.Errorf("package %s at %s", pkg.Name, pkg.Path)
	}
	var got strings.Builder
	for i, s := range pkg.Files[0].Processes[0].Symbols {
		if s.Index != i {
			t.Errorf("symbol %d has index %d", i, s.Index)
		}
		fmt.Fprintf(&got, "%s %s [%s, %s]\n", s.Kind, s.Text, s.Refs[0].Text, s.Origin)
	}
	const want = `start  [DOC figure 3, figure]
nextstate Idle [DOC figure 3, figure]
input Dial [DOC figure 3, figure]
decision Line free? [DOC figure 3, figure]
answer false [DOC figure 3, figure]
output Failed(cause: Cause.busy) [DOC figure 3, figure]
nextstate - [DOC figure 3, figure]
answer true [DOC figure 3, figure]
assign tries = 0 [DOC figure 3, figure]
join Attempt [DOC figure 3, figure]
input Answer [DOC figure 3, figure]
reset T1 [DOC figure 3, figure]
nextstate Idle [DOC figure 3, figure]
input T1 [DOC 5.2.4, text]
decision Tries left? [DOC 5.2.4, text]
answer true [DOC 5.2.4, text]
join Attempt [DOC 5.2.4, text]
answer false [DOC 5.2.4, text]
output Failed(cause: Cause.silence) [DOC 5.2.4, text]
nextstate Idle [DOC 5.2.4, text]
connector Attempt [DOC figure 3, figure]
assign tries = tries + 1 [DOC figure 3, figure]
output Setup(number: call.number) [DOC figure 3, figure]
set T1 [DOC figure 3, figure]
nextstate Waiting [DOC figure 3, figure]
`
	if got.String() != want {
		t.Errorf("got\n%s", &got)
	}
}

func TestUse(t *testing.T) {
	const signal = "sdl: 1\nsignals: [Hello, Bye]\n"
	files := map[string]string{
		"go.mod":                   "module example.org/m\n",
		"base/b.sdl.yaml":          signal,
		"other/o.sdl.yaml":         "sdl: 1\nuse: example.org/m/base\nsignals: [Hello]\n",
		"other/doc.go":             "package renamed\n",
		"other/tool.go":            "//go:build ignore\n\npackage main\n",
		"top/t.sdl.yaml":           "sdl: 1\nuse: [{package: ../base, as: b}, ../other]\nprocess: P\nstart: [{output: [b.Hello, renamed.hello, Bye]}, stop]\n",
		"vague/v.sdl.yaml":         "sdl: 1\nuse: [../base, ../other]\nprocess: P\nstart: [{output: Hello}, stop]\n",
		"ping/p.sdl.yaml":          "sdl: 1\nuse: ../pong\n",
		"pong/p.sdl.yaml":          "sdl: 1\nuse: ../ping\n",
		"lost/l.sdl.yaml":          "sdl: 1\nuse: ../nowhere\nprocess: P\nstart: [{output: Hello}, stop]\n",
		"broken/a.sdl.yaml":        "sdl: 1\nsignals: [Hello\n",
		"user/u.sdl.yaml":          "sdl: 1\nuse: ../broken\nprocess: P\nstart: [{output: Hello}, stop]\n",
		"base/internal/i.sdl.yaml": signal,
		"nosy/n.sdl.yaml":          "sdl: 1\nuse: ../base/internal\n",
		"native/n.sdl.yaml":        "sdl: 1\ntypes: [{native: There}, {native: Missing}]\n",
		"native/n.go":              "package native\n\ntype There int\n",
	}
	top, findings := LoadSource("top", files)
	if len(findings) > 0 {
		t.Fatal(findings)
	}
	if base, other := top.Uses[0], top.Uses[1]; other.Uses[0] != base || base.Path != "example.org/m/base" || other.Name != "renamed" {
		t.Errorf("got %+v and %+v", base, other)
	}
	for dir, want := range map[string]string{
		"vague":  `"Hello" is ambiguous; write base.Hello or renamed.Hello`,
		"ping":   "ping uses pong uses ping",
		"lost":   "nowhere holds no *.sdl.yaml file",
		"user":   "a.sdl.yaml:2:10: invalid YAML",
		"nosy":   "it is internal to example.org/m/base",
		"native": "declares type Missing",
	} {
		if pkg, findings := LoadSource(dir, files); pkg != nil || len(findings) != 1 || !strings.Contains(findings.String(), want) {
			t.Errorf("%s: want only %q, got\n%s", dir, want, findings)
		}
	}
}

func TestUseAsksTheGoCommandForOtherModules(t *testing.T) {
	root := t.TempDir()
	if err := os.CopyFS(root, fstest.MapFS{
		"app/go.mod":          {Data: []byte("module example.org/app\n\ngo 1.26\n\nrequire example.org/lib v0.0.0\n\nreplace example.org/lib => ../lib\n")},
		"app/a.sdl.yaml":      {Data: []byte("sdl: 1\nuse: example.org/lib/wire\nprocess: P\nstart: [{output: Hello}, stop]\n")},
		"lib/go.mod":          {Data: []byte("module example.org/lib\n\ngo 1.26\n")},
		"lib/wire/doc.go":     {Data: []byte("package wire\n")},
		"lib/wire/w.sdl.yaml": {Data: []byte("sdl: 1\nsignals: [Hello]\n")},
	}); err != nil {
		t.Fatal(err)
	}
	t.Setenv("GOPROXY", "off")
	pkg, findings := Load(filepath.Join(root, "app"))
	if pkg == nil || pkg.Uses[0].Path != "example.org/lib/wire" {
		t.Errorf("got %+v\n%s", pkg, findings)
	}
}

func TestPackageNameFromFolder(t *testing.T) {
	for dir, want := range map[string]string{
		"My-Model": "mymodel", "001": "sdl001", "type": "sdltype", "main": "sdlmain", "a_test": "atest", "模型": "model",
	} {
		if pkg, findings := LoadSource(dir, map[string]string{dir + "/m.sdl.yaml": "sdl: 1"}); pkg == nil || pkg.Name != want {
			t.Errorf("%s: want %s, got %+v %s", dir, want, pkg, findings)
		}
	}
}

// FuzzLoad shows that no input panics, and that a model is given just when there is no error.
func FuzzLoad(f *testing.F) {
	for _, text := range samples(f, "testdata/*/*"+Suffix) {
		f.Add(text)
	}
	f.Fuzz(checkAnyText)
}

func checkAnyText(t *testing.T, text string) {
	pkg, findings := loadText(text)
	if (pkg == nil) != findings.HasErrors() {
		t.Fatalf("package %v with findings\n%s", pkg, findings)
	}
	for _, d := range findings {
		if d.Pos.File == "" || d.Pos.Line < 1 || d.Pos.Column < 1 || strings.Contains(d.Message, "\n") {
			t.Errorf("malformed finding %q", d)
		}
	}
}

func TestAnotherCodePageIsNotMisreadSilently(t *testing.T) {
	_, findings := loadText("sdl: 1\nnote: \xe2\xfb\xe7\xee\xe2\n") // Windows-1251
	if len(findings) != 1 || !strings.HasPrefix(findings[0].String(), "m.sdl.yaml:2:7: warning: the file is not UTF-8") {
		t.Errorf("got %s", findings)
	}
}
