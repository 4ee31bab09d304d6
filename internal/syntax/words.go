package syntax

import "strings"

// The words mod, if, then, else and fi are not reserved: each has its meaning only where no name could stand.

// atWord reports whether the token is this word, outside backquotes.
func (p *parser) atWord(word string) bool {
	return p.leaf != nil && p.leaf.Kind == Name && p.text[p.offset] != '`' && strings.EqualFold(p.leaf.Text, word)
}

func (p *parser) acceptWord(word string) bool {
	found := p.atWord(word)
	if found {
		p.advance()
	}
	return found
}

// operator gives the token as it reads after an operand.
func (p *parser) operator() string {
	if p.atWord("mod") {
		return "mod"
	}
	return p.op
}

func (p *parser) endsBranch() bool {
	return p.branches > 0 && (p.atWord("then") || p.atWord("else") || p.atWord("fi"))
}

// conditional reads if a then b else c. It gives nil, and reads nothing, where if is a name.
func (p *parser) conditional() *Node {
	if !p.atWord("if") || p.notIf[p.offset] {
		return nil
	}
	start, next := p.token, p.next
	p.advance()
	// A name cannot be followed by another, so that is surely meant as a condition.
	sure := p.leaf != nil && !p.atWord("mod") && !p.endsBranch() || p.op == "!"
	p.branches++
	defer func() { p.branches-- }()
	condition := p.expression()
	if !p.acceptWord("then") {
		if sure || p.depth > MaxDepth/2 {
			p.unexpected("then")
			return &Node{}
		}
		if p.notIf == nil {
			p.notIf = map[int]bool{}
		}
		p.token, p.next, p.err, p.notIf[start.offset] = start, next, nil, true
		return nil
	}
	yes := p.expression()
	if !p.acceptWord("else") {
		p.unexpected("else")
	}
	no := p.expression()
	p.acceptWord("fi")
	return p.node(If, start.offset, "", condition, yes, no)
}
