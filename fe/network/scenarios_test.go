package network_test

import (
	"flag"
	"strings"
	"testing"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/scenario"
)

// TestScenarios also holds that no decision in them changes anything.
func TestScenarios(t *testing.T) {
	decisions := decisionWatch{t, map[*runtime.SymbolInfo]int{}, map[*runtime.SymbolInfo]bool{}}
	scenario.Test(t, network.Package, scenario.Setup("Setup", func(system *runtime.System, config network.Config) error {
		decisions.watch(system)
		return network.Setup(system, config)
	}))
	if ranAll := !strings.Contains(flag.Lookup("test.run").Value.String(), "/"); ranAll {
		decisions.checkAllReached()
	}
}
