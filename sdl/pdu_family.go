package sdl

import (
	"slices"

	"example.com/sdlgen/internal/yamlfile"
)

// widestKey keeps the table that a family dispatches on small.
const widestKey = 16

func (c *checker) declareFamily(doc *document, node *yamlfile.Node) {
	name := c.need(node, "family", "a family").Name("the family's name")
	if name == "" {
		return
	}
	family := &Family{Source: c.source(node, doc.source), Name: name, Package: c.pkg, after: node.Get("after")}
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
	if c.declared.families.declare(c, "family", name, family.Pos, family) {
		doc.file.Families = append(doc.file.Families, family)
	}
}

func (t *tableReader) readFamilies() {
	for _, node := range t.node.Get("family").List() {
		name := node.Name("family")
		switch family, known := visible(t.checker, familiesOf, name, at(node)); {
		case !known:
			t.undeclared(at(node), "family", name, visibleNames(t.checker, familiesOf, name)...)
			t.table.bad = true
		case slices.Contains(t.table.Families, family):
			t.errorf(at(node), "the family %s is named twice", family.Name)
		default:
			t.table.Families = append(t.table.Families, family)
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
			if t.table.bad || family.bad || len(family.Key) == 0 {
				break
			}
			if i := slices.IndexFunc(members[family], func(other *Table) bool { return !other.bad && areRivals(family, t.table, other) }); i >= 0 {
				other := members[family][i]
				t.errorf(t.table.Pos, "%s and %s have the same key in the family %s", t.table.Name, other.Name, family.Name)
				t.also(other.Pos, "%s is declared here", other.Name)
			}
			members[family] = append(members[family], t.table)
		}
	}
}
