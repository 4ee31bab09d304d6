package runtime

import (
	"cmp"
	"slices"
)

// longestWatch is for how many waves before the step budget ends the runtime notes who keeps a chain going.
const longestWatch = 1024

// runaway finds the instances at fault in a chain of transitions that never waits:
// those on a cycle of causes that no other cycle feeds.
type runaway struct {
	nodes    map[suspect]int
	born     map[PId]bool // during the watch
	causes   []map[int]bool
	culprits map[int]int // each with the group of which one is to be stopped
	review   int         // the wave at which to look for culprits again
}

// suspect is an instance, or all that a set has made during the watch, as a loop may run through new ones.
type suspect struct {
	pid PId
	set *Set
}

// prolong is called before the running transition causes one of another instance, or of its own.
func (s *System) prolong(to *Instance) {
	if s.waves > s.watchFrom {
		s.watchChain(suspect{to.self, to.class.set})
	}
}

func (s *System) watchChain(to suspect) {
	if s.runaway == nil {
		s.runaway = &runaway{nodes: map[suspect]int{}, born: map[PId]bool{}}
	}
	r, budget := s.runaway, s.options.StepBudget
	from := r.node(suspect{s.current.self, s.current.class.set})
	caused := r.node(to)
	r.causes[from][caused] = true
	if s.waves <= budget {
		return
	}
	if s.waves >= r.review {
		r.findCulprits()
		r.review = s.waves + max(s.waves-budget, 1)
	}
	group, guilty := r.culprits[from]
	if !guilty {
		return
	}
	for node, other := range r.culprits {
		if other == group {
			delete(r.culprits, node)
		}
	}
	if len(r.culprits) == 0 {
		s.waves, s.runaway = 1, nil
	}
	panic(faultf("%w: a loop of more than %d transitions never waited", ErrStepBudget, budget))
}

func (r *runaway) node(who suspect) int {
	if r.born[who.pid] {
		who.pid = Null
	}
	n, known := r.nodes[who]
	if !known {
		n = len(r.causes)
		r.nodes[who] = n
		r.causes = append(r.causes, map[int]bool{})
	}
	return n
}

// findCulprits prefers, in each cycle, those that signal themselves and then those
// that signal the fewest others, which spares a hub that the loop runs through.
func (r *runaway) findCulprits() {
	r.culprits = map[int]int{}
	fed := make([]bool, len(r.causes))
	for _, members := range slices.Backward(r.components()) {
		cyclic := len(members) > 1 || r.causes[members[0]][members[0]]
		isFed := slices.ContainsFunc(members, func(n int) bool { return fed[n] })
		for _, n := range members {
			for caused := range r.causes[n] {
				fed[caused] = fed[caused] || cyclic || isFed
			}
		}
		if !cyclic || isFed {
			continue
		}
		worst := slices.MinFunc(members, r.compareGuilt)
		for _, n := range members {
			switch {
			case r.compareGuilt(n, worst) != 0:
			case r.causes[n][n]:
				r.culprits[n] = n
			default:
				r.culprits[n] = worst
			}
		}
	}
}

func (r *runaway) compareGuilt(a, b int) int {
	switch selfA, selfB := r.causes[a][a], r.causes[b][b]; {
	case selfA && !selfB:
		return -1
	case selfB && !selfA:
		return 1
	}
	return cmp.Compare(len(r.causes[a]), len(r.causes[b]))
}

// components gives the strongly connected components by Tarjan's method, each after all that it leads to.
func (r *runaway) components() (components [][]int) {
	const done = -1
	order := make([]int, len(r.causes))
	var stack []int
	var visit func(n int) int
	visit = func(n int) int {
		stack = append(stack, n)
		order[n] = len(stack)
		low := order[n]
		for caused := range r.causes[n] {
			if order[caused] == 0 {
				low = min(low, visit(caused))
			} else if order[caused] != done {
				low = min(low, order[caused])
			}
		}
		if low == order[n] {
			members := slices.Clone(stack[low-1:])
			stack = stack[:low-1]
			for _, member := range members {
				order[member] = done
			}
			components = append(components, members)
		}
		return low
	}
	for n := range r.causes {
		if order[n] == 0 {
			visit(n)
		}
	}
	return components
}
