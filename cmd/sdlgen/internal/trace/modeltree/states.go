package modeltree

import (
	"cmp"
	"reflect"
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// sheets makes a node of each state, so it is no change to split a sheet or to join two.
func (b *builder) sheets(graph *Node, sheets []*sdl.Sheet) {
	asterisks := map[string]*Node{}
	transitions := map[*Node][]*sdl.Transition{}
	for _, sheet := range sheets {
		var nodes []*Node
		if sheet.Asterisk {
			name := "*"
			if except, _ := b.write(reflect.ValueOf(sheet.Except), unordered); len(sheet.Except) > 0 {
				name += " except " + except
			}
			if asterisks[name] == nil {
				asterisks[name] = &Node{Kind: "state", Name: name, Key: name}
				graph.add("States", asterisks[name])
			}
			nodes = append(nodes, asterisks[name])
		} else {
			for _, state := range sheet.States {
				nodes = append(nodes, b.state(graph, state))
			}
		}
		for _, n := range nodes {
			b.cite(n, sheet.Source)
			b.fill(n, reflect.ValueOf(sheet).Elem())
			transitions[n] = append(transitions[n], sheet.Transitions...)
		}
	}
	for n, all := range transitions {
		keyTransitions(n.List("Transitions"), all)
	}
}

func (b *builder) state(graph *Node, state *sdl.State) *Node {
	if b.states[state] == nil {
		n := &Node{Kind: "state", Key: names.Key(state.Name)}
		b.states[state], b.placed[state] = n, true
		graph.add("States", n)
		b.fill(n, reflect.ValueOf(state).Elem())
	}
	return b.states[state]
}

// partitions adds those of an aggregation, whose order matters. The states of any other composite come from its sheets.
func (b *builder) partitions(aggregation *Node, inside *sdl.Composite) {
	if !inside.Aggregation {
		return
	}
	for _, partition := range inside.States {
		n := b.state(aggregation, partition)
		n.Kind, n.Key = "partition", ""
		b.cite(n, partition.Source)
	}
}

// keyTransitions gives one key to those of a state's transitions that are tried in the order written.
func keyTransitions(nodes []*Node, transitions []*sdl.Transition) {
	ranks := map[*Node]int{}
	for i, n := range nodes {
		t := transitions[i]
		ranks[n], n.Key = t.Rank, n.Fact("trigger").Exact+" "+n.Fact("signals").Exact
		overlaps := func(other *sdl.Transition) bool {
			shared := slices.DeleteFunc(slices.Clone(t.Signals), func(s *sdl.Signal) bool { return !slices.Contains(other.Signals, s) })
			return len(shared) > 0 && len(shared) < max(len(t.Signals), len(other.Signals))
		}
		if slices.ContainsFunc(transitions, overlaps) {
			n.Key = ""
		}
	}
	slices.SortStableFunc(nodes, func(a, b *Node) int { return cmp.Compare(ranks[a], ranks[b]) })
}
