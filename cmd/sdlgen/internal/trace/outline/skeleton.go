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
			fmt.Fprintf(&list, "  %s: %q\n", e.name(), e.Title)
			continue
		}
		fmt.Fprintf(&list, "  %s: # line %d: %d shall, %d should, %d may\n    title: %q\n",
			e.name(), e.Line, e.Shall, e.Should, e.May, e.Title)
	}
	for _, skipped := range o.Skipped {
		fmt.Fprintf(&list, "# line %d: %s\n", skipped.Line, skipped)
	}
	return list.String()
}

// name gives the entry's place in the word that its heading uses.
func (e Entry) name() string {
	if e.Word != "" {
		return e.Word + " " + e.Place.Number
	}
	return e.Place.String()
}
