package runtime

import "example.com/sdlgen/runtime/internal/link"

// create makes an instance of a process with the parameters that fill gives it.
// At the set's max it makes none, and the offspring is null.
func (i *Instance) create(process *ProcessType, fill func(Machine)) {
	s := i.class.system
	offspring := Null
	if set := i.setFor(process); set != nil && s.mayCreate(set) {
		if s.waves > s.watchFrom {
			s.watchChain(suspect{set: set})
		}
		machine := set.newMachine()
		fill(machine)
		offspring = set.add(machine, i.self).self
		if s.runaway != nil {
			s.runaway.born[offspring] = true
		}
	}
	if i.reads(link.ReadsOffspring) {
		i.extras().offspring = offspring
	}
}

func (i *Instance) setFor(process *ProcessType) *Set {
	set := i.class.set
	if set.plan == nil {
		return set.system.loneSet(process)
	}
	target := set.plan.nearest(process)
	if target == nil {
		panic(faultf("the system has no instance set of %s", process.Name))
	}
	return set.block.around(target).firstSet(target)
}
