package citation

import (
	"fmt"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"DOC 5.10":                   "DOC|5.10|[]",
		"DOC-S1 4.2.2.19A#Retry+b":   "DOC-S1|4.2.2.19a|[retry b]",
		"RFC 793 section 3.9":        "RFC 793|3.9|[]",
		"DOC Table 30a note 2":       "DOC|table 30A|[]",
		"DOC figure b.2 (sheet 4)":   "DOC|figure B.2|[]",
		"DOC annex e":                "DOC|annex E|[]",
		"DOC\u00a0E.1":               "DOC|E.1|[]",
		"AX.25 C4.3#a":               "AX.25|C4.3|[a]",
		"AX25 Appendix c2A":          "AX25|appendix C2a|[]",
		"DOC annex C4":               "DOC|appendix C4|[]",
		"DOC appendix A":             "DOC|annex A|[]",
		"DOC figure C4.5 sheet 2":    "DOC|figure C4.5|[]",
		"Q.921 ii.1":                 "Q.921|II.1|[]",
		"Q.921 Appendix IV":          "Q.921|appendix IV|[]",
		"Q.921 Table II-1":           "Q.921|table II-1|[]",
		"DOC annex ZA":               "DOC|annex ZA|[]",
		"DOC AA.2.1":                 "DOC|AA.2.1|[]",
		"DOC 5.2bis.1":               "DOC|5.2bis.1|[]",
		"IEEE 802.3 31B.3.1":         "IEEE 802.3|31b.3.1|[]",
		"TS 24.301 table 9.9.3.4A-1": "TS 24.301|table 9.9.3.4A-1|[]",
		"TS 38.331 5.3.5.13aa":       "TS 38.331|5.3.5.13aa|[]",
		"table 3":                    "|table 3|[]",
		"5.2#a":                      "|5.2|[a]",
	} {
		c, err := Parse(text)
		if got := fmt.Sprintf("%s|%s|%v", c.Standard, c.Place, c.Obligations); err != nil || got != want {
			t.Errorf("Parse(%q) = %s, %v; want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"", "DOC", "PC", "DOC it", "DOC the third figure", "DOC 5.2#"} {
		if c, err := Parse(text); err == nil {
			t.Errorf("Parse(%q) = %v, want an error", text, c)
		}
	}
}

func TestCompare(t *testing.T) {
	order := []string{"5", "5.9", "5.9a", "5.10", "10", "annex A", "A.1", "annex B",
		"annex C", "C.1", "C2", "C2.1", "C2a", "C4", "C4.3", "C10", "D", "I", "I.1", "II", "II.1", "IV", "V", "VIII", "IX", "X", "XI", "Z", "annex AA",
		"table 2", "table 10", "table A.1", "figure 1"}
	for i := 1; i < len(order); i++ {
		a, _ := ParsePlace(order[i-1])
		b, _ := ParsePlace(order[i])
		if Compare(a, b) >= 0 || Compare(b, a) <= 0 {
			t.Errorf("%s does not come before %s", a, b)
		}
	}
}
