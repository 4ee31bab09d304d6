package network

import (
	"fmt"
	"strings"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/runtime/bits"
)

func TestOnlyUnreadableSSPDUsAreLeftOut(t *testing.T) {
	const (
		ceased    = "01001 00000000000101 "
		unknown   = "00 101000 00111 0"
		truncated = "00 000011 00101 1"
		overlong  = "00 000011 00000 0 1"
	)
	element := func(id int, contents string) string {
		return fmt.Sprintf(" 1 %04b %011b %s ", id, len(strings.ReplaceAll(contents, " ", "")), contents)
	}
	good, bad, proprietary := element(3, unknown), element(3, truncated), element(15, "1010")
	for name, c := range map[string]struct{ elements, kept string }{
		"the only element":         {"1" + bad + "0", "0"},
		"an empty one":             {"1" + element(3, "") + "0", "0"},
		"one with bits left over":  {"1" + element(3, overlong) + "0", "0"},
		"two around a good one":    {"1" + bad + good + bad + proprietary + "0", "1" + good + proprietary + "0"},
		"the most that may be":     {"1" + strings.Repeat(bad, mostLeftOut) + "0", "0"},
		"too many":                 {"1" + strings.Repeat(bad, mostLeftOut+1) + "0", ""},
		"longer than the frame":    {"1 1 0011 11111111111 00", ""},
		"the carrier is cut short": {"1" + bad, ""},
		"the carrier runs on":      {"1" + bad + "0 00", ""},
	} {
		t.Run(name, func(t *testing.T) {
			wire, err := bits.Parse(ceased + c.elements)
			if err != nil {
				t.Fatal(err)
			}
			pdu, err := decodeCarrier(cmce.Uplink, wire)
			if err == nil || (pdu == nil) != (c.kept == "") {
				t.Fatalf("got %v, %v", pdu, err)
			}
			if pdu == nil {
				return
			}
			want, _ := bits.Parse(ceased + c.kept)
			if got, err := pdu.Encode(nil); err != nil || !got.Equal(want) {
				t.Errorf("kept %v (%v), want %v", got, err, want)
			}
		})
	}
}
