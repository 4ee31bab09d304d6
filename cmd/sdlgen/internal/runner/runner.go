// Package runner builds and runs programs around the very code that would ship: Run for
// scenarios, and Builder with Execute for any other. No file of the user's is written or changed.
package runner

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/internal/outcome"
)

// Options say where a run reports while it goes on. The zero value works.
type Options struct {
	Output   io.Writer // takes what host code prints
	OnResult func(outcome.Result)
	Restarts bool            // as in scenario.Suite
	Request  outcome.Request // for the searches among the scenarios
}

// Run runs the project's scenarios, in one program for each Go module. A scenario
// that fails is no error; the results so far come back with one too.
func Run(ctx context.Context, p *project.Project, options Options) ([]outcome.Result, error) {
	var results []outcome.Result
	report := func(result outcome.Result) {
		results = append(results, result)
		if options.OnResult != nil {
			options.OnResult(result)
		}
	}
	var programs []*program
	for _, s := range p.Scenarios {
		module, err := gomod.Find(s.Package.Dir)
		if err != nil {
			return results, err
		}
		if problems := p.CheckSetup(s); len(problems) > 0 {
			var failure strings.Builder
			if err := finding.Write(&failure, finding.Text, problems); err != nil {
				return results, err
			}
			report(failed(s, failure.String()))
			continue
		}
		i := slices.IndexFunc(programs, func(other *program) bool { return other.module.Root == module.Root && other.library == libraryOf(s) })
		if i < 0 {
			i, programs = len(programs), append(programs, &program{project: p, module: module, library: libraryOf(s), restarts: options.Restarts})
		}
		programs[i].add(s)
	}
	for _, program := range programs {
		if err := program.run(ctx, options, report); err != nil {
			return results, err
		}
	}
	return results, nil
}

func failed(s project.Scenario, failure string) outcome.Result {
	return outcome.Result{Name: s.Name, File: s.Pos.File, Line: s.Pos.Line, Package: s.Package.Path, Failure: failure}
}

func (p *program) run(ctx context.Context, options Options, report func(outcome.Result)) error {
	builder, err := NewBuilder(ctx, p.project, p.module, p.library, p.packages())
	if err != nil {
		return err
	}
	defer builder.Close()
	binary, err := builder.Build(ctx, p.source())
	if err != nil {
		return err
	}
	var pending []project.Scenario
	request, err := json.Marshal(options.Request)
	if err != nil {
		return err
	}
	var args []string
	if p.library == explorePackage {
		args = []string{string(request)}
	}
	exit, err := Execute(ctx, binary, args, options.Output, func(results io.Reader) (err error) {
		pending, err = p.collect(results, report)
		return err
	})
	switch {
	case err != nil:
		return err
	case len(pending) == 0:
		return nil
	case exit == nil:
		exit = errors.New("host code called os.Exit")
	}
	report(failed(pending[0], fmt.Sprintf("%s: the program ended before this scenario did: %v", pending[0].Pos, exit)))
	if len(pending) > 1 {
		return fmt.Errorf("the program ended early; scenarios not run: %d", len(pending)-1)
	}
	return nil
}

// collect reports each result as it comes, and gives the scenarios that had none.
func (p *program) collect(results io.Reader, report func(outcome.Result)) ([]project.Scenario, error) {
	var pending []project.Scenario
	for _, s := range p.suites {
		pending = append(pending, s.scenarios...)
	}
	for decoder := json.NewDecoder(results); ; {
		var result outcome.Result
		if err := decoder.Decode(&result); err == io.EOF || err == io.ErrUnexpectedEOF {
			return pending, nil
		} else if err != nil {
			return pending, err
		}
		// The program runs whole files, and not all in a file need have been asked for.
		if i := slices.IndexFunc(pending, func(s project.Scenario) bool {
			return s.Pos.File == result.File && s.Pos.Line == result.Line && s.Name == result.Name && s.Package.Path == result.Package
		}); i >= 0 {
			pending = slices.Delete(pending, i, i+1)
			report(result)
		}
	}
}
