// Package search walks a graph whose states are strings of bytes. It knows
// nothing of SDL: a Model says what follows a state. The result does not depend
// on the number of workers, nor on how they are scheduled.
package search

import (
	"context"
	"slices"
	"time"
)

// Model is one worker's view of the graph. The models of a search must agree.
type Model interface {
	// Expand tells out what follows a state, in the same order at every call.
	Expand(state []byte, out *Expansion)
}

// Edge is what the search has to know of a transition.
type Edge struct {
	// Actor, if not 0, is who makes a move that needs neither time nor the
	// environment. An actor that can move all the while does so in the end.
	Actor uint16
	// Chosen says that an actor's move was one of several that it could choose.
	Chosen bool
	// Pays has a bit for each kind of debt that the transition settles.
	Pays uint8
}

// MostDebts is how many kinds of debt there can be.
const MostDebts = 8

// ownMove reports whether the system takes the edge by itself.
func (e Edge) ownMove() bool { return e.Actor != 0 && !e.Chosen }

// ID numbers the states in the order in which they were found.
type ID = uint32

// Expansion collects what follows some states.
type Expansion struct {
	// State is the one being expanded. A random walk leaves it at 0.
	State ID

	successors []successor
	states     []expanded
	data       []byte
	omitted    int
	err        error
	store      *store
	older      ID // states from this one on are deeper than those being expanded
}

type successor struct {
	hash       uint64
	start, end uint32 // in data
	slot       uint32 // in its shard
	id         ID     // if its state had one before this batch
	edge       Edge
	fresh      bool
	wrong      bool
	omitted    bool // it stands for a move that the model leaves for later
}

type expanded struct {
	end   uint32 // of its successors
	owes  uint8
	wrong bool
}

func (x *Expansion) reset() {
	x.successors, x.states, x.data, x.err = x.successors[:0], x.states[:0], x.data[:0], nil
	x.omitted = 0
}

func (x *Expansion) expand(model Model, id ID, state []byte) {
	x.State, x.states = id, append(x.states, expanded{})
	model.Expand(state, x)
	x.states[len(x.states)-1].end = uint32(len(x.successors))
}

func (x *Expansion) bytes(s *successor) []byte { return x.data[s.start:s.end] }

// mostBytes keeps offsets within 32 bits, and a state with very many successors within memory.
const mostBytes = 1 << 28

// Add gives the next successor. The state is copied.
func (x *Expansion) Add(state []byte, edge Edge) {
	if len(x.data)+len(state) > mostBytes {
		x.Stop(errTooWide)
		return
	}
	start := len(x.data)
	x.data = append(x.data, state...)
	x.successors = append(x.successors, successor{hash: Hash(state), start: uint32(start), end: uint32(len(x.data)), edge: edge})
}

// AddWrong gives, in place of the next successor, a transition that is a finding.
func (x *Expansion) AddWrong() { x.successors = append(x.successors, successor{wrong: true}) }

// Added gives the number of successors of the state so far.
func (x *Expansion) Added() int { return len(x.successors) - x.firstSuccessor() }

func (x *Expansion) firstSuccessor() int {
	if len(x.states) == 1 {
		return 0
	}
	return int(x.states[len(x.states)-2].end)
}

// KeepFrom drops the state's successors before the nth, and reports true, unless one
// of the others is a finding or lies no deeper than the state. Every cycle has an edge
// to such a state, so no move is put off for ever. Only a breadth-first search drops any.
func (x *Expansion) KeepFrom(n int) bool {
	first := x.firstSuccessor()
	kept := x.successors[first+n:]
	if x.store == nil || len(kept) == 0 {
		return false
	}
	for k := range kept {
		if id, found := x.store.find(kept[k].hash); kept[k].wrong || found && id < x.older {
			return false
		}
	}
	if slices.ContainsFunc(x.successors[first:first+n], func(s successor) bool { return s.wrong }) {
		return false
	}
	x.successors = append(x.successors[:first], kept...)
	return true
}

// Omit says, after all successors, that an actor has a move that is not among them.
func (x *Expansion) Omit(actor uint16) {
	x.successors = append(x.successors, successor{omitted: true, edge: Edge{Actor: actor, Chosen: true}})
	x.omitted++
}

// Wrong says that the state itself is a finding.
func (x *Expansion) Wrong() { x.states[len(x.states)-1].wrong = true }

// Owes gives the debts that are open in the state. It is a finding if one can never be paid.
func (x *Expansion) Owes(debts uint8) { x.states[len(x.states)-1].owes = debts }

// Stop ends the search without a verdict.
func (x *Expansion) Stop(err error) {
	if x.err == nil {
		x.err = err
	}
}

// Options bound a search. A limit of 0 is none.
type Options struct {
	States, Depth int
	Memory        int64 // in bytes
	// Progress is called now and then, from one goroutine at a time.
	Progress func(Counts)
}

// Counts say how far a search has come.
type Counts struct {
	States, Transitions int64
	Depth               int
	Memory              int64 // that the search holds, in bytes
}

// Limit is what cut a search short.
type Limit string

// The limits. Cancelled stands for all that ends the context.
const (
	StateLimit  Limit = "states"
	DepthLimit  Limit = "depth"
	MemoryLimit Limit = "memory"
	Cancelled   Limit = "cancelled"
)

// Kind is the sort of a Finding.
type Kind uint8

// The sorts.
const (
	WrongState Kind = iota + 1 // the path ends in it
	WrongEdge                  // it is the last of the path
	Cycle                      // the system runs round by itself from Loop on
	Unpaid                     // from the end of the path, Debt can never be paid
)

// Finding is a path from the first state to something wrong.
type Finding struct {
	Kind Kind
	Path []int // which successor is taken at each state
	Loop int   // the place in Path where a cycle starts
	Debt int
}

// Result is what a search came to. With neither a Finding nor a Limit, all is well.
type Result struct {
	Counts
	Finding *Finding
	Limit   Limit
}

const progressEvery = 2 * time.Second

// pulse tells of progress and looks for the end of the context.
type pulse struct {
	ctx      context.Context
	progress func(Counts)
	last     time.Time
}

func (p *pulse) beat(counts Counts) (goOn bool) {
	if p.progress != nil && time.Since(p.last) >= progressEvery {
		p.last = time.Now()
		p.progress(counts)
	}
	return p.ctx.Err() == nil
}
