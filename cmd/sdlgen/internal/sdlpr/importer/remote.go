package importer

import (
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/sdl"
)

// serveExported gives each exported procedure a signal that asks for it, and an input wherever none is written.
func (s *scope) serveExported(u *syntax.Unit) {
	for _, inner := range u.Units {
		p := s.procedures[inner.Name.Key()]
		if inner.Kind != syntax.Procedure || p == nil || !inner.Exported && !p.declaredExported {
			continue
		}
		var asked, answered []*syntax.Variable
		for _, param := range p.unit.Params {
			if param.Mode != sdl.ModeOut {
				asked = append(asked, param)
			}
			if param.Mode != sdl.ModeIn {
				answered = append(answered, param)
			}
		}
		if result := p.unit.Result; result != nil {
			answered = append(answered, &syntax.Variable{Remarks: result.Remarks, Name: syntax.Name{Text: "returned_value"}, Sort: result.Sort})
		}
		note := func(text string) syntax.Remarks {
			return syntax.Remarks{Pos: inner.Pos, Notes: []string{text + " the exported procedure " + inner.Name.Text + "."}}
		}
		request := s.addSignal(&syntax.Signal{Remarks: note("Calls"), Name: inner.Name, Params: asked})
		request.calls = p
		request.reply = s.addSignal(&syntax.Signal{Remarks: note("Ends a call of"), Name: syntax.Name{Text: inner.Name.Text + "_return"}, Params: answered})
		enter(s, signalsOf, "signal", inner.Name, request)
		s.graph.process.exported = append(s.graph.process.exported, request)
		serveEverywhere(u, inner.Name)
	}
}

func inputs(state *syntax.State, signal syntax.Name) bool {
	return slices.ContainsFunc(state.Saves, func(n syntax.Name) bool { return n.Key() == signal.Key() }) ||
		slices.ContainsFunc(state.Transitions, func(t *syntax.Transition) bool {
			return t.Trigger == syntax.Input && slices.ContainsFunc(t.Stimuli, func(s syntax.Stimulus) bool { return s.Name.Key() == signal.Key() })
		})
}

func inputsAnywhere(u *syntax.Unit, signal syntax.Name) bool {
	return slices.ContainsFunc(u.States, func(state *syntax.State) bool { return inputs(state, signal) }) ||
		slices.ContainsFunc(composites(u), func(inner *syntax.Unit) bool { return inputsAnywhere(inner, signal) })
}

// serveEverywhere adds the input to the innermost states, so that a call leaves none of them.
func serveEverywhere(u *syntax.Unit, signal syntax.Name) {
	inner := composites(u)
	if u.Aggregation && len(inner) > 0 {
		serveEverywhere(inner[max(0, slices.IndexFunc(inner, func(p *syntax.Unit) bool { return inputsAnywhere(p, signal) }))], signal)
		return
	}
	served, all := map[string]bool{}, statesOf(u)
	for _, state := range u.States {
		if !inputs(state, signal) {
			continue
		}
		candidates := state.Names
		if state.Asterisk {
			candidates = all
		}
		for _, name := range candidates {
			if !state.Asterisk || covers(state, name) {
				served[name.Key()] = true
			}
		}
	}
	for _, composite := range inner {
		if !served[composite.Name.Key()] {
			served[composite.Name.Key()] = true
			serveEverywhere(composite, signal)
		}
	}
	if rest := slices.DeleteFunc(all, func(name syntax.Name) bool { return served[name.Key()] }); len(rest) > 0 {
		at := syntax.Remarks{Pos: signal.Pos}
		stay := &syntax.Action{Remarks: at, Keyword: "nextstate", Items: []syntax.Stimulus{{Name: syntax.Name{Text: "-"}}}}
		u.States = append(u.States, &syntax.State{Remarks: at, Names: rest, Transitions: []*syntax.Transition{
			{Remarks: at, Trigger: syntax.Input, Stimuli: []syntax.Stimulus{{Name: signal}}, Actions: []*syntax.Action{stay}},
		}})
	}
}

// serve writes the call that a request asks for, and the reply.
func (s *scope) serve(request *signal) []*yamlout.Node {
	p := request.calls
	var before []*yamlout.Node
	with, results := yamlout.Map().Inline(), yamlout.Map().Inline()
	for i, f := range p.params.get(s.importer)[:len(p.unit.Params)] {
		given := "in." + identifier(f.name)
		if mode := p.unit.Params[i].Mode; mode != sdl.ModeIn {
			held := s.served(p, f)
			if mode == sdl.ModeInOut {
				before = append(before, yamlout.Map("assign", held+" = "+given))
			}
			given = held
			results.Put(f.name, yamlout.Text(held))
		}
		with.Put(f.name, yamlout.Text(given))
	}
	call := yamlout.Map("call", p.name).PutFilled("with", with)
	if result := p.result.get(s.importer); result != nil {
		held := s.served(p, &field{name: "returned_value", sort: result})
		call.Put("into", yamlout.Text(held))
		results.Put("returned_value", yamlout.Text(held))
	}
	s.includeEffects(p)
	return append(before, call, yamlout.Map("output", request.reply.name, "to", "sender").PutFilled("with", results))
}

// served gives the variable that holds a result of an exported procedure until the reply.
func (s *scope) served(p *procedure, f *field) string {
	if p.held[f.name] == "" {
		p.held[f.name] = s.temporary(p.name+"_"+f.name, f.sort).text
	}
	return p.held[f.name]
}
