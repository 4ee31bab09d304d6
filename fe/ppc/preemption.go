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
	needed := p.NeedsCalled(call)
	if needed && p.list(call, plan, call.Called) != takeable || p.hasNobodyHere(call) {
		plan.refuse(cmce.DisconnectCauseCalledPartyBusy)
		return false
	}
	if needed {
		p.Calls.Join(call.Identifier, call.Called)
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
			joinsUs := other.Called == call.Called && !other.Connected
			return !joinsUs && !p.isOutOfTheWay(call, other, member) && !p.mayTake(call, other, member)
		}
		if !slices.ContainsFunc(p.Calls.Engagements(member), keeps) {
			return false
		}
	}
	return true
}

// reach is whether a call can have a user.
type reach int

const (
	takeable reach = iota
	calling        // not unless the user's own set-up fails
	protected
)

// list adds the calls that a user has to leave to the plan, unless one of them keeps the user.
func (p preempter) list(call *swmi.Call, plan *Plan, user ss.Identity) reach {
	listed, found := len(plan.Pending), takeable
	for _, other := range p.Calls.Engagements(user) {
		switch {
		case p.isOutOfTheWay(call, other, user):
		case p.mayTake(call, other, user):
			plan.Pending = append(plan.Pending, userVictim(other, user))
		case call.Staged && other.Calling.Identity == user && !other.Connected && other.Priority >= swmi.LowestPreEmptive:
			found = max(found, calling)
		default:
			found = protected
		}
	}
	if found != takeable {
		plan.Pending = plan.Pending[:listed]
	}
	return found
}

func (p preempter) isOutOfTheWay(call, other *swmi.Call, user ss.Identity) bool {
	return other.Identifier == call.Identifier || p.isHeld(call, other, user) || p.ending(call, other).Present
}

// ending gives the cause with which another call ends, if it does so whatever this SwMI decides.
//
// erratum: ppc-forsaken-call
func (p preempter) ending(call, other *swmi.Call) (cause runtime.Optional[cmce.DisconnectCause]) {
	switch {
	case other.Identifier == call.Forsaken:
		return runtime.Some(cmce.DisconnectCauseUserRequest)
	case call.Group && !call.Controlling && other.Called == call.Called && other.Connected && p.mayTake(call, other, call.Called):
		return runtime.Some(cmce.DisconnectCausePreEmptiveUseOfResource)
	}
	return cause
}

// isHeld reports whether the user keeps the call on hold. Nobody may hold a pre-emptive call.
//
// ref: PPC-S1 4.3.17#held+no-hold
func (p preempter) isHeld(call, other *swmi.Call, user ss.Identity) bool {
	return call.Priority >= swmi.LowestTakingUser && other.Connected && other.Priority < swmi.LowestPreEmptive && p.Services.Facts(user).Holds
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

// findParties lists all who are called here, and reserves them once the call has its channel.
// Members that cannot be taken stay where they are.
func (p preempter) findParties(call *swmi.Call, plan *Plan) {
	if !p.reserveCalled(call, plan) {
		return
	}
	replaces, heard := len(plan.Pending) > 0, call.Spans || !call.Controlling && p.Serves(call.Calling.Identity)
	plan.Later = nil
	var busy []ss.Identity
	for member := range p.Listeners(call) {
		listed := len(plan.Pending)
		found := p.list(call, plan, member)
		switch {
		case plan.wantsChannel():
			continue
		case found == protected:
			p.Calls.Leave(call.Identifier, member)
			continue
		case found == calling:
			plan.Later = append(plan.Later, member)
		case len(plan.Pending) > listed:
			busy = append(busy, member)
		default:
			heard = true
		}
		p.Calls.Join(call.Identifier, member)
	}
	plan.Ahead = call.Staged && call.Group && heard && !replaces && !plan.wantsChannel() || plan.Victim.Ending
	if plan.Ahead && plan.Notice == NoticeRunning {
		plan.Later = append(plan.Later, busy...)
	}
	if len(plan.Pending) == 0 && !plan.wantsChannel() {
		plan.Outlook = OutlookNeedless
	}
	plan.sortPending(call)
}

// findLateMembers works out which of the members who have yet to be offered the call can be now.
//
// erratum: ppc-idle-members
func (p preempter) findLateMembers(call *swmi.Call, plan *Plan) {
	later := plan.Later
	plan.Pending = slices.DeleteFunc(slices.Clone(plan.Pending), func(v Victim) bool { return slices.Contains(later, v.Party) })
	plan.Later, plan.Ready = nil, nil
	for _, member := range later {
		listed := len(plan.Pending)
		switch found := p.list(call, plan, member); {
		case found == protected || p.established(Victim{Call: call.Identifier, Party: member}) == nil:
			plan.Pending = plan.Pending[:listed]
		case found == calling || len(plan.Pending) > listed && plan.Notice == NoticeRunning:
			plan.Later = append(plan.Later, member)
		default:
			plan.Ready = append(plan.Ready, member.PId())
		}
	}
	plan.sortPending(call)
}

// sortPending puts a call that ends before the members who would only leave it.
func (p *Plan) sortPending(call *swmi.Call) {
	slices.SortStableFunc(p.Pending, func(a, b Victim) int { return a.order() - b.order() })
	p.Due = p.nextDue(call) >= 0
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
		return p.Accepted || call.Group && (!v.Individual && !slices.Contains(p.Later, v.Party) || v.Call == p.Left)
	})
}

// claimChannel chooses the call whose channel is to be taken.
//
// ref: PPC-S1 4.1.1#victim, PPC-S1 4.2.3.2#protected, PPC-S1 4.3.17#held, PPC-S1 4.3.26
// erratum: ppc-held-call
func (p preempter) claimChannel(call *swmi.Call, plan *Plan) {
	victim := p.claimAnEndingCall(call)
	if victim == nil {
		held := 0
		for _, other := range p.Calls.Engagements(call.Called) {
			if p.isHeld(call, other, call.Called) {
				held = other.Identifier
			}
		}
		victim = p.Channels.Claim(call.Identifier, p.Operator.Level(call.Priority), held)
	}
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
	plan.Victim.Cause, plan.Victim.Ending = p.ending(call, victim).Get()
	if victim.Group && !victim.Controlling && !p.Serves(victim.Calling.Identity) && !plan.Victim.Ending {
		// The group call goes on in the other SwMIs.
		plan.Victim.Released, plan.Victim.Remaining = swmi.CallAddress(victim.Identifier, swmi.ThoseHere), everyone
	}
}

// claimAnEndingCall claims the channel of a call that the set-up ends in any case: the caller's
// own, the group's earlier one, or with swmi.Fewest one that a called user is taken from.
//
// erratum: ppc-forsaken-call, ppc-channel-before-user
func (p preempter) claimAnEndingCall(call *swmi.Call) *swmi.Call {
	if victim := p.Channels.ClaimFrom(call.Identifier, call.Forsaken); victim != nil {
		return victim
	}
	chooser, _ := p.Operator.(swmi.VictimChooser)
	involver, _ := p.Calls.(swmi.Involver)
	var ending []*swmi.Call
	consider := func(user ss.Identity) {
		calls := p.Calls.Engagements(user)
		if involver != nil {
			calls = append(slices.Clip(calls), involver.Involvements(user)...)
		}
		for _, other := range calls {
			if other.Identifier != call.Identifier && !p.isHeld(call, other, user) && p.mayTake(call, other, user) &&
				userVictim(other, user).Remaining == runtime.Null {
				ending = append(ending, other)
			}
		}
	}
	fewest := chooser != nil && chooser.ChoiceOfVictims() == swmi.Fewest
	if fewest || call.Group {
		consider(call.Called)
	}
	if fewest && call.Group {
		own := len(ending)
		for _, member := range p.Directory.Members(call.Called) {
			if member != call.Calling.Identity && !p.Services.Facts(member).BarredIncoming {
				consider(member)
			}
		}
		slices.SortStableFunc(ending[own:], func(a, b *swmi.Call) int { return a.Retention - b.Retention })
	}
	for _, other := range ending {
		if victim := p.Channels.ClaimFrom(call.Identifier, other.Identifier); victim != nil {
			return victim
		}
	}
	return nil
}

func (p *Plan) wantsChannel() bool { return p.Victim.Call != 0 && p.Victim.Party == 0 }

// isToWarn reports whether the one warning of a set-up is to be given now.
func (p *Plan) isToWarn(call *swmi.Call) bool {
	return call.Warning.Present && p.Outlook == OutlookDue && p.Notice == NoticeNotGiven && p.Warned != runtime.Null
}

// prepareWarning works out who would be warned: the users of the channel, and those that are to be taken.
//
// ref: PPC-S1 table 1, PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1, PPC-S1 4.2.2.2.2, PPC-S1 4.3.27
// erratum: ppc-one-warning
func (p preempter) prepareWarning(call *swmi.Call, plan *Plan) {
	plan.Warned, plan.AlsoWarned = runtime.Null, nil
	if !call.Warning.Present || plan.Outlook != OutlookDue || plan.Notice != NoticeNotGiven {
		return
	}
	call.Warning.Value = min(max(call.Warning.Value, 0), longestWarning)
	plan.Time = time.Duration(call.Warning.Value) * time.Second
	var warned []runtime.PId
	whole := 0 // a call of which all here are warned
	if plan.wantsChannel() && !plan.Victim.Ending {
		if victim := p.Channels.Claimed(call.Identifier); p.isCovert(victim) {
			warned = append(warned, swmi.CallAddress(victim.Identifier, swmi.CallingParty))
		} else {
			warned, whole = append(warned, plan.Victim.Released), victim.Identifier
		}
	}
	for _, party := range p.warnedOfUsers(call, plan.Pending, whole) {
		if !slices.Contains(warned, party) {
			warned = append(warned, party)
		}
	}
	if len(plan.Pending) > 0 && (!call.Group || !plan.Ahead && (call.Controlling || p.Serves(call.Calling.Identity))) {
		warned = append(warned, swmi.CallAddress(call.Identifier, swmi.CallingParty))
	}
	if len(warned) > 0 {
		plan.Warned, plan.AlsoWarned = warned[0], warned[1:]
	}
}

// warnedOfUsers gives who hears that users are to be taken: those users, and the other party of an individual call.
func (p preempter) warnedOfUsers(call *swmi.Call, victims []Victim, whole int) (warned []runtime.PId) {
	losses := map[int]int{}
	replaced := 0 // the group's own earlier call, all of which is warned
	for _, victim := range victims {
		losses[victim.Call]++
		if call.Group && victim.Party == call.Called {
			replaced, warned = victim.Call, append(warned, victim.Released)
		}
	}
	for _, victim := range victims {
		if victim.Call == replaced || victim.Call == whole {
			continue
		}
		established := p.established(victim)
		if victim.Party == established.Calling.Identity && p.isCovert(established) && established == p.Channels.Claimed(call.Identifier) {
			continue
		}
		warned = append(warned, victim.Party.PId())
		switch {
		case !victim.Individual || losses[victim.Call] > 1:
		case victim.Party != established.Calling.Identity:
			warned = append(warned, swmi.CallAddress(victim.Call, swmi.CallingParty))
		case !p.isCovert(established):
			warned = append(warned, swmi.CallAddress(victim.Call, swmi.CalledParty))
		}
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

// review brings the plan up to date with the calls as they are, and reserves what can be had.
func (p preempter) review(call *swmi.Call, plan *Plan) {
	if plan.Offered {
		p.findLateMembers(call, plan)
		return
	}
	wanted := plan.wantsChannel()
	if wanted && !p.reserveCalled(call, plan) {
		return
	}
	claimed := wanted && p.Channels.Claimed(call.Identifier) != nil
	switch {
	case claimed && plan.Notice == NoticeNotGiven:
	case p.Channels.Seize(call.Identifier) || !wanted:
		plan.Victim, plan.Spared = Victim{}, plan.Spared || wanted
	case !claimed && p.Channels.ClaimFrom(call.Identifier, plan.Victim.Call) == nil:
		plan.refuse(cmce.DisconnectCauseCongestion)
		return
	}
	p.findParties(call, plan)
	if plan.Spared && plan.Outlook == OutlookDue {
		plan.Outlook = OutlookNeedless
	}
	plan.Ask = call.AskFirst || call.Spans && plan.Outlook == OutlookDue && !plan.Ahead
	p.prepareWarning(call, plan)
}

func (p preempter) hasChannel(call *swmi.Call) bool {
	// With none free, Seize only says whether the call has one.
	return !p.Channels.Congested() || p.Channels.Seize(call.Identifier)
}

func (p preempter) takeChannel(plan *Plan) {
	p.Calls.Clear(plan.Victim.Call)
	p.prepareNotice(plan)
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
			p.prepareNotice(plan)
		}
	}
	plan.Due = plan.nextDue(call) >= 0
}

func (p preempter) tellsRemaining(plan *Plan) bool {
	return plan.Victim.Remaining != runtime.Null && p.Operator.TellsRemaining()
}

// prepareNotice names the pre-empted parties that may be named.
func (p preempter) prepareNotice(plan *Plan) {
	if plan.Victim.Remaining == runtime.Null {
		return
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
}
