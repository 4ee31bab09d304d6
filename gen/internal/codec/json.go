package codec

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// members gives the list that ties the keys of the table's JSON to its fields.
func (t *table) members() jen.Code {
	var members []jen.Code
	if t.isPDU() {
		members = append(members, bitsName("Named").Call(jen.Lit(t.Name)))
	}
	for _, row := range t.Rows {
		if member := t.member(row, t.IsKey(row)); member != nil {
			members = append(members, member)
		}
	}
	if t.Unknown != nil {
		members = append(members, bitsName("Many").Call(jen.Lit(gonames.Snake(t.Unknown.Name)), jen.Op("&").Add(t.field(t.Unknown))))
	}
	return jen.Index().Add(bitsName("Member")).Custom(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, members...)
}

// member gives nil for a row that JSON does not show.
func (t *table) member(row *sdl.Row, isKey bool) jen.Code {
	key, field := jen.Lit(gonames.Snake(row.FieldName)), jen.Nil()
	if row.Field != nil {
		field = jen.Op("&").Add(t.field(row.Field))
	}
	switch {
	case row.Role == sdl.RoleFixed && (isKey || row.Field != nil):
		return bitsName("Fixed").Index(t.goType(row.Type)).Call(append([]jen.Code{key, jen.Lit(row.Value), field}, typedSpans(row.Also)...)...)
	case row.Role == sdl.RoleSelector && (row.Length.N > 1 || row.Field != nil):
		return bitsName("Selector").Index(t.goType(row.Type)).Call(key, jen.Id("p").Dot(t.selectorMethod(row)), field)
	case row.Field == nil:
		return nil
	case row.Family != nil && isList(row):
		return t.family(row.Family).Dot("Many").Call(key, field)
	case row.Family != nil:
		return t.family(row.Family).Dot("One").Call(key, field)
	case isList(row):
		return bitsName("Many").Call(key, field)
	case isOptional(row):
		return bitsName("Maybe").Call(key, field)
	}
	if len(row.When) > 0 {
		return bitsName("Conditional").Call(key, field, t.fieldsHold(row.When))
	}
	return bitsName("One").Call(key, field)
}

// fieldsHold tests conditions against the struct, where no codes have been worked out.
// No selector is among the rows tested, since those choose only optional fields.
func (t *table) fieldsHold(when []sdl.Condition) jen.Code {
	var terms []jen.Code
	for _, condition := range when {
		row := condition.Row
		if row.Role == sdl.RoleField && (isOptional(row) || isOneSignal(row)) {
			terms = append(terms, t.has(row))
		} else if len(row.When) > 0 {
			terms = append(terms, t.fieldsHold(row.When))
		}
		switch {
		case !row.IsCode():
		case row.Role == sdl.RoleFixed && row.Field == nil:
			terms = append(terms, jen.Lit(condition.Codes.Has(row.Value)))
		default:
			terms = append(terms, inside(t.codeOf(row), condition.Codes))
		}
	}
	return all(terms)
}

func typedSpans(codes sdl.Codes) []jen.Code {
	spans := make([]jen.Code, len(codes))
	for i, span := range codes {
		spans[i] = bitsName("Span").Add(spanFields(span))
	}
	return spans
}

func spanFields(span sdl.Span) jen.Code {
	return jen.Values(jen.Id("Low").Op(":").Lit(span.Low), jen.Id("High").Op(":").Lit(span.High))
}
