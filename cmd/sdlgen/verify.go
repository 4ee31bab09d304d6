package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
)

var verifyCommand = &command{
	name:    "verify",
	args:    "[flags] PATH...",
	summary: "try every order of events, and show a shortest one that goes wrong",
	help: `
Verify runs the searches in the *.verify.yaml files that the paths name. It
builds the same Go as run does, hosts included, and takes it through every order
of turns, signals from the environment, timers and free choices.

It prints "ok NAME" or "FAIL NAME" for each search, and then its counts. A
finding comes with a shortest trace as a sequence chart. A search that meets a
limit or is interrupted fails. The limits given here replace those in the files.

With -o, each finding is written as a scenario that fails until the model is
mended. With --cover too, each search that passes is written as a few scenarios
that together take every branch that it reached.

Examples:
  sdlgen verify ./...
  sdlgen verify -o caller/traces caller
  sdlgen verify --random 10000 --seed 7 network/two_calls.verify.yaml`,
	define: func(flags *flag.FlagSet) action {
		var v verification
		flags.BoolVar(&v.strict, "strict", false, "fail on warnings in the models too")
		flags.StringVar(&v.Only, "only", "", "run the searches whose name has this `text`, in any letter case")
		flags.StringVar(&v.Out, "o", "", "write scenarios to this `folder`")
		flags.BoolVar(&v.Cover, "cover", false, "write scenarios that take every reachable branch; needs -o")
		flags.BoolVar(&v.Full, "full", false, "try even the orders that can show nothing new")
		flags.BoolVar(&v.unreached, "unreached", false, "list all that no order reaches, not just the first 20")
		flags.IntVar(&v.Runs, "random", 0, "make so many random `runs` in place of the whole search")
		flags.Uint64Var(&v.Seed, "seed", 0, "start random runs from this `number`, 1 or more")
		flags.IntVar(&v.States, "states", 0, "give up past this `number` of states")
		flags.IntVar(&v.Depth, "depth", 0, "give up past this `number` of steps from the start")
		flags.Func("timeout", "give up a search after this `time`", v.setTime)
		flags.Func("memory", "give up when a search holds this `size`, such as 8GiB", v.setMemory)
		flags.IntVar(&v.Workers, "workers", 0, "use this `number` of cores, not all")
		flags.IntVar(&v.width, "width", 100, "fit charts to this many `columns`")
		return v.run
	},
}

type verification struct {
	outcome.Request
	strict, unreached bool
	width             int
}

func (v *verification) setTime(text string) (err error) {
	if v.Time, err = time.ParseDuration(text); err != nil || v.Time <= 0 {
		return errors.New("it must be a time above 0, such as 30s")
	}
	return nil
}

func (v *verification) setMemory(text string) error {
	var ok bool
	if v.Memory, ok = scenariofile.ParseBytes(text); !ok {
		return errors.New("it must be a size with a unit, such as 500MB or 2GiB")
	}
	return nil
}

func (v *verification) run(c *console, paths []string) error {
	switch {
	case v.width <= 0:
		return usageError("--width must be above 0")
	case min(v.Runs, v.States, v.Depth, v.Workers) < 0:
		return usageError("--random, --states, --depth and --workers cannot be negative")
	case v.Cover && v.Out == "":
		return usageError("--cover needs -o FOLDER")
	case v.Cover && v.Runs > 0:
		return usageError("--cover needs the whole search, not --random")
	}
	c.strict = v.strict
	p, err := c.open(paths, project.Models|project.Searches)
	if err != nil {
		return err
	}
	if len(p.Scenarios) == 0 {
		return fmt.Errorf("no searches to run: there is no *%s file in or below %s", scenariofile.SearchSuffix, strings.Join(paths, ", "))
	}
	if p.Scenarios = slices.DeleteFunc(p.Scenarios, func(s project.Scenario) bool { return !s.NameHas(v.Only) }); len(p.Scenarios) == 0 {
		return fmt.Errorf("no search has %q in its name", v.Only)
	}

	written, failures := traceFolder{dir: v.Out}, 0
	results, err := runner.Run(c.ctx, p, runner.Options{Output: c.stderr, Request: v.Request, OnResult: func(result outcome.Result) {
		verdict, most := "ok", 20
		if !result.Passed {
			verdict, failures = "FAIL", failures+1
		}
		if v.unreached {
			most = math.MaxInt
		}
		fmt.Fprintf(c.stdout, "%s %s\n%s\n", verdict, finding.Printable(result.Name), finding.Printable(result.Report(v.width, most)))
		written.add(c.stdout, result)
	}})
	if err = errors.Join(err, written.err); err == nil && len(results) > 1 {
		fmt.Fprintf(c.stdout, "%d searches: %d passed, %d failed\n", len(results), len(results)-failures, failures)
	}
	if err == nil && failures > 0 {
		return errReported
	}
	return err
}
