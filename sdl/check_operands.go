package sdl

import (
	"slices"

	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
)

// arguments reads a with key for the fields of t. A list or a single value fills them in order.
func (s *scope) arguments(with *node, t *Type) []Argument {
	fields, values := s.fieldValues(with, t, "parameter")
	var arguments []Argument
	for i, f := range fields {
		arguments = append(arguments, Argument{f.Name, values[i]})
	}
	return arguments
}

// argumentsFor is arguments for a process or procedure, whose parameters may have initial values.
func (s *scope) argumentsFor(with *node, g *graph) (arguments []Argument) {
	given := s.arguments(with, g.signature)
	for _, param := range g.Params {
		if len(given) > 0 && given[0].Name == param.Name {
			arguments, given = append(arguments, given[0]), given[1:]
		} else if param.Initial != nil {
			arguments = append(arguments, Argument{param.Name, param.Initial})
		}
	}
	return arguments
}

func argumentText(arguments []Argument) string {
	if len(arguments) == 0 {
		return ""
	}
	return "(" + joinNames(arguments, func(a Argument) string { return a.Name + ": " + a.Value.String() }) + ")"
}

func (s *scope) typeTask(t *Task, n *node) {
	var first bool
	t.Informal, t.With, first = s.informal(&s.g.p.owner().tasks, &t.Symbol, n.Get("task").Name("the task"), n.Get("with"))
	var result *Type
	if into := n.Get("into"); into != nil {
		t.Into, result = s.target(into), typeBool
		if got := t.Into.Type; got != typeInvalid && (t.Into.Kind != ExprVariable || got != typeBool) {
			into.Errorf("into keeps whether the task succeeded, so it needs a variable of type bool, and %s is none", t.Into)
		}
	}
	if first {
		t.Informal.Result, t.Informal.Reports = result, result != nil
	} else if t.Informal.Result != result {
		s.c.errorf(t.Pos, "%q is one host method, so every use has into, or none has", t.Informal.Name)
		s.c.also(t.Informal.Pos, "its first use is here")
	}
}

// informal gives the host method for these words, and makes it at their first use.
func (s *scope) informal(known *namespace[*Informal], symbol *Symbol, words string, with *node) (method *Informal, arguments []Argument, first bool) {
	method, used := known.find(words)
	if !used {
		method = &Informal{Source: symbol.Source, Name: words}
		for _, pair := range with.Map("with") {
			value := s.infer(pair.Value, nil)
			param := &Field{Source: symbol.inherited(at(pair.Key)), Name: pair.Key.Name("an argument's name"), Type: value.Type.plain()}
			method.Params, arguments = append(method.Params, param), append(arguments, Argument{param.Name, value})
		}
		known.add(words, symbol.Pos, method)
		s.g.p.Informal = append(s.g.p.Informal, method)
	} else if with != nil || len(method.Params) > 0 {
		before := len(s.c.findings)
		arguments = s.arguments(with, &Type{Kind: KindStruct, Name: method.Name, Fields: method.Params})
		if len(arguments) < len(method.Params) && len(s.c.findings) == before {
			s.c.errorf(symbol.Pos, "%q is one host method, so every use gives it the same with: %s", method.Name,
				joinNames(method.Params, func(f *Field) string { return f.Name }))
		}
		if len(s.c.findings) > before {
			s.c.also(method.Pos, "its first use is here")
		}
	}
	symbol.Text = method.Name
	return method, arguments, !used
}

func (s *scope) typeAssign(a *Assign, assignment *syntax.Node) {
	a.Target = s.assignable(s.expr(assignment.Args[0], nil))
	if assignment.Text == "" {
		a.Value = s.expr(assignment.Args[1], a.Target.Type)
	} else {
		a.Value = s.operate(assignment.Text, s.pos(assignment), a.Target, s.expr(assignment.Args[1], a.Target.Type.operand()))
	}
	a.Value = s.convert(a.Value, a.Target.Type, a.Target.String())
	s.finishAssign(a)
}

func (s *scope) finishAssign(a *Assign) {
	target, value := a.Target.String(), a.Value.String()
	if a.Text = target + " = " + value; target == value && !anyInvalid(a.Target, a.Value) {
		s.c.warnf(a.Pos, "%s is assigned to itself, which has no effect", target)
	}
}

func (s *scope) typeOutput(o *Output, list, n *node) {
	c, p := s.c, s.g.p
	signals, complete := c.signalList(p, list)
	o.Signals = bare(signals)
	o.Text = signalNames(o.Signals)
	for _, signal := range signals {
		if signal.Timer != nil {
			c.errorf(signal.pos, "%q is a timer; it cannot be output, only set", signal.Name)
			complete = false
		}
	}
	value, with := n.Get("value"), n.Get("with")
	switch {
	case !complete:
		o.Signals, p.unsure = nil, true
		c.mention(n)
	case len(signals) == 0:
		list.Errorf("the output names no signal")
	case len(signals) == 1:
		if value != nil {
			o.Value = s.narrow(s.infer(value, signals[0].Type), signals[0].Type)
		}
		if o.With = s.arguments(with, signals[0].Type); value == nil {
			s.needNonZero(signals[0].Type, o.Pos, func(f *Field) bool {
				return slices.ContainsFunc(o.With, func(a Argument) bool { return a.Name == f.Name })
			})
		}
	case value == nil || with != nil:
		list.Errorf("an output of one of several signals needs value, which says which, and takes no with")
		c.mention(n)
	default:
		o.Value = s.infer(value, typeAnySignal)
		if t := o.Value.Type; t.Kind == KindSignal && !slices.Contains(o.Signals, t.Signal) {
			value.Errorf("%s is a %s, which the output does not list", o.Value, t)
		}
		o.Value = s.convert(o.Value, typeAnySignal, "value")
	}
	o.Text += argumentText(o.With)
	if o.Value != nil {
		o.Text += " value " + o.Value.String()
	}
	s.typeAddress(o, n)
	p.outputs = append(p.outputs, o)
}

// narrow converts e to a signal's type, from the type signal too.
func (s *scope) narrow(e *Expr, to *Type) *Expr {
	if e.Type.Kind == KindAnySignal {
		return conversion(e, to)
	}
	return s.convert(e, to, "value")
}

func (s *scope) typeAddress(o *Output, n *node) {
	if to := n.Get("to"); to != nil {
		o.To = s.value(to, typePId, "to")
		o.Text += " to " + o.To.String()
	}
	if via := n.Get("via"); via != nil {
		o.Via = s.c.channelSpelling(via.Name("the channel's name"))
		o.Text += " via " + o.Via
	}
	if as := n.Get("as"); as != nil {
		o.As = s.value(as, typePId, "as")
		o.Text += " as " + o.As.String()
	}
}

// delay reads how long a timer runs.
func (s *scope) delay(n *node) *Expr {
	e := s.value(n, typeDuration, "a timer")
	if e.Kind == ExprLiteral && e.Int < 0 {
		n.Errorf("a timer cannot run for a negative time, %s", e)
	}
	return e
}

func (s *scope) typeSet(set *SetTimer, name, n *node) {
	if after := n.Get("after"); after != nil {
		set.After = s.delay(after)
	}
	if set.Timer, set.With = s.timerOperand(&set.Symbol, name, n); set.Timer == nil {
		return
	}
	if use := s.g.p.timerUse[set.Timer]; use.set == nil {
		use.set = &set.Pos
	}
	if set.After != nil {
		set.Text += " after " + set.After.String()
	} else if set.After = set.Timer.After; set.After == nil && n.Get(strayKey) == nil {
		s.c.errorf(set.Pos, "timer %q has no duration of its own, so set needs after", set.Timer.Name)
		s.c.also(set.Timer.Pos, "the timer is declared here")
	}
}

func (s *scope) typeReset(reset *ResetTimer, name, n *node) {
	reset.Timer, reset.With = s.timerOperand(&reset.Symbol, name, n)
}

func (s *scope) timerOperand(symbol *Symbol, name, n *node) (*Timer, []Argument) {
	t := s.g.p.timerNamed(name.Name("the timer's name"), at(name))
	if t == nil {
		s.c.mention(n.Get("with"))
		return nil, nil
	}
	with := s.arguments(n.Get("with"), t.Signal.Type)
	symbol.Text = t.Name + argumentText(with)
	return t, with
}

func (s *scope) typeCreate(create *Create, n *node) {
	p := s.c.processNamed(n.Get("create"))
	if p == nil {
		s.c.mention(n)
		return
	}
	create.Process, create.With = p.Process, s.argumentsFor(n.Get("with"), p.main)
	create.Text = p.Name + argumentText(create.With)
	s.g.p.creates = append(s.g.p.creates, create)
}

func (s *scope) typeReturn(r *Return, value *node) {
	given := value != nil && value.Kind != yamlfile.Empty
	switch procedure := s.g.procedure; {
	case procedure == nil:
		s.c.errorf(r.Pos, "return ends a procedure; a process goes on with nextstate or ends with stop")
		s.c.mention(value)
	case procedure.Returns != nil && given:
		r.Value = s.value(value, procedure.Returns, "the result")
		r.Text = r.Value.String()
	case procedure.Returns != nil:
		s.c.errorf(r.Pos, "procedure %q returns type %s, so return needs a value", procedure.Name, procedure.Returns)
	case !value.IsNull() && !isWord(value, "true") && s.g.node.Get(strayKey) == nil:
		s.c.errorf(at(value), "procedure %q has no returns key, so return takes no value", procedure.Name)
		s.c.mention(value)
	}
}

func (s *scope) typeFor(f *For, over *node) {
	if over.Kind != yamlfile.Scalar || s.wholeName(over, nil) != nil {
		f.List = s.infer(over, nil)
	} else if parsed, ok := parseText(s.c, over, "in", syntax.Sequence); !ok {
		return
	} else if s = s.in(over); parsed.Kind != syntax.Range {
		f.List = s.expr(parsed, nil)
	} else if parsed.Args[0] == nil || parsed.Args[1] == nil {
		over.Errorf("a loop's range needs both ends, as in 1..n")
		return
	} else {
		f.First, f.Last = s.typed(parsed.Args[0], typeInt, "a range"), s.typed(parsed.Args[1], typeInt, "a range")
		f.Variable.Type = typeInt
		f.Text = f.Variable.Name + " in " + f.First.String() + ".." + f.Last.String()
		return
	}
	written := f.List
	if f.List = elementsOf(f.List); f.List.Type.Kind == KindList {
		f.Variable.Type = f.List.Type.Elem
	} else if t := f.List.Type; t != typeInvalid {
		over.Errorf("a loop runs over a list, an array, a map, bytes or a range such as 1..n, but %s has type %s", f.List, t)
	}
	f.Text = f.Variable.Name + " in " + written.String()
}
