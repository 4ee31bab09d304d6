package report

import (
	"path/filepath"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/sdl"
)

// What the page's script reads. Parts, runs and errata refer to each other by
// their place in these lists, and to rows by their citations.
type (
	pageData struct {
		Statuses  []review.Status   `json:"statuses"`
		Standards []pageStandard    `json:"standards"`
		Parts     []pagePart        `json:"parts"`
		Runs      []pageRun         `json:"runs"`
		Processes []pageProcess     `json:"processes"`
		Tables    []pageTable       `json:"tables"`
		Errata    []pageErratum     `json:"errata"`
		SignOffs  []jsonSignOff     `json:"signOffs"`
		GoFiles   []jsonGoFile      `json:"goFiles"`
		Findings  []jsonFinding     `json:"findings"`
		Mutants   []pageMutant      `json:"mutants"`
		Sources   map[string]string `json:"sources"`
	}
	pageStandard struct {
		Name    string    `json:"name"`
		Title   string    `json:"title"`
		Edition string    `json:"edition"`
		Scope   string    `json:"scope"`
		Rows    []pageRow `json:"rows"`
	}
	pageRow struct {
		Citation   string        `json:"citation"`
		Entry      string        `json:"entry"`
		Level      string        `json:"level"`
		Summary    string        `json:"summary"`
		Status     review.Status `json:"status"`
		Counts     bool          `json:"counts"`
		Reason     string        `json:"reason"`
		See        []string      `json:"see"`
		Parts      []int         `json:"parts"`
		Cited      []int         `json:"cited"`
		Verifiers  []int         `json:"verifiers"`
		Errata     []int         `json:"errata"`
		ThroughSee bool          `json:"throughSee"`
		Notices    []pageNotice  `json:"notices"`
		WhyNot     string        `json:"whyNot,omitempty"`
	}
	pagePart struct {
		Kind   string   `json:"kind"`
		Text   string   `json:"text"`
		Owner  string   `json:"owner"`
		Origin string   `json:"origin"`
		Note   string   `json:"note,omitempty"`
		At     string   `json:"at"`
		Go     string   `json:"go,omitempty"`
		Rows   []string `json:"rows"`
		RanBy  []int    `json:"ranBy"`
	}
	pageRun struct {
		jsonRun
		Package string `json:"package"`
		Note    string `json:"note"`
		Failure string `json:"failure"`
	}
	pageProcess struct {
		Part     int    `json:"part"`
		Symbols  []int  `json:"symbols"`
		Untaken  []int  `json:"untaken"`
		Branches int    `json:"branches"`
		Grids    []grid `json:"grids"`

		Origins      [3]int           `json:"origins"`
		Host         []jsonHostMethod `json:"host"`
		HostCoverage jsonCoverage     `json:"hostCoverage"`
	}
	pageTable struct {
		Part    int        `json:"part"`
		Columns []string   `json:"columns"`
		Parts   []int      `json:"parts"`
		Cells   [][]string `json:"cells"`
	}
	pageErratum struct {
		Name     string   `json:"name"`
		Rows     []string `json:"rows"`
		Trouble  string   `json:"trouble"`
		Decision string   `json:"decision"`
		Parts    []int    `json:"parts"`
	}
)

// numbering gives a function from an item to its place in a list, which is -1 for one that is not there.
func numbering[T comparable](items []T) func(T) int {
	numbers := make(map[T]int, len(items))
	for i, item := range items {
		numbers[item] = i + 1
	}
	return func(item T) int { return numbers[item] - 1 }
}

func newPageData(r *review.Review) pageData {
	part, run, erratum := numbering(r.Parts), numbering(r.Runs), numbering(r.Errata)
	data := pageData{Statuses: statusesOf(r), Findings: each(r.Findings, newJSONFinding), Sources: map[string]string{}}
	data.SignOffs, data.GoFiles = each(r.SignOffs, newJSONSignOff), each(r.GoFiles, newJSONGoFile)
	mutant := numbering(mutantsOf(r))
	data.Mutants = each(mutantsOf(r), func(m *review.Mutant) pageMutant { return pageMutant{newJSONMutant(m), part(m.Part)} })
	data.Standards = each(r.Standards, func(s *review.Standard) pageStandard {
		return pageStandard{s.Name, s.Title, s.Edition, scopeText(s), each(s.Rows, func(row *review.Row) pageRow {
			return pageRow{
				row.Citation(), row.Entry, row.Level, row.Summary, row.Strongest(), row.Counts(), row.Reason, citations(row.See),
				each(row.Parts, part), each(row.Cited, run), each(row.Verifiers, run), each(row.Errata, erratum), row.ThroughSee,
				each(row.Notices, func(n *review.Notice) pageNotice { return pageNotice{mutant(n.Mutant), run(n.By)} }), whyNot(r, row),
			}
		})}
	})
	data.Parts = each(r.Parts, func(p *review.Part) pagePart {
		j := newJSONPart(p)
		return pagePart{j.Kind, j.Text, j.Owner, j.Origin, p.Note, j.At, j.Go, citations(p.Rows), each(p.RanBy, run)}
	})
	data.Runs = each(r.Runs, func(run *review.Run) pageRun {
		return pageRun{newJSONRun(run), run.Package, run.Note, run.Failure}
	})
	data.Processes = each(r.Processes, func(p *review.Process) pageProcess {
		_, branches := p.Branches()
		symbol := func(s *sdl.Symbol) int { return part(p.Parts[s.Index]) }
		return pageProcess{
			part(p.Part), each(p.Parts, part), each(p.Untaken(), part), branches, grids(p.Process, symbol),
			p.Origins(), each(p.Host, newJSONHostMethod), jsonCoverage(p.HostCoverage()),
		}
	})
	data.Tables = each(r.Tables, func(t *review.Table) pageTable {
		return pageTable{
			part(t.Part), t.Columns,
			each(t.Rows, func(row review.TableRow) int { return part(row.Part) }),
			each(t.Rows, func(row review.TableRow) []string { return row.Cells }),
		}
	})
	data.Errata = each(r.Errata, func(e *review.Erratum) pageErratum {
		return pageErratum{e.Name, citations(e.Rows), e.Trouble, e.Decision, each(e.Parts, part)}
	})
	for file, text := range r.Sources {
		data.Sources[filepath.ToSlash(file)] = text
	}
	return data
}
