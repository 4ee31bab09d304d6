package compat

import (
	"strings"
	"testing"

	"example.com/sdlgen/compat/testdata/f5377a0/dial"
	"example.com/sdlgen/compat/testdata/f5377a0/features"
	"example.com/sdlgen/compat/testdata/f5377a0/link"
	"example.com/sdlgen/compat/testdata/f5377a0/systems"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/scenario"
)

// The released generator's code meets the released scenarios on today's runtime.
func TestReleasedGeneratedCodeRuns(t *testing.T) {
	enterCorrected(t)
	for dir, pkg := range map[string]*runtime.Package{
		"features": features.Package, // procedures that wait
		"systems":  systems.Package,  // blocks
		"link":     link.Package,
	} {
		t.Run(dir, func(t *testing.T) {
			t.Chdir("testdata/f5377a0/" + dir)
			scenario.Test(t, pkg)
		})
	}
}

func TestReleasedGeneratedCodeIsToBeMadeAgainForSnapshots(t *testing.T) {
	system := runtime.NewSystem(runtime.Options{})
	system.Spawn(features.WorkerProcess)
	if _, err := system.Snapshot(); err == nil || !strings.Contains(err.Error(), "process Worker") || !strings.Contains(err.Error(), "generate it again") {
		t.Errorf("got %v", err)
	}
}

func TestReleasedCodecRuns(t *testing.T) {
	sent := dial.Release{Cause: 3, Colour: runtime.Some(2)}
	wire, err := sent.Encode(nil)
	// The cause, the O-bit, a P-bit and the colour, a P-bit for no tariff, and the M-bit.
	if want := "00011" + "1" + "110" + "0" + "0"; err != nil || wire.String() != want {
		t.Fatalf("got %s, %v; want %s", wire, err, want)
	}
	var received dial.Release
	if err := received.Decode(wire); err != nil || received.Cause != 3 || received.Colour != sent.Colour || received.Tariff != sent.Tariff {
		t.Errorf("got %+v, %v", received, err)
	}
}
