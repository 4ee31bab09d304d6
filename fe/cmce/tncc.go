package cmce

import (
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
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
	return setup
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
