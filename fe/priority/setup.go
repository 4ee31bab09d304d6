package priority

import (
	"cmp"
	"fmt"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
)

// SetupConfig describes one SwMI and one radio, in memory, for management entities that run alone.
// An SSI alone stands for an identity of that SwMI.
type SetupConfig struct {
	MNI         ss.MNI      // 1-1 if left out
	Radio       ss.Identity // the user of FE1 and FE3
	Subscribers []SetupSubscriber
}

// SetupSubscriber is a user or a group in a SetupConfig.
type SetupSubscriber struct {
	Identity   ss.Identity
	At         ss.MNI        // where a user is registered; this SwMI if left out
	Members    []ss.Identity // makes it a group
	Authorized bool          // may manage the services of others
}

// Parts gives what the ready hosts need, with an empty store.
func (c SetupConfig) Parts() (Management, Terminal, error) {
	mni, roster := cmp.Or(c.MNI, ss.NewMNI(1, 1)), &swmi.Roster{}
	listed := map[ss.Identity]bool{}
	for _, subscriber := range c.Subscribers {
		id := subscriber.Identity.In(mni)
		if listed[id] {
			return Management{}, nil, fmt.Errorf("subscriber %v is listed twice", id)
		}
		listed[id] = true
		roster.Set(id, swmi.Subscriber{At: cmp.Or(subscriber.At, mni), Group: len(subscriber.Members) > 0})
		for _, member := range subscriber.Members {
			roster.AddMember(member.In(mni), id)
		}
		if subscriber.Authorized {
			roster.Authorize(id)
		}
	}
	return Management{Network: mni, Directory: roster, Authority: roster, Store: MemoryStore{}}, TerminalOf(c.Radio.In(mni), roster), nil
}
