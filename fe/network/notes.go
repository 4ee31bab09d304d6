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

// encodeCarrier encodes a PDU without the SS PDUs in it that break a note of their
// table, so that they cost nobody a call. With bits, an error says what was left out.
//
// erratum: network-broken-notes
func encodeCarrier(pdu runtime.Signal) (bits.String, error) {
	breach := ss.CheckNotes(pdu)
	if breach != nil {
		if pdu = withoutBreaches(pdu); ss.CheckNotes(pdu) != nil {
			return bits.String{}, fmt.Errorf("not sent: %w", breach)
		}
		breach = fmt.Errorf("left out of %s: %w", pdu.SignalType().Name, breach)
	}
	wire, err := pdu.(bits.PDU).Encode(nil)
	if err != nil {
		return bits.String{}, err
	}
	return wire, breach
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

// checkMessage is encodeCarrier's check for an ISI signal. It gives nil if nothing is left to send.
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
