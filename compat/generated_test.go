package compat

import (
	"testing"

	"example.com/sdlgen/compat/testdata/f5377a0/features"
	link "example.com/sdlgen/compat/testdata/f5377a0/link"
	"example.com/sdlgen/compat/testdata/f5377a0/systems"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/scenario"
)

// The released generator's code meets the released scenarios on today's runtime.
func TestReleasedGeneratedCodeRuns(t *testing.T) {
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
