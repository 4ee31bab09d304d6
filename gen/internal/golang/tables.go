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

// catalogue holds only names, so it is right for the other files of any run with which it compiles.
func (e *emitter) catalogue() *jen.File {
	file := e.newFile("the models in this folder")
	add(file, doc("If this does not compile, the runtime is older than the sdlgen that wrote this file.").
		Const().Id("_").Op("=").Add(impl("SupportsGeneratedCodeV2")))
	var uses, processes, systems, elements []jen.Code
	var signals []*sdl.Signal
	for _, used := range e.pkg.Uses {
		uses = append(uses, e.names.In(used, "Package"))
	}
	for _, file := range e.pkg.Files {
		signals = append(signals, file.Signals...)
		for _, process := range file.Processes {
			processes = append(processes, jen.Id(e.names.Process(process).Table))
		}
		for _, table := range file.Tables {
			if table.Type.Kind != sdl.KindSignal {
				elements = append(elements, jen.Lit(table.Name).Op(":").Add(impl("Element")).Types(e.names.Type(table.Type)).Call())
			}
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
	if elements != nil {
		r.set("Elements", impl("Elements").Add(lines(elements...)))
	}
	add(file, doc("Package describes the models of this package to tools such as the scenario runner.").
		Var().Id("Package").Op("=").Add(impl("Register")).Call(jen.Op("&").Add(rt("Package"), lines(r...))))
	return file
}

func (w *processWriter) processTable(base string) {
	r := w.tableHead(base)
	r.number("Params", len(w.Params))
	var variables []jen.Code
	for _, variable := range slices.Concat(w.Params, w.Variables) {
		variables = append(variables, jen.Lit(variable.Name))
	}
	r.list("Variables", jen.String(), variables)
	var timers []*sdl.Signal
	for _, timer := range w.Timers {
		timers = append(timers, timer.Signal)
	}
	w.setSignals(&r, "Timers", timers)
	r.flag("ReadsClock", w.hasGuard(readsClock))
	var externals []jen.Code
	for _, informal := range w.Informal {
		if informal.Procedure != nil {
			externals = append(externals, jen.Lit(informal.Name))
		}
	}
	r.list("Externals", jen.String(), externals)
	made := jen.New(jen.Id(w.machine))
	if defaults := w.defaults(&w.Graph); defaults != nil {
		made = jen.Op("&").Id(w.machine).Values(keyed("data", jen.Id(w.goNames.Data).Add(braces(defaults))))
	}
	r.set("New", jen.Func().Params().Add(rt("Machine"), returning(made)))

	var code record
	if reads := w.readsMask(); reads != nil {
		code.set("Reads", reads)
	}
	code.flag("Borrows", w.Batch)
	w.addFrames(&code)
	code.set("States", jen.Index().Add(impl("State")).Types(jen.Id(w.goNames.State)).Add(w.preformatted(w.stateRows())))
	w.addSymbols(&code)
	add(w.tables, doc(w.goNames.Table, "describes process", w.Name+".").Var().Id(w.goNames.Table).Op("=").Add(impl("Process")).
		Call(jen.Op("&").Add(rt("ProcessType"), lines(r...)), impl("Tables").Types(jen.Id(w.goNames.State)).Add(lines(code...))))
}

func (w *processWriter) functionTable(base string) {
	var code record
	w.addSymbols(&code)
	add(w.tables, jen.Var().Id(w.goNames.Table).Op("=").Add(impl("Process")).
		Call(jen.Op("&").Add(rt("ProcessType"), lines(w.tableHead(base)...)), impl("Tables").Types(rt("StateID")).Add(lines(code...))))
}

func (w *processWriter) tableHead(base string) (r record) {
	r.text("Name", w.Name)
	r.text("Package", w.pkg.Path)
	r.text("File", base)
	return r
}

func (w *processWriter) addSymbols(r *record) {
	r.set("Symbols", jen.Index().Add(impl("Symbol"), w.preformatted(w.symbolRows())))
	r.set("Lines", jen.Index().String().Add(w.preformatted(w.lineRows())))
}

func (w *processWriter) addFrames(r *record) {
	var frames, points []jen.Code
	for _, procedure := range w.Procedures {
		if procedure.Suspends {
			items := append([]jen.Code{keyed(w.machine, jen.Id("machine").Assert(jen.Op("*").Id(w.machine)))}, w.defaults(&procedure.Graph)...)
			frames = append(frames, jen.Values(keyed("Name", jen.Lit(procedure.Name)), keyed("New", jen.Func().Params(jen.Id("machine").Add(rt("Machine"))).
				Add(impl("Graph")).Block(jen.Return(jen.Op("&").Id(w.frameTypes[procedure]).Add(braces(items)))))))
		}
	}
	for _, symbol := range w.Symbols {
		if call, ok := w.marks.Of(symbol).Action.(*sdl.Call); ok && w.resumed[call] {
			points = append(points, jen.Values(keyed("Name", jen.Lit(w.returnName(call))),
				keyed("New", jen.Func().Params().Add(impl("ReturnPoint"), returning(jen.New(jen.Id(w.returnPoints[call])))))))
		}
	}
	if frames != nil {
		r.set("Frames", jen.Index().Add(impl("Frame"), lines(frames...)))
	}
	if points != nil {
		r.set("Returns", jen.Index().Add(impl("Return"), lines(points...)))
	}
}

// hasGuard reports whether the condition of some transition passes a test.
func (w *processWriter) hasGuard(test func(*sdl.Transition) bool) bool {
	return slices.ContainsFunc(allStates(w.Process), func(state *sdl.State) bool {
		return slices.ContainsFunc(state.Transitions, func(t *sdl.Transition) bool { return t.Guard != nil && test(t) })
	})
}

func readsClock(t *sdl.Transition) bool {
	var reads func(x *sdl.Expr) bool
	reads = func(x *sdl.Expr) bool {
		return x != nil && (x.Kind == sdl.ExprNow || x.Kind == sdl.ExprRemaining ||
			x.Kind == sdl.ExprProcedure && x.Procedure.ReadsClock() || slices.ContainsFunc(x.Args, reads))
	}
	return reads(t.Guard)
}

// readsMask tells the runtime what to keep for an instance. It is nil for nothing.
func (w *processWriter) readsMask() (mask *jen.Statement) {
	lastSender := w.reads[sdl.ExprSender] && w.hasGuard(func(t *sdl.Transition) bool {
		return caseType(t) == nil && mentions(t.Guard, sdl.ExprSender, sdl.ExprProcedure)
	})
	flag := func(name string, isSet bool) {
		if isSet && mask == nil {
			mask = impl(name)
		} else if isSet {
			mask.Op("|").Add(impl(name))
		}
	}
	flag("ReadsParent", w.reads[sdl.ExprParent])
	flag("ReadsOffspring", w.reads[sdl.ExprOffspring])
	flag("ReadsLastSender", lastSender)
	flag("ReadsNow", w.reads[sdl.ExprNow])
	return mask
}
