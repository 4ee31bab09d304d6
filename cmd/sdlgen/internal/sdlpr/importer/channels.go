package importer

import (
	"cmp"
	"slices"
	"strconv"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
)

// hop is one direction of a channel or signal route, within one block.
type hop struct {
	written  *syntax.Channel // nil for one that is implied
	path     syntax.Path
	owner    *agent
	from, to *agent // nil for the border of the owner
	signals  []*signal
}

// channel is a way from a set or the environment to another, through any number of hops.
type channel struct {
	channelEnds
	main    *hop // the outermost
	signals []*signal
	carried map[*signal]bool
}

type channelEnds struct {
	name     string
	from, to *agent
}

// route is a signal, and a channel, signal route, gate or receiver that an output of it may name.
type route struct {
	signal *signal
	way    string
}

// connect joins the hops into the language's channels, which lead from set to set.
func (sys *system) connect() {
	for _, b := range sys.agents {
		sys.readHops(b)
	}
	for _, h := range sys.root.leaving[nil] {
		sys.follow(nil, []*hop{h}, h.signals)
	}
	for _, b := range sys.agents {
		for _, set := range b.children {
			if set.process == nil {
				continue
			}
			for _, h := range b.leaving[set] {
				sys.follow(set, []*hop{h}, h.signals)
			}
			for _, request := range set.process.exported {
				way := []*hop{{owner: sys.root}}
				sys.arrive(channelEnds{request.name, nil, set}, way, way[0], []*signal{request})
				sys.arrive(channelEnds{request.name, set, nil}, way, way[0], []*signal{request.reply})
			}
		}
	}
	order := func(c *channel) int {
		if c.main.written == nil {
			return 0
		}
		n, _ := strconv.Atoi(c.main.written.Marked("order"))
		return n
	}
	slices.SortStableFunc(sys.channels, func(a, b *channel) int { return order(a) - order(b) })
	list := yamlout.List()
	for _, c := range sys.channels {
		list.Add(sys.write(c))
	}
	sys.root.node.PutFilled("channels", list)
}

func (sys *system) write(c *channel) *yamlout.Node {
	end := func(set *agent) string {
		if set == nil {
			return "env"
		}
		return set.name
	}
	var texts []string
	listed := map[*signal]bool{}
	for _, name := range c.main.path.Signals {
		s := c.main.owner.scope
		members := s.expand([]syntax.Name{name})
		if list := find(s, signalsOf, name); list != nil && list.members != nil && !slices.ContainsFunc(members, func(m *signal) bool { return !c.carried[m] }) {
			texts = append(texts, sys.signalText(list))
			for _, member := range members {
				listed[member] = true
			}
		}
	}
	for _, signal := range c.signals {
		if !listed[signal] {
			texts = append(texts, sys.signalText(signal))
		}
	}
	n := yamlout.Map("channel", c.name, "from", end(c.from), "to", end(c.to)).Put("signals", yamlout.Texts(texts...)).Inline()
	if c.main.written != nil {
		annotate(n, c.main.written.Remarks)
	}
	return n
}

// traffic gives the signals that the processes in an agent input and output.
func traffic(a *agent) (inputs, outputs []*signal) {
	if p := a.process; p != nil {
		inputs = slices.DeleteFunc(slices.Clone(p.inputs), func(s *signal) bool { return s.home == nil || s.calls != nil })
		return inputs, p.main.outputs
	}
	for _, child := range a.children {
		in, out := traffic(child)
		inputs, outputs = append(inputs, in...), append(outputs, out...)
	}
	return inputs, outputs
}

func (sys *system) readHops(b *agent) {
	b.leaving, b.joined = map[*agent][]*hop{}, map[[2]string]bool{}
	for _, connect := range b.unit.Connects {
		sys.spend(b.unit.Pos, len(connect.Outer)*len(connect.Inner))
		for _, outer := range connect.Outer {
			for _, inner := range connect.Inner {
				b.joined[[2]string{routeKey(outer), routeKey(inner)}] = true
			}
		}
	}
	end := func(e syntax.End) *agent {
		switch found := b.byName[e.Name.Key()]; {
		case found != nil || e.Name.Key() == "env":
			return found
		case len(b.children) != 1 || !sys.openGEODE():
			fail(e.Name.Pos, "%s %q has no block or process %q", b.unit.Kind, b.name, e.Name.Text)
		}
		return b.children[0] // OpenGEODE does not look at the name
	}
	for _, written := range b.unit.Channels {
		for _, path := range written.Paths {
			h := &hop{written: written, path: path, owner: b, from: end(path.From), to: end(path.To), signals: b.scope.expand(path.Signals)}
			switch {
			case h.from == nil && h.to == nil:
				fail(path.From.Name.Pos, "a channel cannot lead from env to env")
			case path.Signals != nil:
			case h.from != nil:
				_, h.signals = traffic(h.from)
			default:
				h.signals, _ = traffic(h.to)
			}
			b.leaving[h.from] = append(b.leaving[h.from], h)
		}
	}
	if len(b.leaving) == 0 {
		sys.implyHops(b)
	}
}

// routeKey goes by what is written, as an exported channel has many parts with one name.
func routeKey(name syntax.Name) string { return syntax.Name{Text: name.Written}.Key() }

// implyHops leads each signal of a block without routes to whoever inputs it.
func (sys *system) implyHops(b *agent) {
	if sys.out.exported {
		return
	}
	receivers, sent := map[*signal][]*agent{}, map[*signal]bool{}
	hops := map[[2]*agent]*hop{}
	add := func(from, to *agent, s *signal) {
		sys.spend(b.unit.Pos, 1)
		h := hops[[2]*agent{from, to}]
		if h == nil {
			h = &hop{owner: b, from: from, to: to}
			hops[[2]*agent{from, to}], b.leaving[from] = h, append(b.leaving[from], h)
		}
		h.signals = append(h.signals, s)
	}
	for _, child := range b.children {
		inputs, outputs := traffic(child)
		for _, s := range inputs {
			if list := receivers[s]; len(list) == 0 || list[len(list)-1] != child {
				receivers[s] = append(list, child)
			}
		}
		for _, s := range outputs {
			sent[s] = true
		}
	}
	for _, child := range b.children {
		inputs, outputs := traffic(child)
		for _, s := range inputs {
			if !sent[s] || b.outer != nil {
				add(nil, child, s)
			}
		}
		for _, s := range outputs {
			for _, receiver := range receivers[s] {
				if receiver != child || child.process != nil {
					add(child, receiver, s)
				}
			}
			if len(receivers[s]) == 0 || b.outer != nil {
				add(child, nil, s)
			}
		}
	}
}

// linked reports whether a hop outside a block goes on as one inside it.
func (b *agent) linked(outer, inner *hop, outerEnd, innerEnd syntax.End) bool {
	switch {
	case outer.written == nil || inner.written == nil:
		return true
	case outerEnd.Gate.Text != "" && innerEnd.Gate.Text != "":
		return outerEnd.Gate.Key() == innerEnd.Gate.Key()
	}
	return len(b.joined) == 0 || b.joined[[2]string{routeKey(outer.written.Name), routeKey(inner.written.Name)}]
}

func (sys *system) follow(from *agent, way []*hop, signals []*signal) {
	last := way[len(way)-1]
	if len(signals) == 0 {
		return
	}
	if last.to == nil && last.owner.outer == nil || last.to != nil && last.to.process != nil {
		main := slices.MinFunc(way, func(a, b *hop) int { return cmp.Or(a.implied()-b.implied(), a.owner.depth-b.owner.depth) })
		name := main.owner.name
		if main.written != nil {
			name = cmp.Or(main.written.Name.Text, name)
		}
		sys.arrive(channelEnds{name, from, last.to}, way, main, signals)
		return
	}
	carried := map[*signal]bool{}
	for _, s := range signals {
		carried[s] = true
	}
	onward := func(next *hop, linked bool) {
		if !linked {
			return
		}
		sys.spend(last.owner.unit.Pos, 1+len(next.signals)/8)
		if shared := slices.DeleteFunc(slices.Clone(next.signals), func(s *signal) bool { return !carried[s] }); len(shared) > 0 {
			sys.follow(from, append(slices.Clip(way), next), shared)
		}
	}
	if b := last.to; b != nil {
		sys.spend(b.unit.Pos, len(b.leaving[nil])/16)
		for _, next := range b.leaving[nil] {
			onward(next, b.linked(last, next, last.path.To, next.path.From))
		}
		return
	}
	b := last.owner
	sys.spend(b.unit.Pos, len(b.outer.leaving[b])/16)
	for _, next := range b.outer.leaving[b] {
		onward(next, b.linked(next, last, next.path.From, last.path.To))
	}
}

func (h *hop) implied() int {
	if h.written == nil {
		return 1
	}
	return 0
}

func (sys *system) arrive(ends channelEnds, way []*hop, main *hop, signals []*signal) {
	c := sys.byEnds[ends]
	if c == nil {
		c = &channel{channelEnds: ends, main: main, carried: map[*signal]bool{}}
		sys.byEnds[ends], sys.channels = c, append(sys.channels, c)
	}
	named := []string{"env"}
	if ends.to != nil {
		named = []string{ends.to.unit.Name.Key()}
	}
	for _, h := range way {
		if h.written != nil {
			named = append(named, h.written.Name.Key(), h.path.From.Gate.Key(), h.path.To.Gate.Key())
		}
	}
	for _, s := range signals {
		if !c.carried[s] {
			c.carried[s], c.signals = true, append(c.signals, s)
		}
		for _, name := range named {
			if key := (route{s, name}); ends.from != nil && ends.from.process.routes[key] == nil {
				ends.from.process.routes[key] = c
			}
		}
	}
}
