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
	for _, sheet := range graph.AllSheets() {
		for _, t := range sheet.Transitions {
			all = append(all, t.Body)
		}
	}
	for _, connector := range graph.AllConnectors() {
		all = append(all, append([]sdl.Action{connector.Label}, connector.Body...))
	}
	return all
}

// Ends knows where each transition of one process can end.
type Ends struct {
	next    map[sdl.Action]sdl.Action // what follows it, if it does not terminate
	owner   map[sdl.Action]*sdl.Graph
	callers map[*sdl.Graph][]*sdl.Call
	origins map[*sdl.Call][]*sdl.State // the states whose transitions can reach a call that may wait
	pausing map[*sdl.Procedure]bool
	seen    map[sdl.Action]int // the last search that came by
	search  int
}

// New studies a process.
func New(process *sdl.Process) *Ends {
	count := len(process.Symbols)
	e := &Ends{
		next: make(map[sdl.Action]sdl.Action, count), owner: make(map[sdl.Action]*sdl.Graph, count), seen: make(map[sdl.Action]int, count),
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
		for _, sheet := range graph.AllSheets() {
			for _, t := range sheet.Transitions {
				e.noteOrigins(t.Body[0], sheet.States)
			}
			for _, connect := range sheet.Connects {
				e.noteOrigins(connect.Label, sheet.States)
			}
		}
	}
	e.findPausing(process.Procedures)
	return e
}

func (e *Ends) noteOrigins(from sdl.Action, states []*sdl.State) {
	e.reach(from, func(action sdl.Action) {
		if call, ok := action.(*sdl.Call); ok && call.Procedure.Suspends {
			e.origins[call] = append(e.origins[call], states...)
		}
	})
}

func (e *Ends) link(graph *sdl.Graph, actions []sdl.Action, after sdl.Action) {
	for _, action := range slices.Backward(actions) {
		e.next[action], e.owner[action] = after, graph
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
		if action == nil || e.seen[action] == e.search {
			continue
		}
		e.seen[action] = e.search
		visit(action)
		next := e.next[action]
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
