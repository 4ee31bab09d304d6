package ppc

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// NewCCFE21Host makes the ready host of CC_FE_21. One serves all calls of a SwMI.
func NewCCFE21Host(exchange *swmi.Exchange, definitions priority.Loader) CCFE21Host {
	return &controllingHost{preempter{exchange}, definitions}
}

type controllingHost struct {
	preempter
	definitions priority.Loader
}

func (h *controllingHost) SetupAccepted(d *CCFE21Data) bool {
	refusal, admitted := h.Admit(&d.Call)
	d.Plan = Plan{Ends: d.Call.Ends(), Refusal: refusal}
	if admitted && !sdlMayPreEmpt(h, d.Call) {
		d.Plan.refuse(cmce.DisconnectCauseServiceUnavailable)
		return false
	}
	return admitted
}

// ref: PPC-S1 4.3.11#notify
func (h *controllingHost) VerifyPriority(d *CCFE21Data) {
	call := &d.Call
	call.Priority = sdlVerifiedPriority(h, *call)
	h.Rank(call)
	if dispatcher := h.Services.Facts(call.Calling.Identity).Dispatcher; dispatcher != 0 {
		d.Plan.Dispatcher = runtime.Some(dispatcher)
	}
}

func (h *controllingHost) ReserveTheCalledUser(d *CCFE21Data) { h.reserveCalled(&d.Call, &d.Plan) }

func (h *controllingHost) ResourcesAvailable(d *CCFE21Data) bool {
	return h.hasChannel(&d.Call)
}

func (h *controllingHost) PartiesAvailable(d *CCFE21Data) bool {
	return len(d.Plan.Pending) == 0
}

func (h *controllingHost) DetermineTheCallToPreEmpt(d *CCFE21Data) { h.claimChannel(&d.Call, &d.Plan) }

func (h *controllingHost) IndividCall(d *CCFE21Data) bool { return d.Plan.Victim.Individual }

func (h *controllingHost) SendImpendingInd(d *CCFE21Data) bool {
	return d.Plan.isToWarn()
}

func (h *controllingHost) ReviewThePreEmption(d *CCFE21Data) { h.review(&d.Call, &d.Plan) }

func (h *controllingHost) TakeTheChannel(d *CCFE21Data) { h.takeChannel(&d.Plan) }

func (h *controllingHost) InformOfPreEmptedParty(d *CCFE21Data) bool {
	return h.tellsRemaining(&d.Plan)
}

func (h *controllingHost) SSPPCCallRejected(d *CCFE21Data) bool {
	return d.Plan.Left == d.Call.Identifier
}

func (h *controllingHost) TakeTheCalledUser(d *CCFE21Data) {
	h.takeUser(&d.Call, &d.Plan)
	if !d.Plan.Victim.Individual {
		d.Plan.Removed = []runtime.PId{d.Plan.Victim.Released}
	}
}

func (h *controllingHost) PreEmptedCallIndividCall(d *CCFE21Data) bool {
	return d.Plan.Victim.Individual
}

func (h *controllingHost) UserPreEmptedSent(d *CCFE21Data) bool { return h.tellsRemaining(&d.Plan) }
