package gen_test

import (
	"maps"
	"os"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

func TestWaysOfSavingGiveTheSameGo(t *testing.T) {
	data, err := os.ReadFile("../sdl/testdata/caller/caller.sdl.yaml")
	if err != nil {
		t.Fatal(err)
	}
	plain := strings.NewReplacer("Waiting", "Wait-For-Réponse", "Setup", "Set Up").Replace(string(data))
	generate := func(text string) map[string][]byte {
		pkg, findings := sdl.LoadSource("caller", map[string]string{"caller/caller.sdl.yaml": text})
		// A file that is not UTF-8 gets a warning.
		if pkg == nil {
			t.Fatal(findings)
		}
		files, err := gen.Go(pkg)
		if err != nil {
			t.Fatal(err)
		}
		return files
	}
	encode := func(to encoding.Encoding) string {
		text, err := to.NewEncoder().String(plain)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	upper := func(pattern string) string {
		return regexp.MustCompile(pattern).ReplaceAllStringFunc(plain, strings.ToUpper)
	}
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(plain) }
	want := generate(plain)
	for name, text := range map[string]string{
		"byte-order mark":   "\ufeff" + plain,
		"UTF-16":            encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"Windows-1252":      encode(charmap.Windows1252),
		"CRLF":              replace("\n", "\r\n"),
		"no-break spaces":   replace(" ", "\u00a0"),
		"en dashes":         replace("-", "–"),
		"decomposed accent": replace("nextstate: Wait-For-Ré", "nextstate: Wait-For-Re\u0301"),
		"anchors":           replace("signal: Dial\n    params: {", "signal: Dial\n    params: &p {", "Up\n    params: {number: int}", "Up\n    params: *p"),
		"keys in capitals":  upper(`(?m)^[ -]*\w+:`),
		"uses in capitals":  upper(`(nextstate|input|output|set|join|into|save|assign|value|with|origin): .*`),
		"other gaps":        replace("nextstate: Wait-For-", "nextstate: wait for_", "output: Set Up", "output: set‑up"),
	} {
		if !maps.EqualFunc(generate(text), want, func(a, b []byte) bool { return string(a) == string(b) }) {
			t.Errorf("%s gives other Go", name)
		}
	}
}
