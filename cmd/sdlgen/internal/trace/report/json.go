package report

import (
	"encoding/json"
	"fmt"
	"path/filepath"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/sdl"
)

// The json format. It names things in place, where the data of the HTML page numbers them.
type (
	jsonReview struct {
		Standards []jsonStandard `json:"standards"`
		Processes []jsonProcess  `json:"processes"`
		Runs      []jsonRun      `json:"runs"`
		Errata    []jsonErratum  `json:"errata"`
		SignOffs  []jsonSignOff  `json:"signoffs"`
		GoFiles   []jsonGoFile   `json:"host_code"`
		Findings  []jsonFinding  `json:"findings"`
		Mutants   []jsonMutant   `json:"mutants,omitempty"`
	}
	jsonStandard struct {
		Name         string    `json:"name"`
		Title        string    `json:"title,omitempty"`
		Edition      string    `json:"edition,omitempty"`
		Scope        string    `json:"scope"`
		Requirements []jsonRow `json:"requirements"`
	}
	jsonRow struct {
		Clause        string        `json:"clause"`
		Obligation    string        `json:"obligation,omitempty"`
		Level         string        `json:"level,omitempty"`
		Summary       string        `json:"summary"`
		Status        review.Status `json:"status"`
		Reason        string        `json:"reason,omitempty"`
		See           []string      `json:"see,omitempty"`
		ImplementedBy []jsonPart    `json:"implemented_by,omitempty"`
		VerifiedBy    []string      `json:"verified_by,omitempty"`
		Errata        []string      `json:"errata,omitempty"`
		ThroughSee    bool          `json:"through_see,omitempty"`
		Mutants       int           `json:"mutants,omitempty"`
		AssertedBy    []jsonNotice  `json:"asserted_by,omitempty"`
		NotAsserted   string        `json:"not_asserted,omitempty"` // why
	}
	jsonPart struct {
		Owner  string `json:"owner"`
		Kind   string `json:"kind"`
		Text   string `json:"text"`
		Origin string `json:"origin"`
		At     string `json:"at"`
		Go     string `json:"go,omitempty"`
	}
	jsonProcess struct {
		Name     string           `json:"name"`
		Package  string           `json:"package"`
		Branches int              `json:"branches"`
		Taken    int              `json:"taken"`
		Untaken  []jsonPart       `json:"untaken,omitempty"`
		Symbols  map[string]int   `json:"symbols"` // by origin
		Host     []jsonHostMethod `json:"host_methods"`
	}
	jsonRun struct {
		Name   string   `json:"name"`
		Kind   string   `json:"kind"`
		At     string   `json:"at"`
		Passed bool     `json:"passed"`
		Refs   []string `json:"refs"`
	}
	jsonErratum struct {
		Name     string     `json:"erratum"`
		Refs     []string   `json:"refs"`
		Trouble  string     `json:"trouble"`
		Decision string     `json:"decision"`
		Parts    []jsonPart `json:"parts"`
	}
	jsonFinding struct {
		At      string `json:"at"`
		Warning bool   `json:"warning"`
		Message string `json:"message"`
	}
)

func renderJSON(r *review.Review) ([]byte, error) {
	data, err := json.MarshalIndent(jsonReview{
		Standards: each(r.Standards, func(s *review.Standard) jsonStandard {
			return jsonStandard{s.Name, s.Title, s.Edition, s.Scope, each(s.Rows, func(row *review.Row) jsonRow { return newJSONRow(r, row) })}
		}),
		Processes: each(r.Processes, newJSONProcess),
		Runs:      each(r.Runs, newJSONRun),
		Errata: each(r.Errata, func(e *review.Erratum) jsonErratum {
			return jsonErratum{e.Name, citations(e.Rows), e.Trouble, e.Decision, each(e.Parts, newJSONPart)}
		}),
		SignOffs: each(r.SignOffs, newJSONSignOff),
		GoFiles:  each(r.GoFiles, newJSONGoFile),
		Findings: each(r.Findings, newJSONFinding),
		Mutants:  each(mutantsOf(r), newJSONMutant),
	}, "", "  ")
	return append(data, '\n'), err
}

func newJSONRow(r *review.Review, row *review.Row) jsonRow {
	return jsonRow{
		row.Entry, row.Obligation, row.Level, row.Summary, row.Strongest(), row.Reason, citations(row.See),
		each(row.Parts, newJSONPart), each(row.Verifiers, runName), each(row.Errata, erratumName), row.ThroughSee,
		len(row.Notices), each(row.Noticed(), newJSONNotice), whyNot(r, row),
	}
}

func newJSONPart(p *review.Part) jsonPart {
	part := jsonPart{Owner: p.Owner, Kind: p.Kind, Text: p.Text, Origin: p.Origin.String(), At: place(p.Pos)}
	if len(p.Go) > 0 {
		part.Go = place(sdl.Position{File: p.Go[0].File, Line: p.Go[0].First})
	}
	return part
}

func newJSONProcess(p *review.Process) jsonProcess {
	process := jsonProcess{Name: p.Name, Package: p.Package.Name, Untaken: each(p.Untaken(), newJSONPart)}
	process.Taken, process.Branches = p.Branches()
	process.Symbols, process.Host = map[string]int{}, each(p.Host, newJSONHostMethod)
	for origin, n := range p.Origins() {
		process.Symbols[sdl.Origin(origin).String()] = n
	}
	return process
}

func newJSONFinding(f sdl.Diagnostic) jsonFinding {
	return jsonFinding{place(f.Pos), f.Severity == sdl.SeverityWarning, f.Message}
}

func newJSONRun(run *review.Run) jsonRun {
	return jsonRun{run.Name, run.Kind(), place(run.Pos), run.Passed, citations(run.Rows)}
}

func place(pos sdl.Position) string {
	return fmt.Sprintf("%s:%d", filepath.ToSlash(pos.File), pos.Line)
}
