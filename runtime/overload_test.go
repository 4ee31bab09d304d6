package runtime_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/plant"
)

type plantRig struct {
	*runtime.System
	hub, worker *runtime.Instance
	spinners    []*runtime.Instance
}

func newPlant(t *testing.T, options runtime.Options) plantRig {
	t.Helper()
	system := runtime.NewSystem(options)
	p := plant.NewPlant(system, plant.PlantHosts{})
	must(t, system.Run())
	return plantRig{system, p.Hub.First(), p.Worker.First(), slices.Collect(p.Spinner.Instances())}
}

func (r plantRig) wantDone(t *testing.T, want ...int) {
	t.Helper()
	if got := runtime.DataOf[plant.WorkerData](r.worker).Done; !slices.Equal(got, want) {
		t.Fatalf("the worker has done %v, want %v", got, want)
	}
}

func TestOutputToAFullQueueIsLostTracedAndCounted(t *testing.T) {
	var lost []int
	r := newPlant(t, runtime.Options{QueueLimit: 3, Trace: func(e runtime.Event) {
		if e.Kind == runtime.EventLost && e.Overflow {
			lost = append(lost, e.Signal.(*plant.Job).N)
		}
	}})
	must(t, r.hub.Send(&plant.Burst{Jobs: 5}), r.Run())
	if stats := r.Stats(); !slices.Equal(lost, []int{4, 5}) || stats.Lost != 2 || stats.Overflowed != 2 || r.hub.Stopped() {
		t.Fatalf("lost %v, %+v", lost, stats)
	}
}

func TestHeldSignalsDoNotLockOutTheOneThatFreesThem(t *testing.T) {
	t.Run("saved", func(t *testing.T) {
		r := newPlant(t, runtime.Options{QueueLimit: 3})
		must(t, r.hub.Send(&plant.Burst{Jobs: 5}), r.Run())
		wantError(t, r.worker.Send(&plant.Job{}), runtime.ErrQueueFull)
		must(t, r.worker.Send(&plant.Resume{}), r.Run())
		r.wantDone(t, 1, 2, 3)
	})
	t.Run("still on their way", func(t *testing.T) {
		r := newPlant(t, runtime.Options{QueueLimit: 3})
		must(t, r.hub.Send(&plant.Burst{Jobs: 5, Resume: true}), r.Run())
		r.wantDone(t, 1, 2, 3)
	})
}

func TestQueueStaysBounded(t *testing.T) {
	for held, want := range map[int]int{0: 3, 3: 6} {
		r := newPlant(t, runtime.Options{QueueLimit: 3})
		must(t, r.hub.Send(&plant.Burst{Jobs: held}), r.Run())
		for range 20 {
			_ = r.worker.Send(&plant.Note{})
		}
		if got := r.worker.Queued(); got != want {
			t.Errorf("beside %d held signals %d wait, want %d", held, got, want)
		}
	}
}

func TestOnlyALoopingInstanceIsStopped(t *testing.T) {
	for name, c := range map[string]struct {
		start  func(plantRig) error
		errors int
	}{
		"signals itself": {func(r plantRig) error { return r.spinners[0].Send(&plant.Spin{Width: 1}) }, 1},
		"multiplies":     {func(r plantRig) error { return r.spinners[0].Send(&plant.Spin{Width: 2}) }, 1},
		"two at once": {func(r plantRig) error {
			return errors.Join(r.spinners[0].Send(&plant.Spin{Width: 1}), r.spinners[1].Send(&plant.Spin{Width: 1}))
		}, 2},
		"through the hub": {func(r plantRig) error { return r.spinners[0].Send(&plant.Rally{Peer: r.spinners[1].PId()}) }, 1},
		"by creating":     {func(r plantRig) error { return r.spinners[0].Send(&plant.Breed{Endless: true}) }, 1},
	} {
		for _, budget := range []int{20, 21, 22, 23, 5000} {
			t.Run(fmt.Sprint(name, "/", budget), func(t *testing.T) {
				r := newPlant(t, runtime.Options{StepBudget: budget, QueueLimit: 50})
				must(t, c.start(r))
				err := r.Run()
				wantError(t, err, runtime.ErrStepBudget)
				if r.hub.Stopped() || r.worker.Stopped() || r.Stats().Errors != uint64(c.errors) {
					t.Fatalf("want %d errors of spinners, got:\n%v", c.errors, err)
				}
			})
		}
	}
}

func TestInstanceLimitStopsOnlyTheCreatorThatFilledTheSystem(t *testing.T) {
	r := newPlant(t, runtime.Options{InstanceLimit: 10})
	for range 6 {
		must(t, r.spinners[0].Send(&plant.Breed{}), r.Run())
	}
	must(t, r.hub.Send(&plant.Hire{}), r.Run())
	if got := *runtime.DataOf[plant.HubData](r.hub); got != (plant.HubData{Refused: 1}) {
		t.Fatalf("the hub has %+v", got)
	}
	must(t, r.spinners[0].Send(&plant.Breed{}))
	wantError(t, r.Run(), runtime.ErrInstanceLimit)
}

// The condition of Use fails unless the stock has been filled.
func TestProvidedIsNotEvaluatedBeforeItsTurn(t *testing.T) {
	for name, signals := range map[string][]runtime.Signal{
		"saved behind another":        {&plant.Fill{}, &plant.Use{}, &plant.Resume{}},
		"arriving behind a saved one": {&plant.Fill{}, &plant.Resume{}, &plant.Use{}},
		"overtaken by a priority one": {&plant.Use{}, &plant.Urgent{}, &plant.Hire{}},
		"in a state with a priority":  {&plant.Fill{}, &plant.Use{}, &plant.Hire{}},
	} {
		t.Run(name, func(t *testing.T) {
			r := newPlant(t, runtime.Options{Trace: func(runtime.Event) {}})
			for _, signal := range signals {
				must(t, r.worker.Send(signal))
			}
			must(t, r.Run())
			r.wantDone(t, 7)
		})
	}
}
