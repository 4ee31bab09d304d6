package importer

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// The bodies of the shared procedures that spell out what a dialect has built in.
const (
	writing = `
note: Built into OpenGEODE. The host says where the text goes%s.
external: true
params: {text: string}`

	nearlyEqual = `
note: OpenGEODE takes reals for equal if they differ by less than one part in 100,000.
params: {a: real, b: real}
returns: bool
start:
  - return: a == b || abs(a - b) < 0.00001 * max(abs(a), abs(b))`

	integerImage = `
note: As Ada writes a number, with a blank in the place of a plus sign.
params: {n: int64}
returns: string
start:
  - return: if n < 0 then text(n) else " " + text(n)`

	booleanImage = `
params: {truth: bool}
returns: string
start:
  - return: if truth then "TRUE" else "FALSE"`

	realImage = `
note: As Ada writes a real, with 15 digits and an exponent.
params: {x: real}
returns: string
variables: {exponent: int, digits: string}
start:
  - decision: Zero?
    value: x == 0
    answers:
      true: [{return: '" 0.00000000000000E+00"'}]
      false: [{assign: exponent = int(floor(log(abs(x)) / log(10.0))) - 1}]
  - label: Scale
  - assign: digits = text(int64(round(abs(x) / power(10.0, exponent) * 1.0e14)))
  - decision: Too many digits?
    value: len(digits) > 15
    answers:
      true: [{assign: exponent++}, {join: Scale}]
      false: []
  - assign: digits = digits[:1] + "." + digits[1:] + (if exponent < 0 then "E-" else "E+")
  - return: (if x < 0 then "-" else " ") + digits + (if abs(exponent) < 10 then "0" else "") + text(abs(exponent))`
)

// helper declares a shared procedure at its first use, and gives its name.
func (s *scope) helper(name, body string) string {
	return s.madeHelper(name, func() *yamlout.Node { return yamlout.Verbatim(body) })
}

func (s *scope) madeHelper(wanted string, body func() *yamlout.Node) string {
	if s.out.helpers[wanted] == "" {
		name := s.out.procedures.claim(s.importer, wanted, "operator", s.isWritten)
		s.out.helpers[wanted] = name
		var file yamlout.File
		file.Write(yamlout.Map("procedure", name))
		head := file.String()
		file = yamlout.File{}
		file.Write(body())
		s.out.add("operators", "procedures", yamlout.Verbatim(head+file.String()), syntax.Remarks{})
	}
	return s.out.helpers[wanted]
}

func (s *scope) callHelper(result *sort, name string, args ...value) value {
	v := call(result, identifier(name), args...)
	v.constant = false
	return v
}

func (s *scope) eachHelper(operator, formula string) string {
	params := "a: list of bool, b: list of bool"
	if operator == "not" {
		params = "a: list of bool"
	}
	return s.helper("Each "+operator, fmt.Sprintf(`
params: {%s}
returns: list of bool
variables: {result: list of bool}
start:
  - for: i
    in: 0..len(a) - 1
    do:
      - assign: result = append(result, %s)
  - return: result`, params, formula))
}

// function writes a helper that builds its result in a loop.
func (s *scope) function(t *sort, param, paramType, last, step string) *yamlout.Node {
	loop := yamlout.Map("for", "i", "in", "0.."+last).Put("do", yamlout.List(yamlout.Map("assign", step)))
	return yamlout.Map().Put("params", yamlout.Map(param, paramType).Inline()).Put("returns", yamlout.Text(s.spell(t))).
		Put("variables", yamlout.Map("result", s.spell(t)).Inline()).Put("start", yamlout.List(loop, yamlout.Map("return", "result")))
}

func (s *scope) fillHelper(t *sort) string {
	return s.madeHelper("Filled "+s.spell(t), func() *yamlout.Node {
		return s.function(t, "element", s.spell(t.elem), strconv.Itoa(t.length-1), "result[i] = element")
	})
}

// blankHelper makes a string of some length, by doubling so as to take few steps.
func (s *scope) blankHelper(t *sort) string {
	one := map[sdl.Kind]string{sdl.KindBytes: `hex("00")`, sdl.KindBits: `bits("0")`, sdl.KindString: `"\x00"`}[t.kind]
	if t = t.plain(); t.kind == sdl.KindList {
		one = "[" + s.zero(t.elem).text + "]"
	}
	return s.madeHelper("Blank "+s.spell(t), func() *yamlout.Node {
		return s.function(t, "size", "int", "30", fmt.Sprintf("result = if 2 * len(result) >= size then (result + result + %s)[:size] else result + result + %[1]s", one))
	})
}

// mapping writes a helper that gives a result for each value of an enumeration.
func (s *scope) mapping(from, to *sort, result func(*literal) string) *yamlout.Node {
	answers := yamlout.Map()
	for _, l := range from.values {
		answers.Put(l.name, yamlout.List(yamlout.Map("return", result(l)).Inline()))
	}
	return yamlout.Map().Put("params", yamlout.Map("given", s.spell(from)).Inline()).Put("returns", yamlout.Text(s.spell(to))).
		Put("start", yamlout.List(yamlout.Map("decision", "Which?", "value", "given").Put("answers", answers)))
}

func (s *scope) byNameHelper(pos syntax.Pos, from, to *sort) string {
	return s.madeHelper(from.name+" to "+to.name, func() *yamlout.Node {
		return s.mapping(from, to, func(l *literal) string {
			same := to.literals[names.Key(l.name)]
			if same == nil {
				fail(pos, "%s has no value %q, which %s has", to.name, l.name, from.name)
			}
			return s.literal(to, same).text
		})
	})
}

func (s *scope) numberHelper(choice *sort) string {
	return s.madeHelper(choice.name+" to int", func() *yamlout.Node {
		answers := yamlout.Map()
		for _, f := range s.fieldsOf(choice) {
			if f.sort.kind == sdl.KindInt {
				answers.Put(f.name, yamlout.List(yamlout.Map("return", "given."+identifier(f.name))))
			}
		}
		answers.Put("else", yamlout.List(yamlout.Map("return", "otherwise")))
		return yamlout.Map().Put("params", yamlout.Map("given", s.spell(choice), "otherwise", "int64").Inline()).Put("returns", yamlout.Text("int64")).
			Put("start", yamlout.List(yamlout.Map("decision", "Which?", "value", "given").Put("answers", answers)))
	})
}

// image gives the text that OpenGEODE's write prints for a value.
func (s *scope) image(e *syntax.Expr) value {
	var want *sort
	if e.Form == syntax.Hex {
		want = sortString
	}
	v := unwrapped(s.expr(e, want))
	switch t := v.sort; t.kind {
	case sdl.KindString, sdl.KindBytes:
		return s.convert(v, sortString)
	case sdl.KindInt:
		return s.callHelper(sortString, s.helper("Integer image", integerImage), v)
	case sdl.KindReal:
		return s.callHelper(sortString, s.helper("Real image", realImage), v)
	case sdl.KindBool:
		return s.callHelper(sortString, s.helper("Boolean image", booleanImage), v)
	case sdl.KindPId, sdl.KindDuration, sdl.KindBits:
		return call(sortString, "text", v)
	case sdl.KindEnum:
		return s.callHelper(sortString, s.madeHelper(t.name+" image", func() *yamlout.Node {
			return s.mapping(t, sortString, func(l *literal) string {
				if t.selects != nil {
					return strconv.Quote(strings.ToUpper(wordJoiner.Replace(l.name)) + "_PRESENT")
				}
				return strconv.Quote(strings.ToUpper(wordJoiner.Replace(l.name)))
			})
		}), v)
	}
	fail(e.Pos, "a value of %s cannot be written; write its parts", s.describe(v.sort))
	return value{}
}

func (s *scope) write(procedure string, args []*syntax.Expr) *yamlout.Node {
	text := fixed(`""`, sortString)
	for i, arg := range args {
		if arg == nil {
			continue
		} else if part := s.image(arg); i == 0 {
			text = part
		} else {
			s.spend(arg.Pos, len(text.text)/64)
			text = infix(sortString, text, "+", part)
		}
	}
	ending := map[string]string{"writeln": ", and ends the line"}[procedure]
	return yamlout.Map("call", s.helper(procedure, fmt.Sprintf(writing, ending))).Put("with", yamlout.Map("text", text.text).Inline())
}
