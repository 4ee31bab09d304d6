package runtime

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"reflect"
	"time"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

// ErrBadSnapshot is the cause when Restore is given something that is damaged, cut short, or no snapshot at all.
var ErrBadSnapshot = errors.New("not a whole snapshot")

// A snapshot is the magic, a byte for the version, the types of all that follows, a storedSystem, and the
// CRC-32C of all that. The types below are read by the names of their fields, as a model's are: they may
// gain fields, and must not lose or rename one.
const (
	snapshotMagic   = "sdlgen snapshot\n"
	snapshotVersion = 1
	checksumLength  = 4
)

type storedSystem struct {
	Now       time.Duration
	Counters  Stats
	Signals   []storedSignal // a signal's bytes begin with 1 more than its index here
	Processes []storedProcess
	Sets      []storedSet
	Queue     []storedTurn
	Timers    []storedTimer // in the order set
	Hosts     []storedHost

	Slots          int
	Freed, Retired []uint64

	Parked          bool
	Waves, WaveLeft int
	Runaway         *storedRunaway
}

type storedSignal struct {
	Name qualified
	Type int
}

type storedProcess struct {
	Name            qualified
	Version         uint64
	Data            int
	States          []storedState
	Frames, Returns []storedPart
}

type storedState struct{ Procedure, Name string }

type storedPart struct {
	Name string
	Type int
}

type storedSet struct {
	Name      string
	Lone      bool
	Process   int
	Made      uint32
	Instances []storedInstance
	Records   string // of each instance, as shape.write gives it
}

type storedInstance struct {
	Number          uint32
	PId             uint64
	Hosted, Offered bool
}

// storedTurn has no addressee if its signal is an expiry, and is to nobody if its instance has stopped.
type storedTurn struct {
	To, From, Addressee uint64
	Signal              string
	Cancelled           bool
}

type storedTimer struct {
	Owner  uint64
	Left   time.Duration
	Signal string
}

type storedHost struct {
	Field storedPart
	Value string
}

type storedRunaway struct {
	Suspects []storedSuspect
	Born     []uint64
	Culprits map[int]int
	Review   int
}

type storedSuspect struct {
	PId    uint64
	Set    int
	Causes []int
}

func checksum(data []byte) uint32 { return crc32.Checksum(data, crc32.MakeTable(crc32.Castagnoli)) }

func seal(stored *storedSystem, schema *plain.Schema, types *plain.Compiler) ([]byte, error) {
	kind, err := types.Type(reflect.TypeFor[storedSystem]())
	if err != nil {
		return nil, err
	}
	root := schema.Add(kind)
	e := plain.Encoder{Language: &language, Bytes: append([]byte(snapshotMagic), snapshotVersion)}
	e.Schema(schema)
	e.Uint(uint64(root))
	e.Value(kind, unsafe.Pointer(stored))
	return binary.LittleEndian.AppendUint32(e.Bytes, checksum(e.Bytes)), e.Err
}

func unseal(snapshot []byte, all *shapes) (*storedSystem, []plain.Type, error) {
	end := len(snapshot) - checksumLength
	switch {
	case !bytes.HasPrefix(snapshot, []byte(snapshotMagic)[:min(len(snapshot), len(snapshotMagic))]):
		return nil, nil, fmt.Errorf("%w: it does not begin as one", ErrBadSnapshot)
	case end <= len(snapshotMagic) || binary.LittleEndian.Uint32(snapshot[end:]) != checksum(snapshot[:end]):
		return nil, nil, fmt.Errorf("%w: its checksum is wrong, so it is damaged or cut short", ErrBadSnapshot)
	case snapshot[len(snapshotMagic)] != snapshotVersion:
		return nil, nil, fmt.Errorf("it is of version %d, and this runtime reads version %d", snapshot[len(snapshotMagic)], snapshotVersion)
	}
	kind, err := all.types.Type(reflect.TypeFor[storedSystem]())
	if err != nil {
		return nil, nil, err
	}
	stored, d := new(storedSystem), plain.Decoder{Language: &language}
	d.Reset(snapshot[len(snapshotMagic)+1 : end])
	types := all.readSchema(&d)
	if root := d.Below(len(types)); d.Err == nil {
		d.Value(all.plans.Plan(&types[root], kind), unsafe.Pointer(stored))
	}
	if _, newer := errors.AsType[*plain.Gone](d.Finish()); newer {
		return nil, nil, fmt.Errorf("a later runtime wrote it: %w", d.Err)
	}
	if d.Err != nil || !stored.isSound(len(types)) {
		return nil, nil, errDamaged
	}
	return stored, types, nil
}

type storedSchema struct {
	bytes []byte
	types []plain.Type
}

const mostSchemas = 32

func (all *shapes) readSchema(d *plain.Decoder) []plain.Type {
	start := d.Bytes
	for _, known := range all.schemas {
		if bytes.HasPrefix(start, known.bytes) {
			d.Bytes = start[len(known.bytes):]
			return known.types
		}
	}
	if len(all.schemas) == mostSchemas {
		all.schemas, all.plans = nil, plain.Matcher{}
	}
	types := d.Schema()
	if d.Err == nil {
		all.schemas = append(all.schemas, storedSchema{bytes.Clone(start[:len(start)-len(d.Bytes)]), types})
	}
	return types
}

var errDamaged = fmt.Errorf("%w: %w", ErrBadSnapshot, plain.ErrDamaged)

// isSound checks every index, and that each slot is accounted for once.
func (stored *storedSystem) isSound(types int) bool {
	sound := stored.Now >= 0 && stored.Waves >= 0 && stored.WaveLeft >= 0 && stored.WaveLeft <= len(stored.Queue)
	within := func(index, length int) { sound = sound && index >= 0 && index < length }
	for _, signal := range stored.Signals {
		within(signal.Type, types)
	}
	for _, host := range stored.Hosts {
		within(host.Field.Type, types)
	}
	for _, process := range stored.Processes {
		within(process.Data, types)
		for _, parts := range [][]storedPart{process.Frames, process.Returns} {
			for _, part := range parts {
				within(part.Type, types)
			}
		}
	}
	pids := append(append([]uint64{0}, stored.Freed...), stored.Retired...)
	for _, set := range stored.Sets {
		within(set.Process, len(stored.Processes))
		last := uint32(0)
		for _, i := range set.Instances {
			sound, last, pids = sound && i.Number > last && i.Number <= set.Made, i.Number, append(pids, i.PId)
		}
	}
	taken := make([]bool, len(pids))
	for _, pid := range pids {
		slot := uint64(PId(pid).slot())
		if slot >= uint64(len(taken)) || taken[slot] || PId(pid).IsExternal() {
			return false
		}
		taken[slot] = true
	}
	if r := stored.Runaway; r != nil {
		for _, suspect := range r.Suspects {
			within(suspect.Set, len(stored.Sets))
			for _, caused := range suspect.Causes {
				within(caused, len(r.Suspects))
			}
		}
	}
	return sound && stored.Slots == len(pids)
}
