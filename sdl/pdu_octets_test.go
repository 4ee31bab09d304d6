package sdl

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"example.com/sdlgen/internal/yamlfile"
)

func pduOf(keys, rows string) string {
	text := tableHead + "pdus:\n- pdu: P\n  " + keys + "\n  rows:\n"
	for i, row := range strings.Split(rows, " | ") {
		text += fmt.Sprintf("  - {row: R%d, %s}\n", i, row)
	}
	return text
}

func TestWrongOctetRows(t *testing.T) {
	for rows, want := range map[string]string{
		"length: 16, endian: !middle":                                "endian is big or little",
		"length: !12, endian: little":                                "needs a length in whole octets",
		"as: Word, length: !variable, endian: little":                "needs a length in whole octets",
		"as: Word, length: 16, endian: !little":                      "would be reversed twice",
		"length: 16, as: string, endian: !little":                    "has no byte order",
		"length: 8, unit: !octets":                                   "a row that holds no length cannot have unit",
		"length: 8, unit: !words | length: R0":                       "unit is bits, octets, or a number",
		"length: 8, measures: !R2 | length: 1":                       `no row is called "R2"`,
		"length: 8, measures: ![R1, R0] | length: 1":                 "R1 comes after R0",
		"length: 8, measures: ![R0, R1, R1] | length: 1":             "the first and the last",
		"length: 8 | length: 8, measures: !R0":                       "must be below it",
		"length: 8, measures: !R2 | length: 8 | length: R1":          "R1 goes with R2",
		"length: 8, measures: !R1 | length: 8 | length: R1":          "R1 goes with R2",
		"length: 8, measures: R1, value: !1 | length: 1":             "cannot have value",
		"length: 8, measures: R1 | length: 1, when: !{R0: 1}":        "cannot test R0",
		"length: 8, measures: R2 | length: !rest | length: 1":        "nothing can follow it",
		"length: 1, more: !1":                                        "no repeat names this extension bit",
		"length: !2, more: 1 | length: 1, repeat: R0":                "an extension bit has length 1",
		"length: 1, more: !2 | length: 1, repeat: R0":                "more is 0 or 1",
		"length: 1, more: 1 | length: 1 | length: 1, repeat: !R0":    "must be the row just above",
		"length: 1, more: 1 | length: 1, repeat: R0, when: !{R0: 1}": "which is an extension bit",
		"length: 1, repeat: !extension":                              "needs an element that has a row with more",
		"as: !Link":                                                  "so the row needs repeat: extension",
		"length: 1, repeat: 2, items: !1..2":                         "only a list that repeats to the rest",
		"length: 1, repeat: rest, items: !2..1":                      "items is a number or a range",
		"length: 8, tag: !1":                                         "needs tlv:",
		"length: 8, pad: !0":                                         "not as: string cannot have pad",
		"as: string, length: !variable":                              "needs a length",
		"as: string, length: !6":                                     "for ascii a multiple of 8",
		"as: string, length: !12, charset: tbcd":                     "for tbcd a multiple of 8",
		"as: string, length: 8, charset: !ebcdic":                    "the charsets are ascii, ascii-7",
		"as: string, length: 8, charset: bcd, pad: !0":               "filled with 0xf",
		"as: string, length: rest, pad: !0":                          "is a number or a method is padded",
		"as: string, length: 8, pad: !0x80":                          "from 0 to 0x7f",
		"as: string, length: !8, end: 0":                             "has no length",
	} {
		t.Run(rows, func(t *testing.T) { wantFinding(t, pduOf("encoding: plain", rows), want) })
	}
}

func TestWrongTaggedRows(t *testing.T) {
	for rows, want := range map[string]string{
		"tag: !16":                           "does not fit in the 4 bits of a tag",
		"tag: 2 | tag: !2":                   "R0 has this tag too",
		"tag: 2 | tag: !1":                   "tags must ascend",
		"length: 1, type: !2":                "have a tag, not a type",
		"tag: 1, length: !12":                "cannot stand for 12 bits",
		"tag: 1, length: !128, as: bits":     "cannot stand for 128 bits",
		"tag: 1, repeat: !2":                 "a tagged row takes only repeat: true",
		"length: 1 | tag: 1, when: !{R0: 1}": "a tagged row cannot have when",
		"length: 8, measures: !R1 | tag: 1":  "make an element of such rows",
		"length: !rest":                      "nothing can follow it",
	} {
		t.Run(rows, func(t *testing.T) { wantFinding(t, pduOf("tlv: {tag: 4, length: 4}", rows), want) })
	}
}

func TestWrongOctetTables(t *testing.T) {
	const (
		head   = "sdl: 1\nelements: [{element: E, rows: [{row: A, length: 8}]}]\nfamilies: [{family: F, after: [4, E], key: {K: 8}}]\npdus: "
		before = "{row: A, length: 4}, {row: B, as: E}, "
		tagged = "sdl: 1\npdus: [{pdu: P, rows: [{row: A, tag: 1}], tlv: "
	)
	for text, want := range map[string]string{
		tagged + "!{tag: 8}}]":                             `needs the key "length"`,
		tagged + "{tag: !0, length: 8}}]":                  "a tag has from 1 to 31 bits",
		tagged + "{tag: 8, length: 8, order: !down}}]":     "order is ascending or any",
		tagged + "{tag: 8, length: !12}, endian: little}]": "a little-endian length is whole octets",
		"sdl: 1\npdus: [{pdu: P, tlv: {tag: 8, length: 8}, rows: [{row: A, tag: 1}, !{row: B, length: 1}]}]":    "cannot follow one with a tag",
		"sdl: 1\nelements: [{element: E, rows: [{row: A, length: 1, more: 1}, {row: B, length: 1, more: !1}]}]": "A is the extension bit of E already",
		"sdl: 1\nfamilies: [{family: F, after: !0, key: {K: 1}}]":                                               "the bits before a key number from 1",
		"sdl: 1\nfamilies: [{family: F, after: !bool, key: {K: 1}}]":                                            "and bool is none",

		head + "[{pdu: P, family: F, rows: [{row: A, length: !8}]}]":                                    "among the 4 bits before the key",
		head + "[{pdu: P, family: F, rows: [{row: A, length: 4}, {row: B, length: !8}]}]":               "this row is as: E",
		head + "[!{pdu: P, family: F, rows: [" + before + "{row: C, length: 7}]}]":                      "ends too soon for the family F, whose next row is K",
		head + "[{pdu: P, family: F, rows: [" + before + "{row: C, length: 7}, {row: D, length: !2}]}]": "this row is K: 8 bits",
		head + "[{pdu: P, family: F, rows: [" + before + "{row: C, length: 7}, {row: D, length: 1, value: 0}]}," +
			"!{pdu: Q, family: F, rows: [" + before + "{row: C, length: 1, value: 1}, {row: D, length: 7}]}]": "Q and P have the same key",

		"sdl: 1\nelements: [{element: E, rows: [{row: A, as: F, length: 8}]}]\nfamilies: [{family: F, after: E, key: {K: 1}}]\n" +
			"pdus: [!{pdu: P, family: F, rows: [{row: A, as: E}, {row: K, length: 1}]}]": "so it cannot carry a PDU",
	} {
		t.Run(want, func(t *testing.T) { wantFinding(t, text, want) })
	}
}

func TestExamplesOfOctetProtocols(t *testing.T) {
	page, err := os.ReadFile("../docs/octet-protocols.md")
	examples := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(page, -1)
	if err != nil || len(examples) == 0 {
		t.Fatal("no examples: ", err)
	}
	check := validate(t, modelSchema)
	for i, example := range examples {
		name := fmt.Sprintf("example/%d%s", i+1, Suffix)
		if _, findings := LoadSource("example", map[string]string{name: string(example[1])}); len(findings) > 0 {
			t.Error(findings)
		}
		if err := check(yamlfile.Parse(name, example[1])); err != nil {
			t.Errorf("%s: %.1500v", name, err)
		}
	}
}
