package review

import (
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// addList makes the rows of a list. A standard's list may be spread over several files.
func (b *builder) addList(list *requirements.List, scope string) {
	s := b.standards[names.Key(list.Standard)]
	switch {
	case s == nil:
		s = b.addStandard(list.Standard, scope)
	case scope == Elsewhere && s.Scope != Elsewhere:
		return
	}
	s.partial = s.partial || list.Partial
	if s.Title == "" {
		s.Title, s.Edition = list.Title, list.Edition
	}
	for _, entry := range list.Entries {
		if first := s.entries[entry.Place]; first != nil {
			if scope != Elsewhere {
				b.errorf(entry.Pos, "%s is listed twice; first at %s", first.Entry, first.Pos)
			}
			continue
		}
		row := s.addEntry(entry.Place)
		row.Summary, row.Pos, row.disposal = entry.Title, entry.Pos, entry.Disposal
		for _, o := range entry.Obligations {
			row.obligations = append(row.obligations, &Row{
				Entry: row.Entry, Obligation: o.Name, Level: o.Level, Summary: o.Summary, Pos: o.Pos,
				place: entry.Place, standard: s, disposal: o.Disposal,
			})
		}
	}
}

func (b *builder) addStandard(name, scope string) *Standard {
	s := &Standard{Name: name, Scope: scope, entries: map[citation.Place]*Row{}}
	b.standards[names.Key(name)] = s
	b.Standards = append(b.Standards, s)
	return s
}

func (s *Standard) addEntry(place citation.Place) *Row {
	row := &Row{Entry: s.Name + " " + place.String(), place: place, standard: s}
	s.entries[place] = row
	return row
}

// sortedEntries gives the entries in the standard's order.
func (s *Standard) sortedEntries() []*Row {
	rows := make([]*Row, 0, len(s.entries))
	for _, row := range s.entries {
		rows = append(rows, row)
	}
	slices.SortFunc(rows, func(a, b *Row) int { return citation.Compare(a.place, b.place) })
	return rows
}

// resolve gives the rows that a citation names: an entry, or obligations of one.
// It reports a dangling citation. Within is the standard that a bare place belongs to, if any.
func (b *builder) resolve(ref sdl.Ref, within *Standard) []*Row {
	rows, done := b.resolved[ref]
	if !done {
		var err error
		if rows, err = b.lookUp(ref, within); err != nil && (within == nil || within.Scope != Elsewhere) {
			b.errorf(ref.Pos, "dangling citation: %v", err)
		}
		b.resolved[ref] = rows
	}
	return rows
}

func (b *builder) lookUp(ref sdl.Ref, s *Standard) ([]*Row, error) {
	c, err := citation.Parse(ref.Text)
	switch {
	case err != nil:
		return nil, err
	case c.Standard != "":
		s = b.standards[names.Key(c.Standard)]
	case s == nil:
		return nil, fmt.Errorf("%q names no standard", ref.Text)
	}
	if s == nil {
		s = b.addStandard(c.Standard, Unlisted)
		if len(b.input.Lists) == 0 {
			b.warnf(ref.Pos, "%s has no requirements list, so nothing says whether all of it is accounted for", s.Name)
		}
	}
	if text := b.text(s.Name); text != nil && !text.Outline.Has(c.Place) {
		err = fmt.Errorf("%s %s is not in %s", s.Name, c.Place, text.File)
	}
	row := s.entries[c.Place]
	switch {
	case s.Scope == Unlisted:
		if row == nil {
			row = s.addEntry(c.Place)
		}
		if err == nil && len(b.input.Lists) > 0 {
			err = fmt.Errorf("%s: no requirements list is for %s%s", ref.Text, s.Name, yamlfile.DidYouMean(s.Name, b.listed()))
		}
		return []*Row{row}, err
	case row == nil && err == nil:
		return nil, fmt.Errorf("%s %s is not in the requirements list", s.Name, c.Place)
	case row == nil:
		return nil, err
	case len(c.Obligations) == 0:
		return []*Row{row}, err
	}
	var rows []*Row
	for _, name := range c.Obligations {
		if i := slices.IndexFunc(row.obligations, func(o *Row) bool { return o.Obligation == name }); i >= 0 {
			rows = append(rows, row.obligations[i])
		} else {
			err = fmt.Errorf("%s has no obligation %q; it has %s", row.Entry, name, obligationNames(row))
		}
	}
	return rows, err
}

func obligationNames(entry *Row) string {
	if len(entry.obligations) == 0 {
		return "none"
	}
	all := make([]string, len(entry.obligations))
	for i, o := range entry.obligations {
		all[i] = o.Obligation
	}
	return strings.Join(all, ", ")
}

func (b *builder) listed() []string {
	var all []string
	for _, s := range b.Standards {
		if s.Scope != Unlisted {
			all = append(all, s.Name)
		}
	}
	return all
}

// citeParts enters first the parts on which a citation is written, and then those that inherit it.
func (b *builder) citeParts() {
	var heirs []*Part
	written := map[sdl.Ref]bool{}
	for _, part := range b.Parts {
		if len(part.Refs) > 0 && written[part.Refs[0]] {
			heirs = append(heirs, part)
			continue
		}
		if len(part.Refs) > 0 {
			written[part.Refs[0]] = true
		}
		b.cite(part)
	}
	for _, part := range heirs {
		b.cite(part)
	}
}

// cite enters a part in the rows that it cites.
func (b *builder) cite(part *Part) {
	for _, ref := range part.Refs {
		for _, row := range b.resolve(ref, nil) {
			if row.Obligation != "" && row.disposal.NotApplicable != "" {
				b.warnf(ref.Pos, "%s is cited here, but its list says that it is not applicable", row.Citation())
			}
			part.Rows, row.Parts = add(part.Rows, row), add(row.Parts, part)
			if sole := row.soleOpenObligation(); sole != nil {
				sole.Parts = add(sole.Parts, part)
			}
		}
	}
	for _, e := range b.errataNamed(part.Errata) {
		e.Parts = add(e.Parts, part)
	}
}

func (r *Row) soleOpenObligation() *Row {
	open := slices.DeleteFunc(slices.Clone(r.obligations), func(o *Row) bool { return !o.disposal.Open() })
	if len(open) != 1 {
		return nil
	}
	return open[0]
}

// citeRun enters a run in the rows that it cites. An entry stands for all its obligations.
func (b *builder) citeRun(run *Run) {
	for _, ref := range run.Refs {
		for _, row := range b.resolve(ref, nil) {
			run.Rows = add(run.Rows, row)
			for _, cited := range append([]*Row{row}, row.obligations...) {
				cited.Cited = add(cited.Cited, run)
			}
		}
	}
	b.errataNamed(run.Errata)
}

func (b *builder) addErratum(entry *requirements.Erratum) {
	if first := b.errata[names.Key(entry.Name)]; first != nil {
		b.errorf(entry.Pos, "erratum %s is in the register twice; first at %s", entry.Name, first.Pos)
		return
	}
	e := &Erratum{Erratum: entry}
	b.errata[names.Key(entry.Name)] = e
	b.Errata = append(b.Errata, e)
	for _, ref := range entry.Refs {
		for _, row := range b.resolve(ref, nil) {
			e.Rows, row.Errata = add(e.Rows, row), add(row.Errata, e)
		}
	}
}

func (b *builder) errataNamed(refs []sdl.Ref) []*Erratum {
	var found []*Erratum
	for _, ref := range refs {
		key := names.Key(ref.Text)
		if i := slices.IndexFunc(b.input.OtherErrata, func(e *requirements.Erratum) bool { return names.Key(e.Name) == key }); i >= 0 && b.errata[key] == nil {
			b.addErratum(b.input.OtherErrata[i])
		}
		if e := b.errata[key]; e != nil {
			found = append(found, e)
		} else {
			b.errorf(ref.Pos, "dangling citation: erratum %s is in no errata register", ref.Text)
		}
	}
	return found
}

func add[T comparable](set []T, item T) []T {
	if slices.Contains(set, item) {
		return set
	}
	return append(set, item)
}

func (b *builder) errorf(pos sdl.Position, format string, args ...any) {
	b.Findings = append(b.Findings, sdl.Diagnostic{Pos: pos, Message: fmt.Sprintf(format, args...)})
}

func (b *builder) warnf(pos sdl.Position, format string, args ...any) {
	b.Findings = append(b.Findings, sdl.Diagnostic{Severity: sdl.SeverityWarning, Pos: pos, Message: fmt.Sprintf(format, args...)})
}
