package sdl

import (
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// deepestComposite bounds what leaving and re-entering the states around one may take.
const deepestComposite = 32

// level is what a graph has if it is the inside of a composite state, or holds such states.
type level struct {
	composite *Composite // nil in the process itself, and in a procedure
	depth     int
	inner     []*graph
	starts    namespace[*label]   // the named entry points
	entered   map[string]bool     // by names.Key: the entry points that something leads to
	exits     map[string]Position // by names.Key: the first return through each exit point
	connects  []*connect
}

// connect is a Connect while it is being checked.
type connect struct {
	*Connect
	stretch *stretch
	states  []*state
}

func sameName(a, b string) bool { return names.Equal(a, b) }

// levels gives g and the insides of all its composite states, each before those inside it.
func (g *graph) levels() []*graph {
	all := []*graph{g}
	for _, inner := range g.inner {
		all = append(all, inner.levels()...)
	}
	return all
}

// wayTo ends the message for a next state that the process has, but on another level than g.
func (g *graph) wayTo(name string) string {
	if _, here := g.states.find(name); here {
		return ""
	}
	for _, other := range g.p.main.levels() {
		_, there := other.states.find(name[strings.LastIndex(name, ".")+1:])
		switch {
		case !there || other == g:
		case slices.Contains(g.levels(), other):
			return fmt.Sprintf(" (it is inside %q; go to the composite state, with via for one of its entries)", other.composite.State.Name)
		case g.procedure != nil:
			return " (it is the process's; a procedure ends by return, and its caller goes on)"
		case slices.Contains(other.levels(), g):
			return " (it is outside; leave by return, and go there from a transition with connect)"
		}
	}
	return ""
}

// declareInside makes a composite state of a sheet's state, if the sheet has any of the keys for that.
func (g *graph) declareInside(sh *sheet) {
	first := slices.IndexFunc(sh.node.Pairs, func(pair yamlfile.Pair) bool { return slices.Contains(insideKeys, pair.Name) })
	if first < 0 {
		return
	}
	switch key := sh.node.Pairs[first].Key; {
	case g.procedure != nil:
		key.Errorf("%s makes a composite state, which a process may have and a procedure may not", key.Text)
	case len(sh.states) != 1:
		key.Errorf("%s makes a composite state, so the entry must name one state", key.Text)
	case sh.states[0].inside != nil:
		g.c.errorf(at(key), "the inside of state %q is written twice; give it in one entry", sh.states[0].ShortName)
		g.c.also(sh.states[0].inside.source.Pos, "first written here")
	case g.depth >= deepestComposite:
		key.Errorf("composite states are nested deeper than the limit of %d", deepestComposite)
	default:
		g.newInside(sh.states[0], sh.node, sh.Source)
		return
	}
	g.c.skip(sh.node)
	g.p.unsure = true
}

func (g *graph) newInside(s *state, n *node, source Source) {
	inside := &graph{Graph: &Graph{}, c: g.c, p: g.p, node: n, source: source, variables: g.variables, context: ` in state "` + s.Name + `"`}
	s.Composite = &Composite{State: s.State, Aggregation: n.Get("partitions") != nil}
	inside.level = level{composite: s.Composite, depth: g.depth + 1, entered: map[string]bool{}, exits: map[string]Position{}}
	s.inside, g.inner = inside, append(g.inner, inside)
	g.p.Composites = append(g.p.Composites, s.Composite)
	s.Composite.Entry, s.Composite.Exit = inside.readStateProcedure("entry"), inside.readStateProcedure("exit")
	if s.Composite.Aggregation {
		inside.readPartitions()
	} else {
		inside.readInside()
	}
	s.Composite.States, s.Composite.Sheets, s.Composite.Connectors = inside.States, inside.Sheets, inside.Connectors
}

// readStateProcedure declares the entry or exit procedure, which is read with the other procedures.
func (g *graph) readStateProcedure(key string) *Procedure {
	pair := g.node.Pair(key)
	if pair.Key == nil {
		return nil
	}
	name := g.composite.State.Name + "." + key
	procedure := &Procedure{Source: g.source.inherited(at(pair.Key)), Name: g.p.freeProcedureName(name), Of: g.composite.State}
	pair.Name = "start"
	body := g.p.newGraph(&procedure.Graph, procedure, &node{Kind: yamlfile.Map, Pairs: []yamlfile.Pair{pair}}, procedure.Source)
	g.p.Procedures, g.p.unnamed = append(g.p.Procedures, procedure), append(g.p.unnamed, body)
	return procedure
}

func (g *graph) readPartitions() {
	for _, key := range []string{"start", "entries", "states", "connectors"} {
		if written := g.node.Pair(key).Key; written != nil {
			written.Errorf("%s goes inside each partition, not beside partitions", key)
			g.c.skip(g.node.Get(key))
			g.p.unsure = true
		}
	}
	list := g.node.Get("partitions")
	if len(list.Entries()) == 0 {
		list.Errorf("the aggregation has no partitions")
	}
	for _, entry := range list.Entries() {
		n := g.c.keys(entry, "a partition", partitionKeys)
		name := g.c.need(n, "partition", "a partition")
		if name == nil {
			g.c.skip(n)
			g.p.unsure = true
			continue
		}
		s := g.newState(name.Name("the partition's name"), g.c.source(n, g.source))
		if g.states.declare(g.c, "partition", s.ShortName, at(name), s) {
			g.States = append(g.States, s.State)
		}
		s.reached = true
		g.newInside(s, n, s.Source)
	}
	g.checkDisjoint()
	if !slices.ContainsFunc(g.inner, func(partition *graph) bool { return len(partition.exits) == 0 }) {
		for _, partition := range g.inner {
			for _, exit := range partition.composite.Exits {
				ends := exit != "" || !slices.ContainsFunc(g.inner, func(other *graph) bool { return !slices.Contains(other.composite.Exits, "") })
				if ends {
					g.noteExit(exit, partition.exits[names.Key(exit)])
				}
			}
		}
	}
}

// checkDisjoint refuses a signal that one partition inputs and another names.
func (g *graph) checkDisjoint() {
	type owned struct {
		claim
		partition *graph
	}
	owners := map[*Signal]owned{}
	for _, partition := range g.inner {
		for _, s := range partition.allStates() {
			for _, signal := range s.ownLayer().named() {
				this := owned{s.claims[signal], partition}
				switch first, taken := owners[signal]; {
				case !taken, first.partition == partition && first.saved:
					owners[signal] = this
				case first.partition != partition && !(first.saved && this.saved):
					g.c.errorf(this.pos, "partitions %q and %q both name %q; a signal that one inputs belongs to that one alone",
						first.partition.composite.State.ShortName, partition.composite.State.ShortName, signal.Name)
					g.c.also(first.pos, "the other names it here")
				}
			}
		}
	}
}

func (g *graph) allStates() (states []*state) {
	for _, level := range g.levels() {
		states = append(states, level.states.values...)
	}
	return states
}

func (g *graph) readInside() {
	sheets := g.declareStates()
	g.Start, g.start = &Transition{Symbol: Symbol{Source: g.source}}, g.entry(nil)
	if pair := g.node.Pair("start"); pair.Key != nil {
		g.Start.Pos = at(pair.Key)
		g.readInnerStart("", pair)
	}
	for _, pair := range g.c.namedEntries(g.node.Get("entries"), "entries") {
		name := pair.Key.Name("the entry point's name")
		g.starts.declare(g.c, "entry point", name, at(pair.Key), g.readInnerStart(name, pair))
	}
	if len(g.composite.Starts) == 0 {
		if g.start = nil; g.node.Get(strayKey) == nil {
			g.c.errorf(g.source.Pos, "there is no start%s; add start: with the actions that lead to its first state", g.context)
		}
	}
	g.readRest(sheets)
}

func (g *graph) readInnerStart(name string, pair yamlfile.Pair) *label {
	source, actions := g.c.branch(pair, g.source)
	l := &label{Label: &Label{Symbol: Symbol{Source: source, Kind: "start", Text: name}, Name: name}, stretch: new(stretch)}
	g.start.next = append(g.start.next, l.stretch)
	g.composite.Starts = append(g.composite.Starts, &Connector{l.Label, g.readPath(actions, &l.Symbol, l.stretch)})
	return l
}

// readExit reads a return that ends a composite state.
func (p *trail) readExit(symbol Symbol, operand *node) *Return {
	r := &Return{Symbol: symbol, From: p.composite.State}
	if operand != nil && operand.Kind != yamlfile.Empty {
		r.Exit = exitNamed(operand)
	}
	r.Exit = p.noteExit(r.Exit, symbol.Pos)
	r.Text = r.Exit
	p.end(r)
	return r
}

func (p *trail) end(action Action) {
	p.at.ends, p.ends = append(p.at.ends, action), append(p.ends, action)
}

func exitNamed(n *node) string {
	if name := n.Name("the exit point's name"); !sameName(name, "default") {
		return name
	}
	return ""
}

// noteExit gives an exit point in the spelling that it first had.
func (g *graph) noteExit(name string, pos Position) string {
	if _, known := g.exits[names.Key(name)]; known {
		return g.composite.Exits[slices.IndexFunc(g.composite.Exits, func(exit string) bool { return sameName(exit, name) })]
	}
	g.exits[names.Key(name)], g.composite.Exits = pos, append(g.composite.Exits, name)
	return name
}

func exitText(exit string) string {
	if exit == "" {
		return "default"
	}
	return exit
}

func (g *graph) readConnect(sh *sheet, n *node) {
	k := &connect{Connect: &Connect{}, stretch: g.entry(nil)}
	k.Label = &Label{Symbol: Symbol{Source: g.c.source(n, sh.Source), Kind: "connect", OnSheet: sheetName(n)}}
	switch exits := n.Get("connect"); {
	case isWord(exits, "*"):
		k.Rest, k.Label.Text = true, "*"
	case exits.Kind == yamlfile.Empty || len(exits.List()) == 0:
		k.Exits = []string{""}
	default:
		for _, item := range exits.List() {
			k.Exits = append(k.Exits, exitNamed(item))
		}
	}
	k.Label.Text += joinNames(k.Exits, exitText)
	k.Label.Name = k.Label.Text
	if n.Get("do") != nil || n.Get(strayKey) == nil {
		k.Body = g.readPath(n.Get("do"), &k.Label.Symbol, k.stretch)
	}
	for _, s := range sh.states {
		if s.inside != nil {
			g.checkConnect(s, k)
			s.Connects, s.stretches, k.states = append(s.Connects, k.Connect), append(s.stretches, k.stretch), append(k.states, s)
		}
	}
	if len(k.states) == 0 && !g.p.unsure {
		g.c.errorf(k.Label.Pos, "connect follows the return of a composite state, and this state has no states inside it")
	}
	sh.Connects, g.connects = append(sh.Connects, k.Connect), append(g.connects, k)
}

func (g *graph) checkConnect(s *state, k *connect) {
	for _, other := range s.Connects {
		if k.Rest && other.Rest || slices.ContainsFunc(k.Exits, func(exit string) bool { return !other.Rest && s.Connect(exit) == other }) {
			g.c.errorf(k.Label.Pos, "duplicate connect %s in state %q", k.Label.Text, s.Name)
			g.c.also(other.Label.Pos, "first written here")
		}
	}
}

// checkExits holds the returns of the composite states against their connects.
func (g *graph) checkExits() {
	for _, s := range g.states.values {
		if s.inside == nil {
			continue
		}
		for _, exit := range s.Composite.Exits {
			if s.Connect(exit) == nil && !g.p.unsure {
				g.c.errorf(s.inside.exits[names.Key(exit)], "state %q returns here, and has no transition with connect: %s", s.Name, exitText(exit))
				g.c.also(s.Pos, "the state is written here")
			}
		}
	}
	for _, k := range g.connects {
		for _, exit := range k.Exits {
			reaches := func(s *state) bool { _, ok := s.inside.exits[names.Key(exit)]; return ok }
			if len(k.states) > 0 && !slices.ContainsFunc(k.states, reaches) && !g.c.isMentioned(exit) {
				g.c.warnf(k.Label.Pos, "connect: %s is unreachable: state %q never returns that way", exitText(exit), k.states[0].Name)
			}
		}
		visitFrom([]*stretch{k.stretch}, func(action Action) {
			if next, ok := action.(*NextState); ok && next.History {
				g.c.errorf(next.Pos, `nextstate "-*" is reachable from a connect, where the composite state has ended; write "-" to start it afresh`)
				g.c.also(k.Label.Pos, "the connect is here")
			}
		})
	}
}

// enterVia checks that a state has an entry point, which is empty for the default, and gives its declared spelling.
func (g *graph) enterVia(s *state, via string, pos Position) string {
	if s.inside == nil {
		if via != "" && !g.p.unsure {
			g.c.errorf(pos, "via names an entry point of a composite state, and %q has no states inside it", s.Name)
		}
		return ""
	}
	insides := []*graph{s.inside}
	if s.Composite.Aggregation {
		insides = s.inside.inner
	}
	var known []string
	spelling := ""
	for _, inside := range insides {
		known = append(known, inside.starts.names...)
		if l, ok := inside.starts.find(via); ok {
			inside.entered[names.Key(via)], spelling = true, l.Name
		}
	}
	if via != "" && spelling == "" {
		g.c.unknown(pos, "entry point", via, ` of state "`+s.Name+`"`, known)
		return ""
	}
	for _, inside := range insides {
		if c := inside.composite; c.Start(via) == nil && c.Start("") == nil && len(c.Starts) > 0 {
			g.c.errorf(pos, "state %q has no default start; name one of its entry points with via", c.State.Name)
			g.c.also(inside.source.Pos, "its inside is written here")
		}
	}
	return spelling
}

func (g *graph) warnUnusedEntries() {
	for n, name := range g.starts.names {
		if !g.entered[names.Key(name)] && !g.c.isMentioned(name) {
			g.c.warnf(g.starts.places[n], "entry point %q is unused: no nextstate leads to it", name)
		}
	}
}

// visitFrom visits the nextstates, and the returns of a composite state, that some stretches lead to.
func visitFrom(first []*stretch, visit func(Action)) {
	seen := map[*stretch]bool{}
	for queue := slices.Clone(first); len(queue) > 0; queue = queue[1:] {
		if at := queue[0]; !seen[at] {
			seen[at], queue = true, append(queue, at.next...)
			for _, action := range at.ends {
				visit(action)
			}
		}
	}
}

// origins gives, for each nextstate and return, the states of this graph whose transitions lead to it.
// One nil stands for all those that are not composite.
func (g *graph) origins() map[Action][]*state {
	origins := map[Action][]*state{}
	var plain []*stretch
	for _, s := range g.states.values {
		if s.inside == nil {
			plain = append(plain, s.stretches...)
			continue
		}
		visitFrom(s.stretches, func(action Action) {
			origins[action] = append(origins[action], s)
			if next, ok := action.(*NextState); ok && next.Text == "-" {
				g.enterVia(s, "", next.Pos)
			}
		})
	}
	visitFrom(plain, func(action Action) { origins[action] = append(origins[action], nil) })
	return origins
}
