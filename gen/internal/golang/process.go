package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// processWriter writes one process.
type processWriter struct {
	*emitter
	*sdl.Process
	file        *jen.File
	goNames     *gonames.Process
	machine     string         // the type with the transitions, kept out of the package's API
	methods     *gonames.Scope // of the machine and of the procedures, which embed it
	hostMethods map[*sdl.Informal]string
	callMethods map[*sdl.Procedure]string
}

func (e *emitter) declareProcess(file *jen.File, process *sdl.Process, base string) {
	w := &processWriter{
		emitter: e, Process: process, file: file, goNames: e.names.Process(process),
		methods:     gonames.NewScope("sdl", "host", "data", "result", "nextState"),
		hostMethods: map[*sdl.Informal]string{}, callMethods: map[*sdl.Procedure]string{},
	}
	w.machine = w.private("Machine")
	w.methods.Claim(w.machine, "")
	for _, procedure := range process.Procedures {
		w.callMethods[procedure] = w.methods.Claim("call"+gonames.Camel(procedure.Name), "")
	}
	newMachine := e.names.Scope.Claim("new"+w.goNames.Type+"Machine", "")

	w.declareStates()
	w.declareData()
	w.declareHost()
	w.declareHandle(newMachine)
	for _, timer := range process.Timers {
		e.declareSignal(file, timer.Signal)
	}
	w.declareMachine(newMachine)
	w.declareGraph(&process.Graph, w.machine, nil)
	for _, procedure := range process.Procedures {
		w.declareProcedure(procedure)
	}
	w.processTable(base, newMachine)
}

func (w *processWriter) private(suffix string) string {
	return w.names.Scope.Claim(gonames.Unexported(w.goNames.Type)+suffix, "")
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
			constants = append(constants, constant.Add(gonames.Comment(s.Name+where+citation(&s.Source))))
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
		fields = append(fields, doc(variable.Note).Id(name).Add(w.names.Type(variable.Type)).Tag(alike.tags(variable.Name, name)))
	}
	return fields
}

func (w *processWriter) declareData() {
	add(w.file, doc(w.goNames.Data, "holds the parameters and variables of an instance of", w.Name+".").
		Type().Id(w.goNames.Data).Struct(w.variableFields(&w.Graph)...))
}

// parameters gives a graph's parameters as those of a Go function, and as the items of a literal that keeps them.
func (w *processWriter) parameters(graph *sdl.Graph) (declared, kept []jen.Code) {
	scope := w.names.Scope.Inner()
	for _, param := range graph.Params {
		local := scope.Local(param.Name)
		declared = append(declared, jen.Id(local).Add(w.names.Type(param.Type)))
		kept = append(kept, keyed(w.names.Variable(param), jen.Id(local)))
	}
	return declared, kept
}

func hasHost(process *sdl.Process) bool { return len(process.Informal) > 0 }

// ifHost gives code if the process has a host, and nothing if not.
func (w *processWriter) ifHost(code *jen.Statement) *jen.Statement {
	if !hasHost(w.Process) {
		return jen.Null()
	}
	return code
}

func (w *processWriter) hostParam() *jen.Statement {
	return w.ifHost(jen.Id("host").Id(w.goNames.Host))
}

func (w *processWriter) declareHandle(newMachine string) {
	n := w.goNames
	add(w.file, doc(n.Type, "is an instance of process", w.Name+citation(&w.Source)+".", w.Note).Type().Id(n.Type).Struct(
		// The data comes first because an empty struct at the end would be padded.
		jen.Id("data").Id(n.Data),
		jen.Id("sdl").Add(rt("Core")),
		w.hostParam(),
	))
	declared, kept := w.parameters(&w.Graph)
	add(w.file, doc(n.New, "makes a lone instance, whose outputs go to the system's environment. It starts when the system next runs.").
		Func().Id(n.New).Params(append([]jen.Code{jen.Id("system").Op("*").Add(rt("System")), w.hostParam()}, declared...)...).
		Op("*").Id(n.Type).BlockFunc(func(g *jen.Group) {
		g.Id("machine").Op(":=").Id(newMachine).Call(w.ifHost(jen.Id("host")))
		if len(kept) > 0 {
			g.Id("machine").Dot("data").Op("=").Id(n.Data).Add(braces(kept))
		}
		g.Add(rt("Adopt")).Call(jen.Id("system"), jen.Id(n.Table), jen.Id("machine"))
		g.Return(jen.Parens(jen.Op("*").Id(n.Type)).Call(jen.Id("machine")))
	}))
	if hasHost(w.Process) {
		add(w.file, doc(n.Bind, "ties the process to a host, for runtime.System.Bind.").Func().Id(n.Bind).Params(w.hostParam()).Add(rt("Binding")).Block(
			jen.If(jen.Id("host").Op("==").Nil()).Block(jen.Return(rt("Binding").Values(keyed("Process", jen.Id(n.Table))))),
			jen.Return(rt("Binding").Values(keyed("Process", jen.Id(n.Table)),
				keyed("New", jen.Func().Params().Add(rt("Machine"), returning(jen.Id(newMachine).Call(jen.Id("host"))))))),
		))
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

func (w *processWriter) declareMachine(newMachine string) {
	add(w.file, doc(w.machine, "is", w.goNames.Type, "with its transitions, which only the runtime may call.").Type().Id(w.machine).Id(w.goNames.Type))
	constructor := jen.Func().Id(newMachine).Params(w.hostParam()).Op("*").Id(w.machine)
	if hasHost(w.Process) {
		constructor.Block(
			jen.Id("p").Op(":=").Op("&").Id(w.machine).Values(keyed("host", jen.Id("host"))),
			jen.If(jen.Id("host").Op("==").Nil()).Block(
				jen.Id("p").Dot("host").Op("=").Id(w.declareNoHost()).Values(keyed("Core", corePointer()))),
			jen.Return(jen.Id("p")),
		)
	} else {
		constructor.Add(returning(jen.New(jen.Id(w.machine))))
	}
	add(w.file, constructor)
	add(w.file, method(w.machine, "Core").Params().Op("*").Add(rt("Core"), returning(corePointer())))
	add(w.file, method(w.machine, "Data").Params().Op("*").Id(w.goNames.Data).Add(returning(dataPointer())))
	if len(allStates(w.Process)) > 0 {
		add(w.file, method(w.machine, "nextState").Params(jen.Id("v").Id(w.goNames.State)).
			Add(rt("Next"), returning(core("NextState").Call(rt("StateID").Call(jen.Id("v"))))))
	}
}

func (w *processWriter) declareProcedure(procedure *sdl.Procedure) {
	frameType := w.private("Procedure" + gonames.Camel(procedure.Name))
	fields := append([]jen.Code{jen.Op("*").Id(w.machine)}, w.variableFields(&procedure.Graph)...)
	result := func() *jen.Statement { return jen.Id("frame").Dot("result") }
	if procedure.Returns != nil {
		fields = append(fields, jen.Id("result").Add(w.names.Type(procedure.Returns)))
	}
	add(w.file, doc(frameType, "is one call of procedure", procedure.Name+citation(&procedure.Source)+".", procedure.Note).
		Type().Id(frameType).Struct(fields...))

	declared, kept := w.parameters(&procedure.Graph)
	body := []jen.Code{jen.Id("frame").Op(":=").Op("&").Id(frameType).Add(braces(append([]jen.Code{keyed(w.machine, jen.Id("p"))}, kept...)))}
	returns := jen.Null()
	switch {
	case procedure.Suspends && procedure.Returns == nil:
		declared, returns = append(declared, jen.Id("then").Add(rt("Next"))), rt("Next")
		body = append(body, jen.Return(core("Enter").Call(jen.Id("frame"), jen.Id("then"))))
	case procedure.Suspends:
		declared, returns = append(declared, jen.Id("then").Func().Params(w.names.Type(procedure.Returns)).Add(rt("Next"))), rt("Next")
		body = append(body, jen.Return(core("Enter").Call(jen.Id("frame"), deferred(jen.Id("then").Call(result())))))
	default:
		body = append(body, core("Call").Call(jen.Id("frame").Dot("Start")))
		if procedure.Returns != nil {
			returns, body = w.names.Type(procedure.Returns), append(body, jen.Return(result()))
		}
	}
	add(w.file, method(w.machine, w.callMethods[procedure]).Params(declared...).Add(returns).Block(body...))
	w.declareGraph(&procedure.Graph, frameType, procedure)
}

// deferred gives a runtime.Next that makes a call.
func deferred(call jen.Code) *jen.Statement {
	return jen.Func().Params().Add(rt("Next"), returning(call))
}
