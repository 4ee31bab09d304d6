package scenario

import (
	"testing"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// Test runs each scenario of pkg in or below the current folder as a subtest of
// the same name. Those of other packages are left to their own tests. It fails
// if it finds none.
func Test(t *testing.T, pkg *runtime.Package, setups ...SetupFunc) {
	t.Helper()
	play.Test(t, pkg, scenariofile.Suffix, scenariofile.Read, func(t *testing.T, s *scenariofile.Scenario) {
		t.Helper()
		if result := run(s, pkg, setups); !result.Passed {
			t.Errorf("\n%s\n\n%s", result.Failure, result.Chart.Text(0))
		}
	})
}
