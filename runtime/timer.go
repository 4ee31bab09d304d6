package runtime

import (
	"iter"
	"math"
	"reflect"
	"slices"
	"time"
)

// timer is one active timer: running, or expired and not yet consumed.
type timer struct {
	owner     *Instance
	signal    Signal
	place     int       // in the heap, or -1 once expired
	stored    *portNode // if its expiry is in the port
	cancelled bool      // its expiry is in the system's queue and is to be passed over
}

// timerKey is a timer's signal struct by value: its type and its parameters.
type timerKey any

func (t *timer) key() timerKey { return reflect.ValueOf(t.signal).Elem().Interface() }

// SignalType lets an expiry travel as a signal.
func (t *timer) SignalType() *SignalType { return t.signal.SignalType() }

// timerTable is an instance's active timers. Most have a few, for which a map is too heavy.
type timerTable struct {
	few  []*timer
	many map[timerKey]*timer
}

const fewTimers = 8

func findTimer[T comparable](i *Instance, expiry T) *timer {
	if i.extra == nil {
		return nil
	}
	table := &i.extra.timers
	for _, t := range table.few {
		if signal, ok := any(t.signal).(*T); ok && *signal == expiry {
			return t
		}
	}
	if table.many == nil {
		return nil
	}
	return table.many[expiry]
}

// all gives the timers in no fixed order.
func (table *timerTable) all() iter.Seq[*timer] {
	return func(yield func(*timer) bool) {
		for _, t := range table.few {
			if !yield(t) {
				return
			}
		}
		for _, t := range table.many {
			if !yield(t) {
				return
			}
		}
	}
}

func (table *timerTable) add(t *timer) {
	if len(table.few) < fewTimers {
		table.few = append(table.few, t)
		return
	}
	if table.many == nil {
		table.many = map[timerKey]*timer{}
	}
	table.many[t.key()] = t
}

func (table *timerTable) drop(t *timer) {
	if n := slices.Index(table.few, t); n >= 0 {
		table.few = slices.Delete(table.few, n, n+1)
		return
	}
	delete(table.many, t.key())
}

func setTimer[T comparable, P SignalPointer[T]](i *Instance, expiry T, after time.Duration) {
	t := findTimer(i, expiry)
	if t != nil && (t.place < 0 || after <= 0) {
		i.cancel(t)
		t = nil
	}
	if t == nil {
		signal := new(T)
		*signal = expiry
		t = i.newTimer(P(signal))
	}
	i.class.system.start(t, after)
}

// newTimer makes an active timer that is neither running nor queued yet.
func (i *Instance) newTimer(signal Signal) *timer {
	t := i.class.system.spareTimers.get()
	*t = timer{owner: i, signal: signal, place: -1}
	i.extras().timers.add(t)
	return t
}

// recycle takes a timer that nothing points to any more.
func (s *System) recycle(t *timer) {
	*t = timer{}
	s.spareTimers.put(t)
}

func (i *Instance) reset(t *timer) {
	if t == nil {
		return
	}
	signal := t.signal
	i.cancel(t)
	i.shed()
	if s := i.class.system; s.traced {
		s.emit(i, Event{Kind: EventTimerReset, Signal: signal})
	}
}

func (s *System) start(t *timer, after time.Duration) {
	deadline := s.later(max(after, 0))
	runs := deadline > s.now
	if runs {
		if s.lag != nil {
			deadline += min(s.lag(), math.MaxInt64-deadline)
		}
		s.order++
		s.timers.put(timerEntry{deadline, s.order, t})
	} else {
		s.prolong(t.owner)
	}
	if s.traced {
		s.emit(t.owner, Event{Kind: EventTimerSet, Signal: t.signal, After: after})
	}
	if !runs {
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
	s := i.class.system
	i.extra.timers.drop(t)
	if t.place >= 0 {
		s.recycle(s.timers.remove(t.place))
		return
	}
	if t.stored != nil {
		s.unstore(i, t.stored)
	}
	t.cancelled = true
	i.waiting--
	s.withdrawn++
}

// stopTimers empties the table, and takes its running timers off the heap.
func (s *System) stopTimers(table *timerTable) {
	for t := range table.all() {
		if t.place >= 0 {
			s.recycle(s.timers.remove(t.place))
		}
	}
	clear(table.few)
	*table = timerTable{few: table.few[:0]}
}
