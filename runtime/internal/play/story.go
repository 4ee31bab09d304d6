package play

import (
	"slices"
	"time"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

// A long run's chart keeps its start and its end.
const (
	momentsAtStart = 3000
	momentsAtEnd   = 300
	rowsAtEachEnd  = 60
)

// moment is an event worth drawing or, if it has no Kind, a caption or a time reached.
type moment struct {
	runtime.Event
	caption string
}

// story collects the moments of a run.
type story struct {
	start, end []moment
	omitted    bool                                // some moments between them
	given      map[runtime.Signal][]*yamlfile.Node // the parameters that steps have named
	saved      map[savedSignal]int
}

type savedSignal struct {
	instance *runtime.Instance
	signal   *runtime.SignalType
}

func (s *story) see(e runtime.Event, options *scenariofile.Chart) {
	switch e.Kind {
	case runtime.EventSymbol:
		if len(options.Show) == 0 || !showsSymbol(options, e.Instance.Process().Symbols[e.Symbol]) {
			return
		}
	case runtime.EventNextState:
		if e.State == e.Previous {
			return
		}
	case runtime.EventSaved:
		if s.saved == nil {
			s.saved = map[savedSignal]int{}
		}
		s.saved[savedSignal{e.Instance, e.Signal.SignalType()}]++
	case runtime.EventConsumed, runtime.EventDiscarded:
		// An arrow stands for its input too, unless the signal was saved in between.
		if key := (savedSignal{e.Instance, e.Signal.SignalType()}); s.saved[key] > 0 {
			s.saved[key]--
		} else if e.Kind == runtime.EventConsumed {
			return
		}
	}
	s.add(moment{Event: e})
}

func showsSymbol(options *scenariofile.Chart, symbol runtime.SymbolInfo) bool {
	return slices.Contains([]string{"task", "decision", "connector", "label", "call"}, symbol.Kind) &&
		scenariofile.Among(options.Show, symbol.Text)
}

func (s *story) caption(text string, now time.Duration) {
	if text != "" {
		s.add(moment{runtime.Event{Time: now}, text})
	}
}

// reach notes the time, which may have passed with nothing happening.
func (s *story) reach(now time.Duration) { s.add(moment{Event: runtime.Event{Time: now}}) }

func (s *story) add(m moment) {
	if len(s.start) < momentsAtStart {
		s.start = append(s.start, m)
		return
	}
	if s.end = append(s.end, m); len(s.end) == 2*momentsAtEnd {
		s.end = slices.Delete(s.end, 0, momentsAtEnd)
		s.omitted = true
	}
}

// showParameters has the chart show the parameters of a signal that a step names, even if they are zero.
func (r *run) showParameters(signal runtime.Signal, with *yamlfile.Node) {
	s := &r.story
	if with.IsNull() || len(s.given) > mostKept || slices.Contains(s.given[signal], with) {
		return
	}
	if s.given == nil {
		s.given = map[runtime.Signal][]*yamlfile.Node{}
	}
	s.given[signal] = append(s.given[signal], with)
}
