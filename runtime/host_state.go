package runtime

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"path"
	"slices"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

// Keep has part stored with the system as a host is, under a name. It is for
// state that no host leads to. A second part of that name takes the first one's place.
func (s *System) Keep(name string, part Storable) {
	s.kept = slices.DeleteFunc(s.kept, func(root hostRoot) bool { return root.name == name })
	s.kept = append(s.kept, hostRoot{name, part})
}

// hostRoot is a host under the name of the set or instance that has it, or a part that is kept.
type hostRoot struct {
	name string
	host any
}

// hostRoots gives the hosts of all sets, and those of the instances that have their own.
func (s *System) hostRoots(instances iter.Seq[*Instance]) (roots []hostRoot) {
	bound, names := make(map[*Set]any, len(s.sets)), s.setNames()
	for _, set := range s.sets {
		if bound[set] = set.boundHost(); set.block != nil && bound[set] != nil {
			roots = append(roots, hostRoot{names[set], bound[set]})
		}
	}
	var processes []*ProcessType
	for process, binding := range s.bindings {
		if binding != nil {
			processes = append(processes, process)
		}
	}
	slices.SortFunc(processes, func(a, b *ProcessType) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Name, b.Name))
	})
	// Processes of several packages may share a name. The package's own name is kept out where it can be, since it may change.
	owners := map[string]*ProcessType{}
	unique := func(name string, process *ProcessType) string {
		if owners[name] = cmp.Or(owners[name], process); owners[name] != process {
			return name + " of " + path.Base(process.Package)
		}
		return name
	}
	for _, process := range processes {
		roots = append(roots, hostRoot{unique("process "+process.Name, process), boundHost(s.bindings[process]())})
	}
	seen := map[words]bool{}
	var last *class
	for i := range instances {
		if c := i.class; c != last && c.Host != nil && wordsOf(c.Host) != wordsOf(bound[c.set]) && !seen[wordsOf(c.Host)] {
			seen[wordsOf(c.Host)] = true
			roots = append(roots, hostRoot{unique(fmt.Sprintf("%s#%d", names[c.set], i.number), i.Process()), c.Host})
		}
		last = i.class
	}
	return roots
}

// boundHost gives the host that the set's next instance gets, if it can without making a machine.
func (set *Set) boundHost() any {
	switch {
	case set.bound != nil && set.class != nil:
		return set.class.Host
	case set.bound == nil && set.system.bindings[set.kind.Process] == nil:
		return nil
	}
	return boundHost(set.newMachine())
}

// setNames numbers the sets in blocks that share a name, as those of a system that is installed twice do.
func (s *System) setNames() map[*Set]string {
	names, uses := make(map[*Set]string, len(s.sets)), make(map[string]int, len(s.sets))
	for _, set := range s.sets {
		name := set.Name()
		if set.block != nil {
			if uses[name]++; uses[name] > 1 {
				name = fmt.Sprintf("%s (%d)", name, uses[name])
			}
		}
		names[set] = name
	}
	return names
}

// bySet gives the live instances set by set, oldest first.
func (s *System) bySet(yield func(*Instance) bool) {
	for _, set := range s.sets {
		for i := range set.Instances() {
			if !yield(i) {
				return
			}
		}
	}
}

// hostState is all that a system's hosts name, each piece once.
type hostState struct {
	kept, roots []hostRoot
	slots       []hostSlot
	byName      map[string]int // a piece that several hosts share has several names
	listing     plain.Listing
	// How many of slots, and of the listing's rebuilds, are of kept parts. They come first.
	keptSlots, keptRebuilds int
}

type hostSlot struct {
	*plain.Slot
	kind *plain.Type
	same *plain.Plan
}

// listHosts lists a part that several hosts share under its first name only, unless all are asked for.
func listHosts(kept, roots []hostRoot, all *shapes, allNames bool) (*hostState, error) {
	h := &hostState{kept: kept, roots: roots, byName: map[string]int{}}
	fields := Fields{listing: &h.listing}
	if !allNames {
		fields.seen = map[plain.Place]bool{}
	}
	for _, root := range kept {
		fields.Part(root.name, root.host)
	}
	keptListed := len(h.listing.Slots)
	h.keptRebuilds = len(h.listing.Rebuilds)
	for _, root := range roots {
		fields.Part(root.name, root.host)
	}
	type identity struct {
		plain.Place
		name string
	}
	known := map[identity]int{}
	for n := range h.listing.Slots {
		slot := &h.listing.Slots[n]
		id := identity{Place: slot.Place}
		if slot.At == nil {
			if id = (identity{slot.Owner, slot.Leaf}); slot.Owner.At == nil {
				id.name = slot.Name
			}
		}
		index, shared := known[id]
		if !shared {
			kind, err := all.types.Type(slot.Type)
			if err != nil {
				return nil, hostError(slot.Name, err)
			}
			index = len(h.slots)
			known[id], h.slots = index, append(h.slots, hostSlot{slot, kind, all.plans.Plan(kind, kind)})
		}
		if other, taken := h.byName[slot.Name]; taken && other != index {
			return nil, hostError(slot.Name, errors.New("two fields have that name"))
		}
		if h.byName[slot.Name] = index; n < keptListed {
			h.keptSlots = len(h.slots)
		}
	}
	return h, h.listing.Err
}

func hostError(name string, err error) error { return fmt.Errorf("the host state %q: %w", name, err) }

func (h *hostState) rebuild() {
	for _, rebuild := range h.listing.Rebuilds {
		rebuild()
	}
}

// hostCopy is the hosts' state at one moment. It holds pids and signals as they are.
type hostCopy struct {
	bytes   []byte
	signals []Signal
}

func (*hostCopy) WritePId(e *plain.Encoder, pid uint64) { e.Uint(pid) }

func (*hostCopy) ReadPId(d *plain.Decoder) uint64 { return d.Uint() }

func (c *hostCopy) WriteSignal(e *plain.Encoder, signal unsafe.Pointer) {
	e.Uint(uint64(len(c.signals)))
	c.signals = append(c.signals, *(*Signal)(signal))
}

func (c *hostCopy) ReadSignal(d *plain.Decoder, into unsafe.Pointer) {
	*(*Signal)(into) = c.signals[d.Uint()]
}

func (h *hostState) copy() (*hostCopy, error) {
	c := new(hostCopy)
	e := plain.Encoder{Language: &language, Refs: c}
	err := h.write(&e, func(hostSlot) {})
	c.bytes = e.Bytes
	return c, err
}

// write calls written after each slot. It refuses pointers that a load would part from what they point to.
func (h *hostState) write(e *plain.Encoder, written func(hostSlot)) error {
	type extent struct {
		plain.Place
		name string
	}
	var extents []extent
	var name string
	e.Pointer = func(place plain.Place) {
		if place.At != nil && place.Type.Size() > 0 {
			extents = append(extents, extent{place, name})
		}
	}
	defer func() { e.Pointer = nil }()
	for _, slot := range h.slots {
		name = slot.Name
		e.Pointer(slot.Place)
		if e.Slot(slot.kind, slot.Slot); e.Err != nil {
			return hostError(name, e.Err)
		}
		written(slot)
	}
	slices.SortStableFunc(extents, func(a, b extent) int { return cmp.Compare(uintptr(a.At), uintptr(b.At)) })
	for n := 1; n < len(extents); n++ {
		if a, b := extents[n-1], extents[n]; uintptr(b.At) < uintptr(a.At)+a.Type.Size() {
			return hostError(b.name, fmt.Errorf("a pointer leads to something that %q holds too; store it with Converted", a.name))
		}
	}
	return nil
}

func (h *hostState) put(c *hostCopy) error {
	d := plain.Decoder{Language: &language, Refs: c}
	d.Reset(c.bytes)
	for _, slot := range h.slots {
		if d.Slot(slot.same, slot.Slot); d.Err != nil {
			return hostError(slot.Name, d.Err)
		}
	}
	h.rebuild()
	return nil
}
