package importer

import (
	"cmp"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/sdl"
)

// mostCompared bounds the answers that become one decision inside the other.
const mostCompared = 100

func isInformal(answer *syntax.Answer) bool {
	return !slices.ContainsFunc(answer.Ranges, func(r syntax.Range) bool { return r.Op != "=" || r.Low.Form != syntax.Text })
}

func (s *scope) decision(a *syntax.Action) []*yamlout.Node {
	question := a.Value
	words := cmp.Or(a.Marked("words"), strings.Join(strings.Fields(question.Source), " "))
	var n *yamlout.Node
	var keys []string
	mayHaveGap := !s.out.exported
	switch {
	case question.Is("any") && find(s, dataOf, question.Name) == nil:
		if n, keys = yamlout.Map("decision", words), freeAnswers(a); !strings.EqualFold(words, "any") {
			n.Put("value", yamlout.Text("any"))
		}
	case question.Form == syntax.Text:
		if n, keys = s.informal("decision", question.Text, a.Remarks), freeAnswers(a); a.Mark("type") != nil {
			n.Put("type", yamlout.Text(s.spell(s.sortNamed(a.Mark("type").Expr.Name))))
		}
	default:
		asked, answers := s.asked(a)
		if answers == nil {
			return s.comparisons(a, words, asked)
		}
		n, keys = yamlout.Map("decision", words, "value", asked.text), answers
		if s.openGEODE() && a.Keyword == "decision" && isVariable(question) && asked.sort.kind != sdl.KindString {
			mayHaveGap = false
		}
	}
	answers, otherwise := yamlout.Map(), false
	for i, answer := range a.Answers {
		otherwise = otherwise || answer.Ranges == nil
		answers.Put(cmp.Or(answer.Marked("words"), keys[i]), withBody(answer.Remarks, s.actions(answer.Actions)))
	}
	annotate(n, a.Remarks).Put("answers", answers)
	if len(a.Answers) == 0 {
		answers.Put("else", yamlout.List())
	} else if !otherwise && mayHaveGap {
		s.mends[n] = func(d sdl.Diagnostic) bool {
			isGap := strings.HasPrefix(d.Message, "the answers leave a gap")
			if isGap {
				answers.Put("else", s.unanswered(a))
			}
			return isGap
		}
	}
	return []*yamlout.Node{n}
}

// isVariable reports whether OpenGEODE knows a question's range as well as the checker does, and so refuses the same gaps.
func isVariable(e *syntax.Expr) bool { return e.Form == syntax.Word || e.Applies("present") }

// unanswered gives what happens if no answer fits.
func (s *scope) unanswered(a *syntax.Action) *yamlout.Node {
	if (s.openGEODE() || a.Keyword == "alternative") && !terminates([]*syntax.Action{a}) {
		return yamlout.List()
	}
	s.warn(a.Pos, "the answers do not cover every value, so an else is added that stops the instance")
	return yamlout.List(yamlout.Map("stop", "", "note", "The source has no answer for this, which is an error when it runs."))
}

// freeAnswers gives the words of answers that the host picks from.
func freeAnswers(a *syntax.Action) (keys []string) {
	for i, answer := range a.Answers {
		var parts []string
		for _, r := range answer.Ranges {
			if r.Op == "=" && r.Low.Form == syntax.Text {
				parts = append(parts, cmp.Or(strings.Join(strings.Fields(r.Low.Text), " "), "way "+whole(int64(i+1)).text))
			} else {
				parts = append(parts, strings.Replace(rangesText([]syntax.Range{r}), "/=", "!=", 1))
			}
		}
		keys = append(keys, cmp.Or(strings.Join(parts, ", "), "else"))
	}
	return keys
}

// asked translates the question, and the answers too if all are constants that a decision can have.
func (s *scope) asked(a *syntax.Action) (question value, keys []string) {
	e := a.Value
	if e.Applies("present") && len(e.Args) == 2 && e.Args[1] != nil {
		choice := s.expr(e.Args[1], nil)
		keys = answerKeys(a, func(r syntax.Range) string {
			if f := s.fieldNamed(choice.sort.required(), r.Low.Name); f != nil && r.Op == "=" && r.Low.Form == syntax.Word {
				return f.name
			}
			return ""
		})
		if keys != nil && choice.sort.required().kind == sdl.KindChoice {
			return unwrapped(choice), keys
		}
	}
	question = unwrapped(s.expr(e, nil))
	if question.sort.kind == sdl.KindBytes && !slices.ContainsFunc(a.Answers, func(a *syntax.Answer) bool { return !isInformal(a) }) {
		question = s.convert(question, sortString)
	}
	t := question.sort
	if t.kind == sdl.KindAnySignal || t.kind == sdl.KindSignal && s.out.exported {
		return question, answerKeys(a, func(r syntax.Range) string { return s.signalText(s.signalOrList(r.Low.Name)) })
	}
	if !t.is(sdl.KindBool, sdl.KindInt, sdl.KindReal, sdl.KindString, sdl.KindDuration, sdl.KindEnum) && t != sortUnknown {
		return question, nil
	}
	return question, answerKeys(a, func(r syntax.Range) string { return s.guarded().answerKey(r, t) })
}

// answerKeys gives nil if a range has no text.
func answerKeys(a *syntax.Action, text func(syntax.Range) string) []string {
	keys := []string{}
	for _, answer := range a.Answers {
		var parts []string
		for _, r := range answer.Ranges {
			if parts = append(parts, text(r)); parts[len(parts)-1] == "" {
				return nil
			}
		}
		keys = append(keys, cmp.Or(strings.Join(parts, ", "), "else"))
	}
	return keys
}

func (s *scope) answerKey(r syntax.Range, t *sort) string {
	end := func(e *syntax.Expr) string {
		if l := t.literals[e.Name.Key()]; t.kind == sdl.KindEnum && e.Form == syntax.Word && l != nil && e.Name.Sort != "" {
			return s.literal(t, l).short()
		}
		switch v := s.typed(e, t); {
		case t.kind == sdl.KindBool && v.number != nil:
			return truth(v.number.Sign() != 0).text
		case t.kind == sdl.KindString && !strings.HasPrefix(v.text, `"`):
		case v.number != nil, v.constant && t.is(sdl.KindEnum, sdl.KindString), v.constant && s.out.exported:
			if l := t.literals[e.Name.Key()]; t.kind == sdl.KindEnum && l != nil && v.name == "" && r.Op == "=" {
				return identifier(l.name)
			}
			return v.short()
		}
		return ""
	}
	low := end(r.Low)
	switch {
	case low == "" || r.Op == "=":
		return low
	case t.is(sdl.KindBool, sdl.KindString):
		return ""
	case r.Op != ":":
		return cmp.Or(operators[r.Op], r.Op) + " " + low
	}
	if high := end(r.High); high != "" {
		return low + ".." + high
	}
	return ""
}

// comparisons writes a decision whose answers are not constants as one question for each answer.
func (s *scope) comparisons(a *syntax.Action, words string, question value) []*yamlout.Node {
	if len(a.Answers) > mostCompared {
		refuse(a.Pos, "a decision with more than 100 answers that are not all constants", "split it")
	}
	if question.calls {
		question = s.held(question, "question")
	}
	var rest *yamlout.Node
	var decisions []*yamlout.Node
	for _, answer := range a.Answers {
		body := withBody(answer.Remarks, s.actions(answer.Actions))
		if answer.Ranges == nil {
			rest = body
			continue
		}
		var test value
		for i, r := range answer.Ranges {
			if one := s.guarded().within(question, r); i == 0 {
				test = one
			} else {
				s.spend(answer.Pos, len(test.text)/64)
				test = infix(sortBool, test, "||", one)
			}
		}
		n := yamlout.Map("decision", words+" is "+strings.Join(strings.Fields(rangesText(answer.Ranges)), " ")+"?", "value", test.text).At(answer.Pos)
		if len(decisions) == 0 {
			annotate(n, a.Remarks)
		}
		decisions = append(decisions, n.Put("answers", yamlout.Map().Put("true", body)))
	}
	if rest == nil {
		rest = s.unanswered(a)
	}
	if len(decisions) == 0 {
		return []*yamlout.Node{annotate(yamlout.Map("decision", words, "value", "true"), a.Remarks).Put("answers", yamlout.Map().Put("else", rest))}
	}
	for _, n := range slices.Backward(decisions) {
		n.Get("answers").Put("false", rest)
		rest = yamlout.List(n)
	}
	return rest.Items
}

func (s *scope) within(question value, r syntax.Range) value {
	t := question.sort
	switch {
	case r.Op != ":":
		return s.compare(question, r.Op, s.expr(r.Low, t))
	case t.kind == sdl.KindChoice && r.Low.Form == syntax.Word:
		return s.compare(question, "=", s.alternative(&syntax.Expr{Pos: r.Low.Pos, Name: r.Low.Name, Args: []*syntax.Expr{r.High}}, t))
	}
	return infix(sortBool, s.compare(question, ">=", s.expr(r.Low, t)), "&&", s.compare(question, "<=", s.expr(r.High, t)))
}
