package chart

import (
	"slices"

	"example.com/sdlgen/internal/cells"
)

const (
	narrowestGap = 4
	usualGap     = 14
	widestGap    = 52
	widestMargin = 40
	arrowTrim    = 7 // cells of an arrow that its label cannot use
	noteIndent   = 4
)

// layout gives the cell of each lifeline and the chart's width. Each gap gets
// what its labels need, and the widest give way first when limit is too little.
func (c *Chart) layout(limit int) (lifelines []int, total int) {
	last := len(c.Columns)
	gaps := make([]int, last+1) // gaps[i] is left of column i
	need := func(gap, size int) {
		widest := widestGap
		if gap == 0 || gap == last {
			widest = widestMargin
		}
		gaps[gap] = max(gaps[gap], min(size, widest))
	}
	centred := func(column int, text string) {
		half := cells.Of(printable(text))/2 + 3
		need(column, half)
		need(column+1, half)
	}
	for i, name := range c.Columns {
		centred(i, name)
		if i > 0 {
			need(i, max(usualGap, (cells.Of(name)+cells.Of(c.Columns[i-1]))/2+3))
		}
	}
	for _, row := range c.Rows {
		switch {
		case row.isArrow():
			left, right := min(row.From, row.To), max(row.From, row.To)
			for gap := left + 1; gap <= right; gap++ {
				need(gap, (cells.Of(row.label())+arrowTrim)/(right-left)+1)
			}
		case row.Kind == State:
			centred(row.From, row.Text)
		case row.Kind != Break:
			need(row.From+1, cells.Of(row.label())+noteIndent+1)
		}
	}

	for _, gap := range gaps {
		total += gap
	}
	// A margin holds no arrows, so it counts double in giving way.
	weights := make([]int, len(gaps))
	for ; total > limit; total-- {
		for i, gap := range gaps {
			weights[i] = gap
			if gap > narrowestGap && (i == 0 || i == last) {
				weights[i] *= 2
			}
		}
		widest := slices.Index(weights, slices.Max(weights))
		if gaps[widest] <= narrowestGap {
			break
		}
		gaps[widest]--
	}
	at := 0
	for _, gap := range gaps[:last] {
		at += gap
		lifelines = append(lifelines, at)
	}
	return lifelines, total
}
