package diagram

import (
	"math"

	"example.com/sdlgen/sdl"
)

type point struct{ x, y float64 }

type box struct{ left, top, right, bottom float64 }

func (b box) moved(by point) box {
	return box{b.left + by.x, b.top + by.y, b.right + by.x, b.bottom + by.y}
}

func (b box) width() float64  { return b.right - b.left }
func (b box) height() float64 { return b.bottom - b.top }
func (b box) middle() float64 { return (b.top + b.bottom) / 2 }

// element is one thing on the page: a shape, with any text in it, or a flow line.
type element struct {
	shape   shape
	box     box
	text    paragraph
	path    []point // of a flow line, from the top left of box
	arrow   bool    // at the end of path
	origin  sdl.Origin
	symbol  *sdl.Symbol // that it stands for, if any
	standIn bool        // it is the drawing's own, and no part of the model
	link    place       // of a connector, or of the words that say where its other end is
	end     linkEnd
	sheet   int // that its words refer the reader to, if any
}

// scene is a part of a drawing. Its flow enters at (0, 0) and runs down the line x = 0.
type scene struct {
	elements []element
	y        float64 // where the flow has got to
	ended    bool    // by a terminator
}

const (
	stepGap   = 18 // between one symbol and the next
	columnGap = 18
)

func (s *scene) add(e element) { s.elements = append(s.elements, e) }

// flow draws a line. Each leg is an element of its own, so that others can lie in its bends.
func (s *scene) flow(arrow bool, points ...point) {
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		if a == b {
			continue
		}
		corner := point{min(a.x, b.x), min(a.y, b.y)}
		s.add(element{
			shape: shapeFlow,
			box:   box{corner.x, corner.y, max(a.x, b.x), max(a.y, b.y)},
			path:  []point{{a.x - corner.x, a.y - corner.y}, {b.x - corner.x, b.y - corner.y}},
			arrow: arrow && i == len(points)-1,
		})
	}
}

// descend carries the flow down to y.
func (s *scene) descend(y float64, arrow bool) {
	s.flow(arrow, point{0, s.y}, point{0, y})
	s.y = y
}

// write puts text with its top left at a point, and returns its box.
func (s *scene) write(text paragraph, at point) box {
	width, height := text.size()
	b := box{0, 0, width, height}.moved(at)
	if len(text) > 0 {
		s.add(element{shape: shapeText, box: b, text: text})
	}
	return b
}

func (s *scene) include(other *scene, at point) {
	for _, e := range other.elements {
		e.box = e.box.moved(at)
		s.add(e)
	}
}

// bounds covers the elements and the point where the flow enters.
func (s *scene) bounds() box {
	var all box
	for _, e := range s.elements {
		all = box{min(all.left, e.box.left), min(all.top, e.box.top), max(all.right, e.box.right), max(all.bottom, e.box.bottom)}
	}
	return all
}

// clearance gives the least x at which other, entered at y, lies to the right of all that is level with it.
func (s *scene) clearance(other *scene, y float64) float64 {
	const margin = 8
	x := 0.0
	for _, a := range s.elements {
		for _, b := range other.elements {
			if a.box.top < b.box.bottom+y+margin && b.box.top+y < a.box.bottom+margin {
				x = max(x, a.box.right+columnGap-b.box.left)
			}
		}
	}
	return math.Ceil(x)
}
