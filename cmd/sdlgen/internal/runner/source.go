package runner

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// The program's own packages exist in the overlay alone. Each suite has a package
// inside the one that it tests, which fills in its element of a shared table.
const (
	ownFolder = "sdlgen_run"

	tableSource = `package table

import %q

var Suites [%d]scenario.Suite
`
	suiteSource = `package suite

import (
	%q
	%q
	model %q
)

func init() {
	table.Suites[%d] = scenario.Suite{Package: model.Package, Dir: %q, Files: %#v, Setups: []scenario.SetupFunc{%s}}
}
`
	relaySource = `package relay

import _ %q
`
	mainSource = `package main

import (
	%q
	%q
%s)

func main() { scenario.Main(table.Suites[:]...) }
`
)

// writeMain adds the program's own packages to the overlay, and gives the import path of its main.
func (p *program) writeMain(files overlay) string {
	// put makes a package in a folder, given from the module's root with slashes.
	put := func(folder, format string, args ...any) (importPath string) {
		files.put(filepath.Join(p.module.Root, filepath.FromSlash(folder), "run.go"), fmt.Appendf(nil, format, args...))
		return path.Join(p.module.Path, folder)
	}
	table := put(path.Join(ownFolder, "table"), tableSource, scenarioPackage, len(p.suites))
	var imports strings.Builder
	for i, s := range p.suites {
		own := fmt.Sprintf("%s_%d", ownFolder, i)
		folder := strings.TrimPrefix(s.pkg.Path, p.module.Path)
		reached := put(path.Join(folder, own), suiteSource, scenarioPackage, table, s.pkg.Path, i, s.pkg.Dir, s.files(), s.setups())
		// Only what lies beside a folder called internal may import from it.
		for end := len(folder); end > 0; {
			if end = strings.LastIndex(folder[:end]+"/", "/internal/"); end > 0 {
				reached = put(path.Join(folder[:end], own), relaySource, reached)
			}
		}
		fmt.Fprintf(&imports, "\t_ %q\n", reached)
	}
	return put(ownFolder, mainSource, scenarioPackage, table, &imports)
}

func (s *suite) files() []string {
	var files []string
	for _, scenario := range s.scenarios {
		files = append(files, scenario.Pos.File)
	}
	return slices.Compact(files)
}

func (s *suite) setups() string {
	var calls []string
	for _, scenario := range s.scenarios {
		if name := scenario.Setup.Text; name != "" {
			calls = append(calls, fmt.Sprintf("scenario.Setup(%q, model.%[1]s)", name))
		}
	}
	slices.Sort(calls)
	return strings.Join(slices.Compact(calls), ", ")
}
