package citation

import (
	"fmt"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"DOC 5.10":                 "DOC|5.10|[]",
		"DOC-S1 4.2.2.19A#Retry+b": "DOC-S1|4.2.2.19a|[retry b]",
		"RFC 793 section 3.9":      "RFC 793|3.9|[]",
		"DOC Table 30a note 2":     "DOC|table 30A|[]",
		"DOC figure b.2 (sheet 4)": "DOC|figure B.2|[]",
		"DOC annex e":              "DOC|annex E|[]",
		"DOC\u00a0E.1":             "DOC|E.1|[]",
		"table 3":                  "|table 3|[]",
		"5.2#a":                    "|5.2|[a]",
	} {
		c, err := Parse(text)
		if got := fmt.Sprintf("%s|%s|%v", c.Standard, c.Place, c.Obligations); err != nil || got != want {
			t.Errorf("Parse(%q) = %s, %v; want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"", "DOC", "DOC the third figure", "DOC 5.2#"} {
		if c, err := Parse(text); err == nil {
			t.Errorf("Parse(%q) = %v, want an error", text, c)
		}
	}
}

func TestCompare(t *testing.T) {
	order := []string{"5", "5.9", "5.9a", "5.10", "10", "annex A", "A.1", "annex B", "table 2", "table 10", "table A.1", "figure 1"}
	for i := 1; i < len(order); i++ {
		a, _ := ParsePlace(order[i-1])
		b, _ := ParsePlace(order[i])
		if Compare(a, b) >= 0 || Compare(b, a) <= 0 {
			t.Errorf("%s does not come before %s", a, b)
		}
	}
}
