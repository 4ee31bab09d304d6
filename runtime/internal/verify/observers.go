package verify

import (
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// observer is an instance beside the system. It takes its copies within the move that sent them.
type observer struct {
	instance *runtime.Instance
	pos      scenariofile.Position
	watch    sighting
	inputs   map[*runtime.SignalType]bool
}

func (m *machine) addObservers() {
	for _, o := range m.rules.Observers {
		m.observers = append(m.observers, observer{instance: m.stage.AddObserver(o), pos: o.Process.Pos, inputs: map[*runtime.SignalType]bool{}})
	}
	for n, o := range m.rules.Observers {
		m.observers[n].watch = m.sightingOf(o.Watch)
	}
}

func (m *machine) observerOf(i *runtime.Instance) *observer {
	for n := range m.observers {
		if m.observers[n].instance == i {
			return &m.observers[n]
		}
	}
	return nil
}

func (o *observer) wants(e *runtime.Event) bool {
	if o.watch != nil {
		return o.watch.sees(e)
	}
	signal := e.Signal.SignalType()
	inputs, known := o.inputs[signal]
	if !known {
		inputs = play.Takes(o.instance.Process(), signal)
		o.inputs[signal] = inputs
	}
	return inputs
}

func (m *machine) showObservers(e *runtime.Event) {
	for n := range m.observers {
		if o := &m.observers[n]; e.Kind == runtime.EventSent && !o.instance.Stopped() && o.wants(e) {
			m.effects.watched, m.effects.visible = true, true
			// The sending of the copy is an event too, and is written over e.
			original := *e
			if err := o.instance.SendFrom(e.From, e.Signal); err != nil {
				m.find(o.pos, "%v", err)
			}
			*e = original
		}
	}
}

// seeObserver takes an event, and reports true, if it is an observer's.
func (m *machine) seeObserver(e *runtime.Event) bool {
	o := m.observerOf(e.Instance)
	switch {
	case o == nil:
		return e.Instance == nil && slices.ContainsFunc(m.observers, func(o observer) bool { return o.instance.PId() == e.To })
	case e.Kind == runtime.EventFailed:
		m.find(o.pos, "a dynamic error in an observer: %v", e.Err)
	case e.Kind == runtime.EventSent && e.Leaves:
		m.find(o.pos, "%s reports %s", o.instance.Name(), m.stage.WriteSignal(e.Signal))
	}
	return true
}

const mostObserverTurns = 100_000

func (m *machine) runObservers() {
	for taken := 0; len(m.observers) > 0; taken++ {
		m.spare = m.system.Turns(m.spare[:0])
		at := slices.IndexFunc(m.spare, func(turn runtime.Turn) bool {
			return turn.Kind != runtime.TurnSpontaneous && m.observerOf(turn.Instance) != nil
		})
		if at < 0 {
			return
		}
		if taken == mostObserverTurns {
			m.find(m.observerOf(m.spare[at].Instance).pos, "%s never comes to rest", m.spare[at].Instance.Name())
			return
		}
		m.take(m.spare[at])
	}
}
