package ppc_test

import (
	"testing"

	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) {
	scenario.Test(t, ppc.Package, scenario.Setup("Setup", ppc.Setup))
}
