package switchboard

import (
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

type host struct {
	*swmi.Exchange
	register *swmi.Register
	call     swmi.Call
	ordinary bool
}

func (h host) isGroup(id ss.Identity) bool {
	subscriber, _ := h.Directory.Subscriber(id)
	return subscriber.Group
}

func (h host) enter(call int, party ss.Identity) {
	if h.Serves(party) || h.isGroup(party) {
		h.register.Join(call, party)
	} else {
		h.register.Involve(call, party)
	}
}

func (h host) OpenTheCall(d *SwitchboardData) {
	for range ownCall {
		h.register.Open(swmi.Call{})
	}
	call := h.call
	call.Identifier, call.Group = ownCall, h.isGroup(call.Called)
	h.Rank(&call)
	h.enter(ownCall, call.Calling.Identity)

	d.Priority, call.Priority = call.Priority, 0
	if !call.Controlling {
		d.Warning, call.Warning = call.Warning, runtime.Optional[int]{}
	}
	d.Call = call
}

func (h host) WhichEntity(d *SwitchboardData) SwitchboardWhichEntity {
	switch {
	case h.ordinary && d.Call.Controlling:
		return SwitchboardWhichEntityPCControlling
	case h.ordinary:
		return SwitchboardWhichEntityPCServing
	case d.Call.Controlling:
		return SwitchboardWhichEntityPPCControlling
	}
	return SwitchboardWhichEntityPPCServing
}

func (h host) EstablishTheCall(_ *SwitchboardData, request Establish) {
	call := swmi.Call{
		Identifier: request.Call, Called: request.Called, Group: h.isGroup(request.Called),
		Priority: request.Priority, Connected: !request.Unanswered, Controlling: !request.Foreign,
	}
	call.Calling.Identity = request.Calling
	h.Rank(&call)
	h.register.Seize(call.Identifier)
	h.enter(call.Identifier, request.Calling)
	if call.Group && request.Foreign {
		h.register.Involve(call.Identifier, request.Called)
	} else {
		h.enter(call.Identifier, request.Called)
	}
	for _, member := range request.Members {
		h.enter(call.Identifier, member)
	}
}

func (h host) ClaimAChannel(_ *SwitchboardData, request Claim) {
	h.register.Claim(request.Call, request.Level, 0)
}

func (h host) TakeTheUserOut(_ *SwitchboardData, request Leave) {
	h.register.Leave(request.Call, request.User)
}

func (h host) EndTheCall(_ *SwitchboardData, call int) { h.register.Close(call) }

func (h host) ReadTheRegister(d *SwitchboardData, call int) {
	d.Record = Record{Channel: h.register.Channel(call) != 0}
	if h.register.Call(call) != nil {
		d.Record.Parties = slices.Sorted(slices.Values(h.register.Parties(call)))
	}
	if victim := h.register.Claimed(call); victim != nil {
		d.Record.Claim = victim.Identifier
	}
}
