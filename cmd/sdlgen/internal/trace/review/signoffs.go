package review

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/internal/names"
)

// SignOff is a sign-off, held against what is there now.
type SignOff struct {
	*requirements.SignOff
	Row *Row // nil if the entry is gone
	// Changed has those of "symbols", "tests" and "summary" that are not what was seen.
	Changed []string
}

// Stale says why the sign-off no longer holds, or is empty.
func (s *SignOff) Stale() string {
	switch last := len(s.Changed) - 1; {
	case s.Row == nil:
		return "it is no longer listed or cited"
	case last < 0:
		return ""
	case last == 0:
		return "its " + s.Changed[0] + " changed"
	default:
		return "its " + strings.Join(s.Changed[:last], ", ") + " and " + s.Changed[last] + " changed"
	}
}

// Entry gives the clause, table or figure that a citation names.
func (r *Review) Entry(text string) (*Row, error) {
	c, err := requirements.ParseEntry(text)
	if err != nil {
		return nil, err
	}
	for _, s := range r.Standards {
		if row := s.entries[c.Place]; row != nil && names.Equal(s.Name, c.Standard) && slices.Contains(s.Rows, row) {
			return row, nil
		}
	}
	return nil, fmt.Errorf("nothing in these folders lists or cites %s", text)
}

// addSignOffs keeps, for each entry and reviewer, one that holds or else the latest.
func (b *builder) addSignOffs() {
	written := slices.Clone(b.input.SignOffs)
	slices.SortStableFunc(written, func(x, y *requirements.SignOff) int { return cmp.Compare(x.Date, y.Date) })
	for _, entry := range written {
		s := &SignOff{SignOff: entry}
		if s.Row, _ = b.Entry(entry.Ref.Text); s.Row != nil {
			now, seen := b.Digest(s.Row), entry.Digest
			for i, same := range []bool{now.Symbols == seen.Symbols, now.Tests == seen.Tests, now.Summary == seen.Summary} {
				if !same {
					s.Changed = append(s.Changed, []string{"symbols", "tests", "summary"}[i])
				}
			}
		}
		switch i := slices.IndexFunc(b.SignOffs, func(other *SignOff) bool {
			return other.By == s.By && other.Row == s.Row && (s.Row != nil || other.Ref.Text == s.Ref.Text)
		}); {
		case i < 0:
			b.SignOffs = append(b.SignOffs, s)
		case s.Stale() == "" || b.SignOffs[i].Stale() != "":
			b.SignOffs[i] = s
		}
	}
	for _, s := range b.SignOffs {
		if b.input.FailOnStale && s.Stale() != "" {
			b.errorf(s.Ref.Pos, "stale sign-off: %s, by %s on %s: %s", s.Ref.Text, s.By, s.Date, s.Stale())
		}
	}
}
