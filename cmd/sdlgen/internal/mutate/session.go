// Package mutate runs a project's scenarios and searches against changes to its models.
package mutate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/sdl"
)

// Options say how a session runs. The zero value works.
type Options struct {
	SkipSearches bool
	Workers      int          // 0 for every core
	Output       io.Writer    // takes what host code prints while no mutant is on
	Progress     func(string) // is told what is being done, from any goroutine
}

// Session is a project built once with all its mutants. Mutants and tests are named by their places.
type Session struct {
	Mutants []gen.Mutant
	Tests   []project.Scenario

	options  Options
	searches []project.Scenario // skipped ones too
	programs []*program
	program  []*program // of each test
	tests    []outcome.TrialTest
	reachers [][]int // of each mutant, cheapest first
}

// program runs the tests of one Go module.
type program struct {
	module  *gomod.Module
	tests   []project.Scenario
	builder *runner.Builder
	binary  string
}

// Open builds the mutants of the project's packages, and runs each of its tests once with none on.
// It fails if one of those does.
func Open(ctx context.Context, p *project.Project, options Options) (*Session, error) {
	s := &Session{Mutants: gen.Mutants(p.Packages), options: options}
	for _, test := range p.Scenarios {
		if test.Search != nil {
			s.searches = append(s.searches, test)
		}
		if test.Search == nil || !options.SkipSearches {
			s.Tests = append(s.Tests, test)
		}
	}
	err := s.build(ctx, p)
	if err == nil {
		err = s.measure(ctx)
	}
	if err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Close removes the programs.
func (s *Session) Close() {
	for _, p := range s.programs {
		if p.builder != nil {
			p.builder.Close()
		}
	}
}

// Reaching gives the tests that run the place of a mutant, cheapest first.
func (s *Session) Reaching(mutant int) []int { return s.reachers[mutant] }

// OneProgram reports whether all tests are of one Go module, so that a job's are run just in their order.
func (s *Session) OneProgram() bool { return len(s.programs) == 1 }

func (s *Session) say(format string, args ...any) {
	if s.options.Progress != nil {
		s.options.Progress(fmt.Sprintf(format, args...))
	}
}

func (s *Session) build(ctx context.Context, p *project.Project) error {
	s.say("building %d mutants", len(s.Mutants))
	for _, test := range s.Tests {
		if problems := p.CheckSetup(test); len(problems) > 0 {
			return finding.List(problems)
		}
		module, err := gomod.Find(test.Package.Dir)
		if err != nil {
			return err
		}
		n := slices.IndexFunc(s.programs, func(other *program) bool { return other.module.Root == module.Root })
		if n < 0 {
			n, s.programs = len(s.programs), append(s.programs, &program{module: module})
		}
		s.programs[n].tests = append(s.programs[n].tests, test)
		s.program = append(s.program, s.programs[n])
		s.tests = append(s.tests, outcome.TrialTest{
			Package: test.Package.Path, File: test.Pos.File, Line: test.Pos.Line, Name: test.Name, Search: test.Search != nil,
		})
	}
	files, err := gen.MutatedGo(p.Packages)
	if err != nil {
		return err
	}
	mutated := map[*sdl.Package]map[string][]byte{}
	for n, pkg := range p.Packages {
		mutated[pkg] = files[n]
	}
	for _, program := range s.programs {
		if program.builder, program.binary, err = runner.BuildTrial(ctx, p, program.module, program.tests, mutated); err != nil {
			return err
		}
	}
	return nil
}

func (s *Session) measure(ctx context.Context) error {
	jobs := make([]Job, len(s.Tests))
	for n := range jobs {
		jobs[n] = Job{Mutant: -1, Tests: []int{n}}
	}
	verdicts, err := s.run(ctx, jobs, "tests run as the model is", s.options.Output)
	if err != nil {
		return err
	}
	var failures []string
	order := make([]int, len(verdicts))
	for n, verdict := range verdicts {
		if order[n], s.tests[n].Cost = n, verdict.Cost; verdict.Test >= 0 {
			failure := cmp.Or(verdict.Failure, s.Tests[n].Pos.String()+": it did not come to its end")
			failures = append(failures, "FAIL "+s.Tests[n].Name+"\n"+strings.TrimRight(failure, "\n"))
		}
	}
	if len(failures) > 0 {
		return errors.New("a test fails with no change made, so its failing would show nothing; mend it first\n" + strings.Join(failures, "\n"))
	}
	slices.SortStableFunc(order, func(a, b int) int {
		x, y := s.tests[a].Cost, s.tests[b].Cost
		return cmp.Or(cmp.Compare(x.States, y.States), cmp.Compare(x.Asked, y.Asked))
	})
	s.reachers = make([][]int, len(s.Mutants))
	for _, test := range order {
		for _, mutant := range verdicts[test].Reached {
			s.reachers[mutant] = append(s.reachers[mutant], test)
		}
	}
	return nil
}
