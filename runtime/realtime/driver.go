// Package realtime drives a [runtime.System] from the wall clock and lets any
// number of goroutines use it.
//
// The goroutines take turns. One that sends a signal first lets the timers that
// are due expire, and then runs the system until it is quiet. What reached the
// environment waits in a backlog, from which [Driver.Run] hands it to the output
// handler, in order and between turns. So the handler may block, and may call the
// driver. While the backlog is full, senders wait.
//
// Host methods, trace functions and the function given to [Driver.Do] run inside
// a turn. Of any driver's methods they may call only [Driver.Stats] and
// [Driver.System]; see [ErrInTurn].
package realtime

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"example.com/sdlgen/runtime"
)

// The values that apply where Options gives none.
const (
	DefaultBacklog = 1024
	DefaultTick    = 10 * time.Millisecond
)

// Why a call did nothing.
var (
	// ErrStopped says that the driver's Run has ended.
	ErrStopped = errors.New("the driver has stopped")
	// ErrInTurn says that the call came from inside a turn, and would have waited for ever.
	ErrInTurn = errors.New("a driver cannot be called from inside a turn; a trace function or Do's may use the system itself")
)

// Options configure a Driver. The zero value works.
type Options struct {
	// Backlog is how many outputs may wait for the handler before senders and timers
	// are held back. A turn is never cut short, so it can leave more than that.
	Backlog int
	// FailWhenFull makes a call return runtime.ErrQueueFull where it would wait for the backlog.
	FailWhenFull bool
	// Logger takes the trace; see LogEvents. Without it there is no tracing.
	Logger *slog.Logger
	// OnError takes each dynamic error. It is called as the output handler is.
	// Without it they go to Logger, or else to slog.Default.
	OnError func(*runtime.Error)
	// Tick is how often time is passed on if a model has a provided or a when that
	// reads now. Other systems are woken only by their timers.
	Tick time.Duration
}

// Stats are a driver's counters, as of the end of the last turn.
type Stats struct {
	runtime.Stats
	Backlog int    // outputs and errors that wait for their handler
	Waiting int    // calls that wait for room in the backlog
	Refused uint64 // calls that found the backlog full and did nothing
}

// Driver runs one system in real time. Its methods are safe for concurrent use.
type Driver struct {
	options Options
	output  func(runtime.Output)

	turn    chan struct{} // holds a token during a turn; unlike a mutex, a wait for it can be given up
	room    chan struct{} // a token here admits one waiting call
	wake    chan struct{} // tells Run to look at the backlog and the next timer again
	stopped chan struct{}
	ended   chan time.Time // holds the time at which Run took the turn for good; taking it out is a lock
	started atomic.Bool

	// These belong to whoever has the turn.
	system  *runtime.System
	epoch   time.Time // when the system's time was zero; unset before the first turn
	backlog []delivery
	alarm   time.Duration // the system time until which Run sleeps

	statsLock sync.Mutex
	stats     Stats
}

// delivery is an output, or else a dynamic error.
type delivery struct {
	output  runtime.Output
	failure *runtime.Error
}

// New makes a driver around a new, empty system. The system's Output is called
// by Run alone, one output at a time.
func New(system runtime.Options, options Options) *Driver {
	options.Backlog = cmp.Or(max(options.Backlog, 0), DefaultBacklog)
	options.Tick = cmp.Or(max(options.Tick, 0), DefaultTick)
	if options.OnError == nil && options.Logger == nil {
		options.OnError = func(err *runtime.Error) { slog.Error("failed", "error", err) }
	}
	d := &Driver{
		options: options,
		output:  system.Output,
		turn:    make(chan struct{}, 1),
		room:    make(chan struct{}, 1),
		wake:    make(chan struct{}, 1),
		stopped: make(chan struct{}),
		ended:   make(chan time.Time, 1),
	}
	if system.Output != nil {
		system.Output = func(o runtime.Output) { d.backlog = append(d.backlog, delivery{output: o}) }
	}
	d.system = runtime.NewSystem(system)
	if options.Logger != nil {
		d.system.Watch(LogEvents(options.Logger))
	}
	return d
}

// System gives the driven system. It and its instances may be touched only before
// the first call of Run, Send, SendFrom or Do, inside a turn, and after Run has returned.
func (d *Driver) System() *runtime.System { return d.system }

// Send gives an instance a signal from runtime.Env, and returns once the system
// has done all that follows from it. An error says that the signal was not taken.
// It waits as Do does.
func (d *Driver) Send(ctx context.Context, to runtime.PId, signal runtime.Signal) error {
	return d.SendFrom(ctx, runtime.Env, to, signal)
}

// SendFrom is Send with the pid that the receiver sees as sender.
func (d *Driver) SendFrom(ctx context.Context, from, to runtime.PId, signal runtime.Signal) error {
	return d.Do(ctx, func() error { return d.system.SendFrom(from, to, signal) })
}

// Do calls f with the system to itself, to read a state, send to a block or make
// an instance. Then it runs the system until that is quiet, and returns what f did.
//
// While the backlog is full, Do waits for room or for ctx to end. Called from the
// handler of any driver it goes ahead, as the wait might be for that very handler.
func (d *Driver) Do(ctx context.Context, f func() error) error {
	if err := d.begin(ctx); err != nil {
		return err
	}
	if d.full() && !inHandler() {
		if err := d.awaitRoom(ctx); err != nil {
			d.count(func(s *Stats) { s.Refused++ })
			return err
		}
	}
	defer d.end()
	return d.work(f)
}

// Stats gives the counters. It never waits for a turn.
func (d *Driver) Stats() Stats {
	d.statsLock.Lock()
	defer d.statsLock.Unlock()
	return d.stats
}

func (d *Driver) count(change func(*Stats)) {
	d.statsLock.Lock()
	defer d.statsLock.Unlock()
	change(&d.stats)
}

func (d *Driver) full() bool { return len(d.backlog) >= d.options.Backlog }

// begin takes the turn, unless it returns an error.
func (d *Driver) begin(ctx context.Context) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	select {
	case d.turn <- struct{}{}:
		return nil
	default:
	}
	if inTurn() {
		return ErrInTurn
	}
	return d.await(ctx, d.turn, nil)
}

// await sends on give or receives from take, of which one is nil.
func (d *Driver) await(ctx context.Context, give chan<- struct{}, take <-chan struct{}) error {
	select {
	case give <- struct{}{}:
	case <-take:
	case <-d.stopped:
		return ErrStopped
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	return nil
}

// awaitRoom gives up the turn, and has it again unless it returns an error.
func (d *Driver) awaitRoom(ctx context.Context) error {
	if d.options.FailWhenFull {
		d.end()
		return fmt.Errorf("%w: %d outputs wait for the handler", runtime.ErrQueueFull, d.options.Backlog)
	}
	d.count(func(s *Stats) { s.Waiting++ })
	d.end()
	err := d.await(ctx, nil, d.room)
	d.count(func(s *Stats) { s.Waiting-- })
	if err == nil {
		if err = d.begin(ctx); err != nil {
			signal(d.room)
		}
	}
	return err
}

// end gives up the turn, and rouses whoever can now go on.
func (d *Driver) end() {
	if waiting := d.publish(); waiting > 0 && !d.full() {
		signal(d.room)
	}
	if len(d.backlog) > 0 || d.nextAlarm() < d.alarm {
		signal(d.wake)
	}
	<-d.turn
}

func (d *Driver) publish() (waiting int) {
	d.count(func(s *Stats) { s.Stats, s.Backlog, waiting = d.system.Stats(), len(d.backlog), s.Waiting })
	return waiting
}

func signal(c chan<- struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// queueFailures takes what the system's Run and Advance return.
func (d *Driver) queueFailures(err error) {
	joined, ok := err.(interface{ Unwrap() []error })
	if !ok || d.options.OnError == nil {
		return
	}
	for _, each := range joined.Unwrap() {
		if failure, ok := errors.AsType[*runtime.Error](each); ok {
			d.backlog = append(d.backlog, delivery{failure: failure})
		}
	}
}
