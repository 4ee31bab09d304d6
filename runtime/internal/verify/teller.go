package verify

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime/internal/search"
)

// teller makes moves for a reader: it draws them, and writes them as the entries of an order.
type teller struct {
	*machine
	order []entry
}

// entry is a move that has been made.
type entry struct {
	scenariofile.Move
	remark  string
	choices []choice
	then    []string
	waited  time.Duration
}

func newTeller(job Job, busy []int) (*teller, error) {
	m, err := newMachine(job, true, busy)
	return &teller{machine: m}, err
}

func named(text string) scenariofile.Name { return scenariofile.Name{Text: text} }

// describe gives a move that can be made now as an order has it, and a remark for the reader.
func (t *teller) describe(mv move) (written scenariofile.Move, remark string) {
	written.Kind = moveKeys[mv.kind]
	switch mv.kind {
	case turnMove, spontaneousMove:
		turn := t.turns[mv.at]
		if written.Subject = named(turn.Instance.Name()); turn.Signal != nil {
			remark = "takes " + turn.Signal.SignalType().Name
		}
	case expireMove:
		written.Subject, remark = t.nextTimer()
	case sendMove, lateSendMove:
		written.Step, written.Late = t.rules.Environment[mv.at].Sends[mv.within], mv.kind == lateSendMove
	default:
		h := t.ledger.held[mv.at]
		at, from, to := t.partsOf(h.Lane)
		written.Subject, written.From, written.To = named(t.channels[at].name), named(from.Name()), named(to.Name())
		written.Overtakes, remark = mv.within, h.Signal.SignalType().Name
	}
	return written, remark
}

// nextTimer names one of the timers that expire next.
func (t *teller) nextTimer() (timer scenariofile.Name, owner string) {
	for _, set := range t.stage.Sets() {
		for i := range set.Instances() {
			if running := i.Timers(); len(running) > 0 && running[0].Left <= t.timeLeft() {
				return named(running[0].Signal.SignalType().Name), "of " + i.Name()
			}
		}
	}
	return timer, owner
}

// tell makes a move.
func (t *teller) tell(s step) search.Edge {
	t.turns = t.system.Turns(t.turns[:0])
	written, remark := t.describe(s.move)
	if verb := map[moveKind]string{loseMove: "loses", repeatMove: "repeats", overtakeMove: "puts forward", deliverMove: "hands over"}[s.kind]; verb != "" {
		if at, _, _ := t.partsOf(t.ledger.held[s.at].Lane); s.kind != deliverMove || t.channels[at].Delay != 0 {
			t.stage.Caption(fmt.Sprintf("%s %s %s", written.Subject.Text, verb, remark))
		}
	}
	t.stage.NextMove()
	t.chooser.planned = s.choices
	before := t.system.Now()
	edge := t.make(s.move)
	for _, c := range t.chooser.made {
		written.Choose = append(written.Choose, named(c.offered[c.taken]))
		if c.question != "none" {
			t.stage.Caption(c.question + ": " + c.offered[c.taken])
		}
	}
	t.order = append(t.order, entry{Move: written, remark: remark, choices: slices.Clone(t.chooser.made), waited: t.system.Now() - before})
	return edge
}

// parties writes the keys that follow a move's subject, as a send step has them too.
func parties(mv scenariofile.Move) (text string) {
	for n, party := range []scenariofile.Name{mv.From, mv.To, mv.Addressee} {
		if party.Text != "" {
			text += ", " + [...]string{"from", "to", "addressee"}[n] + ": " + scenariofile.Scalar(party.Text)
		}
	}
	if !mv.With.IsNull() {
		text += ", with: " + scenariofile.Flow(mv.With)
	}
	return text
}

// identity writes what tells a move from the others that can be made.
func identity(mv scenariofile.Move) string {
	text := string(mv.Kind) + ": " + scenariofile.Scalar(mv.Subject.Text) + parties(mv)
	if mv.Late {
		text += ", late: true"
	}
	if mv.Overtakes > 0 {
		text += fmt.Sprintf(", overtakes: %d", mv.Overtakes)
	}
	return text
}

func (e entry) String() string {
	text := identity(e.Move)
	var answers []string
	for _, c := range e.choices {
		answers = append(answers, scenariofile.Scalar(c.offered[c.taken]))
	}
	if answers != nil {
		text += ", choose: [" + strings.Join(answers, ", ") + "]"
	}
	if e.then != nil {
		text += ", then: [" + strings.Join(e.then, ", ") + "]"
	}
	if e.remark != "" {
		return "{" + text + "}  # " + e.remark
	}
	return "{" + text + "}"
}

// head writes the start of a scenario that runs the search's system.
func (q *inquiry) head(name, note string) string {
	from := q.request.Out
	if from == "" {
		from = filepath.Dir(q.Pos.File)
	}
	text := "scenario: " + scenariofile.Scalar(name) + "\nmade_from: model\nnote: " + scenariofile.Scalar(note) + "\n"
	if q.Dir != "" {
		text += "package: " + scenariofile.Scalar(relativePath(from, q.Dir)) + "\n"
	}
	for _, key := range []string{"process", "system", "setup", "config", "with", "answers", "addresses", "chart"} {
		if value := q.Doc.Get(key); value != nil {
			text += scenariofile.Block("", key, value)
		}
	}
	if limits := q.Doc.Get("limits"); limits != nil {
		if limits = scenariofile.Only(limits, scenariofile.LimitKeys); len(limits.Pairs) > 0 {
			text += scenariofile.Block("", "limits", limits)
		}
	}
	return text
}

// relativePath gives the path from one folder, which need not exist, to another.
func relativePath(from, to string) string {
	resolve := func(dir string) string {
		dir, _ = filepath.Abs(dir) // it fails only with no working folder, and then so does Rel
		for below := ""; ; dir, below = filepath.Dir(dir), filepath.Join(filepath.Base(dir), below) {
			if real, err := filepath.EvalSymlinks(dir); err == nil || dir == filepath.Dir(dir) {
				return filepath.Join(real, below)
			}
		}
	}
	path, err := filepath.Rel(resolve(from), resolve(to))
	if err != nil {
		path = resolve(to)
	}
	return filepath.ToSlash(path)
}

// pinned writes a scenario that makes these moves, under the rules of the search.
func (q *inquiry) pinned(name, note string, order []entry) string {
	var text strings.Builder
	text.WriteString(q.head(name, note))
	if q.IgnoresUnlisted {
		text.WriteString("unlisted: ignore\n")
	}
	if len(q.Steps) > 0 {
		text.WriteString(scenariofile.Block("", "steps", q.Doc.Get("steps")))
	}
	for n, pair := range scenariofile.Only(q.Doc, scenariofile.RuleKeys).Pairs {
		if n == 0 {
			text.WriteString("search:\n")
		}
		text.WriteString(scenariofile.Block("  ", pair.Name, pair.Value))
	}
	text.WriteString("order:\n")
	for _, e := range order {
		fmt.Fprintf(&text, "  - %s\n", e)
	}
	return text.String()
}
