package network

import (
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

type agentHost struct{}

func (agentHost) ReleasedCall(d *sdlAgentData, identifier int) sdlAgentReleasedCall {
	switch identifier {
	case 0:
		return sdlAgentReleasedCallNone
	case d.Current.Identifier:
		return sdlAgentReleasedCallCurrent
	case d.Offer.Identifier:
		return sdlAgentReleasedCallOffered
	case d.Held.Identifier:
		return sdlAgentReleasedCallHeld
	}
	if slices.Contains(d.Displaced, identifier) {
		return sdlAgentReleasedCallDisplaced
	}
	return sdlAgentReleasedCallNone
}

// SSPDUFor tells the called user's warning, which belongs to no call yet, from that of a call's participant.
func (agentHost) SSPDUFor(d *sdlAgentData, pdu runtime.Signal, identifier int) sdlAgentSSPDUFor {
	_, warning := pdu.(*ppc.ImpendingPreEmption)
	_, notice := pdu.(*ppc.UserPreEmpted)
	known := identifier != 0 && (identifier == d.Current.Identifier || identifier == d.Offer.Identifier || identifier == d.Held.Identifier)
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
