package ax25

import (
	"errors"
	"math/rand/v2"
	"strconv"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
)

// Both stations send in bursts, modulo 8 on even seeds and 128 on odd ones, and one frame in eight is lost.
func TestDataArrivesOnceAndInOrder(t *testing.T) {
	const arrives, lost, count = 0, 1, 300
	for seed := range uint64(50) {
		random, lossy := rand.New(rand.NewPCG(seed, 0)), false
		var sent, got [2]int
		system := runtime.NewSystem(runtime.Options{
			Choose: func(runtime.Question) int {
				if lossy && random.IntN(8) == 0 {
					return lost
				}
				return arrives
			},
			Output: func(o runtime.Output) {
				switch signal := o.Signal.(type) {
				case *DLDataIndication:
					from := signal.Info[0]
					if number := string(signal.Info[1:]); number != strconv.Itoa(got[from]) {
						t.Fatalf("seed %d: frame %s of station %d came in place of %d", seed, number, from, got[from])
					}
					got[from]++
				case *DLDisconnectIndication:
					t.Fatalf("seed %d: the link was lost", seed)
				}
			},
		})
		stations := NewLink(system, LinkHosts{}).Station
		err := errors.Join(stations[seed%2].Block.Send(&DLConnectRequest{}), system.Run())
		for lossy = true; sent[0]+sent[1] < count; {
			from := random.IntN(2)
			for range 1 + random.IntN(12) {
				info := append([]byte{byte(from)}, strconv.Itoa(sent[from])...)
				err = errors.Join(err, stations[from].Block.Send(&DLDataRequest{Info: info}))
				sent[from]++
			}
			err = errors.Join(err, system.Advance(time.Duration(random.IntN(2000))*time.Millisecond))
		}
		if err = errors.Join(err, system.Advance(4*time.Minute)); err != nil || got != sent {
			t.Fatalf("seed %d: %v of %v arrived: %v", seed, got, sent, err)
		}
	}
}
