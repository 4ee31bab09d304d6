package runtime

import "slices"

// Output sends a signal wherever the channels take it.
func (c *Core) Output(signal Signal) { c.OutputAs(c.self, signal) }

// OutputTo sends a signal to an instance or an address.
func (c *Core) OutputTo(to PId, signal Signal) { c.OutputToAs(to, c.self, signal) }

// OutputAs is Output with the pid that the receiver sees as sender.
func (c *Core) OutputAs(from PId, signal Signal) {
	i := c.Instance()
	if i.set.plan == nil {
		i.leave(from, Env, signal, i.symbolInfo().Via)
		return
	}
	signalType, routes := signal.SignalType(), i.set.plan.routes[i.symbol]
	for _, r := range routes {
		if r.signal != signalType {
			continue
		}
		if r.target == nil {
			i.leave(from, Env, signal, r.channel)
			return
		}
		if to := i.receiver(r); to != nil {
			i.deliver(from, to, to.self, signal)
			return
		}
	}
	i.set.system.lose(i, from, Null, signal)
}

// OutputToAs is OutputTo with the pid that the receiver sees as sender.
func (c *Core) OutputToAs(to, from PId, signal Signal) {
	i, s := c.Instance(), c.set.system
	switch {
	case to == i.self:
		i.deliver(from, i, to, signal)
	case i.set.plan == nil:
		i.leave(from, to, signal, i.symbolInfo().Via)
	case to.IsExternal():
		i.sendOutward(from, to, signal)
	default:
		if receiver := s.Instance(to); receiver != nil && i.reaches(receiver, signal) {
			i.deliver(from, receiver, to, signal)
		} else {
			s.lose(i, from, to, signal)
		}
	}
}

// Listed gives signal back, and fails unless the running output symbol names it.
func (c *Core) Listed(signal Signal) Signal {
	if signal == nil || !slices.Contains(c.Instance().symbolInfo().Signals, signal.SignalType()) {
		panic(faultf("the value holds %s, which this output does not list", nameOf(signal)))
	}
	return signal
}

func (i *Instance) reaches(receiver *Instance, signal Signal) bool {
	target, signalType := receiver.set.plan, signal.SignalType()
	for _, r := range i.set.plan.routes[i.symbol] {
		if r.signal == signalType && r.target == target && target != nil {
			return true
		}
	}
	return target == i.set.plan && i.symbolInfo().Via == ""
}

// sendOutward takes a signal for an external address to a gateway or to the environment.
func (i *Instance) sendOutward(from, to PId, signal Signal) {
	signalType := signal.SignalType()
	for _, r := range i.set.plan.routes[i.symbol] {
		switch {
		case r.signal != signalType:
		case r.target == nil:
			i.leave(from, to, signal, r.channel)
			return
		case r.target.kind.Gateway && to != Env:
			if gateway := i.receiver(r); gateway != nil {
				i.deliver(from, gateway, to, signal)
				return
			}
		}
	}
	i.set.system.lose(i, from, to, signal)
}

func (i *Instance) receiver(r route) *Instance {
	return i.set.block.around(r.target).receiver(r.target)
}

func (i *Instance) deliver(from PId, to *Instance, addressee PId, signal Signal) {
	s := i.set.system
	s.prolong()
	if s.takesShortCut(to) {
		s.postPlain(from, to, addressee, signal)
		return
	}
	if to.waiting >= s.queueLimit {
		panic(fault{s.full(to, signal)})
	}
	s.enqueue(i, from, to, addressee, signal)
}

func (i *Instance) leave(from, to PId, signal Signal, channel string) {
	s := i.set.system
	if s.options.Output != nil {
		s.outbox = append(s.outbox, Output{Signal: signal, From: from, To: to, Channel: channel})
	}
	if s.traced {
		s.emit(i, Event{Kind: EventSent, Signal: signal, From: from, To: to, Addressee: to, Leaves: true})
	}
}
