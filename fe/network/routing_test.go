package network_test

import (
	"errors"
	"reflect"
	"testing"

	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// A peer may give a call's signal no call, or a service's signal one.
func TestNoISISignalStopsAnInstanceWhateverCallItNames(t *testing.T) {
	for _, kind := range isi.Package.Signals {
		for _, call := range []int{0, 15, -1} {
			system := runtime.NewSystem(runtime.Options{})
			deployment := must(network.New(system, network.Config{SwMIs: []network.SwMIConfig{{Name: "here"}, {Name: "peer", Elsewhere: true}}}))
			signal := kind.New()
			link := isi.Link{From: ss.NewMNI(1, 2), To: ss.NewMNI(1, 1), Call: call}
			reflect.ValueOf(signal).Elem().FieldByName("Link").Set(reflect.ValueOf(link))
			if err := errors.Join(deployment.Deliver(signal), system.Run()); err != nil {
				t.Errorf("%s for call %d: %v", kind.Name, call, err)
			}
		}
	}
}
