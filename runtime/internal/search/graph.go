package search

import (
	"math/bits"
	"slices"
)

// graph is the edges that cycles and debts are found in: the moves of actors,
// and all edges of a state that owes something.
type graph struct {
	edges column[arc]
	ends  column[uint32] // of each expanded state's edges
	owes  column[uint8]
	debts uint8 // all that are owed somewhere
}

type arc struct {
	to ID
	Edge
}

// nowhere is the end of an arc that only says that its actor waits.
const nowhere = unnumbered - 1

func (g *graph) close(owes uint8) {
	g.ends.add(g.edges.length)
	g.owes.add(owes)
	g.debts |= owes
}

func (g *graph) size() int64 { return g.edges.size() + g.ends.size() + g.owes.size() }

func (g *graph) roomToAnalyse() int64 {
	if g.edges.length == 0 {
		return 0
	}
	return 8 * int64(g.ends.length)
}

// span gives where the edges of a state lie. One that was not expanded has none.
func (g *graph) span(state ID) (start, end uint32) {
	switch {
	case state >= g.ends.length:
		return 0, 0
	case state == 0:
		return 0, g.ends.at(0)
	}
	return g.ends.at(state - 1), g.ends.at(state)
}

func (g *graph) arcs(state ID) func(yield func(arc) bool) {
	return func(yield func(arc) bool) {
		for at, end := g.span(state); at < end && yield(g.edges.at(at)); at++ {
		}
	}
}

// components calls visit with each strongly connected component of the expanded
// states that has a cycle, going by the arcs that follows allows. This is Pearce's
// form of Tarjan's algorithm, which keeps one number for each state.
func (g *graph) components(follows func(from ID, a arc) bool, visit func(members []ID)) {
	const done = ^uint32(0)
	type frame struct {
		state       ID
		next, end   uint32
		root, loops bool
	}
	rank, count := make([]uint32, g.ends.length), uint32(0)
	var calls []frame
	var open []ID
	enter := func(state ID) {
		count++
		start, end := g.span(state)
		rank[state], calls = count, append(calls, frame{state: state, next: start, end: end, root: true})
	}
	for first := range g.ends.length {
		if rank[first] != 0 {
			continue
		}
		for enter(first); len(calls) > 0; {
			f := &calls[len(calls)-1]
			if f.next < f.end {
				a := g.edges.at(f.next)
				followed := a.to < g.ends.length && follows(f.state, a)
				if followed && rank[a.to] == 0 {
					enter(a.to) // the arc is looked at again after it
					continue
				}
				if f.next++; followed && rank[a.to] < rank[f.state] {
					rank[f.state], f.root = rank[a.to], false
				}
				f.loops = f.loops || followed && a.to == f.state
				continue
			}
			calls, open = calls[:len(calls)-1], append(open, f.state)
			if !f.root {
				continue
			}
			start := len(open) - 1
			for start > 0 && rank[open[start-1]] >= rank[f.state] {
				start--
			}
			if len(open)-start > 1 || f.loops {
				visit(open[start:])
			}
			for _, member := range open[start:] {
				rank[member] = done
			}
			open = open[:start]
		}
	}
}

// region is the states of a component, sorted.
type region []ID

func regionOf(members []ID) region { return slices.Sorted(slices.Values(members)) }

func (r region) has(state ID) bool {
	_, found := slices.BinarySearch(r, state)
	return found
}

// analyse looks for what no single state or edge shows.
func (b *Breadth) analyse() (*Finding, error) {
	g := &b.graph
	if g.edges.length == 0 {
		return nil, nil
	}
	if r := g.fairCycle(); r != nil {
		stem := b.stem(r[0])
		path, err := b.follow(stem, g.tour(r))
		return &Finding{Kind: Cycle, Path: path, Loop: len(stem)}, err
	}
	for debts := g.debts; debts != 0; debts &= debts - 1 {
		debt := bits.TrailingZeros8(debts)
		if r := g.trap(1 << debt); r != nil {
			stem := b.stem(r[0])
			round := g.way(r, r[0], func(arc) bool { return true }, func(a arc) bool { return a.to == r[0] })
			path, err := b.follow(stem, round)
			return &Finding{Kind: Unpaid, Path: path, Loop: len(stem), Debt: debt}, err
		}
	}
	return nil, nil
}

// fairCycle gives the nearest region in which the system can run by itself for
// ever, though no actor is kept waiting.
func (g *graph) fairCycle() (nearest region) {
	g.components(func(_ ID, a arc) bool { return a.ownMove() }, func(members []ID) {
		if nearest != nil && nearest[0] < slices.Min(members) {
			return
		}
		r, waiting := regionOf(members), g.actors(members[0])
		for _, state := range r {
			waiting = g.stillWaiting(waiting, state)
			for a := range g.arcs(state) {
				if a.ownMove() && r.has(a.to) {
					waiting = without(waiting, a.Actor)
				}
			}
		}
		if len(waiting) == 0 {
			nearest = r
		}
	})
	return nearest
}

func (g *graph) actors(state ID) (actors []uint16) {
	for a := range g.arcs(state) {
		if a.Actor != 0 {
			actors = append(actors, a.Actor)
		}
	}
	return actors
}

func (g *graph) stillWaiting(waiting []uint16, state ID) []uint16 {
	return among(waiting, g.actors(state))
}

func among(actors, others []uint16) []uint16 {
	return slices.DeleteFunc(actors, func(actor uint16) bool { return !slices.Contains(others, actor) })
}

func without(actors []uint16, actor uint16) []uint16 {
	return slices.DeleteFunc(actors, func(other uint16) bool { return other == actor })
}

// tour goes round from the region's first state, and keeps no actor waiting all the way.
func (g *graph) tour(r region) (round []arc) {
	at, waiting := r[0], g.actors(r[0])
	for len(waiting) > 0 || at != r[0] {
		for _, a := range g.way(r, at, arc.ownMove, func(a arc) bool {
			if len(waiting) == 0 {
				return a.to == r[0]
			}
			return a.Actor == waiting[0] || !slices.Contains(g.actors(a.to), waiting[0])
		}) {
			round, at, waiting = append(round, a), a.to, g.stillWaiting(without(waiting, a.Actor), a.to)
		}
	}
	return round
}

// way gives a shortest way within a region that ends with a wanted arc.
func (g *graph) way(r region, start ID, follows, wanted func(arc) bool) []arc {
	type step struct {
		from ID
		arc
	}
	came := map[ID]step{start: {}}
	for queue := []ID{start}; len(queue) > 0; queue = queue[1:] {
		for a := range g.arcs(queue[0]) {
			if !follows(a) || !r.has(a.to) {
				continue
			}
			if wanted(a) {
				arcs := []arc{a}
				for at := queue[0]; at != start; at = came[at].from {
					arcs = append(arcs, came[at].arc)
				}
				slices.Reverse(arcs)
				return arcs
			}
			if _, met := came[a.to]; !met {
				came[a.to], queue = step{queue[0], a}, append(queue, a.to)
			}
		}
	}
	panic("search: a component is not connected")
}

// trap gives the nearest region that owes a debt, never pays it and cannot be left.
func (g *graph) trap(debt uint8) (nearest region) {
	g.components(func(from ID, a arc) bool { return g.owes.at(from)&debt != 0 && a.Pays&debt == 0 }, func(members []ID) {
		r := regionOf(members)
		for _, state := range r {
			for a := range g.arcs(state) {
				if a.Pays&debt != 0 || a.to != nowhere && !r.has(a.to) {
					return
				}
			}
		}
		if nearest == nil || r[0] < nearest[0] {
			nearest = r
		}
	})
	return nearest
}
