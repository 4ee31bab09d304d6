package runtime

import (
	"reflect"
	"sync/atomic"
	"unsafe"
)

var signalTypes atomic.Uint32

// index numbers the types in the order in which they are first used, so that tables of them need no hashing.
func (t *SignalType) index() int {
	if n := atomic.LoadUint32(&t.number); n != 0 {
		return int(n)
	}
	return t.firstIndex()
}

func (t *SignalType) firstIndex() int {
	atomic.CompareAndSwapUint32(&t.number, 0, signalTypes.Add(1))
	return int(atomic.LoadUint32(&t.number))
}

func reaching[T any](table []T, index int) []T {
	return append(table, make([]T, max(index+1-len(table), 0))...)
}

// batch holds zero signals of one type that were allocated together. None is ever used twice.
type batch struct {
	next    unsafe.Pointer
	left    int
	length  int // of the last allocation; it doubles, so that a rare signal wastes little
	size    uintptr
	kind    unsafe.Pointer // the first word of such a Signal
	element reflect.Type
	longest reflect.Type // an array of them
}

const largestBatch = 4096 - 8 // bytes, less the allocator's header

func (s *System) fromBatch(kind *SignalType) (*batch, unsafe.Pointer) {
	n := kind.index()
	if n >= len(s.batches) {
		s.batches = reaching(s.batches, n)
	}
	b := &s.batches[n]
	if b.left == 0 {
		b.refill(kind)
	}
	signal := b.next
	if b.left--; b.left > 0 {
		b.next = unsafe.Add(signal, b.size)
	}
	return b, signal
}

func (b *batch) refill(kind *SignalType) {
	if b.element == nil {
		sample := kind.New()
		b.kind, b.element = wordsOf(sample).kind, reflect.TypeOf(sample).Elem()
		b.size = b.element.Size()
		b.longest = reflect.ArrayOf(max(largestBatch/max(int(b.size), 1), 1), b.element)
	}
	array := b.longest
	if b.length = max(2*b.length, 1); b.length < array.Len() {
		array = reflect.ArrayOf(b.length, b.element)
	}
	b.next, b.left, b.length = reflect.New(array).UnsafePointer(), array.Len(), array.Len()
}

func (engine) Batched(i *Instance, kind *SignalType) unsafe.Pointer {
	_, signal := i.class.system.fromBatch(kind)
	return signal
}

func (engine) NewSignal(s *System, kind *SignalType) Signal {
	b, data := s.fromBatch(kind)
	signal := words{b.kind, data}
	return *(*Signal)(unsafe.Pointer(&signal))
}
