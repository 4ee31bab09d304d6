package search

import (
	"encoding/binary"
	"math"
	"math/bits"
	"unsafe"
)

// Hash gives the 64 bits by which a state is known. It is the same in every run
// and on every machine, and is never 0.
func Hash(state []byte) uint64 {
	const k0, k1, k2 = 0x9e3779b97f4a7c15, 0xc2b2ae3d27d4eb4f, 0xd6e8feb86659fd93
	h := k0 * uint64(len(state)+1)
	for ; len(state) >= 16; state = state[16:] {
		h = fold(binary.LittleEndian.Uint64(state)^k1^bits.RotateLeft64(h, 29), binary.LittleEndian.Uint64(state[8:])^k2^h) + h
	}
	var tail [16]byte
	copy(tail[:], state)
	h = fold(binary.LittleEndian.Uint64(tail[:])^k1^bits.RotateLeft64(h, 29), binary.LittleEndian.Uint64(tail[8:])^k2^h) + h
	return max(fold(h^k0, k2), 1)
}

func fold(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return high ^ low
}

// MissChance is the chance that two of so many states have one hash, so that the second is not expanded.
func MissChance(states int64) float64 {
	return -math.Expm1(-float64(states) * float64(states-1) / (1 << 65))
}

// The hash's top bits pick a shard, so that workers can fill the store without locks.
const (
	shardBits = 6
	shards    = 1 << shardBits
)

func shardOf(hash uint64) int { return int(hash >> (64 - shardBits)) }

// store is the set of the states that have been found.
type store [shards]shard

// shard is a table with open addressing.
type shard struct {
	entries []entry
	used    int
	_       [32]byte // keeps the counts of two workers off one cache line
}

// entry has its hash in halves, so that it takes 12 bytes and not 16.
type entry struct {
	low, high uint32
	id        ID
}

func (e *entry) hash() uint64 { return uint64(e.high)<<32 | uint64(e.low) }

func (s *shard) home(hash uint64) int {
	return int(uint64(uint32(hash)) * uint64(len(s.entries)) >> 32)
}

// slotOf gives the place of a hash, or the empty one where it belongs.
func (s *shard) slotOf(hash uint64) (slot int, found bool) {
	for slot = s.home(hash); ; {
		switch s.entries[slot].hash() {
		case hash:
			return slot, true
		case 0:
			return slot, false
		}
		if slot++; slot == len(s.entries) {
			slot = 0
		}
	}
}

// reserve makes room, so that no entry moves while so many more are added.
func (s *shard) reserve(more int) {
	needed := s.used + more
	if needed < len(s.entries)/4*3 {
		return
	}
	old := s.entries
	s.entries = make([]entry, max(2*len(old), 2*needed, 16))
	for n := range old {
		if hash := old[n].hash(); hash != 0 {
			slot, _ := s.slotOf(hash)
			s.entries[slot] = old[n]
		}
	}
}

// unnumbered is the id of a state that a limit has kept out.
const unnumbered = math.MaxUint32

func (s *shard) add(hash uint64) (slot uint32, fresh bool) {
	at, found := s.slotOf(hash)
	if !found {
		s.entries[at] = entry{uint32(hash), uint32(hash >> 32), unnumbered}
		s.used++
	}
	return uint32(at), !found
}

// addAll first reads where each successor belongs, in a loop whose cache misses overlap.
func (s *store) addAll(successors []*successor) {
	for _, next := range successors {
		shard := &s[shardOf(next.hash)]
		next.id = shard.entries[shard.home(next.hash)].id
	}
	for _, next := range successors {
		shard := &s[shardOf(next.hash)]
		next.slot, next.fresh = shard.add(next.hash)
		next.id = shard.entries[next.slot].id
	}
}

func (s *store) find(hash uint64) (ID, bool) {
	shard := &s[shardOf(hash)]
	if len(shard.entries) == 0 {
		return 0, false
	}
	slot, found := shard.slotOf(hash)
	return shard.entries[slot].id, found
}

func (s *store) size() (bytes int64) {
	for n := range s {
		bytes += int64(len(s[n].entries)) * int64(unsafe.Sizeof(entry{}))
	}
	return bytes
}

// column is a list that grows without being copied.
type column[T any] struct {
	blocks []*[blockSize]T
	length uint32
}

const blockSize = 1 << 12

func (c *column[T]) add(item T) {
	if c.length%blockSize == 0 {
		c.blocks = append(c.blocks, new([blockSize]T))
	}
	c.blocks[c.length/blockSize][c.length%blockSize] = item
	c.length++
}

func (c *column[T]) at(n uint32) T { return c.blocks[n/blockSize][n%blockSize] }

func (c *column[T]) size() int64 {
	var item T
	return int64(len(c.blocks)) * blockSize * int64(unsafe.Sizeof(item))
}

// page is some states with consecutive ids, each after its length. It is a worker's unit of work.
type page struct {
	first ID
	data  []byte
}

const pageSize = 2 << 10

// frontier holds the states that wait to be expanded.
type frontier struct {
	pages []page
	spare [][]byte
	bytes int64
}

func (f *frontier) add(id ID, state []byte) {
	last := len(f.pages) - 1
	if needed := len(state) + binary.MaxVarintLen32; last < 0 || len(f.pages[last].data)+needed > pageSize {
		var data []byte
		if n := len(f.spare) - 1; n >= 0 && needed <= pageSize {
			data, f.spare = f.spare[n], f.spare[:n]
		} else {
			data = make([]byte, 0, max(needed, pageSize))
			f.bytes += int64(cap(data))
		}
		f.pages, last = append(f.pages, page{id, data}), last+1
	}
	p := &f.pages[last]
	p.data = append(binary.AppendUvarint(p.data, uint64(len(state))), state...)
}

// release takes back pages whose states have been expanded.
func (f *frontier) release(pages []page) {
	for _, p := range pages {
		if cap(p.data) == pageSize {
			f.spare = append(f.spare, p.data[:0])
		} else {
			f.bytes -= int64(cap(p.data))
		}
	}
	clear(pages)
}

func (p page) each(visit func(ID, []byte) bool) {
	for id, data := p.first, p.data; len(data) > 0; id++ {
		length, width := binary.Uvarint(data)
		if !visit(id, data[width:width+int(length)]) {
			return
		}
		data = data[width+int(length):]
	}
}
