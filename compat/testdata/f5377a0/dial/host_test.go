package dial

import (
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) { scenario.Test(t, Package, scenario.Setup("Start", Start)) }

// ref: DOC 5.10, DOC 5.1#long
func TestAnswer(t *testing.T) {
	system := runtime.NewSystem(runtime.Options{})
	caller := NewCaller(system, host{})
	caller.Send(&Dial{Number: 7})
	caller.Send(&Answer{})
	system.Run()
	if caller.State() != CallerIdle {
		t.Error("not idle")
	}
}

// ref: DOC table 2, DOC table 3
func TestRelease(t *testing.T) {
	wire, err := (&Release{Cause: 1, Colour: runtime.Some(1)}).Encode(nil)
	var back Release
	if err != nil || back.Decode(wire) != nil || back.Cause != 1 {
		t.Error(wire, err)
	}
}
