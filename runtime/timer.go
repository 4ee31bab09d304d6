package runtime

import (
	"slices"
	"time"
)

// timer is one active timer: running, or expired and not yet consumed.
type timer struct {
	owner     *Instance
	key       timerKey
	signal    Signal
	place     int       // in the heap, or -1 once expired
	stored    *portNode // if its expiry is in the port
	cancelled bool      // its expiry is in the system's queue and is to be passed over
}

// timerKey is a timer's signal struct by value: its type and its parameters.
type timerKey any

// SignalType lets an expiry travel as a signal.
func (t *timer) SignalType() *SignalType { return t.signal.SignalType() }

// timerTable is an instance's active timers. Most have a few, for which a map is too heavy.
type timerTable struct {
	few  []*timer
	many map[timerKey]*timer
}

const fewTimers = 8

func (table *timerTable) find(key timerKey) *timer {
	for _, t := range table.few {
		if t.key == key {
			return t
		}
	}
	if table.many == nil {
		return nil
	}
	return table.many[key]
}

func (table *timerTable) add(t *timer) {
	if len(table.few) < fewTimers {
		table.few = append(table.few, t)
		return
	}
	if table.many == nil {
		table.many = map[timerKey]*timer{}
	}
	table.many[t.key] = t
}

func (table *timerTable) drop(t *timer) {
	if n := slices.Index(table.few, t); n >= 0 {
		table.few = slices.Delete(table.few, n, n+1)
		return
	}
	delete(table.many, t.key)
}

// SetTimer starts the timer whose type and parameters are those of expiry.
func SetTimer[T comparable, P SignalPointer[T]](c *Core, expiry T, after time.Duration) {
	i, s := c.Instance(), c.set.system
	t := i.findTimer(expiry)
	if t != nil && (t.place < 0 || after <= 0) {
		i.cancel(t)
		t = nil
	}
	if t == nil {
		signal := new(T)
		*signal = expiry
		t = &timer{owner: i, key: expiry, signal: P(signal), place: -1}
		i.extras().timers.add(t)
	}
	s.start(t, after)
}

// ResetTimer stops a timer, and removes its expiry if that is waiting.
func ResetTimer[T comparable](c *Core, expiry T) {
	i, s := c.Instance(), c.set.system
	if t := i.findTimer(expiry); t != nil {
		i.cancel(t)
		if s.traced {
			s.emit(i, Event{Kind: EventTimerReset, Signal: t.signal})
		}
	}
}

// TimerActive reports whether a timer is set and its expiry not yet consumed.
func TimerActive[T comparable](c *Core, expiry T) bool { return c.Instance().findTimer(expiry) != nil }

func (i *Instance) findTimer(key timerKey) *timer {
	if i.extra == nil {
		return nil
	}
	return i.extra.timers.find(key)
}

func (s *System) start(t *timer, after time.Duration) {
	deadline := s.later(max(after, 0))
	if deadline > s.now {
		s.order++
		s.timers.put(timerEntry{deadline, s.order, t})
	} else {
		s.prolong()
	}
	if s.traced {
		s.emit(t.owner, Event{Kind: EventTimerSet, Signal: t.signal, After: after})
	}
	if deadline == s.now {
		s.expire(t)
	}
}

// expire queues an expiry. The queue's limit does not apply: it has no sender to tell.
func (s *System) expire(t *timer) {
	s.post(t.owner.self, t.owner, Null, t)
	if s.traced {
		s.emit(t.owner, Event{Kind: EventTimerExpired, Signal: t.signal})
	}
}

func (i *Instance) cancel(t *timer) {
	s := i.set.system
	i.extra.timers.drop(t)
	if t.place >= 0 {
		s.timers.remove(t.place)
		return
	}
	if t.stored != nil {
		s.unstore(i, t.stored)
	}
	t.cancelled = true
	i.waiting--
	s.withdrawn++
}

// stopTimers takes the running timers of a stopped instance off the heap.
func (s *System) stopTimers(table *timerTable) {
	halt := func(t *timer) {
		if t.place >= 0 {
			s.timers.remove(t.place)
		}
	}
	for _, t := range table.few {
		halt(t)
	}
	for _, t := range table.many {
		halt(t)
	}
}
