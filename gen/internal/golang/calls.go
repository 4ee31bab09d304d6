package golang

import (
	"fmt"
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// Every sort of procedure has one shape in Go: it takes the in and in/out parameters,
// and gives the result and then the in/out and out ones.

// callOf calls a procedure that does not wait.
func (f *frame) callOf(p receiver, procedure *sdl.Procedure, args []jen.Code) *jen.Statement {
	switch {
	case procedure.External:
		return f.process.host(p).Dot(externalMethod(procedure)).Call(args...)
	case procedure.Unit == nil:
		return p.dot(f.process.callMethods[procedure]).Call(args...)
	}
	if order := f.names.Process(procedure.Unit).Order; order != "" && !f.called[procedure] {
		f.called[procedure] = true
		add(f.tables, jen.Const().Id("_").Op("=").Add(f.names.In(procedure.Unit.Package, order)))
	}
	before := []jen.Code{f.corePointer(p)}
	if hasHost(procedure.Unit) {
		before = append(before, f.process.host(unmarked))
	}
	return f.names.In(procedure.Unit.Package, f.names.Process(procedure.Unit).In).Call(append(before, args...)...)
}

func (b body) callArguments(c *sdl.Call) (args []jen.Code) {
	for _, param := range c.Procedure.Params {
		if param.Mode != sdl.ModeOut {
			args = append(args, b.argument(c.Procedure, param, c.Argument(param)))
		}
	}
	return args
}

// targetsOf says where each value that a call gives is to go; nil is nowhere.
func targetsOf(c *sdl.Call) (targets []*sdl.Expr) {
	if c.Procedure.Returns != nil {
		targets = append(targets, c.Into)
	}
	for _, param := range c.Procedure.Results() {
		target := c.Argument(param)
		if target != nil && rootOf(target) == nil {
			target = nil
		}
		targets = append(targets, target)
	}
	return targets
}

func rootOf(target *sdl.Expr) *sdl.Variable {
	for target.Kind == sdl.ExprField || target.Kind == sdl.ExprIndex {
		target = target.Args[0]
	}
	return target.Variable
}

// mayFail reports whether storing into a target takes more than an assignment that always works.
func mayFail(target *sdl.Expr) bool {
	return target != nil && (!isInPlace(target) || mentions(target, sdl.ExprIndex))
}

func (b body) call(p receiver, c *sdl.Call) []jen.Code {
	call, targets := b.callOf(p, c.Procedure, b.callArguments(c)), targetsOf(c)
	if !slices.ContainsFunc(targets, func(target *sdl.Expr) bool { return target != nil }) {
		return []jen.Code{call}
	}
	isDirect := !slices.ContainsFunc(targets, mayFail) && (c.Into == nil || !slices.ContainsFunc(targets[1:], func(target *sdl.Expr) bool {
		return target != nil && rootOf(target) == rootOf(c.Into)
	}))
	places, scope := make([]jen.Code, len(targets)), b.names.Scope.Inner()
	for _, l := range b.loops {
		scope = scope.Inner(l.name, l.bound)
	}
	for n, target := range targets {
		switch {
		case target == nil:
			places[n] = jen.Id("_")
		case isDirect:
			places[n] = b.whole(target)
		default:
			places[n] = jen.Id(scope.Local("new " + rootOf(target).Name))
		}
	}
	if isDirect {
		return []jen.Code{jen.List(places...).Op("=").Add(call)}
	}
	// The procedure may change the list or the index, so it runs first.
	return []jen.Code{jen.Block(append([]jen.Code{jen.List(places...).Op(":=").Add(call)}, b.storeResults(c, places)...)...)}
}

// storeResults stores the parameters that are passed back, and then the result.
func (b body) storeResults(c *sdl.Call, values []jen.Code) (code []jen.Code) {
	var last []jen.Code
	for n, target := range targetsOf(c) {
		switch {
		case target == nil:
		case target == c.Into:
			last = b.store(unmarked, target, values[n])
		default:
			code = append(code, b.store(unmarked, target, values[n])...)
		}
	}
	return append(code, last...)
}

// resultsIn gives what a call has left in a variable "frame".
func (e *emitter) resultsIn(procedure *sdl.Procedure) (values []jen.Code) {
	if procedure.Returns != nil {
		values = append(values, jen.Id("frame").Dot("result"))
	}
	for _, param := range procedure.Results() {
		values = append(values, jen.Id("frame").Dot(e.names.Variable(param)))
	}
	return values
}

// waitingCall leaves the rest of the transition to the Resume of a return point: a struct of what that still needs.
func (b body) waitingCall(p receiver, c *sdl.Call, rest []sdl.Action, after *piece) *jen.Statement {
	point := b.returnPoints[c]
	fields, kept := []jen.Code{}, []jen.Code{}
	keep := func(local string, of jen.Code) *jen.Statement {
		field, value := gonames.Exported(local), jen.Id(local)
		if local != "in" {
			field = "Loop" + field
		} else if b.Batch {
			value = b.kept(value)
		}
		fields, kept = append(fields, jen.Id(field).Add(of)), append(kept, keyed(field, value))
		return jen.Id("r").Dot(field)
	}
	code := []jen.Code{jen.Id("p").Op(":=").Id("caller").Assert(jen.Op("*").Id(b.graphWriter.receiver))}
	// The signal is kept even if nothing reads it, as the model may have been edited by the time that the call returns.
	var in *jen.Statement
	if b.in != nil {
		*b.usedIn, in = true, jen.Id("in").Op(":=").Add(keep("in", rt("Signal")))
		if b.in.Kind == sdl.KindSignal {
			in.Assert(b.inType(b.in))
		}
	}
	for _, l := range b.loops {
		name, bound := b.loopTypes(l)
		code = append(code, jen.List(jen.Id(l.name), jen.Id(l.bound)).Op(":=").List(keep(l.name, name), keep(l.bound, bound)),
			jen.List(jen.Id("_"), jen.Id("_")).Op("=").List(jen.Id(l.name), jen.Id(l.bound)))
	}

	resume := doc("Resume goes on after", caption(&c.Symbol)+inherited(&c.Source)+".").Func().Params(jen.Id("r").Op("*").Id(point)).
		Id("Resume").Params(jen.List(jen.Id("caller"), jen.Id("callee")).Add(impl("Graph"))).Add(impl("Next"))
	declared := doc(point, "is the return point", b.returnName(c)+".").Type().Id(point).Struct(fields...)
	b.pieces = append(b.pieces, &piece{symbol: &c.Symbol, code: declared.Line().Line().Add(resume)})
	b.resumed[c] = true
	then := b.newBody(b.in, new(bool), &c.Source)
	then.loops = b.loops
	statements := then.storeResults(c, b.resultsIn(c.Procedure))
	if statements != nil {
		code = append(code, jen.Id("frame").Op(":=").Id("callee").Assert(jen.Op("*").Id(b.frameTypes[c.Procedure])))
	}
	if slices.ContainsFunc(targetsOf(c), mayFail) {
		code = append(code, b.testing(&c.Symbol))
	}
	statements = append(statements, then.actions(unmarked, rest, after)...)
	if *then.usedIn {
		code = append(code, in)
	}
	resume.Block(append(code, statements...)...)
	return jen.Return(p.dot(b.callMethods[c.Procedure]).Call(append(b.callArguments(c), jen.Op("&").Id(point).Add(braces(kept)))...))
}

// returnName is how a snapshot knows a return point. Where a transition calls a procedure more than once, the
// name says more. So a snapshot from before such a call was added finds its name gone, and not given to another.
func (w *processWriter) returnName(c *sdl.Call) string {
	place := w.marks.Of(&c.Symbol).Place
	calls := w.waitingCalls[place]
	calls = slices.DeleteFunc(slices.Clone(calls), func(other *sdl.Call) bool { return other.Procedure != c.Procedure })
	if len(calls) == 1 {
		return place + ", call " + c.Procedure.Name
	}
	calls = slices.DeleteFunc(calls, func(other *sdl.Call) bool { return other.Text != c.Text })
	if len(calls) == 1 {
		return place + ", call " + c.Text + " among others"
	}
	return fmt.Sprintf("%s, call %s, %d of %d", place, c.Text, slices.Index(calls, c)+1, len(calls))
}
