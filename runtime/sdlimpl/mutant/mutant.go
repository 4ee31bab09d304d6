// Package mutant is the switch behind which sdlgen mutate builds its changes to a
// model. Code that ships does not import it, and it is not for hand-written code.
package mutant

import "errors"

// Run is the setting of the switch for one test, and what was asked of it.
// Only one goroutine at a time may run generated code.
type Run struct {
	Active  int    // the mutant that is on, or None
	Reached []bool // by mutant; nil unless it is wanted
	Asked   int64  // how often the switch was looked at, which measures the work done
	Budget  int64  // past it the switch panics; 0 for no limit
}

// None is the number of no mutant.
const None = -1

// Current is what On goes by.
var Current = Run{Active: None}

var errBudget = errors.New("the mutant has used up its budget")

// Exhausted reports whether the run has gone past its budget.
func (r *Run) Exhausted() bool { return r.Budget > 0 && r.Asked > r.Budget }

// On reports whether a mutant is on.
func On(number int) bool {
	r := &Current
	if r.Asked++; r.Exhausted() {
		panic(errBudget)
	}
	if r.Reached != nil {
		r.Reached[number] = true
	}
	return r.Active == number
}

// Pick gives wrong while a mutant is on, and otherwise right.
func Pick(number, wrong, right int) int {
	if On(number) {
		return wrong
	}
	return right
}
