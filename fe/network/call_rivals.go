package network

import (
	"slices"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// Set-ups that compete for a channel or a user.

const (
	busy       = cmce.DisconnectCauseCalledPartyBusy
	congestion = cmce.DisconnectCauseCongestion
)

// undecided is true of a pre-emptive call that is not yet known to succeed or fail.
func (f sdlFooting) undecided() bool {
	return f == sdlFootingDeciding || f == sdlFootingHeldUp || f == sdlFootingHeldUpElsewhere
}

// NoteTheFooting also lists the calls that may now go on, and those that have to give way.
//
// erratum: network-crossing-calls
func (h callHost) NoteTheFooting(d *sdlCallData, footing sdlFooting) {
	identifier := d.Call.Identifier
	own := &h.controls[identifier]
	before := own.footing
	d.Footing, own.footing, own.wants = footing, footing, d.Ending.Cause
	d.Others, d.Yielding = d.Others[:0], nil
	if footing == sdlFootingDeciding {
		own.again = false
	}
	if listed := before != sdlFootingSettled; listed && footing == sdlFootingSettled {
		i := slices.Index(h.contenders, identifier)
		h.contenders = slices.Delete(h.contenders, i, i+1)
	} else if !listed && footing != sdlFootingSettled {
		h.contenders = append(h.contenders, identifier)
	}
	decided, waits := before.undecided() && !footing.undecided(), footing >= sdlFootingHeldUp
	if !decided && !waits {
		return
	}
	for _, other := range h.contenders {
		rival := &h.controls[other]
		if other == identifier {
			continue
		}
		if decided && rival.footing == sdlFootingHeldUp {
			d.Others = append(d.Others, rival.process)
		}
		if cause, must := h.mustGiveWay(other, identifier); must {
			d.Yielding = append(d.Yielding, sdlYielding{Call: rival.process, Cause: cause})
		} else if cause, must := h.mustGiveWay(identifier, other); must {
			d.Yielding = append(d.Yielding, sdlYielding{Call: own.process, Cause: cause})
		}
	}
}

// mustGiveWay reports whether one call waits for what another holds while that waits too, and goes before it.
func (h callHost) mustGiveWay(holder, waiter int) (cause cmce.DisconnectCause, must bool) {
	held, waiting := h.register.Call(holder), h.register.Call(waiter)
	if held == nil || waiting == nil || !goesFirst(waiting, held) {
		return cause, false
	}
	switch footing, w := h.controls[holder].footing, h.controls[waiter]; w.footing {
	case sdlFootingHeldUp:
		stuck := footing == sdlFootingHeldUp || footing == sdlFootingHeldUpElsewhere
		return w.wants, stuck && h.holds(held, waiting, w.wants)
	case sdlFootingQueued:
		return congestion, footing == sdlFootingQueuedElsewhere && h.holds(held, waiting, congestion)
	case sdlFootingWaiting:
		mutual := held.Calling.Identity == waiting.Called && held.Called == waiting.Calling.Identity
		return busy, mutual && (footing == sdlFootingWaiting || footing == sdlFootingQueuedElsewhere)
	}
	return cause, false
}

// goesFirst orders two calls in the same way in every SwMI.
func goesFirst(a, b *swmi.Call) bool {
	if a.Priority != b.Priority {
		return a.Priority > b.Priority
	}
	return a.Calling.Identity < b.Calling.Identity
}

// holds reports whether a call has something for want of which another was refused.
func (h callHost) holds(holder, refused *swmi.Call, cause cmce.DisconnectCause) bool {
	if cause == congestion {
		return h.register.Channel(holder.Identifier) != 0 || h.register.Claimed(holder.Identifier) != nil
	}
	return slices.Contains(h.register.Engagements(refused.Called), holder)
}

// whenContested says what becomes of a pre-emptive call whose refusal may not last.
func (h callHost) whenContested(d *sdlCallData) (means sdlCallReleaseMeans, contested bool) {
	call, cause := &d.Call, d.Ending.Cause
	if !d.preEmptive() || d.Impatient || cause != busy && cause != congestion || h.register.Call(call.Identifier) == nil {
		return means, false
	}
	if h.controls[call.Identifier].again || cause == busy && h.NeedsCalled(call) && !h.Busy(call.Called, call) {
		return sdlCallReleaseMeansAnotherTry, true
	}
	for _, other := range h.contenders {
		rival := h.register.Call(other)
		if other != call.Identifier && rival != nil && h.controls[other].footing.undecided() && h.holds(rival, call, cause) {
			return sdlCallReleaseMeansAWaitForARival, true
		}
	}
	return means, false
}

// ShortenTheWarning rounds down, because a warning is given in whole seconds.
func (callHost) ShortenTheWarning(d *sdlCallData, left time.Duration) {
	d.Call.Warning.Value = int(max(left, 0) / time.Second)
	if setup, ok := d.Indication.(*isi.ISISetup); ok {
		shortened := *setup
		shortened.Warning = d.Call.Warning
		d.Indication = &shortened
	}
}

// GiveTheRivalsAnotherTry is for refusals that this call caused, and that are still on their way.
func (h callHost) GiveTheRivalsAnotherTry(d *sdlCallData) {
	if d.Footing.undecided() {
		for _, other := range h.contenders {
			h.controls[other].again = true
		}
	}
}

var standings = map[sdlFooting]isi.Standing{
	sdlFootingSettled: isi.StandingReserved, sdlFootingReserved: isi.StandingReserved, sdlFootingHeldUp: isi.StandingHeldUp,
	sdlFootingQueued: isi.StandingQueued, sdlFootingWaiting: isi.StandingQueued,
}

// WorkOutTheStanding keeps the last one while the call is deciding again. A group's home tells only of a hold-up.
func (h callHost) WorkOutTheStanding(d *sdlCallData) {
	standing, known := standings[d.Footing]
	call := h.register.Call(d.Call.Identifier)
	if !known || call == nil || call.Controlling && standing != isi.StandingHeldUp {
		return
	}
	if d.preEmptive() || d.Standing.Present || standing != isi.StandingReserved {
		d.Standing, d.Verified = runtime.Some(standing), call.Priority
	}
}

func (h callHost) NoteThePriorityThatItHasThere(d *sdlCallData, priority int) {
	ranked := d.Call
	ranked.Priority = priority
	h.register.Update(ranked)
}

// FindTheCallToJoin looks for a pre-emptive call of the group that is as strong as the one that its
// member was refused. With late entry any call of the group will do.
//
// erratum: network-second-emergency
func (h callHost) FindTheCallToJoin(d *sdlCallData) {
	call := &d.Call
	d.Others = d.Others[:0]
	if !call.Group || d.offered() || d.Ending.Cause != busy || !h.Directory.IsMember(call.Calling.Identity, call.Called) ||
		!call.Controlling && d.Caller == runtime.Null {
		return
	}
	caller, _ := h.Directory.Subscriber(call.Calling.Identity)
	d.CallerAt = caller.At
	for _, other := range slices.Concat(h.register.Engagements(call.Called), h.register.Involvements(call.Called)) {
		if other.Identifier != call.Identifier && (d.preEmptive() && other.Priority >= call.Priority || h.deployment.lateEntry.provided[call.Called]) {
			d.Others = append(d.Others[:0], h.controlOf(other.Identifier))
		}
	}
}

// notePrevious keeps the call that the caller is still in, and works out whether it ends here when the caller leaves.
//
// erratum: ppc-forsaken-call
func (h callHost) notePrevious(d *sdlCallData, identifier int) {
	call, caller := &d.Call, d.Call.Calling.Identity
	previous := h.register.Call(identifier)
	if previous == nil || identifier == call.Identifier || !slices.Contains(h.register.Engagements(caller), previous) {
		return
	}
	d.Previous = identifier
	switch {
	case previous.Group && previous.Called == call.Called && previous.Priority >= call.Priority:
	case !previous.Group || previous.Calling.Identity == caller:
		call.Forsaken, d.Forsakes = identifier, h.controls[identifier].reference
	case !previous.Controlling && len(h.register.Parties(identifier)) == 1:
		call.Forsaken = identifier
	}
}

func (h callHost) FindThePreviousCall(d *sdlCallData) {
	d.Others = d.Others[:0]
	if h.register.Call(d.Previous) != nil {
		d.Others = append(d.Others, h.controlOf(d.Previous))
	}
}

func (h callHost) ThatCallHasItsChannel(_ *sdlCallData, control runtime.PId) bool {
	return slices.ContainsFunc(h.contenders, func(other int) bool {
		return h.controlOf(other) == control && h.register.Channel(other) != 0
	})
}

func (h callHost) ListTheCallsThatWaitForTheGroup(d *sdlCallData) {
	d.Others = h.waitingFor(d.Call.Called)
}

func (h callHost) waitingFor(group ss.Identity) (calls []runtime.PId) {
	for _, other := range h.contenders {
		if call := h.register.Call(other); call != nil && call.Called == group && h.controls[other].footing == sdlFootingWaiting {
			calls = append(calls, h.controlOf(other))
		}
	}
	return calls
}

// TheTalkerWaitsHere is asked of a part in a call that has not been offered.
func (h callHost) TheTalkerWaitsHere(d *sdlCallData) bool {
	return d.anotherTalks() && d.Talker.Present && !d.Call.Controlling && h.Serves(d.Talker.Value.Identity)
}
