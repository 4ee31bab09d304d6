package swmi

import "container/heap"

// Channel gives the number of the call's traffic channel, from 1, or 0 if it has none.
func (r *Register) Channel(identifier int) int { return r.find(identifier).channel }

// Free gives the number of traffic channels that no call holds.
func (r *Register) Free() int { return len(r.free) }

// Congested implements Channels.
func (r *Register) Congested() bool { return len(r.free) == 0 }

// Seize implements Channels.
func (r *Register) Seize(identifier int) bool {
	c := r.live(identifier)
	if c == nil {
		return false
	}
	if last := len(r.free) - 1; c.channel == 0 && last >= 0 {
		r.grant(c, r.free[last])
		r.free = r.free[:last]
	}
	return c.channel != 0
}

// Queue implements Channels.
func (r *Register) Queue(identifier int) {
	if c := r.live(identifier); c != nil && c.heap == nil {
		heap.Push(&r.waiting, c)
	}
}

// Claim implements Channels. The claimant also queues, so a channel that comes
// free in the meantime goes to it and the victim is spared.
//
// ref: PPC-S1 4.1.1#victim+protected
// erratum: ppc-two-claimants
func (r *Register) Claim(identifier, level, spare int) *Call {
	c := r.live(identifier)
	if c == nil || c.channel != 0 {
		return nil
	}
	c.dropClaim()
	victim := r.holders.first(spare)
	if victim == nil || victim.defence() >= level {
		return nil
	}
	if rival := victim.claimant; rival != nil {
		rival.victim = nil
		r.woken = append(r.woken, rival.Identifier)
	}
	return r.promise(c, victim)
}

// ClaimFrom implements Channels.
func (r *Register) ClaimFrom(identifier, victim int) *Call {
	c, holder := r.live(identifier), r.live(victim)
	if c == nil || c.channel != 0 || holder == nil || holder.channel == 0 || holder.claimant != nil {
		return nil
	}
	c.dropClaim()
	return r.promise(c, holder)
}

func (r *Register) promise(c, victim *record) *Call {
	c.victim, victim.claimant = victim, c
	victim.reorder()
	r.Queue(c.Identifier)
	return &victim.Call
}

// Claimed implements Channels.
func (r *Register) Claimed(identifier int) *Call {
	if c := r.live(identifier); c != nil && c.victim != nil {
		return &c.victim.Call
	}
	return nil
}

func (r *Register) grant(c *record, channel int) {
	c.dropClaim()
	c.leaveHeap()
	c.channel = channel
	heap.Push(&r.holders, c)
}

// vacate passes the call's channel to its claimant, or else to the first in the queue.
func (r *Register) vacate(c *record) {
	channel, next := c.channel, c.claimant
	if channel == 0 {
		return
	}
	c.channel = 0
	if next == nil {
		next = r.waiting.first(0)
	}
	if next == nil {
		r.free = append(r.free, channel)
		return
	}
	r.grant(next, channel)
	r.woken = append(r.woken, next.Identifier)
}

func (c *record) dropClaim() {
	if victim := c.victim; victim != nil {
		c.victim, victim.claimant = nil, nil
		victim.reorder()
	}
}

// defence is the retention value that a newcomer has to beat for the call's channel.
func (c *record) defence() int {
	if c.claimant != nil {
		return max(c.Retention, c.claimant.Retention)
	}
	return c.Retention
}

// fallsBefore orders the victims. A call that nobody has claimed goes before an equal one that is claimed.
func fallsBefore(a, b *record) bool {
	if a.defence() != b.defence() {
		return a.defence() < b.defence()
	}
	if (a.claimant == nil) != (b.claimant == nil) {
		return a.claimant == nil
	}
	return a.age < b.age
}

// servedBefore orders the queue.
//
// ref: PPC-S1 4.3.15, PC 3.1
func servedBefore(a, b *record) bool {
	if a.Priority != b.Priority {
		return a.Priority > b.Priority
	}
	return a.age < b.age
}

func (c *record) reorder() {
	if c.heap != nil {
		heap.Fix(c.heap, c.index)
	}
}

func (c *record) leaveHeap() {
	if c.heap != nil {
		heap.Remove(c.heap, c.index)
	}
}

// callHeap is a heap.Interface whose records know their place in it.
type callHeap struct {
	records []*record
	before  func(a, b *record) bool
}

// first gives the first record other than that of one call, or nil.
func (h *callHeap) first(except int) *record {
	switch n := len(h.records); {
	case n > 0 && h.records[0].Identifier != except:
		return h.records[0]
	case n > 2 && h.Less(2, 1):
		return h.records[2]
	case n > 1:
		return h.records[1]
	}
	return nil
}

func (h *callHeap) Len() int           { return len(h.records) }
func (h *callHeap) Less(i, j int) bool { return h.before(h.records[i], h.records[j]) }

func (h *callHeap) Swap(i, j int) {
	h.records[i], h.records[j] = h.records[j], h.records[i]
	h.records[i].index, h.records[j].index = i, j
}

func (h *callHeap) Push(x any) {
	c := x.(*record)
	c.heap, c.index = h, len(h.records)
	h.records = append(h.records, c)
}

func (h *callHeap) Pop() any {
	last := len(h.records) - 1
	c := h.records[last]
	c.heap, h.records = nil, h.records[:last]
	return c
}
