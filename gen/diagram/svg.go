// Package diagram draws processes and systems in the symbols of Z.100 as SVG, whole
// or on sheets, and overviews of a process's states in Mermaid and DOT.
package diagram

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// Options says how much a drawing shows.
type Options struct {
	// Detail adds the declarations, the arguments of symbols and the expressions behind decisions.
	Detail bool
	// NoNotes leaves out the comment symbols that hold notes and errata.
	NoNotes bool
	// Refs, if there are any, keeps only the starts, states and connectors that cite one, such as "DOC figure 3".
	Refs []string
	// Marks makes symbols stand out.
	Marks map[*sdl.Symbol]Mark
}

// Shows reports whether a drawing with these options has anything of the process.
func (o Options) Shows(process *sdl.Process) bool {
	return slices.ContainsFunc(levels(process), func(l level) bool {
		return slices.ContainsFunc(l.roots, func(r root) bool { return o.keeps(r.source()) })
	})
}

func (o Options) keeps(source sdl.Source) bool {
	for _, text := range o.Refs {
		wanted, err := citation.Parse(text)
		for _, ref := range source.Refs {
			if c, _ := citation.Parse(ref.Text); err == nil && c.Place == wanted.Place && (wanted.Standard == "" || names.Equal(c.Standard, wanted.Standard)) {
				return true
			}
		}
	}
	return len(o.Refs) == 0
}

// SVG draws a process, with its connectors and procedures, from top to bottom.
// The group that stands for a symbol has its sdl.Symbol.Index in the attribute data-symbol.
func SVG(process *sdl.Process, options Options) string {
	return options.picture(levels(process)[0].title(), layOut(process, options))
}

// picture gives a scene as one drawing, as large as it needs to be.
func (o Options) picture(title string, s *scene) string {
	const margin = 24
	b := s.bounds()
	size := point{math.Ceil(b.right) + 2*margin, math.Ceil(b.bottom) + 2*margin}
	var svg strings.Builder
	beginSVG(&svg, title, size, size)
	fmt.Fprintf(&svg, `<rect width="%s" height="%s" fill="#fff" stroke="#888"/>`+"\n", number(size.x), number(size.y))
	s.writeSVG(&svg, point{margin, margin}, o.Marks)
	return svg.String() + "</svg>\n"
}

func beginSVG(svg *strings.Builder, title string, pixels, units point) {
	fmt.Fprintf(svg, `<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %s %s" role="img" `+
		`font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" stroke-linejoin="round">`+"\n",
		number(pixels.x), number(pixels.y), number(units.x), number(units.y))
	fmt.Fprintf(svg, "<title>%s</title>\n", escape(title))
}

func (s *scene) writeSVG(svg *strings.Builder, at point, marks map[*sdl.Symbol]Mark) {
	var lines, arrows strings.Builder
	for _, e := range s.elements {
		e.box = e.box.moved(at)
		if e.shape == shapeFlow {
			e.writeFlow(&lines, &arrows)
		} else {
			e.write(svg, marks)
		}
	}
	fmt.Fprintf(svg, `<path d="%s" fill="none" stroke="#222" stroke-linecap="square"/>`+"\n", &lines)
	fmt.Fprintf(svg, `<path d="%s" fill="#222"/>`+"\n", &arrows)
}

// Connectors that only join sheets are grey, and so is a symbol that stands for one drawn elsewhere.
const standInStyle = `fill="#e4e4e4" stroke="#666"`

// originStyles differ in their strokes as well as their colours, to survive a black and white print.
var originStyles = [...]string{
	sdl.OriginFigure: `fill="#fff" stroke="#222" stroke-width="1.2"`,
	sdl.OriginText:   `fill="#e6f0ff" stroke="#174ea6" stroke-width="1.8" stroke-dasharray="7 3"`,
	sdl.OriginAdded:  `fill="#ffe3b8" stroke="#8a4500" stroke-width="2.6" stroke-dasharray="0.1 4.5" stroke-linecap="round"`,
}

func (e element) write(svg *strings.Builder, marks map[*sdl.Symbol]Mark) {
	mark, marked := marks[e.symbol]
	switch {
	case e.symbol != nil:
		fmt.Fprintf(svg, `<g data-symbol="%d" data-origin="%s"%s><title>%s</title>`, e.symbol.Index, e.origin, mark.attributes(),
			escape(joinFilled(": ", tooltip(e.symbol), mark.Label)))
		if marked {
			mark.writeHalo(svg, e.box)
		}
	case e.sheet > 0:
		fmt.Fprintf(svg, `<g data-sheet="%d">`, e.sheet)
	}
	edge, inner := e.shape.outline(e.box)
	switch {
	case e.shape == shapeText, e.shape == shapeReference:
	case e.standIn:
		fmt.Fprintf(svg, `<path d="%s" %s/>`, edge, standInStyle)
	case e.shape == shapeAnswer && marked:
		fmt.Fprintf(svg, `<path d="%s" fill="none"/>`, edge)
	case e.shape == shapeAnswer:
		// Invisible until a report colours it.
		fmt.Fprintf(svg, `<path d="%s" fill="#fff"/>`, edge)
	case edge != "":
		fmt.Fprintf(svg, `<path d="%s" %s/>`, edge, originStyles[e.origin])
	}
	if inner != "" {
		colour := "#222"
		if e.shape == shapeComment {
			colour = "#888"
		}
		fmt.Fprintf(svg, `<path d="%s" fill="none" stroke="%s"/>`, inner, colour)
	}
	for i, b := range e.textBoxes() {
		l := e.text[i]
		// With textLength the line takes the room it was given in whatever font the viewer has.
		fmt.Fprintf(svg, `<text x="%s" y="%s" textLength="%s" lengthAdjust="spacingAndGlyphs"%s>%s</text>`,
			number(b.left), number(b.top+l.font.size*0.96), number(b.right-b.left), l.font.attributes(), escape(l.text))
	}
	if e.symbol != nil || e.sheet > 0 {
		svg.WriteString("</g>")
	}
	svg.WriteByte('\n')
}

// textBoxes gives the place of each line of the element's text.
func (e element) textBoxes() []box {
	left, right := e.shape.padding()
	_, height := e.text.size()
	y := e.box.middle() - height/2
	boxes := make([]box, len(e.text))
	for i, l := range e.text {
		x, width := e.box.left+left, l.font.width(l.text)
		if e.shape.centresText() {
			x = (x + e.box.right - right - width) / 2
		}
		boxes[i] = box{x, y, x + width, y + l.font.height()}
		y += l.font.height()
	}
	return boxes
}

func (e element) writeFlow(lines, arrows *strings.Builder) {
	from := point{e.box.left + e.path[0].x, e.box.top + e.path[0].y}
	to := point{e.box.left + e.path[1].x, e.box.top + e.path[1].y}
	lines.WriteString(stroke(from.x, from.y, to.x, to.y))
	if e.arrow {
		length := math.Hypot(to.x-from.x, to.y-from.y)
		dx, dy := (to.x-from.x)/length, (to.y-from.y)/length
		arrows.WriteString(polygon(to.x, to.y, to.x-8*dx-3.5*dy, to.y-8*dy-3.5*dx, to.x-8*dx+3.5*dy, to.y-8*dy+3.5*dx))
	}
}

func (f font) attributes() string {
	attributes := ` font-size="` + number(f.size) + `"`
	if f.bold {
		attributes += ` font-weight="bold"`
	}
	if f.italic {
		attributes += ` font-style="italic"`
	}
	if f.colour != "" {
		attributes += ` fill="` + f.colour + `"`
	}
	return attributes
}

func tooltip(s *sdl.Symbol) string {
	return fmt.Sprintf("%s %s (%s)", s.Kind, s.Text, joinFilled(", ", refsOf(s.Source), "origin: "+s.Origin.String()))
}

func escape(text string) string { return html.EscapeString(printable(text)) }

func number(n float64) string { return strconv.FormatFloat(math.Round(n*10)/10+0, 'f', -1, 64) }
