package golang

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

func (w *processWriter) declareHost() {
	if !hasHost(w.Process) {
		return
	}
	// go vet expects a fixed signature of methods with these names.
	scope := gonames.NewScope("Core", "Format", "GobDecode", "GobEncode", "MarshalJSON", "MarshalXML", "ReadByte", "ReadRune",
		"Scan", "Seek", "UnmarshalJSON", "UnmarshalXML", "UnreadByte", "UnreadRune", "WriteByte")
	var methods []jen.Code
	for _, informal := range w.Informal {
		kind, verb := "Task", "does the task"
		if informal.Result != nil {
			kind, verb = "Decision", "answers the decision"
		}
		name := scope.Claim(gonames.Exported(informal.Name), kind)
		w.hostMethods[informal] = name
		methods = append(methods, doc(name, verb, `"`+informal.Name+`"`+citation(&informal.Source)+".", informal.Note).
			Id(name).Add(w.signature(informal)))
	}
	add(w.file, doc(w.goNames.Host, "gives meaning to the symbols that process", w.Name, "has in words.",
		"A method reads the instance's data, and a task may compute into it. None may send, set a timer or change state;",
		"if one panics, the instance stops with an error.").Type().Id(w.goNames.Host).Interface(methods...))
	for _, informal := range w.Informal {
		if informal.OwnResult {
			w.declareEnum(w.file, informal.Result, doc(w.names.TypeName(informal.Result), `is an answer to "`+informal.Name+`".`))
		}
	}
}

func (w *processWriter) signature(informal *sdl.Informal) *jen.Statement {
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

// declareNoHost writes the host that an instance has when it is given none, and returns its type.
func (w *processWriter) declareNoHost() string {
	name := w.private("NoHost")
	add(w.tables, jen.Line().Type().Id(name).Add(rt("NoHost")))
	for _, informal := range w.Informal {
		ask := func(method string) *jen.Statement { return rt("NoHost").Call(jen.Id("h")).Dot(method) }
		var body *jen.Statement
		switch result := informal.Result; {
		case result == nil:
			body = jen.Values(ask("Task").Call())
		case result.Kind == sdl.KindBool:
			body = returning(ask("Bool").Call())
		case result.Kind == sdl.KindInt:
			body = returning(ask("Int").Call())
		default:
			body = returning(w.names.Type(result).Call(ask("Enum").Call(w.names.Type(result).Call(jen.Lit(0)).Dot("Enum").Call())))
		}
		w.tables.Func().Params(jen.Id("h").Id(name)).Id(w.hostMethods[informal]).Add(w.signature(informal), body)
	}
	return name
}
