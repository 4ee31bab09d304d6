package gonames

import "testing"

func TestExported(t *testing.T) {
	for name, want := range map[string]string{
		"PARTIES-PRE-EMPTED": "PartiesPreEmpted",
		"TPI-Name-Requested": "TPINameRequested",
		"D-TX GRANTED":       "DTXGranted",
		"DEFINE-ACK con":     "DefineAckCon",
		"CC_FE_21":           "CCFE21",
		"Line free?":         "LineFree",
		"5.10":               "X5_10",
		"état":               "État",
		"状態":                 "X状態",
		"*/":                 "X",
	} {
		if got := Exported(name); got != want {
			t.Errorf("Exported(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestScopeKeepsNamesApart(t *testing.T) {
	scope := NewScope("Taken").Inner()
	for _, c := range []struct{ name, want string }{
		{"Free", "Free"}, {"Taken", "TakenState"}, {"Taken", "TakenState2"}, {"TakenState3", "TakenState3"},
		{"Taken", "TakenState4"}, {"range", "rangeState"}, {"len", "lenState"},
	} {
		if got := scope.Claim(c.name, "State"); got != c.want {
			t.Errorf("Claim(%q) = %q, want %q", c.name, got, c.want)
		}
	}
}
