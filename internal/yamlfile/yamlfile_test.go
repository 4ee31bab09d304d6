package yamlfile

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func dump(n *Node) string {
	var parts []string
	for _, item := range n.Items {
		parts = append(parts, dump(item))
	}
	for _, pair := range n.Pairs {
		parts = append(parts, pair.Name+"="+dump(pair.Value))
	}
	if n.Kind >= List {
		return "(" + strings.Join(parts, " ") + ")"
	}
	return n.Text
}

func TestWaysOfSaving(t *testing.T) {
	const plain = "state: [NULL, ON, 5.10, 00101, Café]\ndo:\n  - a: \"*\"\n"
	encode := func(to encoding.Encoding) string {
		text, err := to.NewEncoder().String(plain)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	for name, text := range map[string]string{
		"plain":           plain,
		"BOM":             "\ufeff" + plain,
		"UTF-16LE":        encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE no BOM": encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"Windows-1252":    encode(charmap.Windows1252),
		"CRLF":            strings.ReplaceAll(plain, "\n", "\r\n"),
		"no-break spaces": strings.ReplaceAll(plain, " ", "\u00a0"),
		"en dash":         strings.ReplaceAll(plain, "-", "–"),
		"curly quotes":    strings.ReplaceAll(plain, `"*"`, "“*”"),
		"capitals":        strings.ReplaceAll(plain, "state", "STATE"),
		"merge":           "<<: {state: [NULL, ON, 5.10, 00101, Café], Do: lost}\ndo: [{a: '*'}]",
		"empty documents": "---\n---\n" + plain + "---\n# nothing\n",
	} {
		f := Parse("f", []byte(text))
		if f.Err() != nil || len(f.Docs) != 1 {
			t.Errorf("%s: %d documents, %v", name, len(f.Docs), f.Err())
		} else if got := dump(f.Docs[0]); got != "(state=(NULL ON 5.10 00101 Café) do=((a=*)))" {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestProblems(t *testing.T) {
	bomb := "a0: &a0 [x, x]\n"
	for i := 1; i < 60; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i, i-1)
	}
	for _, c := range [][2]string{
		{"a: 1\ninput: *\n", `f:2:8: YAML reads a bare * as an alias; put it in quotes: "*"`},
		{"- nextstate: -\n", `f:1:14: YAML reads a bare - as a list entry; put it in quotes: "-"`},
		{"a:\n\tb: 1\n", "f:2:1: a tab"},
		{"a:\n  b: 1\n\tc: 2\n", "f:3:1: a tab"},
		{"when: !done\n", "f:1:7: YAML reads a leading !"},
		{"when: ! done\n", "f:1:7: YAML reads a leading !"},
		{"when: !a && b\n", "YAML reads a leading !"},
		{"a:\n  > 10: x\n", "put the answer in quotes"},
		{"a: 1\nb: \"open\nc: 2\n", "f:2:4: the quote"},
		{"a: 1\nb: [1, 2\nc: 2\n", "f:2:4: invalid YAML"},
		{"task: a: b\n", "f:1:8: YAML expects no colon"},
		{"a: 1\nb: *nowhere\n", "f:2:4: no anchor &nowhere"},
		{"a: 1\nA: 2\n", `f:2:1: duplicate key "A" (first at line 1)`},
		{"a: &a [*a]\n", "f:1:8: alias *a is inside its own anchor"},
		{"a: b\x01\n", "f:1:5: control character U+0001"},
		{"a: éé\xe9\n", "f:1:6: byte 0xE9"},
		{bomb, "aliases expand to more than the limit"},
		{strings.Repeat("[", 600) + strings.Repeat("]", 600), "deeper than the limit"},
		{strings.Repeat("[", 20000), "deeper than the limit"},
		{strings.Repeat("\n", MaxEntries+1), "limit of 2000000 lines"},
		{"[" + strings.Repeat("abcde, ", MaxEntries) + "]", "the limit for one of its size is 2000000"},
		{"a: &a " + strings.Repeat("n+", 400) + "n\nb:\n" + strings.Repeat("- *a\n", 2000), "aliases expand to more than the limit"},
		{"a: " + strings.Repeat("n+", 400_000), "more operators than the limit"},
		{"%TAG ! " + strings.Repeat("x", 300) + "\n---\na: 1", "%TAG lines"},
		{strings.Repeat("#", MaxBytes+1), "larger than the limit"},
	} {
		if err := Parse("f", []byte(c[0])).Err(); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.40q: got %v, want %s", c[0], err, c[1])
		}
	}
}

func TestKeysSuggestsTheNearest(t *testing.T) {
	f := Parse("f", []byte("Input: A\nprovded: x\n"))
	f.Docs[0].Keys("a transition", "input", "provided")
	const want = `f:2:1: unknown key "provded" in a transition; did you mean "provided"?`
	if err := f.Err(); err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}

func TestParseIntIsNeverOctal(t *testing.T) {
	for text, want := range map[string]int64{"00101": 101, "-010": -10, "0": 0, "00": 0, "0x1F": 31, "0b101": 5, "1_000": 1000, "−3": -3} {
		if got, err := ParseInt(text); got != want || err != nil {
			t.Errorf("%s: got %d, %v", text, got, err)
		}
	}
}

func TestDenseFilesAreRefusedBeforeTheyAreParsed(t *testing.T) {
	for _, nest := range [][2]string{{"? ", ""}, {"- ", ""}, {"[", "]"}, {"{", "}"}, {"[?", "]"}, {"{a: ", "}"}, {"[a,", "]"}, {"a , ", ""}} {
		line := "- " + strings.Repeat(nest[0], 300) + "1" + strings.Repeat(nest[1], 300) + "\n"
		text := []byte(strings.Repeat(line, 1<<20/len(line)))
		var err error
		allocations := testing.AllocsPerRun(1, func() { err = Parse("f", text).Err() })
		if err == nil || !strings.Contains(err.Error(), "keys and values, and the limit") || allocations > 100 {
			t.Errorf("%q: %v allocations, and %.200v", nest[0], allocations, err)
		}
	}
	const tight = "- {state: S1, transitions: [{input: A, do: [{nextstate: S2}]}]}\n"
	if values := countValues(tight); values*bytesPerValue > len(tight) {
		t.Errorf("a model in flow style counts as %d values in %d bytes, so a large one would be refused", values, len(tight))
	}
}

func TestAFlatListMayBeDense(t *testing.T) {
	items := strings.Repeat("1,", 300_000)
	if err := Parse("f", []byte("a: ["+items+"1]")).Err(); err != nil {
		t.Errorf("a list of digits: %.200v", err)
	}
	for _, start := range []string{"", `"[",`, "'[',", "# [\n", "[],", "!<[> a,"} {
		if err := Parse("f", []byte("a: {"+start+items+"1}")).Err(); err == nil || !strings.Contains(err.Error(), "keys and values, and the limit") {
			t.Errorf("a map that begins with %q: %.200v", start, err)
		}
	}
}

func TestAGuessedCodePageIsWarnedOfWhereItMatters(t *testing.T) {
	for text, want := range map[string]string{
		"a: 1\nb: Po\xe8et\nc: \xe9": `f:2:4: the file is not UTF-8, so this is read as Windows-1252, which gives "Poèet"; save it as UTF-8`,
		"\xc4\xe0: 1":                `f:1:1: the file is not UTF-8, so this is read as Windows-1252, which gives "Äà"; save it as UTF-8`,
		"a: 1 # \xa7 5.2":            "",
		"a: Počet":                   "",
	} {
		got := ""
		for _, warning := range Parse("f", []byte(text)).Warnings {
			got += warning.Error()
		}
		if got != want {
			t.Errorf("%q: got %q", text, got)
		}
	}
}
