package diagram

import (
	"slices"

	"example.com/sdlgen/sdl"
)

// root is what a tree grows from. One field is set.
type root struct {
	start     *sdl.Transition
	state     *sdl.Sheet
	connector *sdl.Connector
}

func (r root) source() sdl.Source {
	switch {
	case r.start != nil:
		return r.start.Source
	case r.state != nil:
		return r.state.Source
	}
	return r.connector.Label.Source
}

// roots gives the trees of a graph in the order drawn. A connector follows the
// first tree that joins it, as the sheets of a figure do.
func roots(graph *sdl.Graph) []root {
	all := []root{{start: graph.Start}}
	waiting, joined := slices.Clone(graph.Connectors), map[*sdl.Label]bool{}
	follow := func(body []sdl.Action) {
		sdl.Walk(body, func(action sdl.Action) {
			if join, ok := action.(*sdl.Join); ok {
				joined[join.Label] = true
			}
		})
	}
	addJoined := func() {
		for {
			i := slices.IndexFunc(waiting, func(c *sdl.Connector) bool { return joined[c.Label] })
			if i < 0 {
				return
			}
			follow(waiting[i].Body)
			all = append(all, root{connector: waiting[i]})
			waiting = slices.Delete(waiting, i, i+1)
		}
	}
	follow(graph.Start.Body)
	addJoined()
	for _, state := range graph.Sheets {
		all = append(all, root{state: state})
		for _, t := range state.Transitions {
			follow(t.Body)
		}
		addJoined()
	}
	for _, connector := range waiting {
		all = append(all, root{connector: connector})
	}
	return all
}
