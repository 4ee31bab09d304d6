package sdl

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime/bits"
)

const widestUnit = 1 << 10 // bits

// readOctetKeys reads what a row says of byte order, characters, lengths and extension bits.
func (t *tableReader) readOctetKeys(row *Row) {
	t.readEndian(row)
	t.readText(row)
	t.readItems(row)
	row.Unit = t.readUnit(t.nodes[row].Get("unit"), 1)
	if t.nodes[row].Get("measures") != nil {
		t.readDerived(row, "measures", "a row that measures others", RoleMeasure)
	} else if t.nodes[row].Get("more") != nil {
		t.readMore(row)
	}
}

func (c *checker) isLittle(node *yamlfile.Node, inherited bool) bool {
	if node == nil {
		return inherited
	}
	order := names.Key(node.Scalar("endian"))
	if order != "little" && order != "big" {
		c.errorf(at(node), "endian is big or little, not %q", node.Text)
	}
	return order == "little"
}

func (t *tableReader) readEndian(row *Row) {
	node := t.nodes[row].Get("endian")
	switch n := row.Length.N; {
	case !t.isLittle(node, t.little && row.IsCode()), row.IsCode() && n <= 8:
	case row.Family != nil || row.Type.Kind == KindString:
		t.rowErrorf(row, "endian", "a row of %s has no byte order", row.Type)
	case row.Length.Kind != ExtentFixed || n%8 != 0:
		t.rowErrorf(row, "length", "a little-endian row needs a length in whole octets; for the parts of a word, make an element with endian: big")
	default:
		row.Little = true
	}
}

// readUnit gives the bits that a length counts as one.
func (t *tableReader) readUnit(node *yamlfile.Node, usual int) int {
	if node == nil {
		return usual
	}
	text := node.Scalar("unit")
	if unit, ok := map[string]int{"bit": 1, "octet": 8, "byte": 8}[strings.TrimSuffix(names.Key(text), "s")]; ok {
		return unit
	}
	unit, err := yamlfile.ParseInt(text)
	if err != nil || unit < 1 || unit > widestUnit {
		t.table.bad = true
		t.errorf(at(node), "unit is bits, octets, or a number of bits from 1 to %d", widestUnit)
		return usual
	}
	return int(unit)
}

// readDerived gives a role to a row that has no field and is always there.
func (t *tableReader) readDerived(row *Row, key, what string, role Role) {
	t.forbid(row, what, "value", "values", "selector", "repeat", "when", "type", "tag", "optional")
	if role == RoleMeasure {
		t.forbid(row, what, "more")
	}
	if row.Type.Kind != KindInt {
		t.rowErrorf(row, key, "%s must be a plain number", what)
	}
	row.Role = role
}

func (t *tableReader) readMore(row *Row) {
	t.readDerived(row, "more", "an extension bit", RoleExtension)
	more, ok := t.nodes[row].Get("more").Int("more")
	switch {
	case row.Length.N != 1:
		t.rowErrorf(row, "length", "an extension bit has length 1")
	case ok && more != 0 && more != 1:
		t.rowErrorf(row, "more", "more is 0 or 1: the code which says that another item follows")
	}
	row.Value = more
}

// linkExtension ties an extension bit to the list under it, or else to its element.
func (t *tableReader) linkExtension(row *Row) {
	if bit := row.Repeat.Row; row.Repeat.Kind == ExtentAnnounced && bit != t.above(row) {
		t.rowErrorf(row, "repeat", "%s must be the row just above", bit.Name)
	}
	if row.Role != RoleExtension {
		return
	}
	switch list := slices.IndexFunc(t.table.Rows, func(r *Row) bool { return r.Repeat.Row == row }); {
	case list >= 0:
		row.Serves = []*Row{t.table.Rows[list]}
	case t.table.Type.Kind == KindSignal:
		t.rowErrorf(row, "more", "no repeat names this extension bit, and only an element can hold one for its own list")
	case t.table.Extension != nil:
		t.rowErrorf(row, "more", "%s is the extension bit of %s already", t.table.Extension.Name, t.table.Name)
	default:
		t.table.Extension = row
	}
}

// checkElements holds each row against the element that it is made of.
func (t *tableReader) checkElements() {
	for _, row := range t.table.Rows {
		element := row.Type.Table
		if element != nil && element.bad {
			continue
		}
		switch chained, hasBit := row.Repeat.Kind == ExtentChain, element != nil && element.Extension != nil; {
		case chained && !hasBit:
			t.rowErrorf(row, "repeat", "repeat: extension needs an element that has a row with more")
		case hasBit && !chained:
			t.rowErrorf(row, "as", "%s has the extension bit %s, so the row needs repeat: extension", element.Name, element.Extension.Name)
		case row.Little && holdsRow(element, func(inner *Row) bool { return inner.Little }):
			t.rowErrorf(row, "endian", "%s has little-endian rows, which would be reversed twice; give it endian: big", element.Name)
		}
	}
}

func (t *tableReader) readItems(row *Row) {
	node := t.nodes[row].Get("items")
	if node == nil {
		return
	}
	if kind := row.Repeat.Kind; kind != ExtentRest && kind != ExtentChain && kind != ExtentAnnounced {
		t.rowErrorf(row, "items", "only a list that repeats to the rest or by an extension bit takes items")
		return
	}
	span, ok := parseSpan(&Row{Type: typeInt}, node.Scalar("items"))
	if !ok || span.Low < 0 || span.Low > span.High || span.High < 1 || span.High > longestRow {
		t.rowErrorf(row, "items", "items is a number or a range such as 0..8, of at most %d", longestRow)
	}
	row.Items = &span
}

// linkMeasure finds the rows that a row gives the size of.
func (t *tableReader) linkMeasure(row *Row) {
	if row.Role != RoleMeasure {
		return
	}
	rows, nodes := t.table.Rows, t.nodes[row].Get("measures").List()
	if len(nodes) < 1 || len(nodes) > 2 {
		t.rowErrorf(row, "measures", "measures takes a row, or the first and the last of several")
		return
	}
	var ends []int
	for _, node := range nodes {
		name := node.Name("measures")
		isIt := func(r *Row) bool { return r.isCalled(name) }
		i := slices.IndexFunc(rows, isIt)
		if i < 0 {
			var known []string
			for _, other := range rows {
				known = append(known, other.Name)
			}
			t.rowErrorf(row, "measures", "no row is called %q%s", name, yamlfile.DidYouMean(name, known))
			return
		}
		if slices.ContainsFunc(rows[i+1:], isIt) {
			t.rowErrorf(row, "measures", "several rows are called %q; name the one that is meant by its field", name)
			return
		}
		ends = append(ends, i)
	}
	from, to := ends[0], ends[len(ends)-1]
	first, last := rows[from], rows[to]
	goesWithNext := func(i int) bool {
		return rows[i].Role == RoleLength || i+1 < len(rows) && rows[i+1].Repeat.Kind == ExtentAnnounced
	}
	switch {
	case from > to:
		t.rowErrorf(row, "measures", "%s comes after %s", first.Name, last.Name)
	case to <= slices.Index(rows, row):
		t.rowErrorf(row, "measures", "the last row that it measures must be below it")
	case last.Class > 1:
		t.rowErrorf(row, "measures", "%s is optional by its type or tag; make an element of such rows, and measure that", last.Name)
	case from > 0 && goesWithNext(from-1):
		t.rowErrorf(row, "measures", "%s goes with %s; measure both or neither", rows[from-1].Name, first.Name)
	case goesWithNext(to):
		t.rowErrorf(row, "measures", "%s goes with %s; measure both or neither", last.Name, rows[to+1].Name)
	default:
		row.Measures, last.closes = Stretch{first, last}, true
	}
}

var charsets = []bits.Charset{bits.ASCII, bits.ASCII7, bits.ShiftedASCII, bits.Latin1, bits.UTF8, bits.BCD, bits.TBCD}

func (t *tableReader) readText(row *Row) {
	node := t.nodes[row]
	if row.Type.Kind != KindString {
		t.forbid(row, "a row that is not as: string", "charset", "pad", "end")
		return
	}
	text := &bits.Text{Charset: t.readCharset(row)}
	row.Text = text
	sized := row.Length.Kind == ExtentFixed || row.Length.Kind == ExtentMethod
	step := text.Charset.Width()
	switch {
	case text.Charset == bits.BCD || text.Charset == bits.TBCD:
		t.forbid(row, "a row of digits, which are filled with 0xf,", "pad", "end")
		if text.Padded = sized; text.Charset == bits.TBCD {
			step = 8
		}
	case node.Get("end") != nil:
		t.forbid(row, "a row that a character ends", "pad")
		if row.Length.Kind != ExtentNone {
			t.rowErrorf(row, "length", "a row that a character ends has no length")
		}
		text.Terminated, text.Mark = true, t.readMark(row, "end")
	case node.Get("pad") != nil:
		if !sized {
			t.rowErrorf(row, "pad", "only a row whose length is a number or a method is padded")
		}
		text.Padded, text.Mark = true, t.readMark(row, "pad")
	}
	if row.Length.N%step != 0 {
		t.rowErrorf(row, "length", "the length is in bits, and for %v a multiple of %d", text.Charset, step)
	}
}

func (t *tableReader) readCharset(row *Row) bits.Charset {
	node := t.nodes[row].Get("charset")
	if node == nil {
		return bits.ASCII
	}
	var known []string
	name := node.Scalar("charset")
	for _, charset := range charsets {
		if goWord(name) == goWord(charset.String()) {
			return charset
		}
		known = append(known, charset.String())
	}
	t.rowErrorf(row, "charset", "unknown charset %q; the charsets are %s", name, strings.Join(known, ", "))
	return bits.ASCII
}

// readMark reads the character that pads or ends a text.
func (t *tableReader) readMark(row *Row, key string) rune {
	text := t.nodes[row].Get(key).Scalar(key)
	if names.Key(text) == "space" {
		return ' '
	}
	highest := int64(0x7f)
	if row.Text.Charset == bits.Latin1 {
		highest = 0xff
	}
	code, err := yamlfile.ParseInt(text)
	if err != nil || code < 0 || code > highest {
		t.rowErrorf(row, key, "%s is space, or the code of a character from 0 to %#x", key, highest)
	}
	return rune(code)
}
