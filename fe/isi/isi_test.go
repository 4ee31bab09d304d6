package isi_test

import (
	"reflect"
	"strings"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

func TestEverySignalHasALinkAndSurvivesJSON(t *testing.T) {
	link := isi.Link{From: ss.NewMNI(262, 1), To: ss.NewMNI(244, 5), Call: 7}
	for _, kind := range isi.Package.Signals {
		signal := kind.New()
		reflect.ValueOf(signal).Elem().FieldByName("Link").Set(reflect.ValueOf(link))
		text, err := isi.Marshal(signal)
		if err != nil {
			t.Errorf("%s: %v", kind.Name, err)
			continue
		}
		read, err := isi.Unmarshal(text)
		if got, _ := isi.LinkOf(read); err != nil || read.SignalType() != kind || got != link {
			t.Errorf("%s came back from %s as %+v, %v", kind.Name, text, read, err)
		}
	}
}

func TestFacilitySurvivesJSON(t *testing.T) {
	sent := &ss.SSNotSupported{SSType: ss.SSTypePPC}
	facility, err := isi.EncodeFacility(sent)
	if err != nil {
		t.Fatal(err)
	}
	text, err := isi.Marshal(&isi.ISIFacility{Facility: facility})
	if err != nil {
		t.Fatal(err)
	}
	read, err := isi.Unmarshal(text)
	if err != nil {
		t.Fatal(err)
	}
	pdus, err := isi.DecodeFacility(read.(*isi.ISIFacility).Facility)
	if err != nil || !reflect.DeepEqual(pdus, []runtime.Signal{sent}) {
		t.Errorf("got %+v, %v", pdus, err)
	}
}

func TestBadInput(t *testing.T) {
	for text, want := range map[string]string{
		`{`:                                 "reading an ISI signal",
		`{"signal": "D-SETUP", "with": {}}`: `"D-SETUP" is not an ISI signal`,
		`{"signal": "ISI-ALERT", "with": {"link": 3}}`: "reading ISI-ALERT",
	} {
		if _, err := isi.Unmarshal([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
	if _, err := isi.Marshal(&cmce.DSetup{}); err == nil {
		t.Error("a D-SETUP was written as an ISI signal")
	}
	if _, err := isi.EncodeFacility(&isi.ISIAlert{}); err == nil {
		t.Error("an ISI signal was encoded as an SS PDU")
	}
}
