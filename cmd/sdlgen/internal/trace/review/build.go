package review

import (
	"cmp"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/outline"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/gen/sourcemap"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// Input is what a review is made from.
type Input struct {
	Packages []Package
	Lists    []*requirements.List
	Errata   []*requirements.Erratum
	// The other lists and errata of the module only serve to resolve citations.
	OtherLists  []*requirements.List
	OtherErrata []*requirements.Erratum
	// Code is the hand-written Go that cites something.
	Code    []*Part
	GoFiles []*GoFile
	Runs    []*Run
	// Observers are the processes that searches watch with. They are tests, and no transcription.
	Observers []*sdl.Process
	Texts     []Text
	Sources   map[string]string

	SignOffs []*requirements.SignOff
	// FailOnStale makes a finding of each stale sign-off.
	FailOnStale bool
}

// Package is a model with its generated Go.
type Package struct {
	*sdl.Package
	Go *sourcemap.Map
}

// Text is the user's copy of a standard.
type Text struct {
	Standard, File string
	Outline        *outline.Outline
}

type builder struct {
	*Review
	input     Input
	standards map[string]*Standard // by names.Key, as are errata
	errata    map[string]*Erratum
	resolved  map[sdl.Ref][]*Row
	// These have the part that runs when a type, a family or a process is in use.
	users     map[*sdl.Type]*Part
	members   map[*sdl.Family]*Part
	constants map[*sdl.Constant]*Part
	processes map[*sdl.Process]*Part
}

// Build works out the matrix. It leaves its input as it is, but for the Rows of the runs.
func Build(input Input) *Review {
	b := &builder{
		Review: &Review{Runs: input.Runs, Sources: input.Sources, GoFiles: input.GoFiles, packages: input.Packages}, input: input,
		standards: map[string]*Standard{}, errata: map[string]*Erratum{}, resolved: map[sdl.Ref][]*Row{},
		users: map[*sdl.Type]*Part{}, members: map[*sdl.Family]*Part{}, constants: map[*sdl.Constant]*Part{}, processes: map[*sdl.Process]*Part{},
	}
	for _, list := range input.Lists {
		scope := Complete
		if list.Partial {
			scope = Partial
		}
		b.addList(list, scope)
	}
	for _, list := range input.OtherLists {
		b.addList(list, Elsewhere)
	}
	for _, entry := range input.Errata {
		b.addErratum(entry)
	}
	b.addParts()
	b.citeParts()
	for _, run := range b.Runs {
		run.Rows = nil
		b.citeRun(run)
	}
	for _, s := range b.Standards {
		b.finish(s)
	}
	for _, text := range input.Texts {
		b.checkText(text)
	}
	b.TextFindings = b.Findings.Sorted()
	b.check()
	b.keepCitedOfOthers()
	b.addSignOffs()
	scopes := []string{Complete, Partial, Unlisted, Elsewhere}
	slices.SortFunc(b.Standards, func(x, y *Standard) int {
		return cmp.Or(slices.Index(scopes, x.Scope)-slices.Index(scopes, y.Scope), cmp.Compare(x.Name, y.Name))
	})
	b.Findings = b.Findings.Sorted()
	return b.Review
}

func (b *builder) finish(s *Standard) {
	for _, entry := range s.sortedEntries() {
		s.Rows = append(append(s.Rows, entry), entry.obligations...)
	}
	for _, row := range s.Rows {
		b.status(row)
	}
}

// keepCitedOfOthers drops what nothing under review touches from the standards that are listed elsewhere.
func (b *builder) keepCitedOfOthers() {
	kept := map[string]bool{}
	var keep func(*Row)
	keep = func(row *Row) {
		if !kept[row.Entry] {
			kept[row.Entry] = true
			entry := row.standard.entries[row.place]
			for _, r := range append([]*Row{entry}, entry.obligations...) {
				for _, target := range r.See {
					keep(target)
				}
			}
		}
	}
	for _, s := range b.Standards {
		for _, row := range s.Rows {
			if s.Scope != Elsewhere || len(row.Parts)+len(row.Cited)+len(row.Errata) > 0 {
				keep(row)
			}
		}
	}
	b.Standards = slices.DeleteFunc(b.Standards, func(s *Standard) bool {
		s.Rows = slices.DeleteFunc(s.Rows, func(row *Row) bool { return !kept[row.Entry] })
		return len(s.Rows) == 0 && s.Scope == Elsewhere
	})
}

func (b *builder) text(standard string) *Text {
	for i, text := range b.input.Texts {
		if names.Equal(text.Standard, standard) {
			return &b.input.Texts[i]
		}
	}
	return nil
}

// NeedsCoverage reports whether to measure the Go that a scenario runs: it cites
// a row that is not yet verified, and host code or a table might verify it.
func (r *Run) NeedsCoverage() bool {
	for _, cited := range r.Rows {
		for _, row := range append([]*Row{cited}, cited.obligations...) {
			if row.Counts() && row.Status == Implemented && slices.ContainsFunc(row.Parts, func(p *Part) bool { return p.symbol == nil }) {
				return r.Passed
			}
		}
	}
	return false
}
