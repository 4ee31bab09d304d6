package sdl

import (
	"slices"

	"example.com/sdlgen/internal/yamlfile"
)

// widestKey keeps the table that a family dispatches on small.
const widestKey = 16

func (c *checker) declareFamily(doc *document, node *yamlfile.Node) {
	if !node.Keys("a family", "family", "key", "ref", "origin", "note", "erratum") {
		return
	}
	family := &Family{Source: c.source(node, doc.source), Name: c.nameUnder(node, "family"), Package: c.pkg}
	if family.Name == "" {
		return
	}
	width := 0
	for _, pair := range node.Get("key").Map("key") {
		length, ok := pair.Value.Int("the length of a key row")
		if ok && (length < 1 || length > widestKey-width) {
			c.errorf(at(pair.Value), "each row of a key has at least 1 bit, and all together at most %d", widestKey)
			length = 0
		}
		width += length
		family.Key = append(family.Key, KeyRow{pair.Key.Name("a key row's name"), length})
	}
	if len(family.Key) == 0 {
		c.errorf(family.Pos, "family %s needs a key: {ROW: LENGTH}", family.Name)
	}
	if c.declareFamilyName(family) {
		doc.file.Families = append(doc.file.Families, family)
	}
}

func (t *tableReader) readFamilies() {
	for _, node := range t.node.Get("family").List() {
		switch family := t.lookupFamily(node); {
		case family == nil:
			t.bad = true
		case slices.Contains(t.table.Families, family):
			t.errorf(at(node), "the family %s is named twice", family.Name)
		default:
			t.table.Families = append(t.table.Families, family)
		}
	}
}

// checkKeys makes sure that a PDU starts with the key rows of its families.
func (t *tableReader) checkKeys() {
	for _, family := range t.table.Families {
		for i, key := range family.Key {
			if i >= len(t.table.Rows) {
				t.bad = true
				t.errorf(t.table.Pos, "%s lacks the row %s, which the family %s has in its key", t.table.Name, key.Name, family.Name)
				break
			}
			row := t.table.Rows[i]
			if key.Length > 0 && (!row.IsCode() || row.Length.N != key.Length || mayBeAbsent(row) || row.Repeat.Kind != ExtentNone) {
				t.rowErrorf(row, "length", "in the family %s this row is %s: %d bits that are always there", family.Name, key.Name, key.Length)
				break
			}
		}
	}
}

// checkRivals refuses two members of a family between which decoding could not choose.
func (c *checker) checkRivals() {
	members := map[*Family][]*Table{}
	seen := map[*Package]bool{}
	var collect func(pkg *Package)
	collect = func(pkg *Package) {
		for _, used := range pkg.Uses {
			if seen[used] {
				continue
			}
			seen[used] = true
			collect(used)
			for _, file := range used.Files {
				for _, table := range file.Tables {
					for _, family := range table.Families {
						members[family] = append(members[family], table)
					}
				}
			}
		}
	}
	collect(c.pkg)
	for _, t := range c.tables {
		for _, family := range t.table.Families {
			if t.bad || len(family.Key) == 0 {
				break
			}
			if i := slices.IndexFunc(members[family], func(other *Table) bool { return areRivals(family, t.table, other) }); i >= 0 {
				other := members[family][i]
				t.errorf(t.table.Pos, "%s and %s (%v) have the same key in the family %s", t.table.Name, other.Name, other.Pos, family.Name)
			}
			members[family] = append(members[family], t.table)
		}
	}
}

// areRivals reports whether two members share a key, and neither accepts fewer keys than the other.
func areRivals(family *Family, a, b *Table) bool {
	keysA, keysB := uint64(1), uint64(1)
	for i := range family.Key {
		codesA, codesB := a.Rows[i].Codes(), b.Rows[i].Codes()
		if len(codesA.intersect(codesB)) == 0 {
			return false
		}
		keysA, keysB = keysA*codesA.count(), keysB*codesB.count()
	}
	return keysA == keysB
}
