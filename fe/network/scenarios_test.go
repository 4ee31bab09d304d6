package network_test

import (
	"testing"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) {
	scenario.Test(t, network.Package, scenario.Setup("Setup", network.Setup))
}
