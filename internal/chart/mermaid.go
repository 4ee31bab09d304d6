package chart

import (
	"fmt"
	"strings"
	"unicode"
)

// Mermaid draws the chart as a Mermaid sequence diagram.
func (c *Chart) Mermaid() string {
	var out strings.Builder
	out.WriteString("sequenceDiagram\n")
	if c.empty() {
		return out.String()
	}
	for i, name := range c.Columns {
		fmt.Fprintf(&out, "    participant p%d as %s\n", i, mermaidText(name))
	}
	for _, row := range c.Rows {
		text := mermaidText(row.Text)
		for _, line := range wrapDetail(row.Detail, widestGap) {
			text += "<br/>" + mermaidText(line)
		}
		switch row.Kind {
		case Signal:
			fmt.Fprintf(&out, "    p%d->>p%d: %s\n", row.From, row.To, text)
		case Create:
			fmt.Fprintf(&out, "    p%d-->>p%d: %s\n", row.From, row.To, text)
		case State:
			fmt.Fprintf(&out, "    Note over p%d: %s\n", row.From, text)
		case Break:
			fmt.Fprintf(&out, "    Note over p0,p%d: %s\n", len(c.Columns)-1, text)
		case Alert:
			fmt.Fprintf(&out, "    Note right of p%d: × %s\n", row.From, text)
		default:
			fmt.Fprintf(&out, "    Note right of p%d: %s\n", row.From, text)
		}
	}
	return out.String()
}

// mermaidText writes all that Mermaid might read as syntax or markup as entity
// codes. That includes the colon, because of "wrap:" and "style ...:#".
func mermaidText(text string) string {
	var out strings.Builder
	for _, r := range strings.TrimSpace(printable(text)) {
		if r > unicode.MaxASCII || unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" -_.,()?/", r) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, "#%d;", r)
		}
	}
	if out.Len() == 0 {
		return "#32;"
	}
	return out.String()
}
