package cmce

import "example.com/sdlgen/fe/ss"

// CallingParty returns the calling party, if the PDU names one.
func (p *DSetup) CallingParty() (ss.Identity, bool) {
	return ss.JoinIdentity(p.CallingPartySSI, p.CallingPartyExtension)
}

// SetCallingParty names the calling party.
func (p *DSetup) SetCallingParty(id ss.Identity) {
	p.CallingPartySSI, p.CallingPartyExtension = id.Split()
}

// CalledParty returns the called party, unless the PDU has a short number or a reserved type for it.
func (p *USetup) CalledParty() (ss.Identity, bool) {
	return ss.JoinIdentity(p.CalledPartySSI, p.CalledPartyExtension)
}

// SetCalledParty names the called party.
func (p *USetup) SetCalledParty(id ss.Identity) {
	p.CalledPartySSI, p.CalledPartyExtension = id.Split()
}

// TransmittingParty returns the transmitting party, if the PDU names one.
func (p *DTXGranted) TransmittingParty() (ss.Identity, bool) {
	return ss.JoinIdentity(p.TransmittingPartySSI, p.TransmittingPartyExtension)
}

// SetTransmittingParty names the transmitting party.
func (p *DTXGranted) SetTransmittingParty(id ss.Identity) {
	p.TransmittingPartySSI, p.TransmittingPartyExtension = id.Split()
}

// TransmittingParty returns the transmitting party, if the PDU names one.
func (p *DTXInterrupt) TransmittingParty() (ss.Identity, bool) {
	return ss.JoinIdentity(p.TransmittingPartySSI, p.TransmittingPartyExtension)
}

// SetTransmittingParty names the transmitting party.
func (p *DTXInterrupt) SetTransmittingParty(id ss.Identity) {
	p.TransmittingPartySSI, p.TransmittingPartyExtension = id.Split()
}
