package ss

import (
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// Find returns the first PDU of type T among those that a carrier holds.
func Find[T runtime.Signal](facility []runtime.Signal) (T, bool) {
	for _, pdu := range facility {
		if found, ok := pdu.(T); ok {
			return found, true
		}
	}
	var none T
	return none, false
}

// Header returns the two rows that every SS PDU starts with. It reports false
// for a signal that is no SS PDU or does not encode.
func Header(pdu runtime.Signal) (service SSType, pduType int, ok bool) {
	if !SSPDU.Has(pdu) {
		return 0, 0, false
	}
	var room [64]byte
	wire, err := pdu.(bits.PDU).Encode(room[:0])
	if err != nil {
		return 0, 0, false
	}
	r := bits.NewReader(wire)
	return SSType(r.Int("SS type", 6)), r.Int("SS PDU type", 5), true
}

// The SS PDU types of SS table 6, and the first proprietary SS type of table 5.
const (
	typeNotSupported = iota
	typeActionNotSupported
	typeISIProblem

	firstProprietary SSType = 48
)

// Reject gives the reply to an SS PDU that the receiver does not take: ACTION NOT
// SUPPORTED if it supports the service, and otherwise SS NOT SUPPORTED. It gives
// nil for a PDU that is itself a rejection, or two peers would never stop.
//
// ref: SS 8.2, SS 11.2.1
func Reject(pdu runtime.Signal, serviceSupported bool) runtime.Signal {
	service, pduType, ok := rejectable(pdu)
	switch {
	case !ok:
		return nil
	case serviceSupported:
		return NotSupported(service, runtime.Some(pduType))
	}
	return NotSupported(service, runtime.Optional[int]{})
}

// NotSupported gives the rejection of one SS PDU type of a service or, if that is absent, of the whole service.
func NotSupported(service SSType, pduType runtime.Optional[int]) runtime.Signal {
	switch {
	case service >= firstProprietary:
		return proprietaryRejection(service, typeNotSupported)
	case pduType.Present:
		return &ActionNotSupported{SSType: service, RequestedSSPDUType: pduType.Value}
	}
	return &SSNotSupported{SSType: service}
}

// Undelivered gives the ISI PROBLEM that reports an SS PDU which did not reach
// another SwMI, or nil for a PDU that is itself a rejection.
//
// ref: SS 8.2, SS 11.2.2
func Undelivered(pdu runtime.Signal) runtime.Signal {
	if service, _, ok := rejectable(pdu); ok {
		return ISIProblemOf(service)
	}
	return nil
}

// ISIProblemOf gives the ISI PROBLEM of a service, proprietary or not.
func ISIProblemOf(service SSType) runtime.Signal {
	if service >= firstProprietary {
		return proprietaryRejection(service, typeISIProblem)
	}
	return &ISIProblem{SSType: service}
}

func rejectable(pdu runtime.Signal) (service SSType, pduType int, ok bool) {
	service, pduType, ok = Header(pdu)
	// A proprietary PDU of a low type is a rejection only if it has no room for a manufacturer.
	if unknown, is := pdu.(*UnknownSSPDU); is && service >= firstProprietary && unknown.Contents.Len() > 1 {
		return service, pduType, ok
	}
	return service, pduType, ok && pduType > typeISIProblem
}

// erratum: ss-proprietary-rejects
func proprietaryRejection(service SSType, pduType int) runtime.Signal {
	oBit, _ := bits.Parse("0")
	return &UnknownSSPDU{SSType: service, SSPDUType: pduType, Contents: oBit}
}
