package diagram

import (
	"slices"

	"example.com/sdlgen/sdl"
)

// The widths at which text is wrapped.
const (
	symbolWidth  = 140
	commentWidth = 150
)

// put sizes a symbol to its text and sets it where the flow has got to.
func (s *scene) put(e element) box {
	width, height := e.shape.around(e.text)
	e.box = box{-width / 2, s.y, width / 2, s.y + height}
	s.add(e)
	s.y = e.box.bottom
	return e.box
}

// symbol carries the flow on to a symbol. Beside the line that leads there it
// writes the symbol's origin and citations, unless they are those above.
func (d *drawer) symbol(s *scene, e element, source, above sdl.Source) box {
	top := s.y + stepGap
	if tag := append(d.tagText(source, above), d.markText(e.symbol)...); len(tag) > 0 {
		top = max(top, even(s.write(tag, point{8, s.y + 4}).bottom+4))
	}
	// A comment is centred on its symbol, and must not reach what is above or below.
	_, height := e.shape.around(e.text)
	overhang := 0.0
	if remarks := d.remarks(source, commentWidth); len(remarks) > 0 {
		_, commentHeight := shapeComment.around(remarks)
		overhang = max(0, (commentHeight-height)/2)
	}
	s.descend(top+overhang, e.shape == shapeState || e.shape == shapeComposite || e.shape == shapeConnector)
	e.origin = source.Origin
	b := s.put(e)
	d.leadsTo(s, e, b)
	// Lines leave a decision on its right, and a loop on both sides.
	if e.shape != shapeLoop {
		d.comment(s, b, source, e.shape == shapeDecision)
	}
	if !s.ended && e.shape != shapeSave {
		s.descend(b.bottom+overhang, false)
	}
	return b
}

// comment attaches a symbol's note and errata to the side of its box.
func (d *drawer) comment(s *scene, beside box, source sdl.Source, left bool) {
	text := d.remarks(source, commentWidth)
	if len(text) == 0 {
		return
	}
	const link = 14
	width, height := shapeComment.around(text)
	from, at := beside.right, beside.right+link
	if left {
		from, at = beside.left-link, beside.left-link-width
	}
	y := beside.middle()
	// Below the heading of a tree there is no room to centre it.
	top := max(y-height/2, 0)
	s.add(element{shape: shapeComment, box: box{at, top, at + width, top + height}, text: text})
	for x := from + 2; x < from+link-2; x += 6 {
		s.flow(false, point{x, y}, point{x + 2, y})
	}
}

// actions draws a sequence of symbols down from where the flow has got to. After is where it goes on, if it does.
func (d *drawer) actions(s *scene, body []sdl.Action, above sdl.Source, after place) {
	for i, action := range body {
		if d.breaksOff(s, stretch{body: body[i:], above: above, after: after}) {
			return
		}
		source := action.Drawn().Source
		switch a := action.(type) {
		case *sdl.Decision:
			d.decision(s, a, emptyLast(a.Answers), body[i+1:], above, after)
			return
		case *sdl.For:
			d.loop(s, a, above)
		case *sdl.Label:
			d.label(s, inConnector(a), a.Source, d.tagText(a.Source, above))
		default:
			s.ended = sdl.Terminates(body[i : i+1])
			d.symbol(s, d.actionSymbol(action), source, above)
			if r, ok := a.(*sdl.Return); ok {
				value := symbolFont.wrap(returnText(r), symbolWidth)
				width, _ := value.size()
				s.write(value, point{-width / 2, s.bounds().bottom + 4})
			}
		}
		above = source
	}
}

// label draws a connector that leads into the flow from the right or, after a terminator, begins it anew.
func (d *drawer) label(s *scene, connector element, source sdl.Source, heading paragraph) {
	side := &scene{}
	b := d.head(side, connector, source, heading)
	all := side.bounds()
	if s.ended {
		top := s.bounds().bottom + stepGap - all.top
		s.include(side, point{0, top})
		s.y, s.ended = top+b.bottom, false
		s.descend(top+all.bottom, false)
		return
	}
	at := point{24 - b.left, s.y + 6 - all.top}
	s.include(side, at)
	s.flow(true, point{24, at.y + b.middle()}, point{0, at.y + b.middle()})
	s.descend(even(at.y+all.bottom), false)
}

// decision draws a question, its answers and the rest of the sequence. The answers
// that go on lie to the left and meet above the rest; those that end hang to the right of it all.
// Given only some of the answers, it draws the question again as a copy.
func (d *drawer) decision(s *scene, decision *sdl.Decision, answers []*sdl.Answer, rest []sdl.Action, above sdl.Source, after place) {
	question, source := element{shape: shapeDecision, symbol: &decision.Symbol, text: d.questionText(decision)}, decision.Source
	if len(answers) < len(decision.Answers) {
		question.symbol, source.Note, source.Errata = nil, "", nil
	}
	rhombus := d.symbol(s, question, source, above)
	next := after
	if len(rest) > 0 {
		next = place{symbol: rest[0].Drawn()}
	}
	var going, ending []*scene
	shown := d.answersShown(answers)
	for _, answer := range answers[:shown] {
		if branch := d.branch(&answer.Symbol, "("+answer.Text+")", answer.Body, decision.Source, next); branch.ended {
			ending = append(ending, branch)
		} else {
			going = append(going, branch)
		}
	}
	if shown < len(answers) {
		ending = append(ending, d.otherAnswers(stretch{decision: decision, answers: answers[shown:], above: decision.Source, after: next}))
	}
	meet := 0.0
	for _, branch := range going {
		meet = max(meet, even(branch.bounds().bottom+12))
	}

	// The part is laid out from the foot of the decision, where y is 0.
	part := &scene{}
	bus, last := rhombus.middle()-s.y, rhombus.right
	set := func(branch *scene, first bool) float64 {
		x := 0.0
		if !first {
			x = max(part.clearance(branch, 0), last+14)
			part.flow(false, point{last, bus}, point{x, bus}, point{x, 0})
			last = x
		}
		part.include(branch, point{x, 0})
		return x
	}
	from := 0.0
	for i, branch := range going {
		if len(going) > 1 {
			branch.descend(meet, false)
		}
		x := set(branch, i == 0)
		part.flow(true, point{x, meet}, point{from, meet})
		from, part.y = x, branch.y
	}
	if len(going) == 0 {
		set(ending[0], true)
		ending, part.ended = ending[1:], true
	}
	d.actions(part, rest, decision.Source, after)
	// A flow that goes on passes all that hangs beside it.
	for _, branch := range ending {
		if !part.ended {
			part.descend(max(part.y, even(branch.bounds().bottom)), false)
		}
	}
	for _, branch := range ending {
		set(branch, false)
	}
	s.include(part, point{0, s.y})
	s.y, s.ended = s.y+part.y, part.ended
}

// emptyLast puts an answer that only bypasses the others to their right.
func emptyLast(answers []*sdl.Answer) []*sdl.Answer {
	answers = slices.Clone(answers)
	slices.SortStableFunc(answers, func(a, b *sdl.Answer) int { return min(len(b.Body), 1) - min(len(a.Body), 1) })
	return answers
}

// branch draws words beside a line, which stand for a symbol, and then what follows it.
func (d *drawer) branch(symbol *sdl.Symbol, words string, body []sdl.Action, above sdl.Source, after place) *scene {
	branch := &scene{}
	text := slices.Concat(smallFont.wrapList(words, symbolWidth), d.tagText(symbol.Source, above), d.markText(symbol), d.remarks(symbol.Source, commentWidth))
	width, height := text.size()
	branch.add(element{shape: shapeAnswer, box: box{6, 3, 6 + width, 3 + height}, text: text, symbol: symbol, origin: symbol.Origin})
	branch.descend(even(height), false)
	d.actions(branch, body, symbol.Source, after)
	if len(body) == 0 {
		branch.descend(branch.y+4, false)
	}
	return branch
}

// loop draws the body below its head, the way back on the left and the way out on the right.
func (d *drawer) loop(s *scene, loop *sdl.For, above sdl.Source) {
	source := loop.Source
	source.Note, source.Errata = "", nil
	head := d.symbol(s, element{shape: shapeLoop, symbol: &loop.Symbol, text: loopText(loop)}, source, above)
	body := &scene{}
	if remarks := d.remarks(loop.Source, commentWidth); len(remarks) > 0 {
		body.descend(even(body.write(remarks, point{8, 4}).bottom), false)
	}
	again := place{symbol: &loop.Symbol, loopEnd: true}
	d.actions(body, loop.Body, loop.Source, again)
	d.admit(body, again)
	b := body.bounds()
	left, right, bottom := even(min(b.left, head.left)-16), even(max(b.right, head.right)+14), even(s.y+b.bottom+12)
	s.include(body, point{0, s.y})
	if !body.ended {
		s.flow(true, point{0, s.y + body.y}, point{0, bottom}, point{left, bottom}, point{left, head.middle()}, point{head.left, head.middle()})
	}
	s.y = bottom + 12
	s.flow(false, point{head.right, head.middle()}, point{right, head.middle()}, point{right, s.y}, point{0, s.y})
}
