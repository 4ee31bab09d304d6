package play

import (
	"math"
	"runtime/debug"
	"time"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// Past either of these, a run restarts ever more seldom, so that one of a million turns or instances still ends.
const (
	mostCloseRestarts = 10_000
	mostCloseBytes    = 100 << 20
	laterRestartGap   = 16 // as a fraction of the turns so far
)

// mostPaired bounds the waiting signals whose parameters a chart still shows as the steps gave them.
const mostPaired = 256

const fewInstances = 32

// restarter moves a run to a new system, with new hosts, between turns.
type restarter struct {
	*run
	setups             []SetupFunc
	turns, next, bytes int
	moved              bool // something has happened since the last restart
	started            map[*runtime.ProcessType]bool
	// The run's records go on with the objects that it met first.
	instances map[runtime.PId]*runtime.Instance
	signals   map[runtime.Signal]runtime.Signal
}

// RunWithRestarts is Run, but stores the system after every turn and goes on in another that is restored from that.
func RunWithRestarts(s *scenariofile.Scenario, pkg *runtime.Package, setups []SetupFunc) outcome.Result {
	r := &restarter{run: newRun(s, pkg), setups: setups,
		instances: map[runtime.PId]*runtime.Instance{}, started: map[*runtime.ProcessType]bool{}}
	// Each restart leaves a whole system as garbage, on a heap that is small.
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	r.advance = r.advanceByTurns
	failure := r.attempt(func() {
		r.open(setups, r.options())
		for _, i := range r.parties.instances {
			r.instances[i.PId()] = i
		}
		r.takeSteps()
		r.checkColumns()
	})
	if failure != "" {
		failure += blameHosts(newRun(s, pkg), setups)
	}
	return r.result(failure)
}

// blameHosts names the host that loses state, if the scenario passes without restarts.
func blameHosts(r *run, setups []SetupFunc) (note string) {
	r.attempt(func() {
		r.open(setups, r.options())
		recorder, err := runtime.NewRecorder(r.system, runtime.RecorderOptions{})
		if r.takeSteps(); err == nil {
			note = "\n  it passes without restarts"
			if err := recorder.CheckHosts(); err != nil {
				note += ": " + err.Error()
			}
		}
	})
	return note
}

func (r *restarter) advanceByTurns(by time.Duration) error {
	end := r.system.Now() + min(by, math.MaxInt64-r.system.Now())
	r.moved = true
	for {
		if r.moved {
			if r.turns++; r.turns >= r.next {
				r.restart()
			}
		}
		r.moved = false
		took, err := r.system.Step()
		if r.settle(err); took {
			continue
		}
		moment, due := r.system.NextTimer()
		if !due || moment > end {
			if moment = end; r.system.Now() == end {
				return nil
			}
		}
		r.settle(r.system.Pass(moment - r.system.Now()))
		r.moved = true
	}
}

func (r *restarter) restart() {
	old := r.system
	snapshot, err := old.Snapshot()
	r.settle(err)
	if r.bytes += len(snapshot); r.turns > mostCloseRestarts || r.bytes > mostCloseBytes {
		r.next = r.turns + r.turns/laterRestartGap
	}

	// What the setup itself does is no part of this run.
	fresh := newRun(r.scenario, r.catalog[0])
	fresh.at = r.at
	options, live := fresh.options(), fresh
	options.Output = func(output runtime.Output) { live.window.noteChannel(output) }
	options.Answer = func(question runtime.Question) (string, error) { return live.answer(question) }
	options.Choose = func(question runtime.Question) int { return live.choose(question) }
	fresh.open(r.setups, options)
	fresh.stopWatching()
	r.settle(fresh.system.Restore(snapshot))
	r.system, live = fresh.system, r.run
	r.system.Watch(r.seeAsFirst)
	r.window.gauge = gauge{} // the restart's memory is not the model's

	signals := map[runtime.Signal]runtime.Signal{}
	for n, was := range r.parties.instances {
		if was.Stopped() {
			continue
		}
		now := r.system.Instance(was.PId())
		if now == nil || now.Name() != was.Name() || now.Queued() != was.Queued() {
			failAt(r.at, "%s is not the same after a restart; does the setup make its instances in the same order each time?", was.Name())
		}
		delete(r.parties.names, r.parties.instances[n])
		r.parties.instances[n], r.parties.byPId[now.PId()] = now, now
		if was == r.main {
			r.main = now
		}
		if was.Queued() > 0 && len(signals) < mostPaired {
			before := was.Waiting()
			for k, waiting := range now.Waiting() {
				signals[waiting.Signal] = r.firstOf(before[k].Signal)
			}
		}
	}
	r.signals = signals
}

func (r *restarter) firstOf(signal runtime.Signal) runtime.Signal {
	if first, restored := r.signals[signal]; restored {
		return first
	}
	return signal
}

func (r *restarter) seeAsFirst(e runtime.Event) {
	if e.Kind == runtime.EventCreated {
		r.instances[e.Instance.PId()] = e.Instance
	} else if e.Instance != nil {
		e.Instance = r.instances[e.Instance.PId()]
	}
	e.Signal = r.firstOf(e.Signal)
	r.moved = r.moved || !r.isIdleStart(e)
	r.see(e)
}

// isIdleStart reports whether an event is of a start transition that only finds its state, in a large
// system where the process has been seen to start. Those are most of the turns in a network's scenario.
func (r *restarter) isIdleStart(e runtime.Event) bool {
	switch {
	case len(r.parties.instances) <= fewInstances || e.Instance == nil:
		return false
	case e.Kind == runtime.EventNextState && e.Previous == 0:
		again := r.started[e.Instance.Process()]
		r.started[e.Instance.Process()] = true
		return again
	}
	return e.Kind == runtime.EventSymbol
}
