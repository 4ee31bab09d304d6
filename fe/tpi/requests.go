package tpi

import (
	"slices"
	"sort"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

const (
	longestList = 14   // SS table 8
	longestPDU  = 2047 // in bits: what a length indicator can count
)

func fits(pdu bits.PDU) bool {
	wire, err := pdu.Encode(nil)
	return err == nil && wire.Len() <= longestPDU
}

type managerHost struct{ *Radio }

// An order is a request of any of the four kinds.
type order[Item any] struct {
	isRange bool
	items   []Item
	address func(*Item) *ss.Address // nil for names
	name    func(Item) ss.Name      // nil for addresses alone
	pdu     func(items []Item) bits.PDU
	refusal func(items []Item, identities []ss.Identity, why failure) runtime.Signal
}

func (h managerHost) DetermineDestinationSwMIAndPossibleUseOfSSI(d *AuthorizedUserMSData) {
	d.EmergencyAccessReserved = h.ReserveEmergencyAccess
	d.Carriers, d.Refusals = nil, nil
	itself := func(address *ss.Address) *ss.Address { return address }
	switch r := d.Request.(type) {
	case *ActivateReq:
		order[ss.Address]{
			isRange: r.Range, items: r.Parties, address: itself,
			pdu: func(parties []ss.Address) bits.PDU {
				return &Activate{Range: r.Range, Parties: parties, ActivationRequest: r.Request.normal()}
			},
			refusal: func(_ []ss.Address, ids []ss.Identity, why failure) runtime.Signal {
				return &ActivateInd{Range: r.Range, Identities: ids, Cause: runtime.Some(activationFailures[why])}
			},
		}.place(h.Radio, d)
	case *DefineReq:
		order[DefinedParty]{
			isRange: r.Range, items: r.Parties,
			address: func(party *DefinedParty) *ss.Address { return &party.Address },
			name:    func(party DefinedParty) ss.Name { return party.Name },
			pdu:     func(parties []DefinedParty) bits.PDU { return &Define{Range: r.Range, Parties: parties} },
			refusal: func(_ []DefinedParty, ids []ss.Identity, why failure) runtime.Signal {
				return &DefineInd{Range: r.Range, Identities: ids, Cause: runtime.Some(definitionFailures[why])}
			},
		}.place(h.Radio, d)
	case *InterrogateReq:
		order[ss.Address]{
			isRange: r.Range, items: r.Parties, address: itself,
			pdu: func(parties []ss.Address) bits.PDU { return &Interrogate{Range: r.Range, Parties: parties} },
			refusal: func(_ []ss.Address, ids []ss.Identity, why failure) runtime.Signal {
				return &InterrogateInd{Range: r.Range, Identities: ids, Cause: runtime.Some(interrogationFailures[why])}
			},
		}.place(h.Radio, d)
	case *InterrogateByNameReq:
		order[ss.Name]{
			items: r.Names, name: func(name ss.Name) ss.Name { return name },
			pdu: func(names []ss.Name) bits.PDU { return &InterrogateByName{Names: names} },
			refusal: func(names []ss.Name, _ []ss.Identity, why failure) runtime.Signal {
				return &InterrogateByNameInd{Names: names, Cause: runtime.Some(nameInterrogationFailures[why])}
			},
		}.placeAt(h.Radio, d, r.Network.Or(h.home()))
	}
}

// normal clears the options of a service that is not being activated.
//
// erratum: tpi-eight-bit-elements
func (r ActivationRequest) normal() ActivationRequest {
	for _, service := range []*ServiceRequest{&r.Speech, &r.Data} {
		if service.Activation != ActivationActivate {
			service.Name, service.Priority = false, false
		}
	}
	return r
}

func (r *Radio) home() ss.MNI {
	home, _ := r.Identity.In(r.Network).MNI()
	return home
}

// place sends each party to its own home SwMI. A short number or an SSI alone is of the radio's home.
func (o order[Item]) place(r *Radio, d *AuthorizedUserMSData) {
	var homes []ss.MNI
	parts := map[ss.MNI][]Item{}
	for _, item := range o.items {
		home := o.address(&item).Extension.Or(r.home())
		if parts[home] == nil {
			homes = append(homes, home)
		}
		parts[home] = append(parts[home], item)
	}
	if len(homes) == 0 || o.isRange && len(homes) > 1 {
		o.refuse(r, d, o.items, invalidContents)
		return
	}
	for _, home := range homes {
		o.items = parts[home]
		o.placeAt(r, d, home)
	}
}

// placeAt makes as many PDUs for one SwMI as the items need.
func (o order[Item]) placeAt(r *Radio, d *AuthorizedUserMSData, home ss.MNI) {
	if o.isRange || len(o.items) == 0 || !home.Valid() {
		if home.Valid() && fits(o.shortPDU(o.items)) {
			d.Carriers = append(d.Carriers, r.carrier(home, o.shortPDU(o.items)))
		} else {
			o.refuse(r, d, o.items, o.fault(o.items))
		}
		return
	}
	var sound []Item
	for _, item := range o.items {
		if alone := []Item{item}; fits(o.shortPDU(alone)) {
			sound = append(sound, item)
		} else {
			o.refuse(r, d, alone, o.fault(alone))
		}
	}
	for len(sound) > 0 {
		count := sort.Search(min(len(sound), longestList), func(n int) bool { return !fits(o.shortPDU(sound[:n+1])) })
		d.Carriers, sound = append(d.Carriers, r.carrier(home, o.shortPDU(sound[:count]))), sound[count:]
	}
}

// shortPDU gives identities by their SSI alone, which the SwMI addressed completes.
func (o order[Item]) shortPDU(items []Item) bits.PDU {
	items = slices.Clone(items)
	for i := range items {
		if o.address != nil {
			o.address(&items[i]).Extension = runtime.Optional[ss.MNI]{}
		}
	}
	return o.pdu(items)
}

// fault says why items cannot be encoded.
func (o order[Item]) fault(items []Item) failure {
	for _, item := range items {
		if o.name != nil && checkName(o.name(item)) != succeeded {
			return checkName(o.name(item))
		}
	}
	return invalidContents
}

func (o order[Item]) refuse(r *Radio, d *AuthorizedUserMSData, items []Item, why failure) {
	var identities []ss.Identity
	for i := range items {
		if o.address == nil {
			break
		}
		if id, ok := o.address(&items[i]).Identity(); ok {
			identities = append(identities, id.In(r.home()))
		}
	}
	d.Refusals = append(d.Refusals, o.refusal(items, identities, why))
}

// ref: TPI 5.4.5.1#send, SS table 4
func (r *Radio) carrier(destination ss.MNI, pdu bits.PDU) cmce.UFacility {
	carrier := cmce.UFacility{Facility: []runtime.Signal{pdu}}
	switch destination {
	case r.Network:
		carrier.Routeing = cmce.RouteingSameSwMI
	case r.home():
		carrier.Routeing = cmce.RouteingHomeSwMI
	default:
		carrier.Routeing, carrier.MNI = cmce.RouteingOtherSwMI, runtime.Some(destination)
	}
	return carrier
}
