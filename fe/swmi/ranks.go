package swmi

import "example.com/sdlgen/runtime"

// ranks is an index of calls: those whose values are alike stand in one line, oldest first. The rules in
// rules_channels.sdl.yaml choose among the first of each line, so a choice costs the same in any size of cell.
type ranks struct{ lines []*line }

type line struct {
	ranks          *ranks
	values         values
	oldest, newest *record
}

// values are a holder's retention value and that of its claimant, or a waiter's priority.
type values struct {
	own      int
	claimant runtime.Optional[int]
}

func (r *ranks) lineOf(v values) *line {
	var vacant *line
	for _, l := range r.lines {
		if l.values == v {
			return l
		}
		if l.oldest == nil {
			vacant = l
		}
	}
	if vacant == nil {
		vacant = &line{ranks: r}
		r.lines = append(r.lines, vacant)
	}
	vacant.values = v
	return vacant
}

// put moves a call to the line of these values.
func (r *ranks) put(c *record, v values) {
	if c.standsIn(r) && c.line.values == v {
		return
	}
	c.leaveLine()
	l := r.lineOf(v)
	// A call's place is nearly always close to one end, so it is sought from both.
	var older, newer *record
	for front, back := l.oldest, l.newest; back != nil; front, back = front.newer, back.older {
		if back.age < c.age {
			older, newer = back, back.newer
			break
		}
		if front.age >= c.age {
			older, newer = front.older, front
			break
		}
	}
	c.line, c.older, c.newer = l, older, newer
	*l.after(older), *l.before(newer) = c, c
}

func (l *line) after(c *record) **record {
	if c == nil {
		return &l.oldest
	}
	return &c.newer
}

func (l *line) before(c *record) **record {
	if c == nil {
		return &l.newest
	}
	return &c.older
}

func (c *record) standsIn(r *ranks) bool { return c.line != nil && c.line.ranks == r }

func (c *record) leaveLine() {
	if l := c.line; l != nil {
		*l.after(c.older), *l.before(c.newer) = c.newer, c.older
		c.line, c.older, c.newer = nil, nil, nil
	}
}

// channelFacts answers the external procedures of rules_channels.sdl.yaml. A list is good until the next is asked for.
type channelFacts struct {
	holders, waiting ranks
	system           *runtime.System // see Exchange.TraceIn
	listedHolders    []sdlHolder
	listedWaiters    []sdlWaiter
}

func (f *channelFacts) System() *runtime.System { return f.system }

func (f *channelFacts) OldestHolders(spare int) []sdlHolder {
	f.listedHolders = f.listedHolders[:0]
	for _, l := range f.holders.lines {
		c := l.oldest
		if c != nil && c.Identifier == spare {
			c = c.newer
		}
		if c != nil {
			f.listedHolders = append(f.listedHolders, sdlHolder{Call: c.Identifier, Opened: int64(c.age), Retention: l.values.own, Claimed: l.values.claimant})
		}
	}
	return f.listedHolders
}

func (f *channelFacts) OldestWaiters() []sdlWaiter {
	f.listedWaiters = f.listedWaiters[:0]
	for _, l := range f.waiting.lines {
		if l.oldest != nil {
			f.listedWaiters = append(f.listedWaiters, sdlWaiter{Call: l.oldest.Identifier, Priority: l.values.own})
		}
	}
	return f.listedWaiters
}

// hold files a call that has a channel.
func (f *channelFacts) hold(c *record) {
	v := values{own: c.Retention}
	if c.claimant != nil {
		v.claimant = runtime.Some(c.claimant.Retention)
	}
	f.holders.put(c, v)
}

func (f *channelFacts) queue(c *record) { f.waiting.put(c, values{own: c.Priority}) }

// refile follows a change of a call's values, or of its claimant's.
func (f *channelFacts) refile(c *record) {
	switch {
	case c == nil:
	case c.standsIn(&f.holders):
		f.hold(c)
	case c.standsIn(&f.waiting):
		f.queue(c)
	}
}
