package network

import (
	"fmt"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// A call's reference between SwMIs is the MNI of the caller's SwMI, and below it the call's identifier there.
// Above them it counts the peers that the call has dropped, so that a late signal from one finds no call.
const (
	identifierBits = 14
	mniBits        = 24
)

func referenceOf(origin ss.MNI, identifier, dropped int) int {
	return (dropped<<mniBits|int(origin))<<identifierBits | identifier
}

func originOf(reference int) ss.MNI { return ss.MNI(reference >> identifierBits & (1<<mniBits - 1)) }

type isiHost struct{ *site }

func (h isiHost) Destination(d *sdlISIData, message runtime.Signal) sdlISIDestination {
	link, _ := isi.LinkOf(message)
	to, from := h.deployment.sites[link.To], h.deployment.sites[link.From]
	switch {
	case to == h.site && from != nil:
	case from == h.site && to != nil:
		checked, err := checkMessage(message)
		if d.Target, d.Checked, d.Reason = to.isi, checked, reasonOf(err); checked == nil {
			return sdlISIDestinationNowhere
		}
		return sdlISIDestinationAnotherSwMI
	default:
		d.Reason = fmt.Sprintf("%s from %v to %v, which is no link of %s", message.SignalType().Name, link.From, link.To, h.config.Name)
		return sdlISIDestinationNowhere
	}
	switch message.(type) {
	case *isi.ANFIsissPDU, *isi.RoseError, *isi.RoseReject, *isi.ISILateEntry, *isi.ISICallInquiry, *isi.ISICallReport,
		*isi.ProfileUpdate, *isi.ProfileUpdateRes, *isi.SSProfileUpdate, *isi.SSProfileUpdateRes,
		*isi.PriorityProfileUpdate, *isi.PriorityProfileUpdateRes, *isi.PriorityProfileRequest:
		return sdlISIDestinationAService
	}
	if link.Call == 0 {
		d.Reason = fmt.Sprintf("%s from %v, which names no call", message.SignalType().Name, link.From)
		return sdlISIDestinationNowhere
	}
	if identifier, known := h.references[link.Call]; known {
		d.Target = h.controlOf(identifier)
		return sdlISIDestinationACall
	}
	setup, isSetup := message.(*isi.ISISetup)
	if !isSetup || setup.Stage == isi.StageFollowing || originOf(link.Call) == h.MNI {
		return sdlISIDestinationACallThatHasEnded
	}
	d.Link, d.Call = link.Reverse(), h.Indicated(setup)
	return sdlISIDestinationANewCall
}

func (h isiHost) OpenTheCall(d *sdlISIData) (opened bool) {
	d.Call, opened = h.openCall(d.Call)
	return opened
}

func (h isiHost) NoteTheCall(d *sdlISIData, control runtime.PId) {
	h.noteCall(d.Call.Identifier, control)
	h.noteReference(d.Call.Identifier, d.Link.Call)
}

type protocolControlHost struct{ *site }

func (h protocolControlHost) CallFound(d *sdlProtocolControlData, pdu runtime.Signal, receiver runtime.PId) bool {
	identifier, _, _ := swmi.CallOf(receiver)
	switch p := pdu.(type) {
	case *cmce.DSetup:
		identifier = p.CallIdentifier
	case *cmce.DConnect:
		identifier = p.CallIdentifier
	case *cmce.DInfo:
		identifier = p.CallIdentifier
	case *cmce.DRelease:
		identifier = p.CallIdentifier
	case *swmi.CheckAhead:
		identifier = p.CallIdentifier
	case *swmi.Reserved:
		identifier = p.CallIdentifier
	case *swmi.OfferLater:
		identifier = p.CallIdentifier
	default:
		// A called user's warning goes by way of a call too, so that it overtakes nothing.
		user, _ := ss.IdentityOf(receiver)
		if calls := h.register.Engagements(user); len(calls) > 0 {
			identifier = calls[len(calls)-1].Identifier
		}
	}
	d.Target = h.controlOf(identifier)
	return d.Target != runtime.Null
}
