package runtime

// turn is an instance's place in the system's one queue. It carries the signal,
// so that most signals never enter a port. Without one, it is a chance to start,
// or to look at the port and the continuous signals.
type turn struct {
	to        *Instance
	signal    Signal
	from      PId
	addressee PId    // Null marks an expiry, whose signal is its *timer
	batch     *batch // to which the signal can go back, as nothing else points to it; or nil
}

// ring is a growing FIFO of turns. Its length is a power of two.
type ring struct {
	// first stands in for the head's slot when a turn finds the ring empty, as a
	// host's signal usually does. Its fixed address spares the index arithmetic.
	first      turn
	turns      []turn
	head, tail uint64
}

const (
	smallestRing = 16
	// largestIdleRing keeps one burst from holding its memory for good.
	largestIdleRing = 1 << 12
)

// push gives the slot to fill; its to and signal are nil.
func (r *ring) push() *turn {
	if r.full() {
		r.grow()
	}
	t := r.next()
	t.batch = nil
	return t
}

func (r *ring) full() bool { return r.tail-r.head >= uint64(len(r.turns)) }

// next is push for a ring that is not full.
func (r *ring) next() *turn {
	r.tail++
	return &r.turns[(r.tail-1)&uint64(len(r.turns)-1)]
}

//go:noinline
func (r *ring) grow() {
	grown := make([]turn, max(2*len(r.turns), smallestRing))
	for n := r.head; n != r.tail && len(r.turns) > 0; n++ {
		grown[n&uint64(len(grown)-1)] = r.turns[n&uint64(len(r.turns)-1)]
	}
	r.turns = grown
}

// at gives the turn with a place from head to tail.
func (r *ring) at(place uint64) *turn {
	if place == r.head && r.first.to != nil {
		return &r.first
	}
	return &r.turns[place&uint64(len(r.turns)-1)]
}

func (r *ring) pop() turn {
	slot := r.at(r.head)
	t := *slot
	slot.to, slot.signal = nil, nil
	r.head++
	return t
}

// rest is called when the ring is empty.
func (r *ring) rest() {
	if len(r.turns) > largestIdleRing {
		r.turns = nil
	}
}
