package sdl

import (
	"strings"
	"testing"
)

func TestWhatDiffersOn32BitTargetsIsWarnedOf(t *testing.T) {
	assign := func(text string) string {
		return "process: P\nvariables: {n: int, d: duration, p: pid}\nstart: [{assign: '" + text + "'}, {task: look}, stop]"
	}
	row := func(details string) string {
		return "elements: [{element: E, rows: [{row: Stamp, " + details + "}]}]"
	}
	for text, want := range map[string]string{
		assign("n = 2147483647"):      "",
		assign("n = -2147483648"):     "",
		assign("n = 2147483648"):      "the constant 2147483648 does not fit",
		assign("n = n & 0xFFFFFFFF"):  "the constant 4294967295 does not fit",
		assign("n = 1 << 31"):         "the constant 2147483648 does not fit",
		assign("n = (1 << 40) >> 20"): "",
		assign("n = n << 31"):         "",
		assign("n = n << 32"):         "a shift by 32 bits",
		assign("n = d / 1h"):          "",
		assign("n = int(d)"):          "divide by a unit",
		assign("n = int(3s)"):         "the constant 3000000000 does not fit",
		assign("d = d / 5000000000"):  "",

		assign("d = duration(5000000000)"):                      "",
		assign("p = address(5000000000)"):                       "the constant 5000000000 does not fit",
		"types: [{enum: E, values: {low: 1, top: 0x80000000}}]": "the code 2147483648 does not compile",

		row("length: 31"):           "",
		row("length: 32"):           "not every value of 32 bits fits",
		row("length: 32, as: bits"): "",
	} {
		pkg, findings := loadText("sdl: 1\n" + text)
		if got := findings.String(); pkg == nil || len(findings) != min(len(want), 1) || !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want the warning %q", text, got, want)
		}
	}
}
