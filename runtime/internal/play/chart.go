package play

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/internal/chart"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// charter turns a run's moments into the rows of its chart.
type charter struct {
	*run
	options *scenariofile.Chart
	columns columns
	values  writer
	rows    []chart.Row
	now     time.Duration
}

func (r *run) chart() *chart.Chart {
	options := &r.scenario.Chart
	start, end := slices.DeleteFunc(r.story.start, r.hidden), slices.DeleteFunc(r.story.end, r.hidden)
	c := charter{
		run: r, options: options, columns: r.columns(slices.Concat(start, end)),
		values: writer{parties: &r.parties, brief: true, params: options.Params},
	}
	for _, m := range start {
		c.draw(m)
	}
	middle := len(c.rows)
	for _, m := range end {
		c.draw(m)
	}
	if r.story.omitted {
		gap := chart.Row{Kind: chart.Break, Text: "the middle of this long run is left out"}
		c.rows = slices.Replace(c.rows, min(middle, rowsAtEachEnd), max(middle, len(c.rows)-rowsAtEachEnd), gap)
	}
	return &chart.Chart{Columns: c.columns.titles, Rows: c.rows}
}

func (c *charter) draw(m moment) {
	row, drawn := c.row(m)
	if m.Time > c.now && (drawn || m.Kind == 0) {
		c.now = m.Time
		c.rows = append(c.rows, chart.Row{Kind: chart.Break, Text: "t = " + writeDuration(c.now)})
	}
	if drawn {
		c.rows = append(c.rows, row)
	}
}

// Captioned is a signal that words its own place in a chart.
type Captioned interface {
	Caption() (name, detail string)
}

func (c *charter) caption(signal runtime.Signal) (name, detail string) {
	captioned, ok := signal.(Captioned)
	if !ok {
		values := c.values
		values.given = c.story.given[signal]
		return signal.SignalType().Name, values.parameters(signal)
	}
	if name, detail = captioned.Caption(); c.options.Params.Limited && len(c.options.Params.Only) == 0 {
		detail = ""
	}
	return name, detail
}

// picks reports whether a signal fits one of the patterns, by its name or its caption.
func picks(patterns []name, signal runtime.Signal) bool {
	if len(patterns) == 0 || signal == nil {
		return false
	}
	if captioned, ok := signal.(Captioned); ok {
		if caption, _ := captioned.Caption(); scenariofile.Among(patterns, caption) {
			return true
		}
	}
	return scenariofile.Among(patterns, signal.SignalType().Name)
}

// hidden reports whether the chart leaves out a moment for its signal or one of its parties.
func (r *run) hidden(m moment) bool {
	hide := r.scenario.Chart.Hide
	if m.Kind == 0 || len(hide) == 0 {
		return false
	}
	hidesParty := func(pid runtime.PId) bool {
		if instance := r.parties.byPId[pid]; instance != nil {
			return slices.ContainsFunc(hide, func(n name) bool { return covers(n, instance) })
		}
		return slices.ContainsFunc(hide, func(n name) bool { return n.Is("env") || n.Is(r.parties.nameOf(pid)) })
	}
	from, to := ends(m.Event)
	return picks(hide, m.Signal) || hidesParty(from) || m.Kind == runtime.EventSent && hidesParty(to)
}

func (c *charter) row(m moment) (chart.Row, bool) {
	switch {
	case m.Kind == 0:
		return chart.Row{Kind: chart.Break, Text: m.caption}, m.caption != ""
	case m.Kind == runtime.EventSent:
		return c.arrow(m.Event)
	}
	where, _ := ends(m.Event)
	column, drawn := c.columns.of[where]
	if !drawn {
		return chart.Row{}, false
	}
	row, drawn := c.local(m.Event, c.columns.merged[column])
	if row.Kind == chart.Create {
		parent, parentDrawn := c.columns.of[m.From]
		row.From, row.To = parent, column
		return row, drawn && parentDrawn && parent != column
	}
	if row.From = column; c.columns.merged[column] && m.Kind != runtime.EventFailed {
		row.Text = c.shortName(m.Instance, column) + ": " + row.Text
	}
	return row, drawn
}

// shortName leaves out the block, if the whole column lies in it.
func (c *charter) shortName(instance *runtime.Instance, column int) string {
	block := instance.Set().Block()
	if block == nil || c.columns.mixed[column] {
		return instance.Name()
	}
	return strings.TrimPrefix(instance.Name(), block.Name()+".")
}

// local draws what happens within one instance. A merged column leaves out
// the comings and goings of its instances.
func (c *charter) local(e runtime.Event, merged bool) (chart.Row, bool) {
	about := func(kind chart.Kind, format string, args ...any) (chart.Row, bool) {
		name, detail := c.caption(e.Signal)
		timer := e.Signal.SignalType().Timer
		if !timer && e.Kind != runtime.EventLost {
			detail = "" // its arrow has shown it
		}
		return chart.Row{Kind: kind, Text: fmt.Sprintf(format, append([]any{name}, args...)...), Detail: detail},
			!timer || c.options.Timers.Allows(name)
	}
	switch e.Kind {
	case runtime.EventNextState:
		state := e.Instance.Process().StateName(e.State)
		return chart.Row{Kind: chart.State, Text: state},
			c.options.States.Allows(state) && !scenariofile.Among(c.options.Hide, state) && (!merged || e.Previous != 0 || c.options.States.Limited)
	case runtime.EventCreated:
		return chart.Row{Kind: chart.Create, Text: "create"}, true
	case runtime.EventStopped:
		return chart.Row{Kind: chart.Alert, Text: "stop"}, !merged
	case runtime.EventFailed:
		return chart.Row{Kind: chart.Alert, Text: "error", Detail: e.Err.Error()}, true
	case runtime.EventSymbol:
		return chart.Row{Kind: chart.Note, Text: e.Instance.Process().Symbols[e.Symbol].Text}, true
	case runtime.EventTimerSet:
		return about(chart.Note, "set %s for %s", writeDuration(e.After))
	case runtime.EventTimerReset:
		return about(chart.Note, "reset %s")
	case runtime.EventTimerExpired:
		return about(chart.Note, "%s expires")
	case runtime.EventSaved:
		return about(chart.Note, "saves %s")
	case runtime.EventConsumed:
		return about(chart.Note, "takes saved %s")
	case runtime.EventDiscarded:
		return about(chart.Alert, "discards %s")
	case runtime.EventLost:
		return about(chart.Alert, "%s is lost")
	}
	return chart.Row{}, false
}

// arrow draws a signal. With one end in no column it becomes a note at the other.
func (c *charter) arrow(e runtime.Event) (chart.Row, bool) {
	sender, receiver := ends(e)
	from, fromDrawn := c.columns.of[sender]
	to, toDrawn := c.columns.of[receiver]
	row := chart.Row{Kind: chart.Signal, From: from, To: to}
	row.Text, row.Detail = c.caption(e.Signal)
	switch {
	case fromDrawn && toDrawn:
		return row, from != to || !c.columns.merged[from] && sender == receiver || picks(c.options.Show, e.Signal)
	case fromDrawn:
		row.Kind, row.Text = chart.Note, row.Text+" to "+c.parties.nameOf(receiver)
	case toDrawn:
		row.Kind, row.From, row.Text = chart.Note, to, row.Text+" from "+c.parties.nameOf(sender)
	}
	return row, fromDrawn || toDrawn
}
