// Package charset converts between text and the code units of TETRA's text
// coding schemes (AI table 29.29).
package charset

import (
	"fmt"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Set is one coding scheme.
type Set struct {
	// Width is the number of bits in a code unit.
	Width int

	library  *charmap.Charmap
	table    []rune          // by code, for a set that the library lacks
	extended map[uint16]rune // by the code that follows an escape
}

const (
	gsmEscape = 0x1b
	utf16Bits = 16
)

var gsmExtended = map[uint16]rune{
	0x0a: '\f', 0x14: '^', 0x28: '{', 0x29: '}', 0x2f: '\\', 0x3c: '[', 0x3d: '~', 0x3e: ']', 0x40: '|', 0x65: '€',
}

var sets = [...]Set{
	{Width: 7, table: []rune(gsmDefault), extended: gsmExtended},
	octets(charmap.ISO8859_1), octets(charmap.ISO8859_2), octets(charmap.ISO8859_3), octets(charmap.ISO8859_4),
	octets(charmap.ISO8859_5), octets(charmap.ISO8859_6), octets(charmap.ISO8859_7), octets(charmap.ISO8859_8),
	octets(charmap.ISO8859_9), octets(charmap.ISO8859_10), octets(charmap.ISO8859_13), octets(charmap.ISO8859_14),
	octets(charmap.ISO8859_15),
	octets(charmap.CodePage437), aroundASCII("", upper737), octets(charmap.CodePage850), octets(charmap.CodePage852),
	octets(charmap.CodePage855), aroundASCII("", upper857), octets(charmap.CodePage860), aroundASCII("", upper861),
	octets(charmap.CodePage863), octets(charmap.CodePage865), octets(charmap.CodePage866), aroundASCII("", upper869),
	{Width: utf16Bits},
	aroundASCII(visciiControls, upperVISCII),
}

func octets(library *charmap.Charmap) Set { return Set{Width: 8, library: library} }

func aroundASCII(lower, upper string) Set {
	table := []rune(lower)
	for len(table) < utf8.RuneSelf {
		table = append(table, rune(len(table)))
	}
	return Set{Width: 8, table: append(table, []rune(upper)...)}
}

// Lookup returns the scheme with that code, or nil if there is none.
func Lookup(code int) *Set {
	if code < 0 || code >= len(sets) {
		return nil
	}
	return &sets[code]
}

// Encode appends the code units of text to units.
func (s *Set) Encode(units []uint16, text string) ([]uint16, error) {
	if !utf8.ValidString(text) {
		return nil, fmt.Errorf("%q is not UTF-8", text)
	}
	for _, r := range text {
		var found bool
		if units, found = s.appendRune(units, r); !found {
			return nil, fmt.Errorf("the scheme has no character %q", r)
		}
	}
	return units, nil
}

func (s *Set) appendRune(units []uint16, r rune) ([]uint16, bool) {
	switch {
	case s.Width == utf16Bits:
		return utf16.AppendRune(units, r), true
	case r == utf8.RuneError:
		return units, false
	case s.library != nil:
		code, found := s.library.EncodeRune(r)
		return append(units, uint16(code)), found
	}
	if code := slices.Index(s.table, r); code >= 0 {
		return append(units, uint16(code)), true
	}
	for code, extended := range s.extended {
		if extended == r {
			return append(units, gsmEscape, code), true
		}
	}
	return units, false
}

// Decode returns the text that units spell. It reports false unless Encode
// gives the same units back, so no text stands for two bit strings.
func (s *Set) Decode(units []uint16) (string, bool) {
	text := string(s.runes(units))
	var room [32]uint16
	again, err := s.Encode(room[:0], text)
	if err != nil || !slices.Equal(again, units) {
		return "", false
	}
	return text, true
}

func (s *Set) runes(units []uint16) []rune {
	if s.Width == utf16Bits {
		return utf16.Decode(units)
	}
	runes := make([]rune, 0, len(units))
	for i := 0; i < len(units); i++ {
		switch unit := units[i]; {
		case s.library != nil:
			runes = append(runes, s.library.DecodeByte(byte(unit)))
		case s.extended != nil && unit == gsmEscape && i+1 < len(units):
			i++
			runes = append(runes, s.extended[units[i]])
		default:
			runes = append(runes, s.table[unit])
		}
	}
	return runes
}
