package mutation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/gen/internal/marks"
	"example.com/sdlgen/sdl"
)

// unit mutates one process or function.
type unit struct {
	*Plan
	name    string
	marks   *marks.Table
	signals []*sdl.Signal // that it outputs
	vias    []string

	states  []*sdl.State                    // of the graph at hand
	origins map[*sdl.NextState][]*sdl.State // where the transitions that lead to each can begin
	labels  int
}

func (u *unit) survey() {
	for _, symbol := range u.process.Symbols {
		if output, ok := u.marks.Of(symbol).Action.(*sdl.Output); ok {
			if !slices.Contains(u.signals, output.Signals[0]) {
				u.signals = append(u.signals, output.Signals[0])
			}
			if output.Via != "" && !slices.Contains(u.vias, output.Via) {
				u.vias = append(u.vias, output.Via)
			}
		}
	}
}

func (u *unit) symbol(symbol *sdl.Symbol) *site {
	mark := u.marks.Of(symbol)
	return u.site(&symbol.Source, strings.TrimSpace(symbol.Kind+" "+symbol.Text), u.name+mark.Place+mark.Within)
}

func (u *unit) graph(g *sdl.Graph) {
	sheets, connectors := g.AllSheets(), g.AllConnectors()
	u.states, u.origins = g.States, origins(g.Start, sheets, connectors)
	for _, variable := range g.Variables {
		if variable.Initial != nil && !variable.Implied {
			s := u.site(&variable.Source, "variable "+variable.Name, u.name)
			replace(u.Plan, &variable.Initial, s.value("initial value", variable.Initial))
		}
	}
	replace(u.Plan, &g.Start.Body, u.body(g.Start.Body))
	for _, sheet := range sheets {
		u.saves(sheet)
		for _, t := range sheet.Transitions {
			u.guard(t)
			replace(u.Plan, &t.Body, u.body(t.Body))
		}
	}
	for _, connector := range connectors {
		replace(u.Plan, &connector.Body, u.body(connector.Body))
	}
}

func (u *unit) guard(t *sdl.Transition) {
	if t.Guard == nil {
		return
	}
	s := u.symbol(&t.Symbol)
	inner := s.within(t.Guard)
	if t.Trigger == sdl.TriggerContinuous {
		replace(u.Plan, &t.Guard, either(s.add(t.Pos, "left out", "left out"), literal(typeBool, 0), inner))
		return
	}
	replace(u.Plan, &t.Guard, either(s.add(t.Guard.Pos, "provided", "its condition left out"), literal(typeBool, 1), inner))
}

func (u *unit) saves(sheet *sdl.Sheet) {
	signals := slices.Clone(sheet.Saves)
	if sheet.SavesRest {
		signals = append(signals, nil)
	}
	if len(signals) == 0 || len(sheet.States) == 0 {
		return
	}
	words := "state " + sheet.States[0].Name
	if sheet.Asterisk {
		words = "state *"
	}
	s := u.site(&sheet.Source, words, u.name)
	for _, signal := range signals {
		name := "save *"
		if signal != nil {
			name = "save " + signal.Name
		}
		number := s.add(sheet.SavesAt, name, "%s left out", name)
		for _, written := range sheet.States {
			u.Saves[Save{written, signal}] = number
		}
	}
}

// origins goes by whole bodies: a join counts as leading to all of the one that has its label.
func origins(start *sdl.Transition, sheets []*sdl.Sheet, connectors []*sdl.Connector) map[*sdl.NextState][]*sdl.State {
	type part struct {
		ends  []*sdl.NextState
		joins []*sdl.Label
	}
	holder := map[*sdl.Label]*part{}
	var gather func(*part, []sdl.Action) *part
	gather = func(p *part, body []sdl.Action) *part {
		for _, action := range body {
			switch a := action.(type) {
			case *sdl.Label:
				holder[a] = p
			case *sdl.Join:
				p.joins = append(p.joins, a.Label)
			case *sdl.NextState:
				p.ends = append(p.ends, a)
			case *sdl.For:
				gather(p, a.Body)
			case *sdl.Decision:
				for _, answer := range a.Answers {
					gather(p, answer.Body)
				}
			}
		}
		return p
	}
	gather(new(part), start.Body)
	for _, connector := range connectors {
		holder[connector.Label] = gather(new(part), connector.Body)
	}
	heads := make([][]*part, len(sheets))
	for n, sheet := range sheets {
		for _, t := range sheet.Transitions {
			heads[n] = append(heads[n], gather(new(part), t.Body))
		}
	}
	found := map[*sdl.NextState][]*sdl.State{}
	for n, sheet := range sheets {
		seen := map[*part]bool{nil: true}
		for open := heads[n]; len(open) > 0; {
			p := open[len(open)-1]
			if open = open[:len(open)-1]; seen[p] {
				continue
			}
			seen[p] = true
			for _, end := range p.ends {
				// Two are enough to tell a state that differs from one of them.
				if len(found[end]) < 2 {
					found[end] = append(found[end], sheet.States[:min(2, len(sheet.States))]...)
				}
			}
			for _, label := range p.joins {
				open = append(open, holder[label])
			}
		}
	}
	return found
}

// otherState gives a state where the transition does not end, best the one where it began; or nil.
func (u *unit) otherState(end *sdl.NextState) *sdl.State {
	origins := u.origins[end]
	right := cmp.Or(append([]*sdl.State{end.State}, origins...)...)
	if right == nil {
		return u.plainState(nil, nil, origins)
	}
	return u.plainState(right.Parent, right, origins)
}

// plainState gives one that can be entered with nothing else to do, or nil.
func (u *unit) plainState(parent, except *sdl.State, preferred []*sdl.State) *sdl.State {
	for _, states := range [][]*sdl.State{preferred, u.states} {
		for _, state := range states {
			if state != except && state.Parent == parent && state.Composite == nil && state.While == nil {
				return state
			}
		}
	}
	return nil
}

func implied(kind string) sdl.Symbol {
	return sdl.Symbol{Source: sdl.Source{Implied: true}, Index: -1, Kind: kind}
}

// instead does wrong while a mutant is on, and otherwise right.
func instead(number int, wrong, right []sdl.Action) sdl.Action {
	one := literal(typeInt, 1)
	return &sdl.Decision{
		Symbol: implied("decision"), Value: &sdl.Expr{Kind: ExprSwitch, Type: typeInt, Int: int64(number)},
		Answers: []*sdl.Answer{
			{Symbol: implied("answer"), Ranges: []sdl.Range{{Low: one, High: one}}, Body: wrong},
			{Symbol: implied("answer"), Else: true, Body: right},
		},
	}
}

// KindOfLabel is that of a label at the head of an answer, which only the other answers join. Its In is not set.
const KindOfLabel = "swapped"

func (u *unit) newLabel() *sdl.Label {
	u.labels++
	label := &sdl.Label{Symbol: implied(KindOfLabel), Name: fmt.Sprint("answer ", u.labels)}
	label.Text = label.Name
	return label
}
