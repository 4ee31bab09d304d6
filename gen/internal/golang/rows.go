package golang

import (
	"bytes"
	"cmp"
	"fmt"
	"path/filepath"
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

// preformatted gives the braces of a literal that insertRows will fill with rows.
func (e *emitter) preformatted(rows []byte) *jen.Statement {
	e.rows = append(e.rows, rows)
	return lines(jen.Id(rowsGap + strconv.Itoa(len(e.rows)-1)))
}

func (e *emitter) insertRows(text []byte) []byte {
	var parts [][]byte
	for {
		before, after, found := bytes.Cut(text, []byte("{\n"+rowIndent+rowsGap))
		if !found {
			return bytes.Join(append(parts, text), nil)
		}
		digits, rest, _ := bytes.Cut(after, []byte(",\n"))
		if n, err := strconv.Atoi(string(digits)); err == nil && n < len(e.rows) {
			parts, text = append(parts, before, []byte("{\n"), e.rows[n]), rest
		} else {
			parts, text = append(parts, text[:len(text)-len(after)]), after
		}
	}
}

// rowWriter writes keyed literals, and leaves out the fields that are zero.
type rowWriter struct {
	*emitter
	bytes.Buffer
	start int // of the row being written
}

func (r *rowWriter) open() {
	r.start = r.Len()
	r.WriteString(rowIndent + "{")
}

// close ends a row, and has gofmt lay it out if it needs more lines.
func (r *rowWriter) close() {
	r.WriteString("},\n")
	row := r.Bytes()[r.start:]
	if !slices.ContainsFunc(bytes.Split(row, []byte("\n")), func(line []byte) bool { return width(line) > lineWidth }) {
		return
	}
	const before, after = "package p\n\nvar _ = T{\n\tRows: {\n", "\t},\n}\n"
	text, err := formatted(slices.Concat([]byte(before), row, []byte(after)))
	if err != nil {
		panic(err)
	}
	r.Truncate(r.start)
	r.Write(text[len(before) : len(text)-len(after)])
}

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

func setList[T any](r *rowWriter, name, list string, items []T, write func(T) string) {
	if len(items) == 0 {
		return
	}
	texts := make([]string, len(items))
	for n, item := range items {
		texts[n] = write(item)
	}
	r.set(name, list+"{"+strings.Join(texts, ", ")+"}")
}

func (r *rowWriter) signalList(name string, signals []*sdl.Signal) {
	setList(r, name, "sdlimpl.Signals", signals, r.signalText)
}

func (e *emitter) signalText(signal *sdl.Signal) string {
	if own, ok := e.signals[signal]; ok {
		return own
	}
	if e.signalTexts[signal] == "" {
		var text strings.Builder
		// Rendering with the file also makes it import the signal's package.
		if err := e.signalType(signal).RenderWithFile(&text, e.current); err != nil {
			panic(err)
		}
		e.signalTexts[signal] = text.String()
	}
	return e.signalTexts[signal]
}

func (w *processWriter) stateRows() []byte {
	r, ends := &rowWriter{emitter: w.emitter}, flow.New(w.Process)
	closeWith := func(state *sdl.State, transitions []*sdl.Transition) {
		defer r.close()
		if len(transitions) == 0 {
			return
		}
		r.set("Transitions", "[]sdlimpl.Transition["+w.goNames.State+"]{\n")
		for _, t := range transitions {
			r.WriteString(rowIndent + "\t{")
			r.set("ID", w.marks.Of(&t.Symbol).ID.String())
			r.signalList("Signals", t.Signals)
			r.flag("None", t.Trigger == sdl.TriggerNone)
			r.flag("Rest", t.Trigger == sdl.TriggerRest)
			targets, stops := ends.Of(state, t)
			setList(r, "To", "[]"+w.goNames.State, targets, w.names.State)
			r.flag("Stops", stops)
			r.WriteString("},\n")
		}
		r.WriteString(rowIndent + "}")
	}
	r.open()
	r.text("Name", "(start)")
	closeWith(nil, []*sdl.Transition{w.Start})
	addRows := func(states []*sdl.State, procedure string) {
		for _, state := range states {
			r.open()
			r.text("Name", state.Name)
			r.text("Procedure", procedure)
			if state.Parent != nil || state.Composite != nil {
				setList(r, "Path", "[]string", state.Path(), strconv.Quote)
			}
			setList(r, "Inside", "[]runtime.InnerState", state.Inner(), w.innerRow)
			r.signalList("Saves", state.Saves)
			r.flag("SavesRest", state.SavesRest)
			r.flag("Selective", w.isSelective(state))
			r.flag("Priority", slices.ContainsFunc(state.Transitions, func(t *sdl.Transition) bool { return t.Priority }))
			r.flag("Continuous", len(state.Unprompted(sdl.TriggerContinuous)) > 0)
			closeWith(state, state.Transitions)
		}
	}
	addRows(w.States, "")
	for _, procedure := range w.Procedures {
		addRows(procedure.States, procedure.Name)
	}
	return r.Bytes()
}

// innerRow says when a state inside an aggregation is active. A partition is whenever its aggregation is.
func (w *processWriter) innerRow(state *sdl.State) string {
	r := &rowWriter{}
	r.WriteString("{")
	setList(r, "Path", "[]string", state.Path(), strconv.Quote)
	for state != nil && state.While == nil {
		state = state.Parent
	}
	if state != nil {
		r.text("Field", w.names.Variable(state.While.Args[0].Variable))
		r.set("Value", strconv.FormatInt(state.While.Args[1].Int, 10))
	}
	return r.String() + "}"
}

func (w *processWriter) symbolRows() []byte {
	r := &rowWriter{emitter: w.emitter}
	r.Grow(usualRowLength * len(w.Symbols))
	for _, symbol := range w.Symbols {
		mark := w.marks.Of(symbol)
		r.open()
		r.set("ID", mark.ID.String())
		r.text("Kind", symbol.Kind)
		r.text("Text", symbol.Text)
		r.flag("Silent", mark.Silent)
		if mark.Otherwise != nil {
			r.set("Otherwise", w.marks.Of(&mark.Otherwise.Symbol).ID.String())
		}
		if symbol.Pos.File != w.Pos.File {
			r.text("File", filepath.Base(symbol.Pos.File))
		}
		r.describe(mark.Action)
		r.close()
	}
	return r.Bytes()
}

// lineRows packs the symbols' line numbers, each as a step from the one before in its file, so that lines which only move change
// one number. A symbol that a YAML alias repeats names the first on its line. A row ends at a symbol that its id picks,
// so that one more symbol does not shift all the rows after it.
func (w *processWriter) lineRows() []byte {
	const symbolsPerRow, longest = 24, 96
	var rows bytes.Buffer
	var row []byte
	last, first := map[string]int{}, map[sdl.Position]*sdl.Symbol{}
	for n, symbol := range w.Symbols {
		line := sdl.Position{File: symbol.Pos.File, Line: symbol.Pos.Line}
		if twin := first[line]; twin != nil && line.Line != last[line.File] {
			row = fmt.Appendf(row, " =%x", uint32(w.marks.Of(twin).ID))
		} else {
			row = strconv.AppendInt(append(row, ' '), int64(line.Line-last[line.File]), 10)
			last[line.File], first[line] = line.Line, cmp.Or(twin, symbol)
		}
		if w.marks.Of(symbol).ID%symbolsPerRow == 0 || len(row) > longest || n == len(w.Symbols)-1 {
			fmt.Fprintf(&rows, "%s%q,\n", rowIndent, row[1:])
			row = row[:0]
		}
	}
	return rows.Bytes()
}

// describe adds what the runtime needs to carry out an action.
func (r *rowWriter) describe(action sdl.Action) {
	switch a := action.(type) {
	case *sdl.Output:
		r.signalList("Signals", a.Signals)
		r.text("Via", a.Via)
	case *sdl.Create:
		r.text("Creates", a.Process.Package.Path+"."+a.Process.Name)
	case *sdl.Task:
		if a.Into != nil {
			setList(r, "Answers", "[]string", []string{"true", "false"}, strconv.Quote)
		}
	case *sdl.Decision:
		if a.Value == nil {
			setList(r, "Answers", "[]string", a.Answers, func(answer *sdl.Answer) string { return strconv.Quote(answer.Text) })
		}
	}
}
