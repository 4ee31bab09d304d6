package network_test

import (
	"bytes"
	"math/rand/v2"
	"reflect"
	"testing"

	"example.com/sdlgen/runtime"
)

// Only a system that nobody watches uses the memory of signals and calls again, and every scenario watches.
func TestAWatchedRunIsLikeOneThatIsNot(t *testing.T) {
	record := func(seed uint64, see func(runtime.Event)) (outputs []runtime.Output, snapshots [][]byte) {
		system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) { outputs = append(outputs, o) }})
		r := &randomRun{T: t, random: rand.New(rand.NewPCG(seed, 0)), system: system, tally: map[string]int{}}
		r.run(400, func(*randomRun) invariant {
			return invariant{see: see, quiet: func() {
				if r.step%40 == 0 {
					snapshot, err := system.Snapshot()
					r.check(err)
					snapshots = append(snapshots, snapshot)
				}
			}}
		})
		return outputs, snapshots
	}
	for seed := range *seeds / 3 {
		wantOutputs, wantSnapshots := record(seed, func(runtime.Event) {})
		outputs, snapshots := record(seed, nil)
		if len(outputs) == 0 || !reflect.DeepEqual(outputs, wantOutputs) {
			t.Errorf("seed %d: the outputs differ", seed)
		}
		for n := range snapshots {
			if !bytes.Equal(snapshots[n], wantSnapshots[n]) {
				t.Errorf("seed %d: snapshot %d differs", seed, n)
				break
			}
		}
	}
}
