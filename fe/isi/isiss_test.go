package isi_test

import (
	"reflect"
	"testing"

	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// ref: SS 10.3.1, SS table 27
func TestEachRouteingCrossesAsBits(t *testing.T) {
	link := isi.Link{From: ss.NewMNI(262, 1), To: ss.NewMNI(244, 5)}
	here, there := ss.TSI(244, 5, 7), ss.TSI(262, 1, 8)
	facility, _ := isi.EncodeFacility(&ss.SSNotSupported{SSType: ss.SSTypePPC})
	for routeing, sent := range map[string]isi.ANFIsissPDU{
		"000": {Routeing: runtime.Some(ss.IsissRouteingSwMIToSwMI)},
		"001": {Routeing: runtime.Some(ss.IsissRouteingSwMIToSwMIOfUser), User: here},
		"010": {Routeing: runtime.Some(ss.IsissRouteingSwMIOfUserToSwMI), User: there},
		"011": {Routeing: runtime.Some(ss.IsissRouteingSwMIOfUserToSwMIOfUser), User: here, Source: runtime.Some(there)},
		"101": {User: here, ToUser: true},
		"110": {User: there},
	} {
		sent.Link, sent.Facility = link, facility
		table, err := sent.Table()
		if err != nil {
			t.Fatal(err)
		}
		wire, err := table.Encode(nil)
		if err != nil || wire.String()[:3] != routeing {
			t.Fatalf("routeing %s: got %v, %v", routeing, wire, err)
		}
		var read ss.CallUnrelatedIsiss
		if err := read.Decode(wire); err != nil {
			t.Fatal(err)
		}
		if got, err := isi.FromTable(link, &read); err != nil || !reflect.DeepEqual(*got, sent) {
			t.Errorf("routeing %s: got %+v, %v; want %+v", routeing, got, err, sent)
		}
	}
}

// ref: SS 10.3.1#complete
func TestAnSSIAloneIsOfTheReceivingSwMI(t *testing.T) {
	link := isi.Link{From: ss.NewMNI(262, 1), To: ss.NewMNI(244, 5)}
	pdu := &ss.CallUnrelatedIsiss{Routeing: ss.IsissRouteingUserToSwMI, Source: runtime.Some(ss.PartyOf(7))}
	if got, err := isi.FromTable(link, pdu); err != nil || got.User != ss.TSI(244, 5, 7) {
		t.Errorf("got %+v, %v", got, err)
	}
	if got, err := isi.FromTable(link, &ss.CallUnrelatedIsiss{Routeing: 4}); err == nil {
		t.Errorf("a reserved routeing gives %+v", got)
	}
}
