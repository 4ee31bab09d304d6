package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// Go cannot jump into a block, nor pause in one. So a transition is cut into
// pieces, each a method: at every label, and after every decision or loop that
// holds a label or a call that may wait. All else stays in place.

// piece is the rest of a transition from some point.
type piece struct {
	name    string
	comment string
	actions []sdl.Action
	after   *piece // where it goes if the actions do not terminate
	in      *sdl.Type
	loops   []*loop    // that it is inside; their state is passed as parameters
	label   *sdl.Label // if it starts with one
	round   bool       // it is one round of the last of its loops
	done    *piece     // where that loop goes at its end

	code    *jen.Statement
	writing bool
}

// cut holds the pieces that a decision or a loop has given rise to.
type cut struct{ after, round *piece }

// loop is a for loop in scope.
type loop struct {
	*sdl.For
	name, bound string // the variable and the last number or, if a cut loop has a list, the index and the list
	isCut, used bool
}

func (l *loop) current() *jen.Statement {
	l.used = true
	if l.isCut && l.List != nil {
		return jen.Id(l.bound).Index(jen.Id(l.name))
	}
	return jen.Id(l.name)
}

func (g *graphWriter) newLoop(symbol *sdl.For, outer []*loop, isCut bool) *loop {
	scope := g.names.Scope.Inner()
	for _, l := range outer {
		scope = scope.Inner(l.name, l.bound)
	}
	name := symbol.Variable.Name
	if isCut && symbol.List != nil {
		return &loop{For: symbol, name: scope.Local(name + " index"), bound: scope.Local(name + " list"), isCut: true}
	}
	return &loop{For: symbol, name: scope.Local(name), bound: scope.Local(name + " last"), isCut: isCut}
}

func (g *graphWriter) cutGraph() {
	g.cutActions(g.graph.Start.Body, nil, nil, nil)
	for _, state := range g.graph.States {
		for _, t := range state.Transitions {
			g.users[t]++
		}
	}
	// A sheet may apply to no state, and yet hold a label that is joined.
	for _, sheet := range g.graph.Sheets {
		for _, t := range sheet.Transitions {
			g.cutActions(t.Body, nil, caseType(t), nil)
		}
	}
	for _, connector := range g.graph.Connectors {
		g.cutLabel(connector.Label, connector.Body, nil, nil)
		g.cutActions(connector.Body, nil, connector.Label.In, nil)
	}
}

func (g *graphWriter) newPiece(prefix, text, comment string, p piece) *piece {
	p.name, p.comment = g.methods.Claim(prefix+shortened(text), ""), comment
	g.pieces = append(g.pieces, &p)
	return &p
}

func (g *graphWriter) cutLabel(label *sdl.Label, rest []sdl.Action, after *piece, loops []*loop) {
	g.labels[label] = g.newPiece(label.Kind, label.Name, "goes on from "+caption(&label.Symbol),
		piece{actions: rest, after: after, in: label.In, loops: loops, label: label})
}

func (g *graphWriter) cutActions(actions []sdl.Action, after *piece, in *sdl.Type, loops []*loop) {
	for n, action := range actions {
		rest := actions[n+1:]
		if label, ok := action.(*sdl.Label); ok {
			g.cutLabel(label, rest, after, loops)
			in = label.In
			continue
		}
		needed, merged := needsCut(action, in)
		if !needed {
			continue
		}
		c, symbol := &cut{after: after}, action.Drawn()
		g.cuts[action] = c
		if len(rest) > 0 {
			c.after = g.newPiece("after", symbol.Text, "goes on after "+caption(symbol),
				piece{actions: rest, after: after, in: merged, loops: loops})
		}
		switch action := action.(type) {
		case *sdl.Decision:
			for _, answer := range action.Answers {
				g.cutActions(answer.Body, c.after, in, loops)
			}
		case *sdl.For:
			inner := append(slices.Clip(loops), g.newLoop(action, loops, true))
			c.round = g.newPiece("for", action.Variable.Name, "is one round of "+caption(symbol),
				piece{actions: action.Body, in: merged, loops: inner, round: true, done: c.after})
			c.round.after = c.round
			g.cutActions(action.Body, c.round, merged, inner)
		}
		in = merged
	}
}

// needsCut reports whether action is a decision or loop that cannot stay one Go
// statement, and gives the type that covers "in" on every way out of it.
func needsCut(action sdl.Action, in *sdl.Type) (needed bool, merged *sdl.Type) {
	switch action.(type) {
	case *sdl.Decision, *sdl.For:
	default:
		return false, in
	}
	sdl.Walk([]sdl.Action{action}, func(inner sdl.Action) {
		switch inner := inner.(type) {
		case *sdl.Call:
			needed = needed || inner.Procedure.Suspends
		case *sdl.Label:
			needed = true
			if inner.In != in {
				in = anySignal
			}
		}
	})
	return needed, in
}

// jump gives the statement that goes on in a piece; a round is entered as the next one.
func (b body) jump(to *piece) *jen.Statement {
	if !to.round {
		return b.enter(to, to.loops)
	}
	last := len(to.loops) - 1
	return b.enter(to, to.loops[:last], jen.Id(to.loops[last].name).Op("+").Lit(1), jen.Id(to.loops[last].bound))
}

func (b body) enter(to *piece, kept []*loop, more ...jen.Code) *jen.Statement {
	var args []jen.Code
	if to.in != nil {
		args = append(args, b.consumed(to.in))
	}
	for _, l := range kept {
		args = append(args, jen.Id(l.name), jen.Id(l.bound))
	}
	call := jen.Id("p").Dot(to.name).Call(append(args, more...)...)
	// Pieces are written depth first, so every cycle has a jump to one that is still being written.
	if to.writing {
		return jen.Return(deferred(call))
	}
	if to.code == nil {
		b.writePiece(to)
	}
	return jen.Return(call)
}

func (g *graphWriter) writePiece(p *piece) {
	p.writing = true
	b := g.newBody(p.in, new(bool))
	b.loops = p.loops
	var params, code []jen.Code
	if p.in != nil {
		params = append(params, jen.Id("in").Add(g.inType(p.in)))
	}
	for _, l := range p.loops {
		bound := jen.Int()
		if l.List != nil {
			bound = g.names.Type(l.List.Type)
		}
		params = append(params, jen.Id(l.name).Int(), jen.Id(l.bound).Add(bound))
	}
	if p.label != nil {
		code = mark(&p.label.Symbol)
	}
	if p.round {
		l := p.loops[len(p.loops)-1]
		ended := jen.Id(l.name).Op(">").Id(l.bound)
		if l.List != nil {
			ended = jen.Id(l.name).Op("==").Len(jen.Id(l.bound))
		}
		code = append(code, jen.If(ended).Block(b.jump(p.done)))
	}
	code = append(code, b.actions(p.actions, p.after)...)
	p.code = gonames.Doc(p.name, p.comment+".").Add(method(g.receiver, p.name)).Params(params...).Add(rt("Next")).Block(code...)
	p.writing = false
}
