package mutate

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/internal/outcome"
)

// Job is a mutant and the tests to run against it, in order, until one fails.
type Job = outcome.TrialJob

// Survived stands in for the test that killed a mutant, if none did.
const Survived = -1

// Try gives for each job the test that killed its mutant, or Survived.
func (s *Session) Try(ctx context.Context, jobs []Job) (killers []int, err error) {
	verdicts, err := s.run(ctx, jobs, "mutants tried", io.Discard)
	for _, verdict := range verdicts {
		killers = append(killers, verdict.Test)
	}
	return killers, err
}

// batch is the jobs of one worker.
type batch struct {
	jobs     []Job
	verdicts []*outcome.Verdict // where each job's goes
	onDone   func()
}

// run shares out the jobs among processes, since a process has one switch and a mutant may end it.
func (s *Session) run(ctx context.Context, jobs []Job, what string, output io.Writer) ([]outcome.Verdict, error) {
	verdicts := slices.Repeat([]outcome.Verdict{{Test: Survived}}, len(jobs))
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	for _, program := range s.programs {
		batches := make([]batch, cmp.Or(s.options.Workers, runtime.GOMAXPROCS(0)))
		total := 0
		for n, job := range jobs {
			job.Tests = slices.DeleteFunc(slices.Clone(job.Tests), func(test int) bool { return s.program[test] != program })
			if len(job.Tests) > 0 && verdicts[n].Test == Survived {
				b := &batches[total%len(batches)]
				b.jobs, b.verdicts = append(b.jobs, job), append(b.verdicts, &verdicts[n])
				total++
			}
		}
		var done atomic.Int64
		var workers sync.WaitGroup
		for _, b := range batches {
			b.onDone = func() { s.say("%d of %d %s", done.Add(1), total, what) }
			workers.Go(func() {
				for len(b.jobs) > 0 && ctx.Err() == nil {
					if err := s.work(ctx, program, &b, output); err != nil {
						stop(err)
					}
				}
			})
		}
		if workers.Wait(); ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
	}
	return verdicts, nil
}

func (b *batch) finish(verdict outcome.Verdict) {
	*b.verdicts[0] = verdict
	b.jobs, b.verdicts = b.jobs[1:], b.verdicts[1:]
	b.onDone()
}

// work runs one process until it ends. If a test ends it, that test has failed.
func (s *Session) work(ctx context.Context, p *program, b *batch, output io.Writer) error {
	file, err := os.CreateTemp(p.builder.Scratch, "jobs-")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	trial := outcome.Trial{Mutants: len(s.Mutants), Tests: s.tests, Jobs: b.jobs}
	if err := errors.Join(json.NewEncoder(file).Encode(trial), file.Close()); err != nil {
		return err
	}
	running := Survived
	exit, err := runner.Execute(ctx, p.binary, []string{file.Name()}, output, func(results io.Reader) error {
		for decoder := json.NewDecoder(results); len(b.jobs) > 0; {
			var verdict outcome.Verdict
			if err := decoder.Decode(&verdict); err == io.EOF || err == io.ErrUnexpectedEOF {
				break
			} else if err != nil {
				return err
			}
			if running = verdict.Test; verdict.Done {
				running = Survived
				b.finish(verdict)
			}
		}
		return nil
	})
	switch {
	case err != nil || len(b.jobs) == 0:
		return err
	case running == Survived:
		return fmt.Errorf("the program that runs the tests ended outside any test: %v", exit)
	}
	b.finish(outcome.Verdict{Test: running})
	return nil
}
