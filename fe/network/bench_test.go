package network_test

import (
	"fmt"
	goruntime "runtime"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime"
)

// fullCell is a SwMI whose channels are all held by ordinary calls. Of its
// radios, pairs take turns: one is idle, and the others are in calls.
type fullCell struct {
	tb          testing.TB
	system      *runtime.System
	pairs       []pair
	oldest      int // the pair that is pre-empted next
	emergency   pair
	preEmpted   int // users
	connections int
}

type pair struct {
	caller *runtime.Block
	setup  *cmce.TnccSetupReq
}

func newFullCell(tb testing.TB, subscribers, calls int) *fullCell {
	c := &fullCell{tb: tb}
	c.system = runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		switch s := o.Signal.(type) {
		case *cmce.TnccSetupCon:
			c.connections++
		case *cmce.TnccReleaseInd:
			if s.Cause == cmce.DisconnectCausePreEmptiveUseOfResource {
				c.preEmpted++
			}
		}
	}})
	config := network.Config{SwMIs: []network.SwMIConfig{{Name: "cell", Channels: &calls}}}
	for i := range subscribers {
		config.Radios = append(config.Radios, network.RadioConfig{Name: fmt.Sprint(i), SSI: i + 1})
	}
	deployment, err := network.New(c.system, config)
	if err != nil {
		tb.Fatal(err)
	}
	for i := range calls + 1 {
		c.pairs = append(c.pairs, pair{deployment.Radio(fmt.Sprint(2 * i)), &cmce.TnccSetupReq{Called: deployment.Identity(fmt.Sprint(2*i + 1))}})
	}
	c.pairs, c.emergency = c.pairs[:calls], c.pairs[calls]
	c.emergency.setup.CallPriority = 15
	for _, p := range c.pairs {
		c.send(p.caller, p.setup)
	}
	c.connections = 0
	return c
}

func (c *fullCell) send(radio *runtime.Block, request runtime.Signal) {
	if err := radio.Send(request); err != nil {
		c.tb.Fatal(err)
	}
	if err := c.system.Run(); err != nil {
		c.tb.Fatal(err)
	}
}

// round makes an emergency call that pre-empts the oldest call, releases it, and sets the victim up again.
func (c *fullCell) round() {
	c.send(c.emergency.caller, c.emergency.setup)
	c.send(c.emergency.caller, &cmce.TnccReleaseReq{})
	victim := c.pairs[c.oldest]
	c.send(victim.caller, victim.setup)
	c.oldest = (c.oldest + 1) % len(c.pairs)
}

func (c *fullCell) checkRounds(rounds int) {
	if c.preEmpted != 2*rounds || c.connections != 2*rounds {
		c.tb.Fatalf("%d rounds pre-empted %d users and connected %d calls", rounds, c.preEmpted, c.connections)
	}
}

func liveHeap() float64 {
	var stats goruntime.MemStats
	goruntime.GC()
	goruntime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// BenchmarkPreEmptingCall counts a whole round as one call: two set-ups, a
// pre-emption and a release, with 17 PDUs encoded and decoded.
func BenchmarkPreEmptingCall(b *testing.B) {
	for _, size := range []struct{ subscribers, calls int }{{100, 10}, {10_000, 1_000}, {100_000, 10_000}} {
		b.Run(fmt.Sprintf("%d subscribers %d calls", size.subscribers, size.calls), func(b *testing.B) {
			cell := newFullCell(b, size.subscribers, size.calls)
			const warmUp = 2_000 // until call identifiers come round again
			for range warmUp {
				cell.round()
			}
			before := liveHeap()
			b.ReportAllocs()
			for b.Loop() {
				cell.round()
			}
			b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "calls/s")
			b.ReportMetric(liveHeap()/before, "heap-after/before")
			cell.checkRounds(warmUp + b.N)
		})
	}
}

func TestFullCellKeepsPreEmptingAsIdentifiersComeRound(t *testing.T) {
	const rounds = 1_500
	cell := newFullCell(t, 22, 10)
	before := cell.system.Stats().Instances
	for range rounds {
		cell.round()
	}
	cell.checkRounds(rounds)
	if stats := cell.system.Stats(); stats.Instances != before || stats.Timers != 0 {
		t.Errorf("there were %d instances, and now there are %+v", before, stats)
	}
}
