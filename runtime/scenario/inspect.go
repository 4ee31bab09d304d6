package scenario

import (
	"fmt"
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

func describeInstance(i *runtime.Instance) string {
	if i.Stopped() {
		return i.Name() + " has stopped"
	}
	return i.Name() + " is in state " + i.Process().StateName(i.State())
}

func isState(wanted name, state runtime.StateInfo) bool {
	return wanted.IsIn(state.Procedure, state.Name)
}

func hasState(wanted name, process *runtime.ProcessType) bool {
	return slices.ContainsFunc(process.States[1:], func(state runtime.StateInfo) bool { return isState(wanted, state) })
}

// subjects gives the instances that a step looks at, and fails if there is none.
func (r *run) subjects(s step, expected string) []*runtime.Instance {
	if s.Of.Text == "" && r.main != nil {
		return []*runtime.Instance{r.main}
	}
	instances := r.named(s.Of)
	if len(instances) == 0 {
		r.mismatch("a step is not met", expected, "there is no such instance")
	}
	return instances
}

// checkState fails unless some process has the state.
func (r *run) checkState(wanted name) {
	var known []string
	for _, pkg := range r.catalog {
		for _, process := range pkg.Processes {
			if hasState(wanted, process) {
				return
			}
			for _, state := range process.States[1:] {
				known = append(known, state.Name)
			}
		}
	}
	failAt(wanted.Pos, "unknown state %q%s", wanted.Text, yamlfile.DidYouMean(wanted.Text, known))
}

// assertState looks at every instance that the step covers and that has such a state.
func (r *run) assertState(s step) {
	instances := r.subjects(s, describeStep(s))
	inState := func(i *runtime.Instance) bool {
		return !i.Stopped() && isState(s.Subject, i.Process().States[i.State()])
	}
	if able := keep(instances, func(i *runtime.Instance) bool { return hasState(s.Subject, i.Process()) }); able != nil {
		instances = able
	} else if s.Subject.Is("stopped") {
		inState = (*runtime.Instance).Stopped
	} else {
		r.checkState(s.Subject)
	}
	if wrong := keep(instances, func(i *runtime.Instance) bool { return !inState(i) }); wrong != nil {
		r.mismatch("the state is wrong", describeStep(s), describeEach(wrong, describeInstance)...)
	}
}

func (r *run) assertInstances(s step) {
	if live := alive(r.named(s.Of)); len(live) != s.Count {
		s.Subject.Text = fmt.Sprint(s.Count)
		happened := append([]string{fmt.Sprintf("instances: %d", len(live))}, describeEach(live, describeInstance)...)
		r.mismatch("the number of instances is wrong", describeStep(s), happened...)
	}
}

func (r *run) assertVariables(s step) {
	expected := "variables: " + writePairs(s.With)
	for _, instance := range r.subjects(s, expected) {
		data := dataOf(instance)
		if difference := r.compareFields(s.With, data, instance.Name()); difference != "" {
			r.mismatch(difference, expected, "variables: "+r.writer().fields(data))
		}
	}
}

// assertSeen finds a signal or a state in the traffic, after the last one found.
func (r *run) assertSeen(s step) {
	var meanings []*runtime.SignalType
	var similar, found func(runtime.Event) bool
	if s.Kind == scenariofile.Entered {
		r.checkState(s.Subject)
		similar = func(e runtime.Event) bool {
			return e.Kind == runtime.EventNextState && isState(s.Subject, e.Instance.Process().States[e.State])
		}
		found = func(e runtime.Event) bool { return similar(e) && r.isParty(s.Of, e.Instance.PId()) }
	} else {
		meanings = r.catalog.signals(s.Subject)
		similar = func(e runtime.Event) bool { return e.Signal != nil && slices.Contains(meanings, e.Signal.SignalType()) }
		found = func(e runtime.Event) bool { met, _ := r.meets(s, meanings, e); return met }
	}
	w := &r.window
	if at := slices.IndexFunc(w.traffic[w.passed:], found); at >= 0 {
		w.passed += at + 1
		return
	}
	r.requireWholeTraffic()
	headline := "nothing like this has happened since the last send or wait"
	if slices.ContainsFunc(w.traffic[:w.passed], found) {
		headline = "this happened, but not after what the steps above have seen"
	}
	happened := describeEach(keep(w.traffic, similar), func(e runtime.Event) string {
		if e.Signal == nil {
			return "entered: " + s.Subject.Text + " of " + e.Instance.Name()
		}
		if _, difference := r.meets(s, meanings, e); difference != "" {
			return "seen: " + r.describeSignal(e) + ", where " + difference
		}
		return "seen: " + r.describeSignal(e)
	})
	if happened == nil {
		happened = []string{"no " + s.Subject.Text}
	}
	r.mismatch(headline, describeStep(s), happened...)
}

func (r *run) assertNever(s step) {
	meanings := r.catalog.signals(s.Subject)
	r.requireWholeTraffic()
	r.checkParameters(s.With, meanings)
	found := keep(r.window.traffic, func(e runtime.Event) bool { met, _ := r.meets(s, meanings, e); return met })
	if found != nil {
		r.mismatch("a signal was sent that must not be", describeStep(s), describeEach(found, r.describeSignal)...)
	}
}

// checkParameters fails unless the parameters suit one of the signals: those
// of a signal that is never sent are never compared.
func (r *run) checkParameters(with *yamlfile.Node, meanings []*runtime.SignalType) {
	var problem string
	for _, signal := range slices.Backward(meanings) {
		if problem = r.attempt(func() { filler{r, true}.signal(with, signal.New()) }); problem == "" {
			return
		}
	}
	panic(failure(problem))
}

func (r *run) requireWholeTraffic() {
	if r.window.overflow {
		failAt(r.at, "more than %d things happened since the last send or wait, too many to look through; wait in shorter steps", mostKept)
	}
}
