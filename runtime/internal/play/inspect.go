package play

import (
	"fmt"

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
		return !i.Stopped() && isIn(s.Subject, i)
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
	if live := alive(r.named(s.Of)); !s.Times.Holds(int64(len(live))) {
		s.Subject.Text, s.Times = s.Times.Text, scenariofile.Count{}
		happened := append([]string{fmt.Sprintf("instances: %d", len(live))}, describeEach(live, describeInstance)...)
		r.mismatch("the number of instances is wrong", describeStep(s), happened...)
	}
}

func (r *run) assertVariables(s step) {
	expected := "variables: " + scenariofile.WritePairs(s.With)
	for _, instance := range r.subjects(s, expected) {
		data := dataOf(instance)
		if difference := r.compareFields(s.With, data, instance.Name()); difference != "" {
			r.mismatch(difference, expected, "variables: "+r.writer().fields(data))
		}
	}
}
