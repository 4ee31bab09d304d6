package bench

import (
	"fmt"
	"math/rand/v2"
	goruntime "runtime"
	"testing"
	"time"
	"unsafe"

	"example.com/sdlgen/runtime"
)

type releaseCounter struct{}

func (releaseCounter) CountRelease(data *HoarderData) { data.Released++ }

func must(tb testing.TB, err error) {
	if err != nil {
		tb.Helper()
		tb.Fatal(err)
	}
}

// BenchmarkSignal gives the cost of parameters and of tracing.
func BenchmarkSignal(b *testing.B) {
	events := 0
	for _, c := range []struct {
		name  string
		trace func(runtime.Event)
	}{{"parameters", nil}, {"traced", func(runtime.Event) { events++ }}} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			system := runtime.NewSystem(runtime.Options{Trace: c.trace})
			counter := NewCounter(system)
			for b.Loop() {
				must(b, counter.Send(&Add{Amount: 2}))
				must(b, system.Run())
			}
			if got := counter.Data().Total; got != 2*b.N {
				b.Fatalf("total is %d after %d signals", got, b.N)
			}
		})
	}
}

func BenchmarkBesideSaved(b *testing.B) {
	for _, saved := range []int{1_000, 10_000} {
		b.Run(fmt.Sprint(saved), func(b *testing.B) {
			system := runtime.NewSystem(runtime.Options{})
			hoarder := NewHoarder(system, releaseCounter{})
			for range saved {
				must(b, hoarder.Send(&Later{}))
			}
			must(b, system.Run())
			for b.Loop() {
				must(b, hoarder.Send(&Tick{}))
				must(b, system.Run())
			}
			must(b, hoarder.Send(&Release{}))
			must(b, system.Run())
			if got, want := *hoarder.Data(), (HoarderData{Ticks: b.N, Released: saved}); got != want {
				b.Fatalf("got %+v, want %+v", got, want)
			}
		})
	}
}

// armed makes instances whose timers expire at random times in the hour after from.
func armed(tb testing.TB, system *runtime.System, count int, from time.Duration) []*Counter {
	random := rand.New(rand.NewPCG(1, 2))
	counters := make([]*Counter, count)
	for n := range counters {
		counters[n] = NewCounter(system)
		must(tb, counters[n].Send(&Arm{After: from + time.Duration(random.Int64N(int64(time.Hour)))}))
	}
	must(tb, system.Run())
	return counters
}

// BenchmarkAmongTimers sets one timer and lets it expire, while the others run on.
func BenchmarkAmongTimers(b *testing.B) {
	for _, running := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(running), func(b *testing.B) {
			system := runtime.NewSystem(runtime.Options{})
			armed(b, system, running, time.Hour)
			counter, arm := NewCounter(system), &Arm{After: time.Nanosecond}
			goruntime.GC()
			for b.Loop() {
				must(b, counter.Send(arm))
				must(b, system.Advance(time.Nanosecond))
			}
			if got := counter.Data().Total; got != b.N || system.Stats().Timers != running {
				b.Fatalf("%d of %d expiries, and %d timers left", got, b.N, system.Stats().Timers)
			}
		})
	}
}

func heapInUse() float64 {
	var stats goruntime.MemStats
	goruntime.GC()
	goruntime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// BenchmarkIdleInstance reports the heap that an instance with a host takes beyond its variables.
func BenchmarkIdleInstance(b *testing.B) {
	const count = 1_000_000
	for b.Loop() {
		before := heapInUse()
		system := runtime.NewSystem(runtime.Options{})
		for range count {
			NewHoarder(system, releaseCounter{})
		}
		must(b, system.Run())
		b.ReportMetric((heapInUse()-before)/count-float64(unsafe.Sizeof(HoarderData{})), "B/instance")
		if alive := system.Stats().Instances; alive != count {
			b.Fatalf("%d instances are alive", alive)
		}
	}
}

// BenchmarkMillionTimers makes a million instances, each with a timer, and lets all expire.
func BenchmarkMillionTimers(b *testing.B) {
	for b.Loop() {
		everyTimerExpires(b, 1_000_000)
	}
}

func TestEveryTimerExpires(t *testing.T) { everyTimerExpires(t, 20_000) }

func everyTimerExpires(tb testing.TB, count int) {
	system := runtime.NewSystem(runtime.Options{})
	counters := armed(tb, system, count, time.Second)
	must(tb, system.Advance(2*time.Hour))
	for n, counter := range counters {
		if counter.Data().Total != 1 {
			tb.Fatalf("instance %d had %d expiries", n, counter.Data().Total)
		}
	}
}

func TestSignalsAllocateAtMostTheirParameters(t *testing.T) {
	system := runtime.NewSystem(runtime.Options{})
	ring, counter := NewRing(system), NewCounter(system)
	plain := testing.AllocsPerRun(100, func() {
		must(t, ring.Send(&Tick{}))
		must(t, system.Run())
	})
	withParameters := testing.AllocsPerRun(100, func() {
		must(t, counter.Send(&Add{Amount: 1}))
		must(t, system.Run())
	})
	if plain != 0 || withParameters > 1 {
		t.Errorf("allocations: %v without parameters, %v with; want 0 and at most 1", plain, withParameters)
	}
}
