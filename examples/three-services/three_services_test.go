// The scenario in this folder shows the three TETRA services in one call.
// To see its chart: go run ./cmd/sdlgen run examples/three-services
package threeservices_test

import (
	"testing"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenario(t *testing.T) {
	scenario.Test(t, network.Package, scenario.Setup("Setup", network.Setup))
}
