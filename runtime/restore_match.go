package runtime

import (
	"errors"
	"fmt"
	"path"
	"slices"

	"example.com/sdlgen/runtime/internal/plain"
)

// restoredSet is where a stored set goes. It has no layout if it is gone, which only an empty one may be.
type restoredSet struct {
	here    *Set // nil for a lone process that has no set yet
	layout  *layout
	edited  bool
	host    any         // that a new instance gets
	staying []*Instance // for each stored instance, the one that is here already, or nil
}

// matchSets gives the catalog of the system as it will be.
func (r *restorer) matchSets() (*catalog, error) {
	s := r.system
	inBlocks := map[string]*Set{}
	for set, name := range s.setNames() {
		if _, err := r.shapes.of(set.kind.Process); err != nil {
			return nil, err
		}
		if set.block != nil {
			inBlocks[name] = set
		}
	}
	type match struct {
		stored  int
		process *ProcessType
	}
	processes, matches, taken := s.processes(), map[match]restoredSet{}, map[any]bool{}
	known := newCatalog(processes)
	r.findMoved(known, processes)
	for _, stored := range r.stored.Sets {
		was := &r.stored.Processes[stored.Process]
		var here *Set
		var process *ProcessType
		var target any
		if stored.Lone {
			process = known.process(was.Name)
			here, target = s.lone[process], process
		} else if here = inBlocks[stored.Name]; here != nil {
			process, target = here.kind.Process, here
		}
		switch {
		case process == nil && len(stored.Instances) == 0:
			r.sets = append(r.sets, restoredSet{})
			continue
		case process == nil && stored.Lone:
			return nil, &plain.Gone{What: "process", Name: was.Name.Name}
		case process == nil:
			return nil, fmt.Errorf("%w: install its system and add its block before Restore", &plain.Gone{What: "set", Name: stored.Name})
		case taken[target]:
			return nil, fmt.Errorf("it holds two sets that are now both %s", stored.Name)
		}
		restored, matched := matches[match{stored.Process, process}]
		if !matched {
			shape, err := r.shapes.of(process)
			if err != nil {
				return nil, err
			}
			restored = restoredSet{layout: r.layoutOf(was, shape), edited: was.Version != shape.version}
			matches[match{stored.Process, process}] = restored
		}
		if restored.here = here; here != nil {
			restored.host = here.boundHost()
		} else if binding := s.bindings[process]; binding != nil {
			restored.host = boundHost(binding())
		}
		r.sets, processes[process], taken[target] = append(r.sets, restored), true, true
	}
	final := newCatalog(processes)
	final.moved = known.moved
	return final, nil
}

// findMoved notes the stored packages that the system does not use, and whose processes it has from a package that is not stored.
func (r *restorer) findMoved(c *catalog, processes map[*ProcessType]bool) {
	isStored := func(pkg *Package) bool {
		return slices.ContainsFunc(r.stored.Processes, func(was storedProcess) bool { return was.Name.Package == pkg.Path })
	}
	used := c.packages[:c.used]
	unstored := where(used, func(pkg *Package) bool { return !isStored(pkg) })
	for _, was := range r.stored.Processes {
		if slices.ContainsFunc(used, func(pkg *Package) bool { return path.Base(pkg.Path) == path.Base(was.Name.Package) }) {
			continue
		}
		for _, pkg := range unstored {
			if processes[named(pkg.Processes, was.Name.Name, processName)] {
				c.moved[was.Name.Package] = pkg.Path
			}
		}
	}
}

func (r *restorer) layoutOf(was *storedProcess, sh *shape) *layout {
	process := sh.process
	l := &layout{shape: sh, data: r.planOf(was.Data, sh.data)}
	for _, stored := range was.States {
		index := slices.Index(sh.states, stored)
		if index < 0 {
			index = slices.IndexFunc(sh.states, func(key storedState) bool {
				return plain.SameName(key.Procedure, stored.Procedure) && plain.SameName(key.Name, stored.Name)
			})
		}
		found := counterpart{index: index}
		if index < 0 && stored.Procedure != "" {
			found.gone = fmt.Errorf("procedure %s: %w", stored.Procedure, &plain.Gone{What: "state", Name: stored.Name})
		} else if index < 0 {
			found.gone = &plain.Gone{What: "state", Name: stored.Name}
		}
		l.states = append(l.states, found)
	}
	var frames, returns []string
	for _, frame := range process.code.Frames {
		frames = append(frames, frame.Name)
	}
	for _, point := range process.code.Returns {
		returns = append(returns, point.Name)
	}
	l.frames = r.counterparts("procedure", was.Frames, frames, sh.frames)
	l.returns = r.counterparts("return point", was.Returns, returns, sh.returns)
	return l
}

func (r *restorer) counterparts(what string, stored []storedPart, names []string, kinds []*plain.Type) (found []counterpart) {
	for _, part := range stored {
		index := plain.Find(names, part.Name, func(name string) string { return name })
		if index < 0 {
			found = append(found, counterpart{gone: &plain.Gone{What: what, Name: part.Name}})
			continue
		}
		one := counterpart{index: index, plan: r.planOf(part.Type, kinds[index])}
		if err := one.plan.Err(); err != nil {
			one.gone = fmt.Errorf("%s %s: %w", what, part.Name, err)
		} else if what == "return point" && !one.plan.Whole() {
			one.gone = fmt.Errorf("what follows the return point %q now needs a value that was not kept", part.Name)
		}
		found = append(found, one)
	}
	return found
}

// planOf is for a struct whose fields are variables.
func (r *restorer) planOf(stored int, kind *plain.Type) *plain.Plan {
	plan := r.shapes.plans.Plan(&r.types[stored], kind)
	if gone, ok := errors.AsType[*plain.Gone](plan.Err()); ok {
		gone.What = "variable"
	}
	return plan
}

// matchInstances decides which instances stay, and what becomes of the stored pids.
func (r *restorer) matchInstances(c *catalog) error {
	made := map[*Set]uint32{}
	for n := range r.sets {
		set, stored := &r.sets[n], &r.stored.Sets[n]
		set.staying = make([]*Instance, len(stored.Instances))
		var i *Instance
		if set.here != nil {
			i, made[set.here] = set.here.oldest, stored.Made
		}
		for k, one := range stored.Instances {
			for i != nil && i.number < one.Number {
				i = r.system.slots[i.younger]
			}
			if i != nil && i.number == one.Number {
				set.staying[k] = i
			} else if one.Hosted && set.host == nil && !set.edited { // an edit may have ended the need for one
				return fmt.Errorf("instance %d of %s had a host: bind one, or make the instance, before Restore", one.Number, stored.Name)
			}
		}
	}
	// An instance does not know who made it. It is surely the host's if nothing has run, or nothing creates its process.
	created := map[*ProcessType]bool{}
	for process := range r.system.processes() {
		for _, symbol := range process.Symbols {
			created[c.created(symbol.Creates)] = true
		}
	}
	for i := range r.system.bySet {
		set := i.class.set
		last, known := made[set]
		byHost := !created[i.Process()] || r.system.queue.head == 0
		initial := set.block != nil && int(i.number) <= set.kind.Initial
		if i.number > last && (initial || byHost && (!known || i.flags&flagUnstarted != 0)) {
			r.afresh = append(r.afresh, i)
		}
	}
	r.renamePIds()
	return nil
}

// staying gives the instances that are here now and will be after the restore, in the order of bySet.
func (r *restorer) staying(yield func(*Instance) bool) {
	stays := make([]bool, len(r.system.slots))
	for _, i := range r.afresh {
		stays[i.self.slot()] = true
	}
	for _, set := range r.sets {
		for _, i := range set.staying {
			if i != nil {
				stays[i.self.slot()] = true
			}
		}
	}
	for i := range r.system.bySet {
		if stays[i.self.slot()] && !yield(i) {
			return
		}
	}
}

// renaming keeps the pids of the instances that stay. A stored pid changes only where one of those is in its way.
type renaming struct {
	slots     int
	freed     []PId
	displaced map[uint32]bool // the slots that hold another instance than they did
	renamed   map[PId]PId
	stopped   int // how many pids have been made up
}

func (r *restorer) renamePIds() {
	p := &r.pids
	*p = renaming{slots: r.stored.Slots, displaced: map[uint32]bool{}, renamed: map[PId]PId{}}
	displace := func(i *Instance) {
		p.displaced[i.self.slot()], p.slots = true, max(p.slots, int(i.self.slot())+1)
	}
	each := func(do func(stored PId, staying *Instance)) {
		for n, set := range r.sets {
			for k, one := range r.stored.Sets[n].Instances {
				do(PId(one.PId), set.staying[k])
			}
		}
	}
	for _, i := range r.afresh {
		displace(i)
	}
	each(func(stored PId, staying *Instance) {
		if staying != nil && staying.self != stored {
			p.renamed[stored] = staying.self
			displace(staying)
		}
	})
	// The slots that are left empty on the way are few, and are not used again.
	each(func(stored PId, staying *Instance) {
		if staying == nil && p.displaced[stored.slot()] {
			p.renamed[stored] = PId(p.slots)
			p.slots++
		}
	})
	for _, pid := range r.stored.Freed {
		if !p.displaced[PId(pid).slot()] {
			p.freed = append(p.freed, PId(pid))
		}
	}
}

func (p *renaming) rename(pid PId) PId {
	if len(p.displaced) == 0 || pid.IsExternal() {
		return pid
	}
	renamed, ok := p.renamed[pid]
	if !ok && (p.displaced[pid.slot()] || pid.slot() == noSlot) {
		renamed, ok = stoppedPId(p.stopped), true
		p.renamed[pid], p.stopped = renamed, p.stopped+1
	}
	if ok {
		return renamed
	}
	return pid
}
