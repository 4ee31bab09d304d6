package bits

import (
	"fmt"
	"strconv"
)

// Error says why bits do not decode, or why a value does not encode.
type Error struct {
	Element string // from the PDU inward, such as "RELEASE: Party[1]: Number"
	Offset  int    // of the element, in bits from the start of the outermost PDU
	Err     error
}

// Error gives the element, its offset and the cause.
func (e *Error) Error() string {
	if e.Element == "" {
		return fmt.Sprintf("at bit %d: %v", e.Offset, e.Err)
	}
	return fmt.Sprintf("%s at bit %d: %v", e.Element, e.Offset, e.Err)
}

// Unwrap gives the cause.
func (e *Error) Unwrap() error { return e.Err }

// Single is the index of a row that does not repeat.
const Single = -1

// Scope is a table or a row that is being read or written: its name goes in front of those inside it.
type Scope struct {
	// The compiler keeps a struct in registers only up to four fields and four words.
	name  string
	outer int // where the enclosing scope ends
	index int32
	state scopeState
}

type scopeState struct {
	failed  bool // before the scope began
	limited bool
}

func (s Scope) label() string {
	if s.index == Single {
		return s.name
	}
	return s.name + "[" + strconv.Itoa(int(s.index)) + "]"
}

// claim names s in an error that arose inside it.
func (s Scope) claim(err *Error) {
	if err != nil && !s.state.failed {
		err.Element = join(s.label(), err.Element)
	}
}

func join(outer, inner string) string {
	if outer == "" || inner == "" {
		return outer + inner
	}
	return outer + ": " + inner
}

func amount(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
