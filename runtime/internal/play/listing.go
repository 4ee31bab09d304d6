package play

import (
	"cmp"
	"slices"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// requireListed fails if something has happened that the scenario had to list.
func (r *run) requireListed(before string) {
	var left []happening
	for n, h := range r.window.pending {
		if !r.window.claims.holds(n) && (h.kind == scenariofile.Error || !r.scenario.IgnoresUnlisted) {
			left = append(left, h)
		}
	}
	if left != nil {
		r.mismatch("something happened that the scenario does not list", "nothing more before "+before, describeEach(left, r.describe)...)
	}
}

// assertListed takes an expect, discard, lost or error step.
func (r *run) assertListed(s step) {
	w := &r.window
	switch {
	case s.Times.Given():
		r.assertListedTimes(s)
	case r.scenario.IgnoresUnlisted:
		r.claim(&w.claims, s, w.pending)
	default:
		r.assertNext(s)
	}
}

// assertListedTimes counts those that come next or, where order does not count, all.
func (r *run) assertListedTimes(s step) {
	w, lists, count := &r.window, r.lister(s), 0
	r.checkParameters(s.With, r.catalog.signals(s.Subject))
	for _, h := range w.pending {
		if met, _ := lists(h); met {
			count++
		} else if !r.scenario.IgnoresUnlisted {
			break
		}
	}
	if single, ok := s.Times.Single(); ok && !r.scenario.IgnoresUnlisted && int64(count) > single {
		count = int(single) // the rest is for the steps that follow
	}
	if !s.Times.Holds(int64(count)) {
		r.mismatch(wrongCount(s, count), describeStep(s), r.describeAll(w.pending)...)
	}
	if !r.scenario.IgnoresUnlisted {
		w.pending = w.pending[count:]
	}
}

// assertListedInAnyOrder shares out as many of the next happenings as the steps list.
func (r *run) assertListedInAnyOrder(steps []step) {
	w := &r.window
	var each []step
	for _, s := range steps {
		times, counted := s.Times.Single()
		if !counted {
			times = 1
		}
		each = append(each, slices.Repeat([]step{s}, int(min(times, int64(len(w.pending)+1))))...)
	}
	next := w.pending[:min(len(each), len(w.pending))]
	var claims matching
	for _, s := range each {
		r.at = s.Pos
		r.claim(&claims, s, next)
	}
	w.pending = w.pending[len(next):]
}

func (r *run) describeAll(happenings []happening) []string {
	if len(happenings) == 0 {
		return []string{"nothing" + r.whereabouts()}
	}
	return describeEach(happenings, r.describe)
}

func (r *run) assertNext(s step) {
	w := &r.window
	if len(w.pending) == 0 {
		r.mismatch("a step is not met", describeStep(s), "nothing"+r.whereabouts())
	}
	if met, difference := r.lister(s)(w.pending[0]); !met {
		happened := describeEach(w.pending, r.describe)
		for n := range happened[1:] {
			happened[n+1] = "then " + happened[n+1]
		}
		r.mismatch(cmp.Or(difference, "a step is not met"), describeStep(s), happened...)
	}
	w.pending = w.pending[1:]
}

// claim finds a step one of the happenings that no other step needs.
func (r *run) claim(claims *matching, s step, among []happening) {
	lists := r.lister(s)
	var fitting []int
	var nearest string
	for n, h := range among {
		if met, difference := lists(h); met {
			fitting = append(fitting, n)
		} else if nearest == "" {
			nearest = difference
		}
	}
	switch {
	case claims.add(fitting):
	case fitting != nil:
		r.mismatch("this is listed more often than it happened", describeStep(s), r.describeAll(among)...)
	default:
		r.mismatch(cmp.Or(nearest, "a step is not met"), describeStep(s), r.describeAll(among)...)
	}
}

// lister gives the test of whether a step lists a happening. If only the
// parameters are wrong, the test says how.
func (r *run) lister(s step) func(happening) (met bool, difference string) {
	var meanings []*runtime.SignalType
	if s.Kind != scenariofile.Error {
		meanings = r.catalog.signals(s.Subject)
	}
	return func(h happening) (bool, string) {
		switch {
		case h.kind != s.Kind:
			return false, ""
		case s.Kind == scenariofile.Error:
			return strings.Contains(strings.ToLower(h.err.Error()), strings.ToLower(s.Subject.Text)) &&
				(s.Of.Text == "" || h.event.Instance != nil && r.isParty(s.Of, h.event.Instance.PId())), ""
		}
		met, difference := r.meets(s, meanings, h.event)
		if met {
			r.showParameters(h.event.Signal, s.With)
		}
		return met && (s.Via.Text == "" || s.Via.Is(h.channel)), difference
	}
}

// matching gives each step an item of its own. A loose step gives way to a later
// and stricter one, so that the order in which they are written does not count.
type matching struct {
	fitting [][]int     // for each step, the items that it could have
	owner   map[int]int // the step that has an item
}

func (m *matching) holds(item int) bool {
	_, held := m.owner[item]
	return held
}

// add reports whether one more step can have one of these items.
func (m *matching) add(fitting []int) bool {
	if m.owner == nil {
		m.owner = map[int]int{}
	}
	m.fitting = append(m.fitting, fitting)
	return m.place(len(m.fitting)-1, map[int]bool{})
}

func (m *matching) place(step int, tried map[int]bool) bool {
	if at := slices.IndexFunc(m.fitting[step], func(item int) bool { return !m.holds(item) }); at >= 0 {
		m.owner[m.fitting[step][at]] = step
		return true
	}
	for _, item := range m.fitting[step] {
		if tried[item] {
			continue
		}
		if tried[item] = true; m.place(m.owner[item], tried) {
			m.owner[item] = step
			return true
		}
	}
	return false
}
