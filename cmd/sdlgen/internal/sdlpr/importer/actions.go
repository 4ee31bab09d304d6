package importer

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/sdl"
)

func (s *scope) actions(list []*syntax.Action) *yamlout.Node {
	result := yamlout.List()
	for _, a := range list {
		s.try(func() {
			s.spend(a.Pos, 1)
			nodes := s.preceded(func(s *scope) []*yamlout.Node { return s.action(a) })
			for i, n := range nodes {
				if n.Pos.Line == 0 {
					n.At(a.Pos)
				}
				if i == len(nodes)-1 && a.Keyword != "decision" && a.Keyword != "alternative" {
					annotate(n, a.Remarks)
				}
				if len(n.Items) == 1 && n.Items[0].Text == "" && (n.Get("stop") != nil || n.Get("return") != nil) {
					n = yamlout.Text(a.Keyword).At(a.Pos)
				}
				result.Add(n)
			}
		})
	}
	return result
}

// preceded gives some actions, after those that their expressions need.
func (s *scope) preceded(write func(*scope) []*yamlout.Node) []*yamlout.Node {
	var before []*yamlout.Node
	inner := s.inner()
	inner.before = &before
	nodes := write(inner)
	return append(before, nodes...)
}

func (s *scope) action(a *syntax.Action) []*yamlout.Node {
	one := func(n *yamlout.Node) []*yamlout.Node { return []*yamlout.Node{n} }
	switch a.Keyword {
	case "task":
		return s.task(a)
	case "output":
		return s.send(a)
	case "call":
		return s.call(a)
	case "create":
		return one(s.create(a.Items[0]))
	case "set", "reset":
		return s.timers(a)
	case "decision", "alternative":
		return s.decision(a)
	case "nextstate":
		return s.nextState(a)
	case "return":
		return one(s.returning(a))
	case "stop":
		s.graph.waits = true
		return one(yamlout.Map("stop", ""))
	}
	return one(yamlout.Map(a.Keyword, a.Items[0].Name.Text))
}

func assignment(target, v value) *yamlout.Node {
	return yamlout.Map("assign", target.text+" = "+v.short())
}

// mergeAssignments makes one entry of the assignments that follow one another.
func mergeAssignments(nodes []*yamlout.Node) (merged []*yamlout.Node) {
	var run *yamlout.Node
	for _, n := range nodes {
		switch text := n.Get("assign"); {
		case text == nil || len(n.Items) > 1:
			merged, run = append(merged, n), nil
		case run == nil:
			merged, run = append(merged, n), yamlout.List(text.At(n.Pos))
		default:
			run.Add(text.At(n.Pos))
			merged[len(merged)-1].Items[0] = run
		}
	}
	return merged
}

// target translates what is assigned to.
func (s *scope) target(e *syntax.Expr) value {
	switch e.Form {
	case syntax.Field:
		whole := s.target(e.Args[0])
		return s.part(whole, s.needField(whole.sort.required(), e.Name))
	case syntax.Apply:
		return s.subscript(e, s.target(e.Args[0]), true)
	case syntax.Word:
		if datum := find(s, dataOf, e.Name); datum != nil {
			return s.named(datum)
		}
		fail(e.Pos, "unknown variable %q", e.Name.Text)
	}
	fail(e.Pos, "a variable, or a part of one, is needed here")
	return value{}
}

func (s *scope) noteAssigned(target value) {
	s.graph.changes = s.graph.changes || target.owner != s.graph
}

func (s *scope) task(a *syntax.Action) (nodes []*yamlout.Node) {
	for _, statement := range a.Statements {
		written := s.preceded(func(s *scope) []*yamlout.Node {
			switch {
			case statement.Loop != nil:
				return s.loop(statement)
			case statement.Target != nil:
				return s.assign(statement.Target, statement.Value)
			}
			return []*yamlout.Node{s.informal("task", statement.Text, a.Remarks)}
		})
		for _, n := range written {
			nodes = append(nodes, n.At(statement.Pos))
		}
	}
	if len(nodes) == 0 && a.Mark("words") != nil {
		return []*yamlout.Node{yamlout.Map("task", a.Marked("words")).Put("assign", yamlout.List())}
	} else if len(nodes) == 0 && len(a.Notes) > 0 {
		return []*yamlout.Node{s.informal("task", "", a.Remarks)}
	}
	if nodes = mergeAssignments(nodes); a.Mark("words") != nil && len(nodes) == 1 && nodes[0].Get("assign") != nil {
		return []*yamlout.Node{yamlout.Map("task", a.Marked("words")).Join(nodes[0])}
	}
	return nodes
}

// informal writes a task or a question for the host.
func (s *scope) informal(keyword, text string, r syntax.Remarks) *yamlout.Node {
	s.graph.changes = true
	n := yamlout.Map(keyword, cmp.Or(strings.Join(strings.Fields(text), " "), "No words"))
	if into := r.Mark("into"); into != nil {
		n.Put("into", yamlout.Text(s.typed(into.Expr, nil).text))
	}
	return n.PutFilled("with", s.markedArguments(r, nil))
}

// markedArguments reads the marks "with NAME", which are parameters of a sort or, if that is nil, have their own.
func (s *scope) markedArguments(r syntax.Remarks, params []*field) *yamlout.Node {
	with := yamlout.Map().Inline()
	for _, mark := range r.Marks {
		if name, ok := strings.CutPrefix(mark.Key, "with "); ok {
			var t *sort
			if i := slices.IndexFunc(params, func(f *field) bool { return f.name == name }); i >= 0 {
				t = params[i].sort
			}
			with.Put(name, yamlout.Text(s.typed(mark.Expr, t).text))
		}
	}
	return with
}

func (s *scope) assign(to, e *syntax.Expr) []*yamlout.Node {
	if to.Form == syntax.Apply && len(to.Args) >= 2 && to.Args[1] != nil && to.Args[len(to.Args)-1] != nil {
		// A substring or a character is replaced by joining what stands round it.
		whole := s.guarded().target(to.Args[0])
		if t := whole.sort; t.isSequence() && (len(to.Args) == 3 || t.kind == sdl.KindString && len(to.Args) == 2) {
			s.noteAssigned(whole)
			first, middle := s.firstIndex(t), s.expr(e, t.plain())
			if middle.sort.kind == sdl.KindInt {
				middle = s.elements(e.Pos, []*syntax.Expr{e}, t.plain())
			}
			head := slice(whole, value{}, s.offset(to.Args[1], -first))
			tail := slice(whole, s.offset(to.Args[len(to.Args)-1], 1-first), value{})
			return []*yamlout.Node{assignment(whole, infix(t, infix(t, head, "+", s.convert(middle, t)), "+", tail))}
		}
	}
	if nodes := s.assignInOptional(to, e); nodes != nil {
		return nodes
	}
	target := s.target(to)
	s.noteAssigned(target)
	name, args := e.Name, e.Args
	if e.Form == syntax.Apply && e.Args[0].Form == syntax.Word && !s.out.exported && find(s, dataOf, e.Args[0].Name) == nil {
		name, args = e.Args[0].Name, e.Args[1:]
	} else if e.Form != syntax.Call {
		name = syntax.Name{}
	}
	if p := find(s, proceduresOf, name); p != nil && name.Text != "" {
		return s.callActions(e.Pos, p, args, &target)
	}
	return []*yamlout.Node{assignment(target, s.typed(e, target.sort))}
}

// assignInOptional goes through a variable, as the language assigns only to the whole of an optional. It gives nil if there is none on the way.
func (s *scope) assignInOptional(to, e *syntax.Expr) []*yamlout.Node {
	inner, standIn := s.inner(), &syntax.Expr{Pos: to.Pos, Name: syntax.Name{Text: "#" + strconv.Itoa(s.budget)}}
	whole := *to
	for part := &whole; part.Form == syntax.Field || part.Form == syntax.Apply; part = part.Args[0] {
		s.spend(to.Pos, 5)
		outer := part.Args[0]
		part.Args = slices.Clone(part.Args)
		if optional := s.guarded().target(outer); optional.sort.kind == sdl.KindOptional {
			held := s.temporary(cmp.Or(outer.Name.Text, "element"), optional.sort.elem)
			offer(inner, dataOf, standIn.Name.Key(), ready(held))
			part.Args[0] = standIn
			first := assignment(held, choose(s.exists(outer), unwrapped(optional), s.zero(held.sort)))
			return slices.Concat([]*yamlout.Node{first}, inner.assign(&whole, e), inner.assign(outer, standIn))
		}
		part.Args[0] = new(*outer)
	}
	return nil
}

// loop writes OpenGEODE's for. The language's has no step and its variable cannot change, so where
// the source needs either, the loop counts and a variable follows it.
func (s *scope) loop(statement syntax.Statement) []*yamlout.Node {
	name, over, inside := *statement.Loop, statement.Value, s.inner()
	var span string
	var element *sort
	var follow func(counter value) value
	if over.Applies("range") && len(over.Args) > 1 && len(over.Args) < 5 && !slices.Contains(over.Args, nil) && find(s, dataOf, over.Args[0].Name) == nil {
		args, from, step := over.Args[1:], whole(0), int64(1)
		if len(args) > 1 {
			from = s.typed(args[0], sortInt)
		}
		if len(args) > 2 {
			step = s.integer(args[2])
		}
		last := s.offset(args[min(1, len(args)-1)], -1)
		if step < 1 {
			fail(args[2].Pos, "the step of a range is 1 or more")
		}
		if span, element = from.text+".."+last.text, sortInt; step > 1 {
			from = s.held(from, name.Text+"_first")
			rounds := infix(sortInt, infix(sortInt, plus(last, step), "-", from), "/", whole(step))
			if rounds.number != nil {
				n, _ := clamp64(rounds.number)
				rounds = whole(n)
			}
			span = "0.." + plus(rounds, -1).text
			follow = func(counter value) value { return infix(sortInt, from, "+", infix(sortInt, whole(step), "*", counter)) }
		}
	} else {
		list := s.expr(over, nil)
		t := list.sort.required()
		if span, element = list.text, t.element(); t.kind == sdl.KindMap {
			element = t.key
		} else if element == nil {
			fail(over.Pos, "a loop runs over a list or a range, and %s is neither", list.text)
		} else if t.is(sdl.KindString, sdl.KindBits) {
			list = s.held(list, name.Text+"_all")
			span = "0..len(" + list.text + ") - 1"
			follow = func(counter value) value { return word(list.within(operand)+"["+counter.text+"]", element) }
		}
	}
	counter := name.Text
	variable := s.variable(counter, element)
	var first []*yamlout.Node
	if follow == nil && !s.out.exported && changesVariable(statement.Body, name) {
		follow = func(counter value) value { return counter }
	}
	if follow != nil {
		counter = namer{}.claim(s.importer, name.Text+"_round", "", s.isWritten)
		variable = s.temporary(name.Text, element)
		first = append(first, assignment(variable, follow(word(identifier(counter), element))))
	}
	enter(inside, dataOf, "variable", name, ready(variable))
	body := inside.actions(statement.Body)
	body.Items = append(first, body.Items...)
	return []*yamlout.Node{yamlout.Map("for", counter, "in", span).Put("do", body)}
}

// held puts a value in a variable before the symbol, unless it is constant.
func (s *scope) held(v value, name string) value {
	if v.constant {
		return v
	}
	variable := s.temporary(name, v.sort.required().plain())
	*s.before = append(*s.before, assignment(variable, unwrapped(v)))
	return variable
}

func changesVariable(body []*syntax.Action, name syntax.Name) (changes bool) {
	eachAction(body, func(a *syntax.Action) {
		for _, statement := range a.Statements {
			root := statement.Target
			for root != nil && len(root.Args) > 0 {
				root = root.Args[0]
			}
			changes = changes || root.Is(name.Key())
		}
	})
	return changes
}

func (s *scope) call(a *syntax.Action) []*yamlout.Node {
	name, args := a.Items[0].Name, a.Items[0].Args
	if a.Value != nil || len(a.Via) > 0 {
		return s.callAt(a)
	}
	if p := find(s, proceduresOf, name); p != nil {
		return s.callActions(name.Pos, p, args, nil)
	}
	var n *yamlout.Node
	switch key := name.Key(); {
	case key == "write", key == "writeln":
		n = s.write(key, args)
	case key == "set_timer" && len(args) == 2 && !slices.Contains(args, nil):
		after := s.typed(args[0], sortInt)
		if after.number != nil && after.name == "" {
			after = seconds(new(big.Rat).Quo(after.number, big.NewRat(1000, 1)))
		} else {
			after = infix(sortDuration, after, "*", seconds(big.NewRat(1, 1000)))
		}
		n = yamlout.Map("set", s.signalNamed(args[1].Name).name, "after", after.text)
	case key == "reset_timer" && len(args) == 1 && args[0] != nil:
		n = yamlout.Map("reset", s.signalNamed(args[0].Name).name)
	case find(s, signalsOf, name) != nil && s.openGEODE():
		return s.send(a)
	default:
		fail(name.Pos, "unknown procedure %q", name.Text)
	}
	return []*yamlout.Node{n}
}

// callAt writes a call of an external procedure with a destination, which the host is told first.
func (s *scope) callAt(a *syntax.Action) []*yamlout.Node {
	p := find(s, proceduresOf, a.Items[0].Name)
	if p == nil || !p.unit.External || a.Value == nil {
		refuse(a.Pos, "a remote procedure call", "send a signal and wait for the reply")
	}
	direct := s.helper("Direct next call", "note: Tells the host whom the next call of an external procedure is for.\nexternal: true\nparams: {to: pid}")
	first := yamlout.Map("call", direct).Put("with", yamlout.Map("to", s.typed(a.Value, sortPId).text).Inline())
	return append([]*yamlout.Node{first}, s.callActions(a.Pos, p, a.Items[0].Args, nil)...)
}

func (s *scope) send(a *syntax.Action) (nodes []*yamlout.Node) {
	var whole value
	if mark := a.Mark("value"); mark != nil {
		if whole = s.expr(mark.Expr, nil); whole.sort.kind == sdl.KindAnySignal || len(a.Items) > 1 {
			s.graph.sends(s.expand(namesOf(a.Items))...)
			n := yamlout.Map().Put("output", yamlout.Texts(s.signalTexts(namesOf(a.Items))...)).Put("value", yamlout.Text(whole.text))
			return []*yamlout.Node{s.addressed(n, a, nil)}
		}
	}
	for _, item := range a.Items {
		if p := find(s, proceduresOf, item.Name); p != nil && find(s, signalsOf, item.Name) == nil && s.openGEODE() {
			nodes = append(nodes, s.callActions(item.Name.Pos, p, item.Args, nil)...)
			continue
		}
		signal := s.signalNamed(item.Name)
		s.graph.sends(signal)
		params, args := s.fieldsOf(signal.sort), slices.Clone(item.Args)
		for i, arg := range args[:min(len(args), len(params))] {
			if whole.sort != nil && arg != nil && s.expr(arg, params[i].sort).text == s.part(whole, params[i]).text {
				args[i] = nil
			}
		}
		n := yamlout.Map("output", s.signalText(signal)).PutFilled("value", yamlout.Text(whole.text))
		nodes = append(nodes, s.addressed(n.PutFilled("with", s.arguments(item.Name, params, args)), a, signal))
	}
	return nodes
}

// addressed adds where an output goes. A process's name and a route are both a channel here.
func (s *scope) addressed(n *yamlout.Node, a *syntax.Action, signal *signal) *yamlout.Node {
	ways := a.Via
	switch to := a.Value; {
	case to == nil:
	case to.Is("this"):
		n.Put("to", yamlout.Text("self"))
	case to.Form == syntax.Word && find(s, dataOf, to.Name) == nil && instanceValues[to.Name.Key()] == nil && find(s, literalsOf, to.Name) == nil && !to.Is("null"):
		if len(ways) == 0 {
			ways = []syntax.Name{to.Name}
		}
	default:
		n.Put("to", yamlout.Text(s.typed(to, sortPId).text))
	}
	if mark := a.Mark("as"); mark != nil {
		n.Put("as", yamlout.Text(s.typed(mark.Expr, sortPId).text))
	}
	if len(ways) == 0 {
		return n
	}
	via := yamlout.Text(ways[0].Text)
	if p := s.graph.process; p != nil && !s.out.exported {
		s.out.routing = append(s.out.routing, func() {
			for _, way := range ways {
				if c := p.routes[route{signal, way.Key()}]; c != nil {
					via.Text = c.name
					return
				}
			}
			if len(p.routes) > 0 {
				fail(ways[0].Pos, "no channel carries %q from %q to or along %q", signal.name, p.name, ways[0].Text)
			}
		})
	}
	return n.Put("via", via)
}

func (s *scope) create(item syntax.Stimulus) *yamlout.Node {
	p := s.graph.process
	if item.Name.Key() != "this" || p == nil {
		found := find(s, agentsOf, item.Name)
		if found == nil && s.openGEODE() && len(item.Args) == 0 {
			s.warn(item.Name.Pos, "process %q is in none of the files, so the host is asked to create it, and offspring stays as it was", item.Name.Text)
			return yamlout.Map("call", s.helper("Create "+item.Name.Text, "note: Asks the host for an instance of a process outside this model.\nexternal: true"))
		} else if found == nil || found.process == nil {
			fail(item.Name.Pos, "unknown process %q", item.Name.Text)
		}
		p = found.process
	}
	n := yamlout.Map("create", s.qualified(p.home, p.name, processNames, asIs))
	return n.PutFilled("with", s.arguments(item.Name, p.params.get(s.importer), item.Args))
}

func (s *scope) timers(a *syntax.Action) (nodes []*yamlout.Node) {
	for i, item := range a.Items {
		timer := s.signalNamed(item.Name)
		n := yamlout.Map(a.Keyword, timer.name)
		if a.Keyword == "set" && a.Times[i] != nil {
			n.Put("after", yamlout.Text(s.delay(a.Times[i]).text))
		}
		nodes = append(nodes, n.PutFilled("with", s.arguments(item.Name, s.fieldsOf(timer.sort), item.Args)))
	}
	return nodes
}

// delay gives how long it is until a time.
func (s *scope) delay(when *syntax.Expr) value {
	if rest := withoutNow(when); rest != nil {
		return s.typed(rest, sortDuration)
	}
	if when.Is("now") {
		return seconds(new(big.Rat))
	}
	left := infix(sortDuration, s.typed(when, sortDuration), "-", word("now", sortDuration))
	return call(sortDuration, "max", left, seconds(new(big.Rat)))
}

// withoutNow gives a sum without its term now, or nil if it has none.
func withoutNow(e *syntax.Expr) *syntax.Expr {
	switch {
	case e.Form != syntax.Infix || e.Text != "+":
		return nil
	case e.Args[0].Is("now"):
		return e.Args[1]
	case e.Args[1].Is("now"):
		return e.Args[0]
	}
	if left := withoutNow(e.Args[0]); left != nil {
		return &syntax.Expr{Form: syntax.Infix, Pos: e.Pos, Text: "+", Args: []*syntax.Expr{left, e.Args[1]}}
	}
	return nil
}
