package swmi

// Channel gives the number of the call's traffic channel, from 1, or 0 if it has none.
func (r *Register) Channel(identifier int) int { return r.find(identifier).channel }

// Free gives the number of traffic channels that no call holds.
func (r *Register) Free() int { return len(r.free) }

// Resize sets the number of traffic channels. New ones go to the calls that queue, which Woken
// then gives. A call keeps a channel that is one too many until it ends, or is pre-empted for it.
func (r *Register) Resize(channels int) {
	held := map[int]bool{}
	for _, c := range r.records {
		held[c.channel] = true
	}
	r.channels, r.free = channels, nil
	for channel := channels; channel > 0; channel-- {
		if !held[channel] {
			r.handOn(channel, nil)
		}
	}
}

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
	if c := r.live(identifier); c != nil && c.line == nil {
		r.index.queue(c)
	}
}

// Claim implements Channels. The claimant also queues, so a channel that comes
// free in the meantime goes to it and the victim is spared.
func (r *Register) Claim(identifier, level, spare int) *Call {
	c := r.live(identifier)
	if c == nil || c.channel != 0 {
		return nil
	}
	r.dropClaim(c)
	victim := r.live(sdlWhichCallFalls(&r.index, level, spare))
	if victim == nil {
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
	r.dropClaim(c)
	return r.promise(c, holder)
}

func (r *Register) promise(c, victim *record) *Call {
	c.victim, victim.claimant = victim, c
	r.index.refile(victim)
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
	r.dropClaim(c)
	c.channel = channel
	r.index.hold(c)
}

// vacate passes the call's channel to its claimant, or else to the first in the queue.
func (r *Register) vacate(c *record) {
	channel, next := c.channel, c.claimant
	if channel == 0 {
		return
	}
	c.channel = 0
	r.handOn(channel, next)
}

func (r *Register) handOn(channel int, next *record) {
	if next == nil && channel > r.channels {
		return
	}
	if next == nil {
		next = r.live(sdlWhichCallIsServed(&r.index))
	}
	if next == nil {
		r.free = append(r.free, channel)
		return
	}
	r.grant(next, channel)
	r.woken = append(r.woken, next.Identifier)
}

func (r *Register) dropClaim(c *record) {
	if victim := c.victim; victim != nil {
		c.victim, victim.claimant = nil, nil
		r.index.refile(victim)
	}
}
