package search

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"
	"time"
)

// Walks are the settings of a random search.
type Walks struct {
	Seed        uint64
	Runs, Depth int
	Progress    func(Counts)
}

// Random follows random paths from the first state. Each depends only on the seed
// and its number, and the finding is that of the lowest number. A state counts
// as often as it is met.
func Random(ctx context.Context, models []Model, first []byte, walks Walks) (Result, error) {
	var total Result
	heart := pulse{ctx, walks.Progress, time.Now()}
	const runsAtOnce = 32
	type walked struct {
		Result
		err error
	}
	for done := 0; done < walks.Runs; done += runsAtOnce {
		results := make([]walked, min(runsAtOnce, walks.Runs-done))
		var lock sync.Mutex
		taken := 0
		together(min(len(models), len(results)), func(worker int) {
			for {
				lock.Lock()
				n := taken
				taken++
				heart.beat(total.Counts)
				lock.Unlock()
				if n >= len(results) {
					return
				}
				random := rand.New(rand.NewPCG(walks.Seed, uint64(done+n)))
				results[n].Result, results[n].err = walk(ctx, models[worker], first, random, walks.Depth)
			}
		})
		for _, one := range results {
			total.States, total.Transitions = total.States+one.States, total.Transitions+one.Transitions
			total.Depth, total.Finding, total.Limit = max(total.Depth, one.Depth), one.Finding, one.Limit
			if one.Finding != nil || one.Limit != "" || one.err != nil {
				return total, one.err
			}
		}
	}
	return total, nil
}

func walk(ctx context.Context, model Model, first []byte, random *rand.Rand, depth int) (result Result, err error) {
	var out Expansion
	var loops LoopWatch
	var path []int
	var edges []Edge
	for state := slices.Clone(first); ; result.Depth++ {
		if ctx.Err() != nil {
			result.Limit = Cancelled
			return result, nil
		}
		out.reset()
		out.expand(model, 0, state)
		result.States, result.Transitions = result.States+1, result.Transitions+int64(len(out.successors))
		edges = edges[:0]
		for _, s := range out.successors {
			edges = append(edges, s.edge)
		}
		if out.states[0].wrong {
			result.Finding = &Finding{Kind: WrongState, Path: path}
		} else if at := slices.IndexFunc(out.successors, func(s successor) bool { return s.wrong }); at >= 0 {
			result.Finding = &Finding{Kind: WrongEdge, Path: append(path, at)}
		} else if length := loops.Reach(state, edges); length > 0 {
			result.Finding = &Finding{Kind: Cycle, Path: path, Loop: len(path) - length}
		}
		if out.err != nil || result.Finding != nil || len(edges) == 0 || len(path) == depth {
			return result, out.err
		}
		at := random.IntN(len(edges))
		loops.Take(edges[at])
		path, state = append(path, at), append(state[:0], out.bytes(&out.successors[at])...)
	}
}

// LoopWatch finds, along one path, a cycle that the system runs by itself and
// that keeps no actor waiting all the way round.
type LoopWatch struct {
	first  map[uint64]int // when each state was first met, since the last move that was not the system's own
	served map[uint16]int // when each actor that can move last did so, or could not
	moves  int
}

// Reach takes the next state and its edges. It gives the length of the cycle that the state closes, or 0.
func (w *LoopWatch) Reach(state []byte, edges []Edge) int {
	if w.first == nil {
		w.first = map[uint64]int{}
	}
	served, longest := map[uint16]int{}, w.moves
	for _, edge := range edges {
		if edge.Actor == 0 {
			continue
		}
		since, waits := w.served[edge.Actor]
		if !waits {
			since = w.moves - 1
		}
		served[edge.Actor], longest = since, min(longest, since)
	}
	w.served = served
	hash := Hash(state)
	began, met := w.first[hash]
	if !met {
		w.first[hash] = w.moves
	} else if longest >= began {
		return w.moves - began
	}
	return 0
}

// Take says which edge leaves the state.
func (w *LoopWatch) Take(edge Edge) {
	if !edge.ownMove() {
		w.first = nil
	}
	w.served[edge.Actor] = w.moves
	w.moves++
}

// Retrace expands each state along a path, and then calls taken with the successor that the path takes.
func Retrace(model Model, first []byte, path []int, taken func(successor int)) error {
	var out Expansion
	state := slices.Clone(first)
	for _, at := range path {
		out.reset()
		if out.expand(model, 0, state); out.err != nil || at >= len(out.successors) {
			return ErrUnrepeatable
		}
		taken(at)
		state = append(state[:0], out.bytes(&out.successors[at])...)
	}
	return nil
}
