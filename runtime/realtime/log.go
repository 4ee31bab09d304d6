package realtime

import (
	"cmp"
	"context"
	"log/slog"

	"example.com/sdlgen/runtime"
)

// LevelSymbols is the level at which every symbol that runs is logged.
const LevelSymbols = slog.LevelDebug - 4

// LogEvents gives a trace function, for any system, that writes a record for each
// event. A dynamic error is at level Error, a lost signal at Warn, a discarded one
// at Info, a symbol at LevelSymbols and all else at Debug.
func LogEvents(logger *slog.Logger) func(runtime.Event) {
	return func(e runtime.Event) {
		ctx, level := context.Background(), levelOf(e.Kind)
		if logger.Enabled(ctx, level) {
			logger.LogAttrs(ctx, level, e.Kind.String(), attributes(e)...)
		}
	}
}

func levelOf(kind runtime.EventKind) slog.Level {
	switch kind {
	case runtime.EventFailed:
		return slog.LevelError
	case runtime.EventLost:
		return slog.LevelWarn
	case runtime.EventDiscarded:
		return slog.LevelInfo
	case runtime.EventSymbol, runtime.EventFunctionSymbol:
		return LevelSymbols
	}
	return slog.LevelDebug
}

func attributes(e runtime.Event) []slog.Attr {
	attrs := append(make([]slog.Attr, 0, 8), slog.Duration("at", e.Time))
	if i := e.Instance; i != nil {
		attrs = append(attrs, slog.String("instance", i.Name()), slog.String("state", i.Process().StateName(e.State)))
	}
	if e.Signal != nil {
		attrs = append(attrs, slog.String("signal", e.Signal.SignalType().Name), slog.Any("params", e.Signal))
	}
	if e.From != runtime.Null {
		attrs = append(attrs, slog.String("from", nameOf(e, e.From)))
	}
	switch e.Kind {
	case runtime.EventSent, runtime.EventLost:
		attrs = append(attrs, slog.String("to", nameOf(e, e.To)))
	case runtime.EventNextState:
		attrs = append(attrs, slog.String("previous", e.Instance.Process().StateName(e.Previous)))
	case runtime.EventTimerSet:
		attrs = append(attrs, slog.Duration("after", e.After))
	case runtime.EventSymbol, runtime.EventFunctionSymbol:
		process, index := e.Instance.Process(), e.Symbol
		if e.Function != nil {
			process, index = e.Function, e.FunctionSymbol
		}
		symbol := process.Symbols[index]
		attrs = append(attrs, slog.String("kind", symbol.Kind), slog.String("text", symbol.Text),
			slog.String("file", cmp.Or(symbol.File, process.File)), slog.Int("line", symbol.Line))
	case runtime.EventFailed:
		attrs = append(attrs, slog.Any("error", e.Err))
	}
	return attrs
}

func nameOf(e runtime.Event, pid runtime.PId) string {
	if e.Instance != nil {
		if i := e.Instance.System().Instance(pid); i != nil {
			return i.Name()
		}
	}
	return pid.String()
}
