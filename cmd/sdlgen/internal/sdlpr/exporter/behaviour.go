package exporter

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

func (w *writer) process(p *sdl.Process) {
	w.text.WriteString("\n")
	w.cite(p.Source, sdl.Source{})
	w.markIf(p.Start.OnSheet != "", "sheet", p.Start.OnSheet)
	w.markIf(p.Batch, "batch", "true")
	w.line("process type %s;", w.name(p.Name))
	w.indented(func() {
		w.graph = &p.Graph
		w.params(&p.Graph, p.Source, false)
		w.dcl(&p.Graph, p.Source)
		for _, timer := range p.Timers {
			w.cite(timer.Source, p.Source)
			after := ""
			if timer.After != nil {
				after = " := " + w.value(timer.After)
			}
			if w.signal("timer", timer.Signal, after); w.extra[timer.Signal.Type] != "" {
				w.parameters(w.extra[timer.Signal.Type], timer.Signal.Type)
			}
		}
		for _, procedure := range slices.Concat(p.Externals, p.Procedures) {
			if procedure.Shared == nil && procedure.Of == nil {
				w.procedure(procedure, p.Source)
			}
		}
		w.body(&p.Graph, p.Source)
	})
	w.line("endprocess type %s;", w.name(p.Name))
}

func (w *writer) procedureName(p *sdl.Procedure) string {
	p = cmp.Or(p.Shared, p)
	return w.visible("procedure", w.homes[p], p.Name)
}

func (w *writer) procedure(p *sdl.Procedure, around sdl.Source) {
	w.text.WriteString("\n")
	w.cite(p.Source, around)
	if p.Start != nil {
		w.markIf(p.Start.OnSheet != "", "sheet", p.Start.OnSheet)
	}
	w.line("procedure %s;", w.name(p.Name))
	w.indented(func() {
		w.graph = &p.Graph
		if w.params(&p.Graph, p.Source, true); p.Returns != nil {
			w.line("returns %s;", w.sort(p.Returns))
		}
		if p.External {
			w.line("external;")
			return
		}
		w.dcl(&p.Graph, p.Source)
		w.body(&p.Graph, p.Source)
	})
	if !p.External {
		w.line("endprocedure %s;", w.name(p.Name))
	}
}

func (w *writer) params(g *sdl.Graph, around sdl.Source, withModes bool) {
	if len(g.Params) == 0 {
		return
	}
	w.line("fpar %s;", listed(g.Params, func(v *sdl.Variable) string {
		text := inlineMarks(v.Source, around)
		if w.variables[names.Key(v.Name)] = true; v.Initial != nil {
			w.beyond(v.Pos, "the default of a parameter", inComment)
			text += syntax.WriteMark("value", w.value(v.Initial)) + " "
		}
		if withModes {
			text += v.Mode.String() + " "
		}
		return text + w.name(v.Name) + " " + w.sort(v.Type)
	}))
}

func (w *writer) dcl(g *sdl.Graph, around sdl.Source) {
	for _, v := range g.Variables {
		if v.Implied {
			continue
		}
		initial := ""
		if w.variables[names.Key(v.Name)] = true; v.Initial != nil {
			initial = " := " + w.value(v.Initial)
		}
		w.cite(v.Source, around)
		w.line("dcl %s %s%s;", w.name(v.Name), w.sort(v.Type), initial)
	}
	w.declareConsumed(g)
}

func (w *writer) declareConsumed(g *sdl.Graph) {
	for _, signal := range w.consumed[g] {
		w.mark("consumed", "in")
		w.line("dcl %s %s;", w.in(signal.Type), w.sort(signal.Type))
	}
}

func (w *writer) body(g *sdl.Graph, around sdl.Source) {
	w.graph = g
	var outermost []*sdl.State
	for _, composite := range g.Composites {
		if composite.State.Parent == nil {
			outermost = append(outermost, composite.State)
		}
	}
	w.composites(outermost)
	w.cite(g.Start.Source, around)
	w.line("start;")
	w.indented(func() { w.actions(g.Start.Body, g.Start.Source) })
	w.states(g.Sheets, g.Connectors, around)
	// The sorts of these variables are known only now.
	for _, signal := range w.consumed[g] {
		w.sort(signal.Type)
	}
}

func (w *writer) symbol(s *sdl.Symbol, around sdl.Source) {
	w.cite(s.Source, around)
	w.markIf(s.OnSheet != "", "sheet", s.OnSheet)
	w.markIf(s.Shown != "", "shown", s.Shown)
}

func (w *writer) composites(states []*sdl.State) {
	for _, state := range states {
		c, keyword := state.Composite, "state"
		if c == nil {
			continue
		} else if c.Aggregation {
			keyword = "state aggregation"
		}
		if state.IsPartition() {
			w.cite(state.Source, state.Parent.Source)
		}
		w.line("%s %s;", keyword, w.name(state.ShortName))
		w.line("substructure")
		w.indented(func() { w.inside(c) })
		w.line("endsubstructure;")
	}
}

func (w *writer) inside(c *sdl.Composite) {
	var entries []string
	for _, start := range c.Starts {
		entries = append(entries, start.Label.Name)
	}
	for i, points := range [][]string{entries, c.Exits} {
		if points = slices.DeleteFunc(slices.Clone(points), func(point string) bool { return point == "" }); len(points) > 0 {
			w.line("%s (%s);", []string{"in", "out"}[i], listed(points, w.name))
		}
	}
	for i, procedure := range []*sdl.Procedure{c.Entry, c.Exit} {
		if procedure != nil {
			w.line("procedure %s;", []string{"entry", "exit"}[i])
			w.indented(func() {
				w.line("start;")
				w.indented(func() {
					w.actions(procedure.Start.Body, c.State.Source)
					w.mark("implied", "true")
					w.line("return;")
				})
			})
			w.line("endprocedure;")
		}
	}
	w.composites(c.States)
	for _, start := range c.Starts {
		if w.cite(start.Label.Source, c.State.Source); start.Label.Name == "" {
			w.line("start;")
		} else {
			w.line("start %s;", w.name(start.Label.Name))
		}
		w.indented(func() { w.actions(start.Body, start.Label.Source) })
	}
	w.states(c.Sheets, c.Connectors, c.State.Source)
}

func (w *writer) stateName(s *sdl.State) string { return w.name(s.ShortName) }

func (w *writer) states(sheets []*sdl.Sheet, connectors []*sdl.Connector, around sdl.Source) {
	for _, sheet := range sheets {
		w.cite(sheet.Source, around)
		if w.markIf(sheet.OnSheet != "", "sheet", sheet.OnSheet); sheet.Asterisk {
			w.line("state *%s;", bracketed([]string{listed(sheet.Except, w.stateName)}))
		} else {
			w.line("state %s;", listed(sheet.States, w.stateName))
		}
		w.indented(func() { w.stateParts(sheet) })
		w.line("endstate;")
	}
	for _, connector := range connectors {
		w.symbol(&connector.Label.Symbol, around)
		w.line("connection %s:", w.name(connector.Label.Name))
		w.indented(func() { w.actions(connector.Body, connector.Label.Source) })
		w.line("endconnection;")
	}
}

func (w *writer) stateParts(sheet *sdl.Sheet) {
	if len(sheet.Saves) > 0 {
		w.line("save %s;", listed(sheet.Saves, w.signalName))
	}
	if sheet.SavesRest {
		w.line("save *;")
	}
	for _, t := range sheet.Transitions {
		w.transition(t, sheet.Source)
	}
	for _, connect := range sheet.Connects {
		switch w.symbol(&connect.Label.Symbol, sheet.Source); {
		case connect.Rest:
			w.line("connect *;")
		case slices.Equal(connect.Exits, []string{""}):
			w.line("connect;")
		default:
			w.line("connect %s;", listed(connect.Exits, func(exit string) string { return w.name(cmp.Or(exit, "default")) }))
		}
		w.indented(func() { w.actions(connect.Body, connect.Label.Source) })
	}
}

func (w *writer) transition(t *sdl.Transition, around sdl.Source) {
	keyword := "input"
	if t.Priority {
		keyword = "priority input"
	}
	switch w.symbol(&t.Symbol, around); t.Trigger {
	case sdl.TriggerRest:
		w.line("%s *;", keyword)
	case sdl.TriggerNone:
		w.line("%s none;", keyword)
	case sdl.TriggerSignals:
		w.line("%s %s;", keyword, listed(t.Signals, w.stimulus))
	}
	if t.Guard != nil {
		w.line("provided %s;", w.value(t.Guard))
	}
	if t.Trigger == sdl.TriggerContinuous && t.Rank < math.MaxInt32 {
		w.line("priority %d;", t.Rank)
	}
	w.indented(func() {
		if t.Into != nil {
			w.mark("into", "true")
			w.line("task %s := %s;", w.free(t.Into), w.in(t.In))
		}
		w.actions(t.Body, t.Source)
	})
}

func (w *writer) stimulus(signal *sdl.Signal) string {
	var targets []string
	if slices.Contains(w.consumed[w.graph], signal) {
		for _, f := range signal.Type.Fields {
			targets = append(targets, w.in(signal.Type)+"!"+w.name(f.Name))
		}
	}
	return w.signalName(signal) + bracketed(targets)
}

func (w *writer) actions(list []sdl.Action, around sdl.Source) {
	for _, action := range list {
		if !action.Drawn().Implied {
			w.symbol(action.Drawn(), around)
			w.action(action)
		}
	}
}

func (w *writer) assignment(a *sdl.Assign) string {
	return w.free(a.Target) + " := " + w.value(a.Value)
}

// placed gives arguments in the order of the parameters, with nothing for one that is left out.
func (w *writer) placed(params []string, with []sdl.Argument) []string {
	args := make([]string, len(params))
	for _, argument := range with {
		args[slices.Index(params, argument.Name)] = w.value(argument.Value)
	}
	return args
}

func fieldNames(s *sdl.Signal) (list []string) {
	for _, f := range s.Type.Fields {
		list = append(list, f.Name)
	}
	return list
}

func paramNames(g *sdl.Graph) (list []string) {
	for _, v := range g.Params {
		list = append(list, v.Name)
	}
	return list
}

func (w *writer) markArguments(pos sdl.Position, what string, with []sdl.Argument) {
	for _, argument := range with {
		w.beyond(pos, what, inComment)
		w.mark("with "+argument.Name, w.free(argument.Value))
	}
}

const informalArguments = "the arguments of an informal task or question"

func (w *writer) action(action sdl.Action) {
	switch a := action.(type) {
	case *sdl.Task:
		if a.Informal == nil {
			w.mark("words", a.Text)
			w.line("task %s;", listed(a.Assigns, w.assignment))
		} else {
			w.markArguments(a.Pos, informalArguments, a.With)
			if a.Into != nil {
				w.beyond(a.Pos, "the outcome of an informal task", inComment)
				w.mark("into", w.free(a.Into))
			}
			w.line("task %s;", quoted(a.Text))
		}
	case *sdl.Assign:
		w.line("task %s;", w.assignment(a))
	case *sdl.Output:
		w.output(a)
	case *sdl.Decision:
		w.decision(a)
	case *sdl.SetTimer:
		when := ""
		if a.After != a.Timer.After {
			when = "now + " + w.within(a.After, syntax.Precedence("*"), true) + ", "
		}
		w.line("set (%s%s%s);", when, w.name(a.Timer.Name), bracketed(w.placed(fieldNames(a.Timer.Signal), a.With)))
	case *sdl.ResetTimer:
		w.line("reset (%s%s);", w.name(a.Timer.Name), bracketed(w.placed(fieldNames(a.Timer.Signal), a.With)))
	case *sdl.Create:
		w.line("create %s%s;", w.visible("process", a.Process.Package, a.Process.Name), bracketed(w.placed(paramNames(&a.Process.Graph), a.With)))
	case *sdl.Call:
		call := "call " + w.procedureName(a.Procedure) + bracketed(w.placed(paramNames(&a.Procedure.Graph), a.With))
		if a.Into != nil {
			call = "task " + w.free(a.Into) + " := " + call
		}
		w.line("%s;", call)
	case *sdl.For:
		w.loop(a)
	case *sdl.Label:
		w.line("%s:", w.name(a.Name))
	default:
		w.line("%s;", strings.TrimSpace(w.terminator(action)))
	}
}

func (w *writer) terminator(action sdl.Action) string {
	switch a := action.(type) {
	case *sdl.NextState:
		switch {
		case a.History:
			return "nextstate -*"
		case a.State == nil:
			return "nextstate -"
		case a.Via != "":
			return "nextstate " + w.stateName(a.State) + " via " + w.name(a.Via)
		}
		return "nextstate " + w.stateName(a.State)
	case *sdl.Join:
		return "join " + w.name(a.Label.Name)
	case *sdl.Return:
		if a.Value != nil {
			return "return " + w.value(a.Value)
		} else if a.Exit != "" {
			return "return " + w.name(a.Exit)
		}
		return "return"
	}
	return "stop"
}

func (w *writer) loop(a *sdl.For) {
	w.beyond(a.Pos, "a for loop", "as OpenGEODE has it")
	w.variables[names.Key(a.Variable.Name)] = true
	if a.List != nil {
		w.line("task for %s in %s:", w.name(a.Variable.Name), w.within(a.List, asPrimary, false))
	} else {
		w.line("task for %s in range(%s, %s):", w.name(a.Variable.Name), w.value(a.First), w.plus(a.Last, 1))
	}
	w.indented(func() { w.actions(a.Body, a.Source) })
	w.line("endfor;")
}

func (w *writer) output(a *sdl.Output) {
	text := listed(a.Signals, w.signalName)
	if a.Value != nil {
		w.mark("value", w.free(a.Value))
	}
	if a.Value != nil && a.Value.Type.Kind == sdl.KindAnySignal {
		w.beyond(a.Pos, "an output of whichever signal a value is", "an output of all that it may be, with "+inComment)
	} else {
		params := fieldNames(a.Signals[0])
		args := w.placed(params, a.With)
		for i, param := range params {
			if args[i] == "" && a.Value != nil {
				args[i] = w.within(a.Value, asPrimary, false) + "!" + w.name(param)
			}
		}
		text += bracketed(args)
	}
	if a.As != nil {
		w.beyond(a.Pos, "an output as another sender", inComment)
		w.mark("as", w.value(a.As))
	}
	if a.To != nil {
		text += " to " + w.value(a.To)
	}
	if a.Via != "" {
		text += " via " + w.name(a.Via)
	}
	w.line("output %s;", text)
}

// isSpeltOtherwise tells answers such as yes, "< Limit" and "!= 0", of which the model keeps only the values.
func isSpeltOtherwise(d *sdl.Decision, answer *sdl.Answer, ranges string) bool {
	return answer.Text != ranges && (d.Value.Type.Kind == sdl.KindBool || d.Value.Type.Kind != sdl.KindString && strings.ContainsAny(answer.Text, "<>!"))
}

func (w *writer) decision(d *sdl.Decision) {
	question := "any"
	switch {
	case d.Informal != nil:
		w.markArguments(d.Pos, informalArguments, d.With)
		if question = quoted(d.Text); w.declared[d.Informal.Result] {
			w.mark("type", w.sort(d.Informal.Result))
		}
	case d.Value == nil:
	case d.Value.Kind == sdl.ExprCall && d.Value.Op == "which":
		question = "present(" + w.whole(d.Value.Args[0]) + ")"
	default:
		if question = w.free(d.Value); question[0] == '\'' {
			question = "(" + question + ")"
		}
	}
	w.markIf(d.Informal == nil && d.Text != question, "words", d.Text)
	w.line("decision %s;", question)
	w.indented(func() {
		for _, answer := range d.Answers {
			switch w.symbol(&answer.Symbol, d.Source); {
			case answer.Else:
				w.line("else:")
			case d.Value == nil:
				w.line("(%s):", quoted(answer.Text))
			case len(answer.Signals) > 0:
				w.line("(%s):", listed(answer.Signals, w.signalName))
			default:
				ranges := listed(answer.Ranges, func(r sdl.Range) string { return w.rangeText(r, w.value) })
				w.markIf(isSpeltOtherwise(d, answer, ranges), "words", answer.Text)
				w.line("(%s):", ranges)
			}
			w.indented(func() { w.actions(answer.Body, answer.Source) })
		}
	})
	w.line("enddecision;")
}
