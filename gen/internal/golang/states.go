package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

func signalParam() *jen.Statement { return jen.Id("signal").Add(rt("Signal")) }

func discard() *jen.Statement { return jen.Return(core("Discard").Call(jen.Id("signal"))) }

func (g *graphWriter) countUsers() {
	for _, state := range g.graph.States {
		claims := state.Unprompted(sdl.TriggerNone)
		for _, reaction := range g.reactions(state) {
			for _, claim := range reaction.Claims {
				claims = append(claims, sdl.Claim{Transitions: reachable(claim)})
			}
		}
		for _, claim := range claims {
			for _, t := range claim.Transitions {
				g.users[t]++
			}
		}
	}
}

func (w *processWriter) reactions(state *sdl.State) []sdl.Reaction {
	known, ok := w.stateReactions[state]
	if !ok {
		known = state.Reactions()
		w.stateReactions[state] = known
	}
	return known
}

// reachable gives a claim's transitions up to the first that has no condition.
func reachable(claim sdl.Claim) []*sdl.Transition {
	if n := slices.IndexFunc(claim.Transitions, func(t *sdl.Transition) bool { return t.Guard == nil }); n >= 0 {
		return claim.Transitions[:n+1]
	}
	return claim.Transitions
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
		cases[n] = g.inState(state, jen.Return(unmarked.dot(methods[n]).Call(jen.Id("signal"))))
	}
	g.declare(method(g.receiver, "Receive").Params(signalParam()).Add(impl("Next"), g.byState(cases, discard())))
	for n, state := range g.graph.States {
		g.declare(doc(methods[n], "is state", state.Name+citation(&state.Source)+".", state.Note).
			Add(method(g.receiver, methods[n])).Params(signalParam()).Add(impl("Next")).Block(g.stateBody(state)...))
	}
}

// signalCase is the default if there are no signals.
func (e *emitter) signalCase(signals []*sdl.Signal) *jen.Statement {
	if signals == nil {
		return jen.Default()
	}
	var types []jen.Code
	for n, signal := range signals {
		if !slices.Contains(signals[:n], signal) {
			types = append(types, e.inType(signal.Type))
		}
	}
	return jen.Case(types...)
}

func noneCase() *jen.Statement { return jen.Case(jen.Op("*").Add(rt("None"))) }

func bySignal(cases []jen.Code, usedIn bool) *jen.Statement {
	subject := jen.Id("signal").Assert(jen.Type())
	if usedIn {
		subject = jen.Id("in").Op(":=").Add(subject)
	}
	return jen.Switch(subject).Block(cases...)
}

func isSave(claim sdl.Claim) bool { return claim.Transitions == nil }

// isDecided reports whether one of the claims always applies.
func isDecided(reaction sdl.Reaction) bool {
	return len(reaction.Claims) > 0 && reaction.Claims[len(reaction.Claims)-1].While == nil
}

func (g *graphWriter) stateBody(state *sdl.State) []jen.Code {
	var cases, rest []jen.Code
	usedIn := false
	for _, reaction := range g.reactions(state) {
		b := g.newBody(typeOfCase(reaction.Signals), &usedIn, &state.Source)
		switch code := b.consumption(reaction); {
		case code == nil:
		case reaction.Signals == nil:
			rest = code
		default:
			cases = append(cases, g.signalCase(reaction.Signals).Block(code...))
		}
	}
	if none := state.Unprompted(sdl.TriggerNone); len(none) > 0 || rest != nil {
		cases = append(cases, noneCase().Block(g.newBody(nil, new(bool), &state.Source).spontaneous(none)...))
	}
	switch {
	case rest != nil:
		return []jen.Code{bySignal(append(cases, jen.Default().Block(rest...)), usedIn)}
	case len(cases) > 0:
		return []jen.Code{bySignal(cases, usedIn), discard()}
	}
	return []jen.Code{discard()}
}

// consumption takes a signal that Classify has let through, so no save applies and some condition holds.
// It is nil for signals that are always saved.
func (b body) consumption(reaction sdl.Reaction) (code []jen.Code) {
	for _, claim := range reaction.Claims {
		switch {
		case isSave(claim):
		case claim.While == nil:
			return append(code, b.firstEnabled(reachable(claim))...)
		default:
			code = append(code, jen.If(b.expr(claim.While)).Block(b.nested().firstEnabled(reachable(claim))...))
		}
	}
	if code == nil && isDecided(reaction) {
		return nil
	}
	return append(code, discard())
}

func (b body) firstEnabled(transitions []*sdl.Transition) (code []jen.Code) {
	last := len(transitions) - 1
	for _, t := range transitions[:last] {
		code = append(code, jen.If(b.testing(&t.Symbol), b.operand(t.Guard, precLiteral+1)).Block(b.nested().transition(t)...))
	}
	return append(code, b.transition(transitions[last])...)
}

// testing gives an error in a part of a symbol its position, and traces nothing.
func (g *graphWriter) testing(symbol *sdl.Symbol) *jen.Statement {
	return core("Testing").Call(jen.Id(g.marks.Of(symbol).ID.String()))
}

// enabling gives the condition of a continuous signal or a spontaneous transition, or nil if it has none.
func enabling(claim sdl.Claim) *sdl.Expr {
	switch guard := claim.Transitions[0].Guard; {
	case guard == nil:
		return claim.While
	case claim.While == nil:
		return guard
	default:
		return &sdl.Expr{Kind: sdl.ExprBinary, Type: guard.Type, Pos: guard.Pos, Op: "&&", Args: []*sdl.Expr{claim.While, guard}}
	}
}

// spontaneous gives the choice among a state's "input: none".
func (b body) spontaneous(claims []sdl.Claim) []jen.Code {
	switch {
	case len(claims) == 0:
		return []jen.Code{discard()}
	case len(claims) == 1 && enabling(claims[0]) == nil:
		return b.transition(claims[0].Transitions[0])
	}
	var enabled, cases []jen.Code
	for n, claim := range claims {
		if condition := enabling(claim); condition == nil {
			enabled = append(enabled, jen.True())
		} else {
			enabled = append(enabled, b.expr(condition))
		}
		cases = append(cases, jen.Case(jen.Lit(n)).Block(b.nested().transition(claim.Transitions[0])...))
	}
	return []jen.Code{jen.Switch(b.testing(&claims[0].Transitions[0].Symbol), core("ChooseNone").Call(enabled...)).Block(cases...), discard()}
}

// isConditional reports whether the signals of a reaction are not simply taken in turn.
func isConditional(reaction sdl.Reaction) bool {
	return slices.ContainsFunc(reaction.Claims, func(claim sdl.Claim) bool { return !isPlain(claim) })
}

func isPlain(claim sdl.Claim) bool {
	transitions := reachable(claim)
	return !isSave(claim) && transitions[len(transitions)-1].Guard == nil &&
		!slices.ContainsFunc(transitions, func(t *sdl.Transition) bool { return t.Priority })
}

func (w *processWriter) isSelective(state *sdl.State) bool {
	return slices.ContainsFunc(w.reactions(state), isConditional)
}

func (g *graphWriter) declareClassify() {
	var cases []jen.Code
	for _, state := range g.graph.States {
		if g.isSelective(state) {
			cases = append(cases, g.inState(state, g.classification(state)))
		}
	}
	if len(cases) > 0 {
		g.declare(doc("Classify holds the saves, the priority inputs and the enabling conditions.").Add(method(g.receiver, "Classify")).
			Params(signalParam()).Add(impl("Disposition"), g.byState(cases, disposition("Consume"))))
	}
}

func disposition(name string) *jen.Statement { return jen.Return(impl(name)) }

func (g *graphWriter) classification(state *sdl.State) *jen.Statement {
	var cases []jen.Code
	reactions, usedIn := g.reactions(state), false
	last := reactions[len(reactions)-1]
	hasDefault := last.Signals == nil && isConditional(last)
	for _, reaction := range reactions {
		if hasDefault && reaction.Signals == nil {
			cases = append(cases, noneCase().Block(disposition("Consume")))
		}
		if hasDefault || isConditional(reaction) {
			b := g.newBody(typeOfCase(reaction.Signals), &usedIn, &state.Source)
			cases = append(cases, g.signalCase(reaction.Signals).Block(append(g.savesLeftOut(state, reaction), b.verdict(reaction)...)...))
		}
	}
	return bySignal(cases, usedIn)
}

func (b body) verdict(reaction sdl.Reaction) (code []jen.Code) {
	if !isConditional(reaction) {
		return []jen.Code{disposition("Consume")}
	}
	for _, claim := range reaction.Claims {
		if claim.While == nil {
			return append(code, b.claimVerdict(claim)...)
		}
		code = append(code, jen.If(b.expr(claim.While)).Block(b.claimVerdict(claim)...))
	}
	return append(code, disposition("Consume"))
}

func (b body) claimVerdict(claim sdl.Claim) (code []jen.Code) {
	if isPlain(claim) {
		return []jen.Code{disposition("Consume")}
	}
	held := "Save"
	for _, t := range reachable(claim) {
		taken := disposition("Consume")
		if t.Priority {
			taken = disposition("Prefer")
		}
		if t.Guard == nil {
			return append(code, taken)
		}
		// A procedure may read the sender.
		if mentions(t.Guard, sdl.ExprIn, sdl.ExprSender, sdl.ExprAddressee, sdl.ExprProcedure) {
			held = "Skip"
		}
		code = append(code, jen.If(b.testing(&t.Symbol), b.operand(t.Guard, precLiteral+1)).Block(taken))
	}
	return append(code, disposition(held))
}

func (g *graphWriter) declareEnabled() {
	var cases []jen.Code
	for _, state := range g.graph.States {
		b := g.newBody(nil, new(bool), &state.Source)
		var code []jen.Code
		for _, claim := range state.Unprompted(sdl.TriggerContinuous) {
			t := claim.Transitions[0]
			code = append(code, jen.If(g.testing(&t.Symbol), b.operand(enabling(claim), precLiteral+1)).Block(jen.Return(unmarked.dot(g.transitionMethod(t)))))
		}
		if code != nil {
			cases = append(cases, g.inState(state, code...))
		}
	}
	if len(cases) > 0 {
		g.declare(doc("Enabled holds the continuous signals, in order of priority.").Add(method(g.receiver, "Enabled")).
			Params().Add(impl("Next"), g.byState(cases, jen.Return(jen.Nil()))))
	}
}

func hasConditionalNone(state *sdl.State) bool {
	return slices.ContainsFunc(state.Unprompted(sdl.TriggerNone), func(claim sdl.Claim) bool { return enabling(claim) != nil })
}

func (g *graphWriter) declareSpontaneous() {
	// A frame that had none would have the machine's.
	if !slices.ContainsFunc(g.graph.States, hasConditionalNone) && !slices.ContainsFunc(g.States, hasConditionalNone) {
		return
	}
	var cases []jen.Code
	for _, state := range g.graph.States {
		b := g.newBody(nil, new(bool), &state.Source)
		var code []jen.Code
		for _, claim := range state.Unprompted(sdl.TriggerNone) {
			if enabling(claim) == nil {
				code = []jen.Code{jen.Return(jen.True())}
				break
			}
			code = append(code, jen.If(g.testing(&claim.Transitions[0].Symbol), b.operand(enabling(claim), precLiteral+1)).Block(jen.Return(jen.True())))
		}
		if code != nil {
			cases = append(cases, g.inState(state, code...))
		}
	}
	g.declare(doc("Spontaneous reports whether an input: none is enabled.").Add(method(g.receiver, "Spontaneous")).
		Params().Bool().Add(g.byState(cases, jen.Return(jen.False()))))
}
