package pc_test

import (
	"errors"
	"fmt"
	"log"

	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// A dispatcher defines a user's priorities. FE21 stores them, answers, and tells the user.
func ExampleNewFE21() {
	home, dispatcher, alice := ss.NewMNI(262, 1), ss.TSI(262, 1, 100), ss.TSI(262, 1, 101)
	roster, store := &swmi.Roster{}, priority.MemoryStore{}
	roster.Set(dispatcher, swmi.Subscriber{At: home})
	roster.Set(alice, swmi.Subscriber{At: home})
	roster.Authorize(dispatcher)

	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		to, _ := ss.IdentityOf(o.To)
		wire, err := o.Signal.(bits.PDU).Encode(nil)
		fmt.Println(o.Signal.SignalType().Name, "to", to, wire, err)
	}})
	fe21 := pc.NewFE21(system, pc.NewFE21Host(priority.Management{Network: home, Directory: roster, Authority: roster, Store: store}))

	wire, _ := bits.Parse("001010001010001000000000000000001100101000100010000011010") // from a U-FACILITY
	define, err := ss.SSPDU.Decode(wire)
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(fe21.Instance().SendFrom(dispatcher.PId(), define), system.Run()); err != nil {
		log.Fatal(err)
	}
	fmt.Println("stored:", store[alice].Speech.Value.High, store[alice].Speech.Value.Low)
	// Output:
	// DEFINE ACK to 262-1-100 001010001100001000000000000000001100101000000 <nil>
	// ASSIGN to 262-1-101 0010100011100010001000001110 <nil>
	// stored: 8 3
}
