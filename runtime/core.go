package runtime

import (
	"fmt"
	"time"
)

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
func (c *Core) Instance() *Instance { return (*Instance)(c) }

func (i *Instance) symbolInfo() *SymbolInfo { return &i.Process().Symbols[i.symbol] }

// At says which symbol is about to run.
func (c *Core) At(symbol uint32) {
	c.symbol = symbol
	if c.flags&flagTraced != 0 {
		c.traceSymbol()
	}
}

func (c *Core) traceSymbol() {
	i, s := c.Instance(), c.set.system
	if signal := s.signal; signal != nil {
		s.signal = nil
		s.emit(i, Event{Kind: EventConsumed, Signal: signal, From: i.sender})
	}
	s.emit(i, Event{Kind: EventSymbol})
}

// Testing says whose provided or when is about to be evaluated.
func (c *Core) Testing(symbol uint32) { c.symbol = symbol }

// Step counts one round of a loop against the step budget.
func (c *Core) Step() { c.set.system.step() }

// State gives the current state.
func (c *Core) State() StateID { return c.state }

// Self is the model's self.
func (c *Core) Self() PId { return c.self }

// Sender is the model's sender.
func (c *Core) Sender() PId { return c.sender }

// Addressee is the model's addressee.
func (c *Core) Addressee() PId {
	if c.state == 0 {
		return Null
	}
	return c.set.system.addressee
}

// Parent is the model's parent.
func (c *Core) Parent() PId { return c.parent }

// Offspring is the model's offspring.
func (c *Core) Offspring() PId {
	if c.extra == nil {
		return Null
	}
	return c.extra.offspring
}

// Now is the model's now.
func (c *Core) Now() time.Duration { return c.set.system.now }

// NextState ends a transition in a state.
func (c *Core) NextState(state StateID) Next {
	c.state = state
	if c.flags&flagTraced != 0 {
		c.traceState()
	}
	return nil
}

//go:noinline
func (c *Core) traceState() {
	s := c.set.system
	s.emit(c.Instance(), Event{Kind: EventNextState, Previous: s.began})
}

// Stay ends a transition in the state where it began.
func (c *Core) Stay() Next { return c.NextState(c.state) }

// Stop ends the instance.
func (c *Core) Stop() Next {
	c.Instance().stop()
	return nil
}

// Discard consumes a signal without effect.
func (c *Core) Discard(signal Signal) Next {
	s := c.set.system
	s.discarded++
	if s.traced {
		s.emit(c.Instance(), Event{Kind: EventDiscarded, Signal: signal, From: c.sender})
	}
	return nil
}

// NoAnswer fails because no answer of the running decision matches value.
func NoAnswer[T comparable](value T) Next {
	panic(faultf("%w %v", ErrNoAnswer, value))
}

// Create makes an instance of a process and makes it the offspring. At the
// set's max it makes none, and the offspring is null.
func Create[D any](c *Core, process *ProcessType, data D) {
	s := c.set.system
	offspring := Null
	if set := c.Instance().setFor(process); set != nil {
		s.prolong()
		if s.alive >= s.options.InstanceLimit {
			panic(faultf("%w (limit %d)", ErrInstanceLimit, s.options.InstanceLimit))
		}
		machine := set.newMachine()
		*machine.(interface{ Data() *D }).Data() = data
		offspring = set.add(machine, c.self).self
	}
	c.Instance().extras().offspring = offspring
}

func (i *Instance) setFor(process *ProcessType) *Set {
	if i.set.plan == nil {
		return i.set.system.loneSet(process)
	}
	routes := i.set.plan.routes[i.symbol]
	if len(routes) == 0 {
		panic(fault{fmt.Errorf("the system has no instance set of %s", process.Name)})
	}
	return i.set.block.around(routes[0].target).firstSet(routes[0].target)
}
