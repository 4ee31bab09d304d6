package runtime

// maxCallDepth keeps runaway recursion a dynamic error; a Go stack overflow would end the program.
const maxCallDepth = 50_000

// caller is a graph that waits for a procedure to return.
type caller struct {
	graph Graph
	state StateID
	then  Next
}

// Call runs a procedure that returns within the transition.
func (c *Core) Call(start Next) {
	s, symbol := c.set.system, c.symbol
	s.depth++
	checkDepth(s.depth)
	s.follow(start)
	s.depth--
	c.symbol = symbol
}

// Enter starts a procedure that may wait. When it returns, then runs.
func (c *Core) Enter(procedure Graph, then Next) Next {
	extra := c.Instance().extras()
	checkDepth(len(extra.callers) + 1)
	extra.callers = append(extra.callers, caller{c.graph, c.state, then})
	c.graph = procedure
	return procedure.Start
}

// Return ends a procedure that Enter started.
func (c *Core) Return() Next {
	callers := c.extra.callers
	last := len(callers) - 1
	back := callers[last]
	callers[last] = caller{}
	c.graph, c.state, c.extra.callers = back.graph, back.state, callers[:last]
	return back.then
}

func checkDepth(depth int) {
	if depth > maxCallDepth {
		panic(faultf("%w: procedure calls nest more than %d deep", ErrStepBudget, maxCallDepth))
	}
}
