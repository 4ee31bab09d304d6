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
	for _, l := range levels(process) {
		trees := d.trees(l)
		switch {
		case l.outermost:
			head := d.title(page, l.title(), l.source)
			page.include(legend(), point{head.right + 50, 0})
		case len(trees) == 0:
			continue
		default:
			page.flow(false, point{0, page.y + 20}, point{page.bounds().right, page.y + 20})
			page.y += 40
			d.title(page, l.title(), l.source)
		}
		if text := d.declared(l); len(text) > 0 {
			trees = slices.Insert(trees, 0, textSymbol(text))
		}
		page.shelve(trees)
	}
	return page
}

func (d *drawer) title(page *scene, title string, source sdl.Source) box {
	heading := slices.Concat(titleFont.wrap(title, 600), detailFont.wrap(d.cited(source.Refs), 600), d.remarks(source, 600))
	head := page.write(heading, point{0, page.y})
	page.y = head.bottom + 26
	return head
}

// declared gives the words of a level's text symbol, which a drawing of one figure has only in detail.
func (d *drawer) declared(l level) paragraph {
	if len(d.Refs) > 0 && !d.Detail {
		return nil
	}
	return declarationText(l, d.Detail)
}

func (d *drawer) trees(l level) (trees []*scene) {
	for _, r := range l.roots {
		switch {
		case !d.keeps(r.source()):
		case r.state != nil:
			trees = append(trees, d.state(r.state)...)
		default:
			trees = append(trees, d.single(r, l, nil))
		}
	}
	return trees
}

// single draws any root but a state, which may take several trees.
func (d *drawer) single(r root, in level, title paragraph) *scene {
	switch {
	case r.start != nil:
		return d.start(r.start, in.procedure, title)
	case r.outside != nil:
		return d.outside(r.outside, title)
	case r.entry != nil:
		return d.entry(r.entry, title)
	}
	return d.connector(r.connector, title)
}

// shelve sets trees side by side in rows.
func (s *scene) shelve(trees []*scene) {
	const gap = 48
	x, top := 0.0, s.y
	for _, tree := range trees {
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
		columns = append(columns, d.transition(transition, state))
	}
	for _, connect := range state.Connects {
		columns = append(columns, d.connect(connect, state.Source))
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
	return d.tree(element{shape: stateShape(state.States...), text: symbolFont.wrapList(stateNames(state), symbolWidth)}, source, title)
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

func (d *drawer) transition(t *sdl.Transition, state *sdl.Sheet) *scene {
	column := &scene{}
	first := element{shape: shapeInput, symbol: &t.Symbol, text: append(d.triggerText(t), tagFont.wrap(turnText(t, state), symbolWidth)...)}
	switch {
	case t.Trigger == sdl.TriggerContinuous:
		first.shape = shapeCondition
	case t.Priority:
		first.shape = shapePriorityInput
	}
	d.symbol(column, first, t.Source, state.Source)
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
