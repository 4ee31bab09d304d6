// Package condition evaluates the expressions that a search requires of every
// state. They only read, so they are no second semantics of a model.
package condition

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// Condition is an expression that must hold for every way of picking a started
// instance from each party that it names.
type Condition struct {
	scope *scope
	holds func() bool
}

// scope is the parties that an expression ranges over.
type scope struct {
	stage   *play.Stage
	subject string // the party whose variables need no name before them
	outer   *scope
	bound   []*binding
	parties []*play.Party // all that are named, also within count
	queued  bool          // it looks at a port
	read    []operand     // the variables and states that are named, for a failure
}

// binding is a party, and the instance of it that is being looked at.
type binding struct {
	*play.Party
	instance *runtime.Instance
}

// mistake is thrown for what is wrong with an expression, or with its operands' values.
type mistake struct{ error }

func fail(format string, args ...any) { panic(mistake{fmt.Errorf(format, args...)}) }

func catch(err *error) {
	switch thrown := recover().(type) {
	case nil:
	case mistake:
		*err = thrown.error
	default:
		panic(thrown)
	}
}

// Compile checks an expression. Subject may be empty.
func Compile(stage *play.Stage, expression *syntax.Node, subject string) (c *Condition, err error) {
	defer catch(&err)
	s := &scope{stage: stage, subject: subject}
	if subject != "" && stage.Party(subject) == nil {
		fail("no instance, set or block is called %q", subject)
	}
	return &Condition{s, s.truth(expression)}, nil
}

// Check says how the condition is broken in the system's present state, if it is.
func (c *Condition) Check() (err error) {
	defer catch(&err)
	if c.scope.each(0, c.holds) {
		return nil
	}
	var values []string
	for _, o := range c.scope.read {
		if value := o.describe(); !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	if values == nil {
		return errors.New("it is false")
	}
	return errors.New(strings.Join(values, ", "))
}

// Reads gives the parties whose own turns alone can change the condition, or nil if others' can.
func (c *Condition) Reads() []*play.Party {
	if c.scope.queued {
		return nil
	}
	return append([]*play.Party{}, c.scope.parties...)
}

func (s *scope) outermost() *scope {
	for s.outer != nil {
		s = s.outer
	}
	return s
}

// each reports whether visit is true for every way of binding the parties from the nth on.
func (s *scope) each(n int, visit func() bool) bool {
	if n == len(s.bound) {
		return visit()
	}
	return s.bound[n].Each(func(i *runtime.Instance) bool {
		s.bound[n].instance = i
		return i.State() == 0 || s.each(n+1, visit)
	})
}

func (s *scope) bind(name string) *binding {
	for scope := s; scope != nil; scope = scope.outer {
		if at := slices.IndexFunc(scope.bound, func(b *binding) bool { return names.Equal(b.Name, name) }); at >= 0 {
			return scope.bound[at]
		}
	}
	if s.outer != nil {
		return s.outer.bind(name)
	}
	s.parties = append(s.parties, s.stage.Party(name))
	s.bound = append(s.bound, &binding{Party: s.stage.Party(name)})
	return s.bound[len(s.bound)-1]
}

// partyName gives the name that Sender, alice.Agent or Call[2] stands for, or "" if it is no party's.
func (s *scope) partyName(n *syntax.Node) string {
	var name string
	switch {
	case n.Kind == syntax.Name:
		if _, isVariable := s.variable(s.subject, n.Text); !isVariable {
			name = n.Text
		}
	case n.Kind == syntax.Select && s.partyName(n.Args[0]) != "":
		if _, isVariable := s.variable(s.partyName(n.Args[0]), n.Text); !isVariable {
			name = s.partyName(n.Args[0]) + "." + n.Text
		}
	case n.Kind == syntax.Index && n.Args[1].Kind == syntax.Int && s.partyName(n.Args[0]) != "":
		name = s.partyName(n.Args[0]) + "#" + strconv.FormatInt(n.Args[1].Int, 10)
	}
	if name == "" || s.stage.Party(name) == nil {
		return ""
	}
	return name
}

// variable finds a parameter or variable of a party that has one process.
func (s *scope) variable(party, name string) (reflect.StructField, bool) {
	if party == "" || len(s.stage.Party(party).Processes) != 1 {
		return reflect.StructField{}, false
	}
	field, problem := play.Field(play.DataType(s.stage.Party(party).Processes[0]), party, name)
	return field, problem == ""
}

// member gives a variable of a party, its state or its pid.
func (s *scope) member(party, name string) operand {
	b := s.bind(party)
	field, isVariable := s.variable(party, name)
	var o operand
	switch {
	case isVariable:
		o = operandAt(field.Type, func() reflect.Value { return s.stage.Data(b.instance).FieldByIndex(field.Index) })
		o.describe = func() string {
			return b.instance.Name() + "." + name + " is " + s.stage.Write(s.stage.Data(b.instance).FieldByIndex(field.Index))
		}
	case names.Equal(name, "state"):
		o = operand{sort: stateSort, party: b}
		o.describe = func() string {
			return b.instance.Name() + " is in state " + b.instance.Process().StateName(b.instance.State())
		}
	case names.Equal(name, "self"):
		return whole(pidType, func() int64 { return int64(b.instance.PId()) })
	case len(b.Processes) > 1:
		fail("%s has several processes, and none is called %q", party, name)
	default:
		_, problem := play.Field(play.DataType(b.Processes[0]), party, name)
		fail("%s", problem)
	}
	s.read = append(s.read, o)
	return o
}

func (s *scope) truth(n *syntax.Node) func() bool { return s.value(n).as(boolSort).flag }

func (s *scope) value(n *syntax.Node) operand {
	if party := s.partyName(n); party != "" {
		// A state or an enum's value may have the name of a process.
		return operand{sort: wordSort, word: n.Text, pid: func() operand { return s.member(party, "self") }}
	}
	switch n.Kind {
	case syntax.Int:
		return whole(intType, func() int64 { return n.Int })
	case syntax.Real:
		return operand{sort: realSort, real: func() float64 { return n.Real }}
	case syntax.Duration:
		return whole(durationType, func() int64 { return n.Int })
	case syntax.String:
		return operand{sort: textSort, text: func() string { return n.Text }}
	case syntax.Name:
		return s.name(n.Text)
	case syntax.Select:
		if party := s.partyName(n.Args[0]); party != "" {
			return s.member(party, n.Text)
		}
		return selectField(s.value(n.Args[0]), n.Text)
	case syntax.Index:
		return index(s.value(n.Args[0]), s.value(n.Args[1]))
	case syntax.Unary:
		return unary(n.Text, s.value(n.Args[0]))
	case syntax.Binary:
		return binary(n.Text, s.value(n.Args[0]), s.value(n.Args[1]))
	case syntax.Call:
		return s.call(names.Key(n.Args[0].Text), n.Args[1:])
	}
	fail("a condition cannot make values of this form; go: names a function in Go")
	return operand{}
}

func (s *scope) name(word string) operand {
	key := names.Key(word)
	if _, isVariable := s.variable(s.subject, word); isVariable || s.subject != "" && (key == "state" || key == "self") {
		return s.member(s.subject, word)
	}
	if key == "true" || key == "false" {
		return truth(func() bool { return key == "true" })
	}
	o := operand{sort: wordSort, word: word}
	if address, ok := s.stage.Address(word); ok {
		o.pid = func() operand { return whole(pidType, func() int64 { return int64(address) }) }
	}
	return o
}

func (s *scope) call(function string, args []*syntax.Node) operand {
	if !slices.Contains(scenariofile.ConditionFunctions, function) {
		fail("%s", scenariofile.UnknownFunction(function))
	}
	takes := 1
	if function == "min" || function == "max" || function == "contains" || function == "count" && len(args) > 1 {
		takes = 2
	}
	if len(args) != takes {
		fail("%s takes %d values, not %d", function, takes, len(args))
	}
	if function != "count" && function != "queued" {
		var operands []operand
		for _, arg := range args {
			operands = append(operands, s.value(arg))
		}
		return builtIn(function, operands)
	}
	party := s.partyName(args[0])
	if party == "" {
		fail("%s takes the name of an instance, a set or a block", function)
	}
	var o operand
	if function == "queued" {
		b := s.bind(party)
		s.outermost().queued = true
		o = whole(intType, func() int64 { return int64(b.instance.Queued()) })
	} else {
		o = s.count(party, args[1:])
	}
	o.describe = func() string { return fmt.Sprintf("%s(%s) is %d", function, party, o.number()) }
	s.read = append(s.read, o)
	return o
}

// count gives how many instances of a party there are, of which the filter holds if there is one.
func (s *scope) count(party string, filter []*syntax.Node) operand {
	inner := &scope{stage: s.stage, subject: party, outer: s, bound: []*binding{{Party: s.stage.Party(party)}}}
	s.outermost().parties = append(s.outermost().parties, s.stage.Party(party))
	counts := func() bool { return true }
	if len(filter) > 0 {
		counts = inner.truth(filter[0])
	}
	var total int64
	add := func() bool {
		if counts() {
			total++
		}
		return true
	}
	return whole(intType, func() int64 {
		total = 0
		inner.each(0, add)
		return total
	})
}
