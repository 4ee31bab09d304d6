package review

import (
	"slices"

	"example.com/sdlgen/sdl"
)

// Mutation is what became of the models' mutants.
type Mutation struct {
	Mutants []*Mutant
	// Complete is false if mutants were tried only until each obligation was asserted, so that no fate is known.
	Complete bool
}

// Fate is what became of a mutant.
type Fate string

// The fates.
const (
	Killed   Fate = "killed"
	Survived Fate = "survived"
	Excused  Fate = "excused"
)

// Mutant is one change to a symbol, state, variable or row.
type Mutant struct {
	Number       int // what the gatherer knows it by
	Pos, Of      sdl.Position
	Name, Change string
	Process      *sdl.Process // nil for a row
	Fate         Fate
	Excuse       string
	Reached      bool
	Killer       string // the first test that failed, whatever it cites

	Part  *Part // nil for a state or variable that has none
	Owner string
}

// Notice is a mutant of what implements a row, and a test that cites the row and kills it.
type Notice struct {
	Mutant *Mutant
	// Witnesses are the tests that may count.
	Witnesses []*Run
	By        *Run // nil if none of them does, or none was tried
}

// Count gives the number of mutants of a fate.
func (m *Mutation) Count(fate Fate) (n int) {
	for _, mutant := range m.Mutants {
		if mutant.Fate == fate {
			n++
		}
	}
	return n
}

// Noticed gives the notices that have a test.
func (r *Row) Noticed() []*Notice {
	return slices.DeleteFunc(slices.Clone(r.Notices), func(n *Notice) bool { return n.By == nil })
}

// Asserted reports whether the row is verified, and a citing test kills a mutant of what implements it.
// One that has its status from other rows is asserted if all the verified ones among those are.
func (r *Row) Asserted() bool {
	if r.Status != Verified {
		return false
	}
	if r.standsFor != nil {
		return !slices.ContainsFunc(r.standsFor, func(other *Row) bool { return other.Status == Verified && !other.Asserted() })
	}
	return slices.ContainsFunc(r.Notices, func(n *Notice) bool { return n.By != nil })
}

// Strongest is the row's status, with Asserted in place of Verified where that holds.
func (r *Row) Strongest() Status {
	if r.Asserted() {
		return Asserted
	}
	return r.Status
}

// BeyondMutation reports whether the row is implemented only by what has no mutants, such as host code.
func (r *Row) BeyondMutation() bool {
	return r.Counts() && !r.ThroughSee && len(r.Notices) == 0 && (r.Status == Verified || r.Status == Implemented)
}

// AddMutants gives each part its mutants, and each row the notices that would assert it.
func (r *Review) AddMutants(mutants []*Mutant) {
	r.Mutation = &Mutation{Mutants: mutants}
	// The copies of a shared procedure, and the uses of an anchor, have one place and one set of mutants.
	at := map[sdl.Position][]*Mutant{}
	for _, m := range mutants {
		if at[m.Of] = append(at[m.Of], m); m.Process != nil {
			m.Owner = m.Process.Package.Name + "." + m.Process.Name
		}
	}
	for _, part := range r.Parts {
		if part.symbol != nil || slices.Contains([]string{"row", "state", "variable"}, part.Kind) {
			part.Mutants = at[part.Pos]
		}
		for _, m := range part.Mutants {
			if m.Part == nil {
				m.Part, m.Owner = part, part.Owner
			}
		}
	}
	for _, p := range r.Processes {
		p.findStandIns()
	}
	for _, table := range r.Tables {
		for _, row := range table.Rows {
			table.Part.standIns = append(table.Part.standIns, row.Part)
		}
	}
	for _, s := range r.Standards {
		for _, row := range s.Rows {
			if row.Counts() && (row.Status == Verified || row.Status == Implemented) {
				row.addNotices()
			}
		}
	}
}

func (r *Row) addNotices() {
	notices := map[*Mutant]*Notice{}
	for _, part := range r.Parts {
		witnesses := slices.DeleteFunc(slices.Clone(r.Cited), func(run *Run) bool {
			// What stands in for a symbol may be reached in other ways too.
			return run.GoTest || !run.Passed || part.symbol != nil && len(part.Mutants) == 0 && !run.Symbols[part.symbol]
		})
		for _, m := range part.mutantsFor(map[*Part]bool{}) {
			if m.Fate == Excused {
				continue
			}
			if notices[m] == nil {
				notices[m] = &Notice{Mutant: m}
				r.Notices = append(r.Notices, notices[m])
			}
			for _, run := range witnesses {
				notices[m].Witnesses = add(notices[m].Witnesses, run)
			}
		}
	}
}

// mutantsFor gives the part's own mutants or, if it has none, those of what stands in for it.
func (p *Part) mutantsFor(seen map[*Part]bool) (mutants []*Mutant) {
	if seen[p] {
		return nil
	}
	if seen[p] = true; len(p.Mutants) > 0 {
		return p.Mutants
	}
	for _, other := range p.standIns {
		mutants = append(mutants, other.mutantsFor(seen)...)
	}
	return mutants
}

// findStandIns lets an answer be judged by its decision, and an input, a label or a join by what it leads to.
func (p *Process) findStandIns() {
	var scan func(head *Part, body []sdl.Action)
	scan = func(head *Part, body []sdl.Action) {
		for _, action := range body {
			part := p.Parts[action.Drawn().Index]
			if head != nil {
				head.standIns = append(head.standIns, part)
			}
			switch a := action.(type) {
			case *sdl.Label:
				head = part
			case *sdl.Join:
				part.standIns = []*Part{p.Parts[a.Label.Index]}
			case *sdl.For:
				scan(head, a.Body)
			case *sdl.Decision:
				for _, answer := range a.Answers {
					p.Parts[answer.Index].standIns = []*Part{part}
					scan(head, answer.Body)
				}
			}
		}
	}
	graphs := []*sdl.Graph{&p.Graph}
	for _, procedure := range p.Procedures {
		graphs = append(graphs, &procedure.Graph)
	}
	for _, graph := range graphs {
		scan(p.Parts[graph.Start.Index], graph.Start.Body)
		for _, sheet := range graph.AllSheets() {
			for _, t := range sheet.Transitions {
				scan(p.Parts[t.Index], t.Body)
			}
		}
		for _, connector := range graph.AllConnectors() {
			scan(p.Parts[connector.Label.Index], connector.Body)
		}
	}
}

// CheckAssertions adds a finding for each shall that is implemented and could be asserted, but is not.
func (r *Review) CheckAssertions() {
	b := &builder{Review: r}
	for _, s := range r.Standards {
		for _, row := range s.Rows {
			if why := row.WhyNotAsserted(); why != "" && row.Level == "shall" && s.Scope != Elsewhere && !(row.BeyondMutation() && row.Status == Verified) {
				b.errorf(row.Pos, "unasserted shall: %s (%s): %s", row.Citation(), row.briefly(), why)
			}
		}
	}
	r.Findings = r.Findings.Sorted()
}

// WhyNotAsserted is empty unless the row is implemented, has evidence of its own and is not asserted.
func (r *Row) WhyNotAsserted() string {
	switch {
	case !r.Counts() || r.ThroughSee || r.Asserted() || r.Status != Verified && r.Status != Implemented:
		return ""
	case len(r.Cited) == 0:
		return "no test cites it"
	case r.Status == Implemented:
		return "no passing test that cites it runs what implements it"
	case r.BeyondMutation():
		return "what implements it has no mutants"
	case !slices.ContainsFunc(r.Cited, func(run *Run) bool { return !run.GoTest }):
		return "only Go tests cite it, and they are not run against mutants"
	}
	m := r.Notices[0].Mutant
	return "no test that cites it kills a mutant of what implements it, such as " + m.Pos.String() + " " + m.Change
}
