package network

import (
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// SSTPIIsToJoin is false for a call within one SwMI that nobody has activated the
// service for. In any other call, another SwMI may yet ask for something.
func (h callHost) SSTPIIsToJoin(d *sdlCallData) bool {
	if !h.deployment.tpi.used || d.Coordination != runtime.Null {
		return false
	}
	call, data := &d.Call, d.Call.Service.CircuitMode != cmce.CircuitModeSpeech
	if call.Group && call.Controlling {
		return h.tpi.Service(call.Called, data).Activated
	}
	return len(d.Peers) > 0 || h.tpi.Service(call.Called, data).Activated || h.tpi.Service(call.Calling.Identity, data).Activated
}

// PutTheTalkerInTheOffer leaves no caller in a D-SETUP that a radio would read as naming another first talker.
//
// ref: TPI 5.6.1#no-clip
func (callHost) PutTheTalkerInTheOffer(d *sdlCallData) {
	anotherTalks := d.anotherTalks()
	if d.Tpi.Identify || anotherTalks {
		offer := &d.Offer
		offer.CallingPartySSI, offer.CallingPartyExtension, offer.ExternalSubscriberNumber = d.Tpi.SSI, d.Tpi.Extension, d.Tpi.Number
		offer.Facility = runtime.Append(offer.Facility, d.Tpi.Air...)
	}
}

type coordinationHost struct{ *site }

func (q *sdlTPIQuestion) local() bool { return !q.Call.Group && len(q.Peers) == 0 }

func (coordinationHost) EntitiesToMake(d *sdlTPICoordinationData) sdlTPICoordinationEntitiesToMake {
	switch q := &d.Question; {
	case len(d.Entities) > 0:
		return sdlTPICoordinationEntitiesToMakeNone
	case q.local():
		return sdlTPICoordinationEntitiesToMakeBothEnds
	case q.Call.Group && q.Call.Controlling:
		return sdlTPICoordinationEntitiesToMakeGroupControlling
	case q.Call.Group && !q.CallerHere:
		return sdlTPICoordinationEntitiesToMakeParticipating
	}
	return sdlTPICoordinationEntitiesToMakeOneEnd
}

// participant gives the name of a user outside TETRA only where the gateway is.
func (h coordinationHost) participant(party isi.CallParty) tpi.Participant {
	p := tpi.Participant{Identity: party.Identity, Clir: party.Clir, Number: party.ExternalNumber.Value}
	if definition := h.deployment.tpi.definitions[p.Identity]; definition != nil && h.Serves(p.Identity) {
		p.Name = definition.ExternalName
	}
	return p
}

func (q *sdlTPIQuestion) floor() tpi.FirstTalker {
	switch {
	case q.Call.Duplex == cmce.SimplexDuplexDuplex && !q.Call.Group:
		return tpi.FirstTalkerBoth
	case !q.Talker.Present:
		return tpi.FirstTalkerNobody
	case q.Talker.Value.Identity == q.Call.Calling.Identity:
		return tpi.FirstTalkerCaller
	}
	return tpi.FirstTalkerOtherUser
}

func (h coordinationHost) details(q *sdlTPIQuestion) tpi.CallDetails {
	return tpi.CallDetails{
		Group: q.Call.Group, Data: q.Call.Service.CircuitMode != cmce.CircuitModeSpeech, Local: q.local(), Diverted: q.Through,
		Caller: h.participant(q.Call.Calling), Called: q.Call.Called, Floor: q.floor(), Talker: h.participant(q.Talker.Value),
	}
}

// PutTheQuestionAsEvents reports a call within one SwMI as though it crossed the ISI.
func (h coordinationHost) PutTheQuestionAsEvents(d *sdlTPICoordinationData) {
	q := &d.Question
	d.Events, d.CalledEvents = nil, nil
	tell := func(events *[]runtime.Signal, event runtime.Signal) { *events = append(*events, event) }
	calledEnd := &d.Events
	if q.local() {
		calledEnd = &d.CalledEvents
	}
	controlsGroup := q.Call.Group && q.Call.Controlling
	received := tpi.ReadEnclosed(q.Received)
	switch q.Moment {
	case sdlTPIMomentRequestToTheHome:
		tell(&d.Events, &tpi.OnUSetup{Call: h.details(q)})
	case sdlTPIMomentOffer:
		d.FirstTalker = q.Talker
		placedHere := q.CallerHere && q.Call.Controlling
		if placedHere {
			tell(&d.Events, &tpi.OnUSetup{Call: h.details(q)})
		}
		if !placedHere || q.local() {
			tell(calledEnd, &tpi.OnISISetup{Call: h.details(q), PDUs: received})
		}
	case sdlTPIMomentAnswer:
		tell(&d.Events, &tpi.OnUConnect{Connected: h.participant(q.Called)})
	case sdlTPIMomentConnectionOfTheCaller:
		connect := tpi.OnISIConnect{Connected: h.participant(q.Called), Floor: q.floor(), PDUs: received}
		switch {
		case controlsGroup:
		case q.Through:
			tell(&d.Events, new(tpi.OnISIThroughConnect(connect)))
		default:
			tell(&d.Events, &connect)
		}
	case sdlTPIMomentConnectionOfTheCalled:
		if q.local() || !q.Call.Controlling {
			tell(calledEnd, &tpi.OnISIConnectAck{Floor: q.floor(), PDUs: received})
		}
	case sdlTPIMomentDemand:
		tell(&d.Events, &tpi.OnTXDemand{User: h.participant(q.User), PDUs: received})
	case sdlTPIMomentGrant:
		tell(&d.Events, h.grant(q, received))
		if q.local() {
			d.CalledEvents = d.Events
		}
	case sdlTPIMomentFacility:
		d.Events = facilityEvents(&q.Message)
	}
}

func (h coordinationHost) grant(q *sdlTPIQuestion, received tpi.Enclosed) runtime.Signal {
	if q.Call.Controlling {
		return &tpi.OnTXDemand{User: h.participant(q.User), Priority: q.Priority, Granted: true, Interrupts: q.Interrupts, PDUs: received}
	}
	var talker runtime.Optional[tpi.Participant]
	if q.Identify || !q.Call.Group {
		talker = runtime.Some(h.participant(q.User))
	}
	if q.Interrupts {
		return &tpi.OnISITXInterrupt{Talker: talker, PDUs: received}
	}
	return &tpi.OnISITXGranted{Talker: talker, PDUs: received}
}

// The SS PDU types of the two requests that another SwMI can refuse (TPI table 33).
var refusable = map[tpi.RefusedRequest]int{tpi.RefusedRequestName: 13, tpi.RefusedRequestPriority: 15}

func facilityEvents(message *isi.ISIFacility) (events []runtime.Signal) {
	if enclosed := tpi.ReadEnclosed(message.Facility); len(enclosed.PDUs()) > 0 {
		events = append(events, &tpi.OnISIFacility{PDUs: enclosed})
	}
	if refusal, refused := message.Error.Get(); refused && refusal.SSType == ss.SSTypeTPI {
		for _, request := range []tpi.RefusedRequest{tpi.RefusedRequestName, tpi.RefusedRequestPriority} {
			if refusal.PDUType.Or(refusable[request]) == refusable[request] {
				events = append(events, &tpi.OnRoseError{Request: request})
			}
		}
	}
	return events
}

// ref: SS 11.1.2
func (h coordinationHost) WordTheMessage(d *sdlTPICoordinationData, elements runtime.Signal) {
	d.Message = isi.ISIFacility{Link: d.Question.Peers[0]}
	switch e := elements.(type) {
	case *tpi.WithISIFacility:
		d.Message.Facility = h.encode(e.PDUs)
	case *tpi.WithRoseError:
		d.Message.Error = runtime.Some(isi.RequestNotSupported{SSType: ss.SSTypeTPI})
		if !h.tpi.Options.Unsupported {
			d.Message.Error.Value.PDUType = runtime.Some(refusable[e.Request])
		}
	}
}

// encode leaves out the PDUs that this SwMI is configured to lose.
func (s *site) encode(enclosed tpi.Enclosed) []isi.Bits {
	pdus := slices.DeleteFunc(enclosed.PDUs(), func(pdu runtime.Signal) bool {
		lost := slices.Index(s.toLose, pdu.SignalType().Name)
		if lost >= 0 {
			s.toLose = slices.Delete(s.toLose, lost, lost+1)
		}
		return lost >= 0
	})
	facility, err := isi.EncodeFacility(pdus...)
	if err != nil {
		panic(err) // the entities check each name, and all else was decoded or configured
	}
	return facility
}

// part is one With signal, whichever it is.
type part struct {
	moment     sdlTPIMoment
	namesParty bool
	party      runtime.Optional[tpi.Participant]
	inform     runtime.Optional[tpi.Inform]
	enclosed   tpi.Enclosed
}

func partOf(elements runtime.Signal, q *sdlTPIQuestion) part {
	switch e := elements.(type) {
	case *tpi.WithDSetup:
		return part{moment: sdlTPIMomentOffer, namesParty: true, party: e.Party, inform: e.Inform}
	case *tpi.WithDConnect:
		return part{moment: sdlTPIMomentConnectionOfTheCaller, inform: e.Inform}
	case *tpi.WithDInfo:
		return part{moment: sdlTPIMomentConnectionOfTheCaller, inform: e.Inform}
	case *tpi.WithISIThroughConnectAck:
		return part{moment: sdlTPIMomentConnectionOfTheCalled, enclosed: e.PDUs}
	case *tpi.WithDConnectAck:
		return part{moment: sdlTPIMomentConnectionOfTheCalled, inform: e.Inform}
	case *tpi.WithDTXGranted:
		return part{moment: sdlTPIMomentGrant, namesParty: true, party: e.Party, inform: e.Inform}
	case *tpi.WithDTXInterrupt:
		return part{moment: sdlTPIMomentGrant, namesParty: true, party: e.Party, inform: e.Inform}
	case *tpi.WithISISetup:
		return part{moment: q.Moment, enclosed: e.PDUs}
	case *tpi.WithISIConnect:
		if q.Call.Group {
			return part{moment: sdlTPIMomentConnectionOfTheCaller, enclosed: e.PDUs}
		}
		return part{moment: sdlTPIMomentAnswer, enclosed: e.PDUs}
	case *tpi.WithISIConnectAck:
		return part{moment: sdlTPIMomentConnectionOfTheCalled, enclosed: e.PDUs}
	case *tpi.WithISITXDemand:
		return part{moment: sdlTPIMomentDemand, enclosed: e.PDUs}
	case *tpi.WithISITXGranted:
		return part{moment: sdlTPIMomentGrant, enclosed: e.PDUs}
	case *tpi.WithISITXInterrupt:
		return part{moment: sdlTPIMomentGrant, enclosed: e.PDUs}
	}
	return part{moment: q.Moment}
}

// GatherTheAnswer joins the elements that are for the PDUs of this moment, and keeps the rest.
func (h coordinationHost) GatherTheAnswer(d *sdlTPICoordinationData) {
	q := &d.Question
	d.Answer = sdlTPIAnswer{}
	var later []runtime.Signal
	for _, elements := range d.Kept {
		p := partOf(elements, q)
		if p.moment != q.Moment {
			later = append(later, elements)
			continue
		}
		if q.Call.Group && q.Moment == sdlTPIMomentConnectionOfTheCaller && (q.Talker != d.FirstTalker || !q.Talker.Present) {
			// The first talker has lost the floor while the caller was waiting.
			p.inform.Present, p.enclosed.Inform.Present = false, false
		}
		d.Answer.Identify = d.Answer.Identify || p.namesParty
		if party, shown := p.party.Get(); shown {
			d.Answer.SSI, d.Answer.Extension = party.Identity.Within(h.MNI).Split()
			d.Answer.Number = runtime.Optional[ss.Digits]{Value: party.Number, Present: party.Number != ""}
		}
		if p.inform.Present {
			d.Answer.Air = append(d.Answer.Air, &p.inform.Value)
		}
		if len(q.Peers) > 0 {
			d.Answer.ISI = append(d.Answer.ISI, h.encode(p.enclosed)...)
		}
	}
	d.Kept = later
}
