package verify

import (
	"bytes"
	"encoding/binary"
	"slices"

	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/search"
)

// memo keeps what transitions have done, as edits of an image. One without a host reads only
// its instance, its signal and its timers, so it does the same wherever those are the same.
// It changes how fast a search is, and never what it finds.
type memo struct {
	parts, after parts
	sources      []source // one for each instance, and then one for the ledger and the timers
	watchers     []int    // the instances that are observers
	checked      []int    // that the conditions read
	holds        map[string]bool
	key, stopped []byte

	entries                int
	tried, missed, resting int
}

// source is where some moves come from.
type source struct {
	mover
	timed, observes bool
	known           map[string]*known
	// The key and its entry in the last state, which the next one often shares.
	key   []byte
	entry *known
	taken int // the bytes of its port that a turn takes; dropAll if the key holds them all
}

// known is the moves of a source.
type known struct {
	moves   []knownMove
	outlook outlook
	wide    map[string]*known // if they touch the ledger or an observer: the entries by those
	opaque  bool              // they have to be run
}

type knownMove struct {
	move
	ways    []way
	touched footprint
}

type way struct {
	edits []edit
	edge  search.Edge
}

const (
	mostEntries = 1 << 16
	// With no more bytes than this, an image has too few signals to pile up.
	mostRecalledBytes = 4 * mostWaiting
	// A memo that misses in most of so many states rests for a while.
	trialStates = 4096
)

// isSelfContained reports whether nothing but an instance's own state and signal decides its turn.
func (m *machine) isSelfContained() bool {
	return !m.creates && !m.rules.Queued && m.Limits.Queue == 0 && len(m.ledger.answered) == 0 &&
		!slices.ContainsFunc(m.stage.Sets(), play.Engine().MayHaveHost)
}

func (w *worker) newMemo() *memo {
	m := &memo{holds: map[string]bool{}}
	for n, i := range w.pieces {
		s := source{mover: mover{i, w.groupOf(i.Set())}, timed: len(i.Process().Timers) > 0, observes: w.observerOf(i) != nil, known: map[string]*known{}}
		if m.sources = append(m.sources, s); s.observes {
			m.watchers = append(m.watchers, n)
		}
		if slices.ContainsFunc(w.always, func(c always) bool {
			return slices.ContainsFunc(c.reads, func(p *play.Party) bool { return p.Covers(i) })
		}) {
			m.checked = append(m.checked, n)
		}
	}
	m.sources = append(m.sources, source{timed: true, known: map[string]*known{}})
	if slices.ContainsFunc(w.always, func(c always) bool { return c.reads == nil }) {
		m.holds = nil
	}
	return m
}

// recall lists the moves of a state, unless it has to be loaded: to judge it, or to run them.
func (w *worker) recall(state []byte) bool {
	m := w.memo
	if m.tried++; m.tried == trialStates {
		if m.resting--; m.missed > trialStates*2/3 {
			m.resting = 30
		}
		m.tried, m.missed = 0, 0
	}
	if m.resting > 0 || len(state) > mostRecalledBytes {
		return false
	}
	if m.entries > mostEntries {
		m = w.newMemo()
		w.memo = m
	}
	m.parts.split(state, len(w.pieces))
	m.stopped = m.stopped[:0]
	for n := range w.pieces {
		if state[m.parts.sections[coreOf(n)].from] == 0 {
			m.stopped = binary.AppendUvarint(m.stopped, uint64(n+1))
		}
	}
	m.stopped = append(m.stopped, 0)
	w.options, w.movers = w.options[:0], w.movers[:0]
	quiet, missed := true, false
	for n := range m.sources {
		s := &m.sources[n]
		if s.observes {
			continue
		}
		entry := m.lookUp(n, quiet)
		if entry == nil {
			entry, missed = w.learn(state, n), true
		}
		if entry.opaque {
			m.missed++
			return false
		}
		for k := range entry.moves {
			known := &entry.moves[k]
			if w.options, w.recalled = append(w.options, known.move), append(w.recalled, known); s.instance != nil {
				w.movers, quiet = append(w.movers, s.mover), quiet && known.kind != turnMove
			}
		}
		w.outlook = entry.outlook
	}
	if missed {
		m.missed++
	}
	return len(w.options) > 0 && w.conditionsHold(state)
}

func (w *worker) conditionsHold(state []byte) bool {
	m := w.memo
	if len(w.always) == 0 {
		return true
	}
	m.key = m.key[:0]
	for _, n := range m.checked {
		m.key = append(m.key, m.parts.span(coreOf(n), coreOf(n))...)
	}
	if m.holds[string(m.key)] {
		return true
	}
	if w.load(state); w.checkAlways() != nil {
		return false
	}
	// Where the conditions read all instances, no two states have one key.
	if m.holds != nil && len(m.holds) < mostEntries {
		m.holds[string(m.key)] = true
	}
	return true
}

// lookUp gives the entry of a source in the present state, or nil.
func (m *memo) lookUp(n int, quiet bool) *known {
	s, p := &m.sources[n], &m.parts
	key := append(m.key[:0], m.stopped...)
	switch {
	case s.instance != nil:
		key = m.appendOwn(key, n)
	case quiet:
		key = m.appendShared(append(key, 1))
	default:
		key = m.appendShared(append(key, 0))
	}
	if s.timed && s.instance != nil {
		key = append(key, p.bytes(p.timers())...)
	}
	if m.key = key; s.entry == nil || string(key) != string(s.key) {
		s.key, s.entry = append(s.key[:0], key...), s.known[string(key)]
	}
	if s.entry == nil || s.entry.wide == nil {
		return s.entry
	}
	m.key = m.appendShared(m.key[:0])
	return s.entry.wide[string(m.key)]
}

// appendOwn adds an instance's core, and the first signal in its port. It adds all
// of them if the state may take another first, or a transition may remove an expiry.
func (m *memo) appendOwn(key []byte, n int) []byte {
	s, p := &m.sources[n], &m.parts
	key = append(key, p.span(coreOf(n), coreOf(n))...)
	port := p.bytes(portOf(n))
	if s.taken = 0; len(port) == 0 {
		return append(key, 0)
	}
	head, _ := binary.Uvarint(p.bytes(coreOf(n)))
	state := head>>1 - 1
	whole := state == 0 || s.instance.Process().States[state].Selective
	for at := 0; s.timed && !whole && at < len(port); {
		signal := chunkAt(port, at)
		whole, at = port[signal.from] == 0, signal.to
	}
	if whole {
		s.taken = dropAll
		return append(append(key, 2), p.span(portOf(n), portOf(n))...)
	}
	s.taken = chunkAt(port, 0).to
	return append(append(key, 1), port[:s.taken]...)
}

// appendShared adds the observers, the ledger and the timers.
func (m *memo) appendShared(key []byte) []byte {
	for _, n := range m.watchers {
		key = append(key, m.parts.span(coreOf(n), portOf(n))...)
	}
	return append(key, m.parts.span(coreOf(len(m.sources)-1), m.parts.timers())...)
}

// learn runs the moves of a source that has just been looked up in vain.
func (w *worker) learn(state []byte, n int) *known {
	m, s := w.memo, &w.memo.sources[n]
	options, movers, recalled := slices.Clone(w.options), slices.Clone(w.movers), slices.Clone(w.recalled)
	w.load(state)
	w.list()
	entry, wide := &known{outlook: w.outlook}, false
	for k, mv := range w.options {
		if k < len(w.movers) && w.movers[k].instance != s.instance || k >= len(w.movers) && s.instance != nil {
			continue
		}
		known := knownMove{move: mv}
		known.touched = w.eachWay(state, mv, func(edge search.Edge) {
			f := &w.effects.footprint
			shares := s.instance == nil || f.visible || f.held != 0 || f.global
			edits, local := m.editsTo(w.image, n, mv.kind, shares, f.stopped)
			known.ways = append(known.ways, way{edits, edge})
			wide, entry.opaque = wide || shares, entry.opaque || !local || w.effects.finding != nil
		})
		entry.moves = append(entry.moves, known)
	}
	w.options, w.movers, w.recalled = append(w.options[:0], options...), append(w.movers[:0], movers...), append(w.recalled[:0], recalled...)

	if m.entries++; s.entry == nil {
		if s.entry = entry; wide && s.instance != nil {
			s.entry = &known{wide: map[string]*known{}}
		}
		s.known[string(s.key)] = s.entry
	}
	if s.entry.wide != nil {
		s.entry.wide[string(m.appendShared(nil))] = entry
	}
	return entry
}

// editsTo gives what makes an image of the present one. It is not local if
// that changes more than the source's key holds, other than by adding to ports.
func (m *memo) editsTo(image []byte, source int, kind moveKind, shares, stopped bool) (edits []edit, local bool) {
	s, instances := &m.sources[source], len(m.sources)-1
	m.after.split(image, instances)
	for n := range m.parts.sections {
		before, after, owner := m.parts.bytes(n), m.after.bytes(n), n/2
		own, drop := owner == source && s.instance != nil, 0
		switch {
		case own && (n == coreOf(owner) || s.taken == dropAll || stopped),
			n == m.parts.timers() && s.timed,
			shares && (owner >= instances || m.sources[owner].observes):
			drop = dropAll
		case own && kind == turnMove:
			drop = s.taken
		case (owner >= instances || n == coreOf(owner)) && !bytes.Equal(before, after):
			return nil, false
		}
		added, kept := bytes.CutPrefix(after, before[min(drop, len(before)):])
		if !kept {
			return nil, false
		}
		if own && n == portOf(owner) && drop > 0 || !bytes.Equal(before, after) {
			edits = append(edits, edit{n, drop, string(added)})
		}
	}
	return edits, true
}
