package sdl

import (
	"cmp"
	"maps"
	"slices"
)

// effects is what a procedure does beyond working out its result, with the procedures that it calls.
type effects struct {
	reads, writes map[*Variable]bool // of the process
	acts          *Symbol            // one that sends, times, creates, assigns to the process's variables, or asks the host
	clock         bool               // it reads the time
	hostTask      bool               // which may change any variable of the process
	instance      *Symbol            // one that needs a running instance
	calls         []*Procedure
	externals     []*Procedure
}

// operands are the expressions of one symbol that are evaluated together.
type operands struct {
	*Symbol
	values  []*Expr
	targets []*Expr
	guard   *Expr // may be evaluated any number of times
}

func valuesOf(with []Argument, more ...*Expr) []*Expr {
	for _, argument := range with {
		more = append(more, argument.Value)
	}
	return more
}

func operandsOf(action Action) operands {
	o := operands{Symbol: action.Drawn()}
	switch a := action.(type) {
	case *Task:
		o.values, o.targets = valuesOf(a.With), []*Expr{a.Into}
	case *Assign:
		o.values, o.targets = []*Expr{a.Value}, []*Expr{a.Target}
	case *Output:
		o.values = valuesOf(a.With, a.Value, a.To, a.As)
	case *Decision:
		o.values = valuesOf(a.With, a.Value)
	case *SetTimer:
		o.values = valuesOf(a.With, a.After)
	case *ResetTimer:
		o.values = valuesOf(a.With)
	case *Create:
		o.values = valuesOf(a.With)
	case *Call:
		o.values, o.targets = valuesOf(a.With), append(a.resultTargets(), a.Into)
	case *For:
		o.values = []*Expr{a.List, a.First, a.Last}
	case *Return:
		o.values = []*Expr{a.Value}
	}
	return o
}

func (c *Call) resultTargets() (targets []*Expr) {
	if c.Procedure != nil {
		for _, param := range c.Procedure.Results() {
			if target := c.Argument(param); rootOf(target) != nil {
				targets = append(targets, target)
			}
		}
	}
	return targets
}

// eachSymbol visits the operands of every symbol of a graph, with its action if it is one.
func (g *graph) eachSymbol(visit func(operands, Action)) {
	for _, v := range g.Variables {
		visit(operands{Symbol: &g.Start.Symbol, values: []*Expr{v.Initial}}, nil)
	}
	for _, sheet := range g.AllSheets() {
		for _, t := range sheet.Transitions {
			visit(operands{Symbol: &t.Symbol, targets: []*Expr{t.Into}, guard: t.Guard}, nil)
		}
	}
	for _, body := range g.Bodies() {
		Walk(body, func(action Action) {
			if visit(operandsOf(action), action); action.Drawn().Kind == "task" {
				for _, assign := range action.(*Task).Assigns {
					visit(operandsOf(assign), assign)
				}
			}
		})
	}
}

// walkExprs visits expressions and their parts, but not the parts of one for which visit gives false.
func walkExprs(list []*Expr, visit func(*Expr) bool) {
	for _, e := range list {
		if e != nil && visit(e) {
			walkExprs(e.Args, visit)
		}
	}
}

// rootOf gives the variable of which target is a part, or nil.
func rootOf(target *Expr) *Variable {
	for target != nil && (target.Kind == ExprField || target.Kind == ExprIndex) {
		target = target.Args[0]
	}
	if target == nil {
		return nil
	}
	return target.Variable
}

// indexesOf gives what has to be evaluated to find a target.
func indexesOf(targets ...*Expr) (indexes []*Expr) {
	for _, target := range targets {
		for ; target != nil && len(target.Args) > 0; target = target.Args[0] {
			indexes = append(indexes, target.Args[1:]...)
		}
	}
	return indexes
}

func (g *graph) ownEffects() *effects {
	e := &effects{reads: map[*Variable]bool{}, writes: map[*Variable]bool{}}
	if len(g.States) > 0 {
		e.act(&g.Start.Symbol)
	}
	g.eachSymbol(func(o operands, action Action) {
		walkExprs(slices.Concat(o.values, o.targets, []*Expr{o.guard}), func(x *Expr) bool { e.note(x, o.Symbol); return true })
		for _, target := range o.targets {
			if v := rootOf(target); v != nil && v.Scope == ScopeProcess {
				e.writes[v] = true
				e.act(o.Symbol)
			}
		}
		switch a := action.(type) {
		case *Output, *SetTimer, *ResetTimer, *Create, *Stop:
			e.act(o.Symbol)
		case *Task:
			if a.Informal != nil {
				e.hostTask = true
				e.act(o.Symbol)
			}
		case *Decision:
			if a.Value == nil {
				e.act(o.Symbol)
			}
		case *Call:
			e.call(a.Procedure, o.Symbol)
		}
	})
	return e
}

func (e *effects) note(x *Expr, in *Symbol) {
	switch x.Kind {
	case ExprVariable:
		if x.Variable.Scope == ScopeProcess {
			e.reads[x.Variable] = true
		}
	case ExprProcedure:
		e.call(x.Procedure, in)
	case ExprSelf, ExprSender, ExprAddressee, ExprParent, ExprOffspring, ExprNow:
		e.instance, e.clock = in, e.clock || x.Kind == ExprNow
	}
}

func (e *effects) act(symbol *Symbol) {
	e.instance, e.acts = symbol, cmp.Or(e.acts, symbol)
}

// withAll appends those that the list lacks.
func withAll[T comparable](list []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

func (e *effects) call(procedure *Procedure, in *Symbol) {
	switch {
	case procedure == nil:
	case procedure.External:
		e.acts, e.externals = cmp.Or(e.acts, in), withAll(e.externals, procedure)
	default:
		e.calls = append(e.calls, procedure)
	}
}

// include adds the effects of a procedure that is called, and reports whether any was new.
func (e *effects) include(other *effects) bool {
	before, size := *e, e.size()
	maps.Copy(e.reads, other.reads)
	maps.Copy(e.writes, other.writes)
	e.hostTask, e.externals = e.hostTask || other.hostTask, withAll(e.externals, other.externals...)
	e.clock = e.clock || other.clock
	e.acts, e.instance = cmp.Or(e.acts, other.acts), cmp.Or(e.instance, other.instance)
	return e.size() > size || e.clock != before.clock || e.hostTask != before.hostTask || e.acts != before.acts || e.instance != before.instance
}

func (e *effects) size() int { return len(e.reads) + len(e.writes) + len(e.externals) }

func (e *effects) changes(v *Variable) bool {
	return e.writes[v] || e.hostTask && v.Scope == ScopeProcess
}

// findEffects works out the effects of the procedures among some graphs, which may call one another.
func findEffects(graphs []*graph) {
	var queue []*Procedure
	for _, g := range graphs {
		if g.suspends || len(g.States) > 0 {
			g.markSuspending()
		}
		if g.procedure != nil {
			g.procedure.effects, queue = g.ownEffects(), append(queue, g.procedure)
		}
	}
	callers := map[*Procedure][]*Procedure{}
	for _, caller := range slices.Clone(queue) {
		for _, callee := range caller.effects.calls {
			if callers[callee] = append(callers[callee], caller); len(callers[callee]) == 1 {
				queue = append(queue, callee)
			}
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, caller := range callers[queue[0]] {
			if caller.effects.include(effectsOf(queue[0])) {
				queue = append(queue, caller)
			}
		}
	}
}

func effectsOf(procedure *Procedure) *effects {
	if procedure.External {
		return &effects{acts: &Symbol{Source: procedure.Source, Kind: "external procedure"}}
	}
	if procedure.effects != nil {
		return procedure.effects
	}
	return new(effects)
}
