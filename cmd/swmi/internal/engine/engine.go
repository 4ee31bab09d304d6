// Package engine runs one SwMI of the reference network so that it can be killed at any moment.
//
// One goroutine takes the inputs that have gathered, runs the system on them, and
// commits them to the database with all that they changed. Only then does it send
// anything. The system is deterministic, so a snapshot and the inputs since give it back.
package engine

import (
	"context"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
)

const (
	// tick paces the links. The system's timers do not wait for it.
	tick = 50 * time.Millisecond
	// commitRetry is how often a database that has failed is tried again.
	commitRetry = time.Second
)

// Air reaches radios, and Bus other SwMIs. Neither may block.
type (
	Air interface {
		Send(to air.Route, line []byte)
	}
	Bus interface {
		SendLetter(to ss.MNI, data []byte)
		SendStatus(to ss.MNI, data []byte)
		SendPlain(way isi.Link, data []byte, setUp bool) bool
	}
)

// Options are what an Engine works with.
type Options struct {
	Name   string
	Config *config.Network
	DB     *database.DB
	// SentPath names a small file beside the database that says how far sending had come.
	SentPath string
	Air      Air
	Bus      Bus
	// Plain lets it exchange unnumbered signals with a peer that has never sent a status.
	Plain bool
	// Backlog is how many inputs may wait before new ordinary calls are refused.
	Backlog int
	// PeerTimeout is how long calls with a silent SwMI are kept.
	PeerTimeout time.Duration
	Log         *slog.Logger
	Metrics     prometheus.Registerer
}

// Engine is one SwMI. Its exported methods are safe for concurrent use; all else belongs to Run.
type Engine struct {
	options Options
	own     ss.MNI
	db      *database.DB
	log     *slog.Logger
	metrics *metrics
	inbox   inbox

	config   atomic.Pointer[config.Network]
	lastTurn atomic.Int64          // in nanoseconds since 1970
	failure  atomic.Pointer[error] // of the database

	*model
	zero     time.Time // when the system's time was zero
	lastTick time.Time
	lastTry  time.Time // of a commit that failed

	journal   journal
	sent      *sentFile
	parties   map[party]bool
	legs      map[isi.Link]bool // from this SwMI
	peers     map[ss.MNI]*peer
	routes    map[ss.Identity]air.Route
	locations map[ss.Identity]ss.MNI // of the radios that are not at home
	arrivals  map[ss.Identity]arrival

	// These wait for the commit.
	frames       []frame
	framesStored bool
	after        []func()
}

// New restores the SwMI from its database, or starts it afresh.
func New(options Options) (*Engine, error) {
	own, err := options.Config.MNI(options.Name)
	if err != nil {
		return nil, err
	}
	e := &Engine{
		options: options, own: own, db: options.DB, log: options.Log, lastTick: time.Now(),
		parties: map[party]bool{}, legs: map[isi.Link]bool{}, peers: map[ss.MNI]*peer{},
		routes: map[ss.Identity]air.Route{}, locations: map[ss.Identity]ss.MNI{}, arrivals: map[ss.Identity]arrival{},
	}
	e.metrics, e.inbox.wake = newMetrics(options.Metrics), make(chan struct{}, 1)
	e.config.Store(options.Config)
	e.lastTurn.Store(time.Now().UnixNano())
	if e.sent, err = openSentFile(options.SentPath); err != nil {
		return nil, err
	}
	if err = e.resume(); err == nil {
		err = e.finishBatch()
	}
	if err != nil {
		e.sent.close()
		return nil, err
	}
	return e, nil
}

// Run serves until ctx ends, or until it could go on only by acknowledging what it has not stored.
// The calls stay in the database for the next start.
func (e *Engine) Run(ctx context.Context) error {
	defer e.sent.close()
	alarm := time.NewTimer(0)
	defer alarm.Stop()
	for stopping := false; !stopping; {
		select {
		case <-ctx.Done():
			// A later version of the model can take a snapshot, but might replay a log differently.
			stopping, e.journal.needsSnapshot = true, true
		case <-e.inbox.wake:
		case <-alarm.C:
		}
		if err := e.turn(); err != nil {
			return err
		}
		sleep := tick - time.Since(e.lastTick)
		if due, ok := e.system.NextTimer(); ok {
			sleep = min(sleep, due-time.Since(e.zero))
		}
		alarm.Reset(sleep)
	}
	stats := e.system.Stats()
	e.log.Info("stopped", "calls", e.register.Len(), "consumed", stats.Consumed, "discarded", stats.Discarded, "lost", stats.Lost, "errors", stats.Errors)
	return nil
}

func (e *Engine) turn() error {
	now := time.Now()
	e.lastTurn.Store(now.UnixNano())
	inputs := e.inbox.take()
	if due, ok := e.system.NextTimer(); ok && due <= now.Sub(e.zero) {
		e.catchUp()
	}
	for _, input := range inputs {
		input()
	}
	if passed := now.Sub(e.lastTick); passed >= tick {
		e.lastTick = now
		e.watchPeers(min(passed, 4*tick))
		e.expireArrivals(now)
		e.metrics.read(e)
	}
	if e.crippled != nil {
		if err := e.startAfresh(e.crippled); err != nil {
			return err
		}
	}
	return e.finishBatch()
}

// finishBatch commits, and then sends.
func (e *Engine) finishBatch() error {
	if err := e.commit(); err != nil {
		return err
	}
	e.sendFrames()
	for _, action := range e.after {
		action()
	}
	e.after = nil
	e.tellPeers()
	return nil
}

// commit lets calls go on while the database fails, since an emergency matters more than its record.
func (e *Engine) commit() error {
	failing := e.failure.Load() != nil
	if failing {
		e.journal.discard()
		if time.Since(e.lastTry) < commitRetry {
			return nil
		}
	}
	e.stageJournal()
	e.stagePeers()
	if !e.db.Changed() {
		return nil
	}
	e.stageFrames()
	started := time.Now()
	err := e.db.Commit()
	e.metrics.commits.Observe(time.Since(started).Seconds())
	switch {
	case err == nil && failing:
		e.failure.Store(nil)
		e.log.Info("the database works again")
	case err != nil && e.db.DefinitionsChanged():
		return fmt.Errorf("a definition could not be stored, and was not acknowledged: %w", err)
	case err != nil:
		e.lastTry = time.Now()
		e.failure.Store(&err)
		e.sent.mark(e.db.Version()+1, 0)
		e.log.Error("the database failed: calls go on, but would not survive a restart", "error", err)
	}
	return nil
}

// Config gives the configuration in force.
func (e *Engine) Config() *config.Network { return e.config.Load() }

// Stalled gives the time since the engine last took inputs.
func (e *Engine) Stalled() time.Duration { return time.Since(time.Unix(0, e.lastTurn.Load())) }

// Failure says why the database cannot be written, or is nil.
func (e *Engine) Failure() error {
	if err := e.failure.Load(); err != nil {
		return *err
	}
	return nil
}

// ask runs f between two inputs, and returns after the commit that follows.
func (e *Engine) ask(ctx context.Context, f func() error) error {
	answer := make(chan error, 1)
	e.inbox.put(func() {
		err := f()
		e.after = append(e.after, func() { answer <- err })
	})
	select {
	case err := <-answer:
		return err
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
