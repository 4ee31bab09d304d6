package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/marks"
	"example.com/sdlgen/sdl"
)

// processWriter writes one process, or the Unit of a function.
type processWriter struct {
	*emitter
	*sdl.Process
	file    *jen.File
	goNames *gonames.Process
	marks   *marks.Table
	machine string         // the type with the transitions, kept out of the package's API
	methods *gonames.Scope // of the machine and of the procedures, which embed it

	hostMethods    map[*sdl.Informal]string
	callMethods    map[*sdl.Procedure]string
	frameTypes     map[*sdl.Procedure]string
	waitingCalls   map[string][]*sdl.Call // by their marks' Place
	returnPoints   map[*sdl.Call]string   // the Go type of each
	stems          map[string]*marks.Mark // the first symbol that each name was made for
	stateReactions map[*sdl.State][]sdl.Reaction

	// These are gathered while the graphs are written.
	resumed map[*sdl.Call]bool // one that nothing leads to has no code
	usesIs  bool
	reads   map[sdl.ExprKind]bool
	readers map[string]string // the methods that read a parameter of several signals
	helpers []*jen.Statement
}

func (e *emitter) newProcessWriter(file *jen.File, process *sdl.Process) *processWriter {
	w := &processWriter{
		emitter: e, Process: process, file: file, goNames: e.names.Process(process), marks: marks.New(process),
		methods:     gonames.NewScope("sdl", "host", "data", "result", "nextState", "at", "is"),
		hostMethods: map[*sdl.Informal]string{}, callMethods: map[*sdl.Procedure]string{}, frameTypes: map[*sdl.Procedure]string{},
		waitingCalls: map[string][]*sdl.Call{}, stateReactions: map[*sdl.State][]sdl.Reaction{},
		returnPoints: map[*sdl.Call]string{}, stems: map[string]*marks.Mark{},
		resumed: map[*sdl.Call]bool{}, reads: map[sdl.ExprKind]bool{}, readers: map[string]string{},
	}
	for _, symbol := range process.Symbols {
		mark := w.marks.Of(symbol)
		if call, ok := mark.Action.(*sdl.Call); ok && call.Procedure.Suspends {
			w.waitingCalls[mark.Place] = append(w.waitingCalls[mark.Place], call)
			w.returnPoints[call] = w.nameFor(e.names.Scope, w.privateName("After"+shortened(call.Procedure.Name)), symbol)
		}
	}
	return w
}

func (e *emitter) declareProcess(file *jen.File, process *sdl.Process, base string) {
	w := e.newProcessWriter(file, process)
	w.machine = w.private("Machine")
	w.methods.Claim(w.machine, "")
	for _, procedure := range process.Procedures {
		w.callMethods[procedure] = w.methods.Claim("call"+gonames.Camel(procedure.Name), "")
		w.frameTypes[procedure] = w.private("Procedure" + gonames.Camel(procedure.Name))
	}

	w.declareStates()
	w.declareData()
	w.declareHost()
	w.declareHandle()
	for _, timer := range process.Timers {
		e.declareSignal(file, timer.Signal)
	}
	add(file, doc(w.machine, "is", w.goNames.Type, "with its transitions, which only the runtime may call.").Type().Id(w.machine).Id(w.goNames.Type))
	w.declareGraph(&process.Graph, w.machine, nil)
	for _, procedure := range process.Procedures {
		w.declareProcedure(procedure)
	}
	w.declarePlumbing()
	w.processTable(base)
}

func (w *processWriter) privateName(suffix string) string {
	return gonames.Unexported(w.goNames.Type) + suffix
}

func (w *processWriter) private(suffix string) string {
	return w.names.Scope.Claim(w.privateName(suffix), "")
}

// allStates lists the states of a process and its procedures in the order of their StateID, from 1.
func allStates(process *sdl.Process) []*sdl.State {
	states := slices.Clone(process.States)
	for _, procedure := range process.Procedures {
		states = append(states, procedure.States...)
	}
	return states
}

func (w *processWriter) declareStates() {
	state := w.goNames.State
	add(w.file, doc(state, "is a state of process", w.Name+". It is 0 until the start transition has ended.").Type().Id(state).Uint16())
	var constants []jen.Code
	list := func(states []*sdl.State, where string) {
		for _, s := range states {
			constant := jen.Id(w.names.State(s))
			if len(constants) == 0 {
				constant.Id(state).Op("=").Iota().Op("+").Lit(1)
			}
			constants = append(constants, constant.Add(gonames.Comment(s.Name+where)))
		}
	}
	list(w.States, "")
	for _, procedure := range w.Procedures {
		list(procedure.States, ", in procedure "+procedure.Name)
	}
	if len(constants) > 0 {
		add(w.file, doc("The states of", w.Name+".").Const().Defs(constants...))
	}
	add(w.file, doc("String gives the state's name as the standard spells it.").Func().Params(jen.Id("v").Id(state)).Id("String").Params().String().
		Add(returning(jen.Id(w.goNames.Table).Dot("StateName").Call(rt("StateID").Call(jen.Id("v"))))))
}

func (w *processWriter) variableFields(graph *sdl.Graph) []jen.Code {
	var fields []jen.Code
	variables, alike := slices.Concat(graph.Params, graph.Variables), lookalikes{}
	for _, variable := range variables {
		alike.add(variable.Name)
	}
	for _, variable := range variables {
		name := w.names.Variable(variable)
		tags := alike.tags(variable.Name, name)
		// Snapshots go by the model's names. The data's are in the process's table, as tags would change an exported type.
		if graph != &w.Graph && w.Function == nil {
			tags["sdl"] = variable.Name
		}
		fields = append(fields, doc(variable.Note).Id(name).Add(w.names.Type(variable.Type)).Tag(tags))
	}
	return fields
}

func (w *processWriter) declareData() {
	add(w.file, doc(w.goNames.Data, "holds the parameters and variables of an instance of", w.Name+".").
		Type().Id(w.goNames.Data).Struct(w.variableFields(&w.Graph)...))
}

func (w *processWriter) declareHandle() {
	n := w.goNames
	fields := []jen.Code{jen.Id("sdl").Add(impl("Core")), jen.Id("data").Id(n.Data)}
	if len(w.Params)+len(w.Variables) == 0 {
		// The core must be at offset 0, and an empty struct at the end would be padded.
		slices.Reverse(fields)
	}
	add(w.file, doc(n.Type, "is an instance of process", w.Name+citation(&w.Source)+".", w.Note).Type().Id(n.Type).Struct(fields...))
	declared, kept := w.parameters(&w.Graph)
	host := jen.Nil()
	if hasHost(w.Process) {
		host = jen.Id("host")
	}
	add(w.file, doc(n.New, "makes a lone instance, whose outputs go to the system's environment. It starts when the system next runs.").
		Func().Id(n.New).Params(append([]jen.Code{jen.Id("system").Op("*").Add(rt("System")), w.hostParam()}, declared...)...).
		Op("*").Id(n.Type).BlockFunc(func(g *jen.Group) {
		g.Id("machine").Op(":=").Add(impl("Adopt")).Call(jen.Id("system"), jen.Id(n.Table), host).Assert(jen.Op("*").Id(w.machine))
		if len(kept) > 0 {
			g.Id("machine").Dot("data").Op("=").Id(n.Data).Add(braces(kept))
		}
		g.Return(jen.Parens(jen.Op("*").Id(n.Type)).Call(jen.Id("machine")))
	}))
	if hasHost(w.Process) {
		add(w.file, doc(n.Bind, "ties the process to a host, for runtime.System.Bind.").Func().Id(n.Bind).Params(w.hostParam()).
			Add(rt("Binding"), returning(impl("Bind").Call(jen.Id(n.Table), jen.Id("host")))))
	}
	method := func(name, comment string) *jen.Statement {
		return doc(name, comment).Func().Params(jen.Id("p").Op("*").Id(n.Type)).Id(name)
	}
	add(w.file, method("State", "gives the state in which the instance waits.").Params().Id(n.State).Add(returning(w.currentState())))
	add(w.file, method("Data", "gives the parameters and variables.").Params().Op("*").Id(n.Data).Add(returning(dataPointer())))
	add(w.file, method("Instance", "gives the runtime's view of the instance.").Params().Op("*").Add(rt("Instance"), returning(core("Instance").Call())))
	add(w.file, method("Send", "queues a signal from the environment; the system's next run consumes it.").
		Params(jen.Id("signal").Add(rt("Signal"))).Error().Add(returning(core("Instance").Call().Dot("Send").Call(jen.Id("signal")))))
}

func dataPointer() *jen.Statement { return jen.Op("&").Id("p").Dot("data") }

func (w *processWriter) currentState() *jen.Statement {
	return jen.Id(w.goNames.State).Call(core("State").Call())
}

func method(receiver, name string) *jen.Statement {
	return jen.Func().Params(jen.Id("p").Op("*").Id(receiver)).Id(name)
}

// declarePlumbing writes what a reviewer need not read.
func (w *processWriter) declarePlumbing() {
	w.declareHelpers()
	add(w.tables, method(w.machine, "Core").Params().Op("*").Add(rt("Core"), returning(core("Runtime").Call())))
	add(w.tables, method(w.machine, "Data").Params().Op("*").Id(w.goNames.Data).Add(returning(dataPointer())))
	if len(allStates(w.Process)) > 0 {
		add(w.tables, method(w.machine, "nextState").Params(jen.Id("v").Id(w.goNames.State)).
			Add(impl("Next"), returning(core("NextState").Call(rt("StateID").Call(jen.Id("v"))))))
	}
	w.declareHostLookup()
}

func (w *processWriter) declareHelpers() {
	for _, helper := range w.helpers {
		add(w.file, helper)
	}
	if w.usesIs {
		add(w.tables, doc("is gives back the condition of a decision whose other answer is empty.").Add(method(w.machine, "is")).
			Params(jen.Id("ok").Bool()).Bool().Add(returning(core("Is").Call(jen.Id("ok")))))
	}
}
