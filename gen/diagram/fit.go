package diagram

import (
	"cmp"
	"slices"

	"example.com/sdlgen/sdl"
)

// fitted is as much of a piece as fits some room.
type fitted struct {
	scene *scene // of a column, without its state
	size  point  // with its state
	left  []stretch
}

func (f fitted) within(room point) bool { return f.size.x <= room.x && f.size.y <= room.y }

// fitter grows a piece from its first symbol for as long as it fits, and so finds where to cut it.
type fitter struct {
	d     *drawer
	piece *piece
	room  point
	kept  []*sdl.Symbol
	fitted
}

const (
	// No connector is worth a stretch of so few symbols.
	tail = 2
	// A further connector must let a piece keep this many more.
	worthCut = 4
)

func (d *drawer) fit(p *piece, room point) fitted {
	f := &fitter{d: d, piece: p, room: room}
	if f.keepAll(p.stretch) || len(p.body) == 0 && p.decision == nil {
		f.fitted = f.draw(f.kept)
		return f.fitted
	}
	f.kept = []*sdl.Symbol{p.head()}
	f.fitted = f.draw(f.kept)
	f.room = point{max(room.x, f.size.x), max(room.y, f.size.y)}
	f.keep(tails(f.left)...)
	f.expandAll(f.left)
	return f.fitted
}

func (f *fitter) draw(kept []*sdl.Symbol) fitted {
	c := &cuts{kept: make(map[*sdl.Symbol]bool, len(kept)), entered: map[place]bool{}}
	for _, symbol := range kept {
		c.kept[symbol] = true
	}
	if f.piece.resumed {
		c.opening = f.piece.head()
	}
	f.d.cuts = c
	s := f.piece.draw()
	b := f.piece.alone(s).bounds()
	return fitted{s, point{b.width(), b.height()}, c.left}
}

// keep adds symbols to the piece if it still fits with them.
func (f *fitter) keep(symbols ...*sdl.Symbol) bool {
	kept := slices.Concat(f.kept, symbols)
	grown := f.draw(kept)
	if !grown.within(f.room) {
		return false
	}
	f.kept, f.fitted = kept, grown
	return true
}

func (f *fitter) keepAll(st stretch) bool {
	symbols := st.symbols()
	return len(symbols) <= mostOnSheet && f.keep(symbols...)
}

// expandAll takes in whole stretches, the small ones first, and then parts of the others.
func (f *fitter) expandAll(left []stretch) {
	fixed := slices.DeleteFunc(slices.Clone(left), func(st stretch) bool { return !st.fixed })
	left = newIn(left, fixed)
	slices.SortStableFunc(left, func(a, b stretch) int { return cmp.Compare(len(a.symbols()), len(b.symbols())) })
	left = slices.DeleteFunc(left, f.keepAll)
	slices.SortStableFunc(left, func(a, b stretch) int { return cmp.Compare(len(b.answers), len(a.answers)) })
	for _, st := range left {
		f.expand(st)
	}
	// What follows a decision can stay after all, if one of the answers now leads to it.
	for _, st := range fixed {
		if i := slices.IndexFunc(f.left, st.is); i >= 0 && !f.left[i].fixed {
			f.expandAll(f.left[i : i+1])
		}
	}
}

// expand takes in the beginning of a stretch, unless that only makes more connectors.
func (f *fitter) expand(st stretch) {
	before := *f
	step := []*sdl.Symbol{st.head()}
	step = append(step, tails(newIn(f.draw(slices.Concat(f.kept, step)).left, before.left))...)
	if !f.keep(step...) {
		return
	}
	f.expandAll(newIn(f.left, before.left))
	extra, gained := len(f.left)-len(before.left), len(f.kept)-len(before.kept)
	switch {
	case extra <= 0:
	case st.decision != nil && len(stretch{answers: st.answers[:1]}.symbols()) > 2*worthCut:
		// A large answer needs a connector wherever its question stands.
	case gained < worthCut*extra || f.fitsAlone(st):
		*f = before
	}
}

func (f *fitter) fitsAlone(st stretch) bool {
	return (&fitter{d: f.d, piece: f.d.resumption(f.piece, st), room: sheetRoom}).keepAll(st)
}

// tails gives the symbols of the stretches that are too short to cut off.
func tails(left []stretch) (all []*sdl.Symbol) {
	for _, st := range left {
		if symbols := st.symbols(); len(symbols) <= tail {
			all = append(all, symbols...)
		}
	}
	return all
}

func newIn(left, before []stretch) []stretch {
	return slices.DeleteFunc(slices.Clone(left), func(st stretch) bool { return slices.ContainsFunc(before, st.is) })
}
