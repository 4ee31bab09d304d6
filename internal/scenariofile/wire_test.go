package scenariofile

import (
	"fmt"
	"strings"
	"testing"
)

func TestBitsAreSpelled(t *testing.T) {
	for layout, want := range map[string]string{
		`0110`:                    "0110",
		`""`:                      "",
		`"010:5 0x1a:6 0b11:3"`:   "01010" + "011010" + "011",
		`0x0e3`:                   "000011100011",
		`"4:(1 2:( 11 )) 3:()"`:   "0101" + "1" + "10" + "11" + "000",
		`["3:(", [1, 0], ") 1"]`:  "010" + "10" + "1",
		`18446744073709551616:65`: "1" + strings.Repeat("0", 64),
	} {
		scenarios, problems := Parse("a.scenario.yaml", []byte("scenario: S\nsteps:\n- pdu: P\n  bits: "+layout))
		if len(problems) > 0 || scenarios[0].Steps[0].Wire.Bits != want {
			t.Errorf("%s gives %+v, %v; want %s", layout, scenarios[0].Steps[0].Wire, problems, want)
		}
	}
}

func TestWrongPDUSteps(t *testing.T) {
	for rest, want := range map[string]string{
		`with: {}`:                           "needs bits, or refused",
		`refused: false`:                     "needs bits, or refused",
		`bits: "1", with: {}, refused: true`: "not both",
		`bits: "012"`:                        `"012" is none of`,
		`bits: "-1:4"`:                       `"-1:4" is none of`,
		`bits: "1:0"`:                        `"1:0" is none of`,
		`bits: "16:4"`:                       "16 does not fit in 4 bits",
		`bits: "1:(00)"`:                     "a length of 2 does not fit in 1 bits",
		`bits: "4:(1"`:                       "is not closed",
		`bits: "1)"`:                         "has no (",
		`bits: "x:(1)"`:                      "needs the width",
		`bits: "0:2000000000"`:               "more than the limit",
		`bits: {a: 1}`:                       "bits must be",
		`bits: "1"}, {send: A`:               "unless it has only pdu steps",
	} {
		_, problems := Parse("a.scenario.yaml", []byte("scenario: S\nsteps: [{pdu: P, "+rest+"}]"))
		if !strings.Contains(fmt.Sprint(problems), want) {
			t.Errorf("%s gives %v, want %q", rest, problems, want)
		}
	}
}
