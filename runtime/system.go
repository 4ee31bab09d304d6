package runtime

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"time"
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
	// QueueLimit bounds the signals that wait for one instance, saved ones included.
	// Past it Send returns ErrQueueFull, and an output is a dynamic error of its sender.
	QueueLimit int
	// StepBudget bounds the loop rounds, calls and long copies in one transition, and also the
	// length of a chain of transitions that needs neither the host nor time.
	StepBudget int
	// InstanceLimit bounds the instances that create can bring about. Past it create is a dynamic error.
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
}

// System holds instances, their signals and their timers.
type System struct {
	queue     ring
	current   *Instance // whose transition is running
	began     StateID   // the state in which it began; kept only off the short cut
	addressee PId
	signal    Signal // being consumed and not yet traced as such
	steps     int
	stepsTurn uint64 // the turn that steps were counted in
	depth     int    // of procedure calls on the Go stack
	// A wave is what the previous wave queued, so their number is the length of the longest causal chain.
	waves      int
	waveEnd    uint64
	queueLimit uint32
	running    bool
	resuming   bool // after a dynamic error
	traced     bool

	// The queue's head and tail count the short cut's signals; these correct them.
	offers, longTurns, taken, withdrawn uint64
	discarded, lost, failures           uint64

	options  Options
	watchers []*watcher
	watching int // calls of watchers in progress
	outbox   []Output
	errors   []error

	now    time.Duration
	timers timerHeap
	order  uint64 // tells the older of two timers, or of two signals in a port
	spare  *portNode

	slots     []*Instance // by PId.slot; the first stays nil, for Null
	freed     []PId       // the next pid of each vacant slot
	alive     int
	lone      map[*ProcessType]*Set
	bindings  map[*ProcessType]func() Machine
	installed []*Block
	clocked   []*Set // whose process ReadsClock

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
		lone:       map[*ProcessType]*Set{},
		bindings:   map[*ProcessType]func() Machine{},
	}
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

// Adopt is Spawn for a machine that a generated constructor has made.
func Adopt(s *System, process *ProcessType, machine Machine) { s.loneSet(process).add(machine, Null) }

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
func (s *System) Instance(pid PId) *Instance {
	if slot := int(pid.slot()); slot < len(s.slots) {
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
			if i != nil && !yield(i) {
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
	return s.inject(from, s.Instance(to), to, signal)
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
	case to.waiting >= s.queueLimit:
		return s.full(to, signal)
	}
	s.waves = min(s.waves, 1)
	s.enqueue(nil, from, to, addressee, signal)
	return nil
}

func (s *System) full(to *Instance, signal Signal) error {
	return fmt.Errorf("sending %s to %s: %w (limit %d)", nameOf(signal), to.Name(), ErrQueueFull, s.queueLimit)
}

func (s *System) lose(sender *Instance, from, to PId, signal Signal) {
	s.lost++
	if s.traced {
		s.emit(sender, Event{Kind: EventLost, Signal: signal, From: from, To: to, Addressee: to})
	}
}

// Now gives the time since the system was made, as far as the host has advanced it.
func (s *System) Now() time.Duration { return s.now }

// NextTimer gives the time at which the next timer expires, if one is running.
func (s *System) NextTimer() (at time.Duration, ok bool) {
	if len(s.timers) == 0 {
		return 0, false
	}
	return s.timers[0].deadline, true
}

// ReadsClock reports whether a provided or a when reads now, so that an Advance
// can start a transition though no timer expires.
func (s *System) ReadsClock() bool { return len(s.clocked) > 0 }

// Advance lets time pass. It runs the system first, and again at each moment
// when timers expire. It returns what Run does.
func (s *System) Advance(by time.Duration) error {
	if s.running {
		return ErrRunning
	}
	if by < 0 {
		return fmt.Errorf("time cannot advance by %v", by)
	}
	end := s.later(by)
	var failures []error
	run := func() {
		if err := s.Run(); err != nil {
			failures = append(failures, err.(interface{ Unwrap() []error }).Unwrap()...)
		}
	}
	run()
	for s.now < end {
		s.now = end
		if next, ok := s.NextTimer(); ok && next < end {
			s.now = next
		}
		for len(s.timers) > 0 && s.timers[0].deadline <= s.now {
			s.expire(s.timers.remove(0))
		}
		for _, set := range s.clocked {
			for i := range set.Instances() {
				s.offerTurn(i)
			}
		}
		run()
	}
	return errors.Join(failures...)
}

func (s *System) later(by time.Duration) time.Duration { return s.now + min(by, math.MaxInt64-s.now) }
