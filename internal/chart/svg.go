package chart

import (
	"fmt"
	"html"
	"math"
	"strings"

	"example.com/sdlgen/internal/cells"
)

const (
	cellWidth  = 8 // a little more than a character of a 13px monospace font
	lineHeight = 16
	rowGap     = 8
	ink        = "#1f2933"
	faintInk   = "#616e7c"
	alertInk   = "#b42318"
)

// SVG draws the chart as an image that needs no style sheet, script or id, so
// that a page can hold several.
func (c *Chart) SVG() string {
	page := svgPage{y: rowGap}
	if !c.empty() {
		page.draw(c)
	}
	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img" aria-label="Sequence chart" font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="13">`+"\n",
		page.width*cellWidth, page.y)
	out.WriteString(`<rect width="100%" height="100%" fill="#fff"/>` + "\n")
	for column := range page.lifelines {
		fmt.Fprintf(&out, `<path d="M%d %dV%d" stroke="#9aa5b1"/>`+"\n", page.x(column), rowGap, page.y)
	}
	out.WriteString(page.body.String())
	out.WriteString("</svg>\n")
	return out.String()
}

type svgPage struct {
	lifelines []int // in cells
	width     int   // in cells
	y         int   // the top of the next row
	body      strings.Builder
}

func (p *svgPage) x(column int) int { return p.lifelines[column] * cellWidth }

// gap gives the cells between a column and the next, or the edge.
func (p *svgPage) gap(column int) int {
	switch {
	case column < 0:
		return p.lifelines[0]
	case column+1 == len(p.lifelines):
		return p.width - p.lifelines[column]
	}
	return p.lifelines[column+1] - p.lifelines[column]
}

func (p *svgPage) draw(c *Chart) {
	p.lifelines, p.width = c.layout(math.MaxInt)
	bottom := 0
	for column, name := range c.Columns {
		p.y = rowGap
		p.box(column, printable(name), min(p.gap(column-1), p.gap(column), widestGap/2)*2, 2, "#e4e7eb")
		bottom = max(bottom, p.y)
	}
	p.y = bottom + rowGap
	for _, row := range c.Rows {
		switch {
		case row.isArrow():
			p.arrow(row)
		case row.Kind == State:
			p.box(row.From, row.label(), min(p.gap(row.From-1), p.gap(row.From))*2, 10, "#e6f0ff")
		case row.Kind == Break:
			fmt.Fprintf(&p.body, `<path d="M0 %dH%d" stroke="%s" stroke-dasharray="2 4"/>`+"\n", p.y+lineHeight/2, p.width*cellWidth, faintInk)
			p.words(cellWidth, wrap(row.label(), p.width-2), faintInk)
		default:
			p.note(row)
		}
		p.y += rowGap
	}
}

// box draws text in a box on a lifeline, at most room cells wide.
func (p *svgPage) box(column int, text string, room, radius int, fill string) {
	lines := wrap(text, room-4)
	width, height := (widest(lines)+2)*cellWidth, len(lines)*lineHeight+6
	fmt.Fprintf(&p.body, `<rect x="%d" y="%d" width="%d" height="%d" rx="%d" fill="%s" stroke="%s"/>`+"\n",
		p.x(column)-width/2, p.y, width, height, radius, fill, ink)
	for i, line := range lines {
		fmt.Fprintf(&p.body, `<text x="%d" y="%d" text-anchor="middle" fill="%s">%s</text>`+"\n",
			p.x(column), p.y+(i+1)*lineHeight, ink, html.EscapeString(line))
	}
	p.y += height
}

// words writes lines on a white ground, so that no lifeline runs through them.
func (p *svgPage) words(x int, lines []string, colour string) {
	for _, line := range lines {
		fmt.Fprintf(&p.body, `<rect x="%d" y="%d" width="%d" height="%d" fill="#fff"/><text x="%[1]d" y="%[5]d" fill="%s">%s</text>`+"\n",
			x, p.y, cells.Of(line)*cellWidth, lineHeight, p.y+lineHeight-4, colour, html.EscapeString(line))
		p.y += lineHeight
	}
}

func (p *svgPage) label(x, room int, row Row, colour string) {
	if cells.Of(row.label()) <= room {
		p.words(x, []string{row.label()}, colour)
		return
	}
	p.words(x, wrap(printable(row.Text), room), colour)
	p.words(x, wrapDetail(row.Detail, room), faintInk)
}

func (p *svgPage) arrow(row Row) {
	from, to := p.x(row.From), p.x(row.To)
	left, right := min(from, to), max(from, to)
	p.label(left+2*cellWidth, (right-left)/cellWidth-4, row, ink)
	p.y += 3
	head, dashes := -9, ""
	if to < from {
		head = 9
	}
	if row.Kind == Create {
		dashes = ` stroke-dasharray="5 3"`
	}
	fmt.Fprintf(&p.body, `<path d="M%d %dH%d" stroke="%s"%s/><path d="M%[3]d %[2]dl%[6]d -4v8z" fill="%[4]s"/>`+"\n",
		from, p.y, to, ink, dashes, head)
	p.y += 3
}

func (p *svgPage) note(row Row) {
	x, y := p.x(row.From), p.y+lineHeight/2
	shape, colour := "h10", faintInk
	switch row.Kind {
	case Alert:
		shape, colour = "m3 -4l8 8m0 -8l-8 8", alertInk
	case Signal:
		shape, colour = "m0 -4h11v8h-11l4 -3m-4 3l4 3", ink
	}
	fmt.Fprintf(&p.body, `<path d="M%d %d%s" fill="none" stroke="%s"/>`+"\n", x, y, shape, colour)
	p.label(x+2*cellWidth, p.gap(row.From)-3, row, colour)
}
