package sdl

import (
	"fmt"
	"slices"

	"example.com/sdlgen/internal/yamlfile"
)

// defineLeads reads what stands before the key of each family.
func (c *checker) defineLeads() {
	for _, file := range c.pkg.Files {
		for _, family := range file.Families {
			for _, node := range family.after.List() {
				lead, ok := c.readLead(node)
				family.After, family.bad = append(family.After, lead), family.bad || !ok
			}
			family.after = nil
		}
	}
}

func (c *checker) readLead(node *yamlfile.Node) (Lead, bool) {
	name := node.Name("after")
	if name == "" {
		return Lead{}, false
	}
	if n, err := yamlfile.ParseInt(name); err == nil {
		if n < 1 || n > longestRow {
			c.errorf(at(node), "the bits before a key number from 1 to %d", longestRow)
			return Lead{}, false
		}
		return Lead{Bits: int(n)}, true
	}
	switch lead := c.lookupType(name, at(node)); {
	case lead == typeInvalid:
	case lead.lacksCodec:
		c.errorf(at(node), "the Go type %s stands before a key, so it needs the methods DecodeBits and EncodeBits", lead.GoName)
	case lead.Kind == KindNative, lead.Kind == KindStruct && lead.Table != nil:
		return Lead{Type: lead}, true
	default:
		c.errorf(at(node), "after takes numbers of bits, elements and native types, and %s is none", lead)
	}
	return Lead{}, false
}

// keyFault says why the rows of a PDU do not start as its family says.
type keyFault struct {
	row    *Row // nil if the rows end too soon
	wanted string
}

// findKey gives the rows that cover the key of a family.
func (t *Table) findKey(family *Family) (key []*Row, fault *keyFault) {
	rows := t.Rows
	// cover takes rows until they make up n bits.
	cover := func(n int, wanted string, fits func(*Row) bool) (taken []*Row) {
		for n > 0 && fault == nil {
			if len(rows) == 0 {
				fault = &keyFault{nil, wanted}
			} else if row := rows[0]; !isOnce(row) || row.Length.Kind != ExtentFixed || row.Length.N > n || !fits(row) {
				fault = &keyFault{row, wanted}
			} else {
				taken, rows, n = append(taken, row), rows[1:], n-row.Length.N
			}
		}
		return taken
	}
	for _, lead := range family.After {
		switch {
		case fault != nil:
		case lead.Type == nil:
			cover(lead.Bits, fmt.Sprintf("among the %d bits before the key, which are always there", lead.Bits), func(row *Row) bool {
				return !isPrefix(row) || row.Role == RoleLength && isOnce(row.Serves[0])
			})
		case len(rows) == 0:
			fault = &keyFault{nil, lead.Type.Name}
		case rows[0].Type != lead.Type || !isOnce(rows[0]) || rows[0].Length.Kind != ExtentNone:
			fault = &keyFault{rows[0], fmt.Sprintf("as: %s, with no length, when or repeat", lead.Type.Name)}
		default:
			rows = rows[1:]
		}
	}
	for _, part := range family.Key {
		wanted := fmt.Sprintf("%s: %d bits that are always there", part.Name, part.Length)
		key = append(key, cover(part.Length, wanted, func(row *Row) bool { return row.IsCode() && row.Role != RoleExtension })...)
	}
	return key, fault
}

func isOnce(row *Row) bool { return !mayBeAbsent(row) && row.Repeat.Kind == ExtentNone }

// isPrefix reports whether a row is read and written with the one under it.
func isPrefix(row *Row) bool {
	return row.Role == RoleLength || row.Role == RoleExtension && len(row.Serves) > 0
}

// KeyRows gives the rows of a PDU that cover the key of one of its families.
func (t *Table) KeyRows(family *Family) []*Row {
	rows, _ := t.findKey(family)
	return rows
}

// IsKey reports whether a row is in the key of any family.
func (t *Table) IsKey(row *Row) bool {
	return slices.ContainsFunc(t.Families, func(f *Family) bool { return !f.bad && slices.Contains(t.KeyRows(f), row) })
}

// checkKeys makes sure that a PDU starts as its families say.
func (t *tableReader) checkKeys() {
	for _, family := range t.table.Families {
		if family.bad || slices.ContainsFunc(family.Key, func(k KeyRow) bool { return k.Length == 0 }) {
			t.table.bad = true
			continue
		}
		switch _, fault := t.table.findKey(family); {
		case fault == nil:
			t.checkLeads(family)
		case fault.row == nil:
			t.table.bad = true
			t.errorf(t.table.Pos, "%s ends too soon for the family %s, whose next row is %s", t.table.Name, family.Name, fault.wanted)
		default:
			t.rowErrorf(fault.row, "length", "in the family %s this row is %s", family.Name, fault.wanted)
		}
	}
}

// checkLeads refuses PDUs before a key: each level of them would double the work of decoding.
func (t *tableReader) checkLeads(family *Family) {
	for _, lead := range family.After {
		if lead.Type != nil && holdsRow(lead.Type.Table, func(row *Row) bool { return row.Family != nil }) {
			t.table.bad = true
			t.errorf(t.table.Pos, "%s stands before the key of the family %s, so it cannot carry a PDU", lead.Type.Name, family.Name)
		}
	}
}

// holdsRow reports whether an element, or one inside it, has such a row.
func holdsRow(element *Table, such func(*Row) bool) bool {
	seen := map[*Table]bool{nil: true}
	var holds func(*Table) bool
	holds = func(table *Table) bool {
		if seen[table] {
			return false
		}
		seen[table] = true
		return slices.ContainsFunc(table.Rows, func(row *Row) bool { return such(row) || holds(row.Type.Table) })
	}
	return holds(element)
}

// areRivals reports whether two members share a key, and neither accepts fewer keys than the other.
func areRivals(family *Family, a, b *Table) bool {
	rowsA, rowsB := a.KeyRows(family), b.KeyRows(family)
	return countKeys(rowsA) == countKeys(rowsB) && anyKey(rowsA, 0, func(key int) bool { return acceptsKey(rowsB, key) })
}

func countKeys(rows []*Row) uint64 {
	n := uint64(1)
	for _, row := range rows {
		n *= row.Codes().count()
	}
	return n
}

// anyKey reports whether test holds for a key that goes on from prefix with codes of the rows.
func anyKey(rows []*Row, prefix int, test func(key int) bool) bool {
	if len(rows) == 0 {
		return test(prefix)
	}
	for _, span := range rows[0].Codes() {
		for code := span.Low; code <= span.High; code++ {
			if anyKey(rows[1:], prefix<<rows[0].Length.N|asSent(rows[0], code), test) {
				return true
			}
		}
	}
	return false
}

func acceptsKey(rows []*Row, key int) bool {
	for _, row := range slices.Backward(rows) {
		if !row.Codes().Has(asSent(row, key&(1<<row.Length.N-1))) {
			return false
		}
		key >>= row.Length.N
	}
	return true
}

// asSent turns the code of a key row into its bits, or back. One that is little-endian has two octets.
func asSent(row *Row, code int) int {
	if row.Little {
		return code>>8 | code&0xff<<8
	}
	return code
}
