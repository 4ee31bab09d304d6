// Package syntax parses the formal text of a model. It is Go's expression syntax, except
// that keywords are ordinary names, backquotes hold a name, a leading zero is not octal,
// and there are durations, ranges, mod and if; go/parser can be taught none of these.
package syntax

import (
	"fmt"
	"regexp"
	"strings"
)

// MaxDepth limits how deep an expression's tree is, and so the length of a chain of operators.
const MaxDepth = 1000

// Kind is the sort of a Node.
type Kind uint8

// The sorts.
const (
	Name      Kind = iota // Text
	Int                   // Int
	Duration              // Int nanoseconds
	String                // Text
	Unary                 // Text Args[0]
	Binary                // Args[0] Text Args[1]
	Select                // Args[0].Text
	Index                 // Args[0][Args[1]]
	Slice                 // Args[0][Args[1]:Args[2]]; a bound may be nil
	Call                  // Args[0](Args[1:])
	Composite             // Args[0]{Args[1:]}; Args[0] is nil in {...} and [...]
	Keyed                 // Args[1]: Args[0], in a Composite; Text is Args[1] if that is a name
	ListType              // []Args[0]
	Range                 // Args[0]..Args[1]; an end may be nil
	Assign                // Args[0] Text= Args[1]
	Real                  // Real
	If                    // if Args[0] then Args[1] else Args[2]
)

// Node is a piece of formal text.
type Node struct {
	Kind   Kind
	Offset int // in characters from the start of the text
	Text   string
	Int    int64
	Real   float64
	Args   []*Node
	height int
}

// Error is the first fault in a text.
type Error struct {
	Offset  int
	Message string
}

type parser struct {
	token
	text  []rune
	next  int
	depth int
	err   *Error

	branches int          // how many branches of an if are being read
	notIf    map[int]bool // the offsets where "if" has proved to be a name
}

func parse[T any](text string, read func(*parser) T) (T, *Error) {
	p := &parser{text: []rune(text)}
	p.advance()
	result := read(p)
	if !p.atEnd() {
		p.unexpected("an operator or the end")
	}
	return result, p.err
}

// Expression parses one expression.
func Expression(text string) (*Node, *Error) { return parse(text, (*parser).expression) }

// Sequence parses what a for loop runs over: an expression or a Range.
func Sequence(text string) (*Node, *Error) { return parse(text, (*parser).span) }

// Assignments parses assignments with semicolons between them. x++ comes back as x += 1.
func Assignments(text string) ([]*Node, *Error) {
	return parse(text, func(p *parser) (list []*Node) {
		for more := true; more; more = p.accept(";") && !p.atEnd() {
			list = append(list, p.assignment())
		}
		return list
	})
}

// Answers parses a decision's answer: expressions, Ranges and Unary comparisons such as
// "< 10", with commas between them.
func Answers(text string) ([]*Node, *Error) {
	return parse(text, func(p *parser) (list []*Node) {
		for more := true; more; more = p.accept(",") {
			if op := p.token; Precedence(op.op) == comparison || op.op == "=" || op.op == "/=" {
				p.advance()
				list = append(list, p.node(Unary, op.offset, op.op, p.expression()))
			} else {
				list = append(list, p.span())
			}
		}
		return list
	})
}

const comparison = 3

// Precedence gives how tightly a binary operator binds, from 1 to 5, or 0 if op is none.
func Precedence(op string) int {
	switch op {
	case "||":
		return 1
	case "&&":
		return 2
	case "==", "!=", "<", "<=", ">", ">=":
		return comparison
	case "+", "-", "|", "^":
		return 4
	case "*", "/", "%", "<<", ">>", "&", "&^", "mod":
		return 5
	}
	return 0
}

func (p *parser) assignment() *Node {
	target := p.expression()
	op := p.token
	switch {
	case p.accept("++"), p.accept("--"):
		return p.node(Assign, op.offset, op.op[:1], target, &Node{Kind: Int, Offset: op.offset, Int: 1})
	case strings.HasSuffix(op.op, "="):
		p.advance()
		return p.node(Assign, op.offset, strings.TrimRight(op.op, ":="), target, p.expression())
	}
	p.unexpected("= as in x = x + 1")
	return nil
}

func (p *parser) span() *Node {
	var low, high *Node
	offset := p.offset
	if p.op != ".." {
		low = p.expression()
	}
	if !p.accept("..") {
		return low
	}
	if low == nil || !p.atEnd() && p.op != "," {
		high = p.expression()
	}
	return p.node(Range, offset, "", low, high)
}

func (p *parser) expression() *Node { return p.binary(1) }

func (p *parser) binary(weakest int) *Node {
	left := p.unary()
	for Precedence(p.operator()) >= weakest {
		op := token{offset: p.offset, op: p.operator()}
		p.advance()
		left = p.node(Binary, op.offset, op.op, left, p.binary(Precedence(op.op)+1))
	}
	return left
}

func (p *parser) unary() *Node {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > MaxDepth {
		p.tooDeep()
	}
	if op := p.token; p.accept("!") || p.accept("-") || p.accept("^") || p.accept("+") {
		return p.node(Unary, op.offset, op.op, p.unary())
	}
	n := p.primary()
	for offset := p.offset; p.err == nil; offset = p.offset {
		switch {
		case p.accept("."):
			n = p.selector(n)
		case p.accept("("):
			n = p.node(Call, n.Offset, "", p.elements(n, ")")...)
		case p.accept("{"):
			n = p.node(Composite, n.Offset, "", p.elements(n, "}")...)
		case p.accept("["):
			n = p.subscript(n, offset)
		default:
			return n
		}
	}
	return nil
}

func (p *parser) primary() *Node {
	first := p.token
	if n := p.conditional(); n != nil {
		return n
	}
	switch {
	case first.leaf != nil:
		p.advance()
		return first.leaf
	case p.accept("("):
		n := p.expression()
		p.expect(")")
		return n
	case p.accept("{"):
		return p.node(Composite, first.offset, "", p.elements(nil, "}")...)
	case p.accept("["):
		elements := p.elements(nil, "]")
		if len(elements) == 1 && (p.leaf != nil || p.op == "[") && !p.endsBranch() {
			return p.listType(first.offset)
		}
		return p.node(Composite, first.offset, "", elements...)
	}
	p.unexpected("a value")
	return nil
}

// listType reads what follows the first [] of a type.
func (p *parser) listType(offset int) *Node {
	lists := 1
	for ; p.accept("["); lists++ {
		p.expect("]")
	}
	n := p.name()
	if p.accept(".") {
		n = p.selector(n)
	}
	for range lists {
		n = p.node(ListType, offset, "", n)
	}
	return n
}

func (p *parser) name() *Node {
	n := p.leaf
	if n == nil || n.Kind != Name {
		p.unexpected("a name")
		return &Node{}
	}
	p.advance()
	return n
}

func (p *parser) selector(of *Node) *Node {
	name := p.name()
	return p.node(Select, name.Offset, name.Text, of)
}

func (p *parser) subscript(list *Node, offset int) *Node {
	var low, high *Node
	if p.op != ":" {
		low = p.expression()
	}
	if !p.accept(":") {
		p.expect("]")
		return p.node(Index, offset, "", list, low)
	}
	if p.op != "]" {
		high = p.expression()
	}
	p.expect("]")
	return p.node(Slice, offset, "", list, low, high)
}

// elements gives head, and then what stands before the closing bracket.
func (p *parser) elements(head *Node, closing string) []*Node {
	list := []*Node{head}
	for more := true; more && p.op != closing; more = p.accept(",") {
		n := p.expression()
		if n != nil && closing == "}" && p.accept(":") {
			name := ""
			if n.Kind == Name {
				name = n.Text
			}
			n = p.node(Keyed, n.Offset, name, p.expression(), n)
		}
		list = append(list, n)
	}
	p.expect(closing)
	return list
}

func (p *parser) node(kind Kind, offset int, text string, args ...*Node) *Node {
	n := &Node{Kind: kind, Offset: offset, Text: text, Args: args}
	for _, arg := range args {
		if arg != nil {
			n.height = max(n.height, arg.height+1)
		}
	}
	if n.height > MaxDepth {
		p.tooDeep()
	}
	return n
}

func (p *parser) atEnd() bool { return p.op == "" && p.leaf == nil }

func (p *parser) accept(op string) bool {
	if p.op != op {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(op string) {
	if !p.accept(op) {
		p.unexpected(op)
	}
}

var goOperators = map[string]string{"and": "&&", "or": "||", "rem": "%", "xor": "^", "=": "==", "/=": "!="}

var spacedUnit = regexp.MustCompile(`\b\d+ +(ns|us|ms|s|m|h)$`)

func (p *parser) unexpected(wanted string) {
	found := string(p.text[p.offset:p.next])
	advice := ""
	switch op := goOperators[strings.ToLower(found)]; {
	case p.atEnd():
		p.fail(p.offset, "the expression ends where %s should follow; inside { } or [ ], put one that holds a comma in quotes", wanted)
	case op != "":
		advice = "; write " + op
	case spacedUnit.MatchString(string(p.text[:p.next])):
		advice = "; a duration has no space before its unit, as in 2s"
	case p.leaf != nil && p.leaf.Kind == Name:
		advice = "; join the words of a name with _, and write ! for not"
	}
	p.fail(p.offset, "expected %s, not %.40q%s", wanted, found, advice)
}

func (p *parser) tooDeep() {
	p.fail(0, "the expression's nesting is deeper than the limit of %d levels", MaxDepth)
}

// fail keeps the first fault, and ends the text so that every loop stops.
func (p *parser) fail(offset int, format string, args ...any) {
	if p.err == nil {
		p.err = &Error{offset, fmt.Sprintf(format, args...)}
	}
	p.token = token{offset: p.next}
}
