package chart

import (
	"strings"

	"example.com/sdlgen/internal/cells"
)

// Text draws the chart for a terminal of so many columns; 0 means 100.
func (c *Chart) Text(columns int) string {
	if c.empty() {
		return ""
	}
	if columns <= 0 {
		columns = 100
	}
	var page textPage
	page.lifelines, page.width = c.layout(columns)
	page.width = max(page.width, min(columns, 24))
	page.heading(c.Columns)
	for _, row := range c.Rows {
		switch {
		case row.isArrow():
			page.arrow(row)
		case row.Kind == State:
			page.state(row)
		case row.Kind == Break:
			page.rule(row)
		default:
			page.note(row)
		}
	}
	page.print(page.line(" ", "┴"))
	return page.out.String()
}

type textPage struct {
	lifelines []int
	width     int
	out       strings.Builder
}

// textLine holds a string for each cell. The second cell of a wide character is empty.
type textLine []string

func (p *textPage) line(background, lifeline string) textLine {
	line := make(textLine, p.width)
	for i := range line {
		line[i] = background
	}
	for _, at := range p.lifelines {
		line[at] = lifeline
	}
	return line
}

// put writes text from a cell on, moved as far as is needed to keep it on the line.
func (l textLine) put(at int, text string) {
	at = max(0, min(at, len(l)-cells.Of(text)))
	previous := at
	for _, r := range text {
		size := cells.OfRune(r)
		if size == 0 {
			l[previous] += string(r)
			continue
		}
		if at+size > len(l) {
			return
		}
		l[at], previous = string(r), at
		if size == 2 {
			l[at+1] = ""
		}
		at += size
	}
}

func (p *textPage) print(line textLine) {
	p.out.WriteString(strings.TrimRight(strings.Join(line, ""), " "))
	p.out.WriteByte('\n')
}

// write prints lines of text over the lifelines.
func (p *textPage) write(at int, texts []string) {
	for _, text := range texts {
		line := p.line(" ", "│")
		line.put(at, " "+text+" ")
		p.print(line)
	}
}

// heading names the columns, on several lines if the names would touch.
func (p *textPage) heading(names []string) {
	var lines []textLine
	var free []int // the first unused cell of each line
	for i, name := range names {
		name = wrap(printable(name), p.width)[0]
		at := max(0, min(p.lifelines[i]-cells.Of(name)/2, p.width-cells.Of(name)))
		level := 0
		for level < len(lines) && free[level] > at {
			level++
		}
		if level == len(lines) {
			lines, free = append(lines, p.line(" ", " ")), append(free, 0)
		}
		lines[level].put(at, name)
		free[level] = at + cells.Of(name) + 2
	}
	for i := len(lines) - 1; i >= 0; i-- {
		p.print(lines[i])
	}
	p.print(p.line(" ", "┬"))
}

// arrow puts as much of the label as fits on the arrow. A name that is too long
// goes above it, whole, and parameters go below.
func (p *textPage) arrow(row Row) {
	from, to := p.lifelines[row.From], p.lifelines[row.To]
	left, right := min(from, to), max(from, to)
	room := right - left - arrowTrim
	label := row.label()
	var below []string
	if cells.Of(label) > room {
		label = printable(row.Text)
		below = wrapDetail(row.Detail, min(max(right-left-4, 32), p.width-2))
	}
	if cells.Of(label) > room {
		p.write(left+1, wrap(label, p.width-2))
		label = ""
	}

	line, stroke := p.line(" ", "│"), "─"
	if row.Kind == Create {
		stroke = "╌"
	}
	for at := left + 1; at < right; at++ {
		line[at] = stroke
	}
	if from < to {
		line[from], line[to-1] = "├", "►"
	} else {
		line[from], line[to+1] = "┤", "◄"
	}
	if label != "" {
		line.put(left+3, " "+label+" ")
	}
	p.print(line)
	indent := 1
	if label != "" && len(below) > 0 && widest(below) < right-left-4 {
		indent = 3
	}
	p.write(min(left+indent, p.width-widest(below)-2), below)
}

func widest(lines []string) int {
	most := 0
	for _, line := range lines {
		most = max(most, cells.Of(line))
	}
	return most
}

func (p *textPage) state(row Row) {
	for _, text := range wrap(row.label(), p.width-4) {
		line := p.line(" ", "│")
		line.put(p.lifelines[row.From]-cells.Of(text)/2-2, "[ "+text+" ]")
		p.print(line)
	}
}

func (p *textPage) rule(row Row) {
	for _, text := range wrap(row.label(), p.width-4) {
		line := p.line("┄", "┼")
		at := 1
		if first := p.lifelines[0]; cells.Of(text)+3 > first {
			at = first + 3
		}
		line.put(at, " "+text+" ")
		p.print(line)
	}
}

// note writes beside a lifeline: on its right, unless the left has room and the right has not.
func (p *textPage) note(row Row) {
	at, label := p.lifelines[row.From], row.label()
	mark := "─"
	switch row.Kind {
	case Alert:
		mark = "×"
	case Signal:
		mark = "↺"
	}
	right, left := p.width-at-3, at-2
	onLeft := cells.Of(label) > right && left > right
	room := right
	if onLeft {
		room = left
	}
	texts := []string{label}
	if cells.Of(label) > room {
		texts = append(wrap(printable(row.Text), room), wrapDetail(row.Detail, room)...)
	}
	for i, text := range texts {
		line, toLeft, toRight := p.line(" ", "│"), "  │", "│  "
		if i == 0 {
			toLeft, toRight = " "+mark+"┤", "├"+mark+" "
		}
		if onLeft {
			line.put(at-2-cells.Of(text), text+toLeft)
		} else {
			line.put(at, toRight+text)
		}
		p.print(line)
	}
}
