package modeldiff

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

const model = `sdl: 1
ref: DOC figure 1
types:
  - {enum: Cause, values: {busy: 1, silent: 2}}
signals:
  - {signal: Dial, params: {number: int, urgent: bool}}
  - {signal: Stop}
  - {signal: Tick}
  - {signal: Failed, params: {cause: Cause, tries: int}}
pdus:
  - pdu: RELEASE
    ref: DOC table 2
    rows:
      - {row: Reason, length: 5}
      - {row: Colour, length: 2}
process: Caller
variables: {tries: int, spare: int}
timers: {T1: 2s}
start:
  - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: Dial
        ref: DOC 5.1#a+b
        do:
          - assign: tries = in.number + 1
          - set: T1
          - nextstate: Waiting
  - state: Waiting
    save: [Dial]
    transitions:
      - input: T1
        do:
          - decision: Tries left?
            value: tries < 2
            answers:
              true: [{nextstate: "-"}]
              false:
                - {output: Failed, with: {cause: Cause.busy, tries: tries}}
                - nextstate: Idle
      - {when: tries > 5, do: [{stop: }]}
      - {when: tries > 9, do: [{nextstate: Idle}]}
  - state: [Idle, Waiting]
    transitions:
      - {input: Stop, do: [{reset: T1}, {nextstate: Idle}]}
`

func side(t *testing.T, name, text string) Side {
	t.Helper()
	files := map[string]string{}
	for i, part := range strings.Split(text, "\n# next file\n") {
		files[fmt.Sprintf("%s/f%d.sdl.yaml", name, i)] = part
	}
	pkg, findings := sdl.LoadSource(name, files)
	if pkg == nil {
		t.Fatal(findings)
	}
	return Side{name, map[string]*sdl.Package{".": pkg}, filepath.ToSlash}
}

// edited replaces each text of the model by the one after it.
func edited(t *testing.T, text string, edits ...string) string {
	t.Helper()
	for edit := range slices.Chunk(edits, 2) {
		if !strings.Contains(text, edit[0]) {
			t.Fatalf("the model has no %q", edit[0])
		}
		text = strings.Replace(text, edit[0], edit[1], 1)
	}
	return text
}

func told(d *Diff) string {
	var lines []string
	for _, u := range d.Units {
		for _, c := range u.Changes {
			lines = append(lines, fmt.Sprintf("%s: %s %s %v", c.Aspects, c.Verb, c.What(), c.Details()))
		}
	}
	return strings.Join(lines, "\n")
}

const (
	stopping = "      - {input: Stop, do: [{reset: T1}, {nextstate: Idle}]}\n"
	when5    = "      - {when: tries > 5, do: [{stop: }]}\n"
	when9    = "      - {when: tries > 9, do: [{nextstate: Idle}]}\n"
	again    = "              true: [{nextstate: \"-\"}]\n"
)

func TestFormattingIsNoChange(t *testing.T) {
	for name, edits := range map[string][]string{
		"comments":         {"process:", "# A comment.\n\nprocess:"},
		"brackets":         {"tries < 2", "(tries)<(1+1)", "2s", "2000ms"},
		"spelling of uses": {"input: Dial", "input: DIAL", "DOC 5.1#a+b", "[doc 5.1#b, DOC 5.1#a]"},
		"declarations":     {"tries: int, spare: int", "spare: int, tries: int", "busy: 1, silent: 2", "silent: 2, busy: 1"},
		"parameters":       {"cause: Cause, tries: int", "tries: int, cause: Cause"},
		"answers":          {again, "", when5, again + when5},
		"a list of states": {"  - state: [Idle, Waiting]\n", "  - state: Waiting\n    transitions:\n" + stopping + "  - state: Idle\n"},
		"files":            {"process: Caller", "# next file\nsdl: 1\nref: DOC figure 1\nprocess: Caller"},
	} {
		if got := told(Compare(side(t, "old", model), side(t, "new", edited(t, model, edits...)))); got != "" {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestEachChangeIsToldOnce(t *testing.T) {
	for _, c := range []struct {
		edits         []string
		want, clauses string
	}{
		{[]string{"in.number + 1", "in.number - 1"}, "behaviour: changed assign tries = in.number - 1 [value: in.number + 1 → in.number - 1]", "DOC 5.1#a DOC 5.1#b"},
		{[]string{"- set: T1", "- assign: spare = 1\n          - set: T1"}, "behaviour: added assign spare = 1 []", "DOC 5.1#a DOC 5.1#b"},
		{[]string{"{reset: T1}, ", ""}, "behaviour: removed reset T1 []", "DOC figure 1"},
		{[]string{"          - set: T1\n", "", "- assign: tries", "- set: T1\n          - assign: tries"}, "behaviour: moved assign tries = in.number + 1 []", ""},
		{[]string{when5 + when9, when9 + when5}, "behaviour: moved when tries > 5, with 1 symbol []", ""},
		{[]string{"tries < 2", "tries <= 2"}, "behaviour: changed decision Tries left? [value: tries < 2 → tries <= 2]", ""},
		{[]string{"nextstate: \"-\"", "nextstate: Idle"}, "behaviour: changed nextstate Idle [state: none → Idle]", ""},
		{[]string{"input: Stop", "input: Tick"}, "behaviour: changed input Tick [signals: Stop → Tick]", ""},
		{[]string{"    save: [Dial]\n", ""}, "behaviour: changed state Waiting [save: Dial → none]", ""},
		{[]string{"busy: 1", "busy: 3"}, "behaviour: changed value busy [code: 1 → 3]", ""},
		{[]string{"urgent: bool", "urgent: int"}, "behaviour: changed field urgent [type: bool → int]", ""},
		{[]string{"length: 5", "length: 6"}, "behaviour: changed row Reason [length: 5 → 6]", "DOC table 2"},
		{[]string{"      - {row: Reason, length: 5}\n", "", "process:", "      - {row: Reason, length: 5}\nprocess:"}, "behaviour: moved row Reason []", ""},
		{[]string{"5.1#a+b", "5.1#a+c"}, "citations: changed input Dial [ref: DOC 5.1#a, DOC 5.1#b → DOC 5.1#a, DOC 5.1#c]", "DOC 5.1#b DOC 5.1#c"},
		{[]string{"- set: T1", "- {set: T1, origin: text}"}, "citations: changed set T1 [origin: figure → text]", ""},
		{[]string{"Tries left?", "Once more?"}, "wording: changed decision Once more? [text: Tries left? → Once more?]", ""},
		{[]string{"- set: T1", "- {set: T1, note: Why.}"}, "notes: changed set T1 [note: none → Why.]", ""},
	} {
		d := Compare(side(t, "old", model), side(t, "new", edited(t, model, c.edits...)))
		var clauses []string
		for _, clause := range d.Clauses() {
			clauses = append(clauses, clause.Ref)
		}
		if got := told(d); got != c.want || c.clauses != "" && strings.Join(clauses, " ") != c.clauses {
			t.Errorf("%q:\ngot  %s %v\nwant %s [%s]", c.edits, got, clauses, c.want, c.clauses)
		}
	}
}

func TestFormatsKeepUsersWordsAsText(t *testing.T) {
	d := Compare(side(t, "old", model), side(t, "new", edited(t, model, "Tries left?", `"<script>a|b</script>?"`, "{reset: T1}, ", "")))
	for format, wants := range map[string][]string{
		"text":     {"old/f0.sdl.yaml:46:", "in process new.Caller › state Idle › input Stop; state Waiting › input Stop\n"},
		"markdown": {`| wording | changed decision &lt;script&gt;a\|b`, "1 change in behaviour, and 1 in citations"},
		"html":     {`class="diff-removed"`, `class="diff-cited"`, `class="diff-near"`},
	} {
		out, err := d.Render(format)
		if err != nil || format != "text" && strings.Contains(string(out), "<script") {
			t.Errorf("%s has a script, or %v", format, err)
		}
		for _, want := range wants {
			if !strings.Contains(string(out), want) {
				t.Errorf("%s lacks %q:\n%.1500s", format, want, out)
			}
		}
	}
}
