package bench

import "testing"

type event interface{ isEvent() }

type tick struct{}

func (tick) isEvent() {}

type handler interface{ handle(event) }

// handRing is the machine as one would write it without a generator.
type handRing struct {
	state int
	tally
}

func (m *handRing) handle(e event) {
	if _, ok := e.(tick); !ok {
		return
	}
	switch m.state {
	case 0:
		m.count()
		m.state = 1
	case 1:
		m.count()
		m.state = 2
	case 2:
		m.count()
		m.state = 3
	case 3:
		m.count()
		m.state = 0
	}
}

// eventQueue is the least that gives run-to-completion: a ring buffer in front of one handler.
type eventQueue struct {
	events     [64]event
	head, tail uint
	to         handler
}

func (q *eventQueue) send(e event) bool {
	if q.tail-q.head == uint(len(q.events)) {
		return false
	}
	q.events[q.tail%uint(len(q.events))] = e
	q.tail++
	return true
}

func (q *eventQueue) run() {
	for q.head != q.tail {
		slot := &q.events[q.head%uint(len(q.events))]
		e := *slot
		*slot = nil
		q.head++
		q.to.handle(e)
	}
}

// newEventQueue is kept out of line so that the handler really is behind its interface.
//
//go:noinline
func newEventQueue(to handler) *eventQueue { return &eventQueue{to: to} }

func runQueue(tb testing.TB, n int) (string, tally) {
	machine := &handRing{}
	queue := newEventQueue(machine)
	for range n {
		if !queue.send(tick{}) {
			tb.Fatal("the queue is full")
		}
		queue.run()
	}
	return compass[machine.state], machine.tally
}

func runChannels(_ testing.TB, n int) (string, tally) {
	machine := &handRing{}
	events, handled := make(chan event), make(chan struct{})
	defer close(events)
	go func() {
		for e := range events {
			machine.handle(e)
			handled <- struct{}{}
		}
	}()
	for range n {
		events <- tick{}
		<-handled
	}
	return compass[machine.state], machine.tally
}
