// Package mutation puts a transcriber's mistakes into a model, each behind a switch of its own.
package mutation

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/sdlgen/gen/internal/marks"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// Mutant is one change to one place of a model.
type Mutant struct {
	Pos    sdl.Position
	Name   string // of the change among those of its symbol, as an excuse has it: "left out", "parameter cause"
	Change string // in words, with the symbol
	// Key stays the same for as long as the symbol's place and text do, whatever the formatting.
	Key string
	// Of is the source of the symbol, state, variable or row that is changed.
	Of      *sdl.Source
	Process *sdl.Process // or the Unit of a function; nil for a row
	Excuse  *sdl.Excuse  // nil if the model has none for it
}

// Plan holds the mutants of some packages. A mutant's switch has the number of its place in Mutants.
type Plan struct {
	Mutants []Mutant
	// Saves and Rows have the switches that the generator must write itself.
	Saves map[Save]int
	Rows  map[RowFault]int

	process *sdl.Process // being changed
	numbers map[change]int
	undo    []func()
}

// Save is a state's save of a signal, or with a nil Signal its asterisk.
type Save struct {
	State  *sdl.State
	Signal *sdl.Signal
}

// change is one for all copies of a shared procedure, and for all uses of an anchor.
type change struct {
	pos  sdl.Position
	name string
}

// NewPlan makes a plan with no mutants.
func NewPlan() *Plan {
	return &Plan{Saves: map[Save]int{}, Rows: map[RowFault]int{}, numbers: map[change]int{}}
}

// Apply changes the package in place, until Undo.
func (p *Plan) Apply(pkg *sdl.Package) {
	for _, file := range pkg.Files {
		p.process = nil
		for _, table := range file.Tables {
			p.table(pkg, table)
		}
		for _, process := range file.Units() {
			p.process = process
			u := &unit{Plan: p, marks: marks.New(process), name: pkg.Name + "." + process.Name}
			u.survey()
			u.graph(&process.Graph)
			for _, procedure := range process.Procedures {
				u.graph(&procedure.Graph)
			}
		}
	}
}

// Undo gives the packages back as they were.
func (p *Plan) Undo() {
	for _, undo := range slices.Backward(p.undo) {
		undo()
	}
	p.undo = nil
}

func replace[T any](p *Plan, field *T, value T) {
	old := *field
	*field, p.undo = value, append(p.undo, func() { *field = old })
}

// site is a part of a model that can be changed.
type site struct {
	plan       *Plan
	source     *sdl.Source
	words, key string
	used       map[string]int
}

func (p *Plan) site(source *sdl.Source, words, key string) *site {
	return &site{p, source, names.Clean(words), key, map[string]int{}}
}

// add gives the number of a mutant's switch.
func (s *site) add(pos sdl.Position, name, format string, args ...any) int {
	if s.used[name]++; s.used[name] > 1 {
		name += " " + strconv.Itoa(s.used[name])
	}
	p, which := s.plan, change{s.source.Pos, name}
	if number, known := p.numbers[which]; known {
		return number
	}
	if pos.Line == 0 || pos.File != s.source.Pos.File || pos.Line < s.source.Pos.Line {
		pos = s.source.Pos
	}
	m := Mutant{Pos: pos, Name: name, Change: clip(s.words) + ": " + fmt.Sprintf(format, args...), Of: s.source, Process: p.process}
	m.Key = s.key + "\n" + s.words + m.Change + "\n" + name
	for n := range s.source.Excuses {
		if excuse := &s.source.Excuses[n]; names.Key(excuse.Change) == names.Key(name) {
			m.Excuse = excuse
		}
	}
	p.numbers[which], p.Mutants = len(p.Mutants), append(p.Mutants, m)
	return len(p.Mutants) - 1
}

// clip keeps a long output's parameters from hiding the change.
func clip(words string) string {
	const longest = 60
	if letters := []rune(words); len(letters) > longest {
		return string(letters[:longest-3]) + "..."
	}
	return words
}
