package config

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

func TestABadConfigurationIsExplained(t *testing.T) {
	const north = `{"swmis": [{"name": "north", "mni": "262-1"}],` + "\n"
	for text, want := range map[string]string{
		``:                         `net.json: the file ends before the configuration does`,
		north:                      `net.json: the file ends before the configuration does`,
		`[]`:                       `net.json:1: the configuration cannot be this array; it takes an object`,
		`{}`:                       `net.json: "swmis" lists no SwMI`,
		north + `}`:                `net.json:2: invalid character '}'`,
		north + `"radios": []} {}`: `net.json:2: text after the configuration`,
		north + `"radio": []}`:     `net.json:2: unknown field "radio"; the keys here are swmis, radios, groups, gateways`,
		north + `"radios": [{"SSI": 1},` + "\n" + `{"mni": "1-1"}]}`:            `net.json:3: unknown field "mni"; the keys here are name, ssi, home, authorized`,
		north + `"radios": [{"ssi": "1"}]}`:                                     `net.json:2: radios.ssi cannot be this string; it takes a whole number`,
		north + `"radios": [{"name": "al"}]}`:                                   `net.json: radio "al": ssi is 0`,
		north + `"radios": [{"name": "al", "ssi": 1, "home": "west"}]}`:         `net.json: radio "al": there is no SwMI "west"`,
		north + `"groups": [{"name": "fire", "ssi": 1, "members": ["al"]}]}`:    `net.json: group "fire": there is no radio "al"`,
		north + `"gateways": [{"name": "North"}]}`:                              `net.json: gateway "North": it needs a name that no SwMI`,
		north + `"gateways": [{"name": "mast", "radios": ["al"]}]}`:             `net.json: gateway "mast": there is no radio "al"`,
		`{"swmis": [{"name": "north"}]}`:                                        `net.json: SwMI "north": it needs an "mni"`,
		`{"swmis": [{"name": "north", "mni": "262"}]}`:                          `net.json: SwMI "north": "262" is not`,
		`{"swmis": [{"name": "north", "mni": "262-1", "warning_seconds": 11}]}`: `net.json: SwMI "north": warning is 11s`,
		`{"swmis": [{"name": "north", "mni": "262-1", "victims": "few"}]}`:      `net.json: SwMI "north": victims is "few", and neither oldest-weakest nor fewest`,
		`{"swmis": [{"name": "a", "mni": "1-1"}, {"name": "b", "mni": "1-1"}]}`: `net.json: SwMI "b": "a" has the MNI 1-1 too`,
	} {
		if _, err := Parse("net.json", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
	}
}

// The example's file is the one that the first release had.
func TestTheReleasedConfigurationOpensWhole(t *testing.T) {
	text, err := os.ReadFile("../../../../examples/swmi/network.json")
	if err != nil || !bytes.Equal(text, builtIn) {
		t.Fatalf("the example's network is not the built-in one (%v)", err)
	}
	n, err := Parse("network.json", append([]byte("\ufeff"), text...))
	if err != nil {
		t.Fatal(err)
	}
	parts := n.Parts()
	north, fire := parts.SwMIs[0], parts.Groups[0]
	if len(parts.Radios) != 5 || !parts.Radios[0].Authorized || *north.Channels != 2 || north.Warning.Seconds() != 1 || len(fire.Members) != 2 {
		t.Errorf("it reads as %+v", parts)
	}
}
