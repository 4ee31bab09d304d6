//lint:file-ignore SA1019 This is the successor that the runtime's deprecations name; it calls them so that they inline.

package sdlimpl

import (
	"time"
	"unsafe"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

// Core is an instance as its own generated code sees it.
type Core runtime.Instance

// Instance gives the host's view of the instance.
func (c *Core) Instance() *runtime.Instance { return (*runtime.Instance)(c) }

// Runtime is what a machine's Core method returns.
func (c *Core) Runtime() *runtime.Core { return (*runtime.Core)(c) }

// At says which symbol is about to run.
func (c *Core) At(id uint32) { (*runtime.Core)(c).At(id) }

// Testing says whose provided or when is about to be evaluated.
func (c *Core) Testing(id uint32) { c.Runtime().Testing(id) }

// Step counts one round of a loop against the step budget.
func (c *Core) Step() { c.Runtime().Step() }

// Charge counts work on a large value against the step budget.
func (c *Core) Charge(steps int) { engine.Charge(c.Instance(), steps) }

// State gives the current state.
func (c *Core) State() runtime.StateID { return c.Instance().State() }

// Self is the model's self.
func (c *Core) Self() runtime.PId { return c.Instance().PId() }

// Sender is the model's sender.
func (c *Core) Sender() runtime.PId { return c.Runtime().Sender() }

// Addressee is the model's addressee.
func (c *Core) Addressee() runtime.PId { return c.Runtime().Addressee() }

// Parent is the model's parent.
func (c *Core) Parent() runtime.PId { return c.Runtime().Parent() }

// Offspring is the model's offspring.
func (c *Core) Offspring() runtime.PId { return c.Runtime().Offspring() }

// Now is the model's now.
func (c *Core) Now() time.Duration { return c.Runtime().Now() }

// NextState ends a transition in a state.
func (c *Core) NextState(state runtime.StateID) Next { return (*runtime.Core)(c).NextState(state) }

// Stay ends a transition in the state where it began.
func (c *Core) Stay() Next { return (*runtime.Core)(c).Stay() }

// Stop ends the instance.
func (c *Core) Stop() Next { return c.Runtime().Stop() }

// Discard consumes a signal without effect.
func (c *Core) Discard(signal runtime.Signal) Next { return c.Runtime().Discard(signal) }

// Choose gives the index of the host's answer to the running "decision: any".
func (c *Core) Choose() int { return c.Runtime().Choose() }

// ChooseNone gives the index of the "input: none" to fire among a state's enabled ones, or -1.
func (c *Core) ChooseNone(enabled ...bool) int { return c.Runtime().ChooseNone(enabled...) }

// Listed gives signal back, and fails unless the running output symbol names it.
func (c *Core) Listed(signal runtime.Signal) runtime.Signal { return c.Runtime().Listed(signal) }

// Call runs a procedure that returns within the transition.
func (c *Core) Call(start Next) { (*runtime.Core)(c).Call(start) }

// Enter starts a procedure that may wait. When it returns, then resumes.
func (c *Core) Enter(frame Graph, then ReturnPoint) Next {
	return engine.Enter(c.Instance(), frame, then)
}

// Return ends a procedure that Enter started.
func (c *Core) Return() Next { return c.Runtime().Return() }

// Concat is a model's + on strings.
func (c *Core) Concat(parts ...string) string { return c.Runtime().Concat(parts...) }

func grow[T any](c *Core, list, more []T) []T { return runtime.Grow(c.Runtime(), list, more...) }

// Create makes an instance of a process and makes it the offspring.
func Create[D any](c *Core, process *runtime.ProcessType, data *D) {
	machine, set, current := engine.Conceive(c.Instance(), process)
	switch {
	case machine == nil:
		return
	case current && unsafe.Sizeof(*data) > 0: // its data follows its core
		*(*D)(unsafe.Add(unsafe.Pointer(machine.Core()), unsafe.Sizeof(*c))) = *data
	default:
		*machine.(interface{ Data() *D }).Data() = *data
	}
	engine.Bear(c.Instance(), set, machine)
}

// SetTimer starts the timer whose type and parameters are those of expiry.
func SetTimer[T comparable, P runtime.SignalPointer[T]](c *Core, expiry T, after time.Duration) {
	runtime.SetTimer[T, P](c.Runtime(), expiry, after)
}

// ResetTimer stops a timer, and removes its expiry if that is waiting.
func ResetTimer[T comparable](c *Core, expiry T) { runtime.ResetTimer(c.Runtime(), expiry) }

// TimerActive reports whether a timer is set and its expiry not yet consumed.
func TimerActive[T comparable](c *Core, expiry T) bool {
	return runtime.TimerActive(c.Runtime(), expiry)
}

// TimerLeft is a model's remaining.
func TimerLeft[T comparable](c *Core, expiry T) time.Duration {
	return engine.TimerLeft(c.Instance(), expiry)
}

// NoAnswer fails because no answer of the running decision matches value.
func NoAnswer[T comparable](value T) Next { return runtime.NoAnswer(value) }

// AsSignal makes a signal of a copy of value.
func AsSignal[T any, P runtime.SignalPointer[T]](value T) runtime.Signal { return P(&value) }

// FromSignal gives the parameters of signal, and fails if it is not a T.
func FromSignal[T any, P runtime.SignalPointer[T]](signal runtime.Signal) T {
	return runtime.FromSignal[T, P](signal)
}

// Narrow is FromSignal without the copy.
func Narrow[T any, P runtime.SignalPointer[T]](signal runtime.Signal) P {
	narrowed, is := signal.(P)
	if !is || narrowed == nil {
		narrowed = new(runtime.FromSignal[T, P](signal))
	}
	return narrowed
}

// ToAddress is a model's address(number).
func ToAddress(number int) runtime.PId { return runtime.ToAddress(number) }

// IntOf is a model's int(pid).
func IntOf(pid runtime.PId) int { return runtime.AddressOf(pid) }

// ParseEnum is a generated enum's UnmarshalText.
func ParseEnum[E runtime.EnumType](value *E, text []byte) error {
	return runtime.ParseEnum(value, text)
}

// NoHost stands in for a missing host, by way of runtime.Options.Answer.
type NoHost struct{ Core *Core }

func (h NoHost) standIn() runtime.NoHost { return runtime.NoHost{Core: h.Core.Runtime()} }

// About stands in for an external procedure.
func (h NoHost) About(procedure string) link.Asker[*runtime.Enum] {
	return engine.StandIn(h.Core.Runtime(), procedure)
}

// With takes pointers to the arguments of a task or a decision, for a host in another program.
func (h NoHost) With(arguments ...any) NoHost {
	if remote := engine.Remote(h.Core.Runtime()); remote != nil {
		remote.With(arguments)
	}
	return h
}

// Call has a host in another program run an external procedure, and reports whether there is
// one. It takes pointers to the parameters, and then to the result.
func (h NoHost) Call(procedure string, parameters ...any) bool {
	remote := engine.Remote(h.Core.Runtime())
	if remote != nil {
		remote.Call(runtime.Question{Instance: h.Core.Instance(), Text: procedure}, parameters)
	}
	return remote != nil
}

// Task stands in for an informal task.
func (h NoHost) Task() { h.standIn().Task() }

// Bool stands in for a question that is answered yes or no.
func (h NoHost) Bool() bool { return h.standIn().Bool() }

// Int stands in for a question that is answered with a number.
func (h NoHost) Int() int { return h.standIn().Int() }

// Enum stands in for a question that is answered with a value of enum.
func (h NoHost) Enum(enum *runtime.Enum) int { return h.standIn().Enum(enum) }
