package pc_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"testing"

	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// FE21 alone: a dispatcher gives a group new speech priorities, and the operator's
// value for non-members stays.
func ExampleNewFE21Host() {
	network, dispatcher, group := ss.NewMNI(262, 1), ss.TSI(262, 1, 1), ss.TSI(262, 1, 900)
	var roster swmi.Roster
	roster.Set(group, swmi.Subscriber{Group: true})
	roster.Authorize(dispatcher)
	store := priority.MemoryStore{group: {Speech: runtime.Some(priority.Levels{High: 5, NonMember: runtime.Some(2)})}}

	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		profile, _ := json.Marshal(store[group])
		fmt.Printf("%v: %s\n", o.Signal.(*pc.DefineAck).Result, profile)
	}})
	fe21 := pc.NewFE21(system, pc.NewFE21Host(priority.Management{Network: network, Directory: &roster, Authority: &roster, Store: store}))

	define := &pc.Define{
		Subscribers: []ss.Identity{group},
		Activated:   true,
		Definitions: []pc.Definition{{BasicService: priority.BasicServiceSpeech, High: 8, Low: 3}},
	}
	if err := errors.Join(system.SendFrom(dispatcher.PId(), fe21.Instance().PId(), define), system.Run()); err != nil {
		fmt.Println(err)
	}
	// Output: accepted: {"speech":{"high":8,"low":3,"non_member":2}}
}

type fallibleStore struct {
	priority.MemoryStore
	loadErr, saveErr error
}

func (s fallibleStore) Load(id ss.Identity) (priority.Profile, error) {
	return s.MemoryStore[id], s.loadErr
}

func (s fallibleStore) Save(profiles map[ss.Identity]priority.Profile) error {
	if s.saveErr != nil {
		return s.saveErr
	}
	return s.MemoryStore.Save(profiles)
}

// ref: PC table 16, PC table 17
func TestAFailingStoreFailsTheRequest(t *testing.T) {
	errDiskFull := errors.New("disk full")
	network, dispatcher, alice := ss.NewMNI(262, 1), ss.TSI(262, 1, 1), ss.TSI(262, 1, 101)
	var roster swmi.Roster
	roster.Set(alice, swmi.Subscriber{At: network})
	roster.Set(dispatcher, swmi.Subscriber{At: network})
	roster.Authorize(dispatcher)

	one := []ss.Identity{101}
	define := &pc.Define{Subscribers: one, Activated: true, Deliver: true, Definitions: []pc.Definition{{High: 8, Low: 3}}}
	notDefined := &pc.DefineAck{Subscribers: one, Activated: true, Result: priority.DefinitionResultFailed}
	for name, test := range map[string]struct {
		store         fallibleStore
		request, want runtime.Signal
	}{
		"define, saving":  {fallibleStore{saveErr: errDiskFull}, define, notDefined},
		"define, loading": {fallibleStore{loadErr: errDiskFull}, define, notDefined},
		"deactivate": {
			fallibleStore{saveErr: errDiskFull},
			&pc.Define{Subscribers: one},
			&pc.DefineAck{Subscribers: one, Result: priority.DefinitionResultFailed},
		},
		"interrogate": {
			fallibleStore{loadErr: errDiskFull},
			&pc.Interrogate{Subscribers: one},
			&pc.InterrogateAck{Subscribers: one, Result: priority.InterrogationResultFailed},
		},
	} {
		t.Run(name, func(t *testing.T) {
			stored := priority.MemoryStore{alice: {Speech: runtime.Some(priority.Levels{High: 5})}}
			test.store.MemoryStore = maps.Clone(stored)
			var sent []runtime.Signal
			var told error
			system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) { sent = append(sent, o.Signal) }})
			fe21 := pc.NewFE21(system, pc.NewFE21Host(priority.Management{
				Network: network, Directory: &roster, Authority: &roster, Store: test.store,
				OnStoreError: func(err error) { told = err },
			}))
			if err := errors.Join(fe21.Instance().SendFrom(dispatcher.PId(), test.request), system.Run()); err != nil {
				t.Fatal(err)
			}
			if !reflect.DeepEqual(sent, []runtime.Signal{test.want}) {
				got, _ := json.Marshal(sent)
				t.Errorf("sent %s, want only %+v", got, test.want)
			}
			if !maps.Equal(test.store.MemoryStore, stored) {
				t.Errorf("the store went from %v to %v", stored, test.store.MemoryStore)
			}
			if !errors.Is(told, errDiskFull) {
				t.Errorf("the operator was told %v", told)
			}
		})
	}
}
