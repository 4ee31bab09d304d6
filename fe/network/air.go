package network

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

type airHost struct{ *site }

// ref: SS 11.2.1
func (h airHost) UplinkPDU(d *sdlAirData, frame Uplink) sdlAirUplinkPDU {
	user := frame.Radio.In(h.MNI)
	if !h.Serves(user) {
		d.Reason = fmt.Sprintf("a frame from %v, which is not registered in %s", user, h.config.Name)
		return sdlAirUplinkPDUUnreadable
	}
	pdu, err := h.frames.decode(cmce.Uplink, frame.Bits)
	if d.Reason = ""; err != nil {
		d.Reason = fmt.Sprintf("a frame from %v: %v", user, err)
	}
	switch pdu.(type) {
	case nil:
		return sdlAirUplinkPDUUnreadable
	case *cmce.UStatus, *cmce.USDSData, *cmce.UCallRestore, *cmce.CmceFunctionNotSupported:
		d.Reason = fmt.Sprintf("%s from %v, which %s has no entity for", pdu.SignalType().Name, user, h.config.Name)
		return sdlAirUplinkPDUUnreadable
	}
	identifier, facility := callPart(pdu)
	d.User, d.Pdu, d.Rejections = user.PId(), pdu, rejections(facility)
	switch pdu := pdu.(type) {
	case *cmce.UFacility:
		return sdlAirUplinkPDUFacility
	case *cmce.USetup:
		d.Call = h.Requested(user, pdu)
		return sdlAirUplinkPDUSetUp
	}
	d.Call.Identifier, d.Target = identifier, h.controlOf(identifier)
	if !h.isParty(user, identifier) {
		return sdlAirUplinkPDUForNoCall
	}
	return sdlAirUplinkPDUForACall
}

// isParty looks at the user's few calls first, because a group's parties may be many.
func (s *site) isParty(user ss.Identity, identifier int) bool {
	if call := s.register.Call(identifier); call != nil && call.Group {
		return slices.Contains(s.register.Engagements(user), call)
	}
	return slices.Contains(s.register.Parties(identifier), user)
}

// callPart gives the call identifier and the Facility elements of an uplink PDU.
func callPart(pdu runtime.Signal) (int, []ss.UplinkFacility) {
	switch p := pdu.(type) {
	case *cmce.USetup:
		return 0, p.Facility
	case *cmce.UAlert:
		return p.CallIdentifier, p.Facility
	case *cmce.UConnect:
		return p.CallIdentifier, p.Facility
	case *cmce.UDisconnect:
		return p.CallIdentifier, p.Facility
	case *cmce.UInfo:
		return p.CallIdentifier, p.Facility
	case *cmce.URelease:
		return p.CallIdentifier, p.Facility
	case *cmce.UTXCeased:
		return p.CallIdentifier, p.Facility
	case *cmce.UTXDemand:
		return p.CallIdentifier, p.Facility
	}
	return 0, nil
}

// rejections answers the SS PDUs that a radio sends within a call: none of the three services has one.
//
// ref: SS 11.2.1
func rejections(facility []ss.UplinkFacility) (replies []runtime.Signal) {
	for _, element := range facility {
		if reply := ss.Reject(element.SSPDU, supports(element.SSPDU)); reply != nil {
			replies = append(replies, reply)
		}
	}
	return replies
}

func (h airHost) OpenTheCall(d *sdlAirData) (opened bool) {
	d.Call, opened = h.openCall(d.Call)
	return opened
}

func (h airHost) NoteTheCall(d *sdlAirData, control runtime.PId) {
	h.noteCall(d.Call.Identifier, control)
}

func (h airHost) EncodedFor(d *sdlAirData, pdu runtime.Signal, receiver, group runtime.PId) sdlAirEncodedFor {
	wire, err := h.frames.encode(pdu)
	if d.Reason = reasonOf(err); wire.Len() == 0 {
		return sdlAirEncodedForNobody
	}
	d.Frame = Downlink{Bits: wire}
	id, _ := ss.IdentityOf(receiver)
	if s := h.deployment.stations.Get(id); s != nil && s.site == h.site {
		d.Frame.Radio, d.Target = id, s.modem
		if sender, ok := ss.IdentityOf(group); ok && h.isGroup(sender) {
			d.Frame.Group = runtime.Some(sender)
		}
		return sdlAirEncodedForARadio
	}
	if !h.isGroup(id) {
		d.Reason = fmt.Sprintf("%s for %v, which is not registered in %s", pdu.SignalType().Name, id, h.config.Name)
		return sdlAirEncodedForNobody
	}
	d.Frame.Group, d.Members = runtime.Some(id), nil
	for _, member := range h.Directory.Members(id) {
		if s, _ := h.Directory.Subscriber(member); s.At == h.MNI && !s.Unreachable {
			d.Members = append(d.Members, member)
		}
	}
	return sdlAirEncodedForAGroup
}

func (s *site) isGroup(id ss.Identity) bool {
	subscriber, _ := s.Directory.Subscriber(id)
	return subscriber.Group
}

func (h airHost) AddressTheFrame(d *sdlAirData, radio ss.Identity) {
	d.Frame.Radio, d.Target = radio, h.deployment.stations.Get(radio).modem
}

type modemHost struct{ *station }

func (h modemHost) DownlinkPDU(d *sdlModemData, frame Downlink) sdlModemDownlinkPDU {
	pdu, err := h.site.frames.decode(cmce.Downlink, frame.Bits)
	if d.Reason = ""; err != nil {
		d.Reason = fmt.Sprintf("a frame for %v: %v", h.identity, err)
	}
	if pdu == nil {
		return sdlModemDownlinkPDUUnreadable
	}
	answer := sdlModemDownlinkPDUForACall
	switch pdu.(type) {
	case *cmce.DFacility:
		answer = sdlModemDownlinkPDUFacility
	case *cmce.DDisconnect, *cmce.DTXWait, *cmce.DTXContinue,
		*cmce.DStatus, *cmce.DSDSData, *cmce.DCallRestore, *cmce.CmceFunctionNotSupported:
		d.Reason = fmt.Sprintf("%s for %v, whose basic call control does not have it", pdu.SignalType().Name, h.identity)
		return sdlModemDownlinkPDUUnreadable
	}
	d.Pdu, d.Called = pdu, frame.Group.Or(h.identity).PId()
	return answer
}

func (h modemHost) Encoded(d *sdlModemData, pdu runtime.Signal) bool {
	wire, err := h.site.frames.encode(pdu)
	if d.Reason = reasonOf(err); wire.Len() == 0 {
		return false
	}
	d.Frame, d.SwMI = Uplink{Radio: h.identity, Bits: wire}, h.site.air
	return true
}

// Caption names the PDU in the frame, for sequence charts.
func (f *Uplink) Caption() (name, detail string) { return caption(cmce.Uplink.Decode(f.Bits)) }

// Caption names the PDU in the frame, for sequence charts.
func (f *Downlink) Caption() (name, detail string) { return caption(cmce.Downlink.Decode(f.Bits)) }

// caption names a PDU that only carries an SS PDU after that one.
func caption(pdu runtime.Signal, err error) (name, detail string) {
	if err != nil {
		return "unreadable frame", ""
	}
	var carried []runtime.Signal
	switch p := pdu.(type) {
	case *cmce.UFacility:
		carried = p.Facility
	case *cmce.DFacility:
		carried = p.Facility
	case *cmce.DInfo:
		carried = p.Facility
		if p.CallStatus.Present {
			detail = p.CallStatus.String()
		} else if p.NotificationIndicator.Present {
			detail = p.NotificationIndicator.String()
		}
	case *cmce.USetup:
		detail = priorityCaption(p.CallPriority)
	case *cmce.DSetup:
		detail = priorityCaption(p.CallPriority)
	case *cmce.DConnect:
		detail = priorityCaption(p.CallPriority.Value)
	case *cmce.DRelease:
		detail = "cause " + strconv.Itoa(int(p.DisconnectCause))
	case *cmce.DTXGranted:
		detail = p.TransmissionGrant.String()
	case *ppc.ImpendingPreEmption:
		if p.TimeToPreEmption.Present {
			detail = p.TimeToPreEmption.String() + "s"
		}
	}
	if talker := talkerCaption(pdu); talker != "" {
		return pdu.SignalType().Name + " + INFORM", talker
	}
	if len(carried) == 1 {
		return caption(carried[0], nil)
	}
	return pdu.SignalType().Name, detail
}

func priorityCaption(priority int) string {
	if priority == 0 {
		return ""
	}
	return "priority " + strconv.Itoa(priority)
}
