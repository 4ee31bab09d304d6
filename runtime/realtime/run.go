package realtime

import (
	"context"
	"errors"
	"math"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

var engine = link.Engine.(interface {
	SetLag(*runtime.System, func() time.Duration)
})

const (
	never time.Duration = math.MaxInt64
	// momentsPerTurn keeps a turn finite when timers come faster than they can be run.
	momentsPerTurn = 4096
	// stall is the lateness past which a timer no longer expires as of its deadline.
	// Up to it the next period makes up for it, so a periodic timer does not drift.
	stall = 20 * time.Millisecond
)

// Run expires timers and calls the handlers until ctx ends, and returns its cause.
// From then on calls fail with ErrStopped, but the outputs that the system had
// already made are handed over first. The driver starts no goroutine, and cannot
// be run twice.
func (d *Driver) Run(ctx context.Context) error {
	if d.started.Swap(true) {
		return errors.New("the driver has been run before")
	}
	d.serve(ctx)
	for len(d.backlog) > 0 {
		next := d.pop()
		d.publish()
		d.deliver(next)
	}
	return context.Cause(ctx)
}

// serve ends, even by a handler's panic, holding the turn for good.
func (d *Driver) serve(ctx context.Context) {
	defer func() {
		close(d.stopped)
		d.turn <- struct{}{}
		d.ended <- time.Now()
	}()
	timer := time.NewTimer(never)
	defer timer.Stop()
	for {
		next, sleep, err := d.poll(ctx)
		switch {
		case err != nil:
			return
		case next != (delivery{}):
			d.deliver(next)
			continue
		}
		timer.Reset(sleep)
		select {
		case <-ctx.Done():
		case <-d.wake:
		case <-timer.C:
		}
	}
}

// poll takes a turn to find the next thing to hand over, or else how long to sleep.
func (d *Driver) poll(ctx context.Context) (next delivery, sleep time.Duration, err error) {
	if err := d.begin(ctx); err != nil {
		return next, 0, err
	}
	defer d.end()
	d.work(nil)
	if len(d.backlog) > 0 {
		return d.pop(), 0, nil
	}
	d.alarm = d.nextAlarm()
	return next, d.alarm - time.Since(d.epoch), nil
}

func (d *Driver) pop() delivery {
	first := d.backlog[0]
	d.backlog[0] = delivery{}
	if len(d.backlog) == 1 {
		d.backlog = d.backlog[:0]
	} else {
		d.backlog = d.backlog[1:]
	}
	return first
}

// work is all that a turn does with the system; f may be nil.
//
//go:noinline
func (d *Driver) work(f func() error) error {
	d.catchUp()
	if f == nil {
		return nil
	}
	err := f()
	if lag := d.lag(); lag > 0 {
		d.queueFailures(d.system.Jump(lag))
	} else {
		d.queueFailures(d.system.Run())
	}
	return err
}

// lag gives how far the system's time is behind the clock after a stall, and otherwise 0.
func (d *Driver) lag() time.Duration {
	if lag := time.Since(d.epoch) - d.system.Now(); lag > stall {
		return lag
	}
	return 0
}

// catchUp brings the system's time up to the clock, or as far as the backlog has room.
func (d *Driver) catchUp() {
	if d.epoch.IsZero() {
		d.epoch = time.Now().Add(-d.system.Now())
		engine.SetLag(d.system, d.lag)
		d.queueFailures(d.system.Run())
	}
	now := time.Since(d.epoch)
	for range momentsPerTurn {
		moment := now
		if due, ok := d.system.NextTimer(); ok && due <= now {
			if d.full() {
				return
			}
			if now-due > stall {
				d.queueFailures(d.system.Jump(max(now-d.system.Now(), 0)))
				return
			}
			moment = due
		}
		d.queueFailures(d.system.Advance(max(moment-d.system.Now(), 0)))
		if moment == now {
			return
		}
	}
}

// nextAlarm gives the system time at which something can happen without a signal.
func (d *Driver) nextAlarm() time.Duration {
	alarm := never
	if d.system.ReadsClock() {
		alarm = d.system.Now() + min(d.options.Tick, never-d.system.Now())
	}
	if due, ok := d.system.NextTimer(); ok {
		alarm = min(alarm, due)
	}
	return alarm
}

//go:noinline
func (d *Driver) deliver(next delivery) {
	if next.failure != nil {
		d.options.OnError(next.failure)
	} else {
		d.output(next.output)
	}
}
