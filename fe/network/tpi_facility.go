package network

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// The SS-TPI management entities take whole carriers, as their figures show. So
// the routers put each SS-TPI PDU back in a carrier of its own.

func isTPI(pdu runtime.Signal) bool {
	service, _, _ := ss.Header(pdu)
	return service == ss.SSTypeTPI
}

// answersTPI reports whether a PDU is one that the authorized user MS waits for.
func answersTPI(pdu runtime.Signal) bool {
	switch pdu.(type) {
	case *tpi.ActivateAck, *tpi.DefineAck, *tpi.InterrogateAck, *tpi.InterrogateByNameAck:
		return true
	case *ss.SSNotSupported, *ss.ActionNotSupported, *ss.ISIProblem:
		return isTPI(pdu)
	}
	return false
}

func (h facilityHost) tpiEntityToServe(d *sdlFacilityData, pdu runtime.Signal) (sdlFacilityEntityToServe, bool) {
	destination, routed := ss.MNIOf(d.SwMI)
	if !routed || !isTPI(pdu) || ss.Reject(pdu, true) == nil {
		return 0, false
	}
	if user, _ := ss.IdentityOf(d.User); !h.Serves(user) {
		h.carry(d, pdu, false)
		return sdlFacilityEntityToServeTPIHomeSwMI, true
	}
	d.Reply = &cmce.UFacility{Routeing: cmce.RouteingOtherSwMI, MNI: runtime.Some(destination), Facility: []runtime.Signal{pdu}}
	return sdlFacilityEntityToServeTPIAuthorizedUserSwMI, true
}

// carry puts a PDU that came over the ISI in an ANF-ISISS PDU like the one that brought it.
func (h facilityHost) carry(d *sdlFacilityData, pdu runtime.Signal, toUser bool) {
	user, _ := ss.IdentityOf(d.User)
	message := h.messages(pdu, user, toUser, []ss.MNI{h.MNI})[0]
	message.Link = d.Link
	d.Reply = &message
}

func (facilityHost) ConcernsTPI(_ *sdlFacilityData, failure runtime.Signal) bool {
	switch f := failure.(type) {
	case *isi.RoseError:
		return f.Error.SSType == ss.SSTypeTPI
	case *isi.RoseReject:
		return f.SSType == ss.SSTypeTPI
	}
	return false
}
