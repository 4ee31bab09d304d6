package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/marks"
	"example.com/sdlgen/sdl"
)

// graphWriter writes the transitions of a process or of one procedure.
type graphWriter struct {
	*processWriter
	graph     *sdl.Graph
	receiver  string
	procedure *sdl.Procedure // nil for the process itself

	users  map[*sdl.Transition]int    // in how many places each transition is taken
	shared map[*sdl.Transition]string // the method of one that has its own
	pieces []*piece                   // and the return points
	labels map[*sdl.Label]*piece
	cuts   map[sdl.Action]*cut
	extras []*jen.Statement // declarations that follow the one that first needs them
}

func (w *processWriter) declareGraph(graph *sdl.Graph, receiver string, procedure *sdl.Procedure) {
	g := &graphWriter{
		processWriter: w, graph: graph, receiver: receiver, procedure: procedure,
		users: map[*sdl.Transition]int{}, shared: map[*sdl.Transition]string{},
		labels: map[*sdl.Label]*piece{}, cuts: map[sdl.Action]*cut{},
	}
	g.cutGraph()
	g.countUsers()
	g.declareStart()
	if procedure == nil || procedure.Suspends {
		g.declareReceive()
		g.declareClassify()
		g.declareEnabled()
		g.declareSpontaneous()
	}
	slices.SortStableFunc(g.pieces, func(a, b *piece) int { return a.symbol.Index - b.symbol.Index })
	for _, p := range g.pieces {
		if p.code != nil {
			g.declare(p.code)
		}
	}
	add(g.tables, method(receiver, "at").Params(jen.Id("id").Add(impl("ID"))).Op("*").Id(receiver).
		Block(core("At").Call(jen.Id("id")), jen.Return(jen.Id("p"))))
}

func (g *graphWriter) declare(code *jen.Statement) {
	add(g.file, code)
	for _, extra := range g.extras {
		add(g.file, extra)
	}
	g.extras = nil
}

// newBody starts a function whose doc cites source.
func (g *graphWriter) newBody(in *sdl.Type, usedIn *bool, source *sdl.Source) body {
	f := frame{emitter: g.emitter, process: g.processWriter, in: in, usedIn: usedIn}
	return body{graphWriter: g, frame: f, cited: new(inherited(source))}
}

func (g *graphWriter) declareStart() {
	start := g.graph.Start
	b := g.newBody(nil, new(bool), &start.Source)
	var code []jen.Code
	p := g.at(unmarked, &start.Symbol)
	if g.procedure != nil {
		code, p = making(code, p, valuesOf(g.graph))
	}
	if marks.HasInitials(g.graph) {
		code, p = append(code, p.dot("Initialize").Call(impl("Every"))), unmarked
	}
	// A frame that had none would have the machine's.
	if marks.HasInitials(g.graph) || g.procedure != nil && g.procedure.Suspends && marks.HasInitials(&g.Graph) {
		g.extras = append(g.extras, b.initialize())
	}
	code = append(code, b.actions(p, start.Body, nil)...)
	g.declare(doc("Start is the start transition"+citation(&start.Source)+".", start.Note).
		Add(method(g.receiver, "Start")).Params().Add(impl("Next")).Block(code...))
}

// initialize sets variables one by one, as a snapshot may lack only some.
func (b body) initialize() *jen.Statement {
	var code []jen.Code
	for _, variable := range b.graph.Variables {
		if variable.Initial != nil {
			code = append(code, jen.If(jen.Id("wanted").Call(jen.Lit(b.names.Variable(variable)))).
				Block(b.variable(variable).Op("=").Add(b.expr(variable.Initial))))
		}
	}
	return doc("Initialize gives variables their initial values.").Add(method(b.graphWriter.receiver, "Initialize")).
		Params(jen.Id("wanted").Func().Params(jen.String()).Bool()).Block(code...)
}

var anySignal = &sdl.Type{Kind: sdl.KindAnySignal}

// caseType gives the type that a type switch gives "in" for a transition.
func caseType(t *sdl.Transition) *sdl.Type {
	if t.Trigger == sdl.TriggerSignals || t.Trigger == sdl.TriggerRest {
		return typeOfCase(t.Signals)
	}
	return nil
}

func typeOfCase(signals []*sdl.Signal) *sdl.Type {
	if len(signals) == 1 {
		return signals[0].Type
	}
	return anySignal
}

// transition gives a transition in place or, if it is taken in several, a call of its method.
func (b body) transition(t *sdl.Transition) []jen.Code {
	if b.users[t] == 1 {
		return append(b.headRemarks(&t.Symbol), b.transitionBody(t)...)
	}
	call := unmarked.dot(b.transitionMethod(t))
	if caseType(t) == nil {
		return []jen.Code{jen.Return(call.Call())}
	}
	return []jen.Code{jen.Return(call.Call(b.consumed(caseType(t))))}
}

func (b body) transitionBody(t *sdl.Transition) (code []jen.Code) {
	p := b.at(unmarked, &t.Symbol)
	if t.Into != nil {
		in := &sdl.Expr{Kind: sdl.ExprIn, Type: t.Into.Type}
		code, p = b.store(p, t.Into, b.expr(in)), unmarked
	}
	return append(code, b.actions(p, slices.Concat(t.Before, t.Body), nil)...)
}

func (g *graphWriter) transitionMethod(t *sdl.Transition) string {
	name, done := g.shared[t]
	if done {
		return name
	}
	name = g.methods.Claim(t.Kind+shortened(t.Text), g.suffix(&t.Symbol))
	g.shared[t] = name
	params := jen.Null()
	if in := caseType(t); in != nil {
		params = jen.Id("in").Add(g.inType(in))
	}
	declaration := doc(name, "is the transition", caption(&t.Symbol)+citation(&t.Source)+".", t.Note).
		Add(method(g.receiver, name)).Params(params).Add(impl("Next"))
	g.extras = append(g.extras, declaration)
	declaration.Block(g.newBody(caseType(t), new(bool), &t.Source).transitionBody(t)...)
	return name
}

// shortened makes part of a method's name out of a symbol's text.
func shortened(text string) string {
	const longest = 40
	name := []rune(gonames.Camel(text))
	return string(name[:min(len(name), longest)])
}
