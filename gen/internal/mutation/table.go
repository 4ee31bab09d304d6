package mutation

import (
	"fmt"

	"example.com/sdlgen/sdl"
)

// Fault is a way in which a row can be wrong.
type Fault uint8

// The faults.
const (
	WrongLength    Fault = iota // it has one bit more, or one octet if its octets are reversed
	WrongType                   // a type 2 row has no P-bit
	WrongID                     // the last bit of its identifier or tag is flipped
	WrongCondition              // it is there just when it should not be
	WrongValue                  // the last bit of its fixed value is flipped
)

// RowFault is one fault of one row.
type RowFault struct {
	Row   *sdl.Row
	Fault Fault
}

// longestCode is the most bits that a number may have on every target.
const longestCode = 31

// OtherLength gives the length that WrongLength gives a row.
func OtherLength(row *sdl.Row) int {
	step := 1
	if row.Little || !row.IsCode() && row.Length.N%8 == 0 {
		step = 8
	}
	if row.IsCode() && row.Length.N+step > longestCode && row.Length.N > step {
		step = -step
	}
	return row.Length.N + step
}

func (p *Plan) table(pkg *sdl.Package, table *sdl.Table) {
	for n, row := range table.Rows {
		above := ""
		if n > 0 {
			above = table.Rows[n-1].Name
		}
		s := p.site(&row.Source, fmt.Sprintf("row %s of %s", row.Name, table.Name),
			fmt.Sprint(pkg.Name, above, row.Class, row.Length.N, row.Allowed, conditions(row)))
		if row.Length.Kind == sdl.ExtentFixed && row.Role != sdl.RoleMeasure && row.Role != sdl.RoleExtension &&
			(row.Class <= 2 || row.IsCode()) {
			p.Rows[RowFault{row, WrongLength}] = s.add(row.Pos, "length", "%d bits in place of %d", OtherLength(row), row.Length.N)
		}
		switch {
		case row.Class == 2 && !row.Dependent:
			p.Rows[RowFault{row, WrongType}] = s.add(row.Pos, "type", "type 1 in place of 2, so no P-bit")
		case row.Class > 2:
			p.Rows[RowFault{row, WrongID}] = s.add(row.Pos, "id", "identifier %d in place of %d", row.ID^1, row.ID)
		}
		if len(row.When) > 0 && row.Role != sdl.RoleLength && row.Role != sdl.RoleExtension && (row.Class == 1 || row.Dependent) {
			p.Rows[RowFault{row, WrongCondition}] = s.add(row.Pos, "condition", "the opposite condition")
		}
		if row.Role == sdl.RoleFixed && row.Field == nil {
			p.Rows[RowFault{row, WrongValue}] = s.add(row.Pos, "value", "%d is sent in place of %d", row.Value^1, row.Value)
		}
	}
}

func conditions(row *sdl.Row) (text string) {
	for _, condition := range row.When {
		text += condition.Row.Name + condition.Codes.String()
	}
	return text
}
