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
	// Word is "annex" or "appendix", if the heading begins with one.
	Word string
	// How often a clause, without its subclauses, uses a key word of each level.
	Shall, Should, May int
	// Demand is the first word that counted as a "shall".
	Demand string
}

var (
	markup       = regexp.MustCompile(`</?[a-zA-Z][^<>]*>|\*+|\\|^[\s#>]+|^_+|_+$`)
	captionLine  = regexp.MustCompile(`^((?i:table|figure|fig\.)) ((?i:` + citation.Number + `))\s*(?:\([^)]*\))?(?:\s*(?::|- |\. |/[^:]*?(?: -|:|$)|$)\s*(.*)|(?:-|\s+)(\p{Lu}.*))$`)
	mention      = regexp.MustCompile(`(?i)\b(table|figure)s?\s+((?:\d+[a-z]?|(?:[a-z]\d*[a-z]?|[ivx]+)[.-]\d+[a-z]?)(?:[.-]\d+[a-z]?)*)\b`)
	contentsLine = regexp.MustCompile(`(?:\.\s?){4,}\s*\d*$|\t\s*\d+$|\S\s{3,}\d+$`)
	backMatter   = regexp.MustCompile(`^(?:History|Document history|Bibliography|Authors?'s?'? Address(?:es)?|Full Copyright Statement)$`)
)

// Outline is what a text holds.
type Outline struct {
	Entries []Entry   // clauses, then tables, then figures, each in order
	Skipped []Skipped // in the order of the text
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
	words := keyWordsOf(lines)
	for i := range o.Entries {
		end := len(lines)
		if i+1 < len(o.Entries) {
			end = o.Entries[i+1].Line - 1
		}
		body := lines[o.Entries[i].Line-1 : end]
		if at := slices.IndexFunc(body, backMatter.MatchString); at >= 0 && end == len(lines) {
			body = body[:at]
		}
		o.Entries[i].count(words, body)
		o.known[o.Entries[i].Place] = true
	}
	clauses := len(o.Entries)
	o.addCaptions(lines)
	o.findSkipped(raw, lines, o.Entries[:clauses], words)
	o.addUncaptioned(lines)
	slices.SortStableFunc(o.Entries[clauses:], func(a, b Entry) int { return citation.Compare(a.Place, b.Place) })
	return o
}

func (o *Outline) addCaptions(lines []string) {
	for i, line := range lines {
		match := captionLine.FindStringSubmatch(line)
		if match == nil || contentsLine.MatchString(line) {
			continue
		}
		// With no punctuation after its number, a caption differs from a sentence only in standing apart.
		if match[4] != "" && (strings.HasSuffix(line, ".") || !afterBlank(lines, i) && !beforeBlank(lines, i)) {
			continue
		}
		if place, ok := citation.ParsePlace(match[1] + " " + match[2]); ok && !o.known[place] && !isWord(match[2]) {
			o.known[place] = true
			o.Entries = append(o.Entries, Entry{Place: place, Title: squeeze(match[3] + match[4]), Line: i + 1})
		}
	}
}

// isWord tells the "of" in "Table of Contents" from a number.
func isWord(number string) bool {
	return !strings.ContainsAny(number, "0123456789") && (number != strings.ToUpper(number) || len(number) == 2 && strings.Trim(number, "IVX") != "")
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

func squeeze(text string) string { return strings.Join(strings.Fields(text), " ") }

// Clauses counts the clauses, and those of them that say "shall" or a word as strong.
func (o *Outline) Clauses() (all, demanding int) {
	for _, e := range o.Entries {
		if e.Place.Kind == citation.Clause {
			all++
			demanding += min(e.Shall, 1)
		}
	}
	return all, demanding
}
