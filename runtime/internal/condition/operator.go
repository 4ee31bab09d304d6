package condition

import (
	"cmp"
	"reflect"
	"strings"

	"example.com/sdlgen/internal/names"
)

func unary(operator string, o operand) operand {
	switch operator {
	case "!":
		flag := o.as(boolSort).flag
		return truth(func() bool { return !flag() })
	case "^":
		return binary("^", whole(intType, func() int64 { return -1 }), o)
	case "-":
		if o.sort == realSort {
			return operand{sort: realSort, real: func() float64 { return -o.real() }}
		}
	}
	return binary(operator, whole(intType, func() int64 { return 0 }), o)
}

func binary(operator string, a, b operand) operand {
	switch operator {
	case "&&", "||":
		left, right := a.as(boolSort).flag, b.as(boolSort).flag
		if operator == "&&" {
			return truth(func() bool { return left() && right() })
		}
		return truth(func() bool { return left() || right() })
	case "==":
		return equal(a, b)
	case "!=":
		return unary("!", equal(a, b))
	case "<", "<=", ">", ">=":
		order := compare(a.like(b), b.like(a))
		holds := [...]bool{operator[0] == '<', len(operator) == 2, operator[0] == '>'}
		return truth(func() bool { return holds[order()+1] })
	}
	apply, known := arithmetic[operator]
	if !known {
		fail("a condition has no operator %s", operator)
	}
	left, right := a.as(wholeSort).number, b.as(wholeSort).number
	return whole(intType, func() int64 { return apply(left(), right()) })
}

var arithmetic = map[string]func(a, b int64) int64{
	"+":   func(a, b int64) int64 { return a + b },
	"-":   func(a, b int64) int64 { return a - b },
	"*":   func(a, b int64) int64 { return a * b },
	"/":   func(a, b int64) int64 { return a / divisor(b) },
	"%":   func(a, b int64) int64 { return a % divisor(b) },
	"mod": func(a, b int64) int64 { return (a%divisor(b) + max(b, -b)) % max(b, -b) },
	"&":   func(a, b int64) int64 { return a & b },
	"|":   func(a, b int64) int64 { return a | b },
	"^":   func(a, b int64) int64 { return a ^ b },
	"&^":  func(a, b int64) int64 { return a &^ b },
	"<<":  func(a, b int64) int64 { return a << uint64(b) },
	">>":  func(a, b int64) int64 { return a >> uint64(b) },
}

func divisor(b int64) int64 {
	if b == 0 {
		fail("it divides by zero")
	}
	return b
}

func compare(a, b operand) func() int {
	switch {
	case a.sort == realSort || b.sort == realSort:
		left, right := a.as(realSort).real, b.as(realSort).real
		return func() int { return cmp.Compare(left(), right()) }
	case a.sort == textSort:
		right := b.as(textSort).text
		return func() int { return strings.Compare(a.text(), right()) }
	}
	left, right := a.as(wholeSort).number, b.as(wholeSort).number
	if a.kind != b.kind && a.kind.PkgPath() != "" && b.kind.PkgPath() != "" {
		fail("%s cannot be compared with %s", a.kind.Name(), b.kind.Name())
	}
	return func() int { return cmp.Compare(left(), right()) }
}

func equal(a, b operand) operand {
	if a.sort == wordSort || b.isOptional() && !a.isOptional() {
		a, b = b, a
	}
	switch {
	case a.sort == stateSort && b.sort == wordSort:
		return a.isState(b)
	case a.sort == stateSort:
		state := func(o operand) string { return o.party.instance.Process().StateName(o.party.instance.State()) }
		b.as(stateSort)
		return truth(func() bool { return names.Equal(state(a), state(b)) })
	case a.isOptional() && b.sort == wordSort && names.Equal(b.word, "absent"):
		return unary("!", a.present())
	case a.isOptional() && !b.isOptional():
		return binary("&&", a.present(), equal(a.content(), b))
	case a.sort == wordSort && a.pid != nil:
		a = a.pid()
	}
	switch b = b.like(a); a.sort {
	case boolSort:
		right := b.as(boolSort).flag
		return truth(func() bool { return a.flag() == right() })
	case otherSort:
		if b.as(otherSort).kind != a.kind {
			fail("%s cannot be compared with %s", a.kind, b.kind)
		}
		return truth(func() bool { return same(a.place(), b.place()) })
	}
	order := compare(a, b)
	return truth(func() bool { return order() == 0 })
}

// same is reflect.DeepEqual, except that all empty lists are alike.
func same(a, b reflect.Value) bool {
	switch a.Kind() {
	case reflect.Slice, reflect.Array:
		for n := range min(a.Len(), b.Len()) {
			if !same(a.Index(n), b.Index(n)) {
				return false
			}
		}
		return a.Len() == b.Len()
	case reflect.Struct:
		for n := range a.NumField() {
			if !a.Type().Field(n).IsExported() {
				return reflect.DeepEqual(a.Interface(), b.Interface())
			}
			if !same(a.Field(n), b.Field(n)) {
				return false
			}
		}
		return true
	}
	return reflect.DeepEqual(a.Interface(), b.Interface())
}

func builtIn(function string, args []operand) operand {
	first := args[0]
	switch function {
	case "present":
		return first.present()
	case "value":
		return first.content()
	case "int":
		return whole(intType, first.as(wholeSort).number)
	case "len":
		if first.sort == textSort {
			return whole(intType, func() int64 { return int64(len(first.text())) })
		}
		if first.as(otherSort).kind.Kind() != reflect.Map {
			first.list()
		}
		return whole(intType, func() int64 { return int64(first.place().Len()) })
	case "contains":
		find := search(first, args[1])
		return truth(func() bool { return find() >= 0 })
	}
	left, right := first.as(wholeSort).number, args[1].as(wholeSort).number
	if function == "min" {
		return whole(first.kind, func() int64 { return min(left(), right()) })
	}
	return whole(first.kind, func() int64 { return max(left(), right()) })
}
