package finding

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"example.com/sdlgen/internal/cells"
	"example.com/sdlgen/sdl"
)

// excerptReach is how many characters are shown on each side of the caret.
const excerptReach = 100

// writeExcerpt prints a source line with a caret under the column of pos.
func writeExcerpt(w io.Writer, pos sdl.Position, line string) {
	if strings.TrimSpace(line) == "" {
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

// printable keeps a file's control characters from reaching the terminal.
func printable(r rune) rune {
	if unicode.IsControl(r) && r != '\t' {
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
