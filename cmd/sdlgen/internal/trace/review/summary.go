package review

import (
	"fmt"
	"strings"
)

// Summary gives a line on the shalls of each standard that is listed, and one on each other count.
func (r *Review) Summary() string {
	var text strings.Builder
	for _, s := range r.Standards {
		var counts []string
		all := 0
		for _, status := range append([]Status{Asserted}, Statuses...) {
			if n := s.countShalls(func(row *Row) bool { return row.Strongest() == status }); n > 0 {
				counts, all = append(counts, fmt.Sprintf(", %d %s", n, status)), all+n
			}
		}
		if s.Scope == Complete || s.Scope == Partial {
			fmt.Fprintf(&text, "%s: %d shall%s\n", s.Name, all, strings.Join(counts, ""))
		}
	}
	taken, all := 0, 0
	for _, p := range r.Processes {
		ofOne, allOfOne := p.Branches()
		taken, all = taken+ofOne, all+allOfOne
	}
	fmt.Fprintf(&text, "branches: %d of %d taken\n", taken, all)
	r.writeGrounds(&text)
	if r.Mutation != nil {
		r.writeMutation(&text)
	}
	return text.String()
}

func (s *Standard) countShalls(is func(*Row) bool) (n int) {
	for _, row := range s.Rows {
		if row.Counts() && row.Level == "shall" && is(row) {
			n++
		}
	}
	return n
}

// Assertions divides the shalls that are implemented or verified.
type Assertions struct {
	Mutable, Asserted              int // those that a symbol or row implements
	Beyond                         int // those with evidence of their own and no mutants
	ThroughSee, AssertedThroughSee int
}

// Assertions counts the standard's shalls, once mutants have been tried.
func (s *Standard) Assertions() Assertions {
	return Assertions{
		Mutable:            s.countShalls(func(r *Row) bool { return len(r.Notices) > 0 }),
		Asserted:           s.countShalls(func(r *Row) bool { return r.Asserted() && !r.ThroughSee }),
		Beyond:             s.countShalls((*Row).BeyondMutation),
		ThroughSee:         s.CountThroughSee("shall", Verified) + s.CountThroughSee("shall", Implemented),
		AssertedThroughSee: s.countShalls(func(r *Row) bool { return r.Asserted() && r.ThroughSee }),
	}
}

func (r *Review) writeMutation(text *strings.Builder) {
	for _, s := range r.Standards {
		if a := s.Assertions(); s.Scope == Complete || s.Scope == Partial {
			fmt.Fprintf(text, "asserted in %s: %d of %d that have mutants, %d of %d only through see; %d have no mutants\n",
				s.Name, a.Asserted, a.Mutable, a.AssertedThroughSee, a.ThroughSee, a.Beyond)
		}
	}
	if m := r.Mutation; m.Complete {
		fmt.Fprintf(text, "mutants: %d killed, %d survived, %d excused\n", m.Count(Killed), m.Count(Survived), m.Count(Excused))
	}
}

// writeGrounds says what the first lines of the summary stand on.
func (r *Review) writeGrounds(text *strings.Builder) {
	for _, s := range r.Standards {
		if all, see := s.Count("shall", Verified), s.CountThroughSee("shall", Verified); see > 0 && s.Scope != Elsewhere {
			fmt.Fprintf(text, "verified in %s: %d directly, %d only through see\n", s.Name, all-see, see)
		}
	}
	var origins [3]int
	for _, p := range r.Processes {
		for origin, n := range p.Origins() {
			origins[origin] += n
		}
	}
	fmt.Fprintf(text, "symbols: %d drawn, %d from the text, %d added\n", origins[0], origins[1], origins[2])
	if c := Cover(r.GoFiles...); c.Statements > 0 {
		fmt.Fprintf(text, "hand-written Go: %d statements, %d run by scenarios, %d more by citing tests\n", c.Statements, c.ByScenarios, c.Ran-c.ByScenarios)
	}
	stale := 0
	for _, s := range r.SignOffs {
		if s.Stale() != "" {
			stale++
		}
	}
	if len(r.SignOffs) > 0 {
		fmt.Fprintf(text, "sign-offs: %d current, %d stale\n", len(r.SignOffs)-stale, stale)
	}
}
