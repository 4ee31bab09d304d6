package runtime

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

var errBusy = errors.New("a system cannot be stored or loaded while it runs")

// Snapshot gives all that the system holds, for Restore: its instances with their variables,
// calls, signals and timers, the order of their turns, the time, the counters, and the state
// that its hosts name (see Storable). It changes nothing. It cannot be called from a handler.
func (s *System) Snapshot() ([]byte, error) {
	if s.running {
		return nil, errBusy
	}
	w := &snapshotWriter{system: s, shapes: spareShapes.Get().(*shapes), catalog: newCatalog(s.processes()), signals: map[unsafe.Pointer]writtenSignal{}}
	defer spareShapes.Put(w.shapes)
	w.e = plain.Encoder{Language: &language, Refs: w}
	w.stored = storedSystem{Now: s.now, Parked: s.parked, Waves: s.waves, Counters: s.Stats()}
	for _, step := range []func() error{w.writeSets, w.writeQueue, w.writeTimers, w.writeHosts} {
		if err := step(); err != nil {
			return nil, fmt.Errorf("making a snapshot: %w", err)
		}
	}
	w.writeSlots()
	w.writeRunaway()
	return seal(&w.stored, &w.schema, w.shapes.types)
}

type snapshotWriter struct {
	system  *System
	shapes  *shapes
	catalog *catalog
	schema  plain.Schema
	e       plain.Encoder
	stored  storedSystem
	signals map[unsafe.Pointer]writtenSignal // by itab
	sets    map[*Set]int
}

type writtenSignal struct {
	number uint64
	kind   *plain.Type
}

func (*snapshotWriter) WritePId(e *plain.Encoder, pid uint64) { e.Uint(pid) }

func (w *snapshotWriter) WriteSignal(e *plain.Encoder, variable unsafe.Pointer) {
	signal := *(*Signal)(variable)
	words := wordsOf(signal)
	if words.data == nil {
		e.Uint(0)
		return
	}
	known, ok := w.signals[words.kind]
	if !ok {
		kind, err := w.shapes.signal(signal)
		if err != nil {
			e.Fail(err)
			return
		}
		w.stored.Signals = append(w.stored.Signals, storedSignal{w.catalog.nameOf(signal.SignalType()), w.schema.Add(kind)})
		known = writtenSignal{uint64(len(w.stored.Signals)), kind}
		w.signals[words.kind] = known
	}
	e.Uint(known.number)
	e.Value(known.kind, words.data)
}

// take gives what has been written since it was last called.
func (w *snapshotWriter) take() string {
	written := string(w.e.Bytes)
	w.e.Bytes = w.e.Bytes[:0]
	return written
}

func (w *snapshotWriter) writeSets() error {
	s := w.system
	names, processes := s.setNames(), map[*shape]int{}
	w.sets = make(map[*Set]int, len(s.sets))
	var scratch []*portNode
	for _, set := range s.sets {
		shape, err := w.shapes.of(set.kind.Process)
		if err != nil {
			return err
		}
		if _, known := processes[shape]; !known {
			processes[shape], w.stored.Processes = len(w.stored.Processes), append(w.stored.Processes, w.describe(shape))
		}
		stored := storedSet{Name: names[set], Lone: set.block == nil, Process: processes[shape], Made: set.made,
			Instances: make([]storedInstance, 0, set.length)}
		for i := range set.Instances() {
			stored.Instances = append(stored.Instances, storedInstance{i.number, uint64(i.self), i.class.Host != nil, i.flags&flagOffered != 0})
			if shape.write(&w.e, i, &scratch); w.e.Err != nil {
				return fmt.Errorf("%s: %w", i.Name(), w.e.Err)
			}
		}
		stored.Records = w.take()
		w.sets[set], w.stored.Sets = len(w.stored.Sets), append(w.stored.Sets, stored)
	}
	return nil
}

func (w *snapshotWriter) describe(shape *shape) storedProcess {
	process := shape.process
	stored := storedProcess{Name: qualified{Package: process.Package, Name: process.Name}, Data: w.schema.Add(shape.data),
		Version: shape.version, States: shape.states}
	for n, kind := range shape.frames {
		stored.Frames = append(stored.Frames, storedPart{process.code.Frames[n].Name, w.schema.Add(kind)})
	}
	for n, kind := range shape.returns {
		stored.Returns = append(stored.Returns, storedPart{process.code.Returns[n].Name, w.schema.Add(kind)})
	}
	return stored
}

// versionOf changes with any edit that may free a waiting signal or enable a when.
func versionOf(process *ProcessType) uint64 {
	var text []byte
	for n := range process.Symbols {
		text = append(append(text, process.Symbols[n].Kind...), process.Symbols[n].Text...)
	}
	for n := range process.States {
		state := &process.States[n]
		if text = append(text, state.Name...); state.SavesRest {
			text = append(text, '*')
		}
		for _, signal := range state.Saves {
			text = append(text, signal.Name...)
		}
	}
	hash := fnv.New64a()
	hash.Write(text)
	return hash.Sum64()
}

func (w *snapshotWriter) writeQueue() error {
	s := w.system
	w.stored.Queue = make([]storedTurn, 0, s.queue.tail-s.queue.head)
	for place := s.queue.head; place != s.queue.tail; place++ {
		t := s.queue.at(place)
		stored := storedTurn{To: uint64(t.to.self)}
		switch {
		case t.to.Stopped():
			stored.To = 0
		case t.signal == nil:
		case t.addressee != Null:
			stored.From, stored.Addressee = uint64(t.from), uint64(t.addressee)
			w.WriteSignal(&w.e, unsafe.Pointer(&t.signal))
		case t.signal.(*timer).cancelled:
			stored.Cancelled = true
		default:
			w.WriteSignal(&w.e, unsafe.Pointer(&t.signal.(*timer).signal))
		}
		if w.e.Err != nil {
			return fmt.Errorf("a signal for %s: %w", t.to.Name(), w.e.Err)
		}
		stored.Signal = w.take()
		if w.stored.Queue = append(w.stored.Queue, stored); place < s.waveEnd {
			w.stored.WaveLeft++
		}
	}
	return nil
}

func (w *snapshotWriter) writeTimers() error {
	s := w.system
	entries := slices.Clone(s.timers)
	slices.SortFunc(entries, func(a, b timerEntry) int { return cmp.Compare(a.order, b.order) })
	w.stored.Timers = make([]storedTimer, len(entries))
	for n, entry := range entries {
		if w.WriteSignal(&w.e, unsafe.Pointer(&entry.timer.signal)); w.e.Err != nil {
			return fmt.Errorf("a timer of %s: %w", entry.timer.owner.Name(), w.e.Err)
		}
		w.stored.Timers[n] = storedTimer{uint64(entry.timer.owner.self), entry.deadline - s.now, w.take()}
	}
	return nil
}

func (w *snapshotWriter) writeHosts() error {
	s := w.system
	hosts, err := listHosts(s.kept, s.hostRoots(s.bySet), w.shapes, false)
	if err != nil {
		return err
	}
	return hosts.write(&w.e, func(slot hostSlot) {
		w.stored.Hosts = append(w.stored.Hosts, storedHost{storedPart{slot.Name, w.schema.Add(slot.kind)}, w.take()})
	})
}

func (w *snapshotWriter) writeSlots() {
	s := w.system
	w.stored.Slots = len(s.slots)
	vacant := make([]bool, len(s.slots))
	for _, pid := range s.freed {
		vacant[pid.slot()], w.stored.Freed = true, append(w.stored.Freed, uint64(pid))
	}
	for slot := 1; slot < len(s.slots); slot++ {
		if s.slots[slot] == nil && !vacant[slot] {
			w.stored.Retired = append(w.stored.Retired, uint64(slot))
		}
	}
}

func (w *snapshotWriter) writeRunaway() {
	r := w.system.runaway
	if r == nil {
		return
	}
	stored := &storedRunaway{Suspects: make([]storedSuspect, len(r.causes)), Culprits: r.culprits, Review: r.review}
	for who, n := range r.nodes {
		stored.Suspects[n] = storedSuspect{uint64(who.pid), w.sets[who.set], slices.Sorted(maps.Keys(r.causes[n]))}
	}
	for _, pid := range slices.Sorted(maps.Keys(r.born)) {
		stored.Born = append(stored.Born, uint64(pid))
	}
	w.stored.Runaway = stored
}
