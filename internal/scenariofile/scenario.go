// Package scenariofile reads *.scenario.yaml files. It knows their form; what the
// names and values in them mean is for the runner and the checker to say.
package scenariofile

import (
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// Suffix ends the name of every scenario file.
const Suffix = ".scenario.yaml"

// Position is a place in a scenario file.
type Position = yamlfile.Position

// Problem is something wrong at a place in a scenario file.
type Problem = yamlfile.Problem

// Name is a name or other text, and where it is written. Text is empty if it was left out.
type Name struct {
	Text string
	Pos  Position
}

// Is reports whether the name is a spelling of declared.
func (n Name) Is(declared string) bool { return names.Equal(n.Text, declared) }

// IsIn is Is for a name that its package's name and a dot may precede.
func (n Name) IsIn(pkg, declared string) bool { return n.Is(declared) || n.Is(pkg+"."+declared) }

// Scenario is one document of a scenario file.
type Scenario struct {
	Name string
	Pos  Position
	// Dir is the package's folder: the one that Package names, or else the nearest
	// from the file upward that holds a model. It is empty if there is none.
	Dir                             string
	Package, Process, System, Setup Name
	Refs                            []Name // its own and its steps'
	Errata                          []Name
	Note                            string
	Config                          *yamlfile.Node // for Setup
	With                            *yamlfile.Node // the parameters of Process
	Answers                         []Answer
	Addresses                       []Address
	Limits                          Limits
	Chart                           Chart
	IgnoresUnlisted                 bool // only errors have to be listed
	Steps                           []Step
	FromModel                       bool           // a tool made it, so it says nothing of whether the model is right
	Search                          *Search        // if it is a search, which starts after the steps
	Replay                          *Replay        // if it goes on, after the steps, in one order of a search
	Doc                             *yamlfile.Node // with what it is given, and the values of its case
}

// NameHas reports whether the text is a part of the scenario's name, in any letter case.
func (s *Scenario) NameHas(text string) bool {
	return strings.Contains(strings.ToLower(s.Name), strings.ToLower(text))
}

// Functions gives the Go functions that it names: its setup and its conditions.
func (s *Scenario) Functions() (functions []Name) {
	if s.Setup.Text != "" {
		functions = append(functions, s.Setup)
	}
	if rules := s.Rules(); rules != nil {
		for _, condition := range rules.Always {
			if condition.Go.Text != "" {
				functions = append(functions, condition.Go)
			}
		}
	}
	return functions
}

// Answer holds the answers to one question. They are used in turn, and the last repeats.
type Answer struct {
	Question Name
	Values   []Name
}

// QuestionKey is the same for all spellings of a question, with its question mark or without.
func QuestionKey(question string) string { return names.Key(strings.TrimRight(question, "? ")) }

// Address names an address in the environment.
type Address struct {
	Name   string
	Number uint64
}

// Limits override the runtime's; zero leaves one as it is.
type Limits struct {
	Queue, Steps, Instances int
	States, Depth           int // of a search, as are the rest
	Time                    time.Duration
	Memory                  int64
}

// Chart says what the sequence chart shows.
type Chart struct {
	Columns                []Column
	Hide, Show             []Name
	States, Timers, Params Filter
}

// Column is a column of the chart, and the blocks, sets, instances and addresses merged in it.
type Column struct {
	Title   string
	Members []Name
}

// Filter lets all names through, unless it is Limited to some.
type Filter struct {
	Limited bool
	Only    []Name
}

// Allows reports whether the filter lets name through.
func (f Filter) Allows(name string) bool { return !f.Limited || Among(f.Only, name) }

// Among reports whether name fits one of the patterns, in which * stands for any text.
func Among(patterns []Name, name string) bool {
	return slices.ContainsFunc(patterns, func(pattern Name) bool {
		return fits(strings.Split(names.Key(pattern.Text), "*"), names.Key(name))
	})
}

func fits(parts []string, text string) bool {
	text, ok := strings.CutPrefix(text, parts[0])
	if len(parts) == 1 {
		return ok && text == ""
	}
	for _, part := range parts[1 : len(parts)-1] {
		if ok {
			_, text, ok = strings.Cut(text, part)
		}
	}
	return ok && strings.HasSuffix(text, parts[len(parts)-1])
}

// Kind is the key that says what a step does.
type Kind string

// The kinds of step.
const (
	Send      Kind = "send"
	Together  Kind = "together"
	Wait      Kind = "wait"
	Expect    Kind = "expect"
	Discard   Kind = "discard"
	Lost      Kind = "lost"
	Error     Kind = "error"
	State     Kind = "state"
	Instances Kind = "instances"
	Variables Kind = "variables"
	Seen      Kind = "seen"
	Entered   Kind = "entered"
	Never     Kind = "never"
	Answers   Kind = "answers"
	AnyOrder  Kind = "any_order"
	Repeat    Kind = "repeat"
	Timer     Kind = "timer"
	PDU       Kind = "pdu"
	Caption   Kind = "note" // a step that has nothing but a note
)

// Step is one step. A step that lists several signals is read as one for each.
type Step struct {
	Kind                         Kind
	Pos                          Position
	Subject                      Name           // the signal, the state or the part of an error's message
	With                         *yamlfile.Node // the signal's parameters, or the variables
	From, To, Of, Via, Addressee Name
	Wait                         time.Duration
	Times                        Count  // how often it happens, or how many Instances there are
	Rounds                       int    // of Repeat
	Steps                        []Step // of Together, AnyOrder and Repeat
	Running                      bool   // of Timer
	Left                         Range[time.Duration]
	Answers                      []Answer
	Wire                         *Wire // of PDU
	Note                         string
}
