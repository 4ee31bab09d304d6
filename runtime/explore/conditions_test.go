package explore

import (
	"fmt"
	"strings"
	"testing"

	"example.com/sdlgen/runtime/internal/faults"
)

func TestConditionsReadMapsAndReals(t *testing.T) {
	const holds, broken = "", "a condition is broken"
	for condition, want := range map[string]string{
		"ports[7] == 1 && ports[9] == 0":                          holds,
		"ports[1] == 0":                                           "a key that the map lacks",
		"contains(ports, 9) && !contains(ports, 1)":               holds,
		"!contains(ports, 0) || ports[0] == 3 && len(ports) == 3": holds,
		"!contains(ports, 0)":                                     broken,
		"share <= 0.5 && share >= -0.5":                           holds,
		"share > 0.25":                                            broken,
	} {
		text := fmt.Sprintf("verify: It\npackage: ../../internal/faults\nprocess: Directory\nenvironment: [send: Go]\nalways: %q", condition)
		result := run(t.Context(), searchesIn(t, text)[0], faults.Package, setups)
		if result.Passed != (want == holds) || !strings.Contains(result.Report, want) {
			t.Errorf("%s\nwant %q, got %s", condition, want, result.Report)
		}
	}
}
