// Package citation reads references to a standard, such as "DOC 5.2.4#retry".
package citation

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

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
	Number string // "5.2.4", "30A", "B.2", or "A", "C4" or "II" for an annex or appendix
}

// Citation names a place in a standard and, perhaps, obligations within it.
type Citation struct {
	Standard    string
	Place       Place
	Obligations []string
}

const (
	// Number is the pattern of the number of a place, in any letter case.
	Number = `(?:` + numeral + `|[a-z]` + numeral + `|[ivx]{2,6}|[a-z]{1,2})(?:\.[a-z]|[.-]` + numeral + `)*`

	// What is put in later has letters after its number: 5.2a, 5.2aa, 5.2bis.
	numeral      = `\d+(?:bis|ter|[a-z]{0,2})`
	placePattern = `(?:(clause|subclause|section|chapter|annex|appendix|table|figure|fig\.)\s+|§\s*)?(` + Number + `)`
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
	if match == nil || isWord(match[1], match[2]) {
		return Place{}, false
	}
	return newPlace(match[1], match[2]), true
}

// Parse reads a citation. Its Standard is empty if the text names none.
func Parse(text string) (Citation, error) {
	match := citationSyntax.FindStringSubmatch(names.Clean(text))
	if match == nil || isWord(match[2], match[3]) {
		return Citation{}, fmt.Errorf("%q is not a citation such as DOC 5.2.4, DOC 5.2.4#name, DOC annex A, DOC table 2 or DOC figure 3", text)
	}
	return Citation{
		Standard:    match[1],
		Place:       newPlace(match[2], match[3]),
		Obligations: strings.FieldsFunc(strings.ToLower(match[4]), func(r rune) bool { return r == '+' }),
	}, nil
}

// isWord tells two letters, such as the name of a standard, from "annex ZA" and "II".
func isWord(word, number string) bool {
	return word == "" && len(number) == 2 && strings.IndexFunc(number, unicode.IsDigit) < 0 && roman(strings.ToUpper(number)) == 0
}

func newPlace(word, number string) Place {
	switch strings.ToLower(word) {
	case "table":
		return Place{Table, strings.ToUpper(number)}
	case "figure", "fig.":
		return Place{Figure, strings.ToUpper(number)}
	}
	rest := strings.TrimLeftFunc(number, unicode.IsLetter)
	return Place{Clause, strings.ToUpper(strings.TrimSuffix(number, rest)) + strings.ToLower(rest)}
}

// IsAnnex reports whether the place is a whole annex or appendix.
func (p Place) IsAnnex() bool {
	return p.Kind == Clause && p.Number != "" && p.Number[0] > '9' && !strings.ContainsAny(p.Number, ".-")
}

// String gives the place as it is cited.
func (p Place) String() string {
	switch {
	case p.Kind != Clause:
		return p.Kind.String() + " " + p.Number
	case !p.IsAnnex():
		return p.Number
	case len(p.Number) == 1 || len(p.Number) == 2 && p.Number[1] > '9' && roman(p.Number) == 0:
		return "annex " + p.Number
	}
	return "appendix " + p.Number
}
