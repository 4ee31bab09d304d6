package runtime

import (
	"cmp"
	"slices"
	"time"
)

// Waiting gives the signals and expiries that wait for the instance, saved ones included, oldest first.
func (i *Instance) Waiting() []Delivery {
	var waiting []Delivery
	add := func(signal Signal, from, addressee PId) {
		waiting = append(waiting,
			Delivery{Signal: payload(signal, addressee), From: from, To: i.self, Addressee: cmp.Or(addressee, i.self)})
	}
	if i.stored() > 0 {
		for _, node := range i.extra.port.inOrder(nil) {
			add(node.signal, node.from, node.addressee)
		}
	}
	q := &i.class.system.queue
	for n := q.head; n != q.tail && len(waiting) < int(i.waiting); n++ {
		if t := q.at(n); t.to == i && t.signal != nil && (t.addressee != Null || !t.signal.(*timer).cancelled) {
			add(t.signal, t.from, t.addressee)
			t.batch = nil
			i.class.system.keep(t.signal)
		}
	}
	return waiting
}

// RunningTimer is a timer that has been set and has not yet expired.
type RunningTimer struct {
	Signal Signal // its expiry, with its parameters
	Left   time.Duration
}

// Timers gives the instance's running timers in the order in which they will expire.
func (i *Instance) Timers() []RunningTimer {
	if i.extra == nil {
		return nil
	}
	s := i.class.system
	var entries []timerEntry
	for t := range i.extra.timers.all() {
		if t.place >= 0 {
			entries = append(entries, s.timers[t.place])
		}
	}
	slices.SortFunc(entries, func(a, b timerEntry) int {
		return cmp.Or(cmp.Compare(a.deadline, b.deadline), cmp.Compare(a.order, b.order))
	})
	running := make([]RunningTimer, len(entries))
	for n, e := range entries {
		running[n] = RunningTimer{e.timer.signal, max(e.deadline-s.now, 0)}
	}
	return running
}
