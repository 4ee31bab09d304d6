// Package cells measures text as a terminal shows it.
package cells

import (
	"unicode"

	"golang.org/x/text/width"
)

// OfRune gives the cells that a character takes: none for a mark or a format character, two for a wide one.
func OfRune(r rune) int {
	if unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// Of gives the cells that one line of text takes.
func Of(text string) int {
	total := 0
	for _, r := range text {
		total += OfRune(r)
	}
	return total
}
