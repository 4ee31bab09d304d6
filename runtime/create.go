package runtime

import "example.com/sdlgen/runtime/internal/link"

// Conceive begins a create: it gives a machine, all of whose data is to be set before Bear.
// At the set's max it gives none, and the offspring is null. Current is false for code of format 1.
func (engine) Conceive(parent *Instance, process *ProcessType) (machine Machine, set *Set, current bool) {
	s, set := parent.class.system, parent.setFor(process)
	if set == nil || !s.mayCreate(set) {
		parent.setOffspring(Null)
		return nil, nil, false
	}
	if s.waves > s.watchFrom {
		s.watchChain(suspect{set: set})
	}
	return set.machineToFill(), set, process.code != nil
}

// Bear ends a create.
func (engine) Bear(parent *Instance, set *Set, machine Machine) {
	offspring := set.add(machine, parent.self).self
	if watch := set.system.runaway; watch != nil {
		watch.born[offspring] = true
	}
	parent.setOffspring(offspring)
}

func (i *Instance) setOffspring(offspring PId) {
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
