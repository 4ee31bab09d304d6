package diagram

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/sdlgen/sdl"
)

const (
	treeGap = 28
	// lookAhead is how many pieces are tried for a gap that the next one does not fit.
	lookAhead = 24
)

// packer fills the leaves of one of the standard's sheets, or of all that is on none.
type packer struct {
	onSheet string
	queue   []*piece
	leaves  []*leaf
}

// binder shares out pieces among packers.
type binder struct {
	d       *drawer
	packers []*packer
}

func (d *drawer) pack(pieces []*piece) (leaves []*leaf) {
	b := &binder{d: d}
	for _, p := range pieces {
		to := b.packerOf(p.onSheet)
		to.queue = append(to.queue, p)
		// A label's sheet has its place among the others where the label is written.
		sdl.Walk(p.body, func(a sdl.Action) { b.packerOf(cmp.Or(a.Drawn().OnSheet, p.onSheet)) })
	}
	for {
		i := slices.IndexFunc(b.packers, func(k *packer) bool { return len(k.queue) > 0 })
		if i < 0 {
			break
		}
		b.step(b.packers[i])
	}
	// Sheets with numbers change places among themselves to be in order.
	numberOf := func(k *packer) int { n, _ := strconv.Atoi(k.onSheet); return n }
	numbered := slices.DeleteFunc(slices.Clone(b.packers), func(k *packer) bool { return numberOf(k) <= 0 })
	slices.SortStableFunc(numbered, func(a, b *packer) int { return cmp.Compare(numberOf(a), numberOf(b)) })
	for _, k := range b.packers {
		if numberOf(k) > 0 {
			k, numbered = numbered[0], numbered[1:]
		}
		leaves = append(leaves, withoutStraggler(k.leaves)...)
	}
	return leaves
}

func (b *binder) packerOf(onSheet string) *packer {
	i := slices.IndexFunc(b.packers, func(k *packer) bool { return k.onSheet == onSheet })
	if i < 0 {
		i, b.packers = len(b.packers), append(b.packers, &packer{onSheet: onSheet})
	}
	return b.packers[i]
}

func (b *binder) whole(p *piece) fitted {
	if p.whole == nil {
		f := b.d.fit(p, sheetRoom)
		p.whole = &f
	}
	return *p.whole
}

// step places one piece or row: the next if it fits, or else a later one, or else
// the top of the next if much of the leaf is still empty. Failing all it turns the leaf.
func (b *binder) step(k *packer) {
	next := k.queue[0]
	if len(k.leaves) > 0 {
		l := k.leaves[len(k.leaves)-1]
		floor := l.floor
		if next.opensBand {
			l.floor = math.Ceil(l.bounds().bottom + treeGap)
		}
		for i, p := range k.queue[:min(lookAhead, len(k.queue))] {
			if i > 0 && (p.opensBand || k.queue[0].opensBand) {
				break
			}
			// What goes on from a cut does not hold back the next state.
			if next.resumed && !p.resumed {
				next = p
			}
			if i > 0 && (p.section != next.section && !p.resumed || p.follows != nil && !p.follows.placed) {
				continue
			}
			if b.place(k, l, i, b.whole(p)) {
				return
			}
		}
		next = k.queue[0]
		room := point{sheetRoom.x, sheetRoom.y - l.bounds().bottom - treeGap - 2}
		if share := room.y / sheetRoom.y; share > 0.6 || share > 0.4 && len(b.whole(next).left) > 0 {
			if f := b.d.fit(next, room); len(f.left) <= len(b.whole(next).left)+2 && b.place(k, l, 0, f) {
				return
			}
		}
		l.floor = floor
	}
	f := b.whole(next)
	l := &leaf{onSheet: k.onSheet, scale: min(1, sheetRoom.x/f.size.x, sheetRoom.y/f.size.y)}
	k.leaves = append(k.leaves, l)
	b.place(k, l, 0, f)
}

// place sets the piece at index i of the queue on a leaf, if there is room.
// A column brings with it as many of its state's next ones as any gap takes.
func (b *binder) place(k *packer, l *leaf, i int, f fitted) bool {
	first := k.queue[i]
	at, ok := l.gapFor(f.size)
	if !ok {
		return false
	}
	var resumed []*piece
	take := func(p *piece, f fitted) {
		p.placed, p.whole, l.subjects = true, nil, append(l.subjects, p.subject)
		for _, st := range f.left {
			resumed = append(resumed, b.d.resumption(p, st))
		}
	}
	take(first, f)
	tree := first.alone(f.scene)
	if first.state != nil && l.scale == 1 {
		r := row{}.with(f.scene)
		for _, p := range k.queue[i+1 : min(i+lookAhead, len(k.queue))] {
			if p.state != first.state {
				continue
			}
			wider := r.with(b.whole(p).scene)
			grown := wider.under(first.stateHead)
			size := grown.bounds()
			gap, ok := l.gapFor(point{size.width(), size.height()})
			if !ok {
				break
			}
			r, tree, at = wider, grown, gap
			take(p, b.whole(p))
		}
	}
	l.opensBand = l.opensBand || first.opensBand
	if first.opensBand && l.floor > 0 {
		l.flow(false, point{-framePadding, l.floor - treeGap/2}, point{sheetRoom.x + framePadding, l.floor - treeGap/2})
	}
	l.set(tree, at)

	k.queue = slices.DeleteFunc(k.queue, func(p *piece) bool { return p.placed })
	for _, p := range slices.Backward(resumed) {
		to := b.packerOf(p.onSheet)
		to.queue = slices.Insert(to.queue, 0, p)
	}
	return true
}
