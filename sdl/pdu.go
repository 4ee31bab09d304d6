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
	typeBits           = &Type{Kind: KindBits}
	typeUnknownElement = &Type{Kind: KindNative, Name: "unknown element", GoName: "Element", Package: bitsPackage}
)

var encodings = map[string]Encoding{"plain": EncodingPlain, "annex_e": EncodingAnnexE}

// declareTables makes the names of a document's families, elements and PDUs known.
func (c *checker) declareTables(doc *document) {
	encoding := c.encoding(doc.node.Get("encoding"), EncodingPlain)
	little := c.isLittle(doc.node.Get("endian"), false)
	for _, node := range doc.node.Get("families").Entries() {
		c.declareFamily(doc, c.keys(node, "a family", familyKeys))
	}
	for _, node := range doc.node.Get("elements").Entries() {
		c.declareTable(doc, c.keys(node, "an element", elementKeys), "element", encoding, little)
	}
	for _, node := range doc.node.Get("pdus").Entries() {
		c.declareTable(doc, c.keys(node, "a PDU", pduKeys), "pdu", encoding, little)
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

func (c *checker) declareTable(doc *document, node *yamlfile.Node, key string, encoding Encoding, little bool) {
	name := c.need(node, key, "a table").Name("the table's name")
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
		c.used[table.Type] = true // by its codec, if by no process
		doc.file.Tables = append(doc.file.Tables, table)
		c.tables = append(c.tables, &tableReader{
			checker: c, table: table, node: node, nodes: map[*Row]*yamlfile.Node{}, little: c.isLittle(node.Get("endian"), little),
		})
	}
}

// defineTables reads the rows of every table. The values of enums must be known.
func (c *checker) defineTables() {
	c.defineLeads()
	for _, t := range c.tables {
		problems := c.problems()
		t.readFamilies()
		t.readTLV()
		for _, row := range t.node.Get("rows").Entries() {
			t.readRow(row)
		}
		t.table.bad = t.table.bad || c.problems() > problems
		if len(t.table.Rows) == 0 && !t.table.bad {
			t.table.bad = true
			c.errorf(t.table.Pos, "%s needs rows", t.table.Name)
		}
		t.link()
		t.addFields()
	}
	for _, t := range c.tables {
		if !t.table.bad {
			t.checkNesting()
		}
	}
	for _, t := range c.tables {
		if !t.table.bad {
			t.checkEnds()
			t.checkElements()
			t.checkKeys()
		}
	}
	c.checkRivals()
}

// problems counts the faults that reading YAML values has found so far.
func (c *checker) problems() (n int) {
	for _, file := range c.files {
		n += len(file.Problems)
	}
	return n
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
		t.table.Rows[i].Field.Type = typeInvalid // or it would be reported as a struct too
	}
}

// checkEnds makes sure that nothing follows a row which takes all the bits that are left.
func (t *tableReader) checkEnds() {
	for i, row := range t.table.Rows {
		switch {
		case itemIsEndless(row) && (row.Class == 4 || row.Class < 3 && row.Repeat.Kind != ExtentNone):
			t.rowErrorf(row, "length", "its first item would take all the bits that are left; give it a length")
		case isEndless(row) && (i < len(t.table.Rows)-1 || t.table.OBit || t.table.TLV != nil):
			t.rowErrorf(row, "length", "takes all the bits that are left, so nothing can follow it, not even an O-bit")
		}
	}
}

func isEndless(row *Row) bool {
	return row.Class < 3 && !row.closes && (row.Repeat.Kind == ExtentRest || itemIsEndless(row))
}

func itemIsEndless(row *Row) bool {
	inner := row.Type.Table
	return row.Length.Kind == ExtentRest || row.Length.Kind == ExtentNone && inner != nil && !inner.bad &&
		(inner.TLV != nil || isEndless(inner.Rows[len(inner.Rows)-1]))
}
