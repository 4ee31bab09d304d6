package sdl

import (
	"maps"
	"slices"
)

// shared is a procedure that a package declares outside any process. It is checked once, in a process of its
// own that has no variables or timers. If it needs no instance it is a function, and that process is its Unit.
// Otherwise each process that calls it gets a copy.
type shared struct {
	*graph
	parent  Source
	private *Source // something private that it uses
}

func (s *shared) isPrivate() bool { return s.procedure.Private }

func proceduresOf(f *folder) *namespace[*shared] { return &f.declared.procedures }

// emptyProcess gives the surroundings of a shared procedure.
func (c *checker) emptyProcess(model *Process) *process {
	p := &process{Process: model, c: c, touched: map[*Variable]bool{}, timerUse: map[*Timer]*timerUse{}, inputs: map[*Signal]Position{}}
	p.main = &graph{Graph: &Graph{}, c: c, p: p}
	return p
}

func (c *checker) declareShared(d *document) {
	if d.node.Get("process") != nil {
		return
	}
	for _, entry := range d.node.Get("procedures").Entries() {
		unit := c.emptyProcess(&Process{Package: c.pkg})
		g := unit.newProcedure(c.keys(entry, "a procedure", procedureKeys), d.source)
		if g == nil {
			continue
		}
		unit.Source, unit.Name, unit.Function = g.procedure.Source, g.procedure.Name, g.procedure
		if c.declared.procedures.declare(c, "procedure", unit.Name, unit.Pos, &shared{graph: g, parent: d.source}) {
			d.file.Procedures = append(d.file.Procedures, g.procedure)
		} else {
			c.mention(entry)
		}
	}
}

func (c *checker) defineShared() {
	var graphs []*graph
	for _, s := range c.declared.procedures.values {
		if !s.procedure.External {
			s.defineAlone()
			graphs = append(graphs, s.graph)
		}
	}
	c.checkCalls(graphs)
	for _, g := range graphs {
		g.warnUnreachableStates()
		g.warnUnusedVariables()
		if g.number(); g.procedure.effects.instance == nil {
			g.p.Name = unique(g.p.Name, func(name string) bool { _, taken := c.declared.processes.find(name); return taken })
			g.procedure.Unit, g.p.Graph = g.p.Process, g.procedure.Graph
			for _, external := range g.procedure.effects.externals {
				g.p.needs(external, g.procedure.Pos)
			}
		}
	}
}

func (s *shared) defineAlone() {
	c, all := s.c, s.c.used
	c.used = map[*Type]bool{}
	s.define()
	for _, finish := range s.p.closing {
		finish()
	}
	for _, v := range s.variables.values {
		c.used[innermost(v.Type)] = true
	}
	for t := range c.used {
		if t.Private && (s.private == nil || t.Pos.compare(s.private.Pos) < 0) {
			s.private = &t.Source
		}
	}
	for _, create := range s.p.creates {
		if create.Process.Private {
			s.private = &create.Process.Source
		}
	}
	maps.Copy(all, c.used)
	c.used = all
}

func innermost(t *Type) *Type {
	for t.Elem != nil {
		t = t.Elem
	}
	return t
}

// owner gives the process that a symbol ends up in.
func (p *process) owner() *process {
	if p.borrower != nil {
		return p.borrower
	}
	return p
}

// borrow gives the procedure that p calls for a shared one.
func (p *process) borrow(s *shared, pos Position) *graph {
	owner := p.owner()
	if s.procedure.External || s.procedure.Unit != nil || owner.Function != nil {
		return s.graph
	}
	s.callers = withAll(s.callers, owner.main)
	if copied := owner.copies[s]; copied != nil {
		return copied
	}
	if s.private != nil && s.c.pkg != owner.Package {
		owner.c.errorf(pos, "procedure %q becomes part of the process that calls it, and uses what is private to package %s", s.procedure.Name, s.c.pkg.Name)
		owner.c.also(s.private.Pos, "it uses this")
	}
	// The copy means by a name what its own package does. Its findings there have been reported.
	c, declaring := *s.c, *s.c.folder
	declaring.findings = nil
	c.folder, c.fieldIndex, c.valueIndex, c.expanded = &declaring, owner.c.fieldIndex, owner.c.valueIndex, 0
	surroundings := c.emptyProcess(owner.Process)
	surroundings.borrower = owner
	copied := surroundings.newProcedure(s.node, s.parent)
	copied.procedure.Name, copied.procedure.Shared = owner.freeProcedureName(copied.procedure.Name), s.procedure
	if owner.copies == nil {
		owner.copies = map[*shared]*graph{}
	}
	owner.copies[s], owner.unnamed, owner.Procedures = copied, append(owner.unnamed, copied), append(owner.Procedures, copied.procedure)
	return copied
}

// adopt takes in what the copy of a shared procedure does, once that has been read.
func (p *process) adopt(from *process) {
	p.outputs, p.creates, p.saves = append(p.outputs, from.outputs...), append(p.creates, from.creates...), append(p.saves, from.saves...)
	p.takesRest, p.unsure = p.takesRest || from.takesRest, p.unsure || from.unsure
	maps.Insert(from.inputs, maps.All(p.inputs))
	p.inputs = from.inputs
	p.closing = append(p.closing, from.closing...)
	p.closing = append(p.closing, func() {
		errors := slices.DeleteFunc(from.c.findings, func(d Diagnostic) bool { return d.Severity != SeverityError })
		p.c.findings, p.c.failed = append(p.c.findings, errors...), p.c.failed || len(errors) > 0
	})
}

// checkSharedLeaks refuses a private type in the heading of a shared procedure that is not private.
func (c *checker) checkSharedLeaks(check func(owner *Source, name string, pos Position, held *Type)) {
	for _, s := range c.declared.procedures.values {
		procedure := s.procedure
		for _, param := range procedure.Params {
			check(&procedure.Source, procedure.Name, param.Pos, param.Type)
		}
		if procedure.Returns != nil {
			check(&procedure.Source, procedure.Name, procedure.Pos, procedure.Returns)
		}
	}
}
