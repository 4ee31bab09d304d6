package pc

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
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

func (h *controllingHost) VerifyPriority(d *CCFE21Data) {
	d.Call.Priority = sdlVerifiedPriority(h, d.Call)
	h.Rank(&d.Call)
}

// The external procedures of rules_priority.sdl.yaml.

func (h *controllingHost) RangesFor(call swmi.Call) runtime.Optional[sdlRanges] {
	definer, outsider := h.Definer(&call)
	profile, err := h.definitions.Load(definer)
	levels := profile.Speech
	if call.Data() {
		levels = profile.Data
	}
	ranges := sdlRanges{Low: levels.Value.Low, High: levels.Value.High, NonMember: levels.Value.NonMember, Outsider: outsider}
	return runtime.Optional[sdlRanges]{Value: ranges, Present: levels.Present && err == nil}
}

func (c callControl) DefaultPriority() int {
	priority, _ := c.Operator.Defaults()
	return priority
}

func (c callControl) NoChannelFree() bool { return c.Channels.Congested() }

func (c callControl) PriorityInCongestion(priority int) int { return c.Operator.InCongestion(priority) }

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
