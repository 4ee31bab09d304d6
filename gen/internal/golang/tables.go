package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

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
	r.rows("States", "StateInfo", w.preformatted(w.stateRows()))
	r.rows("Symbols", "SymbolInfo", w.preformatted(w.symbolRows()))
	add(w.tables, jen.Line().Add(doc(w.goNames.Table, "describes process", w.Name+".")).
		Var().Id(w.goNames.Table).Op("=").Op("&").Add(rt("ProcessType"), lines(r...)))
}
