package requirements

import (
	"fmt"
	"regexp"
	"time"

	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// SignOffSuffix ends the name of a file of sign-offs.
const SignOffSuffix = ".signoffs.yaml"

// SignOff says that someone has reviewed a clause, table or figure.
type SignOff struct {
	Ref      sdl.Ref
	By, Date string
	Digest   Digest
}

// Digest stands for what there was to see.
type Digest struct{ Symbols, Tests, Summary string }

// DigestLength is the number of hex digits in each part of a Digest.
const DigestLength = 16

var digestForm = regexp.MustCompile(fmt.Sprintf(`^[0-9a-f]{%d}$`, DigestLength))

// YAML gives the sign-off as a document, to be put at the end of a file.
func (s *SignOff) YAML() string {
	return fmt.Sprintf("---\nsignoff: %q\nby: %q\ndate: %s\ndigest: {symbols: %q, tests: %q, summary: %q}\n",
		s.Ref.Text, s.By, s.Date, s.Digest.Symbols, s.Digest.Tests, s.Digest.Summary)
}

// ReadSignOffs reads a file of them, and records what is wrong among its problems.
func ReadSignOffs(file *yamlfile.File) []*SignOff {
	var all []*SignOff
	for _, doc := range file.Docs {
		if !doc.Keys("a sign-off", "signoff", "by", "date", "digest") {
			continue
		}
		s := &SignOff{Ref: sdl.Ref{Text: required(doc, "signoff"), Pos: sdl.Position(doc.Pos)}, By: required(doc, "by"), Date: required(doc, "date")}
		if _, err := ParseEntry(s.Ref.Text); err != nil && s.Ref.Text != "" {
			doc.Get("signoff").Errorf("%v", err)
		}
		if _, err := time.Parse(time.DateOnly, s.Date); err != nil && s.Date != "" {
			doc.Get("date").Errorf("%q is no date; write it as 2026-01-31", s.Date)
		}
		if digest := doc.Get("digest"); digest == nil {
			doc.Errorf("digest is missing; sdlgen sign writes it")
		} else if digest.Keys("a digest", "symbols", "tests", "summary") {
			part := func(key string) string {
				text := required(digest, key)
				if text != "" && !digestForm.MatchString(text) {
					digest.Get(key).Errorf("%q is not %d hex digits; sdlgen sign writes the digest", text, DigestLength)
				}
				return text
			}
			s.Digest = Digest{part("symbols"), part("tests"), part("summary")}
		}
		all = append(all, s)
	}
	return all
}

// ParseEntry reads the citation of something that can be signed off.
func ParseEntry(text string) (citation.Citation, error) {
	c, err := citation.Parse(text)
	switch {
	case err != nil:
	case c.Standard == "":
		err = fmt.Errorf("%q names no standard", text)
	case len(c.Obligations) > 0:
		err = fmt.Errorf("%s is an obligation; a sign-off is for a whole clause, table or figure", text)
	}
	return c, err
}
