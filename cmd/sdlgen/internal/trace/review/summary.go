package review

import (
	"fmt"
	"strings"
)

// Summary gives a line on the shalls of each standard that is listed, and one on the branches.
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
	return text.String()
}
