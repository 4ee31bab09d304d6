package realtime_test

import (
	"context"
	"fmt"
	"log"
	"log/slog"
	"os"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
	"example.com/sdlgen/runtime/realtime/internal/alarm"
)

// A timer expires on the wall clock, and the handler ends the run.
func Example() {
	ctx, stop := context.WithCancel(context.Background())
	driver := realtime.New(runtime.Options{Output: func(o runtime.Output) {
		fmt.Println(o.Signal.SignalType().Name)
		stop()
	}}, realtime.Options{})
	clock := alarm.NewClock(driver.System(), nil).Instance().PId()

	go func() {
		if err := driver.Send(ctx, clock, &alarm.Arm{After: 10 * time.Millisecond}); err != nil {
			log.Print(err)
		}
	}()
	fmt.Println(driver.Run(ctx))
	// Output:
	// Rang
	// context canceled
}

// The output handler answers the process that sent the output.
func ExampleDriver_Send() {
	ctx, stop := context.WithCancel(context.Background())
	var driver *realtime.Driver
	driver = realtime.New(runtime.Options{Output: func(o runtime.Output) {
		n := o.Signal.(*alarm.Pong).N
		fmt.Println("pong", n)
		if n == 3 || driver.Send(ctx, o.From, &alarm.Ping{N: n + 1}) != nil {
			stop()
		}
	}}, realtime.Options{})
	clock := alarm.NewClock(driver.System(), nil).Instance().PId()

	if err := driver.Send(ctx, clock, &alarm.Ping{N: 1}); err != nil {
		log.Fatal(err)
	}
	driver.Run(ctx)
	fmt.Println("consumed", driver.Stats().Consumed)
	// Output:
	// pong 1
	// pong 2
	// pong 3
	// consumed 3
}

// Do makes an instance, and reads its state, while others may be using the driver.
func ExampleDriver_Do() {
	ctx := context.Background()
	driver := realtime.New(runtime.Options{}, realtime.Options{})
	var clock *alarm.Clock
	driver.Do(ctx, func() error {
		clock = alarm.NewClock(driver.System(), nil)
		return nil
	})
	driver.Do(ctx, func() error {
		fmt.Println(clock.State())
		return nil
	})
	// Output: Ready
}

// A system that a host drives itself can be logged too.
func ExampleLogEvents() {
	untimed := func(_ []string, a slog.Attr) slog.Attr {
		if a.Key == slog.TimeKey {
			return slog.Attr{}
		}
		return a
	}
	logger := slog.New(slog.NewJSONHandler(os.Stdout, &slog.HandlerOptions{ReplaceAttr: untimed}))
	system := runtime.NewSystem(runtime.Options{Trace: realtime.LogEvents(logger)})
	alarm.NewClock(system, nil).Send(&alarm.Pong{N: 7})
	system.Run()
	// Output:
	// {"level":"INFO","msg":"discarded","at":0,"instance":"Clock","state":"Ready","signal":"Pong","params":{"n":7},"from":"env"}
}
