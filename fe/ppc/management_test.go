package ppc_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

var errDiskFull = errors.New("disk full")

type fallibleStore struct {
	priority.MemoryStore
	loadErr, saveErr error
	saves            int
}

func (s *fallibleStore) Load(id ss.Identity) (priority.Profile, error) {
	return s.MemoryStore[id], s.loadErr
}

func (s *fallibleStore) Save(profiles map[ss.Identity]priority.Profile) error {
	if s.saves++; s.saveErr != nil {
		return s.saveErr
	}
	return s.MemoryStore.Save(profiles)
}

// homeSwMI is a lone FE21 whose dispatcher is SSI 1.
type homeSwMI struct {
	system   *runtime.System
	fe21     *ppc.FE21
	roster   swmi.Roster
	store    fallibleStore
	sent     []runtime.Signal
	failures []error
}

func atHome(ssi int) ss.Identity { return ss.TSI(262, 1, ssi) }

func newHomeSwMI(users ...int) *homeSwMI {
	h := &homeSwMI{store: fallibleStore{MemoryStore: priority.MemoryStore{}}}
	network := ss.NewMNI(262, 1)
	for _, ssi := range append(users, 1) {
		h.roster.Set(atHome(ssi), swmi.Subscriber{At: network})
	}
	h.roster.Authorize(atHome(1))
	h.system = runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) { h.sent = append(h.sent, o.Signal) }})
	h.fe21 = ppc.NewFE21(h.system, ppc.NewFE21Host(priority.Management{
		Network: network, Directory: &h.roster, Authority: &h.roster, Store: &h.store,
		OnStoreError: func(err error) { h.failures = append(h.failures, err) },
	}))
	return h
}

func (h *homeSwMI) ask(t rapid.TB, from runtime.PId, pdu runtime.Signal) []runtime.Signal {
	t.Helper()
	h.sent = nil
	if err := errors.Join(h.system.SendFrom(from, h.fe21.Instance().PId(), pdu), h.system.Run()); err != nil {
		t.Fatal(err)
	}
	return h.sent
}

func (h *homeSwMI) expect(t *testing.T, from runtime.PId, pdu runtime.Signal, want ...runtime.Signal) {
	t.Helper()
	if got := h.ask(t, from, pdu); !reflect.DeepEqual(got, want) {
		gotJSON, _ := json.Marshal(got)
		wantJSON, _ := json.Marshal(want)
		t.Errorf("got  %s\nwant %s", gotJSON, wantJSON)
	}
}

func defineLevel(level int, isRange bool, subscribers ...ss.Identity) *ppc.Define {
	return &ppc.Define{Range: isRange, Subscribers: subscribers, Activated: true, Definitions: []ppc.Definition{{Priority: level}}}
}

// ref: PPC 5.3.2.1, PPC table 31, PPC table 32, PPC table 33
func TestAFailingStoreFailsTheRequest(t *testing.T) {
	h, dispatcher, both := newHomeSwMI(101, 102), atHome(1).PId(), []ss.Identity{101, 102}
	h.expect(t, dispatcher, defineLevel(12, false, both...), &ppc.DefineAck{Subscribers: both, Activated: true})
	if h.store.saves != 1 {
		t.Errorf("one request took %d writes", h.store.saves)
	}
	stored := maps.Clone(h.store.MemoryStore)

	h.store.saveErr = errDiskFull
	request := defineLevel(14, false, 101, 102, 103)
	request.Deliver = true
	h.expect(t, dispatcher, request,
		&ppc.DefineAck{Subscribers: both, Activated: true, Result: priority.DefinitionResultFailed},
		&ppc.DefineAck{Subscribers: []ss.Identity{103}, Activated: true, Result: priority.DefinitionResultUnknownIdentity})
	h.expect(t, dispatcher, &ppc.Withdraw{Subscribers: both, Deliver: true}, &ppc.WithdrawAck{Subscribers: both, Result: ppc.WithdrawalResultFailed})

	h.store.saveErr, h.store.loadErr = nil, errDiskFull
	h.expect(t, dispatcher, defineLevel(14, false, both...), &ppc.DefineAck{Subscribers: both, Activated: true, Result: priority.DefinitionResultFailed})
	h.expect(t, dispatcher, &ppc.Interrogate{Subscribers: both}, &ppc.InterrogateAck{Subscribers: both, Result: priority.InterrogationResultFailed})

	if !maps.Equal(h.store.MemoryStore, stored) {
		t.Errorf("the store went from %v to %v", stored, h.store.MemoryStore)
	}
	if len(h.failures) == 0 || !errors.Is(h.failures[0], errDiskFull) {
		t.Errorf("the operator was told %v", h.failures)
	}
}

// ref: PPC 5.3.2.1
func TestASenderWithoutIdentityMayDoNothing(t *testing.T) {
	h, one := newHomeSwMI(0, 101), []ss.Identity{101}
	h.roster.Authorize(atHome(0))
	h.expect(t, runtime.Env, defineLevel(12, false, 101), &ppc.DefineAck{Subscribers: one, Activated: true, Result: priority.DefinitionResultNotAuthorized})
	h.expect(t, runtime.Env, &ppc.Interrogate{Subscribers: []ss.Identity{0}}, &ppc.InterrogateAck{Subscribers: []ss.Identity{0}, Result: priority.InterrogationResultNotAuthorized})
}

// erratum: priority-assign-ack-identity
func TestAnAcknowledgementOfAReplacedDefinitionIsDropped(t *testing.T) {
	h := newHomeSwMI(101)
	for _, level := range []int{12, 14} {
		request := defineLevel(level, false, 101)
		request.Deliver, request.Acknowledge = true, true
		h.ask(t, atHome(1).PId(), request)
	}
	for _, level := range []int{12, 14} {
		h.ask(t, atHome(101).PId(), &ppc.AssignAck{Activated: true, Assignments: []ppc.Assignment{{Priority: level}}})
		if pending := h.store.MemoryStore[atHome(101)].Undelivered; pending != (level == 12) {
			t.Errorf("after acknowledging %d, pending is %v", level, pending)
		}
	}
}

// ref: PPC 5.5.6, SS 8.3.2
func TestRepliesNameEachIdentityOfARangeOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const span = 80
		h := newHomeSwMI(rapid.SliceOfDistinct(rapid.IntRange(0, span), rapid.ID).Draw(t, "users")...)
		first := rapid.IntRange(0, span).Draw(t, "first")
		last := rapid.IntRange(first, span).Draw(t, "last")
		want, got := map[ss.Identity]priority.DefinitionResult{}, map[ss.Identity]priority.DefinitionResult{}
		for ssi := first; ssi <= last; ssi++ {
			want[ss.Identity(ssi)] = priority.DefinitionResultUnknownIdentity
			if _, known := h.roster.Subscriber(atHome(ssi)); known {
				want[ss.Identity(ssi)] = priority.DefinitionResultAccepted
			}
		}
		named := 0
		for _, signal := range h.ask(t, atHome(1).PId(), defineLevel(12, true, ss.Identity(first), ss.Identity(last))) {
			ack := signal.(*ppc.DefineAck)
			if _, err := ack.Encode(nil); err != nil {
				t.Fatal(err)
			}
			for i, id := range ack.Subscribers {
				got[id], named = ack.Result, named+1
				for inner := id + 1; ack.Range && i == 0 && inner < ack.Subscribers[1]; inner++ {
					got[inner], named = ack.Result, named+1
				}
			}
		}
		if !maps.Equal(got, want) || named != len(want) && first != last {
			t.Fatalf("%d identities are named as %v, want %v", named, got, want)
		}
	})
}

// erratum: priority-wide-ranges
func TestTheWidestRangeCostsLittle(t *testing.T) {
	var crowd []int
	for i := range 5 * priority.DefaultMaxSubscribers {
		crowd = append(crowd, 2*i)
	}
	for want, h := range map[int]*homeSwMI{4: newHomeSwMI(101, 102), 1: newHomeSwMI(crowd...)} {
		var replies []runtime.Signal
		allocations := testing.AllocsPerRun(1, func() { replies = h.ask(t, atHome(1).PId(), defineLevel(12, true, 0, ss.MaxSSI)) })
		if len(replies) != want || allocations > 100 {
			t.Errorf("%d replies and %v allocations, want %d and few", len(replies), allocations, want)
		}
	}
}

// A lone FE25 has no routeing to go by, and sends a visitor's request to its home.
func ExampleNewFE25Host() {
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		user, _ := ss.IdentityOf(o.From)
		home, _ := ss.MNIOf(o.To)
		fmt.Println(o.Signal.SignalType().Name, "from", user, "to", home)
	}})
	fe25 := ppc.NewFE25(system, ppc.NewFE25Host())

	visitor := ss.TSI(262, 1, 101)
	request := &ppc.Interrogate{Subscribers: []ss.Identity{visitor}}
	if err := errors.Join(system.SendFrom(visitor.PId(), fe25.Instance().PId(), request), system.Run()); err != nil {
		fmt.Println(err)
	}
	// Output: INTERROGATE from 262-1-101 to 262-1
}

// erratum: priority-assign-ack-identity
func TestOnlyAcceptancesOfTheSameActionCountAsDelivery(t *testing.T) {
	speech := []ppc.Assignment{{BasicService: priority.BasicServiceSpeech, Priority: 12}}
	data := []ppc.Assignment{{BasicService: priority.BasicServiceData, Priority: 13}}
	for _, c := range []struct {
		name    string
		first   ppc.AssignAck
		pending bool
	}{
		{"an acceptance", ppc.AssignAck{Activated: true, Assignments: speech}, false},
		{"a refusal", ppc.AssignAck{Activated: true, Assignments: speech, Result: priority.DefinitionResultFailed}, true},
		{"the answer to a deactivation", ppc.AssignAck{Assignments: speech}, true},
	} {
		h := newHomeSwMI(101)
		h.ask(t, atHome(1).PId(), &ppc.Define{
			Subscribers: []ss.Identity{101}, Activated: true, Deliver: true, Acknowledge: true,
			Definitions: []ppc.Definition{{BasicService: priority.BasicServiceSpeech, Priority: 12}, {BasicService: priority.BasicServiceData, Priority: 13}},
		})
		h.ask(t, atHome(101).PId(), &c.first)
		h.ask(t, atHome(101).PId(), &ppc.AssignAck{Activated: true, Assignments: data})
		if pending := h.store.MemoryStore[atHome(101)].Undelivered; pending != c.pending {
			t.Errorf("after %s for speech and an acceptance for data, pending is %v", c.name, pending)
		}
	}
}
