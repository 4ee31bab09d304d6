package modeldiff

import (
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeltree"
)

type node = modeltree.Node

// match is a node and what became of it. One of the two is nil if it came or went.
type match struct {
	pair
	moved bool
}

func matchLists(p pair) (all []match) {
	var done []string
	for _, list := range slices.Concat(p.new.Lists, p.old.Lists) {
		if !slices.Contains(done, list.Name) {
			done, all = append(done, list.Name), append(all, matchList(p.old.List(list.Name), p.new.List(list.Name))...)
		}
	}
	return all
}

// matchList pairs nodes by key, and in order among those that share one.
func matchList(old, new []*node) (all []match) {
	partner, taken := map[*node]match{}, map[*node]bool{}
	join := func(o, n *node, moved bool) { partner[n], taken[o] = match{pair{o, n}, moved}, true }
	olds := byKey(old)
	for key, news := range byKey(new) {
		for _, p := range align(olds[key], news) {
			join(p.old, p.new, false)
		}
	}
	// Of what is left, one that is as it was has moved, and one with the same inside has a new name or trigger.
	for _, alike := range []func(o, n *node) bool{
		func(o, n *node) bool { return o.Digest(modeltree.Behaviour) == n.Digest(modeltree.Behaviour) },
		func(o, n *node) bool {
			return o.Key != n.Key && o.Kind == n.Kind && len(n.Lists) > 0 && o.Inside(modeltree.Behaviour) == n.Inside(modeltree.Behaviour)
		},
	} {
		for _, n := range new {
			if _, found := partner[n]; !found {
				if i := slices.IndexFunc(old, func(o *node) bool { return !taken[o] && alike(o, n) }); i >= 0 {
					join(old[i], n, old[i].Key == n.Key)
				}
			}
		}
	}
	for _, o := range old {
		if !taken[o] {
			all = append(all, match{pair: pair{old: o}})
		}
	}
	for _, n := range new {
		m := partner[n]
		m.new = n
		all = append(all, m)
	}
	return all
}

func byKey(nodes []*node) map[string][]*node {
	groups := map[string][]*node{}
	for _, n := range nodes {
		groups[n.Key] = append(groups[n.Key], n)
	}
	return groups
}

// align gives the pairs, in order on both sides, that are most alike in sum.
func align(old, new []*node) (pairs []pair) {
	for len(old) > 0 && len(new) > 0 && old[0].Digest(modeltree.Everything) == new[0].Digest(modeltree.Everything) {
		pairs, old, new = append(pairs, pair{old[0], new[0]}), old[1:], new[1:]
	}
	score := likeness(old, new)
	best := make([][]int32, len(old)+1)
	best[len(old)] = make([]int32, len(new)+1)
	for i := range slices.Backward(old) {
		best[i] = make([]int32, len(new)+1)
		for j := range slices.Backward(new) {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+score(old[i], new[j]))
		}
	}
	for i, j := 0, 0; i < len(old) && j < len(new); {
		switch s := score(old[i], new[j]); {
		case s > 0 && best[i][j] == best[i+1][j+1]+s:
			pairs, i, j = append(pairs, pair{old[i], new[j]}), i+1, j+1
		case best[i][j] == best[i+1][j]:
			i++
		default:
			j++
		}
	}
	return pairs
}

// likeness gives a score that is 0 for two nodes that are not to be paired.
func likeness(old, new []*node) func(o, n *node) int32 {
	const aspect = modeltree.Behaviour
	inOld, inNew, own := map[string]int{}, map[string]int{}, map[*node]string{}
	for _, o := range old {
		inOld[o.Digest(aspect)]++
		own[o] = o.Own(aspect)
	}
	for _, n := range new {
		inNew[n.Digest(aspect)]++
		own[n] = n.Own(aspect)
	}
	return func(o, n *node) int32 {
		a, b := o.Digest(aspect), n.Digest(aspect)
		switch {
		case a == b && o.Digest(modeltree.Everything) == n.Digest(modeltree.Everything):
			return 9
		case a == b:
			return 8
		case o.Kind != n.Kind || inNew[a] >= inOld[a] || inOld[b] >= inNew[b]: // one of them is still there as it was
			return 0
		case own[o] == own[n]:
			return 4
		case o.Name == n.Name:
			return 3
		}
		return 1
	}
}
