package runtime

// recycling holds a set's stopped machines for its next creates.
type recycling struct {
	spare []Machine
	shown uint32 // the number of the youngest instance that the host has been given
}

// Recycle lets an instance that a create makes take over the memory and the host of one that has reached a stop
// symbol, which spares the collector where instances come and go. The set's hosts must not keep the pointer to an
// instance's data. An Instance that the program has been given is never recycled, nor is any in a system that has been watched.
func (set *Set) Recycle() {
	if set.recycling == nil && set.kind.Process.code != nil {
		set.recycling = &recycling{shown: set.made}
	}
}

// shown is called on every instance that is handed to the host, unless the system is marked as observed.
func (i *Instance) shown() *Instance {
	if i != nil {
		if r := i.class.set.recycling; r != nil {
			r.shown = max(r.shown, i.number)
		}
	}
	return i
}

func (i *Instance) retire() {
	s, r := i.class.system, i.class.set.recycling
	if r != nil && i.number > r.shown && !s.observed && len(s.retired) < largestPool {
		s.retired = append(s.retired, i)
	}
}

// recycleRetired is called when the queue is empty.
func (s *System) recycleRetired() {
	for _, i := range s.retired {
		if r := i.class.set.recycling; len(r.spare) < largestPool && i.extra == nil && !s.observed {
			r.spare = append(r.spare, i.direct().(Machine))
		}
	}
	clear(s.retired)
	s.retired = s.retired[:0]
}

// machineToFill is newMachine for a caller who sets all of its data.
func (set *Set) machineToFill() Machine {
	r := set.recycling
	if r == nil || len(r.spare) == 0 {
		return set.newMachine()
	}
	last := len(r.spare) - 1
	machine := r.spare[last]
	r.spare[last], r.spare = nil, r.spare[:last]
	return machine
}
