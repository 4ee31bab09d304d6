package runtime

import "time"

// timerHeap is a four-way min-heap of the running timers. It is written out,
// not built on container/heap, to keep the keys beside each other in memory.
type timerHeap []timerEntry

type timerEntry struct {
	deadline time.Duration
	order    uint64
	timer    *timer
}

const heapWays = 4

func (e *timerEntry) before(other *timerEntry) bool {
	return e.deadline < other.deadline || e.deadline == other.deadline && e.order < other.order
}

// put adds a timer, or moves one that is running.
func (h *timerHeap) put(e timerEntry) {
	place := e.timer.place
	if place < 0 {
		place = len(*h)
		*h = append(*h, timerEntry{})
	}
	h.settle(place, e)
}

func (h *timerHeap) remove(place int) *timer {
	entries := *h
	removed, end := entries[place].timer, len(entries)-1
	last := entries[end]
	entries[end] = timerEntry{}
	*h = entries[:end]
	if place < end {
		h.settle(place, last)
	}
	removed.place = -1
	return removed
}

// settle finds e its place, starting from a vacant one.
func (h timerHeap) settle(place int, e timerEntry) {
	for place > 0 {
		parent := (place - 1) / heapWays
		if !e.before(&h[parent]) {
			break
		}
		h.set(place, h[parent])
		place = parent
	}
	for first := place*heapWays + 1; first < len(h); first = place*heapWays + 1 {
		least := first
		for child := first + 1; child < min(first+heapWays, len(h)); child++ {
			if h[child].before(&h[least]) {
				least = child
			}
		}
		if !h[least].before(&e) {
			break
		}
		h.set(place, h[least])
		place = least
	}
	h.set(place, e)
}

func (h timerHeap) set(place int, e timerEntry) {
	h[place] = e
	e.timer.place = place
}
