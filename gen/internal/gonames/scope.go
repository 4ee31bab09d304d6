package gonames

import (
	"go/token"
	"go/types"
	"strconv"
)

// Scope hands out identifiers that differ from each other and from those of the scopes around it.
type Scope struct {
	outer *Scope
	taken map[string]int // how often each was asked for
}

// NewScope makes a scope in which the reserved identifiers are taken.
func NewScope(reserved ...string) *Scope {
	s := &Scope{taken: make(map[string]int, len(reserved))}
	for _, name := range reserved {
		s.taken[name] = 1
	}
	return s
}

// Inner makes a scope whose identifiers hide none of s.
func (s *Scope) Inner(reserved ...string) *Scope {
	inner := NewScope(reserved...)
	inner.outer = s
	return inner
}

// Has reports whether name is taken.
func (s *Scope) Has(name string) bool {
	for ; s != nil; s = s.outer {
		if s.taken[name] > 0 {
			return true
		}
	}
	return token.IsKeyword(name) || types.Universe.Lookup(name) != nil
}

// Claim gives name if it is free, else name+kind, else that with a number.
func (s *Scope) Claim(name, kind string) string {
	if s.Has(name) {
		name += kind
	}
	claimed := name
	for s.Has(claimed) {
		s.taken[name] = max(s.taken[name], 1) + 1
		claimed = name + strconv.Itoa(s.taken[name])
	}
	s.taken[claimed] = 1
	return claimed
}

// Local gives a variable's identifier for any name.
func (s *Scope) Local(name string) string { return s.Claim(Unexported(Exported(name)), "Value") }
