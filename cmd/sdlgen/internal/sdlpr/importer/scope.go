package importer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/names"
)

// scope is a scope unit of the source. The language has far fewer, so what is declared here
// gets a name that is free in its package or process.
type scope struct {
	*importer
	out     *output
	parent  *scope
	name    string
	uses    []*scope
	imports []syntax.Use
	shownTo *scope // takes each name too, unless it has it
	graph   *graph // nil outside processes and procedures
	level   *level // the states that a nextstate can name

	sorts      map[string]*sortName
	data       map[string]*lazy[value]
	literals   map[string]*sort // the first enumeration that has each
	signals    map[string]*signal
	procedures map[string]*procedure
	agents     map[string]*agentType

	before *[]*yamlout.Node // where actions go that must run before the one in hand; nil if none can
}

func (s *scope) inner() *scope {
	return &scope{importer: s.importer, out: s.out, parent: s, name: s.name, graph: s.graph, level: s.level}
}

// table picks one kind of name from a scope.
type table[T any] func(*scope) *map[string]*T

func sortsOf(s *scope) *map[string]*sortName       { return &s.sorts }
func dataOf(s *scope) *map[string]*lazy[value]     { return &s.data }
func literalsOf(s *scope) *map[string]*sort        { return &s.literals }
func signalsOf(s *scope) *map[string]*signal       { return &s.signals }
func proceduresOf(s *scope) *map[string]*procedure { return &s.procedures }
func agentsOf(s *scope) *map[string]*agentType     { return &s.agents }

// find gives nil if nothing visible has the name.
func find[T any](s *scope, of table[T], name syntax.Name) *T {
	key := name.Key()
	if s.isSDLs(name) {
		return nil
	}
	if home := s.packages[names.Key(name.Package)]; name.Package != "" && home != nil {
		return (*of(home))[key]
	}
	for ; s != nil; s = s.parent {
		if found := (*of(s))[key]; found != nil {
			return found
		}
		for _, used := range s.uses {
			if found := (*of(used))[key]; found != nil {
				return found
			}
		}
		for _, use := range s.imports {
			if used := s.packages[use.Name.Key()]; used != nil && (*of(used))[key] != nil {
				return (*of(used))[key]
			}
		}
	}
	return nil
}

// offer enters a name unless the scope has it.
func offer[T any](s *scope, of table[T], key string, meaning *T) (entered bool) {
	if *of(s) == nil {
		*of(s) = map[string]*T{}
	}
	if entered = (*of(s))[key] == nil; entered {
		(*of(s))[key] = meaning
	}
	if s.shownTo != nil {
		offer(s.shownTo, of, key, meaning)
	}
	return entered
}

func enter[T any](s *scope, of table[T], what string, name syntax.Name, meaning *T) {
	if !offer(s, of, name.Key(), meaning) {
		fail(name.Pos, "duplicate %s %q", what, name.Text)
	}
}

// namer hands out the names of one kind in a package or process.
type namer map[string]int

// claim gives the name if it is free, and else one made from it and the hint that no source has.
func (n namer) claim(im *importer, name, hint string, alsoTaken ...func(key string) bool) string {
	taken := func(key string) bool {
		return n[key] > 0 || slices.ContainsFunc(alsoTaken, func(test func(string) bool) bool { return test(key) })
	}
	if taken(names.Key(name)) {
		stem := strings.Trim(name+"_"+hint, "_")
		for name = stem; taken(names.Key(name)) || im.written[names.Key(name)]; {
			n["#"+stem]++
			name = stem + "_" + strconv.Itoa(n["#"+stem]+1)
		}
	}
	n[names.Key(name)] = 1
	return name
}

func (im *importer) isWritten(key string) bool { return im.written[key] }

func among(words string) func(string) bool {
	list := strings.Fields(words)
	return func(key string) bool { return slices.Contains(list, key) }
}

var (
	// isBuiltIn holds the types and functions that translations use, which a declared name would hide.
	isBuiltIn = among(`bool int int64 real string bytes bits duration pid signal text hex get keys which remaining
		len min max append remove contains present value active address`)
	isBuiltInValue = among("in self sender addressee parent offspring now null nil absent true false yes no copy any")
)

// claim is namer.claim, but the names of an exported package are known to be good.
func (s *scope) claim(n namer, name, hint string, alsoTaken ...func(string) bool) string {
	if s.out.exported {
		alsoTaken = nil
	}
	return n.claim(s.importer, name, hint, alsoTaken...)
}

// qualified gives the name of a declaration as this package writes it.
func (s *scope) qualified(home *output, name string, kind func(*output) namer, spell func(string) string) string {
	if home == nil || home == s.out {
		return spell(name)
	}
	key := names.Key(name)
	clashes := func(other *output) bool { return other != home && kind(other)[key] > 0 }
	if clashes(s.out) || slices.ContainsFunc(s.out.uses, clashes) {
		return home.name + "." + spell(name)
	}
	return spell(name)
}

// isSDLs reports whether a word of an exported package has SDL's meaning. The model's own name would be written otherwise.
func (s *scope) isSDLs(name syntax.Name) bool { return s.out.exported && syntax.Reserved(name.Written) }

func asIs(name string) string { return name }

// declare enters all that a unit defines, and leaves the rest for later.
func (s *scope) declare(u *syntax.Unit) {
	s.declareData(u)
	for _, inner := range u.Units {
		s.try(func() {
			switch {
			case inner.Kind == syntax.Procedure:
				s.declareProcedure(inner)
			case inner.Kind == syntax.Composite:
			case inner.IsType && inner.Kind == syntax.Process, inner.Kind == syntax.Process && u.Kind != syntax.System && u.Kind != syntax.Block:
				s.declareProcess(s.definitionOf(inner))
			case inner.IsType:
				enter(s, agentsOf, "type", inner.Name, &agentType{unit: s.definitionOf(inner), scope: s})
			case inner.Kind == syntax.System:
				s.declareSystem(inner)
			case u.Kind != syntax.System && u.Kind != syntax.Block:
				fail(inner.Pos, "a %s belongs in a system", inner.Kind)
			}
		})
	}
}

func (s *scope) declareData(u *syntax.Unit) {
	declare := func(u *syntax.Unit) {
		for _, d := range u.Sorts {
			s.try(func() { s.declareSort(d) })
		}
		for _, v := range u.Synonyms {
			s.try(func() { s.declareSynonym(v) })
		}
		for _, signal := range u.Signals {
			s.try(func() { s.declareSignal(signal) })
		}
		for _, list := range u.SignalLists {
			s.try(func() { s.declareSignalList(list) })
		}
	}
	declare(u)
	for ; len(u.Options) > 0; u.Options = u.Options[1:] {
		option := u.Options[0]
		s.try(func() {
			if s.constant(option.Condition, sortBool).number.Sign() == 0 {
				u.Notes = append(u.Notes, "Left out, as it is false: select if "+option.Condition.Source)
				s.warn(option.Condition.Pos, "the condition of this select is false, so what it holds is left out")
				s.deselect(option.Content)
				return
			}
			declare(option.Content)
			absorb(u, option.Content)
		})
	}
	s.settleProcedures(u)
}

// deselect notes what a false select holds, since OpenGEODE also leaves out the inputs, routes and bodies that go with it.
func (s *scope) deselect(u *syntax.Unit) {
	for _, signal := range slices.Concat(u.Signals, u.Timers) {
		s.deselected[remoteKey("signal", signal.Name)] = s.openGEODE()
	}
	for _, inner := range u.Units {
		s.deselected[remoteKey(inner.Kind, inner.Name)] = s.openGEODE() && inner.Referenced
	}
}

func (s *scope) isDeselected(signal syntax.Name) bool {
	return s.deselected[remoteKey("signal", signal)] && find(s, signalsOf, signal) == nil
}

// settleProcedures joins a reference to a procedure with its definition in the same unit.
func (s *scope) settleProcedures(u *syntax.Unit) {
	defined := map[string]*syntax.Unit{}
	for _, inner := range u.Units {
		if inner.Kind == syntax.Procedure && !inner.Referenced {
			defined[inner.Name.Key()] = inner
		}
	}
	selected := map[*syntax.Unit]bool{}
	u.Units = slices.DeleteFunc(slices.Clone(u.Units), func(inner *syntax.Unit) bool {
		definition := defined[inner.Name.Key()]
		if inner.Kind != syntax.Procedure || !inner.Referenced || definition == nil {
			return false
		}
		definition.Exported, definition.Notes = definition.Exported || inner.Exported, slices.Concat(inner.Notes, definition.Notes)
		selected[definition] = true
		return true
	})
	u.Units = slices.DeleteFunc(u.Units, func(inner *syntax.Unit) bool {
		return inner.Kind == syntax.Procedure && s.deselected[remoteKey(inner.Kind, inner.Name)] && !selected[inner]
	})
}

func absorb(u, more *syntax.Unit) {
	u.Notes, u.Options, u.Units = append(u.Notes, more.Notes...), append(u.Options, more.Options...), append(u.Units, more.Units...)
	u.Sorts, u.Synonyms = append(u.Sorts, more.Sorts...), append(u.Synonyms, more.Synonyms...)
	u.Signals, u.SignalLists = append(u.Signals, more.Signals...), append(u.SignalLists, more.SignalLists...)
	u.Variables, u.Timers, u.Params = append(u.Variables, more.Variables...), append(u.Timers, more.Timers...), append(u.Params, more.Params...)
	u.Channels, u.Connects = append(u.Channels, more.Channels...), append(u.Connects, more.Connects...)
	u.Starts, u.States, u.Connections = append(u.Starts, more.Starts...), append(u.States, more.States...), append(u.Connections, more.Connections...)
	u.Result = cmp.Or(u.Result, more.Result)
}

// definitionOf follows a reference to the definition that stands alone in some file.
func (s *scope) definitionOf(u *syntax.Unit) *syntax.Unit {
	if !u.Referenced {
		return u
	}
	found := s.remote[remoteKey(u.Kind, u.Name)]
	if found == nil || found.Referenced {
		fail(u.Name.Pos, "%s %q is referenced, and defined in none of the files; import its file too", u.Kind, u.Name.Text)
	}
	s.spend(u.Pos, 100)
	s.placed[found] = true
	whole := *found
	whole.Notes = slices.Concat(u.Notes, found.Notes)
	whole.Initial, whole.Max = cmp.Or(u.Initial, found.Initial), cmp.Or(u.Max, found.Max)
	if len(whole.Params) == 0 {
		whole.Params = u.Params
	}
	return &whole
}

var (
	isKeyOfYAML = among("ref origin note erratum sheet shown open go comparable gateway delay count batch")
	isOwnMark   = among("package folder tables table private anonymous wide optional map signal native words with value as type into consumed order added implied method")
)

// annotate gives a map the notes and citations of its source.
func annotate(n *yamlout.Node, r syntax.Remarks) *yamlout.Node {
	var keys, notes []string
	values := map[string][]string{}
	for _, mark := range r.Marks {
		switch first, _, _ := strings.Cut(mark.Key, " "); {
		case mark.Key == "note":
			notes = append(notes, mark.Value)
		case isKeyOfYAML(mark.Key):
			if values[mark.Key] == nil {
				keys = append(keys, mark.Key)
			}
			values[mark.Key] = append(values[mark.Key], mark.Value)
		case !isOwnMark(first):
			notes = append(notes, "sdlgen "+mark.Key+": "+mark.Value)
		}
	}
	for _, key := range keys {
		n.Put(key, yamlout.Texts(values[key]...))
	}
	if n.PutFilled("note", yamlout.Text(prose(append(notes, r.Notes...)))); r.Pos.Line > 0 {
		n.At(r.Pos)
	}
	return n
}

func prose(notes []string) string {
	var lines []string
	for line := range strings.Lines(strings.Join(notes, "\n")) {
		if line = strings.Join(strings.Fields(line), " "); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

// detailed gives the short form of a declaration if it has only the one key, and else the map.
func detailed(n *yamlout.Node, key string, r syntax.Remarks) *yamlout.Node {
	if annotate(n, r); len(n.Items) == 1 && n.Get(key) != nil {
		return n.Get(key).At(r.Pos)
	}
	return n.Inline()
}

// remarked adds a note that spells out a difference between the dialect and the language.
func remarked(r syntax.Remarks, note string) syntax.Remarks {
	r.Notes = append(slices.Clip(r.Notes), note)
	return r
}
