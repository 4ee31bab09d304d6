package sdl

import (
	"maps"
	"slices"
)

// flatten makes the process's States those in which an instance can wait, each with all that applies there.
func (p *process) flatten() {
	var waiting []*State
	var visit func(states []*State, outer []layer)
	visit = func(states []*State, outer []layer) {
		for _, s := range states {
			if s.Composite != nil && !s.Composite.Aggregation {
				visit(s.Composite.States, append([]layer{s.ownLayer()}, outer...))
				continue
			}
			if waiting = append(waiting, s); s.Composite != nil || outer != nil {
				s.layers = append(layersIn(s, nil), outer...)
			}
		}
	}
	visit(p.States, nil)
	p.States = waiting
	for _, s := range waiting {
		size := 0
		for _, l := range s.layers {
			size += len(l.transitions) + len(l.named())
		}
		if s.layers != nil && p.c.affords(size, s.Pos) {
			s.merge()
		}
	}
}

// layersIn gives the layers of s and of all that is inside it, each before those around it.
func layersIn(s *State, foreign map[*Signal]bool) (layers []layer) {
	if c := s.Composite; c != nil {
		for _, sub := range c.States {
			if c.Aggregation {
				layers = append(layers, layersIn(sub, foreignTo(sub, foreign))...)
			} else {
				layers = append(layers, layersIn(sub, foreign)...)
			}
		}
	}
	if s.IsPartition() {
		return layers
	}
	own := s.ownLayer()
	own.foreign = foreign
	return append(layers, own)
}

// foreignTo adds the signals that the other partitions of an aggregation name, and this one does not.
func foreignTo(partition *State, outer map[*Signal]bool) map[*Signal]bool {
	foreign := map[*Signal]bool{}
	for _, s := range partition.Parent.Inner() {
		for _, signal := range s.ownLayer().named() {
			foreign[signal] = true
		}
	}
	for _, s := range partition.Inner() {
		for _, signal := range s.ownLayer().named() {
			delete(foreign, signal)
		}
	}
	maps.Copy(foreign, outer)
	return foreign
}

// merge replaces what is written for the state alone by what applies while an instance waits in it.
func (s *State) merge() {
	s.Transitions, s.Saves, s.SavesRest = nil, nil, false
	listed := map[*Transition]bool{}
	list := func(claims []Claim) {
		for _, claim := range claims {
			for _, t := range claim.Transitions {
				if !listed[t] {
					listed[t], s.Transitions = true, append(s.Transitions, t)
				}
			}
		}
	}
	for _, reaction := range s.Reactions() {
		list(reaction.Claims)
		if slices.ContainsFunc(reaction.Claims, func(claim Claim) bool { return claim.Transitions == nil }) {
			s.Saves, s.SavesRest = append(s.Saves, reaction.Signals...), s.SavesRest || reaction.Signals == nil
		}
	}
	list(s.Unprompted(TriggerNone))
	list(s.Unprompted(TriggerContinuous))
}
