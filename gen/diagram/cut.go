package diagram

import (
	"slices"

	"example.com/sdlgen/sdl"
)

// place is where a connector leads: to a symbol, or to the end of a loop's body.
type place struct {
	symbol  *sdl.Symbol
	loopEnd bool
}

// isLabel reports whether the model has a connector of its own there.
func (p place) isLabel() bool { return p.symbol.Kind == "label" || p.symbol.Kind == "connector" }

type linkEnd uint8

const (
	leaving linkEnd = iota + 1
	arriving
)

// stretch is the part of a tree that is drawn elsewhere: the rest of a sequence, or the last answers of a decision.
type stretch struct {
	body     []sdl.Action
	decision *sdl.Decision
	answers  []*sdl.Answer
	above    sdl.Source
	after    place // where it goes on, unless it terminates
	fixed    bool  // it would be cut off even if there were room
}

func (st stretch) head() *sdl.Symbol {
	if st.decision != nil {
		return &st.answers[0].Symbol
	}
	return st.body[0].Drawn()
}

func (st stretch) is(other stretch) bool { return st.head() == other.head() }

func (st stretch) goesOn() bool {
	if st.decision != nil {
		return slices.ContainsFunc(st.answers, func(a *sdl.Answer) bool { return !sdl.Terminates(a.Body) })
	}
	return !sdl.Terminates(st.body)
}

// mostOnSheet is more symbols than a sheet can hold.
const mostOnSheet = 200

// symbols gives those of the stretch, but stops soon after mostOnSheet.
func (st stretch) symbols() (all []*sdl.Symbol) {
	var add func(body []sdl.Action, answers []*sdl.Answer)
	add = func(body []sdl.Action, answers []*sdl.Answer) {
		for i := 0; i < len(answers) && len(all) <= mostOnSheet; i++ {
			all = append(all, &answers[i].Symbol)
			add(answers[i].Body, nil)
		}
		for i := 0; i < len(body) && len(all) <= mostOnSheet; i++ {
			all = append(all, body[i].Drawn())
			switch a := body[i].(type) {
			case *sdl.Decision:
				add(nil, a.Answers)
			case *sdl.For:
				add(a.Body, nil)
			}
		}
	}
	add(st.body, st.answers)
	return all
}

// cuts says where one drawing of a piece breaks off, and collects what that leaves over.
type cuts struct {
	kept    map[*sdl.Symbol]bool // the flow is cut before any other
	opening *sdl.Symbol          // that the piece goes on with
	left    []stretch
	entered map[place]bool // by what is left over
}

// breaksOff ends the flow in a connector if the stretch is not to be drawn here.
func (d *drawer) breaksOff(s *scene, st stretch) bool {
	if d.cuts == nil {
		return false
	}
	head := st.head()
	here := place{symbol: head}
	// Where no line leads on, nothing is gained by staying.
	st.fixed = head != d.cuts.opening && (head.OnSheet != "" || s.ended && len(st.symbols()) > tail)
	if d.cuts.kept[head] && !st.fixed {
		if !here.isLabel() {
			d.admit(s, here)
		}
		return false
	}
	d.cutOff(s, st)
	return true
}

func (d *drawer) cutOff(s *scene, st stretch) {
	d.leave(s, place{symbol: st.head()})
	d.cuts.left = append(d.cuts.left, st)
	if st.goesOn() {
		d.cuts.entered[st.after] = true
	}
}

// leave leads the flow, unless it has ended, to a place that is drawn elsewhere.
func (d *drawer) leave(s *scene, to place) {
	if !s.ended {
		s.ended = true
		d.symbol(s, standInConnector(to, leaving), sdl.Source{}, sdl.Source{})
	}
}

// admit draws a connector into the flow, if something that was cut off comes back here.
func (d *drawer) admit(s *scene, here place) {
	if d.cuts != nil && d.cuts.entered[here] {
		d.label(s, standInConnector(here, arriving), sdl.Source{}, nil)
	}
}

// standInConnector has room for a name, which it gets when the sheets are in order.
func standInConnector(at place, end linkEnd) element {
	name := "WW"
	if at.isLabel() {
		name = at.symbol.Text
	}
	return element{shape: shapeConnector, text: labelText(name), standIn: true, link: at, end: end}
}

// answersShown counts the first answers that are drawn here. One alone is never left over.
func (d *drawer) answersShown(answers []*sdl.Answer) int {
	for i := 1; d.cuts != nil && i < len(answers)-1; i++ {
		if !d.cuts.kept[&answers[i].Symbol] {
			return i
		}
	}
	return len(answers)
}

func (d *drawer) otherAnswers(st stretch) *scene {
	branch := &scene{}
	branch.descend(even(branch.write(tagFont.wrap("other answers", symbolWidth), point{6, 3}).height()), false)
	d.cutOff(branch, st)
	return branch
}

// resume draws a stretch as a tree of its own.
func (d *drawer) resume(st stretch, title paragraph) *scene {
	var tree *scene
	body, above := st.body, st.above
	if here := (place{symbol: st.head()}); here.isLabel() {
		label := body[0].(*sdl.Label)
		tree, body, above = d.tree(inConnector(label), label.Source, title), body[1:], label.Source
	} else {
		source := above
		source.Note, source.Errata = "", nil
		tree = d.tree(standInConnector(here, arriving), source, title)
	}
	tree.descend(tree.bounds().bottom, false)
	if st.decision != nil {
		d.decision(tree, st.decision, st.answers, nil, above, st.after)
	} else {
		d.actions(tree, body, above, st.after)
	}
	d.leave(tree, st.after)
	return tree
}

// The words at a connector are written when the sheets are numbered. These hold their room.
var (
	referenceFont = font{size: 9, colour: "#174ea6"}
	toWidth       = even(referenceFont.width("sheet 0000"))
	fromWidth     = even(referenceFont.width("from sheets 00, 00 …"))
)

// leadsTo keeps room below an out-connector for the sheet that it leads to.
func (d *drawer) leadsTo(s *scene, e element, b box) {
	if d.cuts != nil && e.end == leaving {
		s.add(element{shape: shapeReference, box: box{-toWidth / 2, b.bottom + 2, toWidth / 2, b.bottom + 14}, link: e.link, end: leaving})
	}
}

// comesFrom keeps room above an in-connector for the sheets that lead to it, and gives the top of that.
func (d *drawer) comesFrom(s *scene, e element, b box) float64 {
	if d.cuts == nil || e.end != arriving {
		return 0
	}
	s.add(element{shape: shapeText, box: box{b.left, -15, b.left + fromWidth, -3}, link: e.link, end: arriving})
	return -10
}
