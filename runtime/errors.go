package runtime

import (
	"errors"
	"fmt"
	goruntime "runtime"
	"runtime/debug"

	"example.com/sdlgen/runtime/internal/link"
)

// The causes that errors.Is finds in what a System returns.
var (
	ErrQueueFull     = errors.New("queue is full")
	ErrNoReceiver    = errors.New("no receiver")
	ErrNoChannel     = errors.New("no channel from the environment carries it")
	ErrNoAnswer      = errors.New("no answer matches")
	ErrNoHost        = errors.New("the process has no host")
	ErrStepBudget    = errors.New("step budget exceeded")
	ErrInstanceLimit = errors.New("too many instances")
	ErrInTransition  = errors.New("a host method may not send, stop or create")
	ErrRunning       = errors.New("time cannot advance while the system runs")
)

// Error is a dynamic error. The instance has stopped; the others go on.
type Error struct {
	PId      PId
	Instance string // its name
	State    string
	File     string // the YAML file's base name
	Line     int
	Symbol   string // its kind and text
	Err      error
	Stack    []byte // of the goroutine, if a host method or an expression panicked
}

// Error gives the YAML position, the instance, its state, the symbol and the cause.
func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d: %s in state %s: %s: %v", e.File, e.Line, e.Instance, e.State, e.Symbol, e.Err)
}

// Unwrap gives the cause.
func (e *Error) Unwrap() error { return e.Err }

func faultf(format string, args ...any) link.Fault {
	return link.Fault{Err: fmt.Errorf(format, args...)}
}

// fail turns the panic that ended a transition into a dynamic error.
func (s *System) fail(i *Instance, panicked any) *Error {
	process := i.Process()
	symbol, file := i.runningSymbol()
	failure := &Error{
		PId: i.self, Instance: i.Name(), State: process.StateName(i.state),
		File: file, Line: symbol.Line, Symbol: symbol.Kind,
	}
	if symbol.Text != "" {
		failure.Symbol += " " + symbol.Text
	}
	switch cause := panicked.(type) {
	case link.Fault:
		failure.Err = cause.Err
	case goruntime.Error:
		failure.Err, failure.Stack = cause, debug.Stack()
	case error:
		failure.Err, failure.Stack = fmt.Errorf("panic: %w", cause), debug.Stack()
	default:
		failure.Err, failure.Stack = fmt.Errorf("panic: %v", cause), debug.Stack()
	}
	if s.function.table != nil {
		i.symbol, s.function = s.function.caller, functionCall{}
	}
	s.failures++
	if s.traced {
		s.emit(i, Event{Kind: EventFailed, Err: failure})
	}
	i.stop()
	return failure
}

// overspent is the error of a transition that has used up a budget of so many steps.
type overspent int

func (budget overspent) Error() string {
	return fmt.Sprintf("%v: a loop took more than %d steps", ErrStepBudget, int(budget))
}

func (overspent) Unwrap() error { return ErrStepBudget }
