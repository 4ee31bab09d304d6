package sdl

import (
	"strconv"
	"strings"
	"testing"
)

// numbered repeats a line with THIS as 1, 2... and LAST as the number before.
func numbered(count int, line string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.NewReplacer("THIS", strconv.Itoa(i+1), "LAST", strconv.Itoa(i)).Replace(line) + "\n")
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	const process = "process: P\nstart: [{nextstate: S1}]\nstates:\n"
	for want, text := range map[string]string{
		"more than the limit of 100000 values": "types:\n- {struct: T0, fields: {a: int}}\n" + numbered(17, "- {struct: TTHIS, fields: {a: TLAST, b: TLAST}}"),
		"deeper than the limit of 32":          "signals: [{signal: A, params: {x: " + strings.Repeat("list of ", 33) + "int}}]",
		"lists and asterisks expand":           process + numbered(1500, "- STHIS") + strings.Repeat("- {state: '*'}\n", 1500),
		"1000000 instances and blocks":         "process: P\nstart: stop\n---\nsdl: 1\nsystem: S\nblocks: [{block: B, count: 2000, instances: [{process: P, initial: 2000}]}]",
	} {
		if _, findings := loadText("sdl: 1\n" + text); len(findings) != 1 || !strings.Contains(findings[0].Message, want) {
			t.Errorf("want only %q, got %.500s", want, findings)
		}
	}
}

func TestFindingsPastTheLimitAreCounted(t *testing.T) {
	pkg, findings := loadText("sdl: 1\ntypes:\n" + numbered(11_000, "- xTHIS"))
	if last := findings[len(findings)-1]; pkg != nil || len(findings) != 10_001 || !strings.Contains(last.Message, "the rest are not listed") {
		t.Errorf("%d findings, the last %s", len(findings), last)
	}
}
