// Package looplab shows a generated process to code that is built on
// github.com/looplab/fsm. The runtime stays the engine: the FSM follows a live
// instance and never leads it.
//
// The FSM's states have the standard's spelling. A procedure's are
// "PROCEDURE.STATE", and "start" and "stopped" come before the first and after
// the last. Its events are the names of signals and timers, "none", "*" for an
// asterisk input, "when CONDITION" and "start". Where an event can end in several
// states, the table lists all but one of them as "EVENT → STATE"; callbacks see
// the plain name.
//
// The library's drawings escape nothing, so within the FSM a name has look-alikes for
// characters such as " and |. Callbacks are named, and see events, as the model spells them.
package looplab

import (
	"context"
	"errors"

	"github.com/looplab/fsm"

	"example.com/sdlgen/runtime"
)

// ErrFollows is the Err of the fsm.CanceledError that calling Event on a follower gives.
var ErrFollows = errors.New("this FSM follows an instance; send the signal to the instance")

// Follow gives an FSM that follows an instance until the instance stops or stop
// is called. Call both between transitions, as you would any method of the system.
//
// The callbacks have the library's names and order, and run when a transition
// has ended. The event's Args hold the runtime.Signal, if one was consumed; an
// instance that an error or its host stops has the event "stop". No lock is held,
// so a callback may send signals and call the FSM. Cancel and Async have no effect.
//
// Each follower is called for every event of the system. To watch very many
// instances, use one runtime.System.Watch.
func Follow(instance *runtime.Instance, callbacks fsm.Callbacks) (machine *fsm.FSM, stop func()) {
	table := newTable(instance.Process())
	state := instance.State()
	if instance.Stopped() {
		state = stopped
	}
	var names []string
	for _, event := range table.events {
		names = append(names, event.Name, event.Src[0], event.Dst)
	}
	safe := newSpelling(append(names, table.states[state]))
	events := make(fsm.Events, len(table.events))
	for i, event := range table.events {
		events[i] = fsm.EventDesc{Name: safe.of(event.Name), Src: []string{safe.of(event.Src[0])}, Dst: safe.of(event.Dst)}
	}
	machine = fsm.NewFSM(safe.of(table.states[state]), events, fsm.Callbacks{
		"before_event": func(_ context.Context, e *fsm.Event) { e.Cancel(ErrFollows) },
	})
	if instance.Stopped() {
		return machine, func() {}
	}
	f := &follower{table: table, safe: safe, machine: machine, callbacks: callbacks, blank: blankEvent()}
	var moves tracker
	stop = instance.System().Watch(func(e runtime.Event) {
		if e.Instance != instance {
			return
		}
		if m, done := moves.see(e); done {
			if m.to == stopped {
				stop()
			}
			f.follow(m)
		}
	})
	return machine, stop
}

type follower struct {
	table     *table
	safe      spelling
	machine   *fsm.FSM
	callbacks fsm.Callbacks
	blank     fsm.Event
}

// blankEvent gets an event from the library, because Cancel panics on one made elsewhere.
func blankEvent() (blank fsm.Event) {
	scratch := fsm.NewFSM("a", fsm.Events{{Name: "e", Src: []string{"a"}, Dst: "b"}}, fsm.Callbacks{
		"before_event": func(_ context.Context, e *fsm.Event) { blank = *e },
	})
	_ = scratch.Event(context.Background(), "e") // the one edge of the table cannot fail
	return blank
}

// follow calls the callbacks itself: the library would hold its locks over them.
func (f *follower) follow(m move) {
	e := f.blank
	e.FSM, e.Event, e.Src, e.Dst = f.machine, m.trigger, f.table.states[m.from], f.table.states[m.to]
	if m.signal != nil {
		e.Args = append(e.Args, m.signal)
	}
	call := func(names ...string) {
		for _, name := range names {
			if callback := f.callbacks[name]; callback != nil {
				callback(context.Background(), &e)
			}
		}
	}
	trigger, source, target := e.Event, e.Src, e.Dst
	call("before_"+trigger, "before_event")
	if source != target {
		call("leave_"+source, "leave_state")
		f.machine.SetState(f.safe.of(target))
		call("enter_"+target, target, "enter_state")
	}
	call("after_" + trigger)
	// As in the library, a short name that is also a state's means the state.
	if f.callbacks[trigger] != nil && !f.isState(trigger) {
		call(trigger)
	}
	call("after_event")
}

func (f *follower) isState(name string) bool {
	for _, state := range f.table.states {
		if state == name {
			return true
		}
	}
	return false
}
