package sdl

import (
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// signalSet is what a name in a list of signals stands for: one signal, or a signal list.
type signalSet struct {
	name    string
	pos     Position
	signals []*Signal

	isList    bool
	members   *node // until the list is expanded
	expanding bool
	used      bool
}

// namedSignal is a signal and where a list names it.
type namedSignal struct {
	*Signal
	pos  Position
	list *signalSet // nil if it is named itself
}

func (c *checker) declareSignals(d *document) {
	for _, entry := range d.node.Get("signals").Entries() {
		if entry.Kind == yamlfile.Scalar && (entry.Quoted || !strings.Contains(entry.Text, ":")) {
			c.declareSignal(d.file, &Signal{Source: d.source.inherited(at(entry)), Name: entry.Name("a signal")})
			continue
		}
		form, n := c.form(entry, "a signal", signalForms)
		if n == nil {
			continue
		}
		source, name := c.source(n, d.source), n.Get(form).Name("the signal's name")
		if form == "signallist" {
			list := &signalSet{name: name, pos: source.Pos, isList: true, members: c.need(n, "signals", "a signal list")}
			c.declared.signals.declare(c, "signal", name, source.Pos, list)
			c.definitions = append(c.definitions, func() { c.expand(list, list.pos) })
			continue
		}
		s := &Signal{Source: source, Name: name}
		c.declareSignal(d.file, s)
		c.definitions = append(c.definitions, func() { s.Type.Fields = c.readFields(n.Get("params"), "parameter", source) })
	}
}

// declareSignal adds a signal to the package, unless its name is taken. It makes the signal's Type if it has none.
func (c *checker) declareSignal(file *File, s *Signal) bool {
	c.completeSignal(s)
	if s.Name == "*" {
		c.errorf(s.Pos, `"*" stands for every other signal, and cannot name one`)
	}
	if !c.declared.signals.declare(c, "signal", s.Name, s.Pos, &signalSet{name: s.Name, pos: s.Pos, signals: []*Signal{s}}) {
		return false
	}
	file.Signals = append(file.Signals, s)
	return true
}

func (c *checker) completeSignal(s *Signal) {
	if s.Type == nil {
		s.Type = &Type{Source: s.Source, Kind: KindSignal, Name: s.Name}
	}
	s.Package, s.Type.Package, s.Type.Signal = c.pkg, c.pkg, s
}

// expand gives the signals of a set that is named at pos.
func (c *checker) expand(set *signalSet, pos Position) []*Signal {
	if set.expanding {
		c.errorf(pos, "signal list %q holds itself", set.name)
		c.also(set.pos, "it is declared here")
	} else if set.members != nil {
		set.expanding = true
		named, _ := c.signalList(nil, set.members)
		for _, s := range named {
			set.signals = append(set.signals, s.Signal)
		}
		set.members, set.expanding = nil, false
	}
	return set.signals
}

// signalList reads one name or a list of them: signals, signal lists, and the timers of p if
// that is not nil. It gives each signal once. complete is false if a name is unknown.
func (c *checker) signalList(p *process, list *node) (signals []namedSignal, complete bool) {
	items, seen := list.List(), map[*Signal]namedSignal{}
	complete = true
	for _, item := range items {
		set := c.signalNamed(p, item)
		if set == nil {
			complete = false
			continue
		}
		set.used = true
		members := c.expand(set, at(item))
		if !c.affords(len(members), at(item)) {
			return nil, false
		}
		for _, s := range members {
			if first, again := seen[s]; !again {
				c.used[s.Type] = true
				named := namedSignal{Signal: s, pos: at(item)}
				if set.isList {
					named.list = set
				}
				seen[s], signals = named, append(signals, named)
			} else if first.list == nil && !set.isList {
				c.errorf(at(item), "duplicate signal %q in the list", s.Name)
				c.also(first.pos, "first named here")
			}
		}
	}
	return signals, complete
}

func (c *checker) signalNamed(p *process, n *node) *signalSet {
	name := n.Name("a signal's name")
	if name == "" {
		return nil
	}
	var timers []string
	if p != nil {
		if timer, ok := p.timers.find(name); ok {
			return &signalSet{signals: []*Signal{timer.Signal}}
		}
		timers = p.timers.names
	}
	if set, ok := visible(c, signalsOf, name, at(n)); ok {
		return set
	}
	if name == "*" {
		n.Errorf(`"*" is not allowed here; it stands alone after input, save or state`)
	} else {
		c.undeclared(at(n), "signal", name, append(visibleNames(c, signalsOf, name), timers)...)
	}
	return nil
}

// isWord reports whether n is just this word, alone or as a list of one.
func isWord(n *node, word string) bool {
	items := n.List()
	return len(items) == 1 && names.Equal(items[0].Text, word)
}

func bare(named []namedSignal) []*Signal {
	var signals []*Signal
	for _, s := range named {
		signals = append(signals, s.Signal)
	}
	return signals
}

func signalNames(signals []*Signal) string {
	return joinNames(signals, func(s *Signal) string { return s.Name })
}

func joinNames[T any](list []T, name func(T) string) string {
	texts := make([]string, len(list))
	for i, item := range list {
		texts[i] = name(item)
	}
	return strings.Join(texts, ", ")
}
