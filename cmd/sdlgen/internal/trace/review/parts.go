package review

import (
	"slices"

	"example.com/sdlgen/sdl"
)

// addParts lists all that can implement something, and finds the runs that reached each.
func (b *builder) addParts() {
	for _, pkg := range b.input.Packages {
		for _, file := range pkg.Files {
			for _, process := range file.Units() {
				b.addProcess(pkg, process)
			}
		}
	}
	for _, pkg := range b.input.Packages {
		for _, file := range pkg.Files {
			b.addDeclarations(pkg, file)
		}
	}
	for _, code := range b.input.Code {
		b.addPart(*code)
	}
	for _, run := range b.Runs {
		known := map[*Part]bool{}
		for _, part := range b.Parts {
			if run.Passed && run.reaches(part, known) {
				part.RanBy = append(part.RanBy, run)
			}
		}
	}
}

func (b *builder) addPart(part Part) *Part {
	b.Parts = append(b.Parts, &part)
	return &part
}

// reaches reports whether the run ran the part, and notes the answer in known.
func (r *Run) reaches(part *Part, known map[*Part]bool) bool {
	if part.symbol != nil && !r.GoTest {
		return r.Symbols[part.symbol]
	}
	answer, ok := known[part]
	if !ok {
		known[part] = false
		answer = r.Coded[part.of] || slices.ContainsFunc(part.Go, r.covers) || slices.ContainsFunc(part.through, func(p *Part) bool { return r.reaches(p, known) })
		known[part] = answer
	}
	return answer
}

func (r *Run) covers(span Span) bool {
	return slices.ContainsFunc(r.Covered[span.File], func(ran Span) bool { return ran.First <= span.Last && span.First <= ran.Last })
}

func (b *builder) addProcess(pkg Package, process *sdl.Process) {
	if slices.Contains(b.input.Observers, process) {
		return
	}
	owner := pkg.Name + "." + process.Name
	p, kind := &Process{Process: process}, "process"
	if process.Function != nil {
		kind = "procedure"
	}
	p.Part = b.addPart(Part{Source: process.Source, Kind: kind, Text: process.Name, Owner: owner, Go: pkg.Go.Process(process)})
	for _, symbol := range process.Symbols {
		p.Parts = append(p.Parts, b.addPart(Part{
			Source: symbol.Source, Kind: symbol.Kind, Text: symbol.Text, Owner: owner, Go: pkg.Go.Symbol(symbol), symbol: symbol,
		}))
	}
	p.Part.through, b.processes[process] = p.Parts, p.Part
	b.Processes = append(b.Processes, p)
	b.addHost(p)

	b.addGraph(p, &process.Graph, process.Source)
	for _, procedure := range process.Procedures {
		b.addOwn(Part{Source: procedure.Source, Kind: "procedure", Text: procedure.Name, Owner: owner}, process.Source, p.Parts[procedure.Start.Index])
		b.addGraph(p, &procedure.Graph, procedure.Source)
	}
	for _, method := range process.Informal {
		if external := method.Procedure; external != nil {
			b.addOwn(Part{Source: external.Source, Kind: "procedure", Text: external.Name, Owner: owner}, process.Source, p.Parts[process.Start.Index])
		}
	}
	for _, timer := range process.Timers {
		b.useConstants(b.usersOf(timer.Signal.Type), timer)
		b.addOwn(Part{Source: timer.Source, Kind: "timer", Text: timer.Name, Owner: owner}, process.Source, b.usersOf(timer.Signal.Type))
	}
}

// addOwn adds a declaration if it says something of its own, beyond what it inherits.
func (b *builder) addOwn(part Part, above sdl.Source, through ...*Part) {
	if !slices.Equal(part.Refs, above.Refs) || part.Origin != above.Origin || len(part.Errata) > 0 {
		part.through = through
		b.addPart(part)
	}
}

// addGraph marks a graph's branches, and notes which symbols use each signal and state.
func (b *builder) addGraph(p *Process, graph *sdl.Graph, above sdl.Source) {
	entering := map[*sdl.State][]*Part{}
	note := func(action sdl.Action) {
		part := p.Parts[action.Drawn().Index]
		b.useConstants(part, action)
		switch a := action.(type) {
		case *sdl.Decision:
			for _, answer := range a.Answers {
				b.useConstants(part, answer)
				p.Parts[answer.Index].branch = true
				p.Parts[answer.Index].Text = a.Text + " → " + answer.Text
			}
		case *sdl.Output:
			b.useSignals(part, a.Signals...)
		case *sdl.SetTimer:
			b.useSignals(part, a.Timer.Signal)
		case *sdl.NextState:
			entering[a.State] = append(entering[a.State], part)
		}
	}
	transitions := []*sdl.Transition{graph.Start}
	for _, sheet := range graph.AllSheets() {
		transitions = append(transitions, sheet.Transitions...)
	}
	for _, t := range transitions {
		p.Parts[t.Index].branch = true
		b.useSignals(p.Parts[t.Index], t.Signals...)
		b.useConstants(p.Parts[t.Index], t)
		sdl.Walk(t.Body, note)
	}
	for _, connector := range graph.AllConnectors() {
		p.Parts[connector.Label.Index].branch = connector.Label.Kind != "connector"
		sdl.Walk(connector.Body, note)
	}
	for _, sheet := range graph.AllSheets() {
		state := Part{Source: sheet.Source, Kind: "state", Text: "*", Owner: p.Part.Owner}
		var through []*Part
		for _, s := range sheet.States {
			through = append(through, entering[s]...)
		}
		if !sheet.Asterisk {
			state.Text = stateNames(sheet.States)
		}
		b.addOwn(state, above, through...)
	}
	for _, v := range slices.Concat(graph.Params, graph.Variables) {
		if b.useConstants(p.Parts[graph.Start.Index], v); v.Type.Alias || v.Type.Kind == sdl.KindChoice {
			b.use(v.Type, p.Parts[graph.Start.Index])
		}
		b.addOwn(Part{Source: v.Source, Kind: "variable", Text: v.Name, Owner: p.Part.Owner}, above, p.Parts[graph.Start.Index])
	}
}

func stateNames(states []*sdl.State) string {
	text := states[0].Name
	for _, s := range states[1:] {
		text += ", " + s.Name
	}
	return text
}

// usersOf gives a stand-in, outside the report, for all that uses a type.
func (b *builder) usersOf(t *sdl.Type) *Part {
	for t.Elem != nil {
		t = t.Elem
	}
	if b.users[t] == nil {
		b.users[t] = &Part{}
		b.useConstants(b.users[t], t)
		for _, field := range t.Fields {
			// The types in a table are used by its rows.
			if t.Table == nil {
				b.use(field.Type, b.users[t])
			}
		}
	}
	return b.users[t]
}

// membersOf gives a stand-in for the tables of a family.
func (b *builder) membersOf(family *sdl.Family) *Part {
	if b.members[family] == nil {
		b.members[family] = &Part{}
	}
	return b.members[family]
}

func (b *builder) use(t *sdl.Type, by *Part) {
	users := b.usersOf(t)
	users.through = append(users.through, by)
}

func (b *builder) useSignals(by *Part, signals ...*sdl.Signal) {
	for _, signal := range signals {
		b.use(signal.Type, by)
	}
}

func (b *builder) addDeclarations(pkg Package, file *sdl.File) {
	for _, t := range file.Types {
		b.addType(pkg, t, "type", t.Source)
	}
	for _, constant := range file.Constants {
		b.useConstants(b.usersOfConstant(constant), constant)
		b.addOwn(Part{Source: constant.Source, Kind: "constant", Text: constant.Name, Owner: pkg.Name + "." + constant.Name}, sdl.Source{}, b.usersOfConstant(constant))
	}
	for _, signal := range file.Signals {
		b.addType(pkg, signal.Type, "signal", signal.Source)
	}
	for _, family := range file.Families {
		b.addOwn(Part{Source: family.Source, Kind: "family", Text: family.Name, Owner: pkg.Name + "." + family.Name}, sdl.Source{}, b.membersOf(family))
	}
	for _, system := range file.Systems {
		b.addBlock(pkg.Name+"."+system.Name, system.Block, sdl.Source{})
		for _, channel := range system.Channels {
			var through []*Part
			for _, signal := range channel.Signals {
				through = append(through, b.usersOf(signal.Type))
			}
			b.addOwn(Part{Source: channel.Source, Kind: "channel", Text: channel.Name, Owner: pkg.Name + "." + system.Name}, system.Source, through...)
		}
	}
}

func (b *builder) addType(pkg Package, t *sdl.Type, kind string, source sdl.Source) {
	if b.addTable(pkg, t) {
		return
	}
	owner := pkg.Name + "." + t.Name
	b.addOwn(Part{Source: source, Kind: kind, Text: t.Name, Owner: owner, Go: pkg.Go.Type(t)}, sdl.Source{}, b.usersOf(t))
	for _, field := range t.Fields {
		b.addOwn(Part{Source: field.Source, Kind: "field", Text: field.Name, Owner: owner, Go: pkg.Go.Type(t)}, source, b.usersOf(t))
	}
}

// addBlock returns the processes of the block and of those inside it.
func (b *builder) addBlock(owner string, block *sdl.Block, above sdl.Source) []*Part {
	var all []*Part
	for _, set := range block.Sets {
		var through []*Part
		if process := b.processes[set.Process]; process != nil {
			through = []*Part{process}
		}
		b.addOwn(Part{Source: set.Source, Kind: "instances", Text: set.Name, Owner: owner}, block.Source, through...)
		all = append(all, through...)
	}
	for _, inner := range block.Blocks {
		all = append(all, b.addBlock(owner, inner, block.Source)...)
	}
	b.addOwn(Part{Source: block.Source, Kind: "block", Text: block.Name, Owner: owner}, above, all...)
	return all
}
