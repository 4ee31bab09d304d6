package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/marks"
	"example.com/sdlgen/sdl"
)

// branch is the code of one answer.
type branch struct {
	*sdl.Answer
	code []jen.Code
}

func (b body) decision(p receiver, d *sdl.Decision) (code []jen.Code, returns bool) {
	var after *piece
	if c := b.cuts[d]; c != nil {
		after = c.after
	}
	if marks.IsYesOrNo(d) {
		return b.yesOrNo(p, d, after)
	}
	isFree := d.Value == nil && d.Informal == nil
	branches := make([]branch, len(d.Answers))
	returns = true
	for n, answer := range d.Answers {
		statements, ends := b.nested().answer(answer, after, isFree)
		branches[n], returns = branch{answer, statements}, returns && ends
	}
	switch {
	case isFree:
		return []jen.Code{freeChoice(p, branches)}, returns
	case d.Value != nil && d.Value.Type.Kind == sdl.KindAnySignal:
		return []jen.Code{b.whichSignal(p, d, branches)}, returns
	}
	return []jen.Code{b.manyWays(p, d, branches)}, returns
}

// answer writes a branch, under the answer's words if named is set.
func (b body) answer(answer *sdl.Answer, after *piece, named bool) (code []jen.Code, returns bool) {
	if named {
		code = b.remarks(&answer.Symbol, answer.Text)
	} else {
		code = b.headRemarks(&answer.Symbol)
	}
	statements, returns := b.sequence(b.at(unmarked, &answer.Symbol), answer.Body, after)
	return append(code, statements...), returns
}

func freeChoice(p receiver, branches []branch) *jen.Statement {
	return jen.Switch(p.core("Choose").Call()).BlockFunc(func(g *jen.Group) {
		last := len(branches) - 1
		for n, way := range branches[:last] {
			g.Case(jen.Lit(n)).Block(way.code...)
		}
		g.Default().Block(branches[last].code...)
	})
}

// whichSignal makes the last answer the default if there is no else: the checker has seen that they cover all.
func (b body) whichSignal(p receiver, d *sdl.Decision, branches []branch) *jen.Statement {
	hasElse := slices.ContainsFunc(d.Answers, func(answer *sdl.Answer) bool { return answer.Else })
	return jen.Switch(p.heading(b.asBorrowedSignal(d.Value).Assert(jen.Type()))...).BlockFunc(func(g *jen.Group) {
		for n, way := range branches {
			switch {
			case way.Else:
				g.Default().Block(way.code...)
			case !hasElse && n == len(branches)-1:
				g.Default().Block(append([]jen.Code{gonames.Comment(way.Text)}, way.code...)...)
			default:
				g.Add(b.signalCase(way.Signals).Block(way.code...))
			}
		}
	})
}

func (b body) yesOrNo(p receiver, d *sdl.Decision, after *piece) (code []jen.Code, returns bool) {
	first, second := d.Answers[0], d.Answers[1]
	empty := b.marks.Of(&d.Symbol).Otherwise
	if first == empty || first.Else && empty == nil {
		first, second = second, first
	}
	wanted := !first.Else && first.Ranges[0].Low.Int != 0 || first.Else && second.Ranges[0].Low.Int == 0
	var header []jen.Code
	switch {
	case empty != nil:
		b.usesIs = true
		header = []jen.Code{p.dot("is").Call(b.condition(unmarked, d, wanted))}
	case d.Value == nil:
		header = []jen.Code{b.condition(p, d, wanted)}
	default:
		header = p.heading(b.condition(unmarked, d, wanted))
	}
	then, thenReturns := b.nested().answer(first, after, false)
	statement := jen.If(header...).Block(then...)
	switch {
	case empty != nil:
		code = append([]jen.Code{statement}, b.headRemarks(&empty.Symbol)...)
		if after == nil {
			return code, false
		}
		return append(code, b.jump(unmarked, after)...), true
	case thenReturns:
		otherwise, returns := b.answer(second, after, false)
		return append([]jen.Code{statement}, otherwise...), returns
	}
	otherwise, _ := b.nested().answer(second, after, false)
	return []jen.Code{statement.Else().Block(otherwise...)}, false
}

// condition holds when the question's answer is the wanted one.
func (b body) condition(p receiver, d *sdl.Decision, wanted bool) *jen.Statement {
	switch {
	case wanted:
		return b.question(p, d)
	case d.Value != nil:
		return b.not(d.Value)
	}
	return jen.Op("!").Add(b.question(p, d))
}

// question puts the marks only into a question to the host.
func (b body) question(p receiver, d *sdl.Decision) *jen.Statement {
	if d.Value == nil {
		return b.askHost(p, d.Informal, d.With)
	}
	return b.operand(d.Value, precLiteral+1)
}

func isSingle(r sdl.Range) bool { return r.Low != nil && r.Low == r.High }

func (b body) manyWays(p receiver, d *sdl.Decision, branches []branch) *jen.Statement {
	hasElse, hasRange := false, false
	for _, way := range branches {
		hasElse = hasElse || way.Else
		hasRange = hasRange || slices.ContainsFunc(way.Ranges, func(r sdl.Range) bool { return !isSingle(r) })
	}
	var cases []jen.Code
	for _, way := range branches {
		if way.Else {
			if len(way.code) > 0 {
				cases = append(cases, jen.Default().Block(way.code...))
			}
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
		cases = append(cases, jen.Default().Block(jen.Return(impl("NoAnswer").Call(jen.Id("answer")))))
	}
	asked := b.question(p, d)
	if hasElse && !hasRange {
		if d.Value == nil {
			p = unmarked
		}
		return jen.Switch(p.heading(asked)...).Block(cases...)
	}
	if d.Value != nil && p != unmarked {
		asked = impl("Decide").Call(jen.Id(string(p)), asked)
	}
	if hasRange {
		return jen.Switch(jen.Id("answer").Op(":=").Add(asked), jen.Empty()).Block(cases...)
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
