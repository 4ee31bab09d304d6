package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/internal/outcome"
)

var runCommand = &command{
	name:    "run",
	args:    "[flags] PATH...",
	summary: "run scenarios and show their sequence charts",
	help: `
Run generates the Go for the models, builds it with any hand-written Go beside
them, and runs the scenarios that the paths name. A folder stands for the
scenarios in and below it. It needs the go command and a Go module, and it
changes no file, go.mod and go.sum included: there is no need to run gen first.

It prints "ok NAME" or "FAIL NAME" for each scenario. A failure shows the step's
position, what was expected and what happened. The sequence chart is shown for a
failing scenario, and for one that runs alone.

Examples:
  sdlgen run ./...
  sdlgen run --restarts ./...
  sdlgen run caller/retry.scenario.yaml
  sdlgen run caller --only "gives up" --chart always`,
	define: func(flags *flag.FlagSet) action {
		r := scenarioRun{chart: "auto"}
		flags.BoolVar(&r.strict, "strict", false, "fail on warnings in the models too")
		flags.BoolVar(&r.restarts, "restarts", false, "store the system after every turn, and go on in a new one restored from that")
		flags.StringVar(&r.only, "only", "", "run the scenarios whose name has this `text`, in any letter case")
		flags.StringVar(&r.chart, "chart", r.chart, "`when` to show charts: auto, always or never")
		flags.IntVar(&r.width, "width", 100, "fit charts to this many `columns`")
		flags.DurationVar(&r.timeout, "timeout", 10*time.Minute, "give up after this `time`; 0 for never")
		return r.run
	},
}

type scenarioRun struct {
	strict, restarts bool
	only, chart      string
	width            int
	timeout          time.Duration
}

func (r *scenarioRun) run(c *console, paths []string) error {
	switch {
	case !slices.Contains([]string{"auto", "always", "never"}, r.chart):
		return usageError(fmt.Sprintf("--chart is auto, always or never, not %q", r.chart))
	case r.width <= 0:
		return usageError("--width must be above 0")
	case r.timeout < 0:
		return usageError("--timeout cannot be negative")
	}
	c.strict = r.strict
	p, err := c.open(paths, project.Models|project.Scenarios)
	if err != nil {
		return err
	}
	if len(p.Scenarios) == 0 {
		return fmt.Errorf("no scenarios to run: there is no *.scenario.yaml file in or below %s", strings.Join(paths, ", "))
	}
	if err := keepScenarios(p, r.only); err != nil {
		return err
	}

	ctx := c.ctx
	if r.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, r.timeout, errors.New("the --timeout of "+r.timeout.String()+" passed"))
		defer cancel()
	}
	alone, failures := len(p.Scenarios) == 1, 0
	results, err := runner.Run(ctx, p, runner.Options{Restarts: r.restarts, Output: c.stderr, OnResult: func(result outcome.Result) {
		if !result.Passed {
			failures++
		}
		r.show(c, result, alone)
	}})
	if err == nil && !alone {
		fmt.Fprintf(c.stdout, "%s: %d passed, %d failed\n", count(len(results), "scenario"), len(results)-failures, failures)
	}
	if err == nil && failures > 0 {
		return errReported
	}
	return err
}

func (r *scenarioRun) show(c *console, result outcome.Result, alone bool) {
	if result.Passed {
		fmt.Fprintln(c.stdout, "ok", finding.Printable(result.Name))
	} else {
		fmt.Fprintf(c.stdout, "FAIL %s\n%s\n", finding.Printable(result.Name), finding.Printable(strings.TrimRight(result.Failure, "\n")))
	}
	if r.chart == "always" || r.chart == "auto" && (alone || !result.Passed) {
		if chart := strings.TrimRight(result.Chart.Text(r.width), "\n"); chart != "" {
			fmt.Fprintf(c.stdout, "\n%s\n\n", chart)
		}
	}
}

// keepScenarios drops those whose name lacks the text.
func keepScenarios(p *project.Project, text string) error {
	p.Scenarios = slices.DeleteFunc(p.Scenarios, func(s project.Scenario) bool {
		return !s.NameHas(text)
	})
	if len(p.Scenarios) == 0 {
		return fmt.Errorf("no scenario has %q in its name", text)
	}
	return nil
}
