package network

import (
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// lateEntryFacts are fixed by the configuration.
type lateEntryFacts struct {
	provided map[ss.Identity]bool          // by group
	groups   map[ss.Identity][]ss.Identity // those of them that a user is in
}

func (f *lateEntryFacts) provide(group ss.Identity, members []ss.Identity) {
	if f.provided == nil {
		f.provided, f.groups = map[ss.Identity]bool{}, map[ss.Identity][]ss.Identity{}
	}
	f.provided[group] = true
	for _, member := range members {
		f.groups[member] = append(f.groups[member], group)
	}
}

// groupsToEnter gives none for a user who cannot be offered a call here now.
func (s *site) groupsToEnter(user ss.Identity) []ss.Identity {
	groups := s.deployment.lateEntry.groups[user]
	if len(groups) == 0 || len(s.register.Engagements(user)) > 0 {
		return nil
	}
	if subscriber, _ := s.Directory.Subscriber(user); subscriber.At != s.MNI || subscriber.Unreachable || s.Services.Facts(user).BarredIncoming {
		return nil
	}
	return groups
}

// callOfGroup gives the group's latest call that this SwMI has a part in, or nil.
func (s *site) callOfGroup(group ss.Identity) *swmi.Call {
	calls := s.register.Engagements(group)
	if len(calls) == 0 {
		calls = s.register.Involvements(group)
	}
	if len(calls) == 0 {
		return nil
	}
	return calls[len(calls)-1]
}

// lateEntryHost answers the external procedures of late_entry.sdl.yaml.
type lateEntryHost struct{ *site }

func (h lateEntryHost) CallsHereFor(user ss.Identity) (calls []sdlEntrance) {
	for _, group := range h.groupsToEnter(user) {
		// A call that still queues takes in all who are free when it gets its channel.
		if call := h.callOfGroup(group); call != nil && h.register.Channel(call.Identifier) != 0 {
			calls = append(calls, sdlEntrance{Group: group, Priority: call.Priority, Call: h.controlOf(call.Identifier)})
		}
	}
	return calls
}

func (h lateEntryHost) FarGroupsOf(user ss.Identity) (groups []ss.Identity) {
	for _, group := range h.groupsToEnter(user) {
		if home, _ := group.MNI(); home != h.MNI && h.callOfGroup(group) == nil {
			groups = append(groups, group)
		}
	}
	return groups
}

func (h lateEntryHost) LinkToTheHome(group ss.Identity) isi.Link {
	home, _ := group.MNI()
	return isi.Link{From: h.MNI, To: home}
}

func (h lateEntryHost) atHome(group ss.Identity) *swmi.Call {
	if call := h.callOfGroup(group); call != nil && call.Controlling && h.deployment.lateEntry.provided[group] {
		return call
	}
	return nil
}

func (h lateEntryHost) CallAtHome(group ss.Identity) runtime.PId {
	if call := h.atHome(group); call != nil {
		return h.controlOf(call.Identifier)
	}
	return runtime.Null
}

func (h lateEntryHost) PriorityAtHome(group ss.Identity) (priority runtime.Optional[int]) {
	if call := h.atHome(group); call != nil {
		return runtime.Some(call.Priority)
	}
	return priority
}

func (h lateEntryHost) CellIsFull() bool { return h.register.Congested() }
