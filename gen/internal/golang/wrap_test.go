package golang

import (
	"strings"
	"testing"
)

func TestLongLinesAreBrokenWhereAPersonWould(t *testing.T) {
	// Each name stands for one of 40 letters.
	long := strings.NewReplacer("A", strings.Repeat("a", 40), "B", strings.Repeat("b", 40), "C", strings.Repeat("c", 40))
	for line, want := range map[string]string{
		"f(A, B)":                   "f(A, B)",
		"_ = A == 1 && B == 2 && C": "_ = A == 1 && B == 2 &&\n\t\tC",
		"f(&T{X: A, Y: B, Z: C})":   "f(&T{\n\t\tX: A,\n\t\tY: B,\n\t\tZ: C,\n\t})",
		"f(A, B, C)":                "f(\n\t\tA, B,\n\t\tC,\n\t)",
		"_ = !(A || B || C)":        "_ = !(A || B ||\n\t\tC)",
		"f(A, B) // C":              "// C\n\tf(A, B)",
		"// A B C\n\tf()":           "// A B\n\t// C\n\tf()",
		`_ = "A B C"`:               "_ = \"A B \" +\n\t\t\"C\"",
		"_ = A.B.C":                 "_ = A.B.C",
	} {
		inFunction := func(code string) string { return "package p\n\nfunc _() {\n\t" + long.Replace(code) + "\n}\n" }
		if got, err := formatted([]byte(inFunction(line))); err != nil || string(got) != inFunction(want) {
			t.Errorf("%s gives %v\n%s", line, err, got)
		}
	}
}
