package diagram

import (
	"cmp"
	"slices"

	"example.com/sdlgen/sdl"
)

// stateShape has a second outline if all the states have an inside.
func stateShape(states ...*sdl.State) shape {
	if len(states) == 0 || slices.ContainsFunc(states, func(s *sdl.State) bool { return s.Composite == nil }) {
		return shapeState
	}
	return shapeComposite
}

// outside draws a composite state as the states around it see it: with its entry
// points on the left, its exit points on the right, and any partitions below.
func (d *drawer) outside(composite *sdl.Composite, title paragraph) *scene {
	state, entries := composite.State, entryPoints(composite)
	text := symbolFont.wrap(state.ShortName, symbolWidth)
	width, height := shapeComposite.around(text)
	s := &scene{}
	height = max(height, s.points(entries, shapeEntryPoint, -width/2-rim), s.points(composite.Exits, shapeExitPoint, width/2+rim))
	s.add(element{shape: shapeComposite, box: box{-width/2 - rim, 0, width/2 + rim, height}, text: text, origin: state.Origin})
	_, titleHeight := title.size()
	left := s.bounds().left
	s.write(title, point{left, -titleHeight - 10})
	if !composite.Aggregation {
		return s
	}
	const inRow = 4
	top := s.write(tagFont.wrap("partitions, all active at once:", 300), point{left, height + 10}).bottom + 6
	for partitions := range slices.Chunk(composite.States, inRow) {
		x := left
		for _, partition := range partitions {
			text := symbolFont.wrapWithin(partition.ShortName, symbolWidth)
			width, height := shapeComposite.around(text)
			s.add(element{shape: shapeComposite, box: box{x, top, x + width, top + height}, text: text, origin: partition.Origin})
			x += width + columnGap
		}
		top = s.bounds().bottom + 10
	}
	return s
}

const rim = 4

// entryPoints gives the names by which a state is entered. An aggregation has those of its partitions.
func entryPoints(composite *sdl.Composite) (names []string) {
	for _, start := range composite.Starts {
		names = append(names, start.Label.Name)
	}
	if composite.Aggregation {
		for _, partition := range composite.States {
			known := names
			names = append(names, slices.DeleteFunc(entryPoints(partition.Composite), func(name string) bool { return slices.Contains(known, name) })...)
		}
	}
	return names
}

// points draws entry or exit points one below the other beside an edge, and gives their height.
func (s *scene) points(names []string, kind shape, edge float64) (y float64) {
	const size, line = 12, 20
	for _, name := range names {
		text := smallFont.wrap(cmp.Or(name, "default"), symbolWidth)
		width, height := text.size()
		height = max(height+6, 30)
		middle := y + height/2
		circle, textLeft := edge+line, edge+line+size+4
		if kind == shapeEntryPoint {
			circle, textLeft = edge-line-size, edge-line-size-4-width
			s.flow(true, point{edge - line, middle}, point{edge, middle})
		} else {
			s.flow(true, point{edge, middle}, point{circle, middle})
		}
		s.add(element{shape: kind, box: box{circle, middle - size/2, circle + size, middle + size/2}})
		_, textHeight := text.size()
		s.write(text, point{textLeft, middle - textHeight/2})
		y += height
	}
	return y
}

// entry draws a start inside a composite state. One for a named entry point has the name in it.
func (d *drawer) entry(start *sdl.Connector, title paragraph) *scene {
	label := start.Label
	tree := d.tree(element{shape: shapeStart, symbol: &label.Symbol, text: symbolFont.wrap(label.Name, symbolWidth)}, label.Source, title)
	d.grow(tree, start.Body, label.Source)
	return tree
}

// connect draws what follows a composite state's return: as in Z.101, a line from the state with the exit points beside it.
func (d *drawer) connect(connect *sdl.Connect, above sdl.Source) *scene {
	return d.branch(&connect.Label.Symbol, "connect "+connect.Label.Text, connect.Body, above, place{})
}
