package verify

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/search"
)

// replay plays a scenario that has an order. It makes only moves that the search
// would, and passes over those that a changed model no longer has. So it passes
// whenever the search does.
type replay struct {
	*teller
	busy    []int
	options []move // of the state that it is in
	loops   search.LoopWatch
	moved   map[uint16]int // when each actor last did
}

// How far a replay goes on after its order.
const (
	mostFurtherMoves  = 2_000
	mostFurtherStates = 1_000_000
)

// Replay runs a scenario that has an order.
func Replay(job Job) outcome.Result {
	busy, err := busyStarts(job)
	if err != nil {
		result := play.Blank(job.Scenario, job.Package)
		result.Failure = err.Error()
		return result
	}
	r, err := newReplay(job, busy)
	if err == nil {
		var finding error
		err = cmp.Or(r.stage.Try(func() {
			if finding = r.follow(job.Replay.Order); finding == nil {
				finding = r.checkDebts()
			}
			if finding == nil {
				finding = r.goOn(mostFurtherMoves)
			}
		}), finding)
	}
	return r.stage.Result(err)
}

func newReplay(job Job, busy []int) (*replay, error) {
	t, err := newTeller(job, busy)
	return &replay{teller: t, busy: busy, moved: map[uint16]int{}}, err
}

func (r *replay) follow(order []scenariofile.Move) error {
	err := r.arrive()
	for _, wanted := range order {
		if err != nil {
			return err
		}
		at := slices.IndexFunc(r.options, func(mv move) bool {
			written, _ := r.describe(mv)
			return written.Kind == wanted.Kind && names.Equal(identity(written), identity(wanted))
		})
		if at < 0 && wanted.Then != nil {
			return fmt.Errorf("%s: this move cannot be made here", wanted.Pos)
		} else if at < 0 {
			continue
		}
		r.chooser.named = wanted.Choose
		err = r.advance(r.options[at])
		for _, step := range wanted.Then {
			r.stage.Take(step)
		}
	}
	r.chooser.named = nil
	return err
}

// goOn makes up to so many further moves.
func (r *replay) goOn(most int) (err error) {
	for ; err == nil && len(r.options) > 0 && most > 0; most-- {
		err = r.advance(r.fairest())
	}
	if err == nil && len(r.options) == 0 {
		return r.checkRest()
	}
	return err
}

// arrive judges the state that the system is in, and lists its moves.
func (r *replay) arrive() error {
	if err := r.checkAlways(); err != nil {
		return err
	}
	r.options = r.moves(r.options[:0])
	var edges []search.Edge
	for _, mv := range r.options {
		edges = append(edges, search.Edge{Actor: mv.actor})
	}
	if r.loops.Reach(r.appendImage(nil), edges) > 0 {
		return r.cycle()
	}
	return nil
}

func (r *replay) advance(mv move) error {
	edge := r.tell(step{move: mv})
	if r.effects.finding != nil {
		return r.effects.finding
	}
	r.loops.Take(edge)
	r.moved[edge.Actor] = len(r.order)
	return r.arrive()
}

// fairest picks the actor that has waited longest, or else the first move.
func (r *replay) fairest() move {
	best := r.options[0]
	for _, mv := range r.options {
		if mv.actor != 0 && (best.actor == 0 || r.moved[mv.actor] < r.moved[best.actor]) {
			best = mv
		}
	}
	return best
}

// checkDebts searches on from here, since no one order can show that something never comes.
func (r *replay) checkDebts() error {
	if r.ledger.owes == 0 {
		return nil
	}
	m, err := newMachine(r.Job, false, r.busy)
	if err != nil {
		return err
	}
	models := []search.Model{newWorker(m)}
	found, err := search.NewBreadth(models, r.appendImage(nil), search.Options{States: mostFurtherStates}).Run(context.Background())
	if found.Finding != nil && found.Finding.Kind == search.Unpaid {
		return r.trapped(found.Finding.Debt)
	}
	return err
}
