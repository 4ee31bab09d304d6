package sdlimpl

import (
	"unsafe"

	"example.com/sdlgen/runtime/internal/link"
)

// ID identifies a symbol within its process. It is a hash, so it stays when other symbols come and go.
type ID = uint32

// Is gives back the condition of a decision whose other answer is empty, and so has no code.
func (c *Core) Is(condition bool) bool {
	if *(*int16)(unsafe.Add(unsafe.Pointer(c), link.FlagsOffset)) < 0 {
		c.traceAnswer(condition)
	}
	return condition
}

//go:noinline
func (c *Core) traceAnswer(condition bool) {
	if !condition {
		engine.Otherwise(c.Instance())
	}
}

// Decide gives back the value of a decision. Its first argument is there to mark the decision before the value is worked out.
func Decide[P, T any](_ P, value T) T { return value }

// Loop jumps back. The runtime makes the call, which keeps the stack flat and counts a step.
func (c *Core) Loop(to Next) Next { return to }

// Done ends a procedure that Call runs.
func (c *Core) Done() Next { return nil }

// Every wants all variables from Initialize.
func Every(string) bool { return true }
