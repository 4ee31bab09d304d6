package finding

import (
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/sdlgen/internal/cells"
	"example.com/sdlgen/sdl"
)

// excerptReach is how many characters are shown on each side of the caret.
const excerptReach = 100

// longestLine bounds what is done for each of very many findings in one very long line.
const longestLine = 16 << 10

func clipped(line string) string {
	if len(line) > longestLine {
		return strings.ToValidUTF8(line[:longestLine], "")
	}
	return line
}

// Printable keeps control characters, but for tabs and line ends, from reaching a terminal.
func Printable(text string) string { return strings.Map(printable, text) }

// writeExcerpt prints a source line with a caret under the column of pos.
func writeExcerpt(w io.Writer, pos sdl.Position, line string) {
	if line = clipped(line); strings.TrimSpace(line) == "" || pos.Column > longestLine/utf8.UTFMax && len(line) > longestLine-utf8.UTFMax {
		return
	}
	text := []rune(strings.Map(printable, line))
	at := min(max(pos.Column-1, 0), len(text))
	before, after := string(text[:at]), string(text[at:])
	if at > excerptReach {
		before = "..." + string(text[at-excerptReach:at])
	}
	if len(text)-at > excerptReach {
		after = string(text[at:at+excerptReach]) + "..."
	}
	number := fmt.Sprintf("%5d", pos.Line)
	fmt.Fprintf(w, "%s | %s%s\n%s | %s^\n", number, before, after, blanked(number), blanked(before))
}

func printable(r rune) rune {
	if unicode.IsControl(r) && r != '\t' && r != '\n' || unicode.Is(unicode.Bidi_Control, r) {
		return unicode.ReplacementChar
	}
	return r
}

// blanked gives white space that a terminal shows as wide as text.
func blanked(text string) string {
	var blank strings.Builder
	for _, r := range text {
		if r == '\t' {
			blank.WriteByte('\t')
		} else {
			blank.WriteString(strings.Repeat(" ", cells.OfRune(r)))
		}
	}
	return blank.String()
}
