package importer

import (
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/sdl"
)

// renamed are the operators that are a function of the language, with the sorts of their argument and result.
// A nil sort is any, or that of the argument.
var renamed = map[string]struct {
	function    string
	arg, result *sort
}{
	"length": {"len", nil, sortInt}, "abs": {"abs", nil, nil}, "float": {"real", nil, sortReal},
	"ceil": {"ceil", sortReal, sortReal}, "floor": {"floor", sortReal, sortReal}, "round": {"round", sortReal, sortReal},
	"trunc": {"trunc", sortReal, sortReal}, "sqrt": {"sqrt", sortReal, sortReal}, "exp": {"exp", sortReal, sortReal},
	"log": {"log", sortReal, sortReal}, "sin": {"sin", sortReal, sortReal}, "cos": {"cos", sortReal, sortReal},
	"tan": {"tan", sortReal, sortReal}, "atan": {"atan", sortReal, sortReal},
	// The rest are the language's own, which sdlgen export writes.
	"int": {"int", nil, sortInt}, "int64": {"int64", nil, sortInt}, "duration": {"duration", nil, sortDuration},
	"address": {"address", nil, sortPId}, "text": {"text", nil, sortString}, "string": {"string", nil, sortString},
	"bytes": {"bytes", nil, sortBytes}, "bits": {"bits", nil, sortBits},
}

var shifts = map[string]string{"shift_left": "<<", "shift_right": ">>", "and_not": "&^"}

// operator translates what is applied and is neither a variable nor a procedure.
func (s *scope) operator(name syntax.Name, args []*syntax.Expr, want *sort) value {
	key := name.Key()
	if len(args) == 0 || slices.Contains(args, nil) {
		fail(name.Pos, "%q is no procedure, or lacks an argument", name.Text)
	}
	if found := find(s, sortsOf, name); found != nil && len(args) == 1 && s.out.exported {
		t := s.sortNamed(name)
		return call(t, s.literalName(t), s.expr(args[0], nil))
	}
	var result value
	switch {
	case key == "any":
		refuse(name.Pos, "the expression any", "ask an external procedure for the value, or use decision any")
	case key == "import", key == "view":
		refuse(name.Pos, "the expression "+key, "ask the variable's owner with a signal")
	case key == "mkstring":
		return s.elements(name.Pos, args, want.required().plain())
	case key == "make":
		return s.structure(&syntax.Expr{Pos: name.Pos, Args: args}, want.required())
	case key == "active", key == "remaining":
		return s.timerTest(key, args)
	case key == "min", key == "max", key == "append", key == "remove":
		return s.variadic(key, args, want.required())
	case len(args) == 1:
		result = s.ofOne(key, args[0], want)
	case len(args) == 2:
		result = s.ofTwo(key, args[0], args[1])
	case len(args) == 3:
		result = s.ofThree(key, args)
	}
	if result.sort != nil {
		return result
	}
	fail(name.Pos, "%q is no variable, procedure or operator that takes %d arguments", name.Text, len(args))
	return value{}
}

// ofOne gives a value without a sort if no operator has the name, as do ofTwo and ofThree.
func (s *scope) ofOne(key string, arg *syntax.Expr, want *sort) value {
	if r, ok := renamed[key]; ok {
		x := s.typed(arg, r.arg)
		if r.result == nil {
			x = unwrapped(x)
			return call(x.sort.plain(), r.function, x)
		} else if key != "length" {
			x = unwrapped(x)
		}
		v := call(r.result, r.function, x)
		if key == "length" {
			v.constant = x.constant || x.sort.kind == sdl.KindArray
		}
		return v
	}
	if key == "exist" {
		return s.exists(arg)
	}
	x := s.expr(arg, nil)
	t := x.sort.required()
	switch {
	case key == "value":
		return call(t, key, x)
	case key == "some":
		return x
	case key == "keys" && t.kind == sdl.KindMap:
		return call(&sort{kind: sdl.KindList, elem: t.key}, key, x)
	case key == "which" && t.kind == sdl.KindChoice:
		which := &sort{kind: sdl.KindEnum}
		for _, f := range s.fieldsOf(t) {
			which.include(&literal{name: f.name})
		}
		return call(which, key, x)
	case key == "present" && t.kind == sdl.KindChoice:
		return s.selected(x)
	case key == "present":
		return call(sortBool, key, x)
	case key == "fix" && t.kind == sdl.KindReal:
		return call(sortInt, "int64", unwrapped(x))
	case key == "fix", key == "chr" && !want.required().is(sdl.KindString):
		return s.convert(x, sortInt)
	case key == "chr":
		return call(sortCharacter, "string", call(sortBytes, "bytes", s.list(&sort{kind: sdl.KindList, elem: sortInt}, []value{x})))
	case key == "num" && t.kind == sdl.KindString:
		return madeOf(x.within(operand)+"[0]", operand, sortInt, x)
	case key == "num":
		return call(sortInt, "int", unwrapped(x))
	case (key == "succ" || key == "pred") && t.kind == sdl.KindEnum:
		return call(t, s.literalName(t), plus(call(sortInt, "int", x), map[string]int64{"succ": 1, "pred": -1}[key]))
	case (key == "first" || key == "last") && t.isSequence():
		index := whole(0)
		if key == "last" {
			index = plus(call(sortInt, "len", x), -1)
		}
		if t.kind == sdl.KindString && key == "last" {
			return slice(x, index, value{})
		} else if t.kind == sdl.KindString {
			return slice(x, index, whole(1))
		}
		return madeOf(x.within(operand)+"["+index.text+"]", operand, t.element(), x)
	}
	return value{}
}

// exists asks first for each optional field on the way, since to look inside an absent one is a fault.
func (s *scope) exists(e *syntax.Expr) value {
	test := call(sortBool, "present", s.expr(e, nil))
	for ; e.Form == syntax.Field && !s.out.exported; e = e.Args[0] {
		s.spend(e.Pos, 10)
		if outer := s.guarded().expr(e.Args[0], nil); outer.sort.kind == sdl.KindOptional {
			test = infix(sortBool, call(sortBool, "present", outer), "&&", test)
		}
	}
	return test
}

func (s *scope) ofTwo(key string, a, b *syntax.Expr) value {
	switch key {
	case "shift_left", "shift_right", "and_not":
		x := s.typed(a, sortInt)
		return infix(x.sort.plain(), x, shifts[key], s.typed(b, sortInt))
	case "power":
		x := unwrapped(s.expr(a, nil))
		return call(x.sort.plain(), key, x, unwrapped(s.expr(b, nil)))
	case "bits":
		return call(sortBits, key, s.typed(a, sortInt), s.typed(b, sortInt))
	case "choice_to_int":
		x := unwrapped(s.expr(a, nil))
		if x.sort.kind != sdl.KindChoice {
			fail(a.Pos, "choice_to_int takes a choice")
		}
		return s.callHelper(sortInt, s.numberHelper(x.sort), x, s.typed(b, sortInt))
	case "val":
		t := s.sortNamed(b.Name)
		return call(t, s.literalName(t), s.typed(a, sortInt))
	case "to_enum", "to_selector":
		x, t := unwrapped(s.expr(a, nil)), s.sortNamed(b.Name)
		if key == "to_selector" && t.kind == sdl.KindChoice {
			t = s.selectionOf(t)
		}
		if x.sort.kind != sdl.KindEnum || t.kind != sdl.KindEnum {
			fail(a.Pos, "%s leads between an enumeration and the alternatives of a choice", key)
		}
		return s.callHelper(t, s.byNameHelper(a.Pos, x.sort, t), x)
	}
	return value{}
}

func (s *scope) ofThree(key string, args []*syntax.Expr) value {
	x := s.expr(args[0], nil)
	t := x.sort.required()
	switch {
	case key == "get" && t.kind == sdl.KindMap:
		return call(t.elem, key, x, s.typed(args[1], t.key), s.typed(args[2], t.elem))
	case key != "substring" || !t.isSequence():
		return value{}
	}
	from, count := s.offset(args[1], -s.firstIndex(t)), args[2]
	// A count of end - start names the end, as sdlgen export writes it.
	if count.Form == syntax.Infix && count.Text == "-" && s.out.exported {
		if end := count.Args[0]; end.Applies("length") {
			return slice(x, from, value{})
		} else if from.text == s.typed(count.Args[1], sortInt).text {
			return slice(x, from, s.typed(end, sortInt))
		}
	}
	if count.Applies("length") && s.out.exported && from.text == "0" {
		return slice(x, value{}, value{})
	} else if from.text == "0" {
		return slice(x, value{}, s.typed(count, sortInt))
	}
	return slice(x, from, infix(sortInt, from, "+", s.typed(count, sortInt)))
}

func (s *scope) variadic(function string, args []*syntax.Expr, want *sort) value {
	values := []value{s.expr(args[0], want.plain())}
	t := values[0].sort.required()
	others := t
	if function == "append" || function == "remove" {
		if others = t.element(); t.kind == sdl.KindMap {
			others = t.key
		}
	}
	for _, arg := range args[1:] {
		values = append(values, s.typed(arg, others))
	}
	return call(t.plain(), function, values...)
}

func (s *scope) timerTest(function string, args []*syntax.Expr) value {
	timer, given := args[0], args[1:]
	if timer.Form == syntax.Apply {
		timer, given = timer.Args[0], timer.Args[1:]
	}
	t := s.signalNamed(timer.Name)
	texts := []string{identifier(t.name)}
	for _, n := range s.arguments(timer.Name, s.fieldsOf(t.sort), given).Items {
		texts = append(texts, n.Text)
	}
	result := sortBool
	if function == "remaining" {
		result = sortDuration
	}
	return word(function+"("+strings.Join(texts, ", ")+")", result)
}
