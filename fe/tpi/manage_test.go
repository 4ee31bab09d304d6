package tpi_test

import (
	"errors"
	"fmt"
	"maps"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

var (
	home = ss.NewMNI(1, 1)
	// A visitor, to whom replies give the longer, full identities.
	desk = ss.TSI(1, 2, 1)
)

type failer interface{ Fatalf(string, ...any) }

// bench is an authorized user's radio and a home SwMI, with bits between them.
type bench struct {
	failer
	roster *swmi.Roster
	swmi   *tpi.SwMI
	errors []error
}

func newBench(t failer, store tpi.Store) *bench {
	b := &bench{failer: t, roster: &swmi.Roster{}}
	b.roster.Authorize(desk)
	b.swmi = &tpi.SwMI{MNI: home, Directory: b.roster, Authority: b.roster, Store: store}
	b.swmi.OnStoreError = func(err error) { b.errors = append(b.errors, err) }
	return b
}

func (b *bench) subscribe(ssi int, record tpi.Record) ss.Identity {
	id := ss.Identity(ssi).In(home)
	b.roster.Set(id, swmi.Subscriber{At: home})
	if err := b.swmi.Store.Save(map[ss.Identity]tpi.Record{id: record}); err != nil {
		b.Fatalf("%v", err)
	}
	return id
}

// over takes a carrier across the air. Its length indicator refuses an SS PDU of more than 2,047 bits.
func (b *bench) over(carrier, received interface {
	bits.PDU
	Decode(bits.String) error
}) {
	wire, err := carrier.Encode(nil)
	if err == nil {
		err = received.Decode(wire)
	}
	if err != nil {
		b.Fatalf("%v", err)
	}
}

func (b *bench) ask(request runtime.Signal) (indications []runtime.Signal) {
	var radio *tpi.AuthorizedUserMS
	var manager *tpi.ManagedUserHomeSwMI
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		var err error
		switch s := o.Signal.(type) {
		case *cmce.UFacility:
			var up cmce.UFacility
			b.over(s, &up)
			err = manager.Send(&tpi.LocalRequest{User: desk, Facility: up.Facility})
		case *tpi.LocalReply:
			var down cmce.DFacility
			b.over(&cmce.DFacility{Facility: []runtime.Signal{s.PDU}}, &down)
			err = radio.Send(&down)
		default:
			indications = append(indications, s)
		}
		if err != nil {
			b.Fatalf("%v", err)
		}
	}})
	radio = tpi.NewAuthorizedUserMS(system, (&tpi.Radio{Identity: desk, Network: home}).AuthorizedUserHost())
	manager = tpi.NewManagedUserHomeSwMI(system, b.swmi.HomeHost())
	if err := errors.Join(radio.Send(request), system.Run()); err != nil {
		b.Fatalf("%v", err)
	}
	return indications
}

// longName takes the most bits that a name can.
func longName(number int) ss.Name { return ss.NewName(fmt.Sprintf("Ж%014d", number)) }

// answer is what a reply says about one identity.
type answer struct {
	known bool
	tpi.Record
}

// ref: TPI 5.2.1.7, TPI table 16, SS 8.3.2
func TestEveryIdentityIsAnsweredOnceHoweverRepliesAreSplit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b, want := newBench(t, &tpi.MemoryStore{}), map[ss.Identity]answer{}
		request := &tpi.InterrogateReq{Range: rapid.Bool().Draw(t, "range")}
		size, sparseness := rapid.IntRange(1, 40).Draw(t, "size"), 1
		if request.Range && rapid.IntRange(0, 9).Draw(t, "width") == 9 {
			size, sparseness = 4096, rapid.SampledFrom([]int{40, 2500}).Draw(t, "sparseness")
		}
		for ssi := 1; ssi <= size; ssi++ {
			id := ss.Identity(ssi).In(home)
			if !request.Range {
				request.Parties = append(request.Parties, ss.AddressOf(id))
			}
			if want[id] = (answer{}); ssi%sparseness != 0 {
				continue
			}
			if kind := rapid.IntRange(0, 5).Draw(t, "kind"); kind > 0 {
				record := tpi.Record{Name: longName(ssi)}
				record.State.Data.Subscribed = kind == 1
				want[b.subscribe(ssi, record)] = answer{true, record}
			}
		}
		if request.Range {
			request.Parties = []ss.Address{ss.AddressOf(ss.Identity(1).In(home)), ss.AddressOf(ss.Identity(size).In(home))}
		}
		got := map[ss.Identity]answer{}
		for _, signal := range b.ask(request) {
			indication := signal.(*tpi.InterrogateInd)
			for i, id := range spelt(indication.Range, indication.Identities) {
				if _, twice := got[id]; twice {
					t.Fatalf("%v is answered twice", id)
				}
				if got[id] = (answer{}); indication.Successful {
					got[id] = answer{true, tpi.Record{State: indication.State, Name: indication.Names[i]}}
				}
			}
		}
		if !maps.Equal(got, want) {
			t.Fatalf("the replies say %v, and not %v", got, want)
		}
	})
}

func spelt(isRange bool, ids []ss.Identity) (all []ss.Identity) {
	if !isRange {
		return ids
	}
	for id := ids[0]; id <= ids[1]; id++ {
		all = append(all, id)
	}
	return all
}

// ref: TPI 5.2.1.3, TPI 5.2.1.9, TPI table 12, TPI table 18, SS 8.3.2
func TestLongNamesAreDefinedAndFoundInSeveralPDUs(t *testing.T) {
	b, want := newBench(t, &tpi.MemoryStore{}), map[ss.Name]ss.Identity{}
	define, find := &tpi.DefineReq{}, &tpi.InterrogateByNameReq{Network: runtime.Some(home)}
	for ssi := 1; ssi <= 30; ssi++ {
		id := b.subscribe(ssi, tpi.Record{})
		want[longName(ssi)] = id
		define.Parties = append(define.Parties, tpi.DefinedParty{Address: ss.AddressOf(id), Name: longName(ssi)})
		find.Names = append(find.Names, longName(ssi))
	}
	b.ask(define)
	got := map[ss.Name]ss.Identity{}
	for _, signal := range b.ask(find) {
		indication := signal.(*tpi.InterrogateByNameInd)
		for i, id := range indication.Identities {
			got[indication.Names[i]] = id
		}
	}
	if !maps.Equal(got, want) {
		t.Errorf("found %v, want %v", got, want)
	}
}

// unreadable is a store that has broken down.
type unreadable struct{ tpi.MemoryStore }

var errDisk = errors.New("disk on fire")

func (*unreadable) Load(ss.Identity) (tpi.Record, error) { return tpi.Record{}, errDisk }
func (*unreadable) Named(string) ([]ss.Identity, error)  { return nil, errDisk }

// ref: TPI 5.4.7.2
func TestAStoreThatCannotBeReadFailsRequestsAndIsReported(t *testing.T) {
	b := newBench(t, &unreadable{})
	id := b.subscribe(7, tpi.Record{})
	defined := b.ask(&tpi.DefineReq{Parties: []tpi.DefinedParty{{Address: ss.AddressOf(id), Name: ss.NewName("Seven")}}})
	if got := defined[0].(*tpi.DefineInd); got.Successful || got.Cause != runtime.Some(tpi.DefinitionFailureRejectedForAnyReason) {
		t.Errorf("the definition gave %+v", got)
	}
	found := b.ask(&tpi.InterrogateByNameReq{Names: []ss.Name{ss.NewName("Seven")}, Network: runtime.Some(home)})
	if got := found[0].(*tpi.InterrogateByNameInd); got.Successful || got.Cause != runtime.Some(tpi.NameInterrogationFailureRejectedForAnyReason) {
		t.Errorf("the interrogation gave %+v", got)
	}
	if state := b.swmi.Service(id, false); state.Activated {
		t.Errorf("a call would be served with %+v", state)
	}
	if len(b.errors) != 3 || !errors.Is(b.errors[0], errDisk) || !strings.Contains(b.errors[0].Error(), "1-1-7") {
		t.Errorf("reported %v", b.errors)
	}
}
