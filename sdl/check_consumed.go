package sdl

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
)

// candidates are the signals that "in" may be at some place.
type candidates struct {
	any     bool // an asterisk input leads there
	signals []*Signal
}

// add reports whether it changed anything.
func (c *candidates) add(more candidates) bool {
	before, wasAny := len(c.signals), c.any
	c.any = c.any || more.any
	for _, signal := range more.signals {
		if !slices.Contains(c.signals, signal) {
			c.signals = append(c.signals, signal)
		}
	}
	return len(c.signals) > before || c.any != wasAny
}

// sieve is an answer of a decision on "in".
type sieve struct {
	decision *Decision
	answer   *Answer
}

func (s *sieve) pass(from candidates) (passed candidates) {
	switch {
	case s == nil:
		return from
	case from.any && !s.answer.Else:
		return candidates{signals: s.answer.Signals}
	}
	passed.any = from.any
	for _, signal := range from.signals {
		if s.decision.answerTo(signal) == s.answer {
			passed.signals = append(passed.signals, signal)
		}
	}
	return passed
}

func (d *Decision) answerTo(signal *Signal) (otherwise *Answer) {
	for _, answer := range d.Answers {
		if slices.Contains(answer.Signals, signal) {
			return answer
		}
		if answer.Else {
			otherwise = answer
		}
	}
	return otherwise
}

// candidatesAt carries the consumed signals along every way, the first time that a symbol of the graph asks.
func (f *flow) candidatesAt(at *stretch) candidates {
	if !f.sifted {
		f.sifted = true
		for queue := slices.Clone(f.entries); len(queue) > 0; queue = queue[1:] {
			for _, to := range queue[0].next {
				if to.candidates.add(to.sieve.pass(queue[0].candidates)) {
					queue = append(queue, to)
				}
			}
		}
	}
	return at.candidates
}

// common reads in.name where "in" may be one of several signals.
func (s *scope) common(in *Expr, n *syntax.Node) *Expr {
	pos, possible := s.pos(n), s.g.candidatesAt(s.stretch)
	switch {
	case possible.any:
		return s.fail(pos, `"in" may be any signal here, so it has no field %q; tell which it is by a decision with value: in`, n.Text)
	case len(possible.signals) == 0:
		return s.fail(pos, `no signal leads here, so "in" has no field %q`, n.Text)
	}
	e := &Expr{Kind: ExprCommon, Pos: in.Pos, Args: []*Expr{in}, Signals: possible.signals}
	var lacking []*Signal
	for _, signal := range possible.signals {
		if place, ok := s.c.fieldsOf(signal.Type).find(n.Text); ok {
			e.Fields = append(e.Fields, signal.Type.Fields[place])
		} else {
			lacking = append(lacking, signal)
		}
	}
	switch {
	case e.Fields == nil:
		s.c.unknown(pos, "field", n.Text, " of "+signalNames(lacking), s.c.fieldsOf(lacking[0].Type).names)
		return invalid(pos)
	case lacking != nil:
		return s.fail(pos, `"in" may be %s here, which has no field %q; give it its own input, or tell them apart by a decision with value: in`, lacking[0].Name, n.Text)
	}
	e.Type = e.Fields[0].Type
	for i, field := range e.Fields {
		if field.Type == typeInvalid {
			return invalid(pos)
		}
		if !field.Type.Identical(e.Type) {
			return s.fail(pos, "%s has type %s in %s and type %s in %s; tell them apart by a decision with value: in",
				field.Name, e.Type, e.Signals[0].Name, field.Type, e.Signals[i].Name)
		}
	}
	return e
}

// decidesOnIn reports whether a decision's answers say what "in" is inside them.
func (p *trail) decidesOnIn(decision *node) bool {
	value := decision.Get("value")
	return value != nil && names.Equal(value.Text, "in") && p.scope().variable("in") == nil
}

// readSignalAnswer reads an answer that names signals, timers or signal lists.
func (g *graph) readSignalAnswer(answer *Answer, key *node) {
	if answer.Else = names.Equal(key.Text, "else"); answer.Else {
		return
	}
	words := strings.Split(key.Name("an answer"), ",")
	if _, whole := visible(g.c, signalsOf, key.Text, at(key)); whole {
		words = []string{key.Text}
	}
	for _, word := range words {
		item := *key
		item.Text = strings.TrimSpace(word)
		signals, _ := g.c.signalList(g.p, &item)
		answer.Signals = append(answer.Signals, bare(signals)...)
	}
	answer.Text = signalNames(answer.Signals)
}

// typeSignalDecision types a decision on which signal its value is.
func (s *scope) typeSignalDecision(d *Decision, keys []*node) {
	possible := candidates{any: true}
	if d.Value.Kind == ExprIn {
		possible = s.g.candidatesAt(s.stretch)
	}
	d.Value = s.convert(d.Value, typeAnySignal, "value")
	first, hasElse, complete := map[*Signal]*Answer{}, false, len(keys) > 0
	for i, answer := range d.Answers {
		if answer.Text == "" {
			s.g.readSignalAnswer(answer, keys[i])
		}
		hasElse, complete = hasElse || answer.Else, complete && (answer.Else || answer.Signals != nil)
		for _, signal := range answer.Signals {
			if first[signal] != nil {
				s.c.errorf(answer.Pos, "the answers overlap: %s is named twice", signal.Name)
				s.c.also(first[signal].Pos, "it is first named here")
			}
			first[signal] = answer
		}
		comes := func(signal *Signal) bool { return slices.Contains(possible.signals, signal) }
		if answer.Signals != nil && !possible.any && !slices.ContainsFunc(answer.Signals, comes) && !s.g.p.unsure {
			s.c.warnf(answer.Pos, "this answer is unreachable: no input of %s leads here", answer.Text)
		}
	}
	missing := slices.DeleteFunc(slices.Clone(possible.signals), func(signal *Signal) bool { return first[signal] != nil })
	switch {
	case hasElse || !complete:
	case possible.any:
		s.c.errorf(d.Pos, "%s may be any signal, so the answers need else", d.Value)
	case len(missing) > 0:
		s.c.errorf(d.Pos, "no answer covers %s; add one, or else", signalNames(missing))
	}
}
