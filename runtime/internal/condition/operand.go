package condition

import (
	"encoding"
	"reflect"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

type sort string

const (
	boolSort  sort = "true or false"
	wholeSort sort = "a number" // durations, enums and pids too
	realSort  sort = "a real"
	textSort  sort = "a text"
	stateSort sort = "a state"
	wordSort  sort = "a word" // whose meaning comes from what it is compared with
	otherSort sort = "a list, a struct or an optional"
)

var (
	intType      = reflect.TypeFor[int]()
	durationType = reflect.TypeFor[time.Duration]()
	pidType      = reflect.TypeFor[runtime.PId]()
)

// operand is a compiled expression. Its sort says which function gives its value.
type operand struct {
	sort   sort
	kind   reflect.Type
	flag   func() bool
	number func() int64
	real   func() float64
	text   func() string
	place  func() reflect.Value
	party  *binding // of a state

	word string
	path string         // the words before it, each with its dot
	pid  func() operand // what the word means as a pid, if anything

	describe func() string
}

func truth(flag func() bool) operand { return operand{sort: boolSort, flag: flag} }

func whole(kind reflect.Type, number func() int64) operand {
	return operand{sort: wholeSort, kind: kind, number: number}
}

func operandAt(kind reflect.Type, place func() reflect.Value) operand {
	o := operand{sort: otherSort, kind: kind, place: place}
	switch zero := reflect.Zero(kind); {
	case kind.Kind() == reflect.Bool:
		o.sort, o.flag = boolSort, func() bool { return place().Bool() }
	case zero.CanInt():
		o.sort, o.number = wholeSort, func() int64 { return place().Int() }
	case zero.CanUint():
		o.sort, o.number = wholeSort, func() int64 { return int64(place().Uint()) }
	case zero.CanFloat():
		o.sort, o.real = realSort, func() float64 { return place().Float() }
	case kind.Kind() == reflect.String:
		o.sort, o.text = textSort, func() string { return place().String() }
	}
	return o
}

func (o operand) as(wanted sort) operand {
	switch {
	case o.sort == wordSort && o.pid == nil:
		fail("unknown name %q; a variable needs its instance, as in Sender.%[1]s, or of: Sender", o.word)
	case o.sort == wholeSort && wanted == realSort:
		return operand{sort: realSort, real: func() float64 { return float64(o.number()) }}
	case o.sort != wanted:
		fail("%s stands where %s should", o.sort, wanted)
	}
	return o
}

func (o operand) isOptional() bool { return o.sort == otherSort && play.IsOptional(o.kind) }

func (o operand) present() operand {
	if !o.isOptional() {
		fail("only an optional is present or absent")
	}
	return truth(func() bool { return o.place().Field(1).Bool() })
}

func (o operand) content() operand {
	present := o.present().flag
	return operandAt(o.kind.Field(0).Type, func() reflect.Value {
		if !present() {
			fail("it takes the value of an absent optional")
		}
		return o.place().Field(0)
	})
}

// like gives a word the meaning that it has beside another operand.
func (o operand) like(other operand) operand {
	if o.sort != wordSort {
		return o
	}
	if other.kind == pidType && o.pid != nil {
		return o.pid()
	}
	if other.kind != nil {
		value := reflect.New(other.kind)
		if parser, ok := value.Interface().(encoding.TextUnmarshaler); ok {
			if err := parser.UnmarshalText([]byte(o.word)); err != nil {
				fail("%v", err)
			}
			return operandAt(other.kind, value.Elem)
		}
	}
	return o.as(other.sort)
}

func (o operand) isState(word operand) operand {
	wanted, tests := word.path+word.word, map[*runtime.ProcessType]func(*runtime.Instance) bool{}
	for _, process := range o.party.Processes {
		if test := play.StateTest(wanted, process); test != nil {
			tests[process] = test
		}
	}
	if len(tests) == 0 {
		fail("%s has no state %q", o.party.Name, wanted)
	}
	return truth(func() bool {
		test := tests[o.party.instance.Process()]
		return test != nil && test(o.party.instance)
	})
}

func selectField(o operand, name string) operand {
	if o.sort == wordSort {
		return operand{sort: wordSort, word: name, path: o.path + o.word + "."} // as in Cause.busy
	}
	if o.isOptional() {
		o = o.content()
	}
	if o.as(otherSort).kind.Kind() != reflect.Struct {
		fail("only a struct has a field such as %q", name)
	}
	field, problem := play.Field(o.kind, o.kind.Name(), name)
	if problem != "" {
		fail("%s", problem)
	}
	return operandAt(field.Type, func() reflect.Value { return o.place().FieldByIndex(field.Index) })
}

func (o operand) list() operand {
	if kind := o.as(otherSort).kind.Kind(); kind != reflect.Slice && kind != reflect.Array {
		fail("only a list has items")
	}
	return o
}

func (o operand) isMap() bool { return o.sort == otherSort && play.IsMap(o.kind) }

// search looks for a value among a list's items or a map's keys. Its function gives the place, or -1.
func search(in, wanted operand) func() int {
	var at int
	candidate := operandAt(in.list().kind.Elem(), func() reflect.Value { return in.place().Index(at) })
	if entry := candidate; in.isMap() {
		candidate = operandAt(entry.kind.Field(0).Type, func() reflect.Value { return entry.place().Field(0) })
	}
	matches := equal(candidate, wanted).flag
	return func() int {
		for at = 0; at < in.place().Len(); at++ {
			if matches() {
				return at
			}
		}
		return -1
	}
}

func valueOfKey(entries, key operand) operand {
	find := search(entries, key)
	return operandAt(entries.kind.Elem().Field(1).Type, func() reflect.Value {
		at := find()
		if at < 0 {
			fail("it takes the value of a key that the map lacks")
		}
		return entries.place().Index(at).Field(1)
	})
}

func index(list, at operand) operand {
	if list.isMap() {
		return valueOfKey(list, at)
	}
	number := at.as(wholeSort).number
	return operandAt(list.list().kind.Elem(), func() reflect.Value {
		items, n := list.place(), number()
		if n < 0 || n >= int64(items.Len()) {
			fail("it takes item %d of a list of %d", n, items.Len())
		}
		return items.Index(int(n))
	})
}
