package randommodel

import (
	"slices"
	"strconv"
	"strings"
)

// sharedProcedures writes a document with an external procedure, a function that calls it, a function
// that changes nothing, and a procedure that needs an instance.
func (w *writer) sharedProcedures() yaml {
	var written []yaml
	add := func(more func(called *procedure, at place) pairs) *procedure {
		called := &procedure{name: "shared " + strconv.Itoa(len(w.shared)) + " " + w.name(scope{}), returns: pick(w, w.types)}
		at := place{writer: w, process: &process{types: w.types}}
		taken := scope{"nil": true, "lib": true}
		for _, t := range w.types {
			at.variables = append(at.variables, field{w.name(taken), t})
		}
		called.params = slices.Clone(at.variables[:w.IntN(3)])
		heading := pairs{entry("procedure", text(called.name)), entry("returns", called.returns.written())}
		rest := more(called, at)
		if !called.external {
			heading.add("variables", declare(at.variables[len(called.params):]))
		}
		written, w.shared = append(written, w.sourced(slices.Concat(heading, pairs{entry("params", called.declared())}, rest))), append(w.shared, called)
		return called
	}
	ending := func(called *procedure, at place, actions ...yaml) pairs {
		return pairs{entry("start", list(append(actions, pairs{entry("return", text(at.variable(called.returns)))}.String())))}
	}
	external := add(func(called *procedure, _ place) pairs {
		called.external = true
		w.passBack(called)
		return pairs{"external: true"}
	})
	add(func(called *procedure, at place) pairs {
		w.passBack(called)
		return ending(called, at, at.call(external))
	})
	w.quiet = append(w.quiet, add(func(called *procedure, at place) pairs { return ending(called, at) }))
	add(func(called *procedure, at place) pairs {
		w.passBack(called)
		return ending(called, at, (&body{place: at}).output(), at.call(pick(w, w.shared)))
	})
	return pairs{"sdl: 1", entry("procedures", list(written))}.String() + "\n"
}

// passBack may make the first parameter in/out or out.
func (w *writer) passBack(called *procedure) {
	if len(called.params) > 0 {
		called.mode = pick(w, []string{"", "in/out", "out"})
	}
}

func (called *procedure) declared() yaml {
	var params pairs
	for i, param := range called.params {
		if i == 0 && called.mode != "" {
			params.add(param.name, pairs{entry("type", param.written()), entry("mode", text(called.mode))}.String())
		} else {
			params.add(param.name, param.written())
		}
	}
	return params.String()
}

func (p place) call(called *procedure) yaml {
	params, with := called.params, pairs{}
	p.loops = nil
	if called.mode != "" {
		if called.mode == "in/out" || p.oneIn(2) {
			with.add(params[0].name, text(p.variable(params[0].dataType)))
		}
		params = params[1:]
	}
	for _, param := range some(p.writer, params, 2) {
		with.add(param.name, p.value(param.dataType))
	}
	call := pairs{entry("call", text(called.name)), entry("with", with.String())}
	if called.returns != nil && !p.oneIn(3) {
		call.add("into", p.targetOf(called.returns))
	}
	return p.sourced(call)
}

// formalTask writes a task whose assignment has a call in it.
func (p place) formalTask() yaml {
	called := pick(p.writer, p.quiet)
	args := each(called.params, func(f field) string { return p.given(f.dataType, 1) })
	p.loops = nil
	assignment := p.variable(called.returns) + " = " + quoted(called.name) + "(" + strings.Join(args, ", ") + ")"
	return object("task", p.name(scope{}), entry("assign", list([]yaml{text(assignment)}[:p.IntN(2)])))
}

// whichSignal writes a decision on which of some signals was consumed, whose answers read its parameters.
func (p place) whichSignal(signals []*dataType) yaml {
	answers := pairs(each(signals, func(signal *dataType) yaml {
		return entry(signal.String(), list(each(some(p.writer, signal.fields, 2), func(f field) yaml {
			return object("assign", p.variable(f.dataType)+" = in."+quoted(f.name))
		})))
	}))
	return object("decision", p.name(scope{}), entry("value", "in"), entry("answers", answers.String()))
}
