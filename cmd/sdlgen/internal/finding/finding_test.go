package finding

import (
	"path/filepath"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

func written(t *testing.T, format Format, findings ...sdl.Diagnostic) string {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, format, findings); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTheCaretStandsUnderTheColumn(t *testing.T) {
	long := strings.Repeat("x", 100)
	for _, c := range []struct {
		line         string
		column       int
		shown, caret string
	}{
		{"a: b", 4, "a: b", "   ^"},
		{"\ta: b", 5, "\ta: b", "\t   ^"},
		{"状態: b", 5, "状態: b", "      ^"},
		{"e\u0301: b", 5, "e\u0301: b", "   ^"},
		{"a\x1b: b", 5, "a\ufffd: b", "    ^"},
		{"a:", 9, "a:", "  ^"},
		{"ab" + long + long + "yz", 103, "..." + long + long + "...", strings.Repeat(" ", 103) + "^"},
	} {
		got := written(t, Text, sdl.Diagnostic{Pos: sdl.Position{File: "f", Line: 12, Column: c.column}, Line: c.line})
		_, got, _ = strings.Cut(got, "\n")
		if want := "   12 | " + c.shown + "\n      | " + c.caret + "\n"; got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestAnAnnotationIsOneEscapedLineWithAPathFromTheCheckout(t *testing.T) {
	top := t.TempDir()
	t.Setenv("GITHUB_WORKSPACE", top)
	got := written(t, GitHub, sdl.Diagnostic{
		Severity: sdl.SeverityWarning,
		Pos:      sdl.Position{File: filepath.Join(top, "a,b", "c.sdl.yaml"), Line: 3, Column: 4},
		Message:  "100% twice",
		Related:  []sdl.Place{{Pos: sdl.Position{File: "d", Line: 1, Column: 2}, Message: "first"}},
	})
	if want := "::warning file=a%2Cb/c.sdl.yaml,line=3,col=4::100%25 twice%0Ad:1:2: first\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNoFindingsAreAnEmptyArray(t *testing.T) {
	if got := written(t, JSON); got != "[]\n" {
		t.Errorf("got %q", got)
	}
}
