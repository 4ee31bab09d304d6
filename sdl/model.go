package sdl

import "fmt"

// Position is a place in a YAML file. Line and Column count from 1.
type Position struct {
	File         string
	Line, Column int
}

// String gives the position as file:line:column.
func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Origin says whose work a part of a model is.
type Origin uint8

// The origins. A model that names none is OriginFigure.
const (
	OriginFigure Origin = iota // drawn or tabulated in the standard
	OriginText                 // demanded by the prose, shown in no figure
	OriginAdded                // the transcriber's own
)

// String gives the origin as a model writes it.
func (o Origin) String() string { return [...]string{"figure", "text", "added"}[o] }

// Ref is one citation, such as "PPC 5.2.4.1", or the name of one erratum.
type Ref struct {
	Text string
	Pos  Position
}

// Source says where a part of a model is written and what it stands on.
type Source struct {
	Pos    Position
	Refs   []Ref  // its own, or else those of the nearest enclosing part that has any
	Origin Origin // inherited in the same way
	Note   string // its own only
	Errata []Ref  // its own only
	// Private is set throughout a document with private: true. Its Go is not exported, and no other package can name it.
	Private bool
}

// Package is a checked folder of *.sdl.yaml files.
type Package struct {
	Name  string     // the Go package's name
	Dir   string     // the folder, as it was given or reached
	Path  string     // the Go import path; empty outside a module
	Uses  []*Package // those named by a use key, in order
	Files []*File    // by name

	// Hidden are Go's predeclared names that hand-written files of the folder declare anew.
	Hidden []string
}

// File holds what one YAML file declares, in the order written.
type File struct {
	Path      string
	Types     []*Type // those under types
	Constants []*Constant
	Signals   []*Signal // timers are with their process
	Tables    []*Table  // each has its Type in Types or its Signal in Signals
	Families  []*Family
	Processes []*Process
	Systems   []*System
}

// Process is an SDL process.
type Process struct {
	Source
	Name    string
	Package *Package
	Graph
	Timers     []*Timer
	Procedures []*Procedure
	Informal   []*Informal // the host interface, in order of first use
	Symbols    []*Symbol   // of the process and its procedures, by Symbol.Index
}

// Procedure is a procedure of a process.
type Procedure struct {
	Source
	Name string
	Graph
	Returns *Type // nil for none
	// Suspends is set if a call may not come back within the transition: the
	// procedure has states or a stop, or calls one that Suspends.
	Suspends bool
}

// Graph is what a process and a procedure have in common.
type Graph struct {
	Params     []*Variable
	Variables  []*Variable
	Start      *Transition
	States     []*State // each once, with lists and asterisks expanded
	Sheets     []*Sheet // the states as they are written
	Connectors []*Connector
}

// Variable is a parameter, a variable or the variable of a for loop.
type Variable struct {
	Source
	Name    string
	Type    *Type
	Scope   Scope
	Initial *Expr // nil for the type's zero value
}

// Scope says what a variable belongs to.
type Scope uint8

// The scopes.
const (
	ScopeProcess Scope = iota
	ScopeProcedure
	ScopeLoop
)

// Timer is a timer of a process. Its expiry is Signal, whose Params are the timer's.
type Timer struct {
	Source
	Name   string
	Signal *Signal
	After  *Expr // the default duration; nil if every set gives one
}

// State is a state with everything that any sheet says of it.
type State struct {
	Source
	Name string
	// Transitions are in the order written. One that is written for several
	// states is the same pointer in each. No signal is named by two of them.
	Transitions []*Transition
	Saves       []*Signal
	SavesRest   bool // save: "*"
}

// Sheet is one entry under states, as it is drawn.
type Sheet struct {
	Source
	OnSheet     string   // the standard's sheet that begins here; may be empty
	States      []*State // those it applies to
	Asterisk    bool
	Except      []*State
	Saves       []*Signal
	SavesRest   bool
	Transitions []*Transition
}

// Trigger says what starts a transition.
type Trigger uint8

// The triggers.
const (
	TriggerStart      Trigger = iota
	TriggerSignals            // input: a name or a list
	TriggerRest               // input: "*"
	TriggerNone               // input: none
	TriggerContinuous         // when
)

// Transition is a trigger and what follows it.
type Transition struct {
	Symbol
	Trigger  Trigger
	Signals  []*Signal // for TriggerSignals
	In       *Type     // of "in": the signal's if there is just one, else KindAnySignal; nil if none is consumed
	Into     *Expr     // assignable; its type is In, or KindAnySignal
	Guard    *Expr     // provided, or when
	Priority bool      // a priority input
	Rank     int       // of a continuous signal; the lowest goes first, and one without a priority last
	Body     []Action  // every path ends in a terminator
}

// Connector is a named piece of graph that joins lead to.
type Connector struct {
	Label *Label
	Body  []Action // every path ends in a terminator
}

// Informal is a task or question in words: one method of the host interface.
// Symbols with the same words share it.
type Informal struct {
	Source
	Name   string
	Params []*Field // from with, in order
	// Result is nil for a task. For a question it is bool, int, the enum named by
	// its type key, or an enum of its own whose values are its answers.
	Result *Type
	// OwnResult says that Result is declared nowhere else. It has the question's
	// name, and a last value "else" if any use has such an answer.
	OwnResult bool
}

// System is an SDL system: its outermost block, and the channels of all its blocks.
type System struct {
	*Block
	Package  *Package
	Channels []*Channel
}

// Block groups instance sets. All but the outermost may exist any number of times.
type Block struct {
	Source
	Name   string
	Count  int // copies made along with the enclosing block
	Sets   []*InstanceSet
	Blocks []*Block
}

// InstanceSet is the instances of one process in one copy of a block.
type InstanceSet struct {
	Source
	Name    string // unique in the system
	Process *Process
	Initial int
	Max     int        // 0 for no limit
	Gateway bool       // takes signals sent to addresses in the environment
	With    []Argument // for the initial instances; may use ExprCopy and no variable
}

// Channel carries signals one way. A nil end is the environment.
type Channel struct {
	Source
	Name     string // several may share one, to make a channel with many ends
	From, To *InstanceSet
	Signals  []*Signal
	Lists    []*SignalList // those that it names; their signals are among Signals
}

// SignalList is a name for several signals.
type SignalList struct {
	Name    string
	Signals []*Signal // with the lists in it expanded
}
