package play

import (
	"fmt"
	"slices"
	"sort"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

// Carrier is a signal that holds another.
type Carrier interface {
	Carried() (signal runtime.Signal, to runtime.PId)
}

// sighting is what a seen, entered or never step finds in the traffic.
type sighting struct {
	places []int    // in the traffic
	near   []string // the events of that signal or state, for a failure
}

func (r *run) look(s step) sighting {
	if s.Kind == scenariofile.Entered {
		return r.lookForState(s)
	}
	meanings := r.catalog.signals(s.Subject)
	var direct, carried []int
	var similar []runtime.Event
	for n, e := range r.window.traffic {
		places := &direct
		if carrier, ok := e.Signal.(Carrier); ok && !slices.Contains(meanings, e.Signal.SignalType()) {
			e.Signal, e.Addressee = carrier.Carried()
			places = &carried
		}
		if e.Signal == nil || !slices.Contains(meanings, e.Signal.SignalType()) {
			continue
		}
		similar = append(similar, e)
		if met, _ := r.meets(s, meanings, e); met {
			*places = append(*places, n)
		}
	}
	// A PDU that is seen before it is encoded, or after it is decoded, counts once.
	if direct == nil {
		direct = carried
	} else {
		r.showParameters(r.window.traffic[direct[0]].Signal, s.With)
	}
	return sighting{direct, describeEach(similar, func(e runtime.Event) string {
		if _, difference := r.meets(s, meanings, e); difference != "" {
			return "seen: " + r.describeSignal(e) + ", where " + difference
		}
		return "seen: " + r.describeSignal(e)
	})}
}

func (r *run) lookForState(s step) (found sighting) {
	r.checkState(s.Subject)
	var similar []*runtime.Instance
	for n, e := range r.window.traffic {
		if e.Kind == runtime.EventNextState && isState(s.Subject, e.Instance.Process().States[e.State]) {
			if similar = append(similar, e.Instance); r.isParty(s.Of, e.Instance.PId()) {
				found.places = append(found.places, n)
			}
		}
	}
	found.near = describeEach(similar, func(i *runtime.Instance) string { return "entered: " + s.Subject.Text + " of " + i.Name() })
	return found
}

func (found sighting) happened(s step) []string {
	if found.near == nil {
		return []string{"no " + s.Subject.Text}
	}
	return found.near
}

// assertSeen finds signals and states in the traffic, in any order, after those found before.
func (r *run) assertSeen(steps ...step) {
	w := &r.window
	var claims matching
	for _, s := range steps {
		r.at = s.Pos
		found := r.look(s)
		later := found.places[sort.SearchInts(found.places, w.passed):]
		if claims.add(later) {
			continue
		}
		r.requireWholeTraffic()
		headline := "nothing like this has happened since the last send or wait"
		if len(later) > 0 {
			headline = "this is listed more often than it happened"
		} else if len(found.places) > 0 {
			headline = "this happened, but not after what the steps above have seen"
		}
		r.mismatch(headline, describeStep(s), found.happened(s)...)
	}
	// The steps that follow get as much of the traffic as can be left to them.
	w.passed += sort.Search(len(w.traffic)-w.passed, func(n int) bool {
		var early matching
		return !slices.ContainsFunc(claims.fitting, func(places []int) bool {
			return !early.add(places[:sort.SearchInts(places, w.passed+n)])
		})
	})
}

// assertTimes counts in the whole of the traffic.
func (r *run) assertTimes(s step) {
	r.requireWholeTraffic()
	if s.Kind == scenariofile.Seen {
		r.checkParameters(s.With, r.catalog.signals(s.Subject))
	}
	if found := r.look(s); !s.Times.Holds(int64(len(found.places))) {
		r.mismatch(wrongCount(s, len(found.places)), describeStep(s), found.happened(s)...)
	}
}

func wrongCount(s step, count int) string {
	if count == 1 {
		return "this happened once, not " + s.Times.Text + " times"
	}
	return fmt.Sprintf("this happened %d times, not %s", count, s.Times.Text)
}

func (r *run) assertNever(s step) {
	r.requireWholeTraffic()
	r.checkParameters(s.With, r.catalog.signals(s.Subject))
	if found := r.look(s); found.places != nil {
		r.mismatch("a signal was sent that must not be", describeStep(s), describeEach(found.places, func(n int) string {
			return r.describeSignal(r.window.traffic[n])
		})...)
	}
}

// checkParameters fails unless the parameters suit one of the signals: those
// of a signal that is never sent are never compared.
func (r *run) checkParameters(with *yamlfile.Node, meanings []*runtime.SignalType) {
	var problem string
	for _, signal := range slices.Backward(meanings) {
		if problem = r.attempt(func() { filler{run: r, pattern: true}.signal(with, signal.New()) }); problem == "" {
			return
		}
	}
	panic(failure(problem))
}

func (r *run) requireWholeTraffic() {
	if r.window.overflow {
		failAt(r.at, "more than %d things happened since the last send or wait, too many to look through; wait in shorter steps", mostKept)
	}
}
