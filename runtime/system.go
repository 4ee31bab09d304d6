package runtime

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"time"
	"unsafe"

	"example.com/sdlgen/runtime/internal/link"
)

// The limits that apply where Options gives none.
const (
	DefaultQueueLimit    = 65_536
	DefaultStepBudget    = 1_000_000
	DefaultInstanceLimit = 4_000_000
)

// Options configure a System. The zero value works.
type Options struct {
	// Output takes each signal sent to the environment, after the transition that sent it. It may send.
	Output func(Output)
	// Trace takes every event; see System.Watch.
	Trace func(Event)
	// Choose gives the index of the answer to a "decision: any", or of one among
	// a state's several "input: none". Without it the first is taken.
	Choose func(Question) int
	// Answer stands in for a missing host: it answers informal decisions in words,
	// and informal tasks do nothing. Without it, needing a missing host is an error.
	Answer func(Question) (string, error)
	// Hold is shown each signal from one instance to another, inside the transition that sends it.
	// If it returns true, the signal is the host's, to drop or to hand in with System.Deliver.
	Hold func(Delivery) bool
	// QueueLimit bounds the signals that wait for one instance, saved ones included. Past it Send
	// returns ErrQueueFull, and an output is lost, traced and counted. While signals that the state
	// holds back fill the queue, those that it consumes still get in, up to twice the limit.
	QueueLimit int
	// StepBudget bounds the loop rounds, calls and long copies in one transition, and also the
	// length of a chain of transitions that needs neither the host nor time.
	StepBudget int
	// InstanceLimit bounds the instances that create can bring about. Past it a create in the set
	// that has most of them is a dynamic error, and any other leaves the offspring null.
	InstanceLimit int
}

// Output is a signal that has reached the environment.
type Output struct {
	Signal  Signal
	From    PId
	To      PId    // as the process addressed it; Env if it did not
	Channel string // in a system, that which carried it; else the output's via
}

// Question is a choice that a process puts to its host.
type Question struct {
	Instance *Instance
	Text     string // the decision's words; "any" or "none" if it has none
	Answers  []string
	// Values are the words that Options.Answer may give; nil for a number.
	Values []string
}

// System holds instances, their signals and their timers.
type System struct {
	queue     ring
	current   *Instance // whose transition is running
	began     StateID   // the state in which it began; kept only off the short cut
	sender    PId
	addressee PId
	signal    Signal // being consumed and not yet traced as such
	steps     int
	stepsTurn uint64     // the turn that steps were counted in
	overspent link.Fault // made in advance, so that counting a step inlines
	function  functionCall
	depth     int // of procedure calls on the Go stack
	// A wave is what the previous wave queued, so their number is the length of the longest causal chain.
	waves      int
	waveEnd    uint64
	watchFrom  int // the wave from which runaway is kept
	runaway    *runaway
	queueLimit uint32
	running    bool
	resuming   bool // after a dynamic error
	traced     bool
	observed   bool // events, questions, turns or images have told of instances, so none is recycled
	parked     bool // instances may have work that the queue holds no turn for

	// The queue's head and tail count the short cut's signals; these correct them.
	offers, longTurns, taken, withdrawn          uint64
	fired, discarded, lost, overflowed, failures uint64

	options   Options
	remote    link.Remote[Question]
	watchers  []*watcher
	seeSymbol func(*Instance, *ProcessType, int)
	watching  int // calls of watchers in progress
	outbox    []Output
	errors    []error

	now    time.Duration
	timers timerHeap
	order  uint64 // tells the older of two timers, or of two signals in a port
	// lag is how far a driver's clock is ahead of now, so that a timer set after a stall runs its whole time.
	lag func() time.Duration

	batches    batches
	fresh      unsafe.Pointer // the signal that a batch gave last, until its output
	freshBatch *batch
	loan       loan
	retired    []*Instance // stopped ones of sets that recycle, for which the queue may still hold turns

	spareNodes  pool[portNode]
	spareTimers pool[timer]
	spareExtras pool[extras]
	startFrame  Next // starts the procedure that the running instance has just entered

	slots     []*Instance // by PId.slot; the first stays nil, for Null
	freed     []PId       // the next pid of each vacant slot
	alive     int
	changes   uint64 // instances made and stopped
	lone      map[*ProcessType]*Set
	bindings  map[*ProcessType]func() Machine
	installed []*Block
	sets      []*Set // all, oldest first
	clocked   []*Set // whose process ReadsClock

	kept []hostRoot

	growing growing
}

// NewSystem makes an empty system at time zero.
func NewSystem(options Options) *System {
	options.StepBudget = cmp.Or(max(options.StepBudget, 0), DefaultStepBudget)
	options.InstanceLimit = cmp.Or(max(options.InstanceLimit, 0), DefaultInstanceLimit)
	s := &System{
		options:    options,
		queueLimit: uint32(min(cmp.Or(max(options.QueueLimit, 0), DefaultQueueLimit), math.MaxInt32)),
		slots:      []*Instance{nil},
		batches:    batches{slots: make([]*batch, 1)},
		lone:       map[*ProcessType]*Set{},
		bindings:   map[*ProcessType]func() Machine{},
	}
	s.observed = options.Hold != nil || options.Choose != nil || options.Answer != nil
	s.overspent = link.Fault{Err: overspent(options.StepBudget)}
	s.watchFrom = options.StepBudget - min(options.StepBudget, longestWatch)
	s.startFrame = func() Next { return s.current.graph().Start() }
	if options.Trace != nil {
		s.Watch(options.Trace)
	}
	return s
}

// Bind gives processes the hosts that their later instances get where no other is named.
func (s *System) Bind(bindings ...Binding) {
	for _, binding := range bindings {
		s.bindings[binding.Process] = binding.New
	}
}

// Spawn makes a lone instance: one outside any SDL system, whose outputs go to
// the environment unless they are to itself. Its start transition waits for Run.
func (s *System) Spawn(process *ProcessType) *Instance {
	set := s.loneSet(process)
	return set.add(set.newMachine(), Null)
}

func (s *System) loneSet(process *ProcessType) *Set {
	set := s.lone[process]
	if set == nil {
		set = new(Set)
		set.init(s, &SetType{Name: process.Name, Process: process}, nil, nil)
		s.lone[process] = set
	}
	return set
}

// Instance gives the live instance that has this pid, or nil.
func (s *System) Instance(pid PId) *Instance { return s.instance(pid).shown() }

func (s *System) instance(pid PId) *Instance {
	if slot := uint(pid.slot()); slot < uint(len(s.slots)) {
		if i := s.slots[slot]; i != nil && i.self == pid {
			return i
		}
	}
	return nil
}

// Instances gives the live instances, in an order that is the same in every run.
func (s *System) Instances() iter.Seq[*Instance] {
	return func(yield func(*Instance) bool) {
		for _, i := range s.slots {
			if i != nil && !yield(i.shown()) {
				return
			}
		}
	}
}

// Send queues a signal from Env for an instance; Run has it consumed. An error
// says that it was not queued.
func (s *System) Send(to PId, signal Signal) error { return s.SendFrom(Env, to, signal) }

// SendFrom is Send with the pid that the receiver sees as sender.
func (s *System) SendFrom(from, to PId, signal Signal) error {
	return s.inject(from, s.instance(to), to, signal)
}

var errNilSignal = errors.New("cannot send a nil signal")

func (s *System) inject(from PId, to *Instance, addressee PId, signal Signal) error {
	// With no flag set the instance has no port, so nothing waits for it while the queue is empty.
	q := &s.queue
	if q.head != q.tail || s.running || signal == nil || to == nil || to.flags != 0 {
		return s.injectChecked(from, to, addressee, signal)
	}
	to.waiting = 1
	q.tail++
	q.first.to, q.first.signal, q.first.from, q.first.addressee = to, signal, from, addressee
	return nil
}

func (s *System) injectChecked(from PId, to *Instance, addressee PId, signal Signal) error {
	switch {
	case s.current != nil:
		return ErrInTransition
	case signal == nil:
		return errNilSignal
	case to == nil || to.flags&flagStopped != 0:
		s.lose(nil, from, addressee, signal)
		return fmt.Errorf("sending %s: %w", nameOf(signal), ErrNoReceiver)
	case !s.hasRoom(to, signal, from, addressee):
		return s.full(to, signal)
	}
	s.waves, s.runaway = min(s.waves, 1), nil
	s.enqueue(nil, from, to, addressee, signal)
	return nil
}

func (s *System) lose(sender *Instance, from, to PId, signal Signal) {
	s.lost++
	s.keep(signal)
	if s.traced {
		s.emit(sender, Event{Kind: EventLost, Signal: signal, From: from, To: to, Addressee: to})
	}
}
