package runtime_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/marked"
)

// The lines in these tests are those of marked.sdl.yaml.

func TestEverySymbolIsTracedInOrderWithItsLine(t *testing.T) {
	var trace []string
	system := runtime.NewSystem(runtime.Options{Trace: func(e runtime.Event) {
		if e.Instance == nil {
			return
		}
		symbol := e.Instance.Process().Symbols[e.Symbol]
		switch e.Kind {
		case runtime.EventConsumed:
			trace = append(trace, "consumed")
		case runtime.EventFunctionSymbol:
			symbol = e.Function.Symbols[e.FunctionSymbol]
			fallthrough
		case runtime.EventSymbol:
			trace = append(trace, fmt.Sprint(symbol.Kind, ":", symbol.Line))
		}
	}})
	walker := marked.NewWalker(system)
	const small = "start:41 return:42 "
	for _, step := range []struct {
		send runtime.Signal
		want string
	}{
		{nil, "start:13 nextstate:14"},
		{&marked.Go{N: 1}, small + "consumed input:18 assign:21 nextstate:22"},
		{&marked.Back{}, "consumed input:34 assign:21 nextstate:22"},
		{&marked.Go{N: 3}, small + "consumed input:23 label:25 decision:26 answer:29 call:32 start:44 nextstate:45"},
		{&marked.Back{}, "consumed input:49 return:51 nextstate:33"},
		{&marked.Go{N: 4}, small + "consumed input:23 label:25 decision:26 answer:30 assign:31 start:6 return:7 call:32 start:44 nextstate:45"},
	} {
		if step.send != nil {
			must(t, walker.Send(step.send))
		}
		trace = nil
		must(t, system.Run())
		if got := strings.Join(trace, " "); got != step.want {
			t.Errorf("on %#v:\n got %s\nwant %s", step.send, got, step.want)
		}
	}
}

func TestAnErrorInAFunctionHasItsLineAndSparesTheNextInstance(t *testing.T) {
	system := runtime.NewSystem(runtime.Options{})
	first, second := marked.NewWalker(system), marked.NewWalker(system)
	must(t, first.Send(&marked.Go{N: 2}), second.Send(&marked.Go{N: 8}))
	failure, ok := errors.AsType[*runtime.Error](system.Run())
	if !ok || failure.Line != 7 || failure.Symbol != "return 12 / n" {
		t.Errorf("got %v", failure)
	}
	if second.Data().Total != 3 || second.State() != marked.WalkerPausePaused {
		t.Errorf("the other instance has %+v in state %v", second.Data(), second.State())
	}
}

func TestGoCallsAFunction(t *testing.T) {
	if got := marked.Share(4); got != 3 {
		t.Errorf("got %d", got)
	}
}
