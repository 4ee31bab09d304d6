package sdl

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// Reaction is what an instance that waits in a state does with some signals. The first claim that
// applies decides. If none does, the signal is consumed without effect.
type Reaction struct {
	Signals []*Signal // nil for all those that no other reaction has
	Claims  []Claim
}

// Claim is what one state says of a trigger: the state in which the instance waits, one around it, or one in its partitions.
type Claim struct {
	While *Expr // it applies only while this holds; nil for always
	// Transitions are tried in order, and the first whose Guard holds is taken. If none is, a signal stays queued.
	// There are none for a save.
	Transitions []*Transition
}

// layer is one of the states that have a say while an instance waits, with what is written for it alone.
type layer struct {
	state       *State
	while       *Expr
	transitions []*Transition
	saves       []*Signal
	savesRest   bool
	foreign     map[*Signal]bool // those of other partitions, which its asterisks do not cover
}

func (s *State) ownLayer() layer {
	return layer{state: s, while: s.While, transitions: s.Transitions, saves: s.Saves, savesRest: s.SavesRest}
}

// innermostFirst gives the layers of a state in which an instance can wait.
func (s *State) innermostFirst() []layer {
	if s.layers == nil {
		return []layer{s.ownLayer()}
	}
	return s.layers
}

// verdicts gives the places of the inputs of each signal that the layer names, and none for one that it saves.
// Its asterisk is under nil.
func (l layer) verdicts() map[*Signal][]int {
	verdicts := map[*Signal][]int{}
	for n, t := range l.transitions {
		if t.Trigger == TriggerRest {
			verdicts[nil] = append(verdicts[nil], n)
		}
		for _, signal := range t.Signals {
			verdicts[signal] = append(verdicts[signal], n)
		}
	}
	for _, signal := range l.saves {
		verdicts[signal] = nil
	}
	if l.savesRest {
		verdicts[nil] = nil
	}
	return verdicts
}

func (l layer) named() []*Signal {
	var signals []*Signal
	for _, t := range l.transitions {
		signals = append(signals, t.Signals...)
	}
	return append(signals, l.saves...)
}

// Reactions says what becomes of each signal while an instance waits in s, which is one of Graph.States.
// Signals that fare alike share a reaction. The one for all other signals is last, if there is one.
func (s *State) Reactions() (reactions []Reaction) {
	layers := s.innermostFirst()
	verdicts := make([]map[*Signal][]int, len(layers))
	var signals []*Signal
	for n, l := range layers {
		verdicts[n], signals = l.verdicts(), append(signals, l.named()...)
	}
	seen, alike := map[*Signal]bool{}, map[string]int{}
	for _, signal := range append(signals, nil) {
		if seen[signal] {
			continue
		}
		seen[signal] = true
		claims, key := claimsOn(signal, layers, verdicts)
		switch place, known := alike[key]; {
		case signal == nil && claims != nil:
			reactions = append(reactions, Reaction{Claims: claims})
		case signal == nil:
		case known:
			reactions[place].Signals = append(reactions[place].Signals, signal)
		default:
			alike[key], reactions = len(reactions), append(reactions, Reaction{[]*Signal{signal}, claims})
		}
	}
	return reactions
}

// claimsOn also gives a key that is the same for signals with the same claims.
func claimsOn(signal *Signal, layers []layer, verdicts []map[*Signal][]int) (claims []Claim, key string) {
	var places []byte
	for n, l := range layers {
		inputs, claimed := verdicts[n][signal]
		if !claimed && !l.foreign[signal] {
			inputs, claimed = verdicts[n][nil]
		}
		if !claimed {
			continue
		}
		claim := Claim{While: l.while}
		places = binary.AppendVarint(places, int64(-1-n))
		for _, input := range inputs {
			claim.Transitions, places = append(claim.Transitions, l.transitions[input]), binary.AppendVarint(places, int64(input))
		}
		if claims = append(claims, claim); l.while == nil {
			break
		}
	}
	return claims, string(places)
}

// Unprompted gives the continuous signals or the spontaneous transitions that can fire while an instance waits in s,
// each as a claim of its own. Those of an inner state come first, and within a state they go by Rank.
func (s *State) Unprompted(trigger Trigger) (claims []Claim) {
	for _, l := range s.innermostFirst() {
		first := len(claims)
		for _, t := range l.transitions {
			if t.Trigger == trigger {
				claims = append(claims, Claim{l.while, []*Transition{t}})
			}
		}
		slices.SortStableFunc(claims[first:], func(a, b Claim) int { return cmp.Compare(a.Transitions[0].Rank, b.Transitions[0].Rank) })
	}
	return claims
}

// Origins gives the states for which t is written, among s and those around it and inside it.
func (s *State) Origins(t *Transition) (origins []*State) {
	if s.layers == nil {
		return []*State{s}
	}
	for _, l := range s.layers {
		if slices.Contains(l.transitions, t) {
			origins = append(origins, l.state)
		}
	}
	return origins
}
