package runtime

import "time"

// Core is an instance as its own generated code sees it.
type Core Instance

// Next is the rest of a transition, or nil if it has ended. A loop returns one
// instead of calling it, which keeps the stack flat and lets the steps be counted.
type Next func() Next

// Graph is the generated code of a process, or of one call of a procedure with states.
type Graph interface {
	Start() Next
	// Receive runs the transition that the current state has for the signal.
	Receive(Signal) Next
}

// Machine is the generated code and the data of one instance.
type Machine interface {
	Graph
	Core() *Core
}

// selective is a Graph with a Selective state.
type selective interface{ Classify(Signal) Disposition }

// continuous is a Graph with a Continuous state. Enabled gives the transition to run, or nil.
type continuous interface{ Enabled() Next }

// spontaneous is a Graph in which an "input: none" has a provided.
type spontaneous interface{ Spontaneous() bool }

// Disposition is what a state does with a signal.
type Disposition uint8

// The dispositions, most urgent first.
const (
	Prefer  Disposition = iota // a priority input
	Consume                    // an input, or a discard
	Save                       // it stays, as do all of its type
	Skip                       // it stays, but another of its type may pass the provided
)

// Instance gives the host's view of the instance.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Instance() *Instance { return (*Instance)(c) }

// At says which symbol is about to run.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) At(symbol uint32) {
	c.symbol = symbol
	if int16(c.flags) < 0 { // flagTraced
		c.traceSymbol()
	}
}

// Testing says whose provided or when is about to be evaluated.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Testing(symbol uint32) { c.symbol = symbol }

// Step counts one round of a loop against the step budget.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Step() { c.class.system.step() }

// State gives the current state.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) State() StateID { return c.state }

// Self is the model's self.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Self() PId { return c.self }

// Sender is the model's sender.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Sender() PId { return c.class.system.sender }

// Addressee is the model's addressee.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Addressee() PId {
	if c.state == 0 {
		return Null
	}
	return c.class.system.addressee
}

// Parent is the model's parent.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Parent() PId {
	if c.extra == nil {
		return Null
	}
	return c.extra.parent
}

// Offspring is the model's offspring.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Offspring() PId {
	if c.extra == nil {
		return Null
	}
	return c.extra.offspring
}

// Now is the model's now.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Now() time.Duration { return c.class.system.now }

// NextState ends a transition in a state.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) NextState(state StateID) Next {
	c.state = state
	if int16(c.flags) < 0 { // flagTraced
		c.traceState()
	}
	return nil
}

//go:noinline
func (c *Core) traceState() {
	s := c.class.system
	s.emit(c.Instance(), Event{Kind: EventNextState, Previous: s.began})
}

// Stay ends a transition in the state where it began.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Stay() Next { return c.NextState(c.state) }

// Stop ends the instance.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Stop() Next {
	c.Instance().stop()
	c.Instance().retire()
	return nil
}

// Discard consumes a signal without effect.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Discard(signal Signal) Next {
	s := c.class.system
	s.discarded++
	if s.traced {
		s.emit(c.Instance(), Event{Kind: EventDiscarded, Signal: signal, From: s.sender})
	}
	return nil
}

// NoAnswer fails because no answer of the running decision matches value.
//
// Deprecated: Generated code calls package sdlimpl.
func NoAnswer[T comparable](value T) Next {
	panic(faultf("%w %v", ErrNoAnswer, value))
}

// Create makes an instance of a process and makes it the offspring. At the
// set's max it makes none, and the offspring is null.
//
// Deprecated: Generated code calls package sdlimpl.
func Create[D any](c *Core, process *ProcessType, data D) {
	if machine, set, _ := (engine{}).Conceive(c.Instance(), process); machine != nil {
		*machine.(interface{ Data() *D }).Data() = data
		engine{}.Bear(c.Instance(), set, machine)
	}
}

// Adopt is Spawn for a machine that a generated constructor has made.
//
// Deprecated: Generated code calls package sdlimpl.
func Adopt(s *System, process *ProcessType, machine Machine) { s.loneSet(process).add(machine, Null) }

// via gives the channel that the running output names. Later formats pass it with the signal.
func (c *Core) via() string {
	if process := c.Instance().Process(); process.code == nil {
		return process.Symbols[c.symbol].Via
	}
	return ""
}

// Output sends a signal wherever the channels take it.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Output(signal Signal) { c.OutputAs(c.self, signal) }

// OutputTo sends a signal to an instance or an address.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) OutputTo(to PId, signal Signal) { c.OutputToAs(to, c.self, signal) }

// OutputAs is Output with the pid that the receiver sees as sender.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) OutputAs(from PId, signal Signal) { c.Instance().output(from, c.via(), signal) }

// OutputToAs is OutputTo with the pid that the receiver sees as sender.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) OutputToAs(to, from PId, signal Signal) {
	c.Instance().outputTo(to, from, c.via(), signal)
}

// Listed gives signal back, and fails unless the running output symbol names it.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Listed(signal Signal) Signal {
	if plan := c.class.plan; plan != nil {
		if cut := plan.shortCuts.slot(wordsOf(signal).kind, ""); cut.kind != nil && cut.listedAt == uint64(c.symbol)+1 {
			return signal
		}
	}
	c.Instance().checkListed(signal)
	return signal
}

// Call runs a procedure that returns within the transition.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Call(start Next) { c.Instance().call(start) }

// Enter starts a procedure that may wait. When it returns, then runs.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Enter(procedure Graph, then Next) Next {
	c.Instance().enter(procedure, caller{then: then})
	return c.class.system.startFrame
}

// Return ends a procedure that Enter started.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Return() Next { return c.Instance().leaveProcedure() }

// SetTimer starts the timer whose type and parameters are those of expiry.
//
// Deprecated: Generated code calls package sdlimpl.
func SetTimer[T comparable, P SignalPointer[T]](c *Core, expiry T, after time.Duration) {
	setTimer[T, P](c.Instance(), expiry, after)
}

// ResetTimer stops a timer, and removes its expiry if that is waiting.
//
// Deprecated: Generated code calls package sdlimpl.
func ResetTimer[T comparable](c *Core, expiry T) { c.Instance().reset(findTimer(c.Instance(), expiry)) }

// TimerActive reports whether a timer is set and its expiry not yet consumed.
//
// Deprecated: Generated code calls package sdlimpl.
func TimerActive[T comparable](c *Core, expiry T) bool { return findTimer(c.Instance(), expiry) != nil }
