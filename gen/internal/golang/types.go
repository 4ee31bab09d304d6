package golang

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/codec"
	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

func (e *emitter) declareType(file *jen.File, declared *sdl.Type) {
	name := e.names.TypeName(declared)
	if declared.Alias {
		add(file, doc(name, "is the syntype", declared.Name+citation(&declared.Source)+":", declared.Definition()+".", declared.Note).
			Type().Id(name).Op("=").Add(e.names.Definition(declared)))
	}
	switch declared.Kind {
	case sdl.KindChoice:
		e.declareChoice(file, declared)
	case sdl.KindEnum:
		e.declareEnum(file, declared, doc(name, "is the enum", declared.Name+citation(&declared.Source)+".", declared.Note))
	case sdl.KindStruct:
		add(file, doc(name, "is the struct", declared.Name+citation(&declared.Source)+".", declared.Note).
			Type().Id(name).Add(e.structOf(declared)))
	}
}

// declareChoice writes a struct of optionals, and the enum that tells which is present.
func (e *emitter) declareChoice(file *jen.File, choice *sdl.Type) {
	name, which := e.names.TypeName(choice), e.names.TypeName(choice.Which)
	add(file, doc(name, "is the choice", choice.Name+citation(&choice.Source)+". At most one field is present.", choice.Note).
		Type().Id(name).Add(e.structOf(choice)))
	cases := make([]jen.Code, len(choice.Fields))
	for n, field := range choice.Fields {
		cases[n] = jen.Case(jen.Id("v").Dot(e.names.Field(field)).Dot("Present")).Block(jen.Return(e.names.Value(choice.Which, choice.Which.Values[n])))
	}
	add(file, doc("Which gives the alternative that is present, or 0 if none is.").Func().Params(jen.Id("v").Id(name)).
		Id("Which").Params().Id(which).Block(jen.Switch().Block(cases...), jen.Return(jen.Lit(0))))
	e.declareEnum(file, choice.Which, doc(which, "names an alternative of", name+"."))
}

// declareConstants writes a function for each value that Go has no constants of, so that nobody can change it.
func (e *emitter) declareConstants(file *jen.File, constants []*sdl.Constant) {
	f := frame{emitter: e}
	for _, constant := range constants {
		name, value := e.names.Constant(constant), constant.Value
		if isGoConstant(value) {
			code, _ := f.literal(value)
			add(file, doc(name, "is the constant", constant.Name+citation(&constant.Source)+".", constant.Note).Const().Id(name).Op("=").Add(code))
		} else {
			add(file, doc(name, "gives the constant", constant.Name+citation(&constant.Source)+".", constant.Note).
				Func().Id(name).Params().Add(e.names.Type(value.Type)).Block(jen.Return(f.expr(value))))
		}
	}
}

func (e *emitter) declareEnum(file *jen.File, enum *sdl.Type, comment *jen.Statement) {
	name := e.names.TypeName(enum)
	table := e.names.Scope.Claim(gonames.Unexported(name)+"Enum", "")
	add(file, comment.Type().Id(name).Int())
	var constants, entries []jen.Code
	for _, value := range enum.Values {
		constants = append(constants, jen.Id(e.names.ValueName(value)).Id(name).Op("=").Lit(value.Code).
			Add(gonames.Comment(value.Name+" "+value.Note)))
		entries = append(entries, jen.Values(keyed("Code", jen.Lit(value.Code)), keyed("Name", jen.Lit(value.Name))))
	}
	if len(constants) > 0 {
		add(file, doc("The values of", name+".").Const().Defs(constants...))
	}
	fields := []jen.Code{keyed("Name", jen.Lit(enum.Name))}
	if enum.Open {
		fields = append(fields, keyed("Open", jen.True()))
	}
	fields = append(fields, keyed("Values", jen.Index().Add(rt("EnumValue"), lines(entries...))))
	add(e.tables, jen.Var().Id(table).Op("=").Add(rt("Enum")).Values(fields...))

	method := func(comment string) *jen.Statement { return doc(comment).Func().Params(jen.Id("v").Id(name)) }
	add(file, method("Enum gives the names of the values.").Id("Enum").Params().Op("*").Add(rt("Enum"), returning(jen.Op("&").Id(table))))
	add(file, method("String gives the value's name as the standard spells it, or its number if it has none.").
		Id("String").Params().String().Add(returning(jen.Id(table).Dot("Format").Call(jen.Int().Call(jen.Id("v"))))))
	add(file, method("MarshalText gives what String does.").Id("MarshalText").Params().Params(jen.Index().Byte(), jen.Error()).
		Add(returning(jen.Index().Byte().Call(jen.Id("v").Dot("String").Call()), jen.Nil())))
	add(file, doc("UnmarshalText reads a value's name or number.").Func().Params(jen.Id("v").Op("*").Id(name)).
		Id("UnmarshalText").Params(jen.Id("text").Index().Byte()).Error().Add(returning(impl("ParseEnum").Call(jen.Id("v"), jen.Id("text")))))
}

// returning gives a function body that only returns values.
func returning(values ...jen.Code) *jen.Statement { return jen.Values(jen.Return(values...)) }

func (e *emitter) structOf(declared *sdl.Type) *jen.Statement {
	tags, alike := gonames.NewScope(), lookalikes{}
	for _, field := range declared.Fields {
		alike.add(field.Name)
	}
	return jen.StructFunc(func(g *jen.Group) {
		for _, field := range declared.Fields {
			// The prefix keeps "type" and "len" from being taken for identifiers.
			tag := tags.Claim(" "+gonames.Snake(field.Name), "_")[1:]
			all := alike.tags(field.Name, tag)
			of := field.Type
			if declared.Kind == sdl.KindChoice {
				of = &sdl.Type{Kind: sdl.KindOptional, Elem: of}
			}
			if of.Kind == sdl.KindOptional || of.Kind == sdl.KindList || of.Kind == sdl.KindMap {
				tag += ",omitzero"
			}
			all["json"] = tag
			g.Add(doc(codec.Describe(declared, field), field.Note)).Id(e.names.Field(field)).Add(e.names.Type(of)).Tag(all)
		}
	})
}

// lookalikes counts the fields of a struct by their letters, which is how a scenario finds one.
type lookalikes map[string]int

func (l lookalikes) add(name string) { l[names.Letters(name)]++ }

// tags gives a field its declared name as a tag, if its spelling in Go would not lead to it.
func (l lookalikes) tags(name, spelling string) map[string]string {
	if letters := names.Letters(name); l[letters] > 1 || letters != names.Letters(spelling) {
		return map[string]string{"sdl": name}
	}
	return map[string]string{}
}

func (e *emitter) nameSignalTables() {
	claim := func(signal *sdl.Signal) {
		e.signals[signal] = e.names.Scope.Claim(gonames.Unexported(gonames.Exported(e.names.TypeName(signal.Type)))+"Type", "")
	}
	for _, file := range e.pkg.Files {
		for _, signal := range file.Signals {
			claim(signal)
		}
		for _, process := range file.Processes {
			for _, timer := range process.Timers {
				claim(timer.Signal)
			}
		}
	}
}

func (e *emitter) declareSignal(file *jen.File, signal *sdl.Signal) {
	name, what := e.names.TypeName(signal.Type), "is the signal"
	fields := []jen.Code{keyed("Name", jen.Lit(signal.Name))}
	if signal.Timer != nil {
		what = "is the expiry of timer"
		fields = append(fields, keyed("Timer", jen.True()))
	}
	fields = append(fields, keyed("New", jen.Func().Params().Add(rt("Signal"), returning(jen.New(jen.Id(name))))))
	add(file, doc(name, what, signal.Name+citation(&signal.Source)+".", signal.Note).Type().Id(name).Add(e.structOf(signal.Type)))
	add(file, doc("SignalType describes the signal.").Func().Params(jen.Op("*").Id(name)).Id("SignalType").Params().
		Op("*").Add(rt("SignalType"), returning(jen.Id(e.signals[signal]))))
	e.tables.Var().Id(e.signals[signal]).Op("=").Op("&").Add(rt("SignalType")).Values(fields...)
}

// signalType refers to a signal's *runtime.SignalType.
func (e *emitter) signalType(signal *sdl.Signal) *jen.Statement {
	if own, ok := e.signals[signal]; ok {
		return jen.Id(own)
	}
	return jen.New(e.names.Type(signal.Type)).Dot("SignalType").Call()
}

func (e *emitter) signalTypes(signals []*sdl.Signal) *jen.Statement {
	items := make([]jen.Code, len(signals))
	for n, signal := range signals {
		items[n] = e.signalType(signal)
	}
	return listOf(jen.Op("*").Add(rt("SignalType")), items)
}

// listOf gives a slice literal, on one line if it is short.
func listOf(element jen.Code, items []jen.Code) *jen.Statement {
	if len(items) > 4 {
		return jen.Index().Add(element, lines(items...))
	}
	return jen.Index().Add(element).Values(items...)
}
