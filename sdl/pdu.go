package sdl

import (
	"reflect"
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime/bits"
)

// The types that rows get from the runtime.
var (
	bitsPackage        = &Package{Name: "bits", Path: reflect.TypeFor[bits.String]().PkgPath()}
	typeBits           = &Type{Kind: KindNative, Name: "bits", GoName: "String", Package: bitsPackage}
	typeUnknownElement = &Type{Kind: KindNative, Name: "unknown element", GoName: "Element", Package: bitsPackage}
)

var encodings = map[string]Encoding{"plain": EncodingPlain, "annex_e": EncodingAnnexE}

// declareTables makes the names of a document's families, elements and PDUs known.
func (c *checker) declareTables(doc *document) {
	encoding := c.encoding(doc.node.Get("encoding"), EncodingPlain)
	for _, node := range doc.node.Get("families").Entries() {
		c.declareFamily(doc, node)
	}
	for _, node := range doc.node.Get("elements").Entries() {
		if node.Keys("an element", "element", "rows", "encoding", "ref", "origin", "note", "erratum") {
			c.declareTable(doc, node, "element", encoding)
		}
	}
	for _, node := range doc.node.Get("pdus").Entries() {
		if node.Keys("a PDU", "pdu", "rows", "family", "encoding", "ref", "origin", "note", "erratum") {
			c.declareTable(doc, node, "pdu", encoding)
		}
	}
}

func (c *checker) encoding(node *yamlfile.Node, inherited Encoding) Encoding {
	if node == nil {
		return inherited
	}
	encoding, known := encodings[names.Key(node.Scalar("encoding"))]
	if !known {
		c.errorf(at(node), "unknown encoding %q; the encodings are plain and annex-e", node.Text)
		return EncodingAnnexE // allows the most, so that one fault gives one message
	}
	return encoding
}

// nameUnder gives the name that an entry has under its own key, or reports that it has none.
func (c *checker) nameUnder(node *yamlfile.Node, key string) string {
	if node.Get(key) == nil {
		c.errorf(at(node), "this entry needs a name: %s: NAME", key)
	}
	return node.Get(key).Name("the name")
}

func (c *checker) declareTable(doc *document, node *yamlfile.Node, key string, encoding Encoding) {
	name := c.nameUnder(node, key)
	if name == "" {
		return
	}
	table := &Table{Source: c.source(node, doc.source), Name: name, Encoding: c.encoding(node.Get("encoding"), encoding)}
	table.Type = &Type{Source: table.Source, Kind: KindStruct, Name: name, Package: c.pkg, Table: table}
	declared := false
	if key == "pdu" {
		table.Type.Kind = KindSignal
		table.Type.Signal = &Signal{Source: table.Source, Name: name, Package: c.pkg, Type: table.Type}
		declared = c.declareSignal(doc.file, table.Type.Signal)
	} else {
		declared = c.declareType(doc.file, table.Type)
	}
	if declared {
		doc.file.Tables = append(doc.file.Tables, table)
		c.tables = append(c.tables, &tableReader{checker: c, table: table, node: node, nodes: map[*Row]*yamlfile.Node{}})
	}
}

// defineTables reads the rows of every table. The values of enums must be known.
func (c *checker) defineTables() {
	for _, t := range c.tables {
		t.readFamilies()
		for _, row := range t.node.Get("rows").Entries() {
			t.readRow(row)
		}
		if len(t.table.Rows) == 0 && !t.bad {
			t.bad = true
			c.errorf(t.table.Pos, "%s needs rows", t.table.Name)
		}
		t.link()
		t.addFields()
	}
	for _, t := range c.tables {
		if !t.bad {
			t.checkNesting()
		}
	}
	if slices.ContainsFunc(c.tables, func(t *tableReader) bool { return t.bad }) {
		return
	}
	for _, t := range c.tables {
		t.checkEnds()
		t.checkKeys()
	}
	c.checkRivals()
}

// checkNesting refuses an element that holds itself, which could nest as deep as the bits allow.
func (t *tableReader) checkNesting() {
	seen := map[*Table]bool{}
	var reaches func(row *Row) bool
	reaches = func(row *Row) bool {
		inner := row.Type.Table
		if inner == nil || seen[inner] {
			return false
		}
		seen[inner] = true
		return inner == t.table || slices.ContainsFunc(inner.Rows, reaches)
	}
	if i := slices.IndexFunc(t.table.Rows, reaches); i >= 0 {
		t.rowErrorf(t.table.Rows[i], "as", "%s would hold itself", t.table.Name)
	}
}

// checkEnds makes sure that nothing follows a row which takes all the bits that are left.
func (t *tableReader) checkEnds() {
	for i, row := range t.table.Rows {
		switch {
		case itemIsEndless(row) && (row.Class == 4 || row.Class < 3 && row.Repeat.Kind != ExtentNone):
			t.rowErrorf(row, "length", "its first item would take all the bits that are left; give it a length")
		case isEndless(row) && (i < len(t.table.Rows)-1 || t.table.OBit):
			t.rowErrorf(row, "length", "takes all the bits that are left, so nothing can follow it, not even an O-bit")
		}
	}
}

func isEndless(row *Row) bool {
	return row.Class < 3 && (row.Repeat.Kind == ExtentRest || itemIsEndless(row))
}

func itemIsEndless(row *Row) bool {
	inner := row.Type.Table
	return row.Length.Kind == ExtentRest || row.Length.Kind == ExtentNone && inner != nil && isEndless(inner.Rows[len(inner.Rows)-1])
}
