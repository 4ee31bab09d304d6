package report

import (
	"slices"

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
		all[i] = grid{
			Procedure: titles[i],
			States:    each(graph.States, func(s *sdl.State) string { return s.Name }),
			Signals:   append(each(signals, func(s *sdl.Signal) string { return s.Name }), "any other signal"),
			Cells: each(append(slices.Clone(signals), nil), func(signal *sdl.Signal) []cell {
				return each(graph.States, func(state *sdl.State) cell { return newCell(ends, state, signal, part) })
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
		for _, sheet := range graph.Sheets {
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
func newCell(ends *flow.Ends, state *sdl.State, signal *sdl.Signal, part func(*sdl.Symbol) int) cell {
	i := slices.IndexFunc(state.Transitions, func(t *sdl.Transition) bool { return slices.Contains(t.Signals, signal) })
	if i < 0 && (state.SavesRest || slices.Contains(state.Saves, signal)) {
		return cell{Does: "save"}
	}
	if i < 0 {
		i = slices.IndexFunc(state.Transitions, func(t *sdl.Transition) bool { return t.Trigger == sdl.TriggerRest })
	}
	if i < 0 {
		return cell{Does: "drop"}
	}
	t := state.Transitions[i]
	c := cell{Does: "input", Part: part(&t.Symbol)}
	if t.Guard != nil {
		c.Guard = t.Guard.String()
	}
	states, stops := ends.Of(state, t)
	c.Next = each(states, func(s *sdl.State) string { return s.Name })
	if stops {
		c.Next = append(c.Next, "stop")
	}
	return c
}
