package golang

import (
	"bytes"
	"go/format"
	"go/scanner"
	"go/token"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	lineWidth = 120
	tabWidth  = 4
	// leastRoom is the width that a comment or a string keeps, however deep it stands.
	leastRoom = 30
)

// formatted is gofmt, and then breaks the lines that are too long, which gofmt never does.
func formatted(source []byte) ([]byte, error) {
	const rounds = 8
	for round := 0; ; round++ {
		text, err := format.Source(source)
		if err != nil || round == rounds {
			return text, err
		}
		if source = breakLines(text); source == nil {
			return text, nil
		}
	}
}

func width[T string | []byte](line T) int {
	return utf8.RuneCountInString(string(line)) + (tabWidth-1)*strings.Count(string(line), "\t")
}

// breakLines breaks each long line once. It gives nil if it could break none.
func breakLines(source []byte) []byte {
	var out bytes.Buffer
	changed := false
	for line := range bytes.Lines(source) {
		if len(line)*tabWidth > lineWidth && width(line) > lineWidth+1 {
			if broken := breakLine(strings.TrimSuffix(string(line), "\n")); broken != "" {
				line, changed = []byte(broken+"\n"), true
			}
		}
		out.Write(line)
	}
	if !changed {
		return nil
	}
	return out.Bytes()
}

// word is a token of one line.
type word struct {
	kind       token.Token
	start, end int
	depth      int // of brackets, from the start of the line; a bracket has the depth outside it
}

func wordsOf(line string) (words []word) {
	var tokens scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(line))
	tokens.Init(file, []byte(line), nil, scanner.ScanComments)
	for depth := 0; ; {
		pos, kind, text := tokens.Scan()
		if kind == token.EOF {
			return words
		}
		if text == "\n" {
			continue
		}
		if text == "" {
			text = kind.String()
		}
		if kind == token.RPAREN || kind == token.RBRACE || kind == token.RBRACK {
			depth--
		}
		words = append(words, word{kind, file.Offset(pos), file.Offset(pos) + len(text), depth})
		if kind == token.LPAREN || kind == token.LBRACE || kind == token.LBRACK {
			depth++
		}
	}
}

// breakLine gives "" for a line that has no good place for a break.
func breakLine(line string) string {
	words := wordsOf(line)
	if len(words) == 0 {
		return ""
	}
	indent := line[:words[0].start]
	if last := words[len(words)-1]; last.kind == token.COMMENT {
		if len(words) == 1 {
			return breakComment(indent, line[last.start:])
		}
		return indent + line[last.start:] + "\n" + line[:last.start]
	}
	if broken := breakCode(line, words); broken != "" {
		return broken
	}
	return breakString(line, words)
}

func breakComment(indent, comment string) string {
	if strings.HasPrefix(comment, "// Code generated") {
		return ""
	}
	room, lines := max(lineWidth-width(indent), leastRoom), []string{"//"}
	for _, each := range strings.Fields(comment)[1:] {
		// A line that starts with a plus could read as a build constraint.
		if last := lines[len(lines)-1]; last != "//" && width(last+" "+each) > room-10 && each[0] != '+' {
			lines = append(lines, "//")
		}
		lines[len(lines)-1] += " " + each
	}
	if len(lines) == 1 {
		return ""
	}
	return indent + strings.Join(lines, "\n"+indent)
}

// breakCode takes the outermost place that helps: after an operator or a comma, or inside a pair of brackets.
func breakCode(line string, words []word) string {
	fits := func(w word) bool { return width(line[:w.end]) <= lineWidth }
	depths := make([]int, len(words))
	for n, w := range words {
		depths[n] = w.depth
	}
	for depth := slices.Min(depths); depth <= slices.Max(depths); depth++ {
		best := -1
		for n, w := range words[:len(words)-1] {
			isBinary := n > 0 && w.kind.Precedence() > 0 && line[w.end] == ' '
			if w.depth == depth && fits(w) && (isBinary || w.kind == token.COMMA) && width(line[words[0].start:w.end]) > leastRoom/2 &&
				(best < 0 || w.kind.Precedence() <= words[best].kind.Precedence()) {
				best = n
			}
		}
		// A comparison reads better whole, with one of its sides opened.
		if best >= 0 && words[best].kind.Precedence() != token.EQL.Precedence() {
			return line[:words[best].end] + "\n" + line[words[best].end:]
		}
		if opened := openBrackets(line, words, depth); opened != "" {
			return opened
		}
		if best >= 0 {
			return line[:words[best].end] + "\n" + line[words[best].end:]
		}
	}
	return ""
}

// openBrackets gives a line to each item of the widest literal at a depth, or to the arguments of the widest call.
func openBrackets(line string, words []word, depth int) string {
	opening, closing := 0, 0
	for n, last := 0, -1; n < len(words); n++ {
		switch w := words[n]; {
		case w.depth != depth, n == 1 && words[0].kind == token.FUNC: // a receiver
		case w.kind == token.LBRACE, w.kind == token.LPAREN:
			last = n
		case (w.kind == token.RBRACE || w.kind == token.RPAREN) && last >= 0 && w.start-words[last].start > words[closing].start-words[opening].start:
			opening, closing = last, n
		}
	}
	first, last := words[opening], words[closing]
	if last.start-first.end < leastRoom/3 || width(line[:first.end]) > lineWidth {
		return ""
	}
	inside := line[first.end:last.start]
	isList := opening == 0 || words[opening-1].end == first.start && words[opening-1].kind != token.PERIOD && words[opening-1].kind.Precedence() == 0 &&
		words[opening-1].kind != token.NOT && words[opening-1].kind != token.LPAREN && words[opening-1].kind != token.LBRACK
	switch {
	case first.kind == token.LBRACE && strings.HasPrefix(inside, " "): // a function's body
		return line[:first.end] + "\n" + inside + "\n" + line[last.start:]
	case first.kind == token.LBRACE:
		var out strings.Builder
		from := 0
		for _, w := range words[opening:closing] {
			if w == first || w.kind == token.COMMA && w.depth == depth+1 {
				out.WriteString(line[from:w.end] + "\n")
				from = w.end
			}
		}
		return out.String() + line[from:last.start] + ",\n" + line[last.start:]
	case !isList || opening == 0 || words[closing-1].kind == token.RBRACE && words[closing-2].kind != token.LBRACE && fitsUpToLiteral(line, words, closing-1):
		return ""
	}
	return line[:first.end] + "\n" + inside + ",\n" + line[last.start:]
}

// fitsUpToLiteral reports whether the literal that ends at a word opens within the width.
func fitsUpToLiteral(line string, words []word, closing int) bool {
	opening := closing - 1
	for opening > 0 && words[opening].depth > words[closing].depth {
		opening--
	}
	return width(line[:words[opening].end]) <= lineWidth && words[closing].start-words[opening].end >= leastRoom/2 &&
		!slices.ContainsFunc(words[:opening], func(w word) bool { return w.kind == token.COMMA && w.depth == words[closing].depth })
}

// breakString makes a sum of a string that passes the end of the line.
func breakString(line string, words []word) string {
	n := slices.IndexFunc(words, func(w word) bool {
		return w.kind == token.STRING && line[w.start] == '"' && width(line[:w.end])+3 > lineWidth
	})
	if n < 0 || n == 0 && len(words) == 1 { // an import
		return ""
	}
	w := words[n]
	text, _ := strconv.Unquote(line[w.start:w.end])
	room := max(lineWidth-width(line[:w.start])-2*tabWidth, leastRoom)
	var parts []string
	for len(text) > room {
		end := strings.LastIndexByte(text[:room], ' ') + 1
		if end < room/2 {
			for end = room; end > 1 && !utf8.RuneStart(text[end]); {
				end--
			}
		}
		parts, text = append(parts, strconv.Quote(text[:end])), text[end:]
	}
	if parts == nil {
		return ""
	}
	return line[:w.start] + strings.Join(append(parts, strconv.Quote(text)), " +\n") + line[w.end:]
}
