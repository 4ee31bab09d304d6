package diagram

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// topic is a heading of the index, with the things under it.
type topic struct {
	name    string
	entries []entry
}

type entry struct {
	name   string
	sheets []int
}

// index gives the pages that say on which sheet each thing is. One sheet needs none.
func index(leaves []*leaf) []*leaf {
	if len(leaves) < 2 {
		return nil
	}
	const (
		columns = 3
		indent  = 10
	)
	width := (sheetRoom.x - (columns-1)*treeGap) / columns
	all := topics(leaves)
	var pages []*leaf
	column, y := -1, sheetRoom.y
	put := func(e element, left float64) {
		_, height := e.text.size()
		x := float64(column%columns) * (width + treeGap)
		textWidth, _ := e.text.size()
		e.box = box{x + left, y, x + left + textWidth, y + height}
		pages[len(pages)-1].add(e)
	}
	for _, t := range all {
		for i, e := range t.entries {
			numbers := indexFont.wrap(ranges(e.sheets), width/3)
			numbers = numbers[:min(len(numbers), 20)]
			numbersWidth, numbersHeight := numbers.size()
			words := symbolFont.wrapWithin(shortened(e.name, 200), width-indent-numbersWidth-12)
			_, height := words.size()
			height = max(height, numbersHeight)
			heading := headingFont.wrapWithin(shortened(t.name, 200), width)
			_, headingHeight := heading.size()
			turned := y+height+headingHeight+10 > sheetRoom.y
			if turned {
				if column, y = column+1, 0; column%columns == 0 {
					pages = append(pages, &leaf{scale: 1})
				}
			}
			if i == 0 || turned {
				y += min(y, 8)
				put(element{text: heading}, 0)
				y += headingHeight + 2
			}
			put(element{text: words, sheet: e.sheets[0]}, indent)
			put(element{text: numbers, sheet: e.sheets[0]}, width-numbersWidth)
			y += height + 1
		}
	}
	return pages
}

var indexFont = font{size: 12, colour: referenceFont.colour}

func topics(leaves []*leaf) []*topic {
	var all []*topic
	add := func(heading, name string, sheet int) {
		i := slices.IndexFunc(all, func(t *topic) bool { return t.name == heading })
		if i < 0 {
			i, all = len(all), append(all, &topic{name: heading})
		}
		t := all[i]
		j := slices.IndexFunc(t.entries, func(e entry) bool { return e.name == name })
		if j < 0 {
			j, t.entries = len(t.entries), append(t.entries, entry{name: name})
		}
		if e := &t.entries[j]; !slices.Contains(e.sheets, sheet) {
			e.sheets = append(e.sheets, sheet)
		}
	}
	for n, l := range leaves {
		if l.onSheet != "" {
			add("The standard's sheets", l.onSheet, n+1)
		}
	}
	for n, l := range leaves {
		for _, s := range l.subjects {
			switch {
			case s.root == "":
			case s.procedure != "":
				add(procedures, s.procedure, n+1)
			case s.root == connectors:
				add(connectors, joinFilled(" in ", s.branch, s.level), n+1)
			default:
				add(joinFilled(": ", s.level, s.root), cmp.Or(s.branch, s.root), n+1)
			}
		}
	}
	// Connectors and procedures are looked up by name, after the states.
	last := []string{connectors, procedures}
	slices.SortStableFunc(all, func(a, b *topic) int { return slices.Index(last, a.name) - slices.Index(last, b.name) })
	for _, t := range all {
		if slices.Contains(last, t.name) {
			slices.SortFunc(t.entries, func(a, b entry) int { return cmp.Compare(a.name, b.name) })
		}
	}
	return all
}

const (
	connectors = "Connectors"
	procedures = "Procedures"
)

// ranges writes ascending numbers as "1, 3-5".
func ranges(numbers []int) string {
	var parts []string
	for i := 0; i < len(numbers); i++ {
		first := i
		for i+1 < len(numbers) && numbers[i+1] == numbers[i]+1 {
			i++
		}
		if i == first {
			parts = append(parts, strconv.Itoa(numbers[i]))
		} else {
			parts = append(parts, fmt.Sprint(numbers[first], "-", numbers[i]))
		}
	}
	return joinFilled(", ", parts...)
}
