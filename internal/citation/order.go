package citation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Compare orders places as a standard does: 5.9 before 5.10, annexes last, and IV before V before IX.
func Compare(a, b Place) int {
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), slices.CompareFunc(a.parts(), b.parts(), func(a, b string) int {
		aLetters, aNumber, aSuffix := split(a)
		bLetters, bNumber, bSuffix := split(b)
		return cmp.Or(cmp.Compare(rank(aLetters), rank(bLetters)), cmp.Compare(aLetters, bLetters),
			cmp.Compare(aNumber, bNumber), cmp.Compare(aSuffix, bSuffix))
	}))
}

func (p Place) parts() []string {
	return strings.FieldsFunc(p.Number, func(r rune) bool { return r == '.' || r == '-' })
}

// split parts "C4a" into "C", 4 and "a". Letters alone have the number -1.
func split(part string) (letters string, number int, suffix string) {
	rest := strings.TrimLeftFunc(part, unicode.IsLetter)
	suffix = strings.TrimLeftFunc(rest, unicode.IsDigit)
	number, err := strconv.Atoi(strings.TrimSuffix(rest, suffix))
	if err != nil {
		number = -1
	}
	return strings.TrimSuffix(part, rest), number, suffix
}

// rank orders the letters before a number. I, V and X may be letters or Roman
// numerals, so the other numerals are set among the letters where both readings hold.
func rank(letters string) int {
	const room = 100
	switch value := roman(letters); {
	case letters == "":
		return 0
	case len(letters) == 1:
		return int(letters[0]) * room
	case value == 0:
		return unicode.MaxASCII * room
	case value < 5:
		return 'U'*room + value
	case value < 10:
		return 'V'*room + value
	default:
		return 'X'*room + value
	}
}

// roman gives the value of a numeral up to XXXIX, or 0.
func roman(letters string) int {
	rest := strings.TrimLeft(letters, "X")
	units := slices.Index([]string{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}, rest)
	if units < 0 {
		return 0
	}
	return 10*(len(letters)-len(rest)) + units
}
