package golang

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// hostScope holds the names that no method of a host may have: go vet expects a fixed signature of most.
func hostScope() *gonames.Scope {
	return gonames.NewScope("Core", "Format", "GobDecode", "GobEncode", "MarshalJSON", "MarshalXML", "ReadByte", "ReadRune",
		"Scan", "Seek", "UnmarshalJSON", "UnmarshalXML", "UnreadByte", "UnreadRune", "WriteByte")
}

// externalMethod is the same in every host, so that a process's host can serve the functions that it calls.
func externalMethod(procedure *sdl.Procedure) string {
	return hostScope().Claim(gonames.Exported(procedure.Name), "Procedure")
}

func hasHost(process *sdl.Process) bool { return len(process.Informal) > 0 }

// host refers to the host. A function is given one, and an instance asks the runtime.
func (w *processWriter) host(p receiver) *jen.Statement {
	if w.Function != nil {
		return p.dot("host")
	}
	return p.dot("host").Call()
}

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

func (w *processWriter) declareHost() {
	if !hasHost(w.Process) {
		return
	}
	scope := hostScope()
	for _, informal := range w.Informal {
		if informal.Procedure != nil {
			w.hostMethods[informal] = scope.Claim(externalMethod(informal.Procedure), "")
		}
	}
	var methods []jen.Code
	for _, informal := range w.Informal {
		kind, verb := "Task", "does the task"
		if informal.Reports {
			verb = "reports whether it could do the task"
		} else if informal.Result != nil {
			kind, verb = "Decision", "answers the decision"
		}
		if informal.Procedure != nil {
			verb = "is the external procedure"
		} else {
			w.hostMethods[informal] = scope.Claim(gonames.Exported(informal.Name), kind)
		}
		name := w.hostMethods[informal]
		methods = append(methods, doc(name, verb, `"`+informal.Name+`"`+citation(&informal.Source)+".", informal.Note).
			Id(name).Add(w.signature(informal)))
	}
	comment := doc(w.goNames.Host, "gives meaning to the symbols that process", w.Name, "has in words.",
		"A method reads the instance's data, and a task may compute into it. None may send, set a timer or change state;",
		"if one panics, the instance stops with an error.")
	if w.Function != nil {
		comment = doc(w.goNames.Host, "has the external procedures that", w.goNames.Type, "calls.")
	}
	add(w.file, comment.Type().Id(w.goNames.Host).Interface(methods...))
	for _, informal := range w.Informal {
		if informal.OwnResult {
			w.declareEnum(w.file, informal.Result, doc(w.names.TypeName(informal.Result), `is an answer to "`+informal.Name+`".`))
		}
	}
}

func (w *processWriter) signature(informal *sdl.Informal) *jen.Statement {
	if procedure := informal.Procedure; procedure != nil {
		declared, _ := w.parameters(&procedure.Graph)
		return jen.Params(declared...).Add(w.results(procedure))
	}
	scope := w.names.Scope.Inner()
	params := []jen.Code{jen.Id("data").Op("*").Id(w.goNames.Data)}
	for _, param := range informal.Params {
		params = append(params, jen.Id(scope.Local(param.Name)).Add(w.names.Type(param.Type)))
	}
	if informal.Result == nil {
		return jen.Params(params...)
	}
	return jen.Params(params...).Add(w.names.Type(informal.Result))
}

// declareHostLookup writes the machine's way to its host, and the host that stands in if it has none.
func (w *processWriter) declareHostLookup() {
	if !hasHost(w.Process) {
		return
	}
	name := w.private("NoHost")
	add(w.tables, method(w.machine, "host").Params().Id(w.goNames.Host).Block(
		jen.If(jen.Id("host").Op(":=").Add(impl("KnownHost")).Types(jen.Id(w.goNames.Host)).Call(unmarked.corePointer()), jen.Id("host").Op("!=").Nil()).
			Block(jen.Return(jen.Id("host"))),
		jen.Return(impl("FindHost").Types(jen.Id(w.goNames.Host)).Call(unmarked.corePointer(), jen.Id(name).Values(keyed("Core", unmarked.corePointer()))))))
	add(w.tables, doc(name, "stands in for a missing host.").Type().Id(name).Add(impl("NoHost")))
	for _, informal := range w.Informal {
		add(w.tables, jen.Func().Params(jen.Id("h").Id(name)).Id(w.hostMethods[informal]).Add(w.signature(informal), w.standIn(informal)))
	}
}

func (w *processWriter) standIn(informal *sdl.Informal) *jen.Statement {
	stand := impl("NoHost").Call(jen.Id("h"))
	if informal.Procedure != nil {
		return w.externalStandIn(stand, informal.Procedure)
	}
	if len(informal.Params) > 0 {
		scope := w.names.Scope.Inner()
		stand.Dot("With").CallFunc(func(g *jen.Group) {
			for _, param := range informal.Params {
				g.Op("&").Id(scope.Local(param.Name))
			}
		})
	}
	if informal.Result == nil {
		return jen.Values(stand.Dot("Task").Call())
	}
	return returning(w.asked(stand, informal.Result))
}

func (w *processWriter) externalStandIn(stand *jen.Statement, procedure *sdl.Procedure) *jen.Statement {
	var body, values []jen.Code
	arguments := []jen.Code{jen.Lit(procedure.Name)}
	for n, local := range w.locals(&procedure.Graph) {
		param := procedure.Params[n]
		arguments = append(arguments, jen.Op("&").Id(local))
		if param.Mode == sdl.ModeOut {
			body = append(body, jen.Var().Id(local).Add(w.names.Type(param.Type)))
		}
		if param.Mode != sdl.ModeIn {
			values = append(values, jen.Id(local))
		}
	}
	otherwise := stand.Clone().Dot("Task").Call()
	if result := procedure.Returns; result != nil {
		body = append(body, jen.Var().Id("result").Add(w.names.Type(result)))
		arguments, values = append(arguments, jen.Op("&").Id("result")), append([]jen.Code{jen.Id("result")}, values...)
		if result.Kind == sdl.KindBool || result.Kind == sdl.KindInt || result.Kind == sdl.KindEnum {
			otherwise = jen.Id("result").Op("=").Add(w.asked(stand.Clone().Dot("About").Call(jen.Lit(procedure.Name)), result))
		}
	}
	return jen.Block(append(body, jen.If(jen.Op("!").Add(stand.Clone().Dot("Call").Call(arguments...))).Block(otherwise), returnOf(values))...)
}

// asked gets an answer from the runtime's stand-in.
func (w *processWriter) asked(stand *jen.Statement, result *sdl.Type) *jen.Statement {
	switch {
	case result.Kind == sdl.KindBool:
		return stand.Dot("Bool").Call()
	case result.Kind == sdl.KindInt && result.Wide:
		return jen.Int64().Call(stand.Dot("Int").Call())
	case result.Kind == sdl.KindInt:
		return stand.Dot("Int").Call()
	}
	return w.names.Type(result).Call(stand.Dot("Enum").Call(w.names.Type(result).Call(jen.Lit(0)).Dot("Enum").Call()))
}
