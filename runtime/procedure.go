package runtime

// maxCallDepth keeps runaway recursion a dynamic error; a Go stack overflow would end the program.
const maxCallDepth = 50_000

// caller is a graph that waits for a procedure to return.
type caller struct {
	graph Graph
	state StateID
	point returnPoint
	then  Next // in place of point, in code of format 1
}

func (i *Instance) call(start Next) {
	s, symbol := i.class.system, i.symbol
	s.depth++
	checkDepth(s.depth)
	s.follow(start)
	s.depth--
	i.symbol = symbol
}

// enter makes a procedure the graph that runs; back says how the present one goes on.
func (i *Instance) enter(procedure Graph, back caller) {
	extra := i.extras()
	checkDepth(len(extra.callers) + 1)
	back.graph, back.state = i.graph(), i.state
	extra.callers = append(extra.callers, back)
	i.flags |= flagIndirect
	extra.graph = procedure
}

func (i *Instance) leaveProcedure() Next {
	callers, callee := i.extra.callers, i.extra.graph
	last := len(callers) - 1
	back := callers[last]
	callers[last] = caller{}
	i.state, i.extra.callers = back.state, callers[:last]
	i.setGraph(back.graph)
	if back.point == nil {
		return back.then
	}
	return back.point.Resume(back.graph, callee)
}

func checkDepth(depth int) {
	if depth > maxCallDepth {
		panic(tooDeep)
	}
}

var tooDeep = faultf("%w: procedure calls nest more than %d deep", ErrStepBudget, maxCallDepth)
