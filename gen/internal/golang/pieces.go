package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/mutation"
	"example.com/sdlgen/sdl"
)

// Go cannot jump into a block, nor pause in one. So a transition is cut into pieces, each a method:
// at every label, at every loop that holds a label or a call that may wait, and after a decision
// if a way leads out of it from such a place. All else stays where it is drawn.

// piece is the rest of a transition from some point.
type piece struct {
	name    string // empty if it is written out wherever it is entered
	comment string
	symbol  *sdl.Symbol // its first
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

// loopTypes gives the Go types of a cut loop's name and bound.
func (e *emitter) loopTypes(l *loop) (name, bound *jen.Statement) {
	if l.List != nil {
		return jen.Int(), e.names.Type(l.List.Type)
	}
	return e.names.Type(l.Variable.Type), e.names.Type(l.Variable.Type)
}

func (g *graphWriter) cutGraph() {
	g.cutActions(g.graph.Start.Body, nil, nil, nil)
	// A sheet may apply to no state, and yet hold a label that is joined.
	for _, sheet := range g.graph.AllSheets() {
		for _, t := range sheet.Transitions {
			g.cutActions(t.Body, nil, caseType(t), nil)
		}
	}
	inside := map[*sdl.Connector]string{}
	for _, composite := range g.graph.Composites {
		for _, start := range composite.Starts {
			inside[start] = composite.State.Name + " "
		}
		for _, connect := range composite.State.Connects {
			inside[&connect.Connector] = composite.State.Name + " "
		}
	}
	for _, connector := range slices.Concat(g.graph.AllConnectors(), g.graph.ImpliedConnectors) {
		g.cutLabel(connector.Label, inside[connector], connector.Body, nil, nil)
		g.cutActions(connector.Body, nil, connector.Label.In, nil)
	}
}

func (g *graphWriter) newPiece(name, comment string, p piece) *piece {
	p.name, p.comment = name, comment
	g.pieces = append(g.pieces, &p)
	return &p
}

func (g *graphWriter) cutLabel(label *sdl.Label, state string, rest []sdl.Action, after *piece, loops []*loop) *piece {
	if g.labels[label] != nil {
		return g.labels[label]
	}
	comment := "goes on from " + caption(&label.Symbol)
	switch {
	case label.Implied:
		comment = "starts the partitions of " + label.Name + " that are not active yet, and ends it once all have returned"
	case state != "":
		comment = "is, for state " + state + "the transition " + caption(&label.Symbol)
	}
	g.labels[label] = g.newPiece(g.methods.Claim(label.Kind+shortened(state+label.Name), ""), comment,
		piece{symbol: &label.Symbol, actions: rest, after: after, in: label.In, loops: loops, label: label})
	return g.labels[label]
}

func (g *graphWriter) cutActions(actions []sdl.Action, after *piece, in *sdl.Type, loops []*loop) {
	for n, action := range actions {
		rest := actions[n+1:]
		var c *cut
		merged := in
		switch action := action.(type) {
		case *sdl.Label:
			if action.Kind == mutation.KindOfLabel {
				action.In = in
			}
			g.cutLabel(action, "", rest, after, loops)
			merged = action.In
		case *sdl.Decision:
			var beyond *piece
			if isLeftFromPiece(action) {
				merged = mergedIn(action, in)
				beyond = g.cutAfter(action, piece{actions: rest, after: after, in: merged, loops: loops})
				c = &cut{after: beyond}
			}
			for _, answer := range action.Answers {
				g.cutActions(answer.Body, beyond, in, loops)
			}
		case *sdl.For:
			if !holdsBreak(action) {
				continue
			}
			merged = mergedIn(action, in)
			c = &cut{after: g.cutAfter(action, piece{actions: rest, after: after, in: merged, loops: loops})}
			inner := append(slices.Clip(loops), g.newLoop(action, loops, true))
			c.round = g.newPiece(g.nameFor(g.methods, "for"+shortened(action.Variable.Name), &action.Symbol), "is one round of "+caption(&action.Symbol),
				piece{symbol: &action.Symbol, actions: action.Body, in: merged, loops: inner, round: true, done: c.after})
			c.round.after = c.round
			g.cutActions(action.Body, c.round, merged, inner)
		}
		if in = merged; c != nil {
			g.cuts[action] = c
		}
	}
}

// cutAfter gives the piece for what follows a decision or a loop. It makes no method where another, or one line, will do.
func (g *graphWriter) cutAfter(action sdl.Action, rest piece) *piece {
	if len(rest.actions) == 0 {
		return rest.after
	}
	switch next := rest.actions[0].(type) {
	case *sdl.Label:
		return g.cutLabel(next, "", rest.actions[1:], rest.after, rest.loops)
	case *sdl.NextState, *sdl.Join, *sdl.Stop, *sdl.Return:
		return &piece{actions: rest.actions[:1]}
	}
	symbol := action.Drawn()
	rest.symbol = rest.actions[0].Drawn()
	return g.newPiece(g.nameFor(g.methods, "after"+shortened(symbol.Text), symbol), "goes on after "+caption(symbol), rest)
}

// nameFor tells the names for alike symbols apart by where they stand, and last by the symbol's id, but never by a count.
func (w *processWriter) nameFor(scope *gonames.Scope, name string, symbol *sdl.Symbol) string {
	mark, first := w.marks.Of(symbol), w.stems[name]
	if first != nil && first.Owner != mark.Owner {
		name += "In" + shortened(mark.Owner)
		first = w.stems[name]
	}
	if first == nil {
		w.stems[name] = mark
	} else if first.Within != mark.Within && mark.Within != "" {
		name += "If" + shortened(mark.Within)
	}
	return scope.Claim(name, w.suffix(symbol))
}

// suffix sets a name apart by a symbol's id.
func (w *processWriter) suffix(symbol *sdl.Symbol) string {
	return "At" + w.marks.Of(symbol).ID.String()[len("0x"):]
}

// isBreak reports whether what follows an action has to be another Go function.
func isBreak(action sdl.Action) bool {
	call, isCall := action.(*sdl.Call)
	_, isLabel := action.(*sdl.Label)
	return isLabel || isCall && call.Procedure.Suspends
}

func holdsBreak(action sdl.Action) (holds bool) {
	sdl.Walk([]sdl.Action{action}, func(inner sdl.Action) { holds = holds || isBreak(inner) })
	return holds
}

// isLeftFromPiece reports whether a way leads from a break inside a decision to what follows the decision.
func isLeftFromPiece(d *sdl.Decision) bool {
	return slices.ContainsFunc(d.Answers, func(answer *sdl.Answer) bool {
		return !sdl.Terminates(answer.Body) && slices.ContainsFunc(answer.Body, func(action sdl.Action) bool {
			if inner, ok := action.(*sdl.Decision); ok {
				return isLeftFromPiece(inner)
			}
			return holdsBreak(action)
		})
	})
}

// mergedIn gives the type that covers "in" on every way out of a decision or a loop.
func mergedIn(action sdl.Action, in *sdl.Type) *sdl.Type {
	sdl.Walk([]sdl.Action{action}, func(inner sdl.Action) {
		if label, ok := inner.(*sdl.Label); ok && label.In != in {
			in = anySignal
		}
	})
	return in
}

// jump gives the code that goes on in a piece; a round is entered as the next one.
func (b body) jump(p receiver, to *piece) []jen.Code {
	switch last := len(to.loops) - 1; {
	case to.name == "":
		return b.actions(p, to.actions, nil)
	case to.round:
		return []jen.Code{b.enter(p, to, to.loops[:last], jen.Id(to.loops[last].name).Op("+").Lit(1), jen.Id(to.loops[last].bound))}
	}
	return []jen.Code{b.enter(p, to, to.loops)}
}

func (b body) enter(p receiver, to *piece, kept []*loop, more ...jen.Code) *jen.Statement {
	var args []jen.Code
	if to.in != nil {
		args = append(args, b.consumed(to.in))
	}
	for _, l := range kept {
		args = append(args, jen.Id(l.name), jen.Id(l.bound))
	}
	args = append(args, more...)
	// Pieces are written depth first, so every cycle has a jump to one that is still being written.
	switch {
	case to.writing && len(args) == 0:
		return jen.Return(p.core("Loop").Call(unmarked.dot(to.name)))
	case to.writing:
		return jen.Return(p.core("Loop").Call(jen.Func().Params().Add(impl("Next"), returning(unmarked.dot(to.name).Call(args...)))))
	case to.code == nil:
		b.writePiece(to)
	}
	return jen.Return(p.dot(to.name).Call(args...))
}

func (g *graphWriter) writePiece(p *piece) {
	p.writing = true
	b := g.newBody(p.in, new(bool), &p.symbol.Source)
	b.loops = p.loops
	var params, code []jen.Code
	if p.in != nil {
		params = append(params, jen.Id("in").Add(g.inType(p.in)))
	}
	for _, l := range p.loops {
		name, bound := g.loopTypes(l)
		params = append(params, jen.Id(l.name).Add(name), jen.Id(l.bound).Add(bound))
	}
	first, note, cited := unmarked, "", *b.cited
	if p.label != nil {
		first, note, cited = g.at(first, &p.label.Symbol), p.label.Note, citation(&p.symbol.Source)
	}
	if p.round {
		l := p.loops[len(p.loops)-1]
		ended := jen.Id(l.name).Op(">").Id(l.bound)
		if l.List != nil {
			ended = jen.Id(l.name).Op("==").Len(jen.Id(l.bound))
		}
		code = append(code, jen.If(ended).Block(b.nested().jump(unmarked, p.done)...))
	}
	code = append(code, b.actions(first, p.actions, p.after)...)
	p.code = gonames.Doc(p.name, p.comment+cited+".", note).Add(method(g.receiver, p.name)).Params(params...).Add(impl("Next")).Block(code...)
	p.writing = false
}
