package pc_test

import (
	"testing"

	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) {
	scenario.Test(t, pc.Package, scenario.Setup("Setup", pc.Setup))
}
