package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/sdlgen/internal/yamlfile"
)

type tokenKind uint8

const (
	endOfFile tokenKind = iota
	word
	number
	text
	hexText
	binaryText
	symbol
)

type token struct {
	kind         tokenKind
	text         string
	key          string // of a word, in lower case; of a symbol, itself
	line, column int32
	from, to     int32 // its bytes
}

type comment struct {
	text   string
	pos    Pos
	before int // the index of the next token
}

type scanner struct {
	path, source string
	asn1         bool
	backslashes  bool // escape a quote, as in OpenGEODE

	offset, line, column int
	tokens               []token
	comments             []comment
}

var symbols = []string{"::=", "...", ":=", "/=", "<=", ">=", "=>", "->", "//", "(.", ".)", "<<", ">>", "..", "-*"}

func (s *scanner) pos() Pos { return Pos{File: s.path, Line: s.line, Column: s.column} }

func (s *scanner) skip(bytes int) string {
	passed := s.source[s.offset : s.offset+bytes]
	for _, r := range passed {
		if s.column++; r == '\n' {
			s.line, s.column = s.line+1, 1
		}
	}
	s.offset += bytes
	return passed
}

func isLetter(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func (s *scanner) scan() {
	s.line, s.column = 1, 1
	for {
		s.skip(len(s.source) - s.offset - len(strings.TrimLeftFunc(s.source[s.offset:], unicode.IsSpace)))
		rest, pos := s.source[s.offset:], s.pos()
		if len(s.tokens)+len(s.comments) > yamlfile.MaxEntries {
			fail(pos, "the file has more than the limit of %d words, signs and comments; split it into several", yamlfile.MaxEntries)
		}
		t := token{line: int32(s.line), column: int32(s.column), from: int32(s.offset)}
		first, size := utf8.DecodeRuneInString(rest)
		switch {
		case rest == "":
			s.tokens = append(s.tokens, t)
			return
		case strings.HasPrefix(rest, "/*"), strings.HasPrefix(rest, "--"):
			s.comments = append(s.comments, comment{s.comment(rest), pos, len(s.tokens)})
			continue
		case first == '\'' || first == '"':
			t.kind, t.text = s.quoted(rest)
		case isLetter(first):
			t.kind, t.text = s.wordOrNumber(rest)
			t.key = strings.ToLower(t.text)
		default:
			for _, long := range symbols {
				if strings.HasPrefix(rest, long) && !(s.asn1 && strings.ContainsAny(long, "()")) {
					size = len(long)
					break
				}
			}
			t.kind, t.text = symbol, s.skip(size)
			t.key = t.text
		}
		t.to = int32(s.offset)
		s.tokens = append(s.tokens, t)
	}
}

func (s *scanner) comment(rest string) string {
	if rest[0] == '/' {
		end := strings.Index(rest[2:], "*/")
		if end < 0 {
			fail(s.pos(), "the comment has no end; close it with */")
		}
		return s.skip(end + 4)[2 : end+2]
	}
	// In ASN.1 a second pair of dashes ends the comment. Tools let one that begins a line have all of it.
	closes := s.asn1 && len(s.tokens) > 0 && int(s.tokens[len(s.tokens)-1].line) == s.line
	end := len(rest) - len(strings.TrimLeft(rest, "-"))
	for ; end < len(rest) && rest[end] != '\n'; end++ {
		if closes && strings.HasPrefix(rest[end:], "--") {
			end = len(rest) - len(strings.TrimLeft(rest[end:], "-"))
			break
		}
	}
	return strings.Trim(s.skip(end), "-")
}

func (s *scanner) wordOrNumber(rest string) (tokenKind, string) {
	digits := func(from int) int { return len(rest) - len(strings.TrimLeft(rest[from:], "0123456789")) }
	end := digits(0)
	if end > 0 && strings.HasPrefix(rest[end:], ".") && digits(end+1) > end+1 {
		end = digits(end + 1)
	}
	if end > 0 && end+1 < len(rest) && rest[end]|0x20 == 'e' {
		exponent := end + 1
		if rest[exponent] == '+' || rest[exponent] == '-' {
			exponent++
		}
		if digits(exponent) > exponent {
			end = digits(exponent)
		}
	}
	if next, _ := utf8.DecodeRuneInString(rest[end:]); end > 0 && !isLetter(next) {
		return number, s.skip(end)
	}
	for end < len(rest) {
		r, size := utf8.DecodeRuneInString(rest[end:])
		next, _ := utf8.DecodeRuneInString(rest[end+size:])
		if !isLetter(r) && !(s.asn1 && r == '-' && isLetter(next)) {
			break
		}
		end += size
	}
	return word, s.skip(end)
}

var escapes = map[byte]byte{'\'': '\'', '"': '"', '\\': '\\', 'n': '\n', 't': '\t', 'r': '\r'}

func (s *scanner) quoted(rest string) (tokenKind, string) {
	var content strings.Builder
	quote, end := rest[0], 1
	for ; ; end++ {
		if end == len(rest) {
			fail(s.pos(), "the string has no end; close it with %c", quote)
		}
		c, more := rest[end], end+1 < len(rest)
		if c == '\\' && s.backslashes && more && escapes[rest[end+1]] != 0 {
			end++
			c = escapes[rest[end]]
		} else if c == quote && more && rest[end+1] == quote {
			end++
		} else if c == quote {
			break
		}
		content.WriteByte(c)
	}
	pos, suffix := s.pos(), rest[end+1:]
	after, _ := utf8.DecodeRuneInString(suffix[min(1, len(suffix)):])
	if suffix == "" || isLetter(after) || !strings.Contains("hHbB", suffix[:1]) {
		s.skip(end + 1)
		return text, content.String()
	}
	s.skip(end + 2)
	kind, allowed := hexText, "0123456789abcdefABCDEF"
	if suffix[0]|0x20 == 'b' {
		kind, allowed = binaryText, "01"
	}
	digits := strings.Join(strings.Fields(content.String()), "")
	if strings.Trim(digits, allowed) != "" {
		fail(pos, "a string that ends in %c holds only the digits %s", suffix[0], allowed)
	}
	return kind, digits
}
