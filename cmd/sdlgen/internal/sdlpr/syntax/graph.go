package syntax

// graphPart reads a start, a state or a connection, if one follows.
func (p *parser) graphPart(u *Unit, key string) bool {
	switch key {
	case "start":
		t := &Transition{Remarks: p.begin(), Trigger: Start}
		if p.take(); !p.at(";", "comment") {
			p.refuseVirtual()
			t.Stimuli = []Stimulus{{Name: p.name()}}
		}
		p.end(&t.Remarks)
		t.Actions = p.actions()
		u.Starts = append(u.Starts, t)
	case "connection":
		t := &Transition{Remarks: p.begin(), Trigger: Connection}
		p.take()
		t.Stimuli = []Stimulus{{Name: p.name()}}
		p.expect(":")
		t.Actions = p.actions()
		if p.accept("endconnection") {
			p.closingName()
			p.end(&t.Remarks)
		}
		u.Connections = append(u.Connections, t)
	case "state":
		p.state(u)
	case "in", "out":
		// The starts and returns name the entry and exit points again.
		if u.Kind != Composite {
			return false
		}
		p.take()
		bracketed := p.accept("(")
		if commaList(p, p.name); bracketed {
			p.expect(")")
		}
		p.end(&u.Remarks)
	default:
		return false
	}
	return true
}

func (p *parser) refuseVirtual() {
	if p.at("virtual", "redefined", "finalized") {
		p.refuse("a "+p.peek().key+" transition", refused["virtual"][1])
	}
}

func (p *parser) state(u *Unit) {
	s := &State{Remarks: p.begin()}
	p.take()
	aggregation := p.ahead(1).kind == word && p.ahead(1).key != "comment" && p.accept("aggregation")
	isType := p.ahead(1).kind == word && p.ahead(1).key != "comment" && p.accept("type")
	if s.Asterisk = p.accept("*"); !s.Asterisk {
		s.Names = commaList(p, p.name)
	} else if p.accept("(") {
		s.Names = commaList(p, p.name)
		p.expect(")")
	}
	if p.accept(":") {
		s.Of = new(p.identifier())
	}
	if p.accept("via") { // left by the editor, where one symbol is also a nextstate
		p.name()
	}
	p.end(&s.Remarks)
	if p.at("substructure") {
		if len(s.Names) != 1 || s.Asterisk {
			fail(s.Pos, "a substructure belongs to one state")
		}
		p.take()
		inside := &Unit{Remarks: s.Remarks, Kind: Composite, Name: s.Names[0], Aggregation: aggregation, IsType: isType}
		if p.ahead(1).key == ";" && !p.at("start", "endsubstructure") {
			p.name()
		}
		p.content(inside)
		p.close(inside, "endsubstructure")
		u.Units = append(u.Units, inside)
		return
	}
	for p.statePart(s) {
	}
	if p.accept("endstate") {
		p.closingName()
		p.end(&s.Remarks)
	}
	u.States = append(u.States, s)
}

func (p *parser) statePart(s *State) bool {
	if !p.at("save", "input", "priority", "provided", "connect") {
		return false
	}
	if p.at("save") {
		p.remark(&s.Remarks)
		p.take()
		if p.refuseVirtual(); p.accept("*") {
			s.SavesRest = true
		} else {
			s.Saves = append(s.Saves, p.signalList()...)
		}
		p.end(&s.Remarks)
		return true
	}
	t := &Transition{Remarks: p.begin(), Priority: p.accept("priority")}
	switch {
	case p.accept("provided"):
		t.Trigger, t.Provided = Continuous, p.expression()
		if p.end(&t.Remarks); p.ahead(1).key != "input" && p.accept("priority") {
			t.Rank = p.expression()
			p.end(&t.Remarks)
		}
	case p.accept("connect"):
		if t.Trigger, t.Asterisk = Return, p.accept("*"); !p.at(";", "comment") {
			t.Stimuli = commaList(p, func() Stimulus { return Stimulus{Name: p.name()} })
		}
		p.end(&t.Remarks)
	default:
		p.expect("input")
		p.refuseVirtual()
		if t.Trigger = Input; p.accept("none") {
			t.Trigger = Spontaneous
		} else if t.Asterisk = p.accept("*"); !t.Asterisk {
			t.Stimuli = commaList(p, p.stimulus)
		}
		if p.at("via") {
			p.refuse("an input via a channel", "give each channel a signal of its own")
		}
		if p.end(&t.Remarks); p.accept("provided") {
			t.Provided = p.expression()
			p.end(&t.Remarks)
		}
	}
	t.Actions = p.actions()
	s.Transitions = append(s.Transitions, t)
	return true
}

func (p *parser) stimulus() Stimulus {
	if p.accept("(") {
		s := Stimulus{Name: p.identifier()}
		p.expect(")")
		return s
	}
	s := Stimulus{Name: p.identifier()}
	if p.accept("(") {
		s.Args = p.arguments(")")
	}
	return s
}

func (p *parser) actions() (list []*Action) {
	defer p.nest()()
	for {
		a := p.action()
		if a == nil {
			return list
		}
		list = append(list, a)
	}
}

// atAssignment looks for the := after a variable, since in a loop no keyword announces it.
func (p *parser) atAssignment() bool {
	if p.peek().kind != word {
		return false
	}
	for i, depth := 1, 0; ; i++ {
		switch t := p.ahead(i); {
		case t.kind == endOfFile, t.key == ";":
			return false
		case t.key == "(":
			depth++
		case t.key == ")":
			depth--
		case depth > 0:
		case t.key == "!", t.key == ".":
			i++
		default:
			return t.key == ":="
		}
	}
}

func (p *parser) action() *Action {
	key := p.peek().key
	switch kind := p.peek().kind; {
	case (kind == word || kind == number) && key != "else" && p.ahead(1).key == ":":
		a := &Action{Remarks: p.begin(), Keyword: "label", Items: []Stimulus{{Name: p.name()}}}
		p.take()
		return a
	case key == "for", p.atAssignment():
		a := &Action{Remarks: p.begin(), Keyword: "task", Statements: commaList(p, p.statement)}
		p.optionalEnd(&a.Remarks)
		return a
	case key == "export":
		p.refuse("an export", "send the value in a signal")
	case key == "macro":
		p.refuse(refused[key][0], refused[key][1])
	case !p.at("task", "output", "call", "create", "set", "reset", "decision", "alternative", "nextstate", "join", "stop", "return"):
		return nil
	}
	a := &Action{Remarks: p.begin(), Keyword: p.take().key}
	switch key {
	case "task":
		p.task(a)
	case "output":
		a.Items = commaList(p, p.stimulus)
		p.destination(a)
	case "call", "create":
		a.Items = []Stimulus{p.stimulus()}
		p.destination(a)
	case "set":
		commaList(p, func() bool { return p.set(a) })
	case "reset":
		bracketed := p.accept("(")
		if a.Items = commaList(p, p.stimulus); bracketed {
			p.expect(")")
		}
	case "decision", "alternative":
		p.decision(a)
	case "nextstate":
		p.nextState(a)
	case "join":
		a.Items = []Stimulus{{Name: p.name()}}
	case "return":
		if !p.at(";", "comment") {
			p.accept("via")
			a.Value = p.expression()
		}
	}
	if key == "task" && p.at("endfor") {
		return a
	}
	p.end(&a.Remarks)
	return a
}

func (p *parser) task(a *Action) {
	if p.accept("{") {
		for !p.accept("}") {
			a.Statements = append(a.Statements, p.statement())
			p.optionalEnd(&a.Remarks)
		}
	} else if !p.at(";", "comment") {
		a.Statements = commaList(p, p.statement)
	}
}

func (p *parser) statement() Statement {
	s := Statement{Pos: p.here()}
	switch {
	case p.peek().kind == text:
		s.Text = p.take().text
	case p.ahead(2).key == "in" && p.accept("for"):
		s.Loop = new(p.name())
		p.take()
		s.Value = p.beforeColon()
		p.expect(":")
		s.Body = p.actions()
		p.expect("endfor")
	default:
		s.Target = p.expression()
		p.expect(":=")
		s.Value = p.expression()
	}
	return s
}

func (p *parser) destination(a *Action) {
	for p.at("to", "via") {
		if p.take().key == "to" {
			a.Value = p.expression()
		} else if p.at("all") {
			p.refuse("via all", "write one output for each channel")
		} else {
			a.Via = commaList(p, p.identifier)
		}
	}
}

func (p *parser) set(a *Action) bool {
	p.expect("(")
	start := p.next
	when := p.expression()
	if !p.accept(",") {
		p.next, when = start, nil
	}
	a.Items, a.Times = append(a.Items, p.stimulus()), append(a.Times, when)
	p.expect(")")
	return true
}

func (p *parser) nextState(a *Action) {
	if p.at("-", "-*") {
		name := Name{Pos: p.here(), Text: p.take().key}
		if p.accept("*") {
			name.Text = "-*"
		}
		a.Items = []Stimulus{{Name: name}}
		return
	}
	a.Items = []Stimulus{{Name: p.name()}}
	if p.at("(") {
		p.refuse("a state with parameters", "assign to variables before the nextstate")
	}
	if p.accept(":") {
		a.Of = new(p.identifier())
	}
	if p.accept("via") {
		a.Via = []Name{p.name()}
	}
}

func (p *parser) decision(a *Action) {
	a.Value = p.expression()
	p.end(&a.Remarks)
	for p.at("(", "else") {
		answer := &Answer{Remarks: p.begin()}
		if !p.accept("else") {
			if p.take(); p.at(")") {
				answer.Ranges = []Range{{Op: "=", Low: &Expr{Form: Text, Pos: p.here()}}}
			} else {
				answer.Ranges = p.ranges()
			}
			p.expect(")")
		}
		p.commentSymbol(&answer.Remarks)
		p.expect(":")
		p.trail(&answer.Remarks)
		answer.Actions = p.actions()
		a.Answers = append(a.Answers, answer)
	}
	if !p.accept("end" + a.Keyword) {
		p.unexpected("an action, an answer or end" + a.Keyword)
	}
}
