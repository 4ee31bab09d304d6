package realtime_test

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
	"example.com/sdlgen/runtime/realtime/internal/alarm"
)

// rig is a running driver with one Clock. Each test has it inside a synctest
// bubble, which fails on a deadlock and on a goroutine that is left.
type rig struct {
	*realtime.Driver
	t     *testing.T
	clock runtime.PId
	stop  func() error // ends Run and gives its result

	lock    sync.Mutex
	outputs []runtime.Signal
}

type slowHost struct{}

func (slowHost) TakeAWhile(*alarm.ClockData) { time.Sleep(time.Minute) }

// start records every output, and then gives it to handle if that is not nil.
func start(t *testing.T, options realtime.Options, handle func(*rig, runtime.Output)) *rig {
	r := &rig{t: t}
	r.Driver = realtime.New(runtime.Options{Output: func(o runtime.Output) {
		r.lock.Lock()
		r.outputs = append(r.outputs, o.Signal)
		r.lock.Unlock()
		if handle != nil {
			handle(r, o)
		}
	}}, options)
	r.clock = alarm.NewClock(r.System(), slowHost{}).Instance().PId()
	ctx, cancel := context.WithCancel(t.Context())
	result := make(chan error)
	go func() { result <- r.Run(ctx) }()
	r.stop = sync.OnceValue(func() error {
		cancel()
		return <-result
	})
	t.Cleanup(func() { r.stop() })
	synctest.Wait()
	return r
}

func (r *rig) send(signal runtime.Signal) {
	if err := r.Send(context.Background(), r.clock, signal); err != nil {
		r.t.Error(err)
	}
}

func seen[S runtime.Signal, V any](r *rig, value func(S) V) []V {
	synctest.Wait()
	r.lock.Lock()
	defer r.lock.Unlock()
	var values []V
	for _, signal := range r.outputs {
		values = append(values, value(signal.(S)))
	}
	return values
}

func (r *rig) pongs() []int { return seen(r, func(s *alarm.Pong) int { return s.N }) }

func (r *rig) rings() []time.Duration {
	return seen(r, func(s *alarm.Rang) time.Duration { return s.At })
}

func want[T comparable](t *testing.T, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func wantError(t *testing.T, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Errorf("got error %v, want %v", got, want)
	}
}

// congested gives a rig whose handler is stuck on Pong 1, with 2 and 3 filling the backlog.
func congested(t *testing.T, failWhenFull bool) (r *rig, release func()) {
	gate := make(chan struct{})
	r = start(t, realtime.Options{Backlog: 2, FailWhenFull: failWhenFull}, func(*rig, runtime.Output) { <-gate })
	for n := 1; n <= 3; n++ {
		r.send(&alarm.Ping{N: n})
		synctest.Wait()
	}
	return r, func() { close(gate) }
}

func TestATimerRunsFromWhenItsSignalCame(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := start(t, realtime.Options{}, nil)
		time.Sleep(time.Hour)
		r.send(&alarm.Arm{After: time.Minute})
		time.Sleep(time.Second)
		r.send(&alarm.Arm{After: 2 * time.Second})
		time.Sleep(2*time.Second - 1)
		want(t, r.rings())
		time.Sleep(time.Nanosecond)
		want(t, r.rings(), time.Hour+3*time.Second)
	})
}

func TestTimeAloneEnablesAContinuousSignal(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := start(t, realtime.Options{Tick: 300 * time.Millisecond}, nil)
		wantError(t, r.Do(t.Context(), func() error { alarm.NewWatcher(r.System()); return nil }), nil)
		time.Sleep(2 * time.Second)
		want(t, r.rings(), 1200*time.Millisecond)
	})
}

func TestManySendersLoseNothingAndKeepTheirOrder(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const senders, each = 8, 500
		r := start(t, realtime.Options{Backlog: 3}, nil)
		var group sync.WaitGroup
		for sender := range senders {
			group.Go(func() {
				for n := range each {
					r.send(&alarm.Ping{N: sender*each + n})
					r.Stats()
				}
			})
		}
		group.Wait()
		var counts [senders]int
		for _, n := range r.pongs() {
			if n%each != counts[n/each] {
				t.Fatalf("pong %d is out of order", n)
			}
			counts[n/each]++
		}
		want(t, counts[:], slices.Repeat([]int{each}, senders)...)
	})
}

func TestAFullBacklogHoldsSendersUntilThereIsRoom(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, release := congested(t, false)
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		go r.send(&alarm.Ping{N: 4})
		wantError(t, r.Send(ctx, r.clock, &alarm.Ping{N: -1}), context.DeadlineExceeded)
		if s := r.Stats(); s.Backlog != 2 || s.Waiting != 1 || s.Refused != 1 || s.Consumed != 3 {
			t.Errorf("got %+v", s)
		}
		release()
		want(t, r.pongs(), 1, 2, 3, 4)
	})
}

func TestFailWhenFullDoesNotWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, release := congested(t, true)
		wantError(t, r.Send(t.Context(), r.clock, &alarm.Ping{N: -1}), runtime.ErrQueueFull)
		release()
		want(t, r.pongs(), 1, 2, 3)
	})
}

func TestAHandlerMaySendPastAFullBacklog(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var deep func(r *rig, depth, n int)
		deep = func(r *rig, depth, n int) {
			if depth > 0 {
				deep(r, depth-1, n)
			} else {
				r.send(&alarm.Ping{N: n})
			}
		}
		r := start(t, realtime.Options{Backlog: 1}, func(r *rig, o runtime.Output) {
			if o.Signal.(*alarm.Pong).N == 1 {
				for n := 2; n <= 4; n++ {
					deep(r, 50*n, n)
				}
			}
		})
		r.send(&alarm.Ping{N: 1})
		want(t, r.pongs(), 1, 2, 3, 4)
	})
}

func TestTwoFullDriversMaySendToEachOther(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var rigs [2]*rig
		for i := range rigs {
			rigs[i] = start(t, realtime.Options{Backlog: 1}, func(_ *rig, o runtime.Output) {
				if n := o.Signal.(*alarm.Pong).N; n < 6 {
					for range 2 {
						rigs[1-i].send(&alarm.Ping{N: n + 1})
					}
				}
			})
		}
		rigs[0].send(&alarm.Ping{N: 0})
		want(t, []int{len(rigs[0].pongs()), len(rigs[1].pongs())}, 1+4+16+64, 2+8+32)
	})
}

func TestASlowHandlerHoldsTimersBackAndLosesNone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := start(t, realtime.Options{Backlog: 4}, func(r *rig, _ runtime.Output) {
			time.Sleep(time.Second)
			if backlog := r.Stats().Backlog; backlog > 4 {
				t.Errorf("the backlog has grown to %d", backlog)
			}
		})
		r.send(&alarm.Arm{After: time.Millisecond, Repeat: true})
		time.Sleep(3 * time.Second)
		want(t, r.rings(), time.Millisecond, 1001*time.Millisecond, 2001*time.Millisecond)
	})
}

func TestAWaitForASlowHostCanBeGivenUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := start(t, realtime.Options{}, nil)
		go r.send(&alarm.Work{})
		synctest.Wait()
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		wantError(t, r.Send(ctx, r.clock, &alarm.Ping{N: -1}), context.DeadlineExceeded)
		r.send(&alarm.Ping{N: 1})
		want(t, r.pongs(), 1)
	})
}

func TestACallFromInsideATurnFailsAndDoesNotHang(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := start(t, realtime.Options{}, nil)
		ping := func() error { return r.Send(t.Context(), r.clock, &alarm.Ping{}) }
		wantError(t, r.Do(t.Context(), ping), realtime.ErrInTurn)

		fromTrace := make(chan error, 1)
		r.Do(t.Context(), func() error {
			r.System().Watch(func(e runtime.Event) {
				if e.Kind == runtime.EventTimerExpired {
					fromTrace <- ping()
				}
			})
			return nil
		})
		r.send(&alarm.Arm{After: time.Second})
		wantError(t, <-fromTrace, realtime.ErrInTurn)
	})
}

func TestStoppingHandsOverWhatWasMadeAndRefusesTheRest(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, release := congested(t, false)
		waiter := make(chan error, 1)
		go func() { waiter <- r.Send(context.Background(), r.clock, &alarm.Ping{N: -1}) }()
		time.AfterFunc(time.Second, release)
		wantError(t, r.stop(), context.Canceled)
		wantError(t, <-waiter, realtime.ErrStopped)
		wantError(t, r.Send(context.Background(), r.clock, &alarm.Ping{N: -2}), realtime.ErrStopped)
		want(t, r.pongs(), 1, 2, 3)
		if r.Run(t.Context()) == nil {
			t.Error("a second Run gave no error")
		}
	})
}

func TestAHandlerThatAlwaysAnswersCanBeStopped(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		refusal := make(chan error, 1)
		r := start(t, realtime.Options{}, func(r *rig, o runtime.Output) {
			time.Sleep(time.Millisecond)
			if err := r.Send(context.Background(), o.From, &alarm.Ping{}); err != nil {
				refusal <- err
			}
		})
		r.send(&alarm.Ping{})
		time.Sleep(time.Second)
		wantError(t, r.stop(), context.Canceled)
		wantError(t, <-refusal, realtime.ErrStopped)
	})
}

func TestAHandlersPanicStopsTheDriver(t *testing.T) {
	driver := realtime.New(runtime.Options{Output: func(runtime.Output) { panic("handler") }}, realtime.Options{})
	clock := alarm.NewClock(driver.System(), nil).Instance().PId()
	wantError(t, driver.Send(t.Context(), clock, &alarm.Ping{}), nil)
	defer func() {
		want(t, []bool{recover() == "handler"}, true)
		wantError(t, driver.Send(t.Context(), clock, &alarm.Ping{}), realtime.ErrStopped)
	}()
	driver.Run(t.Context())
}

func TestFailuresAreHandedOverCountedAndLogged(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log strings.Builder
		failures := make(chan *runtime.Error, 1)
		r := start(t, realtime.Options{
			Logger:  slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: realtime.LevelSymbols})),
			OnError: func(err *runtime.Error) { failures <- err },
		}, nil)
		r.send(&alarm.Pong{N: 5})
		r.send(&alarm.Arm{After: time.Minute})
		r.send(&alarm.Divide{By: 0})
		wantError(t, r.SendFrom(t.Context(), runtime.External(7), r.clock, &alarm.Ping{}), runtime.ErrNoReceiver)
		if failure := <-failures; failure.Instance != "Clock" || failure.File != "alarm.sdl.yaml" {
			t.Errorf("got %v", failure)
		}
		r.stop()
		if got, want := r.Stats(), (realtime.Stats{Stats: runtime.Stats{Consumed: 2, Discarded: 1, Lost: 1, Errors: 1}}); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
		for _, record := range []string{
			"level=INFO msg=discarded at=0s instance=Clock state=Ready signal=Pong",
			`level=DEBUG msg="timer set" at=0s instance=Clock state=Ready signal=Bell params=&{} after=1m0s`,
			"level=DEBUG msg=nextstate at=0s instance=Clock state=Ready previous=Ready",
			"level=DEBUG-4 msg=symbol at=0s instance=Clock state=Ready kind=input text=Divide file=alarm.sdl.yaml line=",
			`level=ERROR msg=failed at=0s instance=Clock state=Ready error="alarm.sdl.yaml:`,
			"level=WARN msg=lost at=0s signal=Ping params=&{N:0} from=env:7",
		} {
			if !strings.Contains(log.String(), record) {
				t.Errorf("the log lacks %s:\n%s", record, &log)
			}
		}
	})
}

func BenchmarkSend(b *testing.B) {
	driver := realtime.New(runtime.Options{Output: func(runtime.Output) {}}, realtime.Options{})
	clock := alarm.NewClock(driver.System(), nil).Instance().PId()
	ctx, stop := context.WithCancel(b.Context())
	var running sync.WaitGroup
	running.Go(func() { driver.Run(ctx) })
	ping := &alarm.Ping{}
	for b.Loop() {
		if err := driver.Send(ctx, clock, ping); err != nil {
			b.Fatal(err)
		}
	}
	stop()
	running.Wait()
	if consumed := driver.Stats().Consumed; consumed != uint64(b.N) {
		b.Fatalf("%d of %d signals were consumed", consumed, b.N)
	}
}
