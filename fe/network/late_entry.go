package network

import (
	"slices"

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

type lateEntryHost struct{ *site }

func (h lateEntryHost) FindTheHighestCallToEnter(d *sdlLateEntryData, user ss.Identity) {
	d.Target = runtime.Null
	var best *swmi.Call
	for _, group := range h.groupsToEnter(user) {
		// A call that still queues takes in all who are free when it gets its channel.
		if call := h.callOfGroup(group); call != nil && h.register.Channel(call.Identifier) != 0 && (best == nil || call.Priority > best.Priority) {
			best, d.Target = call, h.controlOf(call.Identifier)
		}
	}
}

func (h lateEntryHost) ListTheGroupsOfWhichOnlyTheHomeKnows(d *sdlLateEntryData, users []ss.Identity) {
	d.Inquiries = nil
	for _, user := range users {
		for _, group := range h.groupsToEnter(user) {
			home, _ := group.MNI()
			inquiry := isi.ISILateEntry{Link: isi.Link{From: h.MNI, To: home}, Group: group}
			if home != h.MNI && h.callOfGroup(group) == nil && !slices.Contains(d.Inquiries, inquiry) {
				d.Inquiries = append(d.Inquiries, inquiry)
			}
		}
	}
}

func (h lateEntryHost) FindTheCallOfTheGroup(d *sdlLateEntryData, group ss.Identity) {
	if call := h.callOfGroup(group); call != nil && call.Controlling && h.deployment.lateEntry.provided[group] {
		d.Target = h.controlOf(call.Identifier)
	}
}
