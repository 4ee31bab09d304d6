package verify

import (
	"errors"
	"math/bits"
	"slices"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/search"
)

// groups is a bit for each instance set. Past 64, several sets share one, and count as one.
type groups uint64

// reducer is the partial-order reduction. If nothing that can happen before an
// instance moves has any bearing on its moves, they alone are made: every order that
// puts them later comes to the same states, but for those in between.
type reducer struct {
	leadsTo [64]groups // that a group can send to or create in
	creates [64]groups
	stimuli []groups // that each entry of environment can go to

	crowded groups // may hold more than one instance
	hosted  groups
	stops   groups
	touchy  groups // a later signal can change what it does next
	checked groups // a condition reads it
	assumptions
}

// assumptions are what no table says, and what the search takes not to happen until it has seen it
// happen. It then starts again. Up to that move the reduction is right, so it cannot miss the move.
type assumptions struct {
	feedsItself  groups // by an output to self, or a timer that expires at once
	visible      groups // to an observer, or to followed
	visibleSends bool
}

var errAssumption = errors.New("the reduction assumed too much")

// footprint is what a move has touched besides its own instance.
type footprint struct {
	queued, held groups // that it sent to
	fedItself    bool
	stopped      bool
	visible      bool
	global       bool // it created, lost a signal or used up an answer
	holding      bool // the signal being sent goes into a lane
}

func (f *footprint) join(other footprint) {
	f.queued, f.held = f.queued|other.queued, f.held|other.held
	f.fedItself = f.fedItself || other.fedItself
	f.stopped, f.visible, f.global = f.stopped || other.stopped, f.visible || other.visible, f.global || other.global
}

func (m *machine) groupOf(set *runtime.Set) groups { return 1 << (m.sets[set] % 64) }

// trail adds an event to the footprint.
func (m *machine) trail(e *runtime.Event) {
	f := &m.effects.footprint
	switch {
	case e.Kind == runtime.EventSent && f.holding:
		f.held, f.holding = f.held|m.groupOf(m.system.Instance(e.To).Set()), false
	case e.Kind == runtime.EventSent && !e.Leaves:
		to := m.system.Instance(e.To)
		f.queued, f.fedItself = f.queued|m.groupOf(to.Set()), f.fedItself || to == e.Instance
	case e.Kind == runtime.EventTimerExpired:
		f.queued, f.fedItself = f.queued|m.groupOf(e.Instance.Set()), true
	case e.Kind == runtime.EventStopped:
		f.stopped = true
	case e.Kind == runtime.EventCreated, e.Kind == runtime.EventLost:
		f.global = true
	}
}

// newReducer gives nil if every turn may matter to the search's rules.
func (m *machine) newReducer() *reducer {
	if m.rules.Queued || m.Limits.Queue > 0 || slices.ContainsFunc(m.always, func(c always) bool { return c.reads == nil }) {
		return nil
	}
	r, sets, channels := new(reducer), m.stage.Sets(), m.channelTypes()
	for n, set := range sets {
		group, process := m.groupOf(set), set.Type().Process
		for _, other := range sets {
			to := other.Type()
			if slices.ContainsFunc(process.Symbols, func(s runtime.SymbolInfo) bool { return s.Creates == to.Process.Package+"."+to.Process.Name }) {
				r.creates[n%64] |= m.groupOf(other)
			}
			// A pid reaches any other instance of the same set, in any copy of its block.
			if other != set && to == set.Type() ||
				slices.ContainsFunc(channels, func(c runtime.ChannelType) bool { return c.From == set.Type().Name && c.To == to.Name }) {
				r.leadsTo[n%64] |= m.groupOf(other)
			}
		}
		r.leadsTo[n%64] |= r.creates[n%64]
		r.crowded |= r.creates[n%64] | group.when(set.Len() > 1 || n >= 64)
		r.hosted |= group.when(m.Setup.Text != "" && play.Engine().MayHaveHost(set))
		for _, state := range process.States {
			r.touchy |= group.when(state.Priority || state.Continuous)
			r.stops |= group.when(slices.ContainsFunc(state.Transitions, func(t runtime.TransitionInfo) bool { return t.Stops }))
		}
		for _, c := range m.always {
			r.checked |= group.when(slices.ContainsFunc(c.reads, func(p *play.Party) bool { return p.Touches(set) }))
		}
	}
	for n := range r.leadsTo {
		r.leadsTo[n] |= r.crowded & (1 << n)
		// What it creates comes under the conditions.
		r.checked |= groups(1 << n).when(r.creates[n]&r.checked != 0)
	}
	for _, stimulus := range m.rules.Environment {
		var targets groups
		for _, step := range stimulus.Sends {
			for _, set := range m.stage.Receivers(step, channels) {
				targets |= m.groupOf(set)
			}
		}
		r.stimuli = append(r.stimuli, targets)
	}
	return r
}

func (g groups) when(holds bool) groups {
	if holds {
		return g
	}
	return 0
}

// checkAssumptions ends the search if what an option has touched goes against one.
func (w *worker) checkAssumptions(option int, f footprint, out *search.Expansion) {
	seen := w.reducer.assumptions
	if option < len(w.movers) {
		group := w.movers[option].group
		seen.feedsItself, seen.visible = seen.feedsItself|group.when(f.fedItself), seen.visible|group.when(f.visible)
	} else if w.options[option].kind == sendMove {
		seen.visibleSends = true
	}
	if seen != w.reducer.assumptions {
		w.learnt.join(seen)
		out.Stop(errAssumption)
	}
}

func (a *assumptions) join(other assumptions) {
	*a = assumptions{a.feedsItself | other.feedsItself, a.visible | other.visible, a.visibleSends || other.visibleSends}
}

// learn takes in what the workers have seen. A search that had come far assumes nothing more.
func (r *reducer) learn(workers []*worker, states int64) {
	for _, w := range workers {
		r.join(w.learnt)
	}
	if states > 100_000 {
		r.assumptions = assumptions{^groups(0), ^groups(0), true}
	}
}

// expandSome adds the successors of the first instance whose moves are enough, or else all.
func (w *worker) expandSome(state []byte, out *search.Expansion) {
	for n := 0; n < len(w.options); n++ {
		first, before := n, out.Added()
		touched := w.addMove(state, n, out)
		if w.options[n].kind != turnMove {
			continue
		}
		// Its input: none comes next, if it has one.
		if n+1 < len(w.movers) && w.movers[n+1].instance == w.movers[n].instance {
			n++
			touched.join(w.addMove(state, n, out))
		}
		var others groups
		for k, other := range w.movers {
			others |= other.group.when(k < first || k > n)
		}
		if n+1-first < len(w.options) && w.reducer.suffices(w.movers[n].group, touched, others, w.outlook) && out.KeepFrom(before) {
			w.reduced = true
			for k, other := range w.options {
				if other.actor != 0 && k != first {
					out.Omit(other.actor)
				}
			}
			return
		}
	}
}

func (w *worker) fedFromOutside() (fed groups, sending bool) {
	for n, targets := range w.reducer.stimuli {
		if w.ledger.sent[n] < w.rules.Environment[n].Times {
			fed, sending = fed|targets, true
		}
	}
	for _, h := range w.ledger.held {
		_, _, to := w.partsOf(h.Lane)
		fed |= w.groupOf(to)
	}
	return fed, sending
}

// suffices reports whether an instance's moves are independent of all that can happen before them.
// No timer can expire by then. Others are the groups in which another instance has a move.
func (r *reducer) suffices(own groups, touched footprint, others groups, outside outlook) bool {
	fed := outside.fed
	var active, created groups
	waits := own &^ r.crowded
	for fresh := (others | fed) &^ waits; fresh != 0; fresh = (fed | others) &^ waits &^ active {
		n := bits.TrailingZeros64(uint64(fresh))
		active |= 1 << n
		fed |= r.leadsTo[n] | r.feedsItself&(1<<n)
		created |= r.creates[n]
	}
	sent := touched.queued | touched.held
	switch {
	case touched.global,
		own&r.hosted != 0 && active&r.hosted != 0,
		own&fed != 0 && (touched.stopped || own&r.touchy != 0),
		touched.queued&(fed|active&r.touchy) != 0,
		touched.held != 0 && own&active != 0,
		sent&active&r.stops != 0,
		sent != 0 && r.leadsTo[bits.TrailingZeros64(uint64(own))]&created != 0,
		own&r.checked != 0 && active&r.checked != 0,
		touched.visible && (active&r.visible != 0 || outside.sending && r.visibleSends):
		return false
	}
	return true
}
