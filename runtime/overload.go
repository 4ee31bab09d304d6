package runtime

import "fmt"

const (
	// lookBack bounds the search of the system's queue for a signal that an instance will hold.
	lookBack = 256
	// shortChain is how many waves may lose signals without that counting against the step budget.
	shortChain = 32
)

// hasRoom reports whether a signal may join those that wait for the instance. Signals that
// it holds back must not lock out the one that would free them, so that may pass the limit.
func (s *System) hasRoom(to *Instance, signal Signal, from, addressee PId) bool {
	if to.waiting < s.queueLimit {
		return true
	}
	if !to.stateInfo().Selective || s.wouldHold(to, signal, from, addressee) {
		return false
	}
	if to.waiting/2 < s.queueLimit {
		return s.holdsAny(to)
	}
	idle := false
	s.try(to, func() { idle = to.waiting == to.stored() && s.choose(to) == nil })
	return idle
}

func (s *System) wouldHold(i *Instance, signal Signal, from, addressee PId) bool {
	way := Consume
	s.try(i, func() { way = s.classify(i, signal, from, addressee) })
	return way >= Save
}

func (s *System) holdsAny(i *Instance) bool {
	if i.stored() > 0 {
		for _, l := range i.extra.port.lanes {
			if s.wouldHold(i, l.head.signal, l.head.from, l.head.addressee) {
				return true
			}
		}
	}
	q := &s.queue
	for n := q.tail; n != q.head && q.tail-n < lookBack; n-- {
		if t := q.at(n - 1); t.to == i && t.signal != nil && s.wouldHold(i, t.signal, t.from, t.addressee) {
			return true
		}
	}
	return false
}

func (s *System) full(to *Instance, signal Signal) error {
	return fmt.Errorf("sending %s to %s: %w (limit %d)", nameOf(signal), to.Name(), ErrQueueFull, s.queueLimit)
}

// overflow loses an output at a full queue.
func (s *System) overflow(sender *Instance, from PId, to *Instance, addressee PId, signal Signal) {
	s.lost++
	s.overflowed++
	// A loop that multiplies its signals would take the budget times the limit in turns to be found.
	if s.waves > shortChain {
		s.waves++
	}
	if s.traced {
		s.emit(sender, Event{Kind: EventLost, Signal: signal, From: from, To: to.self, Addressee: addressee, Overflow: true})
	}
}

// mayCreate reports whether the system has room for one more instance. If it has
// none, that is an error only for a creator whose set is the one that fills it.
func (s *System) mayCreate(set *Set) bool {
	if s.alive < s.options.InstanceLimit {
		return true
	}
	if others := s.alive - set.Len() - 1; set.Len() >= others {
		panic(faultf("%w (limit %d)", ErrInstanceLimit, s.options.InstanceLimit))
	}
	return false
}
