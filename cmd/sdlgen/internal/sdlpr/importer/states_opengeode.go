package importer

import (
	"slices"
	"strconv"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/names"
)

// prepareHistory adds a flag, since OpenGEODE runs no entry procedure on the way back by history and the language does.
func (s *scope) prepareHistory(process *syntax.Unit) {
	history, entry := false, false
	var visit func(*syntax.Unit)
	visit = func(u *syntax.Unit) {
		eachActionOf(u, func(a *syntax.Action) { history = history || a.Keyword == "nextstate" && a.Items[0].Name.Text == "-*" })
		entry = entry || u.Kind == syntax.Composite && procedureNamed(u, "entry") != nil
		for _, inner := range composites(u) {
			visit(inner)
		}
	}
	if visit(process); history && entry && s.openGEODE() {
		s.graph.process.byHistory = s.temporary("by_history", sortBool).text
	}
}

// rested keeps the state in which the process last waited. OpenGEODE's dash leads there, and the
// language's after a connect leads to the composite state that has returned, even if it never waited.
type rested struct {
	variable string
	passing  map[string]bool // the composite states that may return without waiting
}

func hasAction(transitions []*syntax.Transition, test func(*syntax.Action) bool) (has bool) {
	for _, t := range transitions {
		eachAction(t.Actions, func(a *syntax.Action) { has = has || test(a) })
	}
	return has
}

func (s *scope) prepareDash(u *syntax.Unit, insides []*syntax.Unit) {
	passing, afterReturn := map[string]bool{}, slices.Clone(u.Connections)
	for _, inside := range insides {
		if s.openGEODE() && hasAction(inside.Starts, func(a *syntax.Action) bool { return a.Keyword == "return" }) {
			passing[inside.Name.Key()] = true
		}
	}
	for _, state := range u.States {
		if slices.ContainsFunc(state.Names, func(name syntax.Name) bool { return passing[name.Key()] }) {
			afterReturn = append(afterReturn, slices.DeleteFunc(slices.Clone(state.Transitions), func(t *syntax.Transition) bool { return t.Trigger != syntax.Return })...)
		}
	}
	if len(passing) > 0 && hasAction(afterReturn, func(a *syntax.Action) bool { return a.Keyword == "nextstate" && a.Items[0].Name.Text == "-" }) {
		s.level.rested = &rested{s.temporary("last_state", sortString).text, passing}
	}
}

func (r *rested) note(state string) *yamlout.Node {
	return yamlout.Map("assign", r.variable+" = "+strconv.Quote(names.Key(state)))
}

func (s *scope) nextState(a *syntax.Action) (nodes []*yamlout.Node) {
	state, l := a.Items[0].Name.Text, s.level
	n := yamlout.Map("nextstate", state)
	if len(a.Via) > 0 {
		n.Put("via", yamlout.Text(a.Via[0].Text))
	}
	if l == nil {
		return []*yamlout.Node{n}
	}
	dash := state == "-" || state == "-*"
	if p := s.graph.process; p != nil && p.byHistory != "" && len(l.composites) > 0 && (dash || l.composites[names.Key(state)]) {
		nodes = append(nodes, yamlout.Map("assign", p.byHistory+" = "+strconv.FormatBool(state == "-*")))
	}
	if l.outer != nil && l.outer.rested != nil && l.outer.rested.passing[l.unit.Name.Key()] {
		nodes = append(nodes, l.outer.rested.note(l.unit.Name.Text))
	}
	switch r := l.rested; {
	case r == nil:
	case state == "-":
		answers := yamlout.Map()
		for _, name := range statesOf(l.unit) {
			s.spend(a.Pos, 2)
			answers.Put(strconv.Quote(name.Key()), yamlout.List(yamlout.Map("nextstate", name.Text)))
		}
		question := yamlout.Map("decision", "Where did it last wait?", "value", r.variable)
		n = question.Put("answers", answers.Put("else", yamlout.List(n)))
	case !dash && !r.passing[names.Key(state)]:
		nodes = append(nodes, r.note(state))
	}
	return append(nodes, n)
}

// finish gives an aggregation that has no connect a state to rest in, as OpenGEODE lets it stay once its partitions have returned.
func (s *scope) finish(states []*syntax.State, name syntax.Name) []*syntax.State {
	finished := syntax.Name{Text: name.Text + "_finished", Pos: name.Pos}
	s.spend(name.Pos, len(states))
	for _, state := range states {
		if covers(state, name) && slices.ContainsFunc(state.Transitions, func(t *syntax.Transition) bool { return t.Trigger == syntax.Return }) {
			return states
		}
	}
	for i, state := range states {
		if covers(state, name) == !state.Asterisk && len(state.Transitions)+len(state.Saves) > 0 && (covers(state, name) || state.Asterisk) {
			both := *state
			both.Names = append(slices.Clip(state.Names), finished)
			states[i] = &both
		}
	}
	at := syntax.Remarks{Pos: name.Pos}
	rest := &syntax.Action{Remarks: at, Keyword: "nextstate", Items: []syntax.Stimulus{{Name: finished}}}
	connect := &syntax.Transition{Trigger: syntax.Return, Asterisk: true, Actions: []*syntax.Action{rest},
		Remarks: remarked(at, "The source has no connect, and stays in the aggregation once all its partitions have returned.")}
	return append(states, &syntax.State{Remarks: at, Names: []syntax.Name{name}, Transitions: []*syntax.Transition{connect}}, &syntax.State{Remarks: at, Names: []syntax.Name{finished}})
}

func (s *scope) refuseHidden(t *syntax.Transition, state *syntax.State, insides map[string]*level) {
	for _, name := range state.Names {
		if l := insides[name.Key()]; l != nil {
			for _, signal := range s.expand(namesOf(t.Stimuli)) {
				if pos, ok := l.inputs[signal]; ok {
					fail(t.Pos, "state %q inputs %q, and so does a state inside it, at line %d; OpenGEODE allows only one of them (--dialect z100 lets the inner one win)",
						name.Text, signal.name, pos.Line)
				}
			}
		}
	}
}
