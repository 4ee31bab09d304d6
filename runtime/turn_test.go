package runtime_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/plant"
)

func wantTurns(t *testing.T, system *runtime.System, want ...string) []runtime.Turn {
	t.Helper()
	turns := system.Turns(nil)
	var got []string
	for _, turn := range turns {
		what := [...]string{runtime.TurnStart: "start", runtime.TurnContinuous: "when", runtime.TurnSpontaneous: "none"}[turn.Kind]
		if turn.Kind == runtime.TurnSignal {
			what = turn.Signal.SignalType().Name
		}
		got = append(got, turn.Instance.Name()+" "+what)
	}
	if !slices.Equal(got, want) {
		t.Fatalf("turns are %q, want %q", got, want)
	}
	return turns
}

func TestEachKindOfTurn(t *testing.T) {
	system := runtime.NewSystem(runtime.Options{})
	dice := plant.NewDice(system).Instance()
	must(t, system.Take(wantTurns(t, system, "Dice start")[0]))
	must(t, system.Take(wantTurns(t, system, "Dice none")[0]))
	must(t, system.Take(wantTurns(t, system, "Dice none")[0]))
	turns := wantTurns(t, system, "Dice when", "Dice none")
	must(t, system.Take(turns[0]), system.Pass(1500*time.Millisecond))
	wantError(t, system.Take(turns[1]), runtime.ErrNoTurn)
	wantTurns(t, system)
	if timers := dice.Timers(); len(timers) != 1 || timers[0].Left != 500*time.Millisecond {
		t.Fatalf("timers are %v", timers)
	}
	must(t, system.Pass(time.Second), system.Take(wantTurns(t, system, "Dice Rest")[0]))
	if stats := system.Stats(); !dice.Stopped() || stats != (runtime.Stats{Consumed: 3}) {
		t.Fatalf("stats are %+v", stats)
	}
}

func TestTurnsCanBeTakenOutOfOrderAndRunGoesOn(t *testing.T) {
	r := newPlant(t, runtime.Options{})
	must(t, r.hub.Send(&plant.Burst{Jobs: 2}), r.worker.Send(&plant.Job{N: 9}), r.worker.Send(&plant.Resume{}))
	must(t, r.Take(wantTurns(t, r.System, "Hub Burst", "Worker Resume")[1]))
	must(t, r.Take(wantTurns(t, r.System, "Hub Burst", "Worker Job")[0]))
	if got := r.worker.Waiting(); len(got) != 3 || got[0].From != runtime.Env || got[2].From != r.hub.PId() {
		t.Fatalf("%v wait", got)
	}
	r.wantDone(t)
	must(t, r.worker.Send(&plant.Job{N: 3}), r.Run())
	r.wantDone(t, 9, 1, 2, 3)
}

func TestTakeReturnsTheErrorOfAFailingCondition(t *testing.T) {
	r := newPlant(t, runtime.Options{})
	must(t, r.worker.Send(&plant.Resume{}), r.Run(), r.worker.Send(&plant.Use{}))
	turns := r.Turns(nil)
	if len(turns) != 1 || r.Take(turns[0]) == nil || !r.worker.Stopped() {
		t.Fatalf("turns were %v, and the worker has stopped: %v", turns, r.worker.Stopped())
	}
}

func TestStepsAreWhatRunDoes(t *testing.T) {
	story := func(run func(*runtime.System)) (events []string) {
		r := newPlant(t, runtime.Options{StepBudget: 30, QueueLimit: 8, Trace: func(e runtime.Event) {
			events = append(events, fmt.Sprint(e.Kind, e.From, e.To, e.State, e.Symbol))
		}})
		must(t, r.hub.Send(&plant.Burst{Jobs: 9, Resume: true}), r.spinners[1].Send(&plant.Spin{Width: 1}))
		run(r.System)
		return append(events, fmt.Sprint(r.Stats()))
	}
	ran := story(func(s *runtime.System) { wantError(t, s.Run(), runtime.ErrStepBudget) })
	stepped := story(func(s *runtime.System) {
		for more := true; more; {
			more, _ = s.Step()
		}
	})
	if !slices.Equal(ran, stepped) {
		t.Fatalf("Run gave %d events and Step %d, or others", len(ran), len(stepped))
	}
}

func TestHeldSignalsArriveWhenTheHostSays(t *testing.T) {
	var held []runtime.Delivery
	r := newPlant(t, runtime.Options{Hold: func(d runtime.Delivery) bool {
		_, job := d.Signal.(*plant.Job)
		if job {
			held = append(held, d)
		}
		return job
	}})
	must(t, r.hub.Send(&plant.Burst{Jobs: 3, Resume: true}), r.Run())
	r.wantDone(t)
	if d := held[0]; d.Channel != "Work" || d.Sender != r.hub || d.To != r.worker.PId() {
		t.Fatalf("held %+v", d)
	}
	must(t, r.Deliver(held[2]), r.Deliver(held[0]), r.Run(), r.worker.Stop())
	r.wantDone(t, 3, 1)
	wantError(t, r.Deliver(held[1]), runtime.ErrNoReceiver)
}
