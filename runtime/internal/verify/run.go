package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	goruntime "runtime"
	"slices"
	"time"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/search"
)

// The limits that apply where neither the file nor the command gives one.
const (
	defaultStates      = 30_000_000
	defaultDepth       = 1_000_000
	defaultRandomDepth = 1_000
	defaultTime        = 10 * time.Minute
	defaultMemory      = 4 << 30
)

// inquiry is one search being run.
type inquiry struct {
	Job
	request  outcome.Request
	progress io.Writer
	started  time.Time

	busy    []int
	workers []*worker
	first   []byte
	breadth *search.Breadth // unless the search is a random one
	result  outcome.Result
}

// Run runs a search. It tells progress, which may be nil, how far a long one has come.
func Run(ctx context.Context, job Job, request outcome.Request, progress io.Writer) outcome.Result {
	q := &inquiry{Job: job, request: request, progress: progress, started: time.Now(), result: play.Blank(job.Scenario, job.Package)}
	q.settle()
	q.result.Search = &outcome.Search{Runs: q.request.Runs, Queued: job.Search.Queued}
	ctx, cancel := context.WithTimeoutCause(ctx, q.request.Time, errTime)
	defer cancel()
	err := q.prepare()
	if err == nil {
		err = q.run(ctx)
	}
	if q.result.Passed = err == nil; err != nil {
		q.result.Failure = err.Error()
	}
	q.result.Search.Time = time.Since(q.started)
	return q.result
}

var errTime = errors.New("the limit on time has passed")

// settle fills in what the request leaves open.
func (q *inquiry) settle() {
	r, limits := &q.request, q.Limits
	r.Runs, r.Seed = cmp.Or(r.Runs, q.Search.Random.Runs), cmp.Or(r.Seed, q.Search.Random.Seed, 1)
	if r.Depth = cmp.Or(r.Depth, limits.Depth); r.Runs > 0 {
		r.Depth = cmp.Or(r.Depth, defaultRandomDepth)
	}
	r.States, r.Depth = cmp.Or(r.States, limits.States, defaultStates), cmp.Or(r.Depth, defaultDepth)
	r.Time, r.Memory = cmp.Or(r.Time, limits.Time, defaultTime), cmp.Or(r.Memory, limits.Memory, defaultMemory)
	r.Workers = min(cmp.Or(r.Workers, goruntime.GOMAXPROCS(0)), 128)
}

func (q *inquiry) prepare() (err error) {
	if q.busy, err = busyStarts(q.Job); err != nil {
		return err
	}
	// It takes two to see whether a setup does the same each time.
	for n := 0; n < q.request.Workers || n < 2 && q.Setup.Text != ""; n++ {
		m, err := newMachine(q.Job, false, q.busy)
		if err == nil {
			err = m.stage.Try(func() { q.first = m.appendImage(nil) })
		}
		if err != nil {
			q.result.Chart = m.stage.Result(err).Chart
			return err
		}
		if n == 1 && q.Setup.Text != "" {
			if err := m.compareSetups(q.workers[0].machine); err != nil {
				return fmt.Errorf("%s: this system cannot be searched: %w", q.Setup.Pos, err)
			}
		}
		q.workers = append(q.workers, newWorker(m))
	}
	q.workers = q.workers[:q.request.Workers]
	return nil
}

// compareSetups fails unless two machines can stand in for each other.
func (m *machine) compareSetups(other *machine) error {
	if name := play.Engine().SharedState(m.recorder, other.recorder); name != "" {
		return fmt.Errorf("%s gives each system the same host, with the state %q; it must make a new one each time", m.Setup.Text, name)
	}
	if !play.Engine().BeganAlike(m.recorder, other.recorder) {
		return fmt.Errorf("%s and the steps give another state each time that they run", m.Setup.Text)
	}
	return nil
}

func (q *inquiry) models() (models []search.Model) {
	for _, w := range q.workers {
		models = append(models, w)
	}
	return models
}

func (q *inquiry) tell(counts search.Counts) {
	if q.progress != nil {
		fmt.Fprintf(q.progress, "sdlgen: %s: %d states, depth %d, %d MiB (%.0f s)\n",
			q.Name, counts.States, counts.Depth, counts.Memory>>20, time.Since(q.started).Seconds())
	}
}

func (q *inquiry) search(ctx context.Context) (search.Result, error) {
	r := q.request
	if r.Runs > 0 {
		q.result.Search.Seed = r.Seed
		return search.Random(ctx, q.models(), q.first, search.Walks{Seed: r.Seed, Runs: r.Runs, Depth: r.Depth, Progress: q.tell})
	}
	var plan *reducer
	if !r.Full {
		plan = q.workers[0].newReducer()
	}
	found, err := q.whole(ctx, plan, r.States)
	for errors.Is(err, errAssumption) {
		plan.learn(q.workers, found.States)
		found, err = q.whole(ctx, plan, r.States)
	}
	q.result.Search.Reduced = slices.ContainsFunc(q.workers, func(w *worker) bool { return w.reduced })
	if err == nil && found.Finding == nil && found.Limit == "" {
		q.result.Search.Miss = search.MissChance(found.States)
	}
	return found, err
}

// whole runs a breadth-first search, which leaves out orders if there is a reducer.
func (q *inquiry) whole(ctx context.Context, plan *reducer, states int) (search.Result, error) {
	for _, w := range q.workers {
		w.reducer, w.reduced, w.rests, w.coverage = plan, false, 0, w.initial.clone()
		clear(w.firstRun)
		// Which state first shows a symbol must not rest on what a worker remembers.
		if w.pieces != nil && !q.request.Cover && !q.request.Afresh {
			w.memo = w.newMemo()
		}
	}
	q.breadth = search.NewBreadth(q.models(), q.first, search.Options{States: states, Depth: q.request.Depth, Memory: q.request.Memory, Progress: q.tell})
	found, err := q.breadth.Run(ctx)
	for _, w := range q.workers {
		w.reducer, w.memo = nil, nil
	}
	return found, err
}

// run gives the finding, or whatever else keeps the search from passing.
func (q *inquiry) run(ctx context.Context) error {
	found, err := q.search(ctx)
	counts := q.result.Search
	counts.States, counts.Transitions, counts.Depth = found.States, found.Transitions, found.Depth
	for _, w := range q.workers {
		err = cmp.Or(err, w.stage.Try(w.requireStoredHosts))
	}
	switch {
	case errors.Is(err, search.ErrUnrepeatable):
		return q.unrepeatable()
	case err != nil:
		return err
	case found.Finding != nil:
		return q.report(ctx, found.Finding)
	case found.Limit != "":
		return fmt.Errorf("%s: the search did not finish, and proves nothing: %s", q.Pos, q.why(ctx, found.Limit))
	}
	all := q.workers[0].machine
	for _, w := range q.workers {
		counts.Rests += w.rests
		all.coverage.merge(&w.coverage)
	}
	if q.result.Ran = play.Coverage(all.coverage.symbols()); q.breadth == nil {
		return nil
	}
	if counts.Unreached = all.unreached(); q.request.Cover {
		counts.Cover, err = q.cover()
	}
	return err
}

func (q *inquiry) unrepeatable() error {
	return fmt.Errorf("%s: this system cannot be searched: a host answers differently when a turn is repeated, or keeps state that it does not store", q.Pos)
}

func (q *inquiry) why(ctx context.Context, limit search.Limit) string {
	r := q.request
	var amount, key string
	switch {
	case limit == search.StateLimit:
		amount, key = fmt.Sprintf("%d states", r.States), "states"
	case limit == search.DepthLimit:
		amount, key = fmt.Sprintf("%d on depth", r.Depth), "depth"
	case limit == search.MemoryLimit:
		amount, key = fmt.Sprintf("%.4g MiB on memory", float64(r.Memory)/(1<<20)), "memory"
	case errors.Is(context.Cause(ctx), errTime):
		amount, key = fmt.Sprintf("%v on time", r.Time), "time"
	default:
		return "it was interrupted"
	}
	return fmt.Sprintf("it met the limit of %s\n  raise it with limits: {%s: ...}, send less, or try a random search", amount, key)
}
