package verify

import (
	"fmt"
	"path"
	"slices"

	"example.com/sdlgen/runtime"
)

// coverage is what one machine has seen run.
type coverage struct {
	processes map[*runtime.ProcessType]*reach
	last      *reach
	rested    bool
	debts     uint8 // the entries of followed that have been set off

	fresh  []symbol // that the move being made has run for the first time
	rare   bool     // it has run one that few moves have
	logged bool
	log    []logEntry // all that it has done, if logged
}

// reach is the coverage of one process.
type reach struct {
	process *runtime.ProcessType
	runs    []uint8 // for each symbol; counted up to often
	entered []bool
}

const often = 32

type symbol struct {
	process *runtime.ProcessType
	index   int
}

func (s symbol) info() *runtime.SymbolInfo { return &s.process.Symbols[s.index] }

type logEntry struct {
	symbol
	sent runtime.Signal
}

func (c *coverage) of(process *runtime.ProcessType) *reach {
	if c.last != nil && c.last.process == process {
		return c.last
	}
	if c.last = c.processes[process]; c.last != nil {
		return c.last
	}
	r := &reach{process: process, runs: make([]uint8, len(process.Symbols)), entered: make([]bool, len(process.States))}
	if c.processes == nil {
		c.processes = map[*runtime.ProcessType]*reach{}
	}
	c.processes[process], c.last = r, r
	return r
}

func (c *coverage) run(process *runtime.ProcessType, index int) {
	if runs := &c.of(process).runs[index]; *runs < often {
		if *runs++; *runs == 1 {
			c.fresh = append(c.fresh, symbol{process, index})
		}
		c.rare = true
	}
	if c.logged {
		c.log = append(c.log, logEntry{symbol: symbol{process, index}})
	}
}

func (c *coverage) enter(process *runtime.ProcessType, state runtime.StateID) {
	c.of(process).entered[state] = true
}

func (c *coverage) send(signal runtime.Signal) {
	if c.logged {
		c.log = append(c.log, logEntry{sent: signal})
	}
}

func (c *coverage) merge(other *coverage) {
	for process, theirs := range other.processes {
		ours := c.of(process)
		for n, runs := range theirs.runs {
			ours.runs[n] = max(ours.runs[n], runs)
		}
		for n, entered := range theirs.entered {
			ours.entered[n] = ours.entered[n] || entered
		}
	}
	c.rested, c.debts = c.rested || other.rested, c.debts|other.debts
}

func (c *coverage) clone() (copied coverage) {
	copied.merge(c)
	return copied
}

func (c *coverage) symbols() map[*runtime.ProcessType][]bool {
	ran := map[*runtime.ProcessType][]bool{}
	for process, r := range c.processes {
		for _, runs := range r.runs {
			ran[process] = append(ran[process], runs > 0)
		}
	}
	return ran
}

// unreached lists what the search says nothing of: first its own rules that never applied, then the states, then the transitions.
func (m *machine) unreached() []string {
	var rules, states, transitions []string
	if len(m.rules.Rest) > 0 && !m.coverage.rested {
		rules = append(rules, fmt.Sprintf("%s: no order comes to rest, so this was never checked", m.rules.Rest[0].Pos))
	}
	for n, f := range m.rules.Followed {
		if m.coverage.debts&(1<<n) == 0 {
			rules = append(rules, fmt.Sprintf("%s: no order has %s, so this was never checked", f.Pos, subjects(f.After)))
		}
	}
	met := map[*runtime.ProcessType]bool{}
	for _, set := range m.stage.Sets() {
		process := set.Type().Process
		if met[process] || slices.ContainsFunc(m.observers, func(o observer) bool { return o.instance.Set() == set }) {
			continue
		}
		met[process] = true
		file, r, listed := process.File, m.coverage.of(process), map[int]bool{}
		if process.Package != m.Package.Path {
			file = path.Base(process.Package) + "/" + file
		}
		for id, state := range process.States[1:] {
			if !r.entered[id+1] {
				states = append(states, fmt.Sprintf("%s: no order reaches state %s of %s", file, state.Name, process.Name))
			}
			for _, t := range state.Transitions {
				if info := process.Symbols[t.Symbol]; r.runs[t.Symbol] == 0 && !listed[t.Symbol] {
					listed[t.Symbol] = true
					transitions = append(transitions, fmt.Sprintf("%s:%d: no order takes %s %s in state %s of %s",
						file, info.Line, info.Kind, info.Text, state.Name, process.Name))
				}
			}
		}
	}
	return slices.Concat(rules, states, transitions)
}
