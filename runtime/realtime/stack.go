package realtime

import (
	"reflect"
	goruntime "runtime"
)

// A call that is about to wait looks up its own stack, to see whether it would be
// waiting for itself. A marked context could say so too, but only if no handler
// ever passed another. The methods looked for must not be inlined.

// inHandler reports whether this goroutine is in a handler of any driver.
func inHandler() bool { return onStack(reflect.ValueOf((*Driver).deliver).Pointer()) }

// inTurn reports whether this goroutine has the turn of any driver.
func inTurn() bool { return onStack(reflect.ValueOf((*Driver).work).Pointer()) }

func onStack(entry uintptr) bool {
	var callers [64]uintptr
	for skip := 0; ; skip += len(callers) {
		n := goruntime.Callers(skip, callers[:])
		for _, pc := range callers[:n] {
			if f := goruntime.FuncForPC(pc - 1); f != nil && f.Entry() == entry {
				return true
			}
		}
		if n < len(callers) {
			return false
		}
	}
}
