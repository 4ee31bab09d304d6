// Package syntax parses SDL/PR, as Z.106 and OpenGEODE write it, and the ASN.1 that goes with it.
//
// It is written by hand because no keyword can be reserved: each dialect uses the other's as names.
package syntax

import (
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// Pos is a place in a source file.
type Pos = sdl.Position

// Name is a name where it is written.
type Name struct {
	Text    string // as the model spells it, which a mark may have said
	Written string // as it stands in the file
	Pos     Pos
	Package string // of its qualifier
	Sort    string // of its qualifier
}

// Key is the same for all spellings of the name.
func (n Name) Key() string { return names.Key(n.Text) }

// Remarks are the comments on a definition or a symbol.
type Remarks struct {
	Pos   Pos
	Notes []string
	Marks []Mark
}

// Mark is a comment of the form /* sdlgen key: value */, which says what SDL/PR cannot.
type Mark struct {
	Key, Value string
	Expr       *Expr // of a key whose value is an expression
	Pos        Pos
}

// Mark gives the first mark with a key, or nil.
func (r *Remarks) Mark(key string) *Mark {
	for i := range r.Marks {
		if r.Marks[i].Key == key {
			return &r.Marks[i]
		}
	}
	return nil
}

// Marked gives the value of a mark, or "".
func (r *Remarks) Marked(key string) string {
	if mark := r.Mark(key); mark != nil {
		return mark.Value
	}
	return ""
}

// UnitKind is the keyword of a scope unit.
type UnitKind string

// The kinds of scope unit.
const (
	File      UnitKind = "file"
	Module    UnitKind = "ASN.1 module"
	Package   UnitKind = "package"
	System    UnitKind = "system"
	Block     UnitKind = "block"
	Process   UnitKind = "process"
	Procedure UnitKind = "procedure"
	Composite UnitKind = "composite state"
)

// Unit is anything that holds definitions.
type Unit struct {
	Remarks
	Kind UnitKind
	Name Name

	IsType, Referenced, External, Exported, Aggregation bool

	Of           *Name // the type of which it is an instance
	Initial, Max *Expr
	Params       []*Variable
	Result       *Variable // its name may be empty

	Uses        []Use
	Sorts       []*SortDefinition
	Synonyms    []*Variable
	Signals     []*Signal
	SignalLists []*SignalList
	Variables   []*Variable
	Timers      []*Signal
	Units       []*Unit
	Channels    []*Channel
	Connects    []Connect
	Options     []Option

	Starts      []*Transition
	States      []*State
	Connections []*Transition

	Words []Name // of a procedure inside another: all the names in it
}

// Use names a package, and perhaps the file that has its ASN.1.
type Use struct {
	Name Name
	File string
}

// Option is definitions that exist only if a constant is true.
type Option struct {
	Condition *Expr
	Content   *Unit
}

// Variable is a variable, a parameter, a field or a synonym.
type Variable struct {
	Remarks
	Name     Name
	Sort     *Sort // nil for a synonym that gives none
	Value    *Expr
	Renames  *Expr
	Mode     sdl.Mode
	Optional bool
	Included bool // COMPONENTS OF Sort
}

// Signal is a signal or a timer.
type Signal struct {
	Remarks
	Name   Name
	Params []*Variable // their names may be empty
	After  *Expr
}

// SignalList names several signals.
type SignalList struct {
	Remarks
	Name    Name
	Signals []Name
}

// Channel is a channel or a signal route.
type Channel struct {
	Remarks
	Name  Name
	Paths []Path
}

// Path is one direction of a channel.
type Path struct {
	From, To End
	Signals  []Name
}

// End is a block, a process or env, and a gate of it.
type End struct{ Name, Gate Name }

// Connect joins the channels outside a block to those inside.
type Connect struct{ Outer, Inner []Name }

// SortDefinition names a sort.
type SortDefinition struct {
	Remarks
	Name    Name
	Params  []Name // of a parameterized ASN.1 type
	Sort    *Sort
	Default *Expr
}

// SortForm says how a sort is made.
type SortForm uint8

// The forms.
const (
	Named     SortForm = iota // Name, with Args if it is parameterized
	Builtin                   // the ASN.1 type Name, with named numbers or bits in Literals
	Literals                  // an enumeration
	Struct                    // Fields
	Choice                    // Fields
	ListOf                    // Args[0]
	Generator                 // Name(Args...), such as Array
	Opaque                    // a newtype with no content
)

// Sort is a data type as it is written.
type Sort struct {
	Form        SortForm
	Name        Name
	Args        []Argument
	Fields      []*Variable
	Literals    []*Variable
	Constraints []Constraint // all apply
}

// Argument is a sort or a value.
type Argument struct {
	Sort  *Sort
	Value *Expr
}

// Constraint narrows a sort.
type Constraint struct {
	Pos        Pos
	Ranges     []Range
	Size       bool   // the ranges are of the length
	Containing *Sort  // the octets are an encoding of this
	Unchecked  string // its text, if the language has no such constraint
}

// Range is Low:High if Op is ":", and otherwise a comparison with Low. An open end is nil.
type Range struct {
	Op        string
	Low, High *Expr
}

// State is one state symbol with what follows it.
type State struct {
	Remarks
	Names       []Name // those that it leaves out, if Asterisk
	Asterisk    bool
	Of          *Name
	Saves       []Name
	SavesRest   bool
	Transitions []*Transition
}

// Trigger is what a transition begins with.
type Trigger uint8

// The triggers.
const (
	Start Trigger = iota
	Connection
	Input
	Spontaneous
	Continuous
	Return // of a composite state: connect
)

// Transition is a trigger and its actions.
type Transition struct {
	Remarks
	Trigger  Trigger
	Stimuli  []Stimulus // signals, exit points, or the one label or entry point
	Asterisk bool
	Priority bool
	Rank     *Expr
	Provided *Expr
	Actions  []*Action
}

// Stimulus is a name with arguments, of which any may be nil.
type Stimulus struct {
	Name Name
	Args []*Expr
}

// Action is one symbol of a transition.
type Action struct {
	Remarks
	// Keyword is task, output, call, create, set, reset, decision, alternative, label, nextstate, join, stop or return.
	Keyword    string
	Items      []Stimulus // what is sent, called, made, set or gone to
	Times      []*Expr    // of each timer that is set; nil for its default
	Statements []Statement
	Value      *Expr // the question, the result or the destination
	Via        []Name
	Of         *Name // the state type in a nextstate
	Answers    []*Answer
}

// Statement is a part of a task: informal text, an assignment or a loop.
type Statement struct {
	Pos           Pos
	Text          string
	Target, Value *Expr
	Loop          *Name // runs over Value
	Body          []*Action
}

// Answer is one branch of a decision. Else has no ranges.
type Answer struct {
	Remarks
	Ranges  []Range
	Actions []*Action
}

// ExprForm says what an expression is.
type ExprForm uint8

// The forms.
const (
	Word        ExprForm = iota // Name
	Number                      // Text, with Name.Sort if it is qualified
	Text                        // Text
	Hex                         // Text
	Binary                      // Text, of 0s and 1s
	Prefix                      // Text Args[0]
	Infix                       // Args[0] Text Args[1]
	Field                       // Args[0]!Name
	Apply                       // Args[0](Args[1:]); an argument may be nil
	Call                        // call Name(Args...)
	Conditional                 // if Args[0] then Args[1] else Args[2] fi
	Braces                      // {Args...}
	Component                   // Name Args[0], in Braces
	Alternative                 // Name: Args[0]
	Structure                   // (. Args... .), with Name.Sort if it is qualified; an argument may be nil
	Brackets                    // (Args[0])
)

// Expr is an expression.
type Expr struct {
	Form   ExprForm
	Pos    Pos
	Name   Name
	Text   string
	Args   []*Expr
	Source string // of a whole expression: its text

	height int
}

// Is reports whether e is the bare word with this key.
func (e *Expr) Is(key string) bool { return e != nil && e.Form == Word && e.Name.Key() == key }

// Applies reports whether e applies the operator with this key.
func (e *Expr) Applies(key string) bool { return e != nil && e.Form == Apply && e.Args[0].Is(key) }
