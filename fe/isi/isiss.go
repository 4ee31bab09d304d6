package isi

import (
	"fmt"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Way gives the signal's routeing, also where it is from or for a user.
func (s *ANFIsissPDU) Way() ss.IsissRouteing {
	if s.ToUser {
		return s.Routeing.Or(ss.IsissRouteingSwMIToUser)
	}
	return s.Routeing.Or(ss.IsissRouteingUserToSwMI)
}

// Table gives the signal as the standard's PDU, to be encoded. It fails for an SS PDU that does not decode.
//
// ref: SS 10.3.1#unrelated
func (s *ANFIsissPDU) Table() (*ss.CallUnrelatedIsiss, error) {
	facility, err := DecodeFacility(s.Facility)
	if err != nil {
		return nil, err
	}
	pdu, user := &ss.CallUnrelatedIsiss{Routeing: s.Way(), Facility: facility}, runtime.Some(ss.PartyOf(s.User))
	switch pdu.Routeing {
	case ss.IsissRouteingSwMIToSwMIOfUser, ss.IsissRouteingSwMIToUser:
		pdu.Destination = user
	case ss.IsissRouteingSwMIOfUserToSwMI, ss.IsissRouteingUserToSwMI:
		pdu.Source = user
	case ss.IsissRouteingSwMIOfUserToSwMIOfUser:
		if pdu.Destination = user; s.Source.Present {
			pdu.Source = runtime.Some(ss.PartyOf(s.Source.Value))
		}
	}
	return pdu, nil
}

// FromTable is the reverse of ANFIsissPDU.Table, for a PDU that has come over link.
// It fails for a reserved routeing or address type.
//
// ref: SS 10.3.1#unrelated+complete
func FromTable(link Link, pdu *ss.CallUnrelatedIsiss) (*ANFIsissPDU, error) {
	header := *pdu
	header.Facility = nil
	if err := ss.CheckNotes(&header); err != nil {
		return nil, err
	}
	facility, err := EncodeFacility(pdu.Facility...)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", pdu.SignalType().Name, err)
	}
	signal := &ANFIsissPDU{Link: link, ToUser: pdu.Routeing == ss.IsissRouteingSwMIToUser, Facility: facility}
	if signal.Way() != pdu.Routeing {
		signal.Routeing = runtime.Some(pdu.Routeing)
	}
	source, hasSource := pdu.Source.Value.Identity()
	if destination, has := pdu.Destination.Value.Identity(); has {
		if signal.User = destination.In(link.To); hasSource {
			signal.Source = runtime.Some(source.In(link.To))
		}
	} else if hasSource {
		signal.User = source.In(link.To)
	}
	return signal, nil
}
