package tpi

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// relayHost is the host of the authorized user SwMI.
type relayHost struct{ *SwMI }

// nowhere is the destination of a reserved routeing.
var nowhere = ss.NewMNI(-1, -1)

// ref: SS 9.1, SS table 4
func (h relayHost) DetermineDestinationSwMI(d *AuthorizedUserSwMIData, request cmce.UFacility) {
	user, _ := ss.IdentityOf(d.Radio)
	d.User, d.Link = user.In(h.MNI), isi.Link{From: h.MNI, To: nowhere}
	switch request.Routeing {
	case cmce.RouteingSameSwMI:
		d.Link.To = h.MNI
	case cmce.RouteingHomeSwMI:
		d.Link.To, _ = d.User.MNI()
	case cmce.RouteingOtherSwMI:
		d.Link.To = request.MNI.Or(nowhere)
	}
	d.Destination = d.Link.To.PId()
}

func (h relayHost) CanBeSentThere(d *AuthorizedUserSwMIData, request cmce.UFacility) bool {
	var err error
	d.Encoded, err = isi.EncodeFacility(request.Facility...)
	if err == nil && d.Link.To.Valid() && (h.Reaches == nil || h.Reaches(d.Link.To)) {
		return true
	}
	d.Replies = nil
	for _, pdu := range request.Facility {
		if problem := ss.Undelivered(pdu); problem != nil {
			d.Replies = append(d.Replies, problem)
		}
	}
	return false
}

// The user hears of a reply that was damaged on its way, instead of waiting for it.
//
// ref: SS 11.2.2
func (relayHost) AssignTheTypeOfACKPDU(d *AuthorizedUserSwMIData, facility []isi.Bits) {
	var err error
	if d.Replies, err = isi.DecodeFacility(facility); err != nil {
		d.Replies = append(d.Replies, &ss.ISIProblem{SSType: ss.SSTypeTPI})
	}
}

// ref: SS 11.2.2
func (relayHost) MakeTheRejectSSPDU(d *AuthorizedUserSwMIData, apdu runtime.Signal) {
	var rejection runtime.Signal = &ss.SSNotSupported{SSType: ss.SSTypeTPI}
	switch a := apdu.(type) {
	case *isi.RoseError:
		d.User = a.User
		if pduType, known := a.Error.PDUType.Get(); known {
			rejection = &ss.ActionNotSupported{SSType: ss.SSTypeTPI, RequestedSSPDUType: pduType}
		}
	case *isi.RoseReject:
		d.User = a.User
		if !a.UnrecognizedOperation {
			rejection = &ss.ISIProblem{SSType: ss.SSTypeTPI}
		}
	}
	d.Replies = []runtime.Signal{rejection}
}

func (h relayHost) AddressTheAuthorizedUser(d *AuthorizedUserSwMIData) {
	d.Radio = d.User.In(h.MNI).PId()
}

// visitor gives the record of a user whose profile has come over link. Only a
// subscriber's home may send one.
func (h relayHost) visitor(d *AuthorizedUserSwMIData, link isi.Link, user ss.Identity) (Record, bool) {
	d.Link, d.Destination = link.Reverse(), link.From.PId()
	if home, full := user.MNI(); !full || home != link.From || home == h.MNI {
		return Record{}, false
	}
	return h.load(user)
}

func (h relayHost) StoreTheBasicProfile(d *AuthorizedUserSwMIData, update isi.ProfileUpdate) {
	record, stored := h.visitor(d, update.Link, update.User)
	if stored {
		if record.CLIR = update.Clir; !update.TPIProvided {
			record.State = ActivationState{}
		}
		stored = h.save(map[ss.Identity]Record{update.User: record})
	}
	d.BasicAck = isi.ProfileUpdateRes{Link: d.Link, User: update.User, TPISupported: stored && !h.Options.Unsupported}
	if update.Clir {
		d.BasicAck.ClirSupported = runtime.Some(stored)
	}
}

// ref: TPI table 35, TPI table 36
func (h relayHost) StoreWhatIsSupportedOfTheSSTPIProfile(d *AuthorizedUserSwMIData, update isi.SSProfileUpdate) {
	d.ProfileAck = runtime.Optional[isi.Bits]{}
	record, ok := h.visitor(d, update.Link, update.User)
	var profile Profile
	if !ok || h.Options.Unsupported || profile.Decode(update.Profile) != nil {
		return
	}
	record.State = ActivationState{Speech: h.supported(profile.ActivationState.Speech), Data: h.supported(profile.ActivationState.Data)}
	if checkName(profile.Name) == succeeded {
		record.Name = profile.Name
	}
	ack := ProfileAck{ActivationState: record.State, SendsNames: h.sendsNames()}
	if wire, err := ack.Encode(nil); err == nil && h.save(map[ss.Identity]Record{update.User: record}) {
		d.ProfileAck = runtime.Some(wire)
	}
}

func (h relayHost) supported(state ServiceState) ServiceState {
	state.Name = state.Name && !h.Options.NoNameDelivery
	state.Priority = state.Priority && !h.Options.NoPriorityDelivery
	return state.normal()
}

// normal clears the sub-elements that do not apply.
//
// erratum: tpi-eight-bit-elements
func (s ServiceState) normal() ServiceState {
	if !s.Subscribed || !s.Activated {
		return ServiceState{Subscribed: s.Subscribed}
	}
	return s
}

func (s ActivationState) normal() ActivationState {
	return ActivationState{Speech: s.Speech.normal(), Data: s.Data.normal()}
}

func (s ActivationState) subscribed() bool { return s.Speech.Subscribed || s.Data.Subscribed }
