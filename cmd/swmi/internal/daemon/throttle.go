package daemon

import (
	"context"
	"log/slog"
	"sync"

	"golang.org/x/time/rate"
)

// A flood of bad input must not become a flood of warnings, which would fill the disk and slow all else.
const (
	warningBurst      = 50
	warningsPerSecond = 2
	mostKinds         = 1000 // the broker's messages have their values in them
)

// throttled limits the warnings of each message, and counts those left out in the next that gets through.
type throttled struct {
	slog.Handler
	mutex *sync.Mutex
	kinds map[string]*allowance
}

type allowance struct {
	*rate.Limiter
	suppressed int
}

func throttle(handler slog.Handler) slog.Handler {
	return throttled{handler, new(sync.Mutex), map[string]*allowance{}}
}

func (t throttled) WithAttrs(attrs []slog.Attr) slog.Handler {
	return throttled{t.Handler.WithAttrs(attrs), t.mutex, t.kinds}
}

func (t throttled) Handle(ctx context.Context, record slog.Record) error {
	if record.Level >= slog.LevelWarn {
		suppressed, allowed := t.allow(record.Message)
		if !allowed {
			return nil
		}
		if suppressed > 0 {
			record.Add("suppressed", suppressed)
		}
	}
	return t.Handler.Handle(ctx, record)
}

func (t throttled) allow(message string) (suppressed int, allowed bool) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if len(t.kinds) > mostKinds {
		clear(t.kinds)
	}
	a := t.kinds[message]
	if a == nil {
		a = &allowance{Limiter: rate.NewLimiter(warningsPerSecond, warningBurst)}
		t.kinds[message] = a
	}
	if !a.Allow() {
		a.suppressed++
		return 0, false
	}
	suppressed, a.suppressed = a.suppressed, 0
	return suppressed, true
}
