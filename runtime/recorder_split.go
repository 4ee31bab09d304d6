package runtime

import (
	"encoding/binary"
	"slices"
)

// Split has a new recorder write images that can be taken apart without it, and gives
// the instances that they hold. The system may not create any. It gives nil, and
// changes nothing, if the system reads the time.
//
//	image = 0 {1 chunk(core) chunk({chunk(signal)})} {1 chunk(field)} 0 timers
//
// A chunk is a length and so many bytes. A core begins with twice the state plus 2 or 3,
// or is 0 once the instance has stopped. An expiry among the signals begins with 0.
func (engine) Split(r *Recorder) (instances []*Instance) {
	if r.options.KeepTime {
		return nil
	}
	r.split = true
	for n := range r.first {
		if r.see(&r.first[n]); r.first[n].instance != nil {
			instances = append(instances, r.first[n].instance)
		}
	}
	return instances
}

func (r *Recorder) beginChunk() (at int) {
	r.e.Bytes = append(r.e.Bytes, 0)
	return len(r.e.Bytes) - 1
}

func (r *Recorder) endChunk(at int) {
	e := &r.e
	if length := len(e.Bytes) - at - 1; length < 0x80 {
		e.Bytes[at] = byte(length)
	} else {
		var room [binary.MaxVarintLen64]byte
		e.Bytes = slices.Replace(e.Bytes, at, at+1, binary.AppendUvarint(room[:0], uint64(length))...)
	}
}

func (r *Recorder) writeSplit(p *piece) {
	e, i, chunk := &r.e, p.instance, r.beginChunk()
	switch {
	case i == nil:
		e.Slot(p.slot.kind, p.slot.Slot)
		r.endChunk(chunk)
		return
	case i.Stopped():
		e.Uint(0)
	default:
		p.layout.writeCore(e, i, 0)
	}
	r.endChunk(chunk)
	if chunk = r.beginChunk(); i.stored() > 0 {
		r.nodes = i.extra.port.inOrder(r.nodes[:0])
		for _, node := range r.nodes {
			signal := r.beginChunk()
			writeWaiting(e, i, node)
			r.endChunk(signal)
		}
	}
	r.endChunk(chunk)
}

func (r *Recorder) readSplit(p *piece) {
	d, i := &r.d, p.instance
	if d.Uint(); i == nil {
		d.InPlace = p.kept
		d.Slot(p.slot.same, p.slot.Slot)
		d.InPlace = false
		return
	}
	r.system.wipe(i)
	if head := d.Uint(); head == 0 {
		i.flags |= flagStopped
	} else {
		p.layout.read(d, i, head)
	}
	length := int(d.Uint())
	for end := len(d.Bytes) - length; len(d.Bytes) > end && d.Err == nil; readWaiting(d, i) {
		d.Uint()
	}
	i.flags |= flagRecorded
}
