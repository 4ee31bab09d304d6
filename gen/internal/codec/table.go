package codec

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/mutation"
	"example.com/sdlgen/sdl"
)

// table writes the methods of one PDU or element.
type table struct {
	*sdl.Table
	names   *gonames.Table
	mutants *mutation.Plan
	locals  map[*sdl.Row]string // the stem of each row's variables
	tested  map[*sdl.Row]bool   // rows that a condition names
}

func newTable(source *sdl.Table, names *gonames.Table, mutants *mutation.Plan) *table {
	t := &table{source, names, mutants, map[*sdl.Row]string{}, map[*sdl.Row]bool{}}
	taken := map[string]bool{}
	for i, row := range t.Rows {
		stem := gonames.Unexported(gonames.Exported(row.FieldName))
		for taken[strings.ToLower(stem)] {
			stem = fmt.Sprint(stem, i)
		}
		t.locals[row], taken[strings.ToLower(stem)] = stem, true
		for _, condition := range row.When {
			t.tested[condition.Row] = true
		}
	}
	return t
}

func (t *table) goType(of *sdl.Type) *jen.Statement { return t.names.Type(of) }

func (t *table) family(family *sdl.Family) *jen.Statement {
	return t.names.In(family.Package, t.names.Family(family))
}

func (t *table) isPDU() bool { return t.Type.Kind == sdl.KindSignal }

// class gives the rows whose printed type lies between two.
func (t *table) class(low, high int) (rows []*sdl.Row) {
	for _, row := range t.Rows {
		if low <= row.Class && row.Class <= high {
			rows = append(rows, row)
		}
	}
	return rows
}

func isList(row *sdl.Row) bool      { return row.Field != nil && row.Field.Type.Kind == sdl.KindList }
func isOptional(row *sdl.Row) bool  { return row.Field.Type.Kind == sdl.KindOptional }
func isOneSignal(row *sdl.Row) bool { return row.Field.Type.Kind == sdl.KindAnySignal }

func (t *table) field(field *sdl.Field) *jen.Statement {
	return jen.Id("p").Dot(t.names.Field(field))
}

// value is one value of a row: item i of a list.
func (t *table) value(row *sdl.Row) *jen.Statement {
	switch {
	case isList(row):
		return t.field(row.Field).Index(jen.Id("i"))
	case isOptional(row):
		return t.field(row.Field).Dot("Value")
	}
	return t.field(row.Field)
}

// has tests whether the field of a row holds anything.
func (t *table) has(row *sdl.Row) *jen.Statement {
	field := t.field(row.Field)
	switch row.Field.Type.Kind {
	case sdl.KindList:
		return jen.Len(field).Op(">").Lit(0)
	case sdl.KindOptional:
		return field.Dot("Present")
	case sdl.KindAnySignal:
		return field.Op("!=").Nil()
	case sdl.KindBool:
		return field
	case sdl.KindInt, sdl.KindEnum:
		return field.Op("!=").Lit(0)
	}
	return jen.Op("!").Add(bitsName("IsZero")).Call(jen.Op("&").Add(field))
}

// lacks is the opposite of has, for an optional value or a carried PDU.
func (t *table) lacks(row *sdl.Row) *jen.Statement {
	if isOneSignal(row) {
		return t.field(row.Field).Op("==").Nil()
	}
	return jen.Op("!").Add(t.has(row))
}

// local names the variable that holds the code of a row.
func (t *table) local(row *sdl.Row) string { return t.locals[row] + "Code" }

func (t *table) code(row *sdl.Row) *jen.Statement { return jen.Id(t.local(row)) }

func (t *table) selectorMethod(row *sdl.Row) string { return t.locals[row] + "Selected" }

func mayBeAbsent(row *sdl.Row) bool { return row.Class > 1 || len(row.When) > 0 }

// declareCodes declares the variables of rows that later ones need, and that may not be there.
func (t *table) declareCodes(g *jen.Group, kept func(*sdl.Row) bool) {
	for _, row := range t.Rows {
		if kept(row) && mayBeAbsent(row) {
			g.Add(t.code(row)).Op(":=").Add(bitsName("Absent"))
		}
	}
}

// setCode gives a value to the variable of a row that later ones need.
func (t *table) setCode(row *sdl.Row, value jen.Code) jen.Code {
	if mayBeAbsent(row) {
		return t.code(row).Op("=").Add(value)
	}
	return t.code(row).Op(":=").Add(value)
}

// refuseOthers makes the reader or the writer fail on a code that the row does not accept.
func (t *table) refuseOthers(g *jen.Group, stream string, row *sdl.Row, name string) {
	if row.Role == sdl.RoleFixed || row.Allowed != nil {
		g.If(outside(t.local(row), row.Codes())).Block(
			jen.Id(stream).Dot("Refuse").Call(jen.Lit(name), t.code(row), jen.Lit(row.Codes().String())))
	}
}

func (t *table) holds(when []sdl.Condition) jen.Code {
	terms := make([]jen.Code, len(when))
	for i, condition := range when {
		terms[i] = inside(t.code(condition.Row), condition.Codes)
	}
	return all(terms)
}

// all joins terms that may hold an || of their own.
func all(terms []jen.Code) jen.Code {
	if len(terms) > 1 {
		for i, term := range terms {
			terms[i] = group(term)
		}
	}
	return join("&&", terms)
}

func inside(code jen.Code, codes sdl.Codes) jen.Code {
	terms := make([]jen.Code, len(codes))
	for i, span := range codes {
		terms[i] = jen.Add(code).Op(">=").Lit(span.Low).Op("&&").Add(code).Op("<=").Lit(span.High)
		if span.Low == span.High {
			terms[i] = jen.Add(code).Op("==").Lit(span.Low)
		}
	}
	return join("||", terms)
}

func outside(variable string, codes sdl.Codes) jen.Code {
	terms := make([]jen.Code, len(codes))
	for i, span := range codes {
		terms[i] = jen.Id(variable).Op("<").Lit(span.Low).Op("||").Id(variable).Op(">").Lit(span.High)
		if span.Low == span.High {
			terms[i] = jen.Id(variable).Op("!=").Lit(span.Low)
		} else if len(codes) > 1 {
			terms[i] = group(terms[i])
		}
	}
	return join("&&", terms)
}

func group(code jen.Code) jen.Code { return jen.Parens(code) }

func join(operator string, terms []jen.Code) *jen.Statement {
	joined := jen.Add(terms[0])
	for _, term := range terms[1:] {
		joined.Op(operator).Add(term)
	}
	return joined
}

// joinLines is join with a line for each term.
func joinLines(operator string, terms []jen.Code) *jen.Statement {
	joined := jen.Add(terms[0])
	for _, term := range terms[1:] {
		joined.Op(operator).Line().Add(term)
	}
	return joined
}
