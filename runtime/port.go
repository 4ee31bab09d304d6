package runtime

import (
	"cmp"
	"slices"
)

// port holds the signals that have arrived and wait. It keeps a queue for each
// type, so that finding the next to consume does not pass over every saved one.
type port struct {
	lanes  []lane
	length uint32
}

type lane struct {
	signal     *SignalType
	head, tail *portNode
	cursor     *portNode // how far choose has come
}

type portNode struct {
	signal          Signal // as in a turn
	from, addressee PId
	order           uint64
	previous, next  *portNode
}

func (i *Instance) stored() uint32 {
	if i.extra == nil {
		return 0
	}
	return i.extra.port.length
}

func (p *port) laneOf(signal Signal) int {
	signalType := signal.SignalType()
	for n := range p.lanes {
		if p.lanes[n].signal == signalType {
			return n
		}
	}
	p.lanes = append(p.lanes, lane{signal: signalType})
	return len(p.lanes) - 1
}

func (s *System) store(i *Instance, signal Signal, from, addressee PId) *portNode {
	s.keep(signal)
	node := s.spareNodes.get()
	i.flags = i.flags&^flagRecorded | flagStored
	p := &i.extras().port
	n := p.laneOf(signal)
	l := &p.lanes[n]
	s.order++
	*node = portNode{signal: signal, from: from, addressee: addressee, order: s.order, previous: l.tail}
	if l.tail == nil {
		l.head = node
	} else {
		l.tail.next = node
	}
	l.tail = node
	p.length++
	if addressee == Null {
		signal.(*timer).stored = node
	}
	return node
}

func (s *System) unstore(i *Instance, node *portNode) {
	p := &i.extra.port
	n := p.laneOf(node.signal)
	l := &p.lanes[n]
	if node.previous == nil {
		l.head = node.next
	} else {
		node.previous.next = node.next
	}
	if node.next == nil {
		l.tail = node.previous
	} else {
		node.next.previous = node.previous
	}
	if l.head == nil {
		p.lanes = slices.Delete(p.lanes, n, n+1)
	}
	if p.length--; p.length == 0 {
		i.flags &^= flagStored
	}
	*node = portNode{}
	s.spareNodes.put(node)
}

// oldest is called only for a port that is not empty.
func (p *port) oldest() *portNode {
	oldest := p.lanes[0].head
	for _, l := range p.lanes[1:] {
		if l.head.order < oldest.order {
			oldest = l.head
		}
	}
	return oldest
}

// inOrder appends the signals of the port, oldest first.
func (p *port) inOrder(nodes []*portNode) []*portNode {
	start := len(nodes)
	for _, l := range p.lanes {
		for node := l.head; node != nil; node = node.next {
			nodes = append(nodes, node)
		}
	}
	if len(p.lanes) > 1 {
		slices.SortFunc(nodes[start:], func(a, b *portNode) int { return cmp.Compare(a.order, b.order) })
	}
	return nodes
}

// choose finds the oldest signal for a priority input or, failing that, the oldest that is not held.
// The scan ends there, so the provided of a later signal cannot fail before its time.
func (s *System) choose(i *Instance) *portNode {
	if i.stored() == 0 {
		return nil
	}
	p, state := &i.extra.port, i.stateInfo()
	if !state.Selective {
		return p.oldest()
	}
	if state.Priority {
		if node := s.preferred(i); node != nil {
			return node
		}
	}
	for n := range p.lanes {
		p.lanes[n].cursor = p.lanes[n].head
	}
	for {
		var next *lane
		for n := range p.lanes {
			if l := &p.lanes[n]; l.cursor != nil && (next == nil || l.cursor.order < next.cursor.order) {
				next = l
			}
		}
		if next == nil {
			return nil
		}
		switch node := next.cursor; s.classify(i, node.signal, node.from, node.addressee) {
		case Skip:
			next.cursor = node.next
		case Save:
			next.cursor = nil
		default:
			return node
		}
	}
}

// preferred finds the oldest signal for a priority input. It only tries the conditions of the others.
func (s *System) preferred(i *Instance) (best *portNode) {
	for _, l := range i.extra.port.lanes {
		way := Skip
		// Where several inputs share a signal, a later one of its type may be for the one with priority.
		for node := l.head; node != nil && (way == Skip || way == Consume && i.stateInfo().sharesInputs(l.signal)); node = node.next {
			way = Save
			s.try(i, func() { way = s.classify(i, node.signal, node.from, node.addressee) })
			if way == Prefer && (best == nil || node.order < best.order) {
				best = node
			}
		}
	}
	return best
}

func (s *System) classify(i *Instance, signal Signal, from, addressee PId) Disposition {
	if !i.stateInfo().Selective {
		return Consume
	}
	s.sender, s.addressee = from, cmp.Or(addressee, i.self)
	return i.graph().(selective).Classify(payload(signal, addressee))
}

// try evaluates conditions of an instance out of their turn, and reports whether they did not
// fail. It leaves no mark on the transition that may be running.
func (s *System) try(i *Instance, evaluate func()) (ok bool) {
	current, sender, addressee, signal, symbol := s.current, s.sender, s.addressee, s.signal, i.symbol
	steps, stepsTurn, depth, traced := s.steps, s.stepsTurn, s.depth, i.flags&flagTraced
	function := s.function
	defer func() {
		if !ok {
			_ = recover()
		}
		s.current, s.sender, s.addressee, s.signal, i.symbol = current, sender, addressee, signal, symbol
		s.steps, s.stepsTurn, s.depth, s.function = steps, stepsTurn, depth, function
		i.flags |= traced
	}()
	s.current, s.steps, s.function = i, 0, functionCall{}
	i.flags &^= flagTraced
	evaluate()
	return true
}
