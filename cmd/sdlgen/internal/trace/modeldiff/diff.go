// Package modeldiff says what changed between two versions of some models, for sdlgen diff.
package modeldiff

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeltree"
	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/sdl"
)

// Side is one of the two versions.
type Side struct {
	Name     string
	Packages map[string]*sdl.Package // by their folder, from the side's own
	// Path gives the name by which a reader knows a file.
	Path func(file string) string
}

// Diff is all that changed.
type Diff struct {
	Old, New Side
	Units    []*Unit
}

// Unit is a process, table or other declaration that has changed.
type Unit struct {
	Package  string
	Old, New *modeltree.Node // one is nil if it came or went
	Changes  []*Change

	partners map[*sdl.Symbol]*sdl.Symbol // both ways
}

// Verb says what happened to a node.
type Verb string

// The verbs.
const (
	Added   Verb = "added"
	Removed Verb = "removed"
	Changed Verb = "changed"
	Moved   Verb = "moved"
)

// Change is what happened to one node. What came, went or moved with it is not listed apart.
type Change struct {
	Verb     Verb
	Aspects  modeltree.Aspect
	Old, New *modeltree.Node
	Edits    []Edit
	// Places are the ways to it from its unit: several if it is written once for several states.
	Places [][]string

	around pair // the nearest symbol above it
}

// Edit is a fact that differs.
type Edit struct{ Name, Old, New string }

type pair struct{ old, new *modeltree.Node }

// Node gives what changed, as it is now if it is still there.
func (c *Change) Node() *modeltree.Node { return cmp.Or(c.New, c.Old) }

// Title names the unit.
func (u *Unit) Title() string {
	n := cmp.Or(u.New, u.Old)
	if n.Kind == "package" {
		return n.Label()
	}
	return n.Kind + " " + u.Package + "." + n.Name
}

// Compare works out the changes.
func Compare(old, new Side) *Diff {
	d := &Diff{Old: old, New: new}
	dirs := slices.AppendSeq(slices.Collect(maps.Keys(old.Packages)), maps.Keys(new.Packages))
	slices.Sort(dirs)
	for _, dir := range slices.Compact(dirs) {
		name := cmp.Or(new.Packages[dir], old.Packages[dir]).Name
		root := pair{tree(old.Packages[dir]), tree(new.Packages[dir])}
		if old.Packages[dir] != nil && new.Packages[dir] != nil {
			u := &Unit{Package: name, Old: root.old, New: root.new}
			u.compareFacts(root, pair{}, nil, pair{})
			d.keep(u)
		}
		for _, m := range matchLists(root) {
			u := &Unit{Package: name, Old: m.old, New: m.new, partners: map[*sdl.Symbol]*sdl.Symbol{}}
			u.compare(m, pair{}, nil, pair{})
			d.keep(u)
		}
	}
	return d
}

func tree(pkg *sdl.Package) *modeltree.Node {
	if pkg == nil {
		return new(modeltree.Node)
	}
	return modeltree.Of(pkg)
}

func (d *Diff) keep(u *Unit) {
	if len(u.Changes) > 0 {
		slices.SortStableFunc(u.Changes, func(a, b *Change) int {
			return cmp.Or(cmp.Compare(a.Aspects&-a.Aspects, b.Aspects&-b.Aspects), cmp.Compare(a.Node().Pos.Line, b.Node().Pos.Line))
		})
		d.Units = append(d.Units, u)
	}
}

func (u *Unit) compare(m match, parent pair, place []string, around pair) {
	whole := &Change{Aspects: modeltree.Behaviour, Old: m.old, New: m.new, around: around}
	switch {
	case m.old == nil:
		whole.Verb = Added
	case m.new == nil:
		whole.Verb = Removed
	case m.moved:
		whole.Verb = Moved
	}
	if whole.Verb != "" {
		u.add(whole, place)
	}
	if m.old == nil || m.new == nil {
		return
	}
	u.compareFacts(m.pair, parent, place, around)
	if m.old.Symbol != nil && m.new.Symbol != nil {
		u.partners[m.old.Symbol], u.partners[m.new.Symbol], around = m.new.Symbol, m.old.Symbol, m.pair
	}
	if parent.new != nil {
		place = append(slices.Clip(place), m.new.Label())
	}
	for _, child := range matchLists(m.pair) {
		u.compare(child, m.pair, place, around)
	}
}

func (u *Unit) compareFacts(p, parent pair, place []string, around pair) {
	c := &Change{Verb: Changed, Old: p.old, New: p.new, around: around}
	for _, fact := range slices.Concat(p.new.Facts, p.old.Facts) {
		old, new := p.old.Fact(fact.Name), p.new.Fact(fact.Name)
		// What is inherited is told where it is written.
		inherited := parent.new != nil && slices.Contains([]string{"ref", "origin", "private"}, fact.Name) &&
			old.Exact == parent.old.Fact(fact.Name).Exact && new.Exact == parent.new.Fact(fact.Name).Exact
		if old.Exact != new.Exact && !inherited && !slices.ContainsFunc(c.Edits, func(e Edit) bool { return e.Name == fact.Name }) {
			c.Edits, c.Aspects = append(c.Edits, Edit{fact.Name, old.Text, new.Text}), c.Aspects|fact.Aspect
		}
	}
	if len(c.Edits) > 0 {
		u.add(c, place)
	}
}

func (u *Unit) add(c *Change, place []string) {
	same := func(a, b *modeltree.Node) bool {
		return a == b || a != nil && b != nil && a.Symbol != nil && a.Symbol == b.Symbol
	}
	i := slices.IndexFunc(u.Changes, func(known *Change) bool {
		return known.Verb == c.Verb && same(known.Old, c.Old) && same(known.New, c.New)
	})
	if i < 0 {
		i, u.Changes = len(u.Changes), append(u.Changes, c)
	}
	u.Changes[i].Places = append(u.Changes[i].Places, place)
}

// Count gives the number of changes that bear on behaviour, and of the others.
func (d *Diff) Count() (behaviour, others int) {
	for _, u := range d.Units {
		for _, c := range u.Changes {
			if c.Aspects&modeltree.Behaviour != 0 {
				behaviour++
			} else {
				others++
			}
		}
	}
	return behaviour, others
}

// Refs gives the citations that a change touches. If only citations changed, those are the ones that came or went.
func (c *Change) Refs() []string {
	var old, new []string
	collect := func(n *modeltree.Node, refs *[]string) {
		if n != nil && c.Verb == Changed {
			*refs = n.Refs
		} else if n != nil {
			n.Walk(func(n *modeltree.Node) { *refs = append(*refs, n.Refs...) })
		}
	}
	collect(c.Old, &old)
	collect(c.New, &new)
	refs := slices.Concat(old, new)
	if len(c.Edits) == 1 && c.Edits[0].Name == "ref" {
		refs = slices.DeleteFunc(refs, func(ref string) bool { return slices.Contains(old, ref) && slices.Contains(new, ref) })
	}
	slices.SortFunc(refs, compareRefs)
	return slices.Compact(refs)
}

func compareRefs(a, b string) int {
	x, _ := citation.Parse(a)
	y, _ := citation.Parse(b)
	return cmp.Or(strings.Compare(x.Standard, y.Standard), citation.Compare(x.Place, y.Place), strings.Compare(a, b))
}

// Clause is a citation that changes touch.
type Clause struct {
	Ref     string
	Aspects modeltree.Aspect
	Units   []string
}

// Clauses gives those that are touched, in the standards' order.
func (d *Diff) Clauses() []*Clause {
	clauses := map[string]*Clause{}
	for _, u := range d.Units {
		for _, c := range u.Changes {
			for _, ref := range c.Refs() {
				clause := cmp.Or(clauses[ref], &Clause{Ref: ref})
				clauses[ref], clause.Aspects, clause.Units = clause, clause.Aspects|c.Aspects, slices.Compact(append(clause.Units, u.Title()))
			}
		}
	}
	return slices.SortedFunc(maps.Values(clauses), func(a, b *Clause) int { return compareRefs(a.Ref, b.Ref) })
}
