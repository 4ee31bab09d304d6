package diagram

import (
	"slices"

	"example.com/sdlgen/sdl"
)

// level is what has states and connectors of its own: a process, a procedure, or the inside of a composite state.
type level struct {
	kind, name string // "Procedure", "Ring"
	source     sdl.Source
	outermost  bool
	procedure  *sdl.Procedure
	graph      *sdl.Graph   // nil inside a state
	process    *sdl.Process // of the outermost, for its timers and external procedures
	roots      []root
}

func (l level) title() string { return l.kind + " " + l.name }

// levels gives the process, then each composite state with its entry and exit procedures, and then the other procedures.
func levels(process *sdl.Process) []level {
	top := level{kind: "Process", name: process.Name, source: process.Source, graph: &process.Graph, roots: graphRoots(&process.Graph)}
	if process.Function != nil {
		top = procedureLevel(process.Function)
	}
	top.outermost, top.process = true, process
	all := []level{top}
	for _, composite := range process.Composites {
		all = append(all, compositeLevel(composite))
		for _, procedure := range []*sdl.Procedure{composite.Entry, composite.Exit} {
			if procedure != nil {
				all = append(all, procedureLevel(procedure))
			}
		}
	}
	for _, procedure := range process.Procedures {
		if procedure.Of == nil {
			all = append(all, procedureLevel(procedure))
		}
	}
	return all
}

func procedureLevel(procedure *sdl.Procedure) level {
	l := level{kind: "Procedure", name: procedure.Name, source: procedure.Source, procedure: procedure, graph: &procedure.Graph, roots: graphRoots(&procedure.Graph)}
	if procedure.Shared != nil || procedure.Unit != nil {
		l.kind = "Shared procedure"
	}
	return l
}

func compositeLevel(composite *sdl.Composite) level {
	l := level{kind: "Composite state", name: composite.State.Name, source: composite.State.Source}
	switch {
	case composite.Aggregation:
		l.kind = "State aggregation"
	case composite.State.IsPartition():
		l.kind = "Partition"
	}
	starts := []root{{outside: composite}}
	for _, start := range composite.Starts {
		starts = append(starts, root{entry: start})
	}
	l.roots = roots(starts, composite.Sheets, composite.Connectors)
	return l
}

// root is what a tree grows from. One field is set.
type root struct {
	start     *sdl.Transition
	outside   *sdl.Composite // with its entry and exit points
	entry     *sdl.Connector // a start inside a composite state
	state     *sdl.Sheet
	connector *sdl.Connector
}

func (r root) source() sdl.Source {
	switch {
	case r.start != nil:
		return r.start.Source
	case r.outside != nil:
		return r.outside.State.Source
	case r.entry != nil:
		return r.entry.Label.Source
	case r.state != nil:
		return r.state.Source
	}
	return r.connector.Label.Source
}

func (r root) bodies() (all [][]sdl.Action) {
	switch {
	case r.start != nil:
		all = append(all, r.start.Body)
	case r.entry != nil:
		all = append(all, r.entry.Body)
	case r.connector != nil:
		all = append(all, r.connector.Body)
	case r.state != nil:
		for _, t := range r.state.Transitions {
			all = append(all, t.Body)
		}
		for _, connect := range r.state.Connects {
			all = append(all, connect.Body)
		}
	}
	return all
}

func graphRoots(graph *sdl.Graph) []root {
	return roots([]root{{start: graph.Start}}, graph.Sheets, graph.Connectors)
}

// roots gives the trees of a level in the order drawn. A connector follows the
// first tree that joins it, as the sheets of a figure do.
func roots(starts []root, states []*sdl.Sheet, connectors []*sdl.Connector) (all []root) {
	waiting, joined := slices.Clone(connectors), map[*sdl.Label]bool{}
	add := func(r root) {
		all = append(all, r)
		for _, body := range r.bodies() {
			sdl.Walk(body, func(action sdl.Action) {
				if join, ok := action.(*sdl.Join); ok {
					joined[join.Label] = true
				}
			})
		}
	}
	for _, state := range states {
		starts = append(starts, root{state: state})
	}
	for _, r := range starts {
		for add(r); ; {
			i := slices.IndexFunc(waiting, func(c *sdl.Connector) bool { return joined[c.Label] })
			if i < 0 {
				break
			}
			add(root{connector: waiting[i]})
			waiting = slices.Delete(waiting, i, i+1)
		}
	}
	for _, connector := range waiting {
		add(root{connector: connector})
	}
	return all
}
