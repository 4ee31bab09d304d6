package sdl

import (
	"math"

	"example.com/sdlgen/internal/yamlfile"
)

// mostExpanded limits what the lists, signal lists and asterisks of one package stand for.
const mostExpanded = 2_000_000

// state is a State while it is being checked.
type state struct {
	*State
	claims     map[*Signal]claim // under the key restOfSignals too
	stretches  []*stretch        // where its transitions begin
	reached    bool
	lastListed *Sheet
	inside     *graph // of a composite state
}

// claim says which sheet first inputs or saves a signal in a state.
type claim struct {
	pos      Position
	saved    bool
	sheet    *Sheet
	provided *node // of an input
}

var restOfSignals = &Signal{Name: "*"}

// sheet is an entry under states whose transitions have yet to be read.
type sheet struct {
	*Sheet
	node   *node
	states []*state
}

func (g *graph) declareStates() (sheets []*sheet) {
	c := g.c
	for _, entry := range g.node.Get("states").Entries() {
		n, list := entry, entry
		if entry.Kind != yamlfile.Scalar {
			n = c.keys(entry, "a state", stateKeys)
			list = c.need(n, "state", "an entry under states")
		}
		if list == nil {
			c.skip(n)
			continue
		}
		sh := &sheet{Sheet: &Sheet{Source: c.source(n, g.source), OnSheet: sheetName(n), Asterisk: isWord(list, "*")}, node: n}
		sheets, g.Sheets = append(sheets, sh), append(g.Sheets, sh.Sheet)
		if sh.Asterisk {
			g.declareInside(sh)
			continue
		}
		if except := n.Pair("except").Key; except != nil {
			except.Errorf(`except goes only with state: "*"`)
		}
		if len(list.List()) == 0 {
			list.Errorf("the state's name is empty")
		}
		for _, item := range list.List() {
			g.declareState(sh, item)
		}
		g.declareInside(sh)
	}
	return sheets
}

func (g *graph) declareState(sh *sheet, item *node) {
	name := item.Name("the state's name")
	s, known := g.states.find(name)
	switch {
	case name == "":
		return
	case name == "*" || name == "-":
		item.Errorf("%q has a meaning of its own, and cannot name a state here", name)
		return
	case !known:
		s = g.newState(name, sh.Source)
		g.states.add(name, at(item), s)
		g.States = append(g.States, s.State)
	case s.lastListed == sh.Sheet:
		item.Errorf("duplicate state %q in the list", name)
		return
	}
	s.lastListed = sh.Sheet
	sh.states = append(sh.states, s)
}

func (g *graph) newState(name string, source Source) *state {
	s := &state{State: &State{Source: source, Name: name, ShortName: name}, claims: map[*Signal]claim{}}
	if g.composite != nil {
		s.Parent, s.Name = g.composite.State, g.composite.State.Name+"."+name
	}
	return s
}

func (g *graph) expandAsterisk(sh *sheet) {
	excepted := map[*state]bool{}
	for _, item := range sh.node.Get("except").List() {
		if s, ok := g.states.resolve(g.c, "state", item.Name("a state's name"), g.context, at(item)); ok && !excepted[s] {
			excepted[s] = true
			sh.Except = append(sh.Except, s.State)
		}
	}
	if len(excepted) == len(g.States) {
		g.c.warnf(sh.Pos, `state "*" stands for no state here, so its transitions are unreachable`)
	}
	if g.c.affords(len(g.States), sh.Pos) {
		for _, s := range g.states.values {
			if !excepted[s] {
				sh.states = append(sh.states, s)
			}
		}
	}
}

// affords counts what expansion adds, and reports when that first passes the limit.
func (c *checker) affords(count int, pos Position) bool {
	if c.expanded <= mostExpanded && c.expanded+count > mostExpanded {
		c.errorf(pos, "lists and asterisks expand to more than the limit of %d signals, states and transitions", mostExpanded)
	}
	c.expanded += count
	return c.expanded <= mostExpanded
}

func (g *graph) readSheet(sh *sheet) {
	if sh.Asterisk {
		g.expandAsterisk(sh)
	}
	for _, s := range sh.states {
		sh.States = append(sh.States, s.State)
	}
	if save := sh.node.Get("save"); !save.IsNull() {
		sh.SavesAt = at(save)
	}
	if save := sh.node.Get("save"); isWord(save, "*") {
		sh.SavesRest = true
		g.claimAll(sh, []namedSignal{{Signal: restOfSignals, pos: at(save)}}, true, nil)
	} else {
		saves, _ := g.c.signalList(g.p, save)
		sh.Saves, g.p.saves = bare(saves), append(g.p.saves, saves...)
		g.claimAll(sh, saves, true, nil)
	}
	for _, entry := range sh.node.Get("transitions").Entries() {
		g.readTransition(sh, entry)
	}
}

// claimAll records that the states of a sheet input or save the signals, and reports each clash once.
func (g *graph) claimAll(sh *sheet, signals []namedSignal, saved bool, provided *node) {
	for _, signal := range signals {
		if !g.c.affords(len(sh.states), signal.pos) {
			return
		}
		var reported map[Position]bool
		this := claim{signal.pos, saved, sh.Sheet, provided}
		for _, s := range sh.states {
			switch first, taken := s.claims[signal.Signal]; {
			case !taken:
				s.claims[signal.Signal] = this
				if saved && signal.Signal == restOfSignals {
					s.SavesRest = true
				} else if saved {
					s.Saves = append(s.Saves, signal.Signal)
				}
			case !saved && first.provided != nil && (provided == nil || provided.Text != first.provided.Text):
				s.claims[signal.Signal] = this
			case saved && first.saved, reported[first.pos]:
			default:
				if reported == nil {
					reported = map[Position]bool{}
				}
				reported[first.pos] = true
				g.reportClash(s, signal.Signal, first, this)
			}
		}
	}
}

func (g *graph) reportClash(s *state, signal *Signal, first, second claim) {
	advice := ""
	if first.sheet != second.sheet && (first.sheet.Asterisk || second.sheet.Asterisk) {
		advice = `; state "*" is expanded into every state and clashes with this one, unless it lists it under except`
	}
	if advice == "" && !first.saved && second.provided != nil {
		advice = "; the first whose provided holds takes the signal, so each but the last needs a condition of its own"
	}
	if first.saved == second.saved {
		g.c.errorf(second.pos, "duplicate input %q in state %q%s", signal.Name, s.Name, advice)
	} else {
		g.c.errorf(second.pos, "state %q both inputs and saves %q%s", s.Name, signal.Name, advice)
	}
	if first.saved {
		g.c.also(first.pos, "it is saved here")
	} else {
		g.c.also(first.pos, "it is input here")
	}
}

func (g *graph) readTransition(sh *sheet, entry *node) {
	form, n := g.c.form(entry, "a transition", transitionForms)
	if n == nil {
		g.p.unsure = true
		return
	}
	if form == "connect" {
		g.readConnect(sh, n)
		return
	}
	t := &Transition{Symbol: Symbol{Source: g.c.source(n, sh.Source), Kind: form, OnSheet: sheetName(n)}}
	if form == "when" {
		g.readContinuous(t, n)
	} else {
		g.readInput(sh, t, n)
	}
	first := g.entry(t.In)
	first.candidates = candidates{t.Trigger == TriggerRest, t.Signals}
	s := g.scope(first)
	g.typing = append(g.typing, func() { s.typeTrigger(t, n) })
	if n.Get("do") != nil || n.Get(strayKey) == nil {
		t.Body = g.readPath(n.Get("do"), &t.Symbol, first)
	}
	sh.Transitions = append(sh.Transitions, t)
	if g.c.affords(len(sh.states), t.Pos) {
		for _, s := range sh.states {
			s.Transitions, s.stretches = append(s.Transitions, t), append(s.stretches, first)
		}
	}
}

func (g *graph) readContinuous(t *Transition, n *node) {
	t.Trigger, t.Rank = TriggerContinuous, math.MaxInt32
	priority := n.Get("priority")
	if rank, ok := priority.Int("the priority of a continuous signal"); ok && (rank < 0 || rank >= math.MaxInt32) {
		priority.Errorf("a priority is from 0 to %d, not %d", math.MaxInt32-1, rank)
	} else if ok {
		t.Rank = rank
	}
}

func (g *graph) readInput(sh *sheet, t *Transition, n *node) {
	input := n.Get("input")
	t.Priority, _ = n.Get("priority").Bool("the priority of an input")
	signals := []namedSignal{{pos: at(input)}}
	switch {
	case isWord(input, "*"):
		t.Trigger, t.In, signals[0].Signal = TriggerRest, typeAnySignal, restOfSignals
		g.p.takesRest = true
	case isWord(input, "none") && !g.p.declaresNone(input.List()[0]):
		t.Trigger, t.Text = TriggerNone, "none"
		if t.Priority {
			n.Get("priority").Errorf("input: none consumes no signal, so it cannot have priority")
		}
		return
	default:
		var complete bool
		signals, complete = g.c.signalList(g.p, input)
		t.Trigger, t.Signals, t.In = TriggerSignals, bare(signals), typeAnySignal
		if complete && len(signals) == 0 {
			input.Errorf("the input names no signal")
		}
		if !complete || len(signals) == 0 {
			t.In, g.p.unsure = typeInvalid, true
		} else if len(signals) == 1 {
			t.In = signals[0].Type
		}
		for _, s := range signals {
			if _, known := g.p.inputs[s.Signal]; !known {
				g.p.inputs[s.Signal] = s.pos
			}
		}
	}
	t.Text = signalNames(bare(signals))
	g.claimAll(sh, signals, false, n.Get("provided"))
}

// declaresNone reports whether the word none, written at n, names a signal or timer.
func (p *process) declaresNone(n *node) bool {
	if t, ok := p.timers.find(n.Text); ok {
		return t.Name == n.Text || n.Text != "none"
	}
	set, ok := visible(p.c, signalsOf, n.Text, at(n))
	return ok && (set.name == n.Text || n.Text != "none")
}

func (s *scope) typeTrigger(t *Transition, n *node) {
	if t.Trigger == TriggerContinuous {
		t.Guard = s.value(n.Get("when"), typeBool, "when")
		t.Text = t.Guard.String()
		return
	}
	if provided := n.Get("provided"); provided != nil {
		t.Guard = s.value(provided, typeBool, "provided")
	}
	into := n.Get("into")
	if into == nil {
		return
	}
	t.Into = s.target(into)
	switch got := t.Into.Type; {
	case t.In == nil:
		into.Errorf("input: none consumes no signal to put into %s", t.Into)
	case got == typeInvalid || t.In == typeInvalid || got.Kind == KindAnySignal || got == t.In:
	default:
		into.Errorf("into takes the whole signal, so it needs a variable of type %s, but %s has type %s", t.In, t.Into, got)
	}
}
