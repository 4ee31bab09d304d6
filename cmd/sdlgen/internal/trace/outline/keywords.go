package outline

import (
	"regexp"
	"strings"
)

var (
	// The adjectives of RFC 2119 are everyday words unless they are in capitals.
	keyWord    = regexp.MustCompile(`["“]?\b(?:(?i:shall|must|should|may)|REQUIRED|(?:NOT\s+)?RECOMMENDED|OPTIONAL)\b(?:(?:\s+(?i:not))?[,.]?["”])?`)
	brokenWord = regexp.MustCompile(`(\pL)[-\x{ad}]\n\s*(\pL)`)
	// ETSI, 3GPP and IEEE forbid "must" as a key word, and RFC 8174 gives it force only in capitals.
	mustDisowned = regexp.MustCompile(`(?i)must( not)?["”]? (are not allowed|are not used|is deprecated)|when, and only when, they appear in all capitals`)
	rfc2119      = regexp.MustCompile(`\bMUST\b|RFC ?2119|BCP ?14`)
)

// keyWords says which words make obligations in one text, beside "shall", "should", "may" and "MUST".
type keyWords struct {
	smallMust  bool
	adjectives bool // elsewhere OPTIONAL is a word of ASN.1
}

func keyWordsOf(lines []string) keyWords {
	text := squeeze(strings.Join(lines, " "))
	return keyWords{smallMust: !mustDisowned.MatchString(text), adjectives: rfc2119.MatchString(text)}
}

func (e *Entry) count(words keyWords, body []string) {
	for _, found := range keyWord.FindAllString(brokenWord.ReplaceAllString(strings.Join(body, "\n"), "$1$2"), -1) {
		const quotes = `"“”`
		if strings.TrimLeft(found, quotes) != found && strings.TrimRight(found, quotes) != found {
			continue // the word is spoken of, not used
		}
		written := strings.Trim(strings.Fields(found)[0], quotes+",.")
		switch word := strings.ToLower(written); {
		case word == "shall", written == "MUST", word == "must" && words.smallMust, word == "required" && words.adjectives:
			if e.Shall++; e.Demand == "" {
				e.Demand = word
			}
		case word == "should", (word == "recommended" || word == "not") && words.adjectives:
			e.Should++
		case word == "may", word == "optional" && words.adjectives:
			e.May++
		}
	}
}
