package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// builtinTypes are ASN.1's, as they must be spelt. Each maps to the name that a Sort has for it.
var builtinTypes = map[string]string{
	"INTEGER": "INTEGER", "REAL": "REAL", "BOOLEAN": "BOOLEAN", "NULL": "NULL", "OCTET": "OCTET STRING", "BIT": "BIT STRING",
	"IA5String": "IA5String", "NumericString": "IA5String", "PrintableString": "IA5String", "VisibleString": "IA5String",
	"UTF8String": "IA5String", "GeneralString": "IA5String", "GraphicString": "IA5String", "ISO646String": "IA5String",
	"TeletexString": "IA5String", "T61String": "IA5String", "VideotexString": "IA5String", "BMPString": "IA5String",
	"UniversalString": "IA5String", "UTCTime": "IA5String", "GeneralizedTime": "IA5String",
}

var refusedTypes = []string{"OBJECT", "RELATIVE-OID", "CLASS", "ANY", "EXTERNAL", "EMBEDDED", "INSTANCE", "TYPE-IDENTIFIER"}

// keyword takes a word of ASN.1, where letter case tells it from a name.
func (p *parser) keyword(spelling string) bool {
	return p.peek().kind == word && p.peek().text == spelling && p.accept(p.peek().key)
}

func (p *parser) atUpperCase() bool {
	first, _ := utf8.DecodeRuneInString(p.peek().text)
	return p.peek().kind == word && unicode.IsUpper(first)
}

// skipTo passes over all before a symbol or word.
func (p *parser) skipTo(key string) {
	for !p.accept(key) {
		if p.take().kind == endOfFile {
			p.unexpected(key)
		}
	}
}

func (p *parser) module() *Unit {
	u := &Unit{Remarks: p.begin(), Kind: Module, Name: p.name()}
	if p.accept("{") {
		p.skipTo("}")
	}
	p.expect("definitions")
	for p.peek().kind == word { // how it is tagged
		p.take()
	}
	p.expect("::=", "begin")
	if p.keyword("EXPORTS") {
		p.skipTo(";")
	}
	if p.keyword("IMPORTS") {
		for !p.accept(";") {
			if p.keyword("FROM") {
				u.Uses = append(u.Uses, Use{Name: p.name()})
			} else if p.take().kind == endOfFile {
				p.unexpected(`";"`)
			}
		}
	}
	for !p.keyword("END") {
		p.assignment(u)
	}
	p.trail(&u.Remarks)
	return u
}

func (p *parser) assignment(u *Unit) {
	remarks := p.begin()
	if p.peek().kind != word {
		p.unexpected("a type, a value or END")
	}
	name := p.name()
	if !p.at("::=", "{") {
		v := &Variable{Remarks: remarks, Name: name, Sort: p.asnType()}
		p.expect("::=")
		v.Value = p.expression()
		p.trail(&v.Remarks)
		u.Synonyms = append(u.Synonyms, v)
		return
	}
	d := &SortDefinition{Remarks: remarks, Name: name}
	if p.accept("{") {
		d.Params = commaList(p, func() Name {
			if next := p.ahead(1).key; next != "," && next != "}" {
				p.asnType()
				p.expect(":")
			}
			return p.name()
		})
		p.expect("}")
	}
	p.expect("::=")
	d.Sort = p.asnType()
	p.trail(&d.Remarks)
	u.Sorts = append(u.Sorts, d)
}

func (p *parser) asnType() *Sort {
	defer p.nest()()
	for p.accept("[") { // a tag, which only encodings need
		p.skipTo("]")
		_ = p.keyword("IMPLICIT") || p.keyword("EXPLICIT")
	}
	s := &Sort{Name: Name{Pos: p.here()}}
	switch spelling := p.peek().text; {
	case p.peek().kind != word:
		p.unexpected("a type")
	case slices.Contains(refusedTypes, spelling):
		p.refuse("the ASN.1 type "+spelling, "write an OCTET STRING or a SEQUENCE OF in its place")
	case p.keyword("SEQUENCE"), p.keyword("SET"):
		if p.at("{") {
			s.Form, s.Fields = Struct, p.components()
			break
		}
		if p.at("(", "size") {
			s.Constraints = []Constraint{p.elementSet()}
		}
		if p.expect("of"); p.peek().kind == word && !p.atUpperCase() {
			p.name()
		}
		s.Form, s.Args = ListOf, []Argument{{Sort: p.asnType()}}
		return s
	case p.keyword("CHOICE"):
		s.Form, s.Fields = Choice, p.components()
	case p.keyword("ENUMERATED"):
		s.Form, s.Literals = Literals, p.namedNumbers()
	case builtinTypes[spelling] != "":
		s.Form, s.Name.Text = Builtin, builtinTypes[p.take().text]
		if strings.HasSuffix(s.Name.Text, " STRING") {
			p.expect("string")
		}
		if p.at("{") {
			s.Literals = p.namedNumbers()
		}
	default:
		if s.Name = p.name(); p.accept(".") {
			module := s.Name.Text
			s.Name = p.name()
			s.Name.Package = module
		}
		if p.accept("{") {
			s.Args = commaList(p, func() Argument {
				if p.atUpperCase() && !p.at("true", "false") {
					return Argument{Sort: p.asnType()}
				}
				return Argument{Value: p.expression()}
			})
			p.expect("}")
		}
	}
	for p.at("(") {
		s.Constraints = append(s.Constraints, p.elementSet())
	}
	return s
}

// items reads a list in braces, and passes over the extension markers in it.
func (p *parser) items(item func() *Variable) (list []*Variable) {
	p.expect("{")
	for more := !p.at("}"); more; {
		if p.accept("[", "[") && p.ahead(1).key == ":" {
			p.next += 2
		}
		var v *Variable
		if !p.accept("...") {
			v = item()
			list = append(list, v)
		}
		p.accept("]", "]")
		if more = p.accept(","); v != nil {
			p.trail(&v.Remarks)
		}
	}
	p.expect("}")
	return list
}

func (p *parser) components() []*Variable {
	return p.items(func() *Variable {
		v := &Variable{Remarks: p.begin()}
		if v.Included = p.keyword("COMPONENTS"); v.Included {
			p.expect("of")
		} else {
			v.Name = p.name()
		}
		v.Sort = p.asnType()
		if v.Optional = p.keyword("OPTIONAL"); p.keyword("DEFAULT") {
			v.Value = p.expression()
		}
		return v
	})
}

func (p *parser) namedNumbers() []*Variable {
	return p.items(func() *Variable {
		v := &Variable{Remarks: p.begin(), Name: p.name()}
		if p.accept("(") {
			v.Value = p.expression()
			p.expect(")")
		}
		return v
	})
}

// elementSet reads a constraint. What it holds beyond values, ranges and sizes is kept as text.
func (p *parser) elementSet() Constraint {
	defer p.nest()()
	from, c := p.peek().from, Constraint{Pos: p.here()}
	if p.accept("size") {
		c = p.elementSet()
		c.Size = true
		return c
	}
	p.expect("(")
	unchecked, intersects := false, false
	for !p.accept(")") {
		switch {
		case p.accept("|"), p.keyword("UNION"), p.accept(","):
		case p.accept("^"), p.keyword("INTERSECTION"):
			intersects = true
		case p.accept("..."): // later versions may allow more
			c.Ranges = append(c.Ranges, Range{Op: ":"})
		case p.keyword("CONTAINING"):
			c.Containing = p.asnType()
		case p.at("(") || p.peek().text == "SIZE":
			inner := p.elementSet()
			if len(c.Ranges) > 0 && (intersects || inner.Size != c.Size) {
				unchecked = true
				break
			}
			c.Size, c.Ranges, unchecked = inner.Size, append(c.Ranges, inner.Ranges...), unchecked || inner.Unchecked != ""
		case p.atUpperCase() && !p.at("min", "true", "false", "minus-infinity"), p.at("{"), intersects:
			unchecked = true
			p.skipElement()
		default:
			c.Ranges = append(c.Ranges, p.valueRange()...)
		}
	}
	if unchecked {
		c.Unchecked = strings.Join(strings.Fields(p.source[from:p.tokens[p.next-1].to]), " ")
	}
	return c
}

func (p *parser) skipElement() {
	for depth := 0; depth > 0 || !p.at(")", "|", "^", ","); {
		switch t := p.take(); {
		case t.kind == endOfFile:
			p.unexpected(`")"`)
		case t.key == "(", t.key == "{":
			depth++
		case t.key == ")", t.key == "}":
			depth--
		}
	}
}

// valueRange gives an end that is left out, as in 0<..<9, as a range of its own with the operator "but".
func (p *parser) valueRange() []Range {
	end := func(open ...string) *Expr {
		if slices.ContainsFunc(open, p.keyword) {
			return nil
		}
		return p.expression()
	}
	r := Range{Op: "=", Low: end("MIN", "MINUS-INFINITY")}
	above := p.accept("<")
	if !p.accept("..") {
		if r.Low == nil {
			p.unexpected(`".."`)
		}
		return []Range{r}
	}
	below := p.accept("<")
	r.Op, r.High = ":", end("MAX", "PLUS-INFINITY")
	ranges := []Range{r}
	if above && r.Low != nil {
		ranges = append(ranges, Range{Op: "but", Low: r.Low})
	}
	if below && r.High != nil {
		ranges = append(ranges, Range{Op: "but", Low: r.High})
	}
	return ranges
}
