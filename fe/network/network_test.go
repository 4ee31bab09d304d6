package network_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Each SwMI runs in a system of its own, and the radios in a third.
//
// ref: PPC 6.12, PPC-S1 4.2.2.2.1
func TestPartsInSeparateSystems(t *testing.T) {
	var inTransit []runtime.Signal
	var heard []string
	output := func(o runtime.Output) {
		switch signal := o.Signal.(type) {
		case *network.Uplink, *network.Downlink:
			inTransit = append(inTransit, signal)
		case *cmce.TnccSetupCon:
			heard = append(heard, "connected at "+signal.CallPriority.String())
		case *cmce.TnccReleaseInd:
			heard = append(heard, signal.Cause.String())
		default:
			if text, err := isi.Marshal(signal); err == nil {
				inTransit = append(inTransit, must(isi.Unmarshal(text)))
			}
		}
	}
	var systems []*runtime.System
	var parts []*network.Deployment
	for _, part := range []string{"radios", "north", "south"} {
		far := part != "radios"
		system := runtime.NewSystem(runtime.Options{Output: output})
		systems, parts = append(systems, system), append(parts, must(network.New(system, network.Config{
			SwMIs: []network.SwMIConfig{{Name: "north", Elsewhere: part != "north"}, {Name: "south", Elsewhere: part != "south"}},
			Radios: []network.RadioConfig{
				{Name: "alice", SSI: 1, Elsewhere: far},
				{Name: "bob", SSI: 2, Home: "south", Elsewhere: far},
				{Name: "carol", SSI: 3, Home: "south", Elsewhere: far},
			},
		})))
	}
	call := func(caller string, priority int) {
		err := parts[0].Radio(caller).Send(&cmce.TnccSetupReq{Called: parts[0].Identity("bob"), CallPriority: priority})
		for err = errors.Join(err, systems[0].Run()); err == nil && len(inTransit) > 0; inTransit = inTransit[1:] {
			taker := slices.IndexFunc(parts, func(part *network.Deployment) bool { return part.Deliver(inTransit[0]) == nil })
			if taker < 0 {
				t.Fatalf("no part takes %+v", inTransit[0])
			}
			err = systems[taker].Run()
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	call("carol", 0)
	call("alice", 15)
	slices.Sort(heard)
	if want := []string{"connected at 0", "connected at 15", "pre-emptive use of resource"}; !slices.Equal(heard, want) {
		t.Errorf("the radios heard %q, want %q", heard, want)
	}
	if err := parts[0].Deliver(&cmce.DSetup{}); err == nil {
		t.Error("a bare PDU was delivered")
	}
}

func TestBadConfig(t *testing.T) {
	type radios = []network.RadioConfig
	type swmis = []network.SwMIConfig
	alice := network.RadioConfig{Name: "alice", SSI: 1}
	for want, config := range map[string]network.Config{
		`SwMI "": it needs a name`:            {SwMIs: swmis{{}}},
		`SwMI "a": channels is -1`:            {SwMIs: swmis{{Name: "a", Channels: new(-1)}}},
		`SwMI "a": warning is 11s`:            {SwMIs: swmis{{Name: "a", Warning: new(11 * time.Second)}}},
		`SwMI "b": "a" has the MNI 0-5 too`:   {SwMIs: swmis{{Name: "a", MNI: 5}, {Name: "b", MNI: 5}}},
		`radio "alice": the name is taken`:    {Radios: radios{alice, alice}},
		`radio "bob": the identity 1-1-1 is`:  {Radios: radios{alice, {Name: "bob", SSI: 1}}},
		`radio "bob": ssi is 0`:               {Radios: radios{{Name: "bob"}}},
		`radio "bob": there is no SwMI "x"`:   {Radios: radios{{Name: "bob", SSI: 1, At: "x"}}},
		`radio "bob": there is no radio "x"`:  {Radios: radios{{Name: "bob", SSI: 1, Dispatcher: "x"}}},
		`radio "bob": external_number`:        {Radios: radios{{Name: "bob", SSI: 1, ExternalNumber: "no"}}},
		`radio "bob": ppc level is 11`:        {Radios: radios{{Name: "bob", SSI: 1, Definitions: network.Definitions{PPC: &network.PPCDefinition{Level: 11}}}}},
		`group "g": there is no radio "x"`:    {Groups: []network.GroupConfig{{Name: "g", SSI: 9, Members: []string{"x"}}}},
		`group "g": its first talker "alice"`: {Radios: radios{alice}, Groups: []network.GroupConfig{{Name: "g", SSI: 9, FirstTalker: "alice"}}},
	} {
		system := runtime.NewSystem(runtime.Options{})
		if _, err := network.New(system, config); err == nil || !strings.Contains(err.Error(), want) || system.Stats().Instances != 0 {
			t.Errorf("got %v and %d instances, want %q and none", err, system.Stats().Instances, want)
		}
	}
}

// In the middle of a random run, frames and ISI signals are sent again: out of turn, and the frames damaged.
//
// ref: SS 11.2.1
func TestDamagedAndRepeatedSignalsHarmNothing(t *testing.T) {
	for seed := range *seeds {
		r := &randomRun{T: t, random: rand.New(rand.NewPCG(seed, 1)), system: runtime.NewSystem(runtime.Options{}), tally: map[string]int{}}
		r.configure()
		r.Deployment = must(network.New(r.system, r.config))
		var sent []runtime.Signal
		r.system.Watch(func(e runtime.Event) {
			if e.Kind != runtime.EventSent {
				return
			}
			switch _, betweenSwMIs := isi.LinkOf(e.Signal); signal := e.Signal.(type) {
			case *network.Uplink:
				sent = append(sent, &network.Uplink{Radio: signal.Radio, Bits: r.damaged(signal.Bits)})
			case *network.Downlink:
				sent = append(sent, &network.Downlink{Radio: signal.Radio, Bits: r.damaged(signal.Bits)})
			default:
				if betweenSwMIs {
					sent = append(sent, signal)
				}
			}
		})
		for r.step = range 300 {
			r.check(r.Radio(pick(r, r.config.Radios...).Name).Send(r.request()))
			if len(sent) > 0 {
				r.check(r.Deliver(pick(r, sent[max(0, len(sent)-40):]...)))
			}
			r.check(r.system.Advance(pick(r, 0, time.Second)))
		}
		r.check(r.system.Advance(time.Hour))
		oneCallAChannel(r).quiet()
	}
}

// damaged may change one bit, and may cut the last off.
func (r *randomRun) damaged(wire bits.String) bits.String {
	digits := []byte(wire.String())
	if len(digits) < 2 {
		return wire
	}
	digits[r.random.IntN(len(digits))] = pick[byte](r, '0', '1')
	return must(bits.Parse(string(digits[:len(digits)-pick(r, 0, 0, 0, 1)])))
}
