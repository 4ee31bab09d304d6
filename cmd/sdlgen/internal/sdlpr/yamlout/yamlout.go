// Package yamlout writes YAML in the style of a hand-written model, and remembers what each line was made from.
package yamlout

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/sdlgen/sdl"
)

type kind uint8

const (
	scalar kind = iota
	list
	mapping
	verbatim
)

// widest is how long a list or map on one line may be.
const widest = 100

// Node is a YAML value.
type Node struct {
	Text  string
	Items []*Node      // of a list, or the values of a map
	Pos   sdl.Position // of its source; zero for that of the node around it

	keys   []string
	kind   kind
	inline bool
}

// Text makes a scalar.
func Text(text string) *Node { return &Node{Text: text} }

// Verbatim makes a node of lines that are YAML already.
func Verbatim(lines string) *Node { return &Node{Text: strings.TrimSpace(lines), kind: verbatim} }

// List makes a list.
func List(items ...*Node) *Node { return &Node{Items: items, kind: list} }

// Texts makes a list of scalars, or just the one.
func Texts(texts ...string) *Node {
	if len(texts) == 1 {
		return Text(texts[0])
	}
	n := List()
	for _, text := range texts {
		n.Add(Text(text))
	}
	return n
}

// Map makes a map of keys and texts in turn.
func Map(pairs ...string) *Node {
	n := &Node{kind: mapping}
	for pair := range slices.Chunk(pairs, 2) {
		n.Put(pair[0], Text(pair[1]))
	}
	return n
}

// At says what the node is made from.
func (n *Node) At(pos sdl.Position) *Node {
	n.Pos = pos
	return n
}

// Inline lets a map stand on one line if it fits.
func (n *Node) Inline() *Node {
	n.inline = true
	return n
}

// Add appends to a list.
func (n *Node) Add(items ...*Node) { n.Items = append(n.Items, items...) }

// Put appends an entry to a map.
func (n *Node) Put(key string, value *Node) *Node {
	n.keys, n.Items = append(n.keys, key), append(n.Items, value)
	return n
}

// PutFilled is Put for a value that is left out if it is empty.
func (n *Node) PutFilled(key string, value *Node) *Node {
	if value != nil && (value.Text != "" || len(value.Items) > 0) {
		n.Put(key, value)
	}
	return n
}

// Join appends the entries of another map.
func (n *Node) Join(other *Node) *Node {
	n.keys, n.Items = append(n.keys, other.keys...), append(n.Items, other.Items...)
	return n
}

// Get gives the value of a key, or nil.
func (n *Node) Get(key string) *Node {
	if i := slices.Index(n.keys, key); i >= 0 {
		return n.Items[i]
	}
	return nil
}

// File is written YAML.
type File struct {
	text  strings.Builder
	lines []*Node
}

// String gives the text.
func (f *File) String() string { return f.text.String() }

// Origin gives the innermost node with a position that a line belongs to, or nil.
func (f *File) Origin(line int) *Node {
	if line < 1 || line > len(f.lines) {
		return nil
	}
	return f.lines[line-1]
}

// Write adds a document.
func (f *File) Write(document *Node) {
	if len(f.lines) > 0 {
		f.line(document, "---")
	}
	f.block(document, document, "", "")
}

func (f *File) line(origin *Node, text string) {
	f.text.WriteString(strings.TrimRight(text, " ") + "\n")
	f.lines = append(f.lines, origin)
}

// block writes a list or a map over several lines. The first begins with lead, and the others with indent.
func (f *File) block(n, origin *Node, lead, indent string) {
	if n.kind == verbatim {
		for line := range strings.SplitSeq(n.Text, "\n") {
			f.line(origin, lead+line)
			lead = indent
		}
		return
	}
	for i, item := range n.Items {
		origin := origin
		if item.Pos.Line > 0 {
			origin = item
		}
		head := lead + "- "
		if n.kind == mapping {
			head = lead + quote(n.keys[i], false) + ": "
		}
		lead = indent
		switch short, fits := item.flow(widest, false); {
		case item.kind == scalar && n.kind == mapping && isProse(item.Text):
			f.line(origin, head+"|-")
			f.block(Verbatim(item.Text), origin, indent+"  ", indent+"  ")
		case item.kind == scalar, fits:
			f.line(origin, head+short)
		case n.kind == list:
			if i > 0 && len(indent) == 2 && (item.Get("transitions") != nil || item.Get("start") != nil) {
				f.line(origin, "")
			}
			f.block(item, origin, head, indent+"  ")
		default:
			f.line(origin, head)
			f.block(item, origin, indent+"  ", indent+"  ")
		}
	}
}

// flow gives a node on one line, and whether it should be written so.
func (n *Node) flow(room int, nested bool) (string, bool) {
	switch {
	case n.kind == scalar && n.Text == "" && !nested:
		return "", true
	case n.kind == scalar:
		return quote(n.Text, nested), len(n.Text) <= room && !strings.Contains(n.Text, "\n")
	case n.kind == verbatim, n.kind == mapping && !n.inline && len(n.Items) > 0, len(n.Items) > room:
		return "", false
	}
	parts := make([]string, len(n.Items))
	for i, item := range n.Items {
		part, fits := item.flow(room, true)
		if !fits || n.kind == list && item.kind != scalar {
			return "", false
		}
		if n.kind == mapping {
			part = quote(n.keys[i], true) + ": " + part
		}
		parts[i], room = part, room-len(part)-2
	}
	if n.kind == list {
		return "[" + strings.Join(parts, ", ") + "]", room >= 0
	}
	return "{" + strings.Join(parts, ", ") + "}", room >= 0
}

func isOdd(r rune) bool { return !unicode.IsPrint(r) }

func isProse(text string) bool {
	return strings.Contains(text, "\n") && text == strings.TrimSpace(text) && !strings.ContainsFunc(strings.ReplaceAll(text, "\n", ""), isOdd)
}

func quote(text string, inFlow bool) string {
	if strings.ContainsFunc(text, isOdd) {
		return strconv.Quote(text)
	}
	negative := len(text) > 1 && text[0] == '-' && text[1] != ' ' && text[1] != '-' && text[1] != '*'
	plain := text != "" && text == strings.TrimSpace(text) && !strings.EqualFold(text, "null") && text != "~" && !strings.HasPrefix(text, "...") &&
		(negative || !strings.ContainsAny(text[:1], "-?:,[]{}#&*!|<>='\"%@`")) &&
		!strings.Contains(text, ": ") && !strings.Contains(text, " #") && !strings.HasSuffix(text, ":") &&
		!(inFlow && strings.ContainsAny(text, ",[]{}?:"))
	switch {
	case plain:
		return text
	case strings.ContainsAny(text, `"\`):
		return "'" + strings.ReplaceAll(text, "'", "''") + "'"
	}
	return `"` + text + `"`
}
