package runtime

import (
	"fmt"
	"reflect"
	"slices"
	"sync"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

// shape is where the instances of a process have their data, and of what types it is.
type shape struct {
	process         *ProcessType
	data            *plain.Type
	offset          int // of the data from the instance
	frames, returns []*plain.Type
	states          []storedState
	version         uint64
}

// shapes compiles the types of processes and signals.
type shapes struct {
	types     *plain.Compiler
	plans     plain.Matcher
	processes map[*ProcessType]*shape
	schemas   []storedSchema // that were read lately, so that their plans serve again
}

// spareShapes saves a program that stores or restores often from compiling its types each time.
var spareShapes = sync.Pool{New: func() any { return newShapes() }}

func newShapes() *shapes {
	return &shapes{types: plain.NewCompiler(&language), processes: map[*ProcessType]*shape{}}
}

func (all *shapes) of(process *ProcessType) (*shape, error) {
	if known := all.processes[process]; known != nil {
		return known, nil
	}
	code := process.code
	if code == nil {
		return nil, fmt.Errorf("the Go of process %s in %s was made by an earlier sdlgen; generate it again", process.Name, process.Package)
	}
	machine := process.New()
	sh, data := &shape{process: process, version: versionOf(process)}, reflect.ValueOf(&struct{}{})
	if method := reflect.ValueOf(machine).MethodByName("Data"); method.IsValid() {
		data = method.Call(nil)[0]
	}
	if data.Type().Elem().Size() > 0 {
		sh.offset = int(data.Pointer() - reflect.ValueOf(machine.Core()).Pointer())
	}
	var failure error
	compile := func(pointer reflect.Type, what string) *plain.Type {
		kind, err := all.types.Struct(pointer.Elem(), func(field reflect.StructField) bool { return field.Type == reflect.TypeOf(machine) })
		if err != nil && failure == nil {
			failure = fmt.Errorf("%s %w; a native type needs the method StoreFields then (see runtime.Storable)", what, err)
		}
		return kind
	}
	sh.data = compile(data.Type(), "the variable")
	for _, frame := range code.Frames {
		sh.frames = append(sh.frames, compile(reflect.TypeOf(frame.New(machine)), "procedure "+frame.Name+": the variable"))
	}
	for _, point := range code.Returns {
		sh.returns = append(sh.returns, compile(reflect.TypeOf(point.New()), "the return point "+point.Name+":"))
	}
	if failure != nil {
		return nil, fmt.Errorf("process %s: %w", process.Name, failure)
	}
	for n, name := range process.Variables {
		sh.data.Fields[n].Name = name
	}
	for _, state := range process.States {
		sh.states = append(sh.states, storedState{state.Procedure, state.Name})
	}
	all.processes[process] = sh
	return sh, nil
}

func (sh *shape) dataOf(i *Instance) unsafe.Pointer { return unsafe.Add(unsafe.Pointer(i), sh.offset) }

// signal gives the type of a signal's struct.
func (all *shapes) signal(signal Signal) (*plain.Type, error) {
	pointer := reflect.TypeOf(signal)
	if pointer.Kind() != reflect.Pointer {
		return nil, fmt.Errorf("the signal %v is no pointer", pointer)
	}
	kind, err := all.types.Type(pointer.Elem())
	if err != nil {
		return nil, fmt.Errorf("the signal %s: %w", nameOf(signal), err)
	}
	return kind, nil
}

// To whom a waiting signal was addressed.
const (
	asExpiry = iota
	toItself
	toAnother
)

// write appends the record of a live instance: all of it but its running timers and what it has in the system's queue.
func (sh *shape) write(e *plain.Encoder, i *Instance, scratch *[]*portNode) {
	if sh.writeCore(e, i, i.stored()); i.stored() > 0 {
		*scratch = i.extra.port.inOrder((*scratch)[:0])
		for _, node := range *scratch {
			writeWaiting(e, i, node)
		}
	}
}

// writeCore appends a record up to the signals in the port, of which so many follow.
func (sh *shape) writeCore(e *plain.Encoder, i *Instance, waiting uint32) {
	x := i.extra
	if x == nil || len(x.callers) == 0 && waiting == 0 && x.parent|x.offspring|x.lastSender == Null {
		e.Uint(uint64(i.state+1) << 1)
		e.Value(sh.data, sh.dataOf(i))
		return
	}
	e.Uint(uint64(i.state+1)<<1 | 1)
	e.Value(sh.data, sh.dataOf(i))
	for _, pid := range [...]PId{x.parent, x.offspring, x.lastSender} {
		e.Refs.WritePId(e, uint64(pid))
	}
	e.Uint(uint64(len(x.callers)))
	for n, back := range x.callers {
		frame := x.graph
		if n+1 < len(x.callers) {
			frame = x.callers[n+1].graph
		}
		e.Uint(uint64(back.state))
		writeOneOf(e, sh.returns, back.point)
		writeOneOf(e, sh.frames, frame)
	}
	e.Uint(uint64(waiting))
}

func writeWaiting(e *plain.Encoder, i *Instance, node *portNode) {
	switch node.addressee {
	case Null:
		e.Uint(asExpiry)
		e.Refs.WriteSignal(e, unsafe.Pointer(&node.signal.(*timer).signal))
		return
	case i.self:
		e.Uint(toItself)
	default:
		e.Uint(toAnother)
		e.Refs.WritePId(e, uint64(node.addressee))
	}
	e.Refs.WritePId(e, uint64(node.from))
	e.Refs.WriteSignal(e, unsafe.Pointer(&node.signal))
}

func writeOneOf(e *plain.Encoder, kinds []*plain.Type, pointer any) {
	goType := reflect.TypeOf(pointer).Elem()
	index := slices.IndexFunc(kinds, func(kind *plain.Type) bool { return kind.Go == goType })
	e.Uint(uint64(index))
	e.Value(kinds[index], wordsOf(pointer).data)
}

// layout reads the records of a process, which may have been written by an earlier version of it.
type layout struct {
	*shape
	states          []counterpart
	data            *plain.Plan
	frames, returns []counterpart
	added           []addedVariables // in what has been read
}

// counterpart is what a stored number stands for now.
type counterpart struct {
	index int
	plan  *plain.Plan
	gone  error
}

// own gives the layout of the records that the shape itself writes.
func (all *shapes) own(sh *shape) *layout {
	l := &layout{shape: sh, data: all.plans.Plan(sh.data, sh.data)}
	for n := range sh.process.States {
		l.states = append(l.states, counterpart{index: n})
	}
	for n, kind := range sh.frames {
		l.frames = append(l.frames, counterpart{index: n, plan: all.plans.Plan(kind, kind)})
	}
	for n, kind := range sh.returns {
		l.returns = append(l.returns, counterpart{index: n, plan: all.plans.Plan(kind, kind)})
	}
	return l
}

func lookUp(d *plain.Decoder, all []counterpart, stored uint64) (found counterpart, ok bool) {
	if stored >= uint64(len(all)) {
		d.Fail(plain.ErrDamaged)
	} else if found = all[stored]; found.gone != nil {
		d.Fail(found.gone)
	}
	return found, d.Err == nil
}

// wipe leaves an instance unstarted, with its data and nothing else. The system's queue holds nothing for it.
func (s *System) wipe(i *Instance) {
	if i.extra != nil {
		i.setGraph(i.Machine())
		s.clear(i)
	}
	s.withdrawn += uint64(i.waiting)
	i.waiting, i.state, i.flags = 0, 0, i.flags&flagIndirect|i.class.set.flags|flagUnstarted
	if s.traced {
		i.flags |= flagTraced
	}
}

// read fills a wiped instance from the record whose first number is head.
func (l *layout) read(d *plain.Decoder, i *Instance, head uint64) {
	state, ok := lookUp(d, l.states, head>>1-1)
	if !ok {
		return
	}
	if i.state = StateID(state.index); i.state != 0 {
		i.flags &^= flagUnstarted
	}
	if d.Value(l.data, l.dataOf(i)); head&1 == 0 {
		return
	}
	x := i.extras()
	x.parent, x.offspring, x.lastSender = PId(d.Refs.ReadPId(d)), PId(d.Refs.ReadPId(d)), PId(d.Refs.ReadPId(d))
	if calls := d.Count(); calls >= maxCallDepth || calls > 0 && i.state == 0 {
		d.Fail(plain.ErrDamaged)
	} else if calls > 0 {
		l.readCalls(d, i, calls)
	}
	for left := d.Count(); left > 0 && d.Err == nil; left-- {
		readWaiting(d, i)
	}
}

func (l *layout) readCalls(d *plain.Decoder, i *Instance, calls int) {
	machine, code := i.Machine(), l.process.code
	for range calls {
		state, _ := lookUp(d, l.states, d.Uint())
		back, ok := lookUp(d, l.returns, d.Uint())
		if !ok {
			return
		}
		point := code.Returns[back.index].New()
		d.Value(back.plan, wordsOf(point).data)
		called, ok := lookUp(d, l.frames, d.Uint())
		if !ok {
			return
		}
		frame := code.Frames[called.index].New(machine)
		d.Value(called.plan, wordsOf(frame).data)
		i.enter(frame, caller{point: point})
		i.extra.callers[len(i.extra.callers)-1].state = StateID(state.index)
		if !called.plan.Whole() {
			l.added = append(l.added, addedVariables{i, frame, called.plan})
		}
	}
}

func readWaiting(d *plain.Decoder, i *Instance) {
	s, from, addressee := i.class.system, i.self, i.self
	how := d.Below(toAnother + 1)
	if how == toAnother {
		addressee = PId(d.Refs.ReadPId(d))
	}
	if how != asExpiry {
		from = PId(d.Refs.ReadPId(d))
	}
	signal := s.readSignal(d)
	if signal == nil || addressee == Null || how == asExpiry && !signal.SignalType().Timer {
		d.Fail(plain.ErrDamaged)
		return
	}
	if how == asExpiry {
		signal, addressee = i.newTimer(signal), Null
	}
	s.store(i, signal, from, addressee)
	i.waiting++
	s.withdrawn--
}

// readSignal borrows a field of the system, as a variable whose address is taken would be allocated.
func (s *System) readSignal(d *plain.Decoder) Signal {
	d.Refs.ReadSignal(d, unsafe.Pointer(&s.signal))
	signal := s.signal
	s.signal = nil
	return signal
}

// addedVariables is a machine or a frame that has variables which were not stored.
type addedVariables struct {
	instance *Instance
	graph    Graph
	plan     *plain.Plan
}
