package ppc

import (
	"slices"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

const (
	longestWarning   = 10 // seconds (PPC table 39)
	mostPartiesNamed = 31 // PPC table 27
)

// preempter works out the pre-emptions of the call controls of FE21 and FE25.
type preempter struct{ *swmi.Exchange }

func (p *Plan) refuse(cause cmce.DisconnectCause) {
	p.Outlook, p.Refusal = OutlookRefused, swmi.Refusal{Cause: cause}
}

// reserveCalled keeps the called user or group for this call, and lists the calls that it has to leave.
//
// ref: PPC-S1 4.2.2.2.1#check, PPC-S1 4.3.21, PPC-S1 4.3.7, PPC-S1 4.3.16#precedence
func (p preempter) reserveCalled(call *swmi.Call, plan *Plan) bool {
	plan.Outlook, plan.Pending = OutlookDue, nil
	if p.NeedsCalled(call) && !p.reserve(call, plan, call.Called) || p.hasNobodyHere(call) {
		plan.refuse(cmce.DisconnectCauseCalledPartyBusy)
		return false
	}
	return true
}

// hasNobodyHere reports whether a group call could have no participant in this SwMI, which then clears no channel for it.
//
// erratum: ppc-protected-user
func (p preempter) hasNobodyHere(call *swmi.Call) bool {
	if !call.Group || call.Controlling || p.Serves(call.Calling.Identity) {
		return false
	}
	for member := range p.Listeners(call) {
		keeps := func(other *swmi.Call) bool {
			return other.Identifier != call.Identifier && !p.isHeld(other, member) && !p.mayTake(call, other, member)
		}
		if !slices.ContainsFunc(p.Calls.Engagements(member), keeps) {
			return false
		}
	}
	return true
}

// reserve joins a user to the call, unless one of the user's calls is protected.
func (p preempter) reserve(call *swmi.Call, plan *Plan, user ss.Identity) bool {
	listed := len(plan.Pending)
	for _, other := range p.Calls.Engagements(user) {
		switch {
		case other.Identifier == call.Identifier || p.isHeld(other, user):
		case p.mayTake(call, other, user):
			plan.Pending = append(plan.Pending, userVictim(other, user))
		default:
			plan.Pending = plan.Pending[:listed]
			return false
		}
	}
	p.Calls.Join(call.Identifier, user)
	return true
}

// isHeld reports whether the user keeps the call on hold. Nobody may hold a pre-emptive call.
//
// ref: PPC-S1 4.3.17#held+no-hold
func (p preempter) isHeld(call *swmi.Call, user ss.Identity) bool {
	return call.Connected && call.Priority < swmi.LowestPreEmptive && p.Services.Facts(user).Holds
}

// mayTake reports whether the call may take a user out of an established one.
//
// ref: PPC table 36, PPC-S1 4.1.1#protected, PPC-S1 4.4#external, PPC-S1 4.3.26, PPC-S1 4.3.30
func (p preempter) mayTake(call, established *swmi.Call, user ss.Identity) bool {
	if subscriber, _ := p.Directory.Subscriber(user); call.Priority < swmi.LowestTakingUser || subscriber.ExternalNumber.Present {
		return false
	}
	if p.Operator.Level(call.Priority) > established.Retention {
		return true
	}
	return user == established.Calling.Identity && p.Services.Facts(user).Listening == swmi.DiscreetListening
}

// userVictim says what becomes of a call that loses a user.
//
// ref: PPC-S1 4.1.1#individual+owner+member
func userVictim(call *swmi.Call, user ss.Identity) Victim {
	everyone := swmi.CallAddress(call.Identifier, swmi.Everyone)
	victim := Victim{Call: call.Identifier, Individual: !call.Group, Party: user, Released: everyone}
	if call.Group && user != call.Calling.Identity && user != call.Called {
		victim.Released, victim.Remaining = user.PId(), everyone
	}
	return victim
}

// findParties reserves all who are called here. Members that cannot be taken stay where they are.
func (p preempter) findParties(call *swmi.Call, plan *Plan) {
	plan.Victim = Victim{}
	if !p.reserveCalled(call, plan) {
		return
	}
	for member := range p.Listeners(call) {
		if !p.reserve(call, plan, member) {
			p.Calls.Leave(call.Identifier, member)
		}
	}
	if len(plan.Pending) == 0 {
		plan.Outlook = OutlookNeedless
	}
	// A call that ends has to be dealt with before the members who would only leave it.
	slices.SortStableFunc(plan.Pending, func(a, b Victim) int { return a.order() - b.order() })
	plan.Due = plan.nextDue(call) >= 0
}

func (v Victim) order() int {
	if v.Remaining == runtime.Null {
		return 0
	}
	return 1
}

// nextDue gives the index of a previous call that waits for nothing more, or -1.
func (p *Plan) nextDue(call *swmi.Call) int {
	return slices.IndexFunc(p.Pending, func(v Victim) bool {
		return p.Accepted || call.Group && (!v.Individual || v.Call == p.Left)
	})
}

// claimChannel chooses the call whose channel is to be taken.
//
// ref: PPC-S1 4.1.1#victim, PPC-S1 4.2.3.2#protected, PPC-S1 4.3.17#held, PPC-S1 4.3.26
// erratum: ppc-held-call
func (p preempter) claimChannel(call *swmi.Call, plan *Plan) {
	held := 0
	for _, other := range p.Calls.Engagements(call.Called) {
		if p.isHeld(other, call.Called) {
			held = other.Identifier
		}
	}
	victim := p.Channels.Claim(call.Identifier, p.Operator.Level(call.Priority), held)
	for _, previous := range plan.Pending {
		// Discreet listening ends for the called user whatever its retention value, so its channel can be had too.
		if victim == nil && previous.Remaining == runtime.Null {
			victim = p.Channels.ClaimFrom(call.Identifier, previous.Call)
		}
	}
	if victim == nil {
		plan.refuse(cmce.DisconnectCauseCongestion)
		return
	}
	everyone := swmi.CallAddress(victim.Identifier, swmi.Everyone)
	plan.Victim = Victim{Call: victim.Identifier, Individual: !victim.Group, Released: everyone}
	if victim.Group && !victim.Controlling && !p.Serves(victim.Calling.Identity) {
		// The group call goes on in the other SwMIs.
		plan.Victim.Released, plan.Victim.Remaining = swmi.CallAddress(victim.Identifier, swmi.ThoseHere), everyone
	}
}

func (p *Plan) wantsChannel() bool { return p.Victim.Call != 0 && p.Victim.Party == 0 }

// prepareWarning reports whether a warning is to be given, and works out to whom.
//
// ref: PPC-S1 table 1, PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1, PPC-S1 4.2.2.2.2, PPC-S1 4.3.27
func (p preempter) prepareWarning(call *swmi.Call, plan *Plan) bool {
	if !call.Warning.Present || plan.Outlook != OutlookDue {
		return false
	}
	call.Warning.Value = min(max(call.Warning.Value, 0), longestWarning)
	plan.Time = time.Duration(call.Warning.Value) * time.Second
	if plan.wantsChannel() {
		plan.Warned, plan.AlsoWarned = plan.Victim.Released, nil
		if victim := p.Channels.Claimed(call.Identifier); p.isCovert(victim) {
			plan.Warned = swmi.CallAddress(victim.Identifier, swmi.CallingParty)
		}
		return true
	}
	warned := p.warnedOfUsers(call, plan.Pending)
	plan.Warned, plan.AlsoWarned = warned[0], warned[1:]
	return true
}

// warnedOfUsers gives who hears that users are to be taken, each once: those users,
// the other party of an individual call, and the caller if the new call is one.
func (p preempter) warnedOfUsers(call *swmi.Call, victims []Victim) (warned []runtime.PId) {
	losses := map[int]int{}
	replaced := 0 // the group's own earlier call, all of which is warned
	for _, victim := range victims {
		losses[victim.Call]++
		if call.Group && victim.Party == call.Called {
			replaced, warned = victim.Call, append(warned, victim.Released)
		}
	}
	told := map[ss.Identity]bool{}
	for _, victim := range victims {
		if victim.Call == replaced {
			continue
		}
		if !told[victim.Party] {
			told[victim.Party], warned = true, append(warned, victim.Party.PId())
		}
		switch established := p.established(victim); {
		case !victim.Individual || losses[victim.Call] > 1:
		case victim.Party != established.Calling.Identity:
			warned = append(warned, swmi.CallAddress(victim.Call, swmi.CallingParty))
		case !p.isCovert(established):
			warned = append(warned, swmi.CallAddress(victim.Call, swmi.CalledParty))
		}
	}
	if !call.Group {
		warned = append(warned, swmi.CallAddress(call.Identifier, swmi.CallingParty))
	}
	return warned
}

// isCovert reports whether a warning would tell the called user that the caller listens in.
func (p preempter) isCovert(call *swmi.Call) bool {
	return p.Services.Facts(call.Calling.Identity).Listening != swmi.NotListening
}

// established gives the victim's call, or nil if the user is no longer in it.
func (p preempter) established(victim Victim) *swmi.Call {
	for _, call := range p.Calls.Engagements(victim.Party) {
		if call.Identifier == victim.Call {
			return call
		}
	}
	return nil
}

// review finds out, during or after the warning, whether the pre-emption is still needed and allowed.
func (p preempter) review(call *swmi.Call, plan *Plan) {
	switch {
	case !plan.wantsChannel():
		p.findParties(call, plan)
	case !p.reserveCalled(call, plan):
	case p.Channels.Seize(call.Identifier):
		plan.Outlook = OutlookNeedless
	case p.Channels.Claimed(call.Identifier) == nil:
		plan.refuse(cmce.DisconnectCauseCongestion)
	}
}

// takeUser makes the next previous call that is due the victim, and clears it if it ends.
func (p preempter) takeUser(call *swmi.Call, plan *Plan) {
	plan.Outlook = OutlookNeedless
	if i := plan.nextDue(call); i >= 0 {
		plan.Victim = plan.Pending[i]
		plan.Pending = slices.Delete(plan.Pending, i, i+1)
		if p.established(plan.Victim) != nil {
			plan.Outlook = OutlookDue
			if plan.Victim.Remaining == runtime.Null {
				p.Calls.Clear(plan.Victim.Call)
			}
		}
	}
	plan.Due = plan.nextDue(call) >= 0
}

// prepareNotice reports whether anyone is to hear of the pre-empted parties, and names those that may be named.
func (p preempter) prepareNotice(plan *Plan) bool {
	if plan.Victim.Remaining == runtime.Null || !p.Operator.TellsRemaining() {
		return false
	}
	parties := []ss.Identity{plan.Victim.Party}
	if plan.wantsChannel() {
		parties = p.Calls.Parties(plan.Victim.Call)
	}
	plan.PreEmpted = nil
	for _, party := range parties {
		if subscriber, _ := p.Directory.Subscriber(party); !subscriber.CLIR && len(plan.PreEmpted) < mostPartiesNamed {
			plan.PreEmpted = append(plan.PreEmpted, PreEmptedParty{Subscriber: runtime.Some(party)})
		}
	}
	return true
}
