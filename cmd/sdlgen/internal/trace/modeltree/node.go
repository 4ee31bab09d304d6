// Package modeltree gives a model a form in which formatting and meaningless order are gone,
// for sdlgen diff and for sign-offs.
//
// It walks the model by reflection, so a field that is added there counts as behaviour
// until rules.go says otherwise.
package modeltree

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/sdl"
)

// Aspect is a set of the things that a fact can bear on.
type Aspect uint8

// The aspects, the weightiest first.
const (
	Behaviour Aspect = 1 << iota // what runs, goes on the wire, or is named in Go
	Citations                    // ref, erratum and origin
	Words                        // the words in a symbol whose meaning is given formally
	Notes                        // notes and sheets

	Everything = Behaviour | Citations | Words | Notes
)

// String names the weightiest aspect in the set.
func (a Aspect) String() string {
	return map[Aspect]string{Behaviour: "behaviour", Citations: "citations", Words: "wording", Notes: "notes"}[a&-a]
}

// Node is a declaration, a state, a symbol or a row.
type Node struct {
	Kind, Name string
	// Key tells it from the others of its list. Order matters only among nodes with one key.
	Key   string
	Facts []Fact
	Lists []List
	Refs  []string // its own or inherited, one for each obligation
	Pos   sdl.Position

	Symbol  *sdl.Symbol  // if it is one
	Process *sdl.Process // if it is one, or is drawn as one

	digests map[Aspect]string
}

// Fact is the value of one field.
type Fact struct {
	Name   string
	Aspect Aspect
	Text   string // for a reader
	Exact  string // for comparing; empty for a zero value
}

// List is the nodes that one field holds, sorted by key.
type List struct {
	Name  string
	Nodes []*Node
}

// Label names the node for a reader.
func (n *Node) Label() string { return strings.Join(strings.Fields(n.Kind+" "+n.Name), " ") }

// Fact gives the fact of that name, or a zero one.
func (n *Node) Fact(name string) Fact {
	if i := slices.IndexFunc(n.Facts, func(f Fact) bool { return f.Name == name }); i >= 0 {
		return n.Facts[i]
	}
	return Fact{}
}

// List gives the nodes in the list of that name.
func (n *Node) List(name string) []*Node {
	if i := slices.IndexFunc(n.Lists, func(l List) bool { return l.Name == name }); i >= 0 {
		return n.Lists[i].Nodes
	}
	return nil
}

// Walk visits the node and all below it.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, list := range n.Lists {
		for _, child := range list.Nodes {
			child.Walk(visit)
		}
	}
}

// Own gives the node's facts of some aspects as one text. Zero values are left out, so that
// it stays the same when a later release adds a field.
func (n *Node) Own(aspects Aspect) string {
	var facts []string
	for _, f := range n.Facts {
		if f.Aspect&aspects != 0 && f.Exact != "" {
			facts = append(facts, fmt.Sprintf("%s=%q", f.Name, f.Exact))
		}
	}
	slices.Sort(facts)
	return n.Kind + "(" + strings.Join(facts, " ") + ")"
}

// Digest is equal for two nodes that are alike in some aspects, with all below them.
func (n *Node) Digest(aspects Aspect) string {
	if n.digests[aspects] == "" {
		if n.digests == nil {
			n.digests = map[Aspect]string{}
		}
		sum := sha256.Sum256([]byte(n.Own(aspects) + n.Inside(aspects)))
		n.digests[aspects] = string(sum[:])
	}
	return n.digests[aspects]
}

// Inside is Digest for what is below the node alone. It is empty if nothing is.
func (n *Node) Inside(aspects Aspect) string {
	var text strings.Builder
	for _, list := range n.Lists {
		text.WriteString(list.Name)
		for _, child := range list.Nodes {
			text.WriteString(child.Digest(aspects))
		}
	}
	return text.String()
}

func (n *Node) add(list string, child *Node) {
	i := slices.IndexFunc(n.Lists, func(l List) bool { return l.Name == list })
	if i < 0 {
		i, n.Lists = len(n.Lists), append(n.Lists, List{Name: list})
	}
	n.Lists[i].Nodes = append(n.Lists[i].Nodes, child)
}

func (n *Node) sort() {
	slices.SortFunc(n.Lists, func(a, b List) int { return strings.Compare(a.Name, b.Name) })
	for _, list := range n.Lists {
		slices.SortStableFunc(list.Nodes, func(a, b *Node) int { return strings.Compare(a.Key, b.Key) })
	}
}
