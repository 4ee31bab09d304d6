package runtime

import (
	"slices"
	"unsafe"
)

// shortCut remembers where a set's outputs of one type and via have gone, which saves the next
// the way through the signal's description and the tables of routes: a cache miss at each step.
type shortCut struct {
	kind   unsafe.Pointer // the first word of such a Signal; nil for a vacant slot
	via    string
	target *setPlan // a set that a channel leads to, or nil
	// How many sets further on in the block the first route ends, and the first for an address; or nowhere.
	first, gateway int32
	listedAt       uint64       // one more than the last output symbol that was found to list the signal
	leavesBy       *ChannelType // the first route, if it leads to the environment
}

const nowhere = -1 << 31

// shortCuts is a hash table whose length is a power of two.
type shortCuts struct {
	slots []shortCut
	taken int
}

// slot gives a vacant one if there is no such short cut.
func (t *shortCuts) slot(kind unsafe.Pointer, via string) *shortCut {
	for n := uint(uintptr(kind)>>5) + uint(len(via)); ; n++ {
		c := &t.slots[n&uint(len(t.slots)-1)]
		// A via is a constant, so its address will do.
		if c.kind == nil || c.kind == kind && unsafe.StringData(c.via) == unsafe.StringData(via) && len(c.via) == len(via) {
			return c
		}
	}
}

// learn makes the short cut for an output, if the set has none yet. It may give a vacant slot.
func (p *setPlan) learn(signal Signal, via string, routes []route) *shortCut {
	t, kind := &p.shortCuts, wordsOf(signal).kind
	c := t.slot(kind, via)
	if c.kind != nil || !isGenerated(p.kind.Process, signal) {
		return c
	}
	if t.taken++; 2*t.taken >= len(t.slots) {
		old := t.slots
		t.slots = make([]shortCut, 4*len(old))
		for _, c := range old {
			if c.kind != nil {
				*t.slot(c.kind, c.via) = c
			}
		}
	}
	c = t.slot(kind, via)
	*c = shortCut{kind: kind, via: via, first: nowhere, gateway: nowhere}
	if len(routes) > 0 {
		if c.first = p.distanceOf(routes[0]); routes[0].target == nil {
			c.leavesBy = routes[0].channel
		}
	}
	for _, r := range routes {
		if r.target == nil || r.target.kind.Gateway {
			c.gateway = p.distanceOf(r)
			break
		}
	}
	return c
}

func (p *setPlan) distanceOf(r route) int32 {
	if r.target == nil || r.target.block != p.block || r.channel.Across {
		return nowhere
	}
	return int32(r.target.index - p.index)
}

func (i *Instance) checkListed(signal Signal) {
	if signal == nil || !slices.Contains(i.symbolInfo().Signals, signal.SignalType()) {
		panic(faultf("the value holds %s, which this output does not list", nameOf(signal)))
	}
	if plan := i.class.plan; plan != nil {
		plan.learn(signal, "", plan.routesOf(signal.SignalType(), "")).listedAt = uint64(i.symbol) + 1
	}
}

// beside gives the oldest instance of another set in the same block, or nil. It does not look at the block.
func (set *Set) beside(distance int32) *Instance {
	if distance == nowhere {
		return nil
	}
	return (*Set)(unsafe.Add(unsafe.Pointer(set), int(distance)*int(unsafe.Sizeof(*set)))).oldest
}

// output sends a signal wherever the channels take it.
func (i *Instance) output(from PId, via string, signal Signal) {
	if c := i.class; c.plan != nil {
		if cut := c.plan.shortCuts.slot(wordsOf(signal).kind, via); cut.kind != nil {
			if to := c.set.beside(cut.first); to != nil && c.system.postAtOnce(from, to, to.self, signal) {
				return
			}
			if cut.leavesBy != nil {
				i.leave(from, Env, signal, cut.leavesBy.Name)
				return
			}
		}
	}
	i.route(from, via, signal)
}

// outputTo sends a signal to an instance or an address.
func (i *Instance) outputTo(addressee, from PId, via string, signal Signal) {
	if c := i.class; c.plan != nil {
		var to *Instance
		switch cut := c.plan.shortCuts.slot(wordsOf(signal).kind, via); {
		case addressee == i.self:
			to = i
		case cut.kind == nil, addressee == Env:
		case addressee.IsExternal():
			to = c.set.beside(cut.gateway)
		case cut.target != nil:
			if to = c.system.instance(addressee); to != nil && to.class.plan != cut.target {
				to = nil
			}
		}
		if to != nil && c.system.postAtOnce(from, to, addressee, signal) {
			return
		}
	}
	i.routeTo(addressee, from, via, signal)
}

// postAtOnce queues a signal if a turn is all that it needs, and reports whether it has.
func (s *System) postAtOnce(from PId, to *Instance, addressee PId, signal Signal) bool {
	if to.flags&(flagStopped|flagTraced|flagLooksAhead) != 0 || to.waiting >= s.queueLimit ||
		s.queue.full() || s.waves > s.watchFrom || s.options.Hold != nil {
		return false
	}
	to.waiting++
	t := s.queue.next()
	t.to, t.signal, t.from, t.addressee, t.batch = to, signal, from, addressee, s.passOn(signal)
	return true
}
