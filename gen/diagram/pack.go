package diagram

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/sdlgen/sdl"
)

// leaf is a sheet while it is being filled.
type leaf struct {
	scene
	title    string // if it is not that of all the sheets
	onSheet  string // the standard's
	trees    []*scene
	taken    []box // by each of them
	subjects []subject
	scale    float64 // below 1 if it has one piece that no cut makes small enough
}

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
		for i, p := range k.queue[:min(lookAhead, len(k.queue))] {
			// What goes on from a cut does not hold back the next state.
			if next.resumed && !p.resumed {
				next = p
			}
			if i > 0 && (p.section != next.section && !p.resumed || p.follows != nil && !p.follows.placed) {
				continue
			}
			if at, ok := l.gapFor(b.whole(p).size); ok {
				b.place(k, l, i, b.whole(p), at)
				return
			}
		}
		next = k.queue[0]
		room := point{sheetRoom.x, sheetRoom.y - l.bounds().bottom - treeGap - 2}
		if share := room.y / sheetRoom.y; share > 0.6 || share > 0.4 && len(b.whole(next).left) > 0 {
			f := b.d.fit(next, room)
			if at, ok := l.gapFor(f.size); ok && len(f.left) <= len(b.whole(next).left)+2 {
				b.place(k, l, 0, f, at)
				return
			}
		}
	}
	f := b.whole(next)
	l := &leaf{onSheet: k.onSheet, scale: min(1, sheetRoom.x/f.size.x, sheetRoom.y/f.size.y)}
	k.leaves = append(k.leaves, l)
	b.place(k, l, 0, f, point{})
}

// place sets the piece at index i of the queue on a leaf. A column brings as many more of its state's as there is room for.
func (b *binder) place(k *packer, l *leaf, i int, f fitted, at point) {
	var resumed []*piece
	take := func(p *piece, f fitted) {
		p.placed, p.whole, l.subjects = true, nil, append(l.subjects, p.subject)
		for _, st := range f.left {
			resumed = append(resumed, b.d.resumption(p, st))
		}
	}
	first := k.queue[i]
	take(first, f)
	tree := first.alone(f.scene)
	if first.state != nil {
		r := row{}.with(f.scene)
		for _, p := range k.queue[i+1 : min(i+lookAhead, len(k.queue))] {
			if p.state != first.state {
				continue
			}
			wider := r.with(b.whole(p).scene)
			grown := wider.under(first.stateHead)
			if size := grown.bounds(); !l.isFree(box{0, 0, size.width(), size.height()}.moved(at)) {
				break
			}
			r, tree = wider, grown
			take(p, b.whole(p))
		}
	}
	l.set(tree, at)

	k.queue = slices.DeleteFunc(k.queue, func(p *piece) bool { return p.placed })
	for _, p := range slices.Backward(resumed) {
		to := b.packerOf(p.onSheet)
		to.queue = slices.Insert(to.queue, 0, p)
	}
}

// set puts a tree with its top left at a point.
func (l *leaf) set(tree *scene, at point) {
	size := tree.bounds()
	l.include(tree, point{at.x - size.left, at.y - size.top})
	l.trees, l.taken = append(l.trees, tree), append(l.taken, box{0, 0, size.width(), size.height()}.moved(at))
}

// withoutStraggler moves all that is on the last leaf to an earlier one, if one has the room.
func withoutStraggler(leaves []*leaf) []*leaf {
	last := len(leaves) - 1
	for i := last - 1; i >= 0; i-- {
		if fuller, ok := leaves[i].with(leaves[last]); ok {
			leaves[i] = fuller
			return leaves[:last]
		}
	}
	return leaves
}

func (l *leaf) with(other *leaf) (*leaf, bool) {
	both := *l // what is appended to its slices does not show in l's
	for i, tree := range other.trees {
		at, ok := both.gapFor(point{other.taken[i].width(), other.taken[i].height()})
		if !ok {
			return nil, false
		}
		both.set(tree, at)
	}
	both.subjects = append(both.subjects, other.subjects...)
	return &both, true
}

// gapFor finds the highest free place of a size, and of those the leftmost.
func (l *leaf) gapFor(size point) (at point, found bool) {
	xs, ys := []float64{0}, []float64{0}
	for _, b := range l.taken {
		xs, ys = append(xs, math.Ceil(b.right+treeGap)), append(ys, math.Ceil(b.bottom+treeGap))
	}
	slices.Sort(xs)
	slices.Sort(ys)
	for _, y := range ys {
		for _, x := range xs {
			if l.isFree(box{x, y, x + size.x, y + size.y}) {
				return point{x, y}, true
			}
		}
	}
	return point{}, false
}

func (l *leaf) isFree(b box) bool {
	return l.scale == 1 && b.right <= sheetRoom.x && b.bottom <= sheetRoom.y && !slices.ContainsFunc(l.taken, func(t box) bool {
		return b.left < t.right+treeGap && t.left < b.right+treeGap && b.top < t.bottom+treeGap && t.top < b.bottom+treeGap
	})
}
