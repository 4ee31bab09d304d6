package network

import (
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// The forwardings that the caller's SwMI makes, whatever the call's priority. That on busy is with whenBusy.

// forwardings gives those that may still apply to a call. Barring goes before them.
//
// ref: SS table 1
func (h callHost) forwardings(d *sdlCallData) swmi.Facts {
	if d.Call.Group || d.Forwarded || !d.Call.Controlling || d.Call.Called == d.Call.Calling.Identity {
		return swmi.Facts{}
	}
	if facts := h.Services.Facts(d.Call.Called); !facts.BarredIncoming {
		return facts
	}
	return swmi.Facts{}
}

func (h callHost) ForwardedAtOnce(d *sdlCallData) sdlCallForwardedAtOnce {
	facts := h.forwardings(d)
	if facts.ForwardAlways != 0 {
		return sdlCallForwardedAtOnceUnconditionally
	}
	if facts.ForwardNotReachable != 0 {
		if called, _ := h.Directory.Subscriber(d.Call.Called); called.Unreachable {
			return sdlCallForwardedAtOnceAsNotReachable
		}
	}
	return sdlCallForwardedAtOnceNever
}

func (h callHost) ForwardedIfNotReached(d *sdlCallData) bool {
	return h.forwardings(d).ForwardNotReachable != 0
}

func (h callHost) ForwardedIfNotAnswered(d *sdlCallData) bool {
	return h.forwardings(d).ForwardOnNoReply != 0
}

func (h callHost) LookUpWhereTo(d *sdlCallData, service sdlForwarding) {
	switch facts := h.forwardings(d); service {
	case sdlForwardingAlways:
		d.ForwardTo = runtime.Some(facts.ForwardAlways)
	case sdlForwardingNoReply:
		d.ForwardTo = runtime.Some(facts.ForwardOnNoReply)
	case sdlForwardingNotReachable:
		d.ForwardTo = runtime.Some(facts.ForwardNotReachable)
	}
}
