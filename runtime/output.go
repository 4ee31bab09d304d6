package runtime

import "fmt"

// Delivery is a signal on its way to an instance.
type Delivery struct {
	Signal    Signal
	Sender    *Instance // whose output it is; From differs if it wrote "as"
	From, To  PId
	Addressee PId    // what the sender wrote; it differs from To if that is a gateway
	Channel   string // empty within a set
	Delays    bool   // the model marks the channel as delaying
}

// Deliver hands in a signal that Options.Hold took. It is lost if its receiver has stopped or has no room.
func (s *System) Deliver(d Delivery) error {
	to := s.Instance(d.To)
	if d.Addressee == Null {
		d.Addressee = d.To
	}
	switch {
	case s.current != nil:
		return ErrInTransition
	case d.Signal == nil:
		return errNilSignal
	case to == nil:
		s.lose(nil, d.From, d.To, d.Signal)
		return fmt.Errorf("delivering %s: %w", nameOf(d.Signal), ErrNoReceiver)
	case !s.hasRoom(to, d.Signal, d.From, d.Addressee):
		s.overflow(nil, d.From, to, d.Addressee, d.Signal)
		return s.full(to, d.Signal)
	}
	s.post(d.From, to, d.Addressee, d.Signal)
	return nil
}

// output sends a signal wherever the channels take it.
func (i *Instance) output(from PId, via string, signal Signal) {
	plan := i.class.plan
	if plan == nil {
		i.leave(from, Env, signal, via)
		return
	}
	routes := plan.waysOf(signal.SignalType()).routes(via)
	for n := range routes {
		var to *Instance
		switch r := &routes[n]; {
		case r.beside:
			to = i.class.set.beside(r.distance).oldest
		case r.target == nil:
			i.leave(from, Env, signal, r.channel.Name)
			return
		default:
			to = i.receiver(r)
		}
		if to != nil {
			i.deliver(from, to, to.self, signal, routes[n].channel)
			return
		}
	}
	i.class.system.lose(i, from, Null, signal)
}

func (i *Instance) outputTo(to, from PId, via string, signal Signal) {
	s, plan := i.class.system, i.class.plan
	switch {
	case to == i.self:
		i.deliver(from, i, to, signal, &noChannel)
		return
	case plan == nil:
		i.leave(from, to, signal, via)
		return
	}
	routes := plan.waysOf(signal.SignalType()).routes(via)
	if to.IsExternal() {
		i.sendOutward(from, to, routes, signal)
		return
	}
	if receiver := s.instance(to); receiver != nil {
		if channel := plan.channelTo(receiver.class.plan, routes, via); channel != nil {
			i.deliver(from, receiver, to, signal, channel)
			return
		}
	}
	s.lose(i, from, to, signal)
}

// noChannel carries signals between the instances of one set.
var noChannel ChannelType

func (p *setPlan) channelTo(target *setPlan, routes []route, via string) *ChannelType {
	for n := range routes {
		if routes[n].target == target && target != nil {
			return routes[n].channel
		}
	}
	if target == p && via == "" {
		return &noChannel
	}
	return nil
}

// sendOutward takes a signal for an external address to a gateway or to the environment.
func (i *Instance) sendOutward(from, to PId, routes []route, signal Signal) {
	for n := range routes {
		var gateway *Instance
		switch r := &routes[n]; {
		case r.target == nil:
			i.leave(from, to, signal, r.channel.Name)
			return
		case !r.target.kind.Gateway || to == Env:
		case r.beside:
			gateway = i.class.set.beside(r.distance).oldest
		default:
			gateway = i.class.set.block.around(r.target).receiver(r.target)
		}
		if gateway != nil {
			i.deliver(from, gateway, to, signal, routes[n].channel)
			return
		}
	}
	i.class.system.lose(i, from, to, signal)
}

func (i *Instance) receiver(r *route) *Instance {
	block := i.class.set.block
	if r.channel.Across {
		if to, copied := block.receiverInOtherCopy(r.target); copied {
			return to
		}
	}
	return block.around(r.target).receiver(r.target)
}

func (i *Instance) deliver(from PId, to *Instance, addressee PId, signal Signal, channel *ChannelType) {
	s := i.class.system
	if s.waves > s.watchFrom || s.options.Hold != nil || !s.takesShortCut(to) {
		i.deliverChecked(from, to, addressee, signal, channel)
		return
	}
	to.waiting++
	t := s.queue.next()
	t.to, t.signal, t.from, t.addressee, t.batch = to, signal, from, addressee, s.passOn(signal)
}

func (i *Instance) deliverChecked(from PId, to *Instance, addressee PId, signal Signal, channel *ChannelType) {
	s := i.class.system
	s.keep(signal)
	s.prolong(to)
	switch {
	case s.options.Hold != nil && s.options.Hold(Delivery{signal, i, from, to.self, addressee, channel.Name, channel.Delays}):
		if s.traced {
			s.emit(i, Event{Kind: EventSent, Signal: signal, From: from, To: to.self, Addressee: addressee})
		}
	case s.hasRoom(to, signal, from, addressee):
		s.enqueue(i, from, to, addressee, signal)
	default:
		s.overflow(i, from, to, addressee, signal)
	}
}

func (i *Instance) leave(from, to PId, signal Signal, channel string) {
	s := i.class.system
	s.keep(signal)
	if s.options.Output != nil {
		s.outbox = append(s.outbox, Output{Signal: signal, From: from, To: to, Channel: channel})
	}
	if s.traced {
		s.emit(i, Event{Kind: EventSent, Signal: signal, From: from, To: to, Addressee: to, Leaves: true})
	}
}
