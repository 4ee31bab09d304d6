package search

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

var (
	errTooWide = errors.New("what follows one state takes more than 256 MiB")
	// ErrUnrepeatable says that a state was expanded twice, with different results.
	ErrUnrepeatable = errors.New("a step of the search came out differently when it was repeated")
)

// batchPages is fixed, so that where a limit falls does not depend on the number of workers.
const batchPages = 128

// Breadth is a breadth-first search. It takes a level in batches, each in three
// steps: the workers expand its states, then each looks up the successors that
// fall in its shards, and last the new ones are numbered in order.
type Breadth struct {
	models  []Model
	first   []byte
	options Options

	store    store
	parents  column[ID]
	graph    graph
	frontier frontier
	batch    [batchPages]Expansion

	counts Counts
	limit  Limit
	wrong  *wrongPlace
}

// wrongPlace is a state, or one of its edges, that is a finding.
type wrongPlace struct {
	state ID
	edge  int // -1 for the state itself
}

// NewBreadth prepares a search with a worker for each model.
func NewBreadth(models []Model, first []byte, options Options) *Breadth {
	options.States = min(cmp.Or(options.States, math.MaxInt32), math.MaxInt32)
	options.Depth = cmp.Or(options.Depth, math.MaxInt)
	options.Memory = cmp.Or(options.Memory, math.MaxInt64)
	return &Breadth{models: models, first: first, options: options}
}

// Run searches until it has seen all, has a finding or meets a limit.
func (b *Breadth) Run(ctx context.Context) (Result, error) {
	hash := Hash(b.first)
	shard := &b.store[shardOf(hash)]
	shard.reserve(1)
	slot, _ := shard.add(hash)
	shard.entries[slot].id = 0
	b.parents.add(0)
	b.frontier.add(0, b.first)
	b.counts.States = 1

	heart := pulse{ctx, b.options.Progress, time.Now()}
	// A cycle can make the graph endless, so it is looked for on the way too.
	for depth, nextLook := 0, int64(1024); ; depth++ {
		if err := b.level(depth, &heart); err != nil {
			return Result{Counts: b.counts}, err
		}
		if b.wrong != nil {
			return b.resultOf(b.wrongPath())
		}
		ended := len(b.frontier.pages) == 0 || b.limit != ""
		if ended || b.counts.States >= nextLook {
			nextLook = 4 * b.counts.States
			if finding, err := b.analyse(); finding != nil || err != nil || ended {
				return b.resultOf(finding, err)
			}
		}
	}
}

func (b *Breadth) resultOf(finding *Finding, err error) (Result, error) {
	if finding != nil {
		return Result{Counts: b.counts, Finding: finding}, err
	}
	return Result{Counts: b.counts, Limit: b.limit}, err
}

func (b *Breadth) level(depth int, heart *pulse) error {
	pages, older := b.frontier.pages, b.parents.length
	b.frontier.pages = nil
	for batch := range slices.Chunk(pages, batchPages) {
		outs := b.batch[:len(batch)]
		b.expand(heart.ctx, batch, older)
		if heart.ctx.Err() != nil {
			b.limit = Cancelled
			return nil
		}
		for n := range outs {
			if outs[n].err != nil {
				return outs[n].err
			}
		}
		// After a wrong edge, the rest of the level may still hold a wrong state, whose path is shorter.
		if b.findWrong(batch); b.wrong == nil && b.limit == "" {
			b.lookUp(outs)
			b.number(batch, depth+1)
		}
		b.frontier.release(batch)
		b.counts.Memory = b.store.size() + b.parents.size() + b.graph.size() + b.frontier.bytes
		if b.limit == "" && b.counts.Memory+b.graph.roomToAnalyse() > b.options.Memory {
			b.limit = MemoryLimit
		}
		heart.beat(b.counts)
		if b.wrong != nil && b.wrong.edge < 0 || b.limit != "" && b.limit != DepthLimit {
			break
		}
	}
	return nil
}

// together runs work on so many workers, one of them the caller.
func together(workers int, work func(worker int)) {
	var group sync.WaitGroup
	for worker := 1; worker < workers; worker++ {
		group.Go(func() { work(worker) })
	}
	work(0)
	group.Wait()
}

func (b *Breadth) expand(ctx context.Context, batch []page, older ID) {
	var taken atomic.Int32
	together(min(len(b.models), len(batch)), func(worker int) {
		for n := int(taken.Add(1)) - 1; n < len(batch) && ctx.Err() == nil; n = int(taken.Add(1)) - 1 {
			// A copy, since neighbours in the batch share cache lines.
			out := b.batch[n]
			out.reset()
			out.store, out.older = &b.store, older
			batch[n].each(func(id ID, state []byte) bool {
				out.expand(b.models[worker], id, state)
				return out.err == nil
			})
			b.batch[n] = out
		}
	})
}

func (b *Breadth) findWrong(batch []page) {
	for n, p := range batch {
		out, start := &b.batch[n], uint32(0)
		b.counts.Transitions += int64(len(out.successors) - out.omitted)
		for k, state := range out.states {
			if state.wrong {
				b.wrong = &wrongPlace{p.first + ID(k), -1}
				return
			}
			for at := start; at < state.end && b.wrong == nil; at++ {
				if out.successors[at].wrong {
					b.wrong = &wrongPlace{p.first + ID(k), int(at - start)}
				}
			}
			start = state.end
		}
	}
}

// lookUp puts the successors in the store, and marks the first of each new state.
func (b *Breadth) lookUp(outs []Expansion) {
	var more [shards]int
	total := 0
	for n := range outs {
		total += len(outs[n].successors)
		for k := range outs[n].successors {
			more[shardOf(outs[n].successors[k].hash)]++
		}
	}
	// Each worker reads all the hashes, which pays only for many.
	workers := min(len(b.models), 1+total/8192, shards)
	together(workers, func(worker int) {
		low, high := worker*shards/workers, (worker+1)*shards/workers
		for at := low; at < high; at++ {
			if more[at] > 0 {
				b.store[at].reserve(more[at])
			}
		}
		var few [32]*successor
		ours := few[:0]
		for n := range outs {
			for k := range outs[n].successors {
				s := &outs[n].successors[k]
				if at := shardOf(s.hash); at < low || at >= high || s.omitted {
					continue
				}
				if ours = append(ours, s); len(ours) == len(few) {
					b.store.addAll(ours)
					ours = few[:0]
				}
			}
		}
		b.store.addAll(ours)
	})
}

// number gives the new states their ids, and keeps the edges that analyse needs.
func (b *Breadth) number(batch []page, depth int) {
	for n, p := range batch {
		out, start := &b.batch[n], uint32(0)
		for k, state := range out.states {
			for at := start; at < state.end; at++ {
				s := &out.successors[at]
				if s.omitted {
					b.graph.edges.add(arc{nowhere, s.edge})
					continue
				}
				kept := s.edge.Actor != 0 || state.owes != 0
				if !s.fresh && !kept {
					continue
				}
				if s.id == unnumbered {
					entry := &b.store[shardOf(s.hash)].entries[s.slot]
					if s.fresh && b.admits(depth) {
						entry.id = b.parents.length
						b.parents.add(p.first + ID(k))
						b.frontier.add(entry.id, out.bytes(s))
						b.counts.States, b.counts.Depth = b.counts.States+1, depth
					}
					s.id = entry.id
				}
				if kept {
					b.graph.edges.add(arc{s.id, s.edge})
				}
			}
			b.graph.close(state.owes)
			start = state.end
		}
	}
}

func (b *Breadth) admits(depth int) bool {
	switch {
	case depth > b.options.Depth:
		b.limit = DepthLimit
	case b.counts.States >= int64(b.options.States):
		b.limit = StateLimit
	case b.graph.edges.length > math.MaxInt32:
		b.limit = MemoryLimit
	}
	return b.limit == ""
}

func (b *Breadth) wrongPath() (*Finding, error) {
	path, err := b.PathTo(b.wrong.state)
	if b.wrong.edge < 0 {
		return &Finding{Kind: WrongState, Path: path}, err
	}
	// A state with a wrong edge has kept all its successors up to that one.
	return &Finding{Kind: WrongEdge, Path: append(path, b.wrong.edge)}, err
}

// PathTo gives a shortest path to a state that Run has found.
func (b *Breadth) PathTo(state ID) ([]int, error) { return b.follow(b.stem(state), nil) }

func (b *Breadth) stem(state ID) (states []ID) {
	for ; state != 0; state = b.parents.at(state) {
		states = append(states, state)
	}
	slices.Reverse(states)
	return states
}

// follow finds again which successors lead through some states, and then along some arcs.
func (b *Breadth) follow(states []ID, arcs []arc) ([]int, error) {
	state, path := b.first, []int{}
	var out Expansion
	for n := range len(states) + len(arcs) {
		out.reset()
		if out.expand(b.models[0], 0, state); out.err != nil {
			return nil, out.err
		}
		at := slices.IndexFunc(out.successors, func(s successor) bool {
			id, found := b.store.find(s.hash)
			if n < len(states) {
				return !s.wrong && found && id == states[n]
			}
			return !s.wrong && found && arc{id, s.edge} == arcs[n-len(states)]
		})
		if at < 0 {
			return nil, ErrUnrepeatable
		}
		path, state = append(path, at), slices.Clone(out.bytes(&out.successors[at]))
	}
	return path, nil
}
