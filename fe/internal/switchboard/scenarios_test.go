package switchboard_test

import (
	"testing"

	"example.com/sdlgen/fe/internal/switchboard"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) {
	scenario.Test(t, switchboard.Package, scenario.Setup("Setup", switchboard.Setup))
}
