package network

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// management gives what one service's FE21 in this SwMI works over.
func (s *site) management(store priority.Store, ceiling func(Ceilings) int) priority.Management {
	roster := &s.deployment.roster
	return priority.Management{
		Network: s.config.MNI, Directory: roster, Authority: roster, Store: store,
		Ceiling:        func(user, _ ss.Identity) int { return ceiling(s.deployment.stations.Get(user).ceilings) },
		MaxSubscribers: s.config.MaxSubscribers,
		OnStoreError:   s.config.OnStoreError,
	}
}

// supports reports whether the network has the service that an SS PDU belongs to.
func supports(pdu runtime.Signal) bool {
	service, _, _ := ss.Header(pdu)
	return slices.Contains([]ss.SSType{ss.SSTypePC, ss.SSTypePCAsPrinted, ss.SSTypePPC, ss.SSTypeTPI}, service)
}

type facilityHost struct{ *site }

// ReadTheRouteing leaves the SwMI null for the reserved routeing, which no link matches.
func (h facilityHost) ReadTheRouteing(d *sdlFacilityData, carrier cmce.UFacility, user runtime.PId) {
	d.User, d.SwMI = user, runtime.Null
	switch carrier.Routeing {
	case cmce.RouteingSameSwMI:
		d.SwMI = h.MNI.PId()
	case cmce.RouteingHomeSwMI:
		id, _ := ss.IdentityOf(user)
		home, _ := id.MNI()
		d.SwMI = home.PId()
	case cmce.RouteingOtherSwMI:
		d.SwMI = carrier.MNI.Value.PId()
	}
}

func (h facilityHost) MessageOpened(d *sdlFacilityData, message isi.ANFIsissPDU) sdlFacilityMessageOpened {
	user := message.User.In(h.MNI)
	way, err := message.Way(), h.checkRouteing(&message)
	if err != nil {
		d.Reason = fmt.Sprintf("SS PDUs from %v %v", message.Link.From, err)
		return sdlFacilityMessageOpenedUnexpected
	}
	d.User, d.SwMI, d.Link = user.PId(), h.MNI.PId(), message.Link
	switch d.Pdus, err = isi.DecodeFacility(message.Facility); {
	case err != nil && way == ss.IsissRouteingSwMIToUser:
		d.Reason = fmt.Sprintf("an SS PDU from %v for %v: %v", message.Link.From, user, err)
		return sdlFacilityMessageOpenedUnexpected
	case err != nil:
		unread := bits.NewReader(message.Facility[len(d.Pdus)])
		d.Reply = &isi.RoseReject{Link: message.Link.Reverse(), User: user, SSType: ss.SSType(unread.Int("SS type", 6))}
		return sdlFacilityMessageOpenedUnreadable
	case way == ss.IsissRouteingSwMIToUser:
		return sdlFacilityMessageOpenedForAUser
	case way == ss.IsissRouteingUserToSwMI:
		return sdlFacilityMessageOpenedFromAUser
	}
	return sdlFacilityMessageOpenedForThisSwMI
}

// checkRouteing holds the users that a message names against where they are registered.
//
// ref: SS table 27
func (h facilityHost) checkRouteing(message *isi.ANFIsissPDU) error {
	registered := func(user ss.Identity, at ss.MNI, complaint string) error {
		if subscriber, known := h.Directory.Subscriber(user.In(h.MNI)); !known || at != 0 && subscriber.At != at {
			return fmt.Errorf(complaint, user.In(h.MNI))
		}
		return nil
	}
	const there, here = "in the name of %v, which is not registered there", "for the SwMI of %v, which is not registered here"
	switch message.Way() {
	case ss.IsissRouteingSwMIToSwMI:
		return nil
	case ss.IsissRouteingSwMIToUser:
		return registered(message.User, 0, there)
	case ss.IsissRouteingUserToSwMI, ss.IsissRouteingSwMIOfUserToSwMI:
		return registered(message.User, message.Link.From, there)
	case ss.IsissRouteingSwMIToSwMIOfUser:
		return registered(message.User, h.MNI, here)
	case ss.IsissRouteingSwMIOfUserToSwMIOfUser:
		return cmp.Or(registered(message.User, h.MNI, here), registered(message.Source.Value, message.Link.From, there))
	}
	return fmt.Errorf("with the reserved routeing %v", message.Way())
}

func (h facilityHost) ToBeRefused(d *sdlFacilityData, pdu runtime.Signal, message isi.ANFIsissPDU) bool {
	if ss.Reject(pdu, true) == nil {
		d.Reason = fmt.Sprintf("%s from %v", pdu.SignalType().Name, message.Link.From)
		return false
	}
	// The error names no user, or the peer would tell that user of it.
	d.Reply = notSupported(pdu, message.Link.Reverse(), 0)
	return true
}

// ref: SS 11.1.2
func notSupported(pdu runtime.Signal, link isi.Link, user ss.Identity) *isi.RoseError {
	service, pduType, _ := ss.Header(pdu)
	failure := &isi.RoseError{Link: link, User: user, Error: isi.RequestNotSupported{SSType: service}}
	if supports(pdu) {
		failure.Error.PDUType = runtime.Some(pduType)
	}
	return failure
}

func (h facilityHost) EntityToServe(d *sdlFacilityData, pdu runtime.Signal) sdlFacilityEntityToServe {
	here := d.SwMI == h.MNI.PId()
	switch pdu.(type) {
	case *pc.Define, *pc.Interrogate, *pc.AssignAck:
		if here {
			return sdlFacilityEntityToServePCFE21
		} else if d.SwMI != runtime.Null {
			return sdlFacilityEntityToServePCFE25
		}
	case *ppc.Define, *ppc.Interrogate, *ppc.AssignAck, *ppc.Withdraw, *ppc.RemoveAck:
		if here {
			return sdlFacilityEntityToServePPCFE21
		} else if d.SwMI != runtime.Null {
			return sdlFacilityEntityToServePPCFE25
		}
	}
	if entity, found := h.tpiEntityToServe(d, pdu); found {
		return entity
	}
	user, _ := ss.IdentityOf(d.User)
	switch d.Reply = ss.Reject(pdu, supports(pdu)); {
	case d.Reply == nil:
		d.Reason = fmt.Sprintf("%s from %v", pdu.SignalType().Name, user)
		return sdlFacilityEntityToServeNoneNeeded
	case !here:
		return sdlFacilityEntityToServeOneInAnotherSwMI
	case h.Serves(user):
		return sdlFacilityEntityToServeNoneForAUserHere
	}
	subscriber, _ := h.Directory.Subscriber(user)
	d.Reply = notSupported(pdu, isi.Link{From: h.MNI, To: subscriber.At}, user)
	return sdlFacilityEntityToServeNoneForAUserElsewhere
}

func (h facilityHost) EntityToDeliver(d *sdlFacilityData, pdu runtime.Signal) sdlFacilityEntityToDeliver {
	switch pdu.(type) {
	case *pc.DefineAck, *pc.InterrogateAck, *pc.Assign:
		return sdlFacilityEntityToDeliverPCFE25
	case *ppc.DefineAck, *ppc.InterrogateAck, *ppc.Assign, *ppc.WithdrawAck, *ppc.Remove:
		return sdlFacilityEntityToDeliverPPCFE25
	}
	if isTPI(pdu) {
		h.carry(d, pdu, true)
		return sdlFacilityEntityToDeliverTPIAuthorizedUserSwMI
	}
	return sdlFacilityEntityToDeliverNone
}

// ref: SS 11.2.2
func (h facilityHost) WordTheRejection(d *sdlFacilityData, failure runtime.Signal) {
	switch f := failure.(type) {
	case *isi.RoseError:
		d.User, d.Reply = f.User.In(h.MNI).PId(), ss.NotSupported(f.Error.SSType, f.Error.PDUType)
	case *isi.RoseReject:
		d.User, d.Reply = f.User.In(h.MNI).PId(), ss.ISIProblemOf(f.SSType)
	}
}

func (h facilityHost) LinkedToThatSwMI(d *sdlFacilityData, pdu runtime.Signal, from, to runtime.PId) bool {
	peer, named := ss.MNIOf(to)
	if !named || h.deployment.sites[peer] == nil {
		d.Reply = ss.Undelivered(pdu)
		return false
	}
	user, _ := ss.IdentityOf(from)
	d.Messages = h.messages(pdu, user, false, []ss.MNI{peer})
	return true
}

func (facilityHost) ReportsAStoredChange(d *sdlFacilityData, pdu runtime.Signal) bool {
	result := priority.DefinitionResultFailed
	switch p := pdu.(type) {
	case *pc.DefineAck:
		d.Changed, result = sdlDefinitionsChanged{Range: p.Range, Subscribers: p.Subscribers}, p.Result
	case *ppc.DefineAck:
		d.Changed, result = sdlDefinitionsChanged{Range: p.Range, Subscribers: p.Subscribers}, p.Result
	case *ppc.WithdrawAck:
		d.Changed, result = sdlDefinitionsChanged{Range: p.Range, Subscribers: p.Subscribers}, priority.DefinitionResult(p.Result)
	}
	return result <= priority.DefinitionResultNotReached
}

// LocateTheReceivers spreads a PDU to other SwMIs only if it starts here. One that
// an entity relays comes as if from its receiver.
//
// ref: SS 9.2.1, SS 9.2.2
func (h facilityHost) LocateTheReceivers(d *sdlFacilityData, pdu runtime.Signal, from, to runtime.PId) {
	id, _ := ss.IdentityOf(to)
	users := []ss.Identity{id}
	if h.isGroup(id) {
		users = h.Directory.Members(id)
	}
	var peers []ss.MNI
	d.Here = false
	for _, user := range users {
		switch s, _ := h.Directory.Subscriber(user); {
		case s.At == h.MNI:
			d.Here = true
		case from != to && !slices.Contains(peers, s.At):
			peers = append(peers, s.At)
		}
	}
	d.Messages = h.messages(pdu, id, true, peers)
}

func (h facilityHost) messages(pdu runtime.Signal, user ss.Identity, toUser bool, peers []ss.MNI) (messages []isi.ANFIsissPDU) {
	for _, peer := range peers {
		facility, err := isi.EncodeFacility(pdu)
		if err != nil {
			panic(err) // it was decoded, or made by an entity from what was decoded
		}
		messages = append(messages, isi.ANFIsissPDU{Link: isi.Link{From: h.MNI, To: peer}, User: user, ToUser: toUser, Facility: facility})
	}
	return messages
}
