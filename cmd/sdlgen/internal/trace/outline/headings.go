package outline

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/sdlgen/internal/citation"
)

// candidate is a line that looks like a heading. So do lines of the contents,
// rows of code tables, page headers and sentences that wrap before a number.
type candidate struct {
	Entry
	weight int
}

// headings picks the candidates that make the most convincing ascending sequence.
func headings(raw, lines []string) []Entry {
	found := candidates(raw, lines)
	score, previous := make([]int, len(found)), make([]int, len(found))
	best := -1
	for i, c := range found {
		score[i], previous[i] = c.weight, -1
		for j, before := range found[:i] {
			if citation.Compare(before.Place, c.Place) >= 0 {
				continue
			}
			total := score[j] + c.weight
			if !follows(before.Place, c.Place) {
				total -= gapPenalty
			}
			// Of equals the later wins: the contents come before the body.
			if total >= score[i] {
				score[i], previous[i] = total, j
			}
		}
		if best < 0 || score[i] >= score[best] {
			best = i
		}
	}
	var chosen []Entry
	for i := best; i >= 0; i = previous[i] {
		chosen = append(chosen, found[i].Entry)
	}
	slices.Reverse(chosen)
	return chosen
}

const (
	gapPenalty   = 5  // more than a doubtful heading weighs, and less than a likely one
	markedWeight = 20 // of a Markdown heading
)

func candidates(raw, lines []string) []candidate {
	var found []candidate
	for i, line := range lines {
		match := annexLine.FindStringSubmatch(line)
		annex := match != nil
		if !annex {
			match = clauseLine.FindStringSubmatch(line)
		}
		if match == nil {
			continue
		}
		place, _ := citation.ParsePlace(match[1])
		marked := strings.HasPrefix(strings.TrimSpace(raw[i]), "#")
		dotted := strings.Contains(place.Number, ".")
		title := match[2]
		if title == "" && (annex || dotted || marked) {
			title = nextText(lines[i+1:])
		}
		first, _ := utf8.DecodeRuneInString(title)
		capital := unicode.IsUpper(first) || unicode.IsDigit(first) && dotted || first == '"'
		weight := 0
		switch {
		case marked:
			weight = markedWeight
		case contentsLine.MatchString(line) || contentsLine.MatchString(title):
		case annex || dotted && capital:
			weight = 8
		case dotted && unicode.IsLetter(first) && afterBlank(lines, i):
			weight = 1
		case capital && !isTableRow(raw, lines, i):
			weight = 3
		}
		if weight == 0 {
			continue
		}
		if afterBlank(lines, i) {
			weight += 3
		}
		found = append(found, candidate{Entry{Place: place, Title: squeeze(title), Line: i + 1}, weight})
	}
	return withoutPageHeaders(found)
}

// withoutPageHeaders drops lines such as "17 DOC V1.2.0", whose words recur under other numbers.
func withoutPageHeaders(found []candidate) []candidate {
	numbered := func(c candidate) bool {
		return c.weight < markedWeight && !strings.ContainsFunc(c.Place.Number, unicode.IsPunct) && c.Place.Number[0] <= '9'
	}
	recurs := map[string]int{}
	for _, c := range found {
		if numbered(c) && c.Title != "Void" {
			recurs[c.Title]++
		}
	}
	return slices.DeleteFunc(found, func(c candidate) bool { return numbered(c) && recurs[c.Title] > 2 })
}

func afterBlank(lines []string, i int) bool { return i == 0 || lines[i-1] == "" }

func nextText(lines []string) string {
	for _, line := range lines {
		if line != "" {
			return line
		}
	}
	return ""
}

var numberedRow = regexp.MustCompile(`^\d+\.?\s`)

// isTableRow tells a row or list item such as "1 Deactivated" from a heading such as "1 Scope".
func isTableRow(raw, lines []string, i int) bool {
	indent := raw[i][:len(raw[i])-len(strings.TrimLeft(raw[i], " \t"))]
	return len(indent) > 8 || strings.Contains(indent, "\t") || strings.HasSuffix(lines[i], ".") ||
		i > 0 && numberedRow.MatchString(lines[i-1]) || i+1 < len(lines) && numberedRow.MatchString(lines[i+1])
}

// follows reports whether clause b can come straight after clause a.
func follows(a, b citation.Place) bool {
	if b.Number == a.Number+".0" || b.Number == a.Number+".1" || len(b.Number) == 1 && b.Number[0] > '9' {
		return true
	}
	for number := a.Number; ; {
		stem := strings.TrimRightFunc(number, unicode.IsLower)
		next := shift(citation.Place{Number: stem}, 1)
		if b == next || strings.TrimRightFunc(b.Number, unicode.IsLower) == stem {
			return true
		}
		dot := strings.LastIndexByte(number, '.')
		if dot < 0 {
			return false
		}
		number = number[:dot]
	}
}

// shift adds to the last number of a place.
func shift(place citation.Place, by int) citation.Place {
	stem := strings.TrimRightFunc(place.Number, unicode.IsDigit)
	if last, err := strconv.Atoi(place.Number[len(stem):]); err == nil {
		place.Number = stem + strconv.Itoa(last+by)
	}
	return place
}
