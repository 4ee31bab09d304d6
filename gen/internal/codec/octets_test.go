package codec_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"example.com/sdlgen/gen/internal/codec/packet"
	"example.com/sdlgen/runtime/bits"
)

func octets(text string) bits.String {
	s, err := bits.ParseHex(text, 4*len(strings.ReplaceAll(text, " ", "")))
	if err != nil {
		panic(err)
	}
	return s
}

func fresh(like bits.PDU) bits.PDU {
	return reflect.New(reflect.TypeOf(like).Elem()).Interface().(bits.PDU)
}

var (
	identifiers = []packet.Identifier{{Kind: 1, Parts: []packet.Septet{{Value: 2}}}}
	named       = packet.Names{CallSign: "N7", File: "a", Number: "123", Code: "45", Letters: "@@@A", Town: "Kö"}
	beacon      = packet.Beacon{Channel: 0xb, Control: packet.FrameControl{Version: 0xabc, Kind: 1}, Port: packet.PortDomain, Network: 0x123, Name: "A", Interval: some(0x050607)}
)

const (
	namedOctets  = "9c6e4040 6100 02 21f3 45f 8102041 4bf6"
	beaconOctets = "b 0201 c1ab 3500 123 0100 41 0403 0300 070605"
)

var octetVectors = []struct {
	hex    string
	pdu    bits.PDU
	family *bits.Family
}{
	{"08 02 1234 06 cafe", &packet.Data{Protocol: 8, Reference: packet.Reference{Value: octets("1234")}, Sequence: 3, Payload: octets("cafe")}, packet.Call},
	{"12 00 51", &packet.Ready{Protocol: 1, Version: 2, Sequence: 5}, packet.Call},
	{"0a40 0d3f  01 8203  84 05  81 82 0", &packet.Stack{
		Labels:      []packet.Label{{Number: 5, Life: 0x40}, {Number: 6, Life: 0x3f}},
		Identifiers: []packet.Identifier{{Kind: 1, Parts: []packet.Septet{{Value: 2}, {Value: 3}}}, {Kind: 4, Parts: []packet.Septet{{Value: 5}}}},
		Hops:        []int{1, 2},
	}, nil},
	{"43 0009 40 0102 aabbcc 7e", &packet.Datagram{Life: 0x40, Options: octets("0102"), Data: octets("aabbcc"), Check: 0x7e}, nil},
	{"42 0004 01 00", &packet.Datagram{Life: 1}, nil},
	{"01 0504 0035 0104 c3a9 1603 01 1603 02 ff02 0303 aa", &packet.Attributes{
		Code: 1, Port: some(packet.PortDomain), User: some("é"), Routes: []int{1, 2},
		UnknownElements: []bits.Element{{ID: 255}, {ID: 3, Contents: octets("aa")}},
	}, nil},
	{"0100 0201 07 0301 ff 0602 c1ab 0900", &packet.Parameters{
		Window: some(7), Control: some(beacon.Control), UnknownElements: []bits.Element{{ID: 1}, {ID: 3, Contents: octets("ff")}, {ID: 9}},
	}, nil},
	{namedOctets, &named, nil},
	{beaconOctets, &beacon, packet.Little},
}

// wireOf drops the three bits that fill the last digit of a STACK.
func wireOf(hex string, pdu bits.PDU) bits.String {
	s := octets(hex)
	if _, ok := pdu.(*packet.Stack); ok {
		return s.Slice(0, s.Len()-3)
	}
	return s
}

func TestOctetVectors(t *testing.T) {
	for _, v := range octetVectors {
		want, decoded := wireOf(v.hex, v.pdu), fresh(v.pdu)
		if err := bits.Decode(want, decoded); err != nil || !reflect.DeepEqual(decoded, v.pdu) {
			t.Errorf("%s decodes to %+v, %v", v.hex, decoded, err)
		}
		if !want.Equal(wireOf(v.hex, v.pdu)) {
			t.Errorf("decoding changed %s to %s", v.hex, want.Hex())
		}
		if v.family != nil {
			if pdu, err := v.family.Decode(want); err != nil || !reflect.DeepEqual(pdu, v.pdu) {
				t.Errorf("%s decodes by its family to %+v, %v", v.hex, pdu, err)
			}
		}
		if got, err := v.pdu.Encode(nil); err != nil || !got.Equal(want) {
			t.Errorf("%+v encodes to %s, %v; want %s", v.pdu, got.Hex(), err, v.hex)
		}
		text, err := json.Marshal(v.pdu)
		if read := fresh(v.pdu); err != nil || json.Unmarshal(text, read) != nil || !reflect.DeepEqual(read, v.pdu) {
			t.Errorf("%s reads as %+v, %v", text, read, err)
		}
	}
}

// A vector that is cut short or has a bit flipped either fails inside itself, or encodes to the same bits.
func TestDamagedOctets(t *testing.T) {
	for _, v := range octetVectors {
		whole := wireOf(v.hex, v.pdu)
		for i := range whole.Len() {
			flipped := []byte(whole.String())
			flipped[i] ^= 1
			for _, in := range []bits.String{whole.Slice(0, i), wire(string(flipped))} {
				pdu := fresh(v.pdu)
				if err := bits.Decode(in, pdu); err != nil {
					if failure, ok := err.(*bits.Error); !ok || failure.Offset > in.Len() {
						t.Fatalf("%s: %v", in.Hex(), err)
					}
					continue
				}
				_, reorders := pdu.(*packet.Attributes)
				if out, err := pdu.Encode(nil); err != nil || out.Len() != in.Len() || !reorders && !out.Equal(in) {
					t.Fatalf("%s came back as %s, %v", in.Hex(), out.Hex(), err)
				}
			}
		}
	}
}

func TestTagsInAnyOrderEncodeInTheTables(t *testing.T) {
	var pdu packet.Attributes
	if err := pdu.Decode(octets("01 1603 01 0902 0103 41 0504 0007 1603 02")); err != nil {
		t.Fatal(err)
	}
	if got, err := pdu.Encode(nil); err != nil || !got.Equal(octets("01 0504 0007 0103 41 1603 01 1603 02 0902")) {
		t.Errorf("got %s, %v", got.Hex(), err)
	}
}

func TestBadOctets(t *testing.T) {
	for _, c := range []struct {
		into      bits.Codec
		hex, want string
	}{
		{&packet.Stack{}, "0000 0000", "STACK: Label[2]: Number at bit 32: needs 7 bits, 0 left"},
		{&packet.Stack{}, "0000 0000 0000 0100", "STACK: Label at bit 64: has 4 items, but may have at most 3"},
		{&packet.Label{}, "0000", "Bottom at bit 7: says that more follows, but the element stands alone"},
		{&packet.Datagram{}, "42 0009 01 00", "DATAGRAM: Total length at bit 24: stands for 72 bits, but there are only 40"},
		{&packet.Datagram{}, "42 0002 01 00", "DATAGRAM: Total length at bit 24: stands for 16 bits, but 24 come before its own end"},
		{&packet.Datagram{}, "41 0004 01 00", "DATAGRAM: Total length at bit 8: needs 16 bits, 8 left"},
		{&packet.Datagram{}, "43 0004 01 0000 00", "DATAGRAM: Header length at bit 32: stands for 16 bits more than its rows take"},
		{&packet.Attributes{}, "01 0101", "ATTRIBUTES: User: Length at bit 16: is too short even for the tag and itself"},
		{&packet.Attributes{}, "01 0103 ff", "ATTRIBUTES: User at bit 24: is not UTF-8"},
		{&packet.Attributes{}, "01 0102 0902 0102", "ATTRIBUTES: User at bit 40: comes twice, but may not repeat"},
		{&packet.Parameters{}, "0202 0007", "PARAMETERS: Window: Length at bit 8: stands for a value of 16 bits, but the row has 8"},
		{&packet.Parameters{}, "0300 0201 07", "PARAMETERS: Tag at bit 16: 2 comes after 3, but tags must ascend"},
		{&packet.Parameters{}, "0305 00", "PARAMETERS: Unknown element 3 at bit 16: needs 40 bits, 8 left"},
		{&packet.Names{}, "9c6f4040", "NAMES: Call sign at bit 8: the code 0x6f is no character of shifted-ascii"},
		{&packet.Names{}, "9c6e4040 6162", "NAMES: File at bit 32: does not end with the character 0"},
		{&packet.Names{}, "9c6e4040 8000", "NAMES: File at bit 32: the code 0x80 is no character of ascii"},
		{&packet.Names{}, "9c6e4040 00 02 f1 32", "NAMES: Number at bit 52: the code 0xf is no character of tbcd"},
		{&packet.Names{}, "9c6e4040 00 00 4a5", "NAMES: Code at bit 52: the code 0xa is no character of bcd"},
		{&packet.Names{}, namedOctets + "0", "NAMES: Town at bit 112: has 20 bits, but a character has 8"},
	} {
		wantError(t, bits.Decode(octets(c.hex), c.into), c.want)
	}
	for hex, want := range map[string]string{
		"0":        "Call: Bits before the key at bit 0: needs 8 bits, 4 left",
		"08 02 12": "Call: Reference: Value at bit 16: needs 16 bits, 8 left",
		"08 01 12": "Call: Control at bit 24: needs 8 bits, 0 left",
		"08 00 03": "Call: Control at bit 16: no known PDU has Control 3",
	} {
		_, err := packet.Call.Decode(octets(hex))
		wantError(t, err, want)
	}
}

func TestBadOctetValues(t *testing.T) {
	names := func(change func(*packet.Names)) *packet.Names {
		changed := named
		change(&changed)
		return &changed
	}
	for want, pdu := range map[string]bits.PDU{
		"STACK: Label at bit 0: has 0 items, but needs at least 1":                        &packet.Stack{Identifiers: identifiers},
		"STACK: Identifier at bit 16: has 0 items, but needs at least 1":                  &packet.Stack{Labels: make([]packet.Label, 1)},
		"STACK: Label at bit 0: has 4 items, but may have at most 3":                      &packet.Stack{Labels: make([]packet.Label, 4)},
		"DATAGRAM: Header length at bit 4: counts in units of 16 bits, but stands for 40": &packet.Datagram{Options: octets("00")},
		"DATAGRAM: Header length at bit 4: 16 does not fit in 4 bits":                     &packet.Datagram{Options: octets(strings.Repeat("0000", 14))},
		"ATTRIBUTES: User: Length at bit 16: 256 does not fit in 8 bits":                  &packet.Attributes{User: some(strings.Repeat("a", 254))},
		"ATTRIBUTES: User at bit 24: is not UTF-8":                                        &packet.Attributes{User: some("\xff")},
		"PARAMETERS: Unknown elements at bit 0: tag 6 is that of a row of the table":      &packet.Parameters{UnknownElements: []bits.Element{{ID: 6}}},
		"PARAMETERS: Unknown elements at bit 0: 256 does not fit in 8 bits":               &packet.Parameters{UnknownElements: []bits.Element{{ID: 256}}},
		"PARAMETERS: Unknown elements at bit 0: 1 comes after 3, but tags must ascend":    &packet.Parameters{UnknownElements: []bits.Element{{ID: 3}, {ID: 1}}},
		"BEACON: Port at bit 36: 65536 does not fit in 16 bits":                           &packet.Beacon{Port: 1 << 16},
		"NAMES: Call sign at bit 32: is 8 bits longer than its length":                    names(func(n *packet.Names) { n.CallSign = "N7LEM" }),
		`NAMES: Call sign at bit 0: "N " ends with the character that pads it`:            names(func(n *packet.Names) { n.CallSign = "N " }),
		"NAMES: Call sign at bit 8: 'é' is no character of shifted-ascii":                 names(func(n *packet.Names) { n.CallSign = "Né" }),
		`NAMES: File at bit 32: "\x00" holds the character that ends it`:                  names(func(n *packet.Names) { n.File = "\x00" }),
		"NAMES: Code at bit 72: '#' is no character of bcd":                               names(func(n *packet.Names) { n.Code = "#" }),
		"NAMES: Letters at bit 91: is 21 bits shorter than its length":                    names(func(n *packet.Names) { n.Letters = "A" }),
		"NAMES: Town at bit 112: '€' is no character of latin-1":                          names(func(n *packet.Names) { n.Town = "€" }),
	} {
		_, err := pdu.Encode(nil)
		wantError(t, err, want)
	}
}

func TestExplainOctets(t *testing.T) {
	_, fields, err := packet.Little.Explain(octets(beaconOctets))
	var got []string
	for _, field := range fields {
		got = append(got, strings.TrimSpace(field.Name+"="+field.Value+" "+field.Meaning))
	}
	const want = `Channel=11, Opcode=258, Version=2748, Kind=1, Port=53 domain, Network=291, Length=1, Name=01000001 "A", Tag=772, Length=3, Interval=329223`
	if err != nil || strings.Join(got, ", ") != want {
		t.Errorf("got %q, %v", got, err)
	}
}
