// Package runner runs scenarios against the very code that would ship. It
// generates that into an overlay, so no file of the user's is written or changed.
package runner

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/internal/outcome"
)

// Options say where a run reports while it goes on. The zero value works.
type Options struct {
	Output   io.Writer // takes what host code prints
	OnResult func(outcome.Result)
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
		i := slices.IndexFunc(programs, func(other *program) bool { return other.module.Root == module.Root })
		if i < 0 {
			i, programs = len(programs), append(programs, &program{project: p, module: module})
		}
		programs[i].add(s)
	}
	for _, program := range programs {
		if err := program.run(ctx, options.Output, report); err != nil {
			return results, err
		}
	}
	return results, nil
}

func failed(s project.Scenario, failure string) outcome.Result {
	return outcome.Result{Name: s.Name, File: s.Pos.File, Line: s.Pos.Line, Package: s.Package.Path, Failure: failure}
}

func (p *program) run(ctx context.Context, output io.Writer, report func(outcome.Result)) error {
	scratch, err := os.MkdirTemp("", "sdlgen-run-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	binary, err := p.build(ctx, scratch)
	if err != nil {
		return err
	}
	// Results come through a file, as host code may print what it likes.
	results, err := os.Create(filepath.Join(scratch, "results.jsonl"))
	if err != nil {
		return err
	}
	defer results.Close()
	cmd := exec.CommandContext(ctx, binary, results.Name())
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = output, output, time.Second
	if err := cmd.Start(); err != nil {
		return err
	}
	var exit error
	ended := make(chan struct{})
	go func() {
		exit = cmd.Wait()
		close(ended)
	}()
	pending, readErr := p.collect(follower{results, ended}, report)
	<-ended
	switch {
	case readErr != nil:
		return fmt.Errorf("reading the results: %w", readErr)
	case len(pending) == 0:
		return nil
	case ctx.Err() != nil:
		exit = context.Cause(ctx)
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

// follower reads a file that is still being written.
type follower struct {
	file  *os.File
	ended <-chan struct{}
}

func (f follower) Read(into []byte) (int, error) {
	for {
		if n, err := f.file.Read(into); err != io.EOF {
			return n, err
		}
		select {
		case <-f.ended:
			return f.file.Read(into)
		case <-time.After(20 * time.Millisecond):
		}
	}
}
