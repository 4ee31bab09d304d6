package codec

import (
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// Describe gives the comment of a field, from which a reviewer finds its row in the standard.
// It is empty if the struct is not a table's.
func Describe(declared *sdl.Type, field *sdl.Field) string {
	table := declared.Table
	if table == nil {
		return ""
	}
	i := slices.IndexFunc(table.Rows, func(row *sdl.Row) bool { return row.Field == field })
	if i < 0 && table.TLV != nil {
		return "The elements whose tags the table does not list."
	}
	if i < 0 {
		return "Type 3 and 4 elements that the table does not list, in ascending id."
	}
	row := table.Rows[i]
	cited := row.Source
	if slices.Equal(cited.Refs, table.Refs) {
		cited.Refs = nil
	}
	return strings.Join(append([]string{row.Name}, facts(table, row)...), ", ") + gonames.Citation(&cited) + "."
}

func facts(table *sdl.Table, row *sdl.Row) (facts []string) {
	add := func(applies bool, format string, args ...any) {
		if applies {
			facts = append(facts, fmt.Sprintf(format, args...))
		}
	}
	add(row.Length.N == 1, "1 bit")
	add(row.Length.N > 1, "%d bits", row.Length.N)
	add(row.Class == 2 && !row.Dependent, "type 2")
	add(row.Class > 2 && table.TLV != nil, "tag %d", row.ID)
	add(row.Class > 2 && table.TLV == nil, "type %d with id %d", row.Class, row.ID)
	add(row.Little, "little-endian")
	add(row.Inverted, "true for 0")
	add(row.Role == sdl.RoleFixed, "absent for the usual %d", row.Value)
	add(row.Role == sdl.RoleCount, "true for %d: the items are a pair", row.Pair)
	add(row.Role == sdl.RoleSelector, "absent for %v, which the rows present imply", row.Selects)
	add(len(row.When) > 0, "when %s", describe(row.When))
	if row.Text != nil {
		facts = append(facts, row.Text.Charset.String())
	}
	if row.Family != nil {
		facts = append(facts, "from the family "+row.Family.Name)
	}
	return facts
}
