package tpi

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// All that a listener learns of a talker goes through shown, addIdentity and addName.

// shown gives what a carrier's party elements may say about a user.
//
// ref: TPI 5.6.2#hide, TPI 5.5#gateway+number
func shown(user Participant) (party runtime.Optional[Participant]) {
	if user.Clir {
		return party
	}
	return runtime.Some(Participant{Identity: user.Identity, Number: user.Number})
}

// addIdentity names the talker in INFORM, as identity.
//
// ref: TPI 5.6.2#hide, TPI 5.5#gateway+number
func addIdentity(inform *runtime.Optional[Inform], talker Participant, identity ss.Identity) {
	if talker.Clir {
		return
	}
	inform.Present, inform.Value.Party = true, runtime.Some(ss.PartyOf(identity))
	if talker.Number != "" {
		inform.Value.ExternalNumber = runtime.Some(ss.ExternalNumber(talker.Number))
	}
}

// addName makes no INFORM for the sake of a name that is not available.
//
// ref: TPI 5.6.2#hide, TPI 5.2.1.5#needed
func addName(inform *runtime.Optional[Inform], talker Participant, name ss.Name) {
	if !talker.Clir && !name.Empty() && name.Check() == nil {
		inform.Present, inform.Value.Name = true, name
	}
}

func addPriority(inform *runtime.Optional[Inform], priority cmce.TXDemandPriority) {
	inform.Present, inform.Value.TXDemandPriority = true, runtime.Some(priority)
}

// ReadEnclosed picks the SS-TPI PDUs out of the facility of an ISI signal. One
// that does not decode counts as one that did not arrive.
func ReadEnclosed(facility []isi.Bits) (e Enclosed) {
	for _, wire := range facility {
		pdu, err := ss.SSPDU.Decode(wire)
		if err != nil {
			continue
		}
		switch p := pdu.(type) {
		case *Inform:
			e.Inform = runtime.Some(*p)
		case *NameReq:
			e.NameReq = true
		case *NameReqBis:
			e.NameReqBis = true
		case *NameAck:
			e.NameAck = runtime.Some(p.Name)
		case *TXPriorityRequest:
			e.TXPriorityRequest = true
		case *TXDemandPriority:
			e.TXDemandPriority = p.TXDemandPriority
		}
	}
	return e
}

// PDUs gives the PDUs one by one, as isi.EncodeFacility takes them.
func (e Enclosed) PDUs() (pdus []runtime.Signal) {
	add := func(present bool, pdu runtime.Signal) {
		if present {
			pdus = append(pdus, pdu)
		}
	}
	add(e.NameAck.Present, &NameAck{Name: e.NameAck.Value})
	add(e.NameReq, &NameReq{})
	add(e.NameReqBis, &NameReqBis{})
	add(e.TXPriorityRequest, &TXPriorityRequest{})
	add(e.TXDemandPriority.Present, &TXDemandPriority{TXDemandPriority: e.TXDemandPriority})
	add(e.Inform.Present, &e.Inform.Value)
	return pdus
}
