package randommodel

import "slices"

const (
	entryPoint = "by the side"
	exitPoint  = "went wrong"
)

// composite adds the keys that give a state an inside, or partitions that share out the signals.
func (p place) composite(sheet pairs, signals []*dataType, depth int) pairs {
	if !p.oneIn(3) {
		return p.inside(sheet, signals, depth)
	}
	taken, half := scope{}, len(signals)/2
	sheet = p.entryAndExit(sheet)
	sheet.add("partitions", list([]yaml{
		p.sourced(p.inside(pairs{entry("partition", text(p.name(taken)))}, signals[:half], depth)),
		p.sourced(p.inside(pairs{entry("partition", text(p.name(taken)))}, signals[half:], depth)),
	}))
	return sheet
}

func (p place) inside(sheet pairs, signals []*dataType, depth int) pairs {
	return slices.Concat(p.entryAndExit(sheet), p.graph(&graph{depth: depth}, 1+p.IntN(2), signals))
}

func (p place) entryAndExit(sheet pairs) pairs {
	for _, key := range some(p.writer, []string{"entry", "exit"}, 2) {
		sheet.add(key, list([]yaml{(&body{place: p}).output()}))
	}
	return sheet
}

// connects writes the transitions that follow a composite state's return.
func (p place) connects(g *graph) []yaml {
	exits := append(some(p.writer, []string{"default", exitPoint}, 2), "*")
	return each(exits, func(exit string) yaml {
		return object("connect", exit, entry("do", list(body{place: p, graph: g, connecting: true}.path(1))))
	})
}

func (b *body) nextState() yaml {
	state := pick(b.writer, b.states)
	if b.composites[state] && b.oneIn(2) {
		return object("nextstate", state, entry("via", text(entryPoint)))
	}
	return object("nextstate", state)
}

func (b *body) dash() yaml {
	if !b.connecting && b.oneIn(2) {
		return object("nextstate", "-*")
	}
	return object("nextstate", "-")
}
