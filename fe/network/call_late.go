package network

import (
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// Those who join a group call after it has begun.

// currentTalker counts one of whom this SwMI heard before it had offered the call.
func (d *sdlCallData) currentTalker() (id ss.Identity, talks bool) {
	if missed, ok := d.Missed.Get(); ok {
		return missed.Talker.Identity, true
	}
	return d.Talker.Value.Identity, d.Talker.Present
}

func (d *sdlCallData) anotherTalks() bool {
	talker, talks := d.currentTalker()
	return d.Call.Group && talks && talker != d.Call.Calling.Identity
}

// BringTheOfferUpToDate takes out what the D-SETUP said of the first talker.
//
// ref: TPI 5.4.1.1, TPI 5.6.1#no-clip
func (h callHost) BringTheOfferUpToDate(d *sdlCallData) {
	offer := &d.Offer
	offer.Facility, offer.CallingPartySSI, offer.CallingPartyExtension = nil, runtime.Optional[int]{}, runtime.Optional[ss.MNI]{}
	offer.ExternalSubscriberNumber = runtime.Optional[ss.Digits]{}
	if !d.anotherTalks() {
		h.nameTheCaller(d)
	}
}

func (h callHost) MoveTheIdentityOutOfInform(d *sdlCallData) {
	grant := &d.Announcement
	for i, pdu := range grant.Facility {
		if inform, ok := pdu.(*tpi.Inform); ok && inform.Party.Present {
			bare := *inform
			bare.Party, bare.ExternalNumber = runtime.Optional[ss.Party]{}, runtime.Optional[ss.ExternalNumber]{}
			grant.Facility = slices.Clone(grant.Facility)
			grant.Facility[i] = &bare
			grant.TransmittingPartySSI, grant.TransmittingPartyExtension = d.Named.Within(h.MNI).Split()
			grant.ExternalSubscriberNumber = d.Talker.Value.ExternalNumber
		}
	}
}

// StillToBeOfferedIt is false for a member who has joined meanwhile, or whom a stronger call has taken.
func (h callHost) StillToBeOfferedIt(d *sdlCallData, member runtime.PId) bool {
	id, _ := ss.IdentityOf(member)
	return !slices.Contains(d.Parties, member) && slices.Contains(h.register.Engagements(id), h.register.Call(d.Call.Identifier))
}

func (h callHost) LetThoseGoWhoAreNoLongerToCome(d *sdlCallData, members []ss.Identity) {
	for _, member := range d.Later {
		if !slices.Contains(members, member) && !slices.Contains(d.Parties, member.PId()) {
			h.register.Leave(d.Call.Identifier, member)
		}
	}
}

func (h callHost) TheMemberIs(d *sdlCallData, member ss.Identity) sdlCallTheMemberIs {
	subscriber, _ := h.Directory.Subscriber(member)
	switch {
	case subscriber.At == h.MNI:
		return sdlCallTheMemberIsHere
	case slices.ContainsFunc(d.Peers, linkTo(subscriber.At)):
		return sdlCallTheMemberIsWithAPeer
	}
	return sdlCallTheMemberIsInASwMIThatHasLeft
}

func (h callHost) AddTheMember(d *sdlCallData, member ss.Identity) {
	h.register.Join(d.Call.Identifier, member)
	h.FindTheUser(d, member)
}

func (h callHost) LinkToTheSwMI(d *sdlCallData, peer ss.MNI) { h.link(d, peer) }

func (callHost) APeerAlready(d *sdlCallData, peer ss.MNI) bool {
	return slices.ContainsFunc(d.Peers, linkTo(peer))
}

func (h callHost) StillFree(_ *sdlCallData, member ss.Identity) bool {
	return len(h.groupsToEnter(member)) > 0
}

// MembersHereMayStillEnterLate is true of a part in a call with late entry that holds nobody else up.
func (h callHost) MembersHereMayStillEnterLate(d *sdlCallData) bool {
	return !d.Call.Controlling && d.Caller == runtime.Null && h.deployment.lateEntry.provided[d.Call.Called]
}

func (h callHost) SeeWhetherTheMemberMayEnterAnotherCall(d *sdlCallData, member runtime.PId) {
	id, _ := ss.IdentityOf(member)
	h.forgetDepartures(id)
	h.noteFreed(d, id)
}

// NoteThatTheMemberHasLeft keeps nothing at the group's home, which is never brought back into the call.
func (h callHost) NoteThatTheMemberHasLeft(d *sdlCallData, member runtime.PId) {
	id, _ := ss.IdentityOf(member)
	if h.forgetDepartures(id); d.Call.Controlling {
		return
	}
	if h.departed == nil {
		h.departed = map[ss.Identity]int{}
	}
	h.departed[id] = h.controls[d.Call.Identifier].reference
}

func (h callHost) forgetDepartures(users ...ss.Identity) {
	for _, user := range users {
		delete(h.departed, user)
	}
}

func (h callHost) ListTheMembersWhoLeftThisCallLast(d *sdlCallData) {
	d.Informed = nil
	for _, member := range h.register.Parties(d.Call.Identifier) {
		if h.departed[member] == h.controls[d.Call.Identifier].reference && member != d.Call.Calling.Identity && !h.Busy(member, &d.Call) {
			d.Informed = append(d.Informed, member.PId())
		}
	}
}

func (h callHost) noteFreed(d *sdlCallData, users ...ss.Identity) {
	for _, user := range users {
		if len(h.deployment.lateEntry.groups[user]) > 0 {
			d.Freed = runtime.Append(d.Freed, user)
		}
	}
}
