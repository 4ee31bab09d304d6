package sdlimpl

import (
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

type (
	// Next is the rest of a transition, or nil if it has ended.
	Next = runtime.Next
	// Graph is the code of a process, or of one call of a procedure with states.
	Graph = runtime.Graph
	// Machine is the code and the data of one instance. Its Core is its first field.
	Machine = runtime.Machine
	// Disposition is what a state does with a signal.
	Disposition = runtime.Disposition

	// Code is what the runtime needs of a process beyond its ProcessType.
	Code = link.Code[Machine, Graph, ReturnPoint]
	// Frame describes the data of one call of a procedure that may wait.
	Frame = link.Frame[Machine, Graph]
	// Return describes a place where a transition goes on after such a call.
	Return = link.Return[ReturnPoint]
	// ReturnPoint is plain data: what a caller still needs when the procedure returns.
	ReturnPoint = link.ReturnPoint[Graph, Next]
)

// The dispositions, most urgent first.
const (
	Prefer  = runtime.Prefer
	Consume = runtime.Consume
	Save    = runtime.Save
	Skip    = runtime.Skip
)

// What a process reads. The runtime keeps nothing else.
const (
	ReadsParent     = link.ReadsParent
	ReadsOffspring  = link.ReadsOffspring
	ReadsLastSender = link.ReadsLastSender
	ReadsNow        = link.ReadsNow
)

// Define completes a process's description, and gives it back.
func Define(process *runtime.ProcessType, code Code) *runtime.ProcessType {
	engine.Define(process, code)
	return process
}

// Register makes a package's signals and processes known to Restore, and gives it back.
func Register(pkg *runtime.Package) *runtime.Package {
	engine.Register(pkg)
	return pkg
}

// Bind ties a process to a value of its host interface, which may be nil.
func Bind(process *runtime.ProcessType, host any) runtime.Binding { return engine.Bind(process, host) }

// Adopt makes a lone instance with a value of its host interface, which may be nil.
func Adopt(system *runtime.System, process *runtime.ProcessType, host any) Machine {
	return engine.Adopt(system, process, host)
}

// Install makes an SDL system's blocks and initial instances.
func Install(system *runtime.System, kind *runtime.SystemType, hosts runtime.Hosts) *runtime.Block {
	return system.Install(kind, hosts)
}
