package review

import (
	"fmt"
	"strings"
)

// Summary gives a line on the shalls of each standard that is listed, and one on each other count.
func (r *Review) Summary() string {
	var text strings.Builder
	for _, s := range r.Standards {
		var counts []string
		all := 0
		for _, status := range Statuses {
			if n := s.Count("shall", status); n > 0 {
				counts, all = append(counts, fmt.Sprintf(", %d %s", n, status)), all+n
			}
		}
		if s.Scope == Complete || s.Scope == Partial {
			fmt.Fprintf(&text, "%s: %d shall%s\n", s.Name, all, strings.Join(counts, ""))
		}
	}
	taken, all := 0, 0
	for _, p := range r.Processes {
		ofOne, allOfOne := p.Branches()
		taken, all = taken+ofOne, all+allOfOne
	}
	fmt.Fprintf(&text, "branches: %d of %d taken\n", taken, all)
	r.writeGrounds(&text)
	return text.String()
}

// writeGrounds says what the first lines of the summary stand on.
func (r *Review) writeGrounds(text *strings.Builder) {
	for _, s := range r.Standards {
		if all, see := s.Count("shall", Verified), s.CountThroughSee("shall", Verified); see > 0 && s.Scope != Elsewhere {
			fmt.Fprintf(text, "verified in %s: %d directly, %d only through see\n", s.Name, all-see, see)
		}
	}
	var origins [3]int
	for _, p := range r.Processes {
		for origin, n := range p.Origins() {
			origins[origin] += n
		}
	}
	fmt.Fprintf(text, "symbols: %d drawn, %d from the text, %d added\n", origins[0], origins[1], origins[2])
	if c := Cover(r.GoFiles...); c.Statements > 0 {
		fmt.Fprintf(text, "hand-written Go: %d statements, %d run by scenarios, %d more by citing tests\n", c.Statements, c.ByScenarios, c.Ran-c.ByScenarios)
	}
	stale := 0
	for _, s := range r.SignOffs {
		if s.Stale() != "" {
			stale++
		}
	}
	if len(r.SignOffs) > 0 {
		fmt.Fprintf(text, "sign-offs: %d current, %d stale\n", len(r.SignOffs)-stale, stale)
	}
}
