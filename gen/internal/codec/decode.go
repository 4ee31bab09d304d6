package codec

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

func read(method string, args ...jen.Code) *jen.Statement {
	return jen.Id("r").Dot(method).Call(args...)
}

// decodeBody writes the statements of DecodeBits.
func (t *table) decodeBody(g *jen.Group) {
	g.Op("*").Id("p").Op("=").Add(t.goType(t.Type)).Values()
	if t.isPDU() {
		g.Id("table").Op(":=").Add(read("Enter", jen.Lit(t.Name), single()))
	}
	if len(t.Refs) > 0 {
		g.Add(read("Table", jen.Lit(t.Refs[0].Text)))
	}
	t.declareCodes(g, t.decodeKeeps)
	t.decodeMeasured(g)
	if t.TLV != nil {
		t.decodeTagged(g)
	}
	if t.OBit {
		g.If(read("Flag", jen.Lit("O-bit"))).BlockFunc(t.decodeOptional)
	}
	if t.isPDU() {
		g.Add(read("Leave", jen.Id("table")))
	}
}

// decodeKeeps reports whether later rows need the code of row.
func (t *table) decodeKeeps(row *sdl.Row) bool { return t.tested[row] || row.Role == sdl.RoleCount }

func (t *table) decodeOptional(g *jen.Group) {
	g.Id("start").Op(":=").Add(read("Offset"))
	flags := 0
	for _, row := range t.class(2, 2) {
		if row.Dependent {
			t.decodeRow(g, row)
			continue
		}
		flags++
		g.If(t.readPBit(row)).BlockFunc(func(g *jen.Group) { t.decodePresent(g, row) })
	}
	if t.Unknown != nil {
		flags++
		id := func() *jen.Statement { return jen.Id("id") }
		g.For(id().Op(":=").Add(read("NextElement", jen.Lit(-1))), id().Op(">=").Lit(0), id().Op("=").Add(read("NextElement", id()))).
			BlockFunc(func(g *jen.Group) { t.decodeElements(g, read("UnknownElement", id())) })
	}
	g.Add(read("EndOptional", jen.Id("start"), jen.Lit(flags)))
}

func (t *table) decodeElements(g *jen.Group, readUnknown jen.Code) {
	unknown := appendTo(t.field(t.Unknown), readUnknown)
	rows := t.class(3, 4)
	if len(rows) == 0 {
		g.Add(unknown)
		return
	}
	g.Switch(jen.Id("id")).BlockFunc(func(g *jen.Group) {
		for _, row := range rows {
			g.Case(t.id(row)).BlockFunc(func(g *jen.Group) { t.decodeElement(g, row) })
		}
		g.Default().Block(unknown)
	})
}

func (t *table) decodeElement(g *jen.Group, row *sdl.Row) {
	index := single()
	if row.Repeat.Kind == sdl.ExtentFree {
		index = jen.Len(t.field(row.Field))
	} else {
		g.Add(read("Once", jen.Lit(row.Name), t.has(row)))
	}
	enter := read("EnterElement", jen.Lit(row.Name), index)
	if t.TLV != nil {
		enter = read("EnterTagged", tagForm(), jen.Lit(row.Name), index, t.length(row))
	}
	g.Id("element").Op(":=").Add(enter)
	if row.Class == 4 {
		g.Id("count").Op(":=").Add(read("ElementCount"))
		t.decodeItems(g, row, "Item", jen.Id("i").Op("<").Id("count"))
	} else {
		t.decodeValue(g, row, "")
	}
	g.Add(read("Leave", jen.Id("element")))
}

func (t *table) decodeRow(g *jen.Group, row *sdl.Row) {
	switch {
	case row == t.Extension:
		g.Add(read("Extension", jen.Lit(row.Name), jen.Lit(row.Value)))
	case row.Role == sdl.RoleLength, row.Role == sdl.RoleExtension:
	case len(row.When) == 0:
		t.decodePresent(g, row)
	default:
		g.If(t.condition(row)).BlockFunc(func(g *jen.Group) { t.decodePresent(g, row) })
	}
}

// decodePresent reads a row that is known to be there.
func (t *table) decodePresent(g *jen.Group, row *sdl.Row) {
	below := func(count jen.Code) jen.Code { return jen.Id("i").Op("<").Add(count) }
	switch row.Repeat.Kind {
	case sdl.ExtentFixed:
		t.decodeItems(g, row, row.Name, below(jen.Lit(row.Repeat.N)))
	case sdl.ExtentRow:
		t.decodeItems(g, row, row.Name, below(t.code(row.Repeat.Row)))
	case sdl.ExtentRest:
		t.decodeItems(g, row, row.Name, read("Left").Op(">").Lit(0))
		t.checkItems(g, "r", row)
	case sdl.ExtentChain, sdl.ExtentAnnounced:
		t.decodeExtended(g, row)
		t.checkItems(g, "r", row)
	case sdl.ExtentMethod:
		count := t.locals[row] + "Count"
		g.Id(count).Op(":=").Add(read("Figure", jen.Lit(row.Name), jen.Id("p").Dot(row.Repeat.Method)))
		t.decodeItems(g, row, row.Name, below(jen.Id(count)))
	default:
		if row.IsCode() {
			t.decodeValue(g, row, row.Name)
			return
		}
		t.decodeScoped(g, row, t.locals[row]+"Row", row.Name, single())
		if t.tested[row] {
			g.Add(t.setCode(row, jen.Lit(0)))
		}
	}
}

func (t *table) decodeItems(g *jen.Group, row *sdl.Row, name string, wanted jen.Code) {
	g.For(jen.Id("i").Op(":=").Lit(0), read("More", jen.Lit(name), jen.Id("i"), wanted), jen.Id("i").Op("++")).
		BlockFunc(func(g *jen.Group) { t.decodeScoped(g, row, "scope", name, jen.Id("i")) })
}

// decodeScoped reads one value under its own name, and within its length if it has one.
func (t *table) decodeScoped(g *jen.Group, row *sdl.Row, scope, name string, index jen.Code) {
	g.Id(scope).Op(":=").Add(read("Enter", jen.Lit(name), index))
	limit := func(length jen.Code) { g.Id(scope).Op("=").Add(read("Limit", jen.Id(scope), length)) }
	switch length := row.Length; {
	case length.Kind == sdl.ExtentFixed && !row.IsCode():
		limit(t.length(row))
	case length.Kind == sdl.ExtentRow && !countsBits(length.Row):
		limit(read("Length", lengthForm(length.Row)))
	case length.Kind == sdl.ExtentRow:
		limit(read("Int", jen.Lit(length.Row.Name), t.length(length.Row)))
	case length.Kind == sdl.ExtentMethod:
		limit(read("Figure", jen.Lit(""), jen.Id("p").Dot(length.Method)))
	}
	t.decodeValue(g, row, "")
	g.Add(read("Leave", jen.Id(scope)))
}

// decodeValue reads one value into the row's field. name is empty if a scope has it.
func (t *table) decodeValue(g *jen.Group, row *sdl.Row, name string) {
	if isReversed(row) {
		g.Add(t.part(row, "From")).Op(":=").Add(read("Reverse"))
		defer func() { g.Add(read("Restore", t.part(row, "From"))) }()
	}
	switch {
	case row.IsCode():
		t.decodeCode(g, row, name)
	case row.Text != nil:
		g.Add(t.store(row, read("Text", textForm(row.Text))))
	case row.Type.Kind == sdl.KindBytes:
		g.Add(t.store(row, t.goType(row.Type).Call(read("Octets", jen.Lit(name)))))
	case row.Raw:
		g.Add(t.store(row, read("Bits", jen.Lit(name), read("Left"))))
	case row.Family != nil:
		g.Add(t.store(row, t.family(row.Family).Dot("Read").Call(jen.Id("r"))))
	case isList(row):
		g.Var().Id("item").Add(t.goType(row.Type))
		g.Id("item").Dot("DecodeBits").Call(jen.Id("r"))
		g.Add(t.store(row, jen.Id("item")))
	default:
		if isOptional(row) {
			g.Add(t.field(row.Field)).Dot("Present").Op("=").True()
		}
		g.Add(t.value(row)).Dot("DecodeBits").Call(jen.Id("r"))
	}
}

func (t *table) decodeCode(g *jen.Group, row *sdl.Row, name string) {
	value := read(intMethod(row), jen.Lit(name), t.length(row))
	if row.Type.Kind == sdl.KindEnum {
		function := "ReadEnum"
		if row.Little {
			function = "ReadLittleEnum"
		}
		value = bitsName(function).Index(t.goType(row.Type)).Call(jen.Id("r"), jen.Lit(name), t.length(row))
	}
	if row.Role == sdl.RoleField && row.Allowed == nil && !t.tested[row] {
		switch {
		case row.Type.Kind == sdl.KindBool && t.mayBeLonger(row):
			value = jen.Parens(jen.Add(value).Op("==").Lit(0)).Op("==").Lit(row.Inverted)
		case row.Inverted:
			value = jen.Op("!").Add(read("Flag", jen.Lit(name)))
		case row.Type.Kind == sdl.KindBool:
			value = read("Flag", jen.Lit(name))
		}
		g.Add(t.store(row, value))
		return
	}
	if row.Type.Kind == sdl.KindEnum {
		value = jen.Int().Call(value)
	}
	if t.decodeKeeps(row) {
		g.Add(t.setCode(row, value))
	} else {
		g.Add(t.code(row)).Op(":=").Add(value)
	}
	t.refuseOthers(g, "r", row, name)
	switch {
	case row.Field == nil:
	case row.Role == sdl.RoleFixed:
		g.If(t.code(row).Op("!=").Lit(row.Value)).Block(t.store(row, t.fromCode(row)))
	case row.Role == sdl.RoleSelector:
		g.If(outside(t.local(row), row.Selects)).Block(t.store(row, t.fromCode(row)))
	case row.Role == sdl.RoleCount:
		g.If(t.code(row).Op("==").Lit(row.Pair)).Block(
			jen.List(t.field(row.Field), t.code(row)).Op("=").List(jen.True(), jen.Lit(2)))
	default:
		g.Add(t.store(row, t.fromCode(row)))
	}
}

// fromCode converts the code of a row to the type of its field.
func (t *table) fromCode(row *sdl.Row) jen.Code {
	switch {
	case row.Type.Kind == sdl.KindEnum:
		return t.goType(row.Type).Call(t.code(row))
	case row.Inverted:
		return t.code(row).Op("==").Lit(0)
	case row.Type.Kind == sdl.KindBool:
		return t.code(row).Op("==").Lit(1)
	}
	return t.code(row)
}

func (t *table) store(row *sdl.Row, value jen.Code) jen.Code {
	switch {
	case isList(row):
		return appendTo(t.field(row.Field), value)
	case isOptional(row):
		value = runtimeName("Some").Call(value)
	}
	return t.field(row.Field).Op("=").Add(value)
}

func appendTo(list *jen.Statement, item jen.Code) jen.Code {
	return jen.Add(list).Op("=").Append(list, item)
}
