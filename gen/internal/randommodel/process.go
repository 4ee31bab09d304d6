package randommodel

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

type process struct {
	name       string
	params     []field
	types      []*dataType
	timers     []*dataType
	procedures []*procedure
	tasks      []*informal
	questions  []*informal
}

type procedure struct {
	name     string
	params   []field
	returns  *dataType
	mode     string // of the first parameter
	external bool
}

type informal struct {
	name    string
	params  []field
	answers []string
	enum    *dataType
}

// graph is a process or procedure being written.
type graph struct {
	procedure  *procedure
	depth      int // how many composite states it is inside
	states     []string
	composites map[string]bool
	labels     scope
	// Joins never lead from a place without "in" to one that uses it.
	joins []joinable
}

type joinable struct {
	name string
	in   *dataType
}

func (w *writer) process(name string) yaml {
	variables := scope{"nil": true, "lib": true}
	p := &process{name: name, params: w.fields(variables, 2), types: w.types}
	at := &place{writer: w, process: p, variables: slices.Clone(p.params)}
	var declared, timers pairs
	for _, t := range w.types {
		v := field{w.name(variables), t}
		at.variables = append(at.variables, v)
		if w.oneIn(4) {
			declared.add(v.name, pairs{entry("type", t.written()), entry("initial", (&place{writer: w}).value(t))}.String())
		} else {
			declared.add(v.name, t.written())
		}
	}
	for range w.IntN(3) {
		timer := &dataType{kind: "timer", name: w.name(w.taken)}
		timer.fields = slices.DeleteFunc(w.fields(scope{}, 2), func(f field) bool { return !f.comparable })
		p.timers = append(p.timers, timer)
		timers.add(timer.name, pairs{"after: 1s", entry("params", declare(timer.fields))}.String())
	}
	w.informals(p)
	locals, procedures := []scope{}, scope{"bits": true, "string": true} // a procedure would hide these functions
	for range w.IntN(3) {
		own := maps.Clone(variables)
		called := &procedure{name: w.name(procedures), params: w.fields(own, 2)}
		if w.oneIn(2) {
			called.returns = pick(w, w.types)
		}
		w.passBack(called)
		p.procedures, locals = append(p.procedures, called), append(locals, own)
	}
	doc := pairs{"sdl: 1", entry("process", text(name)), entry("params", declare(p.params)), entry("variables", declared.String()), entry("timers", timers.String())}
	doc = append(doc, at.graph(&graph{}, w.IntN(4), slices.Concat(w.signals, p.timers))...)
	var written []yaml
	for i, called := range p.procedures {
		written = append(written, at.procedure(called, locals[i]))
	}
	doc.add("procedures", list(written))
	w.processes = append(w.processes, p)
	return w.sourced(doc)
}

func (w *writer) informals(p *process) {
	tasks, questions := scope{}, scope{}
	for range 3 {
		p.tasks = append(p.tasks, &informal{name: w.name(tasks), params: w.fields(scope{}, 2)})
		words := scope{}
		q := &informal{name: w.name(questions), params: w.fields(scope{}, 1), answers: pick(w, [][]string{
			{"yes", "no"}, {"else", "true"}, {"0", "1..3, 4", "> 4"}, {"a word", w.name(words), w.name(words)}, {"a word", w.name(words), "else"},
		})}
		if t := pick(w, w.types); t.kind == "enum" {
			q.enum, q.answers = t, []string{t.values[0], "else"}
		}
		p.questions = append(p.questions, q)
	}
}

func (p place) procedure(called *procedure, taken scope) yaml {
	own := p.fields(taken, 2)
	p.variables = slices.Concat(p.variables, called.params, own)
	written := pairs{entry("procedure", text(called.name)), entry("params", called.declared()), entry("variables", declare(own))}
	if called.returns != nil {
		written.add("returns", called.returns.written())
	}
	return p.sourced(append(written, p.graph(&graph{procedure: called}, p.IntN(2)*p.IntN(3), slices.Concat(p.signals, p.process.timers))...))
}

func (p place) graph(g *graph, states int, signals []*dataType) pairs {
	taken := scope{}
	g.labels, g.composites = scope{}, map[string]bool{}
	for i := range states {
		g.states = append(g.states, p.name(taken))
		g.composites[g.states[i]] = g.procedure == nil && g.depth < 2 && p.oneIn(4)
	}
	written := pairs{entry("start", list(body{place: p, graph: g, starting: true}.path(2)))}
	if g.depth > 0 {
		written.add("entries", pairs{entry(entryPoint, list(body{place: p, graph: g, starting: true}.path(0)))}.String())
	}
	// Connects come before all that may go back by history, so that they cannot join it.
	var insides []yaml
	for _, state := range g.states {
		if g.composites[state] {
			sheet := p.composite(pairs{entry("state", text(state))}, signals, g.depth+1)
			insides = append(insides, append(sheet, entry("transitions", list(p.connects(g)))).String())
		}
	}
	connectors := make([]joinable, p.IntN(3))
	for i := range connectors {
		connectors[i].name = p.name(g.labels)
	}
	g.joins = append(g.joins, connectors...)

	common := some(p.writer, signals, 2)
	signals = slices.DeleteFunc(slices.Clone(signals), func(t *dataType) bool { return slices.Contains(common, t) })
	sheets := each(g.states, func(state string) yaml {
		return p.sheet(g, pairs{entry("state", text(state))}, some(p.writer, signals, 5), true)
	})
	if states > 0 {
		shared := pairs{`state: "*"`, entry("except", list(each(some(p.writer, g.states, 1), text)))}
		if p.oneIn(2) {
			shared = pairs{entry("state", list(each(g.states, text)))}
		}
		sheets = append(sheets, p.sheet(g, shared, common, false))
	}
	written.add("states", list(append(sheets, insides...)))
	written.add("connectors", list(each(connectors, func(c joinable) yaml {
		return object("connector", c.name, entry("do", list(body{place: p, graph: g}.path(1))))
	})))
	return written
}

func (p place) sheet(g *graph, sheet pairs, signals []*dataType, takesRest bool) yaml {
	var transitions []yaml
	transition := func(in *dataType, t pairs, first ...yaml) {
		p.in = in
		if in != nil && p.oneIn(3) {
			t.add("priority", "true")
		}
		if in != nil && in.kind != "timer" && p.oneIn(3) {
			t.add("into", p.targetOf(pick(p.writer, []*dataType{in, anyType})))
		}
		if strings.HasPrefix(t[0], `"input"`) && p.oneIn(3) {
			if in != nil && p.oneIn(2) {
				rival := append(slices.Clip(t), entry("provided", text(p.variable(boolType)+" == !false")))
				transitions = append(transitions, append(rival, entry("do", list(body{place: p, graph: g}.path(0)))).String())
			}
			t.add("provided", p.value(boolType))
		}
		t.add("do", list(append(first, body{place: p, graph: g}.path(2)...)))
		transitions, p.in = append(transitions, p.sourced(t)), nil
	}
	switch rest := p.IntN(6); {
	case rest == 0 && takesRest:
		sheet.add("save", `"*"`)
	case rest == 1 && takesRest:
		transition(anyType, pairs{entry("input", `"*"`)})
	case rest == 2 && len(signals) > 0:
		sheet.add("save", signals[0].written())
		signals = signals[1:]
	case rest == 3 && len(signals) > 1:
		transition(anyType, pairs{entry("input", list(each(signals[:2], (*dataType).written)))}, p.whichSignal(signals[:2]))
		signals = signals[2:]
	}
	for _, signal := range signals {
		transition(signal, pairs{entry("input", signal.written())})
	}
	for p.oneIn(4) {
		transition(nil, pairs{entry("input", "none")})
	}
	for p.oneIn(4) {
		transition(nil, pairs{entry("when", p.value(boolType)), entry("priority", strconv.Itoa(p.IntN(3)))})
	}
	sheet.add("transitions", list(transitions))
	return p.sourced(sheet)
}
