package sdl

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func typeExpression(text string) (*Expr, Diagnostics) {
	pkg, findings := loadText(fmt.Sprintf(`sdl: 1
types:
  - {enum: Cause, values: {busy: 1, no answer: 2}}
  - {struct: Point, fields: {x: int, y: int}}
signals: [{signal: Dial, params: {number: int}}]
process: P
variables:
  {n: int, Call-Id: int, type: int, 5.10: int, flag: bool, s: string, d: duration, cause: Cause, p: Point,
   xs: list of int, maybe: optional Point, lists: list of list of int, held: signal}
timers: {T-1: {after: 1s, params: {k: int}}}
start:
  - task: Look
    with:
      x: %q
  - stop
`, text))
	if pkg == nil {
		return nil, slices.DeleteFunc(findings, func(d Diagnostic) bool { return d.Severity == SeverityWarning })
	}
	return pkg.Files[0].Processes[0].Start.Body[0].(*Task).With[0].Value, nil
}

func TestExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"00101 + 0x10":               "117: int",
		"(N + 1) * (2+3)":            "(n + 1) * 5: int",
		"n - (n - 1) – -2":           "n - (n - 1) - -2: int",
		"-(-n)":                      "-(-n): int",
		"CALL_ID + type + `5.10`":    "Call_Id + type + `5.10`: int",
		"call id":                    "Call_Id: int",
		"-7 / 2":                     "-3: int",
		`len("ab" + "c")`:            "3: int",
		"max(1, 9, 3) > 8 && true":   "true: bool",
		"1m30s / 2":                  "45s: duration",
		"n * 1ms + now":              "n * 1ms + now: duration",
		"d / 1s":                     "d / 1s: int",
		"d > 0":                      "d > 0s: bool",
		"busy == cause":              "Cause.busy == cause: bool",
		"cause != CAUSE.no_answer":   "cause != Cause.no_answer: bool",
		"Cause(2)":                   "Cause.no_answer: Cause",
		"int(Cause.busy)":            "1: int",
		"sender != null":             "sender != null: bool",
		"address(7)":                 "address(7): pid",
		"maybe == absent":            "!present(maybe): bool",
		"value(maybe).x":             "maybe.x: int",
		"maybe == p":                 "maybe == p: bool",
		"Point{y: 1, x: n}":          "Point{x: n, y: 1}: Point",
		"[]Point{{1, 2}}":            "[]Point{Point{x: 1, y: 2}}: list of Point",
		"append(lists, [1], xs[1:])": "append(lists, []int{1}, xs[1:]): list of list of int",
		"contains(remove(xs, 1), 2)": "contains(remove(xs, 1), 2): bool",
		"Dial(held).number":          "Dial(held).number: int",
		"active(T_1(3))":             "active(T_1, 3): bool",
		"active(T-1, n)":             "active(T_1, n): bool",
	} {
		e, findings := typeExpression(text)
		if e == nil {
			t.Errorf("%s: %s", text, findings)
			continue
		}
		if got := fmt.Sprintf("%s: %s", e, e.Type); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
		if again, findings := typeExpression(e.String()); again == nil || again.String() != e.String() {
			t.Errorf("%s does not read back: %v %s", e, again, findings)
		}
	}
}

func TestWrongExpressions(t *testing.T) {
	const firstColumn = 11
	for _, c := range []struct {
		text    string
		offset  int
		message string
	}{
		{"9223372036854775807 + 1", 0, "overflows int"},
		{"9223372036854775808", 0, "overflows int"},
		{"2000000h * 2", 0, "overflows duration"},
		{"n / (1 - 1)", 2, "division by zero"},
		{"n % 0", 2, "division by zero"},
		{"n << -1", 2, "a shift is by 0 to 63 bits"},
		{"xs[0 - 1]", 3, "index -1 is negative"},
		{"xs[2:1]", 2, "after its end"},
		{"n[0]", 1, "has no elements"},
		{"xs < xs", 3, "does not apply to type list of int"},
		{"held == held", 5, "does not apply to type signal"},
		{"contains([held], held)", 0, "cannot be compared"},
		{"n + d", 2, "cannot combine"},
		{"d * d", 2, "does not apply to type duration"},
		{"!n", 0, "does not apply to n"},
		{"p.z", 2, `unknown field "z"`},
		{"Point{x: 1, x: 2}", 12, "duplicate field"},
		{"Point{1, 2, 3}", 12, "too many values"},
		{"Cause(9)", 6, "no value with code 9"},
		{"address(-1)", 8, "an address is from 0"},
		{"active(T_1)", 0, "a value for each"},
		{"lenn(xs)", 0, `did you mean "len"?`},
		{"1.5x", 0, "nor a duration"},
		{"flag and flag", 5, "write &&"},
		{"n = 1", 2, "write =="},
		{"(n + 1", 6, "where ) should follow"},
		{"s + 'open", 4, "never closed"},
		{"[]", 0, "empty list"},
		{"absent", 0, "optional"},
		{strings.Repeat("(", 5000), 0, "deeper than the limit"},
		{strings.Repeat("n + ", 5000) + "n", 0, "deeper than the limit"},
	} {
		_, findings := typeExpression(c.text)
		if len(findings) != 1 || !strings.Contains(findings[0].Message, c.message) || findings[0].Pos.Column != firstColumn+c.offset {
			t.Errorf("%.40s: want %q at column %d, got\n%s", c.text, c.message, firstColumn+c.offset, findings)
		}
	}
}
