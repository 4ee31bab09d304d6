package sdlimpl

import (
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

// functions is the part of the runtime that runs the shared procedures which need no instance.
var functions = link.Engine.(interface {
	SwapFunction(*runtime.Instance, *runtime.ProcessType) *runtime.ProcessType
	Borrow() *runtime.Instance
	Release(i *runtime.Instance, panicked any)
})

// CallFunction runs a shared procedure whose symbols are in a table of its own.
func (c *Core) CallFunction(table *runtime.ProcessType, start Next) {
	outer := functions.SwapFunction(c.Instance(), table)
	c.Call(start)
	functions.SwapFunction(c.Instance(), outer)
}

// Borrow gives a core for a function that is called from outside any transition. It has the default step budget.
func Borrow() *Core { return (*Core)(functions.Borrow()) }

// Release must be deferred after Borrow.
func (c *Core) Release() { functions.Release(c.Instance(), recover()) }
