package main

import (
	"cmp"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/mutate"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

var mutateCommand = &command{
	name:    "mutate",
	args:    "[flags] PATH...",
	summary: "break the models on purpose, and see whether a test notices",
	help: `
Mutate makes a transcriber's mistakes in the models that the paths name, one at
a time, and runs against each the scenarios and searches there that reach it.
It builds once, changes no file, and does not start if a test already fails.

It prints "SURVIVED file:line:column" and the change for each mutant that no
test noticed, and fails if there is one. Write a test for it or, if it can make
no difference, give its symbol  excuse: {NAME: REASON}  with the name shown in
brackets. An excused mutant that a test kills is an error.

Examples:
  sdlgen mutate ./...
  sdlgen mutate --since main --format github ./...
  sdlgen mutate --only caller.sdl.yaml .`,
	define: func(flags *flag.FlagSet) action {
		m := mutation{reporting: defineReporting(flags)}
		flags.StringVar(&m.since, "since", "", "try only what has changed since this git `revision`")
		flags.StringVar(&m.only, "only", "", "try only the models whose file's path has this `text`")
		flags.BoolVar(&m.skipSearches, "skip-searches", false, "run the scenarios alone")
		flags.IntVar(&m.workers, "workers", 0, "run this `number` of tests at once; 0 for one on each core")
		return m.run
	},
}

type mutation struct {
	*reporting
	since, only  string
	skipSearches bool
	workers      int
}

func (m *mutation) run(c *console, paths []string) error {
	if m.workers < 0 {
		return usageError("--workers cannot be negative")
	}
	c.reporting = *m.reporting
	p, err := read(paths, project.Models|project.Scenarios|project.Searches)
	if err != nil {
		return err
	}
	if len(c.fatal(p.Findings)) > 0 {
		return c.report(p.Findings)
	}
	if err := finding.Write(c.stderr, finding.Text, p.Doubts()); err != nil {
		return err
	}
	if len(p.Scenarios) == 0 {
		return fmt.Errorf("no test could notice a change: there is no scenario or search in or below %s", strings.Join(paths, ", "))
	}
	mutants := gen.Mutants(p.Packages)
	if stray := mutate.StrayExcuses(p.Packages, mutants); len(stray) > 0 {
		return c.report(stray)
	}
	wanted, err := m.choose(c, p, mutants)
	if err != nil {
		return err
	}

	progress := startProgress(c.stderr)
	session, err := mutate.Open(c.ctx, p, mutate.Options{SkipSearches: m.skipSearches, Workers: m.workers, Output: c.stderr, Progress: progress.set})
	var results []mutate.Result
	if err == nil {
		defer session.Close()
		results, err = session.Judge(c.ctx, wanted)
	}
	if progress.stop(); err != nil {
		return err
	}
	return m.show(c, results, session.WrongExcuses(results))
}

// choose gives the test for the mutants that the flags ask for.
func (m *mutation) choose(c *console, p *project.Project, mutants []gen.Mutant) (wanted func(gen.Mutant) bool, err error) {
	named := func(mutant gen.Mutant) bool { return strings.Contains(mutant.Pos.File, m.only) }
	if m.only != "" && !slices.ContainsFunc(mutants, named) {
		return nil, fmt.Errorf("no model with anything to change has %q in its path", m.only)
	}
	if m.since == "" {
		return named, nil
	}
	before, err := mutate.KeysAt(c.ctx, m.since, p.Packages)
	if err != nil {
		return nil, fmt.Errorf("--since %s: %w", m.since, err)
	}
	now := map[string]int{}
	for _, mutant := range mutants {
		now[mutant.Key]++
	}
	return func(mutant gen.Mutant) bool { return named(mutant) && now[mutant.Key] > before[mutant.Key] }, nil
}

func (m *mutation) show(c *console, results []mutate.Result, problems sdl.Diagnostics) error {
	slices.SortStableFunc(results, func(a, b mutate.Result) int {
		return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), a.Pos.Line-b.Pos.Line, a.Pos.Column-b.Pos.Column)
	})
	text := c.stdout
	if c.format != finding.Text {
		text = io.Discard
	}
	var survived, excused int
	for _, r := range results {
		change := fmt.Sprintf("%s [%s]", r.Change, r.Name)
		switch {
		case r.Killer != mutate.Survived:
		case r.Excuse != nil:
			excused++
			fmt.Fprintln(text, "excused", finding.Printable(fmt.Sprintf("%s %s: %s", r.Pos, change, r.Excuse.Reason)))
		default:
			if survived++; !r.Reached {
				change += "; no test reaches it"
			}
			fmt.Fprintln(text, "SURVIVED", finding.Printable(r.Pos.String()+" "+change))
			if c.format != finding.Text {
				problems = append(problems, sdl.Diagnostic{Pos: r.Pos, Message: "SURVIVED " + change})
			}
		}
	}
	err := c.report(problems)
	// Standard output has nothing but the array.
	if text = c.stdout; c.format == finding.JSON {
		text = c.stderr
	}
	if excused > 0 {
		fmt.Fprintf(text, "%d excused, and not counted below\n", excused)
	}
	tried := len(results) - excused
	fmt.Fprintf(text, "%d mutants: %d killed, %d survived\n", tried, tried-survived, survived)
	if err == nil && survived > 0 {
		return errReported
	}
	return err
}
