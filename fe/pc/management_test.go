package pc_test

import (
	"encoding/json"
	"errors"
	"fmt"

	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// FE21 alone: a dispatcher gives a group new speech priorities, and the operator's
// value for non-members stays.
func ExampleNewFE21Host() {
	network, dispatcher, group := ss.NewMNI(262, 1), ss.TSI(262, 1, 1), ss.TSI(262, 1, 900)
	var roster swmi.Roster
	roster.Set(group, swmi.Subscriber{Group: true})
	roster.Authorize(dispatcher)
	store := priority.MemoryStore{group: {Speech: runtime.Some(priority.Levels{High: 5, NonMember: runtime.Some(2)})}}

	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		profile, _ := json.Marshal(store[group])
		fmt.Printf("%v: %s\n", o.Signal.(*pc.DefineAck).Result, profile)
	}})
	fe21 := pc.NewFE21(system, pc.NewFE21Host(priority.Management{Network: network, Directory: &roster, Authority: &roster, Store: store}))

	define := &pc.Define{
		Subscribers: []ss.Identity{group},
		Activated:   true,
		Definitions: []pc.Definition{{BasicService: priority.BasicServiceSpeech, High: 8, Low: 3}},
	}
	if err := errors.Join(system.SendFrom(dispatcher.PId(), fe21.Instance().PId(), define), system.Run()); err != nil {
		fmt.Println(err)
	}
	// Output: accepted: {"speech":{"high":8,"low":3,"non_member":2}}
}
