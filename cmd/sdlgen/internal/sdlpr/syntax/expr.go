package syntax

import "slices"

// maxHeight bounds an expression's tree, as the language does.
const maxHeight = 1000

var precedence = map[string]int{
	"=>": 1, "or": 2, "xor": 2, "and": 3,
	"=": 4, "/=": 4, "<": 4, "<=": 4, ">": 4, ">=": 4, "in": 4,
	"+": 5, "-": 5, "//": 5, "*": 6, "/": 6, "mod": 6, "rem": 6,
}

// Precedence gives how tightly an infix operator binds, from 1 to 6.
func Precedence(op string) int { return precedence[op] }

func (p *parser) expression() *Expr { return p.whole(false) }

// beforeColon reads an expression after which a colon makes no value of a choice.
func (p *parser) beforeColon() *Expr { return p.whole(true) }

func (p *parser) whole(noChoice bool) *Expr {
	defer func(before bool) { p.noChoice = before }(p.noChoice)
	p.noChoice = noChoice
	from := p.peek().from
	e := p.infix(1)
	e.Source = p.source[from:p.tokens[p.next-1].to]
	return e
}

func node(form ExprForm, pos Pos, text string, args ...*Expr) *Expr {
	e := &Expr{Form: form, Pos: pos, Name: Name{Pos: pos}, Text: text, Args: args}
	for _, arg := range args {
		if arg != nil {
			e.height = max(e.height, arg.height+1)
		}
	}
	if e.height > maxHeight {
		fail(pos, "the expression's nesting is deeper than the limit of %d levels", maxHeight)
	}
	return e
}

func named(form ExprForm, name Name, args ...*Expr) *Expr {
	e := node(form, name.Pos, "", args...)
	e.Name = name
	return e
}

func (p *parser) infix(weakest int) *Expr {
	left := p.prefix()
	for !p.asn1 && precedence[p.peek().key] >= weakest {
		op := p.take().key
		_ = op == "and" && p.accept("then") || op == "or" && p.accept("else")
		left = node(Infix, left.Pos, op, left, p.infix(precedence[op]+1))
	}
	return left
}

func (p *parser) prefix() *Expr {
	defer p.nest()()
	pos := p.here()
	if p.at("-") || p.at("not", "+") && !p.asn1 {
		return node(Prefix, pos, p.take().key, p.prefix())
	}
	e := p.primary()
	for !p.asn1 {
		switch {
		case p.accept("("):
			e = node(Apply, pos, "", append([]*Expr{e}, p.arguments(")")...)...)
		case p.accept("["):
			e = node(Apply, pos, "", append([]*Expr{e}, p.arguments("]")...)...)
		case p.accept("!"), p.accept("."):
			e = named(Field, p.name(), e)
		default:
			return e
		}
	}
	return e
}

// arguments reads up to the closing bracket. One that is left out is nil.
func (p *parser) arguments(closing string) (args []*Expr) {
	if !p.at(closing) {
		args = commaList(p, func() *Expr {
			if p.at(",", closing) {
				return nil
			}
			return p.expression()
		})
	}
	p.expect(closing)
	return args
}

var literalForms = map[tokenKind]ExprForm{number: Number, text: Text, hexText: Hex, binaryText: Binary}

func (p *parser) primary() *Expr {
	pos, q := p.here(), p.qualifier()
	var e *Expr
	switch form, isLiteral := literalForms[p.peek().kind]; {
	case isLiteral:
		e = node(form, pos, p.take().text)
	case p.accept("(."):
		e = node(Structure, pos, "", p.arguments(".)")...)
	case p.accept("("):
		e = node(Brackets, pos, "", p.expression())
		p.expect(")")
	case p.accept("{"):
		e = p.braces(pos)
	case p.peek().kind != word:
		p.unexpected("a value")
	case p.asn1:
		e = p.wordOrAlternative()
	case p.accept("if"):
		condition := p.expression()
		p.expect("then")
		yes := p.expression()
		p.expect("else")
		e = node(Conditional, pos, "", condition, yes, p.expression())
		p.expect("fi")
	case (p.ahead(1).kind == word && precedence[p.ahead(1).key] == 0 || p.ahead(1).key == "<<") && p.accept("call"):
		s := p.stimulus()
		if p.at("to") && p.ahead(2).key == ";" {
			p.refuse("a call with a destination inside an expression", "pass the result back in an out parameter")
		}
		return named(Call, s.Name, s.Args...)
	case p.at("input", "output", "unhandled") && p.ahead(1).kind == word && precedence[p.ahead(1).key] == 0:
		p.refuse("an observer's event", observerAdvice)
	default:
		e = p.wordOrAlternative()
	}
	e.Name.Package, e.Name.Sort = q.Package, q.Sort
	return e
}

func (p *parser) wordOrAlternative() *Expr {
	name := p.name()
	if p.asn1 && p.accept(".") { // the first was its module
		name = p.name()
	}
	if !p.noChoice && p.accept(":") {
		return named(Alternative, name, p.expression())
	}
	return named(Word, name)
}

// braces reads a list or a structure. {a -1} and {a (1)} are read as a list, and only the sort can tell.
func (p *parser) braces(pos Pos) *Expr {
	var items []*Expr
	if !p.at("}") {
		items = commaList(p, func() *Expr {
			next := p.ahead(1)
			valueFollows := next.kind != symbol && (p.asn1 || precedence[next.key] == 0) || slices.Contains([]string{"{", "(.", "<<"}, next.key) || p.asn1 && next.key == "-"
			if p.peek().kind == word && valueFollows && (p.asn1 || !p.at("not", "if", "call")) {
				return named(Component, p.name(), p.expression())
			}
			return p.expression()
		})
	}
	p.expect("}")
	return node(Braces, pos, "", items...)
}

// AsComponent reads an item of braces as a field and its value. It gives nil if that cannot be.
func (e *Expr) AsComponent() *Expr {
	switch {
	case e.Form == Component:
		return e
	case e.Form == Infix && e.Text == "-" && e.Args[0].Form == Word:
		return named(Component, e.Args[0].Name, node(Prefix, e.Pos, "-", e.Args[1]))
	case e.Form == Apply && len(e.Args) == 2 && e.Args[0].Form == Word && e.Args[1] != nil:
		return named(Component, e.Args[0].Name, e.Args[1])
	case e.Form == Infix:
		if first := e.Args[0].AsComponent(); first != nil {
			return &Expr{Form: Component, Pos: e.Pos, Name: first.Name, Args: []*Expr{{Form: Infix, Pos: e.Pos, Text: e.Text, Args: []*Expr{first.Args[0], e.Args[1]}}}}
		}
	}
	return nil
}
