package review

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

func (b *builder) check() {
	for _, s := range b.Standards {
		if s.Scope != Elsewhere {
			for _, row := range s.Rows {
				b.checkRow(row)
			}
		}
	}
	for _, process := range b.Processes {
		b.checkProcess(process)
	}
	for _, run := range b.Runs {
		b.checkRun(run)
	}
}

func (b *builder) checkRow(row *Row) {
	pointer := row.Obligation == "" && len(row.obligations) == 0 && len(row.disposal.See) > 0
	if row.Status != Unaccounted || row.Level != "shall" && !pointer {
		return
	}
	why := "no symbol, table row or host code cites it"
	if len(row.disposal.See) > 0 {
		why = "what it points to is not accounted for"
	} else if len(row.standard.entries[row.place].Parts) > 0 {
		why = "its clause is cited only as a whole, and has several obligations"
	}
	b.errorf(row.Pos, "unaccounted shall: %s (%s): %s", row.Citation(), row.briefly(), why)
}

func (r *Row) briefly() string { return strings.TrimSuffix(oneLine(r.Summary), ".") }

func (b *builder) checkProcess(p *Process) {
	uncited := slices.DeleteFunc(slices.Clone(p.Parts), func(part *Part) bool { return len(part.Refs) > 0 })
	if len(uncited) == len(p.Parts) {
		b.errorf(p.Pos, "process %s has no ref, nor has any of its symbols", p.Name)
		uncited = nil
	}
	for _, part := range uncited {
		b.errorf(part.Pos, "symbol with no ref: %s", part.Label())
	}
	if taken, all := p.Branches(); taken == 0 {
		b.errorf(p.Pos, "no scenario takes any branch of process %s (it has %d)", p.Name, all)
		return
	}
	for _, part := range p.Untaken() {
		b.errorf(part.Pos, "no scenario takes this branch: %s", part.Label())
	}
}

func (b *builder) checkRun(run *Run) {
	if run.Passed || run.Failure == "" {
		return
	}
	reason, _, _ := strings.Cut(strings.TrimSpace(run.Failure), "\n")
	b.errorf(run.Pos, "%s %q fails: %s", run.Kind(), run.Name, reason)
}

// checkText holds a list against the standard's text. Citations are held against it as they are resolved.
func (b *builder) checkText(text Text) {
	s := b.standards[names.Key(text.Standard)]
	if s == nil {
		b.errorf(sdl.Position{File: text.File, Line: 1, Column: 1}, "nothing lists or cites a standard named %s; there are: %s",
			text.Standard, strings.Join(b.listed(), ", "))
		return
	}
	if s.Scope != Unlisted {
		for _, row := range s.sortedEntries() {
			if !text.Outline.Has(row.place) {
				b.errorf(row.Pos, "%s is listed, but is not in %s", row.Entry, text.File)
			}
		}
	}
	if s.partial {
		return
	}
	for _, e := range text.Outline.Entries {
		pos := sdl.Position{File: text.File, Line: e.Line, Column: 1}
		row := s.entries[e.Place]
		switch {
		case e.Shall > 0 && (row == nil || s.Scope == Unlisted):
			b.errorf(pos, "%s %s says %q, and the requirements list lacks the clause", s.Name, e.Place, e.Demand)
		case e.Shall > 0 && row.disposal.Open() && !slices.ContainsFunc(row.obligations, func(o *Row) bool { return o.Level == "shall" }):
			b.errorf(pos, "%s says %q, and the requirements list has no shall for it", row.Entry, e.Demand)
		case row == nil && s.Scope != Unlisted:
			b.warnf(pos, "the requirements list lacks %s %s", s.Name, e.Place)
		}
	}
}

// Label names a part for a reader: "Caller: input Dial".
func (p *Part) Label() string {
	return strings.TrimSpace(p.Owner + ": " + p.Kind + " " + oneLine(p.Text))
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
