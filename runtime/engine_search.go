package runtime

import (
	"bytes"
	"slices"
)

// These serve searches, by way of package link.

func (engine) LoneSet(s *System, process *ProcessType) *Set { return s.loneSet(process) }

func (engine) MayHaveHost(set *Set) bool {
	if set.bound != nil || set.system.bindings[set.kind.Process] != nil {
		return true
	}
	for i := range set.Instances() {
		if i.class.Host != nil {
			return true
		}
	}
	return false
}

// WatchSymbols has see told of each symbol in place of the watchers, who get no EventConsumed
// either. Table is the instance's process, or the function that it is in. It costs far less.
func (engine) WatchSymbols(s *System, see func(i *Instance, table *ProcessType, symbol int)) {
	s.seeSymbol = see
}

// BeganAlike reports whether two recorders were made on equal states, so that images can pass between them.
func (engine) BeganAlike(a, b *Recorder) bool {
	return slices.EqualFunc(a.first, b.first, func(p, q piece) bool { return bytes.Equal(p.first, q.first) })
}

// SharedState names a field of a host that the systems of both recorders have, or gives "".
func (engine) SharedState(a, b *Recorder) string {
	for n := range min(len(a.first), len(b.first)) {
		p, q := a.first[n].slot, b.first[n].slot
		if p != nil && q != nil && (p.At != nil && p.Place == q.Place || p.At == nil && p.Owner.At != nil && p.Owner == q.Owner) {
			return p.Name
		}
	}
	return ""
}
