package network_test

import (
	"errors"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

var errUnreadable = errors.New("unreadable")

type unreadableStore struct{ priority.MemoryStore }

func (unreadableStore) Load(ss.Identity) (priority.Profile, error) {
	return priority.Profile{}, errUnreadable
}

func TestCallGoesOnAndReportsAStoreThatCannotBeRead(t *testing.T) {
	var told error
	connected := false
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		if _, ok := o.Signal.(*cmce.TnccSetupCon); ok {
			connected = true
		}
	}})
	deployment, err := network.New(system, network.Config{
		SwMIs:  []network.SwMIConfig{{Name: "cell", PCStore: unreadableStore{}, OnStoreError: func(err error) { told = err }}},
		Radios: []network.RadioConfig{{Name: "alice", SSI: 1}, {Name: "bob", SSI: 2}},
	})
	if err != nil {
		t.Fatal(err)
	}
	setup := &cmce.TnccSetupReq{Called: deployment.Identity("bob"), CallPriority: 5}
	if err := errors.Join(deployment.Radio("alice").Send(setup), system.Run()); err != nil {
		t.Fatal(err)
	}
	if !connected || !errors.Is(told, errUnreadable) {
		t.Fatalf("connected: %v; OnStoreError was told %v", connected, told)
	}
}

func TestOnlyAnEmergencyPreEmptsWhileTheStoreCannotBeRead(t *testing.T) {
	for level, want := range map[int]bool{swmi.LowestPreEmptive: false, swmi.Emergency: true} {
		connected := false
		system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
			if _, ok := o.Signal.(*cmce.TnccSetupCon); ok {
				connected = true
			}
		}})
		deployment, err := network.New(system, network.Config{
			SwMIs:  []network.SwMIConfig{{Name: "cell", PPCStore: unreadableStore{}, Options: swmi.Options{DefaultPreEmptive: 14}}},
			Radios: []network.RadioConfig{{Name: "alice", SSI: 1}, {Name: "bob", SSI: 2}},
		})
		if err != nil {
			t.Fatal(err)
		}
		setup := &cmce.TnccSetupReq{Called: deployment.Identity("bob"), CallPriority: level}
		if err := errors.Join(deployment.Radio("alice").Send(setup), system.Run()); err != nil {
			t.Fatal(err)
		}
		if connected != want {
			t.Errorf("priority %d: connected is %v", level, connected)
		}
	}
}
