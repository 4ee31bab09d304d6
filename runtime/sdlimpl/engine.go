package sdlimpl

import (
	"fmt"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

// engine is the part of the runtime that it does not export.
var engine = link.Engine.(interface {
	Register(*runtime.Package)
	Define(*runtime.ProcessType, Code)
	Bind(process *runtime.ProcessType, host any) runtime.Binding
	Adopt(system *runtime.System, process *runtime.ProcessType, host any) Machine
	Outputs() (
		output func(i *runtime.Instance, from runtime.PId, via string, signal runtime.Signal),
		outputTo func(i *runtime.Instance, to, from runtime.PId, via string, signal runtime.Signal))
	Enter(i *runtime.Instance, frame Graph, then ReturnPoint) Next
	Conceive(parent *runtime.Instance, process *runtime.ProcessType) (machine Machine, set *runtime.Set, current bool)
	Bear(parent *runtime.Instance, set *runtime.Set, machine Machine)
	Otherwise(*runtime.Instance)
	StandIn(c *runtime.Core, procedure string) link.Asker[*runtime.Enum]
	Remote(*runtime.Core) link.Remote[runtime.Question]
	Charge(i *runtime.Instance, steps int)
	TimerLeft(i *runtime.Instance, expiry any) time.Duration
})

// Fail abandons the transition with a dynamic error.
func Fail(err error) { panic(link.Fault{Err: err}) }

func failf(format string, args ...any) { Fail(fmt.Errorf(format, args...)) }

func charge(c *Core, steps int) {
	if steps > 0 {
		c.Charge(steps)
	}
}
