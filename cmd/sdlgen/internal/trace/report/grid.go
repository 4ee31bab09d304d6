package report

import (
	"slices"
	"strings"

	"example.com/sdlgen/sdl"
	"example.com/sdlgen/sdl/flow"
)

// grid says what each state of a process or procedure does with each signal.
type grid struct {
	Procedure string   `json:"procedure"`
	States    []string `json:"states"`
	Signals   []string `json:"signals"`
	Cells     [][]cell `json:"cells"` // by signal, then state
}

type cell struct {
	Does  string   `json:"does"` // input, save or drop
	Part  int      `json:"part"` // of an input
	Guard string   `json:"guard,omitempty"`
	Next  []string `json:"next,omitempty"`
}

func grids(process *sdl.Process, part func(*sdl.Symbol) int) []grid {
	graphs, titles := []*sdl.Graph{&process.Graph}, []string{""}
	for _, procedure := range process.Procedures {
		if len(procedure.States) > 0 {
			graphs, titles = append(graphs, &procedure.Graph), append(titles, procedure.Name)
		}
	}
	signals := signalsOf(graphs, process.Timers)
	ends := flow.New(process)
	all := make([]grid, len(graphs))
	for i, graph := range graphs {
		reactions := map[*sdl.State][]sdl.Reaction{}
		for _, state := range graph.States {
			reactions[state] = state.Reactions()
		}
		all[i] = grid{
			Procedure: titles[i],
			States:    each(graph.States, func(s *sdl.State) string { return s.Name }),
			Signals:   append(each(signals, func(s *sdl.Signal) string { return s.Name }), "any other signal"),
			Cells: each(append(slices.Clone(signals), nil), func(signal *sdl.Signal) []cell {
				return each(graph.States, func(state *sdl.State) cell { return newCell(ends, state, reactions[state], signal, part) })
			}),
		}
	}
	return all
}

func signalsOf(graphs []*sdl.Graph, timers []*sdl.Timer) []*sdl.Signal {
	var signals []*sdl.Signal
	add := func(more ...*sdl.Signal) {
		for _, signal := range more {
			if !slices.Contains(signals, signal) {
				signals = append(signals, signal)
			}
		}
	}
	for _, graph := range graphs {
		for _, sheet := range graph.AllSheets() {
			for _, t := range sheet.Transitions {
				add(t.Signals...)
			}
			add(sheet.Saves...)
		}
	}
	for _, timer := range timers {
		add(timer.Signal)
	}
	return signals
}

// newCell tells what a state does with a signal; nil stands for one that the process never names.
func newCell(ends *flow.Ends, state *sdl.State, reactions []sdl.Reaction, signal *sdl.Signal, part func(*sdl.Symbol) int) cell {
	i := slices.IndexFunc(reactions, func(r sdl.Reaction) bool { return r.Signals == nil || slices.Contains(r.Signals, signal) })
	if i < 0 || reactions[i].Claims == nil {
		return cell{Does: "drop"}
	}
	var inputs []*sdl.Transition
	for _, claim := range reactions[i].Claims {
		inputs = append(inputs, claim.Transitions...)
	}
	if inputs == nil {
		return cell{Does: "save"}
	}
	c := cell{Does: "input", Part: part(&inputs[0].Symbol)}
	var guards []string
	for _, t := range inputs {
		if t.Guard != nil {
			guards = append(guards, t.Guard.String())
		}
		states, stops := ends.Of(state, t)
		next := each(states, func(s *sdl.State) string { return s.Name })
		if stops {
			next = append(next, "stop")
		}
		c.Next = append(c.Next, slices.DeleteFunc(next, func(name string) bool { return slices.Contains(c.Next, name) })...)
	}
	c.Guard = strings.Join(guards, "; ")
	return c
}
