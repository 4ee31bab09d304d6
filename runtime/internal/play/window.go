package play

import (
	"fmt"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// These bound what a runaway model can cost in one step.
const (
	mostKept      = 100_000
	leastActivity = 5_000_000
)

// window holds what has happened since the last send or wait.
type window struct {
	pending  []happening     // that the scenario has yet to list
	claims   matching        // of pending, where order does not count
	channels int             // pending[:channels] have been given their channel
	traffic  []runtime.Event // for seen, entered and never
	passed   int             // how much of the traffic seen and entered have passed
	overflow bool            // some traffic was not kept
	activity int
	gauge    gauge
	fault    string // a failure that waits for the next event to be thrown
}

// happening is something that a scenario must list, by a step of that kind.
type happening struct {
	kind    scenariofile.Kind
	event   runtime.Event
	channel string
	err     error
}

// noteChannel pairs the outputs with their events, which came in the same order.
func (w *window) noteChannel(output runtime.Output) {
	for ; w.channels < len(w.pending); w.channels++ {
		if h := &w.pending[w.channels]; h.kind == scenariofile.Expect {
			h.channel = output.Channel
			w.channels++
			return
		}
	}
}

// see takes every event of the system.
func (r *run) see(e runtime.Event) {
	w := &r.window
	if w.fault != "" {
		panic(failure(w.fault))
	}
	if r.observers != nil && r.isObservers(e) {
		return
	}
	if !r.quiet {
		r.story.see(e, &r.scenario.Chart)
	}
	r.timers.see(e)
	switch e.Kind {
	case runtime.EventSymbol:
		r.cover(e.Instance.Process(), e.Symbol)
		r.watchMemory()
	case runtime.EventFunctionSymbol:
		r.cover(e.Function, e.FunctionSymbol)
		r.watchMemory()
	case runtime.EventCreated:
		r.parties.add(e.Instance)
		if most := 10 * max(r.scenario.Limits.Instances, defaultInstanceLimit); len(r.parties.instances) > most {
			r.runaway(most, "instances were created")
		}
	case runtime.EventSent, runtime.EventTimerExpired, runtime.EventNextState:
		r.record(e)
		if e.Leaves {
			r.await(happening{kind: scenariofile.Expect, event: e})
		}
	case runtime.EventTimerSet:
		r.count()
	case runtime.EventDiscarded:
		e.To = e.Instance.PId()
		r.await(happening{kind: scenariofile.Discard, event: e})
	case runtime.EventLost:
		r.await(happening{kind: scenariofile.Lost, event: e})
	case runtime.EventFailed:
		r.await(happening{kind: scenariofile.Error, event: e, err: e.Err})
	}
}

func (r *run) await(h happening) {
	if r.window.pending = append(r.window.pending, h); len(r.window.pending) > mostKept {
		r.runaway(mostKept, "outputs, discards, losses and errors came, the last being "+r.describe(h))
	}
}

func (r *run) record(e runtime.Event) {
	r.count()
	if e.Kind == runtime.EventTimerExpired {
		e.From, e.To, e.Addressee = e.Instance.PId(), e.Instance.PId(), e.Instance.PId()
	}
	if w := &r.window; len(w.traffic) < mostKept {
		w.traffic = append(w.traffic, e)
	} else {
		w.overflow = true
	}
}

// count leaves room for a loop to reach the step budget, which is the better error.
func (r *run) count() {
	r.window.activity++
	if r.window.activity > leastActivity && r.window.activity/5 > r.scenario.Limits.Steps {
		r.runaway(r.window.activity-1, "transitions, signals and timers ran; limits: {steps: N} allows five times N")
	}
}

func (r *run) runaway(most int, what string) {
	r.mismatch("the model runs away", "that the system comes to rest", fmt.Sprintf("more than %d %s", most, what))
}

// describe puts a happening as the step that would list it.
func (r *run) describe(h happening) string {
	if h.kind == scenariofile.Error {
		return "error: " + h.err.Error()
	}
	text := string(h.kind) + ": " + r.describeSignal(h.event)
	if e := h.event; h.kind == scenariofile.Discard {
		text += " in state " + e.Instance.Process().StateName(e.State)
	}
	if h.channel != "" {
		text += " via " + h.channel
	}
	return text
}

func (r *run) describeSignal(e runtime.Event) string {
	text := r.writer().signal(e.Signal)
	if r.main == nil || e.From != r.main.PId() && e.From != runtime.Env {
		text += " from " + r.parties.nameOf(e.From)
	}
	if e.To != runtime.Env && (r.main == nil || e.To != r.main.PId()) {
		text += " to " + r.parties.nameOf(e.To)
	}
	return text
}

// describeEach describes the first few of some things, for a failure.
func describeEach[T any](items []T, describe func(T) string) []string {
	const most = 8
	var lines []string
	for _, item := range items[:min(len(items), most)] {
		lines = append(lines, describe(item))
	}
	if len(items) > most {
		lines = append(lines, fmt.Sprintf("and %d more", len(items)-most))
	}
	return lines
}
