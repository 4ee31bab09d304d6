package bits_test

import (
	"strings"
	"testing"

	"example.com/sdlgen/runtime/bits"
)

func parse(t testing.TB, text string) bits.String {
	t.Helper()
	s, err := bits.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want %q", err, want)
	}
}

func TestTextForms(t *testing.T) {
	s := parse(t, " 1010 0101\t110\n")
	if s.Len() != 11 || s.String() != "10100101110" || s.Hex() != "a5c0" {
		t.Errorf("got %d bits, %v, %s", s.Len(), s, s.Hex())
	}
	for _, text := range []string{"a5c0", "0xA5 C0", "a5c"} {
		if got, err := bits.ParseHex(text, 11); err != nil || !got.Equal(s) {
			t.Errorf("%s gives %v, %v", text, got, err)
		}
	}
	if got := s.Slice(3, 10).String(); got != "0010111" {
		t.Errorf("the slice is %s", got)
	}
	_, err := bits.Parse("01 2")
	wantError(t, err, "'2' at bit 2")
}

func TestBadHex(t *testing.T) {
	for _, c := range []struct {
		text string
		n    int
		want string
	}{
		{"a5", 9, "a length of 9 bits, but the digits hold 8"},
		{"a500", 8, "a length of 8 bits, but the digits hold 16"},
		{"a5", -1, "a length of -1 bits"},
		{"a5", 7, "padding after bit 7"},
		{"ag", 8, "'g' at bit 4"},
	} {
		_, err := bits.ParseHex(c.text, c.n)
		wantError(t, err, c.want)
	}
}

func TestOfIgnoresSpareBits(t *testing.T) {
	data := []byte{0xff, 0xff}
	s, err := bits.Of(data, 3)
	if err != nil || !s.Equal(parse(t, "111")) || s.Hex() != "e0" || data[0] != 0xff {
		t.Errorf("got %v (%s), %v; data is %x", s, s.Hex(), err, data)
	}
	_, err = bits.Of(data, 17)
	wantError(t, err, "the data has 16")
}
