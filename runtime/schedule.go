package runtime

import (
	"errors"

	"example.com/sdlgen/runtime/internal/link"
)

// enqueue accepts a signal for a live instance that has room.
func (s *System) enqueue(sender *Instance, from PId, to *Instance, addressee PId, signal Signal) {
	s.post(from, to, addressee, signal)
	if s.traced {
		s.emit(sender, Event{Kind: EventSent, Signal: signal, From: from, To: to.self, Addressee: addressee})
	}
}

func (s *System) post(from PId, to *Instance, addressee PId, signal Signal) {
	to.waiting++
	t := s.queue.push()
	t.to, t.from, t.addressee = to, from, addressee
	if to.flags&flagLooksAhead != 0 {
		// A priority input must see the signal before its turn has come.
		s.store(to, signal, from, addressee)
		return
	}
	t.signal = signal
}

// offerTurn makes sure that the instance looks at its port and continuous signals again.
func (s *System) offerTurn(i *Instance) {
	if i.flags&flagOffered == 0 {
		i.flags |= flagOffered
		s.queue.push().to = i
		s.offers++
	}
}

// Run runs transitions until nothing can happen without the host. It returns
// the dynamic errors on the way, each an *Error, joined. Called from a handler,
// it returns at once and leaves the work to the Run in progress.
func (s *System) Run() (err error) {
	q := &s.queue
	i := q.first.to
	if i == nil || i.flags != 0 || s.running || s.parked {
		return s.drain()
	}
	// One signal from the host for an instance with nothing else to do is the common case.
	defer func() {
		if s.current != nil {
			s.running = false
			err = s.abandon(recover())
		}
	}()
	signal := q.first.signal
	s.current, q.first.to, q.first.signal = i, nil, nil
	s.running, s.sender, s.addressee = true, q.first.from, q.first.addressee
	q.head++
	i.waiting--
	if next := i.direct().Receive(signal); next != nil {
		s.follow(next)
	}
	s.current, s.running = nil, false
	if q.head == q.tail && len(s.outbox) == 0 {
		return nil
	}
	if q.head != q.tail {
		s.waves, s.waveEnd = 1, q.tail
	}
	return s.drain()
}

// drain is Run for every case.
func (s *System) drain() (err error) {
	if s.running {
		return nil
	}
	s.running = true
	defer func() {
		s.running = false
		// With no transition running, a panic is a handler's and passes through.
		if s.current != nil {
			err = s.abandon(recover())
		}
	}()
	q := &s.queue
	if s.parked || len(s.outbox) > 0 {
		s.unpark()
		s.flush()
	}
	for q.head != q.tail {
		t := &q.first
		if t.to == nil {
			t = &q.turns[q.head&uint64(len(q.turns)-1)]
		}
		q.head++
		i, signal := t.to, t.signal
		s.current, t.to, t.signal = i, nil, nil
		if t.batch != nil && i.class.borrows && !s.traced {
			s.loan = loan{signal: wordsOf(signal).data, batch: t.batch}
		}
		switch {
		case t.addressee == Null:
			s.takeTurn(i, signal, t.from, t.addressee)
		case i.flags == 0 || i.flags == flagSelective && !i.class.isCareful(i.state):
			i.waiting--
			s.sender, s.addressee = t.from, t.addressee
			if next := i.direct().Receive(signal); next != nil {
				s.follow(next)
			}
			if i.flags&flagSelective != 0 && i.class.isCareful(i.state) {
				s.endTurn(i)
			}
		case i.flags&^flagIndirect == flagSelective:
			s.takeAlone(i, signal, t.from, t.addressee)
		default:
			s.takeTurn(i, signal, t.from, t.addressee)
		}
		if s.loan.signal != nil {
			s.settle()
		}
		if len(s.outbox) > 0 {
			s.flush()
		}
		if q.head == q.tail {
			break
		}
		if q.head >= s.waveEnd {
			s.waves++
			s.waveEnd = q.tail
		}
	}
	s.current = nil
	if s.waves > 0 {
		s.rest()
	}
	return nil
}

// rest is called when the queue is empty.
func (s *System) rest() {
	s.waves, s.runaway = 0, nil
	s.queue.rest()
	if len(s.retired) > 0 {
		s.recycleRetired()
	}
}

// abandon ends the running transition after a panic, and runs the other instances on.
func (s *System) abandon(panicked any) error {
	i := s.current
	s.current, s.signal, s.depth = nil, nil, 0
	s.keepAll()
	if panicked == nil { // runtime.Goexit
		s.function = functionCall{}
		return nil
	}
	// Only the first failure of a run resumes it, so that many do not deepen the stack.
	resuming := s.resuming
	if !resuming {
		s.resuming = true
		defer func() { s.resuming, s.errors = false, nil }()
	}
	func() {
		s.running = true // a watcher may not run the system
		defer func() { s.running = false }()
		s.errors = append(s.errors, s.fail(i, panicked))
	}()
	if resuming {
		return nil
	}
	// The last Run must end without a failure, even with nothing to do: that is what resets the waves.
	for failures := 0; failures < len(s.errors); {
		failures = len(s.errors)
		_ = s.Run()
	}
	return errors.Join(s.errors...)
}

// flush hands over the outputs of the last transition.
func (s *System) flush() {
	s.current = nil
	if len(s.outbox) == 1 {
		output := s.outbox[0]
		s.outbox[0].Signal, s.outbox = nil, s.outbox[:0]
		s.options.Output(output)
		return
	}
	s.flushMany()
}

func (s *System) flushMany() {
	done := 0
	// If the handler panics, the outputs that it has not seen stay.
	defer func() {
		left := copy(s.outbox, s.outbox[done:])
		clear(s.outbox[left:])
		s.outbox = s.outbox[:left]
	}()
	for done < len(s.outbox) {
		done++
		s.options.Output(s.outbox[done-1])
	}
}

// follow runs the rest of a transition that loops or has called a procedure.
func (s *System) follow(next Next) {
	for next != nil {
		s.step()
		next = next()
	}
}

func (s *System) step() { s.charge(1) }

func (s *System) charge(steps int) {
	if s.stepsTurn != s.queue.head {
		s.stepsTurn, s.steps = s.queue.head, 0
	}
	if steps > s.options.StepBudget-s.steps {
		panic(s.overspent)
	}
	s.steps += steps
}

// takeAlone is takeTurn for a signal, not an expiry, that finds the port of an untraced instance empty.
func (s *System) takeAlone(i *Instance, signal Signal, from, addressee PId) {
	s.longTurns++
	s.began = i.state
	if s.classify(i, signal, from, addressee) >= Save {
		s.store(i, signal, from, addressee)
		if s.fireContinuous(i) {
			s.endTurn(i)
		}
		return
	}
	i.waiting--
	s.taken++
	s.setSender(i, from, addressee)
	if next := i.graph().Receive(signal); next != nil {
		s.follow(next)
	}
	s.endTurn(i)
}

// takeTurn is the whole of the semantics; Run has short cuts for the common cases.
// It reports whether a transition ran.
func (s *System) takeTurn(i *Instance, signal Signal, from, addressee PId) bool {
	s.longTurns++
	s.began = i.state
	i.flags &^= flagRecorded
	if signal == nil {
		i.flags &^= flagOffered
	} else if addressee == Null && signal.(*timer).cancelled {
		signal = nil
	}
	switch {
	case i.flags&flagStopped != 0:
		return false
	case i.flags&flagUnstarted != 0:
		i.flags &^= flagUnstarted
		if signal != nil { // its start was parked
			s.store(i, signal, from, addressee)
		}
		s.sender, s.addressee = Null, Null
		s.follow(i.graph().Start())
	case !s.advance(i, signal, from, addressee):
		return false
	}
	s.endTurn(i)
	return true
}

// endTurn follows a transition, after which a stored or a continuous signal may have its chance.
func (s *System) endTurn(i *Instance) {
	if i.flags&flagStopped == 0 && (i.flags&flagStored != 0 || i.class.isCareful(i.state) && i.stateInfo().Continuous) && !s.parked {
		s.offerTurn(i)
	}
	i.shed()
}

// advance runs one transition if it can. Signal, if not nil, has just arrived.
func (s *System) advance(i *Instance, signal Signal, from, addressee PId) bool {
	var arrived, node *portNode
	alone := signal != nil && i.flags&flagStored == 0
	if alone && s.classify(i, signal, from, addressee) < Save {
		s.consume(i, signal, from, addressee)
		return true
	}
	if signal != nil {
		arrived = s.store(i, signal, from, addressee)
	}
	if !alone {
		node = s.choose(i)
	}
	if s.traced && arrived != nil && node != arrived && (node == nil || s.wouldHold(i, signal, from, addressee)) {
		s.emit(i, Event{Kind: EventSaved, Signal: payload(signal, addressee), From: from})
	}
	if node != nil {
		signal, from, addressee := node.signal, node.from, node.addressee
		s.unstore(i, node)
		s.consume(i, signal, from, addressee)
		return true
	}
	return s.fireContinuous(i)
}

// fireContinuous runs the transition of a continuous signal if it can.
func (s *System) fireContinuous(i *Instance) bool {
	// A signal that still waits for its turn counts as being in the port.
	if !i.stateInfo().Continuous || i.waiting > i.stored() {
		return false
	}
	next := s.enabled(i)
	if next == nil {
		return false
	}
	s.prolong(i)
	s.setSender(i, i.self, i.self)
	s.follow(next)
	return true
}

// enabled gives the transition of the first continuous signal that holds, or nil.
func (s *System) enabled(i *Instance) Next {
	s.sender, s.addressee = Null, i.self
	if i.extra != nil {
		s.sender = i.extra.lastSender
	}
	return i.graph().(continuous).Enabled()
}

func (s *System) setSender(i *Instance, from, addressee PId) {
	s.sender, s.addressee = from, addressee
	if i.reads(link.ReadsLastSender) {
		i.extras().lastSender = from
	}
}

func (s *System) consume(i *Instance, signal Signal, from, addressee PId) {
	if addressee == Null {
		expired := signal.(*timer)
		i.extra.timers.drop(expired)
		signal, addressee = expired.signal, i.self
		s.recycle(expired)
	}
	i.waiting--
	s.taken++
	s.receive(i, signal, from, addressee)
}

func (s *System) receive(i *Instance, signal Signal, from, addressee PId) {
	s.setSender(i, from, addressee)
	s.signal = signal
	s.follow(i.graph().Receive(signal))
	s.signal = nil
}

// payload gives the signal that the process sees.
func payload(signal Signal, addressee PId) Signal {
	if addressee == Null {
		return signal.(*timer).signal
	}
	return signal
}
