package syntax

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// Error is the first fault in a file.
type Error struct {
	Pos     Pos
	Message string
}

func (e *Error) Error() string { return e.Pos.String() + ": " + e.Message }

// fail unwinds to Parse.
func fail(pos Pos, format string, args ...any) {
	panic(&Error{pos, yamlfile.Shorten(fmt.Sprintf(format, args...))})
}

var asn1Start = regexp.MustCompile(`(?m)^[^'"/]*\bDEFINITIONS\b[\sA-Z]*::=\s*(--.*\s*)*BEGIN\b`)

// IsASN1 tells a file of ASN.1 modules from one of SDL/PR.
func IsASN1(path, source string) bool {
	path = strings.ToLower(path)
	return strings.HasSuffix(path, ".asn") || strings.HasSuffix(path, ".asn1") || strings.Contains(source, "DEFINITIONS") && asn1Start.MatchString(source)
}

// Parse reads a file. With backslashes, a backslash escapes the next character of an SDL string.
func Parse(path, source string, backslashes bool) (file *Unit, err *Error) {
	defer func() {
		if failure := recover(); failure != nil {
			var ok bool
			if err, ok = failure.(*Error); !ok {
				panic(failure)
			}
		}
	}()
	asn1 := IsASN1(path, source)
	p := &parser{scanner: scanner{path: path, source: source, asn1: asn1, backslashes: backslashes && !asn1}}
	p.scan()
	p.readSpellings()
	u := &Unit{Kind: File, Remarks: Remarks{Pos: Pos{File: path, Line: 1, Column: 1}}}
	for asn1 && p.peek().kind != endOfFile {
		u.Units = append(u.Units, p.module())
	}
	if p.content(u); p.peek().kind != endOfFile {
		p.unexpected("a definition, such as system, process or package")
	}
	p.remark(&u.Remarks)
	return u, nil
}

type parser struct {
	scanner
	next        int
	nextComment int
	depth       int
	noChoice    bool              // a colon ends the expression
	spellings   map[string]string // of the names that SDL cannot write
	paramNames  []string          // for the next signal
	asn1File    string            // for the next use
}

func (p *parser) ahead(n int) *token { return &p.tokens[min(p.next+n, len(p.tokens)-1)] }
func (p *parser) peek() *token       { return p.ahead(0) }

func (p *parser) here() Pos {
	return Pos{File: p.path, Line: int(p.peek().line), Column: int(p.peek().column)}
}

func (p *parser) take() *token {
	t := p.peek()
	p.next = min(p.next+1, len(p.tokens)-1)
	return t
}

func (p *parser) at(keys ...string) bool { return slices.Contains(keys, p.peek().key) }

// accept takes a run of keywords or symbols, or nothing.
func (p *parser) accept(run ...string) bool {
	for i, key := range run {
		if p.ahead(i).key != key {
			return false
		}
	}
	p.next += len(run)
	return true
}

func (p *parser) expect(run ...string) {
	for _, key := range run {
		if !p.accept(key) {
			p.unexpected(strconv.Quote(key))
		}
	}
}

func (p *parser) unexpected(wanted string) {
	if t := p.peek(); t.kind != endOfFile {
		fail(p.here(), "expected %s, not %.40q", wanted, p.source[t.from:t.to])
	}
	fail(p.here(), "the file ends where %s should follow", wanted)
}

// refuse gives up on a construct that the language lacks.
func (p *parser) refuse(construct, advice string) {
	fail(p.here(), "%s cannot be imported; %s", construct, advice)
}

// nest is deferred by each rule that can hold itself: defer p.nest()().
func (p *parser) nest() func() {
	if p.depth++; p.depth > yamlfile.MaxDepth {
		fail(p.here(), "the nesting is deeper than the limit of %d levels", yamlfile.MaxDepth)
	}
	return func() { p.depth-- }
}

func (p *parser) name() Name {
	pos := p.here()
	if kind := p.peek().kind; kind != word && kind != number {
		p.unexpected("a name")
	}
	return p.spell(p.take().text, pos)
}

func (p *parser) spell(written string, pos Pos) Name {
	if spelling, ok := p.spellings[written]; ok {
		return Name{Text: spelling, Written: written, Pos: pos}
	}
	return Name{Text: written, Written: written, Pos: pos}
}

// qualifier reads <<package p/type t>>. Its other parts say nothing that the scope does not.
func (p *parser) qualifier() (q Name) {
	if p.accept("<<") {
		for more := true; more; more = p.accept("/") {
			kind := p.name().Key()
			if kind != "type" {
				p.accept("type")
			}
			if name := p.name().Text; kind == "package" {
				q.Package = name
			} else if kind == "type" {
				q.Sort = name
			}
		}
		p.expect(">>")
	}
	return q
}

func (p *parser) identifier() Name {
	q := p.qualifier()
	name := p.name()
	name.Package, name.Sort = q.Package, q.Sort
	return name
}

func commaList[T any](p *parser, item func() T) []T {
	list := []T{item()}
	for p.accept(",") {
		list = append(list, item())
	}
	return list
}

// begin gives the comments that stand before the next token.
func (p *parser) begin() Remarks {
	r := Remarks{Pos: p.here()}
	p.remark(&r)
	return r
}

func (p *parser) remark(r *Remarks) {
	for ; p.nextComment < len(p.comments) && p.comments[p.nextComment].before <= p.next; p.nextComment++ {
		p.understand(p.comments[p.nextComment], r)
	}
}

// trail takes the comments inside what has just been read, and those that end its last line.
func (p *parser) trail(r *Remarks) {
	last := int(p.tokens[max(p.next-1, 0)].line)
	for ; p.nextComment < len(p.comments); p.nextComment++ {
		c := p.comments[p.nextComment]
		trailing := c.before == p.next && c.pos.Line == last && (int(p.peek().line) > last || p.peek().kind == endOfFile)
		if c.before >= p.next && !trailing {
			return
		}
		p.understand(c, r)
	}
}

// end reads the semicolon of a definition or symbol, and the comment before it.
func (p *parser) end(r *Remarks) {
	p.commentSymbol(r)
	p.expect(";")
	for p.accept(";") {
	}
	p.trail(r)
}

func (p *parser) commentSymbol(r *Remarks) {
	if p.at("comment") && p.ahead(1).kind == text {
		p.take()
		r.Notes = append(r.Notes, p.take().text)
	}
}

const markPrefix = "sdlgen "

// expressionMarks have an expression as their value; with is followed by the parameter's name.
var expressionMarks = []string{"with", "value", "as", "type", "into"}

func (p *parser) understand(c comment, r *Remarks) {
	content := strings.TrimSpace(c.text)
	if key, value, ok := cutMark(content); ok {
		mark := Mark{Key: key, Value: value, Pos: c.pos}
		first, _, _ := strings.Cut(key, " ")
		if slices.Contains(expressionMarks, first) {
			inner := &parser{scanner: scanner{path: p.path, source: value}, spellings: p.spellings}
			mark.Expr = inner.wholeExpression(c.pos)
		}
		if first != "name" {
			r.Marks = append(r.Marks, mark)
		}
		return
	}
	words := strings.Fields(content)
	if len(words) == 0 {
		return
	}
	if words[0] != "CIF" {
		r.Notes = append(r.Notes, content)
		return
	}
	// Every other CIF comment places a symbol on a page.
	if len(words) > 5 && strings.EqualFold(words[1], "keep") {
		value := strings.Trim(strings.Join(words[5:], " "), "'")
		switch kind := strings.ToLower(words[4]); {
		case kind == "paramnames":
			p.paramNames = words[5:]
		case kind == "asnfilename":
			p.asn1File = value
		case kind == "hyperlink":
			r.Notes = append(r.Notes, value)
		case strings.HasPrefix(kind, "_req"), strings.HasPrefix(kind, "_rid"):
			r.Notes = append(r.Notes, strings.Trim(words[4], "_")+" "+value)
		}
	}
}

func cutMark(content string) (key, value string, ok bool) {
	if content, ok = strings.CutPrefix(content, markPrefix); !ok {
		return "", "", false
	}
	key, value, ok = strings.Cut(content, ":")
	value = strings.TrimSpace(value)
	if plain, err := strconv.Unquote(value); err == nil && value[0] == '"' {
		value = plain
	}
	return key, strings.ReplaceAll(value, `*\/`, "*/"), ok
}

// WriteMark gives the comment that is read as a mark.
func WriteMark(key, value string) string {
	if strings.HasPrefix(value, `"`) {
		value = strconv.Quote(value)
	}
	return "/* " + markPrefix + key + ": " + strings.ReplaceAll(value, "*/", `*\/`) + " */"
}

func (p *parser) readSpellings() {
	p.spellings = map[string]string{}
	for _, c := range p.comments {
		key, value, _ := cutMark(strings.TrimSpace(c.text))
		if written, ok := strings.CutPrefix(key, "name "); ok && value != "" {
			p.spellings[written] = value
		}
	}
}

// wholeExpression reads the value of a mark, all of which is taken to stand at pos.
func (p *parser) wholeExpression(pos Pos) *Expr {
	defer func() {
		if failure := recover(); failure != nil {
			if err, ok := failure.(*Error); ok {
				err.Pos = pos
			}
			panic(failure)
		}
	}()
	p.scan()
	p.comments = nil
	for i := range p.tokens {
		p.tokens[i].line, p.tokens[i].column = int32(pos.Line), int32(pos.Column)
	}
	e := p.expression()
	if p.peek().kind != endOfFile {
		p.unexpected("the end of the comment")
	}
	return e
}

func (p *parser) mode() sdl.Mode {
	switch {
	case p.accept("in", "/", "out"), p.ahead(2).kind == word && p.accept("inout"):
		return sdl.ModeInOut
	case p.accept("out"):
		return sdl.ModeOut
	}
	p.accept("in")
	return sdl.ModeIn
}
