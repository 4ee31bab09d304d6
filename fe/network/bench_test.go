package network_test

import (
	"fmt"
	goruntime "runtime"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// fullCell is a SwMI whose channels are all held. Pairs of its radios take
// turns: one pair is idle, and the others are in calls.
type fullCell struct {
	tb          testing.TB
	system      *runtime.System
	pairs       []pair
	idle        int
	preEmpted   int // users
	connections int
}

type pair struct {
	caller *runtime.Block
	setup  *cmce.TnccSetupReq
}

// newFullCell fills the cell with calls of one priority. Its operator gives emergency calls no protection.
func newFullCell(tb testing.TB, subscribers, calls, priority int) *fullCell {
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
	config.SwMIs[0].Retentions = map[int]int{swmi.Emergency: 0}
	for i := range subscribers {
		config.Radios = append(config.Radios, network.RadioConfig{Name: fmt.Sprint(i), SSI: i + 1})
	}
	deployment, err := network.New(c.system, config)
	if err != nil {
		tb.Fatal(err)
	}
	for i := range calls + 1 {
		setup := &cmce.TnccSetupReq{Called: deployment.Identity(fmt.Sprint(2*i + 1)), CallPriority: priority}
		c.pairs = append(c.pairs, pair{deployment.Radio(fmt.Sprint(2 * i)), setup})
	}
	c.idle = calls
	for _, p := range c.pairs[:calls] {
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

// preEmpt has the idle pair make an emergency call, which takes the channel of the oldest: 8 PDUs.
func (c *fullCell) preEmpt() {
	p := c.pairs[c.idle]
	setup := *p.setup
	setup.CallPriority = swmi.Emergency
	c.send(p.caller, &setup)
	c.idle = (c.idle + 1) % len(c.pairs)
}

// preEmptAndRefill also releases the emergency call, and sets up an ordinary one in its place: 17 PDUs.
func (c *fullCell) preEmptAndRefill() {
	p := c.pairs[c.idle]
	c.preEmpt()
	c.send(p.caller, &cmce.TnccReleaseReq{})
	c.send(p.caller, p.setup)
}

func (c *fullCell) check(preEmptions, connections int) {
	if c.preEmpted != 2*preEmptions || c.connections != connections {
		c.tb.Fatalf("%d users were pre-empted and %d calls connected; want %d and %d", c.preEmpted, c.connections, 2*preEmptions, connections)
	}
}

func liveHeap() float64 {
	var stats goruntime.MemStats
	goruntime.GC()
	goruntime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// measure runs rounds of so many calls, of which one pre-empts.
func (c *fullCell) measure(b *testing.B, round func(), calls int) {
	warmUp := 2_000 + len(c.pairs) // until every radio has called, and call identifiers come round again
	for range warmUp {
		round()
	}
	before := liveHeap()
	b.ReportAllocs()
	for b.Loop() {
		round()
	}
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "pre-emptions/s")
	b.ReportMetric(liveHeap()/before, "heap-after/before")
	c.check(warmUp+b.N, calls*(warmUp+b.N))
}

// BenchmarkPreEmptingCall measures the whole life of a call that pre-empts
// another and is later pre-empted itself, with its radios and codecs.
func BenchmarkPreEmptingCall(b *testing.B) {
	for _, size := range []struct{ subscribers, calls int }{{100, 10}, {10_000, 1_000}, {100_000, 10_000}} {
		b.Run(fmt.Sprintf("%d subscribers %d calls", size.subscribers, size.calls), func(b *testing.B) {
			cell := newFullCell(b, size.subscribers, size.calls, swmi.Emergency)
			cell.measure(b, cell.preEmpt, 1)
		})
	}
}

// BenchmarkPreEmptingCallAndVictim measures two calls: an ordinary one, and the one that pre-empts it and is then released.
func BenchmarkPreEmptingCallAndVictim(b *testing.B) {
	cell := newFullCell(b, 100, 10, 0)
	cell.measure(b, cell.preEmptAndRefill, 2)
}

func TestFullCellKeepsPreEmptingAsIdentifiersComeRound(t *testing.T) {
	const rounds = 1_500
	cell := newFullCell(t, 22, 10, 0)
	before := cell.system.Stats().Instances
	for range rounds {
		cell.preEmptAndRefill()
	}
	cell.check(rounds, 2*rounds)
	if stats := cell.system.Stats(); stats.Instances != before || stats.Timers != 0 {
		t.Errorf("there were %d instances, and now there are %+v", before, stats)
	}
}
