package play

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

func (r *run) take(s step) {
	r.at = s.Pos
	switch s.Kind {
	case scenariofile.Send, scenariofile.Together, scenariofile.Wait:
		r.requireListed("this " + string(s.Kind))
		r.window = window{}
		r.story.caption(s.Note, r.system.Now())
		r.act(s)
	case scenariofile.Caption:
		r.story.caption(s.Note, r.system.Now())
	case scenariofile.Answers:
		r.setAnswers(s.Answers)
	case scenariofile.PDU:
		r.assertWire(s)
	case scenariofile.Repeat:
		r.repeat(s)
	case scenariofile.AnyOrder:
		r.assertInAnyOrder(s.Steps)
	default:
		r.checkParties(s)
		r.assert(s)
	}
}

func (r *run) repeat(s step) {
	r.story.caption(s.Note, r.system.Now())
	for round := range s.Rounds {
		problem := r.attempt(func() {
			for _, inner := range s.Steps {
				r.take(inner)
			}
		})
		if problem != "" {
			panic(failure(fmt.Sprintf("%s\n  in round %d of the repeat at line %d", problem, round+1, s.Pos.Line)))
		}
	}
}

func (r *run) checkParties(s step) {
	for _, party := range []name{s.From, s.To, s.Of} {
		r.checkParty(party)
	}
}

func (r *run) assertInAnyOrder(steps []step) {
	var listed, sought []step
	for _, s := range steps {
		r.at = s.Pos
		r.checkParties(s)
		switch {
		case s.Kind.Lists() && !r.scenario.IgnoresUnlisted:
			listed = append(listed, s)
		case (s.Kind == scenariofile.Seen || s.Kind == scenariofile.Entered) && !s.Times.Given():
			sought = append(sought, s)
		default:
			r.assert(s)
		}
	}
	r.assertListedInAnyOrder(listed)
	r.assertSeen(sought...)
}

func (r *run) act(s step) {
	if s.Kind == scenariofile.Send {
		r.send(s)
	}
	for _, inner := range s.Steps {
		r.send(inner)
	}
	r.pass(s.Wait)
	r.story.reach(r.system.Now())
}

func (r *run) assert(s step) {
	switch s.Kind {
	case scenariofile.State:
		r.assertState(s)
	case scenariofile.Instances:
		r.assertInstances(s)
	case scenariofile.Variables:
		r.assertVariables(s)
	case scenariofile.Seen, scenariofile.Entered:
		if s.Times.Given() {
			r.assertTimes(s)
		} else {
			r.assertSeen(s)
		}
	case scenariofile.Timer:
		r.assertTimer(s)
	case scenariofile.Never:
		r.assertNever(s)
	default:
		r.assertListed(s)
	}
}

// entrance is where a signal from the scenario enters: an instance, or a block's channels.
type entrance interface {
	SendFrom(from runtime.PId, signal runtime.Signal) error
}

func (r *run) signalOf(s step) runtime.Signal {
	r.at = s.Pos
	r.checkParty(s.To)
	likely := r.named(s.To)
	signal := r.catalog.signal(s.Subject, func(signal *runtime.SignalType) bool {
		return slices.ContainsFunc(likely, func(i *runtime.Instance) bool { return takes(i.Process(), signal) })
	}).New()
	filler{run: r}.signal(s.With, signal)
	r.showParameters(signal, s.With)
	return signal
}

func (r *run) send(s step) {
	signal := r.signalOf(s)
	from := runtime.Env
	if s.From.Text != "" {
		from = r.pid(s.From)
	}

	var err error
	switch to := r.entrance(s, signal.SignalType()); {
	case to == nil:
		err = r.system.SendFrom(from, runtime.Null, signal)
	case s.Addressee.Text != "":
		instance, ok := to.(*runtime.Instance)
		if !ok {
			failAt(s.Addressee.Pos, "with addressee, to must name an instance")
		}
		err = instance.Relay(from, r.pid(s.Addressee), signal)
	default:
		err = to.SendFrom(from, signal)
	}
	switch {
	case errors.Is(err, runtime.ErrQueueFull):
		r.story.caption(err.Error(), r.system.Now())
		r.await(happening{kind: scenariofile.Error, err: err})
	case err != nil && !errors.Is(err, runtime.ErrNoReceiver):
		failAt(s.Pos, "%v", err)
	}
}

// entrance gives nil if the step names a set that has no instance.
func (r *run) entrance(s step, signal *runtime.SignalType) entrance {
	if s.To.Text == "" && r.main != nil {
		return r.main
	}
	blocks := r.blocks()
	if s.To.Text != "" {
		blocks = keep(blocks, func(b *runtime.Block) bool { return slices.ContainsFunc(blockNames(b), s.To.Is) })
	}
	instances := r.named(s.To)
	if len(blocks) > 0 && signal != none && !slices.ContainsFunc(instances, func(i *runtime.Instance) bool { return s.To.Is(i.Name()) }) {
		return blocks[0]
	}
	if takers := keep(instances, func(i *runtime.Instance) bool { return takes(i.Process(), signal) }); takers != nil {
		return takers[0]
	}
	if len(instances) > 0 {
		return instances[0]
	}
	if _, isAddress := r.parties.address(s.To); isAddress {
		failAt(s.To.Pos, "%s is an address in the environment; to names an instance, a set or a block", s.To.Text)
	}
	return nil
}

// meets reports whether an event is the signal that a step describes. If only
// its parameters are wrong, it says how.
func (r *run) meets(s step, meanings []*runtime.SignalType, e runtime.Event) (met bool, difference string) {
	if e.Signal == nil || !slices.Contains(meanings, e.Signal.SignalType()) {
		return false, ""
	}
	// A signal sent as another is from both.
	from := r.isParty(s.From, e.From) || s.Kind != scenariofile.Discard && e.Instance != nil && r.isParty(s.From, e.Instance.PId())
	to := r.isParty(s.To, e.To) || e.Addressee != runtime.Null && r.isParty(s.To, e.Addressee) || e.Leaves && s.To.Is("env")
	if !from || !to || !r.isParty(s.Of, e.To) {
		return false, ""
	}
	difference = r.compareFields(s.With, reflect.ValueOf(e.Signal).Elem(), e.Signal.SignalType().Name)
	return difference == "", difference
}

func (r *run) whereabouts() string {
	if r.main == nil {
		return ""
	}
	return "; " + describeInstance(r.main)
}

func describeStep(s step) string {
	text := fmt.Sprintf("%s: %s", s.Kind, s.Subject.Text)
	if !s.With.IsNull() {
		text += " (" + scenariofile.WritePairs(s.With) + ")"
	}
	for n, party := range []name{s.From, s.To, s.Of, s.Via} {
		if party.Text != "" {
			text += " " + [...]string{"from", "to", "of", "via"}[n] + " " + party.Text
		}
	}
	switch {
	case s.Times.Given():
		text += ", times: " + s.Times.Text
	case s.Left.Given():
		text += ", left: " + s.Left.Text
	case s.Kind == scenariofile.Timer:
		text += fmt.Sprintf(", running: %t", s.Running)
	}
	return text
}
