package charset

import (
	"slices"
	"testing"
)

// ref: AI table 29.29
func TestEachSchemeHasItsOwnCharacters(t *testing.T) {
	// One code of each set that tells it from its neighbours in the table.
	samples := []struct {
		text  string
		units []uint16
	}{
		{"@Δ€", []uint16{0x00, 0x10, 0x1b, 0x65}},
		{"¤Ð", []uint16{0xa4, 0xd0}}, {"Ł", []uint16{0xa3}}, {"Ħ", []uint16{0xa1}}, {"ĸ", []uint16{0xa2}},
		{"Ж", []uint16{0xb6}}, {"ا", []uint16{0xc7}}, {"Ω", []uint16{0xd9}}, {"א", []uint16{0xe0}},
		{"Ğ", []uint16{0xd0}}, {"Ē", []uint16{0xa2}}, {"Ą", []uint16{0xc0}}, {"Ḃ", []uint16{0xa1}},
		{"€", []uint16{0xa4}},
		{"¢", []uint16{0x9b}}, {"Α", []uint16{0x80}}, {"ð", []uint16{0xd0}}, {"ů", []uint16{0x85}},
		{"ђ", []uint16{0x80}}, {"Ğ", []uint16{0xa6}}, {"ã", []uint16{0x84}}, {"Ð", []uint16{0x8b}},
		{"¶", []uint16{0x86}}, {"¤", []uint16{0xaf}}, {"А", []uint16{0x80}}, {"Ά", []uint16{0x86}},
		{"語🚒", []uint16{0x8a9e, 0xd83d, 0xde92}},
		{"ẲỮ", []uint16{0x02, 0xff}},
	}
	if Lookup(len(samples)) != nil || Lookup(-1) != nil {
		t.Error("a code outside the table has a scheme")
	}
	for code, sample := range samples {
		set := Lookup(code)
		if units, err := set.Encode(nil, sample.text); err != nil || !slices.Equal(units, sample.units) {
			t.Errorf("scheme %d: %q encodes to %x, %v; want %x", code, sample.text, units, err, sample.units)
		}
		if text, ok := set.Decode(sample.units); !ok || text != sample.text {
			t.Errorf("scheme %d: %x decodes to %q, %v; want %q", code, sample.units, text, ok, sample.text)
		}
		if set.table != nil && len(set.table) != 1<<set.Width {
			t.Errorf("scheme %d has %d codes", code, len(set.table))
		}
	}
}

func TestUnitsThatSpellNothing(t *testing.T) {
	for name, c := range map[string]struct {
		code  int
		units []uint16
	}{
		"escape at the end":     {0, []uint16{0x41, 0x1b}},
		"escape with no sequel": {0, []uint16{0x1b, 0x41}},
		"hole in ISO 8859-3":    {3, []uint16{0xa5}},
		"hole in code page 869": {25, []uint16{0x80}},
		"half a surrogate pair": {26, []uint16{0xd83d}},
	} {
		if text, ok := Lookup(c.code).Decode(c.units); ok {
			t.Errorf("%s: decoded to %q", name, text)
		}
	}
}

func TestTextThatASchemeCannotHold(t *testing.T) {
	for code, text := range map[int]string{0: "Ж", 1: "€", 25: "\ufffd", 26: "\xff"} {
		if units, err := Lookup(code).Encode(nil, text); err == nil {
			t.Errorf("scheme %d: %q encoded to %x", code, text, units)
		}
	}
}
