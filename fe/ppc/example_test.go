package ppc_test

import (
	"errors"
	"fmt"
	"log"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// An emergency call finds the only channel in use. CC_FE_21 warns the call that
// has it, releases that call three seconds later, and sets up its own.
func ExampleNewCCFE21() {
	home, alice, dave := ss.NewMNI(262, 1), ss.TSI(262, 1, 101), ss.TSI(262, 1, 104)
	roster, register := &swmi.Roster{}, swmi.NewRegister(1)
	roster.Set(alice, swmi.Subscriber{At: home, Warning: runtime.Some(3)})
	roster.Set(dave, swmi.Subscriber{At: home})
	exchange := swmi.NewExchange(home, roster, register, &swmi.Options{})
	routine, _ := register.Open(swmi.Call{Connected: true})
	register.Seize(routine.Identifier)

	var system *runtime.System
	system = runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		wire, err := o.Signal.(bits.PDU).Encode(nil)
		fmt.Println(system.Now(), o.Signal.SignalType().Name, "to", addressee(o.To), wire, err)
	}})

	wire, _ := bits.Parse("00111000000000000000111100010000000000000000011010000")
	setup, err := cmce.Uplink.Decode(wire)
	if err != nil {
		log.Fatal(err)
	}
	call, _ := register.Open(exchange.Requested(alice, setup.(*cmce.USetup)))
	control := ppc.NewCCFE21(system, ppc.NewCCFE21Host(exchange, priority.MemoryStore{}), call)
	if err := errors.Join(control.Send(setup), system.Advance(3*time.Second)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(control.State())
	// Output:
	// 0s IMPENDING-PRE-EMPTION to call 1 010000011111100110 <nil>
	// 3s D-RELEASE to call 1 0011000000000000001010010 <nil>
	// 3s D-SETUP to 262-1-104 00111000000000000100000000000000000011110 <nil>
	// SETUP-STARTED
}

// addressee reads the two kinds of address that a call control entity sends to.
func addressee(pid runtime.PId) string {
	if call, _, ok := swmi.CallOf(pid); ok {
		return fmt.Sprint("call ", call)
	}
	user, _ := ss.IdentityOf(pid)
	return user.String()
}
