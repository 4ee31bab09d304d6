package sdl

import (
	"slices"
	"strconv"

	"example.com/sdlgen/internal/names"
)

// lowering works out the Implied parts that carry a process's composite states, so that a back end
// needs only states, variables and actions of the plain kinds.
//
// An instance's state is the innermost active one, or the outermost aggregation. What that does not tell is kept
// in a variable for each level that needs one: always in a partition, and elsewhere only if an action
// that several states share must know which of them it has left.
type lowering struct {
	p        *process
	source   Source
	origins  map[*graph]map[Action][]*state
	around   map[*State]*graph // the level that holds each state
	trackers map[*graph]*tracker
	settlers map[*graph]*Connector // by aggregation
	size     int
}

// tracker is the variable that holds a level's active state. Its zero value says that the level is not active.
type tracker struct {
	*Variable
	none     *Expr
	states   map[*State]*Expr
	entering map[string]*Expr // in a partition that has yet to start through an entry point
	returned map[string]*Expr // in a partition that has returned through an exit point
}

func (p *process) lowerComposites() {
	if len(p.Composites) == 0 {
		return
	}
	l := &lowering{
		p: p, source: p.inherited(p.Pos), origins: map[*graph]map[Action][]*state{},
		around: map[*State]*graph{}, trackers: map[*graph]*tracker{}, settlers: map[*graph]*Connector{},
	}
	l.source.Implied = true
	levels := p.main.levels()
	var full namespace[*State]
	for _, g := range levels {
		l.origins[g] = g.origins()
		for _, s := range g.States {
			full.declare(p.c, "state", s.Name, s.Pos, s)
			l.around[s] = g
		}
	}
	if p.c.hasErrors() {
		return
	}
	for _, g := range levels {
		l.declare(g)
	}
	// The first round finds out which variables are needed, and the second keeps them all up to date.
	for range 2 {
		for _, g := range levels {
			l.lower(g)
		}
	}
	for _, g := range levels {
		if t := l.trackers[g]; t != nil {
			p.Variables, p.file.Types = append(p.Variables, t.Variable), append(p.file.Types, t.Type)
		}
	}
	p.flatten()
}

func (l *lowering) declare(g *graph) {
	switch c := g.composite; {
	case c == nil:
	case c.Aggregation:
		label := &Label{Symbol: l.symbol("settle"), Name: c.State.Name}
		label.Text = label.Name
		l.settlers[g] = &Connector{Label: label}
		l.p.ImpliedConnectors = append(l.p.ImpliedConnectors, l.settlers[g])
	case c.State.Waiting() != c.State:
		t := l.track(g)
		for _, s := range g.States {
			s.While = &Expr{Kind: ExprBinary, Type: typeBool, Pos: s.Pos, Op: "==", Args: []*Expr{t.read(), t.states[s]}}
		}
	}
}

func (l *lowering) symbol(kind string) Symbol {
	l.size++
	return Symbol{Source: l.source, Index: -1, Kind: kind}
}

// unique numbers a name until it is not taken.
func unique(name string, taken func(string) bool) string {
	free := name
	for n := 2; taken(free); n++ {
		free = name + " " + strconv.Itoa(n)
	}
	return free
}

func (l *lowering) track(g *graph) *tracker {
	if t := l.trackers[g]; t != nil {
		return t
	}
	name, note := "outer state", "The active one of the process's outermost states."
	if g.composite != nil {
		name, note = g.composite.State.Name+" state", "The active state inside "+g.composite.State.Name+"."
	}
	variables := &l.p.main.variables
	name = unique(name, func(name string) bool { _, taken := variables.find(name); return taken })
	enum := &Type{Source: l.source, Kind: KindEnum, Name: l.p.Name + " " + name, Package: l.p.Package}
	t := &tracker{Variable: &Variable{Source: l.source, Name: name, Type: enum}, states: map[*State]*Expr{}, entering: map[string]*Expr{}, returned: map[string]*Expr{}}
	t.Note = note + " A host may read it, and must not change it."
	variables.add(name, t.Pos, t.Variable)
	add := func(name string) *Expr {
		enum.Values = append(enum.Values, &EnumValue{Source: l.source, Name: name, Code: len(enum.Values)})
		return enumLiteral(enum, enum.Values[len(enum.Values)-1], t.Pos)
	}
	addFree := func(name string) *Expr {
		return add(unique(name, func(name string) bool { _, taken := g.states.find(name); return taken }))
	}
	t.none = addFree("none")
	for _, s := range g.States {
		t.states[s] = add(s.ShortName)
	}
	if c := g.composite; c != nil && c.State.IsPartition() {
		for _, entry := range g.starts.names {
			t.entering[names.Key(entry)] = addFree("entering via " + entry)
		}
		for _, exit := range c.Exits {
			t.returned[exit] = addFree("returned " + exitText(exit))
		}
	}
	l.trackers[g] = t
	return t
}

func (t *tracker) read() *Expr {
	return &Expr{Kind: ExprVariable, Type: t.Type, Pos: t.Pos, Variable: t.Variable}
}

func (l *lowering) assign(t *tracker, value *Expr) Action {
	return &Assign{Symbol: l.symbol("assign"), Target: t.read(), Value: value}
}

func (l *lowering) call(procedure *Procedure) []Action {
	if procedure == nil {
		return nil
	}
	return []Action{&Call{Symbol: l.symbol("call"), Procedure: procedure}}
}

func (l *lowering) join(to *Connector) Action {
	return &Join{Symbol: l.symbol("join"), Label: to.Label}
}

func (l *lowering) answer(body []Action, values ...*Expr) *Answer {
	answer := &Answer{Symbol: l.symbol("answer"), Body: body, Else: len(values) == 0}
	for _, value := range values {
		answer.Ranges = append(answer.Ranges, Range{value, value})
	}
	return answer
}

func (l *lowering) decide(t *tracker, answers []*Answer, otherwise []Action) []Action {
	if len(answers) == 0 {
		return otherwise
	}
	return []Action{&Decision{Symbol: l.symbol("decision"), Value: t.read(), Answers: append(answers, l.answer(otherwise))}}
}

// whichever gives the actions for the active one of some states of a level, and otherwise if that is not composite or has none.
func (l *lowering) whichever(g *graph, among []*state, actions func(*state) []Action, otherwise []Action) []Action {
	var answers []*Answer
	for _, s := range among {
		if s == nil || s.inside == nil {
			continue
		}
		if body := actions(s); len(body) > 0 && len(among) == 1 {
			return body
		} else if len(body) > 0 {
			answers = append(answers, l.answer(body, l.track(g).states[s.State]))
		}
	}
	return l.decide(l.trackers[g], answers, otherwise)
}

func (l *lowering) lower(g *graph) {
	if settler := l.settlers[g]; settler != nil {
		settler.Body = l.settle(g)
		return
	}
	for _, sh := range g.sheets {
		before := l.whichever(g, sh.states, l.leave, nil)
		for _, t := range sh.Transitions {
			t.Before = before
		}
	}
	for _, action := range g.ends {
		from := l.origins[g][action]
		switch end := action.(type) {
		case *NextState:
			end.Then = l.nextState(g, end, from)
		case *Return:
			end.Then = slices.Concat(l.call(g.composite.Exit), l.forget(from...), l.exit(g, end.Exit))
		}
		if !l.p.c.affords(l.size, action.Drawn().Pos) {
			return
		}
		l.size = 0
	}
}

// nextState gives nil if the nextstate means just what it does without composite states.
func (l *lowering) nextState(g *graph, next *NextState, from []*state) (then []Action) {
	stay := &NextState{Symbol: l.symbol("nextstate")}
	switch {
	case next.History:
		then = append(l.whichever(g, from, l.resume, nil), stay)
	case next.State == nil:
		then = l.whichever(g, from, func(s *state) []Action { return append(l.forget(s), l.enter(s, "")...) }, []Action{stay})
	default:
		to, _ := g.states.find(next.State.ShortName)
		if then = l.forget(from...); l.trackers[g] != nil {
			then = append(then, l.assign(l.trackers[g], l.trackers[g].states[to.State]))
		}
		then = append(then, l.enter(to, next.Via)...)
	}
	if _, plain := then[0].(*NextState); plain {
		return nil
	}
	return then
}

// leave runs the exit procedures of an active state, from the inside out.
func (l *lowering) leave(s *state) []Action {
	return append(l.descend(s, l.leave), l.call(s.Composite.Exit)...)
}

// resume runs the entry procedures of a state that has just been left, from the outside in.
func (l *lowering) resume(s *state) []Action {
	return append(l.call(s.Composite.Entry), l.descend(s, l.resume)...)
}

// descend gives the actions for the active state inside s, or for each of its partitions that has not returned.
func (l *lowering) descend(s *state, actions func(*state) []Action) (all []Action) {
	if !s.Composite.Aggregation {
		return l.whichever(s.inside, s.inside.states.values, actions, nil)
	}
	for _, partition := range s.inside.states.values {
		body, t := actions(partition), l.trackers[partition.inside]
		if len(body) > 0 && len(t.returned) > 0 {
			body = l.decide(t, []*Answer{l.answer(nil, t.returnedValues(partition.Composite)...)}, body)
		}
		all = append(all, body...)
	}
	return all
}

func (t *tracker) returnedValues(partition *Composite) (values []*Expr) {
	for _, exit := range partition.Exits {
		values = append(values, t.returned[exit])
	}
	return values
}

// forget clears the variables inside states that have been left for good, so that equal situations are equal data.
func (l *lowering) forget(states ...*state) (actions []Action) {
	for _, s := range states {
		if s == nil || s.inside == nil {
			continue
		}
		for _, g := range s.inside.levels() {
			if t := l.trackers[g]; t != nil {
				actions = append(actions, l.assign(t, t.none))
			}
		}
	}
	return actions
}

func (l *lowering) enter(s *state, via string) []Action {
	if s.inside == nil {
		return []Action{l.arrive(s.State)}
	}
	actions := l.call(s.Composite.Entry)
	if !s.Composite.Aggregation {
		return append(actions, l.join(s.Composite.Start(via)))
	}
	for _, partition := range s.inside.inner {
		if t := l.trackers[partition]; t.entering[names.Key(via)] != nil {
			actions = append(actions, l.assign(t, t.entering[names.Key(via)]))
		}
	}
	return append(actions, l.join(l.settlers[s.inside]))
}

// arrive ends the way to a state, unless the aggregation around it has more to do.
func (l *lowering) arrive(s *State) Action {
	for inner := s; inner != nil; inner = inner.Parent {
		if inner.IsPartition() {
			return l.join(l.settlers[l.around[inner]])
		}
	}
	return &NextState{Symbol: l.symbol("nextstate"), State: s}
}

// exit goes on once a composite state or a partition has returned.
func (l *lowering) exit(g *graph, exit string) []Action {
	s, t := g.composite.State, l.trackers[g]
	if s.IsPartition() {
		return []Action{l.assign(t, t.returned[exit]), l.join(l.settlers[l.around[s]])}
	}
	return []Action{l.join(&s.Connect(exit).Connector)}
}

// settle starts the first partition of an aggregation that is not active yet, and ends the aggregation if all have returned.
func (l *lowering) settle(g *graph) (actions []Action) {
	for _, partition := range g.inner {
		t := l.trackers[partition]
		var answers []*Answer
		for _, start := range partition.composite.Starts {
			value := t.none
			if start.Label.Name != "" {
				value = t.entering[names.Key(start.Label.Name)]
			}
			answers = append(answers, l.answer(append(l.call(partition.composite.Entry), l.join(start)), value))
		}
		actions = append(actions, l.decide(t, answers, nil)...)
	}
	if len(g.composite.Exits) > 0 {
		ending := l.finish(g)
		for _, partition := range slices.Backward(g.inner) {
			t := l.trackers[partition]
			ending = l.decide(t, []*Answer{l.answer(ending, t.returnedValues(partition.composite)...)}, nil)
		}
		actions = append(actions, ending...)
	}
	return append(actions, l.arrive(g.composite.State))
}

// finish ends an aggregation through the exit point of the first partition that named one.
func (l *lowering) finish(g *graph) []Action {
	actions := l.call(g.composite.Exit)
	for _, partition := range g.inner {
		t := l.trackers[partition]
		var answers []*Answer
		for _, exit := range partition.composite.Exits {
			if exit != "" {
				answers = append(answers, l.answer(l.exit(g, exit), t.returned[exit]))
			}
		}
		actions = append(actions, l.decide(t, answers, nil)...)
	}
	if slices.Contains(g.composite.Exits, "") {
		actions = append(actions, l.exit(g, "")...)
	}
	return actions
}
