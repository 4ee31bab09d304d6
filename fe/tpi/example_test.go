package tpi_test

import (
	"errors"
	"fmt"
	"log"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// A radio hears a D-TX GRANTED, and tells its display who talks.
func ExampleNewServedUserMS() {
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		talker := o.Signal.(*tpi.InformInd)
		fmt.Printf("call %d: %v (%v) is talking\n", talker.CallIdentifier, talker.Name, talker.Identity)
	}})
	radio := &tpi.Radio{Identity: ss.TSI(262, 1, 102), Network: ss.NewMNI(262, 1)}
	listener := tpi.NewServedUserMS(system, radio.ServedUserHost())

	wire, _ := bits.Parse("010110000000000011111000101010000000000000000011001011001100000101100000011100010000000100010000010000010110110000")
	granted, err := cmce.Downlink.Decode(wire)
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(listener.Send(granted), system.Run()); err != nil {
		log.Fatal(err)
	}
	// Output:
	// call 7: Al (262-1-101) is talking
}

// A dispatcher names a user: a primitive goes in and a PDU comes out, and then the reverse.
func ExampleNewAuthorizedUserMS() {
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		switch signal := o.Signal.(type) {
		case *cmce.UFacility:
			fmt.Println(signal.Encode(nil))
		case *tpi.DefineInd:
			fmt.Println("named:", signal.Identities, signal.Successful)
		}
	}})
	radio := &tpi.Radio{Identity: ss.TSI(262, 1, 100), Network: ss.NewMNI(262, 1)}
	dispatcher := tpi.NewAuthorizedUserMS(system, radio.AuthorizedUserHost())

	request := &tpi.DefineReq{Parties: []tpi.DefinedParty{{Address: ss.AddressOf(101), Name: ss.NewName("Al")}}}
	wire, _ := bits.Parse("1000000010000011010000001101000000101000000000000000001100101010000000000")
	answer, err := cmce.Downlink.Decode(wire)
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(dispatcher.Send(request), dispatcher.Send(answer), system.Run()); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 100000000010000100100100001100111000101000000000000000001100101000000100010000010000010110110000 <nil>
	// named: [262-1-101] true
}
