// Package flow works out where the transitions of a process can end.
package flow

import (
	"iter"
	"slices"

	"example.com/sdlgen/sdl"
)

// Bodies gives the actions of every start, transition and connector of a process and its procedures, each once.
func Bodies(process *sdl.Process) iter.Seq[[]sdl.Action] {
	return func(yield func([]sdl.Action) bool) {
		for _, graph := range graphs(process) {
			for _, body := range bodies(graph) {
				if !yield(body) {
					return
				}
			}
		}
	}
}

func graphs(process *sdl.Process) []*sdl.Graph {
	all := []*sdl.Graph{&process.Graph}
	for _, procedure := range process.Procedures {
		all = append(all, &procedure.Graph)
	}
	return all
}

func bodies(graph *sdl.Graph) [][]sdl.Action {
	all := [][]sdl.Action{graph.Start.Body}
	for _, sheet := range graph.Sheets {
		for _, t := range sheet.Transitions {
			all = append(all, t.Body)
		}
	}
	for _, connector := range graph.Connectors {
		all = append(all, append([]sdl.Action{connector.Label}, connector.Body...))
	}
	return all
}

// Ends knows where each transition of one process can end.
type Ends struct {
	next    []sdl.Action // by symbol: what follows it, if it does not terminate
	owner   []*sdl.Graph // by symbol
	callers map[*sdl.Graph][]*sdl.Call
	origins map[*sdl.Call][]*sdl.State // the states whose transitions can reach a call that may wait
	pausing map[*sdl.Procedure]bool
	seen    []int // by symbol: the last search that came by
	search  int
}

// New studies a process.
func New(process *sdl.Process) *Ends {
	count := len(process.Symbols)
	e := &Ends{
		next: make([]sdl.Action, count), owner: make([]*sdl.Graph, count), seen: make([]int, count),
		callers: map[*sdl.Graph][]*sdl.Call{}, origins: map[*sdl.Call][]*sdl.State{},
	}
	for _, graph := range graphs(process) {
		for _, body := range bodies(graph) {
			e.link(graph, body, nil)
		}
	}
	if len(e.callers) == 0 {
		return e
	}
	for _, graph := range graphs(process) {
		for _, state := range graph.States {
			for _, t := range state.Transitions {
				e.reach(t.Body[0], func(action sdl.Action) {
					if call, ok := action.(*sdl.Call); ok && call.Procedure.Suspends {
						e.origins[call] = append(e.origins[call], state)
					}
				})
			}
		}
	}
	e.findPausing(process.Procedures)
	return e
}

func (e *Ends) link(graph *sdl.Graph, actions []sdl.Action, after sdl.Action) {
	for _, action := range slices.Backward(actions) {
		index := action.Drawn().Index
		e.next[index], e.owner[index] = after, graph
		switch a := action.(type) {
		case *sdl.Decision:
			for _, answer := range a.Answers {
				e.link(graph, answer.Body, after)
			}
		case *sdl.For:
			e.link(graph, a.Body, a)
		case *sdl.Call:
			if a.Procedure.Suspends {
				e.callers[&a.Procedure.Graph] = append(e.callers[&a.Procedure.Graph], a)
			}
		}
		after = action
	}
}

// reach visits each action of the same graph that can follow from, past all calls but the pausing ones.
func (e *Ends) reach(from sdl.Action, visit func(sdl.Action)) {
	e.search++
	for pending := []sdl.Action{from}; len(pending) > 0; {
		action := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if action == nil || e.seen[action.Drawn().Index] == e.search {
			continue
		}
		e.seen[action.Drawn().Index] = e.search
		visit(action)
		next := e.next[action.Drawn().Index]
		switch a := action.(type) {
		case *sdl.NextState, *sdl.Stop, *sdl.Return:
		case *sdl.Join:
			pending = append(pending, a.Label)
		case *sdl.Decision:
			for _, answer := range slices.Backward(a.Answers) {
				pending = append(pending, first(answer.Body, next))
			}
		case *sdl.For:
			pending = append(pending, next, first(a.Body, nil))
		case *sdl.Call:
			if !e.pausing[a.Procedure] {
				pending = append(pending, next)
			}
		default:
			pending = append(pending, next)
		}
	}
}

// findPausing marks the procedures that cannot return within the transition that calls them.
func (e *Ends) findPausing(procedures []*sdl.Procedure) {
	e.pausing = map[*sdl.Procedure]bool{}
	for _, procedure := range procedures {
		e.pausing[procedure] = procedure.Suspends
	}
	for changed := true; changed; {
		changed = false
		for _, procedure := range procedures {
			e.reach(procedure.Start.Body[0], func(action sdl.Action) {
				if _, returns := action.(*sdl.Return); returns && e.pausing[procedure] {
					e.pausing[procedure], changed = false, true
				}
			})
		}
	}
}

func first(actions []sdl.Action, otherwise sdl.Action) sdl.Action {
	if len(actions) == 0 {
		return otherwise
	}
	return actions[0]
}

// leg is a stretch of a transition within one graph.
type leg struct {
	from   sdl.Action
	stays  []*sdl.State // what "-" can mean
	called bool         // it is a procedure's start, whose return the calling leg covers
}

// Of gives the states in which a transition of state can end, and whether it can stop.
// State is nil for the start.
func (e *Ends) Of(state *sdl.State, t *sdl.Transition) (states []*sdl.State, stops bool) {
	legs := []leg{{from: t.Body[0], stays: []*sdl.State{state}}}
	entered, left := map[*sdl.Graph]bool{}, map[*sdl.Graph]bool{}
	found := map[*sdl.State]bool{nil: true}
	end := func(ends ...*sdl.State) {
		for _, s := range ends {
			if !found[s] {
				found[s], states = true, append(states, s)
			}
		}
	}
	for n := 0; n < len(legs); n++ {
		current := legs[n]
		e.reach(current.from, func(action sdl.Action) {
			switch a := action.(type) {
			case *sdl.Stop:
				stops = true
			case *sdl.NextState:
				if end(a.State); a.State == nil {
					end(current.stays...)
				}
			case *sdl.Call:
				if graph := &a.Procedure.Graph; a.Procedure.Suspends && !entered[graph] {
					entered[graph], legs = true, append(legs, leg{from: graph.Start.Body[0], called: true})
				}
			case *sdl.Return:
				if graph := e.owner[a.Index]; !current.called && !left[graph] {
					left[graph] = true
					for _, call := range e.callers[graph] {
						legs = append(legs, leg{from: e.next[call.Index], stays: e.origins[call]})
					}
				}
			}
		})
	}
	return states, stops
}
