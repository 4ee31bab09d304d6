package network

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// mendCarrier gives a PDU without the SS PDUs in it that break a note of their table, so that
// they cost nobody a call, and says so. It gives nil if the PDU breaks one itself.
//
// erratum: network-broken-notes
func mendCarrier(pdu runtime.Signal, breach error) (runtime.Signal, error) {
	if pdu = withoutBreaches(pdu); ss.CheckNotes(pdu) != nil {
		return nil, fmt.Errorf("not sent: %w", breach)
	}
	return pdu, fmt.Errorf("left out of %s: %w", pdu.SignalType().Name, breach)
}

func withoutBreaches(carrier runtime.Signal) runtime.Signal {
	broken := func(pdu runtime.Signal) bool { return ss.CheckCarried(carrier, pdu) != nil }
	carrier = without(carrier, broken)
	return without(carrier, func(element ss.UplinkFacility) bool { return broken(element.SSPDU) })
}

// facilityOf gives the field that every carrier has, on the air and between SwMIs, or nil if it is no list of T.
func facilityOf[T any](carrier runtime.Signal) *[]T {
	if field := reflect.ValueOf(carrier).Elem().FieldByName("Facility"); field.IsValid() {
		facility, _ := field.Addr().Interface().(*[]T)
		return facility
	}
	return nil
}

// without gives a copy of a carrier that lacks some of its facility.
func without[T any](carrier runtime.Signal, unwanted func(T) bool) runtime.Signal {
	copied := carrier.SignalType().New()
	reflect.ValueOf(copied).Elem().Set(reflect.ValueOf(carrier).Elem())
	if facility := facilityOf[T](copied); facility != nil {
		*facility = slices.DeleteFunc(slices.Clone(*facility), unwanted)
	}
	return copied
}

// checkMessage checks and mends an ISI signal in the same way. It gives nil if nothing is left to send.
//
// erratum: network-broken-notes
func checkMessage(message runtime.Signal) (runtime.Signal, error) {
	var breaches error
	broken := func(wire bits.String) bool {
		pdu, _ := ss.SSPDU.Decode(wire) // one that does not decode is for the receiver to reject
		breach := ss.CheckNotes(pdu)
		breaches = errors.Join(breaches, breach)
		return breach != nil
	}
	if facility := facilityOf[bits.String](message); facility == nil || !slices.ContainsFunc(*facility, broken) {
		return message, nil
	}
	breaches = nil
	message = without(message, broken)
	if services, is := message.(*isi.ANFIsissPDU); is && len(services.Facility) == 0 {
		return nil, fmt.Errorf("not sent: %w", breaches)
	}
	return message, fmt.Errorf("left out of %s: %w", message.SignalType().Name, breaches)
}

// reasonOf words an error for DROPPED; "" for none.
func reasonOf(err error) string {
	if err == nil {
		return ""
	}
	return err.Error()
}
