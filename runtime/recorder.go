package runtime

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"time"
	"unsafe"

	"example.com/sdlgen/runtime/internal/link"
	"example.com/sdlgen/runtime/internal/plain"
)

// RecorderOptions say what tells two images apart. The zero value suits a search.
type RecorderOptions struct {
	// KeepTime puts the time in the image. It is there anyway if a process reads now.
	KeepTime bool
	// KeepTimerOrder keeps the order in which different instances set timers that are due together.
	// That order shows in Run, and not in Turns.
	KeepTimerOrder bool
}

// Recorder copies a system to an image and back, fast enough to do so at every turn of a search.
// Systems that can go on alike have equal images, to be compared and hashed as bytes. An image
// leaves out the counters, the order of turns between instances, and the pids and numbers of
// instances that were made after the recorder.
//
// An image holds only what has changed since NewRecorder. It is good for that recorder, and for
// those made in this program on systems that were built alike. To store a system, use Snapshot.
//
// A system may have one recorder, and gets no more blocks, bindings or lone processes from then on.
// Only its own transitions may change its variables.
type Recorder struct {
	system  *System
	options RecorderOptions
	split   bool // see Split
	shapes  *shapes
	hosts   *hostWatch
	e       plain.Encoder
	d       plain.Decoder
	names   names

	epoch  time.Duration
	sets   []recordedSet
	first  []piece  // the instances that lived at NewRecorder, set by set, and then the hosts' state
	placed []*piece // the later instances of the last image that was loaded
	// These are the system's counts of changes and turns, at the last Load and at the last Append or Load.
	changes, turns uint64

	counts []int // of later instances, by set
	nodes  []*portNode
	timers []timerEntry
}

type recordedSet struct {
	*Set
	layout *layout
	made   uint32
	first  []piece
	later  []*piece // kept for reuse
}

// piece is an instance, or one field of a host, with the bytes that it had when last seen.
type piece struct {
	instance     *Instance
	layout       *layout
	slot         *hostSlot
	kept         bool // the slot may change between turns
	bytes, first []byte
	unchanged    bool // bytes equals first
	literal      bool // to read bytes would give the very pids that it holds
	mentions     mentions
	alive        bool // at the last Load
}

// NewRecorder fails, naming the place, if a variable or a host's state is not plain data.
func NewRecorder(s *System, options RecorderOptions) (*Recorder, error) {
	s.observed = true
	if s.running {
		return nil, errBusy
	}
	r := &Recorder{system: s, options: options, shapes: newShapes(), epoch: s.now}
	r.e, r.d = plain.Encoder{Language: &language, Refs: &r.names}, plain.Decoder{Language: &language, Refs: &r.names}
	catalog := newCatalog(s.processes())
	s.makeLoneSets(catalog)
	hosts, err := listHosts(s.kept, s.hostRoots(s.bySet), r.shapes, false)
	if err == nil {
		r.hosts, err = watchHosts(hosts)
	}
	if err != nil {
		return nil, err
	}
	r.first = make([]piece, 0, s.alive+len(hosts.slots))
	layouts := map[*shape]*layout{}
	for _, set := range s.sets {
		shape, err := r.shapes.of(set.kind.Process)
		if err != nil {
			return nil, err
		}
		if layouts[shape] == nil {
			layouts[shape] = r.shapes.own(shape)
		}
		start := len(r.first)
		for i := range set.Instances() {
			i.flags &^= flagRecorded
			r.first = append(r.first, piece{instance: i, layout: layouts[shape], alive: true})
		}
		r.sets = append(r.sets, recordedSet{Set: set, layout: layouts[shape], made: set.made, first: r.first[start:]})
		r.options.KeepTime = r.options.KeepTime || set.own.reads&link.ReadsNow != 0
	}
	for n := range hosts.slots {
		r.first = append(r.first, piece{slot: &hosts.slots[n], kept: n < hosts.keptSlots})
	}
	r.counts, r.changes = make([]int, len(r.sets)), s.changes
	r.names.begin(s, r.shapes, catalog)
	if _, err := r.Append(nil); err != nil {
		return nil, err
	}
	r.names.begun = true
	for n := range r.first {
		p := &r.first[n]
		p.first, p.unchanged = bytes.Clone(p.bytes), true
	}
	return r, nil
}

// makeLoneSets makes the sets that a create would, so that their order does not rest on what happens.
func (s *System) makeLoneSets(c *catalog) {
	for n := 0; n < len(s.sets); n++ {
		if s.sets[n].block != nil {
			continue
		}
		for _, symbol := range s.sets[n].kind.Process.Symbols {
			if process := c.created(symbol.Creates); process != nil {
				s.loneSet(process)
			}
		}
	}
}

// CheckHosts fails, naming the host and the field, if a host has changed in a way that images
// do not hold. It cannot see into funcs or package variables. It looks at all that the hosts
// lead to, so it is too slow for every turn, and no other goroutine may be changing that.
func (r *Recorder) CheckHosts() error { return r.hosts.check() }

// Append adds the system's image to buf. Like Turns, it first moves the signals sent so far into their ports.
func (r *Recorder) Append(buf []byte) ([]byte, error) {
	s, e := r.system, &r.e
	if err := r.ready(); err != nil {
		return buf, err
	}
	hostsMayDiffer := s.queue.head != r.turns || !r.names.begun
	s.park()
	e.Bytes, e.Err = buf, nil
	if r.options.KeepTime {
		e.Uint(uint64(s.now - r.epoch))
	}
	r.appendCounts()
	last := -1
	for n := range r.first {
		p := &r.first[n]
		if r.isStale(p, hostsMayDiffer) {
			r.see(p)
		}
		if !p.unchanged {
			e.Uint(uint64(n - last))
			e.Bytes, last = append(e.Bytes, p.bytes...), n
		}
	}
	e.Uint(0)
	if r.names.steady {
		for _, p := range r.placed {
			if r.isStale(p, false) {
				r.see(p)
			}
			e.Bytes = append(e.Bytes, p.bytes...)
		}
	} else {
		r.appendLater()
	}
	r.appendTimers()
	r.turns = s.queue.head
	if e.Err != nil {
		return buf, e.Err
	}
	return e.Bytes, nil
}

func (r *Recorder) ready() error {
	if s := r.system; s.running {
		return errBusy
	} else if len(s.sets) != len(r.sets) {
		return fmt.Errorf("the set %s was made after the recorder", s.sets[len(r.sets)].Name())
	}
	return nil
}

// appendCounts says how many later instances each set has, and numbers them.
func (r *Recorder) appendCounts() {
	r.names.dead = r.names.dead[:0]
	if r.names.steady = r.system.changes == r.changes; r.names.steady && len(r.placed) == 0 {
		r.e.Uint(0)
		return
	}
	r.names.ranks = slices.Grow(r.names.ranks[:0], len(r.system.slots))[:len(r.system.slots)]
	rank := uint32(0)
	for n := range r.sets {
		before := rank
		for i := r.sets[n].oldest; i != nil; i = r.system.slots[i.younger] {
			if !r.names.isFirst(i.self) {
				r.names.ranks[i.self.slot()] = rank
				rank++
			}
		}
		if rank > before {
			r.e.Uint(uint64(n + 1))
			r.e.Uint(uint64(rank - before))
		}
	}
	r.e.Uint(0)
}

func (r *Recorder) appendLater() {
	for n := range r.sets {
		set := &r.sets[n]
		for i := set.oldest; i != nil; i = r.system.slots[i.younger] {
			if !r.names.isFirst(i.self) {
				r.write(set.layout, i)
			}
		}
	}
}

func (r *Recorder) write(l *layout, i *Instance) {
	if r.e.Err != nil {
		return
	}
	if l.write(&r.e, i, &r.nodes); r.e.Err != nil {
		r.e.Err = fmt.Errorf("%s: %w", i.Name(), r.e.Err)
	}
}

// touched reports whether a piece may have changed since it was last seen.
func (p *piece) touched(hostsMayDiffer bool) bool {
	if p.instance == nil {
		return hostsMayDiffer || p.kept
	}
	return p.instance.flags&flagRecorded == 0
}

func (r *Recorder) isStale(p *piece, hostsMayDiffer bool) bool {
	return p.touched(hostsMayDiffer) || p.mentions != 0 && (p.mentions&mentionsStopped != 0 || !r.names.steady || !p.literal)
}

// see writes a piece's bytes afresh.
func (r *Recorder) see(p *piece) {
	e := &r.e
	image := e.Bytes
	e.Bytes, r.names.mentions = p.bytes[:0], 0
	switch i := p.instance; {
	case e.Err != nil:
	case r.split:
		r.writeSplit(p)
	case i == nil:
		if e.Slot(p.slot.kind, p.slot.Slot); e.Err != nil {
			e.Err = hostError(p.slot.Name, e.Err)
		}
	case i.Stopped():
		e.Uint(0)
	default:
		r.write(p.layout, i)
	}
	if p.instance != nil && e.Err == nil {
		p.instance.flags |= flagRecorded
	}
	p.bytes, e.Bytes = e.Bytes, image
	p.mentions, p.unchanged = r.names.mentions, r.names.begun && !r.split && bytes.Equal(p.bytes, p.first)
	p.literal = e.Err == nil && (r.names.mentions == 0 || r.names.mentions == mentionsLater && r.names.steady)
}

func (r *Recorder) appendTimers() {
	s, e := r.system, &r.e
	e.Uint(uint64(len(s.timers)))
	timers := []timerEntry(s.timers)
	if len(timers) > 1 {
		r.timers = append(r.timers[:0], timers...)
		timers = r.timers
		slices.SortFunc(timers, func(a, b timerEntry) int {
			if a.deadline != b.deadline {
				return cmp.Compare(a.deadline, b.deadline)
			}
			if a.timer.owner != b.timer.owner && !r.options.KeepTimerOrder {
				return cmp.Compare(r.names.codeOfLive(a.timer.owner.self), r.names.codeOfLive(b.timer.owner.self))
			}
			return cmp.Compare(a.order, b.order)
		})
	}
	before := s.now
	for n := range timers {
		entry := &timers[n]
		e.Uint(r.names.codeOfLive(entry.timer.owner.self))
		e.Int(int64(entry.deadline - before))
		r.names.WriteSignal(e, unsafe.Pointer(&entry.timer.signal))
		before = entry.deadline
	}
}
