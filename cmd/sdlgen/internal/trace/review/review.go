// Package review joins requirements lists, models, Go source and test runs into
// a traceability matrix. It reads no files: package evidence gathers its Input.
package review

import (
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeltree"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/gen/sourcemap"
	"example.com/sdlgen/internal/chart"
	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/sdl"
)

// Review is the matrix and all that it leads to.
type Review struct {
	Standards []*Standard
	Parts     []*Part
	Runs      []*Run
	Processes []*Process
	Tables    []*Table
	Errata    []*Erratum
	SignOffs  []*SignOff
	GoFiles   []*GoFile
	// Mutation is nil unless mutants were tried.
	Mutation *Mutation
	// Sources holds the text of each file that a Span or position names.
	Sources map[string]string
	// Findings are what --check reports.
	Findings sdl.Diagnostics
	// TextFindings are those of them that concern the lists and citations alone, whatever runs.
	TextFindings sdl.Diagnostics

	packages []Package
	trees    []*modeltree.Node // of packages, once a digest is asked for
}

// Standard is the rows of one document.
type Standard struct {
	Name, Title, Edition string
	// Scope is complete or partial, as its list says; unlisted if it has none; or
	// elsewhere if its list is outside the folders under review, so that only what is cited shows.
	Scope string
	// Rows has each entry followed by its obligations.
	Rows []*Row

	entries map[citation.Place]*Row
	partial bool
}

// The scopes of a Standard.
const (
	Complete  = "complete"
	Partial   = "partial"
	Unlisted  = "unlisted"
	Elsewhere = "elsewhere"
)

// Status is how far a row is accounted for.
type Status string

// The statuses.
const (
	Asserted      Status = "asserted" // only of Row.Strongest
	Verified      Status = "verified"
	Implemented   Status = "implemented"
	Embedder      Status = "embedder's duty"
	NotApplicable Status = "not applicable"
	NotObtained   Status = "not obtained"
	Unaccounted   Status = "unaccounted"
	NoObligation  Status = "no obligation"
)

// Statuses lists them in the order that reports use.
var Statuses = []Status{Verified, Implemented, Embedder, NotApplicable, NotObtained, Unaccounted, NoObligation}

// Row is a clause, table or figure, or one obligation of it.
type Row struct {
	Entry      string // as it is cited: "DOC 5.2.4"
	Obligation string // empty for the entry itself
	Level      string // of an obligation
	Summary    string // of an entry, its title
	Status     Status
	ThroughSee bool   // it has the status only of what it points to
	Reason     string // for a typed status
	Pos        sdl.Position
	See        []*Row
	Parts      []*Part // that implement it; of an entry with obligations, those that cite it as a whole
	Cited      []*Run  // all that cite it
	Verifiers  []*Run  // those of them that passed and ran one of Parts
	Errata     []*Erratum
	Notices    []*Notice // one for each mutant of Parts that is not excused

	standsFor   []*Row // of which it has the weakest status
	place       citation.Place
	standard    *Standard
	disposal    requirements.Disposal
	obligations []*Row
	resolving   bool
}

// Citation gives the text that cites just this row.
func (r *Row) Citation() string {
	if r.Obligation == "" {
		return r.Entry
	}
	return r.Entry + "#" + r.Obligation
}

// Counts reports whether a summary counts the row: it is not merely the head of its obligations.
func (r *Row) Counts() bool { return len(r.obligations) == 0 && r.Status != NoObligation }

// Count gives the number of rows that count, at one level and of one status.
// The empty level is that of tables, figures and clauses without obligations.
func (s *Standard) Count(level string, status Status) int {
	n := 0
	for _, row := range s.Rows {
		if row.Counts() && row.Level == level && row.Status == status {
			n++
		}
	}
	return n
}

// CountThroughSee gives how many of those in Count have no evidence of their own.
func (s *Standard) CountThroughSee(level string, status Status) int {
	n := 0
	for _, row := range s.Rows {
		if row.Counts() && row.Level == level && row.Status == status && row.ThroughSee {
			n++
		}
	}
	return n
}

// UnderReview reports whether the row's list is in the folders under review.
func (r *Row) UnderReview() bool { return r.standard.Scope == Complete || r.standard.Scope == Partial }

// Span is some lines of a Go file.
type Span = sourcemap.Span

// Part is something that can implement an obligation: a symbol, a declaration, a table row or host code.
type Part struct {
	sdl.Source
	Kind  string // a symbol's key; or process, state, signal, type, table, row, func...
	Text  string
	Owner string // the process, table or package that it belongs to
	// Go is where its code is. To run any of it is to run the part.
	Go      []Span
	RanBy   []*Run // passing runs only
	Rows    []*Row // that it cites
	Mutants []*Mutant
	// Content is the declaration around a piece of host code, whatever its layout.
	Content string

	// through are the parts that stand for a declaration when something runs.
	through []*Part
	// standIns are those whose mutants count for it, if it has none.
	standIns []*Part
	symbol   *sdl.Symbol
	of       *sdl.Source // in the model, of a table or a row
	branch   bool        // a transition or an answer
}

// Run is a scenario, a search or a Go test.
type Run struct {
	Name    string
	Package string
	Pos     sdl.Position
	GoTest  bool
	Search  bool
	Random  bool // a search that does not try every order
	Passed  bool
	Failure string // empty too if it was not run
	Note    string
	Content string // what it does, whatever its layout
	Refs    []sdl.Ref
	Errata  []sdl.Ref
	Chart   *chart.Chart
	// Symbols are those that a scenario ran.
	Symbols map[*sdl.Symbol]bool
	// Coded are the tables and rows that its pdu steps exercised.
	Coded map[*sdl.Source]bool
	// Covered is the Go that ran, if that was measured, by file.
	Covered map[string][]Span
	Rows    []*Row // that it cites
}

// Kind says "scenario", "search", "random search" or "Go test".
func (r *Run) Kind() string {
	switch {
	case r.GoTest:
		return "Go test"
	case r.Random:
		return "random search"
	case r.Search:
		return "search"
	}
	return "scenario"
}

// Process is a process with a part for each of its symbols.
type Process struct {
	*sdl.Process
	Part  *Part
	Parts []*Part // by sdl.Symbol.Index
	Host  []HostMethod
}

// Taken reports whether a passing scenario ran the part.
func (p *Part) Taken() bool {
	for _, run := range p.RanBy {
		if !run.GoTest {
			return true
		}
	}
	return false
}

// Untaken gives the branches that no passing scenario takes.
func (p *Process) Untaken() []*Part {
	return slices.DeleteFunc(slices.Clone(p.Parts), func(part *Part) bool { return !part.branch || part.Taken() })
}

// Branches counts those that a scenario takes, and all.
func (p *Process) Branches() (taken, all int) {
	for _, part := range p.Parts {
		if part.branch {
			all++
		}
	}
	return all - len(p.Untaken()), all
}

// Table is the table of a PDU or an element, or the codes of an enum.
type Table struct {
	Part    *Part
	Columns []string
	Rows    []TableRow
}

// TableRow has a cell for each column.
type TableRow struct {
	Part  *Part
	Cells []string
}

// Erratum is an entry of the register with the parts that name it.
type Erratum struct {
	*requirements.Erratum
	Parts []*Part
	Rows  []*Row
}
