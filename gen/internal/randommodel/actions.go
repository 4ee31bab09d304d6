package randommodel

import (
	"slices"
	"strconv"

	"example.com/sdlgen/internal/names"
)

// body is a place in a transition.
type body struct {
	place
	*graph
	starting   bool       // the start may lead here
	connecting bool       // a connect may lead here
	local      []joinable // labels inside the loops around
}

// path writes actions that always end in a terminator.
func (b body) path(depth int) []yaml {
	actions := b.actions(depth)
	if depth > 0 && b.oneIn(3) {
		return append(actions, b.decision(func() []yaml { return b.path(depth - 1) }))
	}
	actions = append(actions, b.terminator())
	if b.oneIn(10) { // a label that only a join can reach
		b.in = nil
		actions = append(actions, b.label(), b.terminator())
	}
	return actions
}

// actions writes actions of which at least one way goes on.
func (b *body) actions(depth int) (actions []yaml) {
	for range b.IntN(4) {
		actions = append(actions, b.action(depth))
	}
	return actions
}

func (b *body) action(depth int) yaml {
	p := b.process
	switch n := b.IntN(15); {
	case n < 2 && depth > 0:
		open, entered := true, *b
		return b.decision(func() []yaml {
			inner := entered
			if open || b.oneIn(2) {
				open = false
				defer func() { b.rejoin(inner) }()
				return inner.actions(depth - 1)
			}
			return inner.path(depth - 1)
		})
	case n == 2 && depth > 0:
		return b.loop(depth)
	case n == 3:
		return b.label()
	case n == 4:
		task := pick(b.writer, p.tasks)
		return b.sourced(pairs{entry("task", text(task.name)), entry("with", b.exactArguments(task.params))})
	case n == 5 && len(p.timers) > 0:
		timer := pick(b.writer, p.timers)
		action := pairs{entry("reset", text(timer.name))}
		if b.oneIn(2) {
			action = pairs{entry("set", text(timer.name)), entry("after", text(b.variable(durationType)))}[:1+b.IntN(2)]
		}
		return b.sourced(append(action, entry("with", b.arguments(timer.fields))))
	case n == 6:
		created := pick(b.writer, append(slices.Clip(b.processes), p))
		return object("create", created.name, entry("with", b.arguments(some(b.writer, created.params, 2))))
	case (n == 7 || n == 8) && len(p.procedures) > 0:
		return b.call(pick(b.writer, p.procedures))
	case n == 13:
		return b.call(pick(b.writer, b.shared))
	case n == 14:
		return b.formalTask()
	case n == 9 || n == 10:
		return b.output()
	}
	target, t := b.target()
	if t == intType && b.oneIn(2) {
		return object("assign", target+pick(b.writer, []string{"++", "--", " += 2", " *= 1 + " + b.variable(intType)}))
	}
	return object("assign", target+" = "+b.given(t, 3))
}

// rejoin notes that a way on which inner ended comes back here.
func (b *body) rejoin(inner body) {
	if inner.in != b.in {
		b.in = nil
	}
}

func (b *body) exactArguments(params []field) yaml {
	return pairs(each(params, func(f field) yaml { return entry(f.name, text(b.exact(f.dataType, 2))) })).String()
}

// label writes a label that either keeps "in", and is joined only with the same, or gives it up.
func (b *body) label() yaml {
	if len(b.loops) == 0 && b.oneIn(2) {
		b.in = nil
	}
	label := joinable{b.name(b.labels), b.in}
	if len(b.loops) > 0 {
		b.local = append(slices.Clip(b.local), label)
	} else {
		b.joins = append(b.joins, label)
	}
	return object("label", label.name)
}

func (b *body) loop(depth int) yaml {
	taken := scope{"nil": true, "lib": true}
	for _, v := range slices.Concat(b.variables, b.loops) {
		taken[names.Key(v.name)] = true
	}
	v, over := field{b.name(taken), intType}, b.exact(intType, 1)+".."+b.exact(intType, 1)
	if t := pick(b.writer, b.process.types); t.kind == "list" || t.kind == "array" {
		v.dataType, over = t.elem, b.exact(t, 2)
	} else if t.kind == "map" {
		v.dataType, over = t.base, b.exact(t, 2)
	}
	inner := *b
	inner.loops = append(slices.Clip(b.loops), v)
	actions := inner.actions(depth - 1)
	if b.oneIn(5) {
		actions = append(actions, inner.terminator())
	}
	return object("for", v.name, entry("in", text(over)), entry("do", list(actions)))
}

func (b *body) output() yaml {
	signal := pick(b.writer, b.signals)
	output := pairs{entry("output", signal.written()), entry("with", b.arguments(some(b.writer, signal.fields, 3)))}
	switch b.IntN(6) {
	case 0:
		output = pairs{entry("output", list(each(b.signals, (*dataType).written))), entry("value", text(b.exact(anyType, 1)))}
	case 1:
		output.add("value", text(b.exact(pick(b.writer, []*dataType{signal, anyType}), 2)))
	}
	for _, key := range some(b.writer, []string{"to", "as"}, 2) {
		output.add(key, b.value(pidType))
	}
	if b.oneIn(5) {
		output.add("via", text(viaChannel))
	}
	return b.sourced(output)
}

func (b *body) decision(answer func() []yaml) yaml {
	decision, keys := pairs{entry("decision", text(b.name(scope{})))}, []string{"true", "false"}
	switch t := pick(b.writer, b.process.types); {
	case b.oneIn(3):
		q := pick(b.writer, b.process.questions)
		decision, keys = pairs{entry("decision", text(q.name)), entry("with", b.exactArguments(q.params))}, q.answers
		if q.enum != nil {
			decision.add("type", q.enum.written())
		}
	case b.oneIn(6):
		taken := scope{}
		decision, keys = pairs{"decision: any"}, []string{b.name(taken), b.name(taken), b.name(taken)}[:1+b.IntN(3)]
	case t == realType, t == int64Type:
		decision.add("value", text(b.exact(t, 2)))
		keys = pick(b.writer, formalAnswers[t])
	case t.kind == "enum", t.kind == "choice":
		decision.add("value", text(b.exact(t, 2)))
		keys = append(slices.Clone(t.values[:b.IntN(len(t.values)+1)]), "else")
	case t == stringType, t == durationType, t == intType, b.oneIn(4):
		if t != stringType && t != durationType {
			t = intType
		}
		decision.add("value", text(b.exact(t, 2)))
		keys = pick(b.writer, formalAnswers[t])
	default:
		decision.add("value", text(b.exact(boolType, 3)))
		keys = pick(b.writer, [][]string{keys, {"no", "yes"}, {"else", "false"}, {"true, false"}, {"true", "false", "else"}})
	}
	decision.add("answers", pairs(each(keys, func(key string) yaml { return entry(key, list(answer())) })).String())
	return b.sourced(decision)
}

var formalAnswers = map[*dataType][][]string{
	intType:      {{"< 0", "0", "1..5", "> 5"}, {"-1, 7", "else", "2"}, {"!= 3", "3"}, {"else"}},
	durationType: {{"<= 1s", "> 1s"}, {"0", "2s..1m", "else"}},
	int64Type:    {{"< 0", "0..5000000000", "else"}},
	realType:     {{"< 0.5", ">= 0.5"}, {"-1..1.0e3", "else"}},
	stringType:   {{"a word", strconv.Quote(`"*/`), "else"}},
}

func (b *body) terminator() yaml {
	joins := slices.DeleteFunc(slices.Concat(b.joins, b.local), func(j joinable) bool { return j.in != nil && j.in != b.in })
	switch n := b.IntN(8); {
	case n < 3 && len(joins) > 0:
		return object("join", pick(b.writer, joins).name)
	case n == 3 && !b.starting && len(b.states) > 0:
		return b.dash()
	case n < 6 && len(b.states) > 0:
		return b.nextState()
	case b.depth > 0 && !b.oneIn(4):
		return pick(b.writer, []yaml{"return", object("return", exitPoint)})
	case b.graph.procedure == nil, b.oneIn(8):
		return "stop"
	case b.graph.procedure.returns != nil:
		return pairs{entry("return", b.value(b.graph.procedure.returns))}.String()
	}
	return "return"
}
