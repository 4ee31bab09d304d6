package runtime

import (
	"slices"
	"time"
)

// EventKind says what an Event reports.
type EventKind uint8

// The kinds of event, with the fields of Event that each sets.
const (
	EventCreated        EventKind = iota + 1 // From is the parent
	EventSent                                // Signal, From, To, Addressee, Leaves; Instance is nil if the host sent it
	EventConsumed                            // Signal, From
	EventSaved                               // Signal, From: it cannot be consumed on arrival
	EventDiscarded                           // Signal, From
	EventLost                                // Signal, From, To, Overflow; Instance is nil if the host sent it
	EventNextState                           // Previous; also when the state stays the same
	EventTimerSet                            // Signal, After
	EventTimerReset                          // Signal; only if the timer was active
	EventTimerExpired                        // Signal
	EventSymbol                              // Symbol: it is about to run
	EventStopped                             // follows EventFailed too
	EventFailed                              // Err
	EventFunctionSymbol                      // Function, FunctionSymbol: a symbol of a shared procedure with no instance is about to run
)

var eventNames = [...]string{"unknown", "created", "sent", "consumed", "saved", "discarded", "lost",
	"nextstate", "timer set", "timer reset", "timer expired", "symbol", "stopped", "failed", "function symbol"}

// String gives the kind in a word or two.
func (k EventKind) String() string {
	if int(k) >= len(eventNames) {
		k = 0
	}
	return eventNames[k]
}

// Event is one thing that happened in a system.
type Event struct {
	Kind      EventKind
	Time      time.Duration
	Instance  *Instance // to which it happened
	State     StateID   // of Instance
	Previous  StateID   // where the transition began
	Symbol    int       // the last that Instance ran, in its process's Symbols
	Signal    Signal
	From, To  PId
	Addressee PId  // what the sender wrote; it differs from To if that is a gateway
	Leaves    bool // the signal goes to the environment
	Overflow  bool // the signal is lost because its receiver's queue is full
	After     time.Duration
	Err       *Error

	Function       *ProcessType // has only a name, a file and symbols
	FunctionSymbol int          // in its Symbols
}

type watcher struct{ see func(Event) }

// Watch has see called with every event from now on, until stop is called. It
// is called in the middle of transitions: it may send, and must not run the system.
func (s *System) Watch(see func(Event)) (stop func()) {
	added := &watcher{see}
	s.setWatchers(append(slices.Clip(s.watchers), added))
	return func() { s.setWatchers(Remove(s.watchers, added)) }
}

func (s *System) setWatchers(watchers []*watcher) {
	s.watchers, s.observed = watchers, true
	s.keepAll()
	if traced := len(watchers) > 0; traced != s.traced {
		s.traced = traced
		for _, i := range s.slots {
			if i != nil {
				i.flags ^= flagTraced
			}
		}
	}
}

// emit is called only while s.traced.
func (s *System) emit(i *Instance, e Event) {
	e.Time = s.now
	if i != nil {
		e.Instance, e.State, e.Symbol = i, i.state, i.symbolIndex()
	}
	// A watcher is no host method: it may send, and its panic is not the instance's.
	current := s.current
	s.current = nil
	s.watching++
	defer func() { s.watching-- }()
	for _, w := range s.watchers {
		w.see(e)
	}
	s.current = current
}

// Stats are a system's counters.
type Stats struct {
	Consumed  uint64 // signals and expiries that started a transition
	Discarded uint64 // those consumed without effect
	Lost      uint64 // signals that found no receiver, or no room
	Errors    uint64 // dynamic errors
	Queued    int    // signals now waiting, saved ones included
	Instances int    // now alive
	Timers    int    // now running
	// Overflowed is how many of the lost were outputs to a full queue.
	Overflowed uint64
}

// Stats gives the counters.
func (s *System) Stats() Stats {
	accepted, taken := s.queue.tail-s.offers, s.queue.head-s.longTurns+s.taken
	return Stats{
		Consumed:  taken + s.fired - s.discarded,
		Discarded: s.discarded,
		Lost:      s.lost,
		Errors:    s.failures,
		Queued:    int(accepted - taken - s.withdrawn),
		Instances: s.alive,
		Timers:    len(s.timers),

		Overflowed: s.overflowed,
	}
}
