package golang

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
	"example.com/sdlgen/sdl/flow"
)

// The tables of states and symbols have a line for every symbol, and gofmt would spend longer
// on them than all else takes. So they are written as gofmt would leave them, and put in afterwards.

const (
	rowIndent      = "\t\t"
	usualRowLength = 72
	rowsGap        = "rowsGoHere"
)

// preformatted gives the items of a literal that insertRows will replace with rows.
func (e *emitter) preformatted(rows []byte) []jen.Code {
	e.rows = append(e.rows, rows)
	return []jen.Code{jen.Id(rowsGap)}
}

func (e *emitter) insertRows(tables []byte) []byte {
	var parts [][]byte
	for _, rows := range e.rows {
		before, after, _ := bytes.Cut(tables, []byte("{\n"+rowIndent+rowsGap+",\n"))
		parts, tables = append(parts, before, []byte("{\n"), rows), after
	}
	return bytes.Join(append(parts, tables), nil)
}

// rowWriter writes keyed literals, and leaves out the fields that are zero.
type rowWriter struct {
	*emitter
	bytes.Buffer
}

func (r *rowWriter) open(indent string) { r.WriteString(indent + "{") }
func (r *rowWriter) close()             { r.WriteString("},\n") }

func (r *rowWriter) set(name, value string) {
	if r.Bytes()[r.Len()-1] != '{' {
		r.WriteString(", ")
	}
	r.WriteString(name)
	r.WriteString(": ")
	r.WriteString(value)
}

func (r *rowWriter) text(name, value string) {
	if value != "" {
		r.set(name, strconv.Quote(value))
	}
}

func (r *rowWriter) flag(name string, value bool) {
	if value {
		r.set(name, "true")
	}
}

func setList[T any](r *rowWriter, name, element string, items []T, write func(T) string) {
	if len(items) == 0 {
		return
	}
	texts := make([]string, len(items))
	for n, item := range items {
		texts[n] = write(item)
	}
	r.set(name, "[]"+element+"{"+strings.Join(texts, ", ")+"}")
}

func (r *rowWriter) signalList(name string, signals []*sdl.Signal) {
	setList(r, name, "*runtime.SignalType", signals, r.signalText)
}

func (e *emitter) signalText(signal *sdl.Signal) string {
	if own, ok := e.signals[signal]; ok {
		return own
	}
	if e.signalTexts[signal] == "" {
		var text strings.Builder
		// Rendering with the file also makes it import the signal's package.
		if err := e.signalType(signal).RenderWithFile(&text, e.tables); err != nil {
			panic(err)
		}
		e.signalTexts[signal] = text.String()
	}
	return e.signalTexts[signal]
}

func (w *processWriter) stateRows() []byte {
	r, ends := &rowWriter{emitter: w.emitter}, flow.New(w.Process)
	ids := map[*sdl.State]string{}
	for n, state := range allStates(w.Process) {
		ids[state] = strconv.Itoa(n + 1)
	}
	closeWith := func(state *sdl.State, transitions []*sdl.Transition) {
		defer r.close()
		if len(transitions) == 0 {
			return
		}
		r.set("Transitions", "[]runtime.TransitionInfo{\n")
		for _, t := range transitions {
			r.open(rowIndent + "\t")
			r.set("Symbol", strconv.Itoa(t.Index))
			r.signalList("Signals", t.Signals)
			if t.Trigger == sdl.TriggerNone {
				r.set("Signals", "[]*runtime.SignalType{new(runtime.None).SignalType()}")
			}
			r.flag("Rest", t.Trigger == sdl.TriggerRest)
			targets, stops := ends.Of(state, t)
			setList(r, "Targets", "runtime.StateID", targets, func(target *sdl.State) string { return ids[target] })
			r.flag("Stops", stops)
			r.close()
		}
		r.WriteString(rowIndent + "}")
	}
	r.open(rowIndent)
	r.text("Name", "(start)")
	closeWith(nil, []*sdl.Transition{w.Start})
	addRows := func(states []*sdl.State, procedure string) {
		for _, state := range states {
			r.open(rowIndent)
			r.text("Name", state.Name)
			r.text("Procedure", procedure)
			r.signalList("Saves", state.Saves)
			r.flag("SavesRest", state.SavesRest)
			r.flag("Selective", isSelective(state))
			r.flag("Priority", slices.ContainsFunc(state.Transitions, func(t *sdl.Transition) bool { return t.Priority }))
			r.flag("Continuous", len(withTrigger(state, sdl.TriggerContinuous)) > 0)
			closeWith(state, state.Transitions)
		}
	}
	addRows(w.States, "")
	for _, procedure := range w.Procedures {
		addRows(procedure.States, procedure.Name)
	}
	return r.Bytes()
}

func (w *processWriter) symbolRows() []byte {
	actions := make([]sdl.Action, len(w.Symbols))
	for body := range flow.Bodies(w.Process) {
		sdl.Walk(body, func(action sdl.Action) { actions[action.Drawn().Index] = action })
	}
	r := &rowWriter{emitter: w.emitter}
	r.Grow(usualRowLength * len(w.Symbols))
	for n, symbol := range w.Symbols {
		r.open(rowIndent)
		r.text("Kind", symbol.Kind)
		r.text("Text", symbol.Text)
		r.set("Line", strconv.Itoa(symbol.Pos.Line))
		r.describe(actions[n])
		r.close()
	}
	return r.Bytes()
}

// describe adds what the runtime needs to carry out an action.
func (r *rowWriter) describe(action sdl.Action) {
	switch a := action.(type) {
	case *sdl.Output:
		r.signalList("Signals", a.Signals)
		r.text("Via", a.Via)
	case *sdl.Create:
		r.text("Creates", a.Process.Package.Path+"."+a.Process.Name)
	case *sdl.Decision:
		if a.Value == nil {
			setList(r, "Answers", "string", a.Answers, func(answer *sdl.Answer) string { return strconv.Quote(answer.Text) })
		}
	}
}
