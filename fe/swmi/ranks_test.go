package swmi

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/sdlgen/runtime"
)

// unindexed offers the rules every call, oldest first, where the index offers the first of each line.
type unindexed struct{ *Register }

func (r unindexed) byAge() []*record {
	return slices.SortedFunc(slices.Values(r.records), func(a, b *record) int { return int(a.age) - int(b.age) })
}

func (r unindexed) OldestHolders(spare int) (holders []sdlHolder) {
	for _, c := range r.byAge() {
		if c.channel != 0 && c.Identifier != spare {
			holder := sdlHolder{Call: c.Identifier, Opened: int64(c.age), Retention: c.Retention}
			if c.claimant != nil {
				holder.Claimed = runtime.Some(c.claimant.Retention)
			}
			holders = append(holders, holder)
		}
	}
	return holders
}

func (r unindexed) OldestWaiters() (waiters []sdlWaiter) {
	for _, c := range r.byAge() {
		if c.channel == 0 && c.line != nil {
			waiters = append(waiters, sdlWaiter{Call: c.Identifier, Priority: c.Priority})
		}
	}
	return waiters
}

// ref: PPC-S1 4.1.1#victim, PC 3.1
func TestTheIndexChangesNoChoiceOfTheRules(t *testing.T) {
	random, r := rand.New(rand.NewPCG(1, 2)), NewRegister(8)
	calls, victims, served := make([]int, 20), 0, 0
	for step := range 3000 {
		call, value := &calls[random.IntN(len(calls))], random.IntN(6)
		switch random.IntN(5) {
		case 0, 1:
			r.Close(*call)
			opened, _ := r.Open(Call{Priority: value, Retention: random.IntN(6)})
			if *call = opened.Identifier; !r.Seize(*call) {
				r.Queue(*call)
			}
		case 2:
			r.Claim(*call, value, 0)
		case 3:
			r.Update(Call{Identifier: *call, Priority: random.IntN(6), Retention: value})
		case 4:
			r.Withdraw(*call)
		}
		level, spare := random.IntN(7), calls[random.IntN(len(calls))]
		victim, next := sdlWhichCallFalls(unindexed{r}, level, spare), sdlWhichCallIsServed(unindexed{r})
		if got := sdlWhichCallFalls(&r.index, level, spare); got != victim {
			t.Fatalf("step %d: call %d falls, and without the index %d", step, got, victim)
		}
		if got := sdlWhichCallIsServed(&r.index); got != next {
			t.Fatalf("step %d: call %d is served, and without the index %d", step, got, next)
		}
		victims, served = victims+min(victim, 1), served+min(next, 1)
	}
	if victims < 100 || served < 100 {
		t.Errorf("only %d steps had a victim, and %d a queue", victims, served)
	}
}
