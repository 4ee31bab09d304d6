package runtime

import (
	"slices"
	"strings"
)

// copiedPerStep is how many elements or bytes cost one step to copy. Without that cost, a loop
// that grows a value would run out of time or memory long before it ran out of steps.
const copiedPerStep = 256

// growing holds the long lists that one transition appended to last, with their spare room.
// The model gets them without it, so only Grow ever writes there.
type growing struct {
	turn  uint64
	lists [8]any // each a *[]T
	next  int
}

// Grow is a model's append in a transition. A list that grows in a loop is not copied each round.
//
// Deprecated: Generated code calls package sdlimpl.
func Grow[T any](c *Core, list []T, more ...T) []T {
	if len(list) < copiedPerStep {
		return Append(list, more...)
	}
	s := c.class.system
	g := &s.growing
	if g.turn != s.queue.head {
		*g = growing{turn: s.queue.head}
	}
	for _, held := range g.lists {
		if roomy, ok := held.(*[]T); ok && len(*roomy) == len(list) && &(*roomy)[0] == &list[0] {
			*roomy = append(*roomy, more...)
			return slices.Clip(*roomy)
		}
	}
	s.chargeCopy(len(list))
	roomy := Append(list, more...)
	g.lists[g.next], g.next = &roomy, (g.next+1)%len(g.lists)
	return slices.Clip(roomy)
}

// Concat is a model's + on strings in a transition.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Concat(parts ...string) string {
	length := 0
	for _, part := range parts {
		length += len(part)
	}
	if length >= copiedPerStep {
		c.class.system.chargeCopy(length)
	}
	return strings.Join(parts, "")
}

func (s *System) chargeCopy(length int) {
	s.step()
	if s.steps += length/copiedPerStep - 1; s.steps > s.options.StepBudget {
		panic(faultf("%w: a list or string has grown to length %d, and copying it took the last of %d steps",
			ErrStepBudget, length, s.options.StepBudget))
	}
}
