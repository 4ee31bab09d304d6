package sdl

import (
	"fmt"
	"strings"
	"testing"
)

const tableHead = `sdl: 1
encoding: annex-e
types: [{enum: Cause, values: {busy: 1, gone: 4}}, {struct: Pair, fields: {a: int}}]
families: [{family: Down, key: {Type: 3}}]
elements: [{element: Tail, rows: [{row: Bits, length: rest}]}, {element: Link, rows: [{row: X, length: 1, more: 1}]},
  {element: Word, endian: little, rows: [{row: A, length: 16}]}]
`

// onlyFinding loads a model and gives its one finding.
func onlyFinding(t *testing.T, files map[string]string) Diagnostic {
	t.Helper()
	pkg, findings := LoadSource("a", files)
	if pkg != nil || len(findings) != 1 {
		t.Fatalf("got %d findings, want one error:\n%s", len(findings), findings)
	}
	return findings[0]
}

// The rows of each case have a line each. A ! marks the place of the finding.
func TestWrongRows(t *testing.T) {
	for rows, want := range map[string]string{
		"!lenght: 3":                            `unknown key "lenght" in a row; did you mean "length"?`,
		"length: !0":                            "length must be from 1 to",
		"length: !64":                           "needs a length from 1 to 63",
		"length: !2, as: bool":                  "a bool has length 1",
		"length: !2, as: Cause":                 "gone of Cause is 4, which does not fit in 2 bits",
		"length: 3, as: !Cuase":                 `did you mean "Cause"?`,
		"as: !Pair":                             "Pair has no form in bits",
		"length: !variable":                     "needs a length",
		"length: 1, type: !bool":                "use as: for the type of its value",
		"length: 1, type: !5":                   "type must be 1, 2, 3 or 4",
		"length: 1, inverted: !true":            "cannot have inverted",
		"length: 6, value: !011100":             "binary codes start with 0b",
		"length: 3, as: Cause, value: !bussy":   `did you mean "busy"?`,
		"length: 3, as: Cause, value: !2":       "is never 2; it is 1 or 4",
		"length: 3, value: !1..2":               "value must be one code",
		"length: 3, also: !1":                   "also needs value",
		"length: 3, values: !5..2":              "5..2 is empty",
		"length: 3, pair: !7":                   "a row that no repeat names cannot have pair",
		"length: 3, optional: !false":           "cannot have optional",
		"length: 3, repeat: !true":              "only a type 3 row takes repeat: true",
		"length: 3, repeat: !Count()":           "unexported Go method",
		"length: 3, when: {!R1: 1} | length: 1": `no row above is called "R1"`,
		"length: 3, field: !PDU":                "the name PDU is taken",
		"type: 3, id: !16":                      "needs an id from 0 to 15",
		"length: 1, selector: !true":            "no row names this selector",
		"length: 1, id: !2":                     "cannot have id",

		"length: 1 | length: 1, field: !r0":                                "the name r0 is taken",
		"length: 1 | length: 1, when: !R0":                                 "must be a map",
		"length: 1 | length: 1, when: {R0: !2}":                            "does not fit in the 1 bits of R0",
		"length: 1 | length: 1, when: !{R0: present}":                      "R0 is always present",
		"length: 1 | length: 1, type: 2, when: !{R0: 1}":                   "a type 2 row cannot have when",
		"length: 1, type: 2 | length: 1, type: !1":                         "a type 1 row cannot follow a type 2 row",
		"type: 3, id: 4 | length: 1, type: !2":                             "a type 2 row cannot follow a type 3 row",
		"type: 3, id: 4 | type: 3, id: !4":                                 "ids must ascend",
		"length: 2, type: 2 | length: 1, repeat: !R0":                      "make an element of it and this row",
		"length: 2, value: 1 | length: 1, repeat: !R0":                     "must be a plain number",
		"length: 4 | length: 1 | length: !R0":                              "must be the row just above",
		"length: 1 | length: 2 | length: 1, repeat: R1, when: !{R0: 1}":    "put this condition on that row",
		"length: 2, selector: !true | length: 1, when: {R0: 1}":            "codes 0 and 2 select the same rows",
		"length: 1, type: 2, selector: !true | length: 1, when: {R0: 1}":   "code 0 selects no row",
		"length: 1, selector: true | length: 1, repeat: 2, when: !{R0: 1}": "only rows with an optional field",
		"length: !rest | length: 1":                                        "nothing can follow it",
		"as: Tail, length: !variable":                                      "not even an O-bit",
		"length: !rest, repeat: 2":                                         "its first item would take all the bits",
	} {
		t.Run(rows, func(t *testing.T) {
			text := tableHead + "pdus:\n- pdu: P\n  rows:\n"
			for i, row := range strings.Split(rows, " | ") {
				text += fmt.Sprintf("  - {row: R%d, %s}\n", i, row)
			}
			wantFinding(t, text, want)
		})
	}
}

func wantFinding(t *testing.T, marked, want string) {
	t.Helper()
	before, after, _ := strings.Cut(marked, "!")
	place := Position{"a/a.sdl.yaml", strings.Count(before, "\n") + 1, len(before) - strings.LastIndex(before, "\n")}
	got := onlyFinding(t, map[string]string{place.File: before + after})
	if got.Pos != place || !strings.Contains(got.Message, want) {
		t.Errorf("got %v\nwant %v: %s", got, place, want)
	}
}

func TestWrongTables(t *testing.T) {
	const typed = "{row: Type, length: 3, value: 1}"
	for text, want := range map[string]string{
		"sdl: 1\nencoding: !asn1": "the encodings are plain and annex-e",
		"sdl: 1\npdus: [{pdu: P, rows: [{row: A, length: 1, type: !2}]}]":                        "type 2 needs encoding: annex-e",
		"sdl: 1\nelements: [{element: E, rows: [{row: A, as: !E}]}]":                             "E would hold itself",
		"sdl: 1\nfamilies: [!{family: F}]":                                                       "needs a key",
		"sdl: 1\nfamilies: [{family: F, key: {A: 9, B: !8}}]":                                    "all together at most 16",
		"sdl: 1\nencoding: annex-e\nelements: [{element: E, rows: [{row: A, type: !3, id: 1}]}]": "only a PDU can have type 3 rows",

		tableHead + "pdus: [!{pdu: P}]":                                                                                     "P needs rows",
		tableHead + "pdus: [{pdu: P, rows: [!{length: 1}]}]":                                                                `needs the key "row"`,
		tableHead + "pdus: [{pdu: P, family: !Dwon, rows: [" + typed + "]}]":                                                `did you mean "Down"?`,
		tableHead + "pdus: [{pdu: P, family: Down, rows: [{row: T, length: !4}]}]":                                          "this row is Type: 3 bits",
		tableHead + "pdus: [{pdu: P, family: Down, rows: [" + typed + "]}, !{pdu: Q, family: Down, rows: [" + typed + "]}]": "Q and P have the same key",
	} {
		t.Run(want, func(t *testing.T) { wantFinding(t, text, want) })
	}
}

func TestRivalInAUsedPackage(t *testing.T) {
	const member = "pdus: [{pdu: %s, family: Down, rows: [{row: Type, length: 3, value: 1}]}]"
	got := onlyFinding(t, map[string]string{
		"go.mod":       "module m",
		"b/b.sdl.yaml": tableHead + fmt.Sprintf(member, "P"),
		"a/a.sdl.yaml": "sdl: 1\nuse: [../b]\n" + fmt.Sprintf(member, "Q"),
	})
	if !strings.Contains(got.Message, "Q and P have the same key") || got.Related[0].Pos.File != "b/b.sdl.yaml" {
		t.Errorf("got %+v", got)
	}
}

func TestRowsNeedTheirHandWrittenMethods(t *testing.T) {
	for row, want := range map[string]string{
		"as: Name":                   "needs the methods DecodeBits and EncodeBits",
		"length: 1, repeat: count()": "gives P a method count() (int, error)",
	} {
		got := onlyFinding(t, map[string]string{
			"a/a.go":       "package a\ntype Name string\nfunc (*Name) DecodeBits() {}",
			"a/a.sdl.yaml": "sdl: 1\ntypes: [{native: Name}]\npdus: [{pdu: P, rows: [{row: A, " + row + "}]}]",
		})
		if !strings.Contains(got.Message, want) {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestRowsKeepTheirSource(t *testing.T) {
	pkg, findings := LoadSource("a", map[string]string{"a/a.sdl.yaml": `sdl: 1
pdus:
  - pdu: P
    ref: DOC table 1
    rows:
      - {row: Count, length: 2, erratum: short-count}
      - {row: Item, field: items, length: 4, repeat: Count, ref: DOC table 2}
`})
	if len(findings) > 0 {
		t.Fatal(findings)
	}
	table := pkg.Files[0].Tables[0]
	count, item := table.Rows[0], table.Rows[1]
	if count.Pos.Line != 6 || count.Refs[0].Text != "DOC table 1" || count.Errata[0].Text != "short-count" || item.Refs[0].Text != "DOC table 2" {
		t.Errorf("got %+v and %+v", count.Source, item.Source)
	}
	if fields := pkg.Files[0].Signals[0].Type.Fields; len(fields) != 1 || fields[0].Name != "items" || fields[0].Type.String() != "list of int" {
		t.Errorf("the signal has the fields %+v", fields)
	}
}
