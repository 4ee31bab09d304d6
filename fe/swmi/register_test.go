package swmi_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
)

func open(t *testing.T, r *swmi.Register, priority int) int {
	t.Helper()
	call, ok := r.Open(swmi.Call{Priority: priority, Retention: priority})
	if !ok {
		t.Fatal("no identifier is free")
	}
	return call.Identifier
}

// byPriority gives calls of random priorities below 12 in the order opened, and a way to compare them.
func byPriority(t *testing.T, r *swmi.Register, n int) (calls []int, compare func(a, b int) int) {
	random, priorities := rand.New(rand.NewPCG(1, 2)), map[int]int{}
	for range n {
		priority := random.IntN(12)
		calls = append(calls, open(t, r, priority))
		priorities[calls[len(calls)-1]] = priority
	}
	return calls, func(a, b int) int { return priorities[a] - priorities[b] }
}

// ref: PPC-S1 4.1.1
func TestVictimsFallByRetentionAndThenByAge(t *testing.T) {
	const channels = 200
	r := swmi.NewRegister(channels)
	calls, compare := byPriority(t, r, channels)
	for _, call := range calls {
		r.Seize(call)
	}
	slices.SortStableFunc(calls, compare)
	spared := calls[0]
	for _, want := range calls[1:] {
		if victim := r.Claim(open(t, r, 12), 12, spared); victim == nil || victim.Identifier != want {
			t.Fatalf("got %+v, want call %d", victim, want)
		}
	}
	if victim := r.Claim(open(t, r, 12), 12, spared); victim != nil {
		t.Errorf("call %d was claimed twice, or was to be spared", victim.Identifier)
	}
}

// ref: PC 3.1
func TestQueueIsServedByPriorityAndThenByAge(t *testing.T) {
	r := swmi.NewRegister(1)
	holder := open(t, r, 0)
	r.Seize(holder)
	calls, compare := byPriority(t, r, 200)
	for _, call := range calls {
		r.Queue(call)
	}
	slices.SortStableFunc(calls, func(a, b int) int { return compare(b, a) })
	for _, want := range calls {
		r.Close(holder)
		if woken := r.Woken(); !slices.Equal(woken, []int{want}) || r.Channel(want) != 1 {
			t.Fatalf("woke %v, want call %d", woken, want)
		}
		holder = want
	}
}

func TestIdentifiersRunOutAndComeBack(t *testing.T) {
	r := swmi.NewRegister(0)
	for range swmi.MaxCalls {
		open(t, r, 0)
	}
	if call, ok := r.Open(swmi.Call{}); ok {
		t.Fatalf("opened call %d", call.Identifier)
	}
	r.Close(9)
	r.Close(9)
	if got := open(t, r, 0); got != 9 || r.Len() != swmi.MaxCalls {
		t.Errorf("got identifier %d and %d calls", got, r.Len())
	}
}

func TestCallsThatDoNotExistChangeNothing(t *testing.T) {
	r := swmi.NewRegister(1)
	closed := open(t, r, 0)
	r.Close(closed)
	for _, identifier := range []int{-1, 0, closed, 99} {
		r.Join(identifier, 7)
		r.Queue(identifier)
		r.Close(identifier)
		if r.Seize(identifier) || r.Claim(identifier, 15, 0) != nil || len(r.Engagements(7)) != 0 || r.Len() != 0 {
			t.Errorf("call %d had an effect", identifier)
		}
	}
}

func TestRosterListsOnlyKnownIdentitiesOfARange(t *testing.T) {
	var r swmi.Roster
	for _, id := range []ss.Identity{ss.TSI(1, 1, 9), ss.TSI(1, 2, 5), ss.TSI(1, 1, 2)} {
		r.Set(id, swmi.Subscriber{})
	}
	if got := slices.Collect(r.Between(ss.TSI(1, 1, 0), ss.TSI(1, 1, ss.MaxSSI))); !slices.Equal(got, []ss.Identity{ss.TSI(1, 1, 2), ss.TSI(1, 1, 9)}) {
		t.Errorf("got %v", got)
	}
	if got := slices.Collect(r.Between(ss.TSI(1, 1, 10), ss.TSI(1, 1, 1))); len(got) != 0 {
		t.Errorf("a reversed range has %v", got)
	}
}

func TestResize(t *testing.T) {
	r := swmi.NewRegister(1)
	var calls []int
	for range 3 {
		call, _ := r.Open(swmi.Call{})
		if calls = append(calls, call.Identifier); !r.Seize(call.Identifier) {
			r.Queue(call.Identifier)
		}
	}
	if r.Resize(2); !slices.Equal(r.Woken(), calls[1:2]) || r.Channel(calls[1]) != 2 || r.Free() != 0 {
		t.Fatal("the new channel has not gone to the first in the queue")
	}
	r.Resize(1)
	if r.Close(calls[1]); r.Channel(calls[2]) != 0 || r.Free() != 0 {
		t.Error("a channel that was given up is in use again")
	}
	if r.Close(calls[0]); r.Channel(calls[2]) != 1 {
		t.Error("the channel that is left has not been passed on")
	}
}

// erratum: ppc-two-claimants
func TestAPromisedChannelIsDefendedByItsClaimantsLatestValue(t *testing.T) {
	r := swmi.NewRegister(1)
	r.Seize(open(t, r, 0))
	claimant := open(t, r, 12)
	r.Claim(claimant, 12, 0)
	r.Update(swmi.Call{Identifier: claimant, Priority: 12, Retention: 14})
	if victim := r.Claim(open(t, r, 13), 13, 0); victim != nil {
		t.Error("level 13 took over the promise to a call with the retention value 14")
	}
}

func TestACallThatAwaitsAFreeUserIsWokenAtOnce(t *testing.T) {
	r := swmi.NewRegister(1)
	call := open(t, r, 0)
	r.Await(call, ss.TSI(1, 1, 101))
	if woken := r.Woken(); !slices.Equal(woken, []int{call}) {
		t.Errorf("woken: %v", woken)
	}
}
