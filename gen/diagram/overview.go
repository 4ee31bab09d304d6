package diagram

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/sdlgen/sdl"
	"example.com/sdlgen/sdl/flow"
)

// edge is all the ways from one state to another. From is nil for the start, and to for a stop.
type edge struct {
	from, to *sdl.State
	triggers []string
	drawn    bool // in the standard, for at least one of them
}

// statesOf gives the states of a process, and then those of its procedures.
func statesOf(process *sdl.Process) []*sdl.State {
	states := slices.Clone(process.States)
	for _, procedure := range process.Procedures {
		states = append(states, procedure.States...)
	}
	return states
}

func stateLabel(process *sdl.Process, state *sdl.State) string {
	for _, procedure := range process.Procedures {
		if slices.Contains(procedure.States, state) {
			return state.Name + " (in " + procedure.Name + ")"
		}
	}
	return state.Name
}

func edges(process *sdl.Process) []*edge {
	var all []*edge
	ends := flow.New(process)
	add := func(from *sdl.State, t *sdl.Transition) {
		trigger := triggerName(t)
		if t.Trigger == sdl.TriggerContinuous {
			trigger = "when " + trigger
		}
		if t.Trigger != sdl.TriggerStart && t.Origin != sdl.OriginFigure {
			trigger += " (" + t.Origin.String() + ")"
		}
		destinations, stops := ends.Of(from, t)
		if stops {
			destinations = append(slices.Clip(destinations), nil)
		}
		for _, to := range destinations {
			i := slices.IndexFunc(all, func(e *edge) bool { return e.from == from && e.to == to })
			if i < 0 {
				i, all = len(all), append(all, &edge{from: from, to: to})
			}
			all[i].drawn = all[i].drawn || t.Origin == sdl.OriginFigure
			if trigger != "" {
				all[i].triggers = append(all[i].triggers, trigger)
			}
		}
	}
	add(nil, process.Start)
	for _, state := range statesOf(process) {
		for _, t := range state.Transitions {
			add(state, t)
		}
	}
	return all
}

// Mermaid gives the states of a process, and the inputs that lead from one to another, as a Mermaid state diagram.
func Mermaid(process *sdl.Process) string {
	var out strings.Builder
	out.WriteString("stateDiagram-v2\n")
	id := func(state *sdl.State) string {
		if state == nil {
			return "[*]"
		}
		return fmt.Sprint("s", slices.Index(statesOf(process), state))
	}
	for _, state := range statesOf(process) {
		fmt.Fprintf(&out, "    state \"%s\" as %s\n", mermaidText(stateLabel(process, state)), id(state))
	}
	for _, e := range edges(process) {
		labels := make([]string, len(e.triggers))
		for i, trigger := range e.triggers {
			labels[i] = mermaidText(trigger)
		}
		fmt.Fprintf(&out, "    %s --> %s%s\n", id(e.from), id(e.to), prefixed(": ", strings.Join(labels, "<br>")))
	}
	return out.String()
}

// mermaidText writes as a numbered entity whatever Mermaid could take for syntax or Markdown.
func mermaidText(text string) string {
	var out strings.Builder
	runes := []rune(printable(text))
	inWord := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	for i, r := range runes {
		// The words "direction TB" are a command wherever they stand.
		command := r == ' ' && strings.HasSuffix(strings.ToLower(string(runes[:i])), "direction")
		if !command && (inWord(i) || strings.ContainsRune(" ,()?", r) || strings.ContainsRune("-_.", r) && inWord(i-1) && inWord(i+1)) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, "#%d;", r)
		}
	}
	return out.String()
}

// DOT gives the same overview as Mermaid, for Graphviz. An edge that no figure of the standard shows is dashed.
func DOT(process *sdl.Process) string {
	var out strings.Builder
	fmt.Fprintf(&out, "digraph %s {\n\tlabel=%[1]s;\n\tlabelloc=t;\n\tfontname=Helvetica;\n", dotText(process.Name))
	out.WriteString("\tnode [shape=box, style=rounded, fontname=Helvetica];\n\tedge [fontname=Helvetica, fontsize=10];\n")
	out.WriteString("\tstart [shape=point, width=0.15];\n")
	id := func(state *sdl.State, otherwise string) string {
		if state == nil {
			return otherwise
		}
		return fmt.Sprint("s", slices.Index(statesOf(process), state))
	}
	for _, state := range statesOf(process) {
		fmt.Fprintf(&out, "\t%s [label=%s];\n", id(state, ""), dotText(stateLabel(process, state)))
	}
	all := edges(process)
	if slices.ContainsFunc(all, func(e *edge) bool { return e.to == nil }) {
		out.WriteString("\tstop [shape=point, width=0.15, peripheries=2];\n")
	}
	for _, e := range all {
		style := ""
		if !e.drawn {
			style = ", style=dashed"
		}
		fmt.Fprintf(&out, "\t%s -> %s [label=%s%s];\n", id(e.from, "start"), id(e.to, "stop"), dotText(e.triggers...), style)
	}
	out.WriteString("}\n")
	return out.String()
}

var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func dotText(lines ...string) string {
	escaped := make([]string, len(lines))
	for i, line := range lines {
		escaped[i] = dotEscapes.Replace(printable(line))
	}
	return `"` + strings.Join(escaped, `\n`) + `"`
}
