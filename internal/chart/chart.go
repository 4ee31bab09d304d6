// Package chart draws a run as a sequence chart: as text, Mermaid or SVG.
package chart

import (
	"fmt"
	"strings"
	"unicode"

	"example.com/sdlgen/internal/cells"
)

// Chart is a sequence chart. A nil or empty one draws as nothing.
type Chart struct {
	Columns []string `json:"columns"`
	Rows    []Row    `json:"rows"`
}

// Row is one thing that happened.
type Row struct {
	Kind Kind `json:"kind"`
	// From is the column where it happened, and To the one where an arrow ends.
	From   int    `json:"from"`
	To     int    `json:"to,omitempty"`
	Text   string `json:"text"`
	Detail string `json:"detail,omitempty"` // such as a signal's parameters; may be shortened
}

// Kind is the sort of a row.
type Kind string

// The kinds of row.
const (
	Signal Kind = "signal" // an arrow
	Create Kind = "create" // a dashed arrow
	State  Kind = "state"  // a box on the lifeline
	Note   Kind = "note"   // words beside the lifeline, such as a timer being set
	Alert  Kind = "alert"  // a note that stands out: a discard, a loss or an error
	Break  Kind = "break"  // a line across the chart, such as time passing
)

func (c *Chart) empty() bool { return c == nil || len(c.Columns) == 0 }

// isArrow reports whether the row joins two columns.
func (r Row) isArrow() bool { return (r.Kind == Signal || r.Kind == Create) && r.From != r.To }

// label gives the row's words on one line.
func (r Row) label() string {
	if r.Detail == "" {
		return printable(r.Text)
	}
	return printable(r.Text) + " (" + printable(r.Detail) + ")"
}

// printable makes text one line that cannot steer a terminal or break XML.
func printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		case unicode.IsGraphic(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `\u%04x`, r)
		}
	}
	return out.String()
}

// wrap breaks text into lines of at most limit cells: after a comma if it can,
// else at a space, else anywhere.
func wrap(text string, limit int) []string {
	var lines []string
	for {
		used, end, comma, space := 0, len(text), 0, 0
		for i, r := range text {
			if r == ' ' && i > 0 {
				if space = i; text[i-1] == ',' {
					comma = i
				}
			}
			if used += cells.OfRune(r); used > limit && i > 0 {
				end = i
				break
			}
		}
		switch {
		case end == len(text):
			return append(lines, text)
		case comma > 0:
			end = comma
		case space > 0:
			end = space
		}
		lines = append(lines, text[:end])
		if text = strings.TrimLeft(text[end:], " "); text == "" {
			return lines
		}
	}
}

// wrapDetail wraps a row's detail in brackets, and keeps it to a few lines.
func wrapDetail(detail string, limit int) []string {
	const most = 4
	if detail == "" {
		return nil
	}
	lines := wrap("("+printable(detail)+")", limit)
	if len(lines) > most {
		lines = lines[:most]
		lines[most-1] = wrap(lines[most-1], limit-3)[0] + " …)"
	}
	return lines
}
