package runtime

// These serve searches, by way of package link.

func (engine) LoneSet(s *System, process *ProcessType) *Set { return s.loneSet(process) }

func (engine) MayHaveHost(set *Set) bool {
	if set.bound != nil || set.system.bindings[set.kind.Process] != nil {
		return true
	}
	for i := range set.Instances() {
		if i.class.host != nil {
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
