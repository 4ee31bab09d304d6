package search

import (
	"context"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

// counters are three counters modulo size. One state may be wrong.
type counters struct {
	size  byte
	wrong []byte
}

func (c counters) Expand(state []byte, out *Expansion) {
	if slices.Equal(state, c.wrong) {
		out.Wrong()
	}
	for n := range state {
		next := [3]byte(state)
		next[n] = (next[n] + 1) % c.size
		out.Add(next[:], Edge{})
	}
}

func run(t testing.TB, model Model, workers int, first []byte, options Options) Result {
	t.Helper()
	result, err := NewBreadth(slices.Repeat([]Model{model}, workers), first, options).Run(context.Background())
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestCountsAndLimits(t *testing.T) {
	for options, want := range map[*Options]string{
		{}:                          "64000 192000 117 ",
		{States: 64000, Depth: 117}: "64000 192000 117 ",
		{States: 63999}:             "63999 191997 116 states",
		{Depth: 2}:                  "10 30 2 depth",
	} {
		r := run(t, counters{size: 40}, 3, make([]byte, 3), *options)
		if got := fmt.Sprint(r.States, r.Transitions, r.Depth, " ", r.Limit); got != want || r.Finding != nil {
			t.Errorf("%+v gives %q, want %q", *options, got, want)
		}
	}
	if r := run(t, counters{size: 40}, 1, make([]byte, 3), Options{Memory: 300_000}); r.Limit != MemoryLimit {
		t.Errorf("in little memory: %+v", r)
	}
}

func TestTheNumberOfWorkersChangesNothing(t *testing.T) {
	model := counters{70, []byte{40, 35, 38}}
	alone := run(t, model, 1, make([]byte, 3), Options{})
	if len(alone.Finding.Path) != 40+35+38 {
		t.Errorf("the path has %d steps", len(alone.Finding.Path))
	}
	if many := run(t, model, 5, make([]byte, 3), Options{}); !reflect.DeepEqual(alone, many) {
		t.Errorf("one worker gives %+v, and five give %+v", alone, many)
	}
}

// table is a small graph, written out. All its states but the first owe debt 1, if it owes.
type table struct {
	arcs [][]arc
	owes bool
}

func (g table) Expand(state []byte, out *Expansion) {
	if g.owes && state[0] != 0 {
		out.Owes(1)
	}
	for _, a := range g.arcs[state[0]] {
		out.Add([]byte{byte(a.to)}, a.Edge)
	}
}

// loopsOn reports whether LoopWatch finds a cycle on a path.
func (g table) loopsOn(path []int) bool {
	var watch LoopWatch
	for n, at := 0, ID(0); ; n++ {
		var edges []Edge
		for _, a := range g.arcs[at] {
			edges = append(edges, a.Edge)
		}
		if watch.Reach([]byte{byte(at)}, edges) > 0 {
			return true
		} else if n == len(path) {
			return false
		}
		watch.Take(edges[path[n]])
		at = g.arcs[at][path[n]].to
	}
}

func TestCyclesAgreeWithRandomWalks(t *testing.T) {
	random, found := rand.New(rand.NewPCG(1, 2)), 0
	for range 300 {
		g := table{arcs: make([][]arc, 5)}
		for state := range g.arcs {
			for actor := range uint16(3) {
				if random.IntN(2) == 0 {
					g.arcs[state] = append(g.arcs[state], arc{random.Uint32N(5), Edge{Actor: actor, Chosen: random.IntN(6) == 0}})
				}
			}
		}
		full := run(t, g, 1, []byte{0}, Options{}).Finding
		walked, err := Random(context.Background(), []Model{g}, []byte{0}, Walks{Runs: 300, Depth: 20})
		if err != nil || (full == nil) != (walked.Finding == nil) || full != nil && !g.loopsOn(full.Path) {
			t.Fatalf("%v: the search finds %+v, and the walks %+v (%v)", g, full, walked.Finding, err)
		}
		if full != nil {
			found++
		}
	}
	if found < 50 || found > 250 {
		t.Errorf("%d of the graphs have a cycle, which tests little", found)
	}
}

func TestADebtThatCannotBePaid(t *testing.T) {
	g := table{owes: true, arcs: [][]arc{{{to: 1}}, {{to: 1}, {to: 2}, {0, Edge{Pays: 1}}}, {{to: 3}}, {{to: 2}}}}
	want := &Finding{Kind: Unpaid, Path: []int{0, 1, 0, 0}, Loop: 2}
	if got := run(t, g, 1, []byte{0}, Options{}).Finding; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	g.arcs[3] = append(g.arcs[3], arc{to: 1})
	if got := run(t, g, 1, []byte{0}, Options{}).Finding; got != nil {
		t.Errorf("with a way back: %+v", got)
	}
}

// With 32 of its bits, n states should give about n²/2³³ pairs that are alike.
func TestHashSpreadsStatesThatAreAlike(t *testing.T) {
	const n = 1 << 19
	for _, shift := range []int{0, 32} {
		halves := make([]uint32, n)
		state := make([]byte, 40)
		for k := range halves {
			state[3] = byte(k)
			binary.LittleEndian.PutUint16(state[23:], uint16(k>>8))
			halves[k] = uint32(Hash(state) >> shift)
		}
		slices.Sort(halves)
		if alike := n - len(slices.Compact(halves)); alike > 64 {
			t.Errorf("%d pairs are alike, where about 32 should be", alike)
		}
	}
}

// BenchmarkEngine is the cost of the search alone: the model costs next to nothing.
func BenchmarkEngine(b *testing.B) {
	for b.Loop() {
		b.ReportMetric(float64(run(b, counters{size: 128}, 2, make([]byte, 3), Options{}).Memory)/(1<<21), "B/state")
	}
}
