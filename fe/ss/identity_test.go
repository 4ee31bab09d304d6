package ss_test

import (
	"encoding/json"
	"strings"
	"testing"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// ref: SS 8.4.1
func TestIdentityForms(t *testing.T) {
	for _, c := range []struct {
		id         ss.Identity
		text, json string
	}{
		{7, "7", `{"ssi":7}`},
		{0, "0", `{"ssi":0}`},
		{ss.TSI(0, 0, 7), "0-0-7", `{"mcc":0,"mnc":0,"ssi":7}`},
		{ss.TSI(262, 1, 910001), "262-1-910001", `{"mcc":262,"mnc":1,"ssi":910001}`},
		{ss.TSI(1023, 16383, ss.MaxSSI), "1023-16383-16777215", `{"mcc":1023,"mnc":16383,"ssi":16777215}`},
	} {
		if got, err := ss.ParseIdentity(c.text); err != nil || got != c.id || c.id.String() != c.text {
			t.Errorf("%s: parses to %v, %v and prints as %v", c.text, got, err, c.id)
		}
		if got, err := json.Marshal(c.id); err != nil || string(got) != c.json {
			t.Errorf("%s: JSON is %s, %v", c.text, got, err)
		}
		for _, form := range []string{c.json, `"` + c.text + `"`} {
			var got ss.Identity
			if err := json.Unmarshal([]byte(form), &got); err != nil || got != c.id {
				t.Errorf("%s reads as %v, %v", form, got, err)
			}
		}
		if got, ok := ss.IdentityOf(c.id.PId()); !ok || got != c.id {
			t.Errorf("%s: its address gives back %v, %v", c.text, got, ok)
		}
		if got, ok := ss.AddressOf(c.id).Identity(); !ok || got != c.id {
			t.Errorf("%s: its Address gives back %v, %v", c.text, got, ok)
		}
		if got, ok := ss.PartyOf(c.id).Identity(); !ok || got != c.id {
			t.Errorf("%s: its Party gives back %v, %v", c.text, got, ok)
		}
	}
}

func TestBadIdentitiesAreRefused(t *testing.T) {
	for text, cause := range map[string]string{
		`""`: "not an identity", `"1-2"`: "not an identity", `"-1"`: "not an identity", `"1-2-x"`: "not an identity", `1.5`: "not an identity",
		`16777216`: "SSI 16777216", `"1024-1-1"`: "MCC 1024", `"1-16384-1"`: "MNC 16384", `{"ssi":-1}`: "SSI -1",
		`{"mcc":1,"ssi":1}`: "both mcc and mnc", `{}`: "needs an ssi", `{"ssi":1,"mni":2}`: "mni",
	} {
		var id ss.Identity
		if err := json.Unmarshal([]byte(text), &id); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v, want an error with %q", text, err, cause)
		}
	}
	for _, id := range []ss.Identity{ss.MaxSSI + 1, ss.TSI(1024, 0, 1), ss.TSI(0, -1, 1), ss.TSI(1, 1, ss.MaxSSI+1), 1 << 63} {
		party := ss.PartyOf(id)
		for _, element := range []bits.Codec{&id, &party} {
			if wire, err := bits.Encode(nil, element); err == nil {
				t.Errorf("%#x is encoded as %v", uint64(id), wire)
			}
		}
		if _, ok := ss.IdentityOf(id.PId()); ok {
			t.Errorf("%#x has an identity's address", uint64(id))
		}
	}
}

func TestShortIdentitiesTakeTheirNetwork(t *testing.T) {
	north, south := ss.NewMNI(262, 1), ss.NewMNI(262, 2)
	full := ss.Identity(7).In(north)
	if full != ss.TSI(262, 1, 7) || full.In(south) != full {
		t.Errorf("7 in %v is %v, and then in %v is %v", north, full, south, full.In(south))
	}
	if full.Within(north) != 7 || full.Within(south) != full {
		t.Errorf("%v is %v at home and %v abroad", full, full.Within(north), full.Within(south))
	}
}

func TestNetworkAddressesAreNoIdentities(t *testing.T) {
	network, err := ss.ParseMNI("262-1")
	if got, ok := ss.MNIOf(network.PId()); err != nil || !ok || got != ss.NewMNI(262, 1) {
		t.Errorf("the address of 262-1 gives back %v, %v, %v", got, ok, err)
	}
	for _, pid := range []runtime.PId{network.PId(), runtime.Env, runtime.Null} {
		if id, ok := ss.IdentityOf(pid); ok {
			t.Errorf("%v is the identity %v", pid, id)
		}
	}
	if got, ok := ss.MNIOf(ss.TSI(262, 1, 0).PId()); ok {
		t.Errorf("an identity's address is the network %v", got)
	}
}

// ref: SS 8.3.1
func TestRangeSize(t *testing.T) {
	if size, err := ss.RangeSize(0, ss.MaxSSI); err != nil || size != 1<<24 {
		t.Errorf("the widest range has %d, %v", size, err)
	}
	for _, bounds := range [][2]ss.Identity{{2, 1}, {1, ss.TSI(1, 1, 2)}, {ss.TSI(1, 1, 1), ss.TSI(1, 2, 1)}} {
		if size, err := ss.RangeSize(bounds[0], bounds[1]); err == nil {
			t.Errorf("%v has %d", bounds, size)
		}
	}
}
