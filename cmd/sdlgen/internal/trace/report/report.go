// Package report renders a traceability review, for sdlgen trace.
package report

import (
	"fmt"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
)

// Render gives the review in a format: html, json, csv or markdown.
// The same review always gives the same bytes.
func Render(r *review.Review, format string) ([]byte, error) {
	switch format {
	case "html":
		return renderHTML(r)
	case "json":
		return renderJSON(r)
	case "csv":
		return renderCSV(r)
	case "markdown":
		return renderMarkdown(r), nil
	}
	return nil, fmt.Errorf("unknown format %q", format)
}

// levels are the rows of a standard's summary. The last is for what has no obligations.
var levels = []string{"shall", "should", "may", ""}

func levelName(level string) string {
	if level == "" {
		return "tables, figures, other"
	}
	return level
}

// countedIn gives the statuses that a standard's summary has a column for.
func countedIn(s *review.Standard) []review.Status {
	return slices.DeleteFunc(slices.Clone(review.Statuses), func(status review.Status) bool {
		return status == review.NoObligation || status == review.NotObtained && s.Count("", status) == 0
	})
}

// each maps a list. The result is never nil, so that JSON has [] for none.
func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func distinct(texts []string) []string {
	slices.Sort(texts)
	return slices.Compact(texts)
}

func citations(rows []*review.Row) []string { return each(rows, (*review.Row).Citation) }

func runName(run *review.Run) string { return run.Name }

func erratumName(e *review.Erratum) string { return e.Name }

func owners(parts []*review.Part) []string {
	return distinct(each(parts, func(p *review.Part) string { return p.Owner }))
}

// statusesOf gives the statuses that a report offers: "not obtained" only if something has it.
func statusesOf(r *review.Review) []review.Status {
	lacking := slices.ContainsFunc(r.Standards, func(s *review.Standard) bool { return s.Count("", review.NotObtained) > 0 })
	statuses := slices.DeleteFunc(slices.Clone(review.Statuses), func(s review.Status) bool { return s == review.NotObtained && !lacking })
	if r.Mutation != nil {
		statuses = slices.Insert(statuses, 0, review.Asserted)
	}
	return statuses
}
