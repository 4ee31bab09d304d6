package runtime

import "slices"

// port holds the signals that have arrived and wait. It keeps a queue for each
// type, so that finding the next to consume does not pass over every saved one.
type port struct {
	lanes  []lane
	length uint32
}

type lane struct {
	signal     *SignalType
	head, tail *portNode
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

func (s *System) store(i *Instance, signal Signal, from, addressee PId) {
	node := s.spare
	if s.spare = nil; node == nil {
		node = new(portNode)
	}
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
	p.length--
	*node = portNode{}
	s.spare = node
}

// choose finds the oldest signal for a priority input or, failing that, the oldest that is not held.
func (s *System) choose(i *Instance) *portNode {
	if i.stored() == 0 {
		return nil
	}
	var best *portNode
	var bestWay Disposition
	for _, l := range i.extra.port.lanes {
		for node := l.head; node != nil; node = node.next {
			way := s.classify(i, node.signal, node.from, node.addressee)
			if way == Skip {
				continue
			}
			if way != Save && (best == nil || way < bestWay || way == bestWay && node.order < best.order) {
				best, bestWay = node, way
			}
			break
		}
	}
	return best
}
