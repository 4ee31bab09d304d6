package diagram

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/sdl"
)

// actionSymbol gives the shape and words of an action that has one way in and at most one out.
func (d *drawer) actionSymbol(action sdl.Action) element {
	symbol := action.Drawn()
	shape, words, always, detail := shapeTask, cmp.Or(symbol.Shown, symbol.Text), "", ""
	switch a := action.(type) {
	case *sdl.Task:
		always, detail = clause("into", a.Into), arguments(a.With)
		for _, assign := range a.Assigns {
			detail += assign.Text + "\n"
		}
	case *sdl.Output:
		shape, words = shapeOutput, signalNames(a.Signals)
		always = joinFilled(" ", clause("to", a.To), prefixed("via ", a.Via))
		detail = joinFilled("\n", clause("value", a.Value), arguments(a.With), clause("as", a.As))
	case *sdl.SetTimer:
		shape, words, always, detail = shapeSet, "set "+a.Timer.Name, a.After.String(), arguments(a.With)
	case *sdl.ResetTimer:
		shape, words, detail = shapeReset, "reset "+a.Timer.Name, arguments(a.With)
	case *sdl.Create:
		shape, words, detail = shapeCreate, a.Process.Name, arguments(a.With)
	case *sdl.Call:
		shape, words = shapeCall, a.Procedure.Name
		always, detail = callText(a)
	case *sdl.NextState:
		shape, words, always = shapeState, a.Text, prefixed("via ", a.Via)
		if a.State != nil {
			shape, words = stateShape(a.State), a.State.ShortName
		}
	case *sdl.Join:
		return connectorSymbol(symbol, a.Label, leaving)
	case *sdl.Stop:
		shape, words = shapeStop, ""
	case *sdl.Return:
		shape, words = shapeReturn, ""
	}
	wrap := symbolFont.wrap
	if shape == shapeOutput {
		wrap = symbolFont.wrapList
	}
	text := append(wrap(words, symbolWidth), detailFont.wrap(always, symbolWidth)...)
	return element{shape: shape, symbol: symbol, text: d.detailed(text, detail)}
}

// callText always says that a procedure is the host's, and which variables it passes back into.
func callText(call *sdl.Call) (always, detail string) {
	if call.Procedure.External {
		always = "external"
	}
	given := call.With
	for _, param := range call.Procedure.Results() {
		always = joinFilled("\n", always, clause(param.Mode.String()+" "+param.Name+":", call.Argument(param)))
		given = slices.DeleteFunc(slices.Clone(given), func(a sdl.Argument) bool { return a.Name == param.Name })
	}
	return always, joinFilled("\n", arguments(given), clause("into", call.Into))
}

// returnText gives a procedure's result, or a composite state's exit point.
func returnText(r *sdl.Return) string {
	if r.Value != nil {
		return r.Value.String()
	}
	return r.Exit
}

func connectorSymbol(symbol *sdl.Symbol, label *sdl.Label, end linkEnd) element {
	return element{shape: shapeConnector, symbol: symbol, text: labelText(label.Name), link: place{symbol: &label.Symbol}, end: end}
}

func inConnector(label *sdl.Label) element { return connectorSymbol(&label.Symbol, label, arriving) }

func labelText(name string) paragraph { return smallFont.wrap(name, 66) }

func (d *drawer) detailed(text paragraph, detail string) paragraph {
	if !d.Detail {
		return text
	}
	return append(text, detailFont.wrap(detail, symbolWidth+30)...)
}

func (d *drawer) triggerText(t *sdl.Transition) paragraph {
	return d.detailed(symbolFont.wrapList(triggerName(t), symbolWidth), clause("into", t.Into))
}

func triggerName(t *sdl.Transition) string {
	switch t.Trigger {
	case sdl.TriggerRest:
		return "*"
	case sdl.TriggerNone:
		return "none"
	case sdl.TriggerContinuous:
		return t.Guard.String()
	}
	return signalNames(t.Signals)
}

// turnText numbers the inputs of one signal, whose order matters and is not kept on the page.
func turnText(t *sdl.Transition, state *sdl.Sheet) string {
	if len(state.States) == 0 {
		return ""
	}
	s := state.States[0]
	rivals := slices.DeleteFunc(slices.Clone(s.Transitions), func(other *sdl.Transition) bool {
		return !slices.ContainsFunc(other.Signals, func(signal *sdl.Signal) bool { return slices.Contains(t.Signals, signal) }) ||
			!slices.Contains(s.Origins(other), s)
	})
	if len(rivals) < 2 {
		return ""
	}
	return fmt.Sprintf("try %d of %d", slices.Index(rivals, t)+1, len(rivals))
}

// guardText tells apart the inputs of one signal.
func guardText(t *sdl.Transition) string {
	if t.Trigger == sdl.TriggerContinuous {
		return ""
	}
	return clause("provided", t.Guard)
}

func (d *drawer) questionText(decision *sdl.Decision) paragraph {
	words, detail := cmp.Or(decision.Shown, decision.Text), arguments(decision.With)
	if decision.Value != nil && decision.Value.String() != words {
		detail = decision.Value.String()
	}
	// A rhombus is about twice as wide as its text, so that is kept squarer.
	width := max(90, min(symbolWidth, symbolFont.width(words)/2.5))
	return d.detailed(symbolFont.wrap(words, width), detail)
}

func loopText(loop *sdl.For) paragraph {
	over := clause("in", loop.List)
	if loop.List == nil {
		over = fmt.Sprintf("in %s..%s", loop.First, loop.Last)
	}
	return symbolFont.wrap("for "+loop.Variable.Name+" "+over, symbolWidth)
}

func stateNames(sheet *sdl.Sheet) string {
	name := func(s *sdl.State) string { return s.ShortName }
	switch {
	case !sheet.Asterisk:
		return list(sheet.States, name)
	case len(sheet.Except) > 0:
		return "* (" + list(sheet.Except, name) + ")"
	}
	return "*"
}

func savedNames(sheet *sdl.Sheet) string {
	if sheet.SavesRest {
		return joinFilled(", ", signalNames(sheet.Saves), "*")
	}
	return signalNames(sheet.Saves)
}

func signalNames(signals []*sdl.Signal) string {
	return list(signals, func(s *sdl.Signal) string { return s.Name })
}

// declarationText gives the words of the text symbol: the timers and external procedures and, in detail, the data.
func declarationText(l level, detail bool) paragraph {
	var lines []string
	if l.process != nil {
		lines = definitions(l.graph, l.process.Timers, detail)
	} else if l.graph != nil {
		lines = definitions(l.graph, nil, detail)
	}
	if detail && l.graph != nil {
		for _, v := range l.graph.Params {
			lines = append(lines, "fpar "+parameterText(v)+";")
		}
		for _, v := range l.graph.Variables {
			if !v.Implied {
				lines = append(lines, joinFilled(" ", "dcl", v.Name, v.Type.String(), clause(":=", v.Initial))+";")
			}
		}
	}
	if l.process != nil {
		for _, t := range l.process.Timers {
			lines = append(lines, joinFilled(" ", "timer", t.Name, clause(":=", t.After))+";")
		}
		for _, method := range l.process.Informal {
			if p := method.Procedure; p != nil {
				result := ""
				if p.Returns != nil {
					result = "-> " + p.Returns.String()
				}
				lines = append(lines, joinFilled(" ", "procedure", p.Name+"("+list(p.Params, parameterText)+")", result, "external;"))
			}
		}
	}
	return smallFont.wrap(strings.Join(lines, "\n"), 260)
}

func parameterText(v *sdl.Variable) string {
	if v.Mode == sdl.ModeIn {
		return fmt.Sprint(v.Name, " ", v.Type)
	}
	return fmt.Sprint(v.Mode, " ", v.Name, " ", v.Type)
}

// remarks gives the note and errata of a part of the model.
func (d *drawer) remarks(source sdl.Source, width float64) paragraph {
	if d.NoNotes {
		return nil
	}
	errata := list(source.Errata, func(r sdl.Ref) string { return r.Text })
	return append(detailFont.wrap(source.Note, width), tagFont.wrap(prefixed("erratum ", errata), width)...)
}

// tagText says where the origin changes, with the grounds for it, and where another figure
// begins. In detail it gives the citations wherever they change.
func (d *drawer) tagText(source, above sdl.Source) paragraph {
	origin := ""
	if source.Origin != above.Origin {
		origin = originTag(source.Origin)
	}
	refs := source.Refs
	switch {
	case refsOf(source) == refsOf(above):
		refs = nil
	case !d.Detail && source.Origin != sdl.OriginText:
		refs = slices.DeleteFunc(slices.Clone(refs), func(ref sdl.Ref) bool {
			c, _ := citation.Parse(ref.Text)
			return c.Place.Kind != citation.Figure || d.figures[ref.Text]
		})
		d.noteFigures(source)
	}
	return tagFont.wrap(joinFilled(" · ", origin, d.cited(refs)), symbolWidth)
}

func (d *drawer) noteFigures(source sdl.Source) {
	for _, ref := range source.Refs {
		d.figures[ref.Text] = true
	}
}

// cited gives citations in short: a standard is named once, and obligations only in detail.
func (d *drawer) cited(refs []sdl.Ref) string {
	var texts []string
	standard := ""
	for _, ref := range refs {
		text := ref.Text
		if !d.Detail {
			text, _, _ = strings.Cut(text, "#")
		}
		c, _ := citation.Parse(text)
		if c.Standard == standard {
			text = strings.TrimPrefix(text, standard+" ")
		}
		if standard = c.Standard; !slices.Contains(texts, text) && !slices.Contains(texts, standard+" "+text) {
			texts = append(texts, text)
		}
	}
	return strings.Join(texts, ", ")
}

func originTag(origin sdl.Origin) string {
	if origin == sdl.OriginFigure {
		return ""
	}
	return origin.String()
}

func arguments(with []sdl.Argument) string {
	lines := make([]string, len(with))
	for i, argument := range with {
		lines[i] = argument.Name + ": " + argument.Value.String()
	}
	return strings.Join(lines, "\n")
}

func clause(word string, e *sdl.Expr) string {
	if e == nil {
		return ""
	}
	return word + " " + e.String()
}

func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}
