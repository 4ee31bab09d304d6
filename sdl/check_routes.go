package sdl

import (
	"slices"

	"example.com/sdlgen/internal/names"
)

// traffic is a signal that leaves or reaches a set, on the named channel or, if that is empty, on any.
type traffic struct {
	set     *instanceSet
	signal  *Signal
	channel string
}

// checkRoutes holds the channels against what the processes input and output.
func (s *system) checkRoutes() {
	if s.unsure {
		return
	}
	leaves, arrives := map[traffic]bool{}, map[traffic]bool{}
	for _, w := range s.written {
		key := names.Key(w.name)
		for _, signal := range w.signals {
			for _, from := range w.from {
				leaves[traffic{from, signal.Signal, ""}], leaves[traffic{from, signal.Signal, key}] = true, true
			}
			for _, to := range w.to {
				arrives[traffic{to, signal.Signal, ""}] = true
			}
		}
	}
	sends := map[traffic]bool{}
	for _, set := range s.sets.values {
		for _, o := range set.process.outputs {
			for _, signal := range o.Signals {
				sends[traffic{set, signal, ""}] = true
				if o.Via == "" && set.mayStayWithin(o, signal) {
					arrives[traffic{set, signal, ""}] = true
				} else if !leaves[traffic{set, signal, names.Key(o.Via)}] {
					s.reportNoRoute(set, o, signal)
				}
			}
		}
		s.checkCreates(set)
		s.warnUnfedInputs(set, arrives)
	}
	for _, w := range s.written {
		s.warnIdleSignals(w, sends)
	}
}

// mayStayWithin reports whether an output may be meant for an instance of the same set, which needs no channel.
func (set *instanceSet) mayStayWithin(o *Output, signal *Signal) bool {
	if o.To == nil {
		return false
	}
	alone := set.Max == 1 && !set.nested
	other := o.To.Kind == ExprSender || o.To.Kind == ExprParent || o.To.Kind == ExprOffspring
	return o.To.Kind == ExprSelf || set.process.receives(signal) && !(alone && other)
}

func (p *process) receives(signal *Signal) bool {
	_, named := p.inputs[signal]
	return named || p.takesRest || p.unsure
}

func (s *system) reportNoRoute(set *instanceSet, o *Output, signal *Signal) {
	c := s.c
	channel, known := s.channels.find(o.Via)
	switch {
	case o.Via == "":
		c.errorf(o.Pos, "no channel of system %q carries %q from %q", s.Name, signal.Name, set.Name)
		c.also(set.Pos, "the instance set is declared here")
	case known:
		c.errorf(o.Pos, "channel %q of system %q does not carry %q from %q", channel.Name, s.Name, signal.Name, set.Name)
		c.also(channel.Pos, "the channel is declared here")
	default:
		c.unknown(o.Pos, "channel", o.Via, ` in system "`+s.Name+`"`, s.channels.names)
	}
}

func (s *system) checkCreates(set *instanceSet) {
	for _, create := range set.process.creates {
		if !s.holds[create.Process] {
			s.c.errorf(create.Pos, "system %q has no instance set of %q for %q to create in; add one with initial: 0",
				s.Name, create.Process.Name, set.Name)
			s.c.also(set.Pos, "the creator's instance set is declared here")
		}
	}
}

// warnUnfedInputs leaves the processes of other packages alone, since a system may need only part of one.
func (s *system) warnUnfedInputs(set *instanceSet, arrives map[traffic]bool) {
	if p := set.process; p.Package == s.Package && !p.unsure && len(s.c.systems) == 1 {
		for signal, pos := range p.inputs {
			if signal.Timer == nil && !arrives[traffic{set, signal, ""}] {
				s.c.warnf(pos, "no channel of system %q brings %q to %q, so this input is unreachable", s.Name, signal.Name, set.Name)
				s.c.also(set.Pos, "the instance set is declared here")
			}
		}
	}
}

// warnIdleSignals leaves alone the signals of a signal list, which names a whole interface.
func (s *system) warnIdleSignals(w *writtenChannel, sends map[traffic]bool) {
	setNames := func(sets []*instanceSet) string {
		return joinNames(sets, func(set *instanceSet) string { return `"` + set.Name + `"` })
	}
	for _, signal := range w.signals {
		sent := func(set *instanceSet) bool {
			return set == nil || set.process.unsure || sends[traffic{set, signal.Signal, ""}]
		}
		received := func(set *instanceSet) bool { return set == nil || set.process.receives(signal.Signal) }
		switch {
		case signal.list != nil:
		case !slices.ContainsFunc(w.from, sent):
			s.c.warnf(signal.pos, "channel %q carries %q, which %s never outputs", w.name, signal.Name, setNames(w.from))
		case !slices.ContainsFunc(w.to, received):
			s.c.warnf(signal.pos, "channel %q carries %q, which %s never inputs", w.name, signal.Name, setNames(w.to))
		}
	}
}
