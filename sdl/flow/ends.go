package flow

import (
	"slices"

	"example.com/sdlgen/sdl"
)

// leg is a stretch of a transition within one graph, or within one composite state.
type leg struct {
	from   sdl.Action
	stays  []*sdl.State // what "-" can mean
	called bool         // it is a procedure's start, whose return the calling leg covers
}

// journey follows one transition through procedures and composite states.
type journey struct {
	*Ends
	began         *sdl.State
	legs          []leg
	entered, left map[*sdl.Graph]bool
	passed        map[passage]bool
	found         map[*sdl.State]bool
	states        []*sdl.State
	stops         bool
}

// passage is a start or a connect of a composite state.
type passage struct {
	label *sdl.Label
	state *sdl.State
}

// Of gives the states in which a transition of state can end, and whether it can stop.
// State is one of a graph's States, or nil for the start.
func (e *Ends) Of(state *sdl.State, t *sdl.Transition) (states []*sdl.State, stops bool) {
	j := &journey{
		Ends: e, began: state, legs: []leg{{from: t.Body[0]}},
		entered: map[*sdl.Graph]bool{}, left: map[*sdl.Graph]bool{}, passed: map[passage]bool{}, found: map[*sdl.State]bool{},
	}
	if state != nil {
		j.legs[0].stays = state.Origins(t)
	}
	for n := 0; n < len(j.legs); n++ {
		current := j.legs[n]
		e.reach(current.from, func(action sdl.Action) { j.visit(action, current) })
	}
	return j.states, j.stops
}

func (j *journey) visit(action sdl.Action, current leg) {
	switch a := action.(type) {
	case *sdl.Stop:
		j.stops = true
	case *sdl.NextState:
		j.nextState(a, current)
	case *sdl.Call:
		if graph := &a.Procedure.Graph; a.Procedure.Suspends && !j.entered[graph] {
			j.entered[graph], j.legs = true, append(j.legs, leg{from: graph.Start.Body[0], called: true})
		}
	case *sdl.Return:
		if a.From != nil {
			j.exit(a.From, a.Exit)
		} else if graph := j.owner[a]; !current.called && !j.left[graph] {
			j.left[graph] = true
			for _, call := range j.callers[graph] {
				j.legs = append(j.legs, leg{from: j.next[call], stays: j.origins[call]})
			}
		}
	}
}

func (j *journey) nextState(next *sdl.NextState, current leg) {
	if next.State != nil {
		j.enter(next.State, next.Via)
		return
	}
	for _, origin := range current.stays {
		if !next.History {
			j.enter(origin, "")
			continue
		}
		inside := append(origin.Inner(), origin)
		if slices.Contains(inside, j.began) {
			inside = []*sdl.State{j.began}
		}
		for _, s := range inside {
			if s.Composite == nil || s.Composite.Aggregation {
				j.end(s)
			}
		}
	}
}

func (j *journey) end(state *sdl.State) {
	if state = state.Waiting(); !j.found[state] {
		j.found[state], j.states = true, append(j.states, state)
	}
}

func (j *journey) pass(connector *sdl.Connector, state *sdl.State) {
	if through := (passage{connector.Label, state}); !j.passed[through] {
		j.passed[through], j.legs = true, append(j.legs, leg{from: connector.Label, stays: []*sdl.State{state}})
	}
}

func (j *journey) enter(state *sdl.State, via string) {
	switch inside := state.Composite; {
	case inside == nil:
		j.end(state)
	case inside.Aggregation:
		for _, partition := range inside.States {
			j.enter(partition, via)
		}
	case inside.Start(via) != nil:
		j.pass(inside.Start(via), state)
	default:
		j.pass(inside.Start(""), state)
	}
}

func (j *journey) exit(state *sdl.State, exit string) {
	if !state.IsPartition() {
		j.pass(&state.Connect(exit).Connector, state)
		return
	}
	j.end(state)
	for _, exit := range state.Parent.Composite.Exits {
		j.exit(state.Parent, exit)
	}
}
