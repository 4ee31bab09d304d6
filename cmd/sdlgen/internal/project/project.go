// Package project turns the paths of a command line into checked packages and scenarios.
package project

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/scenariocheck"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// Mode says what Open reads.
type Mode uint8

// The modes, which combine.
const (
	Models    Mode = 1 << iota // the packages that the paths name
	Scenarios                  // the scenarios that they name, and the packages that those play
	Orphans                    // a folder without models will do if generated files are left in it
	Searches                   // as Scenarios, for searches; they are listed among the scenarios
)

// Project is what some paths hold.
type Project struct {
	// Packages are those named, or played by a named scenario. One with errors is left out.
	Packages  []*sdl.Package
	Scenarios []Scenario
	Findings  sdl.Diagnostics

	emptied []string // folders that have generated files and no models
	loader  sdl.Loader
	loaded  map[string]*sdl.Package // by real path; nil if it has errors
	files   map[string]*yamlfile.File
	setups  map[*sdl.Package]setups
}

// Scenario is a scenario and the package that it plays.
type Scenario struct {
	*scenariofile.Scenario
	Package *sdl.Package
}

// Observes reports whether s is a search that has the process as an observer.
func (s Scenario) Observes(process *sdl.Process) bool {
	return s.Search != nil && process.Package == s.Package && slices.ContainsFunc(s.Search.Observers,
		func(o scenariofile.Observer) bool { return o.Process.IsIn(s.Package.Name, process.Name) })
}

// Open reads the files, folders and folder/... patterns in paths. What is wrong in
// a file is among the Findings; the error says that a path names nothing to read.
func Open(paths []string, mode Mode) (*Project, error) {
	var chosen selection
	var problems []error
	for _, path := range paths {
		named, err := expand(path)
		if err == nil {
			err = named.suits(path, mode)
		}
		problems = append(problems, err)
		chosen.merge(named)
	}
	if err := errors.Join(problems...); err != nil {
		return nil, err
	}
	p := &Project{
		emptied: chosen.emptied,
		loaded:  map[string]*sdl.Package{},
		files:   map[string]*yamlfile.File{},
		setups:  map[*sdl.Package]setups{},
	}
	for _, file := range unique(chosen.misnamed) {
		p.warnAt(yamlfile.Position{File: file, Line: 1, Column: 1}, notRead+"; rename it to "+rightName(file))
	}
	if mode&Models != 0 {
		for _, dir := range chosen.packages {
			p.load(dir)
		}
	}
	if mode&Scenarios != 0 {
		for _, file := range unique(chosen.scenarios) {
			p.readScenarios(file, scenariofile.FromFile)
		}
	}
	if mode&Searches != 0 {
		for _, file := range unique(chosen.searches) {
			p.readScenarios(file, scenariofile.SearchesFromFile)
		}
	}
	p.Findings = p.Findings.Sorted()
	return p, nil
}

const notRead = "this file is not read"

// Doubts are the findings that say that a file was passed over, or its encoding guessed.
func (p *Project) Doubts() sdl.Diagnostics {
	return slices.DeleteFunc(slices.Clone(p.Findings), func(d sdl.Diagnostic) bool {
		return !strings.HasPrefix(d.Message, notRead) && !strings.HasPrefix(d.Message, yamlfile.NotUnicode)
	})
}

// suits says why a path holds nothing to read in this mode, if it does not.
func (s selection) suits(path string, mode Mode) error {
	if len(s.packages) > 0 || mode&Scenarios != 0 && len(s.scenarios) > 0 || mode&Searches != 0 && len(s.searches) > 0 ||
		mode&Orphans != 0 && len(s.emptied) > 0 {
		return nil
	}
	sought := "*" + sdl.Suffix
	if mode&Scenarios != 0 {
		sought += " or *" + scenariofile.Suffix
	}
	if mode&(Scenarios|Searches) == Searches {
		sought += " or *" + scenariofile.SearchSuffix
	}
	hint := ""
	pattern := strings.TrimRight(path, "/") + "/..."
	if below, err := expand(pattern); err == nil && len(below.packages) > 0 {
		hint = fmt.Sprintf("; %s takes in the folders below", pattern)
	}
	if len(s.misnamed) > 0 {
		hint = fmt.Sprintf("; rename %s to %s", filepath.Base(s.misnamed[0]), rightName(s.misnamed[0]))
	}
	return fmt.Errorf("%s: no %s files%s", path, sought, hint)
}

func (p *Project) load(dir string) *sdl.Package {
	key := gofiles.RealPath(dir)
	pkg, known := p.loaded[key]
	if !known {
		var findings sdl.Diagnostics
		pkg, findings = p.loader.Load(dir)
		p.loaded[key] = pkg
		p.Findings = append(p.Findings, findings...)
		if pkg != nil && !slices.Contains(p.Packages, pkg) {
			p.Packages = append(p.Packages, pkg)
		}
	}
	return pkg
}

func (p *Project) readScenarios(file string, read func(*yamlfile.File) ([]*scenariofile.Scenario, []scenariofile.Problem)) {
	text := yamlfile.Read(file)
	p.files[file] = text
	for _, doubt := range text.Warnings {
		p.warnAt(doubt.Pos, doubt.Message)
	}
	scenarios, problems := read(text)
	p.Findings = append(p.Findings, p.diagnose(problems)...)
	for _, s := range scenarios {
		if s.Dir != "" {
			if pkg := p.load(s.Dir); pkg != nil {
				p.Scenarios = append(p.Scenarios, Scenario{s, pkg})
			}
		} else if s.Package.Text == "" {
			p.Findings = append(p.Findings, p.errorAt(s.Pos,
				fmt.Sprintf("no folder here or above has *%s files; give the path to one with package:", sdl.Suffix)))
		}
	}
}

// CheckScenarios adds to the Findings all that can be said against the scenarios without running them.
func (p *Project) CheckScenarios() {
	for _, s := range p.Scenarios {
		p.Findings = append(p.Findings, p.diagnose(scenariocheck.Check(s.Scenario, s.Package))...)
		p.Findings = append(p.Findings, p.CheckSetup(s)...)
	}
	p.Findings = p.Findings.Sorted()
}

func (p *Project) diagnose(problems []scenariofile.Problem) sdl.Diagnostics {
	var findings sdl.Diagnostics
	for _, problem := range problems {
		d := p.errorAt(problem.Pos, problem.Message)
		if problem.First.Line > 0 {
			first := p.errorAt(problem.First, "first written here")
			d.Related = []sdl.Place{{Pos: first.Pos, Message: first.Message, Line: first.Line}}
		}
		findings = append(findings, d)
	}
	return findings
}

func (p *Project) errorAt(pos yamlfile.Position, message string) sdl.Diagnostic {
	if p.files[pos.File] == nil {
		p.files[pos.File] = yamlfile.Read(pos.File)
	}
	return sdl.Diagnostic{Pos: sdl.Position(pos), Message: message, Line: p.files[pos.File].Line(pos.Line)}
}

func (p *Project) warnAt(pos yamlfile.Position, message string) {
	d := p.errorAt(pos, message)
	d.Severity = sdl.SeverityWarning
	p.Findings = append(p.Findings, d)
}
