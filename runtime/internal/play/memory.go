package play

import (
	"runtime/metrics"
	"time"
)

// A loop that grows a list or a string would use up the machine long before its step budget.
const (
	mostHeld        = 256 << 20 // bytes, in one step
	heldPerInstance = 2 << 10   // more, for each instance that the scenario's own limit allows
	mostAllocated   = 16 << 30
)

// gauge measures the memory that one step takes.
type gauge struct {
	read            time.Time
	held, allocated int64 // at the first reading
}

// watchMemory reads the heap at most once a millisecond, since that is slow.
func (r *run) watchMemory() {
	g := &r.window.gauge
	first := g.read.IsZero()
	if !first && time.Since(g.read) < time.Millisecond {
		return
	}
	samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples)
	held, allocated := int64(samples[0].Value.Uint64()), int64(samples[1].Value.Uint64())
	if g.read = time.Now(); first {
		g.held, g.allocated = held, allocated
	}
	if most := mostHeld + heldPerInstance*int64(r.scenario.Limits.Instances); held-g.held > most {
		r.runaway(int(most>>20), "MiB of memory are held; does a loop grow a list or a string?")
	}
	if allocated-g.allocated > mostAllocated {
		r.runaway(mostAllocated>>30, "GiB of memory were allocated; does a loop grow a list or a string?")
	}
}
