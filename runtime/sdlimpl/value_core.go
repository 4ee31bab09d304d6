package sdlimpl

import (
	"fmt"
	"time"

	"example.com/sdlgen/runtime"
)

// Core is an instance as its own generated code sees it.
type Core = runtime.Core

func charge(c *Core, steps int) {
	for range steps {
		c.Step()
	}
}

// failf abandons the transition.
func failf(format string, args ...any) { panic(fmt.Errorf(format, args...)) }

func grow[T any](c *Core, list, more []T) []T { return runtime.Grow(c, list, more...) }

// TimerLeft is a model's remaining.
func TimerLeft[T comparable](c *Core, expiry T) time.Duration { return runtime.TimerLeft(c, expiry) }
