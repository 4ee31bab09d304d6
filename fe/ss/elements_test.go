package ss_test

import (
	"encoding/json"
	"errors"
	"reflect"
	"strings"
	"testing"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

func parse(t *testing.T, text string) bits.String {
	t.Helper()
	wire, err := bits.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return wire
}

// bothWays checks an element against bits that were worked out from its table, and through JSON.
func bothWays[T any, P interface {
	*T
	bits.Codec
}](t *testing.T, value T, text string) {
	t.Helper()
	wire := parse(t, text)
	if got, err := bits.Encode(nil, P(&value)); err != nil || !got.Equal(wire) {
		t.Errorf("%#v encodes to %v, %v; want %v", value, got, err, wire)
	}
	var decoded, reread T
	if err := bits.Decode(wire, P(&decoded)); err != nil || !reflect.DeepEqual(decoded, value) {
		t.Errorf("%v decodes to %#v, %v; want %#v", wire, decoded, err, value)
	}
	data, err := json.Marshal(&value)
	if err = errors.Join(err, json.Unmarshal(data, &reread)); err != nil || !reflect.DeepEqual(reread, value) {
		t.Errorf("%s reads as %#v, %v; want %#v", data, reread, err, value)
	}
}

// ref: SS table 12, SS table 13, PPC table 37, PPC table 38, PC table 20, PC table 21
func TestIdentityBits(t *testing.T) {
	const ssi, mni = " 000000000000000000000111 ", " 0100000110 00000000000001"
	bothWays(t, ss.Identity(7), ssi+"0")
	bothWays(t, ss.TSI(262, 1, 7), ssi+"1"+mni)
}

// ref: SS table 15, SS table 17, SS 8.4.2
func TestNameBits(t *testing.T) {
	bothWays(t, ss.Name{}, "0000000 00000000")
	bothWays(t, ss.Name{Scheme: 99}, "1100011 00000000")
	bothWays(t, ss.Name{Scheme: ss.TextSchemeGSM7Bit, Text: "A@€"}, "0000000 00011100 1000001 0000000 0011011 1100101")
	bothWays(t, ss.NewName("Aé"), "0000001 00010000 01000001 11101001")
	bothWays(t, ss.Name{Scheme: ss.TextSchemeCodePage866, Text: "Я"}, "0011000 00001000 10011111")
	bothWays(t, ss.NewName("Я"), "0011010 00010000 0000010000101111")
	bothWays(t, ss.NewName(strings.Repeat("Я", 15)), "0011010 11110000"+strings.Repeat("0000010000101111", 15))
}

// erratum: ss-long-names
func TestNamesThatSpellNothingSurvive(t *testing.T) {
	for _, c := range []struct {
		scheme    ss.TextScheme
		head, raw string
		want      error
	}{
		{ss.TextSchemeISO8859_1, "0000001 10000000", strings.Repeat("01000001", 16), ss.ErrNameTooLong},
		{40, "0101000 00001000", "01000001", ss.ErrScheme},
		{ss.TextSchemeISO8859_1, "0000001 00000011", "101", ss.ErrCharacter},
		{ss.TextSchemeUTF16, "0011010 00010000", "1101100000000000", ss.ErrCharacter},
	} {
		name := ss.Name{Scheme: c.scheme, Raw: c.raw}
		bothWays(t, name, c.head+c.raw)
		if err := name.Check(); !errors.Is(err, c.want) {
			t.Errorf("%v: Check gives %v, want %v", name, err, c.want)
		}
	}
}

func TestNamesAreNeverTruncated(t *testing.T) {
	for name, want := range map[ss.Name]error{
		ss.NewName("Sixteen letters!"):              ss.ErrNameTooLong,
		ss.NewName(strings.Repeat("🚒", 8)):          ss.ErrNameTooLong,
		{Text: strings.Repeat("€", 8)}:              ss.ErrNameTooLong,
		{Scheme: ss.TextSchemeISO8859_1, Text: "Я"}: ss.ErrCharacter,
		{Text: "A", Raw: "1"}:                       ss.ErrCharacter,
		{Scheme: 28, Text: "A"}:                     ss.ErrScheme,
	} {
		if wire, err := bits.Encode(nil, &name); !errors.Is(err, want) || !errors.Is(name.Check(), want) {
			t.Errorf("%#v encodes to %v, %v; want %v", name, wire, err, want)
		}
	}
}

// ref: SS table 19, SS table 20, SS 8.4.3
func TestExternalNumbers(t *testing.T) {
	bothWays(t, ss.ExternalNumber(""), "00000")
	bothWays(t, ss.ExternalNumber("+19*#F"), "00110 1100 0001 1001 1010 1011 1111")
	bothWays(t, ss.Digits("112"), "0001 0001 0010")
	for _, text := range []string{"1 2", "é", strings.Repeat("1", 25)} {
		for _, element := range []bits.Codec{new(ss.ExternalNumber(text)), new(ss.Digits(text))} {
			if wire, err := bits.Encode(nil, element); err == nil {
				t.Errorf("%q encodes to %v", text, wire)
			}
		}
	}
	if err := bits.Decode(parse(t, "11001"+strings.Repeat("0001", 25)), new(ss.ExternalNumber)); err == nil {
		t.Error("25 digits decode")
	}
	if err := bits.Decode(parse(t, "0001 00"), new(ss.Digits)); err == nil {
		t.Error("half a digit decodes")
	}
}

// ref: SS table 9, SS 8.3.2
func TestMaskPutsTheFirstUserLast(t *testing.T) {
	mask := ss.Mask{true, true, false, true, false}
	bothWays(t, mask, "01011")
	if mask.Count() != 3 {
		t.Errorf("%v counts %d", mask, mask.Count())
	}
}

// ref: SS 8.2, SS 11.2.1, SS 11.2.2, SS table 6, SS table 7
func TestRejections(t *testing.T) {
	decode := func(text string) runtime.Signal {
		pdu, err := ss.SSPDU.Decode(parse(t, text))
		if err != nil {
			t.Fatal(err)
		}
		return pdu
	}
	other, proprietary := decode("010110 00111 101 0"), decode("110000 00000001 0")
	for want, reply := range map[string]runtime.Signal{
		"010110 00000 0":       ss.Reject(other, false),
		"010110 00001 00111 0": ss.Reject(other, true),
		"010110 00010 0":       ss.Undelivered(other),
		"110000 00000 0":       ss.Reject(proprietary, false),
		"110000 00010 0":       ss.Undelivered(proprietary),
	} {
		if got, err := reply.(bits.PDU).Encode(nil); err != nil || !got.Equal(parse(t, want)) {
			t.Errorf("got %v, %v; want %s", got, err, want)
		}
		if ss.Reject(decode(want), true) != nil || ss.Undelivered(decode(want)) != nil {
			t.Errorf("the rejection %s gets a reply", want)
		}
	}
	if found, ok := ss.Find[*ss.UnknownSSPDU]([]runtime.Signal{&ss.ISIProblem{}, other}); !ok || found != other {
		t.Errorf("Find gives %v, %v", found, ok)
	}
}
