package cmce

import (
	"encoding/binary"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// Setup gives the PDU that asks for the call, without its priority: a service's entity adds that.
func (r *TnccSetupReq) Setup() USetup {
	setup := USetup{ExternalSubscriberNumber: r.ExternalNumber}
	setup.SetCalledParty(r.Called)
	if r.Group {
		setup.BasicServiceInformation.Communication = CommunicationMultipoint
	}
	if r.Data {
		setup.BasicServiceInformation.CircuitMode = CircuitModeUnprotected
	}
	if r.Hook {
		setup.HookMethodSelection = HookMethodHook
	}
	if r.Duplex {
		setup.SimplexDuplexSelection = SimplexDuplexDuplex
	}
	if r.Clir {
		setup.ClirControl = ClirControlRestricted
	}
	if r.Listen {
		setup.RequestToTransmit = RequestToTransmitOtherMS
	}
	if r.PreviousCall != 0 {
		element, _ := bits.Of(binary.BigEndian.AppendUint16(nil, uint16(r.PreviousCall)), previousCallBits)
		setup.Proprietary = []bits.String{element}
	}
	return setup
}

// No element of U-SETUP names a previous call, so a proprietary one of this length does.
const previousCallBits = 16

// PreviousCall gives the call that the caller stays in unless this one goes ahead, or 0.
func (p *USetup) PreviousCall() int {
	if len(p.Proprietary) != 1 || p.Proprietary[0].Len() != previousCallBits {
		return 0
	}
	return int(binary.BigEndian.Uint16(p.Proprietary[0].Bytes()))
}

// Indication describes a set-up that was sent to an address, without its priority: a service's entity adds that.
func (p *DSetup) Indication(address runtime.PId) TnccSetupInd {
	called, _ := ss.IdentityOf(address)
	calling, shown := p.CallingParty()
	return TnccSetupInd{
		CallIdentifier: p.CallIdentifier,
		Calling:        runtime.Optional[ss.Identity]{Value: calling, Present: shown},
		ExternalNumber: p.ExternalSubscriberNumber,
		Called:         called,
		Group:          p.BasicServiceInformation.Communication != CommunicationPointToPoint,
		Hook:           p.HookMethodSelection == HookMethodHook,
		Duplex:         p.SimplexDuplexSelection == SimplexDuplexDuplex,
		Data:           p.BasicServiceInformation.CircuitMode != CircuitModeSpeech,
		Grant:          p.TransmissionGrant,
	}
}
