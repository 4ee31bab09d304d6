package runtime

import (
	"unsafe"

	"example.com/sdlgen/runtime/internal/link"
)

// class is what the instances of a set that have one host share, so that each need not hold it.
type class struct {
	link.Hosted
	system  *System
	set     *Set
	methods unsafe.Pointer // of the machine's type as a Graph
	// Every turn needs these, and the set is a cache miss in a large system.
	process *ProcessType
	plan    *setPlan
	// careful has the bit of each state in which a signal cannot simply be consumed. The last stands for all further ones.
	careful uint32
	reads   link.Reads
	borrows bool
}

func (c *class) isCareful(state StateID) bool { return c.careful>>min(state, 31)&1 != 0 }

// These compile only if package link has the layout right.
var (
	_ [0]struct{}                = [unsafe.Offsetof(Instance{}.class) + unsafe.Offsetof(class{}.Hosted)]struct{}{}
	_ [link.FlagsOffset]struct{} = [unsafe.Offsetof(Instance{}.flags)]struct{}{}
)

// words is how Go lays out an interface value.
type words struct{ kind, data unsafe.Pointer }

func wordsOf[I any](value I) words { return *(*words)(unsafe.Pointer(&value)) }

// classFor reuses the last class if it fits. Hosts need not be comparable, so it goes by their identity.
func (set *Set) classFor(machine Graph, host any) *class {
	methods := wordsOf(machine).kind
	if c := set.class; c == nil || c.methods != methods || wordsOf(c.Host) != wordsOf(host) {
		if set.class = &set.own; c != nil {
			set.class = new(set.own)
		}
		set.class.Hosted, set.class.methods = link.Hosted{Host: host}, methods
	}
	return set.class
}

// direct gives the machine of an instance without flagIndirect. Such a machine
// begins with its instance, so the instance need not point to it.
func (i *Instance) direct() Graph {
	machine := words{i.class.methods, unsafe.Pointer(i)}
	return *(*Graph)(unsafe.Pointer(&machine))
}

// graph gives the process, or the procedure in which it waits.
func (i *Instance) graph() Graph {
	if i.flags&flagIndirect != 0 {
		return i.extra.graph
	}
	return i.direct()
}

func (i *Instance) setGraph(graph Graph) {
	if i.Process().code != nil && wordsOf(graph) == (words{i.class.methods, unsafe.Pointer(i)}) {
		if i.flags&flagIndirect != 0 {
			i.flags &^= flagIndirect
			i.extra.graph = nil
		}
		return
	}
	i.flags |= flagIndirect
	i.extras().graph = graph
}

func (i *Instance) reads(what link.Reads) bool { return i.class.reads&what != 0 }

// extras is what an idle instance does without.
type extras struct {
	timers  timerTable
	port    port
	callers []caller
	graph   Graph // with flagIndirect
	// Each is kept only if the process reads it.
	parent, offspring, lastSender PId
}

func (i *Instance) extras() *extras {
	if i.extra == nil {
		i.extra = i.class.system.spareExtras.get()
	}
	return i.extra
}

// shed gives the extras back if nothing is in them.
func (i *Instance) shed() {
	if i.extra != nil {
		i.shedIfEmpty()
	}
}

func (i *Instance) shedIfEmpty() {
	e := i.extra
	if e.graph != nil || e.port.length > 0 || len(e.timers.few) > 0 || len(e.timers.many) > 0 ||
		e.parent|e.offspring|e.lastSender != Null {
		return
	}
	i.extra, e.timers.many = nil, nil
	i.class.system.spareExtras.put(e)
}

// pool keeps values for reuse, but not so many that one burst holds its memory for good.
type pool[T any] []*T

const largestPool = 256

func (p *pool[T]) get() *T {
	last := len(*p) - 1
	if last < 0 {
		return new(T)
	}
	value := (*p)[last]
	(*p)[last], *p = nil, (*p)[:last]
	return value
}

func (p *pool[T]) put(value *T) {
	if len(*p) < largestPool {
		*p = append(*p, value)
	}
}
