package sdl

import "slices"

// Composite is the inside of a composite state, of an aggregation, or of one partition of an aggregation.
//
// It is here as it is written. What it takes to run it has been worked out as well, into parts that are Implied:
// Transition.Before, NextState.Then, Return.Then, Graph.ImpliedConnectors, and variables that hold the active substates.
type Composite struct {
	State       *State
	Aggregation bool       // States are its partitions, which are all active at once; it has no starts or sheets
	Entry, Exit *Procedure // nil for none; they are among the process's, and never Suspend
	// Starts are the start transitions. A Label's Kind is "start", and its Name is the entry point, or empty for the default.
	Starts     []*Connector
	Exits      []string // the exit points that it can reach; the default one is empty
	States     []*State // those directly inside it
	Sheets     []*Sheet
	Connectors []*Connector
}

// Connect is the transition that follows when a composite state has returned. Its Label's Kind is "connect".
type Connect struct {
	Connector
	Exits []string // the default one is empty
	Rest  bool     // connect: "*"
}

// Start gives the start transition for an entry point, or nil.
func (c *Composite) Start(entry string) *Connector {
	for _, start := range c.Starts {
		if sameName(start.Label.Name, entry) {
			return start
		}
	}
	return nil
}

// Connect gives the transition that follows an exit point of a composite state, or nil.
func (s *State) Connect(exit string) (rest *Connect) {
	for _, connect := range s.Connects {
		if slices.ContainsFunc(connect.Exits, func(name string) bool { return sameName(name, exit) }) {
			return connect
		}
		if connect.Rest {
			rest = connect
		}
	}
	return rest
}

// IsPartition reports whether the state is a partition of an aggregation.
func (s *State) IsPartition() bool { return s.Parent != nil && s.Parent.Composite.Aggregation }

// Waiting gives the state that an instance has while s is active: the outermost aggregation around s, or else s itself.
func (s *State) Waiting() *State {
	waiting := s
	for outer := s.Parent; outer != nil; outer = outer.Parent {
		if outer.Composite.Aggregation {
			waiting = outer
		}
	}
	return waiting
}

// Path gives the short names of the states around s, from the outermost, and last its own.
func (s *State) Path() []string {
	if s.Parent == nil {
		return []string{s.ShortName}
	}
	return append(s.Parent.Path(), s.ShortName)
}

// Inner gives all the states inside s, at any depth, each before those inside it.
func (s *State) Inner() (inner []*State) {
	if s.Composite != nil {
		for _, sub := range s.Composite.States {
			inner = append(append(inner, sub), sub.Inner()...)
		}
	}
	return inner
}

// AllSheets gives the sheets of the graph, and then those inside its composite states.
func (g *Graph) AllSheets() []*Sheet {
	sheets := slices.Clip(g.Sheets)
	for _, composite := range g.Composites {
		sheets = append(sheets, composite.Sheets...)
	}
	return sheets
}

// AllConnectors gives every written piece of the graph that begins with a label, inside composite states too:
// connectors, the starts of composite states, and connects.
func (g *Graph) AllConnectors() []*Connector {
	connectors := slices.Clip(g.Connectors)
	for _, composite := range g.Composites {
		connectors = append(append(connectors, composite.Starts...), composite.Connectors...)
	}
	for _, sheet := range g.AllSheets() {
		for _, connect := range sheet.Connects {
			connectors = append(connectors, &connect.Connector)
		}
	}
	return connectors
}

// Bodies gives the written actions of the start and of every transition and connector, each once.
func (g *Graph) Bodies() [][]Action {
	bodies := [][]Action{g.Start.Body}
	for _, sheet := range g.AllSheets() {
		for _, t := range sheet.Transitions {
			bodies = append(bodies, t.Body)
		}
	}
	for _, connector := range g.AllConnectors() {
		bodies = append(bodies, connector.Body)
	}
	return bodies
}
