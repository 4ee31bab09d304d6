package looplab_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/looplab/fsm"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/sample"
	"example.com/sdlgen/runtime/looplab"
)

// ground is the host of a lift that always waits on the ground floor.
type ground struct{}

func (ground) AlreadyThere(data *sample.LiftData) bool { return data.Trip.Floor == sample.FloorGround }

func ExampleFollow() {
	system := runtime.NewSystem(runtime.Options{})
	lift := sample.NewLift(system, ground{})
	machine, stop := looplab.Follow(lift.Instance(), fsm.Callbacks{
		"enter_state": func(_ context.Context, e *fsm.Event) { fmt.Println(e.Src, "to", e.Dst, "on", e.Event) },
	})
	defer stop()

	if err := errors.Join(lift.Send(&sample.Call{Floor: sample.FloorTop}), system.Run()); err != nil {
		fmt.Println(err)
	}
	fmt.Println(machine.Current(), machine.Can("Travel"), machine.Can("Call"))
	// Output:
	// start to Idle on start
	// Idle to Moving on Call
	// Moving true false
}

func newLift(t *testing.T) (*runtime.System, *sample.Lift) {
	t.Helper()
	system := runtime.NewSystem(runtime.Options{})
	lift := sample.NewLift(system, ground{})
	if err := system.Run(); err != nil {
		t.Fatal(err)
	}
	return system, lift
}

func send(t *testing.T, lift *sample.Lift, signal runtime.Signal) {
	t.Helper()
	if err := errors.Join(lift.Send(signal), lift.Instance().System().Run()); err != nil {
		t.Fatal(err)
	}
}

func TestCallbacksRunAsInTheLibrary(t *testing.T) {
	var calls []string
	callbacks := fsm.Callbacks{}
	for _, name := range []string{"before_Call", "before_event", "leave_Idle", "leave_state", "enter_Moving", "enter_state", "Call", "after_event"} {
		callbacks[name] = func(_ context.Context, e *fsm.Event) {
			calls = append(calls, fmt.Sprint(name, e.Event, e.Src, e.Dst, e.FSM.Current(), e.Args))
		}
	}
	for floor, target := range map[sample.Floor]string{sample.FloorTop: "Moving", sample.FloorGround: "Idle"} {
		call := &sample.Call{Floor: floor}
		plain := fsm.NewFSM("Idle", fsm.Events{{Name: "Call", Src: []string{"Idle"}, Dst: target}}, callbacks)
		calls = nil
		if err := plain.Event(context.Background(), "Call", call); err != nil && target != "Idle" {
			t.Fatal(err)
		}
		want := calls

		_, lift := newLift(t)
		looplab.Follow(lift.Instance(), callbacks)
		calls = nil
		if send(t, lift, call); !slices.Equal(calls, want) {
			t.Errorf("to %s: got %q, want %q", target, calls, want)
		}
	}
}

func TestCallbacksMaySendAndAskButNotCancel(t *testing.T) {
	system, lift := newLift(t)
	machine, _ := looplab.Follow(lift.Instance(), fsm.Callbacks{
		"leave_Moving": func(_ context.Context, e *fsm.Event) {
			if !e.FSM.Can("Travel") {
				t.Error("the FSM has left Moving too early")
			}
			if err := errors.Join(lift.Send(&sample.Retire{}), system.Run()); err != nil {
				t.Error(err)
			}
			e.Cancel()
			e.Async()
		},
	})
	send(t, lift, &sample.Call{Floor: sample.FloorTop})
	if err := system.Advance(time.Minute); err != nil || machine.Current() != "stopped" {
		t.Errorf("got state %s and error %v, want stopped", machine.Current(), err)
	}
}

func TestFollowerCannotLead(t *testing.T) {
	_, lift := newLift(t)
	machine, _ := looplab.Follow(lift.Instance(), nil)
	cancelled, _ := errors.AsType[fsm.CanceledError](machine.Event(context.Background(), "Call"))
	if cancelled.Err != looplab.ErrFollows || machine.Current() != "Idle" {
		t.Errorf("got %v in state %s", cancelled.Err, machine.Current())
	}
}

func TestFollowerEnds(t *testing.T) {
	_, lift := newLift(t)
	left, stop := looplab.Follow(lift.Instance(), nil)
	var event string
	kept, _ := looplab.Follow(lift.Instance(), fsm.Callbacks{"enter_stopped": func(_ context.Context, e *fsm.Event) { event = e.Event }})
	stop()
	if err := lift.Instance().Stop(); err != nil {
		t.Fatal(err)
	}
	late, _ := looplab.Follow(lift.Instance(), nil)
	if got := []string{left.Current(), kept.Current(), event, late.Current()}; !slices.Equal(got, []string{"Idle", "stopped", "stop", "stopped"}) {
		t.Errorf("got %q", got)
	}
}

func TestVisualizeShowsEveryEnd(t *testing.T) {
	_, lift := newLift(t)
	machine, _ := looplab.Follow(lift.Instance(), nil)
	for _, edge := range []string{
		`"Idle" -> "Moving" [ label = "Call" ]`, `"Idle" -> "Idle" [ label = "Call → Idle" ]`, `"Idle" -> "stopped" [ label = "Retire" ]`,
		`"Moving" -> "Moving" [ label = "*" ]`, `"Moving" -> "Moving" [ label = "Retire" ]`,
	} {
		if graph := fsm.Visualize(machine); !strings.Contains(graph, edge) {
			t.Errorf("no %s in\n%s", edge, graph)
		}
	}
}

func TestMonitorReportsOnlyWhatTheTableLacks(t *testing.T) {
	wrong := *sample.LiftProcess
	wrong.States = slices.Clone(wrong.States)
	idle := &wrong.States[sample.LiftIdle]
	idle.Transitions = slices.Clone(idle.Transitions)
	idle.Transitions[0].Targets = []runtime.StateID{runtime.StateID(sample.LiftIdle)}

	for process, want := range map[*runtime.ProcessType]string{
		sample.LiftProcess: "[]",
		&wrong:             "[sample.sdl.yaml:19: Lift went from Idle to Moving on Call, which the model's table does not allow]",
	} {
		system := runtime.NewSystem(runtime.Options{Answer: func(runtime.Question) (string, error) { return "no", nil }})
		var reports []error
		looplab.Monitor(system, func(err error) { reports = append(reports, err) })
		lift := system.Spawn(process)
		if err := errors.Join(lift.Send(&sample.Call{}), lift.Send(&sample.Alarm{}), system.Advance(time.Minute), lift.Stop()); err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(reports); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
