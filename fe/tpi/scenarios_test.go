package tpi_test

import (
	"testing"

	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) {
	scenario.Test(t, tpi.Package, scenario.Setup("Setup", tpi.Setup))
}
