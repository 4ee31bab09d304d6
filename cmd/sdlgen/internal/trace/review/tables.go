package review

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"example.com/sdlgen/sdl"
)

// addTable adds a type that a standard prints as a table, and reports whether it is one.
func (b *builder) addTable(pkg Package, t *sdl.Type) bool {
	switch {
	case t.Table != nil:
		b.addLayout(pkg, t.Table)
	case t.Kind == sdl.KindEnum:
		b.addCodes(pkg, t)
	default:
		return false
	}
	return true
}

// addLayout adds a PDU or an element. Only its codec runs it: a signal that is merely sent proves nothing of its bits.
func (b *builder) addLayout(pkg Package, t *sdl.Table) {
	part := Part{Source: t.Source, Kind: "element", Text: t.Name, Owner: pkg.Name + "." + t.Name, Go: pkg.Go.Table(t), of: &t.Source}
	if t.Type.Kind == sdl.KindSignal {
		part.Kind = "pdu"
	}
	table := &Table{Part: b.addPart(part), Columns: []string{"Row", "Length", "Type", "Holds", "When", "Repeats"}}
	for _, family := range t.Families {
		members := b.membersOf(family)
		members.through = append(members.through, table.Part)
	}
	for _, row := range t.Rows {
		part.Source, part.Kind, part.Text, part.Go, part.of = row.Source, "row", row.Name, pkg.Go.Row(t, row), &row.Source
		added := b.addPart(part)
		b.use(row.Type, added)
		table.Rows = append(table.Rows, TableRow{added, []string{
			row.Name, cmp.Or(extentText(row.Length), "variable"), classText(t, row), contentText(row), conditionText(row.When), repeatText(row),
		}})
	}
	b.Tables = append(b.Tables, table)
}

func extentText(e sdl.Extent) string {
	switch e.Kind {
	case sdl.ExtentFixed:
		return strconv.Itoa(e.N)
	case sdl.ExtentRow, sdl.ExtentAnnounced:
		return "by " + e.Row.Name
	case sdl.ExtentMethod:
		return e.Method + "()"
	case sdl.ExtentRest:
		return "the rest"
	case sdl.ExtentFree:
		return "freely"
	case sdl.ExtentChain:
		return "by its extension bit"
	}
	return ""
}

func repeatText(row *sdl.Row) string {
	if row.Items != nil {
		return fmt.Sprintf("%s, %v times", extentText(row.Repeat), sdl.Codes{*row.Items})
	}
	return extentText(row.Repeat)
}

func classText(t *sdl.Table, row *sdl.Row) string {
	switch {
	case row.Dependent:
		return ""
	case row.Class > 2 && t.TLV != nil:
		return fmt.Sprint("tag ", row.ID)
	case row.Class > 2:
		return fmt.Sprintf("%d, id %d", row.Class, row.ID)
	}
	return strconv.Itoa(row.Class)
}

func contentText(row *sdl.Row) string {
	text := row.Type.String()
	switch {
	case row.Role == sdl.RoleFixed && row.Also != nil:
		return fmt.Sprintf("= %d, or %s", row.Value, row.Also)
	case row.Role == sdl.RoleFixed:
		return fmt.Sprintf("= %d", row.Value)
	case row.Role == sdl.RoleExtension:
		return fmt.Sprintf("an extension bit, %d if more follows", row.Value)
	case row.Role == sdl.RoleMeasure:
		text = "the length from " + row.Measures.First.Name + " to " + row.Measures.Last.Name
	case row.Text != nil && (row.Text.Terminated || row.Text.Padded && row.Text.Charset.Width() > 4):
		text = fmt.Sprintf("%v, then %q", row.Text.Charset, row.Text.Mark)
	case row.Text != nil:
		text = row.Text.Charset.String()
	case row.Role != sdl.RoleField:
		text = map[sdl.Role]string{sdl.RoleCount: "a count", sdl.RoleLength: "a length", sdl.RoleSelector: "a selector"}[row.Role]
	case row.Family != nil:
		text = row.Family.Name
	case row.Inverted:
		text = "bool, true for 0"
	}
	if row.Unit > 1 {
		text += fmt.Sprintf(", in units of %d bits", row.Unit)
	}
	if row.Little {
		text += ", little-endian"
	}
	if row.Allowed != nil {
		text += ": " + row.Allowed.String()
	}
	return text
}

func conditionText(conditions []sdl.Condition) string {
	texts := make([]string, len(conditions))
	for i, c := range conditions {
		texts[i] = c.Row.Name + " is " + cmp.Or(c.Codes.String(), "present")
	}
	return strings.Join(texts, " and ")
}

func (b *builder) addCodes(pkg Package, t *sdl.Type) {
	part := Part{Source: t.Source, Kind: "enum", Text: t.Name, Owner: pkg.Name + "." + t.Name, Go: pkg.Go.Type(t), through: []*Part{b.usersOf(t)}}
	table := &Table{Part: b.addPart(part), Columns: []string{"Value", "Code"}}
	for _, value := range t.Values {
		part.Source, part.Kind, part.Text = value.Source, "value", value.Name
		table.Rows = append(table.Rows, TableRow{b.addPart(part), []string{value.Name, strconv.Itoa(value.Code)}})
	}
	b.Tables = append(b.Tables, table)
}
