package realtime

import (
	"context"
	"errors"
	"time"

	"example.com/sdlgen/runtime"
)

// Snapshot is the system's Snapshot, in a turn of its own. Once Run has ended, it gives the system as it
// was at that end. Outputs in the backlog are not in it: this driver hands them over.
func (d *Driver) Snapshot(ctx context.Context) (snapshot []byte, err error) {
	err = d.begin(ctx)
	if errors.Is(err, ErrStopped) {
		return d.snapshotAtEnd(ctx)
	}
	if err != nil {
		return nil, err
	}
	defer d.end()
	err = d.work(func() (err error) {
		snapshot, err = d.system.Snapshot()
		return err
	})
	return snapshot, err
}

func (d *Driver) snapshotAtEnd(ctx context.Context) ([]byte, error) {
	select {
	case end := <-d.ended:
		defer func() { d.ended <- end }()
		// The system's time stands at its last turn, so its timers have yet to lose the time since.
		if !d.epoch.IsZero() && end.Sub(d.epoch) > d.system.Now() {
			if err := d.system.Pass(end.Sub(d.epoch) - d.system.Now()); err != nil {
				return nil, err
			}
		}
		return d.system.Snapshot()
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
}

// Restore is the system's Restore, in a turn of its own. The timers go on with what they had left, from
// now or from the driver's first turn. Call it before Run, so that the instances do not start first.
func (d *Driver) Restore(ctx context.Context, snapshot []byte, handWritten ...*runtime.SignalType) error {
	if err := d.begin(ctx); err != nil {
		return err
	}
	defer d.end()
	if err := d.system.Restore(snapshot, handWritten...); err != nil {
		return err
	}
	if !d.epoch.IsZero() {
		d.epoch = time.Now().Add(-d.system.Now())
		signal(d.wake)
	}
	return nil
}
