package runtime

import (
	"fmt"
	"slices"
	"strconv"
)

// Block is an installed SDL system, or one copy of a block in it.
type Block struct {
	system *System
	plan   *blockPlan
	parent *Block
	name   string // as the host gave it; may be empty
	number int
	sets   []Set
	copies [][]*Block // for each of plan.blocks
}

// Hosts are the hosts for a block, in the order of its type's Sets and Blocks.
// A set that gets none here has the one given to System.Bind.
type Hosts struct {
	Sets   []Binding
	Blocks []Hosts
}

// Install makes an SDL system's blocks and initial instances. Their start
// transitions wait for Run. The generated constructors call it with typed hosts.
func (s *System) Install(kind *SystemType, hosts Hosts) *Block {
	block := s.newBlock(planSystem(kind), nil, "", 1, hosts)
	s.installed = append(s.installed, block)
	return block
}

// Installed gives the outermost block of each installed system.
func (s *System) Installed() []*Block { return slices.Clone(s.installed) }

func (s *System) newBlock(plan *blockPlan, parent *Block, name string, number int, hosts Hosts) *Block {
	b := &Block{system: s, plan: plan, parent: parent, name: name, number: number,
		sets: make([]Set, len(plan.sets)), copies: make([][]*Block, len(plan.blocks))}
	for n, setPlan := range plan.sets {
		set := &b.sets[n]
		set.init(s, setPlan.kind, setPlan, b)
		if n < len(hosts.Sets) {
			set.bound = hosts.Sets[n].New
		}
		for range set.kind.Initial {
			i := set.add(set.newMachine(), Null)
			if set.kind.Init != nil {
				set.kind.Init(i, number)
			}
		}
	}
	for n, inner := range plan.blocks {
		var innerHosts Hosts
		if n < len(hosts.Blocks) {
			innerHosts = hosts.Blocks[n]
		}
		for range inner.kind.Count {
			b.Add(n, "", innerHosts)
		}
	}
	return b
}

// Add makes one more copy of the block Type().Blocks[index]. The name may be empty.
func (b *Block) Add(index int, name string, hosts Hosts) *Block {
	added := b.system.newBlock(b.plan.blocks[index], b, name, len(b.copies[index])+1, hosts)
	b.copies[index] = append(b.copies[index], added)
	return added
}

// Name gives the name that Add was given, or else the block's with "#2", "#3"
// and so on for all but its first copy, after that of an enclosing copy.
func (b *Block) Name() string {
	if b.name != "" {
		return b.name
	}
	name := b.plan.kind.Name
	if b.number > 1 {
		name += "#" + strconv.Itoa(b.number)
	}
	if b.parent != nil && b.parent.parent != nil {
		return b.parent.Name() + "." + name
	}
	return name
}

// Type describes the block.
func (b *Block) Type() *BlockType { return b.plan.kind }

// Parent gives the enclosing block; nil for the system itself.
func (b *Block) Parent() *Block { return b.parent }

// Set gives the set of Type().Sets[index].
func (b *Block) Set(index int) *Set { return &b.sets[index] }

// Copies gives the copies of Type().Blocks[index], oldest first. The slice is not to be changed.
func (b *Block) Copies(index int) []*Block { return slices.Clip(b.copies[index]) }

// Send queues a signal from Env on the first channel that carries it from the
// environment to an instance in this block.
func (b *Block) Send(signal Signal) error { return b.SendFrom(Env, signal) }

// SendFrom is Send with the pid that the receiver sees as sender.
func (b *Block) SendFrom(from PId, signal Signal) error {
	if signal == nil {
		return errNilSignal
	}
	signalType, carried := signal.SignalType(), false
	for _, r := range b.plan.inbound {
		if r.signal != signalType {
			continue
		}
		carried = true
		if to := b.receiver(r.target); to != nil {
			return b.system.inject(from, to, to.self, signal)
		}
	}
	if !carried {
		return fmt.Errorf("sending %s to %s: %w", signalType.Name, b.Name(), ErrNoChannel)
	}
	return b.system.inject(from, nil, Null, signal)
}

// around gives the innermost block, from b outward, that holds the set.
func (b *Block) around(target *setPlan) *Block {
	for !b.plan.holds(target) {
		b = b.parent
	}
	return b
}

// receiver gives the oldest instance of a set that b holds, in the first copy that has one.
func (b *Block) receiver(target *setPlan) *Instance {
	if b.plan == target.block {
		return b.sets[target.index].oldest
	}
	for _, inner := range b.copies[target.block.path[len(b.plan.path)].index] {
		if i := inner.receiver(target); i != nil {
			return i
		}
	}
	return nil
}

// firstSet gives a set that b holds, in the first copy where it has room; nil if there is none.
func (b *Block) firstSet(target *setPlan) *Set {
	if b.plan == target.block {
		if set := &b.sets[target.index]; !set.atMax() {
			return set
		}
		return nil
	}
	for _, inner := range b.copies[target.block.path[len(b.plan.path)].index] {
		if set := inner.firstSet(target); set != nil {
			return set
		}
	}
	return nil
}

// receiverInOtherCopy gives the receiver in the next copy that has one, of the innermost block
// from b outward that has several. Copied is false if there is no such block.
func (b *Block) receiverInOtherCopy(target *setPlan) (to *Instance, copied bool) {
	for b = b.around(target); b.parent != nil; b = b.parent {
		copies := b.parent.copies[b.plan.index]
		for n := 1; n < len(copies) && to == nil; n++ {
			to = copies[(b.number-1+n)%len(copies)].receiver(target)
		}
		if len(copies) > 1 {
			return to, true
		}
	}
	return nil, false
}
