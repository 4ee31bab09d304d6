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

// Excuse says why a change that sdlgen mutate makes can make no difference.
type Excuse struct {
	Pos            Position
	Change, Reason string
}

// Source says where a part of a model is written and what it stands on.
type Source struct {
	Pos    Position
	Refs   []Ref  // its own, or else those of the nearest enclosing part that has any
	Origin Origin // inherited in the same way
	Note   string // its own only
	Errata []Ref  // its own only
	// Excuses are its own only.
	Excuses []Excuse
	// Private is set throughout a document with private: true. Its Go is not exported, and no other package can name it.
	Private bool
	// Implied is set on what nobody wrote: the variables, types and actions that carry composite states.
	// Such a symbol is not among Process.Symbols.
	Implied bool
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
	Path       string
	Types      []*Type // those under types
	Constants  []*Constant
	Signals    []*Signal // timers are with their process
	Tables     []*Table  // each has its Type in Types or its Signal in Signals
	Families   []*Family
	Processes  []*Process
	Systems    []*System
	Procedures []*Procedure // those that the package shares
}

// Process is an SDL process.
type Process struct {
	Source
	Name    string
	Package *Package
	Graph
	Timers     []*Timer
	Procedures []*Procedure
	Externals  []*Procedure // the external ones that it declares
	Informal   []*Informal  // the host interface, in order of first use
	Symbols    []*Symbol    // of the process and its procedures, by Symbol.Index
	Batch      bool         // its signals are allocated many at a time, and given back
	Function   *Procedure   // set if this is no process, but the Unit of a shared procedure
}

// Procedure is a procedure of a process, or one that a package shares.
type Procedure struct {
	Source
	Name string
	Graph
	Returns *Type // nil for none
	// Suspends is set if a call may not come back within the transition: the
	// procedure has states or a stop, or calls one that Suspends.
	Suspends bool
	// External is set for a method of the host. Its Graph has only Params, and it is not among Process.Procedures.
	External bool
	// Unit is set for a function: a shared procedure that needs no instance. It holds the Graph and its
	// Symbols as a process would. Each process that calls any other shared procedure has a copy of it.
	Unit   *Process
	Shared *Procedure // the shared procedure of which this is a copy
	Of     *State     // the composite state whose entry or exit procedure this is

	effects *effects
}

// Graph is what a process and a procedure have in common.
type Graph struct {
	Params            []*Variable
	Variables         []*Variable
	Start             *Transition
	States            []*State // those in which an instance can wait, each once, with lists, asterisks and composite states expanded
	Sheets            []*Sheet // the outermost states as they are written
	Connectors        []*Connector
	Composites        []*Composite // at every depth, each before those inside it
	ImpliedConnectors []*Connector // that only Implied joins lead to
}

// Variable is a parameter, a variable or the variable of a for loop.
type Variable struct {
	Source
	Name    string
	Type    *Type
	Scope   Scope
	Mode    Mode  // of a procedure's parameter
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
	Name      string // with those of the states around it, as in "Connected.Idle"
	ShortName string
	// Transitions are in the order written. One that is written for several states is the same pointer in each.
	// For one of Graph.States they include, as the saves do, those of the states around it and in its partitions.
	// Several may name one signal; Reactions says which takes it.
	Transitions []*Transition
	Saves       []*Signal
	SavesRest   bool // save: "*"

	Parent    *State     // the composite state or partition that it is directly inside, or a partition's aggregation
	Composite *Composite // nil if it has no inside
	Connects  []*Connect
	While     *Expr // inside a partition: holds while the state is active

	layers []layer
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
	SavesAt     Position
	Transitions []*Transition
	Connects    []*Connect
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
	Before   []Action  // Implied: the calls of exit procedures, which come after Into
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
	// Result is nil for a task, or bool if it Reports. For a question it is bool, int, the enum named by
	// its type key, or an enum of its own whose values are its answers.
	Result *Type
	// OwnResult says that Result is declared nowhere else. It has the question's
	// name, and a last value "else" if any use has such an answer.
	OwnResult bool
	Reports   bool       // it is a task that says whether it succeeded
	Procedure *Procedure // set if the method is an external procedure, which has the parameters and the result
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
	Delay    bool          // a search may hold its signals back; an ordinary run does not
	Lists    []*SignalList // those that it names; their signals are among Signals
}

// SignalList is a name for several signals.
type SignalList struct {
	Name    string
	Signals []*Signal // with the lists in it expanded
}
