package outline

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/internal/citation"
)

// Skipped is a line that looks like a heading or a caption, and is no entry.
type Skipped struct {
	Line      int
	Text, Why string
}

// String says what was left out and why.
func (s Skipped) String() string { return fmt.Sprintf("%q is not in the outline: %s", s.Text, s.Why) }

var (
	namedPart    = regexp.MustCompile(`^(?:Annex|ANNEX|Appendix|APPENDIX|Attachment|ATTACHMENT|Chapter|CHAPTER|Section|SECTION|Part|PART|Schedule|Addendum|Amendment|Supplement)(?:$|:| [\p{Lu}\d<])`)
	oddlyCounted = regexp.MustCompile(`^(?:\S*\d\S*|[IVXL]+\.|[A-Z]\.)\s+\p{Lu}\p{Ll}`)
	oddCaption   = regexp.MustCompile(`^(?:Table|TABLE|Figure|FIGURE) \S*\d\S*(?:$|\s+[^\p{Ll}])`)
	underline    = regexp.MustCompile(`^(?:={3,}|-{3,})$`)
	pageNumber   = regexp.MustCompile(`[.\s]*\d*$`)
	digits       = regexp.MustCompile(`\d+`)
)

// findSkipped accounts for the headings that were not taken, so that none is lost in silence.
func (o *Outline) findSkipped(raw, lines []string, clauses []Entry, words keyWords) {
	taken := map[int]bool{}
	entries := map[citation.Place]Entry{}
	for _, e := range o.Entries {
		taken[e.Line-1], entries[e.Place] = true, e
	}
	// The head or foot of a page comes again with other numbers.
	recurs := map[string]int{}
	for _, line := range lines {
		recurs[digits.ReplaceAllString(squeeze(line), "")]++
	}
	var bounds []int
	for i, line := range lines {
		if backMatter.MatchString(line) && len(clauses) > 0 && i >= clauses[len(clauses)-1].Line {
			break
		}
		if taken[i] || line == "" {
			continue
		}
		h, numbered := readHeading(line)
		marked := isMarked(raw[i]) || i+1 < len(lines) && underline.MatchString(lines[i+1]) && afterBlank(lines, i)
		short := len(squeeze(line)) <= 100 && !strings.ContainsAny(line[len(line)-1:], ".,;")
		apart := afterBlank(lines, i) && beforeBlank(lines, i) && short
		running := recurs[digits.ReplaceAllString(squeeze(line), "")] > 2 && !marked && !strings.Contains(strings.Trim(h.Place.Number, "."), ".")
		first, known := entries[h.Place]
		why := ""
		switch contents := contentsLine.MatchString(line); {
		case numbered && known && (contents || sameTitle(first.Title, h.Title)), running, captionLine.MatchString(line) && !marked:
		case contents:
			if numbered && startsTitle(h) && (len(clauses) == 0 || i < clauses[0].Line) {
				why = "the contents list it, and the text has no such heading"
			}
		case numbered && (marked || h.Word != "" && short || startsTitle(h) && (apart || short && (line[0] <= '9' || afterBlank(lines, i)) && strings.Contains(h.Place.Number, "."))):
			why = "its number is out of sequence"
			if known {
				why = fmt.Sprintf("line %d has that number already", first.Line)
			}
		case captionLine.MatchString(line):
		case short && afterBlank(lines, i) && (namedPart.MatchString(line) || oddCaption.MatchString(line)), !numbered && (apart || marked) && oddlyCounted.MatchString(line):
			why = "it has no number that can be cited"
		case marked:
			why = "it has no number"
		}
		if why != "" {
			o.Skipped, bounds = append(o.Skipped, Skipped{i + 1, squeeze(line), why}), append(bounds, i)
		}
	}
	o.countSkipped(lines, clauses, append(bounds, len(lines)), words)
}

// countSkipped says where the demands under each skipped heading went. Bounds are the lines at which they begin, and the end.
func (o *Outline) countSkipped(lines []string, clauses []Entry, bounds []int, words keyWords) {
	for i := range o.Skipped {
		skipped, end := &o.Skipped[i], bounds[i+1]
		next, _ := slices.BinarySearchFunc(clauses, skipped.Line, func(e Entry, line int) int { return e.Line - line })
		if next < len(clauses) {
			end = min(end, clauses[next].Line-1)
		}
		var under Entry
		under.count(words, lines[bounds[i]:end])
		switch {
		case under.Shall == 0:
		case next == 0:
			skipped.Why += fmt.Sprintf("; the %q after it counts under no clause", under.Demand)
		default:
			skipped.Why += fmt.Sprintf("; the %q after it counts under %s", under.Demand, clauses[next-1].name())
		}
	}
}

// sameTitle allows for a title that is cut short or has a page number after it.
func sameTitle(a, b string) bool {
	a, b = strings.ToLower(pageNumber.ReplaceAllString(a, "")), strings.ToLower(pageNumber.ReplaceAllString(b, ""))
	return strings.HasPrefix(a, b) || strings.HasPrefix(b, a)
}
