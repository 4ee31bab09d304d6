// Package codec writes the decoders, encoders and JSON methods of a model's PDU tables.
// The structs that they fill are declared with the model's other types.
package codec

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/mutation"
	"example.com/sdlgen/sdl"
)

var (
	bitsName    = gonames.Bits
	runtimeName = gonames.Runtime
	doc         = gonames.Doc
)

// single is the index of a row that does not repeat.
func single() *jen.Statement { return bitsName("Single") }

// Declare adds to a Go file the families and the codecs of one model file.
func Declare(file *jen.File, source *sdl.File, names *gonames.Table, mutants *mutation.Plan) {
	add := func(declaration jen.Code) { file.Add(declaration).Line() }
	for _, family := range source.Families {
		add(declareFamily(family, names))
	}
	var joins []jen.Code
	for _, declared := range source.Tables {
		t := newTable(declared, names, mutants)
		for _, method := range t.methods() {
			add(method)
		}
		for _, family := range t.Families {
			joins = append(joins, t.join(family))
		}
	}
	if len(joins) > 0 {
		add(jen.Func().Id("init").Params().Block(joins...))
	}
}

func declareFamily(family *sdl.Family, names *gonames.Table) jen.Code {
	args := []jen.Code{jen.Lit(family.Name)}
	for _, key := range family.Key {
		args = append(args, bitsName("Key").Values(jen.Id("Name").Op(":").Lit(key.Name), jen.Id("Length").Op(":").Lit(key.Length)))
	}
	value := bitsName("NewFamily").Call(args...)
	if len(family.After) > 0 {
		value.Dot("After").CallFunc(func(g *jen.Group) {
			for _, lead := range family.After {
				if lead.Type == nil {
					g.Add(bitsName("LeadBits")).Call(jen.Lit(lead.Bits))
				} else {
					g.Add(bitsName("LeadElement")).Index(names.Type(lead.Type)).Call(jen.Lit(lead.Type.Name))
				}
			}
		})
	}
	name := names.Family(family)
	return doc(name, "decodes the PDUs of the family", family.Name+gonames.Citation(&family.Source)+".", family.Note).
		Var().Id(name).Op("=").Add(value)
}

// join makes the PDU a member of a family.
func (t *table) join(family *sdl.Family) jen.Code {
	rows := t.KeyRows(family)
	rowForRow := len(rows) == len(family.Key) && !slices.ContainsFunc(rows, func(row *sdl.Row) bool { return row.Little })
	args := []jen.Code{t.family(family)}
	for _, row := range rows {
		var spans []jen.Code
		for _, span := range row.Codes() {
			spans = append(spans, spanFields(span))
		}
		codes := jen.Index().Add(bitsName("Span")).Values(spans...)
		if !rowForRow {
			codes = jen.Line().Add(literal("KeyPart", number("Length", row.Length.N), flag("Little", row.Little), property{"Codes", codes, true}))
		}
		args = append(args, codes)
	}
	if rowForRow {
		return bitsName("Join").Types(t.goType(t.Type)).Call(args...)
	}
	return bitsName("JoinParts").Types(t.goType(t.Type)).Call(args...)
}

func (t *table) methods() []jen.Code {
	method := func(comment ...string) *jen.Statement {
		return doc(comment...).Func().Params(jen.Id("p").Op("*").Add(t.goType(t.Type)))
	}
	members := func() jen.Code { return jen.Id("p").Dot("members").Call() }
	methods := []jen.Code{
		method("Decode reads all of wire into p.").Id("Decode").Params(jen.Id("wire").Add(bitsName("String"))).Error().
			BlockFunc(func(g *jen.Group) {
				g.Var().Id("r").Add(bitsName("Reader"))
				g.Add(read("Start", jen.Id("wire")))
				t.alone(g, "r", jen.Id("p").Dot("DecodeBits").Call(jen.Op("&").Id("r")))
				g.Return(read("FinishTable", jen.Lit(t.Name)))
			}),
		method("Encode writes p over buffer, or into new memory if that is too small.").Id("Encode").
			Params(jen.Id("buffer").Index().Byte()).Params(bitsName("String"), jen.Error()).
			BlockFunc(func(g *jen.Group) {
				g.Id("w").Op(":=").Add(bitsName("NewWriter")).Call()
				t.alone(g, "w", jen.Id("p").Dot("EncodeBits").Call(jen.Id("w")))
				g.Return(write("Finish", jen.Id("buffer")))
			}),
		method("DecodeBits reads the rows of", t.Name+gonames.Citation(&t.Source)+".").Id("DecodeBits").
			Params(jen.Id("r").Op("*").Add(bitsName("Reader"))).BlockFunc(t.decodeBody),
		method("EncodeBits writes the rows of", t.Name+gonames.Citation(&t.Source)+".").Id("EncodeBits").
			Params(jen.Id("w").Op("*").Add(bitsName("Writer"))).BlockFunc(t.encodeBody),
		doc("MarshalJSON writes the rows that are present.").Func().Params(jen.Id("p").Add(t.goType(t.Type))).Id("MarshalJSON").
			Params().Params(jen.Index().Byte(), jen.Error()).Values(jen.Return(bitsName("MarshalObject").Call(members()))),
		method("UnmarshalJSON reads what MarshalJSON writes, and refuses any other key.").Id("UnmarshalJSON").
			Params(jen.Id("text").Index().Byte()).Error().Block(
			jen.Op("*").Id("p").Op("=").Add(t.goType(t.Type)).Values(),
			jen.Return(bitsName("UnmarshalObject").Call(jen.Id("text"), members()))),
		method().Id("members").Params().Index().Add(bitsName("Member")).Block(jen.Return(t.members())),
	}
	for _, row := range t.Rows {
		if row.Role == sdl.RoleSelector {
			name := t.selectorMethod(row)
			methods = append(methods, method(name, "works out", row.Name, "from the rows that are present.").Id(name).Params().Int().
				Block(t.selectorBody(row), jen.Return(bitsName("NoMatch"))))
		}
	}
	return methods
}

// alone runs a table that nothing carries. A PDU names itself in errors; an element is otherwise named by its row.
func (t *table) alone(g *jen.Group, stream string, call jen.Code) {
	if t.isPDU() {
		g.Add(call)
		return
	}
	g.Id("table").Op(":=").Id(stream).Dot("Enter").Call(jen.Lit(t.Name), single())
	g.Add(call)
	g.Id(stream).Dot("Leave").Call(jen.Id("table"))
}
