package verify

import (
	"slices"
	"time"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// channel is one whose signals are held in the ledger on their way.
type channel struct {
	scenariofile.Channel
	name string // as the model spells it
}

// faults count how often a channel has gone wrong.
type faults struct{ Lost, Repeated, Reordered, Delayed int }

// held is a signal on its way. The ledger keeps them by lane, oldest first.
type held struct {
	Lane                int
	Signal              runtime.Signal
	From, To, Addressee runtime.PId
}

// A lane is the part of a channel that joins two sets.
func (m *machine) laneOf(channel int, from, to *runtime.Set) int {
	return (channel*len(m.sets)+m.sets[from])*len(m.sets) + m.sets[to]
}

func (m *machine) partsOf(lane int) (channel int, from, to *runtime.Set) {
	sets := m.stage.Sets()
	return lane / len(sets) / len(sets), sets[lane/len(sets)%len(sets)], sets[lane%len(sets)]
}

func (m *machine) channelTypes() (all []runtime.ChannelType) {
	for _, pkg := range m.stage.Packages() {
		for _, system := range pkg.Systems {
			if slices.ContainsFunc(m.system.Installed(), func(b *runtime.Block) bool { return b.Type() == &system.BlockType }) {
				all = append(all, system.Channels...)
			}
		}
	}
	return all
}

func (m *machine) addChannels() {
	var inner []string
	for _, kind := range m.channelTypes() {
		if kind.From == "" || kind.To == "" {
			continue
		}
		inner = append(inner, kind.Name)
		listed := slices.IndexFunc(m.rules.Channels, func(c scenariofile.Channel) bool { return c.Name.Is(kind.Name) })
		if listed < 0 && !kind.Delays || slices.ContainsFunc(m.channels, func(c channel) bool { return c.name == kind.Name }) {
			continue
		}
		added := channel{name: kind.Name}
		if listed >= 0 {
			added.Channel = m.rules.Channels[listed]
		}
		if !added.DelayGiven && (added.Reorder > 0 || kind.Delays) {
			added.Delay = scenariofile.Unbounded
		}
		m.channels = append(m.channels, added)
	}
	for _, c := range m.rules.Channels {
		if !slices.ContainsFunc(inner, c.Name.Is) {
			play.Fail(c.Name.Pos, "no channel between two instances of this system is called %q%s", c.Name.Text, yamlfile.DidYouMean(c.Name.Text, inner))
		}
	}
	m.ledger.faults, m.ledger.hasChannels = make([]faults, len(m.channels)), len(m.channels) > 0
}

// hold takes a signal from the runtime if its channel delays or may go wrong.
func (m *machine) hold(d runtime.Delivery) bool {
	at := slices.IndexFunc(m.channels, func(c channel) bool { return c.name == d.Channel })
	if at < 0 {
		return false
	}
	lane := m.laneOf(at, m.running.Set(), m.system.Instance(d.To).Set())
	m.effects.holding = true
	end := len(m.ledger.held)
	for end > 0 && m.ledger.held[end-1].Lane > lane {
		end--
	}
	m.ledger.held = slices.Insert(m.ledger.held, end, held{lane, d.Signal, d.From, d.To, d.Addressee})
	return true
}

func (m *machine) channelMoves(into []move) []move {
	head := 0
	for n, h := range m.ledger.held {
		if h.Lane != m.ledger.held[head].Lane {
			head = n
		}
		at, _, _ := m.partsOf(h.Lane)
		c, done := &m.channels[at], m.ledger.faults[at]
		add := func(kind moveKind, actor uint16) { into = append(into, move{kind, actor, n, n - head}) }
		if n > head {
			if done.Reordered < c.Reorder {
				add(overtakeMove, 0)
			}
			continue
		}
		actor := uint16(firstLane | h.Lane%firstLane)
		if c.Delay == scenariofile.Unbounded || done.Delayed < c.Delay {
			actor = 0
		}
		if add(deliverMove, actor); done.Lost < c.Lose {
			add(loseMove, actor)
		}
		if done.Repeated < c.Repeat {
			add(repeatMove, actor)
		}
	}
	return into
}

// pass lets time pass, which each channel that has a signal on it counts as a delay.
func (m *machine) pass(by time.Duration) {
	counted := -1
	for _, h := range m.ledger.held {
		if at, _, _ := m.partsOf(h.Lane); at != counted && m.channels[at].Delay > 0 {
			m.ledger.faults[at].Delayed++
			counted = at
		}
	}
	_ = m.system.Pass(max(by, 0)) // it fails only within a transition
}

func (m *machine) carry(mv move) {
	h := m.ledger.held[mv.at]
	at, _, _ := m.partsOf(h.Lane)
	switch done := &m.ledger.faults[at]; mv.kind {
	case loseMove:
		done.Lost++
	case repeatMove:
		done.Repeated++
	case overtakeMove:
		done.Reordered++
	}
	if mv.kind != repeatMove {
		m.ledger.held = slices.Delete(m.ledger.held, mv.at, mv.at+1)
	}
	if mv.kind != loseMove {
		// A signal that finds no receiver, or no room, is traced as lost.
		_ = m.system.Deliver(runtime.Delivery{Signal: h.Signal, From: h.From, To: h.To, Addressee: h.Addressee, Channel: m.channels[at].name})
	}
}
