package runtime_test

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/probe"
)

type work func()

func (w work) Work(*probe.ProbeData) { w() }

// rig is a system that records the echoes which reach the environment.
type rig struct {
	*runtime.System
	echoes   []int
	onOutput func(runtime.Output)
}

func newRig(options runtime.Options) *rig {
	r := &rig{}
	options.Output = func(o runtime.Output) {
		r.echoes = append(r.echoes, o.Signal.(*probe.Echo).N)
		if r.onOutput != nil {
			r.onOutput(o)
		}
	}
	r.System = runtime.NewSystem(options)
	return r
}

func (r *rig) expect(t *testing.T, want ...int) {
	t.Helper()
	if !slices.Equal(r.echoes, want) {
		t.Fatalf("echoes are %v, want %v", r.echoes, want)
	}
	r.echoes = nil
}

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Fatalf("error is %v, want %v", err, want)
	}
}

func TestSignalsKeepTheirOrderAsTheQueueGrows(t *testing.T) {
	r := newRig(runtime.Options{})
	plain, selective := probe.NewPlain(r.System), probe.NewProbe(r.System, nil)
	must(t, r.Run())
	for _, burst := range []int{1, 2, 17, 9000, 1, 3} {
		var want []int
		for n := range burst {
			must(t, plain.Send(&probe.Echo{N: 1}), selective.Send(&probe.Echo{N: n}))
			want = append(want, 100, n)
		}
		must(t, r.Run())
		r.expect(t, want...)
	}
}

func TestReplyCarriesTheSendersAddress(t *testing.T) {
	r := newRig(runtime.Options{})
	p := probe.NewProbe(r.System, nil)
	var got runtime.Output
	r.onOutput = func(o runtime.Output) { got = o }
	must(t, p.Instance().SendFrom(runtime.External(42), &probe.Echo{}), r.Run())
	if address, ok := got.To.Address(); !ok || address != 42 || got.From != p.Instance().PId() {
		t.Fatalf("output went from %v to %v", got.From, got.To)
	}
}

func TestFullQueueRefusesTheHost(t *testing.T) {
	r := newRig(runtime.Options{QueueLimit: 2})
	p := probe.NewPlain(r.System)
	must(t, r.Run(), p.Send(&probe.Echo{N: 1}), p.Send(&probe.Echo{N: 2}))
	wantError(t, p.Send(&probe.Echo{N: 4}), runtime.ErrQueueFull)
	must(t, r.Run(), p.Send(&probe.Echo{N: 5}), r.Run())
	r.expect(t, 100, 50, 20)
}

func TestHostMethodCannotActOnTheSystem(t *testing.T) {
	r := newRig(runtime.Options{})
	other := probe.NewPlain(r.System)
	p := probe.NewProbe(r.System, work(func() {
		wantError(t, other.Send(&probe.Echo{N: 1}), runtime.ErrInTransition)
		wantError(t, other.Instance().Stop(), runtime.ErrInTransition)
		wantError(t, r.Advance(time.Second), runtime.ErrRunning)
	}))
	must(t, p.Send(&probe.Work{}), r.Run())
	r.expect(t, -1)
}

func TestOutputHandlerMaySend(t *testing.T) {
	r := newRig(runtime.Options{StepBudget: 5})
	p := probe.NewProbe(r.System, nil)
	r.onOutput = func(o runtime.Output) {
		if n := o.Signal.(*probe.Echo).N; n < 9 {
			must(t, p.Send(&probe.Echo{N: n + 1}), r.Run())
		}
	}
	must(t, p.Send(&probe.Echo{}), r.Run())
	r.expect(t, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
}

func TestPanicOfAHostMethodStopsOnlyItsInstance(t *testing.T) {
	r := newRig(runtime.Options{})
	cause := errors.New("disk on fire")
	failing, other := probe.NewProbe(r.System, work(func() { panic(cause) })), probe.NewPlain(r.System)
	must(t, failing.Send(&probe.Work{}), other.Send(&probe.Echo{N: 2}))
	err := r.Run()
	wantError(t, err, cause)
	var failure *runtime.Error
	if !errors.As(err, &failure) || !strings.HasPrefix(err.Error(), "probe.sdl.yaml:34: Probe in state Ready: task Work: panic: disk") {
		t.Fatalf("error is %q", err)
	}
	r.expect(t, -1, 50)
	wantError(t, failing.Send(&probe.Work{}), runtime.ErrNoReceiver)
}

func TestEveryFailureOfARunIsReturnedOnce(t *testing.T) {
	const count = 5000
	r := newRig(runtime.Options{})
	for range count {
		must(t, probe.NewPlain(r.System).Send(&probe.Echo{N: 0}))
	}
	err := r.Advance(time.Second)
	if got := strings.Count(err.Error(), "divide by zero"); got != count {
		t.Fatalf("%d errors, want %d", got, count)
	}
	must(t, r.Run())
}

func TestMissingHostIsAnError(t *testing.T) {
	r := newRig(runtime.Options{})
	must(t, probe.NewProbe(r.System, nil).Send(&probe.Work{}))
	wantError(t, r.Run(), runtime.ErrNoHost)
}

func TestPanicOfAHandlerPassesThroughAndLosesNothing(t *testing.T) {
	r := newRig(runtime.Options{})
	p := probe.NewPlain(r.System)
	r.onOutput = func(runtime.Output) { panic("handler") }
	must(t, p.Send(&probe.Echo{N: 1}), p.Send(&probe.Echo{N: 2}))
	func() {
		defer func() {
			if got := recover(); got != "handler" {
				t.Errorf("recovered %v", got)
			}
		}()
		must(t, r.Run())
	}()
	r.onOutput = nil
	must(t, r.Run())
	r.expect(t, 100, 50)
}

func TestPIdIsNotReused(t *testing.T) {
	r := newRig(runtime.Options{})
	seen := map[runtime.PId]bool{}
	for range 100 {
		p := probe.NewProbe(r.System, nil)
		for old := range seen {
			if r.Instance(old) != nil {
				t.Fatalf("%v names an instance again", old)
			}
		}
		seen[p.Instance().PId()] = true
		must(t, p.Send(&probe.Quit{}), r.Run())
	}
	if len(seen) != 100 {
		t.Fatalf("100 instances had %d pids", len(seen))
	}
}

func TestStoppedInstanceTakesNoQueuedSignal(t *testing.T) {
	r := newRig(runtime.Options{})
	p := probe.NewPlain(r.System)
	must(t, r.Run(), p.Send(&probe.Echo{N: 1}), p.Instance().Stop(), r.Run())
	r.expect(t)
	if stats := r.Stats(); stats != (runtime.Stats{}) {
		t.Fatalf("stats are %+v", stats)
	}
}

func TestStats(t *testing.T) {
	r := newRig(runtime.Options{})
	p, plain := probe.NewProbe(r.System, nil), probe.NewPlain(r.System)
	must(t, r.Run(), plain.Send(&probe.Echo{N: 1}), plain.Send(&probe.Quit{}), p.Send(&probe.Hold{}),
		p.Send(&probe.Arm{N: 1, After: time.Second}), p.Send(&probe.Arm{N: 2}), p.Send(&probe.Disarm{N: 2}), r.Run())
	wantError(t, r.Send(runtime.Null, &probe.Hold{}), runtime.ErrNoReceiver)
	if got, want := r.Stats(), (runtime.Stats{Consumed: 4, Discarded: 1, Lost: 1, Queued: 1, Instances: 2, Timers: 1}); got != want {
		t.Fatalf("stats are %+v, want %+v", got, want)
	}
}

func TestWatchSeesEventsUntilStopped(t *testing.T) {
	r := newRig(runtime.Options{})
	p := probe.NewProbe(r.System, work(func() {}))
	must(t, r.Run())
	var kinds []string
	stop := r.Watch(func(e runtime.Event) {
		if e.Kind != runtime.EventSymbol {
			kinds = append(kinds, e.Kind.String())
		}
	})
	must(t, p.Send(&probe.Hold{}), r.Run(), p.Send(&probe.Work{}), r.Run())
	stop()
	must(t, p.Send(&probe.Quit{}), r.Run())
	want := []string{"sent", "saved", "sent", "consumed", "sent", "nextstate", "consumed", "nextstate"}
	if !slices.Equal(kinds, want) {
		t.Fatalf("events are %v, want %v", kinds, want)
	}
}

func TestRunawayLoopDoesNotCountAgainstTheNextRun(t *testing.T) {
	r := newRig(runtime.Options{StepBudget: 10})
	runaway, other := probe.NewPlain(r.System), probe.NewPlain(r.System)
	must(t, runaway.Send(&probe.Work{}))
	wantError(t, r.Run(), runtime.ErrStepBudget)
	must(t, other.Send(&probe.Hold{}), r.Run())
	r.expect(t, 100)
}
