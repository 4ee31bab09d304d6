package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/flow"
	"example.com/sdlgen/sdl"
)

// record gathers the fields of a table's entry, and leaves out those that are zero.
type record []jen.Code

func (r *record) set(name string, value jen.Code) { *r = append(*r, keyed(name, value)) }

func (r *record) text(name, value string) {
	if value != "" {
		r.set(name, jen.Lit(value))
	}
}

func (r *record) number(name string, value int) {
	if value != 0 {
		r.set(name, jen.Lit(value))
	}
}

func (r *record) flag(name string, value bool) {
	if value {
		r.set(name, jen.True())
	}
}

func (r *record) list(name string, element jen.Code, items []jen.Code) {
	if len(items) > 0 {
		r.set(name, listOf(element, items))
	}
}

func (r *record) rows(name, element string, items []jen.Code) {
	if len(items) > 0 {
		r.set(name, jen.Index().Add(rt(element), lines(items...)))
	}
}

func (e *emitter) setSignals(r *record, name string, signals []*sdl.Signal) {
	if len(signals) > 0 {
		r.set(name, e.signalTypes(signals))
	}
}

func (e *emitter) packageTable() {
	add(e.tables, doc("If this does not compile, the runtime is older than the sdlgen that wrote this file.").
		Const().Id("_").Op("=").Add(rt("SupportsGeneratedCodeV1")))
	var uses, processes, systems []jen.Code
	var signals []*sdl.Signal
	for _, used := range e.pkg.Uses {
		uses = append(uses, e.names.In(used, "Package"))
	}
	for _, file := range e.pkg.Files {
		signals = append(signals, file.Signals...)
		for _, process := range file.Processes {
			processes = append(processes, jen.Id(e.names.Process(process).Table))
		}
		for _, system := range file.Systems {
			systems = append(systems, jen.Id(e.names.Block(system.Block).Table))
		}
	}
	var r record
	r.text("Name", e.pkg.Name)
	r.text("Path", e.pkg.Path)
	r.list("Uses", jen.Op("*").Add(rt("Package")), uses)
	e.setSignals(&r, "Signals", signals)
	r.list("Processes", jen.Op("*").Add(rt("ProcessType")), processes)
	r.list("Systems", jen.Op("*").Add(rt("SystemType")), systems)
	add(e.tables, doc("Package describes the models of this package to tools such as the scenario runner.").
		Var().Id("Package").Op("=").Op("&").Add(rt("Package"), lines(r...)))
}

func (w *processWriter) processTable(base, newMachine string) {
	var r record
	r.text("Name", w.Name)
	r.text("Package", w.pkg.Path)
	r.text("File", base)
	r.number("Params", len(w.Params))
	var timers []*sdl.Signal
	for _, timer := range w.Timers {
		timers = append(timers, timer.Signal)
	}
	w.setSignals(&r, "Timers", timers)
	r.flag("ReadsClock", slices.ContainsFunc(allStates(w.Process), func(state *sdl.State) bool {
		return slices.ContainsFunc(state.Transitions, func(t *sdl.Transition) bool { return mentions(t.Guard, sdl.ExprNow) })
	}))
	r.set("New", jen.Func().Params().Add(rt("Machine"), returning(jen.Id(newMachine).Call(w.ifHost(jen.Nil())))))
	r.rows("States", "StateInfo", w.stateRows())
	r.rows("Symbols", "SymbolInfo", w.symbolRows())
	add(w.tables, jen.Line().Add(doc(w.goNames.Table, "describes process", w.Name+".")).
		Var().Id(w.goNames.Table).Op("=").Op("&").Add(rt("ProcessType"), lines(r...)))
}

func (w *processWriter) stateRows() []jen.Code {
	ends := flow.New(w.Process)
	ids := map[*sdl.State]int{}
	for n, state := range allStates(w.Process) {
		ids[state] = n + 1
	}
	transitionRow := func(state *sdl.State, t *sdl.Transition) jen.Code {
		var r record
		r.set("Symbol", jen.Lit(t.Index))
		w.setSignals(&r, "Signals", t.Signals)
		if t.Trigger == sdl.TriggerNone {
			r.list("Signals", jen.Op("*").Add(rt("SignalType")), []jen.Code{jen.New(rt("None")).Dot("SignalType").Call()})
		}
		r.flag("Rest", t.Trigger == sdl.TriggerRest)
		states, stops := ends.Of(state, t)
		targets := make([]jen.Code, len(states))
		for n, target := range states {
			targets[n] = jen.Lit(ids[target])
		}
		if len(targets) > 0 {
			r.set("Targets", jen.Index().Add(rt("StateID")).Values(targets...))
		}
		r.flag("Stops", stops)
		return jen.Values(r...)
	}
	var start record
	start.text("Name", "(start)")
	start.rows("Transitions", "TransitionInfo", []jen.Code{transitionRow(nil, w.Start)})
	rows := []jen.Code{jen.Values(start...)}
	addRows := func(states []*sdl.State, procedure string) {
		for _, state := range states {
			var r record
			r.text("Name", state.Name)
			r.text("Procedure", procedure)
			w.setSignals(&r, "Saves", state.Saves)
			r.flag("SavesRest", state.SavesRest)
			r.flag("Selective", isSelective(state))
			r.flag("Priority", slices.ContainsFunc(state.Transitions, func(t *sdl.Transition) bool { return t.Priority }))
			r.flag("Continuous", len(withTrigger(state, sdl.TriggerContinuous)) > 0)
			transitions := make([]jen.Code, len(state.Transitions))
			for n, t := range state.Transitions {
				transitions[n] = transitionRow(state, t)
			}
			r.rows("Transitions", "TransitionInfo", transitions)
			rows = append(rows, jen.Values(r...))
		}
	}
	addRows(w.States, "")
	for _, procedure := range w.Procedures {
		addRows(procedure.States, procedure.Name)
	}
	return rows
}

func (w *processWriter) symbolRows() []jen.Code {
	records := make([]record, len(w.Symbols))
	for n, symbol := range w.Symbols {
		records[n].text("Kind", symbol.Kind)
		records[n].text("Text", symbol.Text)
		records[n].number("Line", symbol.Pos.Line)
	}
	for body := range flow.Bodies(w.Process) {
		sdl.Walk(body, func(action sdl.Action) { w.describe(&records[action.Drawn().Index], action) })
	}
	rows := make([]jen.Code, len(records))
	for n, r := range records {
		rows[n] = jen.Values(r...)
	}
	return rows
}

// describe adds what the runtime needs to carry out an action.
func (w *processWriter) describe(r *record, action sdl.Action) {
	switch a := action.(type) {
	case *sdl.Output:
		w.setSignals(r, "Signals", a.Signals)
		r.text("Via", a.Via)
	case *sdl.Create:
		r.text("Creates", a.Process.Package.Path+"."+a.Process.Name)
	case *sdl.Decision:
		if a.Value == nil {
			answers := make([]jen.Code, len(a.Answers))
			for n, answer := range a.Answers {
				answers[n] = jen.Lit(answer.Text)
			}
			r.list("Answers", jen.String(), answers)
		}
	}
}
