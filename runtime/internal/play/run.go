// Package play takes the steps of a scenario on a running system, and draws what
// happens. The packages scenario and explore are its public faces.
package play

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/looplab"
)

// A scenario keeps a record of each instance, so it allows fewer than the runtime.
const defaultInstanceLimit = 100_000

type (
	name     = scenariofile.Name
	position = scenariofile.Position
	step     = scenariofile.Step
)

// run is one scenario being played.
type run struct {
	scenario *scenariofile.Scenario
	catalog  catalog
	system   *runtime.System
	main     *runtime.Instance // of the scenario's process, if it names one
	at       position          // of the step being taken
	parties  parties
	answers  map[string][]name // those left, by scenariofile.QuestionKey
	window   window
	story    story
	quiet    bool // only the verdict is wanted
	timers   timers
	ran      map[*runtime.ProcessType][]bool
	coded    []outcome.Coded

	observers                 []*runtime.Instance // of a search; what they do is no part of the run
	loneSets                  []*runtime.Set      // that a search may create in
	stopWatching, stopMonitor func()
	advance                   func(time.Duration) error // in place of the system's own
}

// failure ends a run. It is thrown, since it often has to cross the runtime.
type failure string

func failAt(pos position, format string, args ...any) {
	panic(failure(pos.String() + ": " + fmt.Sprintf(format, args...)))
}

// mismatch fails the step being taken.
func (r *run) mismatch(headline, expected string, happened ...string) {
	failAt(r.at, "%s\n  expected: %s\n  happened: %s", headline, expected, strings.Join(happened, "\n            "))
}

func newRun(s *scenariofile.Scenario, pkg *runtime.Package) *run {
	return &run{
		scenario: s, catalog: newCatalog(pkg), at: s.Pos, parties: newParties(s.Addresses),
		answers: map[string][]name{}, timers: timers{}, ran: map[*runtime.ProcessType][]bool{},
	}
}

// Run plays a scenario of pkg.
func Run(s *scenariofile.Scenario, pkg *runtime.Package, setups []SetupFunc) outcome.Result {
	r := newRun(s, pkg)
	return r.result(r.attempt(func() {
		r.open(setups, r.options())
		r.takeSteps()
		r.checkColumns()
	}))
}

// Passes is Run for a caller who needs only the verdict, and needs it fast: nothing is drawn or monitored.
func Passes(s *scenariofile.Scenario, pkg *runtime.Package, setups []SetupFunc) bool {
	r := newRun(s, pkg)
	r.quiet = true
	return r.attempt(func() {
		r.open(setups, r.options())
		r.takeSteps()
	}) == ""
}

func (r *run) takeSteps() {
	r.pass(0)
	for _, step := range r.scenario.Steps {
		r.take(step)
	}
	r.requireListed("the end")
}

func (r *run) result(failure string) outcome.Result {
	result := Blank(r.scenario, r.catalog[0])
	result.Passed, result.Failure, result.Chart, result.Ran = failure == "", failure, r.chart(), Coverage(r.ran)
	result.Coded = r.coded
	return result
}

// Blank gives the result of a scenario that has not run yet.
func Blank(s *scenariofile.Scenario, pkg *runtime.Package) outcome.Result {
	result := outcome.Result{Name: s.Name, File: s.Pos.File, Line: s.Pos.Line, Package: pkg.Path, Note: s.Note}
	for _, ref := range s.Refs {
		result.Refs = append(result.Refs, ref.Text)
	}
	return result
}

// attempt gives the failure of do, or "".
func (r *run) attempt(do func()) (message string) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case failure:
			message = string(thrown)
		default:
			message = fmt.Sprintf("%s: panic: %v\n%s", r.at, thrown, debug.Stack())
		}
	}()
	do()
	return ""
}

func (r *run) options() runtime.Options {
	limits := r.scenario.Limits
	return runtime.Options{
		Output: r.window.noteChannel, Answer: r.answer, Choose: r.choose,
		QueueLimit: limits.Queue, StepBudget: limits.Steps, InstanceLimit: cmp.Or(limits.Instances, defaultInstanceLimit),
	}
}

// open makes the system and its instances, and runs nothing.
func (r *run) open(setups []SetupFunc, options runtime.Options) {
	s := r.scenario
	r.system = runtime.NewSystem(options)
	r.stopWatching = r.system.Watch(r.see)
	if !r.quiet {
		r.stopMonitor = looplab.Monitor(r.system, func(err error) { failAt(r.at, "%v", err) })
	}
	r.setAnswers(s.Answers)
	if s.Setup.Text != "" {
		r.setUp(setups)
	}
	switch {
	case s.Process.Text != "":
		r.main = r.spawn(s.Process, s.With)
	case s.System.Text != "":
		r.system.Install(r.catalog.system(s.System), runtime.Hosts{})
	}
}

func (r *run) spawn(process name, with *yamlfile.Node) *runtime.Instance {
	instance := r.system.Spawn(r.catalog.process(process))
	data := dataOf(instance)
	filler{run: r}.fields(with, data, fieldsOf(data.Type())[:instance.Process().Params], instance.Name())
	return instance
}

// dataOf gives the struct that holds an instance's parameters and variables.
func dataOf(instance *runtime.Instance) reflect.Value {
	if method := reflect.ValueOf(instance.Machine()).MethodByName("Data"); method.IsValid() {
		return method.Call(nil)[0].Elem()
	}
	return reflect.ValueOf(struct{}{})
}

// pass runs the system while time passes.
func (r *run) pass(by time.Duration) {
	if r.advance != nil {
		r.settle(r.advance(by))
	} else {
		r.settle(r.system.Advance(by))
	}
}

// settle takes what running the system returned. Dynamic errors have been seen as events.
func (r *run) settle(err error) {
	if _, dynamic := errors.AsType[*runtime.Error](err); err != nil && !dynamic {
		failAt(r.at, "%v", err)
	}
}

func (r *run) setAnswers(answers []scenariofile.Answer) {
	for _, answer := range answers {
		if problem := answer.Unasked(r.catalog.decisions()); problem != "" {
			failAt(answer.Question.Pos, "%s", problem)
		}
		r.answers[scenariofile.QuestionKey(answer.Question.Text)] = answer.Values
	}
}

func (r *run) nextAnswer(question string) (name, bool) {
	key := scenariofile.QuestionKey(question)
	left := r.answers[key]
	if len(left) == 0 {
		return name{}, false
	}
	if len(left) > 1 {
		r.answers[key] = left[1:]
	}
	return left[0], true
}

func (r *run) answer(question runtime.Question) (string, error) {
	if answer, ok := r.nextAnswer(question.Text); ok {
		return answer.Text, nil
	}
	return "", fmt.Errorf("the scenario has no answer; add answers: {%q: ...} with one of: %s", question.Text, strings.Join(question.Answers, ", "))
}

func (r *run) choose(question runtime.Question) int {
	answer, ok := r.nextAnswer(question.Text)
	if !ok && question.Text != "none" {
		answer, ok = r.nextAnswer("any")
	}
	if !ok {
		return 0
	}
	choice := ChoiceOf(answer, question.Answers)
	if choice < 0 {
		// The runtime would take a failure thrown here for the instance's own.
		r.window.fault = fmt.Sprintf("%s: %q is not an answer to %q, which has: %s",
			answer.Pos, answer.Text, question.Text, strings.Join(question.Answers, ", "))
	}
	return choice
}

// ChoiceOf gives the place of an answer among those offered, or -1.
func ChoiceOf(answer scenariofile.Name, offered []string) int {
	choice := slices.IndexFunc(offered, answer.Is)
	if wanted, isBool := yamlfile.ParseBool(answer.Text); choice < 0 && isBool {
		choice = slices.IndexFunc(offered, func(text string) bool {
			offered, isBool := yamlfile.ParseBool(text)
			return isBool && offered == wanted
		})
	}
	return choice
}

func (r *run) cover(process *runtime.ProcessType, symbol int) {
	ran := r.ran[process]
	if ran == nil {
		ran = make([]bool, len(process.Symbols))
		r.ran[process] = ran
	}
	ran[symbol] = true
}

// Coverage lists the symbols that ran.
func Coverage(symbols map[*runtime.ProcessType][]bool) []outcome.Coverage {
	var all []outcome.Coverage
	for process, ran := range symbols {
		coverage := outcome.Coverage{Package: process.Package, Process: process.Name}
		for symbol := range ran {
			if ran[symbol] {
				coverage.Symbols = append(coverage.Symbols, symbol)
			}
		}
		all = append(all, coverage)
	}
	slices.SortFunc(all, func(a, b outcome.Coverage) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Process, b.Process))
	})
	return all
}
