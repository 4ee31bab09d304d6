package sdl

import (
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
)

// newProcedure reads a procedure's heading. It gives nil for one with no name.
func (p *process) newProcedure(n *node, parent Source) *graph {
	name := p.c.need(n, "procedure", "a procedure")
	if name == nil {
		p.c.skip(n)
		return nil
	}
	procedure := &Procedure{Source: p.c.source(n, parent), Name: name.Name("the procedure's name")}
	if returns := n.Get("returns"); returns != nil && returns.Kind != yamlfile.Empty {
		procedure.Returns = p.c.typeIn(p, returns)
	}
	if procedure.External, _ = n.Get("external").Bool("external"); procedure.External {
		for _, key := range []string{"variables", "start", "states", "connectors"} {
			if written := n.Pair(key).Key; written != nil {
				written.Errorf("an external procedure is a method of the host, so it has no %s", key)
				p.c.mention(n.Get(key))
			}
		}
	}
	return p.newGraph(&procedure.Graph, procedure, n, procedure.Source)
}

func (p *process) declareProcedure(n *node) {
	switch g := p.newProcedure(n, p.Source); {
	case g == nil:
	case !p.procedures.declare(p.c, "procedure", g.procedure.Name, g.procedure.Pos, g):
		p.c.mention(n)
	case g.procedure.External:
		p.Externals = append(p.Externals, g.procedure)
	default:
		p.Procedures = append(p.Procedures, g.procedure)
	}
}

// freeProcedureName gives a name that no procedure of the process has.
func (p *process) freeProcedureName(name string) string {
	return unique(name, func(name string) bool {
		return slices.ContainsFunc(p.Procedures, func(other *Procedure) bool { return sameName(other.Name, name) })
	})
}

// readMode reads how a procedure's parameter is passed.
func readMode(param *node, initial *node) Mode {
	written := param.Get("mode")
	if written == nil {
		return ModeIn
	}
	word := written.Name("the mode")
	mode, known := map[string]Mode{"in": ModeIn, "in/out": ModeInOut, "in_out": ModeInOut, "inout": ModeInOut, "out": ModeOut}[names.Key(word)]
	if !known && word != "" {
		written.Errorf("mode is in, in/out or out, not %q", word)
	}
	if mode != ModeIn && initial != nil {
		initial.Errorf("an %s parameter has no default", mode)
	}
	return mode
}

// procedureNamed finds a procedure of the process, or else one that a package shares, and counts it as called.
func (s *scope) procedureNamed(name string, pos Position) *graph {
	p := s.g.p
	callee, ok := p.procedures.find(name)
	if !ok {
		shared, ok := visible(s.c, proceduresOf, name, pos)
		if !ok {
			return nil
		}
		callee = p.borrow(shared, pos)
	}
	if callee.procedure.External {
		p.owner().needs(callee.procedure, pos)
	} else if callee.procedure.Unit != nil {
		for _, external := range callee.procedure.effects.externals {
			p.owner().needs(external, pos)
		}
	}
	callee.callers = append(callee.callers, s.g)
	return callee
}

func (s *scope) procedureNames(name string) [][]string {
	return append(visibleNames(s.c, proceduresOf, name), s.g.p.procedures.names)
}

// needs adds an external procedure to the host's interface.
func (p *process) needs(external *Procedure, pos Position) {
	known := slices.IndexFunc(p.Informal, func(method *Informal) bool {
		return method.Procedure != nil && goWord(method.Name) == goWord(external.Name)
	})
	if known < 0 {
		p.Informal = append(p.Informal, &Informal{Source: external.Source, Name: external.Name, Procedure: external})
	} else if other := p.Informal[known].Procedure; other != external {
		p.c.errorf(pos, "the host of %q would need two methods for external procedures called %q", p.Name, external.Name)
		p.c.also(other.Pos, "one is declared here")
		p.c.also(external.Pos, "the other is declared here")
	}
}

func (s *scope) typeCall(call *Call, n *node) {
	name, pos := n.Get("call").Name("the procedure's name"), at(n.Get("call"))
	callee := s.procedureNamed(name, pos)
	if callee == nil {
		if s.c.mention(n); s.c.partial {
			s.c.failed = true
		} else {
			s.c.unknown(pos, "procedure", name, s.g.p.main.context, s.procedureNames(name)...)
		}
		return
	}
	before := len(s.c.findings)
	call.Procedure, call.With = callee.procedure, s.argumentsFor(n.Get("with"), callee)
	call.Text = call.Procedure.Name + argumentText(call.With)
	if len(s.c.findings) == before {
		s.checkResults(call)
	}
	into := n.Get("into")
	if into == nil {
		return
	}
	call.Into = s.target(into)
	call.Text += " into " + call.Into.String()
	switch result, got := call.Procedure.Returns, call.Into.Type; {
	case result == nil:
		s.c.errorf(at(into), "procedure %q returns nothing to put into %s", call.Procedure.Name, call.Into)
	case result != typeInvalid && got != typeInvalid && !result.Identical(got):
		s.c.errorf(at(into), "procedure %q returns type %s, but %s has type %s", call.Procedure.Name, result, call.Into, got)
	default:
		return
	}
	s.c.also(call.Procedure.Pos, "the procedure is declared here")
}

// Argument gives what the call passes for a parameter, or nil.
func (c *Call) Argument(param *Variable) *Expr {
	for _, argument := range c.With {
		if argument.Name == param.Name {
			return argument.Value
		}
	}
	return nil
}

// checkResults checks the arguments for the parameters that are passed back.
func (s *scope) checkResults(call *Call) {
	for _, param := range call.Procedure.Results() {
		switch argument := call.Argument(param); {
		case argument == nil && param.Mode == ModeInOut:
			s.c.errorf(call.Pos, "the call gives no variable for the in/out parameter %q", param.Name)
			s.c.also(param.Pos, "the parameter is declared here")
		case argument == nil:
		case argument.Kind == ExprConvert && rootOf(argument.Args[0]) != nil && argument.Args[0].Type.Identical(param.Type):
			// The conversion would only check a range again that the two share.
			*argument = *argument.Args[0]
			s.assignable(argument)
		case argument.Kind == ExprConvert && rootOf(argument.Args[0]) != nil:
			s.c.errorf(argument.Pos, "the %s parameter %q needs a variable of just its type, %s, but %s has type %s",
				param.Mode, param.Name, param.Type, argument.Args[0], argument.Args[0].Type)
		default:
			s.assignable(argument)
		}
	}
}

// procedureCall reads a call inside an expression. It gives nil if there is no such procedure.
func (s *scope) procedureCall(name string, args []*syntax.Node, pos Position) *Expr {
	if s.g == nil {
		if _, ok := visible(s.c, proceduresOf, name, pos); ok {
			s.c.mention(s.text)
			return s.fail(pos, "a procedure cannot be called here, where only constants are allowed")
		}
		return nil
	}
	callee := s.procedureNamed(name, pos)
	if callee == nil {
		return nil
	}
	procedure := callee.procedure
	switch {
	case procedure.Returns == nil:
		s.c.errorf(pos, "procedure %q returns nothing, so it has no value; write - call: %[1]s", procedure.Name)
	case procedure.Results() != nil:
		s.c.errorf(pos, "procedure %q passes parameters back, so it cannot be called inside an expression; write - call: %[1]s with into", procedure.Name)
	case len(args) > len(procedure.Params), slices.ContainsFunc(procedure.Params[len(args):], func(v *Variable) bool { return v.Initial == nil }):
		s.c.errorf(pos, "procedure %q takes %d arguments, not %d", procedure.Name, len(procedure.Params), len(args))
	default:
		return s.completeCall(&Expr{Kind: ExprProcedure, Type: procedure.Returns, Pos: pos, Procedure: procedure}, args)
	}
	s.c.also(procedure.Pos, "the procedure is declared here")
	s.c.mention(s.text)
	return invalid(pos)
}

func (s *scope) completeCall(call *Expr, args []*syntax.Node) *Expr {
	for i, param := range call.Procedure.Params {
		if i < len(args) {
			call.Args = append(call.Args, s.typed(args[i], param.Type, param.Name))
		} else {
			call.Args = append(call.Args, param.Initial)
		}
	}
	if anyInvalid(call.Args...) {
		return invalid(call.Pos)
	}
	return call
}
