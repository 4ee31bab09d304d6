package retransmission

import (
	"testing"

	"example.com/sdlgen/runtime/explore"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) { scenario.Test(t, Package) }

func TestSearches(t *testing.T) { explore.Test(t, Package) }
