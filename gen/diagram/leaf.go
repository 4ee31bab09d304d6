package diagram

import (
	"math"
	"slices"
)

// leaf is a sheet while it is being filled.
type leaf struct {
	scene
	title     string // if it is not that of all the sheets
	onSheet   string // the standard's
	trees     []*scene
	taken     []box // by each of them
	subjects  []subject
	opensBand bool
	floor     float64 // the top of the last band
	scale     float64 // below 1 if it has one piece that no cut makes small enough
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
	// Nothing leaves its band.
	for i := last - 1; i >= 0 && !leaves[i+1].opensBand; i-- {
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
	if l.scale < 1 {
		return point{}, len(l.taken) == 0
	}
	xs, ys := []float64{0}, []float64{l.floor}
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
	return b.top >= l.floor && b.right <= sheetRoom.x && b.bottom <= sheetRoom.y && !slices.ContainsFunc(l.taken, func(t box) bool {
		return b.left < t.right+treeGap && t.left < b.right+treeGap && b.top < t.bottom+treeGap && t.top < b.bottom+treeGap
	})
}
