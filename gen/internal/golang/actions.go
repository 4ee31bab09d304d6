package golang

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// body writes the statements of one Go function.
type body struct {
	frame
	*graphWriter
}

func caption(symbol *sdl.Symbol) string {
	if symbol.Text == "" {
		return symbol.Kind
	}
	return symbol.Kind + ": " + symbol.Text
}

// mark gives the line that heads a symbol: its number for errors and coverage, its label and its clause.
func mark(symbol *sdl.Symbol) []jen.Code {
	// Half of all lines are these, so each is one token.
	line := jen.Id("p.sdl.At(" + strconv.Itoa(symbol.Index) + ") " + gonames.CommentText(caption(symbol)+citation(&symbol.Source)))
	if symbol.Note != "" {
		line = doc("Note:", symbol.Note).Add(line)
	}
	return []jen.Code{line}
}

// actions writes a list of actions. If they do not terminate, the code goes on
// in after or, if that is nil, with the next Go statement.
func (b body) actions(actions []sdl.Action, after *piece) []jen.Code {
	code, _ := b.sequence(actions, after)
	return code
}

// sequence is actions, and also reports whether the code ends in a return.
func (b body) sequence(actions []sdl.Action, after *piece) (code []jen.Code, returns bool) {
	for n, action := range actions {
		if label, ok := action.(*sdl.Label); ok {
			return append(code, b.jump(b.labels[label])), true
		}
		code = append(code, mark(action.Drawn())...)
		if call, ok := action.(*sdl.Call); ok && call.Procedure.Suspends {
			return append(code, b.waitingCall(call, actions[n+1:], after)), true
		}
		statements, returns := b.action(action)
		if code = append(code, statements...); returns {
			return code, true
		}
	}
	if after != nil {
		return append(code, b.jump(after)), true
	}
	return code, false
}

func (b body) action(action sdl.Action) (code []jen.Code, returns bool) {
	switch a := action.(type) {
	case *sdl.Decision:
		return b.decision(a)
	case *sdl.For:
		return b.forLoop(a)
	case *sdl.Task:
		return []jen.Code{b.askHost(a.Informal, a.With)}, false
	case *sdl.Assign:
		return b.store(a.Target, b.expr(a.Value)), false
	case *sdl.Output:
		return []jen.Code{b.output(a)}, false
	case *sdl.SetTimer:
		return []jen.Code{rt("SetTimer").Call(corePointer(), b.filled(a.Timer.Signal.Type, a.With), b.expr(a.After))}, false
	case *sdl.ResetTimer:
		return []jen.Code{rt("ResetTimer").Call(corePointer(), b.filled(a.Timer.Signal.Type, a.With))}, false
	case *sdl.Create:
		table := b.names.In(a.Process.Package, b.names.Process(a.Process).Table)
		return []jen.Code{rt("Create").Call(corePointer(), table, b.initialData(a.Process, a.With))}, false
	case *sdl.Call:
		return b.call(a), false
	}
	return b.terminator(action), true
}

func (b body) terminator(action sdl.Action) []jen.Code {
	switch a := action.(type) {
	case *sdl.NextState:
		if a.State == nil {
			return []jen.Code{jen.Return(core("Stay").Call())}
		}
		return []jen.Code{jen.Return(jen.Id("p.nextState").Call(jen.Id(b.names.State(a.State))))}
	case *sdl.Join:
		return []jen.Code{b.jump(b.labels[a.Label])}
	case *sdl.Stop:
		return []jen.Code{jen.Return(core("Stop").Call())}
	case *sdl.Return:
		var code []jen.Code
		if a.Value != nil {
			code = append(code, jen.Id("p").Dot("result").Op("=").Add(b.expr(a.Value)))
		}
		if b.procedure.Suspends {
			return append(code, jen.Return(core("Return").Call()))
		}
		return append(code, jen.Return(jen.Nil()))
	}
	panic(fmt.Sprintf("%v: unknown action %T", action.Drawn().Pos, action))
}

func (b body) askHost(informal *sdl.Informal, with []sdl.Argument) *jen.Statement {
	args := []jen.Code{dataPointer()}
	for _, argument := range with {
		args = append(args, b.expr(argument.Value))
	}
	return jen.Id("p").Dot("host").Dot(b.hostMethods[informal]).Call(args...)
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

func argumentFor(param *sdl.Variable, with []sdl.Argument) *sdl.Expr {
	for _, argument := range with {
		if argument.Name == param.Name {
			return argument.Value
		}
	}
	return nil
}

// initialData gives the data of a new instance.
func (f *frame) initialData(process *sdl.Process, with []sdl.Argument) *jen.Statement {
	var items []jen.Code
	for _, param := range process.Params {
		if value := argumentFor(param, with); value != nil {
			items = append(items, keyed(f.names.Variable(param), f.expr(value)))
		}
	}
	return f.names.In(process.Package, f.names.Process(process).Data).Add(braces(items))
}

func (b body) output(o *sdl.Output) *jen.Statement {
	method := "Output"
	var args []jen.Code
	if o.To != nil {
		method, args = method+"To", append(args, b.expr(o.To))
	}
	if o.As != nil {
		method, args = method+"As", append(args, b.expr(o.As))
	}
	send := func(signal jen.Code) *jen.Statement { return core(method).Call(append(args, signal)...) }
	of := o.Signals[0].Type
	switch {
	case o.Value == nil:
		return send(jen.Op("&").Add(b.filled(of, o.With)))
	case o.Value.Type.Kind == sdl.KindAnySignal:
		return send(core("Listed").Call(b.signal(o.Value)))
	case len(o.With) == 0:
		return send(b.signal(o.Value))
	}
	return jen.BlockFunc(func(g *jen.Group) {
		g.Id("v").Op(":=").Add(b.expr(o.Value))
		for _, argument := range o.With {
			g.Id("v").Dot(b.names.Field(b.fieldNamed(of, argument.Name))).Op("=").Add(b.expr(argument.Value))
		}
		g.Add(send(jen.Op("&").Id("v")))
	})
}

func (b body) callArguments(c *sdl.Call) []jen.Code {
	args := make([]jen.Code, len(c.Procedure.Params))
	for n, param := range c.Procedure.Params {
		if value := argumentFor(param, c.With); value != nil {
			args[n] = b.expr(value)
		} else {
			args[n], _ = b.zero(param.Type)
		}
	}
	return args
}

func (b body) call(c *sdl.Call) []jen.Code {
	call := jen.Id("p").Dot(b.callMethods[c.Procedure]).Call(b.callArguments(c)...)
	switch {
	case c.Into == nil:
		return []jen.Code{call}
	case !mentions(c.Into, sdl.ExprIndex):
		return b.store(c.Into, call)
	}
	// The procedure may change the list or the index, so it runs first.
	return []jen.Code{jen.Block(append([]jen.Code{jen.Id("result").Op(":=").Add(call)}, b.store(c.Into, jen.Id("result"))...)...)}
}

// waitingCall gives the rest of the transition to a procedure, to run when it returns.
func (b body) waitingCall(c *sdl.Call, rest []sdl.Action, after *piece) *jen.Statement {
	var code []jen.Code
	param := jen.Null()
	switch {
	case c.Into != nil:
		param, code = jen.Id("result").Add(b.names.Type(c.Procedure.Returns)), b.store(c.Into, jen.Id("result"))
	case c.Procedure.Returns != nil:
		param = b.names.Type(c.Procedure.Returns)
	}
	then := jen.Func().Params(param).Add(rt("Next")).Block(append(code, b.actions(rest, after)...)...)
	return jen.Return(jen.Id("p").Dot(b.callMethods[c.Procedure]).Call(append(b.callArguments(c), then)...))
}

func (b body) forLoop(symbol *sdl.For) (code []jen.Code, returns bool) {
	if c := b.cuts[symbol]; c != nil {
		outer := c.round.loops[:len(c.round.loops)-1]
		if symbol.List != nil {
			return []jen.Code{b.enter(c.round, outer, jen.Lit(0), b.expr(symbol.List))}, true
		}
		return []jen.Code{b.enter(c.round, outer, b.expr(symbol.First), b.expr(symbol.Last))}, true
	}
	l, inner := b.newLoop(symbol, b.loops, false), b
	inner.loops = append(slices.Clip(b.loops), l)
	statements := append([]jen.Code{core("Step").Call()}, inner.actions(symbol.Body, nil)...)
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
	return []jen.Code{header.Block(statements...)}, false
}
