package diagram

import (
	"slices"
	"strings"

	"example.com/sdlgen/sdl"
)

// pageWidth is where a row of trees, or of one state's inputs, is broken.
const pageWidth = 1250

// drawer lays out the trees of a process: its start, each state as it is written, and each connector.
type drawer struct {
	Options
	trees []*scene
	// joined are the labels that the trees so far lead to.
	joined []*sdl.Label
	// figures are the citations that the tree being drawn has shown.
	figures map[string]bool
}

func layOut(process *sdl.Process, options Options) *scene {
	page := &scene{}
	d := &drawer{Options: options}
	head := d.title(page, "Process "+process.Name, process.Source)
	page.include(legend(), point{head.right + 50, 0})
	page.shelve(d.declarations(&process.Graph, process.Timers), d.graph(&process.Graph, nil))
	for _, procedure := range process.Procedures {
		if trees := d.graph(&procedure.Graph, procedure); len(trees) > 0 {
			page.flow(false, point{0, page.y + 20}, point{page.bounds().right, page.y + 20})
			page.y += 40
			d.title(page, "Procedure "+procedure.Name, procedure.Source)
			page.shelve(d.declarations(&procedure.Graph, nil), trees)
		}
	}
	return page
}

func (d *drawer) title(page *scene, title string, source sdl.Source) box {
	heading := slices.Concat(titleFont.wrap(title, 600), detailFont.wrap(d.cited(source.Refs), 600), d.remarks(source, 600))
	head := page.write(heading, point{0, page.y})
	page.y = head.bottom + 26
	return head
}

// declarations gives the text symbol, if there is anything to put in it.
func (d *drawer) declarations(graph *sdl.Graph, timers []*sdl.Timer) []*scene {
	text := declarationText(graph, timers, d.Detail)
	if len(text) == 0 || len(d.Refs) > 0 && !d.Detail {
		return nil
	}
	tree := &scene{}
	tree.put(element{shape: shapeDeclarations, text: text})
	return []*scene{tree}
}

// graph gives the trees of a process or, if it is not nil, of a procedure.
func (d *drawer) graph(graph *sdl.Graph, procedure *sdl.Procedure) []*scene {
	d.trees, d.joined = nil, nil
	d.start(graph.Start, procedure)
	// A connector follows the first tree that joins it, as the sheets of a figure do.
	waiting := slices.Clone(graph.Connectors)
	for _, sheet := range graph.Sheets {
		waiting = d.joinedConnectors(waiting)
		d.sheet(sheet)
	}
	for _, connector := range d.joinedConnectors(waiting) {
		d.connector(connector)
	}
	return d.trees
}

// joinedConnectors draws, in the order written, those that something drawn leads to, and returns the others.
func (d *drawer) joinedConnectors(waiting []*sdl.Connector) []*sdl.Connector {
	for {
		i := slices.IndexFunc(waiting, func(c *sdl.Connector) bool { return slices.Contains(d.joined, c.Label) })
		if i < 0 {
			return waiting
		}
		d.connector(waiting[i])
		waiting = slices.Delete(waiting, i, i+1)
	}
}

// shelve sets trees side by side in rows.
func (s *scene) shelve(trees ...[]*scene) {
	const gap = 48
	x, top := 0.0, s.y
	for _, tree := range slices.Concat(trees...) {
		b := tree.bounds()
		if x > 0 && x+b.right-b.left > pageWidth {
			x, top = 0, s.y+gap
		}
		s.include(tree, point{even(x - b.left), even(top - b.top)})
		x += b.right - b.left + gap
		s.y = max(s.y, top+b.bottom-b.top+2)
	}
}

// tree begins a tree with its first symbol, under a heading that cites its source.
func (d *drawer) tree(first element, source sdl.Source) *scene {
	tree := &scene{}
	d.beginTree(source)
	d.head(tree, first, source, append(headingFont.wrap(d.cited(source.Refs), 220), tagFont.wrap(originTag(source.Origin), 220)...))
	if d.keeps(source) {
		d.trees = append(d.trees, tree)
	}
	return tree
}

func (d *drawer) beginTree(source sdl.Source) {
	d.figures = map[string]bool{}
	d.noteFigures(source)
}

// head draws a symbol that no line leads to, with a heading above it.
func (d *drawer) head(s *scene, e element, source sdl.Source, heading paragraph) box {
	e.origin = source.Origin
	b := s.put(e)
	_, height := heading.size()
	s.write(heading, point{b.left, -height - 6})
	d.comment(s, b, source, false)
	return b
}

// grow draws a sequence below the head of a tree.
func (d *drawer) grow(tree *scene, body []sdl.Action, above sdl.Source) {
	tree.descend(tree.bounds().bottom, false)
	d.actions(tree, body, above)
}

func (d *drawer) start(start *sdl.Transition, procedure *sdl.Procedure) {
	first := element{shape: shapeStart, symbol: &start.Symbol}
	if procedure != nil {
		first.shape, first.text = shapeProcedureStart, symbolFont.wrap(procedure.Name, symbolWidth)
	}
	d.grow(d.tree(first, start.Source), start.Body, start.Source)
}

func (d *drawer) connector(c *sdl.Connector) {
	d.grow(d.tree(connectorSymbol(&c.Label.Symbol, c.Label.Name), c.Label.Source), c.Body, c.Label.Source)
}

// sheet draws a state with its inputs and saves in a row below it. If they are
// too many for one row the state is drawn again, as Z.100 allows.
func (d *drawer) sheet(sheet *sdl.Sheet) {
	d.beginTree(sheet.Source)
	var columns []*scene
	for _, transition := range sheet.Transitions {
		columns = append(columns, d.transition(transition, sheet.Source))
	}
	if saved := savedNames(sheet); saved != "" {
		column := &scene{}
		d.symbol(column, element{shape: shapeSave, text: symbolFont.wrap(saved, symbolWidth)}, sdl.Source{Origin: sheet.Origin}, sheet.Source)
		columns = append(columns, column)
	}
	source := sheet.Source
	for again := true; again; again = len(columns) > 0 {
		tree := d.tree(element{shape: shapeState, text: symbolFont.wrap(stateNames(sheet), symbolWidth)}, source)
		source.Note, source.Errata = "", nil
		if len(columns) == 0 {
			return
		}
		tree.descend(tree.bounds().bottom+12, false)
		row, x := &scene{}, 0.0
		for len(columns) > 0 {
			next := row.clearance(columns[0], 0)
			if next > 0 && next+columns[0].bounds().right > pageWidth {
				break
			}
			x = next
			row.include(columns[0], point{x, 0})
			columns = columns[1:]
		}
		tree.flow(false, point{0, tree.y}, point{x, tree.y})
		tree.include(row, point{0, tree.y})
	}
}

func (d *drawer) transition(t *sdl.Transition, above sdl.Source) *scene {
	column := &scene{}
	first := element{shape: shapeInput, symbol: &t.Symbol, text: d.triggerText(t)}
	switch {
	case t.Trigger == sdl.TriggerContinuous:
		first.shape = shapeCondition
	case t.Priority:
		first.shape = shapePriorityInput
	}
	d.symbol(column, first, t.Source, above)
	if t.Guard != nil && t.Trigger != sdl.TriggerContinuous {
		guard := element{shape: shapeCondition, text: symbolFont.wrap(t.Guard.String(), symbolWidth)}
		d.symbol(column, guard, sdl.Source{Origin: t.Origin}, t.Source)
	}
	d.actions(column, t.Body, t.Source)
	return column
}

func legend() *scene {
	key := &scene{}
	x := 0.0
	for origin, meaning := range [...]string{
		sdl.OriginFigure: "figure: drawn in the standard",
		sdl.OriginText:   "text: demanded by its prose",
		sdl.OriginAdded:  "added: not in the standard",
	} {
		text := smallFont.wrap(meaning, 200)
		width, _ := text.size()
		key.add(element{shape: shapeTask, box: box{x, 0, x + even(width+20), 24}, text: text, origin: sdl.Origin(origin)})
		x += even(width+20) + 12
	}
	return key
}

func refsOf(source sdl.Source) string {
	return list(source.Refs, func(r sdl.Ref) string { return r.Text })
}

func list[T any](items []T, name func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = name(item)
	}
	return strings.Join(texts, ", ")
}

func joinFilled(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
