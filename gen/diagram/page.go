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
	cuts *cuts // nil unless it draws for sheets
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
	text := d.declared(graph, timers)
	if len(text) == 0 {
		return nil
	}
	tree := &scene{}
	tree.put(element{shape: shapeDeclarations, text: text})
	return []*scene{tree}
}

func (d *drawer) declared(graph *sdl.Graph, timers []*sdl.Timer) paragraph {
	if len(d.Refs) > 0 && !d.Detail {
		return nil
	}
	return declarationText(graph, timers, d.Detail)
}

// graph gives the trees of a process or, if it is not nil, of a procedure.
func (d *drawer) graph(graph *sdl.Graph, procedure *sdl.Procedure) (trees []*scene) {
	for _, r := range roots(graph) {
		switch {
		case !d.keeps(r.source()):
		case r.start != nil:
			trees = append(trees, d.start(r.start, procedure, nil))
		case r.connector != nil:
			trees = append(trees, d.connector(r.connector, nil))
		default:
			trees = append(trees, d.state(r.state)...)
		}
	}
	return trees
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

// tree begins a tree with its first symbol, under any title and a heading that cites its source.
func (d *drawer) tree(first element, source sdl.Source, title paragraph) *scene {
	tree := &scene{}
	d.beginTree(source)
	d.head(tree, first, source, slices.Concat(title, headingFont.wrap(d.cited(source.Refs), 220), tagFont.wrap(originTag(source.Origin), 220)))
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
	heading = append(slices.Clip(heading), d.markText(e.symbol)...)
	_, height := heading.size()
	s.write(heading, point{b.left, d.comesFrom(s, e, b) - height - 6})
	d.comment(s, b, source, false)
	return b
}

// grow draws a sequence below the head of a tree.
func (d *drawer) grow(tree *scene, body []sdl.Action, above sdl.Source) {
	tree.descend(tree.bounds().bottom, false)
	d.actions(tree, body, above, place{})
}

func (d *drawer) start(start *sdl.Transition, procedure *sdl.Procedure, title paragraph) *scene {
	first := element{shape: shapeStart, symbol: &start.Symbol}
	if procedure != nil {
		first.shape, first.text = shapeProcedureStart, symbolFont.wrap(procedure.Name, symbolWidth)
	}
	tree := d.tree(first, start.Source, title)
	d.grow(tree, start.Body, start.Source)
	return tree
}

func (d *drawer) connector(c *sdl.Connector, title paragraph) *scene {
	tree := d.tree(inConnector(c.Label), c.Label.Source, title)
	d.grow(tree, c.Body, c.Label.Source)
	return tree
}

// state draws a state with its inputs and saves in a row below it. If they are
// too many for one row the state is drawn again, as Z.100 allows.
func (d *drawer) state(state *sdl.Sheet) (trees []*scene) {
	d.beginTree(state.Source)
	var columns []*scene
	for _, transition := range state.Transitions {
		columns = append(columns, d.transition(transition, state.Source))
	}
	if savedNames(state) != "" {
		columns = append(columns, d.save(state))
	}
	for len(trees) == 0 || len(columns) > 0 {
		var r row
		for len(columns) > 0 {
			wider := r.with(columns[0])
			if wider.last > 0 && wider.last+columns[0].bounds().right > pageWidth {
				break
			}
			r, columns = wider, columns[1:]
		}
		trees = append(trees, r.under(d.stateHead(state, len(trees) == 0, nil)))
	}
	return trees
}

// stateHead draws a state symbol. Only the first of its copies has the comment.
func (d *drawer) stateHead(state *sdl.Sheet, first bool, title paragraph) *scene {
	source := state.Source
	if !first {
		source.Note, source.Errata = "", nil
	}
	return d.tree(element{shape: shapeState, text: symbolFont.wrapList(stateNames(state), symbolWidth)}, source, title)
}

// row is the columns that hang from one state symbol.
type row struct {
	scene
	last float64 // the x of the last one
}

func (r row) with(column *scene) row {
	r.elements, r.last = slices.Clip(r.elements), r.clearance(column, 0)
	r.include(column, point{r.last, 0})
	return r
}

func (r row) under(head *scene) *scene {
	tree := &scene{elements: slices.Clip(head.elements), y: head.y}
	if len(r.elements) > 0 {
		tree.descend(tree.bounds().bottom+12, false)
		tree.flow(false, point{0, tree.y}, point{r.last, tree.y})
		tree.include(&r.scene, point{0, tree.y})
	}
	return tree
}

func (d *drawer) save(state *sdl.Sheet) *scene {
	column := &scene{}
	d.symbol(column, element{shape: shapeSave, text: symbolFont.wrapList(savedNames(state), symbolWidth)}, sdl.Source{Origin: state.Origin}, state.Source)
	return column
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
	d.actions(column, t.Body, t.Source, place{})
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
