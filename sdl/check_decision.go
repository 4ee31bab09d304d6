package sdl

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/syntax"
)

var truthWords = map[string]bool{"true": true, "yes": true, "false": false, "no": false}

// typeDecision types a decision whose answers are written as keys.
func (s *scope) typeDecision(d *Decision, n *node, keys []*node) {
	question, value := n.Get("decision"), n.Get("value")
	if value == nil || question.Text != "" || len(question.Items)+len(question.Pairs) > 0 {
		d.Text = question.Name("the question")
	}
	s.markElse(d, keys)
	free := value == nil && names.Equal(d.Text, "any") || value != nil && names.Equal(value.Text, "any") && s.variable("any") == nil
	if free || value != nil {
		for _, key := range []string{"with", "type"} {
			if written := n.Pair(key).Key; written != nil {
				written.Errorf("%s goes only with a question that the host answers", key)
				s.c.mention(n.Get(key))
			}
		}
	}
	switch {
	case free:
		if value == nil || d.Text == "" {
			d.Text = "any"
		}
		var choices namespace[*Answer]
		for i, answer := range d.Answers {
			answer.Text, answer.Else = keys[i].Name("an answer"), false
			choices.declare(s.c, "answer", answer.Text, answer.Pos, answer)
		}
	case value != nil:
		d.Value = s.infer(value, nil)
		if d.Text == "" {
			d.Text = d.Value.String()
		}
		d.Value = s.asked(d.Value)
		if t := d.Value.Type.plain(); t.Kind == KindAnySignal || d.Value.Kind == ExprIn && t.Kind == KindSignal {
			s.typeSignalDecision(d, keys)
		} else if t.Kind != KindBool && !t.isOrdered() && t != typeInvalid {
			value.Errorf("a decision's value is a bool, number, string, duration, enum or choice, but %s has type %s; compare it with something", d.Value, t)
		} else if s.readAnswers(d, keys, t) {
			s.c.checkCover(d, t)
		}
	case n.Get(strayKey) == nil:
		s.typeQuestion(d, n, keys)
	}
}

func (s *scope) markElse(d *Decision, keys []*node) {
	var first *Answer
	for i, answer := range d.Answers {
		if !names.Equal(keys[i].Text, "else") {
			continue
		}
		answer.Else, answer.Text = true, "else"
		if first != nil {
			s.c.errorf(answer.Pos, "duplicate answer else")
			s.c.also(first.Pos, "first written here")
		}
		first = answer
	}
}

// typeQuestion types a decision that the host answers.
func (s *scope) typeQuestion(d *Decision, n *node, keys []*node) {
	c, p := s.c, s.g.p.owner()
	var first bool
	d.Informal, d.With, first = s.informal(&p.questions, &d.Symbol, d.Text, n.Get("with"))
	q := d.Informal
	result := s.answerType(d, keys)
	written := n.Get("type")
	if written != nil {
		if result = c.typeOf(written); result.Kind != KindEnum && result != typeBool && result != typeInt && result != typeInvalid {
			written.Errorf("the host answers with a bool, an int or an enum, not %s", result)
			result = typeInvalid
		}
	}
	switch {
	case first && result == nil:
		q.Result, q.OwnResult = &Type{Source: d.Source, Kind: KindEnum, Name: q.Name, Package: p.Package}, true
	case first:
		q.Result = result
	case q.Result == result, q.Result == typeInvalid, result == typeInvalid:
	case written == nil && (q.Result.Kind == KindEnum || len(keys) == 1 && d.Answers[0].Else):
	default:
		c.errorf(d.Pos, "%q is one host method, so every use has answers of the same type", q.Name)
		c.also(q.Pos, "its first use, here, has answers of type %s", q.Result)
		return
	}
	if q.OwnResult {
		s.readOwnAnswers(d, keys)
	} else if s.readAnswers(d, keys, q.Result) {
		c.checkCover(d, q.Result)
	}
}

// answerType tells a question's type from its answers. It gives nil for free words.
func (s *scope) answerType(d *Decision, keys []*node) *Type {
	var result *Type
	for i, key := range keys {
		if d.Answers[i].Else {
			continue
		}
		t := s.typeOfAnswer(key)
		if t == nil || result != nil && t != result {
			return nil
		}
		result = t
	}
	if result == nil {
		return typeBool
	}
	return result
}

func (s *scope) typeOfAnswer(key *node) *Type {
	if _, ok := truthWords[names.Key(key.Text)]; ok {
		return typeBool
	}
	if enum, _, qualified := cutLast(strings.Split(key.Text, ",")[0], "."); qualified {
		if t := s.c.findType(nil, enum, at(key)); t.is(KindEnum) {
			return t
		}
	}
	var numeric func(n *syntax.Node) bool
	numeric = func(n *syntax.Node) bool {
		return n == nil || n.Kind == syntax.Int ||
			(n.Kind == syntax.Unary || n.Kind == syntax.Range) && numeric(n.Args[0]) && (len(n.Args) == 1 || numeric(n.Args[1]))
	}
	if parts, err := syntax.Answers(key.Text); err == nil && !slices.ContainsFunc(parts, func(n *syntax.Node) bool { return !numeric(n) }) {
		return typeInt
	}
	return nil
}

func cutLast(text, separator string) (before, after string, found bool) {
	if i := strings.LastIndex(text, separator); i >= 0 {
		return text[:i], text[i+len(separator):], true
	}
	return text, "", false
}

// readOwnAnswers adds the answers to the question's own enum, which is complete only after its last use.
func (s *scope) readOwnAnswers(d *Decision, keys []*node) {
	c, t := s.c, d.Informal.Result
	values := c.valuesOf(t)
	valueNamed := func(name string, source Source) *EnumValue {
		v, known := values.find(name)
		if !known {
			v = &EnumValue{Source: source, Name: name, Code: len(t.Values)}
			t.Values = append(t.Values, v)
			values.include(v)
		}
		return v
	}
	for i, answer := range d.Answers {
		if answer.Else {
			s.g.p.closing = append(s.g.p.closing, func() { valueNamed("else", answer.Source) })
			continue
		}
		for word := range strings.SplitSeq(keys[i].Name("an answer"), ",") {
			if word = strings.TrimSpace(word); names.Equal(word, "else") {
				keys[i].Errorf("else must be an answer of its own")
			} else if word != "" {
				e := enumLiteral(t, valueNamed(word, answer.Source), answer.Pos)
				answer.Ranges = append(answer.Ranges, Range{e, e})
			}
		}
		if len(answer.Ranges) == 0 && !c.hasErrors() {
			keys[i].Errorf("the answer has no words")
		}
		answer.Text = joinNames(answer.Ranges, func(r Range) string { return r.Low.Value.Name })
	}
	s.g.p.closing = append(s.g.p.closing, func() { c.checkCover(d, t) })
}

// readAnswers gives each answer its ranges, and reports whether all are right.
func (s *scope) readAnswers(d *Decision, keys []*node, t *Type) bool {
	if t == typeInvalid {
		return false
	}
	ok := len(keys) > 0
	for i, answer := range d.Answers {
		if !answer.Else {
			ok = s.readAnswer(answer, keys[i], t) && ok
		}
	}
	return ok
}

func (s *scope) readAnswer(answer *Answer, key *node, t *Type) bool {
	single := func(e *Expr) { answer.Ranges = append(answer.Ranges, Range{e, e}) }
	words := strings.Split(key.Text, ",")
	switch t.Kind {
	case KindBool:
		for _, word := range words {
			truth, ok := truthWords[names.Key(word)]
			if !ok {
				key.Errorf("an answer of type bool is true, false, yes, no or else, not %q", key.Text)
				return false
			}
			single(boolLiteral(truth, answer.Pos))
		}
		answer.Text = joinNames(words, names.Key)
		return true
	case KindString:
		// A bare word is the string itself.
		if !strings.HasPrefix(key.Text, `"`) {
			single(&Expr{Type: typeString, Pos: answer.Pos, Text: key.Scalar("an answer")})
			answer.Text = answer.Ranges[0].Low.String()
			return true
		}
	case KindEnum:
		if s.enumValue(key.Text, t, answer.Pos) != nil {
			words = []string{key.Text}
		}
		for _, word := range words {
			if e := s.enumValue(word, t, answer.Pos); e != nil {
				single(e)
			}
		}
		if len(answer.Ranges) == len(words) {
			answer.Text = joinNames(answer.Ranges, func(r Range) string { return r.Low.Value.Name })
			return true
		}
		answer.Ranges = nil
		if len(words) == 1 && !t.Open && !strings.Contains(key.Text, "..") && !strings.ContainsAny(key.Text, "<>=`(") {
			s.c.unknown(at(key), "value", key.Name("an answer"), " of enum "+t.Name, s.c.valuesOf(t).names, []string{"else"})
			return false
		}
	}
	parts, ok := parseText(s.c, key, "an answer", syntax.Answers)
	var texts []string
	for _, part := range parts {
		ranges, text := s.in(key).readRanges(part, t)
		ok = ok && ranges != nil
		answer.Ranges, texts = append(answer.Ranges, ranges...), append(texts, text)
	}
	answer.Text = strings.Join(texts, ", ")
	return ok
}

// readRanges reads one part of an answer. It gives no ranges for a wrong one.
func (s *scope) readRanges(part *syntax.Node, t *Type) ([]Range, string) {
	op, ends := "=", []*syntax.Node{part}
	if part.Kind == syntax.Range {
		op, ends = "..", part.Args
	} else if part.Kind == syntax.Unary && strings.ContainsAny(part.Text, "<=>") {
		op, ends = part.Text, part.Args
	}
	values, texts := make([]*Expr, len(ends)), make([]string, len(ends))
	for i, end := range ends {
		if end == nil {
			continue
		}
		if values[i] = s.answerValue(end, t); values[i] == nil {
			return nil, ""
		}
		texts[i] = values[i].String()
	}
	v := values[0]
	switch {
	case op == "=" || op == "==":
		return []Range{{v, v}}, texts[0]
	case t.Kind == KindString:
		s.c.errorf(s.pos(part), "an answer of type string is a single value, not a range")
		return nil, ""
	case op == "..":
		if v != nil && values[1] != nil && v.Int > values[1].Int {
			s.c.errorf(s.pos(part), "the range %s..%s is empty; write the lower end first", texts[0], texts[1])
			return nil, ""
		}
		return []Range{{v, values[1]}}, texts[0] + ".." + texts[1]
	case op == "<=":
		return []Range{{nil, v}}, op + " " + texts[0]
	case op == ">=":
		return []Range{{v, nil}}, op + " " + texts[0]
	}
	var ranges []Range
	if op != ">" && v.Int > lowestOf(t) {
		ranges = append(ranges, Range{High: s.c.numberLiteral(t, v.Int-1, v.Pos)})
	}
	if op != "<" && v.Int < highestOf(t) {
		ranges = append(ranges, Range{Low: s.c.numberLiteral(t, v.Int+1, v.Pos)})
	}
	if ranges == nil {
		s.c.errorf(s.pos(part), "no value is %s %s", op, texts[0])
	}
	return ranges, strings.Replace(op, "/", "!", 1) + " " + texts[0]
}

func (s *scope) answerValue(n *syntax.Node, t *Type) *Expr {
	e := s.expr(n, t)
	if t.Open && e.Kind == ExprLiteral && e.Type == typeInt {
		return s.c.numberLiteral(t, e.Int, e.Pos)
	}
	if e = s.convert(e, t, "the answer"); e.Type == typeInvalid {
		return nil
	}
	if e.Kind != ExprLiteral {
		s.c.errorf(e.Pos, "an answer must be a constant, and %s is not; compare with it in the decision's value", e)
		return nil
	}
	return e
}
