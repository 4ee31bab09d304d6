package syntax

import "slices"

var sortKeywords = []string{"endnewtype", "literals", "operators", "operator", "axioms", "default", "constants", "adding", "struct"}

func (p *parser) atSortKeyword() bool {
	// A field may have such a name, and then its sort and a semicolon follow.
	isField := p.at("operator", "constants", "default") && p.ahead(1).kind == word && p.ahead(2).key == ";" &&
		!slices.Contains([]string{"fpar", "returns", "endnewtype"}, p.ahead(3).key)
	return p.at(sortKeywords...) && !isField || p.peek().kind == endOfFile
}

func (p *parser) newtype(u *Unit) {
	d := &SortDefinition{Remarks: p.begin(), Sort: &Sort{Form: Opaque}}
	p.take()
	d.Name = p.name()
	p.refuseContext()
	p.optionalEnd(&d.Remarks)
	s := d.Sort
	s.Name.Pos = p.here()
	switch {
	case p.at("struct", "choice"):
		s.Form = map[string]SortForm{"struct": Struct, "choice": Choice}[p.take().key]
		for !p.atSortKeyword() {
			s.Fields = append(s.Fields, p.fields()...)
		}
	case p.accept("inherits"):
		d.Sort = p.sortName()
		s = d.Sort
		if p.accept("operators", "all") || p.accept("all") || p.at(";") {
			p.optionalEnd(&d.Remarks)
		}
	case p.ahead(1).key == "(" && !p.atSortKeyword():
		s.Form, s.Name = Generator, p.name()
		p.take()
		s.Args = commaList(p, func() Argument {
			if p.peek().kind == text {
				return Argument{Value: p.expression()}
			}
			return Argument{Sort: p.sortName()}
		})
		p.expect(")")
		p.optionalEnd(&d.Remarks)
	}
	var operators []*Unit
	for !p.accept("endnewtype") {
		switch {
		case p.accept("adding"):
		case s.Form == Opaque && p.accept("literals"):
			s.Form, s.Literals = Literals, commaList(p, p.literal)
			p.optionalEnd(&d.Remarks)
		case p.accept("operators"):
			for !p.atSortKeyword() {
				if p.accept("ordering") || p.accept("noequality") {
					p.optionalEnd(&d.Remarks)
				} else {
					operators = append(operators, p.signature())
				}
			}
		case p.at("operator"):
			operator := p.procedure(u)
			operators = slices.DeleteFunc(operators, func(signature *Unit) bool { return signature.Name.Key() == operator.Name.Key() })
			u.Units = append(u.Units, operator)
		case p.at("axioms"):
			p.refuse("an axiom", "remove the axioms; the host then computes the operators")
		case p.at("default", "constants"):
			p.narrowing(d)
		default:
			p.unexpected("endnewtype")
		}
	}
	p.closingName()
	p.end(&d.Remarks)
	u.Sorts = append(u.Sorts, d)
	if d.Mark("optional") == nil {
		u.Units = append(u.Units, operators...)
	}
}

func (p *parser) fields() []*Variable {
	group := p.group()
	optional := p.accept("optional")
	var value *Expr
	if p.accept(":=") || p.accept("default") {
		value = p.expression()
	}
	for _, v := range group {
		v.Optional, v.Value = optional, value
	}
	if !p.at("endnewtype") {
		p.end(&group[len(group)-1].Remarks)
	}
	return group
}

func (p *parser) literal() *Variable {
	v := &Variable{Remarks: p.begin(), Name: p.name()}
	if p.accept("=") {
		v.Value = p.expression()
	}
	return v
}

// signature reads an operator that has no body as an external procedure.
func (p *parser) signature() *Unit {
	if p.peek().kind == text {
		p.refuse("an infix operator of a newtype", "give it a name")
	}
	u := &Unit{Remarks: p.begin(), Kind: Procedure, Name: p.name(), External: true}
	param := func() *Variable { return &Variable{Remarks: p.begin(), Mode: p.mode(), Sort: p.sortName()} }
	if p.accept("(") {
		u.Params = commaList(p, param)
		p.expect(")")
	} else if p.accept(":") && !p.at("->") {
		u.Params = commaList(p, param)
	}
	if p.at("->") {
		p.take()
		u.Result = &Variable{Remarks: p.begin(), Sort: p.sortName()}
	}
	p.accept("external")
	p.optionalEnd(&u.Remarks)
	return u
}

func (p *parser) syntype() *SortDefinition {
	d := &SortDefinition{Remarks: p.begin()}
	p.take()
	d.Name = p.name()
	p.expect("=")
	d.Sort = p.sortName()
	for p.optionalEnd(&d.Remarks); p.at("default", "constants", "size"); {
		p.narrowing(d)
	}
	p.expect("endsyntype")
	p.closingName()
	p.end(&d.Remarks)
	return d
}

func (p *parser) narrowing(d *SortDefinition) {
	if p.accept("default") {
		d.Default = p.expression()
	} else {
		p.accept("constants")
		c := Constraint{Pos: p.here(), Size: p.accept("size", "(")}
		if c.Ranges = p.ranges(); c.Size {
			p.expect(")")
		}
		d.Sort.Constraints = append(d.Sort.Constraints, c)
	}
	p.optionalEnd(&d.Remarks)
}

func (p *parser) ranges() []Range {
	return commaList(p, func() Range {
		if p.at("=", "/=", "<", ">", "<=", ">=") {
			return Range{Op: p.take().key, Low: p.expression()}
		}
		low := p.beforeColon()
		if p.accept(":") || p.accept("..") {
			return Range{":", low, p.expression()}
		}
		return Range{Op: "=", Low: low}
	})
}
