// Package outline finds the clauses, tables and figures in the text of a
// standard, which may be Markdown or plain text taken from a PDF.
package outline

import (
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/names"
)

// Entry is one clause, table or figure.
type Entry struct {
	Place citation.Place
	Title string
	Line  int
	// How often a clause, without its subclauses, uses each modal verb.
	Shall, Should, May int
}

var (
	markup       = regexp.MustCompile(`</?[a-zA-Z][^<>]*>|\*+|\\|^[\s#>]+|^_+|_+$`)
	clauseLine   = regexp.MustCompile(`^((?:\d{1,2}[a-z]?|[A-Z]\.\d+[a-z]?)(?:\.\d+[a-z]?)*)\.?(?:\s+(.*))?$`)
	annexLine    = regexp.MustCompile(`^(?i:annex|appendix) ([A-Z])\.?\s*(?:\((?i:informative|normative)\)\s*:?|[:-]|$)\s*(.*)$`)
	captionLine  = regexp.MustCompile(`^(?i:(table|figure)) ((?:\d+[A-Za-z]?|[A-Z])(?:[.-]\d+[A-Za-z]?)*)\s*(?:\([^)]*\))?\s*(?::|- |\. |/\S+ -|$)\s*(.*)$`)
	mention      = regexp.MustCompile(`(?i)\b(table|figure)s?\s+((?:\d+[a-z]?|[a-z]\.\d+)(?:\.\d+)*)\b`)
	contentsLine = regexp.MustCompile(`(?:\.\s?){4,}\s*\d*$|\t\s*\d+$|\S\s{3,}\d+$`)
	modalVerb    = regexp.MustCompile(`(?i)\b(?:shall|should|may)\b`)
	brokenWord   = regexp.MustCompile(`(\pL)[-\x{ad}]\n\s*(\pL)`)
	backMatter   = regexp.MustCompile(`^(?:History|Document history|Bibliography)$`)
)

// Outline is what a text holds.
type Outline struct {
	Entries []Entry // clauses, then tables, then figures, each in order
	known   map[citation.Place]bool
}

// Has reports whether the standard has the place. A table or figure counts if
// the text only speaks of it, since a caption is often lost with its picture.
func (o *Outline) Has(place citation.Place) bool { return o.known[place] }

// Read finds the outline of a text.
func Read(text string) *Outline {
	raw := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\f", "").Replace(text), "\n")
	lines := make([]string, len(raw))
	for i, line := range raw {
		lines[i] = strings.TrimSpace(markup.ReplaceAllString(names.Clean(line), ""))
	}
	o := &Outline{Entries: headings(raw, lines), known: map[citation.Place]bool{}}
	for i := range o.Entries {
		end := len(lines)
		if i+1 < len(o.Entries) {
			end = o.Entries[i+1].Line - 1
		}
		body := lines[o.Entries[i].Line-1 : end]
		if at := slices.IndexFunc(body, backMatter.MatchString); at >= 0 && end == len(lines) {
			body = body[:at]
		}
		o.Entries[i].countVerbs(strings.Join(body, "\n"))
		o.known[o.Entries[i].Place] = true
	}
	for i, line := range lines {
		if match := captionLine.FindStringSubmatch(line); match != nil && !contentsLine.MatchString(line) {
			if place, _ := citation.ParsePlace(match[1] + " " + match[2]); !o.known[place] {
				o.known[place] = true
				o.Entries = append(o.Entries, Entry{Place: place, Title: squeeze(match[3]), Line: i + 1})
			}
		}
	}
	o.addUncaptioned(lines)
	slices.SortStableFunc(o.Entries, func(a, b Entry) int { return citation.Compare(a.Place, b.Place) })
	return o
}

// addUncaptioned admits a table or figure that is only mentioned if the next one
// or the one before has a caption. Others are those of other documents.
func (o *Outline) addUncaptioned(lines []string) {
	var found []citation.Place
	for _, match := range mention.FindAllStringSubmatch(strings.Join(lines, "\n"), -1) {
		place, _ := citation.ParsePlace(match[1] + " " + match[2])
		captioned := slices.ContainsFunc(o.Entries, func(e Entry) bool { return e.Place.Kind == place.Kind })
		if !captioned || o.known[shift(place, -1)] || o.known[shift(place, 1)] {
			found = append(found, place)
		}
	}
	for _, place := range found {
		o.known[place] = true
	}
}

func (e *Entry) countVerbs(body string) {
	for _, verb := range modalVerb.FindAllString(brokenWord.ReplaceAllString(body, "$1$2"), -1) {
		switch strings.ToLower(verb) {
		case "shall":
			e.Shall++
		case "should":
			e.Should++
		default:
			e.May++
		}
	}
}

func squeeze(text string) string { return strings.Join(strings.Fields(text), " ") }

// Clauses counts the clauses, and those of them that say "shall".
func (o *Outline) Clauses() (all, demanding int) {
	for _, e := range o.Entries {
		if e.Place.Kind == citation.Clause {
			all++
			demanding += min(e.Shall, 1)
		}
	}
	return all, demanding
}
