package looplab

import (
	"strings"
	"testing"
)

func TestNoNameEndsAStringOrLabelOrSharesASpelling(t *testing.T) {
	plain := []string{"Wait for T1 (2)", "when n < 3 && m > 1", "a″b", "Tür: 50% zu"}
	risky := []string{`a"b`, `ends in \`, "when a || b", "q[0]", "{x}", "a; b", "`a`", "%% c", "a --> b", "<b>", "a\nb"}
	s := newSpelling(append(risky, plain...))
	taken := map[string]bool{}
	for _, name := range plain {
		if taken[name] = true; s.of(name) != name {
			t.Errorf("%q needs no change, and became %q", name, s.of(name))
		}
	}
	for _, name := range risky {
		safe := s.of(name)
		if safe == name || taken[safe] || strings.ContainsAny(safe, "\"\\|[]{};`<%\n") {
			t.Errorf("%q became %q", name, safe)
		}
		taken[safe] = true
	}
	if got := mermaidText(`Say "hi"; <b>:`); got != "Say #34;hi#34;#59; #60;b#62;#58;" {
		t.Errorf("got %s", got)
	}
}
