package importer

import (
	"cmp"
	"slices"
	"strconv"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
)

func (s *scope) transition(t *syntax.Transition) *yamlout.Node {
	n, listed := yamlout.Map(), namesOf(t.Stimuli)
	var first []*yamlout.Node
	switch {
	case t.Trigger == syntax.Continuous:
		if n.Put("when", yamlout.Text(s.guarded().typed(t.Provided, sortBool).text)); t.Rank != nil {
			n.Put("priority", yamlout.Text(strconv.FormatInt(s.integer(t.Rank), 10)))
		}
		return annotate(n, t.Remarks).Put("do", s.transitionBody(t, nil))
	case t.Trigger == syntax.Return && t.Asterisk:
		n.Put("connect", yamlout.Text("*"))
	case t.Trigger == syntax.Return && len(listed) == 0:
		n.Put("connect", yamlout.Text("default"))
	case t.Trigger == syntax.Return:
		n.Put("connect", yamlout.Texts(textsOf(listed)...))
	case t.Trigger == syntax.Spontaneous:
		n.Put("input", yamlout.Text("none"))
	case t.Asterisk:
		n.Put("input", yamlout.Text("*"))
		s.receives(nil, true)
	default:
		n.Put("input", yamlout.Texts(s.signalTexts(listed)...))
		signals := s.expand(listed)
		for _, signal := range signals {
			s.level.inputs[signal] = t.Pos
		}
		s.receives(signals, false)
		s.graph.consuming = slices.Concat(signals, s.graph.consuming[:min(len(s.graph.consuming), 64)])
		first = s.received(t, len(signals) > 1)
	}
	if len(t.Actions) > 0 && t.Actions[0].Mark("into") != nil && len(t.Actions[0].Statements) == 1 && t.Actions[0].Statements[0].Target != nil {
		n.Put("into", yamlout.Text(s.target(t.Actions[0].Statements[0].Target).text))
		rest := *t
		rest.Actions = t.Actions[1:]
		t = &rest
	}
	if t.Provided != nil {
		n.Put("provided", yamlout.Text(s.guarded().typed(t.Provided, sortBool).text))
	}
	if t.Priority {
		n.Put("priority", yamlout.Text("true"))
	}
	return annotate(n, t.Remarks).Put("do", s.transitionBody(t, first))
}

// received writes the assignments that an input makes.
func (s *scope) received(t *syntax.Transition, several bool) []*yamlout.Node {
	answers := yamlout.Map()
	for _, stimulus := range t.Stimuli {
		if len(stimulus.Args) == 0 && s.signalOrList(stimulus.Name).calls == nil {
			continue
		}
		signal := s.signalNamed(stimulus.Name)
		params := s.fieldsOf(signal.sort)
		if len(stimulus.Args) > len(params) {
			fail(stimulus.Name.Pos, "%q has %d parameters, not %d", signal.name, len(params), len(stimulus.Args))
		}
		var actions []*yamlout.Node
		for i, arg := range stimulus.Args {
			if arg == nil {
				continue
			}
			if target, given := s.target(arg), s.part(word("in", signal.sort), params[i]); target.text != given.text {
				s.noteAssigned(target)
				actions = append(actions, assignment(target, s.convert(given, target.sort)).At(arg.Pos))
			}
		}
		if actions = mergeAssignments(actions); signal.calls != nil {
			actions = append(actions, s.serve(signal)...)
		}
		if !several {
			return actions
		} else if len(actions) > 0 {
			answers.Put(s.signalText(signal), yamlout.List(actions...))
		}
	}
	if len(answers.Items) == 0 {
		return nil
	}
	if len(answers.Items) < len(s.expand(namesOf(t.Stimuli))) {
		answers.Put("else", yamlout.List())
	}
	return []*yamlout.Node{yamlout.Map("decision", "Which signal?", "value", "in").Put("answers", answers)}
}

// transitionBody adds the terminator that OpenGEODE lets a transition do without.
func (s *scope) transitionBody(t *syntax.Transition, first []*yamlout.Node) *yamlout.Node {
	actions := t.Actions
	if !terminates(actions) {
		end := &syntax.Action{Remarks: syntax.Remarks{Pos: t.Pos}}
		switch {
		case s.graph.procedure != nil && (t.Trigger == syntax.Start || t.Trigger == syntax.Connection):
			end.Keyword = "return"
		case !s.openGEODE():
		case t.Trigger == syntax.Start || t.Trigger == syntax.Connection:
			end.Keyword, end.Notes = "stop", []string{"The source's path ends here, without a terminator."}
			s.warn(t.Pos, "a path from here has no terminator, so it ends in stop")
		default:
			end.Keyword, end.Items = "nextstate", []syntax.Stimulus{{Name: syntax.Name{Text: "-"}}}
		}
		if end.Keyword != "" {
			actions = append(slices.Clip(actions), end)
		}
	}
	list := s.actions(actions)
	list.Items = append(first, list.Items...)
	return list
}

func terminates(actions []*syntax.Action) bool {
	if len(actions) == 0 {
		return false
	}
	switch last := actions[len(actions)-1]; last.Keyword {
	case "nextstate", "join", "stop", "return":
		return true
	case "decision", "alternative":
		return len(last.Answers) > 0 && !slices.ContainsFunc(last.Answers, func(a *syntax.Answer) bool { return !terminates(a.Actions) })
	}
	return false
}

func (s *scope) returning(a *syntax.Action) *yamlout.Node {
	p, text := s.graph.procedure, ""
	switch {
	case p == nil && a.Value != nil && a.Value.Form != syntax.Word:
		fail(a.Value.Pos, "a composite state returns through an exit point, and has no result")
	case p == nil:
		if s.level != nil {
			s.level.returns = true
		}
		text = cmp.Or(a.Value, &syntax.Expr{}).Name.Text
	case a.Value != nil:
		text = s.typed(a.Value, s.resultOf(a.Pos, p)).short()
	case p.resultVariable != nil:
		text = s.word(p.resultVariable.Name, nil).text
	}
	return yamlout.Map("return", text)
}
