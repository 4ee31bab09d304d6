package tpi

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Radio is what the two MS entities know of the radio around them, and makes their hosts.
type Radio struct {
	Identity ss.Identity // its full identity
	Network  ss.MNI      // where it is registered
	// ReserveEmergencyAccess keeps that access priority for emergency calls: a management request that asks for it goes at high.
	ReserveEmergencyAccess bool
}

// ServedUserHost gives the host of a ServedUserMS.
func (r *Radio) ServedUserHost() ServedUserMSHost { return listenerHost{r} }

// AuthorizedUserHost gives the host of an AuthorizedUserMS.
func (r *Radio) AuthorizedUserHost() AuthorizedUserMSHost { return managerHost{r} }

type listenerHost struct{ *Radio }

// carried is what a downlink PDU says about a talker.
type carried struct {
	call     int
	party    ss.Identity
	hasParty bool
	number   runtime.Optional[ss.Digits]
	inform   *Inform
	listens  bool // the PDU leaves this radio listening to someone
}

func read(carrier runtime.Signal) (c carried) {
	const another = cmce.TransmissionGrantGrantedToAnotherUser
	var facility []runtime.Signal
	var duplex bool
	switch p := carrier.(type) {
	case *cmce.DSetup:
		c.call, c.number, c.listens, facility = p.CallIdentifier, p.ExternalSubscriberNumber, p.TransmissionGrant == another, p.Facility
		c.party, c.hasParty = p.CallingParty()
		duplex = p.SimplexDuplexSelection == cmce.SimplexDuplexDuplex
	case *cmce.DTXGranted:
		c.call, c.number, c.listens, facility = p.CallIdentifier, p.ExternalSubscriberNumber, p.TransmissionGrant == another, p.Facility
		c.party, c.hasParty = p.TransmittingParty()
	case *cmce.DTXInterrupt:
		c.call, c.number, c.listens, facility = p.CallIdentifier, p.ExternalSubscriberNumber, p.TransmissionGrant == another, p.Facility
		c.party, c.hasParty = p.TransmittingParty()
	case *cmce.DConnect:
		c.call, c.listens, facility = p.CallIdentifier, true, p.Facility
	case *cmce.DConnectAcknowledge:
		c.call, c.listens, facility = p.CallIdentifier, true, p.Facility
	case *cmce.DInfo:
		c.call, c.listens, facility = p.CallIdentifier, true, p.Facility
	}
	c.inform, _ = ss.Find[*Inform](facility)
	c.listens = c.listens || duplex && c.inform != nil
	return c
}

func (listenerHost) DoesItTellOfATalker(d *ServedUserMSData) bool {
	c := read(d.Carrier)
	return c.listens && (c.hasParty || c.inform != nil)
}

// An identity in INFORM is the talker's, and the carrier's is then the caller's.
//
// ref: TPI 4.2.5#restricted, SS 8.4.1
func (h listenerHost) FetchTheIdentityFromTheCarrierAndTheRestFromInform(d *ServedUserMSData) {
	c := read(d.Carrier)
	d.Information = InformInd{CallIdentifier: c.call}
	if c.inform != nil {
		d.Information.ClirInvoked, d.Information.Priority = c.inform.ClirInvoked, c.inform.TXDemandPriority
		if c.inform.ClirInvoked {
			return
		}
		if party, named := c.inform.Party.Get(); named {
			c.party, c.hasParty = party.Identity()
			c.number = runtime.Optional[ss.Digits]{}
		}
		if number, given := c.inform.ExternalNumber.Get(); given {
			c.number = runtime.Some(ss.Digits(number))
		}
		if !c.inform.Name.Empty() {
			d.Information.Name = runtime.Some(c.inform.Name)
		}
	}
	if c.hasParty {
		d.Information.Identity = runtime.Some(c.party.In(h.Network))
	}
	d.Information.ExternalNumber = c.number
}

// erratum: tpi-individual-setup-inform
func (h listenerHost) FetchCallingPartyIdentity(d *ServedUserMSData) {
	h.FetchTheIdentityFromTheCarrierAndTheRestFromInform(d)
}
