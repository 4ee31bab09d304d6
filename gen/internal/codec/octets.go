package codec

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/runtime/bits"
	"example.com/sdlgen/sdl"
)

// property is a field of a literal, which is left out unless it is set.
type property struct {
	name  string
	value jen.Code
	set   bool
}

func literal(typeName string, properties ...property) *jen.Statement {
	return bitsName(typeName).ValuesFunc(func(g *jen.Group) {
		for _, p := range properties {
			if p.set {
				g.Id(p.name).Op(":").Add(p.value)
			}
		}
	})
}

func number(name string, n int) property  { return property{name, jen.Lit(n), true} }
func flag(name string, set bool) property { return property{name, jen.True(), set} }

// intMethod names the reader's and the writer's method for a number.
func intMethod(row *sdl.Row) string {
	if row.Little {
		return "Little"
	}
	return "Int"
}

// isReversed reports whether the octets of a row that is no number are turned round.
func isReversed(row *sdl.Row) bool { return row.Little && !row.IsCode() }

// countsBits reports whether a length is a big-endian number of bits.
func countsBits(length *sdl.Row) bool { return length.Unit == 1 && !length.Little }

func lengthForm(row *sdl.Row) jen.Code {
	return literal("Length", property{"Name", jen.Lit(row.Name), true}, number("Bits", row.Length.N), number("Unit", row.Unit), flag("Little", row.Little))
}

var charsetNames = map[bits.Charset]string{
	bits.ASCII: "ASCII", bits.ASCII7: "ASCII7", bits.ShiftedASCII: "ShiftedASCII", bits.Latin1: "Latin1", bits.UTF8: "UTF8", bits.BCD: "BCD", bits.TBCD: "TBCD",
}

func textForm(text *bits.Text) jen.Code {
	return literal("Text", property{"Charset", bitsName(charsetNames[text.Charset]), true},
		flag("Padded", text.Padded), flag("Terminated", text.Terminated), property{"Mark", jen.LitRune(text.Mark), text.Mark != 0})
}

// checkItems makes the reader or the writer refuse a list that is too short or too long.
func (t *table) checkItems(g *jen.Group, stream string, row *sdl.Row) {
	items := sdl.Span{High: -1}
	if row.Items != nil {
		items = *row.Items
	}
	if row.Repeat.Kind == sdl.ExtentChain && stream == "w" {
		items.Low = max(items.Low, 1)
	}
	if items != (sdl.Span{High: -1}) {
		g.Id(stream).Dot("Items").Call(jen.Lit(row.Name), jen.Len(t.field(row.Field)), jen.Lit(items.Low), jen.Lit(items.High))
	}
}

func (t *table) measures() (rows []*sdl.Row) {
	for _, row := range t.Rows {
		if row.Role == sdl.RoleMeasure {
			rows = append(rows, row)
		}
	}
	return rows
}

// part names a variable that belongs to a row.
func (t *table) part(row *sdl.Row, suffix string) *jen.Statement {
	return jen.Id(t.locals[row] + suffix)
}

// decodeMeasured reads the type 1 rows, each within the bounds that the rows which measure it have set.
func (t *table) decodeMeasured(g *jen.Group) {
	measures := t.measures()
	if len(measures) > 0 {
		g.Id("wholeTable").Op(":=").Add(read("End"))
	}
	var open []*sdl.Row
	bound := func(m *sdl.Row) {
		g.Add(t.part(m, "End")).Op(":=").Add(read("Bound", jen.Lit(m.Name), t.part(m, "Start"), t.part(m, "Size"), jen.Id("wholeTable")))
		open = append(open, m)
	}
	startsBelow := func(m *sdl.Row) bool { return slices.Index(t.Rows, m.Measures.First) > slices.Index(t.Rows, m) }
	for _, row := range t.class(1, 1) {
		for _, m := range measures {
			if m.Measures.First == row {
				g.Add(t.part(m, "Start")).Op(":=").Add(read("Offset"))
				if startsBelow(m) {
					bound(m)
				}
			}
		}
		if row.Role != sdl.RoleMeasure {
			t.decodeRow(g, row)
		} else if g.Add(t.part(row, "Size")).Op(":=").Add(read("Length", lengthForm(row))); !startsBelow(row) {
			bound(row)
		}
		for _, m := range measures {
			if m.Measures.Last != row {
				continue
			}
			open = slices.DeleteFunc(open, func(other *sdl.Row) bool { return other == m })
			next := jen.Id("wholeTable")
			for _, other := range open {
				next = jen.Min(next, t.part(other, "End"))
			}
			g.Add(read("Unbound", jen.Lit(m.Name), t.part(m, "End"), next))
		}
	}
}

// encodeMeasured writes the type 1 rows, and fills in each measure when its last row is written.
func (t *table) encodeMeasured(g *jen.Group) {
	measures := t.measures()
	for _, row := range t.class(1, 1) {
		for _, m := range measures {
			if m.Measures.First == row {
				g.Add(t.part(m, "Start")).Op(":=").Add(write("Offset"))
			}
		}
		if row.Role == sdl.RoleMeasure {
			g.Add(t.part(row, "Offset")).Op(":=").Add(write("Reserve", jen.Lit(row.Length.N)))
		} else {
			t.encodeRow(g, row)
		}
		for _, m := range measures {
			if m.Measures.Last == row {
				g.Add(write("Fill", lengthForm(m), t.part(m, "Offset"), t.part(m, "Start")))
			}
		}
	}
}

// decodeExtended reads a list that an extension bit ends.
func (t *table) decodeExtended(g *jen.Group, row *sdl.Row) {
	if bit := row.Repeat.Row; bit != nil {
		t.decodeItems(g, row, row.Name, read("Int", jen.Lit(bit.Name), jen.Lit(1)).Op("==").Lit(bit.Value))
		return
	}
	g.Add(t.part(row, "Outer")).Op(":=").Add(read("BeginChain"))
	t.decodeItems(g, row, row.Name, read("Chained"))
	g.Add(read("EndChain", t.part(row, "Outer")))
}

// encodeExtended writes a list that an extension bit ends.
func (t *table) encodeExtended(g *jen.Group, row *sdl.Row) {
	bit := row.Repeat.Row
	g.For(jen.Id("i").Op(":=").Range().Add(t.field(row.Field))).BlockFunc(func(g *jen.Group) {
		if bit != nil {
			g.Add(write("Int", jen.Lit(bit.Name), jen.Lit(1), jen.Lit(bit.Value)))
		} else {
			g.Add(t.part(row, "Outer")).Op(":=").Add(write("Chain", jen.Id("i").Op("<").Len(t.field(row.Field)).Op("-").Lit(1)))
		}
		t.encodeScoped(g, row, "scope", row.Name, jen.Id("i"))
		if bit == nil {
			g.Add(write("Chain", t.part(row, "Outer")))
		}
	})
	if bit != nil {
		g.Add(write("Int", jen.Lit(bit.Name), jen.Lit(1), jen.Lit(1-bit.Value)))
	}
}
