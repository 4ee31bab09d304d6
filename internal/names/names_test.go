package names

import "testing"

func TestEqualAgreesWithKey(t *testing.T) {
	spellings := []string{"", "a", "A", " a", "a b", "A_B", "a\u2011b", "ab", "a\u00adb", "a1", "aQ", "a\x11", "k", "\u212a", "a-", "b"}
	for _, a := range spellings {
		for _, b := range spellings {
			if got, want := Equal(a, b), Key(a) == Key(b); got != want {
				t.Errorf("Equal(%q, %q) = %v, want %v", a, b, got, want)
			}
		}
	}
}
