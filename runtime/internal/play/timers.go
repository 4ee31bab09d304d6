package play

import (
	"cmp"
	"reflect"
	"slices"
	"time"

	"example.com/sdlgen/runtime"
)

// timers are those that run, as the events tell. A timer's key is its signal, by value.
type timers map[runtime.PId]map[any]runningTimer

type runningTimer struct {
	signal runtime.Signal
	set    time.Duration
	after  time.Duration
}

func (t runningTimer) left(now time.Duration) time.Duration { return t.after - (now - t.set) }

func (t timers) see(e runtime.Event) {
	key := func() any { return reflect.ValueOf(e.Signal).Elem().Interface() }
	switch e.Kind {
	case runtime.EventTimerSet:
		if t[e.Instance.PId()] == nil {
			t[e.Instance.PId()] = map[any]runningTimer{}
		}
		t[e.Instance.PId()][key()] = runningTimer{e.Signal, e.Time, e.After}
	case runtime.EventTimerReset, runtime.EventTimerExpired:
		delete(t[e.Instance.PId()], key())
	case runtime.EventStopped:
		delete(t, e.Instance.PId())
	}
}

// assertTimer looks at every instance that the step covers and that has such a timer.
func (r *run) assertTimer(s step) {
	meanings := keep(r.catalog.signals(s.Subject), func(signal *runtime.SignalType) bool { return signal.Timer })
	if meanings == nil {
		failAt(s.Subject.Pos, "%s is a signal, not a timer", s.Subject.Text)
	}
	r.checkParameters(s.With, meanings)
	owners := keep(r.named(s.Of), func(i *runtime.Instance) bool {
		return slices.ContainsFunc(i.Process().Timers, func(timer *runtime.SignalType) bool { return slices.Contains(meanings, timer) })
	})
	if owners == nil {
		r.mismatch("a step is not met", describeStep(s), "there is no such instance with that timer")
	}
	now := r.system.Now()
	for _, owner := range owners {
		var running []runningTimer
		for _, t := range r.timers[owner.PId()] {
			if slices.Contains(meanings, t.signal.SignalType()) && r.compareFields(s.With, reflect.ValueOf(t.signal).Elem(), s.Subject.Text) == "" {
				running = append(running, t)
			}
		}
		if slices.ContainsFunc(running, func(t runningTimer) bool { return s.Left.Holds(t.left(now)) }) == s.Running {
			continue
		}
		slices.SortFunc(running, func(a, b runningTimer) int {
			return cmp.Or(cmp.Compare(a.left(now), b.left(now)), cmp.Compare(r.writer().signal(a.signal), r.writer().signal(b.signal)))
		})
		happened := describeEach(running, func(t runningTimer) string {
			return r.writer().signal(t.signal) + " of " + owner.Name() + " runs, with " + writeDuration(t.left(now)) + " left"
		})
		if happened == nil {
			happened = []string{s.Subject.Text + " of " + owner.Name() + " does not run"}
		}
		r.mismatch("the timer is wrong", describeStep(s), happened...)
	}
}
