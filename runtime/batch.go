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

// batch is the memory for the signals of one type: those that have come back, and zero ones that were allocated together.
type batch struct {
	spare   []unsafe.Pointer
	next    unsafe.Pointer
	left    int
	length  int // of the last allocation; it doubles, so that a rare signal wastes little
	size    uintptr
	kind    unsafe.Pointer // the first word of such a Signal
	element reflect.Type
	longest reflect.Type // an array of them
}

const (
	largestBatch = 4096 - 8 // bytes, less the allocator's header
	mostSpare    = 1024     // signals of one type, so that one burst does not hold its memory for good
)

// fromBatch gives memory for a signal, with what it last held. The next output of it is taken to be the only one.
func (s *System) fromBatch(kind *SignalType) unsafe.Pointer {
	n := kind.index()
	if n >= len(s.batches) {
		s.batches = reaching(s.batches, n)
	}
	b := &s.batches[n]
	var signal unsafe.Pointer
	if last := len(b.spare) - 1; last >= 0 {
		signal, b.spare = b.spare[last], b.spare[:last]
	} else {
		signal = b.unused(kind)
	}
	s.fresh, s.freshBatch = signal, n
	return signal
}

func (b *batch) unused(kind *SignalType) unsafe.Pointer {
	if b.left == 0 {
		b.refill(kind)
	}
	signal := b.next
	if b.left--; b.left > 0 {
		b.next = unsafe.Add(signal, b.size)
	}
	return signal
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

// Batched takes a nil pointer of the signal's type.
func (engine) Batched() func(*Instance, Signal) unsafe.Pointer {
	return func(i *Instance, sample Signal) unsafe.Pointer { return i.class.system.fromBatch(sample.SignalType()) }
}

func (engine) NextSignal(s *System, kind *SignalType) Signal {
	data := s.fromBatch(kind)
	signal := words{s.batches[s.freshBatch].kind, data}
	return *(*Signal)(unsafe.Pointer(&signal))
}
