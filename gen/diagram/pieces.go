package diagram

import (
	"cmp"
	"slices"

	"example.com/sdlgen/sdl"
)

// piece is what is set on a sheet as one: a tree, a column that hangs from a state, or a text symbol.
type piece struct {
	stretch        // the actions in it
	resumed   bool // it goes on where another was cut
	draw      func() *scene
	state     *sdl.Sheet // of a column
	stateHead *scene     // the state symbol, should the column be the first in its row

	onSheet string // the standard's
	section int    // pieces of one section may change places to fill a sheet
	follows *piece // must be placed first
	subject subject

	whole  *fitted // to an empty sheet
	placed bool
}

// subject is what a piece shows, as the index lists it.
type subject struct {
	procedure string // empty for the process itself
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
func (d *drawer) pieces(process *sdl.Process) []*piece {
	all := d.graphPieces(&process.Graph, nil, process.Timers)
	for _, procedure := range process.Procedures {
		all = append(all, d.graphPieces(&procedure.Graph, procedure, nil)...)
	}
	return all
}

// procedureSection is the one section of all procedures.
const procedureSection = -1

func (d *drawer) graphPieces(graph *sdl.Graph, procedure *sdl.Procedure, timers []*sdl.Timer) (all []*piece) {
	var name string
	var context, title paragraph
	if procedure != nil {
		name = procedure.Name
		context = contextFont.wrap("In procedure "+procedure.Name, 220)
		title = slices.Concat(procedureFont.wrap("Procedure "+name, 260), d.remarks(procedure.Source, 260))
		if refsOf(procedure.Source) != refsOf(graph.Start.Source) {
			title = append(title, detailFont.wrap(d.cited(procedure.Refs), 260)...)
		}
	}
	onSheet, section := firstSheet(graph), 0
	for _, r := range roots(graph) {
		var pieces []*piece
		switch {
		case r.start != nil:
			pieces = []*piece{{stretch: stretch{body: r.start.Body}, subject: subject{root: "Start"},
				draw: func() *scene { return d.start(r.start, procedure, title) }}}
		case r.connector != nil:
			label := r.connector.Label
			pieces = []*piece{{stretch: stretch{body: r.connector.Body}, subject: subject{root: connectors, branch: label.Name}, onSheet: label.OnSheet,
				draw: func() *scene { return d.connector(r.connector, context) }}}
		default:
			section++
			onSheet, pieces = cmp.Or(r.state.OnSheet, onSheet), d.columns(r.state, context)
		}
		for _, p := range pieces {
			p.onSheet, p.section, p.subject.procedure = cmp.Or(p.onSheet, onSheet), section, name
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
	texts := textPieces(d.declared(graph, timers), context)
	for _, p := range texts {
		p.onSheet = all[0].onSheet
	}
	if procedure == nil {
		return append(texts, all...)
	}
	all = slices.Insert(all, 1, texts...)
	for i, p := range all {
		if p.section = procedureSection; i > 0 {
			p.follows = all[i-1]
		}
	}
	return all
}

// firstSheet gives the sheet of a graph's start. One that names none is not left alone before the first state's.
func firstSheet(graph *sdl.Graph) string {
	if graph.Start.OnSheet != "" || len(graph.Sheets) == 0 {
		return graph.Start.OnSheet
	}
	if state := graph.Sheets[0]; state.OnSheet != "" || len(state.Transitions) == 0 {
		return state.OnSheet
	}
	return graph.Sheets[0].Transitions[0].OnSheet
}

func (d *drawer) columns(state *sdl.Sheet, context paragraph) (columns []*piece) {
	name := "State " + stateNames(state)
	for _, t := range state.Transitions {
		columns = append(columns, &piece{stretch: stretch{body: t.Body}, subject: subject{root: name, branch: triggerName(t)}, onSheet: t.OnSheet,
			draw: func() *scene {
				d.beginTree(state.Source)
				return d.transition(t, state.Source)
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
	words = joinFilled(", ", prefixed("Procedure ", from.subject.procedure), words)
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
