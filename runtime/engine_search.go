package runtime

// These serve searches, by way of package link.

func (engine) LoneSet(s *System, process *ProcessType) *Set { return s.loneSet(process) }

func (engine) MayHaveHost(set *Set) bool {
	// Code of format 1 keeps its host to itself.
	if process := set.kind.Process; set.bound != nil || set.system.bindings[process] != nil || process.code == nil {
		return true
	}
	for i := range set.Instances() {
		if i.class.host != nil {
			return true
		}
	}
	return false
}
