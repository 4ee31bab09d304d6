package sdl

import (
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

const (
	mostInstances = 1_000_000 // that a system starts with
	mostChannels  = 100_000   // once the lists of ends are expanded
)

// system is a System while it is being checked.
type system struct {
	*System
	c        *checker
	sets     namespace[*instanceSet]
	blocks   namespace[*Block]
	channels namespace[*Channel] // the first of each name
	written  []*writtenChannel
	ends     map[channelEnds]*Channel
	holds    map[*Process]bool
	starting int
	unsure   bool // a channel is faulty, so routes may be missing
}

// instanceSet is an InstanceSet while it is being checked.
type instanceSet struct {
	*InstanceSet
	process *process // nil if it is unknown
	nested  bool     // it is in a block of the system
}

// writtenChannel is one entry under channels. A nil end is the environment.
type writtenChannel struct {
	node     *node
	source   Source
	name     string
	from, to []*instanceSet
	signals  []namedSignal
}

type channelEnds struct {
	name     string
	from, to *instanceSet
}

func (c *checker) readSystem(d *document) {
	name := d.node.Get("system")
	if name == nil {
		return
	}
	root := &Block{Source: d.source, Name: name.Name("the system's name"), Count: 1}
	root.Pos = at(d.node.Pair("system").Key)
	s := &system{System: &System{Block: root, Package: c.pkg}, c: c, ends: map[channelEnds]*Channel{}, holds: map[*Process]bool{}}
	if c.declared.systems.declare(c, "system", s.Name, s.Pos, s.System) {
		d.file.Systems = append(d.file.Systems, s.System)
	}
	c.systems = append(c.systems, s)
	s.readBlock(root, d.node, 1)
	if len(s.sets.values) == 0 && !s.unsure {
		c.errorf(s.Pos, "system %q has no instances", s.Name)
	}
	for _, w := range s.written {
		s.readChannel(w)
	}
}

// readBlock reads a block of which the system starts with so many copies.
func (s *system) readBlock(b *Block, n *node, copies int) {
	c := s.c
	s.unsure = s.unsure || n.Get(strayKey) != nil
	for _, entry := range n.Get("instances").Entries() {
		if set := s.readSet(entry, b); set != nil {
			b.Sets = append(b.Sets, set)
			s.starts(copies*set.Initial, set.Pos)
		} else {
			s.unsure = true
		}
	}
	for _, entry := range n.Get("channels").Entries() {
		if entry = c.keys(entry, "a channel", channelKeys); entry != nil {
			s.written = append(s.written, &writtenChannel{node: entry, source: c.source(entry, b.Source)})
		} else {
			s.unsure = true
		}
	}
	for _, entry := range n.Get("blocks").Entries() {
		entry = c.keys(entry, "a block", blockKeys)
		name := c.need(entry, "block", "a block")
		if name == nil {
			c.skip(entry)
			s.unsure = true
			continue
		}
		inner := &Block{Source: c.source(entry, b.Source), Name: name.Name("the block's name"), Count: readCount(entry, "count", 0, 1)}
		s.blocks.declare(c, "block", inner.Name, inner.Pos, inner)
		b.Blocks = append(b.Blocks, inner)
		s.starts(copies*inner.Count, inner.Pos)
		s.readBlock(inner, entry, min(copies*inner.Count, mostInstances))
	}
}

func (s *system) starts(count int, pos Position) {
	if s.starting <= mostInstances && s.starting+count > mostInstances {
		s.c.errorf(pos, "the system starts with more than the limit of %d instances and blocks", mostInstances)
	}
	s.starting += count
}

func readCount(n *node, key string, least, otherwise int) int {
	count, ok := n.Get(key).Int(key)
	if ok && (count < least || count > mostInstances) {
		n.Get(key).Errorf("%s is from %d to %d, not %d", key, least, mostInstances, count)
	} else if ok {
		return count
	}
	return otherwise
}

func (s *system) readSet(n *node, b *Block) *InstanceSet {
	c, name := s.c, n
	if n.Kind != yamlfile.Scalar {
		n = c.keys(n, "an instance set", instanceKeys)
		name = c.need(n, "process", "an instance set")
	}
	if name == nil {
		c.skip(n)
		return nil
	}
	set := &instanceSet{InstanceSet: &InstanceSet{Source: c.source(n, b.Source), Name: name.Text}, process: c.processNamed(name), nested: b != s.Block}
	if p := set.process; p != nil {
		set.Process, set.Name = p.Process, p.Name
		set.With = (&scope{c: c, inSystem: true}).argumentsFor(n.Get("with"), p.main)
		s.holds[p.Process] = true
	} else {
		s.unsure = true
		mark(&c.skipped, c.nearest(name.Text, c.declared.processes.names))
	}
	if alias := n.Get("as"); alias != nil {
		set.Name = alias.Name("as")
	}
	set.Initial, set.Max = readCount(n, "initial", 0, 1), readCount(n, "max", 1, 0)
	set.Gateway, _ = n.Get("gateway").Bool("gateway")
	if set.Max > 0 && set.Initial > set.Max {
		n.Get("initial").Errorf("initial is %d, which is more than max, %d", set.Initial, set.Max)
	}
	if names.Equal(set.Name, "env") {
		c.errorf(set.Pos, "env is the environment; give this instance set another name with as")
	}
	s.sets.declare(c, "instance set", set.Name, set.Pos, set)
	return set.InstanceSet
}

func (s *system) readChannel(w *writtenChannel) {
	c, n := s.c, w.node
	w.name = c.need(n, "channel", "a channel").Name("the channel's name")
	if first, known := s.channels.find(w.name); known {
		w.name = first.Name
	}
	w.from, w.to = s.readEnds(n, "from"), s.readEnds(n, "to")
	var complete bool
	list := c.need(n, "signals", "a channel")
	if w.signals, complete = c.signalList(nil, list); !complete || list == nil {
		s.unsure = true
	}
	if len(s.Channels)+len(w.from)*len(w.to) > mostChannels {
		c.errorf(w.source.Pos, "the lists of ends expand to more than the limit of %d channels", mostChannels)
		w.from, w.to, s.unsure = nil, nil, true
	}
	if len(w.from) == 1 && len(w.to) == 1 && w.from[0] == nil && w.to[0] == nil {
		c.errorf(w.source.Pos, "channel %q leads from env to env; one end must be an instance set", w.name)
	}
	signals, lists := bare(w.signals), listsAmong(w.signals)
	delay, _ := n.Get("delay").Bool("delay")
	for _, from := range w.from {
		for _, to := range w.to {
			if from != nil || to != nil {
				s.addChannel(&Channel{Source: w.source, Name: w.name, From: from.model(), To: to.model(), Signals: signals, Lists: lists, Delay: delay}, channelEnds{w.name, from, to})
			}
		}
	}
}

func (s *system) addChannel(channel *Channel, ends channelEnds) {
	if first := s.ends[ends]; first != nil && channel.Name != "" {
		s.c.errorf(channel.Pos, "duplicate channel %q between the same ends", channel.Name)
		s.c.also(first.Pos, "first declared here")
	}
	if _, known := s.channels.find(channel.Name); !known {
		s.channels.add(channel.Name, channel.Pos, channel)
	}
	s.ends[ends], s.Channels = channel, append(s.Channels, channel)
}

func (set *instanceSet) model() *InstanceSet {
	if set == nil {
		return nil
	}
	return set.InstanceSet
}

func (s *system) readEnds(channel *node, key string) (ends []*instanceSet) {
	list := s.c.need(channel, key, "a channel")
	if list != nil && len(list.List()) == 0 {
		list.Errorf("%s is empty; name an instance set or env", key)
	}
	for _, item := range list.List() {
		name := item.Name("a channel's end")
		set, ok := s.sets.find(name)
		if _, bareName, qualified := strings.Cut(name, "."); !ok && qualified {
			set, ok = s.sets.find(bareName)
		}
		if ok || names.Equal(name, "env") {
			ends = append(ends, set)
		} else if b, isBlock := s.blocks.find(name); isBlock && len(b.Sets) > 0 {
			item.Errorf("%q is a block; name the instance sets in it that the channel joins, such as %q", b.Name, b.Sets[0].Name)
		} else {
			s.c.unknown(at(item), "instance set", name, ` in system "`+s.Name+`"`, s.sets.names, []string{"env"})
		}
	}
	s.unsure = s.unsure || len(ends) == 0 || len(ends) < len(list.List())
	return ends
}

// channelSpelling gives a channel's name as a system of the package declares it.
func (c *checker) channelSpelling(name string) string {
	for _, s := range c.systems {
		if channel, ok := s.channels.find(name); ok {
			return channel.Name
		}
	}
	return name
}
