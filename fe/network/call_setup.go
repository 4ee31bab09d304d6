package network

import (
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// callHost serves all Call processes of a SwMI. This file has the set-up.
type callHost struct{ *site }

func (d *sdlCallData) preEmptive() bool { return d.Call.Priority >= swmi.LowestPreEmptive }

func (d *sdlCallData) offered() bool { return d.Offer.CallIdentifier != 0 }

func (h callHost) EngageTheCaller(d *sdlCallData) {
	h.register.Join(d.Call.Identifier, d.Call.Calling.Identity)
}

// ref: PPC-S1 4.3.11
func (h callHost) DivertedToADispatcher(d *sdlCallData) bool {
	call := &d.Call
	dispatcher := h.Services.Facts(call.Calling.Identity).Dispatcher
	if dispatcher == 0 || dispatcher == call.Called || d.preEmptive() {
		return false
	}
	d.Intended, d.Communication, h.controls[call.Identifier].diverted = call.Called, call.Service.Communication, true
	redirect(call, dispatcher)
	call.Group, call.Controlling = false, true
	call.Service.Communication = cmce.CommunicationPointToPoint
	return true
}

func (h callHost) LinkToTheHomeOfTheGroup(d *sdlCallData) {
	home, _ := d.Call.Called.MNI()
	h.link(d, home)
}

// link makes another SwMI a peer, if it is none yet.
func (h callHost) link(d *sdlCallData, peer ss.MNI) isi.Link {
	identifier := d.Call.Identifier
	if h.controls[identifier].reference == 0 {
		h.noteReference(identifier, int(h.MNI)<<identifierBits|identifier)
	}
	link := isi.Link{From: h.MNI, To: peer, Call: h.controls[identifier].reference}
	if !slices.Contains(d.Peers, link) {
		d.Peers = runtime.Append(d.Peers, link)
	}
	return link
}

func (h callHost) TakeOverTheSetUp(d *sdlCallData, setup isi.ISISetup) {
	identifier := d.Call.Identifier
	d.Call = h.Indicated(&setup)
	d.Call.Identifier = identifier
	h.GiveTheFloor(d, setup.Talker)
	if d.Call.Controlling {
		d.Request = &cmce.USetup{CallPriority: setup.Priority}
	}
}

func (callHost) Entity(d *sdlCallData) sdlCallEntity {
	switch {
	case d.preEmptive() && d.Call.Controlling:
		return sdlCallEntityPPCControlling
	case d.preEmptive():
		return sdlCallEntityPPCServing
	case d.Call.Controlling:
		return sdlCallEntityPCControlling
	}
	return sdlCallEntityPCServing
}

// FindTheCalledParties lists the users that the entity has engaged here and the
// SwMIs of the others, and completes the D-SETUP for them.
func (h callHost) FindTheCalledParties(d *sdlCallData) {
	call := &d.Call
	call.Priority = d.Offer.CallPriority
	d.Called = h.Party(call.Called)
	for _, id := range h.register.Parties(call.Identifier) {
		if id != call.Calling.Identity && (!call.Group || id != call.Called) {
			d.Audience = append(d.Audience, id.PId())
		}
	}
	d.Parties = runtime.Append(d.Parties, d.Audience...)
	if call.Group {
		d.Group = call.Called.PId()
	}
	if call.Controlling {
		h.linkCalled(d)
	}
	if call.Controlling || !call.Group {
		h.GiveTheFloor(d, h.firstTalker(d))
	}
	if !call.Calling.Clir {
		d.Offer.SetCallingParty(call.Calling.Identity.Within(h.MNI))
		d.Offer.ExternalSubscriberNumber = call.Calling.ExternalNumber
	}
}

// linkCalled makes peers of the SwMIs where called users are. That of a group's caller is one already.
func (h callHost) linkCalled(d *sdlCallData) {
	users := []ss.Identity{d.Call.Called}
	if d.Call.Group {
		users = h.Directory.Members(d.Call.Called)
	}
	for _, user := range users {
		if subscriber, _ := h.Directory.Subscriber(user); subscriber.At != h.MNI {
			h.link(d, subscriber.At)
		}
	}
	d.Onward = d.Peers
}

func (h callHost) firstTalker(d *sdlCallData) (talker runtime.Optional[isi.CallParty]) {
	switch call := &d.Call; {
	case call.Duplex == cmce.SimplexDuplexDuplex:
	case call.Transmit == cmce.RequestToTransmitThisMS:
		return runtime.Some(call.Calling)
	case !call.Group:
		return runtime.Some(d.Called)
	default:
		if member := h.deployment.talkers[call.Called]; member != call.Calling.Identity && h.mayBeInTheCall(d, member) {
			return runtime.Some(h.Party(member))
		}
	}
	return talker
}

// mayBeInTheCall is false for a member who cannot have been offered the group call.
// Whether one in another SwMI is busy is not known here.
func (h callHost) mayBeInTheCall(d *sdlCallData, member ss.Identity) bool {
	subscriber, known := h.Directory.Subscriber(member)
	if subscriber.At == h.MNI {
		return slices.Contains(d.Audience, member.PId())
	}
	return known && !subscriber.Unreachable && !h.Services.Facts(member).BarredIncoming
}

func (callHost) Answer(d *sdlCallData, pdu runtime.Signal, from runtime.PId) sdlCallAnswer {
	if d.Answered || !slices.Contains(d.Audience, from) {
		return sdlCallAnswerFromNobodyCalled
	}
	_, d.Answered = pdu.(*cmce.UConnect)
	switch {
	case d.Answered && d.Call.Controlling:
		return sdlCallAnswerConnectedHere
	case d.Answered:
		return sdlCallAnswerConnectedForThePeer
	case d.Call.Controlling:
		return sdlCallAnswerAlertingHere
	}
	return sdlCallAnswerAlertingForThePeer
}

func (h callHost) NoteTheConnection(d *sdlCallData) {
	d.Answered = true
	h.register.Connect(d.Call.Identifier)
}

func (callHost) WayToTheCaller(d *sdlCallData) sdlCallWayToTheCaller {
	switch {
	case d.Caller != runtime.Null:
		return sdlCallWayToTheCallerTheAir
	case d.Call.Controlling || !d.Call.Group:
		return sdlCallWayToTheCallerThePeer
	}
	return sdlCallWayToTheCallerNone
}

// whenBusy says what becomes of a call that the entity has refused because the called user is busy.
//
// ref: PPC-S1 4.3.7, PPC-S1 4.3.16, SS table 1
func (h callHost) whenBusy(d *sdlCallData) sdlCallReleaseMeans {
	facts := h.Services.Facts(d.Call.Called)
	switch {
	case facts.CallWaiting:
		return sdlCallReleaseMeansCallWaiting
	case facts.ForwardOnBusy != 0 && !d.Forwarded && (d.Call.Controlling || h.Serves(facts.ForwardOnBusy)):
		return sdlCallReleaseMeansForwarding
	}
	return sdlCallReleaseMeansTheEnd
}

func (h callHost) WaitForTheCalledUser(d *sdlCallData) {
	h.GiveUpWhatTheSetUpHolds(d)
	h.register.Await(d.Call.Identifier, d.Call.Called)
	d.Informed, d.Waiting = []runtime.PId{d.Call.Called.PId()}, true
}

func (h callHost) ForwardTheCall(d *sdlCallData) {
	h.register.Leave(d.Call.Identifier, d.Call.Called)
	redirect(&d.Call, h.Services.Facts(d.Call.Called).ForwardOnBusy)
	d.Forwarded = true
}

// redirect does not take on the new user's retention: a pre-emption of this call may be under way already.
//
// erratum: ppc-whose-retention
func redirect(call *swmi.Call, user ss.Identity) {
	if user != call.Called {
		call.Called, call.CalledRetention = user, 0
	}
}

func (h callHost) GiveUpWhatTheSetUpHolds(d *sdlCallData) {
	h.register.Withdraw(d.Call.Identifier)
	h.register.Leave(d.Call.Identifier, d.Call.Called)
	d.Waiting = false
}

func (h callHost) NameTheCauseOfTheTimeOut(d *sdlCallData) {
	d.Ending = swmi.Refusal{Cause: cmce.DisconnectCauseTimerExpiry}
	switch {
	case d.Waiting:
		d.Ending.Cause = cmce.DisconnectCauseCalledPartyBusy
	case d.Entity != runtime.Null && h.register.Channel(d.Call.Identifier) == 0:
		d.Ending.Cause = cmce.DisconnectCauseCongestion
	}
}
