package importer

import (
	"strconv"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
)

// agent is a block, the system, or a set of instances.
type agent struct {
	name     string
	unit     *syntax.Unit
	scope    *scope
	outer    *agent
	depth    int
	children []*agent
	byName   map[string]*agent
	process  *process // nil unless it is a set
	node     *yamlout.Node

	leaving map[*agent][]*hop // its channels by where they start; nil is its own border
	joined  map[[2]string]bool
}

type system struct {
	*scope
	root         *agent
	sets, blocks namer
	agents       []*agent
	channels     []*channel
	byEnds       map[channelEnds]*channel
}

// declareSystem also takes a block that stands alone for a system.
func (s *scope) declareSystem(u *syntax.Unit) *scope {
	sys := &system{sets: namer{"env": 1}, blocks: namer{}, byEnds: map[channelEnds]*channel{}}
	sys.root = sys.block(s, u, nil)
	sys.scope = sys.root.scope
	if len(sys.sets) > 1 {
		sys.root.node = s.addDocument("system", u.Name.Text, "system", u.Remarks).Join(sys.root.node)
		s.out.systems = append(s.out.systems, sys)
	} else {
		s.out.notes = append(s.out.notes, u.Notes...)
		s.warn(u.Pos, "%s %q has no process, so only its declarations are imported", u.Kind, u.Name.Text)
	}
	return sys.scope
}

// typeOf gives the type of a block or process, which may stand alone in a file.
func (s *scope) typeOf(u *syntax.Unit) *agentType {
	found := find(s, agentsOf, *u.Of)
	if alone := s.remote[remoteKey(u.Kind, *u.Of)]; found == nil && alone != nil && !s.placed[alone] {
		if s.placed[alone] = true; u.Kind == syntax.Process {
			s.declareProcess(alone)
		} else {
			enter(s, agentsOf, "type", alone.Name, &agentType{unit: alone, scope: s})
		}
		found = find(s, agentsOf, *u.Of)
	}
	if found == nil || found.unit.Kind != u.Kind {
		fail(u.Of.Pos, "unknown %s type %q; if another file defines it, import that too", u.Kind, u.Of.Text)
	}
	return found
}

func (sys *system) block(s *scope, written *syntax.Unit, outer *agent) *agent {
	b := &agent{name: written.Name.Text, unit: written, outer: outer, byName: map[string]*agent{}, node: yamlout.Map()}
	if outer != nil {
		b.depth = outer.depth + 1
	}
	if s.spend(written.Pos, 100); b.depth > 100 {
		fail(written.Pos, "blocks are nested deeper than the limit of 100")
	}
	if written.Of != nil {
		t := s.typeOf(written)
		b.unit, s = t.unit, t.scope
	}
	b.scope = s.inner()
	b.scope.name = written.Name.Text
	b.scope.declare(b.unit)
	sys.agents = append(sys.agents, b)
	sets, blocks := yamlout.List(), yamlout.List()
	for _, u := range b.unit.Units {
		if u.IsType || u.Kind != syntax.Process && u.Kind != syntax.Block {
			continue
		}
		s.try(func() {
			var child *agent
			if u = b.scope.definitionOf(u); u.Kind == syntax.Process {
				child = sys.set(b, u)
				sets.Add(child.node)
			} else {
				child = sys.block(b.scope, u, b)
				n := yamlout.Map("block", sys.blocks.claim(s.importer, u.Name.Text, b.name))
				if u.Initial != nil {
					n.Put("count", yamlout.Text(strconv.FormatInt(b.scope.integer(u.Initial), 10)))
				}
				child.node = annotate(n, u.Remarks).Join(child.node)
				blocks.Add(child.node)
			}
			b.children, b.byName[u.Name.Key()] = append(b.children, child), child
		})
	}
	b.node.PutFilled("instances", sets).PutFilled("blocks", blocks)
	return b
}

func (sys *system) set(b *agent, u *syntax.Unit) *agent {
	s := b.scope
	set := &agent{unit: u, outer: b, depth: b.depth + 1, node: yamlout.Map().Inline().At(u.Pos)}
	if u.Of != nil {
		t := s.typeOf(u)
		set.process = t.process
		offer(s, agentsOf, u.Name.Key(), t)
	} else {
		set.process = s.declareProcess(u)
	}
	set.name = sys.sets.claim(s.importer, u.Name.Text, b.name)
	s.later(func() {
		p := set.process
		if set.node.Put("process", yamlout.Text(s.qualified(p.home, p.name, processNames, asIs))); set.name != p.name {
			set.node.Put("as", yamlout.Text(set.name))
		}
		if u.Initial != nil && s.integer(u.Initial) != 1 {
			set.node.Put("initial", yamlout.Text(strconv.FormatInt(s.integer(u.Initial), 10)))
		}
		if u.Max != nil {
			set.node.Put("max", yamlout.Text(strconv.FormatInt(s.integer(u.Max), 10)))
		}
		if u.Of != nil {
			annotate(set.node.PutFilled("with", s.markedArguments(u.Remarks, p.params.get(s.importer))), u.Remarks)
		}
	})
	return set
}
