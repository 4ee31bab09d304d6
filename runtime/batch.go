package runtime

import (
	"reflect"
	"unsafe"
)

// batch is the memory for the signals of one type: those that have come back, and zero ones that were allocated together.
type batch struct {
	kind    unsafe.Pointer // the first word of such a Signal
	spare   []unsafe.Pointer
	next    unsafe.Pointer
	left    int
	length  int // of the last allocation; it doubles, so that a rare signal wastes little
	size    uintptr
	element reflect.Type
	longest reflect.Type // an array of them
}

const (
	largestBatch = 4096 - 8 // bytes, less the allocator's header
	mostSpare    = 1024     // signals of one type, so that one burst does not hold its memory for good
)

// fromBatch gives memory, with what it last held, for a signal like sample. The next output of it is taken to be the only one.
func (s *System) fromBatch(sample Signal) (signal unsafe.Pointer) {
	b := *s.batches.slot(wordsOf(sample).kind)
	if b == nil {
		b = s.batches.add(sample)
	}
	if last := len(b.spare) - 1; last >= 0 {
		signal = b.spare[last]
		b.spare = b.spare[:last]
	} else {
		signal = b.unused()
	}
	s.fresh, s.freshBatch = signal, b
	return signal
}

// batches is a hash table whose length is a power of two.
type batches struct {
	slots []*batch
	taken int
}

func (t *batches) slot(kind unsafe.Pointer) **batch {
	for n := uint(uintptr(kind) >> 5); ; n++ {
		if slot := &t.slots[n&uint(len(t.slots)-1)]; *slot == nil || (*slot).kind == kind {
			return slot
		}
	}
}

func (t *batches) add(sample Signal) *batch {
	if t.taken++; 4*t.taken >= len(t.slots) {
		old := t.slots
		t.slots = make([]*batch, 8*len(old))
		for _, b := range old {
			if b != nil {
				*t.slot(b.kind) = b
			}
		}
	}
	element := reflect.TypeOf(sample).Elem()
	b := &batch{kind: wordsOf(sample).kind, size: element.Size(), element: element}
	b.longest = reflect.ArrayOf(max(largestBatch/max(int(b.size), 1), 1), element)
	*t.slot(b.kind) = b
	return b
}

func (b *batch) unused() unsafe.Pointer {
	if b.left == 0 {
		array := b.longest
		if b.length = max(2*b.length, 1); b.length < array.Len() {
			array = reflect.ArrayOf(b.length, b.element)
		}
		b.next, b.left, b.length = reflect.New(array).UnsafePointer(), array.Len(), array.Len()
	}
	signal := b.next
	if b.left--; b.left > 0 {
		b.next = unsafe.Add(signal, b.size)
	}
	return signal
}

// Batches gives a function, which costs a call less than a method of an interface does.
func (engine) Batches() func(*System, Signal) unsafe.Pointer { return (*System).fromBatch }
