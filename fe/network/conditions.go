package network

import (
	"errors"
	"fmt"
	"iter"
	"slices"

	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/sdlimpl"
)

// callsIn gives the Call processes of a system, each with its SwMI.
func callsIn(system *runtime.System) iter.Seq2[*site, *runtime.Instance] {
	return func(yield func(*site, *runtime.Instance) bool) {
		for instance := range system.Instances() {
			if instance.Process() == sdlCallProcess && !yield((*sdlimpl.Core)(instance).Host().(callHost).site, instance) {
				return
			}
		}
	}
}

func sitesIn(system *runtime.System) (sites []*site) {
	for instance := range system.Instances() {
		if instance.Process() == sdlAirProcess {
			sites = append(sites, (*sdlimpl.Core)(instance).Host().(airHost).site)
		}
	}
	return sites
}

// CheckChannels is a condition for searches: no channel has two calls.
func CheckChannels(system *runtime.System) error {
	type channel struct {
		site   *site
		number int
	}
	var held []channel
	for s, instance := range callsIn(system) {
		identifier := runtime.DataOf[sdlCallData](instance).Call.Identifier
		if c := (channel{s, s.register.Channel(identifier)}); c.number != 0 && s.controlOf(identifier) == instance.PId() {
			if slices.Contains(held, c) {
				return fmt.Errorf("channel %d of %s has two calls", c.number, s.config.Name)
			}
			held = append(held, c)
		}
	}
	return nil
}

// CheckAtRest is a condition for searches, where no signal is on its way and no timer runs. Radios and SwMIs
// then agree on who is in which call and who talks, each call has a channel, and no other channel is taken.
// No entity and no record has outlived its call.
// It is for a network in one program whose radios accept their calls by themselves.
func CheckAtRest(system *runtime.System) error {
	var problems []error
	holders, calls := map[*site]int{}, map[*site]int{}
	var helpers []runtime.PId
	for s, instance := range callsIn(system) {
		d := runtime.DataOf[sdlCallData](instance)
		calls[s]++
		helpers = append(helpers, d.Entity, d.Coordination)
		if s.register.Channel(d.Call.Identifier) != 0 {
			holders[s]++
		}
		if err := s.checkCall(d); err != nil {
			problems = append(problems, fmt.Errorf("call %d of %s: %w", d.Call.Identifier, s.config.Name, err))
		}
	}
	for instance := range system.Instances() {
		switch instance.Process() {
		case pc.CCFE21Process, pc.CCFE25Process, ppc.CCFE21Process, ppc.CCFE25Process, sdlTPICoordinationProcess:
			if !slices.Contains(helpers, instance.PId()) {
				problems = append(problems, fmt.Errorf("a %s has outlived its call", instance.Set().Name()))
			}
		}
	}
	for _, s := range sitesIn(system) {
		if s.register.Len() != calls[s] {
			problems = append(problems, fmt.Errorf("%s has %d calls, and %d on record", s.config.Name, calls[s], s.register.Len()))
		}
		if all := valueOr(s.config.Channels, defaultChannels); holders[s]+s.register.Free() != all {
			problems = append(problems, fmt.Errorf("%s has %d channels in use and %d free, of %d", s.config.Name, holders[s], s.register.Free(), all))
		}
		for id, radio := range s.deployment.stations.All() {
			for _, call := range radio.calls() {
				if radio.site == s && call != 0 && !slices.Contains(s.register.Parties(call), id) {
					return fmt.Errorf("a radio is in a call that %s does not count it in", s.config.Name)
				}
			}
		}
	}
	return errors.Join(problems...)
}

// calls gives the call that the radio is in, and then the one that it holds.
func (s *station) calls() [2]int {
	set := slices.IndexFunc(s.block.Type().Sets, func(set runtime.SetType) bool { return set.Process == sdlAgentProcess })
	agent := runtime.DataOf[sdlAgentData](s.block.Set(set).First())
	return [2]int{agent.Current.Identifier, agent.Held.Identifier}
}

func (s *site) checkCall(d *sdlCallData) error {
	identifier := d.Call.Identifier
	switch {
	case !d.offered() && (callHost{s}).MembersHereMayStillEnterLate(d):
		return nil
	case !d.Answered:
		return errors.New("it is not connected")
	case s.register.Channel(identifier) == 0:
		return errors.New("it has no channel")
	}
	for _, user := range s.register.Parties(identifier) {
		if radio := s.deployment.stations.Get(user); radio != nil {
			switch calls := radio.calls(); {
			case calls[0] != identifier && calls[1] != identifier:
				return fmt.Errorf("it counts %v, who is not in it", user)
			case calls[0] != identifier && d.Floor == user.PId():
				return fmt.Errorf("%v has the floor, and has put the call on hold", user)
			}
		}
	}
	if talker, _ := ss.IdentityOf(d.Floor); s.Serves(talker) && !slices.Contains(d.Parties, d.Floor) {
		return fmt.Errorf("%v has the floor, and has left", talker)
	}
	for _, link := range d.Peers {
		peer := s.deployment.sites[link.To]
		far := runtime.DataOf[sdlCallData](s.deployment.system.Instance(peer.controlOf(peer.references[link.Call])))
		switch {
		case far == nil:
			return fmt.Errorf("%s has forgotten it", peer.config.Name)
		case far.offered() && far.Floor != d.Floor:
			return fmt.Errorf("%s has another talker", peer.config.Name)
		}
	}
	return nil
}
