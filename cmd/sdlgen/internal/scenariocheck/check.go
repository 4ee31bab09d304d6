// Package scenariocheck finds the names and values in a scenario that its model
// does not have, without building anything. What depends on a setup function,
// such as config and the names of instances, is left to the run.
package scenariocheck

import (
	"fmt"
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

type name = scenariofile.Name

// Check gives what is wrong in a scenario of pkg.
func Check(s *scenariofile.Scenario, pkg *sdl.Package) []scenariofile.Problem {
	c := &checker{catalog: newCatalog(pkg)}
	if s.System.Text != "" {
		find(c, s.System, "system", c.systems)
	}
	if s.Process.Text != "" {
		if found := find(c, s.Process, "process", c.processes); found != nil {
			c.process = found[0]
			c.fields(s.With, asFields(c.process.Params), c.process.Name, false)
		}
	}
	c.answers(s.Answers)
	for _, step := range s.Steps {
		c.step(step)
	}
	if s.Rules() != nil {
		c.search(s)
	}
	return c.problems
}

// entry is a declaration under its name, and under what may stand before that with a dot.
type entry[T any] struct {
	qualifier, name string
	value           T
}

// catalog is what a package, and all that it uses, declares.
type catalog struct {
	constants   []string
	own         *sdl.Package
	enterable   []string // the names of inner states that lie in no partition
	partitioned []string // and of those that do
	systems     []entry[*sdl.System]
	processes   []entry[*sdl.Process]
	signals     []entry[*sdl.Signal]
	tables      []entry[*sdl.Table]
	states      []entry[*sdl.Process]
}

func newCatalog(pkg *sdl.Package) *catalog {
	c := &catalog{own: pkg}
	packages := []*sdl.Package{pkg}
	for n := 0; n < len(packages); n++ {
		for _, used := range packages[n].Uses {
			if !slices.Contains(packages, used) {
				packages = append(packages, used)
			}
		}
		for _, file := range packages[n].Files {
			c.add(packages[n].Name, file)
		}
	}
	c.signals = append(c.signals, entry[*sdl.Signal]{"", "none", &sdl.Signal{Name: "none", Type: &sdl.Type{}}})
	return c
}

func (c *catalog) add(pkg string, file *sdl.File) {
	for _, system := range file.Systems {
		c.systems = append(c.systems, entry[*sdl.System]{pkg, system.Name, system})
	}
	for _, constant := range file.Constants {
		c.constants = append(c.constants, constant.Name)
	}
	for _, signal := range file.Signals {
		c.signals = append(c.signals, entry[*sdl.Signal]{pkg, signal.Name, signal})
	}
	for _, table := range file.Tables {
		c.tables = append(c.tables, entry[*sdl.Table]{pkg, table.Name, table})
	}
	for _, process := range file.Processes {
		c.processes = append(c.processes, entry[*sdl.Process]{pkg, process.Name, process})
		for _, timer := range process.Timers {
			c.signals = append(c.signals, entry[*sdl.Signal]{pkg, timer.Name, timer.Signal})
		}
		for _, state := range process.States {
			c.states = append(c.states, entry[*sdl.Process]{"", state.Name, process})
		}
		c.addInnerStates(process)
		for _, procedure := range process.Procedures {
			for _, state := range procedure.States {
				c.states = append(c.states, entry[*sdl.Process]{procedure.Name, state.Name, process})
			}
		}
	}
}

type checker struct {
	*catalog
	process  *sdl.Process // that the scenario runs, if it names one
	problems []scenariofile.Problem
}

func (c *checker) errorf(pos scenariofile.Position, format string, args ...any) {
	c.problems = append(c.problems, scenariofile.Problem{Pos: pos, Message: fmt.Sprintf(format, args...)})
}

// find gives all that a name may mean, and reports it if that is nothing.
func find[T any](c *checker, wanted name, what string, entries []entry[T]) (found []T) {
	var known []string
	for _, e := range entries {
		if known = append(known, e.name); wanted.IsIn(e.qualifier, e.name) {
			found = append(found, e.value)
		}
	}
	if found == nil {
		c.errorf(wanted.Pos, "unknown %s %q%s", what, wanted.Text, yamlfile.DidYouMean(wanted.Text, known))
	}
	return found
}

func (c *checker) step(step scenariofile.Step) {
	switch step.Kind {
	case scenariofile.Send:
		c.signal(step.Subject, step.With, false)
	case scenariofile.Expect, scenariofile.Discard, scenariofile.Lost, scenariofile.Seen, scenariofile.Never:
		c.signal(step.Subject, step.With, true)
	case scenariofile.PDU:
		if found := find(c, step.Subject, "PDU or element", c.tables); len(found) > 1 && found[0].Type.Package != c.own {
			c.errorf(step.Subject.Pos, "%q is ambiguous; write %s.%s or %s.%s", step.Subject.Text,
				found[0].Type.Package.Name, found[0].Name, found[1].Type.Package.Name, found[1].Name)
		} else if found != nil {
			c.fields(step.With, found[0].Type.Fields, found[0].Name, false)
		}
	case scenariofile.Timer:
		timers := slices.DeleteFunc(slices.Clone(c.signals), func(e entry[*sdl.Signal]) bool { return e.value.Timer == nil })
		if find(c, step.Subject, "timer", timers) != nil {
			c.signal(step.Subject, step.With, true)
		}
	case scenariofile.Together, scenariofile.AnyOrder, scenariofile.Repeat:
		for _, inner := range step.Steps {
			c.step(inner)
		}
	case scenariofile.State, scenariofile.Entered:
		states := c.states
		if c.process != nil && step.Of.Text == "" && step.Kind == scenariofile.State {
			states = slices.DeleteFunc(slices.Clone(states), func(e entry[*sdl.Process]) bool { return e.value != c.process })
		}
		if step.Kind == scenariofile.Entered && c.onlyInPartitions(step.Subject) {
			c.errorf(step.Subject.Pos, "%q is inside an aggregation, where entered sees only the aggregation; check it with state", step.Subject.Text)
		} else if !step.Subject.Is("stopped") {
			find(c, step.Subject, "state", states)
		}
	case scenariofile.Variables:
		if c.process != nil && step.Of.Text == "" {
			c.fields(step.With, asFields(slices.Concat(c.process.Params, c.process.Variables)), c.process.Name, true)
		}
	case scenariofile.Answers:
		c.answers(step.Answers)
	}
}

func (c *checker) answers(answers []scenariofile.Answer) {
	var known []string
	for _, process := range c.processes {
		for _, method := range process.value.Informal {
			if method.Procedure != nil || method.Reports {
				known = append(known, method.Name)
			}
		}
		for _, symbol := range process.value.Symbols {
			if symbol.Kind == "decision" {
				known = append(known, symbol.Text)
			}
		}
	}
	for _, answer := range answers {
		if problem := answer.Unasked(known); problem != "" {
			c.errorf(answer.Question.Pos, "%s", problem)
		}
	}
}

func asFields(variables []*sdl.Variable) []*sdl.Field {
	fields := make([]*sdl.Field, len(variables))
	for n, variable := range variables {
		fields[n] = &sdl.Field{Name: variable.Name, Type: variable.Type}
	}
	return fields
}
