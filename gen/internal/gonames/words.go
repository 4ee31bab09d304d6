package gonames

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// shortWords are words, not abbreviations, so beside a long word in capitals they are not left so.
var shortWords = setOf(`ACK ADD ALL AND ANY ARE AS AT BAD BIS BY CON DO END FOR GET GO HAS IF IN IND IS KEY LOW
	NEW NO NON NOT OF OFF OLD ON ONE OR OUT OWN PER PRE PUT REQ RES RUN SET SUB THE TO TRY TWO UP USE YES`)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for _, word := range strings.Fields(words) {
		set[word] = true
	}
	return set
}

func words(name string) []string {
	return strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func isCapitals(text string) bool { return !strings.ContainsFunc(text, unicode.IsLower) }

func isLong(word string) bool {
	letters := 0
	for _, r := range word {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	return letters >= 4
}

// Camel joins the words of a name, for use after a prefix: it may be empty or start with a digit.
func Camel(name string) string {
	parts := words(name)
	shouting := slices.ContainsFunc(parts, func(word string) bool { return isLong(word) && isCapitals(word) })
	var joined strings.Builder
	var last rune
	for _, word := range parts {
		first, size := utf8.DecodeRuneInString(word)
		rest := word[size:]
		if isCapitals(word) && (isLong(word) || shouting && shortWords[word]) {
			rest = strings.ToLower(rest)
		}
		if unicode.IsDigit(last) && unicode.IsDigit(first) {
			joined.WriteByte('_')
		}
		if upper := unicode.ToUpper(first); unicode.IsLetter(upper) {
			first = upper
		}
		joined.WriteRune(first)
		joined.WriteString(rest)
		last, _ = utf8.DecodeLastRuneInString(word)
	}
	return joined.String()
}

// Exported gives an exported identifier for any name.
func Exported(name string) string {
	joined := Camel(name)
	if first, _ := utf8.DecodeRuneInString(joined); !unicode.IsUpper(first) {
		return "X" + joined
	}
	return joined
}

// Unexported lowers the leading capitals of an exported identifier: CCFE21 gives ccfe21, TPIInform tpiInform.
func Unexported(identifier string) string {
	runes := []rune(identifier)
	for n, r := range runes {
		if !unicode.IsUpper(r) || n > 0 && n+1 < len(runes) && unicode.IsLower(runes[n+1]) {
			break
		}
		runes[n] = unicode.ToLower(r)
	}
	if unicode.IsUpper(runes[0]) {
		return "x" + identifier
	}
	return string(runes)
}

// Snake gives a name as JSON spells it.
func Snake(name string) string {
	if snake := strings.ToLower(strings.Join(words(name), "_")); snake != "" {
		return snake
	}
	return "x"
}
