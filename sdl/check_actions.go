package sdl

import (
	"cmp"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
	"strconv"
	"strings"
)

// trail reads actions in the order drawn, and follows where they lead.
type trail struct {
	*graph
	at     *stretch
	loop   *loop
	last   *Symbol // the last symbol on a way that is still open; nil after a terminator
	unsure bool    // that symbol is faulty, and may have been meant as a terminator
	labels int     // how many have been read
}

// readPath reads the actions after head, every way through which must end in a terminator.
func (g *graph) readPath(list *node, head *Symbol, first *stretch) []Action {
	p := &trail{graph: g, at: first, last: head}
	body := p.readActions(list, head.Source)
	if p.last != nil && g.procedure != nil && g.procedure.Of != nil {
		return append(body, &Return{Symbol: Symbol{Source: head.inherited(head.Pos), Kind: "return"}})
	}
	if p.last != nil && !p.unsure {
		ends := "nextstate, join or stop"
		if g.procedure != nil || g.composite != nil {
			ends = "return, nextstate, join or stop"
		}
		g.c.errorf(p.last.Pos, "the path has no terminator after this %s; end it with %s", p.last.Kind, ends)
		if p.last != head {
			g.c.also(head.Pos, "it begins here")
		}
	}
	return body
}

// readActions checks symbols that nothing can reach, but leaves them out.
func (p *trail) readActions(list *node, parent Source) (body []Action) {
	warned := p.last == nil
	for _, item := range list.Entries() {
		if item.Kind == yamlfile.List { // as an alias of several actions gives
			body = append(body, p.readActions(item, parent)...)
			continue
		}
		dead, labels := p.last == nil, p.labels
		actions := p.readAction(item, parent)
		switch {
		case !dead || p.labels > labels:
			body, warned = append(body, actions...), false
		case len(actions) > 0 && !warned:
			p.c.warnf(at(item), "this %s is unreachable: every path has ended before it", actions[0].Drawn().Kind)
			warned = true
		}
		if dead && p.labels == labels {
			p.last = nil
		}
	}
	return body
}

func (p *trail) readAction(item *node, parent Source) []Action {
	kind, n := names.Key(item.Text), item
	if kind != "stop" && kind != "return" {
		kind, n = p.c.form(item, "an action", actionForms)
	}
	if n == nil {
		p.unsure, p.p.unsure = true, true
		return nil
	}
	symbol := Symbol{Source: p.c.source(n, parent), Kind: kind}
	p.last, p.unsure = &symbol, n.Get(strayKey) != nil
	operand := n.Get(kind)
	symbol.Shown = n.Get("shown").Name("the words to show")
	switch kind {
	case "assign":
		return p.readAssignments(symbol, operand)
	case "output":
		return p.readOutputs(symbol, n)
	case "set", "reset":
		return p.readTimerActions(symbol, n)
	case "task":
		if n.Get("assign") != nil {
			return []Action{p.readFormalTask(symbol, n)}
		}
		return one(p, &Task{Symbol: symbol}, n, (*scope).typeTask)
	case "create":
		return one(p, &Create{Symbol: symbol}, n, (*scope).typeCreate)
	case "call":
		return one(p, &Call{Symbol: symbol}, n, (*scope).typeCall)
	case "decision":
		return []Action{p.readDecision(symbol, n)}
	case "for":
		if strings.Contains(operand.Text, ",") {
			operand.Errorf("a loop has one variable; for the index write for: i with in: 0..len(xs)-1")
		}
		return []Action{p.readFor(symbol, n)}
	case "label":
		symbol.OnSheet = sheetName(n)
		l := p.declareLabel(symbol, operand, p.loop)
		p.labels++
		p.goOn(l.stretch)
		return []Action{l.Label}
	}
	action := p.readTerminator(symbol, n)
	p.at, p.last = &stretch{after: p.at.typed()}, nil
	return []Action{action}
}

// one gives an action whose operands are typed later, from n.
func one[A Action](p *trail, action A, n *node, typeAction func(*scope, A, *node)) []Action {
	s := p.scope()
	p.typing = append(p.typing, func() { typeAction(s, action, n) })
	return []Action{action}
}

func (p *trail) scope() *scope {
	s := p.graph.scope(p.at.typed())
	s.loop = p.loop
	return s
}

// typed gives the stretch that says what "in" is in s.
func (s *stretch) typed() *stretch {
	if s.after != nil {
		return s.after
	}
	return s
}

func (p *trail) goOn(to *stretch) {
	p.at.next = append(p.at.next, to)
	p.at = to
}

func (p *trail) readTerminator(symbol Symbol, n *node) Action {
	operand := n.Get(symbol.Kind)
	switch symbol.Kind {
	case "nextstate":
		return p.readNextState(symbol, operand, n.Get("via"))
	case "join":
		join := &Join{Symbol: symbol}
		p.jumps = append(p.jumps, jump{join, operand, p.at, p.loop})
		return join
	case "stop":
		if !operand.IsNull() && !isWord(operand, "true") && !isWord(operand, "yes") && (operand.Text != "" || len(operand.Pairs)+len(operand.Items) > 0) {
			operand.Errorf("stop takes no value; write - stop")
		}
		p.suspends = true
		return &Stop{symbol}
	}
	if p.composite != nil {
		return p.readExit(symbol, operand)
	}
	return one(p, &Return{Symbol: symbol}, operand, (*scope).typeReturn)[0]
}

func (p *trail) readNextState(symbol Symbol, operand, via *node) *NextState {
	next := &NextState{Symbol: symbol}
	p.end(next)
	// On a line of its own, a bare dash is a list of one empty entry.
	if items := operand.List(); operand.Kind == yamlfile.List && len(items) == 1 && items[0].Kind == yamlfile.Empty {
		operand.Errorf(`YAML reads a bare - as a list entry; put it in quotes: "-"`)
	} else if next.Text = operand.Name("the next state"); next.Text == "-" || p.isHistory(next.Text) {
		p.at.dashes, next.History = append(p.at.dashes, at(operand)), next.Text != "-"
		if via != nil {
			via.Errorf("via goes only with the name of a composite state")
		}
	} else if s, ok := p.states.resolve(p.c, "state", next.Text, p.context+p.wayTo(next.Text), at(operand)); ok {
		next.State, next.Text = s.State, s.ShortName
		p.at.states = append(p.at.states, s)
		if next.Via = p.enterVia(s, via.Name("the entry point's name"), at(cmp.Or(via, operand))); next.Via != "" {
			next.Text += " via " + next.Via
		}
	}
	return next
}

// isHistory reports whether a next state is "-*", which a model may also have as a state's name.
func (g *graph) isHistory(name string) bool {
	_, declared := g.states.find(name)
	return name == "-*" && !declared
}

// readFormalTask reads a task whose words stand for the assignments under them.
func (p *trail) readFormalTask(symbol Symbol, n *node) *Task {
	task := &Task{Symbol: symbol}
	task.Text = n.Get("task").Name("the task")
	for _, name := range []string{"with", "into"} {
		if key := n.Pair(name).Key; key != nil {
			key.Errorf("%s goes only with a task that the host does, and this one has assign", name)
			p.c.mention(n.Get(name))
		}
	}
	if list := n.Get("assign"); list.Kind != yamlfile.List || len(list.Items) > 0 {
		for _, assign := range p.readAssignments(Symbol{Source: symbol.inherited(at(list)), Index: -1, Kind: "assign"}, list) {
			task.Assigns = append(task.Assigns, assign.(*Assign))
		}
	}
	return task
}

// readAssignments makes a symbol of each assignment: in one text, a list of texts, or a map from targets to values.
func (p *trail) readAssignments(symbol Symbol, list *node) (actions []Action) {
	if len(list.Items)+len(list.Pairs) == 0 && list.Kind != yamlfile.Scalar {
		list.Errorf("the assignment is empty; write it as x = x + 1")
	}
	for _, item := range list.List() {
		if item != list {
			symbol.Pos = at(item)
		}
		for _, pair := range item.Pairs {
			actions = append(actions, one(p, &Assign{Symbol: symbol}, pair.Key, func(s *scope, a *Assign, target *node) {
				a.Target = s.target(target)
				a.Value = s.value(pair.Value, a.Target.Type, a.Target.String())
				s.finishAssign(a)
			})...)
		}
		if item.Kind == yamlfile.Map {
			continue
		}
		parsed, _ := parseText(p.c, item, "an assignment", syntax.Assignments)
		for _, assignment := range parsed {
			actions = append(actions, one(p, &Assign{Symbol: symbol}, item, func(s *scope, a *Assign, n *node) {
				s.in(n).typeAssign(a, assignment)
			})...)
		}
	}
	return actions
}

// readOutputs makes a symbol for each of several signals, unless they are the choices for a value.
func (p *trail) readOutputs(symbol Symbol, n *node) (actions []Action) {
	lists := []*node{n.Get("output")}
	if len(lists[0].Items) > 0 && n.Get("value") == nil {
		lists = lists[0].Items
	}
	for _, list := range lists {
		actions = append(actions, one(p, &Output{Symbol: symbol}, n, func(s *scope, o *Output, n *node) { s.typeOutput(o, list, n) })...)
	}
	return actions
}

func (p *trail) readTimerActions(symbol Symbol, n *node) (actions []Action) {
	timers := []*node{n.Get(symbol.Kind)}
	if len(timers[0].Items) > 0 {
		timers = timers[0].Items
	}
	for _, name := range timers {
		if symbol.Kind == "set" {
			actions = append(actions, one(p, &SetTimer{Symbol: symbol}, n, func(s *scope, a *SetTimer, n *node) { s.typeSet(a, name, n) })...)
		} else {
			actions = append(actions, one(p, &ResetTimer{Symbol: symbol}, n, func(s *scope, a *ResetTimer, n *node) { s.typeReset(a, name, n) })...)
		}
	}
	return actions
}

func (p *trail) readFor(symbol Symbol, n *node) *For {
	name := n.Get("for")
	f := &For{Symbol: symbol}
	f.Variable = &Variable{Source: symbol.inherited(at(name)), Name: name.Name("the loop's variable"), Type: typeInvalid, Scope: ScopeLoop}
	if over := p.c.need(n, "in", "a for loop"); over != nil {
		one(p, f, over, (*scope).typeFor)
	}
	head := &stretch{after: p.at.after}
	p.goOn(head)
	labels, unsure := p.labels, p.unsure
	p.loop = &loop{f.Variable, p.loop}
	f.Body = p.readActions(p.c.need(n, "do", "a for loop"), f.Source)
	p.loop = p.loop.outer
	p.goOn(head)
	if p.labels > labels {
		head.after = nil
	}
	p.last, p.unsure = &f.Symbol, unsure
	return f
}

func (p *trail) readDecision(symbol Symbol, n *node) *Decision {
	d := &Decision{Symbol: symbol}
	var keys []*node
	one(p, d, n, func(s *scope, d *Decision, n *node) { s.typeDecision(d, n, keys) })
	before, after := *p, *p
	after.last = nil
	var open []*stretch
	for _, written := range p.c.answersOf(n, d.Source) {
		answer := &Answer{Symbol: Symbol{Source: written.source, Kind: "answer"}}
		p.at, p.last, p.unsure = before.at, &answer.Symbol, false
		if p.decidesOnIn(n) {
			p.readSignalAnswer(answer, written.key)
			p.goOn(&stretch{after: before.at.after, sieve: &sieve{d, answer}})
		}
		answer.Body = p.readActions(written.actions, answer.Source)
		d.Answers, keys = append(d.Answers, answer), append(keys, written.key)
		if p.last == nil {
			continue
		}
		if after.last == nil || after.unsure {
			after.last, after.unsure = p.last, p.unsure
		}
		if len(open) == 0 || open[len(open)-1] != p.at {
			open = append(open, p.at)
		}
	}
	p.last, p.unsure = after.last, after.unsure
	switch {
	case len(d.Answers) == 0:
		p.last, p.unsure = &d.Symbol, true
	case len(open) == 0:
		p.at = &stretch{after: before.at.typed()}
	case len(open) == 1:
		p.at = open[0]
	default:
		p.at = new(stretch)
		for _, s := range open {
			s.next = append(s.next, p.at)
		}
	}
	return d
}

type writtenAnswer struct {
	key, actions *node
	source       Source
}

// answersOf reads a map from answers to actions, or a list of such maps or of {answer, do}.
func (c *checker) answersOf(decision *node, parent Source) (answers []writtenAnswer) {
	list := c.need(decision, "answers", "a decision")
	for _, item := range list.Entries() {
		if item != list && item.Get("answer") != nil {
			item = c.keys(item, "an answer", answerKeys)
			answers = append(answers, writtenAnswer{item.Get("answer"), item.Get("do"), c.source(item, parent)})
			continue
		}
		if item.Kind == yamlfile.List {
			item.Errorf("an answer needs a label before its actions, as in heads: [...]")
			label := *item
			label.Kind, label.Text, label.Items = yamlfile.Scalar, strconv.Itoa(len(answers)), nil
			answers = append(answers, writtenAnswer{&label, item, parent})
			continue
		}
		for _, pair := range c.namedEntries(item, "answers") {
			source, actions := c.branch(pair, parent)
			answers = append(answers, writtenAnswer{pair.Key, actions, source})
		}
	}
	if list != nil && len(answers) == 0 && (list.Kind != yamlfile.Scalar || list.IsNull()) {
		list.Errorf("the decision has no answers")
	}
	return answers
}
