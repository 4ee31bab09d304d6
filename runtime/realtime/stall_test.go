package realtime_test

import (
	"testing"
	"testing/synctest"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
	"example.com/sdlgen/runtime/realtime/internal/alarm"
)

func TestAfterAStallATimerExpiresOnceAndThenRunsItsWholeTime(t *testing.T) {
	for name, stall := range map[string]func(*rig){
		"in a host method": func(r *rig) { r.send(&alarm.Work{}) },
		"in Do": func(r *rig) {
			wantError(r.t, r.Do(r.t.Context(), func() error { time.Sleep(time.Minute); return nil }), nil)
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				r := start(t, realtime.Options{}, nil)
				r.send(&alarm.Arm{After: 7 * time.Second, Repeat: true})
				stall(r)
				time.Sleep(10 * time.Second)
				want(t, r.rings(), 60*time.Second, 67*time.Second)
			})
		})
	}
}

func TestATimerSetInTheTurnThatStalledRunsItsWholeTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := start(t, realtime.Options{}, nil)
		wantError(t, r.Do(t.Context(), func() error {
			for _, signal := range []runtime.Signal{&alarm.Work{}, &alarm.Arm{After: 7 * time.Second}} {
				wantError(t, r.System().Send(r.clock, signal), nil)
			}
			return nil
		}), nil)
		time.Sleep(10 * time.Second)
		want(t, r.rings(), 67*time.Second)
	})
}
