package ppc_test

import (
	"fmt"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// The call control of FE21 alone: an emergency call takes the only channel.
func ExampleNewCCFE21Host() {
	alice, bob, home := ss.TSI(1, 1, 101), ss.TSI(1, 1, 102), ss.NewMNI(1, 1)
	roster, register := &swmi.Roster{}, swmi.NewRegister(1)
	roster.Set(bob, swmi.Subscriber{At: home})
	exchange := swmi.NewExchange(home, roster, register, &swmi.Options{})
	ordinary, _ := register.Open(swmi.Call{})
	register.Seize(ordinary.Identifier)

	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		if call, _, ok := swmi.CallOf(o.To); ok {
			fmt.Println(o.Signal.SignalType().Name, "to those in call", call)
		} else if user, ok := ss.IdentityOf(o.To); ok {
			fmt.Println(o.Signal.SignalType().Name, "to", user)
		}
	}})
	setup := &cmce.USetup{CallPriority: swmi.Emergency}
	setup.SetCalledParty(bob)
	call, _ := register.Open(exchange.Requested(alice, setup))
	entity := ppc.NewCCFE21(system, ppc.NewCCFE21Host(exchange, priority.MemoryStore{}), call)
	fmt.Println(entity.Send(setup), entity.Send(&cmce.UConnect{}))
	fmt.Println(system.Run(), entity.State())
	// Output:
	// <nil> <nil>
	// D-RELEASE to those in call 1
	// D-SETUP to 1-1-102
	// D-CONNECT to 1-1-101
	// <nil> SETUP-STARTED
}
