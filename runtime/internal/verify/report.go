package verify

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime/internal/search"
)

// What may be spent on making a trace shorter. Neither is a time, so that every run gives the same trace.
const (
	statesToShorten  = 300_000
	replaysToShorten = 200
)

// report gives a finding, and keeps its chart and its scenario. A reduced or a
// random search need not have met the nearest one, so the full search looks again.
func (q *inquiry) report(ctx context.Context, found *search.Finding) error {
	shortest := !q.result.Search.Reduced && q.request.Runs == 0
	if !shortest {
		states := statesToShorten
		if q.request.Runs > 0 {
			states /= 10
		}
		if again, err := q.whole(ctx, nil, min(states, q.request.States)); err == nil && again.Finding != nil {
			found, shortest = again.Finding, true
		}
	}
	t, finding, err := q.narrate(found)
	if err != nil {
		return err
	}
	if !shortest {
		if found.Kind < search.Cycle {
			t, finding = q.shorten(ctx, t, finding)
		}
		finding = fmt.Errorf("%w\n  a shorter trace may exist; --full, with no random runs, gives a shortest", finding)
	}
	q.result.Chart = t.stage.Result(finding).Chart
	q.result.Search.Trace = q.pinned(q.Name, "This order of events goes wrong. It fails until the model is mended.", t.order)
	return finding
}

// stepsOf finds the moves and choices behind a path.
func (q *inquiry) stepsOf(path []int) (steps []step, err error) {
	w := q.workers[0]
	var options []step
	w.steps = &options
	defer func() { w.steps = nil }()
	err = search.Retrace(w, q.first, path, func(successor int) {
		steps, options = append(steps, options[successor]), nil
	})
	return steps, err
}

// narrate tells the way to a finding on a system that has never loaded a state,
// which gives the names that a scenario has and shows that the trace replays.
func (q *inquiry) narrate(found *search.Finding) (t *teller, finding, err error) {
	steps, err := q.stepsOf(found.Path)
	if err != nil {
		return nil, nil, q.unrepeatable()
	}
	if t, err = newTeller(q.Job, q.busy); err != nil {
		return nil, nil, err
	}
	err = t.stage.Try(func() {
		for n, s := range steps {
			if n == found.Loop && found.Kind >= search.Cycle {
				t.stage.Caption("from here on it repeats")
			}
			t.tell(s)
		}
		switch found.Kind {
		case search.WrongEdge:
			finding = t.effects.finding
		case search.WrongState:
			if finding = t.checkAlways(); finding == nil {
				finding = t.checkRest()
			}
		case search.Cycle:
			finding = t.cycle()
		case search.Unpaid:
			finding = t.trapped(found.Debt)
		}
	})
	if err != nil || finding == nil {
		return nil, nil, cmp.Or(err, q.unrepeatable())
	}
	return t, finding, nil
}

// shorten leaves out ever smaller stretches of an order, wherever it goes wrong sooner without one.
func (q *inquiry) shorten(ctx context.Context, t *teller, finding error) (*teller, error) {
	tries := replaysToShorten
	for stretch := len(t.order) / 2; stretch > 0; stretch /= 2 {
		for at := 0; at < len(t.order) && tries > 0 && ctx.Err() == nil; tries-- {
			var order []scenariofile.Move
			for _, e := range slices.Concat(t.order[:at], t.order[min(at+stretch, len(t.order)):]) {
				order = append(order, e.Move)
			}
			var sooner error
			r, err := newReplay(q.Job, q.busy)
			if err == nil {
				err = r.stage.Try(func() {
					if sooner = r.follow(order); sooner == nil {
						sooner = r.goOn(len(t.order) - len(r.order) - 1)
					}
				})
			}
			if err == nil && sooner != nil {
				t, finding = r.teller, sooner
			} else {
				at += stretch
			}
		}
	}
	return t, finding
}
