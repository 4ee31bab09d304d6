package runtime

import (
	"encoding/binary"
	"hash/fnv"
	"math"
	"reflect"
	"slices"
	"sync"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

// names writes the pids and signals of an image, in a way that does not rest on how the system came to be as it is.
type names struct {
	home   *System
	shapes *shapes

	firstPIds []PId        // by slot, of the instances that lived at NewRecorder
	buried    map[PId]bool // stopped by then, and still held somewhere
	begun     bool         // buried is complete
	steady    bool         // no instance was made or stopped since the last Load
	ranks     []uint32     // by slot, of each later instance among all those
	dead      []PId        // of later instances that have stopped, in the order met
	mentions  mentions     // in the piece at hand

	listed   []reflect.Type // the signals of the system's packages
	byItab   map[unsafe.Pointer]*recordedSignal
	byNumber map[uint64]*recordedSignal
}

// mentions says which of the pids that images rename are in some bytes.
type mentions uint8

const (
	mentionsLater mentions = 1 << iota
	mentionsStopped
)

// A pid's code is a number with one of these in its low bits.
const (
	pidFirst   = iota // its slot; that of Null is 0
	pidLater          // its rank
	pidStopped        // its place in dead
	pidOther          // 0 for Env, and else 1 or 2 and then an address or a buried pid
	pidTagBits = 2
)

func tagged(number, tag uint64) uint64 { return number<<pidTagBits | tag }

// noSlot is in the pids that are made up for instances which have stopped.
const noSlot = math.MaxUint32

func stoppedPId(n int) PId { return PId(n)<<slotBits&lastUse | noSlot }

func (n *names) begin(s *System, shapes *shapes, c *catalog) {
	*n = names{home: s, shapes: shapes, firstPIds: make([]PId, len(s.slots)), buried: map[PId]bool{},
		byItab: map[unsafe.Pointer]*recordedSignal{}, byNumber: map[uint64]*recordedSignal{}}
	for i := range s.Instances() {
		n.firstPIds[i.self.slot()] = i.self
	}
	for _, signal := range c.usedSignals() {
		n.listed = append(n.listed, reflect.TypeOf(signal.New()))
	}
}

func (n *names) isFirst(pid PId) bool {
	slot := uint64(pid.slot())
	return slot < uint64(len(n.firstPIds)) && n.firstPIds[slot] == pid
}

func (n *names) codeOfLive(pid PId) uint64 {
	if n.isFirst(pid) {
		return tagged(uint64(pid.slot()), pidFirst)
	}
	n.mentions |= mentionsLater
	return tagged(uint64(n.ranks[pid.slot()]), pidLater)
}

func (n *names) WritePId(e *plain.Encoder, raw uint64) {
	pid := PId(raw)
	switch address, external := pid.Address(); {
	case pid == Env:
		e.Uint(tagged(0, pidOther))
	case external:
		e.Uint(tagged(1, pidOther))
		e.Uint(address)
	case n.isFirst(pid) || n.home.Instance(pid) != nil:
		e.Uint(n.codeOfLive(pid))
	case !n.begun || n.buried[pid]:
		n.buried[pid] = true
		e.Uint(tagged(2, pidOther))
		e.Uint(raw)
	default:
		place := slices.Index(n.dead, pid)
		if place < 0 {
			place, n.dead = len(n.dead), append(n.dead, pid)
		}
		n.mentions |= mentionsStopped
		e.Uint(tagged(uint64(place), pidStopped))
	}
}

func (n *names) ReadPId(d *plain.Decoder) uint64 {
	code := d.Uint()
	switch number := code >> pidTagBits; code & (1<<pidTagBits - 1) {
	case pidFirst:
		if number < uint64(len(n.firstPIds)) {
			return uint64(n.firstPIds[number])
		}
		d.Fail(plain.ErrDamaged)
		return 0
	case pidLater:
		n.mentions |= mentionsLater
		return uint64(len(n.firstPIds)) + number
	case pidStopped:
		n.mentions |= mentionsStopped
		// Restore makes up pids from 0 upward, which may be among the buried.
		return uint64(stoppedPId(int(math.MaxInt32 - number)))
	default:
		switch number {
		case 0:
			return uint64(Env)
		case 1:
			return uint64(externalBit) | d.Uint()
		}
		return d.Uint()
	}
}

// recordedSignal is a type of signal in images.
type recordedSignal struct {
	number uint64
	kind   *plain.Type
	plan   *plain.Plan
	empty  Signal // if it has no parameters
	// Signals never change, so one that has been read serves again.
	read map[string]readSignal
}

type readSignal struct {
	signal   Signal
	mentions mentions
}

const mostReadSignals = 1 << 12

// unlisted holds the types of signals that are in no package of a system, by a hash of their Go name.
var unlisted sync.Map

func (n *names) numberOf(goType reflect.Type) uint64 {
	if place := slices.Index(n.listed, goType); place >= 0 {
		return uint64(place + 1)
	}
	hash := fnv.New64a()
	hash.Write([]byte(goType.String()))
	if goType.Kind() == reflect.Pointer {
		hash.Write([]byte(goType.Elem().PkgPath()))
	}
	for number := hash.Sum64()>>16 | 1<<48; ; number++ {
		if known, _ := unlisted.LoadOrStore(number, goType); known == goType {
			return number
		}
	}
}

func (n *names) record(signal Signal) (*recordedSignal, error) {
	number := n.numberOf(reflect.TypeOf(signal))
	if n.byNumber[number] == nil {
		kind, err := n.shapes.signal(signal)
		if err != nil {
			return nil, err
		}
		known := &recordedSignal{number: number, kind: kind, plan: n.shapes.plans.Plan(kind, kind), read: map[string]readSignal{}}
		if kind.Go.Size() == 0 {
			known.empty = signal
		}
		n.byNumber[number] = known
	}
	n.byItab[wordsOf(signal).kind] = n.byNumber[number]
	return n.byNumber[number], nil
}

func (n *names) WriteSignal(e *plain.Encoder, variable unsafe.Pointer) {
	signal := *(*Signal)(variable)
	words := wordsOf(signal)
	if words.data == nil {
		e.Uint(0)
		return
	}
	known := n.byItab[words.kind]
	if known == nil {
		var err error
		if known, err = n.record(signal); err != nil {
			e.Fail(err)
			return
		}
	}
	if e.Uint(known.number); known.empty != nil {
		return
	}
	// The length goes first, and mostly fits the byte that is left for it.
	at := len(e.Bytes)
	e.Bytes = append(e.Bytes, 0)
	e.Value(known.kind, words.data)
	if length := len(e.Bytes) - at - 1; length < 0x80 {
		e.Bytes[at] = byte(length)
	} else {
		var room [binary.MaxVarintLen64]byte
		e.Bytes = slices.Replace(e.Bytes, at, at+1, binary.AppendUvarint(room[:0], uint64(length))...)
	}
}

func (n *names) ReadSignal(d *plain.Decoder, variable unsafe.Pointer) {
	into := (*Signal)(variable)
	number := d.Uint()
	if *into = nil; number == 0 {
		return
	}
	known := n.byNumber[number]
	if known == nil {
		if known = n.recordNumber(d, number); known == nil {
			return
		}
	}
	if *into = known.empty; known.empty != nil {
		return
	}
	body := d.Chunk()
	read, found := known.read[string(body)]
	if !found {
		pointer, rest, outer, inPlace := reflect.New(known.kind.Go), d.Bytes, n.mentions, d.InPlace
		d.Bytes, d.InPlace, n.mentions = body, false, 0
		if d.Value(known.plan, pointer.UnsafePointer()); d.Finish() != nil {
			return
		}
		read = readSignal{pointer.Interface().(Signal), n.mentions}
		d.Bytes, d.InPlace, n.mentions = rest, inPlace, outer
		if len(known.read) >= mostReadSignals {
			clear(known.read)
		}
		known.read[string(body)] = read
	}
	*into, n.mentions = read.signal, n.mentions|read.mentions
}

func (n *names) recordNumber(d *plain.Decoder, number uint64) *recordedSignal {
	var goType reflect.Type
	if number <= uint64(len(n.listed)) {
		goType = n.listed[number-1]
	} else if known, ok := unlisted.Load(number); ok {
		goType = known.(reflect.Type)
	} else {
		d.Fail(plain.ErrDamaged)
		return nil
	}
	known, err := n.record(reflect.New(goType.Elem()).Interface().(Signal))
	if err != nil {
		d.Fail(err)
	}
	return known
}
