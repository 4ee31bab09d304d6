package runtime

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

// Restore makes the system what a snapshot says. First set it up as the stored one was: install
// its systems, add its blocks and bind its hosts. Nothing runs, and there are no events.
//
// The model may have been edited since. States, variables, signals and enum values are found by
// name, new variables get their initial values, and new sets start afresh. Timers keep what they
// had left. An instance that is here already under its set and number stays the same object, with
// its pid and its host; the others here are stopped. Pass the types of signals that are written by
// hand, if the snapshot may hold some.
//
// After an error the system and its hosts are as they were. It names what is gone from the model,
// or its cause is ErrBadSnapshot.
func (s *System) Restore(snapshot []byte, handWritten ...*SignalType) error {
	s.observed = true
	if s.running {
		return errBusy
	}
	r := &restorer{system: s, shapes: spareShapes.Get().(*shapes)}
	defer spareShapes.Put(r.shapes)
	r.d = plain.Decoder{Language: &language, Refs: r}
	err := r.restore(snapshot, handWritten)
	if errors.Is(err, plain.ErrDamaged) {
		err = errDamaged
	}
	if err != nil {
		return fmt.Errorf("restoring a snapshot: %w", err)
	}
	return nil
}

type restorer struct {
	system *System
	shapes *shapes
	stored *storedSystem
	types  []plain.Type
	d      plain.Decoder

	sets    []restoredSet // for each stored one
	afresh  []*Instance   // that the snapshot cannot know, and that start anew
	signals []restoredSignal
	pids    renaming
}

type restoredSignal struct {
	kind *SignalType
	plan *plain.Plan
	err  error
}

func (r *restorer) restore(snapshot []byte, handWritten []*SignalType) (err error) {
	if r.stored, r.types, err = unseal(snapshot, r.shapes); err != nil {
		return err
	}
	catalog, err := r.matchSets()
	if err != nil {
		return err
	}
	catalog.extra = append(catalog.extra, handWritten...)
	r.matchSignals(catalog)
	if err := r.matchInstances(catalog); err != nil {
		return err
	}
	// A rehearsal on a system of its own finds all that can fail, but for the hosts.
	if err := r.fill(NewSystem(Options{})); err != nil {
		return err
	}
	if err := r.loadHosts(); err != nil {
		return err
	}
	return r.fill(r.system)
}

func (r *restorer) matchSignals(c *catalog) {
	for _, stored := range r.stored.Signals {
		found := restoredSignal{kind: c.signal(stored.Name), err: &plain.Gone{What: "signal", Name: stored.Name.Name}}
		switch {
		case found.kind != nil && found.kind.New != nil:
			var kind *plain.Type
			if kind, found.err = r.shapes.signal(found.kind.New()); found.err == nil {
				found.plan = r.shapes.plans.Plan(&r.types[stored.Type], kind)
			}
		case stored.Name.Process != "":
			found.err = &plain.Gone{What: "timer", Name: stored.Name.Name}
		case stored.Name.Package == "":
			found.err = fmt.Errorf("the signal %q is in no generated package; pass its type to Restore", stored.Name.Name)
		}
		r.signals = append(r.signals, found)
	}
}

func (r *restorer) ReadPId(d *plain.Decoder) uint64 { return uint64(r.pids.rename(PId(d.Uint()))) }

func (r *restorer) ReadSignal(d *plain.Decoder, into unsafe.Pointer) {
	*(*Signal)(into) = nil
	number := d.Below(len(r.signals) + 1)
	if number == 0 {
		return
	}
	found := r.signals[number-1]
	if found.err != nil {
		d.Fail(found.err)
		return
	}
	signal := found.kind.New()
	if d.Value(found.plan, wordsOf(signal).data); d.Err != nil {
		d.Err = plain.Within(found.kind.Name, d.Err)
	}
	*(*Signal)(into) = signal
}

func (r *restorer) begin(stored string) *plain.Decoder {
	r.d.Reset(unsafe.Slice(unsafe.StringData(stored), len(stored)))
	return &r.d
}

// loadHosts reads all the stored fields before it changes one, and undoes the changes if a host refuses its own.
func (r *restorer) loadHosts() error {
	s := r.system
	roots := s.hostRoots(r.staying)
	hosts, err := listHosts(s.kept, roots, r.shapes, false)
	// After an edit, another set may be the first to lead to what several share.
	if err == nil && slices.ContainsFunc(r.stored.Hosts, func(stored storedHost) bool {
		_, found := hosts.byName[stored.Field.Name]
		return !found
	}) {
		hosts, err = listHosts(s.kept, roots, r.shapes, true)
	}
	if err != nil {
		return err
	}
	values, slots := make([]unsafe.Pointer, len(r.stored.Hosts)), make([]hostSlot, len(r.stored.Hosts))
	for n, stored := range r.stored.Hosts {
		index, found := hosts.byName[stored.Field.Name]
		if !found {
			return &plain.Gone{What: "host state", Name: stored.Field.Name}
		}
		slots[n], values[n] = hosts.slots[index], reflect.New(hosts.slots[index].Type).UnsafePointer()
		d := r.begin(stored.Value)
		if d.Value(r.shapes.plans.Plan(&r.types[stored.Field.Type], slots[n].kind), values[n]); d.Finish() != nil {
			return hostError(stored.Field.Name, d.Err)
		}
	}
	before, err := hosts.copy()
	if err != nil {
		return err
	}
	for n, slot := range slots {
		if err := slot.Write(values[n]); err != nil {
			return errors.Join(hostError(slot.Name, err), hosts.put(before))
		}
	}
	hosts.rebuild()
	return nil
}

// fill puts the snapshot in the system that is being restored, or in an empty one.
func (r *restorer) fill(s *System) error {
	real := s == r.system
	var pending [][]Delivery
	if real {
		pending = r.empty()
	}
	s.now, s.slots, s.freed = r.stored.Now, make([]*Instance, r.pids.slots), slices.Clone(r.pids.freed)
	sets := make([]*Set, len(r.sets))
	for n := range r.sets {
		if r.sets[n].layout == nil {
			continue
		}
		switch sets[n] = r.sets[n].here; {
		case !real:
			sets[n] = new(Set)
			sets[n].init(s, &SetType{Name: r.stored.Sets[n].Name, Process: r.sets[n].layout.process}, nil, nil)
		case sets[n] == nil:
			sets[n] = s.loneSet(r.sets[n].layout.process)
		}
		if err := r.fillSet(sets[n], &r.sets[n], &r.stored.Sets[n]); err != nil {
			return err
		}
	}
	if err := cmp.Or(r.fillQueue(s), r.fillTimers(s)); err != nil {
		return err
	}
	if err := r.initialize(s); err != nil || !real {
		return err
	}
	r.offerEdited(sets)
	r.startAfresh(pending)
	r.fillRunaway(sets)
	s.setCounters(r.stored.Counters)
	return nil
}

// empty stops every instance, without an event. It gives what waits for those that have yet to start afresh.
func (r *restorer) empty() (pending [][]Delivery) {
	s := r.system
	pending = make([][]Delivery, len(r.afresh))
	for n, i := range r.afresh {
		if i.flags&flagUnstarted != 0 && i.waiting > 0 {
			pending[n] = i.Waiting()
		}
	}
	s.dropQueue()
	s.dropTimers()
	for i := range s.Instances() {
		state := i.state
		s.wipe(i)
		i.state, i.flags = state, i.flags|flagStopped
	}
	for _, set := range s.sets {
		set.oldest, set.youngest, set.length = nil, 0, 0
	}
	s.alive, s.outbox = 0, nil
	return pending
}

func (r *restorer) fillSet(set *Set, restored *restoredSet, stored *storedSet) error {
	s, l, d := set.system, restored.layout, r.begin(stored.Records)
	set.made = stored.Made
	for n, one := range stored.Instances {
		i := restored.staying[n]
		if i != nil && s == r.system {
			s.wipe(i)
			l.forget(i, l.data.Lacks)
		} else if s == r.system {
			machine := set.newMachine()
			i = set.instantiate(machine, boundHost(machine))
		} else if i != nil {
			i = set.instantiate(l.process.New(), i.class.Host)
			plain.Copy(l.shape.data.Go, l.dataOf(i), l.dataOf(restored.staying[n]))
		} else {
			i = set.instantiate(l.process.New(), restored.host)
		}
		i.self, i.number = r.pids.rename(PId(one.PId)), one.Number
		if set.append(i); one.Offered {
			i.flags |= flagOffered
		}
		if !l.data.Whole() {
			l.added = append(l.added, addedVariables{i, i.graph(), l.data})
		}
		if l.read(d, i, d.Uint()); d.Err != nil {
			return fmt.Errorf("%s: %w", i.Name(), d.Err)
		}
		i.shed()
	}
	return d.Finish()
}

// forget zeroes an instance's data, but for the parameters that are to be kept.
func (sh *shape) forget(i *Instance, keep func(goField string) bool) {
	for n := range sh.data.Fields {
		if field := &sh.data.Fields[n]; n >= sh.process.Params || !keep(field.GoName) {
			field.In(sh.dataOf(i)).SetZero()
		}
	}
}

// initialize gives new variables their initial values. It comes last, as those may be made of the others.
func (r *restorer) initialize(s *System) (err error) {
	var i *Instance
	defer func() {
		if panicked := recover(); panicked != nil {
			err = fmt.Errorf("%s: the initial value of a new variable: %v", i.Name(), panicked)
		}
		s.current, s.depth = nil, 0
	}()
	for _, set := range r.sets {
		if set.layout == nil {
			continue
		}
		all := set.layout.added
		set.layout.added = nil
		for _, added := range all {
			graph, ok := added.graph.(interface{ Initialize(func(string) bool) })
			if i = added.instance; ok && i.flags&flagUnstarted == 0 {
				traced := i.flags & flagTraced
				s.current, s.steps, s.sender, s.addressee = i, 0, Null, Null
				i.flags &^= traced
				graph.Initialize(added.plan.Lacks)
				i.flags |= traced
			}
		}
	}
	return nil
}

func (r *restorer) readSignal(s *System, stored string, expiryOf *Instance) (Signal, error) {
	signal := s.readSignal(r.begin(stored))
	switch err := r.d.Finish(); {
	case err != nil:
		return nil, err
	case signal == nil:
		return nil, plain.ErrDamaged
	case expiryOf != nil && !slices.Contains(expiryOf.Process().Timers, signal.SignalType()):
		return nil, &plain.Gone{What: "timer", Name: nameOf(signal)}
	}
	return signal, nil
}

func (r *restorer) fillQueue(s *System) error {
	s.parked, s.waves, s.waveEnd = r.stored.Parked, r.stored.Waves, s.queue.head+uint64(r.stored.WaveLeft)
	stopped := &Instance{flags: flagStopped}
	for _, stored := range r.stored.Queue {
		if stored.To == 0 {
			s.queue.push().to = stopped
			continue
		}
		to := s.Instance(r.pids.rename(PId(stored.To)))
		if to == nil {
			return plain.ErrDamaged
		}
		if stored.Signal == "" {
			t := s.queue.push()
			if t.to = to; stored.Cancelled {
				t.signal, t.addressee = &timer{signal: &None{}, cancelled: true}, Null
			}
			continue
		}
		var expiryOf *Instance
		if stored.Addressee == 0 {
			expiryOf = to
		}
		switch signal, err := r.readSignal(s, stored.Signal, expiryOf); {
		case err != nil:
			return fmt.Errorf("a signal for %s: %w", to.Name(), err)
		case expiryOf != nil:
			s.post(to.self, to, Null, to.newTimer(signal))
		default:
			s.post(r.pids.rename(PId(stored.From)), to, r.pids.rename(PId(stored.Addressee)), signal)
		}
	}
	return nil
}

func (r *restorer) fillTimers(s *System) error {
	for _, stored := range r.stored.Timers {
		owner := s.Instance(r.pids.rename(PId(stored.Owner)))
		if owner == nil {
			return plain.ErrDamaged
		}
		signal, err := r.readSignal(s, stored.Signal, owner)
		if err != nil {
			return fmt.Errorf("%s: %w", owner.Name(), err)
		}
		s.order++
		s.timers.put(timerEntry{s.later(max(stored.Left, 0)), s.order, owner.newTimer(signal)})
	}
	return nil
}

// offerEdited has the instances of an edited process look again at what they hold back.
func (r *restorer) offerEdited(sets []*Set) {
	for n, set := range sets {
		if !r.sets[n].edited {
			continue
		}
		for i := range set.Instances() {
			if i.stored() > 0 || i.stateInfo().Continuous {
				r.system.offerTurn(i)
			}
		}
	}
}

func (r *restorer) startAfresh(pending [][]Delivery) {
	s := r.system
	for n, i := range r.afresh {
		set, started := i.class.set, i.state != 0
		if s.wipe(i); started {
			r.shapes.processes[i.Process()].forget(i, func(string) bool { return true })
		}
		set.made = max(set.made, i.number)
		set.append(i)
		s.offerTurn(i)
		for _, waiting := range pending[n] {
			s.post(waiting.From, i, waiting.Addressee, waiting.Signal)
		}
	}
}

func (r *restorer) fillRunaway(sets []*Set) {
	stored := r.stored.Runaway
	if stored == nil {
		return
	}
	watch := &runaway{nodes: map[suspect]int{}, born: map[PId]bool{}, culprits: stored.Culprits, review: stored.Review}
	for n, who := range stored.Suspects {
		watch.nodes[suspect{r.pids.rename(PId(who.PId)), sets[who.Set]}] = n
		watch.causes = append(watch.causes, map[int]bool{})
		for _, caused := range who.Causes {
			watch.causes[n][caused] = true
		}
	}
	for _, pid := range stored.Born {
		watch.born[r.pids.rename(PId(pid))] = true
	}
	r.system.runaway = watch
}

// setCounters corrects the counts that Stats works from. They may wrap round.
func (s *System) setCounters(stored Stats) {
	s.discarded, s.lost, s.overflowed, s.failures = stored.Discarded, stored.Lost, stored.Overflowed, stored.Errors
	s.fired += stored.Consumed - s.Stats().Consumed
	s.recountQueued()
}

func (s *System) recountQueued() {
	accepted, taken := s.queue.tail-s.offers, s.queue.head-s.longTurns+s.taken
	s.withdrawn = accepted - taken
	for i := range s.Instances() {
		s.withdrawn -= uint64(i.waiting)
	}
}
