package diagram

import (
	"strings"
	"unicode"
)

// font is a way of setting text. All use one family, whose widths are known.
type font struct {
	size         float64
	bold, italic bool
	colour       string
}

var (
	titleFont   = font{size: 17, bold: true}
	headingFont = font{size: 12, bold: true, colour: "#444"}
	symbolFont  = font{size: 12}
	smallFont   = font{size: 10}
	detailFont  = font{size: 10, colour: "#444"}
	tagFont     = font{size: 9, italic: true, colour: "#444"}
)

// asciiWidths are those of Helvetica, Arial and Liberation Sans from the space on, in thousandths of the size.
var asciiWidths = [95]uint16{
	278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
	556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
	1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
	667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
	333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
	556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
}

func (f font) width(text string) float64 {
	total := 0.0
	for _, r := range text {
		switch {
		case r >= ' ' && r <= '~':
			total += float64(asciiWidths[r-' '])
		case unicode.Is(unicode.Mn, r):
		case r == '·':
			total += 333
		case r < 0x2000:
			total += 640
		default:
			total += 1000
		}
	}
	if f.bold {
		total *= 1.07
	}
	return total * f.size / 1000
}

func (f font) height() float64 { return f.size * 1.25 }

// line is one line of text.
type line struct {
	text string
	font font
}

// paragraph is lines that are set one below the other.
type paragraph []line

func (p paragraph) size() (width, height float64) {
	for _, l := range p {
		width = max(width, l.font.width(l.text))
		height += l.font.height()
	}
	return width, height
}

// wrap breaks text into lines of about the given width. It breaks at spaces, at
// punctuation in a word that does not fit, and anywhere in one that is far too long.
func (f font) wrap(text string, width float64) paragraph {
	var lines paragraph
	for written := range strings.Lines(text) {
		current := ""
		for _, word := range f.words(printable(written), width) {
			if current != "" && f.width(strings.TrimSpace(current+word)) > width {
				lines = append(lines, line{strings.TrimSpace(current), f})
				current = ""
			}
			current += word
		}
		if current != "" {
			lines = append(lines, line{strings.TrimSpace(current), f})
		}
	}
	return lines
}

// wrapList breaks a list after its commas, and within a name only if that is too long for a line.
func (f font) wrapList(text string, width float64) paragraph {
	var lines []string
	for item := range strings.SplitAfterSeq(text, ", ") {
		if last := len(lines) - 1; last >= 0 && f.width(strings.TrimSpace(lines[last]+item)) <= width {
			lines[last] += item
		} else {
			lines = append(lines, item)
		}
	}
	return f.wrap(strings.Join(lines, "\n"), width)
}

// wrapWithin is wrapList where no line may be wider: one that is gets a smaller size.
func (f font) wrapWithin(text string, width float64) (lines paragraph) {
	for _, l := range f.wrapList(text, width) {
		lines = append(lines, squeezed(l.text, f, width)...)
	}
	return lines
}

// squeezed sets one line in a smaller size if it would be too wide.
func squeezed(text string, f font, width float64) paragraph {
	f.size *= min(1, width/f.width(text))
	return paragraph{{text, f}}
}

func (f font) words(text string, width float64) []string {
	var words []string
	for word := range strings.SplitAfterSeq(text, " ") {
		start, fits := 0, f.width(strings.TrimSpace(word)) <= width
		for i, r := range word {
			// Two letters before a hyphen, as in "D-SETUP", do not make a line.
			atPunctuation := i-start > 3 && r != ' ' && strings.IndexByte("-_/(", word[i-1]) >= 0
			if !fits && (atPunctuation || f.width(word[start:i]) > 2*width) {
				words, start = append(words, word[start:i]), i
			}
		}
		words = append(words, word[start:])
	}
	return words
}

// printable puts text on one line and removes what XML cannot hold.
func printable(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, "\ufffd"), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == 0xfffe || r == 0xffff
	}), " ")
}
