package network

import (
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

type agentHost struct{}

func (agentHost) ItsCall(d *sdlAgentData, identifier int) sdlAgentItsCall {
	switch identifier {
	case 0:
		return sdlAgentItsCallNone
	case d.Current.Identifier:
		return sdlAgentItsCallCurrent
	case d.Offer.Identifier:
		return sdlAgentItsCallOffered
	case d.Held.Identifier:
		return sdlAgentItsCallHeld
	case d.Kept.Identifier:
		return sdlAgentItsCallKept
	case d.Deferred.Value.CallIdentifier:
		return sdlAgentItsCallDeferred
	}
	if slices.Contains(d.Displaced, identifier) {
		return sdlAgentItsCallDisplaced
	}
	return sdlAgentItsCallNone
}

// SSPDUFor tells the called user's warning, which belongs to no call yet, from that of a call's participant.
func (agentHost) SSPDUFor(d *sdlAgentData, pdu runtime.Signal, identifier int) sdlAgentSSPDUFor {
	_, warning := pdu.(*ppc.ImpendingPreEmption)
	_, notice := pdu.(*ppc.UserPreEmpted)
	known := identifier != 0 && (identifier == d.Current.Identifier || identifier == d.Offer.Identifier || identifier == d.Held.Identifier || identifier == d.Kept.Identifier)
	switch {
	case warning && identifier == 0:
		return sdlAgentSSPDUForFE5
	case warning && known:
		return sdlAgentSSPDUForFE8
	case notice && known:
		return sdlAgentSSPDUForFE9
	}
	return sdlAgentSSPDUForNobody
}

func (agentHost) ThePDUIs(_ *sdlAgentData, pdu runtime.Signal) sdlAgentThePDUIs {
	switch pdu.(type) {
	case *cmce.DTXGranted:
		return sdlAgentThePDUIsAGrant
	case *cmce.DTXInterrupt:
		return sdlAgentThePDUIsAnInterruption
	case *cmce.DTXCeased:
		return sdlAgentThePDUIsSilence
	}
	return sdlAgentThePDUIsAbsent
}

func (agentHost) TheCurrentCallIs(d *sdlAgentData) sdlAgentTheCurrentCallIs {
	switch call := d.Current; {
	case call.Identifier == 0:
		return sdlAgentTheCurrentCallIsNone
	case d.Holds && d.Connected && call.Priority < swmi.LowestPreEmptive && d.Held.Identifier == 0:
		return sdlAgentTheCurrentCallIsPutOnHold
	case call.Group && (call.Role == sdlRoleOrdinaryCalled || call.Role == sdlRolePreEmptiveCalled):
		return sdlAgentTheCurrentCallIsLeft
	}
	return sdlAgentTheCurrentCallIsToBeReleased
}

func (agentHost) AnsweredBy(d *sdlAgentData) sdlAgentAnsweredBy {
	switch call := d.Current; {
	case call.Role == sdlRolePreEmptiveCalled:
		return sdlAgentAnsweredByThePreEmptiveAgent
	case call.Group:
		return sdlAgentAnsweredByListening
	case call.Hook == cmce.HookMethodHook:
		return sdlAgentAnsweredByAlerting
	}
	return sdlAgentAnsweredByConnecting
}
