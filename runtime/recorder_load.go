package runtime

import (
	"cmp"
	"fmt"
	"time"

	"example.com/sdlgen/runtime/internal/plain"
)

// Load makes the system what it was at Append, without an event. The instances that lived at
// NewRecorder stay the same objects, with their pids; later ones are numbered afresh.
// After an error the system is of no use until a Load succeeds.
func (r *Recorder) Load(image []byte) error {
	s, d := r.system, &r.d
	if err := r.ready(); err != nil {
		return err
	}
	hostsMayDiffer := s.queue.head != r.turns
	s.dropQueue()
	s.dropTimers()
	d.Reset(image)
	if s.now = r.epoch; r.options.KeepTime {
		s.now += time.Duration(d.Uint())
	}
	regroup := r.loadCounts()
	hostsLoaded := false
	next := int(d.Uint()) - 1
	for n := range r.first {
		p := &r.first[n]
		intact, loaded := p.literal && !p.touched(hostsMayDiffer), false
		if n == next {
			loaded = r.load(p, intact)
			if gap := d.Uint(); gap > 0 {
				next += int(gap)
			}
		} else if !intact || !p.unchanged {
			r.loadFirst(p)
			loaded = true
		}
		if p.instance == nil {
			hostsLoaded = hostsLoaded || loaded && !p.kept
		} else if alive := !p.instance.Stopped(); alive != p.alive {
			p.alive, regroup = alive, true
		}
	}
	if regroup {
		r.regroup()
	}
	for _, p := range r.placed {
		r.load(p, p.literal && !p.touched(false))
	}
	if r.loadTimers(); regroup {
		s.recountQueued()
	}
	rebuilds := r.hosts.listing.Rebuilds
	if !hostsLoaded {
		rebuilds = rebuilds[:r.hosts.keptRebuilds]
	}
	for _, rebuild := range rebuilds {
		rebuild()
	}
	s.parked, r.changes, r.turns = true, s.changes, s.queue.head
	if err := d.Finish(); err != nil {
		return fmt.Errorf("loading an image: %w", err)
	}
	return nil
}

// dropQueue forgets all turns, and leaves the instances that they were for to be wiped.
func (s *System) dropQueue() {
	for q := &s.queue; q.head != q.tail; s.longTurns++ {
		q.pop().to.flags &^= flagOffered | flagRecorded
	}
	s.waves, s.runaway = 0, nil
}

// dropTimers stops all running timers.
func (s *System) dropTimers() {
	for n := range s.timers {
		t := s.timers[n].timer
		t.owner.extra.timers.drop(t)
		s.recycle(t)
		s.timers[n].timer = nil
	}
	s.timers = s.timers[:0]
}

// loadCounts reports whether the sets have other later instances than they should.
func (r *Recorder) loadCounts() (differ bool) {
	d := &r.d
	differ = r.system.changes != r.changes
	next := int(d.Uint()) - 1
	if next < 0 && len(r.placed) == 0 {
		return differ
	}
	for n := range r.counts {
		count := 0
		if n == next {
			count, next = d.Count(), int(d.Uint())-1
		}
		differ = differ || count != r.counts[n]
		r.counts[n] = count
	}
	return differ
}

// regroup gives each set the first instances that are alive, and as many later ones as it is to have.
func (r *Recorder) regroup() {
	s := r.system
	clear(s.slots)
	s.slots, s.freed, s.alive, r.placed = s.slots[:len(r.names.firstPIds)], s.freed[:0], 0, r.placed[:0]
	for n := range r.sets {
		set := &r.sets[n]
		set.oldest, set.youngest, set.length, set.Set.made = nil, 0, 0, set.made
		for k := range set.first {
			if p := &set.first[k]; p.alive {
				set.append(p.instance)
			}
		}
		for k := range r.counts[n] {
			if k == len(set.later) {
				machine := set.newMachine()
				set.later = append(set.later, &piece{instance: set.instantiate(machine, boundHost(machine)), layout: set.layout})
			}
			p := set.later[k]
			// A record leaves out the pid of its own instance, which the signals in its port hold.
			if pid := PId(len(s.slots)); pid != p.instance.self || (p.instance.flags&flagTraced != 0) != s.traced {
				p.instance.self, p.literal = pid, false
			}
			set.Set.made++
			p.instance.number, s.slots, r.placed = set.Set.made, append(s.slots, nil), append(r.placed, p)
			set.append(p.instance)
		}
	}
}

// load reads a piece, or passes over its bytes if it has them already. No record begins with another.
func (r *Recorder) load(p *piece, intact bool) (loaded bool) {
	d := &r.d
	start := d.Bytes
	if intact && len(start) >= len(p.bytes) && string(start[:len(p.bytes)]) == string(p.bytes) {
		d.Bytes = start[len(p.bytes):]
		return false
	}
	r.names.mentions = 0
	if r.split {
		r.readSplit(p)
	} else if i := p.instance; i == nil {
		d.InPlace = p.kept
		d.Slot(p.slot.same, p.slot.Slot)
		d.InPlace = false
	} else {
		r.system.wipe(i)
		if head := d.Uint(); head == 0 {
			i.flags |= flagStopped
		} else {
			p.layout.read(d, i, head)
		}
		i.flags |= flagRecorded
	}
	p.bytes = append(p.bytes[:0], start[:len(start)-len(d.Bytes)]...)
	p.mentions, p.literal, p.unchanged = r.names.mentions, d.Err == nil, false
	return true
}

func (r *Recorder) loadFirst(p *piece) {
	d := &r.d
	image, err := d.Bytes, d.Err
	d.Reset(p.first)
	r.load(p, false)
	p.unchanged, err = true, cmp.Or(err, d.Err)
	d.Reset(image)
	d.Err = err
}

func (r *Recorder) loadTimers() {
	s, d := r.system, &r.d
	deadline := s.now
	for range d.Count() {
		owner := s.Instance(PId(r.names.ReadPId(d)))
		deadline += time.Duration(d.Int())
		signal := s.readSignal(d)
		if owner == nil || signal == nil {
			d.Fail(plain.ErrDamaged)
			return
		}
		s.order++
		s.timers.put(timerEntry{deadline, s.order, owner.newTimer(signal)})
	}
}
