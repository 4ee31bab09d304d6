package syntax

import (
	"slices"
	"strings"
)

const observerAdvice = "state what it watches as a search for sdlgen verify"

// refused are the definitions that the language has nothing for: their names, and what to do.
var refused = map[string][2]string{
	"macrodefinition": {"a macro", "expand it in the tool that made the model"},
	"macro":           {"a macro", "expand it in the tool that made the model"},
	"service":         {"a service", "make it a process, or a partition of a state aggregation"},
	"generator":       {"a generator", "write out the newtypes that use it"},
	"remote":          {"a remote procedure or variable", "send a signal and wait for the reply"},
	"imported":        {"an imported procedure or variable", "send a signal and wait for the reply"},
	"viewed":          {"a viewed variable", "ask its owner with a signal"},
	"virtual":         {"a virtual definition", "write out the type as it is finally used"},
	"redefined":       {"a redefined definition", "write out the type as it is finally used"},
	"finalized":       {"a finalized definition", "write out the type as it is finally used"},
	"inherits":        {"inheritance", "write out the type with all that it inherits"},
	"interface":       {"an interface", "declare its signals, and a signallist of them"},
	"exception":       {"an exception", "return a result and decide on it"},
	"value":           {"a value type", "write it as a newtype"},
	"object":          {"an object type", "write it as a newtype"},
	"monitor":         {"an observer's monitor", observerAdvice},
	"errorstates":     {"an observer's errorstates", observerAdvice},
	"ignorestates":    {"an observer's ignorestates", observerAdvice},
	"successstates":   {"an observer's successstates", observerAdvice},
}

// places says where what is no plain definition may stand.
var places = map[string][]UnitKind{
	"package": {File}, "system": {File, Package}, "block": {File, Package, System, Block}, "process": {File, Package, System, Block},
	"channel": {System, Block}, "signalroute": {System, Block}, "connect": {Block, Composite},
	"dcl": {Process, Procedure, Composite}, "timer": {Process, Procedure, Composite}, "fpar": {Process, Procedure}, "returns": {Procedure},
	"start": {Process, Procedure, Composite}, "state": {Process, Procedure, Composite}, "connection": {Process, Procedure, Composite},
}

// content reads definitions and graphs up to the first word that starts none.
func (p *parser) content(u *Unit) {
	defer p.nest()()
	for {
		key := p.peek().key
		if why, ok := refused[key]; ok {
			p.refuse(why[0], why[1])
		}
		if kinds, ok := places[key]; ok && !slices.Contains(kinds, u.Kind) {
			fail(p.here(), "%s cannot stand directly in a %s", key, u.Kind)
		}
		if !p.definition(u, key) {
			return
		}
	}
}

func (p *parser) definition(u *Unit, key string) bool {
	switch key {
	case ";":
		p.take()
	case "package", "system", "block", "process":
		u.Units = append(u.Units, p.agent(UnitKind(key)))
	case "procedure", "exported", "operator":
		u.Units = append(u.Units, p.procedure(u))
	case "use":
		p.use(u)
	case "signal":
		u.Signals = append(u.Signals, p.signals()...)
	case "timer":
		u.Timers = append(u.Timers, p.signals()...)
	case "signallist":
		list := &SignalList{Remarks: p.begin()}
		p.take()
		list.Name = p.name()
		p.expect("=")
		list.Signals = p.signalList()
		p.end(&list.Remarks)
		u.SignalLists = append(u.SignalLists, list)
	case "signalset", "gate":
		p.signalSet(u)
	case "newtype":
		p.newtype(u)
	case "syntype":
		u.Sorts = append(u.Sorts, p.syntype())
	case "synonym":
		u.Synonyms = append(u.Synonyms, p.declarations(p.synonym)...)
	case "dcl":
		if next := p.ahead(1).key; (next == "exported" || next == "revealed") && p.ahead(3).key != ";" {
			p.refuse("an "+next+" variable", "send its value in a signal")
		}
		u.Variables = append(u.Variables, p.declarations(p.variables)...)
	case "fpar":
		p.take()
		u.Params = append(u.Params, slices.Concat(commaList(p, p.parameters)...)...)
		p.optionalEnd(&u.Remarks)
	case "returns", "->":
		p.result(u)
		p.optionalEnd(&u.Remarks)
	case "channel", "signalroute":
		u.Channels = append(u.Channels, p.channel())
	case "connect":
		if u.Kind == Composite {
			p.refuse("a connection between the entry points of an aggregation and its partitions", "give the points one name")
		}
		p.take()
		outer := commaList(p, p.identifier)
		p.expect("and")
		u.Connects = append(u.Connects, Connect{outer, commaList(p, p.identifier)})
		p.end(&u.Remarks)
	case "substructure":
		if u.Kind != Block {
			return false
		}
		p.take()
		p.closingName()
		p.end(&u.Remarks)
		p.content(u)
		p.close(u, "endsubstructure")
	case "select":
		p.expect("select", "if")
		option := Option{Condition: p.expression(), Content: &Unit{Kind: u.Kind}}
		p.end(&u.Remarks)
		p.content(option.Content)
		p.close(u, "endselect")
		u.Options = append(u.Options, option)
	default:
		return p.graphPart(u, key)
	}
	return true
}

func (p *parser) optionalEnd(r *Remarks) {
	if p.at(";", "comment") {
		p.end(r)
	}
}

func (p *parser) closingName() {
	if !p.at(";", "comment") && p.peek().kind != endOfFile {
		p.identifier()
	}
}

func (p *parser) close(u *Unit, keyword string) {
	p.remark(&u.Remarks)
	if !p.accept(keyword) {
		p.unexpected("a definition or " + keyword)
	}
	if u.IsType {
		p.accept("type")
	}
	if p.closingName(); p.peek().kind != endOfFile {
		p.end(&u.Remarks)
	}
}

func (p *parser) use(u *Unit) {
	p.remark(&u.Remarks)
	p.take()
	use := Use{Name: p.name()}
	if p.accept("/") {
		commaList(p, func() Name {
			name := p.name()
			for p.peek().kind == word && !p.at("comment") { // the first was its kind
				name = p.name()
			}
			return name
		})
	}
	var r Remarks
	p.end(&r)
	use.File, p.asn1File = p.asn1File, ""
	for _, note := range r.Notes {
		if IsASN1(note, "") {
			use.File = note
		} else {
			u.Notes = append(u.Notes, note)
		}
	}
	u.Uses = append(u.Uses, use)
}

func (p *parser) agent(kind UnitKind) *Unit {
	u := &Unit{Remarks: p.begin(), Kind: kind}
	p.take()
	u.IsType = p.ahead(1).key != ";" && p.accept("type")
	u.Name = p.identifier()
	p.refuseContext()
	if p.accept("(") {
		if !p.at(",", ")") {
			u.Initial = p.expression()
		}
		if p.accept(",") && !p.at(")") {
			u.Max = p.expression()
		}
		p.expect(")")
	}
	if p.accept(":") {
		u.Of = new(p.identifier())
		p.refuseContext()
	}
	u.Referenced = p.accept("referenced")
	if !p.at("fpar", "inherits") {
		p.end(&u.Remarks)
	}
	if u.Of != nil || u.Referenced {
		if p.at("fpar") {
			p.definition(u, "fpar")
		}
		if u.Of != nil && kind == Process && p.at("endprocess") {
			p.close(u, "endprocess")
		}
		return u
	}
	p.content(u)
	p.close(u, "end"+string(kind))
	return u
}

func (p *parser) refuseContext() {
	if p.at("<") {
		p.refuse("a context parameter", "write out the type as it is finally used")
	}
}

func (p *parser) procedure(outer *Unit) *Unit {
	u := &Unit{Remarks: p.begin(), Kind: Procedure, Exported: p.accept("exported")}
	keyword, first := "procedure", p.next
	if p.at("operator") {
		keyword = "operator"
	}
	p.expect(keyword)
	u.Name = p.identifier()
	p.refuseContext()
	if p.accept("(") {
		if !p.at(")") {
			u.Params = slices.Concat(commaList(p, p.parameters)...)
		}
		p.expect(")")
	}
	p.optionalEnd(&u.Remarks)
	p.content(u)
	if p.at("external", "referenced") {
		u.External = p.at("external")
		u.Referenced = p.take().key == "referenced"
		p.end(&u.Remarks)
		return u
	}
	p.close(u, "end"+keyword)
	if outer.Kind == Procedure {
		for _, t := range p.tokens[first:p.next] {
			if t.kind == word {
				u.Words = append(u.Words, p.spell(t.text, u.Pos))
			}
		}
	}
	return u
}

func (p *parser) result(u *Unit) {
	p.take()
	u.Result = &Variable{Remarks: Remarks{Pos: p.here()}}
	if next := p.ahead(1); p.peek().kind == word && next.kind == word && !slices.Contains([]string{"external", "referenced", "comment", "start", "dcl"}, next.key) {
		u.Result.Name = p.name()
	}
	u.Result.Sort = p.sortName()
}

func (p *parser) sortName() *Sort { return &Sort{Name: p.identifier()} }

// group reads names that share a sort.
func (p *parser) group() []*Variable {
	group := commaList(p, func() *Variable { return &Variable{Remarks: p.begin(), Name: p.name()} })
	sort := p.sortName()
	for _, v := range group {
		v.Sort = sort
	}
	return group
}

func (p *parser) parameters() []*Variable {
	remarks := p.begin()
	mode := p.mode()
	group := p.group()
	group[0].Notes, group[0].Marks = append(remarks.Notes, group[0].Notes...), append(remarks.Marks, group[0].Marks...)
	for _, v := range group {
		v.Mode = mode
	}
	return group
}

// declarations reads a keyword, and groups with commas between them.
func (p *parser) declarations(group func() []*Variable) (all []*Variable) {
	p.take()
	for more := true; more; {
		all = append(all, group()...)
		if more = p.accept(","); more {
			p.trail(&all[len(all)-1].Remarks)
		}
	}
	p.end(&all[len(all)-1].Remarks)
	return all
}

func (p *parser) variables() []*Variable {
	group := p.group()
	var value, renames *Expr
	if p.accept(":=") {
		value = p.expression()
	} else if p.accept("renames") {
		renames = p.expression()
	}
	for _, v := range group {
		v.Value, v.Renames = value, renames
	}
	return group
}

func (p *parser) synonym() []*Variable {
	v := &Variable{Remarks: p.begin(), Name: p.name()}
	if !p.at("=") {
		v.Sort = p.sortName()
	}
	if p.expect("="); p.at("external") {
		p.refuse("an external synonym", "give it its value, or make it a parameter of the process")
	}
	v.Value = p.expression()
	return []*Variable{v}
}

func (p *parser) signals() (all []*Signal) {
	p.take()
	for more := true; more; {
		s := &Signal{Remarks: p.begin(), Name: p.name()}
		given := p.paramNames
		p.paramNames = nil
		if p.accept("(") && !p.accept(")") {
			s.Params = commaList(p, func() *Variable {
				v := &Variable{Remarks: p.begin()}
				if p.peek().kind == word && (p.ahead(1).kind == word || p.ahead(1).key == "<<") {
					v.Name = p.name()
				}
				v.Sort = p.sortName()
				return v
			})
			p.expect(")")
		}
		for i, name := range given[:min(len(given), len(s.Params))] {
			s.Params[i].Name = p.spell(strings.TrimRight(name, ","), s.Params[i].Pos)
		}
		if p.at("renames") {
			p.refuse("an observer's renamed signal", observerAdvice)
		} else if why, ok := refused[p.peek().key]; ok {
			p.refuse(why[0], why[1])
		} else if p.accept(":=") {
			s.After = p.expression()
		}
		if all, more = append(all, s), p.accept(","); more {
			p.trail(&s.Remarks)
		}
	}
	p.end(&all[len(all)-1].Remarks)
	return all
}

// signalList reads signals and, with or without brackets, lists of them.
func (p *parser) signalList() []Name {
	return commaList(p, func() Name {
		if p.accept("(") {
			name := p.identifier()
			p.expect(")")
			return name
		}
		return p.identifier()
	})
}

// signalSet reads a signalset or a gate, which only repeat what the channels and the inputs say.
func (p *parser) signalSet(u *Unit) {
	if p.accept("signalset") {
		if !p.at(";") {
			p.signalList()
		}
		p.end(&u.Remarks)
		return
	}
	p.take()
	p.name()
	for p.optionalEnd(&u.Remarks); p.at("in", "out"); p.optionalEnd(&u.Remarks) {
		if p.take(); p.accept("from") || p.accept("to") {
			p.accept("atleast")
			p.identifier()
		}
		if p.accept("with") {
			p.signalList()
		}
	}
}

func (p *parser) channel() *Channel {
	c := &Channel{Remarks: p.begin()}
	keyword := p.take().key
	if c.Name.Pos = c.Pos; !p.at("from", "nodelay") {
		c.Name = p.name()
	}
	p.accept("nodelay")
	p.optionalEnd(&c.Remarks)
	end := func() (e End) {
		if e.Name = p.identifier(); p.accept("via") {
			e.Gate = p.identifier()
		}
		return e
	}
	for p.accept("from") {
		path := Path{From: end()}
		p.expect("to")
		if path.To = end(); p.accept("with") {
			path.Signals = p.signalList()
		}
		p.end(&c.Remarks)
		c.Paths = append(c.Paths, path)
	}
	if keyword == "channel" {
		if p.at("substructure") {
			p.refuse("a channel's substructure", "make it a block between two channels")
		}
		p.expect("endchannel")
		p.closingName()
		p.end(&c.Remarks)
	}
	return c
}
