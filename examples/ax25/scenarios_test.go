package ax25

import (
	"testing"

	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) { scenario.Test(t, Package) }
