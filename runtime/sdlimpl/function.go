package sdlimpl

import (
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

// functions is the part of the runtime that runs the shared procedures which need no instance.
var functions = link.Engine.(interface {
	SwapFunction() func(*runtime.Instance, *runtime.ProcessType) *runtime.ProcessType
	Borrow(host any) *runtime.Instance
	IsBare(*runtime.Instance) bool
	Release(i *runtime.Instance, panicked any)
})

var swapFunction = functions.SwapFunction()

// CallFunction runs a shared procedure whose symbols are in a table of its own.
func (c *Core) CallFunction(table *runtime.ProcessType, start Next) {
	outer := swapFunction(c.Instance(), table)
	c.Call(start) // not by way of functions, which would move the frame to the heap
	swapFunction(c.Instance(), outer)
}

// Borrow gives a core for a function that is called from outside any transition. It has the default step budget.
func Borrow() *Core { return BorrowFor(nil) }

// BorrowFor is Borrow, but gives the core of the running transition if the host is a runtime.InSystem.
func BorrowFor(host any) *Core { return (*Core)(functions.Borrow(host)) }

// Release must be deferred after Borrow.
func (c *Core) Release() {
	if functions.IsBare(c.Instance()) {
		functions.Release(c.Instance(), recover())
	}
}
