package sdl

import "slices"

// warnUnused runs last, when every faulty part has told which names it may use.
func (c *checker) warnUnused() {
	if c.expanded > mostExpanded {
		return
	}
	for _, p := range c.processes {
		p.warnUnused()
	}
	// A package without a process exists to be used by others.
	if len(c.processes) == 0 || c.partial {
		return
	}
	check := func(what, name string, pos Position, used bool) {
		if !used && !c.isMentioned(name) && !c.host.words[goWord(name)] && !c.host.words[goWord("sdl "+name)] { // a private name has that prefix in Go
			c.warnf(pos, "%s %q is unused", what, name)
		}
	}
	for _, s := range c.declared.procedures.values {
		check("procedure", s.procedure.Name, s.procedure.Pos, len(s.callers) > 0)
	}
	for _, t := range c.declared.types.values {
		check("type", t.Name, t.Pos, c.used[t])
	}
	for _, set := range c.declared.signals.values {
		if set.isList {
			check("signal list", set.name, set.pos, set.used)
		} else {
			check("signal", set.name, set.pos, c.used[set.signals[0].Type])
		}
	}
}

func (p *process) warnUnused() {
	c := p.c
	for _, g := range p.graphs() {
		if g.p != p {
			continue
		}
		for _, level := range g.levels() {
			level.warnUnreachableStates()
			level.warnUnusedEntries()
		}
		g.warnUnusedVariables()
	}
	for _, g := range p.procedures.values {
		if !c.isMentioned(g.procedure.Name) && !slices.ContainsFunc(g.callers, func(caller *graph) bool { return caller != g }) {
			c.warnf(g.procedure.Pos, "procedure %q is unused: nothing calls it", g.procedure.Name)
		}
	}
	takes := p.taken()
	warned := map[*Signal]bool{}
	for _, s := range p.saves {
		if !takes(s.Signal) && s.list == nil && !warned[s.Signal] {
			warned[s.Signal] = true
			c.warnf(s.pos, "signal %q is saved and never input, so it stays queued or is discarded later", s.Name)
		}
	}
	for _, t := range p.Timers {
		_, input := p.inputs[t.Signal]
		switch use := p.timerUse[t]; {
		case c.isMentioned(t.Name):
		case use == nil && !input:
			c.warnf(t.Pos, "timer %q is unused", t.Name)
		case use == nil || use.set == nil:
			c.warnf(t.Pos, "timer %q is never set", t.Name)
		case !takes(t.Signal):
			c.warnf(*use.set, "timer %q is set and never input, so its expiry has no effect", t.Name)
			c.also(t.Pos, "the timer is declared here")
		}
	}
}

func (g *graph) warnUnusedVariables() {
	hostSees := slices.ContainsFunc(g.p.Informal, func(method *Informal) bool { return method.Procedure == nil })
	for _, v := range g.variables.values {
		if !g.p.touched[v] && !(v.Scope == ScopeProcess && hostSees) && !v.Implied && !g.c.isMentioned(v.Name) {
			g.c.warnf(v.Pos, "variable %q is unused", v.Name)
		}
	}
}

// taken gives a function that tells whether some state may input a signal, by name or by asterisk.
func (p *process) taken() func(*Signal) bool {
	restStates, savedThere := 0, map[*Signal]int{}
	for _, g := range p.graphs() {
		for _, s := range g.allStates() {
			if rest, ok := s.claims[restOfSignals]; ok && !rest.saved {
				restStates++
				for _, saved := range s.Saves {
					savedThere[saved]++
				}
			}
		}
	}
	return func(s *Signal) bool {
		_, named := p.inputs[s]
		return named || savedThere[s] < restStates || p.c.isMentioned(s.Name)
	}
}
