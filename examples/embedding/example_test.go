package embedding

import (
	"errors"
	"fmt"
	"log"
	"time"

	"example.com/sdlgen/runtime"
)

type line struct{ busy bool }

func (l *line) LineFree(*CallerData) bool { return !l.busy }

func Example() {
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		switch signal := o.Signal.(type) {
		case *Setup:
			fmt.Println("calling", signal.Number)
		case *Failed:
			fmt.Println("failed:", signal.Cause)
		}
	}})
	caller := NewCaller(system, &line{})
	if err := errors.Join(caller.Send(&Dial{Number: 7}), system.Advance(6*time.Second)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(caller.State(), "after", caller.Data().Tries, "tries")
	// Output:
	// calling 7
	// calling 7
	// calling 7
	// failed: silence
	// Idle after 3 tries
}

// loop is an event loop of the program's own. It ends when inputs is closed.
func loop(system *runtime.System, caller *Caller, inputs <-chan runtime.Signal) error {
	start := time.Now()
	for {
		var alarm <-chan time.Time
		if at, running := system.NextTimer(); running {
			alarm = time.After(at - time.Since(start))
		}
		var signal runtime.Signal
		select {
		case <-alarm:
		case signal = <-inputs:
			if signal == nil {
				return nil
			}
		}
		err := system.Advance(time.Since(start) - system.Now())
		if err == nil && signal != nil {
			err = errors.Join(caller.Send(signal), system.Run())
		}
		if err != nil {
			return err
		}
	}
}

func Example_eventLoop() {
	system := runtime.NewSystem(runtime.Options{})
	caller := NewCaller(system, &line{})
	inputs := make(chan runtime.Signal, 1)
	inputs <- &Dial{Number: 7}
	close(inputs)
	fmt.Println(loop(system, caller, inputs), caller.State())
	// Output:
	// <nil> Waiting
}

type brokenLine struct{}

func (brokenLine) LineFree(*CallerData) bool { panic("no dial tone") }

func Example_errors() {
	system := runtime.NewSystem(runtime.Options{})
	caller := NewCaller(system, brokenLine{})
	err := errors.Join(caller.Send(&Dial{}), system.Run())
	if failure, ok := errors.AsType[*runtime.Error](err); ok {
		fmt.Println(failure)
	}
	fmt.Println(errors.Is(caller.Send(&Dial{}), runtime.ErrNoReceiver))
	// Output:
	// caller.sdl.yaml:25: Caller in state Idle: decision Line free?: panic: no dial tone
	// true
}

func Example_tracing() {
	system := runtime.NewSystem(runtime.Options{})
	caller := NewCaller(system, &line{})
	stop := system.Watch(func(e runtime.Event) {
		if e.Kind == runtime.EventConsumed || e.Kind == runtime.EventDiscarded {
			fmt.Println(e.Time, e.Instance.Name(), e.Kind, e.Signal.SignalType().Name)
		}
	})
	defer stop()
	if err := errors.Join(caller.Send(&Answer{}), caller.Send(&Dial{}), system.Advance(2*time.Second)); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 0s Caller discarded Answer
	// 0s Caller consumed Dial
	// 2s Caller consumed T1
}

func Example_system() {
	var system *runtime.System
	system = runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		fmt.Println(system.Instance(o.From).Name(), "sends", o.Signal.SignalType().Name, "on", o.Channel)
	}})
	exchange := NewExchange(system, ExchangeHosts{})
	hall := exchange.AddPhone("hall", ExchangePhoneHosts{Caller: &line{}})
	desk := exchange.AddPhone("desk", ExchangePhoneHosts{Caller: &line{busy: true}})
	if err := errors.Join(hall.Block.Send(&Dial{Number: 7}), desk.Block.Send(&Dial{Number: 8}), system.Run()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(runtime.DataOf[CallerData](hall.Caller.First()).Call.Number)
	// Output:
	// hall.Caller sends Setup on Line
	// desk.Caller sends Failed on Display
	// 7
}
