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
	to := s.instance(d.To)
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

// route is output without the short cut.
func (i *Instance) route(from PId, via string, signal Signal) {
	plan := i.class.plan
	if plan == nil {
		i.leave(from, Env, signal, via)
		return
	}
	routes := plan.routesOf(signal.SignalType(), via)
	plan.learn(signal, via, routes)
	for _, r := range routes {
		if r.target == nil {
			i.leave(from, Env, signal, r.channel.Name)
			return
		}
		if to := i.receiver(r); to != nil {
			i.deliver(from, to, to.self, signal, r.channel)
			return
		}
	}
	i.class.system.lose(i, from, Null, signal)
}

// routeTo is outputTo without the short cut.
func (i *Instance) routeTo(to, from PId, via string, signal Signal) {
	s := i.class.system
	switch {
	case to == i.self:
		i.deliver(from, i, to, signal, &noChannel)
	case i.class.plan == nil:
		i.leave(from, to, signal, via)
	case to.IsExternal():
		i.sendOutward(from, to, via, signal)
	default:
		if receiver := s.instance(to); receiver != nil {
			if channel := i.channelTo(receiver, via, signal); channel != nil {
				i.deliver(from, receiver, to, signal, channel)
				return
			}
		}
		s.lose(i, from, to, signal)
	}
}

// noChannel carries signals between the instances of one set.
var noChannel ChannelType

func (i *Instance) channelTo(receiver *Instance, via string, signal Signal) *ChannelType {
	plan, target := i.class.plan, receiver.class.plan
	routes := plan.routesOf(signal.SignalType(), via)
	for _, r := range routes {
		if r.target == target && target != nil {
			plan.learn(signal, via, routes).target = target
			return r.channel
		}
	}
	if target == plan && via == "" {
		return &noChannel
	}
	return nil
}

// sendOutward takes a signal for an external address to a gateway or to the environment.
func (i *Instance) sendOutward(from, to PId, via string, signal Signal) {
	routes := i.class.plan.routesOf(signal.SignalType(), via)
	i.class.plan.learn(signal, via, routes)
	for _, r := range routes {
		switch {
		case r.target == nil:
			i.leave(from, to, signal, r.channel.Name)
			return
		case r.target.kind.Gateway && to != Env:
			if gateway := i.class.set.block.around(r.target).receiver(r.target); gateway != nil {
				i.deliver(from, gateway, to, signal, r.channel)
				return
			}
		}
	}
	i.class.system.lose(i, from, to, signal)
}

func (i *Instance) receiver(r route) *Instance {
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
	if s.postAtOnce(from, to, addressee, signal) {
		return
	}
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
