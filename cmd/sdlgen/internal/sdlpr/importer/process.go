package importer

import (
	"cmp"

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
	document := s.addDocument("process", p.name, p.name, u.Remarks)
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
	return s.claim(s.graph.names, name, s.name, func(key string) bool {
		return key == "in" || key == "sender" && s.graph.procedure == nil || moved && s.out.constants[key] > 0
	})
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
