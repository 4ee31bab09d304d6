package golang

import (
	"fmt"
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// body writes the statements of one Go function.
type body struct {
	frame
	*graphWriter
	cited *string // the citation in force
}

// receiver is p as the next statement begins with it: with p.at for each symbol that starts to run there.
type receiver string

const unmarked receiver = "p"

func (r receiver) dot(name string) *jen.Statement { return jen.Id(string(r) + "." + name) }

func (r receiver) core(method string) *jen.Statement { return r.dot("sdl." + method) }

func (r receiver) corePointer() *jen.Statement { return jen.Op("&").Add(r.dot("sdl")) }

// alone gives the marks as a statement, for the few symbols that have none to carry them.
func (r receiver) alone() []jen.Code {
	if r == unmarked {
		return nil
	}
	return []jen.Code{jen.Id(string(r))}
}

// heading gives the header of an if or a switch, with the marks as its first statement.
func (r receiver) heading(rest ...jen.Code) []jen.Code { return append(r.alone(), rest...) }

// at adds a symbol's mark, if it has one in the code.
func (g *graphWriter) at(r receiver, symbol *sdl.Symbol) receiver {
	if symbol.Implied || g.marks.Of(symbol).Silent {
		return r
	}
	return r + receiver(".at("+g.marks.Of(symbol).ID.String()+")")
}

// actions writes a list of actions, and the marks of p before them. If they do not terminate, the code goes on
// in after or, if that is nil, with the next Go statement.
func (b body) actions(p receiver, actions []sdl.Action, after *piece) []jen.Code {
	code, _ := b.sequence(p, actions, after)
	return code
}

// sequence is actions, and also reports whether the code ends in a return.
func (b body) sequence(p receiver, actions []sdl.Action, after *piece) (code []jen.Code, returns bool) {
	for n, action := range actions {
		if label, ok := action.(*sdl.Label); ok {
			return append(code, b.jump(p, b.labels[label])...), true
		}
		code = append(code, b.remarks(action.Drawn(), hiddenWords(action))...)
		code, p = making(code, b.at(p, action.Drawn()), valuesMade(action))
		if call, ok := action.(*sdl.Call); ok && call.Procedure.Suspends {
			return append(code, b.waitingCall(p, call, actions[n+1:], after)), true
		}
		statements, returns := b.action(p, action)
		if code, p = append(code, statements...), unmarked; returns {
			return code, true
		}
	}
	if after != nil {
		return append(code, b.jump(p, after)...), true
	}
	return append(code, p.alone()...), false
}

func (b body) action(p receiver, action sdl.Action) (code []jen.Code, returns bool) {
	switch a := action.(type) {
	case *sdl.Decision:
		return b.decision(p, a)
	case *sdl.For:
		return b.forLoop(p, a)
	case *sdl.Task:
		return b.task(p, a), false
	case *sdl.Assign:
		return b.store(p, a.Target, b.expr(a.Value)), false
	case *sdl.Output:
		return []jen.Code{b.output(p, a)}, false
	case *sdl.SetTimer:
		return []jen.Code{impl("SetTimer").Call(p.corePointer(), b.filled(a.Timer.Signal.Type, a.With), b.expr(a.After))}, false
	case *sdl.ResetTimer:
		return []jen.Code{impl("ResetTimer").Call(p.corePointer(), b.filled(a.Timer.Signal.Type, a.With))}, false
	case *sdl.Create:
		table := b.names.In(a.Process.Package, b.names.Process(a.Process).Table)
		return []jen.Code{impl("Create").Call(p.corePointer(), table, jen.Op("&").Add(b.initialData(a.Process, a.With)))}, false
	case *sdl.Call:
		return b.call(p, a), false
	}
	return b.terminator(p, action), true
}

func (b body) terminator(p receiver, action sdl.Action) []jen.Code {
	switch a := action.(type) {
	case *sdl.NextState:
		switch {
		case a.Then != nil:
			return b.actions(p, a.Then, nil)
		case a.State == nil:
			return []jen.Code{jen.Return(p.core("Stay").Call())}
		}
		return []jen.Code{jen.Return(p.dot("nextState").Call(jen.Id(b.names.State(a.State))))}
	case *sdl.Join:
		return b.jump(p, b.labels[a.Label])
	case *sdl.Stop:
		return []jen.Code{jen.Return(p.core("Stop").Call())}
	case *sdl.Return:
		return b.leave(p, a)
	}
	panic(fmt.Sprintf("%v: unknown action %T", action.Drawn().Pos, action))
}

func (b body) leave(p receiver, r *sdl.Return) (code []jen.Code) {
	if r.From != nil {
		return b.actions(p, r.Then, nil)
	}
	if r.Value != nil {
		code, p = append(code, p.dot("result").Op("=").Add(b.expr(r.Value))), unmarked
	}
	switch {
	case b.procedure.Suspends:
		return append(code, jen.Return(p.core("Return").Call()))
	case p != unmarked:
		return append(code, jen.Return(p.core("Done").Call()))
	}
	return append(code, jen.Return(jen.Nil()))
}

func (b body) task(p receiver, task *sdl.Task) (code []jen.Code) {
	if task.Into != nil {
		// The variable is written last, so the mark goes with the host.
		return b.store(unmarked, task.Into, b.askHost(p, task.Informal, task.With))
	}
	if task.Informal != nil {
		return []jen.Code{b.askHost(p, task.Informal, task.With)}
	}
	for _, assign := range task.Assigns {
		code, p = append(code, b.store(p, assign.Target, b.expr(assign.Value))...), unmarked
	}
	return append(code, p.alone()...)
}

func (b body) askHost(p receiver, informal *sdl.Informal, with []sdl.Argument) *jen.Statement {
	args := []jen.Code{dataPointer()}
	for _, argument := range with {
		if informal.Result != nil && !informal.Reports { // a decision changes nothing, so it keeps nothing
			args = append(args, b.borrowed(argument.Value))
		} else {
			args = append(args, b.expr(argument.Value))
		}
	}
	return b.host(p).Dot(b.hostMethods[informal]).Call(args...)
}

func (f *frame) fieldNamed(of *sdl.Type, name string) *sdl.Field {
	return of.Fields[slices.IndexFunc(of.Fields, func(field *sdl.Field) bool { return field.Name == name })]
}

// filled gives a signal's struct with the arguments in it.
func (f *frame) filled(of *sdl.Type, with []sdl.Argument) *jen.Statement {
	fields, values := make([]*sdl.Field, len(with)), make([]*sdl.Expr, len(with))
	for n, argument := range with {
		fields[n], values[n] = f.fieldNamed(of, argument.Name), argument.Value
	}
	return f.composite(of, fields, values)
}

// initialData gives the data of a new instance.
func (f *frame) initialData(process *sdl.Process, with []sdl.Argument) *jen.Statement {
	var items []jen.Code
	for _, param := range process.Params {
		if n := slices.IndexFunc(with, func(argument sdl.Argument) bool { return argument.Name == param.Name }); n >= 0 {
			items = append(items, keyed(f.names.Variable(param), f.expr(with[n].Value)))
		}
	}
	return f.names.In(process.Package, f.names.Process(process).Data).Add(braces(items))
}

func (b body) forLoop(p receiver, symbol *sdl.For) (code []jen.Code, returns bool) {
	if c := b.cuts[symbol]; c != nil {
		outer := c.round.loops[:len(c.round.loops)-1]
		if symbol.List != nil {
			return []jen.Code{b.enter(p, c.round, outer, jen.Lit(0), b.expr(symbol.List))}, true
		}
		return []jen.Code{b.enter(p, c.round, outer, b.expr(symbol.First), b.expr(symbol.Last))}, true
	}
	l, inner := b.newLoop(symbol, b.loops, false), b.nested()
	inner.loops = append(slices.Clip(b.loops), l)
	statements := append([]jen.Code{core("Step").Call()}, inner.actions(unmarked, symbol.Body, nil)...)
	var header *jen.Statement
	switch {
	case symbol.List == nil:
		header = jen.For(jen.List(jen.Id(l.name), jen.Id(l.bound)).Op(":=").List(b.expr(symbol.First), b.expr(symbol.Last)),
			jen.Id(l.name).Op("<=").Id(l.bound), jen.Id(l.name).Op("++"))
	case l.used:
		header = jen.For(jen.List(jen.Id("_"), jen.Id(l.name)).Op(":=").Range().Add(b.expr(symbol.List)))
	default:
		header = jen.For(jen.Range().Add(b.expr(symbol.List)))
	}
	return []jen.Code{jen.Id(string(p)).Add(gonames.Comment(caption(&symbol.Symbol))), header.Block(statements...)}, false
}
