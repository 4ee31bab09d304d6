package outline

import (
	"cmp"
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
	series int // 0 for the body, and more for each later way of numbering annexes
}

var (
	clauseLine = regexp.MustCompile(`^(?:(?:Chapter|Section|CHAPTER|SECTION) |§ ?)?((?:\d{1,3}|[A-Z]\d+|(?:[A-Z]{1,2}|[IVX]+)\.\d+)` + inserted + `(?:\.\d+` + inserted + `)*)\.?(?::?\s+(?:- )?(.*))?$`)
	annexLine  = regexp.MustCompile(`^((?i:annex|appendix)) ([A-Z](?:-?\d+[A-Za-z]?)?|[A-Z]{2}|[IVX]+|\d+[A-Z])` +
		`(?:\.?\s*(?:` + standing + `\s*[:-]?|[:-]|$)\s*(.*)|\.?\s+(\p{Lu}.*))$`)
	// Between an annex's number and its title there may be a line on its standing.
	standingLine = regexp.MustCompile(`^(?:` + standing + `:?|\((?:This (?i:annex|appendix)|to Rec).*)$`)
)

const (
	inserted = `(?:bis|ter|[a-z]{0,2}|[A-Z])`
	standing = `\((?i:informative|normative)\)`
)

// readHeading reads a line as the heading of a clause or an annex, which it may not be.
func readHeading(line string) (Entry, bool) {
	if match := annexLine.FindStringSubmatch(line); match != nil {
		place, ok := citation.ParsePlace("annex " + match[2])
		sentence := strings.HasSuffix(match[4], ".")
		return Entry{Place: place, Word: strings.ToLower(match[1]), Title: squeeze(match[3] + match[4])}, ok && !sentence
	}
	if match := clauseLine.FindStringSubmatch(line); match != nil {
		place, ok := citation.ParsePlace(match[1])
		return Entry{Place: place, Title: squeeze(match[2])}, ok
	}
	return Entry{}, false
}

// headings picks the candidates that make the most convincing ascending sequence.
func headings(raw, lines []string) []Entry {
	found := candidates(raw, lines)
	score, previous := make([]int, len(found)), make([]int, len(found))
	best := -1
	for i, c := range found {
		score[i], previous[i] = c.weight, -1
		for j, before := range found[:i] {
			if cmp.Or(cmp.Compare(before.series, c.series), citation.Compare(before.Place, c.Place)) >= 0 {
				continue
			}
			total := score[j] + c.weight
			if c.Word == "" && !follows(before.Place, c.Place) {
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
	// Annex I and appendix I are one place.
	seen := map[citation.Place]bool{}
	return slices.DeleteFunc(chosen, func(e Entry) bool {
		again := seen[e.Place]
		seen[e.Place] = true
		return again
	})
}

const (
	gapPenalty   = 5  // more than a doubtful heading weighs, and less than a likely one
	markedWeight = 20 // of a Markdown heading
)

func candidates(raw, lines []string) []candidate {
	var found []candidate
	for i, line := range lines {
		e, ok := readHeading(line)
		if !ok {
			continue
		}
		e.Line = i + 1
		annex, marked, dotted := e.Word != "", isMarked(raw[i]), strings.Contains(e.Place.Number, ".")
		if e.Title == "" && (annex || dotted || marked) {
			e.Title = nextText(lines[i+1:])
			line = e.Title
		}
		first, _ := utf8.DecodeRuneInString(e.Title)
		capital := startsTitle(e)
		e.Title = squeeze(e.Title)
		weight := 0
		switch {
		case marked:
			weight = markedWeight
		case contentsLine.MatchString(lines[i]) || contentsLine.MatchString(line):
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
		found = append(found, candidate{Entry: e, weight: weight})
	}
	return inSeries(withoutNames(withoutPageHeaders(found)))
}

func isMarked(raw string) bool { return markedLine.MatchString(raw) }

var markedLine = regexp.MustCompile(`^\s*#+\s*[^#\s]`)

func startsTitle(e Entry) bool {
	first, _ := utf8.DecodeRuneInString(e.Title)
	return unicode.IsUpper(first) || unicode.IsDigit(first) && strings.Contains(e.Place.Number, ".") || first == '"'
}

// stem gives the first part of a number: the clause or annex that it lies in.
func stem(place citation.Place) string {
	first, _, _ := strings.Cut(place.Number, ".")
	return first
}

// withoutNames drops lines that begin with a name such as T1, AX.25 or V2.2, or with a number
// in the hundreds. As a clause, each would have an annex's heading or a first subclause.
func withoutNames(found []candidate) []candidate {
	begun := map[string]bool{}
	for _, c := range found {
		if c.Word != "" || c.Place.Number == stem(c.Place)+".1" {
			begun[stem(c.Place)] = true
		}
	}
	return slices.DeleteFunc(found, func(c candidate) bool {
		return c.weight < markedWeight && !begun[stem(c.Place)] && !plainStem.MatchString(stem(c.Place))
	})
}

var plainStem = regexp.MustCompile(`^(?:\d{1,2}[a-z]?|[A-Z])$`)

// inSeries tells the runs of numbers apart. After the body come the annexes with letters,
// then IEEE's such as 31B, and then ITU's appendices, where I is a numeral and no letter.
func inSeries(found []candidate) []candidate {
	const lettered, numbered, roman = 1, 2, 3
	series := map[string]int{}
	letterBefore := func(word, number string) bool {
		return slices.ContainsFunc(found, func(c candidate) bool { return c.Word == word && c.Place.Number == string(number[0]-1) })
	}
	for i, c := range found {
		number := stem(c.Place)
		numeral := strings.Trim(number, "IVX") == ""
		switch {
		case c.Word != "" && number[0] <= '9':
			series[number] = numbered
		case numeral && (len(number) > 1 || c.Word == "appendix" && !letterBefore(c.Word, number)):
			series[number], series["V"], series["X"] = roman, roman, roman
		case number[0] > '9' && (c.Word != "" || series[number] == 0):
			series[number] = lettered
		}
		found[i].series = series[number]
	}
	return found
}

// withoutPageHeaders drops lines such as "17 DOC V1.2.0", whose words recur under other numbers.
func withoutPageHeaders(found []candidate) []candidate {
	numbered := func(c candidate) bool {
		return c.weight < markedWeight && !strings.ContainsFunc(c.Place.Number, unicode.IsPunct) && c.Place.Number[0] <= '9' && c.Word == ""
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

func beforeBlank(lines []string, i int) bool { return i+1 == len(lines) || lines[i+1] == "" }

func nextText(lines []string) string {
	for _, line := range lines {
		if line != "" && !standingLine.MatchString(line) {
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
	if b.Number == a.Number+".0" || b.Number == a.Number+".1" {
		return true
	}
	for number := a.Number; ; {
		plain := strings.TrimRightFunc(number, unicode.IsLower)
		next := shift(citation.Place{Number: plain}, 1)
		if b == next || strings.TrimRightFunc(b.Number, unicode.IsLower) == plain {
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
	front := strings.TrimRightFunc(place.Number, unicode.IsDigit)
	if last, err := strconv.Atoi(place.Number[len(front):]); err == nil {
		place.Number = front + strconv.Itoa(last+by)
	}
	return place
}
