// Package evidence gathers what a review is made from: it reads the lists and the
// Go beside the models, and runs the scenarios and the tests that cite something.
package evidence

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/gen/sourcemap"
	"example.com/sdlgen/internal/gocommand"
	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// Options say what to gather.
type Options struct {
	Paths []string // that the project was opened with
	Texts []review.Text
	// NoRuns reads the citations of scenarios and tests without running them.
	NoRuns bool
	// FailOnStale makes a finding of each stale sign-off.
	FailOnStale bool
	Mutants     Depth
	// SkipSearches tries the mutants against the scenarios alone.
	SkipSearches bool
	Output       io.Writer // takes warnings, and what host code prints
	Progress     func(doing string)
}

type gatherer struct {
	Options
	project   *project.Project
	input     review.Input
	folders   []string
	code      []*goFolder
	scenarios []*review.Run // one for each of project.Scenarios
	fromModel []string      // the names of the scenarios that are no evidence
	stale     sdl.Diagnostics
}

// Review gathers the evidence and builds the review. A list that cannot be read is a finding.List.
func Review(ctx context.Context, p *project.Project, options Options) (*review.Review, error) {
	g := &gatherer{Options: options, project: p, input: review.Input{Texts: options.Texts, FailOnStale: options.FailOnStale, Sources: map[string]string{}}}
	g.keepEvidence()
	g.Progress("reading the lists and the Go")
	for _, read := range []func() error{g.findFolders, g.readLists, g.readModels, g.readScenarios, g.readCode} {
		if err := read(); err != nil {
			return nil, err
		}
	}
	if g.NoRuns {
		return review.Build(g.input), nil
	}
	if err := g.runScenarios(ctx); err != nil {
		return nil, err
	}
	r, err := g.runTests(ctx)
	if err == nil && g.Mutants != NoMutants {
		err = g.mutate(ctx, p, r)
	}
	return r, err
}

// keepEvidence drops the scenarios that were made from the model, and the searches that cite nothing.
func (g *gatherer) keepEvidence() {
	kept := *g.project
	kept.Scenarios = nil
	for _, s := range g.project.Scenarios {
		g.addObservers(s)
		if s.FromModel {
			g.fromModel = append(g.fromModel, s.Name)
		} else if s.Search == nil || len(s.Refs)+len(s.Errata) > 0 {
			kept.Scenarios = append(kept.Scenarios, s)
		}
	}
	g.project = &kept
}

func (g *gatherer) addObservers(s project.Scenario) {
	if s.Search == nil {
		return
	}
	for _, file := range s.Package.Files {
		for _, process := range file.Processes {
			if s.Observes(process) {
				g.input.Observers = append(g.input.Observers, process)
			}
		}
	}
}

func (g *gatherer) findFolders() (err error) {
	// The packages come first, so that their files are named as their models name them.
	var paths []string
	for _, pkg := range g.project.Packages {
		paths = append(paths, pkg.Dir)
	}
	g.folders, err = project.Folders(append(paths, g.Paths...)...)
	slices.Sort(g.folders)
	return err
}

// keep takes a YAML file as its reader did, so that the report shows the same text and lines.
func (g *gatherer) keep(file string) error {
	if _, kept := g.input.Sources[file]; kept {
		return nil
	}
	read := yamlfile.Read(file)
	g.input.Sources[file] = read.Text()
	return read.Err()
}

func (g *gatherer) readModels() error {
	packages := slices.Clone(g.project.Packages)
	slices.SortFunc(packages, func(a, b *sdl.Package) int { return strings.Compare(a.Dir, b.Dir) })
	for _, pkg := range packages {
		generated, err := gen.Go(pkg)
		if err != nil {
			return fmt.Errorf("generating %s: %w", pkg.Dir, err)
		}
		changes, _, err := genfiles.Plan(pkg.Dir, generated)
		if err != nil {
			return err
		}
		g.stale = append(g.stale, project.Staleness(changes)...)
		files := map[string][]byte{}
		for name, text := range generated {
			files[filepath.Join(pkg.Dir, name)] = text
		}
		places, err := sourcemap.New(pkg, files)
		if err != nil {
			return err
		}
		for name, text := range files {
			g.input.Sources[name] = string(text)
		}
		g.input.Packages = append(g.input.Packages, review.Package{Package: pkg, Go: places})
		for _, file := range pkg.Files {
			if err := g.keep(file.Path); err != nil {
				return err
			}
		}
	}
	return nil
}

func (g *gatherer) readScenarios() error {
	refs := func(names []scenariofile.Name) (all []sdl.Ref) {
		for _, name := range names {
			all = append(all, sdl.Ref{Text: name.Text, Pos: sdl.Position(name.Pos)})
		}
		return all
	}
	for _, s := range g.project.Scenarios {
		g.scenarios = append(g.scenarios, &review.Run{
			Name: s.Name, Package: s.Package.Name, Pos: sdl.Position(s.Pos), Note: s.Note, Refs: refs(s.Refs), Errata: refs(s.Errata),
			Content: scenarioContent(s.Scenario), Search: s.Search != nil, Random: s.Search != nil && s.Search.Random.Runs > 0,
		})
		if err := g.keep(s.Pos.File); err != nil {
			return err
		}
	}
	g.input.Runs = slices.Clone(g.scenarios)
	return nil
}

func (g *gatherer) readCode() error {
	for _, dir := range g.folders {
		folder, err := readGo(dir, g.input.Sources)
		if err != nil {
			return err
		}
		g.code, g.input.GoFiles = append(g.code, folder), append(g.input.GoFiles, folder.goFiles...)
		g.input.Code, g.input.Runs = append(g.input.Code, folder.code...), append(g.input.Runs, folder.tests...)
	}
	return nil
}

func (g *gatherer) runScenarios(ctx context.Context) error {
	processes := map[[2]string]*sdl.Process{}
	for _, pkg := range g.project.Packages {
		for _, file := range pkg.Files {
			for _, process := range file.Units() {
				processes[[2]string{pkg.Path, process.Name}] = process
			}
		}
	}
	g.Progress("building the scenarios")
	done, tables := 0, indexTables(g.project.Packages)
	_, err := runner.Run(ctx, g.project, runner.Options{Output: g.Output, OnResult: func(result outcome.Result) {
		done++
		g.Progress(fmt.Sprintf("running scenarios: %d of %d", done, len(g.scenarios)))
		run := g.scenarios[slices.IndexFunc(g.project.Scenarios, func(s project.Scenario) bool {
			return s.Pos.File == result.File && s.Pos.Line == result.Line && s.Name == result.Name
		})]
		run.Passed, run.Failure, run.Chart, run.Symbols = result.Passed, result.Failure, result.Chart, map[*sdl.Symbol]bool{}
		run.Coded = tables.sources(result.Coded)
		if search := result.Search; search != nil {
			run.Note = strings.TrimSpace(fmt.Sprintf("%s\n%d states, %d transitions, depth %d.", run.Note, search.States, search.Transitions, search.Depth))
		}
		for _, ran := range result.Ran {
			if process := processes[[2]string{ran.Package, ran.Process}]; process != nil {
				for _, index := range ran.Symbols {
					run.Symbols[process.Symbols[index]] = true
				}
			}
		}
	}})
	return err
}

// runTests measures the citing tests, and then those scenarios that may verify more than their symbols do.
func (g *gatherer) runTests(ctx context.Context) (*review.Review, error) {
	var tests []job
	c := &coverage{progress: g.Progress, skipped: g.fromModel, binaries: map[string]*testBinary{}, blocks: map[string]map[blockPlace]review.Block{}}
	for _, folder := range g.code {
		if len(folder.code)+len(folder.goFiles) > 0 || slices.ContainsFunc(g.project.Packages, func(pkg *sdl.Package) bool { return filepath.Clean(pkg.Dir) == folder.dir }) {
			c.folders = append(c.folders, folder.dir)
		}
		for _, run := range folder.tests {
			tests = append(tests, job{folder.dir, testPattern(run.Name, ""), run})
		}
	}
	// The go command would measure the files on disk, whose lines are not those of the models.
	if len(g.stale) > 0 {
		r := review.Build(g.input)
		if len(tests) > 0 || len(g.scenarioJobs()) > 0 {
			fmt.Fprintf(g.Output, "sdlgen: no Go test was run, as %s is stale; run sdlgen gen\n", g.stale[0].Pos.File)
			r.Findings = append(r.Findings, g.stale...).Sorted()
		}
		return r, nil
	}
	if len(tests) == 0 && len(g.scenarios) == 0 {
		return review.Build(g.input), nil
	}
	setup, err := gocommand.Ask(ctx, g.folders[0])
	if err != nil {
		return nil, err
	}
	if c.scratch, err = setup.Scratch(); err != nil {
		return nil, err
	}
	defer os.RemoveAll(c.scratch)
	if err := c.measure(ctx, "running citing tests", tests); err != nil {
		return nil, err
	}
	if err := c.measure(ctx, "measuring host code", g.suiteJobs()); err != nil {
		return nil, err
	}
	c.fillIn(g.input.GoFiles)
	r := review.Build(g.input)
	scenarios := g.scenarioJobs()
	if len(scenarios) == 0 {
		return r, nil
	}
	if err := c.measure(ctx, "following scenarios into host code", scenarios); err != nil {
		return nil, err
	}
	return review.Build(g.input), nil
}

// suiteJobs run all the scenarios of each package at once. They count statements, and verify nothing.
func (g *gatherer) suiteJobs() (jobs []job) {
	for _, folder := range g.code {
		if len(folder.scenarioTests) > 0 && len(g.input.GoFiles) > 0 {
			jobs = append(jobs, job{folder.dir, testPattern(strings.Join(folder.scenarioTests, "|"), ""), &review.Run{Name: "the scenarios"}})
		}
	}
	return jobs
}

func (g *gatherer) scenarioJobs() []job {
	var jobs []job
	for i, s := range g.project.Scenarios {
		at := slices.IndexFunc(g.code, func(f *goFolder) bool { return f.dir == filepath.Clean(s.Package.Dir) })
		// A name that two scenarios share would lend one the other's coverage.
		shared := slices.ContainsFunc(g.project.Scenarios, func(other project.Scenario) bool {
			return other.Scenario != s.Scenario && other.Package == s.Package && other.Name == s.Name
		})
		if at >= 0 && len(g.code[at].scenarioTests) > 0 && s.Search == nil && !shared && g.scenarios[i].NeedsCoverage() {
			jobs = append(jobs, job{g.code[at].dir, testPattern(strings.Join(g.code[at].scenarioTests, "|"), s.Name), g.scenarios[i]})
		}
	}
	return jobs
}
