package verify

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/condition"
	"example.com/sdlgen/runtime/internal/play"
)

type allowance struct {
	key    string
	signal *runtime.SignalType
}

func (m *machine) allows(key string, list []scenariofile.Name, signal runtime.Signal) bool {
	wanted := allowance{key, signal.SignalType()}
	allowed, known := m.allowed[wanted]
	if !known {
		allowed = scenariofile.Among(list, wanted.signal.Name) || slices.ContainsFunc(list, func(name scenariofile.Name) bool {
			return !strings.Contains(name.Text, "*") && slices.Contains(m.stage.Signals(name), wanted.signal)
		})
		m.allowed[wanted] = allowed
	}
	return allowed
}

func advice(key string, signal runtime.Signal) string {
	return fmt.Sprintf("\n  if that does no harm, write allow: {%s: [%s]}", key, scenariofile.Scalar(signal.SignalType().Name))
}

// judge takes a discard, a loss or an error.
func (m *machine) judge(e *runtime.Event) {
	switch allow := &m.rules.Allow; {
	case e.Kind == runtime.EventFailed:
		m.find(m.Pos, "a dynamic error: %v", e.Err)
	case e.Kind == runtime.EventDiscarded && !m.allows("discard", allow.Discard, e.Signal):
		m.find(m.Pos, "%s discards %s in state %s%s", e.Instance.Name(), m.stage.WriteSignal(e.Signal),
			e.Instance.Process().StateName(e.State), advice("discard", e.Signal))
	case e.Kind == runtime.EventLost && !m.allows("lost", allow.Lost, e.Signal):
		fate := "finds no receiver"
		if e.Overflow {
			fate = "finds the port of " + m.stage.NameOf(e.To) + " full"
		}
		m.find(m.Pos, "%s from %s %s, and is lost%s", m.stage.WriteSignal(e.Signal), m.stage.NameOf(e.From), fate, advice("lost", e.Signal))
	}
}

// always is a condition that is ready to be checked.
type always struct {
	text  scenariofile.Name
	check func() error
	reads []*play.Party // nil if it may read anything
}

func (m *machine) addChecks() {
	for _, c := range m.rules.Always {
		list := &m.always
		if c.AtRest {
			list = &m.atRest
		}
		if c.Go.Text != "" {
			holds := play.Function(c.Go, m.Setups)
			*list = append(*list, always{c.Go, func() error { return holds(m.system) }, nil})
			continue
		}
		m.stage.CheckParty(c.Of)
		compiled, err := condition.Compile(m.stage, c.Syntax, cmp.Or(c.Of.Text, m.Process.Text))
		if err != nil {
			play.Fail(c.Holds.Pos, "in this condition: %v", err)
		}
		*list = append(*list, always{c.Holds, compiled.Check, compiled.Reads()})
	}
	for _, step := range m.rules.Rest {
		m.stage.CheckParty(step.Of)
	}
	allow := m.rules.Allow
	for _, name := range slices.Concat(allow.Discard, allow.Lost, allow.Left) {
		if !strings.Contains(name.Text, "*") {
			m.stage.Signals(name)
		}
	}
}

// mostWaiting is how many signals may pile up beyond those that the environment sends. Each
// state holds them all, so a search would take very long to come to the runtime's own limit.
const mostWaiting = 2_000

func (m *machine) checkPileUp() error {
	waiting := m.system.Stats().Queued + len(m.ledger.held)
	if waiting <= mostWaiting || m.Limits.Queue > 0 {
		return nil
	}
	for _, sent := range m.ledger.sent {
		waiting -= sent
	}
	if waiting <= mostWaiting {
		return nil
	}
	return fmt.Errorf("%s: signals pile up, and more than %d are waiting\n  if they stop doing so, say how many a port may hold with limits: {queue: ...}", m.Pos, mostWaiting)
}

// checkAlways gives the first condition that the present state breaks.
func (m *machine) checkAlways() error {
	if err := m.checkPileUp(); err != nil {
		return err
	}
	return firstBroken(m.always)
}

func firstBroken(conditions []always) error {
	for _, c := range conditions {
		if err := c.check(); err != nil {
			return fmt.Errorf("%s: a condition is broken: %s\n  %w", c.text.Pos, c.text.Text, err)
		}
	}
	return nil
}

// checkRest judges a state in which nothing more can happen.
func (m *machine) checkRest() error {
	m.coverage.rested = true
	for _, set := range m.stage.Sets() {
		for i := range set.Instances() {
			if i.Queued() == 0 || m.observerOf(i) != nil {
				continue
			}
			for _, left := range i.Waiting() {
				if !m.allows("left", m.rules.Allow.Left, left.Signal) {
					return fmt.Errorf("%s: at rest, %s is left in the port of %s, in state %s%s", m.Pos, m.stage.WriteSignal(left.Signal),
						i.Name(), i.Process().StateName(i.State()), advice("left", left.Signal))
				}
			}
		}
	}
	if len(m.rules.Rest) > 0 {
		if err := m.stage.Try(func() { m.stage.LookInside(m.rules.Rest) }); err != nil {
			place, what, _ := strings.Cut(err.Error(), ": ")
			return fmt.Errorf("%s: at rest, %s", place, what)
		}
	}
	if err := firstBroken(m.atRest); err != nil {
		return err
	}
	if m.ledger.owes != 0 {
		return m.unpaid(bits.TrailingZeros8(m.ledger.owes), "the system comes to rest without it")
	}
	return nil
}

// followed is an entry of that key, ready to be matched with events.
type followed struct{ after, comes sighting }

type sighting []func(*runtime.Event) bool

func (m *machine) sightingOf(steps []scenariofile.Step) (tests sighting) {
	for _, step := range steps {
		tests = append(tests, m.stage.Sighting(step))
	}
	return tests
}

func (s sighting) sees(e *runtime.Event) bool {
	return slices.ContainsFunc(s, func(test func(*runtime.Event) bool) bool { return test(e) })
}

func (m *machine) addFollowed() {
	for _, f := range m.rules.Followed {
		m.followed = append(m.followed, followed{m.sightingOf(f.After), m.sightingOf(f.Comes)})
	}
	m.ledger.hasDebts = len(m.followed) > 0
}

func (m *machine) follow(e *runtime.Event) {
	for n, f := range m.followed {
		debt := uint8(1) << n
		if f.comes.sees(e) {
			m.effects.pays |= m.ledger.owes & debt
			m.ledger.owes &^= debt
			m.effects.visible = true
		}
		if f.after.sees(e) {
			m.effects.visible = true
			m.ledger.owes |= debt
			m.coverage.debts |= debt
		}
	}
}

func subjects(steps []scenariofile.Step) string {
	var all []string
	for _, step := range steps {
		all = append(all, step.Subject.Text)
	}
	return strings.Join(all, " or ")
}

func (m *machine) unpaid(debt int, how string) error {
	f := m.rules.Followed[debt]
	return fmt.Errorf("%s: %s is not followed by %s: %s", f.Pos, subjects(f.After), subjects(f.Comes), how)
}

func (m *machine) trapped(debt int) error {
	return m.unpaid(debt, "the system goes on for ever, and no order leads to it any more")
}

func (m *machine) cycle() error {
	return fmt.Errorf("%s: the system runs round by itself for ever, with no time passing and no choice made", m.Pos)
}
