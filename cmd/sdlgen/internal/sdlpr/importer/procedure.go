package importer

import (
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/sdl"
)

type procedure struct {
	name   string
	home   *output // nil for one of a process
	unit   *syntax.Unit
	graph  *graph
	params *lazy[[]*field] // those written, and then one for each of borrowed
	result *lazy[*sort]
	body   *lazy[bool]

	borrowed         []syntax.Name // the variables of the procedures around it that it may use
	lent             []syntax.Name // what the procedures inside it borrow
	resultVariable   *syntax.Variable
	declaredExported bool
	held             map[string]string
}

func procedureNames(out *output) namer { return out.procedures }

func (s *scope) declareProcedure(written *syntax.Unit) *procedure {
	if written.Referenced && written.Exported && s.graph == nil {
		// OpenGEODE's system names what its process exports.
		reference := &procedure{unit: written}
		enter(s, proceduresOf, "procedure", written.Name, reference)
		s.later(func() {
			if !reference.declaredExported {
				s.warn(written.Pos, "no process defines the exported procedure %q, so it is left out", written.Name.Text)
			}
		})
		return nil
	}
	u := s.definitionOf(written)
	if u.Exported && s.graph == nil {
		refuse(u.Pos, "an exported procedure outside a process", "define it in the process that serves it")
	}
	p := &procedure{unit: u, held: map[string]string{}}
	if outer := find(s, proceduresOf, u.Name); outer != nil && outer.graph == nil {
		p.declaredExported, outer.declaredExported = true, true
	}
	enter(s, proceduresOf, "procedure", u.Name, p)
	p.graph = &graph{procedure: p, variables: yamlout.Map(), names: namer{}}
	n := yamlout.Map()
	isType := func(key string) bool { return u.Result != nil && (s.out.types[key] > 0 || isBuiltIn(key)) }
	if s.graph != nil && s.graph.process != nil {
		p.graph.process = s.graph.process
		moved := func(key string) bool {
			return (s.graph.procedure != nil || s.level != nil) && s.out.procedures[key] > 0
		}
		p.name = s.claim(p.graph.process.procedureNames, u.Name.Text, s.name, isBuiltIn, isType, moved)
		p.graph.process.procedures.Add(n)
	} else {
		p.name, p.home = s.claim(s.out.procedures, u.Name.Text, "procedure", isBuiltIn, isType), s.out
		s.out.add("procedures", "procedures", n, u.Remarks)
	}
	annotate(n.Put("procedure", yamlout.Text(p.name)), u.Remarks)
	s.defineProcedure(p, n)
	return p
}

func (s *scope) defineProcedure(p *procedure, n *yamlout.Node) {
	u, inside, params := p.unit, s.inner(), yamlout.Map()
	inside.name, inside.graph, inside.level = u.Name.Text, p.graph, nil
	if s.depth++; s.depth > deepest {
		fail(u.Pos, "procedure %q holds itself", u.Name.Text)
	}
	defer func() { s.depth-- }()
	inside.declareData(u)
	written := inside.declareParams(u, params)
	if u.Result != nil && u.Result.Name.Text != "" && !u.External {
		p.resultVariable = u.Result
		inside.declareVariable(u.Result, false)
	}
	borrowed := inside.borrow(p, s)
	p.lent = lentBy(u, p.borrowed)
	inside.declareLocals(u)
	p.params = &lazy[[]*field]{name: u.Name, work: func() []*field {
		fields := written.get(s.importer)
		for i, l := range borrowed {
			v := l.get(s.importer)
			fields = append(fields, &field{name: p.borrowed[i].Text, sort: v.sort})
			params.Put(p.borrowed[i].Text, yamlout.Map("type", s.spell(v.sort), "mode", "in/out", "note", "A variable of the procedure around it.").Inline())
		}
		return fields
	}}
	p.result = &lazy[*sort]{name: u.Name, work: func() *sort {
		if u.Result == nil {
			return nil
		}
		return inside.declared(u.Result)
	}}
	p.body = &lazy[bool]{name: u.Name, work: func() bool {
		p.params.get(s.importer)
		if u.External {
			n.Put("external", yamlout.Text("true"))
		}
		if n.PutFilled("params", params.Inline()); u.Result != nil {
			n.Put("returns", yamlout.Text(s.spell(p.result.get(s.importer))))
		}
		if !u.External {
			p.graph.waits = len(u.States) > 0
			body := inside.body(u, nil)
			n.PutFilled("variables", p.graph.variables).Join(body)
		}
		return true
	}}
	s.later(func() { p.body.get(s.importer) })
}

// lentBy gives the variables of a procedure, its own or borrowed, that the procedures inside it name.
func lentBy(u *syntax.Unit, borrowed []syntax.Name) (lent []syntax.Name) {
	named := map[string]bool{}
	for _, inner := range u.Units {
		for _, word := range inner.Words {
			named[word.Key()] = true
		}
	}
	for _, v := range slices.Concat(u.Params, u.Variables) {
		if named[v.Name.Key()] && v.Renames == nil {
			named[v.Name.Key()], lent = false, append(lent, v.Name)
		}
	}
	if len(u.Units) > 0 {
		lent = append(lent, borrowed...)
	}
	return lent
}

// borrow makes parameters of the variables of the procedures around p, as the language's procedures do not nest.
// Each is known under its own name, unless p hides that, and under one that only calls use.
func (s *scope) borrow(p *procedure, outer *scope) (data []*lazy[value]) {
	if outer.graph == nil || outer.graph.procedure == nil || p.unit.External {
		return nil
	}
	hides := func(name syntax.Name) bool {
		return slices.ContainsFunc(slices.Concat(p.unit.Params, p.unit.Variables), func(v *syntax.Variable) bool { return v.Name.Key() == name.Key() })
	}
	for _, name := range outer.graph.procedure.lent {
		s.spend(name.Pos, 10+len(p.unit.Variables))
		own := name
		own.Text = s.claim(p.graph.names, name.Text, outer.name, func(key string) bool { return key == name.Key() && hides(name) })
		l := &lazy[value]{name: name, work: func() value { return s.variable(own.Text, outer.lender(name).sort) }}
		if offer(s, dataOf, loanKey(name), l); !hides(name) {
			offer(s, dataOf, name.Key(), l)
		}
		p.borrowed, data = append(p.borrowed, own), append(data, l)
	}
	return data
}

// loanKey tells variables of one name apart by where they are declared.
func loanKey(name syntax.Name) string { return name.Pos.String() }

// lender gives the variable that is declared at a name, or the parameter that stands for it here.
func (s *scope) lender(name syntax.Name) value {
	for at := s; at != nil && at.graph == s.graph; at = at.parent {
		if l := at.data[loanKey(name)]; l != nil {
			return l.get(s.importer)
		}
	}
	for at := s; at != nil; at = at.parent {
		if l := at.data[name.Key()]; l != nil && l.name.Pos == name.Pos {
			return l.get(s.importer)
		}
	}
	fail(name.Pos, "the variable %q is out of reach of a procedure that uses it", name.Text)
	return value{}
}

// includeEffects translates a procedure before its caller, unless it is among its own callers.
func (s *scope) includeEffects(p *procedure) {
	if !p.body.started && s.depth < deepest/2 {
		s.try(func() { p.body.get(s.importer) })
	}
	if g := s.graph; g != nil && g != p.graph {
		g.changes, g.waits = g.changes || p.graph.changes, g.waits || p.graph.waits
		if p.home != nil {
			g.sends(p.graph.outputs...)
		}
	}
}

func (g *graph) sends(signals ...*signal) {
	if g.process != nil {
		g = g.process.main
	}
	if g.sent == nil {
		g.sent = map[*signal]bool{}
	}
	for _, signal := range signals {
		if !g.sent[signal] {
			g.sent[signal], g.outputs = true, append(g.outputs, signal)
		}
	}
}

// arguments pairs values with the parameters in their places.
func (s *scope) arguments(of syntax.Name, params []*field, args []*syntax.Expr) *yamlout.Node {
	if len(args) > len(params) {
		fail(of.Pos, "%q takes %d parameters, not %d", of.Text, len(params), len(args))
	}
	with := yamlout.Map().Inline()
	for i, arg := range args {
		if arg != nil {
			with.Put(params[i].name, yamlout.Text(s.typed(arg, params[i].sort).short()))
		}
	}
	return with
}

func (s *scope) needDefined(pos syntax.Pos, p *procedure) {
	if p.body == nil {
		refuse(pos, "a call of another process's exported procedure", "send the signal "+p.unit.Name.Text+" and wait for "+p.unit.Name.Text+"_return")
	}
}

// callActions writes a call. A variable whose sort differs from its parameter's goes through one that has it.
func (s *scope) callActions(pos syntax.Pos, p *procedure, args []*syntax.Expr, into *value) []*yamlout.Node {
	s.needDefined(pos, p)
	params := p.params.get(s.importer)
	if len(args) > len(p.unit.Params) {
		fail(pos, "procedure %q takes %d parameters, not %d", p.unit.Name.Text, len(p.unit.Params), len(args))
	}
	var before, after []*yamlout.Node
	through := func(target value, name string, t *sort, mode sdl.Mode) string {
		if s.noteAssigned(target); s.spell(target.sort) == s.spell(t) || s.out.exported || target.owner == nil {
			return target.text
		}
		held := s.temporary(p.name+"_"+name, t)
		if mode == sdl.ModeInOut {
			before = append(before, assignment(held, s.convert(target, t)))
		}
		after = append(after, assignment(target, s.convert(held, target.sort)))
		return held.text
	}
	with := yamlout.Map().Inline()
	for i, arg := range args {
		if param, mode := params[i], p.unit.Params[i].Mode; arg != nil && mode == sdl.ModeIn {
			with.Put(param.name, yamlout.Text(s.typed(arg, param.sort).short()))
		} else if arg != nil {
			with.Put(param.name, yamlout.Text(through(s.target(arg), param.name, param.sort, mode)))
		}
	}
	for _, name := range p.borrowed {
		lent := s.lender(name)
		s.noteAssigned(lent)
		with.Put(name.Text, yamlout.Text(lent.text))
	}
	n := yamlout.Map("call", s.qualified(p.home, p.name, procedureNames, asIs)).PutFilled("with", with)
	if into != nil {
		n.Put("into", yamlout.Text(through(*into, "result", s.resultOf(pos, p), sdl.ModeOut)))
	}
	s.includeEffects(p)
	return slices.Concat(before, []*yamlout.Node{n}, after)
}

func (s *scope) resultOf(pos syntax.Pos, p *procedure) *sort {
	s.needDefined(pos, p)
	if p.unit.Result == nil {
		fail(pos, "procedure %q returns nothing, so it has no value", p.unit.Name.Text)
	}
	return p.result.get(s.importer)
}

// valueOfCall leaves a call in its expression if the language allows it there, and else makes it before the symbol.
func (s *scope) valueOfCall(pos syntax.Pos, p *procedure, args []*syntax.Expr) value {
	result := s.resultOf(pos, p)
	s.includeEffects(p)
	must := p.graph.waits || len(p.borrowed) > 0 || slices.ContainsFunc(p.unit.Params, func(v *syntax.Variable) bool { return v.Mode != sdl.ModeIn })
	if s.before != nil && (must || p.graph.changes && !s.out.exported) {
		held := s.temporary(p.name+"_result", result)
		actions := s.callActions(pos, p, args, &held)
		*s.before = append(*s.before, actions...)
		return held
	} else if must {
		refuse(pos, "a call of "+p.unit.Name.Text+", which waits or passes parameters back, in a condition or a declaration,", "call it first, in a task of its own")
	}
	params := p.params.get(s.importer)
	if len(args) != len(params) || slices.Contains(args, nil) {
		fail(pos, "procedure %q takes %d parameters, not %d", p.unit.Name.Text, len(params), len(args))
	}
	values := make([]value, len(args))
	for i, arg := range args {
		values[i] = s.typed(arg, params[i].sort)
	}
	v := call(result, s.qualified(p.home, p.name, procedureNames, identifier), values...)
	v.constant, v.calls = false, true
	return v
}
