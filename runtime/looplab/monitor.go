package looplab

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/looplab/fsm"

	"example.com/sdlgen/runtime"
)

// Monitor replays each transition of a system on an FSM made from its process's
// own table, and reports those that the FSM does not allow, until stop is called.
// Call it between transitions.
func Monitor(system *runtime.System, report func(error)) (stop func()) {
	judges := map[*runtime.ProcessType]*judge{}
	var moves tracker
	return system.Watch(func(e runtime.Event) {
		m, done := moves.see(e)
		if !done || m.forced {
			return
		}
		process := e.Instance.Process()
		j := judges[process]
		if j == nil {
			table := newTable(process)
			j = &judge{table, fsm.NewFSM(table.states[0], table.events, nil), map[edge]bool{}}
			judges[process] = j
		}
		if !j.allows(m) {
			report(fmt.Errorf("%s:%d: %s went from %s to %s on %s, which the model's table does not allow",
				process.File, process.Symbols[m.symbol].Line, e.Instance.Name(), j.states[m.from], j.states[m.to], m.trigger))
		}
	})
}

// judge serves all instances of one process.
type judge struct {
	*table
	machine *fsm.FSM
	allowed map[edge]bool // the FSM is slow, and its verdict never changes
}

func (j *judge) allows(m move) bool {
	if !j.allowed[m.edge] {
		j.allowed[m.edge] = j.replay(m)
	}
	return j.allowed[m.edge]
}

func (j *judge) replay(m move) bool {
	for _, transition := range j.process.States[m.from].Transitions {
		if transition.Rest && transition.Symbol == m.symbol {
			m.trigger = eventRest
		}
	}
	j.machine.SetState(j.states[m.from])
	err := j.machine.Event(context.Background(), cmp.Or(j.names[m.edge], m.trigger))
	// The library calls a transition that stays in its state an error.
	if _, stayed := errors.AsType[fsm.NoTransitionError](err); err != nil && !stayed {
		return false
	}
	return j.machine.Is(j.states[m.to])
}
