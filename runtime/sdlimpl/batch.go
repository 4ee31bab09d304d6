package sdlimpl

import (
	"unsafe"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

var batches = link.Engine.(interface {
	Batched() func(*runtime.Instance, runtime.Signal) unsafe.Pointer
	NextSignal(*runtime.System, *runtime.SignalType) runtime.Signal
	Keep(*runtime.Instance, runtime.Signal)
})

var batched = batches.Batched()

// InBatch makes a signal of a copy of value, for one output of a process with batch: true.
func InBatch[T any, P runtime.SignalPointer[T]](c *Core, value *T) P {
	signal := (*T)(batched((*runtime.Instance)(c), P(nil)))
	*signal = *value
	return signal
}

// NextSignal gives a host a signal from the same memory, with stale contents. The running
// transition must output it once at most, and nothing may point to it after that transition.
func NextSignal(system *runtime.System, kind *runtime.SignalType) runtime.Signal {
	return batches.NextSignal(system, kind)
}

// Keep gives back the consumed signal, whose memory is then not used again.
func (c *Core) Keep(in runtime.Signal) runtime.Signal {
	batches.Keep(c.Instance(), in)
	return in
}
