// Package switchboard puts one call control entity, with its ready host, in a SwMI whose
// other calls a scenario dictates. That reaches the orders of events which are rare in the
// reference network, or which only other basic call controls have.
package switchboard

import (
	"fmt"
	"maps"
	"slices"

	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// ownCall identifies the entity's call. The lower identifiers are for ESTABLISH.
const ownCall = 9

// Config describes the SwMI and the call that is to be set up in it. Identities are bare SSIs.
type Config struct {
	swmi.Call // CC_FE_21 gets it if it is Controlling, and else CC_FE_25
	swmi.Options
	Channels int
	Ordinary bool // the entity is that of Priority Call

	Here, Elsewhere  []ss.Identity
	Crowd            int // so many more users here, from 101, who are the members of group 100
	Hidden, External []ss.Identity
	Groups           map[ss.Identity][]ss.Identity
	Facts            map[ss.Identity]swmi.Facts
	Profiles         priority.MemoryStore
}

const crowdGroup = 100

var thisSwMI, otherSwMI = ss.NewMNI(1, 1), ss.NewMNI(1, 2)

func (c *Config) roster() *swmi.Roster {
	roster := &swmi.Roster{}
	register := func(user ss.Identity, at ss.MNI) {
		subscriber := swmi.Subscriber{At: at, CLIR: slices.Contains(c.Hidden, user)}
		subscriber.ExternalNumber.Present = slices.Contains(c.External, user)
		roster.Set(user, subscriber)
		roster.SetFacts(user, c.Facts[user])
	}
	for _, user := range c.Here {
		register(user, thisSwMI)
	}
	for _, user := range c.Elsewhere {
		register(user, otherSwMI)
	}
	for n := range ss.Identity(c.Crowd) {
		register(crowdGroup+1+n, thisSwMI)
		roster.AddMember(crowdGroup+1+n, crowdGroup)
	}
	for _, group := range slices.Sorted(maps.Keys(c.Groups)) {
		for _, member := range c.Groups[group] {
			roster.AddMember(member, group)
		}
	}
	return roster
}

// Setup binds the hosts of system SwMI.
func Setup(system *runtime.System, config Config) error {
	if !slices.Contains(config.Here, config.Calling.Identity) && !slices.Contains(config.Elsewhere, config.Calling.Identity) {
		return fmt.Errorf("the caller %v is neither here nor elsewhere", config.Calling.Identity)
	}
	register := swmi.NewRegister(config.Channels)
	exchange := swmi.NewExchange(thisSwMI, config.roster(), register, &config.Options)
	exchange.TraceIn(system)
	system.Bind(
		BindSwitchboard(host{exchange, register, config.Call, config.Ordinary}),
		pc.BindCCFE21(pc.NewCCFE21Host(exchange, config.Profiles)),
		pc.BindCCFE25(pc.NewCCFE25Host(exchange)),
		ppc.BindCCFE21(ppc.NewCCFE21Host(exchange, config.Profiles)),
		ppc.BindCCFE25(ppc.NewCCFE25Host(exchange)))
	return nil
}
