package codec

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

func tagForm() *jen.Statement { return jen.Id("tagForm") }

func (t *table) declareTagForm(g *jen.Group) {
	f := t.TLV
	g.Add(tagForm()).Op(":=").Add(literal("TLV", number("Tag", f.Tag), number("Length", f.Length), number("Unit", f.Unit),
		flag("Inclusive", f.Inclusive), flag("AnyOrder", f.AnyOrder), flag("Little", f.Little)))
}

// decodeTagged reads tags, lengths and values until the bits end.
func (t *table) decodeTagged(g *jen.Group) {
	t.declareTagForm(g)
	id := func() *jen.Statement { return jen.Id("id") }
	g.For(id().Op(":=").Add(read("NextTag", tagForm(), jen.Lit(-1))), id().Op(">=").Lit(0), id().Op("=").Add(read("NextTag", tagForm(), id()))).
		BlockFunc(func(g *jen.Group) { t.decodeElements(g, read("Unlisted", tagForm(), id())) })
}

// encodeTagged writes the tagged rows, with the unknown elements between them or, if any order will do, after them.
func (t *table) encodeTagged(g *jen.Group) {
	t.declareTagForm(g)
	unknown, assign := t.field(t.Unknown), ":="
	check := []jen.Code{tagForm(), unknown}
	for _, row := range t.class(3, 3) {
		check = append(check, jen.Lit(row.ID))
	}
	g.Add(write("CheckUnlisted", check...))
	for _, row := range t.class(3, 3) {
		if !t.TLV.AnyOrder {
			g.Id("unknown").Op(assign).Add(write("Unlisted", tagForm(), unknown, jen.Lit(row.ID)))
			unknown, assign = jen.Id("unknown"), "="
		}
		t.eachElement(g, row, func(g *jen.Group) {
			g.Id("offset").Op(":=").Add(write("BeginTagged", tagForm(), t.id(row)))
			if row.Length.Kind == sdl.ExtentFixed && !row.IsCode() {
				g.Id("element").Op("=").Add(write("Limit", jen.Id("element"), t.length(row)))
			}
			t.encodeValue(g, row, "", t.value(row))
			g.Add(write("EndTagged", tagForm(), jen.Id("offset")))
		})
	}
	g.Add(write("Unlisted", tagForm(), unknown, jen.Lit(-1)))
}
