package realtime_test

import (
	"errors"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
	"example.com/sdlgen/runtime/realtime/internal/alarm"
)

func TestAStandbyGoesOnWithWhatTheTimersHadLeft(t *testing.T) {
	for name, stopFirst := range map[string]bool{"while it runs": false, "after Run has ended": true} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				first := start(t, realtime.Options{}, nil)
				first.send(&alarm.Arm{After: 10 * time.Second})
				time.Sleep(4 * time.Second)
				if stopFirst {
					first.stop()
					time.Sleep(time.Second)
				}
				snapshot, err := first.Snapshot(t.Context())
				if err != nil {
					t.Fatal(err)
				}

				standby := start(t, realtime.Options{}, nil)
				time.Sleep(time.Hour)
				if err := standby.Restore(t.Context(), snapshot[:len(snapshot)-1]); !errors.Is(err, runtime.ErrBadSnapshot) {
					t.Errorf("a cut snapshot gave %v", err)
				}
				if err := standby.Restore(t.Context(), snapshot); err != nil {
					t.Fatal(err)
				}
				rang := func() []time.Duration { return seen(standby, func(r *alarm.Rang) time.Duration { return r.At }) }
				if time.Sleep(6*time.Second - 1); rang() != nil {
					t.Errorf("it rang early, at %v", rang())
				}
				if time.Sleep(time.Nanosecond); !slices.Equal(rang(), []time.Duration{10 * time.Second}) {
					t.Errorf("it rang at %v, want 10s", rang())
				}
			})
		})
	}
}
