package runtime

import "strconv"

// Instance is one running copy of a process. It can still be read once it has stopped.
type Instance struct {
	class          *class
	extra          *extras
	self           PId
	waiting        uint32 // signals in the system's queue and in the port
	older, younger uint32 // the slots of its neighbours in the set
	number         uint32
	symbol         uint32 // the id of the last that ran
	state          StateID
	flags          flags
}

// flags are the reasons for an instance to leave the scheduler's short cut.
type flags uint16

const (
	flagUnstarted flags = 1 << iota
	flagStopped
	flagSelective  // some state of the process is Selective or Continuous
	flagLooksAhead // some state has a priority input
	flagOffered    // a turn without a signal is queued
	flagStored     // its port is not empty
	flagIndirect   // its graph is in its extras
	flagRecorded   // it is as a Recorder last saw it

	// flagTraced is the sign, which takes the least code to test at every symbol.
	flagTraced flags = 1 << 15
)

// PId gives the instance's pid.
func (i *Instance) PId() PId { return i.self }

// Process describes the instance's process.
func (i *Instance) Process() *ProcessType { return i.class.process }

// Set gives the set that the instance belongs to.
func (i *Instance) Set() *Set { return i.class.set }

// System gives the system that runs the instance.
func (i *Instance) System() *System { return i.class.system }

// Name gives the set's name, with "#2", "#3" and so on for all but its first instance.
func (i *Instance) Name() string {
	if i.number == 1 {
		return i.class.set.Name()
	}
	return i.class.set.Name() + "#" + strconv.FormatUint(uint64(i.number), 10)
}

// State gives the state in which the instance waits, which may be a procedure's.
func (i *Instance) State() StateID { return i.state }

// ProcessState gives the state of the process itself: while a procedure waits,
// the one in which the calling transition began.
func (i *Instance) ProcessState() StateID {
	if i.extra != nil && len(i.extra.callers) > 0 {
		return i.extra.callers[0].state
	}
	return i.state
}

func (i *Instance) stateInfo() *StateInfo { return &i.Process().States[i.state] }

// symbolIndex gives the place of the last symbol that ran in the process's Symbols.
// Stopped reports whether the instance has stopped, by a stop symbol, an error or Stop.
func (i *Instance) Stopped() bool { return i.flags&flagStopped != 0 }

// Queued gives the number of signals that wait for the instance, saved ones included.
func (i *Instance) Queued() int { return int(i.waiting) }

// Send is System.Send to this instance.
func (i *Instance) Send(signal Signal) error { return i.class.system.inject(Env, i, i.self, signal) }

// SendFrom is System.SendFrom to this instance.
func (i *Instance) SendFrom(from PId, signal Signal) error {
	return i.class.system.inject(from, i, i.self, signal)
}

// Relay is SendFrom for a signal that was meant for another, whom the receiver
// sees as addressee. It is how a host stands in for the channels to a gateway.
func (i *Instance) Relay(from, addressee PId, signal Signal) error {
	if addressee == Null {
		addressee = i.self
	}
	return i.class.system.inject(from, i, addressee, signal)
}

// Stop ends the instance as a stop symbol would. While the system runs, only an output handler may call it.
func (i *Instance) Stop() error {
	if s := i.class.system; s.current != nil || s.watching > 0 {
		return ErrInTransition
	}
	i.stop()
	return nil
}

// Machine gives the generated value behind the instance, for tools. Its method
// Data returns a pointer to the parameters and variables; DataOf is the typed way.
func (i *Instance) Machine() Machine {
	if i.extra != nil && len(i.extra.callers) > 0 {
		return i.extra.callers[0].graph.(Machine)
	}
	return i.graph().(Machine)
}

// DataOf gives an instance's parameters and variables, or nil if they are not a D.
func DataOf[D any](i *Instance) *D {
	if i == nil {
		return nil
	}
	if holder, ok := i.Machine().(interface{ Data() *D }); ok {
		return holder.Data()
	}
	return nil
}

func (i *Instance) stop() {
	if i.Stopped() {
		return
	}
	s := i.class.system
	i.flags = i.flags&^flagRecorded | flagStopped
	s.withdrawn += uint64(i.waiting)
	i.waiting = 0
	if i.extra != nil {
		i.setGraph(i.Machine())
		s.clear(i)
	}
	i.class.set.remove(i)
	if s.traced {
		s.emit(i, Event{Kind: EventStopped})
	}
}

// clear takes away an instance's timers, port, calls and pids. It leaves i.waiting alone.
func (s *System) clear(i *Instance) {
	e := i.extra
	for e.port.length > 0 {
		s.unstore(i, e.port.lanes[0].head)
	}
	s.stopTimers(&e.timers)
	clear(e.callers)
	e.callers, e.parent, e.offspring, e.lastSender = e.callers[:0], Null, Null, Null
	i.shed()
}
