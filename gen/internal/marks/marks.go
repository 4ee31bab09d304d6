// Package marks says how the symbols of a process are known in its generated Go.
// Nothing here is a running number, so an edit leaves the other symbols as they were.
package marks

import (
	"fmt"
	"hash/fnv"
	"strconv"

	"example.com/sdlgen/sdl"
)

// ID identifies a symbol within its process. It is a hash of where the symbol stands and what it says.
type ID uint32

// String gives the id as Go has it.
func (id ID) String() string { return fmt.Sprintf("0x%04x", uint32(id)) }

// Mark is what is known of one symbol.
type Mark struct {
	ID ID
	// Silent is set for a start, input, answer or label that has no mark in the code:
	// it has run whenever the next symbol runs.
	Silent bool
	// Otherwise is the empty answer of a decision that needs no else for it.
	Otherwise *sdl.Answer
	Action    sdl.Action // nil for a start, input, when or answer
	// Place names the transition or connector that holds the symbol, as in "Idle, input Dial".
	Place  string
	Owner  string // the state or connector in that name
	Within string // the decision and answer, or the loop, that it is directly inside

	key string
}

// Table holds the marks of one process.
type Table struct {
	marks []Mark // by sdl.Symbol.Index
	seen  map[string]int
	owner string
}

// Of gives the mark of a symbol, which is blank for an Implied one.
func (t *Table) Of(symbol *sdl.Symbol) *Mark {
	if symbol.Implied {
		return new(Mark)
	}
	return &t.marks[symbol.Index]
}

// New marks a process and its procedures.
func New(process *sdl.Process) *Table {
	t := &Table{marks: make([]Mark, len(process.Symbols)), seen: make(map[string]int, len(process.Symbols))}
	t.addGraph("", &process.Graph)
	for _, procedure := range process.Procedures {
		t.addGraph("procedure "+procedure.Name+", ", &procedure.Graph)
	}
	t.identify()
	return t
}

// HasInitials reports whether a start has variables to set before its first action.
func HasInitials(graph *sdl.Graph) bool {
	for _, variable := range graph.Variables {
		if variable.Initial != nil {
			return true
		}
	}
	return false
}

func (t *Table) addGraph(prefix string, graph *sdl.Graph) {
	t.owner = prefix + "start"
	t.addHead(prefix+"start", &graph.Start.Symbol, graph.Start.Body, !HasInitials(graph))
	t.addLevel(prefix, graph.Sheets, graph.Connectors)
	for _, composite := range graph.Composites {
		inside := prefix + "inside " + composite.State.Name + ", "
		t.addConnectors(inside, composite.Starts)
		t.addLevel(inside, composite.Sheets, composite.Connectors)
	}
}

func (t *Table) addLevel(prefix string, sheets []*sdl.Sheet, connectors []*sdl.Connector) {
	for _, sheet := range sheets {
		state := "*"
		if !sheet.Asterisk && len(sheet.States) > 0 {
			state = sheet.States[0].Name
		}
		t.owner = state
		for _, transition := range sheet.Transitions {
			direct := transition.Into == nil && len(transition.Before) == 0
			t.addHead(prefix+state+", "+trigger(transition), &transition.Symbol, transition.Body, direct)
		}
		for _, connect := range sheet.Connects {
			t.addHead(prefix+state+", connect "+connect.Label.Text, &connect.Label.Symbol, connect.Body, true)
		}
	}
	t.addConnectors(prefix, connectors)
}

func (t *Table) addConnectors(prefix string, connectors []*sdl.Connector) {
	for _, connector := range connectors {
		t.owner = connector.Label.Name
		t.addHead(prefix+connector.Label.Kind+" "+connector.Label.Name, &connector.Label.Symbol, connector.Body, true)
	}
}

// trigger leaves out what is often edited: a condition of an input, and all its signals but the first.
func trigger(t *sdl.Transition) string {
	switch t.Trigger {
	case sdl.TriggerSignals:
		if len(t.Signals) > 0 {
			return "input " + t.Signals[0].Name
		}
	case sdl.TriggerRest:
		return "input *"
	case sdl.TriggerNone:
		return "input none"
	}
	return t.Kind + " " + t.Text
}

func (t *Table) addHead(place string, head *sdl.Symbol, body []sdl.Action, direct bool) {
	t.add(place, "", head).Silent = direct && opensMarked(body)
	t.addBody(place, "", body)
}

// opensMarked reports whether body begins with a symbol that nothing else leads to.
func opensMarked(body []sdl.Action) bool {
	if len(body) == 0 {
		return false
	}
	_, isLabel := body[0].(*sdl.Label)
	return !isLabel && !body[0].Drawn().Implied
}

func (t *Table) addBody(place, within string, body []sdl.Action) {
	for n, action := range body {
		mark := t.add(place, within, action.Drawn())
		mark.Action = action
		switch a := action.(type) {
		case *sdl.Label:
			mark.Silent = opensMarked(body[n+1:])
		case *sdl.For:
			t.addBody(place, a.Variable.Name, a.Body)
		case *sdl.Decision:
			mark.Otherwise = emptyAnswer(a)
			for _, answer := range a.Answers {
				t.add(place, a.Text, &answer.Symbol).Silent = opensMarked(answer.Body)
				t.addBody(place, a.Text+"\n"+answer.Text, answer.Body)
			}
		}
	}
}

func (t *Table) add(place, within string, symbol *sdl.Symbol) *Mark {
	key := place + "\n" + within + "\n" + symbol.Kind + "\n" + symbol.Text
	t.seen[key]++
	mark := t.Of(symbol)
	mark.Place, mark.Owner, mark.Within, mark.key = place, t.owner, within, key+"\n"+strconv.Itoa(t.seen[key])
	return mark
}

// IsYesOrNo reports whether a decision can be an if.
func IsYesOrNo(d *sdl.Decision) bool {
	if len(d.Answers) != 2 {
		return false
	}
	first, second := d.Answers[0], d.Answers[1]
	return isBool(first) && (isBool(second) || second.Else) || first.Else && isBool(second)
}

func isBool(answer *sdl.Answer) bool {
	if len(answer.Ranges) != 1 {
		return false
	}
	r := answer.Ranges[0]
	return r.Low != nil && r.Low == r.High && r.Low.Type.Kind == sdl.KindBool
}

func emptyAnswer(d *sdl.Decision) *sdl.Answer {
	switch {
	case !IsYesOrNo(d):
	case len(d.Answers[1].Body) == 0:
		return d.Answers[1]
	case len(d.Answers[0].Body) == 0:
		return d.Answers[0]
	}
	return nil
}

// identify gives four hexadecimal digits to a symbol if no other has them, and else more.
func (t *Table) identify() {
	const short, long = 1 << 16, 1 << 28
	hashes, users := make([]uint64, len(t.marks)), make(map[ID]int, len(t.marks))
	for n := range t.marks {
		hash := fnv.New64a()
		hash.Write([]byte(t.marks[n].key))
		// The multiplier spreads the last bytes of the key, which FNV leaves in the low bits.
		hashes[n] = hash.Sum64() * 0x9e3779b97f4a7c15 >> 32
		users[ID(hashes[n]%short)]++
	}
	for n, hash := range hashes {
		id := ID(hash % short)
		if id == 0 || users[id] > 1 {
			for id = ID(hash % long); id < short || users[id] > 0; {
				id += short
			}
			users[id]++
		}
		t.marks[n].ID = id
	}
}
