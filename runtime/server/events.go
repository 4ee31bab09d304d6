package server

import (
	"cmp"
	"strings"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// record puts an event in the journal. One that no message can hold leaves a failure in its place.
func (s *session) record(e event) {
	e.Sequence, e.Time = s.journal.last()+1, s.system.Now()
	wire, err := s.write("Event", e)
	if err != nil {
		s.record(event{Failure: runtime.Some(failure{Message: "an event cannot be sent: " + err.Error()})})
		return
	}
	s.journal.add(wire)
}

func (s *session) output(o runtime.Output) {
	out := output{Name: o.Signal.SignalType().Name, Signal: o.Signal, Sender: o.From, To: o.To, Channel: o.Channel}
	if pdu, ok := o.Signal.(bits.PDU); ok {
		if wire, err := pdu.Encode(nil); err != nil {
			out.EncodingError = err.Error()
		} else {
			out.Bits = wire
		}
	}
	s.record(event{Output: runtime.Some(out)})
}

func (s *session) see(e runtime.Event) {
	level := traceSignals
	switch e.Kind {
	case runtime.EventCreated:
		s.roster.add(e.Instance)
	case runtime.EventStopped:
		s.roster.remove(e.Instance)
	case runtime.EventFailed:
		s.record(event{Failure: runtime.Some(failure{s.roster.name(e.Err.PId), e.Err.Error()})})
		return
	case runtime.EventSymbol, runtime.EventFunctionSymbol:
		level = traceSymbols
	}
	if s.options.Trace >= level {
		s.record(event{Trace: runtime.Some(s.traceOf(e))})
	}
}

func (s *session) traceOf(e runtime.Event) trace {
	t := trace{Kind: e.Kind.String(), Signal: e.Signal, Sender: e.From, To: e.To, After: e.After}
	if e.Signal != nil {
		t.Name = e.Signal.SignalType().Name
	}
	if e.Instance == nil {
		return t
	}
	process, index := e.Instance.Process(), e.Symbol
	t.Instance, t.State = s.roster.name(e.Instance.PId()), process.StateName(e.State)
	switch e.Kind {
	case runtime.EventNextState:
		t.Previous = process.StateName(e.Previous)
	case runtime.EventFunctionSymbol:
		process, index = e.Function, e.FunctionSymbol
		fallthrough
	case runtime.EventSymbol:
		symbol := &process.Symbols[index]
		t.Symbol, t.File, t.Line = strings.TrimSpace(symbol.Kind+" "+symbol.Text), cmp.Or(symbol.File, process.File), symbol.Line
	}
	return t
}
