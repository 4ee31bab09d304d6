package runtime_test

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/probe"
)

func TestTimersExpireByDeadlineThenByAge(t *testing.T) {
	type setting struct {
		deadline time.Duration
		step     int
	}
	random := rand.New(rand.NewPCG(3, 4))
	r := newRig(runtime.Options{})
	p := probe.NewProbe(r.System, nil)
	running := map[int]setting{}
	for step := range 20_000 {
		n := random.IntN(200)
		switch random.IntN(10) {
		case 0:
			must(t, r.Advance(time.Duration(random.IntN(10))))
			due := slices.DeleteFunc(slices.Collect(maps.Keys(running)), func(n int) bool { return running[n].deadline > r.Now() })
			slices.SortFunc(due, func(a, b int) int {
				return cmp.Or(cmp.Compare(running[a].deadline, running[b].deadline), cmp.Compare(running[a].step, running[b].step))
			})
			r.expect(t, due...)
			for _, n := range due {
				delete(running, n)
			}
		case 1, 2:
			must(t, p.Send(&probe.Disarm{N: n}))
			delete(running, n)
		default:
			after := time.Duration(1 + random.IntN(100))
			must(t, p.Send(&probe.Arm{N: n, After: after}))
			running[n] = setting{r.Now() + after, step}
		}
	}
	must(t, p.Send(&probe.Quit{}), r.Run())
	if at, ok := r.NextTimer(); ok {
		t.Fatalf("a timer of the stopped instance is due at %v", at)
	}
}

func TestLongestTimerDoesNotWrapAround(t *testing.T) {
	r := newRig(runtime.Options{})
	p := probe.NewProbe(r.System, nil)
	must(t, r.Advance(time.Hour), p.Send(&probe.Arm{N: 1, After: math.MaxInt64}), r.Advance(time.Hour))
	r.expect(t)
	if r.Advance(-1) == nil {
		t.Fatal("time went backwards")
	}
}
