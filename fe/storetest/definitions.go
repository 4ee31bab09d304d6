package storetest

import (
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/runtime"
)

// Definitions checks a store for Priority Call or Pre-emptive Priority Call.
// The error names the first rule that it breaks.
func Definitions(subject Subject[priority.Store]) error {
	t := trial[priority.Store, priority.Profile]{Subject: subject, samples: profiles}
	return t.run()
}

var profiles = []priority.Profile{
	{
		Speech:    runtime.Some(priority.Levels{High: 11, Low: 3, NonMember: runtime.Some(2)}),
		Data:      runtime.Some(priority.Levels{High: 9, Low: 1, NonMember: runtime.Some(5)}),
		Withdrawn: true, Deliver: true, Acknowledge: true, Undelivered: true,
	},
	{Speech: runtime.Some(priority.Levels{High: 15})},
	{Data: runtime.Some(priority.Levels{High: 12})},
	// What is present and zero differs from what is absent.
	{Speech: runtime.Some(priority.Levels{High: 14, NonMember: runtime.Some(0)})},
	{Speech: runtime.Some(priority.Levels{}), Data: runtime.Some(priority.Levels{})},
	{Withdrawn: true},
	{Speech: runtime.Some(priority.Levels{High: 1}), Deliver: true},
	{Speech: runtime.Some(priority.Levels{High: 1}), Acknowledge: true},
	{Speech: runtime.Some(priority.Levels{High: 1}), Undelivered: true},
}
