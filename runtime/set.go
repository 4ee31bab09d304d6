package runtime

import (
	"fmt"
	"iter"

	"example.com/sdlgen/runtime/internal/link"
)

// Set is the instances of one process: those in one copy of a block, or a system's lone ones.
type Set struct {
	oldest       *Instance // not its slot: the table of slots is a cache miss in a large system
	own          class     // its first, which for the same reason is kept beside that
	system       *System
	kind         *SetType
	plan         *setPlan // nil for lone instances
	block        *Block
	bound        func() Machine
	youngest     uint32 // its slot
	length, made uint32
	recycling    *recycling // nil unless Recycle was called
	class        *class     // of its youngest instance
	flags        flags      // that each instance has
	spontaneous  bool       // some state has an "input: none"
}

func (set *Set) init(s *System, kind *SetType, plan *setPlan, block *Block) {
	*set = Set{system: s, kind: kind, plan: plan, block: block}
	set.own = class{system: s, set: set, process: kind.Process, plan: plan, reads: ^link.Reads(0)}
	if code := kind.Process.code; code != nil {
		set.own.reads, set.own.borrows = code.Reads, code.Borrows
	}
	s.sets = append(s.sets, set)
	for n := range kind.Process.States {
		state := &kind.Process.States[n]
		if state.Selective || state.Continuous {
			set.flags |= flagSelective
		}
		if state.Selective || state.Continuous || set.own.reads&link.ReadsLastSender != 0 {
			set.own.careful |= 1 << min(n, 31)
		}
		if state.Priority {
			set.flags |= flagLooksAhead
		}
		set.spontaneous = set.spontaneous || state.inputs(&noneType)
	}
	if kind.Process.ReadsClock {
		s.clocked = append(s.clocked, set)
	}
}

// Name gives the set's name, after that of its block if that is not the outermost: "alice.Radio".
func (set *Set) Name() string {
	if set.block == nil || set.block.parent == nil {
		return set.kind.Name
	}
	return set.block.Name() + "." + set.kind.Name
}

// Type describes the set.
func (set *Set) Type() *SetType { return set.kind }

// Block gives the block that holds the set; nil for lone instances.
func (set *Set) Block() *Block { return set.block }

// Len gives the number of live instances.
func (set *Set) Len() int { return int(set.length) }

// First gives the oldest live instance, or nil.
func (set *Set) First() *Instance { return set.oldest.shown() }

// Instances gives the live instances, oldest first. The loop may stop the one it is given.
func (set *Set) Instances() iter.Seq[*Instance] {
	return func(yield func(*Instance) bool) {
		for i := set.First(); i != nil; {
			next := set.system.slots[i.younger]
			if !yield(i.shown()) {
				return
			}
			i = next
		}
	}
}

// Create makes one more instance, with no parent. Its start transition waits
// for Run, so DataOf can give it parameters first.
func (set *Set) Create() (*Instance, error) {
	if set.system.current != nil {
		return nil, ErrInTransition
	}
	if set.atMax() {
		return nil, fmt.Errorf("%w: %s has its max of %d", ErrInstanceLimit, set.Name(), set.kind.Max)
	}
	return set.add(set.newMachine(), Null).shown(), nil
}

func (set *Set) atMax() bool { return set.kind.Max > 0 && set.Len() >= set.kind.Max }

func (set *Set) newMachine() Machine {
	if set.bound != nil {
		return set.bound()
	}
	if bound := set.system.bindings[set.kind.Process]; bound != nil {
		return bound()
	}
	return set.kind.Process.New()
}

func (set *Set) add(machine Machine, parent PId) *Instance {
	return set.addHosted(machine, boundHost(machine), parent)
}

// boundHost gives the host that a binding has put in a new machine, or nil.
func boundHost(machine Machine) any {
	if bound := machine.Core().class; bound != nil {
		return bound.Host
	}
	return nil
}

func (set *Set) addHosted(machine Machine, host any, parent PId) *Instance {
	s := set.system
	pid := PId(len(s.slots))
	if last := len(s.freed) - 1; last >= 0 {
		pid, s.freed = s.freed[last], s.freed[:last]
	} else {
		s.slots = append(s.slots, nil)
	}
	set.made++
	i := set.instantiate(machine, host)
	i.self, i.number = pid, set.made
	if parent != Null && i.reads(link.ReadsParent) {
		i.extras().parent = parent
	}
	set.append(i)
	s.offerTurn(i)
	if s.traced {
		s.emit(i, Event{Kind: EventCreated, From: parent})
	}
	return i
}

// instantiate gives an unstarted instance that is not in the set yet.
func (set *Set) instantiate(machine Machine, host any) *Instance {
	i, graph := (*Instance)(machine.Core()), Graph(machine)
	*i = Instance{class: set.classFor(graph, host), flags: set.flags | flagUnstarted}
	i.setGraph(graph)
	if set.system.traced {
		i.flags |= flagTraced
	}
	return i
}

// append makes an instance the youngest, in the slot of its pid.
func (set *Set) append(i *Instance) {
	s, slot := set.system, i.self.slot()
	s.slots[slot], i.older, i.younger = i, set.youngest, 0
	if set.youngest == 0 {
		set.oldest = i
	} else {
		s.slots[set.youngest].younger = slot
	}
	set.youngest = slot
	set.length++
	s.alive++
	s.changes++
}

func (set *Set) remove(i *Instance) {
	s := set.system
	if i.older == 0 {
		set.oldest = s.slots[i.younger]
	} else {
		s.slots[i.older].younger = i.younger
	}
	if i.younger == 0 {
		set.youngest = i.older
	} else {
		s.slots[i.younger].older = i.older
	}
	set.length--
	s.alive--
	s.changes++
	s.slots[i.self.slot()] = nil
	// A slot whose count has run out is left vacant for good.
	if i.self < lastUse {
		s.freed = append(s.freed, i.self+1<<slotBits)
	}
}
