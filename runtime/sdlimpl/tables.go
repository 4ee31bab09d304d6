package sdlimpl

import (
	"strconv"
	"strings"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

// Tables describe a process without a running number, so that an edit changes few of their lines. S is its state type.
type Tables[S ~uint16] struct {
	Reads   link.Reads
	Borrows bool // it calls Keep
	Frames  []Frame
	Returns []Return
	States  []State[S] // the first stands for the start symbol
	Symbols []Symbol
	// Lines has a word for each symbol: how far its line is from the last so given in the same file,
	// or "=" and the id of an earlier symbol on the same line.
	Lines []string
}

// Signals is a list of signal types.
type Signals = []*runtime.SignalType

// State is a runtime.StateInfo.
type State[S ~uint16] struct {
	Name, Procedure                            string
	Path                                       []string
	Inside                                     []runtime.InnerState
	Saves                                      Signals
	SavesRest, Selective, Priority, Continuous bool
	Transitions                                []Transition[S]
}

// Transition is a runtime.TransitionInfo.
type Transition[S ~uint16] struct {
	ID                ID
	Signals           Signals
	None, Rest, Stops bool
	To                []S
}

// Symbol is a runtime.SymbolInfo.
type Symbol struct {
	ID         ID
	Kind, Text string
	Silent     bool // it has no mark, and has run whenever the next symbol does
	Otherwise  ID   // the answer that Is stands for
	File       string
	Signals    Signals
	Via        string
	Creates    string
	Answers    []string
}

// Process completes a process's description from its tables, and gives it back.
func Process[S ~uint16](process *runtime.ProcessType, tables Tables[S]) *runtime.ProcessType {
	code := Code{Reads: tables.Reads, Borrows: tables.Borrows, Frames: tables.Frames, Returns: tables.Returns}
	indexes := addSymbols(process, &code, tables.Symbols, tables.Lines)
	process.States = make([]runtime.StateInfo, len(tables.States))
	for n, state := range tables.States {
		process.States[n] = runtime.StateInfo{
			Name: state.Name, Procedure: state.Procedure, Path: state.Path, Inside: state.Inside,
			Saves: state.Saves, SavesRest: state.SavesRest,
			Selective: state.Selective, Priority: state.Priority, Continuous: state.Continuous,
		}
		for _, t := range state.Transitions {
			info := runtime.TransitionInfo{Symbol: indexes[t.ID], Signals: t.Signals, Rest: t.Rest, Stops: t.Stops}
			if t.None {
				info.Signals = Signals{new(runtime.None).SignalType()}
			}
			for _, target := range t.To {
				info.Targets = append(info.Targets, runtime.StateID(target))
			}
			process.States[n].Transitions = append(process.States[n].Transitions, info)
		}
	}
	return Define(process, code)
}

func addSymbols(process *runtime.ProcessType, code *Code, symbols []Symbol, lines []string) (indexes map[ID]int) {
	count := len(symbols)
	process.Symbols, indexes = make([]runtime.SymbolInfo, count), make(map[ID]int, count)
	code.IDs, code.Silent, code.Otherwise = make([]ID, count), make([]bool, count), make([]ID, count)
	steps, line := strings.Fields(strings.Join(lines, " ")), map[string]int{}
	for n, s := range symbols {
		// A merge of two edits may leave too few words. That spoils positions until the next gen, and nothing else.
		at := line[s.File]
		if n < len(steps) && steps[n][0] == '=' {
			twin, _ := strconv.ParseUint(steps[n][1:], 16, 32)
			at = process.Symbols[indexes[ID(twin)]].Line
		} else if n < len(steps) {
			step, _ := strconv.Atoi(steps[n])
			at += step
			line[s.File] = at
		}
		indexes[s.ID], code.IDs[n], code.Silent[n], code.Otherwise[n] = n, s.ID, s.Silent, s.Otherwise
		process.Symbols[n] = runtime.SymbolInfo{
			Kind: s.Kind, Text: s.Text, File: s.File, Line: at, Signals: s.Signals, Via: s.Via, Creates: s.Creates, Answers: s.Answers,
		}
	}
	return indexes
}
