package sdl

// stretch is a part of a graph that is entered at its top only, so that all of it is
// reached in the same ways. The answers of a decision stay in its stretch.
type stretch struct {
	next   []*stretch
	states []*state   // that its nextstates name
	dashes []Position // of its nextstate: "-" and "-*"
	ends   []Action   // its nextstates, and its returns from a composite state
	sieve  *sieve     // if it is an answer of a decision on "in"

	candidates candidates

	entered bool     // some transition leads here
	in      *Type    // the type of "in"; nil if a way here consumes nothing
	reached bool     // from the start, through the states
	after   *stretch // for symbols that follow a terminator: the stretch that it ended
}

// label is a Label while it is being checked.
type label struct {
	*Label
	stretch *stretch
	loop    *loop // the innermost around it
	joined  bool
}

// loop is a for loop around a symbol.
type loop struct {
	variable *Variable
	outer    *loop
}

// jump is a join whose label may be written further down.
type jump struct {
	join *Join
	name *node
	from *stretch
	loop *loop
}

// flow is what a graph knows of the ways through it.
type flow struct {
	start    *stretch
	entries  []*stretch
	jumps    []jump
	ends     []Action // those of all its stretches
	sifted   bool     // the candidates have been spread
	suspends bool     // it has a stop
}

// entry makes the stretch with which a transition begins.
func (f *flow) entry(in *Type) *stretch {
	s := &stretch{entered: true, in: in}
	f.entries = append(f.entries, s)
	return s
}

func (g *graph) declareLabel(symbol Symbol, name *node, around *loop) *label {
	symbol.Text = name.Name("the " + symbol.Kind + "'s name")
	l := &label{Label: &Label{Symbol: symbol, Name: symbol.Text}, stretch: new(stretch), loop: around}
	if !g.labels.declare(g.c, "label or connector", l.Name, l.Pos, l) {
		l.stretch = g.entry(typeInvalid)
	}
	return l
}

func (g *graph) analyseFlow() {
	for _, j := range g.jumps {
		g.link(j)
	}
	for _, l := range g.labels.values {
		if !l.joined && g.c.isMentioned(l.Name) {
			l.joined = true
			g.entry(typeInvalid).next = []*stretch{l.stretch}
		}
	}
	g.spreadIn()
	for _, l := range g.labels.values {
		l.In = l.stretch.in
		if !l.stretch.entered {
			g.c.warnf(l.Pos, "%s %q is unreachable: no transition joins it", l.Kind, l.Name)
		} else if !l.joined {
			g.c.warnf(l.Pos, "label %q is unused: nothing joins it", l.Name)
		}
	}
	g.checkDashes()
}

func (g *graph) link(j jump) {
	l, ok := g.labels.resolve(g.c, "label or connector", j.name.Name("the label to join"), g.context, at(j.name))
	if !ok {
		return
	}
	j.join.Label, j.join.Text, l.joined = l.Label, l.Name, true
	j.from.next = append(j.from.next, l.stretch)
	around := j.loop
	for around != nil && around != l.loop {
		around = around.outer
	}
	if around != l.loop {
		g.c.errorf(at(j.name), "label %q is inside a for loop, and cannot be joined from outside it", l.Name)
		g.c.also(l.Pos, "the label is here")
	}
}

// spreadIn carries the type of "in" along every way. A stretch changes only a few times.
func (g *graph) spreadIn() {
	for queue := append([]*stretch(nil), g.entries...); len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		for _, to := range from.next {
			in := from.in
			if to.entered {
				in = mergeIn(to.in, in)
			}
			if !to.entered || in != to.in {
				to.entered, to.in = true, in
				queue = append(queue, to)
			}
		}
	}
}

func mergeIn(a, b *Type) *Type {
	switch {
	case a == b:
		return a
	case a == nil || b == nil:
		return nil
	case a == typeInvalid || b == typeInvalid:
		return typeInvalid
	}
	return typeAnySignal
}

func (g *graph) checkDashes() {
	if g.start == nil {
		return
	}
	seen := map[*stretch]bool{g.start: true}
	for queue := []*stretch{g.start}; len(queue) > 0; queue = queue[1:] {
		for _, pos := range queue[0].dashes {
			g.c.errorf(pos, `nextstate "-" is reachable from the start, where there is no state to go back to; name the state`)
			g.c.also(g.Start.Pos, "the start is here")
		}
		for _, next := range queue[0].next {
			if !seen[next] {
				seen[next] = true
				queue = append(queue, next)
			}
		}
	}
}

func (g *graph) warnUnreachableStates() {
	if g.start == nil {
		return
	}
	queue := []*stretch{g.start}
	enter := func(s *state) {
		if !s.reached {
			s.reached = true
			queue = append(queue, s.stretches...)
		}
	}
	for _, s := range g.states.values {
		if g.c.isMentioned(s.Name) {
			enter(s)
		}
	}
	for _, l := range g.labels.values {
		if g.c.isMentioned(l.Name) {
			queue = append(queue, l.stretch)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		if at := queue[0]; !at.reached {
			at.reached = true
			queue = append(queue, at.next...)
			for _, s := range at.states {
				enter(s)
			}
		}
	}
	for i, s := range g.states.values {
		if !s.reached {
			g.c.warnf(g.states.places[i], "state %q is unreachable: no way from the start leads to it", s.Name)
		}
	}
}
