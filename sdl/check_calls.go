package sdl

import "slices"

// checkCalls refuses the calls whose meaning would hang on when, or how often, an expression is evaluated.
func (c *checker) checkCalls(graphs []*graph) {
	findEffects(graphs)
	for _, g := range graphs {
		if procedure := g.procedure; procedure != nil && procedure.Of != nil && procedure.Suspends {
			c.errorf(procedure.Pos, "an entry or exit procedure runs to its end, so it may neither stop nor call a procedure that waits or stops")
		}
		g.eachSymbol(func(o operands, action Action) {
			c.checkOrder(o)
			c.needQuiet("a condition", o.guard)
			c.needQuiet("the index of what is assigned to", indexesOf(o.targets...)...)
			if call, ok := action.(*Call); ok {
				c.checkAliases(call)
			}
		})
	}
}

func callsIn(list ...*Expr) (calls []*Expr) {
	walkExprs(list, func(e *Expr) bool {
		if e.Kind == ExprProcedure {
			calls = append(calls, e)
		}
		return true
	})
	return calls
}

// needQuiet refuses calls of procedures with effects in expressions that may be evaluated several times.
func (c *checker) needQuiet(what string, list ...*Expr) {
	for _, call := range callsIn(list...) {
		if acts := effectsOf(call.Procedure).acts; acts != nil {
			c.errorf(call.Pos, "%s may be evaluated any number of times, so it cannot call %q, which changes something or asks the host", what, call.Procedure.Name)
			c.also(acts.Pos, "it does so here")
		}
	}
}

func (c *checker) checkOrder(o operands) {
	evaluated := slices.Concat(o.values, indexesOf(o.targets...))
	for _, target := range o.targets {
		// To store into an element is to read its list.
		if indexesOf(target) != nil {
			evaluated = append(evaluated, target)
		}
	}
	for _, call := range callsIn(o.values...) {
		procedure, does := call.Procedure, effectsOf(call.Procedure)
		if procedure.Suspends {
			c.errorf(call.Pos, "procedure %q may wait or stop, so it cannot be called inside an expression; write - call: %[1]s with into", procedure.Name)
			c.also(procedure.Pos, "the procedure is declared here")
			continue
		}
		if does.acts == nil {
			continue
		}
		var clash *Expr
		walkExprs(evaluated, func(e *Expr) bool {
			if clash == nil && e.Kind == ExprVariable && does.changes(e.Variable) {
				clash = e
			}
			return e != call
		})
		if clash != nil {
			c.errorf(call.Pos, "procedure %q may change %s, which this %s also reads; call it first, in a symbol of its own", procedure.Name, clash, o.Kind)
		}
	}
}

// checkAliases finds the calls for which passing a value there and back differs from passing the variable itself.
func (c *checker) checkAliases(call *Call) {
	targets := call.resultTargets()
	for n, target := range targets {
		does, v := effectsOf(call.Procedure), rootOf(target)
		if slices.ContainsFunc(targets[:n], func(other *Expr) bool { return isPartOf(target, other) || isPartOf(other, target) }) {
			c.errorf(target.Pos, "%s is passed back twice by this call", target)
		} else if target.Kind == ExprVariable && does.reads[v] {
			c.warnf(target.Pos, "procedure %q also uses %s by its own name, and that changes only when the procedure returns", call.Procedure.Name, target)
		}
		moved := func(v *Variable) bool {
			return does.changes(v) || slices.ContainsFunc(targets, func(other *Expr) bool { return rootOf(other) == v })
		}
		walkExprs(indexesOf(target), func(e *Expr) bool {
			if e.Kind == ExprVariable && moved(e.Variable) {
				c.errorf(e.Pos, "the call may change %s, which says where %s is; keep the index in another variable", e, target)
			}
			return true
		})
	}
}

func isPartOf(part, whole *Expr) bool {
	for text := whole.String(); part.String() != text; part = part.Args[0] {
		if len(part.Args) == 0 {
			return false
		}
	}
	return true
}
