// Package verify says what a search means: which moves a system has in a state,
// and what is a finding. Package search walks the graph that these make.
package verify

import (
	"fmt"
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// Job is a search, or a scenario that replays one, and the code that it runs.
type Job struct {
	*scenariofile.Scenario
	Package *runtime.Package
	Setups  []play.SetupFunc
}

// machine is one system under the rules of a search. A worker loads states into
// its machine. A machine that tells a story only ever moves forward, and keeps its chart.
type machine struct {
	Job
	rules    *scenariofile.Search
	stage    *play.Stage
	system   *runtime.System
	recorder *runtime.Recorder
	pieces   []*runtime.Instance // of its images, if they are split
	ledger   ledger
	begun    bool // the steps are behind it
	telling  bool

	sends     [][]func() // for each stimulus and combination of values
	channels  []channel
	sets      map[*runtime.Set]int
	observers []observer
	reducer   *reducer // nil if every order is to be tried
	followed  []followed
	always    []always
	atRest    []always
	allowed   map[allowance]bool
	chooser   chooser
	coverage  coverage

	effects effects
	event   runtime.Event
	running *runtime.Instance // that ran the last symbol
	turns   []runtime.Turn    // of the state whose moves were listed last
	spare   []runtime.Turn
	creates bool // some process can, so an instance need not outlast the loading of a state
}

// ledger is what a state holds besides the system.
type ledger struct {
	sent     []int // of each stimulus
	faults   []faults
	held     []held
	answered []int // how far each list of answers has been used
	owes     uint8 // a bit for each entry of followed

	hasDebts, hasChannels bool
}

// StoreFields names only what this search uses, since each field costs time in every move.
func (l *ledger) StoreFields(f *runtime.Fields) {
	if len(l.sent) > 0 {
		runtime.Field(f, "sent", &l.sent)
	}
	if l.hasChannels {
		runtime.Field(f, "faults", &l.faults)
		runtime.Field(f, "held", &l.held)
	}
	if len(l.answered) > 0 {
		runtime.Field(f, "answered", &l.answered)
	}
	if l.hasDebts {
		runtime.Field(f, "owes", &l.owes)
	}
}

// effects are what the move being made has done.
type effects struct {
	finding error
	pays    uint8
	watched bool // an observer has something to do
	outward bool // it sent, created or chose something
	footprint
}

// newMachine sets a system up and takes the steps, as far as that goes if there
// is an error. Busy lists the start transitions that the search is to take.
func newMachine(job Job, telling bool, busy []int) (*machine, error) {
	m := &machine{Job: job, rules: job.Rules(), telling: telling, stage: play.NewStage(job.Scenario, job.Package), allowed: map[allowance]bool{}}
	return m, m.stage.Try(func() {
		m.open()
		if len(m.Steps) > 0 {
			m.stage.TakeSteps()
		}
		m.begin()
		m.startAllBut(busy)
		if !telling {
			m.stage.StopRecording()
			play.Engine().WatchSymbols(m.system, m.seeSymbol)
		}
		m.system.Keep("search", &m.ledger)
		var err error
		if m.recorder, err = runtime.NewRecorder(m.system, runtime.RecorderOptions{KeepTimerOrder: m.rules.Queued}); err != nil {
			play.Fail(m.Pos, "this system cannot be searched: %v", err)
		}
		if m.isSelfContained() {
			m.pieces = play.Engine().Split(m.recorder)
		}
	})
}

func (m *machine) open() {
	options := m.stage.Options()
	scripted := options
	options.Hold, options.Output = m.hold, func(output runtime.Output) {
		if m.telling || !m.begun {
			scripted.Output(output)
		}
	}
	options.Choose = func(q runtime.Question) int {
		if m.begun {
			return m.choose(q)
		}
		return scripted.Choose(q)
	}
	options.Answer = func(q runtime.Question) (string, error) {
		if m.begun {
			return m.answer(q), nil
		}
		return scripted.Answer(q)
	}
	m.stage.Open(m.Setups, options)
	m.system = m.stage.System()
	m.addObservers()
	m.addFollowed()
	m.system.Watch(m.see)
}

func (m *machine) begin() {
	m.stage.Begin()
	m.sets = map[*runtime.Set]int{}
	for n, set := range m.stage.Sets() {
		m.sets[set] = n
		m.creates = m.creates || slices.ContainsFunc(set.Type().Process.Symbols, func(s runtime.SymbolInfo) bool { return s.Creates != "" })
	}
	for _, stimulus := range m.rules.Environment {
		var sends []func()
		for _, step := range stimulus.Sends {
			sends = append(sends, m.stage.Sender(step))
		}
		m.sends = append(m.sends, sends)
	}
	m.ledger.sent = make([]int, len(m.sends))
	m.addChannels()
	m.addChecks()
	m.addScripts()
	m.begun = true
}

// unstarted gives the instances that have yet to take their start transition.
func (m *machine) unstarted() (instances []*runtime.Instance) {
	for _, turn := range m.system.Turns(nil) {
		if turn.Kind == runtime.TurnStart {
			instances = append(instances, turn.Instance)
		}
	}
	return instances
}

func (m *machine) start(i *runtime.Instance) {
	m.take(runtime.Turn{Kind: runtime.TurnStart, Instance: i})
}

// startAllBut takes the start transitions whose order cannot matter.
func (m *machine) startAllBut(busy []int) {
	for n, i := range m.unstarted() {
		if !slices.Contains(busy, n) || m.observerOf(i) != nil {
			m.start(i)
		}
	}
	m.runObservers()
	if m.effects.finding != nil {
		play.Fail(m.Pos, "before the search starts: %v", m.effects.finding)
	}
}

// busyStarts finds the start transitions that send, create, choose or fail.
// After steps there are none.
func busyStarts(job Job) (busy []int, err error) {
	if len(job.Steps) > 0 {
		return nil, nil
	}
	m := &machine{Job: job, rules: job.Rules(), stage: play.NewStage(job.Scenario, job.Package), allowed: map[allowance]bool{}}
	err = m.stage.Try(func() {
		m.open()
		m.begin()
		m.stage.StopRecording()
		for n, i := range m.unstarted() {
			m.effects = effects{}
			if m.start(i); m.effects.outward || m.effects.finding != nil {
				busy = append(busy, n)
			}
		}
	})
	return busy, err
}

func (m *machine) find(pos scenariofile.Position, format string, args ...any) {
	if m.effects.finding == nil {
		m.effects.finding = fmt.Errorf("%s: %s", pos, fmt.Sprintf(format, args...))
	}
}

func (m *machine) seeSymbol(i *runtime.Instance, table *runtime.ProcessType, symbol int) {
	m.running = i
	m.coverage.run(table, symbol)
}

// see takes every event of the system.
func (m *machine) see(e runtime.Event) {
	switch e.Kind {
	case runtime.EventSymbol:
		m.seeSymbol(e.Instance, e.Instance.Process(), e.Symbol)
		return
	case runtime.EventFunctionSymbol:
		m.seeSymbol(e.Instance, e.Function, e.FunctionSymbol)
		return
	}
	// Its address would have it allocated.
	m.event = e
	m.seeEvent(&m.event)
}

func (m *machine) seeEvent(e *runtime.Event) {
	if len(m.observers) > 0 && m.seeObserver(e) {
		return
	}
	if m.reducer != nil || m.pieces != nil {
		m.trail(e)
	}
	switch e.Kind {
	case runtime.EventNextState:
		m.coverage.enter(e.Instance.Process(), e.State)
		m.follow(e)
	case runtime.EventSent, runtime.EventTimerExpired:
		m.effects.outward = m.effects.outward || !e.Leaves || len(m.observers)+len(m.followed) > 0
		m.coverage.send(e.Signal)
		m.follow(e)
		m.showObservers(e)
	case runtime.EventCreated, runtime.EventStopped:
		m.effects.outward = true
	case runtime.EventDiscarded, runtime.EventLost, runtime.EventFailed:
		if m.begun {
			m.judge(e)
		}
	}
}
