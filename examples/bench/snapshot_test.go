package bench

import (
	"fmt"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
)

// BenchmarkSnapshot stores and restores instances that each have a variable and a running timer.
func BenchmarkSnapshot(b *testing.B) {
	for _, count := range []int{10_000, 100_000} {
		system := runtime.NewSystem(runtime.Options{})
		armed(b, system, count, time.Second)
		snapshot, err := system.Snapshot()
		must(b, err)
		measure := func(name string, do func() error) {
			b.Run(fmt.Sprintf("%s/%d", name, count), func(b *testing.B) {
				for b.Loop() {
					must(b, do())
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*count), "ns/instance")
				b.ReportMetric(float64(len(snapshot))/float64(count), "B/instance")
			})
		}
		measure("store", func() error {
			_, err := system.Snapshot()
			return err
		})
		measure("restore", func() error {
			restored := runtime.NewSystem(runtime.Options{})
			err := restored.Restore(snapshot)
			if got := restored.Stats(); err == nil && got != system.Stats() {
				return fmt.Errorf("restored %+v", got)
			}
			return err
		})
	}
}

// BenchmarkSearchEdge is what a search does for each edge, on three counters: load, send, take the turn, record.
func BenchmarkSearchEdge(b *testing.B) {
	system := runtime.NewSystem(runtime.Options{})
	counters := []*Counter{NewCounter(system), NewCounter(system), NewCounter(system)}
	must(b, system.Run())
	recorder, err := runtime.NewRecorder(system, runtime.RecorderOptions{})
	must(b, err)
	image, err := recorder.Append(nil)
	must(b, err)
	var next []byte
	add, edges := &Add{Amount: 1}, 0
	b.ReportAllocs()
	for ; b.Loop(); edges++ {
		counter := counters[edges%3]
		must(b, recorder.Load(image))
		must(b, counter.Send(add))
		must(b, system.Take(runtime.Turn{Kind: runtime.TurnSignal, Instance: counter.Instance()}))
		next, err = recorder.Append(next[:0])
		if must(b, err); edges%4 == 3 {
			image, next = next, image
		}
	}
	must(b, recorder.Load(image))
	if total := counters[0].Data().Total + counters[1].Data().Total + counters[2].Data().Total; total != edges/4 {
		b.Errorf("the counters have %d after %d edges", total, edges)
	}
}
