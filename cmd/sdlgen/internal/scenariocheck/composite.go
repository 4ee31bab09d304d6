package scenariocheck

import (
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/sdl"
)

// addInnerStates adds the composite states and all inside them, under each name that a step may give.
func (c *catalog) addInnerStates(process *sdl.Process) {
	for _, state := range process.States {
		c.enterable = append(c.enterable, state.Name)
	}
	for _, composite := range process.Composites {
		for _, state := range append([]*sdl.State{composite.State}, composite.States...) {
			names := scenariofile.StateNames(state.Path())
			for _, name := range names {
				c.states = append(c.states, entry[*sdl.Process]{"", name, process})
			}
			if state.Waiting() == state {
				c.enterable = append(c.enterable, names...)
			} else {
				c.partitioned = append(c.partitioned, names...)
			}
		}
	}
}

func (c *catalog) onlyInPartitions(wanted name) bool {
	return slices.ContainsFunc(c.partitioned, wanted.Is) && !slices.ContainsFunc(c.enterable, wanted.Is)
}
