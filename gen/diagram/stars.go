package diagram

import (
	"maps"
	"slices"

	"example.com/sdlgen/sdl"
)

// A block is drawn as stars, so that no two channels cross: a hub, with its channels
// to the frame on its left, and on its right a row for each node that it is joined to.
type star struct {
	scene    *scene
	subjects []subject
}

// The columns of a star.
const (
	hubLeft   = 150
	hubRight  = 270
	spokeLeft = 534
	spokeEnd  = 654
)

var channelFont = font{size: 10, bold: true}

type starDrawer struct {
	*drawer
	view   *blockView
	undone []*route
	drawn  map[*node]bool
	room   float64 // the height that the star may have
}

func (d *drawer) newStars(view *blockView) *starDrawer {
	return &starDrawer{drawer: d, view: view, undone: slices.Clone(view.routes), drawn: map[*node]bool{}}
}

// clone gives a drawer for a trial.
func (s *starDrawer) clone() *starDrawer {
	trial := *s
	trial.undone, trial.drawn = slices.Clone(s.undone), maps.Clone(s.drawn)
	return &trial
}

// nextHub gives the node with the most channels to others still to draw, or nil if all is drawn.
func (s *starDrawer) nextHub() (hub *node) {
	most := -1
	for _, n := range s.view.nodes {
		inner, outer := len(s.routes(n, isNode)), len(s.routes(n, is(nil)))
		if inner > most && (inner+outer > 0 || !s.drawn[n]) {
			hub, most = n, inner
		}
	}
	return hub
}

func isNode(far *node) bool { return far != nil }

func is(n *node) func(*node) bool { return func(far *node) bool { return far == n } }

func (r *route) far(near *node) *node {
	if r.from == near {
		return r.to
	}
	return r.from
}

// routes gives those still to draw between a node and the ends that are wanted.
func (s *starDrawer) routes(n *node, wanted func(far *node) bool) (found []*route) {
	for _, r := range s.undone {
		if (r.from == n || r.to == n) && wanted(r.far(n)) {
			found = append(found, r)
		}
	}
	return found
}

// star draws as many of a hub's channels as there is room for, and at least one.
func (s *starDrawer) star(hub *node, room float64) star {
	s.room = room
	out := star{scene: &scene{}}
	first := s.nodeSymbol(hub, &out)
	left := s.channels(out.scene, hub, nil, hubLeft, -framePadding, 0)
	y := 0.0
	for pending := s.routes(hub, isNode); len(pending) > 0; pending = s.routes(hub, isNode) {
		spoke := pending[0].far(hub)
		if y > 0 && s.clone().spoke(&star{scene: &scene{}}, hub, spoke, y) > room {
			break
		}
		y = s.spoke(&out, hub, spoke, y) + 14
	}
	out.put(first, box{hubLeft, 0, hubRight, max(left, y-14)})
	return out
}

// spoke draws a node to the right of the hub, with the channels between them, and gives its bottom.
func (s *starDrawer) spoke(out *star, hub, spoke *node, top float64) float64 {
	bottom := s.channels(out.scene, hub, spoke, hubRight, spokeLeft, top)
	symbol := element{shape: spoke.shape, standIn: true, text: symbolFont.wrapWithin(spoke.name, nodeWidth)}
	out.subjects = append(out.subjects, subject{root: s.view.title, branch: spoke.name})
	// A node that will be no hub is drawn here in full.
	if spoke != hub && len(s.routes(spoke, isNode)) == 0 {
		symbol = s.nodeSymbol(spoke, out)
		bottom = max(bottom, s.channels(out.scene, spoke, nil, spokeEnd, sheetRoom.x+framePadding, top))
	}
	return out.put(symbol, box{spokeLeft, top, spokeEnd, bottom})
}

const nodeWidth = hubRight - hubLeft - 20

// put adds a node that spans a box, or more if its words need it, and gives its bottom.
func (st *star) put(e element, b box) float64 {
	_, height := e.text.size()
	b.bottom = max(b.bottom, b.top+even(height+18))
	e.box = b
	st.scene.add(e)
	return b.bottom
}

// nodeSymbol gives a node in full the first time, and then as a stand-in.
func (s *starDrawer) nodeSymbol(n *node, in *star) element {
	e := element{shape: n.shape, origin: n.source.Origin, standIn: s.drawn[n], text: symbolFont.wrapWithin(n.name, nodeWidth)}
	in.subjects = append(in.subjects, subject{root: s.view.title, branch: n.name})
	if !s.drawn[n] {
		s.drawn[n], e.text = true, append(e.text, detailFont.wrapWithin(n.detail, nodeWidth)...)
		if n.shape == shapeProcess {
			e.text = append(e.text, s.grounds(n.source, nodeWidth)...)
		}
	}
	return e
}

// grounds gives the citations, note and errata of a part of the block, as far as they are its own.
func (s *starDrawer) grounds(source sdl.Source, width float64) (text paragraph) {
	if refsOf(source) != refsOf(s.view.block.Source) {
		text = tagFont.wrapWithin(s.cited(source.Refs), width)
	}
	for _, l := range s.remarks(source, width) {
		text = append(text, squeezed(l.text, l.font, width)...)
	}
	return text
}

// channels draws the routes between two nodes one below the other, from x = near to x = far, and gives their bottom.
// Each has its name above it and its signals below, at the end with the arrow.
func (s *starDrawer) channels(to *scene, near, far *node, nearX, farX, top float64) float64 {
	left, right := max(0, min(nearX, farX)+10), min(sheetRoom.x, max(nearX, farX)-10)
	y := top
	for _, r := range s.routes(near, is(far)) {
		origin := ""
		if r.source.Origin != s.view.block.Origin {
			origin = r.source.Origin.String()
		}
		if r.delay {
			origin = joinFilled(" · ", "delaying", origin)
		}
		name := append(channelFont.wrapWithin(r.name, right-left), tagFont.wrapWithin(joinFilled(" · ", r.beyond, origin), right-left)...)
		signals := joinFilled(", ", list(r.lists, func(l *sdl.SignalList) string { return "(" + l.Name + ")" }), signalNames(r.signals))
		carried := append(smallFont.wrapWithin("["+signals+"]", right-left), s.grounds(r.source, right-left)...)
		_, nameHeight := name.size()
		_, carriedHeight := carried.size()
		if y > top && y+nameHeight+carriedHeight+18 > s.room {
			break
		}
		from, end := nearX, farX
		if r.from != near {
			from, end = farX, nearX
		}
		atArrow := func(text paragraph, y float64) box {
			if width, _ := text.size(); end > from {
				return to.write(text, point{right - width, y})
			}
			return to.write(text, point{left, y})
		}
		y = even(atArrow(name, y+2).bottom + 2)
		// Z.100 puts the arrow of a delaying channel on the way, not at its end.
		arrow := end
		if r.delay {
			arrow = (from + end) / 2
		}
		to.flow(true, point{from, y}, point{arrow, y})
		to.flow(false, point{arrow, y}, point{end, y})
		y = even(atArrow(carried, y+4).bottom + 6)
		s.undone = slices.DeleteFunc(s.undone, func(o *route) bool { return o == r })
	}
	return y
}
