package network

import (
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

type agentHost struct{}

func (agentHost) ReleasedCall(d *AgentData, identifier int) AgentReleasedCall {
	switch identifier {
	case 0:
		return AgentReleasedCallNone
	case d.Current.Identifier:
		return AgentReleasedCallCurrent
	case d.Offer.Identifier:
		return AgentReleasedCallOffered
	case d.Held.Identifier:
		return AgentReleasedCallHeld
	}
	if slices.Contains(d.Displaced, identifier) {
		return AgentReleasedCallDisplaced
	}
	return AgentReleasedCallNone
}

// SSPDUFor tells the called user's warning, which belongs to no call yet, from that of a call's participant.
func (agentHost) SSPDUFor(d *AgentData, pdu runtime.Signal, identifier int) AgentSSPDUFor {
	_, warning := pdu.(*ppc.ImpendingPreEmption)
	_, notice := pdu.(*ppc.UserPreEmpted)
	known := identifier != 0 && (identifier == d.Current.Identifier || identifier == d.Offer.Identifier || identifier == d.Held.Identifier)
	switch {
	case warning && identifier == 0:
		return AgentSSPDUForFE5
	case warning && known:
		return AgentSSPDUForFE8
	case notice && known:
		return AgentSSPDUForFE9
	}
	return AgentSSPDUForNobody
}

func (agentHost) TheCurrentCallIs(d *AgentData) AgentTheCurrentCallIs {
	switch call := d.Current; {
	case call.Identifier == 0:
		return AgentTheCurrentCallIsNone
	case d.Holds && d.Connected && call.Priority < swmi.LowestPreEmptive && d.Held.Identifier == 0:
		return AgentTheCurrentCallIsPutOnHold
	case call.Group && (call.Role == RoleOrdinaryCalled || call.Role == RolePreEmptiveCalled):
		return AgentTheCurrentCallIsLeft
	}
	return AgentTheCurrentCallIsToBeReleased
}

func (agentHost) AnsweredBy(d *AgentData) AgentAnsweredBy {
	switch call := d.Current; {
	case call.Role == RolePreEmptiveCalled:
		return AgentAnsweredByThePreEmptiveAgent
	case call.Group:
		return AgentAnsweredByListening
	case call.Hook == cmce.HookMethodHook:
		return AgentAnsweredByAlerting
	}
	return AgentAnsweredByConnecting
}
