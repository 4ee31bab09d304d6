package diagram

import (
	"cmp"
	"slices"
	"strings"

	"example.com/sdlgen/sdl"
)

// piece is what is set on a sheet as one: a tree, a column that hangs from a state, or a text symbol.
type piece struct {
	stretch        // the actions in it
	resumed   bool // it goes on where another was cut
	draw      func() *scene
	state     *sdl.Sheet // of a column
	stateHead *scene     // the state symbol, should the column be the first in its row

	onSheet   string // the standard's
	section   int    // pieces of one section may change places to fill a sheet
	opensBand bool   // it begins below all that is before it, under a rule
	follows   *piece // must be placed first
	subject   subject

	whole  *fitted // to an empty sheet
	placed bool
}

// subject is what a piece shows, as the index lists it.
type subject struct {
	level     string // "Procedure Ring"; empty for the process itself
	procedure string // its name, if the level is one
	root      string // "State Idle"
	branch    string // "Dial"
}

// alone gives the piece's scene as it stands by itself.
func (p *piece) alone(s *scene) *scene {
	if p.state == nil {
		return s
	}
	return row{}.with(s).under(p.stateHead)
}

var (
	procedureFont = font{size: 13, bold: true}
	contextFont   = font{size: 10, bold: true, italic: true}
)

// pieces gives all that is to be drawn of a process, in order.
func (d *drawer) pieces(process *sdl.Process) (all []*piece) {
	section := 0
	inState := false
	for _, l := range levels(process) {
		pieces := d.levelPieces(l, &section)
		if len(pieces) == 0 {
			continue
		}
		// The inside of a composite state is kept together, and apart from the rest.
		wasInState := inState
		inState = l.graph == nil || l.procedure != nil && l.procedure.Of != nil
		pieces[0].opensBand = l.graph == nil || wasInState && !inState
		all = append(all, pieces...)
	}
	return all
}

// procedureSection is the one section of all procedures.
const procedureSection = -1

// levelPieces counts a new section for each state.
func (d *drawer) levelPieces(l level, section *int) (all []*piece) {
	var within subject
	var context, title paragraph
	if !l.outermost {
		within.level = l.title()
		context = contextFont.wrap("In "+strings.ToLower(l.kind)+" "+l.name, 220)
		title = procedureFont.wrap(l.title(), 260)
		if l.procedure != nil {
			within.procedure, title = l.name, append(title, d.remarks(l.source, 260)...)
		}
		if l.procedure == nil || refsOf(l.source) != refsOf(l.roots[0].source()) {
			title = append(title, detailFont.wrap(d.cited(l.source.Refs), 260)...)
		}
	}
	onSheet := firstSheet(l)
	for i, r := range l.roots {
		if i > 0 {
			title = context
		}
		var pieces []*piece
		if r.state != nil {
			*section++
			onSheet, pieces = cmp.Or(r.state.OnSheet, onSheet), d.columns(r.state, context)
		} else {
			pieces = []*piece{d.singlePiece(r, l, title)}
		}
		for _, p := range pieces {
			p.onSheet, p.section = cmp.Or(p.onSheet, onSheet), *section
			p.subject.level, p.subject.procedure = within.level, within.procedure
			// A connector is drawn out of the order written, so its sheet is its own alone.
			if r.connector == nil {
				onSheet = p.onSheet
			}
		}
		if d.keeps(r.source()) {
			all = append(all, pieces...)
		}
	}
	if len(all) == 0 {
		return nil
	}
	texts := textPieces(d.declared(l), context)
	for _, p := range texts {
		p.onSheet = all[0].onSheet
	}
	if l.outermost {
		return append(texts, all...)
	}
	all = slices.Insert(all, 1, texts...)
	for i, p := range all[1:] {
		if p.follows == nil || l.procedure != nil {
			p.follows = all[i]
		}
	}
	if l.procedure != nil && l.procedure.Of == nil {
		for _, p := range all {
			p.section = procedureSection
		}
	}
	return all
}

func (d *drawer) singlePiece(r root, in level, title paragraph) *piece {
	p := &piece{subject: subject{root: "Start"}, draw: func() *scene { return d.single(r, in, title) }}
	switch {
	case r.outside != nil:
		p.subject.root = ""
		return p
	case r.entry != nil:
		p.subject.branch = r.entry.Label.Name
	case r.connector != nil:
		p.subject, p.onSheet = subject{root: connectors, branch: r.connector.Label.Name}, r.connector.Label.OnSheet
	}
	p.body = r.bodies()[0]
	return p
}

// firstSheet gives the sheet of a level's start. One that names none is not left alone before the first state's.
func firstSheet(l level) string {
	for _, r := range l.roots {
		switch {
		case r.start != nil && r.start.OnSheet != "":
			return r.start.OnSheet
		case r.state == nil:
		case r.state.OnSheet != "" || len(r.state.Transitions) == 0:
			return r.state.OnSheet
		default:
			return r.state.Transitions[0].OnSheet
		}
	}
	return ""
}

func (d *drawer) columns(state *sdl.Sheet, context paragraph) (columns []*piece) {
	name := "State " + stateNames(state)
	for _, t := range state.Transitions {
		columns = append(columns, &piece{stretch: stretch{body: t.Body}, subject: subject{root: name, branch: joinFilled(" ", triggerName(t), guardText(t))}, onSheet: t.OnSheet,
			draw: func() *scene {
				d.beginTree(state.Source)
				return d.transition(t, state)
			}})
	}
	for _, connect := range state.Connects {
		columns = append(columns, &piece{stretch: stretch{body: connect.Body}, subject: subject{root: name, branch: "connect " + connect.Label.Text},
			draw: func() *scene {
				d.beginTree(state.Source)
				return d.connect(connect, state.Source)
			}})
	}
	if savedNames(state) != "" {
		columns = append(columns, &piece{subject: subject{root: name, branch: "(save)"}, draw: func() *scene { return d.save(state) }})
	}
	first, again := d.stateHead(state, true, context), d.stateHead(state, false, context)
	if len(columns) == 0 {
		return []*piece{{subject: subject{root: name}, draw: func() *scene { return first }}}
	}
	columns[0].state, columns[0].stateHead = state, first
	for _, p := range columns[1:] {
		p.state, p.stateHead, p.follows = state, again, columns[0]
	}
	return columns
}

// resumption gives the piece that goes on where another was cut.
func (d *drawer) resumption(from *piece, st stretch) *piece {
	words := joinFilled(": ", from.subject.root, from.subject.branch)
	if from.subject.root == connectors {
		words = "Connector " + from.subject.branch
	}
	words = joinFilled(", ", from.subject.level, words)
	title := contextFont.wrap(shortened(words, 90)+" (continued)", 220)
	return &piece{
		stretch: st, resumed: true, draw: func() *scene { return d.resume(st, title) },
		onSheet: cmp.Or(st.head().OnSheet, from.onSheet), section: from.section, subject: from.subject,
	}
}

// textPieces gives text symbols that are each short enough for a sheet.
func textPieces(text, title paragraph) (all []*piece) {
	const mostLines = 70
	for lines := range slices.Chunk(text, mostLines) {
		s := textSymbol(slices.Concat(title, lines))
		all = append(all, &piece{draw: func() *scene { return s }})
	}
	return all
}

// textSymbol has its top left at the origin.
func textSymbol(text paragraph) *scene {
	width, height := shapeDeclarations.around(text)
	return &scene{elements: []element{{shape: shapeDeclarations, box: box{0, 0, width, height}, text: text}}}
}

func shortened(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
