package network

import (
	"cmp"
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// callHost serves all Call processes of a SwMI. This file has the set-up.
type callHost struct{ *site }

func (d *sdlCallData) preEmptive() bool { return d.Call.Priority >= swmi.LowestPreEmptive && !d.Late }

func (d *sdlCallData) offered() bool { return d.Offer.CallIdentifier != 0 }

func (h callHost) EngageTheCaller(d *sdlCallData, request cmce.USetup) {
	h.register.Join(d.Call.Identifier, d.Call.Calling.Identity)
	if d.preEmptive() {
		h.notePrevious(d, request.PreviousCall())
	}
}

// ref: PPC-S1 4.3.11
func (h callHost) DivertedToADispatcher(d *sdlCallData) bool {
	dispatcher := h.Services.Facts(d.Call.Calling.Identity).Dispatcher
	return dispatcher != 0 && dispatcher != d.Call.Called && !d.preEmptive()
}

func (h callHost) DivertTheCall(d *sdlCallData) {
	call := &d.Call
	d.Intended, d.Communication, h.controls[call.Identifier].diverted = call.Called, call.Service.Communication, true
	redirect(call, h.Services.Facts(call.Calling.Identity).Dispatcher)
	call.Group, call.Controlling = false, true
	call.Service.Communication = cmce.CommunicationPointToPoint
}

func (h callHost) LinkToTheHomeOfTheGroup(d *sdlCallData) {
	home, _ := d.Call.Called.MNI()
	h.link(d, home)
}

// link makes another SwMI a peer, if it is none yet.
func (h callHost) link(d *sdlCallData, peer ss.MNI) isi.Link {
	identifier := d.Call.Identifier
	if h.controls[identifier].reference == 0 {
		h.noteReference(identifier, referenceOf(h.MNI, identifier, d.Dropped))
	}
	link := isi.Link{From: h.MNI, To: peer, Call: h.controls[identifier].reference}
	if !slices.Contains(d.Peers, link) {
		d.Peers = runtime.Append(d.Peers, link)
	}
	return link
}

func (h callHost) TakeOverTheSetUp(d *sdlCallData, setup isi.ISISetup) {
	identifier, forsaken := d.Call.Identifier, d.Call.Forsaken
	d.Call = h.Indicated(&setup)
	d.Call.Identifier, d.Call.Forsaken = identifier, cmp.Or(forsaken, h.references[setup.Forsakes])
	d.Call.Provisional = setup.Stage == isi.StageAhead
	if d.Call.Group && !d.Call.Controlling {
		h.register.Involve(identifier, d.Call.Called)
	}
	h.GiveTheFloor(d, setup.Talker)
	if d.Call.Controlling {
		d.Request = cmce.USetup{CallPriority: setup.Priority}
	}
}

// DescribeTheCall tells a pre-emptive entity what only basic call control knows.
func (h callHost) DescribeTheCall(d *sdlCallData) {
	call := &d.Call
	call.Staged = true
	if !call.Controlling {
		return
	}
	farCaller := d.Caller == runtime.Null
	call.Spans = farCaller || slices.ContainsFunc(h.calledUsers(call), func(user ss.Identity) bool {
		subscriber, _ := h.Directory.Subscriber(user)
		return subscriber.At != h.MNI && !subscriber.Unreachable
	})
	call.AskFirst = farCaller || call.Spans && !call.Group && d.Previous != 0
}

func (h callHost) calledUsers(call *swmi.Call) []ss.Identity {
	if call.Group {
		return h.Directory.Members(call.Called)
	}
	return []ss.Identity{call.Called}
}

func linkTo(peer ss.MNI) func(isi.Link) bool {
	return func(link isi.Link) bool { return link.To == peer }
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
	engaged := h.register.Parties(call.Identifier)
	parties := append(make([]runtime.PId, 0, len(d.Parties)+len(engaged)), d.Parties...)
	for _, id := range engaged {
		if id != call.Calling.Identity && (!call.Group || id != call.Called && !slices.Contains(d.Later, id)) {
			parties = append(parties, id.PId())
		}
	}
	d.Audience, d.Parties = slices.Clip(parties[len(d.Parties):]), slices.Clip(parties)
	if call.Group {
		d.Group = call.Called.PId()
	}
	if call.Controlling {
		if !d.Asked { // or else a SwMI that is no peer has declined
			h.LinkToTheCalledUsers(d)
		}
		d.Onward = d.Peers
	}
	if call.Controlling || !call.Group {
		h.GiveTheFloor(d, h.firstTalker(d))
	}
	if d.Late {
		d.Offer.NotificationIndicator = runtime.Some(cmce.NotificationLEBroadcast)
	}
	h.nameTheCaller(d)
}

// nameTheCaller keeps a restricted identity back at every priority.
//
// ref: PPC-S1 4.3.3
func (h callHost) nameTheCaller(d *sdlCallData) {
	if caller := &d.Call.Calling; !caller.Clir {
		d.Offer.SetCallingParty(caller.Identity.Within(h.MNI))
		d.Offer.ExternalSubscriberNumber = caller.ExternalNumber
	}
}

// LinkToTheCalledUsers makes peers of the SwMIs where called users are. That of a group's caller is one already.
func (h callHost) LinkToTheCalledUsers(d *sdlCallData) {
	for _, user := range h.calledUsers(&d.Call) {
		if subscriber, _ := h.Directory.Subscriber(user); subscriber.At != h.MNI {
			h.link(d, subscriber.At)
		}
	}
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
	switch _, connects := pdu.(*cmce.UConnect); {
	case connects && d.Call.Controlling:
		return sdlCallAnswerConnectedHere
	case connects:
		return sdlCallAnswerConnectedForThePeer
	case d.Call.Controlling:
		return sdlCallAnswerAlertingHere
	}
	return sdlCallAnswerAlertingForThePeer
}

func (h callHost) NoteTheConnection(d *sdlCallData) {
	d.Answered = true
	h.register.Connect(d.Call.Identifier)
	switch {
	case d.Caller == runtime.Null:
		h.register.Involve(d.Call.Identifier, d.Call.Calling.Identity)
	case !d.Call.Group && len(d.Peers) > 0:
		h.register.Involve(d.Call.Identifier, d.Called.Identity)
	}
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
	case facts.ForwardOnBusy == 0 || d.Forwarded:
		return sdlCallReleaseMeansTheEnd
	case d.Call.Controlling || h.Serves(facts.ForwardOnBusy):
		return sdlCallReleaseMeansForwarding
	}
	return sdlCallReleaseMeansForwardingByThePeer
}

func (h callHost) WaitForTheCalledUser(d *sdlCallData) {
	h.GiveUpWhatTheSetUpHolds(d)
	h.register.Await(d.Call.Identifier, d.Call.Called)
	d.Informed, d.Waiting = []runtime.PId{d.Call.Called.PId()}, true
}

func (h callHost) LookUpTheForwarding(d *sdlCallData) {
	d.ForwardTo = runtime.Some(h.Services.Facts(d.Call.Called).ForwardOnBusy)
}

func (h callHost) ForwardTheCall(d *sdlCallData) {
	h.register.Leave(d.Call.Identifier, d.Call.Called)
	redirect(&d.Call, d.ForwardTo.Value)
	if d.Call.Called == d.Intended { // the dispatcher forwards it to the user first called
		d.Call.CalledRetention = h.Services.Facts(d.Intended).Retention
	}
	d.Forwarded, d.ForwardTo = true, runtime.Optional[ss.Identity]{}
}

// ForgetTheCalledSide takes an individual call back to before it was passed to another SwMI.
func (h callHost) ForgetTheCalledSide(d *sdlCallData) {
	h.dropReference(d.Call.Identifier)
	d.Peers, d.Onward, d.Offer, d.Asked = nil, nil, cmce.DSetup{}, false
	d.Coordination, d.Tpi = runtime.Null, sdlTPIAnswer{}
	h.GiveTheFloor(d, runtime.Optional[isi.CallParty]{})
	d.Dropped++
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
	// A pre-emptive call would only take its channel back from the call that got it.
	if !d.preEmptive() || !d.Forwarded || h.register.Channel(d.Call.Identifier) == 0 || d.Footing != sdlFootingDeciding {
		h.register.Withdraw(d.Call.Identifier)
	}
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
