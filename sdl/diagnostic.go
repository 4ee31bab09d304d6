package sdl

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Severity says whether a finding stops a model from being used.
type Severity uint8

// The severities.
const (
	SeverityError Severity = iota
	SeverityWarning
)

// String gives "error" or "warning".
func (s Severity) String() string { return [...]string{"error", "warning"}[s] }

// Diagnostic is one finding of the checker.
type Diagnostic struct {
	Severity Severity
	Pos      Position
	Message  string  // one line
	Line     string  // the source line at Pos; empty if there is none or it is very long
	Related  []Place // such as the first of two declarations
}

// Place is a second place that a finding concerns.
type Place struct {
	Pos     Position
	Message string
	Line    string // as in Diagnostic
}

// String gives the finding as file:line:column: message, with "warning: " before the message of one.
func (d Diagnostic) String() string {
	if d.Severity == SeverityWarning {
		return fmt.Sprintf("%s: warning: %s", d.Pos, d.Message)
	}
	return fmt.Sprintf("%s: %s", d.Pos, d.Message)
}

// Diagnostics is a list of findings.
type Diagnostics []Diagnostic

// HasErrors reports whether any finding is an error.
func (ds Diagnostics) HasErrors() bool {
	return slices.ContainsFunc(ds, func(d Diagnostic) bool { return d.Severity == SeverityError })
}

// Sorted gives the findings in order of position, each once.
func (ds Diagnostics) Sorted() Diagnostics {
	order := func(a, b Diagnostic) int { return cmp.Or(a.Pos.compare(b.Pos), cmp.Compare(a.Message, b.Message)) }
	sorted := slices.Clone(ds)
	slices.SortStableFunc(sorted, order)
	return slices.CompactFunc(sorted, func(a, b Diagnostic) bool { return order(a, b) == 0 })
}

// String gives a line for each finding and for each of its second places.
func (ds Diagnostics) String() string {
	var text strings.Builder
	for _, d := range ds {
		fmt.Fprintln(&text, d)
		for _, place := range d.Related {
			fmt.Fprintf(&text, "\t%s: %s\n", place.Pos, place.Message)
		}
	}
	return text.String()
}

func (p Position) compare(q Position) int {
	return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}
