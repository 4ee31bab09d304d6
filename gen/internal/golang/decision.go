package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

// branch is the code of one answer.
type branch struct {
	*sdl.Answer
	code    []jen.Code
	returns bool
}

func (b body) decision(d *sdl.Decision) (code []jen.Code, returns bool) {
	var after *piece
	if c := b.cuts[d]; c != nil {
		after = c.after
	}
	branches := make([]branch, len(d.Answers))
	returns = true
	for n, answer := range d.Answers {
		statements, ends := b.sequence(answer.Body, after)
		branches[n] = branch{answer, append(mark(&answer.Symbol), statements...), ends}
		returns = returns && ends
	}
	switch {
	case d.Value == nil && d.Informal == nil:
		return []jen.Code{freeChoice(branches)}, returns
	case isYesOrNo(d.Answers):
		return b.yesOrNo(d, branches[0], branches[1]), returns
	}
	return []jen.Code{b.manyWays(d, branches)}, returns
}

func (b body) question(d *sdl.Decision) *jen.Statement {
	if d.Value == nil {
		return b.askHost(d.Informal, d.With)
	}
	return b.operand(d.Value, precLiteral+1)
}

func freeChoice(branches []branch) *jen.Statement {
	return jen.Switch(core("Choose").Call()).BlockFunc(func(g *jen.Group) {
		last := len(branches) - 1
		for n, way := range branches[:last] {
			g.Case(jen.Lit(n)).Block(way.code...)
		}
		g.Default().Block(branches[last].code...)
	})
}

func isSingle(r sdl.Range) bool { return r.Low != nil && r.Low == r.High }

func isBool(answer *sdl.Answer) bool {
	return len(answer.Ranges) == 1 && isSingle(answer.Ranges[0]) && answer.Ranges[0].Low.Type.Kind == sdl.KindBool
}

func isYesOrNo(answers []*sdl.Answer) bool {
	if len(answers) != 2 {
		return false
	}
	first, second := answers[0], answers[1]
	return isBool(first) && (isBool(second) || second.Else) || first.Else && isBool(second)
}

func (b body) yesOrNo(d *sdl.Decision, first, second branch) []jen.Code {
	if first.Else {
		first, second = second, first
	}
	var condition *jen.Statement
	switch {
	case first.Ranges[0].Low.Int != 0:
		condition = b.question(d)
	case d.Value != nil:
		condition = b.not(d.Value)
	default:
		condition = jen.Op("!").Add(b.question(d))
	}
	if first.returns {
		return append([]jen.Code{jen.If(condition).Block(first.code...)}, second.code...)
	}
	return []jen.Code{jen.If(condition).Block(first.code...).Else().Block(second.code...)}
}

func (b body) manyWays(d *sdl.Decision, branches []branch) *jen.Statement {
	hasElse, hasRange := false, false
	for _, way := range branches {
		hasElse = hasElse || way.Else
		hasRange = hasRange || slices.ContainsFunc(way.Ranges, func(r sdl.Range) bool { return !isSingle(r) })
	}
	var cases []jen.Code
	for _, way := range branches {
		if way.Else {
			cases = append(cases, jen.Default().Block(way.code...))
			continue
		}
		tests := make([]jen.Code, len(way.Ranges))
		for n, r := range way.Ranges {
			if hasRange {
				tests[n] = b.within(r)
			} else {
				tests[n] = b.expr(r.Low)
			}
		}
		cases = append(cases, jen.Case(tests...).Block(way.code...))
	}
	if !hasElse {
		cases = append(cases, jen.Default().Block(jen.Return(rt("NoAnswer").Call(jen.Id("answer")))))
	}
	asked := b.question(d)
	switch {
	case hasRange:
		return jen.Switch(jen.Id("answer").Op(":=").Add(asked), jen.Empty()).Block(cases...)
	case hasElse:
		return jen.Switch(asked).Block(cases...)
	}
	return jen.Switch(jen.Id("answer").Op(":=").Add(asked), jen.Id("answer")).Block(cases...)
}

func (b body) within(r sdl.Range) *jen.Statement {
	compare := func(operator string, bound *sdl.Expr) *jen.Statement {
		return jen.Id("answer").Op(operator).Add(b.operand(bound, precLiteral+1))
	}
	switch {
	case isSingle(r):
		return compare("==", r.Low)
	case r.Low == nil:
		return compare("<=", r.High)
	case r.High == nil:
		return compare(">=", r.Low)
	}
	return compare(">=", r.Low).Op("&&").Add(compare("<=", r.High))
}
