package network

import (
	"fmt"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

type radioFacilityHost struct{ *station }

// WriteTheRouteing also notes who interrogates, since FE1 and FE3 get the same answer.
func (h radioFacilityHost) WriteTheRouteing(d *sdlRadioFacilityData, pdu runtime.Signal, from, to runtime.PId) {
	switch pdu.(type) {
	case *pc.Interrogate:
		d.PCAsker = from
	case *ppc.Interrogate:
		d.PPCAsker = from
	}
	d.Carrier = cmce.UFacility{Facility: []runtime.Signal{pdu}}
	home, _ := h.identity.MNI()
	switch swmi, _ := ss.MNIOf(to); swmi {
	case h.site.config.MNI:
		d.Carrier.Routeing = cmce.RouteingSameSwMI
	case home:
		d.Carrier.Routeing = cmce.RouteingHomeSwMI
	default:
		d.Carrier.Routeing, d.Carrier.MNI = cmce.RouteingOtherSwMI, runtime.Some(swmi)
	}
}

func (h radioFacilityHost) EntityFor(d *sdlRadioFacilityData, pdu runtime.Signal, address runtime.PId) sdlRadioFacilityEntityFor {
	if answersTPI(pdu) {
		return sdlRadioFacilityEntityForTPIAuthorizedUserMS
	}
	switch pdu.(type) {
	case *pc.Assign, *ppc.Assign, *ppc.Remove:
		return sdlRadioFacilityEntityForFE1
	case *pc.DefineAck, *ppc.DefineAck, *ppc.WithdrawAck:
		return sdlRadioFacilityEntityForFE3
	case *pc.InterrogateAck:
		return answered(d, d.PCAsker)
	case *ppc.InterrogateAck:
		return answered(d, d.PPCAsker)
	case *ss.SSNotSupported, *ss.ActionNotSupported, *ss.ISIProblem:
		return sdlRadioFacilityEntityForTheApplication
	}
	reply := ss.Reject(pdu, supports(pdu))
	if reply == nil || address != h.identity.PId() {
		d.Reason = fmt.Sprintf("%s, for which %v has no entity", pdu.SignalType().Name, h.identity)
		return sdlRadioFacilityEntityForNoneAndNoReply
	}
	d.Carrier = cmce.UFacility{Facility: []runtime.Signal{reply}}
	return sdlRadioFacilityEntityForNone
}

func answered(d *sdlRadioFacilityData, asker runtime.PId) sdlRadioFacilityEntityFor {
	if d.Asker = asker; asker == runtime.Null {
		return sdlRadioFacilityEntityForFE1
	}
	return sdlRadioFacilityEntityForTheOneThatAsked
}
