package bench

import (
	"context"
	"testing"

	"github.com/looplab/fsm"

	"example.com/sdlgen/runtime"
)

var compass = [...]string{"North", "East", "South", "West"}

// tally is the decision and the assignment of each transition.
type tally struct{ even, odd int }

func (t *tally) count() {
	if t.even == t.odd {
		t.even++
	} else {
		t.odd++
	}
}

// peer gives the machine n ticks, each handled before the next is sent, and reports where that left it.
type peer func(tb testing.TB, n int) (state string, counted tally)

var peers = []struct {
	name string
	run  peer
}{
	{"sdlgen", runGenerated},
	{"queue", runQueue},
	{"looplab", runLooplab},
	{"channels", runChannels},
}

func verify(tb testing.TB, run peer, n int) {
	state, counted := run(tb, n)
	if want := (tally{even: (n + 1) / 2, odd: n / 2}); state != compass[n%4] || counted != want {
		tb.Fatalf("%d ticks led to %s with %+v, want %s with %+v", n, state, counted, compass[n%4], want)
	}
}

func BenchmarkPeers(b *testing.B) {
	for _, p := range peers {
		b.Run(p.name, func(b *testing.B) {
			b.ReportAllocs()
			verify(b, p.run, b.N)
		})
	}
}

func TestPeersDoTheSameWork(t *testing.T) {
	for _, p := range peers {
		t.Run(p.name, func(t *testing.T) { verify(t, p.run, 103) })
	}
}

func runGenerated(tb testing.TB, n int) (string, tally) {
	system := runtime.NewSystem(runtime.Options{})
	ring := NewRing(system)
	for range n {
		if err := ring.Send(&Tick{}); err != nil {
			tb.Fatal(err)
		}
		if err := system.Run(); err != nil {
			tb.Fatal(err)
		}
	}
	return ring.State().String(), tally{ring.Data().Even, ring.Data().Odd}
}

func runLooplab(tb testing.TB, n int) (string, tally) {
	var counted tally
	var events fsm.Events
	for i, state := range compass {
		events = append(events, fsm.EventDesc{Name: "Tick", Src: []string{state}, Dst: compass[(i+1)%4]})
	}
	machine := fsm.NewFSM(compass[0], events, fsm.Callbacks{"after_Tick": func(context.Context, *fsm.Event) { counted.count() }})
	ctx := context.Background()
	for range n {
		if err := machine.Event(ctx, "Tick"); err != nil {
			tb.Fatal(err)
		}
	}
	return machine.Current(), counted
}
