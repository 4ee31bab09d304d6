package review

import (
	"strconv"

	"example.com/sdlgen/sdl"
)

// addTable adds a type that a standard prints as a table, and reports whether it is one.
func (b *builder) addTable(pkg Package, t *sdl.Type) bool {
	if t.Kind != sdl.KindEnum {
		return false
	}
	b.addCodes(pkg, t)
	return true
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
