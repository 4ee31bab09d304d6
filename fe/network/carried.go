package network

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/runtime"
)

// Carried gives the PDU in the frame, or nil, so that a scenario can look for it.
func (f *Uplink) Carried() (pdu runtime.Signal, to runtime.PId) {
	pdu, _ = decodeCarrier(cmce.Uplink, f.Bits)
	return pdu, runtime.Null
}

// Carried gives the PDU in the frame, or nil, and the radio that gets it, also
// where the PDU is addressed to a group.
func (f *Downlink) Carried() (pdu runtime.Signal, to runtime.PId) {
	pdu, _ = decodeCarrier(cmce.Downlink, f.Bits)
	return pdu, f.Radio.PId()
}
