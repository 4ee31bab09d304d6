package runtime

import (
	"time"

	"example.com/sdlgen/runtime/internal/link"
)

type (
	returnPoint   = link.ReturnPoint[Graph, Next]
	generatedCode = link.Code[Machine, Graph, returnPoint]
)

// code is nil for a process in format 1, whose symbols are named by their index.
type code struct {
	generatedCode
	indexes symbolIndexes
}

// engine is what packages sdlimpl and realtime reach through package link.
type engine struct{}

func init() { link.Engine = engine{} }

func (engine) Bind(process *ProcessType, host any) Binding {
	if host == nil {
		return Binding{Process: process}
	}
	hosted := &class{Hosted: link.Hosted{Host: host}, process: process}
	return Binding{Process: process, New: func() Machine {
		machine := hosted.process.New()
		machine.Core().class = hosted
		return machine
	}}
}

func (engine) Adopt(s *System, process *ProcessType, host any) Machine {
	machine := process.New()
	s.loneSet(process).addHosted(machine, host, Null)
	return machine
}

func (engine) Define(process *ProcessType, generated generatedCode) {
	process.code = &code{generated, indexSymbols(generated.IDs)}
}

// Outputs gives functions, which cost a call less than methods of an interface do.
func (engine) Outputs() (func(*Instance, PId, string, Signal), func(*Instance, PId, PId, string, Signal)) {
	return (*Instance).output, (*Instance).outputTo
}

func (engine) Enter(i *Instance, frame Graph, then returnPoint) Next {
	i.enter(frame, caller{point: then})
	return i.class.system.startFrame
}

func (engine) Charge(i *Instance, steps int) { i.class.system.charge(steps) }

func (engine) SetLag(s *System, lag func() time.Duration) { s.lag = lag }

func (engine) TimerLeft(i *Instance, expiry any) time.Duration {
	if i.extra == nil {
		return 0
	}
	s, table := i.class.system, &i.extra.timers
	t := table.many[expiry]
	for _, one := range table.few {
		if one.key() == expiry {
			t = one
		}
	}
	if t == nil || t.place < 0 {
		return 0
	}
	return max(s.timers[t.place].deadline-s.now, 0)
}
