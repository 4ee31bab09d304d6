package sdl

import (
	"slices"

	"example.com/sdlgen/internal/names"
)

const widestTag = 31 // bits of a tag or its length: what an int holds everywhere

// readTLV reads the form of the table's tagged rows.
func (t *tableReader) readTLV() {
	node := t.node.Get("tlv")
	if node == nil {
		return
	}
	tlv := &TLV{Tag: widestTag, Little: t.little}
	t.table.TLV = tlv
	if node = t.keys(node, "tlv", tlvKeys); node == nil {
		t.table.bad = true
		return
	}
	width := func(key string, most int) int {
		n, ok := t.need(node, key, "tlv").Int("the bits of a " + key)
		switch {
		case !ok:
		case n < 1 || n > most:
			t.errorf(at(node.Get(key)), "a %s has from 1 to %d bits", key, most)
		case t.little && n > 8 && n%8 != 0:
			t.errorf(at(node.Get(key)), "a little-endian %s is whole octets", key)
		default:
			return n
		}
		t.table.bad = true
		return most
	}
	tlv.Tag, tlv.Length = width("tag", widestTag), width("length", widestTag+1)
	tlv.Unit = t.readUnit(node.Get("unit"), 8)
	tlv.Inclusive, _ = node.Get("inclusive").Bool("inclusive")
	if order := node.Get("order"); order != nil {
		word := names.Key(order.Scalar("order"))
		if tlv.AnyOrder = word != "ascending"; tlv.AnyOrder && word != "any" {
			t.table.bad = true
			t.errorf(at(order), "order is ascending or any, not %q", order.Text)
		}
	}
}

// readTag makes a row a tagged one, which is in most ways a type 3 row.
func (t *tableReader) readTag(row *Row) {
	t.forbid(row, "a tagged row", "type", "id")
	tag, ok := t.nodes[row].Get("tag").Int("tag")
	row.Class, row.ID = 3, tag
	switch tlv := t.table.TLV; {
	case tlv == nil:
		t.rowErrorf(row, "tag", "a tagged row needs tlv: {tag: BITS, length: BITS} on its table")
	case ok && (tag < 0 || tag>>tlv.Tag != 0):
		t.rowErrorf(row, "tag", "%d does not fit in the %d bits of a tag", tag, tlv.Tag)
	}
}

// placeTagged checks a tag against those above it.
func (t *tableReader) placeTagged(row *Row) {
	for _, other := range t.table.Rows[:slices.Index(t.table.Rows, row)] {
		switch {
		case other.Class < 3:
			continue
		case other.ID == row.ID:
			t.rowErrorf(row, "tag", "%s has this tag too", other.Name)
		case other.ID > row.ID && !t.table.TLV.AnyOrder:
			t.rowErrorf(row, "tag", "tags must ascend, and %s has %d; or give the table's tlv order: any", other.Name, other.ID)
		default:
			continue
		}
		return
	}
}

// checkTagged refuses a value of fixed size that no length can stand for.
func (t *tableReader) checkTagged(row *Row) {
	tlv := t.table.TLV
	if tlv == nil || row.Class < 3 || row.Length.Kind != ExtentFixed {
		return
	}
	size := row.Length.N
	if tlv.Inclusive {
		size += tlv.Tag + tlv.Length
	}
	if size%tlv.Unit != 0 || size/tlv.Unit>>tlv.Length != 0 {
		t.rowErrorf(row, "length", "a length of %d bits in units of %d cannot stand for %d bits", tlv.Length, tlv.Unit, size)
	}
}
