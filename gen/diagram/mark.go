package diagram

import (
	"cmp"
	"fmt"
	"strings"

	"example.com/sdlgen/sdl"
)

// Mark makes a symbol stand out, as one that has changed or whose mutant survived.
type Mark struct {
	Class  string // the class of the symbol's group in the SVG
	Colour string // of the halo around the symbol, as in CSS; yellow if empty
	Label  string // a few words that are written above the symbol
}

var markFont = font{size: 10, bold: true, colour: "#a00020"}

func (d *drawer) markText(symbol *sdl.Symbol) paragraph {
	if symbol == nil {
		return nil
	}
	return markFont.wrap(d.Marks[symbol].Label, symbolWidth)
}

func (m Mark) attributes() string {
	if m.Class == "" {
		return ""
	}
	return ` class="` + escape(m.Class) + `"`
}

// writeHalo keeps within the gap that all symbols have around them.
func (m Mark) writeHalo(svg *strings.Builder, b box) {
	const reach = 4
	fmt.Fprintf(svg, `<rect x="%s" y="%s" width="%s" height="%s" rx="6" fill="%s" fill-opacity="0.55"/>`, number(b.left-reach), number(b.top-reach),
		number(b.width()+2*reach), number(b.height()+2*reach), escape(cmp.Or(m.Colour, "#ffc400")))
}
