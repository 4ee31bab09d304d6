package ppc

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// preempter joins the symbols of the call controls of FE21 and FE25 to the
// procedures in rules_*.sdl.yaml, and gives those their facts.
type preempter struct{ *swmi.Exchange }

func (p *Plan) refuse(cause cmce.DisconnectCause) {
	p.Outlook, p.Refusal = OutlookRefused, swmi.Refusal{Cause: cause}
}

func (p preempter) reserveCalled(call *swmi.Call, plan *Plan) {
	var reserved bool
	plan.Outlook = OutlookDue
	if reserved, plan.Pending = sdlReserveTheCalledParty(p, *call); !reserved {
		plan.refuse(cmce.DisconnectCauseCalledPartyBusy)
	}
}

func (p preempter) hasChannel(call *swmi.Call) bool {
	// With none free, Seize only says whether the call has one.
	return !p.Channels.Congested() || p.Channels.Seize(call.Identifier)
}

func (p preempter) claimChannel(call *swmi.Call, plan *Plan) {
	var claimed bool
	if plan.Victim, claimed = sdlChooseTheVictim(p, *call, plan.Pending).Get(); !claimed {
		plan.refuse(cmce.DisconnectCauseCongestion)
	}
}

func (p preempter) review(call *swmi.Call, plan *Plan) {
	if plan.Offered {
		*plan = sdlReviewTheLateMembers(p, *call, *plan)
		return
	}
	*plan = sdlReview(p, *call, *plan)
	if call.Warning.Present {
		*call, *plan = sdlPrepareTheWarning(p, *call, *plan)
	}
}

// isToWarn reports whether the one warning of a set-up has been prepared, and not yet given.
func (p *Plan) isToWarn() bool { return p.Warned != runtime.Null }

func (p preempter) takeChannel(plan *Plan) {
	p.Calls.Clear(plan.Victim.Call)
	if plan.Victim.Remaining != runtime.Null {
		plan.PreEmpted = sdlPartiesToName(p, plan.Victim)
	}
}

func (p preempter) takeUser(call *swmi.Call, plan *Plan) { *plan = sdlTakeAUser(p, call.Group, *plan) }

func (p preempter) tellsRemaining(plan *Plan) bool {
	return plan.Victim.Remaining != runtime.Null && p.Operator.TellsRemaining()
}
