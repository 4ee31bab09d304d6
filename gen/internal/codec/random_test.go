package codec_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

var seed = flag.Uint64("seed", 1, "of the random tables")

const randomHead = `sdl: 1
encoding: annex-e
types:
  - {enum: Closed, values: {a: 0, b: 1, c: 3}}
  - {enum: Open, open: true, values: {a: 1}}
families: [{family: Any, key: {Type: 8}}, {family: Carried, key: {Kind: 1}}, {family: Late, after: [1, Sparse], key: {Kind: 2}}]
elements:
  - {element: Plain, rows: [{row: A, length: 2}]}
  - {element: Sparse, rows: [{row: A, length: 1, type: 2}]}
  - {element: Endless, rows: [{row: A, length: 1, repeat: rest}]}
  - {element: Link, rows: [{row: A, length: 1}, {row: Goes on, length: 1, more: 1}, {row: B, length: 1}]}
  - {element: Word, rows: [{row: A, length: 3}, {row: B, length: 13}]}
  - {element: Tagged, tlv: {tag: 1, length: 2, unit: 2, inclusive: false}, rows: [{row: A, tag: 1}]}
pdus:
  - {pdu: Even, family: Late, rows: [{row: A, length: 1}, {row: B, as: Sparse}, {row: C, length: 1}, {row: D, length: 1, value: 0}]}
  - {pdu: Other, family: Late, encoding: plain, rows: [{row: A, length: 1}, {row: B, as: Sparse}, {row: Kind, length: 2}]}
  - {pdu: Inner, family: Carried, rows: [{row: Kind, length: 1}]}
`

// rowNames are what the generated code also calls things.
var rowNames = []string{"r", "w", "p", "i", "bits", "Decode", "String", "func", "table", "members", "9", "*/ \\\""}

// randomRow gives a row that may well be wrong, below others that have the names above.
func randomRow(random *rand.Rand, name string, above []string) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	near, other := `"`+above[len(above)-1]+`"`, `"`+pick(above...)+`"`
	keys := []string{`row: "` + name + `"`, pick(
		"length: 1", "length: 2", "length: 2", "length: 2", "length: 1, as: bool", "length: 1, as: bool, inverted: true",
		"length: 2, as: Closed", "length: 2, as: Open", "as: Plain", "as: Plain, length: 2", "as: Sparse", "as: Endless, length: 2", "as: Endless",
		"length: 2, as: bits", "length: rest", "length: "+near, "as: Carried, length: "+near, "as: Carried", "as: Carried, length: 2",
	)}
	codes := func() string { return pick("0", "1", "0..1", "1..2", "1..3", "[0, 3]", "present", "true") }
	for _, key := range []string{
		pick("type: 2", "type: 2", "type: 2", fmt.Sprint("type: ", 3+random.IntN(2), ", id: ", len(above))),
		pick("value: 1", "value: 0, also: 1", "values: 0..1", "values: [1, 3]", "selector: true", "selector: 1..2", "selector: 1", "pair: 3"),
		"repeat: " + pick(near, other, other, "2", "true", "rest"),
	} {
		if random.IntN(3) == 0 {
			keys = append(keys, key)
		}
	}
	if random.IntN(2) == 0 {
		when := pick(near+": "+codes(), other+": "+codes(), near+": "+codes()+", "+other+": "+codes())
		keys = append(keys, "when: {"+when+"}"+pick("", "", ", optional: false"))
	}
	return "    - {" + strings.Join(keys, ", ") + "}\n"
}

// octetForms are the rows of octet protocols. ABOVE, OTHER and BELOW stand for the names of rows.
var octetForms = []string{
	"length: 16, endian: little", "length: 16, as: Open, endian: little", "length: 16, as: Word, endian: little", "length: 16, as: bits, endian: little",
	"length: 2, unit: 2", "length: 2, unit: octets", "length: 2, unit: 3, measures: BELOW", "length: 3, unit: 4, measures: [OTHER, BELOW]",
	"length: 1, more: 1", "length: 1, more: 0", "as: Link, repeat: extension", "as: Link, repeat: extension, items: 1..2", "length: 1, repeat: ABOVE",
	"length: 14, as: string, charset: ascii-7", "length: 16, as: string, pad: 0", "as: string, charset: latin-1, end: 0", "length: 8, as: string, charset: bcd",
	"length: ABOVE, as: string, charset: tbcd", "length: ABOVE, as: string, charset: utf-8", "length: 8, as: string, charset: shifted-ascii, pad: 0",
	"as: Tagged, length: ABOVE", "as: Late", "length: ABOVE, as: bytes", "length: rest, as: bytes", "length: 1",
}

// randomOctetRow is randomRow with one of the octetForms. below is the name of the row that may come next.
func randomOctetRow(random *rand.Rand, name string, above []string, below string) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	form := pick(octetForms...) + pick("", "", "", "", "", ", repeat: 2", ", type: 2", ", when: {OTHER: 0}", ", when: {OTHER: 0}, optional: false",
		fmt.Sprint(", tag: ", len(above)), fmt.Sprint(", repeat: true, tag: ", len(above)))
	names := strings.NewReplacer("ABOVE", `"`+above[len(above)-1]+`"`, "OTHER", `"`+pick(above...)+`"`, "BELOW", `"`+below+`"`)
	return `    - {row: "` + name + `", ` + names.Replace(form) + "}\n"
}

const bitPDUs, octetPDUs = 60, 40

// randomPDU adds a few rows at a time, and keeps them if the checker does.
func randomPDU(random *rand.Rand, number int) string {
	text := fmt.Sprintf("  - pdu: P%d\n    family: Any\n    rows:\n    - {row: Type, length: 8, value: %[1]d}\n", number)
	above, most := []string{"Type"}, 7
	if number >= bitPDUs {
		layout := []string{"encoding: annex-e", "encoding: plain", "encoding: plain", "tlv: {tag: 3, length: 2, unit: 2}"}[number%4]
		text, most = strings.Replace(text, "    rows:", "    "+layout+"\n    rows:", 1), 5
	}
	for try := range 60 {
		longer, names := text, above
		for range 1 + random.IntN(2) {
			name := rowNames[(number+len(names))%len(rowNames)]
			if number < bitPDUs {
				longer += randomRow(random, name, names)
			} else {
				longer += randomOctetRow(random, name, names, rowNames[(number+len(names)+1)%len(rowNames)])
			}
			names = append(names[:len(names):len(names)], name)
		}
		// Single rows pass far more often, and would leave no room for those that need each other.
		if len(names) > most || number >= bitPDUs && try < 20 && len(names) == len(above)+1 {
			continue
		}
		if pkg, _ := sdl.LoadSource("random", map[string]string{"random/a.sdl.yaml": randomHead + longer}); pkg != nil {
			text, above = longer, names
		}
	}
	return text
}

// What passes the checker compiles, and what it then decodes encodes to the same bits.
func TestRandomTables(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 0))
	model := randomHead
	for number := range bitPDUs + octetPDUs {
		model += randomPDU(random, number)
	}
	for _, key := range []string{"endian:", "unit: octets", "measures:", "more:", "extension", "items:", "pad:", "end:", ", tag:", "Tagged", "Late", "as: bytes"} {
		if *seed == 1 && !strings.Contains(model[len(randomHead):], key) {
			t.Errorf("no random table has %s", key)
		}
	}
	pkg, findings := sdl.LoadSource("random", map[string]string{"random/a.sdl.yaml": model, "random/main.go": "package main"})
	if pkg == nil {
		t.Fatal(findings)
	}
	files, err := gen.Go(pkg)
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	check(err)
	driver, err := filepath.Abs("testdata/roundtrip")
	check(err)
	dir, overlay := t.TempDir(), map[string]string{}
	for name, text := range files {
		overlay[filepath.Join(driver, name)] = filepath.Join(dir, name)
		check(os.WriteFile(filepath.Join(dir, name), text, 0o666))
	}
	text, err := json.Marshal(map[string]map[string]string{"Replace": overlay})
	check(err)
	check(os.WriteFile(filepath.Join(dir, "overlay.json"), text, 0o666))
	if output, err := exec.Command("go", "run", "-overlay", filepath.Join(dir, "overlay.json"), driver).CombinedOutput(); err != nil {
		t.Errorf("%v\n%s\n%s", err, output, model)
	}
}
