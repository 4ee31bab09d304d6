package wiretest

import (
	"errors"
	"strings"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// ref: TPI table 14
func TestANameBesideCLIRIsRefused(t *testing.T) {
	_, err := (&tpi.Inform{ClirInvoked: true, Name: ss.NewName("Alice")}).Encode(nil)
	if failure, ok := errors.AsType[*bits.Error](err); !ok || !strings.Contains(failure.Element, "Mnemonic name") {
		t.Errorf("got %v, want an error for the name", err)
	}
}

// A note that limits what may be sent, and not how it is laid out, is the sender's to keep.
//
// erratum: tpi-party-beside-clir
// erratum: ss-empty-facility
func TestPDUsThatOnlyANoteForbidsComeBackUnchanged(t *testing.T) {
	checkVectors(t, ss.SSPDU, []vector{
		{"3:6 17:5 1 1 1 1:2 5:24 0 0 0", &tpi.Inform{ClirInvoked: true, Party: runtime.Some(ss.PartyOf(5))}},
	})
	checkVectors(t, cmce.Downlink, []vector{{"16:5 0:4 0", &cmce.DFacility{}}})
	checkVectors(t, cmce.Uplink, []vector{{"16:5 0:2 0:4 0", &cmce.UFacility{}}})
}
