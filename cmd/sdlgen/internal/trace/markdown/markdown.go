// Package markdown writes tables in which users' words stay plain text.
package markdown

import (
	"bytes"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
)

// Page is Markdown being written.
type Page struct{ bytes.Buffer }

// Header starts a table.
func (p *Page) Header(titles ...string) {
	p.WriteByte('\n')
	p.Row(titles...)
	p.WriteString(strings.Repeat("|---", len(titles)) + "|\n")
}

// Row adds to a table.
func (p *Page) Row(cells ...string) {
	for _, cell := range cells {
		p.WriteString("| " + Text(cell) + " ")
	}
	p.WriteString("|\n")
}

var escapes = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", `\`, `\\`, "|", `\|`, "`", "\\`", "*", `\*`, "[", `\[`, "]", `\]`, "~", `\~`, "$", `\$`,
	" _", ` \_`, "(_", `(\_`,
)

// Text puts text on one line. An underscore inside a word means nothing to Markdown and is left.
func Text(text string) string {
	return escapes.Replace(" " + finding.Printable(strings.Join(strings.Fields(text), " ")))[1:]
}
