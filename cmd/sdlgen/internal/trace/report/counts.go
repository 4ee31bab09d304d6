package report

import (
	"path/filepath"
	"slices"
	"strconv"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/sdl"
)

// Host code and sign-offs, as the json format and the page have them.
type (
	jsonCoverage struct {
		Statements  int `json:"statements"`
		ByScenarios int `json:"by_scenarios"`
		Ran         int `json:"ran"`
	}
	jsonHostMethod struct {
		Name string `json:"name"`
		At   string `json:"at"`
		jsonCoverage
	}
	jsonGoFile struct {
		File string `json:"file"`
		jsonCoverage
		Unrun []int `json:"unrun"` // lines
	}
	jsonSignOff struct {
		Clause string `json:"clause"`
		By     string `json:"by"`
		Date   string `json:"date"`
		Stale  string `json:"stale,omitempty"` // why
		At     string `json:"at"`
	}
)

func newJSONHostMethod(m review.HostMethod) jsonHostMethod {
	return jsonHostMethod{m.Name, place(sdl.Position{File: m.File, Line: m.First}), jsonCoverage(m.Coverage)}
}

func newJSONGoFile(file *review.GoFile) jsonGoFile {
	unrun := slices.DeleteFunc(slices.Clone(file.Blocks), func(b review.Block) bool { return b.Ran || b.Statements == 0 })
	return jsonGoFile{filepath.ToSlash(file.Path), jsonCoverage(review.Cover(file)), slices.Compact(each(unrun, func(b review.Block) int { return b.Line }))}
}

func newJSONSignOff(s *review.SignOff) jsonSignOff {
	signOff := jsonSignOff{s.Ref.Text, s.By, s.Date, s.Stale(), place(s.Ref.Pos)}
	if s.Row != nil {
		signOff.Clause = s.Row.Entry
	}
	return signOff
}

func (m *matrix) processes(processes []*review.Process) {
	m.WriteString("\n## Processes\n\nSymbols are drawn in a figure, demanded by the text, or added by the transcriber.\n" +
		"Host statements are those of the methods that take the process's data, without what they call.\n")
	m.Header("Process", "Branches taken", "Branches", "Drawn", "Text", "Added", "Host methods", "Host statements", "Run by scenarios")
	for _, p := range processes {
		taken, all := p.Branches()
		origins := p.Origins()
		counts := each([]int{taken, all, origins[0], origins[1], origins[2], len(p.Host)}, strconv.Itoa)
		m.Row(slices.Concat([]string{p.Part.Owner}, counts, coverageCells(p.HostCoverage()))...)
	}
}

// coverageCells leave out the Go tests, which may draw their cases by chance.
func coverageCells(c review.Coverage) []string {
	if c.Statements == 0 {
		return []string{"", ""}
	}
	return []string{strconv.Itoa(c.Statements), strconv.Itoa(c.ByScenarios)}
}

func (m *matrix) hostCode(files []*review.GoFile) {
	folders := map[string][]*review.GoFile{}
	var order []string
	for _, file := range files {
		// The package's name, unlike its path, is the same wherever the command is run.
		name := file.Package
		order, folders[name] = append(order, name), append(folders[name], file)
	}
	for i, name := range distinct(order) {
		if i == 0 {
			m.WriteString("\n## Hand-written Go\n\nThe counts are blank for a package that no measured test is built with.\n")
			m.Header("Package", "Statements", "Run by scenarios")
		}
		m.Row(append([]string{name}, coverageCells(review.Cover(folders[name]...))...)...)
	}
}

func (m *matrix) signOffs(all []*review.SignOff) {
	for i, s := range each(all, newJSONSignOff) {
		if i == 0 {
			m.WriteString("\n## Sign-offs\n")
			m.Header("Clause", "By", "On", "Now")
		}
		now := "current"
		if s.Stale != "" {
			now = "stale: " + s.Stale
		}
		m.Row(s.Clause, s.By, s.Date, now)
	}
}
