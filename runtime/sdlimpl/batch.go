package sdlimpl

import (
	"unsafe"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

var batches = link.Engine.(interface {
	Batches() func(*runtime.System, runtime.Signal) unsafe.Pointer
	Keep(*runtime.Instance, runtime.Signal)
})

var fromBatch = batches.Batches()

// InBatch makes a signal of a copy of value, for one output of a process with batch: true.
func InBatch[T any, P runtime.SignalPointer[T]](c *Core, value *T) P {
	signal := (*T)(fromBatch((*runtime.Instance)(c).System(), P(nil)))
	*signal = *value
	return signal
}

// NextSignal gives a host a signal like sample from the same memory, with stale contents. The running
// transition must output it once at most, and nothing may point to it after that transition.
func NextSignal(system *runtime.System, sample runtime.Signal) runtime.Signal {
	(*words)(unsafe.Pointer(&sample)).data = fromBatch(system, sample)
	return sample
}

// Keep gives back the consumed signal, whose memory is then not used again.
func (c *Core) Keep(in runtime.Signal) runtime.Signal {
	batches.Keep(c.Instance(), in)
	return in
}
