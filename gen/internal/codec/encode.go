package codec

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

func write(method string, args ...jen.Code) *jen.Statement {
	return jen.Id("w").Dot(method).Call(args...)
}

// encodeBody writes the statements of EncodeBits.
func (t *table) encodeBody(g *jen.Group) {
	if t.isPDU() {
		g.Id("table").Op(":=").Add(write("Enter", jen.Lit(t.Name), single()))
	}
	t.declareCodes(g, t.encodeKeeps)
	t.encodeMeasured(g)
	if t.TLV != nil {
		t.encodeTagged(g)
	}
	if t.OBit {
		var given []jen.Code
		for _, row := range t.class(2, 4) {
			if row.Field != nil {
				given = append(given, t.has(row))
			}
		}
		if t.Unknown != nil {
			given = append(given, jen.Len(t.field(t.Unknown)).Op(">").Lit(0))
		}
		g.Id("optional").Op(":=").Add(joinLines("||", given))
		g.Add(write("Flag", jen.Id("optional")))
		g.If(jen.Id("optional")).BlockFunc(t.encodeOptional)
	}
	if t.isPDU() {
		g.Add(write("Leave", jen.Id("table")))
	}
}

// encodeKeeps reports whether later rows need the code of row.
func (t *table) encodeKeeps(row *sdl.Row) bool { return t.tested[row] }

func (t *table) encodeOptional(g *jen.Group) {
	for _, row := range t.class(2, 2) {
		if row.Dependent {
			t.encodeRow(g, row)
			continue
		}
		present := func() jen.Code { return t.has(row) }
		if row.Role == sdl.RoleSelector {
			g.Add(t.code(row)).Op("=").Id("p").Dot(t.selectorMethod(row)).Call()
			present = func() jen.Code { return t.code(row).Op("!=").Add(bitsName("Absent")) }
		}
		g.Add(t.writePBit(row, present()))
		g.If(present()).BlockFunc(func(g *jen.Group) { t.encodePresent(g, row) })
	}
	if t.Unknown == nil {
		return
	}
	unknown, assign := t.field(t.Unknown), ":="
	for _, row := range t.class(3, 4) {
		g.Id("unknown").Op(assign).Add(write("UnknownElements", unknown, jen.Lit(row.ID)))
		unknown, assign = jen.Id("unknown"), "="
		t.encodeElement(g, row)
	}
	g.Add(write("EndElements", unknown))
}

func (t *table) encodeElement(g *jen.Group, row *sdl.Row) {
	t.eachElement(g, row, func(g *jen.Group) {
		g.Id("offset").Op(":=").Add(write("BeginElement", t.id(row)))
		if row.Class == 4 {
			g.Add(write("ElementCount", jen.Len(t.field(row.Field))))
			t.encodeItems(g, row, "Item")
		} else {
			t.encodeValue(g, row, "", t.value(row))
		}
		g.Add(write("EndElement", jen.Id("offset")))
	})
}

// eachElement runs body, in the scope "element", for each time that a type 3, type 4 or tagged row is sent.
func (t *table) eachElement(g *jen.Group, row *sdl.Row, body func(*jen.Group)) {
	head, index := jen.If(t.has(row)), single()
	if row.Repeat.Kind == sdl.ExtentFree {
		head, index = jen.For(jen.Id("i").Op(":=").Range().Add(t.field(row.Field))), jen.Id("i")
	}
	g.Add(head.BlockFunc(func(g *jen.Group) {
		g.Id("element").Op(":=").Add(write("Enter", jen.Lit(row.Name), index))
		body(g)
		g.Add(write("Leave", jen.Id("element")))
	}))
}

func (t *table) encodeRow(g *jen.Group, row *sdl.Row) {
	if row == t.Extension {
		g.Add(write("Extension", jen.Lit(row.Name), jen.Lit(row.Value)))
	}
	if row.Role == sdl.RoleLength || row.Role == sdl.RoleExtension {
		return
	}
	if len(row.When) == 0 {
		t.encodePresent(g, row)
		return
	}
	condition := describe(row.When)
	statement := g.If(t.condition(row)).BlockFunc(func(g *jen.Group) {
		if row.Role == sdl.RoleField && (isOptional(row) || isOneSignal(row)) {
			g.If(t.lacks(row)).Block(write("Missing", jen.Lit(row.Name), jen.Lit(condition)))
		}
		t.encodePresent(g, row)
	})
	barred := []*sdl.Row{row}
	if row.Role == sdl.RoleCount {
		barred = slices.Concat(row.Serves, barred)
	}
	for _, row := range barred {
		if row.Field != nil {
			statement.Else().If(t.has(row)).Block(write("Unwanted", jen.Lit(row.Name), jen.Lit(condition)))
		}
	}
}

// describe gives conditions in words.
func describe(when []sdl.Condition) string {
	parts := make([]string, len(when))
	for i, condition := range when {
		parts[i] = condition.Row.Name + " is " + condition.Codes.String()
		if !condition.Row.IsCode() {
			parts[i] = condition.Row.Name + " is present"
		}
	}
	return strings.Join(parts, " and ")
}

// encodePresent writes a row that is to be there.
func (t *table) encodePresent(g *jen.Group, row *sdl.Row) {
	switch {
	case row.Repeat.Kind == sdl.ExtentChain, row.Repeat.Kind == sdl.ExtentAnnounced:
		t.checkItems(g, "w", row)
		t.encodeExtended(g, row)
	case isList(row):
		t.checkItems(g, "w", row)
		if count := t.wantedCount(row); count != nil {
			g.Add(write("Count", jen.Lit(row.Name), jen.Len(t.field(row.Field)), count))
		}
		t.encodeItems(g, row, row.Name)
	case row.IsCode():
		t.encodeCode(g, row, row.Name, t.codeOf(row))
	default:
		t.encodeScoped(g, row, t.locals[row]+"Row", row.Name, single())
		if t.tested[row] {
			g.Add(t.setCode(row, jen.Lit(0)))
		}
	}
}

// wantedCount gives the number of items that a list must have, or nil if it decides that itself.
func (t *table) wantedCount(row *sdl.Row) jen.Code {
	switch repeat := row.Repeat; {
	case repeat.Kind == sdl.ExtentFixed:
		return jen.Lit(repeat.N)
	case repeat.Kind == sdl.ExtentMethod:
		return write("Figure", jen.Lit(row.Name), jen.Id("p").Dot(repeat.Method))
	case repeat.Kind == sdl.ExtentRow && repeat.Row.Serves[0] != row:
		return jen.Len(t.field(repeat.Row.Serves[0].Field))
	}
	return nil
}

func (t *table) encodeItems(g *jen.Group, row *sdl.Row, name string) {
	g.For(jen.Id("i").Op(":=").Range().Add(t.field(row.Field))).
		BlockFunc(func(g *jen.Group) { t.encodeScoped(g, row, "scope", name, jen.Id("i")) })
}

// encodeScoped writes one value under its own name, and with its length if it has one.
func (t *table) encodeScoped(g *jen.Group, row *sdl.Row, scope, name string, index jen.Code) {
	g.Id(scope).Op(":=").Add(write("Enter", jen.Lit(name), index))
	limit := func(length jen.Code) { g.Id(scope).Op("=").Add(write("Limit", jen.Id(scope), length)) }
	length, offset := row.Length, t.locals[row]+"Offset"
	switch {
	case length.Kind == sdl.ExtentFixed && !row.IsCode():
		limit(t.length(row))
	case length.Kind == sdl.ExtentRow:
		g.Id(offset).Op(":=").Add(write("Reserve", t.length(length.Row)))
	case length.Kind == sdl.ExtentMethod:
		limit(write("Figure", jen.Lit(""), jen.Id("p").Dot(length.Method)))
	}
	t.encodeValue(g, row, "", t.value(row))
	switch {
	case length.Kind != sdl.ExtentRow:
	case countsBits(length.Row):
		g.Add(write("Measure", jen.Lit(length.Row.Name), jen.Id(offset), t.length(length.Row)))
	default:
		g.Add(write("Fill", lengthForm(length.Row), jen.Id(offset), jen.Id(offset).Op("+").Lit(length.Row.Length.N)))
	}
	g.Add(write("Leave", jen.Id(scope)))
}

// encodeValue writes one value. name is empty if a scope has it.
func (t *table) encodeValue(g *jen.Group, row *sdl.Row, name string, value *jen.Statement) {
	if isReversed(row) {
		g.Add(t.part(row, "From")).Op(":=").Add(write("Offset"))
		defer func() { g.Add(write("Reverse", t.part(row, "From"))) }()
	}
	switch {
	case row.Text != nil:
		g.Add(write("Text", textForm(row.Text), value))
	case row.IsCode():
		t.encodeCode(g, row, name, t.codeOf(row))
	case row.Type.Kind == sdl.KindBytes:
		g.Add(write("Octets", value))
	case row.Raw:
		g.Add(write("Bits", value))
	case row.Family != nil:
		g.Add(t.family(row.Family)).Dot("Write").Call(jen.Id("w"), value)
	default:
		g.Add(value).Dot("EncodeBits").Call(jen.Id("w"))
	}
}

// codeOf gives the code to send for a row, or nil if its variable has it already.
func (t *table) codeOf(row *sdl.Row) jen.Code {
	switch row.Role {
	case sdl.RoleFixed:
		if row.Field == nil {
			return t.fixedValue(row)
		}
		return toCode(row, t.field(row.Field).Dot("Or").Call(jen.Lit(row.Value)))
	case sdl.RoleCount:
		count := jen.Len(t.field(row.Serves[0].Field))
		if row.Field == nil {
			return count
		}
		return write("Pair", jen.Lit(row.Name), count, t.field(row.Field), jen.Lit(row.Pair))
	case sdl.RoleSelector:
		if row.Class == 2 && !row.Dependent {
			return nil
		}
		return jen.Id("p").Dot(t.selectorMethod(row)).Call()
	}
	return toCode(row, t.value(row))
}

func toCode(row *sdl.Row, value jen.Code) jen.Code {
	switch {
	case row.Type.Kind == sdl.KindEnum:
		return jen.Int().Call(value)
	case row.Inverted:
		return bitsName("Code").Call(jen.Op("!").Add(value))
	case row.Type.Kind == sdl.KindBool:
		return bitsName("Code").Call(value)
	}
	return value
}

func (t *table) encodeCode(g *jen.Group, row *sdl.Row, name string, code jen.Code) {
	constant := row.Role == sdl.RoleFixed && row.Field == nil
	checked := !constant && (row.Role == sdl.RoleFixed || row.Allowed != nil)
	switch {
	case code == nil:
	case t.encodeKeeps(row):
		g.Add(t.setCode(row, code))
	case checked:
		g.Add(t.code(row)).Op(":=").Add(code)
	case row.Role == sdl.RoleField && row.Type.Kind == sdl.KindBool && !t.mayBeLonger(row):
		flag := t.value(row)
		if row.Inverted {
			flag = jen.Op("!").Add(flag)
		}
		g.Add(write("Flag", flag))
		return
	default:
		g.Add(write(intMethod(row), jen.Lit(name), t.length(row), code))
		return
	}
	if row.Role == sdl.RoleSelector {
		g.If(t.code(row).Op("<").Lit(0)).Block(write("Unselected", jen.Lit(name)))
	}
	if checked {
		t.refuseOthers(g, "w", row, name)
	}
	g.Add(write(intMethod(row), jen.Lit(name), t.length(row), t.code(row)))
}

// selectorBody writes the method that works out the code of a selector.
func (t *table) selectorBody(row *sdl.Row) jen.Code {
	return jen.Switch().BlockFunc(func(g *jen.Group) {
		if row.Field != nil {
			g.Case(t.has(row)).Block(
				jen.If(jen.Id("code").Op(":=").Add(toCode(row, t.value(row))), jen.Id("code").Op(">=").Lit(0).Op("&&").Add(group(outside("code", row.Selects)))).
					Block(jen.Return(jen.Id("code"))))
		}
		pattern := func(present []bool) jen.Code {
			terms := make([]jen.Code, len(present))
			for i, served := range row.Serves {
				if terms[i] = t.lacks(served); present[i] {
					terms[i] = t.has(served)
				}
			}
			return join("&&", terms)
		}
		for _, span := range row.Selects {
			for code := span.Low; code <= span.High; code++ {
				g.Case(pattern(row.Selected(code))).Block(jen.Return(jen.Lit(code)))
			}
		}
		if row.Class == 2 && !row.Dependent {
			g.Case(pattern(make([]bool, len(row.Serves)))).Block(jen.Return(bitsName("Absent")))
		}
	})
}
