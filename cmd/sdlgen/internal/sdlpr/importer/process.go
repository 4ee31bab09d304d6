package importer

import (
	"cmp"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// agentType is what the name of a process, or of a type of agent, leads to.
type agentType struct {
	unit    *syntax.Unit
	scope   *scope
	process *process
}

// process takes in the variables, timers and procedures of all its composite states and procedures.
type process struct {
	name, key string
	home      *output
	main      *graph
	params    *lazy[[]*field]
	exported  []*signal

	timers, procedures         *yamlout.Node
	timerNames, procedureNames namer

	inputs    []*signal
	takesRest bool
	byHistory string             // the variable that tells entry procedures not to run; empty if there is none
	routes    map[route]*channel // the first for each thing that an output may name
}

// graph is the body of a process or procedure.
type graph struct {
	process   *process // nil for a shared procedure
	procedure *procedure
	variables *yamlout.Node
	names     namer
	consuming []*signal // by the transition in hand, and then by the others
	effects
}

// effects says what keeps a procedure from being called inside an expression, and what it sends.
type effects struct {
	changes, waits bool
	outputs        []*signal
	sent           map[*signal]bool
}

func processNames(out *output) namer { return out.processes }

func (s *scope) declareProcess(u *syntax.Unit) *process {
	p := &process{
		name: s.claim(s.out.processes, u.Name.Text, s.name), key: u.Name.Key(), home: s.out,
		timers: yamlout.Map(), procedures: yamlout.List(), timerNames: namer{}, procedureNames: namer{}, routes: map[route]*channel{},
	}
	enter(s, agentsOf, "process", u.Name, &agentType{unit: u, scope: s, process: p})
	if s.parent != nil {
		root := s
		for root.parent != nil {
			root = root.parent
		}
		offer(root, agentsOf, u.Name.Key(), s.agents[u.Name.Key()])
	}
	p.main = &graph{process: p, variables: yamlout.Map(), names: namer{}}
	inside := s.inner()
	inside.name, inside.graph = u.Name.Text, p.main
	params := yamlout.Map()
	inside.declareData(u)
	p.params = inside.declareParams(u, params)
	inside.declareLocals(u)
	remarks := u.Remarks
	if !u.IsType { // the marks of the set are not the process's
		remarks.Marks = slices.DeleteFunc(slices.Clone(remarks.Marks), func(m syntax.Mark) bool { return m.Key == "gateway" })
	}
	document := s.addDocument("process", p.name, p.name, remarks)
	s.later(func() {
		inside.serveExported(u)
		inside.prepareHistory(u)
		body := inside.body(u, nil)
		p.params.get(s.importer)
		// The procedures, which may add variables, come last in the queue.
		s.later(func() {
			document.PutFilled("params", params).PutFilled("variables", p.main.variables).PutFilled("timers", p.timers)
			document.Join(body).PutFilled("procedures", p.procedures)
		})
	})
	return p
}

// declareLocals enters the variables, timers and procedures of a process, procedure or composite state.
func (s *scope) declareLocals(u *syntax.Unit) {
	for _, v := range u.Variables {
		s.try(func() { s.declareVariable(v, u.Kind == syntax.Composite) })
	}
	for _, timer := range u.Timers {
		s.try(func() { s.declareTimer(timer) })
	}
	for _, inner := range u.Units {
		isEntryOrExit := u.Kind == syntax.Composite && (inner.Name.Key() == "entry" || inner.Name.Key() == "exit")
		if inner.Kind == syntax.Procedure && !isEntryOrExit {
			s.try(func() { s.declareProcedure(inner) })
		}
	}
}

// variableName keeps a variable that is moved out of its scope from hiding anything.
func (s *scope) variableName(name string, moved bool) string {
	return s.claim(s.graph.names, name, s.name, func(key string) bool { return key == "in" || moved && s.out.constants[key] > 0 })
}

func (s *scope) variable(name string, t *sort) value {
	v := word(identifier(name), t)
	v.owner = s.graph
	return v
}

func (s *scope) declareVariable(v *syntax.Variable, moved bool) {
	l := &lazy[value]{name: v.Name}
	enter(s, dataOf, "variable", v.Name, l)
	switch {
	case v.Mark("consumed") != nil:
		l.work = func() value { return word("in", s.declared(v)) }
	case v.Renames != nil:
		l.work = func() value { return s.target(v.Renames) }
	default:
		name, n := s.variableName(v.Name.Text, moved), yamlout.Map()
		s.graph.variables.Put(name, n)
		l.work = func() value { return s.variable(name, s.declared(v)) }
		s.later(func() {
			t, remarks := l.get(s.importer).sort, v.Remarks
			details := yamlout.Map("type", s.spell(t))
			if v.Value != nil {
				details.Put("initial", yamlout.Text(s.typed(v.Value, t).short()))
			} else if start := s.initial(t); start != "" {
				details.Put("initial", yamlout.Text(start))
			} else if t.kind == sdl.KindChoice && s.openGEODE() && len(s.fieldsOf(t)) > 0 {
				first := s.fieldsOf(t)[0]
				details.Put("initial", yamlout.Text(s.recordValue(t, map[*field]value{first: s.zero(first.sort)}).text))
			}
			if moved {
				remarks = remarked(remarks, "Declared in the state "+s.name+".")
			}
			*n = *detailed(details, "type", remarks)
		})
	}
	s.later(func() { l.get(s.importer) })
}

// temporary adds a variable that the source does not have.
func (s *scope) temporary(name string, t *sort) value {
	name = s.graph.names.claim(s.importer, name, "", s.isWritten, isBuiltInValue, func(key string) bool { return s.out.constants[key] > 0 })
	s.written[names.Key(name)] = true
	s.graph.variables.Put(name, yamlout.Text(s.spell(t)))
	return s.variable(name, t)
}

func (s *scope) declareParams(u *syntax.Unit, into *yamlout.Node) *lazy[[]*field] {
	data := make([]*lazy[value], len(u.Params))
	spelt := make([]string, len(u.Params))
	for i, v := range u.Params {
		spelt[i] = s.variableName(parameterName(u.Params, i), false)
		data[i] = &lazy[value]{name: v.Name, work: func() value { return s.variable(spelt[i], s.declared(v)) }}
		s.try(func() {
			enter(s, dataOf, "parameter", syntax.Name{Text: parameterName(u.Params, i), Pos: v.Pos}, data[i])
		})
	}
	return &lazy[[]*field]{name: u.Name, work: func() (fields []*field) {
		for i, v := range u.Params {
			t := data[i].get(s.importer).sort
			details := yamlout.Map("type", s.spell(t))
			if v.Mode != sdl.ModeIn {
				details.Put("mode", yamlout.Text(v.Mode.String()))
			}
			if mark := v.Mark("value"); mark != nil {
				details.Put("initial", yamlout.Text(s.typed(mark.Expr, t).text))
			}
			into.Put(spelt[i], detailed(details, "type", v.Remarks))
			fields = append(fields, &field{name: spelt[i], sort: t})
		}
		return fields
	}}
}

func (s *scope) declareTimer(d *syntax.Signal) {
	p := s.graph.process
	if p == nil {
		refuse(d.Pos, "a timer of a procedure outside any process", "declare the procedure in the process that calls it")
	}
	name := s.claim(p.timerNames, d.Name.Text, cmp.Or(s.name, "timer"), func(key string) bool { return s.out.signals[key] > 0 })
	details, n := yamlout.Map(), yamlout.Text("").At(d.Pos)
	timer := s.newSignal(d, name, nil, details)
	enter(s, signalsOf, "timer", d.Name, timer)
	p.timers.Put(name, n)
	s.later(func() {
		if s.fieldsOf(timer.sort); d.After != nil {
			details.Put("after", yamlout.Text(s.typed(d.After, sortDuration).text))
		}
		if details = detailed(details, "after", d.Remarks); details.Text != "" || len(details.Items) > 0 {
			*n = *details
		}
	})
}

// serveExported gives each exported procedure a signal that asks for it, and an input wherever none is written.
func (s *scope) serveExported(u *syntax.Unit) {
	for _, inner := range u.Units {
		p := s.procedures[inner.Name.Key()]
		if inner.Kind != syntax.Procedure || p == nil || !inner.Exported && !p.declaredExported {
			continue
		}
		var asked, answered []*syntax.Variable
		for _, param := range p.unit.Params {
			if param.Mode != sdl.ModeOut {
				asked = append(asked, param)
			}
			if param.Mode != sdl.ModeIn {
				answered = append(answered, param)
			}
		}
		if result := p.unit.Result; result != nil {
			answered = append(answered, &syntax.Variable{Remarks: result.Remarks, Name: syntax.Name{Text: "returned_value"}, Sort: result.Sort})
		}
		note := func(text string) syntax.Remarks {
			return syntax.Remarks{Pos: inner.Pos, Notes: []string{text + " the exported procedure " + inner.Name.Text + "."}}
		}
		request := s.addSignal(&syntax.Signal{Remarks: note("Calls"), Name: inner.Name, Params: asked})
		request.calls = p
		request.reply = s.addSignal(&syntax.Signal{Remarks: note("Ends a call of"), Name: syntax.Name{Text: inner.Name.Text + "_return"}, Params: answered})
		enter(s, signalsOf, "signal", inner.Name, request)
		s.graph.process.exported = append(s.graph.process.exported, request)
		serveEverywhere(u, inner.Name)
	}
}

func inputs(state *syntax.State, signal syntax.Name) bool {
	return slices.ContainsFunc(state.Saves, func(n syntax.Name) bool { return n.Key() == signal.Key() }) ||
		slices.ContainsFunc(state.Transitions, func(t *syntax.Transition) bool {
			return t.Trigger == syntax.Input && slices.ContainsFunc(t.Stimuli, func(s syntax.Stimulus) bool { return s.Name.Key() == signal.Key() })
		})
}

func inputsAnywhere(u *syntax.Unit, signal syntax.Name) bool {
	return slices.ContainsFunc(u.States, func(state *syntax.State) bool { return inputs(state, signal) }) ||
		slices.ContainsFunc(composites(u), func(inner *syntax.Unit) bool { return inputsAnywhere(inner, signal) })
}

// serveEverywhere adds the input to the innermost states, so that a call leaves none of them.
func serveEverywhere(u *syntax.Unit, signal syntax.Name) {
	inner := composites(u)
	if u.Aggregation && len(inner) > 0 {
		serveEverywhere(inner[max(0, slices.IndexFunc(inner, func(p *syntax.Unit) bool { return inputsAnywhere(p, signal) }))], signal)
		return
	}
	served, all := map[string]bool{}, statesOf(u)
	for _, state := range u.States {
		for _, name := range all {
			if inputs(state, signal) && covers(state, name) {
				served[name.Key()] = true
			}
		}
	}
	for _, composite := range inner {
		if !served[composite.Name.Key()] {
			served[composite.Name.Key()] = true
			serveEverywhere(composite, signal)
		}
	}
	if rest := slices.DeleteFunc(all, func(name syntax.Name) bool { return served[name.Key()] }); len(rest) > 0 {
		at := syntax.Remarks{Pos: signal.Pos}
		stay := &syntax.Action{Remarks: at, Keyword: "nextstate", Items: []syntax.Stimulus{{Name: syntax.Name{Text: "-"}}}}
		u.States = append(u.States, &syntax.State{Remarks: at, Names: rest, Transitions: []*syntax.Transition{
			{Remarks: at, Trigger: syntax.Input, Stimuli: []syntax.Stimulus{{Name: signal}}, Actions: []*syntax.Action{stay}},
		}})
	}
}

// serve writes the call that a request asks for, and the reply.
func (s *scope) serve(request *signal) []*yamlout.Node {
	p := request.calls
	var before []*yamlout.Node
	with, results := yamlout.Map().Inline(), yamlout.Map().Inline()
	for i, f := range p.params.get(s.importer)[:len(p.unit.Params)] {
		given := "in." + identifier(f.name)
		if mode := p.unit.Params[i].Mode; mode != sdl.ModeIn {
			held := s.served(p, f)
			if mode == sdl.ModeInOut {
				before = append(before, yamlout.Map("assign", held+" = "+given))
			}
			given = held
			results.Put(f.name, yamlout.Text(held))
		}
		with.Put(f.name, yamlout.Text(given))
	}
	call := yamlout.Map("call", p.name).PutFilled("with", with)
	if result := p.result.get(s.importer); result != nil {
		held := s.served(p, &field{name: "returned_value", sort: result})
		call.Put("into", yamlout.Text(held))
		results.Put("returned_value", yamlout.Text(held))
	}
	s.includeEffects(p)
	return append(before, call, yamlout.Map("output", request.reply.name, "to", "sender").PutFilled("with", results))
}

// served gives the variable that holds a result of an exported procedure until the reply.
func (s *scope) served(p *procedure, f *field) string {
	if p.held[f.name] == "" {
		p.held[f.name] = s.temporary(p.name+"_"+f.name, f.sort).text
	}
	return p.held[f.name]
}
