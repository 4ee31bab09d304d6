package sdlimpl

import (
	"unsafe"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

var batches = link.Engine.(interface {
	Batched(*runtime.Instance, *runtime.SignalType) unsafe.Pointer
	NewSignal(*runtime.System, *runtime.SignalType) runtime.Signal
})

// InBatch makes a signal of a copy of value, for a process with batch: true.
func InBatch[T any, P runtime.SignalPointer[T]](c *Core, value T) P {
	signal := (*T)(batches.Batched(c.Instance(), P(nil).SignalType()))
	*signal = value
	return signal
}

// NewInBatch gives a zero signal from the same memory. Only the goroutine that runs the system may call it.
func NewInBatch(system *runtime.System, kind *runtime.SignalType) runtime.Signal {
	return batches.NewSignal(system, kind)
}
