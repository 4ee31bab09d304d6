package syntax

import (
	"errors"
	"strconv"
	"strings"
	"time"
	"unicode"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// token is an operand, or an operator if leaf is nil. At the end op is empty too.
type token struct {
	offset int
	op     string
	leaf   *Node
}

// operators has the longer before those that start it.
var operators = strings.Fields(`<<= >>= &^= && || == != <= >= << >> &^ ++ -- += -= *= /= %= &= |= ^= := ..
	+ - * / % & | ^ ! < > = ( ) [ ] { } , . : ;`)

// advance reads the next token.
func (p *parser) advance() {
	afterDot := p.op == "."
	for p.next < len(p.text) && unicode.IsSpace(p.text[p.next]) {
		p.next++
	}
	p.token = token{offset: p.next}
	if p.err != nil || p.next == len(p.text) {
		return
	}
	switch r := p.text[p.next]; {
	case r >= '0' && r <= '9' && !afterDot:
		p.scanNumber()
	case isWordRune(r):
		p.operand(Name, p.scanWord(false))
	case r == '`':
		p.operand(Name, p.scanQuoted('`'))
	case r == '“':
		p.operand(String, p.scanQuoted('”'))
	case r == '\'':
		p.operand(String, p.scanQuoted('\''))
	case r == '"':
		text, err := strconv.Unquote(`"` + p.scanQuoted('"') + `"`)
		if err != nil {
			p.fail(p.offset, "the string has a bad escape or a line break")
		}
		p.operand(String, text)
	default:
		p.scanOperator()
	}
}

func (p *parser) operand(kind Kind, text string) {
	if p.err == nil {
		p.leaf = &Node{Kind: kind, Offset: p.offset, Text: text}
	}
}

func isWordRune(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

// IsWord reports whether name can be written without backquotes.
func IsWord(name string) bool {
	return name != "" && (name[0] < '0' || name[0] > '9') && !strings.ContainsFunc(name, func(r rune) bool { return !isWordRune(r) })
}

func (p *parser) scanWord(fractions bool) string {
	for ; p.next < len(p.text); p.next++ {
		r := p.text[p.next]
		fraction := fractions && r == '.' && p.next+1 < len(p.text) && unicode.IsDigit(p.text[p.next+1])
		if !isWordRune(r) && !fraction {
			break
		}
	}
	return string(p.text[p.offset:p.next])
}

func (p *parser) scanNumber() {
	word := p.scanWord(true)
	number, err := yamlfile.ParseInt(word)
	if err == nil {
		p.leaf = &Node{Kind: Int, Offset: p.offset, Int: number}
	} else if errors.Is(err, strconv.ErrRange) {
		p.fail(p.offset, "the number %.40s overflows int", word)
	} else if length, err := time.ParseDuration(strings.ToLower(word)); err == nil {
		p.leaf = &Node{Kind: Duration, Offset: p.offset, Int: int64(length)}
	} else if strings.Contains(word, ".") {
		p.scanReal(word)
	} else {
		p.operand(Name, word)
	}
}

// scanReal needs a point in the number, since 1e3 is a name.
func (p *parser) scanReal(word string) {
	if strings.HasSuffix(strings.ToLower(word), "e") && p.next < len(p.text) && strings.ContainsRune("+-", p.text[p.next]) {
		p.next++
		word = p.scanWord(false)
	}
	number, err := strconv.ParseFloat(word, 64)
	switch {
	case err == nil:
		p.leaf = &Node{Kind: Real, Offset: p.offset, Real: number}
	case errors.Is(err, strconv.ErrRange):
		p.fail(p.offset, "the number %.40s overflows real", word)
	default:
		p.fail(p.offset, "%.40s is neither a number nor a duration such as 1.5s", word)
	}
}

func (p *parser) scanQuoted(closing rune) string {
	for p.next++; p.next < len(p.text); p.next++ {
		if r := p.text[p.next]; r == closing {
			p.next++
			return string(p.text[p.offset+1 : p.next-1])
		} else if r == '\\' && closing == '"' {
			p.next++
		}
	}
	p.next = len(p.text)
	p.fail(p.offset, "the quote is never closed")
	return ""
}

func (p *parser) scanOperator() {
	var ahead [3]byte
	for i, r := range p.text[p.next:min(p.next+len(ahead), len(p.text))] {
		if r <= unicode.MaxASCII {
			ahead[i] = byte(r)
		} else if names.Clean(string(r)) == "-" {
			ahead[i] = '-'
		}
	}
	for _, op := range operators {
		if string(ahead[:len(op)]) == op {
			p.op = op
			p.next += len(op)
			return
		}
	}
	p.fail(p.offset, "unexpected %q; put a name that holds it in backquotes", p.text[p.next])
}
