package golang

import (
	"cmp"
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// graphWriter writes the transitions of a process or of one procedure.
type graphWriter struct {
	*processWriter
	graph     *sdl.Graph
	receiver  string
	procedure *sdl.Procedure // nil for the process itself

	users  map[*sdl.Transition]int    // how many states have each transition
	shared map[*sdl.Transition]string // the method of one that has its own
	pieces []*piece                   // in the order written
	labels map[*sdl.Label]*piece
	cuts   map[sdl.Action]*cut
	extras []*jen.Statement // methods that follow the state that first needs them
}

func (w *processWriter) declareGraph(graph *sdl.Graph, receiver string, procedure *sdl.Procedure) {
	g := &graphWriter{
		processWriter: w, graph: graph, receiver: receiver, procedure: procedure,
		users: map[*sdl.Transition]int{}, shared: map[*sdl.Transition]string{},
		labels: map[*sdl.Label]*piece{}, cuts: map[sdl.Action]*cut{},
	}
	g.cutGraph()
	g.declareStart()
	if procedure == nil || procedure.Suspends {
		g.declareReceive()
		g.declareClassify()
		g.declareEnabled()
	}
	for _, p := range g.pieces {
		if p.code != nil {
			add(g.file, p.code)
		}
	}
}

func (g *graphWriter) declare(code *jen.Statement) {
	add(g.file, code)
	for _, extra := range g.extras {
		add(g.file, extra)
	}
	g.extras = nil
}

func (g *graphWriter) newBody(in *sdl.Type, usedIn *bool) body {
	return body{graphWriter: g, frame: frame{emitter: g.emitter, in: in, usedIn: usedIn}}
}

func signalParam() *jen.Statement { return jen.Id("signal").Add(rt("Signal")) }

func discard() *jen.Statement { return jen.Return(core("Discard").Call(jen.Id("signal"))) }

func (g *graphWriter) declareStart() {
	b := g.newBody(nil, new(bool))
	code := mark(&g.graph.Start.Symbol)
	for _, variable := range g.graph.Variables {
		if variable.Initial != nil {
			code = append(code, b.variable(variable).Op("=").Add(b.expr(variable.Initial)))
		}
	}
	g.declare(method(g.receiver, "Start").Params().Add(rt("Next")).Block(append(code, b.actions(g.graph.Start.Body, nil)...)...))
}

// byState gives a function's body: a switch on the state if there are cases, and then otherwise.
func (g *graphWriter) byState(cases []jen.Code, otherwise jen.Code) *jen.Statement {
	if len(cases) == 0 {
		return jen.Block(otherwise)
	}
	return jen.Block(jen.Switch(g.currentState()).Block(cases...), otherwise)
}

func (g *graphWriter) inState(state *sdl.State, code ...jen.Code) *jen.Statement {
	return jen.Case(jen.Id(g.names.State(state))).Block(code...)
}

func (g *graphWriter) declareReceive() {
	methods := make([]string, len(g.graph.States))
	cases := make([]jen.Code, len(g.graph.States))
	for n, state := range g.graph.States {
		methods[n] = g.methods.Claim("state"+gonames.Camel(state.Name), "")
		cases[n] = g.inState(state, jen.Return(jen.Id("p").Dot(methods[n]).Call(jen.Id("signal"))))
	}
	g.declare(method(g.receiver, "Receive").Params(signalParam()).Add(rt("Next"), g.byState(cases, discard())))
	for n, state := range g.graph.States {
		g.declare(doc(methods[n], "is state", state.Name+citation(&state.Source)+".", state.Note).
			Add(method(g.receiver, methods[n])).Params(signalParam()).Add(rt("Next")).Block(g.stateBody(state)...))
	}
}

func withTrigger(state *sdl.State, trigger sdl.Trigger) []*sdl.Transition {
	var found []*sdl.Transition
	for _, t := range state.Transitions {
		if t.Trigger == trigger {
			found = append(found, t)
		}
	}
	return found
}

func (g *graphWriter) signalCase(signals []*sdl.Signal) *jen.Statement {
	types := make([]jen.Code, len(signals))
	for n, signal := range signals {
		types[n] = g.inType(signal.Type)
	}
	return jen.Case(types...)
}

func noneCase() *jen.Statement { return jen.Case(jen.Op("*").Add(rt("None"))) }

var anySignal = &sdl.Type{Kind: sdl.KindAnySignal}

// caseType gives the type that a type switch gives "in" for a transition.
func caseType(t *sdl.Transition) *sdl.Type {
	switch {
	case t.Trigger == sdl.TriggerSignals && len(t.Signals) == 1:
		return t.Signals[0].Type
	case t.Trigger == sdl.TriggerSignals || t.Trigger == sdl.TriggerRest:
		return anySignal
	}
	return nil
}

func bySignal(cases []jen.Code, usedIn bool) *jen.Statement {
	subject := jen.Id("signal").Assert(jen.Type())
	if usedIn {
		subject = jen.Id("in").Op(":=").Add(subject)
	}
	return jen.Switch(subject).Block(cases...)
}

func (g *graphWriter) stateBody(state *sdl.State) []jen.Code {
	var cases []jen.Code
	usedIn := false
	for _, t := range withTrigger(state, sdl.TriggerSignals) {
		cases = append(cases, g.signalCase(t.Signals).Block(g.transition(t, &usedIn)...))
	}
	none, rest := withTrigger(state, sdl.TriggerNone), withTrigger(state, sdl.TriggerRest)
	if len(none) > 0 || len(rest) > 0 {
		cases = append(cases, noneCase().Block(g.spontaneous(none)...))
	}
	switch {
	case len(rest) > 0:
		cases = append(cases, jen.Default().Block(g.transition(rest[0], &usedIn)...))
		return []jen.Code{bySignal(cases, usedIn)}
	case len(cases) > 0:
		return []jen.Code{bySignal(cases, usedIn), discard()}
	}
	return []jen.Code{discard()}
}

// spontaneous gives the choice among a state's "input: none".
func (g *graphWriter) spontaneous(transitions []*sdl.Transition) []jen.Code {
	switch {
	case len(transitions) == 0:
		return []jen.Code{discard()}
	case len(transitions) == 1 && transitions[0].Guard == nil:
		return g.transition(transitions[0], new(bool))
	}
	var enabled, cases []jen.Code
	b := g.newBody(nil, new(bool))
	for n, t := range transitions {
		if t.Guard == nil {
			enabled = append(enabled, jen.True())
		} else {
			enabled = append(enabled, b.expr(t.Guard))
		}
		cases = append(cases, jen.Case(jen.Lit(n)).Block(g.transition(t, new(bool))...))
	}
	return []jen.Code{testing(transitions[0]), jen.Switch(core("ChooseNone").Call(enabled...)).Block(cases...), discard()}
}

func testing(t *sdl.Transition) *jen.Statement {
	return core("Testing").Call(jen.Lit(t.Index)).Add(gonames.Comment(caption(&t.Symbol)))
}

// transition gives a transition in place or, if several states have it, a call of its method.
func (g *graphWriter) transition(t *sdl.Transition, usedIn *bool) []jen.Code {
	if g.users[t] == 1 {
		return g.transitionBody(t, usedIn)
	}
	call := jen.Id("p").Dot(g.transitionMethod(t))
	if caseType(t) == nil {
		return []jen.Code{jen.Return(call.Call())}
	}
	*usedIn = true
	return []jen.Code{jen.Return(call.Call(jen.Id("in")))}
}

func (g *graphWriter) transitionBody(t *sdl.Transition, usedIn *bool) []jen.Code {
	b := g.newBody(caseType(t), usedIn)
	code := mark(&t.Symbol)
	if t.Into != nil {
		in := &sdl.Expr{Kind: sdl.ExprIn, Type: t.Into.Type}
		code = append(code, b.store(t.Into, b.expr(in))...)
	}
	return append(code, b.actions(t.Body, nil)...)
}

func (g *graphWriter) transitionMethod(t *sdl.Transition) string {
	name, done := g.shared[t]
	if done {
		return name
	}
	name = g.methods.Claim(t.Kind+shortened(t.Text), "")
	g.shared[t] = name
	params := jen.Null()
	if in := caseType(t); in != nil {
		params = jen.Id("in").Add(g.inType(in))
	}
	g.extras = append(g.extras, doc(name, "is the transition", caption(&t.Symbol)+".").
		Add(method(g.receiver, name)).Params(params).Add(rt("Next")).Block(g.transitionBody(t, new(bool))...))
	return name
}

// shortened makes part of a method's name out of a symbol's text.
func shortened(text string) string {
	const longest = 40
	name := []rune(gonames.Camel(text))
	return string(name[:min(len(name), longest)])
}

func isSelective(state *sdl.State) bool {
	return len(state.Saves) > 0 || state.SavesRest || slices.ContainsFunc(state.Transitions, isConditional)
}

// isConditional reports whether t is an input that does not simply take its signal in turn.
func isConditional(t *sdl.Transition) bool {
	return caseType(t) != nil && (t.Priority || t.Guard != nil)
}

func (g *graphWriter) declareClassify() {
	var cases []jen.Code
	for _, state := range g.graph.States {
		if isSelective(state) {
			cases = append(cases, g.inState(state, g.classification(state)))
		}
	}
	if len(cases) > 0 {
		g.declare(doc("Classify holds the saves, the priority inputs and the enabling conditions.").Add(method(g.receiver, "Classify")).
			Params(signalParam()).Add(rt("Disposition"), g.byState(cases, jen.Return(rt("Consume")))))
	}
}

func (g *graphWriter) classification(state *sdl.State) *jen.Statement {
	var cases, otherwise []jen.Code
	usedIn := false
	if rest := withTrigger(state, sdl.TriggerRest); len(rest) > 0 && isConditional(rest[0]) {
		otherwise = g.condition(rest[0], &usedIn)
	} else if state.SavesRest {
		otherwise = []jen.Code{jen.Return(rt("Save"))}
	}
	if len(state.Saves) > 0 {
		cases = append(cases, g.signalCase(state.Saves).Block(jen.Return(rt("Save"))))
	}
	for _, t := range withTrigger(state, sdl.TriggerSignals) {
		if otherwise != nil || isConditional(t) {
			cases = append(cases, g.signalCase(t.Signals).Block(g.condition(t, &usedIn)...))
		}
	}
	if otherwise != nil {
		cases = append(cases, noneCase().Block(jen.Return(rt("Consume"))), jen.Default().Block(otherwise...))
	}
	return bySignal(cases, usedIn)
}

func (g *graphWriter) condition(t *sdl.Transition, usedIn *bool) []jen.Code {
	var code []jen.Code
	if t.Guard != nil {
		held := "Save"
		if mentions(t.Guard, sdl.ExprIn, sdl.ExprSender, sdl.ExprAddressee) {
			held = "Skip"
		}
		b := g.newBody(caseType(t), usedIn)
		code = append(code, testing(t), jen.If(b.not(t.Guard)).Block(jen.Return(rt(held))))
	}
	if t.Priority {
		return append(code, jen.Return(rt("Prefer")))
	}
	return append(code, jen.Return(rt("Consume")))
}

func (g *graphWriter) declareEnabled() {
	var cases []jen.Code
	b := g.newBody(nil, new(bool))
	for _, state := range g.graph.States {
		transitions := withTrigger(state, sdl.TriggerContinuous)
		slices.SortStableFunc(transitions, func(a, b *sdl.Transition) int { return cmp.Compare(a.Rank, b.Rank) })
		var code []jen.Code
		for _, t := range transitions {
			code = append(code, testing(t), jen.If(b.expr(t.Guard)).Block(jen.Return(jen.Id("p").Dot(g.transitionMethod(t)))))
		}
		if code != nil {
			cases = append(cases, g.inState(state, code...))
		}
	}
	if len(cases) > 0 {
		g.declare(doc("Enabled holds the continuous signals, in order of priority.").Add(method(g.receiver, "Enabled")).
			Params().Add(rt("Next"), g.byState(cases, jen.Return(jen.Nil()))))
	}
}
