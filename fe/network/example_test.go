package network_test

import (
	"errors"
	"fmt"
	"log"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// Bob and carol hold the only channel until alice makes an emergency call to dave.
func Example() {
	var system *runtime.System
	radio := func(o runtime.Output) string { return system.Instance(o.From).Set().Block().Name() }
	system = runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		switch signal := o.Signal.(type) {
		case *cmce.TnccSetupCon:
			fmt.Println(radio(o), "is connected")
		case *cmce.TnccReleaseInd:
			fmt.Println(radio(o), "is released:", signal.Cause)
		}
	}})
	deployment, err := network.New(system, network.Config{
		SwMIs:  []network.SwMIConfig{{Name: "north", Channels: new(1)}},
		Radios: []network.RadioConfig{{Name: "alice", SSI: 101}, {Name: "bob", SSI: 102}, {Name: "carol", SSI: 103}, {Name: "dave", SSI: 104}},
	})
	if err != nil {
		log.Fatal(err)
	}
	call := func(from, to string, priority int) {
		request := &cmce.TnccSetupReq{Called: deployment.Identity(to), CallPriority: priority}
		if err := errors.Join(deployment.Radio(from).Send(request), system.Run()); err != nil {
			log.Fatal(err)
		}
	}
	call("bob", "carol", 0)
	call("alice", "dave", 15)
	// Output:
	// bob is connected
	// bob is released: pre-emptive use of resource
	// carol is released: pre-emptive use of resource
	// alice is connected
}

// A SwMI whose radios are outside the program takes frames and gives frames.
func ExampleDeployment_Deliver() {
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		if frame, ok := o.Signal.(*network.Downlink); ok {
			name, _ := frame.Caption()
			fmt.Println(name, "for", frame.Radio, "in", frame.Bits.Len(), "bits")
		}
	}})
	deployment, err := network.New(system, network.Config{
		Radios: []network.RadioConfig{{Name: "alice", SSI: 101, Elsewhere: true}, {Name: "dave", SSI: 104, Elsewhere: true}},
	})
	if err != nil {
		log.Fatal(err)
	}
	wire, _ := bits.Parse("00111000000000000000111100010000000000000000011010000") // U-SETUP
	frame := &network.Uplink{Radio: deployment.Identity("alice"), Bits: wire}
	if err := errors.Join(deployment.Deliver(frame), system.Run()); err != nil {
		log.Fatal(err)
	}
	// Output:
	// D-CALL PROCEEDING for 1-1-101 in 25 bits
	// D-SETUP for 1-1-104 in 71 bits
}
