package cmce_test

import (
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) { scenario.Test(t, cmce.Package) }
