// Package trial is the program that sdlgen mutate builds. It is not for hand-written code.
package trial

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"time"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/verify"
	"example.com/sdlgen/runtime/scenario"
	"example.com/sdlgen/runtime/sdlimpl/mutant"
)

// A mutant may do so many times the work of the model as it is, and a little more.
const (
	workFactor, spareWork     = 20, 20_000
	statesFactor, spareStates = 10, 10_000
	// Time catches a loop that looks at no switch, such as one in a host method.
	timeFactor, spareTime = 50, 20 * time.Second
)

type (
	// Suite is a package whose tests can be run.
	Suite = scenario.Suite
	// SetupFunc is a Go function that a test can name.
	SetupFunc = scenario.SetupFunc
)

// Setup names such a function.
func Setup[F any](name string, function F) SetupFunc { return scenario.Setup(name, function) }

// Main does the jobs of the file that its second argument names, and appends their verdicts to the first.
func Main(suites ...Suite) {
	debug.SetGCPercent(400)
	if err := serve(os.Args[1:], suites); err != nil {
		fmt.Fprintln(os.Stderr, "running the mutants:", err)
		os.Exit(1)
	}
}

// Program is the state of one run of Main.
type Program struct {
	trial  outcome.Trial
	suites []Suite
	files  map[string][]*scenariofile.Scenario
	out    *json.Encoder
}

func serve(args []string, suites []Suite) (err error) {
	if len(args) != 2 {
		return errors.New("this program is for sdlgen mutate to start")
	}
	c := &Program{suites: suites, files: map[string][]*scenariofile.Scenario{}}
	text, err := os.ReadFile(args[1])
	if err == nil {
		err = json.Unmarshal(text, &c.trial)
	}
	if err != nil {
		return err
	}
	out, err := os.OpenFile(args[0], os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, out.Close()) }()
	c.out = json.NewEncoder(out)
	for _, job := range c.trial.Jobs {
		if err := c.do(job); err != nil {
			return err
		}
	}
	return nil
}

func (c *Program) do(job outcome.TrialJob) error {
	verdict := outcome.Verdict{Test: -1, Done: true}
	for _, n := range job.Tests {
		test := c.trial.Tests[n]
		s, suite, err := c.find(test)
		if err = errors.Join(err, c.out.Encode(outcome.Verdict{Test: n})); err != nil {
			return err
		}
		var passed bool
		if job.Mutant == mutant.None {
			passed = c.measure(s, suite, &verdict)
		} else {
			passed = survives(job.Mutant, s, suite, test.Cost)
		}
		if !passed {
			verdict.Test = n
			break
		}
	}
	return c.out.Encode(verdict)
}

func (c *Program) measure(s *scenariofile.Scenario, suite Suite, verdict *outcome.Verdict) (passed bool) {
	mutant.Current = mutant.Run{Active: mutant.None, Reached: make([]bool, c.trial.Mutants)}
	started := time.Now()
	result := run(s, suite, 0)
	verdict.Failure, verdict.Cost = result.Failure, outcome.Cost{Asked: mutant.Current.Asked, Time: time.Since(started)}
	if result.Search != nil {
		verdict.Cost.States = result.Search.States
	}
	for number, reached := range mutant.Current.Reached {
		if reached {
			verdict.Reached = append(verdict.Reached, number)
		}
	}
	return result.Passed
}

func survives(number int, s *scenariofile.Scenario, suite Suite, cost outcome.Cost) bool {
	mutant.Current = mutant.Run{Active: number, Budget: workFactor*cost.Asked + spareWork}
	watchdog := time.AfterFunc(timeFactor*cost.Time+spareTime, func() { os.Exit(1) })
	defer watchdog.Stop()
	if s.Search == nil {
		return play.Passes(s, suite.Package, suite.Setups) && !mutant.Current.Exhausted()
	}
	return run(s, suite, statesFactor*cost.States+spareStates).Passed && !mutant.Current.Exhausted()
}

func run(s *scenariofile.Scenario, suite Suite, states int64) outcome.Result {
	if s.Search == nil {
		return play.Run(s, suite.Package, suite.Setups)
	}
	job := verify.Job{Scenario: s, Package: suite.Package, Setups: suite.Setups}
	return verify.Run(context.Background(), job, outcome.Request{Workers: 1, States: int(states)}, nil)
}

func (c *Program) find(test outcome.TrialTest) (*scenariofile.Scenario, Suite, error) {
	if _, known := c.files[test.File]; !known {
		read := scenariofile.Read
		if test.Search {
			read = scenariofile.ReadSearches
		}
		scenarios, err := play.Checked(read(test.File))
		if err != nil {
			return nil, Suite{}, err
		}
		c.files[test.File] = scenarios
	}
	scenarios := c.files[test.File]
	n := slices.IndexFunc(scenarios, func(s *scenariofile.Scenario) bool { return s.Pos.Line == test.Line && s.Name == test.Name })
	suite := slices.IndexFunc(c.suites, func(s Suite) bool { return s.Package.Path == test.Package })
	if n < 0 || suite < 0 {
		return nil, Suite{}, fmt.Errorf("%s has changed during the run", test.File)
	}
	return scenarios[n], c.suites[suite], nil
}
