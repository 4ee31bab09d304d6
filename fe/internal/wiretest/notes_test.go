package wiretest

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// ref: TPI table 14, TPI table 24, TPI table 26, PPC table 30, PPC table 30A, SS table 4, SS table 27
func TestBrokenNotesAreNamed(t *testing.T) {
	party, none := some(ss.PartyOf(5)), some(ss.ExternalNumber(""))
	stray := tpi.ActivationState{Data: tpi.ServiceState{Subscribed: true, Name: true}}
	for _, c := range []struct {
		pdu  runtime.Signal
		note string // none if it is in order
	}{
		{&tpi.Inform{ClirInvoked: true, Party: party}, "TPI table 14, note 3"},
		{&tpi.Inform{ClirInvoked: true, ExternalNumber: some(ss.ExternalNumber("112"))}, "TPI 5.6.2"},
		{&tpi.Inform{Party: some(ss.Party{})}, "TPI table 14, note 4"},
		{&tpi.Inform{ClirInvoked: true}, ""},
		{&cmce.DConnect{Facility: pdus(&tpi.Inform{Party: party})}, ""},
		{&cmce.DTXGranted{Facility: pdus(&tpi.Inform{Party: party})}, "TPI table 14, note 3"},
		{&tpi.Activate{ActivationRequest: tpi.ActivationRequest{Speech: tpi.ServiceRequest{Name: true}}}, "TPI table 24, notes 2 and 3"},
		{&tpi.ActivateAck{Successful: true}, "TPI table 26, note 1"},
		{&tpi.ActivateAck{}, ""},
		{&tpi.ActivateAck{ActivationState: stray}, "TPI table 26, notes 2 to 5"},
		{&tpi.DefineAck{ActivationState: stray}, "TPI table 26, notes 2 to 5"},
		{&tpi.InterrogateAck{ActivationState: stray}, "TPI table 26, notes 2 to 5"},
		{&tpi.InterrogateByNameAck{ActivationState: stray}, "TPI table 26, notes 2 to 5"},
		{&cmce.DFacility{}, "SS table 4, note 4"},
		{&cmce.UFacility{}, "SS table 4, note 4"},
		{&cmce.UFacility{Proprietary: []bits.String{wire("101")}}, ""},
		{&cmce.DAlert{Reserved: some(0)}, "AI table 14.4, note 1"},
		{&cmce.UCallRestore{}, "AI table 14.22, note 3"},
		{&ppc.UserPreEmpted{Parties: []ppc.PreEmptedParty{{ExternalNumber: none}}}, "PPC table 30, note 2"},
		{&ppc.ISIUserPreEmpted{Parties: []ppc.ISIPreEmptedParty{{ExternalNumber: none}}}, "PPC table 30A, note 2"},
		{&ppc.ISIUserPreEmpted{Parties: []ppc.ISIPreEmptedParty{{}, {Parameters: some(ss.ExternalNumberParameters{})}}}, "PPC table 30A, note 3"},
		{&ppc.ISIUserPreEmpted{Parties: []ppc.ISIPreEmptedParty{{ExternalNumber: some(ss.ExternalNumber("1")), Parameters: some(ss.ExternalNumberParameters{})}}}, ""},
		{&ss.CallUnrelatedIsiss{Routeing: 4}, "SS table 27, note 1"},
		{&ss.CallUnrelatedIsiss{Routeing: 7}, "SS table 27, note 1"},
		{&ss.CallUnrelatedIsiss{Routeing: 6, Source: some(ss.Party{})}, "SS table 27, note 3"},
	} {
		var got string
		if breach, ok := errors.AsType[*ss.Breach](ss.CheckNotes(c.pdu)); ok {
			got = breach.Note
		}
		if got != c.note {
			t.Errorf("%T %+v breaks %q, want %q", c.pdu, c.pdu, got, c.note)
		}
	}
}

func TestEveryCarrierChecksWhatItCarries(t *testing.T) {
	broken := &tpi.Inform{ClirInvoked: true, Party: some(ss.PartyOf(5))}
	for _, carrier := range slices.Concat(cmce.Downlink.Members(), cmce.Uplink.Members(), ss.IsissInACall.Members(), ss.IsissOutsideACall.Members()) {
		value := reflect.New(reflect.TypeOf(carrier).Elem())
		field := value.Elem().FieldByName("Facility")
		if !field.IsValid() {
			continue
		}
		switch facility := field.Addr().Interface().(type) {
		case *[]runtime.Signal:
			*facility = pdus(broken)
		case *[]ss.UplinkFacility:
			*facility = []ss.UplinkFacility{{SSPDU: broken}}
		}
		if err := ss.CheckNotes(value.Interface().(runtime.Signal)); err == nil || !strings.Contains(err.Error(), "beside CLIR") {
			t.Errorf("%T: %v", carrier, err)
		}
	}
}

func TestCheckingAllocatesNothing(t *testing.T) {
	setup := &cmce.DSetup{Facility: pdus(&tpi.Inform{Name: ss.NewName("Alice")})}
	if n := testing.AllocsPerRun(10, func() { _ = ss.CheckNotes(setup) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// The figures that docs/tpi.md gives for a stolen half slot.
func TestTheSizeOfAGrantWithAName(t *testing.T) {
	for name, want := range map[string]int{"": 98, "A": 106, "Engine 7": 162} {
		grant := &cmce.DTXGranted{Facility: pdus(&tpi.Inform{Name: ss.NewName(name)})}
		grant.SetTransmittingParty(101)
		if got := must(grant.Encode(nil)).Len(); got != want {
			t.Errorf("with the name %q it has %d bits, want %d", name, got, want)
		}
	}
}
