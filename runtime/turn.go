package runtime

import (
	"errors"
	"time"
)

// TurnKind says what starts a Turn.
type TurnKind uint8

// The kinds of turn.
const (
	TurnStart       TurnKind = iota + 1 // the start transition
	TurnSignal                          // a signal or an expiry is consumed, or discarded
	TurnContinuous                      // a when holds
	TurnSpontaneous                     // an "input: none"
)

// Turn is one transition that can run next. It holds until the system changes.
type Turn struct {
	Kind     TurnKind
	Instance *Instance
	Signal   Signal // for TurnSignal; nil if a provided is about to fail
	From     PId    // for TurnSignal
}

// ErrNoTurn is what Take returns for a turn that is not possible.
var ErrNoTurn = errors.New("the turn is not possible now")

// Turns appends every turn that is possible without a signal from outside or time passing,
// set by set and oldest instance first. It moves the signals sent so far into their ports,
// so a later Run serves the instances in that order too.
func (s *System) Turns(turns []Turn) []Turn {
	if s.running {
		return turns
	}
	s.park()
	for _, set := range s.sets {
		for i := set.oldest; i != nil; i = s.slots[i.younger] {
			if turn := s.turnOf(i); turn.Kind != 0 {
				turns = append(turns, turn)
			}
			if set.spontaneous && s.mayFireNone(i) {
				turns = append(turns, Turn{Kind: TurnSpontaneous, Instance: i})
			}
		}
	}
	return turns
}

// turnOf counts a condition that fails as a turn, so that taking it gives the error.
func (s *System) turnOf(i *Instance) (turn Turn) {
	if i.flags&flagUnstarted != 0 {
		return Turn{Kind: TurnStart, Instance: i}
	}
	state := i.stateInfo()
	if i.stored() > 0 {
		var node *portNode
		if !state.Selective {
			node = i.extra.port.oldest()
		} else if !s.try(i, func() { node = s.choose(i) }) {
			return Turn{Kind: TurnSignal, Instance: i}
		}
		if node != nil {
			return Turn{TurnSignal, i, payload(node.signal, node.addressee), node.from}
		}
	}
	enabled := false
	if state.Continuous && (!s.try(i, func() { enabled = s.enabled(i) != nil }) || enabled) {
		return Turn{Kind: TurnContinuous, Instance: i}
	}
	return Turn{}
}

func (s *System) mayFireNone(i *Instance) bool {
	if i.flags&flagUnstarted != 0 || !i.stateInfo().inputs(&noneType) {
		return false
	}
	graph, guarded := i.graph().(spontaneous)
	enabled := true
	if guarded {
		s.sender, s.addressee = Env, i.self
		s.try(i, func() { enabled = graph.Spontaneous() })
	}
	return enabled
}

// Take takes one of the turns that Turns gave, and hands over its outputs. It returns what Run does.
func (s *System) Take(turn Turn) error {
	i := turn.Instance
	switch {
	case s.running:
		return ErrRunning
	case i == nil, i.class.system != s, i.Stopped():
		return ErrNoTurn
	}
	s.park()
	// An offer that is taken at once: the queue's head tells one turn from the next.
	s.queue.head++
	s.queue.tail++
	s.offers++
	possible := true
	err := s.runOne(i, func() {
		if turn.Kind != TurnSpontaneous {
			possible = s.takeTurn(i, nil, Null, Null)
			return
		}
		s.longTurns++
		if possible = s.mayFireNone(i); possible {
			s.began = i.state
			s.fired++
			i.flags &^= flagRecorded
			s.receive(i, &None{}, Env, i.self)
		}
	})
	if !possible {
		return ErrNoTurn
	}
	return err
}

// Step takes the turn that Run would take next, and reports whether there was one.
// The turn may run no transition, as when a signal is saved.
func (s *System) Step() (bool, error) {
	if s.running {
		return false, nil
	}
	s.unpark()
	q := &s.queue
	if q.head == q.tail {
		s.runOne(nil, func() {})
		return false, nil
	}
	t := q.pop()
	err := s.runOne(t.to, func() { s.takeTurn(t.to, t.signal, t.from, t.addressee) })
	if q.head == q.tail {
		s.rest()
	} else if q.head >= s.waveEnd {
		s.waves++
		s.waveEnd = q.tail
	}
	return true, err
}

func (s *System) runOne(i *Instance, turn func()) (err error) {
	s.running = true
	defer func() { s.running = false }()
	func() {
		defer func() {
			if s.current == nil {
				return
			}
			s.current, s.signal, s.depth = nil, nil, 0
			s.keepAll()
			if panicked := recover(); panicked != nil {
				err = errors.Join(s.fail(i, panicked))
			}
		}()
		s.current = i
		turn()
		s.current = nil
	}()
	if len(s.outbox) > 0 {
		s.flush()
	}
	return err
}

// Pass lets time pass and queues the expiries of the timers that are then due. Nothing runs.
func (s *System) Pass(by time.Duration) error {
	if err := s.mayAdvance(by); err != nil {
		return err
	}
	s.reach(s.later(by))
	return nil
}

// park empties the system's queue into the ports, for a caller who chooses the turns.
func (s *System) park() {
	s.parked, s.observed = true, true
	for q := &s.queue; q.head != q.tail; {
		t := q.pop()
		s.longTurns++
		i := t.to
		switch {
		case t.signal == nil:
			i.flags &^= flagOffered
		case i.Stopped(), t.addressee == Null && t.signal.(*timer).cancelled:
		default:
			s.store(i, t.signal, t.from, t.addressee)
			if s.traced && i.stateInfo().saves(t.signal.SignalType()) {
				s.emit(i, Event{Kind: EventSaved, Signal: payload(t.signal, t.addressee), From: t.from})
			}
		}
	}
}

// unpark gives a turn to each instance that may have something to do.
func (s *System) unpark() {
	if !s.parked {
		return
	}
	s.parked = false
	for _, set := range s.sets {
		for i := range set.Instances() {
			if i.flags&flagUnstarted != 0 || i.stored() > 0 || i.stateInfo().Continuous {
				s.offerTurn(i)
			}
		}
	}
}
