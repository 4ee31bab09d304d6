// The scenario in this folder shows an emergency call in the reference network.
// To see its chart: go run ./cmd/sdlgen run examples/preemption
package preemption_test

import (
	"testing"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenario(t *testing.T) {
	scenario.Test(t, network.Package, scenario.Setup("Setup", network.Setup))
}
