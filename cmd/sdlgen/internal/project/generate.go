package project

import (
	"errors"
	"fmt"

	"golang.org/x/mod/module"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/sdl"
)

// Changes gives what would bring the project's generated files up to date.
func (p *Project) Changes() ([]genfiles.Change, error) { return changes(p.Packages, unique(p.emptied)) }

// ChangesOf gives what would bring the generated files of some packages up to date.
func ChangesOf(packages []*sdl.Package) ([]genfiles.Change, error) { return changes(packages, nil) }

func changes(packages []*sdl.Package, emptied []string) ([]genfiles.Change, error) {
	var all []genfiles.Change
	var refused finding.List
	var problems []error
	plan := func(dir string, want map[string][]byte) {
		planned, foreign, err := genfiles.Plan(dir, want)
		all, problems = append(all, planned...), append(problems, err)
		for _, path := range foreign {
			refused = append(refused, sdl.Diagnostic{
				Pos:     sdl.Position{File: path, Line: 1, Column: 1},
				Message: "sdlgen did not write this file and will not overwrite it; rename or remove it",
			})
		}
	}
	for _, pkg := range packages {
		// Go files there would fail go build ./... for the whole module.
		if err := module.CheckImportPath(pkg.Path); err != nil && pkg.Path != "" {
			return nil, fmt.Errorf("%s: Go cannot build a package in a folder of this name; rename it: %w", pkg.Dir, err)
		}
		files, err := gen.Go(pkg)
		if err != nil {
			return nil, fmt.Errorf("generating %s: %w", pkg.Dir, err)
		}
		refused = append(refused, clashes(gofiles.ReadDir(pkg.Dir), files)...)
		plan(pkg.Dir, files)
	}
	for _, dir := range emptied {
		plan(dir, nil)
	}
	if err := errors.Join(problems...); err != nil {
		return nil, err
	}
	if len(refused) > 0 {
		return nil, refused
	}
	return all, nil
}

// Staleness describes changes that have not been made as errors.
func Staleness(changes []genfiles.Change) sdl.Diagnostics {
	messages := map[genfiles.Kind]string{
		genfiles.Missing: "the generated file is missing; run sdlgen gen",
		genfiles.Stale:   "the generated file is stale; run sdlgen gen",
		genfiles.Orphan:  "the generated file is stale, as its model is gone; run sdlgen gen to remove it",
	}
	var findings sdl.Diagnostics
	for _, change := range changes {
		if change.Spent() {
			continue
		}
		findings = append(findings, sdl.Diagnostic{
			Pos:     sdl.Position{File: change.Path, Line: change.Line, Column: 1},
			Message: messages[change.Kind],
		})
	}
	return findings
}
