package looplab

import (
	"slices"

	"github.com/looplab/fsm"

	"example.com/sdlgen/runtime"
)

const (
	eventStart = "start"
	eventStop  = "stop"
	eventRest  = "*"
	// stopped stands beside a process's own states for an instance that has stopped.
	stopped = ^runtime.StateID(0)
)

// table is a process's own table of transitions, in the library's terms.
type table struct {
	process *runtime.ProcessType
	states  map[runtime.StateID]string
	events  fsm.Events
	names   map[edge]string
}

type edge struct {
	from    runtime.StateID
	trigger string
	to      runtime.StateID
}

func newTable(process *runtime.ProcessType) *table {
	t := &table{process: process, states: map[runtime.StateID]string{}, names: map[edge]string{}}
	t.nameStates()
	known := knownSignals(process)
	for id := range process.States {
		state := &process.States[id]
		var order []string
		targets := map[string][]runtime.StateID{}
		for _, transition := range state.Transitions {
			for _, trigger := range t.triggers(state, transition, known) {
				if _, seen := targets[trigger]; !seen {
					order = append(order, trigger)
				}
				targets[trigger] = append(targets[trigger], transition.Targets...)
				if transition.Stops {
					targets[trigger] = append(targets[trigger], stopped)
				}
			}
		}
		for _, trigger := range order {
			t.add(runtime.StateID(id), trigger, targets[trigger])
		}
	}
	return t
}

// nameStates gives each state a name of its own. The model's states come first.
func (t *table) nameStates() {
	taken := map[string]bool{}
	name := func(id runtime.StateID, name string) {
		for taken[name] {
			name += "'"
		}
		taken[name], t.states[id] = true, name
	}
	for id, state := range t.process.States[1:] {
		if state.Procedure != "" {
			state.Name = state.Procedure + "." + state.Name
		}
		name(runtime.StateID(id+1), state.Name)
	}
	name(0, "start")
	name(stopped, "stopped")
}

// knownSignals gives the signals that a process names in any of its states.
func knownSignals(process *runtime.ProcessType) []*runtime.SignalType {
	var known []*runtime.SignalType
	seen := map[*runtime.SignalType]bool{new(runtime.None).SignalType(): true}
	add := func(signals []*runtime.SignalType) {
		for _, signal := range signals {
			if !seen[signal] {
				seen[signal], known = true, append(known, signal)
			}
		}
	}
	add(process.Timers)
	for _, state := range process.States {
		add(state.Saves)
		for _, transition := range state.Transitions {
			add(transition.Signals)
		}
	}
	return known
}

// triggers gives the events that start a transition. An asterisk input is there
// under the name of each known signal that it covers, so that Can is right.
func (t *table) triggers(state *runtime.StateInfo, transition runtime.TransitionInfo, known []*runtime.SignalType) []string {
	var triggers []string
	for _, signal := range transition.Signals {
		triggers = append(triggers, signal.Name)
	}
	if transition.Rest {
		triggers = append(triggers, eventRest)
		for _, signal := range known {
			inputs := func(other runtime.TransitionInfo) bool { return slices.Contains(other.Signals, signal) }
			if !slices.Contains(state.Saves, signal) && !slices.ContainsFunc(state.Transitions, inputs) {
				triggers = append(triggers, signal.Name)
			}
		}
	}
	if triggers == nil {
		return []string{symbolTrigger(t.process, transition.Symbol)}
	}
	return triggers
}

// symbolTrigger names a transition that consumes no signal.
func symbolTrigger(process *runtime.ProcessType, symbol int) string {
	if info := process.Symbols[symbol]; info.Kind == "when" {
		return "when " + info.Text
	}
	return eventStart
}

// add makes an event for each target, since the library allows an event only one.
// The first target that leaves the state gets the trigger's plain name.
func (t *table) add(from runtime.StateID, trigger string, targets []runtime.StateID) {
	plain := max(0, slices.IndexFunc(targets, func(to runtime.StateID) bool { return to != from }))
	for n, to := range targets {
		if t.names[edge{from, trigger, to}] != "" {
			continue
		}
		name := trigger
		if n != plain {
			name += " → " + t.states[to]
		}
		t.names[edge{from, trigger, to}] = name
		t.events = append(t.events, fsm.EventDesc{Name: name, Src: []string{t.states[from]}, Dst: t.states[to]})
	}
}

// move is a transition that an instance has made.
type move struct {
	edge
	symbol int            // where it began
	signal runtime.Signal // that it consumed, or nil
	forced bool           // an error or the host stopped the instance
}

// tracker puts a system's events together into moves.
type tracker struct {
	running *runtime.Instance // in a transition
	move    move
}

// see gives the move that e completes, if it completes one.
func (t *tracker) see(e runtime.Event) (move, bool) {
	switch e.Kind {
	case runtime.EventConsumed:
		t.running = e.Instance
		t.move = move{edge: edge{from: e.State, trigger: e.Signal.SignalType().Name}, symbol: e.Symbol, signal: e.Signal}
	case runtime.EventSymbol:
		// Any other symbol outside a transition is of a procedure that a condition calls.
		if t.running != e.Instance && (e.Symbol == 0 || e.Instance.Process().Symbols[e.Symbol].Kind == "when") {
			t.running = e.Instance
			t.move = move{edge: edge{from: e.State, trigger: symbolTrigger(e.Instance.Process(), e.Symbol)}, symbol: e.Symbol}
		}
	case runtime.EventFailed:
		t.running = nil
	case runtime.EventNextState:
		// A tracker that began in the middle of a transition has not seen its trigger.
		if t.running != e.Instance {
			t.move = move{edge: edge{from: e.Previous}, symbol: e.Symbol}
		}
		t.running, t.move.to = nil, e.State
		return t.move, true
	case runtime.EventStopped:
		if t.running != e.Instance {
			return move{edge: edge{e.State, eventStop, stopped}, forced: true}, true
		}
		t.running, t.move.to = nil, stopped
		return t.move, true
	}
	return move{}, false
}
