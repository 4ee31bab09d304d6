package sdl

// Symbol is one drawn symbol, or one answer of a decision: the unit of coverage.
type Symbol struct {
	Source
	Index int    // in Process.Symbols; the runtime's tables use the same number
	Kind  string // its key: start, input, when, task, decision, answer, output, nextstate, connector...
	Text  string // what is written in it, with names in their declared spelling
	Shown string // what a diagram writes in a task or decision, if that is not Text
	// OnSheet names the standard's sheet that begins at a start, input, when, connector or label. It may be empty.
	OnSheet string
}

// Drawn returns the symbol itself, for the types that embed one.
func (s *Symbol) Drawn() *Symbol { return s }

// Action is a symbol in a transition: a *Task, *Assign, *Output, *Decision,
// *SetTimer, *ResetTimer, *Create, *Call, *For or *Label, or one of the
// terminators *NextState, *Join, *Stop and *Return.
type Action interface{ Drawn() *Symbol }

// Argument gives a value to a parameter, which it names in its declared spelling.
// Arguments are in the parameters' order; one left out has its type's zero value.
type Argument struct {
	Name  string
	Value *Expr // of exactly the parameter's type
}

// Task is a task in words. The host does it, unless Informal is nil: then Assigns say what the words mean.
type Task struct {
	Symbol
	Informal *Informal
	With     []Argument // one for each of Informal.Params
	Into     *Expr      // the bool variable that keeps whether the host succeeded; nil if it does not say
	Assigns  []*Assign  // in order; they are no symbols of their own
}

// Assign is a formal task. Forms such as += and ++ are spelled out in Value.
type Assign struct {
	Symbol
	Target *Expr // an ExprVariable, or an ExprField or ExprIndex of a target
	Value  *Expr // of exactly Target's type
}

// Output sends a signal.
type Output struct {
	Symbol
	Signals []*Signal  // one, unless Value is of KindAnySignal
	Value   *Expr      // the signal as a whole; nil to start from zero values
	With    []Argument // laid over Value; none if that is of KindAnySignal
	To      *Expr      // nil if the channels decide
	As      *Expr      // what the receiver sees as sender; nil for self
	Via     string     // a channel's name, or empty
}

// Decision branches on Value, on the host's answer to Informal or, if both are
// nil, on the host's free choice (decision: any).
type Decision struct {
	Symbol
	Value    *Expr
	Informal *Informal
	With     []Argument
	Answers  []*Answer // in the order written; they do not overlap
}

// Answer is one branch of a decision. A Body that does not terminate goes on after the decision.
type Answer struct {
	Symbol
	Else    bool
	Signals []*Signal // in place of Ranges, if the decision's Value is of KindAnySignal
	Ranges  []Range   // it is taken if any holds; none for else and in decision: any
	Body    []Action
}

// Range is the values from Low to High, both included. They are literals of the
// question's type; nil is an open end, and for a single value they are one pointer.
type Range struct{ Low, High *Expr }

// SetTimer starts a timer.
type SetTimer struct {
	Symbol
	Timer *Timer
	After *Expr // its own or the timer's; never nil
	With  []Argument
}

// ResetTimer stops a timer.
type ResetTimer struct {
	Symbol
	Timer *Timer
	With  []Argument
}

// Create makes an instance.
type Create struct {
	Symbol
	Process *Process
	With    []Argument
}

// Call calls a procedure.
type Call struct {
	Symbol
	Procedure *Procedure
	With      []Argument
	Into      *Expr // assignable, of the result's type; may be nil
}

// For runs Body for each element of List, or for each number from First to Last.
type For struct {
	Symbol
	Variable          *Variable // cannot be assigned to
	List, First, Last *Expr
	Body              []Action
}

// Label is a place that a join leads to: an action, or the head of a connector.
// One inside a for loop is joined only from inside that loop.
type Label struct {
	Symbol
	Name string
	// In is the type of "in" from here on: the signal's if every way here has
	// consumed the same one, KindAnySignal if they differ, nil if one has none.
	In *Type
}

// NextState ends a transition. State is nil for "-" and "-*".
type NextState struct {
	Symbol
	State   *State
	Via     string   // an entry point of a composite State; empty for the default
	History bool     // "-*"
	Then    []Action // Implied: if not nil, what is done in its place; it terminates
}

// Join goes on at a label or connector of the same graph.
type Join struct {
	Symbol
	Label *Label
}

// Stop ends the instance.
type Stop struct{ Symbol }

// Return ends a procedure or, if From is set, a composite state.
type Return struct {
	Symbol
	Value *Expr // nil if there is no result
	From  *State
	Exit  string   // the exit point of From; empty for the default
	Then  []Action // Implied: what is done to leave From; it terminates
}
