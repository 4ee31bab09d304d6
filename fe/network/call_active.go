package network

import (
	"fmt"
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// The talk permission.

func (callHost) GiveTheFloor(d *sdlCallData, talker runtime.Optional[isi.CallParty]) {
	d.Talker, d.Floor = talker, runtime.Null
	if talker.Present {
		d.Floor = talker.Value.Identity.PId()
	}
}

func (callHost) WorkOutTheGrant(d *sdlCallData, party runtime.PId) {
	switch {
	case party == d.Floor || d.Call.Duplex == cmce.SimplexDuplexDuplex:
		d.Grant = cmce.TransmissionGrantGranted
	case d.Talker.Present || d.Missed.Present:
		d.Grant = cmce.TransmissionGrantGrantedToAnotherUser
	default:
		d.Grant = cmce.TransmissionGrantNotGranted
	}
}

func (h callHost) IdentifyTheUser(d *sdlCallData, from runtime.PId) {
	d.User = d.Call.Calling
	if from != d.Caller {
		id, _ := ss.IdentityOf(from)
		d.User = h.Party(id)
	}
}

func (callHost) FindTheUser(d *sdlCallData, identity ss.Identity) {
	d.Informed = []runtime.PId{identity.PId()}
}

func (callHost) ThePartyIs(d *sdlCallData, party, interrupted runtime.PId) sdlCallThePartyIs {
	switch party {
	case d.Floor:
		return sdlCallThePartyIsTheTalker
	case interrupted:
		return sdlCallThePartyIsInterrupted
	}
	return sdlCallThePartyIsAListener
}

// The comings and goings.

func (h callHost) ReleaseMeans(d *sdlCallData, address runtime.PId) sdlCallReleaseMeans {
	call := &d.Call
	user, toUser := ss.IdentityOf(address)
	switch {
	case toUser && user != call.Calling.Identity:
		return sdlCallReleaseMeansAMemberLess
	case !toUser || d.offered():
		return sdlCallReleaseMeansTheEnd
	}
	if means, contested := h.whenContested(d); contested {
		return means
	}
	if d.Ending.Cause == busy && !call.Group {
		return h.whenBusy(d)
	}
	return sdlCallReleaseMeansTheEnd
}

func (h callHost) DisconnectionMeans(d *sdlCallData, pdu cmce.UDisconnect, from runtime.PId) sdlCallDisconnectionMeans {
	call := &d.Call
	switch {
	case pdu.CallIdentifier != call.Identifier:
		return sdlCallDisconnectionMeansAMatterForTheEntity // passed on by the user's previous call
	case !slices.Contains(d.Parties, from):
		return sdlCallDisconnectionMeansNothing
	case call.Group && from != d.Caller:
		return sdlCallDisconnectionMeansAMemberLess
	case pdu.DisconnectCause == cmce.DisconnectCausePreEmptiveUseOfResource && h.findPreEmptingCall(d, from):
		return sdlCallDisconnectionMeansAMatterForThePreEmptingCall
	case from != d.Caller && d.preEmptive() && !d.Answered:
		return sdlCallDisconnectionMeansAMatterForTheEntity
	}
	return sdlCallDisconnectionMeansTheEnd
}

func (callHost) PutFirstAmongTheParties(d *sdlCallData, party runtime.PId) {
	if d.Parties[0] != party {
		d.Parties = append([]runtime.PId{party}, runtime.Remove(d.Parties, party)...)
	}
}

// findPreEmptingCall looks for a later call to which the user has been called. One that is entered late is not staged, and takes nobody.
func (h callHost) findPreEmptingCall(d *sdlCallData, user runtime.PId) bool {
	id, _ := ss.IdentityOf(user)
	for _, other := range slices.Backward(h.register.Engagements(id)) {
		if other.Identifier != d.Call.Identifier && other.Staged && other.Priority >= swmi.LowestTakingUser && other.Calling.Identity != id {
			d.Others = append(d.Others[:0], h.controlOf(other.Identifier))
			return true
		}
	}
	return false
}

func (callHost) TheCallGoesOnWithoutThatSwMI(d *sdlCallData, link isi.Link) bool {
	callers := d.Caller == runtime.Null && len(d.Peers) > 0 && d.Peers[0].To == link.From
	return d.Call.Group && d.Call.Controlling && !callers
}

func (callHost) ForgetThePeer(d *sdlCallData, link isi.Link) {
	d.Peers = runtime.Remove(d.Peers, link.Reverse())
}

func (h callHost) RemoveTheMember(d *sdlCallData, member runtime.PId) {
	id, _ := ss.IdentityOf(member)
	h.register.Leave(d.Call.Identifier, id)
	d.Parties = runtime.Remove(d.Parties, member)
}

func (h callHost) WhatIsLeft(d *sdlCallData) sdlCallWhatIsLeft {
	switch {
	case !d.offered():
	case !d.Call.Controlling && len(d.Parties) == 0 && len(d.Later) == 0 && len(h.waitingFor(d.Call.Called)) == 0:
		return sdlCallWhatIsLeftNobody
	case d.Talker.Present && !h.hasTalker(d):
		return sdlCallWhatIsLeftNoTalker
	}
	return sdlCallWhatIsLeftAllThatIsNeeded
}

// hasTalker reports whether the talker is still in the call, as far as this SwMI can tell.
func (h callHost) hasTalker(d *sdlCallData) bool {
	talker, _ := h.Directory.Subscriber(d.Talker.Value.Identity)
	if talker.At == h.MNI {
		return slices.Contains(d.Parties, d.Floor)
	}
	return !d.Call.Controlling || slices.ContainsFunc(d.Peers, linkTo(talker.At))
}

func (h callHost) ListTheCallsThatCanGoOn(d *sdlCallData) {
	d.Others = d.Others[:0]
	for _, identifier := range h.register.Woken() {
		if process := h.controlOf(identifier); process != runtime.Null {
			d.Others = append(d.Others, process)
		}
	}
}

func (h callHost) CloseTheCall(d *sdlCallData) {
	parties := h.register.Parties(d.Call.Identifier)
	h.forgetDepartures(parties...)
	h.noteFreed(d, parties...)
	if d.preEmptive() && d.Ending.Cause == congestion && h.MembersHereMayStillEnterLate(d) {
		h.noteFreed(d, slices.Collect(h.Listeners(&d.Call))...)
	}
	h.closeCall(d.Call.Identifier)
	d.Parties, d.Audience = nil, nil
}

// The notices of pre-emption.

// ref: PPC-S1 4.4
func (callHost) AddressTheNotice(d *sdlCallData, pdu runtime.Signal, address runtime.PId) {
	d.Notices, d.Informed, d.Relayed = []runtime.Signal{pdu}, nil, nil
	var audience swmi.Audience
	var toCall bool
	switch d.Subject, audience, toCall = swmi.CallOf(address); {
	case !toCall:
		d.Informed = []runtime.PId{address}
	case audience == swmi.Everyone:
		d.Informed, d.Relayed = d.Parties, d.Peers
	case audience == swmi.ThoseHere:
		d.Informed = d.Parties
	case audience == swmi.CalledParty:
		d.Informed, d.Relayed = d.Audience, d.Onward
	case d.Caller != runtime.Null:
		d.Informed = []runtime.PId{d.Caller}
	case !d.Call.Group || d.Call.Controlling && !d.offered():
		d.Relayed = d.Peers[:min(1, len(d.Peers))]
	}
	if len(d.Relayed) > 0 {
		// An entity sends only what has an encoding.
		d.Encoded, _ = isi.EncodeFacility(forISI(pdu))
	}
}

// forISI gives the form that a notice has between SwMIs.
//
// ref: PPC table 30A
func forISI(pdu runtime.Signal) runtime.Signal {
	notice, ok := pdu.(*ppc.UserPreEmpted)
	if !ok {
		return pdu
	}
	converted := &ppc.ISIUserPreEmpted{}
	for _, party := range notice.Parties {
		converted.Parties = append(converted.Parties, ppc.ISIPreEmptedParty{Subscriber: party.Subscriber, ExternalNumber: party.ExternalNumber})
	}
	return converted
}

// fromISI decodes a notice and gives the form that it has on the air.
func fromISI(wire bits.String) (runtime.Signal, error) {
	var notice ppc.ISIUserPreEmpted
	if notice.Decode(wire) != nil {
		return ss.SSPDU.Decode(wire)
	}
	converted := &ppc.UserPreEmpted{}
	for _, party := range notice.Parties {
		converted.Parties = append(converted.Parties, ppc.PreEmptedParty{Subscriber: party.Subscriber, ExternalNumber: party.ExternalNumber})
	}
	return converted, nil
}

// NoticesRead picks the notices of pre-emption out of what a peer has sent.
func (callHost) NoticesRead(d *sdlCallData, link isi.Link, facility []isi.Bits) bool {
	d.Subject, d.Notices, d.Encoded, d.Informed, d.Relayed = d.Call.Identifier, nil, nil, nil, nil
	for _, wire := range facility {
		pdu, err := fromISI(wire)
		if err != nil {
			d.Reason = fmt.Sprintf("ISI-FACILITY from %v: %v", link.From, err)
			return false
		}
		switch pdu.(type) {
		case *ppc.ImpendingPreEmption, *ppc.UserPreEmpted:
			d.Notices, d.Encoded = append(d.Notices, pdu), append(d.Encoded, wire)
			d.Informed, d.Relayed = d.Parties, runtime.Remove(d.Peers, link.Reverse())
		}
	}
	return true
}
