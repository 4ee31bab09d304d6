package play

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

// Party is the instances that a name covers, worked out once. An instance that
// is made during a search has no number, so only its set can name it.
type Party struct {
	Name      string
	Processes []*runtime.ProcessType
	sets      []*runtime.Set
	single    []*runtime.Instance
}

// Covers reports whether the instance is of the party.
func (p *Party) Covers(i *runtime.Instance) bool {
	return i != nil && (slices.Contains(p.sets, i.Set()) || slices.Contains(p.single, i))
}

// Touches reports whether an instance of the set can be of the party.
func (p *Party) Touches(set *runtime.Set) bool {
	return slices.Contains(p.sets, set) || slices.ContainsFunc(p.single, func(i *runtime.Instance) bool { return i.Set() == set })
}

// Each calls visit with the party's live instances, oldest first in each set, while it returns true.
func (p *Party) Each(visit func(*runtime.Instance) bool) bool {
	for _, i := range p.single {
		if !i.Stopped() && !visit(i) {
			return false
		}
	}
	for _, set := range p.sets {
		for i := range set.Instances() {
			if !visit(i) {
				return false
			}
		}
	}
	return true
}

// Sets gives all sets of the system, in an order that is the same in every run.
func (s *Stage) Sets() []*runtime.Set {
	if s.sets != nil {
		return s.sets
	}
	for _, block := range s.run.blocks() {
		for index := range block.Type().Sets {
			s.sets = append(s.sets, block.Set(index))
		}
	}
	for _, i := range s.run.parties.instances {
		if !slices.Contains(s.sets, i.Set()) {
			s.sets = append(s.sets, i.Set())
		}
	}
	// The runtime would make the sets that lone instances create in only when they do.
	for n := 0; n < len(s.sets); n++ {
		for _, symbol := range s.sets[n].Type().Process.Symbols {
			if symbol.Creates == "" || s.sets[n].Block() != nil {
				continue
			}
			if set := Engine().LoneSet(s.run.system, s.processCalled(symbol.Creates)); !slices.Contains(s.sets, set) {
				s.sets, s.run.loneSets = append(s.sets, set), append(s.run.loneSets, set)
			}
		}
	}
	return s.sets
}

func (s *Stage) processCalled(path string) *runtime.ProcessType {
	for _, pkg := range s.run.catalog {
		for _, process := range pkg.Processes {
			if process.Package+"."+process.Name == path {
				return process
			}
		}
	}
	panic("no package has the process " + path)
}

// Internals is what a search needs of the runtime beyond what that exports.
type Internals interface {
	LoneSet(*runtime.System, *runtime.ProcessType) *runtime.Set
	MayHaveHost(*runtime.Set) bool
	SharedState(a, b *runtime.Recorder) string
	BeganAlike(a, b *runtime.Recorder) bool
	Split(*runtime.Recorder) []*runtime.Instance
	WatchSymbols(*runtime.System, func(*runtime.Instance, *runtime.ProcessType, int))
}

// Engine gives the runtime's internals.
func Engine() Internals { return link.Engine.(Internals) }

// Party gives what a name covers, or nil if that can be no instance.
func (s *Stage) Party(text string) *Party {
	if p, known := s.parties[text]; known {
		return p
	}
	wanted, p := name{Text: text}, &Party{Name: text}
	addProcess := func(process *runtime.ProcessType) {
		if !slices.Contains(p.Processes, process) {
			p.Processes = append(p.Processes, process)
		}
	}
	for _, set := range s.Sets() {
		if slices.ContainsFunc(namesOf(set, nil), wanted.Is) {
			p.sets = append(p.sets, set)
			addProcess(set.Type().Process)
		}
	}
	for _, i := range s.run.parties.instances {
		if !p.Covers(i) && covers(wanted, i) {
			p.single = append(p.single, i)
			addProcess(i.Process())
		}
	}
	if p.Processes == nil {
		p = nil
	}
	s.parties[text] = p
	return p
}

// Address gives the pid of a word that stands for an address, null or env.
func (s *Stage) Address(word string) (runtime.PId, bool) {
	return s.run.parties.address(name{Text: word})
}

// CheckParty throws if a name can cover nothing in a search.
func (s *Stage) CheckParty(wanted scenariofile.Name) {
	if _, isAddress := s.run.parties.address(wanted); !isAddress && s.Party(wanted.Text) == nil && strings.Contains(wanted.Text, "#") {
		failAt(wanted.Pos, "there is no %s where the search starts, and instances that it creates have no number; name their set", wanted.Text)
	}
	s.run.checkParty(wanted)
}

// pidTest is isParty, worked out once.
func (s *Stage) pidTest(wanted name) func(runtime.PId) bool {
	s.CheckParty(wanted)
	address, isAddress := s.run.parties.address(wanted)
	party := s.Party(wanted.Text)
	if wanted.Is("self") && s.run.main != nil {
		address, isAddress = s.run.main.PId(), true
	}
	return func(pid runtime.PId) bool {
		return wanted.Text == "" || isAddress && pid == address || party != nil && party.Covers(s.run.system.Instance(pid))
	}
}

// Sighting gives the test of whether an event is what a seen or entered step describes.
func (s *Stage) Sighting(step scenariofile.Step) func(*runtime.Event) bool {
	r := s.run
	from, to, of := s.pidTest(step.From), s.pidTest(step.To), s.pidTest(step.Of)
	if step.Kind == scenariofile.Entered {
		r.checkState(step.Subject)
		states := map[*runtime.ProcessType][]bool{}
		for _, set := range s.Sets() {
			process := set.Type().Process
			states[process] = make([]bool, len(process.States))
			for id, state := range process.States {
				states[process][id] = isState(step.Subject, state)
			}
		}
		return func(e *runtime.Event) bool {
			return e.Kind == runtime.EventNextState && states[e.Instance.Process()][e.State] && of(e.Instance.PId())
		}
	}
	meanings, toEnv := r.catalog.signals(step.Subject), step.To.Is("env")
	r.checkParameters(step.With, meanings)
	return func(e *runtime.Event) bool {
		switch {
		case e.Kind != runtime.EventSent && e.Kind != runtime.EventTimerExpired || !slices.Contains(meanings, e.Signal.SignalType()):
			return false
		case e.Kind == runtime.EventTimerExpired && !(from(e.Instance.PId()) && to(e.Instance.PId())):
			return false
		case e.Kind == runtime.EventSent && !from(e.From) && (e.Instance == nil || !from(e.Instance.PId())):
			return false
		case e.Kind == runtime.EventSent && !to(e.To) && !to(e.Addressee) && !(e.Leaves && toEnv):
			return false
		}
		return step.With.IsNull() || r.compareFields(step.With, reflect.ValueOf(e.Signal).Elem(), step.Subject.Text) == ""
	}
}

// Sender gives what queues the signal of a send step. A signal that finds no receiver is traced as lost.
func (s *Stage) Sender(step scenariofile.Step) (send func()) {
	r := s.run
	s.CheckParty(step.To)
	signal, from, addressee := r.signalOf(step), runtime.Env, runtime.Null
	if signal.SignalType() == none {
		failAt(step.Pos, "a search takes every input: none by itself")
	}
	if step.From.Text != "" {
		from = r.pid(step.From)
	}
	if step.Addressee.Text != "" {
		addressee = r.pid(step.Addressee)
	}
	block, toBlock := r.entrance(step, signal.SignalType()).(*runtime.Block)
	if toBlock && addressee != runtime.Null {
		failAt(step.Addressee.Pos, "with addressee, to must name an instance")
	}
	party := s.Party(step.To.Text)
	if step.To.Text == "" || party == nil {
		party = &Party{single: r.named(step.To)}
	}
	if step.To.Text == "" && r.main != nil {
		party.single = []*runtime.Instance{r.main}
	}
	takers := map[*runtime.ProcessType]bool{}
	for _, set := range s.Sets() {
		takers[set.Type().Process] = takes(set.Type().Process, signal.SignalType())
	}
	return func() {
		var to *runtime.Instance
		var err error
		if toBlock {
			err = block.SendFrom(from, signal)
		} else if party.Each(func(i *runtime.Instance) bool {
			if to == nil || takers[i.Process()] {
				to = i
			}
			return !takers[i.Process()]
		}); to != nil {
			err = to.Relay(from, addressee, signal)
		} else {
			err = r.system.SendFrom(from, runtime.Null, signal)
		}
		if err != nil && !errors.Is(err, runtime.ErrNoReceiver) {
			failAt(step.Pos, "%v", err)
		}
	}
}

// Takes reports whether a process inputs or saves a signal by name.
func Takes(process *runtime.ProcessType, signal *runtime.SignalType) bool {
	return takes(process, signal)
}

// Receivers gives the sets that the signal of a send step can go to.
func (s *Stage) Receivers(step scenariofile.Step, channels []runtime.ChannelType) []*runtime.Set {
	r, party := s.run, s.Party(step.To.Text)
	signal := r.signalOf(step).SignalType()
	_, toBlock := r.entrance(step, signal).(*runtime.Block)
	return keep(s.Sets(), func(set *runtime.Set) bool {
		return (step.To.Text == "" || party == nil || party.Touches(set)) && (!toBlock || slices.ContainsFunc(channels, func(c runtime.ChannelType) bool {
			return c.From == "" && c.To == set.Type().Name && slices.Contains(c.Signals, signal)
		}))
	})
}
