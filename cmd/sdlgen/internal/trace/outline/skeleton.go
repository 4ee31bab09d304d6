package outline

import (
	"fmt"
	"strings"
)

// Skeleton gives the beginning of a requirements list for the standard.
func (o *Outline) Skeleton(standard string) string {
	var list strings.Builder
	fmt.Fprintf(&list, "standard: %q\nrequirements:\n", standard)
	for _, e := range o.Entries {
		if e.Shall+e.Should+e.May == 0 {
			fmt.Fprintf(&list, "  %s: %q\n", e.Place, e.Title)
			continue
		}
		fmt.Fprintf(&list, "  %s: # line %d: %d shall, %d should, %d may\n    title: %q\n",
			e.Place, e.Line, e.Shall, e.Should, e.May, e.Title)
	}
	return list.String()
}
