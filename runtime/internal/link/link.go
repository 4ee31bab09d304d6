// Package link lets the packages beside the runtime reach what it does not export.
package link

// Engine is set by the runtime. It has no type here because the runtime imports
// this package; each user asserts it to an interface of the methods that it needs.
var Engine any

// Fault is what generated code panics with to abandon a transition.
type Fault struct{ Err error }

func (f Fault) Error() string { return f.Err.Error() }

func (f Fault) Unwrap() error { return f.Err }

// Reads says which of an instance's pids, and whether the time, a process ever looks at.
type Reads uint8

// What a process can read.
const (
	ReadsParent Reads = 1 << iota
	ReadsOffspring
	ReadsLastSender // in a when, between transitions
	ReadsNow
)

// Code is what the runtime knows of a process beyond its exported tables.
// M, G and R are the runtime's Machine and Graph, and a return point.
type Code[M, G, R any] struct {
	IDs       []uint32 // of each of the process's Symbols
	Silent    []bool   // by symbol: it has no mark, and is traced before the next one
	Otherwise []uint32 // by symbol: the id of the answer that a decision's Is stands for
	Reads     Reads
	Borrows   bool // it says when it keeps the signal that it consumes
	Frames    []Frame[M, G]
	Returns   []Return[R]
}

// Frame describes the data of one call of a procedure that may wait.
type Frame[M, G any] struct {
	Name string
	New  func(M) G
}

// Return describes a place where a transition goes on after such a call.
type Return[R any] struct {
	Name string
	New  func() R
}

// ReturnPoint is what a caller still needs when the procedure returns.
type ReturnPoint[G, N any] interface{ Resume(caller, callee G) N }

// Asker answers in the place of a missing host. E is the runtime's *Enum.
type Asker[E any] interface {
	Bool() bool
	Int() int
	Enum(E) int
}

// Remote does what Options.Answer cannot for a missing host. Q is the runtime's Question.
// Its methods fail by panicking with a Fault.
type Remote[Q any] interface {
	// With gives pointers to the arguments of the task or decision that comes next.
	With(arguments []any)
	Task(Q)
	// Call gives pointers to an external procedure's parameters, and then to its result.
	Call(question Q, parameters []any)
}
