package network

import (
	"fmt"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

type dispatchingHost struct{ *site }

func (h dispatchingHost) TheCallerIsWithADispatcher(d *sdlDispatchingData, caller ss.Identity) bool {
	caller = caller.In(h.MNI)
	for _, call := range h.register.Engagements(caller) {
		if control := h.controls[call.Identifier]; (control.intercepted || control.diverted && call.Connected) && call.Calling.Identity == caller {
			d.Target = control.process
			return true
		}
	}
	d.Reason = fmt.Sprintf("CAD AUTHORIZE for %v, which is not connected to a dispatcher in %s", caller, h.config.Name)
	return false
}

func (h callHost) InterceptedForADispatcher(d *sdlCallData) bool {
	if d.preEmptive() {
		return false
	}
	facts := h.Services.Facts(d.Call.Calling.Identity)
	return facts.Intercepted && facts.Dispatcher != 0 && facts.Dispatcher != d.Call.Called
}

// InterceptTheCall leaves the dispatcher in Intended.
func (h callHost) InterceptTheCall(d *sdlCallData) {
	d.Intended, h.controls[d.Call.Identifier].intercepted = h.Services.Facts(d.Call.Calling.Identity).Dispatcher, true
}

func (h callHost) LiftTheInterception(d *sdlCallData) {
	d.Intended, h.controls[d.Call.Identifier].intercepted = 0, false
}

// TurnToTheIntendedParty starts the set-up again. The caller goes on talking or listening, as it was.
func (h callHost) TurnToTheIntendedParty(d *sdlCallData) {
	call := &d.Call
	h.GiveUpWhatTheSetUpHolds(d)
	h.controls[call.Identifier].diverted = false
	call.Called, call.Service.Communication = d.Intended, d.Communication
	call.Group = d.Communication != cmce.CommunicationPointToPoint
	home, _ := call.Called.MNI()
	call.Controlling = !call.Group || home == h.MNI
	if call.Transmit = cmce.RequestToTransmitOtherMS; d.Floor == d.Caller {
		call.Transmit = cmce.RequestToTransmitThisMS
	}
	h.register.Update(*call)
	*d = sdlCallData{Call: *call, Request: d.Request, Caller: d.Caller, Parties: []runtime.PId{d.Caller}, Group: d.Group, Through: true}
}
