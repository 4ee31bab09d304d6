package diagram

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// Sheet is one A4 page of a drawing.
type Sheet struct {
	Number int    // from 1; 0 for a page of the index
	Title  string // such as "Process Caller, sheet 2 of 5"
	// SVG is as that of the function SVG. Words that refer to a sheet are in a group with its Number in data-sheet.
	SVG string
}

// Sheets draws a process on A4 pages that connectors join. If there are several, an index comes first.
// Each symbol is on exactly one.
func Sheets(process *sdl.Process, options Options) []Sheet {
	return processBook(process, options).sheets(options)
}

// A unit of the drawing is 0.233 mm, which sets the words in symbols at 7.9 points.
var (
	paperPixels = point{793.7, 1122.5}
	paper       = point{900, 1272.9}
	frame       = box{34, 34, 866, 1216}
	sheetCorner = point{frame.left + framePadding, frame.top + 52}
	sheetRoom   = point{frame.width() - 2*framePadding, frame.bottom - framePadding - sheetCorner.y}
)

const framePadding = 14

// book is the sheets of one process or system.
type book struct {
	title         string
	index, leaves []*leaf
}

func processBook(process *sdl.Process, options Options) book {
	d := &drawer{Options: options, cuts: &cuts{}}
	b := book{title: levels(process)[0].title()}
	pieces := d.pieces(process)
	if len(pieces) == 0 {
		return b
	}
	about := d.about(process.Source)
	for _, p := range slices.Backward(textPieces(about, nil)) {
		p.onSheet = pieces[0].onSheet
		pieces = slices.Insert(pieces, 0, p)
	}
	b.leaves = d.pack(pieces)
	connect(b.leaves, process)
	b.index = index(b.leaves)
	return b
}

// about gives what a process, system or block cites, and its note.
func (d *drawer) about(source sdl.Source) paragraph {
	return append(smallFont.wrap(d.cited(source.Refs), 300), d.remarks(source, 300)...)
}

// connect names the connectors that join sheets, and says at each connector where its other end is.
func connect(leaves []*leaf, process *sdl.Process) {
	type end struct {
		place
		linkEnd
	}
	on, named, next := map[end][]int{}, map[place]string{}, letters(process)
	for n, l := range leaves {
		for i, e := range l.elements {
			if e.shape != shapeConnector {
				continue
			}
			if key := (end{e.link, e.end}); !slices.Contains(on[key], n+1) {
				on[key] = append(on[key], n+1)
			}
			if !e.link.isLabel() {
				if named[e.link] == "" {
					named[e.link] = next()
				}
				l.elements[i].text = squeezed(named[e.link], smallFont, smallFont.width("WW"))
			}
		}
	}
	for n, l := range leaves {
		for i, e := range l.elements {
			if e.shape == shapeConnector || e.end == 0 {
				continue
			}
			prefix, sheets := "", on[end{e.link, arriving}]
			if e.end == arriving {
				prefix, sheets = "from ", on[end{e.link, leaving}]
			}
			if len(sheets) > 0 {
				l.elements[i].text = paragraph{{sheetWords(prefix, sheets, n+1, e.box.width()), referenceFont}}
				l.elements[i].sheet = sheets[0]
			}
		}
	}
}

// letters gives A to Z, then AA and so on, but no name that a label of the process has.
func letters(process *sdl.Process) func() string {
	labels, count := map[string]bool{}, 0
	for _, symbol := range process.Symbols {
		if (place{symbol: symbol}).isLabel() {
			labels[names.Key(symbol.Text)] = true
		}
	}
	return func() (name string) {
		for name == "" || labels[names.Key(name)] {
			count++
			name = ""
			for n := count; n > 0; n = (n - 1) / 26 {
				name = string(rune('A'+(n-1)%26)) + name
			}
		}
		return name
	}
}

// sheetWords names as many of the sheets as there is room for.
func sheetWords(prefix string, sheets []int, this int, width float64) string {
	switch {
	case len(sheets) == 1 && sheets[0] == this:
		return prefix + "this sheet"
	case len(sheets) == 1:
		return fmt.Sprint(prefix, "sheet ", sheets[0])
	}
	words := prefix + "sheets " + list(sheets, strconv.Itoa)
	for n := len(sheets) - 1; n > 0 && referenceFont.width(words) > width; n-- {
		words = prefix + "sheets " + list(sheets[:n], strconv.Itoa) + " …"
	}
	return words
}

func (b book) sheets(options Options) (all []Sheet) {
	for i, l := range b.index {
		position := "index"
		if len(b.index) > 1 {
			position = fmt.Sprintf("index %d of %d", i+1, len(b.index))
		}
		all = append(all, b.sheet(l, 0, position, options))
	}
	for i, l := range b.leaves {
		all = append(all, b.sheet(l, i+1, fmt.Sprintf("sheet %d of %d", i+1, len(b.leaves)), options))
	}
	return all
}

func (b book) sheet(l *leaf, n int, position string, options Options) Sheet {
	title := b.title + ", " + position
	var svg strings.Builder
	beginSVG(&svg, title, paperPixels, paper)
	fmt.Fprintf(&svg, `<rect width="%s" height="%s" fill="#fff"/>`+"\n", number(paper.x), number(paper.y))
	b.furniture(l, position).writeSVG(&svg, point{}, nil)
	if l.scale == 1 {
		l.writeSVG(&svg, sheetCorner, options.Marks)
	} else {
		fmt.Fprintf(&svg, `<g transform="translate(%s %s) scale(%.4g)">`, number(sheetCorner.x), number(sheetCorner.y), l.scale)
		l.writeSVG(&svg, point{}, options.Marks)
		svg.WriteString("</g>\n")
	}
	return Sheet{Number: n, Title: title, SVG: svg.String() + "</svg>\n"}
}

// furniture gives the frame of a sheet, its heading and the legend.
func (b book) furniture(l *leaf, position string) *scene {
	s := &scene{}
	s.flow(false, point{frame.left, frame.top}, point{frame.right, frame.top}, point{frame.right, frame.bottom},
		point{frame.left, frame.bottom}, point{frame.left, frame.top})
	if l.onSheet != "" {
		position = "the standard's sheet " + shortened(l.onSheet, 30) + " · " + position
	}
	corner := squeezed(printable(position), headingFont, sheetRoom.x/2)
	width, _ := corner.size()
	s.write(corner, point{frame.right - framePadding - width, frame.top + 15})
	s.write(squeezed(printable(shortened(cmp.Or(l.title, b.title), 90)), titleFont, sheetRoom.x-width-treeGap), point{sheetCorner.x, frame.top + 11})
	s.include(legend(), point{frame.left, frame.bottom + 7})
	return s
}
