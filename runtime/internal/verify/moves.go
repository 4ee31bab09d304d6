package verify

import (
	"slices"
	"time"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/search"
)

type moveKind uint8

const (
	turnMove moveKind = iota
	spontaneousMove
	expireMove
	sendMove
	lateSendMove
	deliverMove
	overtakeMove
	loseMove
	repeatMove
)

var moveKeys = [...]scenariofile.MoveKind{
	scenariofile.MoveTurn, scenariofile.MoveSpontaneous, scenariofile.MoveExpire, scenariofile.MoveSend, scenariofile.MoveSend,
	scenariofile.MoveDeliver, scenariofile.MoveDeliver, scenariofile.MoveLose, scenariofile.MoveRepeat,
}

// move is one thing that can happen next. It holds no pointer, so it means the
// same in every machine that is in that state.
type move struct {
	kind moveKind
	// actor is not 0 if the move is made before any time passes.
	actor uint16
	// at is a place in the system's turns, the environment or the held signals.
	at int
	// within is the place of a combination of values, or of a signal in its lane.
	within int
}

// firstLane is the first actor that is no instance.
const firstLane = 1 << 15

func (m *machine) actorOf(i *runtime.Instance) uint16 {
	rank := 0
	if set := i.Set(); set.First() != i {
		for other := range set.Instances() {
			if other == i {
				break
			}
			rank++
		}
	}
	return 1 + uint16((rank*len(m.sets)+m.sets[i.Set()])%(firstLane-1))
}

// justBefore is how long before a timer expires a late signal comes.
const justBefore = time.Microsecond

// moves lists what can happen. Time passes only when no actor has a move.
func (m *machine) moves(into []move) []move {
	m.turns = m.system.Turns(m.turns[:0])
	quiet := true
	for n := range m.turns {
		switch turn := &m.turns[n]; {
		case turn.Kind != runtime.TurnSpontaneous && m.rules.Queued:
			return append(into[:0], move{kind: turnMove, at: n, actor: 1})
		case turn.Kind != runtime.TurnSpontaneous:
			into, quiet = append(into, move{kind: turnMove, at: n, actor: m.actorOf(turn.Instance)}), false
		case m.observerOf(turn.Instance) == nil:
			into = append(into, move{kind: spontaneousMove, at: n})
		}
	}
	if len(m.ledger.held) > 0 {
		into = m.channelMoves(into)
		quiet = !slices.ContainsFunc(into, func(mv move) bool { return mv.actor != 0 })
	}
	for n := range m.rules.Environment {
		stimulus := &m.rules.Environment[n]
		if m.ledger.sent[n] == stimulus.Times {
			continue
		}
		for values := range stimulus.Sends {
			if into = append(into, move{kind: sendMove, at: n, within: values}); stimulus.Late && quiet && m.timeLeft() > justBefore {
				into = append(into, move{kind: lateSendMove, at: n, within: values})
			}
		}
	}
	if _, running := m.system.NextTimer(); running && quiet {
		into = append(into, move{kind: expireMove})
	}
	return into
}

func (m *machine) timeLeft() time.Duration {
	if at, running := m.system.NextTimer(); running {
		return at - m.system.Now()
	}
	return 0
}

// make makes one of the moves that were listed last, with the choices that the
// chooser holds, and gives its edge. What else came of it is in the effects.
func (m *machine) make(mv move) search.Edge {
	m.effects = effects{}
	m.chooser.made = m.chooser.made[:0]
	switch mv.kind {
	case turnMove, spontaneousMove:
		if mv.kind == turnMove && m.rules.Queued {
			break
		}
		if m.creates {
			m.turns = m.system.Turns(m.turns[:0])
		}
		m.take(m.turns[mv.at])
	case expireMove:
		m.pass(m.timeLeft())
		m.effects.watched = true
	case lateSendMove:
		m.pass(m.timeLeft() - justBefore)
		fallthrough
	case sendMove:
		m.ledger.sent[mv.at]++
		m.sends[mv.at][mv.within]()
	default:
		m.carry(mv)
	}
	if m.rules.Queued {
		m.runQueue()
	} else if m.effects.watched {
		m.runObservers()
	}
	return search.Edge{Actor: mv.actor, Chosen: mv.kind > deliverMove || len(m.chooser.made) > 0, Pays: m.effects.pays}
}

// take leaves a dynamic error to the event that reports it.
func (m *machine) take(turn runtime.Turn) { _ = m.system.Take(turn) }

const mostQueuedTurns = 100_000

// runQueue is System.Run, except that it ends with the first finding.
func (m *machine) runQueue() {
	for taken, more := 0, true; more && m.effects.finding == nil; taken++ {
		if taken == max(mostQueuedTurns, m.Limits.Steps) {
			m.find(m.Pos, "the system runs by itself for more than %d turns, with no time passing", taken)
		}
		more, _ = m.system.Step()
	}
}
