// Package names compares SDL names the way the language does: without regard to
// letter case or to what stands between the words.
package names

import (
	"strings"
	"unicode"
)

// Clean gives the spelling to print: dashes and spaces pasted from a PDF become
// their ASCII forms, and characters that show nothing are dropped.
func Clean(name string) string {
	if isASCII(name) {
		return strings.TrimSpace(name)
	}
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case isInvisible(r):
			return -1
		case isDash(r):
			return '-'
		case unicode.Is(unicode.Zs, r):
			return ' '
		}
		return r
	}, name))
}

// Key gives a string that is the same for all spellings of one name.
func Key(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }) {
		return name
	}
	var key strings.Builder
	key.Grow(len(name))
	gap := false
	for _, r := range strings.TrimSpace(name) {
		switch {
		case isInvisible(r):
		case r == '_' || isDash(r) || unicode.IsSpace(r):
			gap = true
		default:
			if gap {
				key.WriteByte('_')
			}
			gap = false
			key.WriteRune(unicode.ToLower(unicode.ToUpper(r)))
		}
	}
	if gap {
		key.WriteByte('_')
	}
	return key.String()
}

// Equal reports whether a and b are spellings of one name.
func Equal(a, b string) bool { return a == b || !plainlyDiffer(a, b) && Key(a) == Key(b) }

// plainlyDiffer settles most comparisons without making keys: it looks for a
// difference within the ASCII letters and digits that both names start with.
func plainlyDiffer(a, b string) bool {
	const lowerCase = 'a' - 'A'
	plain := func(c byte) bool { return 'a' <= c|lowerCase && c|lowerCase <= 'z' || '0' <= c && c <= '9' }
	for i := 0; i < len(a) && i < len(b) && plain(a[i]) && plain(b[i]); i++ {
		if a[i]|lowerCase != b[i]|lowerCase {
			return true
		}
	}
	return false
}

// Letters keeps only the letters and digits of a name, in one case: what
// a Go identifier made from it still tells.
func Letters(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, Key(name))
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] > unicode.MaxASCII {
			return false
		}
	}
	return true
}

func isDash(r rune) bool {
	return r == '-' || r > unicode.MaxASCII && (r == '\u2212' || unicode.Is(unicode.Pd, r))
}

func isInvisible(r rune) bool {
	return r == '\u00ad' || r == '\u200b' || r == '\u2060' || r == '\ufeff'
}
