package pc

import (
	"cmp"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/swmi"
)

// NewCCFE21Host makes the ready host of CC_FE_21. One serves all calls of a SwMI.
func NewCCFE21Host(exchange *swmi.Exchange, definitions priority.Loader) CCFE21Host {
	return &controllingHost{callControl{exchange}, definitions}
}

// NewCCFE25Host makes the ready host of CC_FE_25. One serves all calls of a SwMI.
func NewCCFE25Host(exchange *swmi.Exchange) CCFE25Host { return servingHost{callControl{exchange}} }

// callControl is what the call controls of FE21 and FE25 do alike.
type callControl struct{ *swmi.Exchange }

func (c callControl) accept(call *swmi.Call, refusal *swmi.Refusal) (accepted bool) {
	*refusal, accepted = c.Admit(call)
	return accepted && c.calledIsFree(call, refusal)
}

func (c callControl) calledIsFree(call *swmi.Call, refusal *swmi.Refusal) bool {
	if c.NeedsCalled(call) && c.Busy(call.Called, call) {
		*refusal = swmi.Refusal{Cause: cmce.DisconnectCauseCalledPartyBusy}
		return false
	}
	return true
}

// engage joins the called user, or the group and its idle members, to the call.
func (c callControl) engage(call *swmi.Call, refusal *swmi.Refusal) bool {
	if !c.calledIsFree(call, refusal) {
		return false
	}
	if c.NeedsCalled(call) {
		c.Calls.Join(call.Identifier, call.Called)
	}
	for member := range c.Listeners(call) {
		if !c.Busy(member, call) {
			c.Calls.Join(call.Identifier, member)
		}
	}
	return true
}

type controllingHost struct {
	callControl
	definitions priority.Loader
}

func (h *controllingHost) RequestAccepted(d *CCFE21Data) bool {
	d.Ends = d.Call.Ends()
	return h.accept(&d.Call, &d.Refusal)
}

// ref: PC 5.3.3.1#unauthorized+operator, PC 5.5.9#default
// erratum: pc-range-defaults
func (h *controllingHost) VerifyPriority(d *CCFE21Data) {
	call := &d.Call
	low, high := h.ranges(call)
	call.Priority = min(cmp.Or(call.Priority, low), high, swmi.HighestOrdinary)
	if h.Channels.Congested() {
		call.Priority = h.Operator.InCongestion(call.Priority)
	}
	h.Rank(call)
}

// ranges gives the tops of the low and the high range. A store that cannot be read defines nothing.
//
// ref: PC 5.3.3.1#non-member, PC 5.2.3.1#default+at-once
// erratum: pc-non-member
func (h *controllingHost) ranges(call *swmi.Call) (low, high int) {
	definer, outsider := h.Definer(call)
	profile, err := h.definitions.Load(definer)
	levels := profile.Speech
	if call.Data() {
		levels = profile.Data
	}
	switch {
	case err != nil || !levels.Present:
		high, _ = h.Operator.Defaults()
		return 0, high
	case outsider:
		return levels.Value.Low, levels.Value.NonMember.Or(levels.Value.High)
	}
	return levels.Value.Low, levels.Value.High
}

func (h *controllingHost) ChannelSeized(d *CCFE21Data) bool {
	return h.Channels.Seize(d.Call.Identifier)
}

func (h *controllingHost) JoinTheQueue(d *CCFE21Data) { h.Channels.Queue(d.Call.Identifier) }

func (h *controllingHost) CalledPartiesEngaged(d *CCFE21Data) bool {
	return h.engage(&d.Call, &d.Refusal)
}

type servingHost struct{ callControl }

func (h servingHost) RequestAccepted(d *CCFE25Data) bool {
	d.Ends = d.Call.Ends()
	h.Rank(&d.Call)
	return h.accept(&d.Call, &d.Refusal)
}

func (h servingHost) ChannelSeized(d *CCFE25Data) bool { return h.Channels.Seize(d.Call.Identifier) }

func (h servingHost) JoinTheQueue(d *CCFE25Data) { h.Channels.Queue(d.Call.Identifier) }

func (h servingHost) CalledPartiesEngaged(d *CCFE25Data) bool { return h.engage(&d.Call, &d.Refusal) }
