package runtime

import (
	"reflect"
	"slices"
	"strconv"
)

// Package describes a generated package to tools such as the scenario runner.
// Like all the tables here it is written by sdlgen and must not be changed.
type Package struct {
	Name      string // of the Go package
	Path      string // its import path
	Uses      []*Package
	Signals   []*SignalType
	Processes []*ProcessType
	Systems   []*SystemType
	// Elements are the Go types of the tables that are no PDUs, by their names in the model.
	Elements map[string]reflect.Type
}

// ProcessType describes a process.
type ProcessType struct {
	Name    string
	Package string // the import path
	File    string // the YAML file's base name
	Params  int    // how many of the first fields of its data are parameters
	// Variables are the model's names of the fields of its data. Code of format 1 has none.
	Variables []string
	// States are by StateID. The first stands for the start symbol.
	States  []StateInfo
	Symbols []SymbolInfo
	Timers  []*SignalType
	// ReadsClock says that a provided or a when uses now, so that time alone can enable it.
	ReadsClock bool
	Externals  []string       // the external procedures that its host has
	New        func() Machine // makes one without a host

	code *code
}

// StateID numbers the states of a process and its procedures. 0 is before the first state.
type StateID uint16

// StateName gives the standard's spelling of a state.
func (p *ProcessType) StateName(state StateID) string {
	if int(state) >= len(p.States) {
		return "state(" + strconv.Itoa(int(state)) + ")"
	}
	return p.States[state].Name
}

// StateInfo describes a state.
type StateInfo struct {
	Name        string
	Procedure   string // empty for a state of the process itself
	Transitions []TransitionInfo
	Saves       []*SignalType
	SavesRest   bool
	Selective   bool // it saves, or has a priority input or a provided
	Priority    bool // it has a priority input
	Continuous  bool // it has a continuous signal

	Path   []string     // if it is composite or inside another: the own names of the states around it, and last its own
	Inside []InnerState // the partitions of an aggregation, and their states
}

// InnerState is a state inside an aggregation. It is active while a field of the data has a value, or always if none is named.
type InnerState struct {
	Path  []string
	Field string
	Value int
}

func (s *StateInfo) inputs(signal *SignalType) bool {
	for n := range s.Transitions {
		if slices.Contains(s.Transitions[n].Signals, signal) {
			return true
		}
	}
	return false
}

// sharesInputs reports whether more than one transition may take the signal.
func (s *StateInfo) sharesInputs(signal *SignalType) bool {
	count := 0
	for n := range s.Transitions {
		if t := &s.Transitions[n]; t.Rest || slices.Contains(t.Signals, signal) {
			count++
		}
	}
	return count > 1
}

func (s *StateInfo) saves(signal *SignalType) bool {
	return slices.Contains(s.Saves, signal) || s.SavesRest && signal != &noneType && !s.inputs(signal)
}

// TransitionInfo describes a transition and where it can end.
type TransitionInfo struct {
	Symbol int // its start, input or when
	// Signals are those it inputs by name, or None's type. There are none for the
	// start, an asterisk input and a continuous signal.
	Signals []*SignalType
	Rest    bool // input: "*"
	Targets []StateID
	Stops   bool
}

// SymbolInfo describes a symbol, or an answer of a decision.
type SymbolInfo struct {
	Kind    string // its key in the YAML
	Text    string
	File    string // the base name, if it is not the process's File
	Line    int
	Signals []*SignalType // that an output can send
	Via     string
	Creates string // the process of a create, as PACKAGE-PATH.NAME
	Answers []string
}

// SystemType describes a system.
type SystemType struct {
	BlockType
	Channels []ChannelType
}

// BlockType describes a block.
type BlockType struct {
	Name   string
	Count  int
	Sets   []SetType
	Blocks []BlockType
}

// SetType describes an instance set.
type SetType struct {
	Name    string
	Process *ProcessType
	Initial int
	Max     int // 0 for no limit
	Gateway bool
	// Init gives an initial instance its parameters; blockCopy counts from 1. It may be nil.
	Init func(instance *Instance, blockCopy int)
}

// ChannelType describes a channel. Its ends are the names of sets, or empty for the environment.
type ChannelType struct {
	Name     string
	From, To string
	Signals  []*SignalType
	Delays   bool // a search may keep its signals on the way
	Across   bool // it joins copies of one block, so an output without "to" goes to another copy
}

// Binding ties a process to its host. The generated Bind functions make them.
type Binding struct {
	Process *ProcessType
	New     func() Machine // nil if no host is given
}
