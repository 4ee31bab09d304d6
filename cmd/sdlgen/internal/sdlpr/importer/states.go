package importer

import (
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
)

// level is the states of a process, a procedure or the inside of a composite state.
type level struct {
	unit       *syntax.Unit
	outer      *level
	composites map[string]bool
	returns    bool
	rested     *rested                // nil unless the state last waited in must be kept
	inputs     map[*signal]syntax.Pos // named here or further in
}

func composites(u *syntax.Unit) []*syntax.Unit {
	return slices.DeleteFunc(slices.Clone(u.Units), func(inner *syntax.Unit) bool { return inner.Kind != syntax.Composite })
}

// statesOf gives the states that a unit's state symbols name, each once.
func statesOf(u *syntax.Unit) (all []syntax.Name) {
	seen := map[string]bool{}
	for _, state := range u.States {
		for _, name := range state.Names {
			if !state.Asterisk && !seen[name.Key()] {
				seen[name.Key()], all = true, append(all, name)
			}
		}
	}
	return all
}

func covers(state *syntax.State, name syntax.Name) bool {
	return state.Asterisk != slices.ContainsFunc(state.Names, func(n syntax.Name) bool { return n.Key() == name.Key() })
}

func eachAction(list []*syntax.Action, visit func(*syntax.Action)) {
	for _, a := range list {
		visit(a)
		for _, answer := range a.Answers {
			eachAction(answer.Actions, visit)
		}
		for _, statement := range a.Statements {
			eachAction(statement.Body, visit)
		}
	}
}

func eachActionOf(u *syntax.Unit, visit func(*syntax.Action)) {
	transitions := slices.Concat(u.Starts, u.Connections)
	for _, state := range u.States {
		transitions = append(transitions, state.Transitions...)
	}
	for _, t := range transitions {
		eachAction(t.Actions, visit)
	}
}

func procedureNamed(u *syntax.Unit, key string) *syntax.Unit {
	for _, inner := range u.Units {
		if inner.Kind == syntax.Procedure && inner.Name.Key() == key {
			return inner
		}
	}
	return nil
}

// body writes the start, states and connectors of a unit.
func (s *scope) body(u *syntax.Unit, outer *level) *yamlout.Node {
	s.level = &level{unit: u, outer: outer, composites: map[string]bool{}, inputs: map[*signal]syntax.Pos{}}
	insides := s.insides(u)
	for _, inside := range insides {
		s.level.composites[inside.Name.Key()] = true
	}
	s.prepareDash(u, insides)
	n, entries, starts := yamlout.Map(), yamlout.Map(), u.Starts
	if len(starts) == 0 && u.Kind == syntax.Procedure {
		starts = []*syntax.Transition{{Remarks: syntax.Remarks{Pos: u.Pos}}}
	}
	for _, t := range starts {
		start := withBody(t.Remarks, s.transitionBody(t, nil))
		if len(t.Stimuli) > 0 && u.Kind == syntax.Composite {
			entries.Put(t.Stimuli[0].Name.Text, start)
		} else if len(t.Stimuli) > 0 || n.Get("start") != nil {
			s.try(func() { fail(t.Pos, "a %s has one start without a name; only a composite state has more", u.Kind) })
		} else {
			n.Put("start", start)
		}
	}
	n.PutFilled("entries", entries).PutFilled("states", s.sheets(u, insides))
	connectors := yamlout.List()
	for _, t := range u.Connections {
		connectors.Add(annotate(yamlout.Map("connector", t.Stimuli[0].Name.Text), t.Remarks).Put("do", s.transitionBody(t, nil)))
	}
	return n.PutFilled("connectors", connectors)
}

// withBody gives the list of actions alone, or a map if there is more to say.
func withBody(r syntax.Remarks, actions *yamlout.Node) *yamlout.Node {
	if n := annotate(yamlout.Map(), r); len(n.Items) > 0 {
		return n.Put("do", actions)
	}
	return actions.At(r.Pos)
}

// insides gives the composite states of a unit. One that serves as a type is copied for each instance.
func (s *scope) insides(u *syntax.Unit) (all []*syntax.Unit) {
	made := map[string]bool{}
	instantiate := func(name syntax.Name, of *syntax.Name) {
		if of == nil || made[name.Key()] {
			return
		}
		for l := s.level; l != nil; l = l.outer {
			s.spend(of.Pos, len(l.unit.Units))
			for _, definition := range composites(l.unit) {
				if definition.Name.Key() == of.Key() {
					instance := *definition
					instance.Name = name
					s.spend(of.Pos, 1000)
					made[name.Key()], all = true, append(all, &instance)
					return
				}
			}
		}
		fail(of.Pos, "unknown state type %q", of.Text)
	}
	for _, state := range u.States {
		if len(state.Names) > 0 {
			instantiate(state.Names[0], state.Of)
		}
	}
	eachActionOf(u, func(a *syntax.Action) {
		if a.Keyword == "nextstate" {
			instantiate(a.Items[0].Name, a.Of)
		}
	})
	types := onlyTypes(u)
	return append(slices.DeleteFunc(composites(u), func(c *syntax.Unit) bool { return c.IsType || types[c.Name.Key()] }), all...)
}

// onlyTypes gives the composite states of a unit that have instances, and are never entered themselves.
func onlyTypes(u *syntax.Unit) map[string]bool {
	types := map[string]bool{}
	var visit func(*syntax.Unit)
	visit = func(u *syntax.Unit) {
		for _, state := range u.States {
			if state.Of != nil {
				types[state.Of.Key()] = true
			}
		}
		eachActionOf(u, func(a *syntax.Action) {
			if a.Of != nil {
				types[a.Of.Key()] = true
			}
		})
		for _, inner := range composites(u) {
			visit(inner)
		}
	}
	visit(u)
	eachActionOf(u, func(a *syntax.Action) {
		if a.Keyword == "nextstate" {
			delete(types, a.Items[0].Name.Key())
		}
	})
	return types
}

func (s *scope) sheets(u *syntax.Unit, insides []*syntax.Unit) *yamlout.Node {
	list, written, levels := yamlout.List(), map[string]*yamlout.Node{}, map[string]*level{}
	for _, inside := range insides {
		s.try(func() { written[inside.Name.Key()], levels[inside.Name.Key()] = s.inside(inside) })
	}
	types := onlyTypes(u)
	states := slices.DeleteFunc(slices.Clone(u.States), func(state *syntax.State) bool {
		return len(state.Names) == 1 && !state.Asterisk && types[state.Names[0].Key()] && len(state.Transitions)+len(state.Saves)+len(state.Notes) == 0
	})
	for _, inside := range insides {
		if l := levels[inside.Name.Key()]; l != nil && l.returns && inside.Aggregation && s.openGEODE() {
			states = s.finish(states, inside.Name)
		}
	}
	insideOf := map[string]*syntax.Unit{}
	for _, inside := range insides {
		insideOf[inside.Name.Key()] = inside
	}
	for _, state := range states {
		s.try(func() {
			remarks, n := state.Remarks, yamlout.Map()
			var inner *yamlout.Node
			if texts := textsOf(state.Names); state.Asterisk {
				n.Put("state", yamlout.Text("*")).PutFilled("except", yamlout.Texts(texts...))
			} else if n.Put("state", yamlout.Texts(texts...)); len(texts) == 1 && written[state.Names[0].Key()] != nil {
				key := state.Names[0].Key()
				inner, written[key] = written[key], nil
				remarks.Notes = slices.Concat(insideOf[key].Notes, remarks.Notes)
			}
			if annotate(n, remarks); inner != nil {
				n.Join(inner)
			}
			list.Add(n.Join(s.sheet(state, levels)))
		})
	}
	for _, inside := range insides {
		if inner := written[inside.Name.Key()]; inner != nil {
			list.Add(annotate(yamlout.Map("state", inside.Name.Text), inside.Remarks).Join(inner))
		}
	}
	return list
}

func textsOf(list []syntax.Name) (texts []string) {
	for _, name := range list {
		texts = append(texts, name.Text)
	}
	return texts
}

// inside writes what a composite state or a partition holds.
func (s *scope) inside(u *syntax.Unit) (*yamlout.Node, *level) {
	const deepestState = 32
	depth := 0
	for l := s.level; l != nil; l = l.outer {
		depth++
	}
	if depth > deepestState {
		fail(u.Pos, "composite states are nested deeper than the limit of %d", deepestState)
	} else if s.graph.procedure != nil {
		refuse(u.Pos, "a composite state in a procedure", "move it into the process")
	}
	inner := s.inner()
	inner.name = u.Name.Text
	inner.declareData(u)
	inner.declareLocals(u)
	n := yamlout.Map().PutFilled("entry", inner.entry(u)).PutFilled("exit", inner.entryOrExit(u, "exit"))
	if !u.Aggregation {
		n.Join(inner.body(u, s.level))
	} else {
		inner.level = &level{unit: u, outer: s.level, inputs: map[*signal]syntax.Pos{}, returns: true}
		partitions := yamlout.List()
		notes := map[string][]string{}
		for _, state := range u.States {
			for _, name := range state.Names {
				notes[name.Key()] = append(notes[name.Key()], state.Notes...)
			}
		}
		for _, partition := range inner.insides(u) {
			remarks := partition.Remarks
			remarks.Notes = slices.Concat(remarks.Notes, notes[partition.Name.Key()])
			body, l := inner.inside(partition)
			inner.level.returns = inner.level.returns && l.returns
			partitions.Add(annotate(yamlout.Map("partition", partition.Name.Text), remarks).Join(body))
		}
		for _, state := range u.States {
			if len(state.Transitions)+len(state.Saves) > 0 || state.SavesRest {
				refuse(state.Pos, "a transition of a whole partition", "write it inside the partition, in state *")
			}
		}
		n.Put("partitions", partitions)
	}
	for signal, pos := range inner.level.inputs {
		s.level.inputs[signal] = pos
	}
	return n, inner.level
}

func (s *scope) entry(u *syntax.Unit) *yamlout.Node {
	actions := s.entryOrExit(u, "entry")
	if flag := s.graph.process.byHistory; flag != "" && len(actions.Items) > 0 {
		answers := yamlout.Map().Put("true", yamlout.List()).Put("false", actions)
		return yamlout.List(yamlout.Map("decision", "Back by history?", "value", flag, "note", "OpenGEODE then runs no entry procedure.").Put("answers", answers))
	}
	if !s.openGEODE() && !s.out.exported {
		// In Z.100 the variables of a state are made anew each time that it is entered.
		var fresh []*yamlout.Node
		for _, v := range u.Variables {
			if v.Value != nil {
				s.try(func() {
					target := s.word(v.Name, nil)
					fresh = append(fresh, assignment(target, s.typed(v.Value, target.sort)).At(v.Pos))
				})
			}
		}
		actions.Items = append(fresh, actions.Items...)
	}
	return actions
}

// entryOrExit gives the actions of the procedure, or a call of it if it has more than actions.
func (s *scope) entryOrExit(u *syntax.Unit, key string) *yamlout.Node {
	written := procedureNamed(u, key)
	if written == nil {
		return yamlout.List()
	}
	plain := len(written.Starts) == 1 && len(written.Notes)+len(written.Starts[0].Notes)+len(written.Variables)+len(written.Timers)+len(written.Sorts)+
		len(written.Synonyms)+len(written.Units)+len(written.States)+len(written.Connections)+len(written.Options)+len(written.Params) == 0
	if plain {
		actions := written.Starts[0].Actions
		if last := len(actions) - 1; last >= 0 && actions[last].Keyword == "return" && len(actions[last].Notes) == 0 && (!s.out.exported || actions[last].Mark("implied") != nil) {
			actions = actions[:last]
		}
		eachAction(actions, func(a *syntax.Action) { plain = plain && (a.Keyword != "return" || s.out.exported) })
		if plain {
			return s.actions(actions)
		}
	}
	renamed := *written
	renamed.Name.Text = u.Name.Text + "_" + key
	return yamlout.List(s.callActions(written.Pos, s.declareProcedure(&renamed), nil, nil)...)
}

func (s *scope) sheet(state *syntax.State, insides map[string]*level) *yamlout.Node {
	n, saves := yamlout.Map(), s.signalTexts(state.Saves)
	if state.SavesRest {
		saves = append(saves, "*")
	}
	s.receives(s.expand(state.Saves), state.SavesRest)
	transitions := yamlout.List()
	for _, t := range state.Transitions {
		if t.Trigger == syntax.Input && len(s.deselected) > 0 && !t.Asterisk {
			if t.Stimuli = slices.DeleteFunc(t.Stimuli, func(stimulus syntax.Stimulus) bool { return s.isDeselected(stimulus.Name) }); len(t.Stimuli) == 0 {
				continue
			}
		}
		s.try(func() {
			if t.Trigger == syntax.Input && s.openGEODE() && !state.Asterisk {
				s.refuseHidden(t, state, insides)
			}
			transitions.Add(s.transition(t))
		})
	}
	return n.PutFilled("save", yamlout.Texts(saves...)).PutFilled("transitions", transitions)
}

func namesOf(stimuli []syntax.Stimulus) (list []syntax.Name) {
	for _, stimulus := range stimuli {
		list = append(list, stimulus.Name)
	}
	return list
}

func (s *scope) receives(signals []*signal, rest bool) {
	if p := s.graph.process; p != nil {
		p.inputs, p.takesRest = append(p.inputs, signals...), p.takesRest || rest
	}
}
