package golang

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// parameters gives those that a graph is passed, as the parameters of a Go function, and as the items of a literal that keeps them.
func (e *emitter) parameters(graph *sdl.Graph) (declared, kept []jen.Code) {
	for n, local := range e.locals(graph) {
		if param := graph.Params[n]; param.Mode != sdl.ModeOut {
			declared = append(declared, jen.Id(local).Add(e.names.Type(param.Type)))
			kept = append(kept, keyed(e.names.Variable(param), jen.Id(local)))
		}
	}
	return declared, kept
}

// locals gives a Go variable's name for each parameter.
func (e *emitter) locals(graph *sdl.Graph) []string {
	scope, locals := e.names.Scope.Inner(), make([]string, len(graph.Params))
	for n, param := range graph.Params {
		locals[n] = scope.Local(param.Name)
	}
	return locals
}

// results gives the Go results of a procedure.
func (e *emitter) results(procedure *sdl.Procedure) *jen.Statement {
	var types []jen.Code
	if procedure.Returns != nil {
		types = append(types, e.names.Type(procedure.Returns))
	}
	for _, param := range procedure.Results() {
		types = append(types, e.names.Type(param.Type))
	}
	if len(types) > 1 {
		return jen.Params(types...)
	}
	return jen.Null().Add(types...)
}

// defaults gives the items of a literal with the parameters that have one.
func (e *emitter) defaults(graph *sdl.Graph) (items []jen.Code) {
	f := frame{emitter: e}
	for _, param := range graph.Params {
		if param.Initial != nil {
			items = append(items, keyed(e.names.Variable(param), f.expr(param.Initial)))
		}
	}
	return items
}

func (w *processWriter) declareFrame(name string, procedure *sdl.Procedure, fields ...jen.Code) {
	fields = append(fields, w.variableFields(&procedure.Graph)...)
	if procedure.Returns != nil {
		fields = append(fields, jen.Id("result").Add(w.names.Type(procedure.Returns)))
	}
	add(w.file, doc(name, "is one call of procedure", procedure.Name+citation(&procedure.Source)+".", procedure.Note).Type().Id(name).Struct(fields...))
}

func newFrame(name string, items []jen.Code) *jen.Statement {
	return jen.Id("frame").Op(":=").Op("&").Id(name).Add(braces(items))
}

// returnOf gives no statement for no values.
func returnOf(values []jen.Code) *jen.Statement {
	if len(values) == 0 {
		return jen.Null()
	}
	return jen.Return(values...)
}

func (w *processWriter) declareProcedure(procedure *sdl.Procedure) {
	frameType := w.frameTypes[procedure]
	w.declareFrame(frameType, procedure, jen.Op("*").Id(w.machine))
	declared, kept := w.parameters(&procedure.Graph)
	made := newFrame(frameType, append([]jen.Code{keyed(w.machine, jen.Id("p"))}, kept...))
	call := method(w.machine, w.callMethods[procedure])
	if procedure.Suspends {
		call.Params(append(declared, jen.Id("then").Add(impl("ReturnPoint")))...).Add(impl("Next")).
			Block(made, jen.Return(core("Enter").Call(jen.Id("frame"), jen.Id("then"))))
	} else if w.isPlainCall(procedure) {
		call.Params(declared...).Block(made, jen.Id("frame").Dot("Start").Call())
	} else {
		call.Params(declared...).Add(w.results(procedure)).
			Block(made, core("Call").Call(jen.Id("frame").Dot("Start")), returnOf(w.resultsIn(procedure)))
	}
	add(w.file, call)
	w.declareGraph(&procedure.Graph, frameType, procedure)
}

// declareFunction writes a shared procedure that needs no instance.
func (e *emitter) declareFunction(file *jen.File, procedure *sdl.Procedure, base string) {
	w := e.newProcessWriter(file, procedure.Unit)
	n := w.goNames
	w.machine = w.private("Call")
	declared, _ := e.parameters(&procedure.Graph)
	declared = append([]jen.Code{w.hostParam()}, declared...)
	taken, passed := []jen.Code{jen.Id("core").Op("*").Add(impl("Core")), w.hostParam()}, []jen.Code{jen.Id("core"), w.ifHost(jen.Id("host"))}
	var kept []jen.Code
	for index, local := range e.locals(&procedure.Graph) {
		param := procedure.Params[index]
		of, given, value := e.names.Type(param.Type), jen.Id(local), jen.Id(local)
		if isLent(procedure, param) {
			of, given, value = jen.Op("*").Add(of), jen.Op("&").Add(given), jen.Op("*").Add(value)
		}
		if param.Mode != sdl.ModeOut {
			taken, passed = append(taken, jen.Id(local).Add(of)), append(passed, given)
			kept = append(kept, keyed(e.names.Variable(param), value))
		}
	}
	call, gives := jen.Id(n.In).Call(passed...), ""
	if e.resultsIn(procedure) != nil {
		call = jen.Return(call)
	}
	if procedure.Results() != nil {
		gives = "It gives any result first, and then the parameters that are passed back."
	}
	borrow := impl("Borrow").Call()
	if hasHost(w.Process) {
		borrow = impl("BorrowFor").Call(jen.Id("host"))
	}
	w.declareHost()
	add(file, doc(n.Type, "is the procedure", procedure.Name+citation(&procedure.Source)+".", procedure.Note, gives, "It panics on a dynamic error.").
		Func().Id(n.Type).Params(declared...).Add(e.results(procedure)).Block(
		jen.Id("core").Op(":=").Add(borrow), jen.Defer().Id("core").Dot("Release").Call(), call))

	fields := []jen.Code{jen.Id("sdl").Op("*").Add(impl("Core"))}
	items := []jen.Code{keyed("sdl", jen.Id("core"))}
	if hasHost(w.Process) {
		fields, items = append(fields, w.hostParam()), append(items, keyed("host", jen.Id("host")))
	}
	add(file, doc(n.In, "is", n.Type, "as generated code calls it.").
		Func().Id(n.In).Params(taken...).Add(e.results(procedure)).Block(
		newFrame(w.machine, append(items, kept...)),
		jen.Id("core").Dot("CallFunction").Call(jen.Id(n.Table), jen.Id("frame").Dot("Start")),
		returnOf(e.resultsIn(procedure))))
	w.declareFrame(w.machine, procedure, fields...)
	w.declareGraph(&procedure.Graph, w.machine, procedure)
	w.declareHelpers()
	if n.Order != "" {
		add(e.tables, doc(n.Order, "is named by the generated callers of", n.Type+", so that one from before its parameters were reordered does not compile.").
			Const().Id(n.Order).Op("=").True())
	}
	w.functionTable(base)
}

// common reads a parameter that all the signals have which "in" may be.
func (f *frame) common(x *sdl.Expr) *jen.Statement {
	key := ""
	for n, signal := range x.Signals {
		if len(x.Signals) == 1 || signal.Type == f.in {
			return f.consumed(signal.Type).Dot(f.names.Field(x.Fields[n]))
		}
		key += " " + signal.Type.Package.Path + "." + f.names.TypeName(signal.Type) + "." + x.Fields[n].Name
	}
	w := f.process
	if w.readers[key] == "" {
		name := gonames.Unexported(gonames.Exported(x.Fields[0].Name)) + "Of"
		var all string
		for _, signal := range x.Signals {
			all += signal.Name + " "
		}
		w.readers[key] = w.methods.Claim(name, shortened(all))
		last := len(x.Signals) - 1
		cases := make([]jen.Code, last)
		for n, signal := range x.Signals[:last] {
			cases[n] = jen.Case(f.inType(signal.Type)).Block(jen.Return(jen.Id("in").Dot(f.names.Field(x.Fields[n]))))
		}
		w.helpers = append(w.helpers, doc(w.readers[key], "reads in."+x.Fields[0].Name+".").
			Func().Params(jen.Op("*").Id(w.machine)).Id(w.readers[key]).Params(signalParam()).Add(f.names.Type(x.Type)).Block(
			bySignal(cases, true),
			jen.Return(jen.Id("signal").Assert(f.inType(x.Signals[last].Type)).Dot(f.names.Field(x.Fields[last])))))
	}
	return unmarked.dot(w.readers[key]).Call(f.consumed(anySignal))
}
