package diagram

import (
	"math"

	"example.com/sdlgen/sdl"
)

// SystemSVG draws a system as one picture: its outermost block, and then each block in it.
func SystemSVG(system *sdl.System, options Options) string {
	d := &drawer{Options: options}
	page := &scene{}
	for _, view := range blockViews(system) {
		top := page.y
		page.y += 12
		inside := &scene{}
		d.title(inside, view.title, view.block.Source)
		for stars := d.newStars(view); stars.nextHub() != nil; {
			inside.include(stars.star(stars.nextHub(), math.Inf(1)).scene, point{0, inside.y})
			inside.y = inside.bounds().bottom + treeGap
		}
		if text := view.listText(); len(text) > 0 {
			inside.include(textSymbol(text), point{0, inside.y})
		}
		page.include(inside, point{framePadding, page.y})
		bottom := page.y + inside.bounds().bottom + framePadding
		page.flow(false, point{0, top}, point{frame.width(), top}, point{frame.width(), bottom}, point{0, bottom}, point{0, top})
		page.y = bottom + treeGap
	}
	page.include(legend(), point{0, page.y})
	return options.picture("System "+system.Name, page)
}

// SystemSheets draws a system on A4 pages, where each block begins a new one. If there are several, an index comes first.
func SystemSheets(system *sdl.System, options Options) []Sheet {
	return systemBook(system, options).sheets(options)
}

func systemBook(system *sdl.System, options Options) book {
	d := &drawer{Options: options, cuts: &cuts{}}
	b := book{title: "System " + system.Name}
	for _, view := range blockViews(system) {
		b.leaves = append(b.leaves, d.blockLeaves(view)...)
	}
	b.index = index(b.leaves)
	return b
}

// blockLeaves sets the parts of a block's diagram one below the other.
func (d *drawer) blockLeaves(view *blockView) []*leaf {
	leaves := []*leaf{{title: view.title, scale: 1, subjects: []subject{{root: view.title, branch: "(first sheet)"}}}}
	y := 0.0
	turn := func() { leaves, y = append(leaves, &leaf{title: view.title, scale: 1}), 0 }
	put := func(s *scene, subjects ...subject) {
		height := s.bounds().bottom
		if y > 0 && y+height > sheetRoom.y {
			turn()
		}
		l := leaves[len(leaves)-1]
		l.include(s, point{0, y})
		l.subjects, l.scale, y = append(l.subjects, subjects...), min(l.scale, sheetRoom.y/height), y+height+treeGap
	}
	putText := func(text paragraph, subjects ...subject) {
		for len(text) > 0 {
			lines := int((sheetRoom.y - y - 16) / smallFont.height())
			if lines < min(len(text), 6) {
				turn()
				continue
			}
			lines = min(lines, len(text))
			put(textSymbol(text[:lines]), subjects...)
			text = text[lines:]
		}
	}
	putText(d.about(view.block.Source))
	for stars := d.newStars(view); stars.nextHub() != nil; {
		hub, room := stars.nextHub(), sheetRoom.y-y
		// A star is split only to fill a good part of a sheet.
		if y > 0 && room < sheetRoom.y/3 && stars.clone().star(hub, sheetRoom.y).scene.bounds().bottom > room {
			turn()
		}
		star := stars.star(hub, sheetRoom.y-y)
		put(star.scene, star.subjects...)
	}
	putText(view.listText(), subject{root: view.title, branch: "(signal lists)"})
	return leaves
}
