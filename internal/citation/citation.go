// Package citation reads references to a standard, such as "DOC 5.2.4#retry".
package citation

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/names"
)

// Kind is the sort of thing that a Place is.
type Kind uint8

// The kinds, in the order in which a list shows them.
const (
	Clause Kind = iota // an annex too
	Table
	Figure
)

// String names the kind.
func (k Kind) String() string { return [...]string{"clause", "table", "figure"}[k] }

// Place is a clause, table or figure. Two spellings of one place are equal.
type Place struct {
	Kind   Kind
	Number string // "5.2.4", "30A", "B.2", or "A" for an annex
}

// Citation names a place in a standard and, perhaps, obligations within it.
type Citation struct {
	Standard    string
	Place       Place
	Obligations []string
}

const (
	placePattern = `(?:(clause|subclause|section|annex|appendix|table|figure|fig\.)\s+|§\s*)?((?:\d+[a-z]?|[a-z])(?:[.-]\d+[a-z]?)*)`
	// A note, sheet or row narrows a citation for the reader, and is no entry of its own.
	detailPattern = `(?:,?\s+\(?(?:notes?|sheets?|rows?|items?|steps?)\b[^#]*)?`
)

var (
	placeSyntax    = regexp.MustCompile(`(?i)^` + placePattern + `$`)
	citationSyntax = regexp.MustCompile(`(?i)^(?:(.+?)\s+)??` + placePattern + detailPattern + `(?:#([\pL\d+-]+))?$`)
)

// ParsePlace reads a place such as "5.2.4", "annex A" or "table 2".
func ParsePlace(text string) (Place, bool) {
	match := placeSyntax.FindStringSubmatch(names.Clean(text))
	if match == nil {
		return Place{}, false
	}
	return newPlace(match[1], match[2]), true
}

// Parse reads a citation. Its Standard is empty if the text names none.
func Parse(text string) (Citation, error) {
	match := citationSyntax.FindStringSubmatch(names.Clean(text))
	if match == nil {
		return Citation{}, fmt.Errorf("%q is not a citation such as DOC 5.2.4, DOC 5.2.4#name, DOC table 2 or DOC figure 3", text)
	}
	return Citation{
		Standard:    match[1],
		Place:       newPlace(match[2], match[3]),
		Obligations: strings.FieldsFunc(strings.ToLower(match[4]), func(r rune) bool { return r == '+' }),
	}, nil
}

func newPlace(word, number string) Place {
	switch strings.ToLower(word) {
	case "table":
		return Place{Table, strings.ToUpper(number)}
	case "figure", "fig.":
		return Place{Figure, strings.ToUpper(number)}
	}
	return Place{Clause, strings.ToUpper(number[:1]) + strings.ToLower(number[1:])}
}

// String gives the place as it is cited.
func (p Place) String() string {
	switch {
	case p.Kind != Clause:
		return p.Kind.String() + " " + p.Number
	case len(p.Number) == 1 && p.Number[0] > '9':
		return "annex " + p.Number
	}
	return p.Number
}

// Compare orders places as a standard does: 5.9 before 5.10, annexes last.
func Compare(a, b Place) int {
	if a.Kind != b.Kind {
		return cmp.Compare(a.Kind, b.Kind)
	}
	as, bs := a.parts(), b.parts()
	for i := range min(len(as), len(bs)) {
		an, aLetters := split(as[i])
		bn, bLetters := split(bs[i])
		if order := cmp.Or(cmp.Compare(an, bn), cmp.Compare(aLetters, bLetters)); order != 0 {
			return order
		}
	}
	return cmp.Compare(len(as), len(bs))
}

func (p Place) parts() []string {
	return strings.FieldsFunc(p.Number, func(r rune) bool { return r == '.' || r == '-' })
}

// split parts "19a" into 19 and "a". A bare letter comes after every number.
func split(part string) (number int, letters string) {
	letters = strings.TrimLeft(part, "0123456789")
	number, err := strconv.Atoi(part[:len(part)-len(letters)])
	if err != nil {
		number = 1 << 30
	}
	return number, letters
}
